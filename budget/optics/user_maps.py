"""Resamples the user's own segment maps onto a design's pupil, and measures how much of it they leave out."""

from dataclasses import dataclass

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.ndimage import distance_transform_edt, map_coordinates
from scipy.spatial import ConvexHull, KDTree, QhullError

from budget.errors import BudgetError
from budget.model.geometry import nearest_centre
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.modes import segment_width

_MOST_OUTSIDE = 0.3
_HOLE_SPACINGS = 4  # a point this far from every node is in a hole of the mesh
_MESH_CURE = "Check the unit and the origin of x and y: metres from the segment's centre, or from the axis."


@dataclass(frozen=True)
class Placement:
    """How the maps are turned, anticlockwise in radians for all segments or for each, and scaled in size."""

    angles: Array | float = 0.0
    scale: float = 1.0

    def into_map(self, points: Array, segments: Array) -> Array:
        """Points about a segment's centre, or about the axis, in the map's own frame."""
        angles = self.angles[segments - 1] if isinstance(self.angles, np.ndarray) else self.angles
        turned = (points @ [1, 1j]) * np.exp(-1j * angles) / self.scale
        return np.column_stack([turned.real, turned.imag])


@dataclass(frozen=True)
class Resampled:
    maps: Array
    note: str
    outside: float  # the share of the segments' area that has no data, and takes the nearest value
    zeros_kept: bool = False  # zeros fill so much of a segment that they were taken as data


@dataclass(frozen=True)
class _LitPixels:
    mask: Array
    points: Array
    segments: Array
    light: Array
    size: float

    @classmethod
    def of(cls, design: Design) -> "_LitPixels":
        mask = design.arrays["segments"] > 0
        rows, columns = np.nonzero(mask)
        points = np.column_stack([design.axis[columns], design.axis[rows]])
        light = design.arrays["pupil"][mask] / design.arrays["pupil"].max()
        return cls(mask, points, design.arrays["segments"][mask], light, design.array_width / design.pixels)

    def on_pupil(self, values: Array) -> Array:
        maps = np.zeros((values.shape[1], *self.mask.shape))
        maps[:, self.mask] = values.T
        return maps

    def share_outside(self, distances: Array) -> float:
        """`distances` are beyond the data's outline, in pixels. A grey pixel on it counts as covered."""
        inside = (0.5 - distances).clip(0, 1)
        return float((self.light - inside).clip(0).sum() / self.light.sum())


def _beyond_outline(nodes: Array, points: Array) -> Array:
    """Each point's distance outside the nodes' convex hull; negative inside."""
    distances = np.full(len(points), -np.inf)
    for side in ConvexHull(nodes).equations:
        np.maximum(distances, points @ side[:2] + side[2], out=distances)
    return distances


def _require_cover(outside: float, cure: str) -> None:
    if outside > _MOST_OUTSIDE:
        raise BudgetError(f"The maps cover only {1 - outside:.0%} of a segment.", cure)


def _pixel_corners(mask: Array) -> Array:
    """The corners, as row and column, of the first and last marked pixel of each row."""
    rows = np.flatnonzero(mask.any(axis=1))
    first = mask[rows].argmax(axis=1) - 0.5
    last = mask.shape[1] - 0.5 - mask[rows, ::-1].argmax(axis=1)
    return np.vstack([np.column_stack([rows + half, ends]) for half in (-0.5, 0.5) for ends in (first, last)])


def _within_outline(marked: Array) -> Array:
    """The pixels inside the convex outline of the marked ones, so that zeros among the data stay data."""
    pixels = np.argwhere(np.ones(marked.shape))
    return np.asarray(marked | (_beyond_outline(_pixel_corners(marked), pixels) <= -0.75).reshape(marked.shape))


def _extended(cube: Array, has_data: Array) -> Array:
    rows, columns = distance_transform_edt(~has_data, return_distances=False, return_indices=True)
    return np.asarray(cube[:, rows, columns])


def _finite(cube: Array, among: Array, needed: Array) -> Array:
    """The pixels `among` those asked about that have a number in every plane. Holes that are `needed` are refused."""
    finite = np.isfinite(cube).all(axis=0) & among
    if not finite.any():
        raise BudgetError("The maps hold no number on a segment.", "Put 0 where a segment does not move.")
    if len(holes := np.argwhere(needed & ~finite & _within_outline(finite))):
        raise BudgetError(
            f"The maps are NaN at {len(holes)} pixel(s) inside a segment's outline.",
            "Fill those in; only NaN outside it means no data.",
        )
    return np.asarray(finite)


