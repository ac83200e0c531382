"""What follows from the segments' centres, which are x and y in metres from the axis, with shape (segments, 2)."""

from dataclasses import dataclass

import numpy as np

from budget.model.types import Array

_TURN_60_DEGREES = np.exp(1j * np.pi / 3)


def _as_complex(centres: Array) -> Array:
    """Rows of x and y as x + iy."""
    return np.asarray(centres[:, 0] + 1j * centres[:, 1])


def distances(centres: Array) -> Array:
    """The distance in metres between every pair of `centres`, with shape (segments, segments)."""
    points = _as_complex(centres)
    return np.asarray(np.abs(points[:, None] - points))


def _to_nearest(centres: Array) -> Array:
    """From each centre to its nearest neighbour, as x + iy."""
    points = _as_complex(centres)
    steps = []
    for point in points:
        neighbour = np.abs(points - point).argpartition(1)[1]  # the nearest of all is the point itself
        steps.append(points[neighbour] - point)
    return np.array(steps)


def pitch(centres: Array) -> float:
    """The median distance in metres from each of two or more `centres` to its nearest neighbour."""
    return float(np.median(np.abs(_to_nearest(centres))))


def lattice_step(centres: Array) -> complex:
    """One step of the hexagonal lattice that the `centres` would lie on, as x + iy in metres."""
    steps = _to_nearest(centres)
    length = np.median(np.abs(steps))
    # Six times the angle is the same for all six neighbours, so it can be averaged.
    sixfold_angle = np.angle(np.exp(6j * np.angle(steps)).sum())
    return complex(length * np.exp(1j * sixfold_angle / 6))


@dataclass(frozen=True)
class _Lattice:
    """The hexagonal lattice origin + node · step, in the complex plane. A node is m + n·exp(iπ/3), for whole m, n."""

    origin: np.complex128
    step: np.complex128

    @staticmethod
    def _design_matrix(nodes: Array) -> Array:
        """The coefficients of the origin and of the step in each node's position."""
        return np.column_stack([np.ones(len(nodes)), nodes])

    @classmethod
    def fitted(cls, nodes: Array, points: Array, weights: Array) -> "_Lattice":
        """The lattice that puts `nodes` closest to `points`, by weighted least squares."""
        origin, step = np.linalg.lstsq(cls._design_matrix(nodes) * weights[:, None], points * weights)[0]
        return cls(origin, step)

    def nodes_near(self, points: Array) -> Array:
        in_steps = (points - self.origin) / self.step
        slanted = np.round(in_steps.imag / _TURN_60_DEGREES.imag)
        straight = np.round(in_steps.real - slanted * _TURN_60_DEGREES.real)
        return np.asarray(straight + slanted * _TURN_60_DEGREES)

    def positions(self, nodes: Array) -> Array:
        return np.asarray(self._design_matrix(nodes) @ np.array([self.origin, self.step]))

    def misses(self, nodes: Array, points: Array) -> Array:
        """How far each point lies from its node, in steps."""
        return np.asarray(np.abs(points - self.positions(nodes)) / abs(self.step))


def snapped(centroids: Array) -> Array:
    """The segments' `centroids` moved onto their hexagonal lattice, or unchanged if they lie on none.

    Struts and obscurations pull a centroid off its segment's centre. Both are in metres, with shape (segments, 2).
    """
    if len(centroids) < 7:
        return centroids
    points = _as_complex(centroids)
    radii = np.abs(points)
    in_fit = radii <= np.sort(radii)[6] * 1.3
    lattice = _Lattice(origin=np.complex128(0), step=np.complex128(lattice_step(centroids)))
    for _ in range(12):  # outwards from the inner seven, so that an error in the step never adds up to a segment
        nodes = lattice.nodes_near(points)
        weights = in_fit / np.sqrt(lattice.misses(nodes, points) + 1e-4)  # displaced centroids count for less
        lattice = _Lattice.fitted(nodes, points, weights)
        in_fit = radii <= 1.5 * radii[in_fit].max()
    misses = lattice.misses(nodes, points)
    if np.median(misses) < 0.02 and misses.max() < 0.25:
        positions = lattice.positions(nodes)
        return np.column_stack([positions.real, positions.imag])
    return centroids


def _hexagonal_radii(points: Array, step: complex) -> Array:
    """The size, in rings, of the hexagon about the axis that passes through each point."""
    spacing = abs(step)
    side_normals = step / spacing * np.exp(1j * np.radians([30, 90, 150]))
    apothems = np.abs((points[:, None] * side_normals.conj()).real).max(axis=1)
    return np.asarray(apothems / (spacing * np.sqrt(3) / 2))


def _rings_by_radius(points: Array, spacing: float) -> Array:
    """A new ring starts wherever the radius jumps."""
    radii = np.abs(points)
    order = radii.argsort()
    starts_ring = np.diff(radii[order], prepend=0) > 0.3 * spacing
    rings = np.empty(len(points), dtype=int)
    rings[order] = np.cumsum(starts_ring)
    return rings


def ring_numbers(centres: Array) -> Array:
    """The ring of each of the `centres`, counted outwards from the axis, where a central segment is ring 0.

    Rings are hexagons where the layout allows, and otherwise go by radius.
    """
    if len(centres) < 2:
        return np.zeros(len(centres), dtype=int)
    points = _as_complex(centres)
    step = lattice_step(centres)
    rings = _hexagonal_radii(points, step)
    if np.abs(rings - rings.round()).max() < 0.35:
        return np.asarray(rings.round(), dtype=int)
    return _rings_by_radius(points, abs(step))


def nearest_centre(centres: Array, x: Array, y: Array) -> Array:
    """The number, from 1, of the nearest of the segments' `centres` to each point at `x` and `y`, all in metres."""
    from scipy.spatial import KDTree

    _, nearest = KDTree(centres).query(np.column_stack([x, y]))
    return np.asarray(nearest + 1)


def misplaced(given: Array, own: Array | None) -> list[str]:
    """A warning if any centre that a file has `given` is over 5 % of the pitch from the telescope's `own`."""
    if own is None or len(own) < 2 or given.shape != own.shape:
        return []
    shift_x, shift_y = (given - own).T
    farthest = float(np.hypot(shift_x, shift_y).max())
    if farthest <= 0.05 * pitch(own):
        return []
    return [f"The given centres lie up to {farthest:.3g} m from the telescope's own. Check their order, unit and turn."]
