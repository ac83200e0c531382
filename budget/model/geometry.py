"""What follows from the segments' centres."""

import numpy as np

from budget.model.types import Array


def distances(centres: Array) -> Array:
    points = centres[:, 0] + 1j * centres[:, 1]
    return np.abs(points[:, None] - points)


def _to_nearest(centres: Array) -> Array:
    """From each centre to its nearest neighbour, as x + iy."""
    points = centres[:, 0] + 1j * centres[:, 1]
    return np.array([points[np.abs(points - point).argpartition(1)[1]] - point for point in points])


def pitch(centres: Array) -> float:
    """The typical distance between neighbouring segments."""
    return float(np.median(np.abs(_to_nearest(centres))))


def _lattice_step(centres: Array) -> complex:
    """One step of the hexagonal lattice that the centres would lie on."""
    steps = _to_nearest(centres)
    return complex(np.median(np.abs(steps)) * np.exp(1j * np.angle(np.exp(6j * np.angle(steps)).sum()) / 6))


def snapped(centroids: Array) -> Array:
    """The hexagonal lattice that centroids lie on, if they do. Struts and obscurations pull centroids off centre."""
    if len(centroids) < 7:
        return centroids
    points, turn = centroids[:, 0] + 1j * centroids[:, 1], np.exp(1j * np.pi / 3)
    radii = np.abs(points)
    fitted_to = radii <= np.sort(radii)[6] * 1.3
    basis = np.array([0, _lattice_step(centroids)])
    for _ in range(12):  # outwards, so that an error in the step never adds up to a whole segment
        steps = (points - basis[0]) / basis[1]
        slanted = np.round(steps.imag / turn.imag)
        nodes = np.column_stack([np.ones(len(points)), np.round(steps.real - slanted * turn.real) + slanted * turn])
        misses = np.abs(points - nodes @ basis) / abs(basis[1])
        trust = fitted_to / np.sqrt(misses + 1e-4)
        basis = np.linalg.lstsq(nodes * trust[:, None], points * trust)[0]
        fitted_to = radii <= 1.5 * radii[fitted_to].max()
    lattice = nodes @ basis
    misses = np.abs(points - lattice) / abs(basis[1])
    fits = np.median(misses) < 0.02 and misses.max() < 0.25
    return np.column_stack([lattice.real, lattice.imag]) if fits else centroids


def ring_numbers(centres: Array) -> Array:
    """Hexagonal rings about the axis, with a central segment as ring 0. Other layouts are ringed by radius."""
    if len(centres) < 2:
        return np.zeros(len(centres), dtype=int)
    points, step = centres[:, 0] + 1j * centres[:, 1], _lattice_step(centres)
    spacing = abs(step)
    normals = step / spacing * np.exp(1j * np.radians([30, 90, 150]))
    rings = np.abs((points[:, None] * normals.conj()).real).max(axis=1) / (spacing * np.sqrt(3) / 2)
    if np.abs(rings - rings.round()).max() < 0.35:
        return np.asarray(rings.round(), dtype=int)
    radii = np.abs(points)
    order = radii.argsort()
    numbers = np.empty(len(points), dtype=int)
    numbers[order] = np.cumsum(np.diff(radii[order], prepend=0) > 0.3 * spacing)
    return numbers


def nearest_centre(centres: Array, x: Array, y: Array) -> Array:
    """The number, from 1, of the segment whose centre is nearest to each point."""
    from scipy.spatial import KDTree

    return np.asarray(KDTree(centres).query(np.column_stack([x, y]))[1] + 1)


def misplaced(given: Array, own: Array | None) -> list[str]:
    """A warning if centres from a file are not those that the design or the matrix already has."""
    if own is None or len(own) < 2 or given.shape != own.shape:
        return []
    farthest = float(np.hypot(*(given - own).T).max())
    if farthest <= 0.05 * pitch(own):
        return []
    return [f"The given centres lie up to {farthest:.3g} m from the telescope's own. Check their order, unit and turn."]