def _from_pupil_cube(design: Design, cube: Array) -> Resampled:
    maps = np.zeros(cube.shape)
    pupil = design.arrays["pupil"] / design.arrays["pupil"].max()
    missing = 0.0
    for number, box in enumerate(design.boxes, 1):
        own = design.arrays["segments"][box] == number
        planes = cube[:, box[0], box[1]]
        clear = own & (pupil[box] > 0.99)  # no edge or strut, which a mask may have cut out, touches these
        has_data = _finite(planes, own, clear)
        moving = has_data & planes.any(axis=0)
        if (
            moving.any()
            and (outlined := moving | has_data & clear & _within_outline(moving)).sum()
            >= (1 - _MOST_OUTSIDE) * own.sum()
        ):
            has_data = outlined
        maps[:, box[0], box[1]] += _extended(planes, has_data) * own
        light = pupil[box][own & ~has_data]
        missing += float(light[light > 0.5].sum())  # a mask of whole pixels leaves out the darker edge
    outside = missing / float(pupil.sum())
    _require_cover(outside, "Check that the maps are of this pupil.")
    return Resampled(maps, "The maps cover the whole pupil.", outside)


def from_cube(design: Design, cube: Array, width: float | None, placement: Placement) -> Resampled:
    """Planes that cover the pupil, or that span `width` metres of one segment and are repeated on each.

    NaN or zero outside the segment's outline means no data.
    """
    if width is None:
        if cube.shape[1:] != (design.pixels, design.pixels):
            raise BudgetError(
                f"The maps are {cube.shape[1]} × {cube.shape[2]} px and the pupil is {design.pixels} px across.",
                "For maps of one segment, give the length that they span with --map-width.",
            )
        if np.any(placement.angles) or placement.scale != 1:
            raise BudgetError("Maps on the pupil's own pixels cannot be turned or scaled.", "Leave those options out.")
        return _from_pupil_cube(design, cube)
    lit = _LitPixels.of(design)
    cube_pixel = width / cube.shape[2]
    local = placement.into_map(lit.points - design.arrays["centres"][lit.segments - 1], lit.segments)
    places = local[:, ::-1] / cube_pixel + (np.array(cube.shape[1:]) - 1) / 2

    def outside_of(data: Array) -> float:
        return lit.share_outside(
            _beyond_outline(_pixel_corners(data), places) * cube_pixel * placement.scale / lit.size
        )

    everywhere = np.ones(cube.shape[1:], dtype=bool)
    has_data = _finite(cube, everywhere, everywhere)
    moving = has_data & cube.any(axis=0)
    zeros_kept = not moving.any() or outside_of(moving) > _MOST_OUTSIDE
    if not zeros_kept:
        has_data &= _within_outline(moving)
    outside = outside_of(has_data)
    _require_cover(outside, "Check --map-width.")
    planes = _extended(cube, has_data)
    values = np.column_stack([map_coordinates(plane, places.T, order=1, mode="nearest") for plane in planes])
    return Resampled(
        lit.on_pupil(values), "The maps describe one segment, and are repeated on each.", outside, zeros_kept
    )


def _interpolate(nodes: Array, values: Array, points: Array) -> tuple[Array, Array]:
    """The values at the points, and each point's distance outside the mesh."""
    try:
        result = np.asarray(LinearNDInterpolator(nodes, values)(points))
        distances = _beyond_outline(nodes, points)
    except (QhullError, ValueError):
        raise BudgetError("The table's points do not span an area on every segment.", _MESH_CURE) from None
    tree = KDTree(nodes)
    to_nearest, nearest = tree.query(points)
    outside = np.isnan(result[:, 0])
    result[outside] = values[nearest[outside]]
    distinct = np.unique(nodes, axis=0)
    in_hole = to_nearest > _HOLE_SPACINGS * KDTree(distinct).query(distinct, 2)[0].max()
    return result, np.where(in_hole, np.inf, distances)


def from_mesh(design: Design, nodes: Array, values: Array, placement: Placement) -> Resampled:
    """Finite-element nodes in metres, over one segment or over the whole pupil, with one column per mode."""
    lit = _LitPixels.of(design)
    centres = design.arrays["centres"]
    extent = float(np.ptp(nodes, axis=0).max()) * placement.scale
    if extent < 1.6 * segment_width(design):
        note = "The table describes one segment, and is repeated on each."
        local = placement.into_map(lit.points - centres[lit.segments - 1], lit.segments)
        sampled, distances = _interpolate(nodes, values, local)
    elif extent > 1.5 * design.diameter:
        raise BudgetError(f"The table spans {extent:.4g} m, far more than the pupil.", "Check the unit of x and y.")
    elif isinstance(placement.angles, np.ndarray):
        raise BudgetError("The table covers the whole pupil, so it turns as one.", "Give one angle.")
    else:
        note = "The table covers the whole pupil."
        points = placement.into_map(lit.points, lit.segments)
        owners = nearest_centre(placement.into_map(centres, lit.segments), *nodes.T)
        sampled = np.empty((len(points), values.shape[1]))
        distances = np.empty(len(points))
        # Segment by segment, so that steps at the edges are not smeared across the gaps.
        for segment in range(1, design.segment_count + 1):
            own = lit.segments == segment
            sampled[own], distances[own] = _interpolate(
                nodes[owners == segment], values[owners == segment], points[own]
            )
            _require_cover(float(np.mean(distances[own] * placement.scale > lit.size)), _MESH_CURE)
    outside = lit.share_outside(distances * placement.scale / lit.size)
    _require_cover(outside, _MESH_CURE)
    return Resampled(lit.on_pupil(sampled), note, outside)
