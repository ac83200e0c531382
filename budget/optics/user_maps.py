"""The user's own segment maps, resampled onto the pupil: a cube of images, or a finite-element mesh.

`from_cube` and `from_mesh` both find the outline of the data, give a pixel beyond it the nearest value, and report how
much of the segments' area that concerns. Maps that leave too much uncovered are refused.
"""

from dataclasses import dataclass, field

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.ndimage import distance_transform_edt, map_coordinates
from scipy.spatial import ConvexHull, KDTree, QhullError

from budget.errors import BudgetError
from budget.model.geometry import nearest_centre
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.modes import segment_width

MOST_OUTSIDE = 0.3
_HOLE_SPACINGS = 4  # a point this far from every node is in a hole of the mesh
_NEGLIGIBLE_ZEROS = 0.01  # of a segment's area
_MESH_CURE = "Check the unit and the origin of x and y: metres from the segment's centre, or from the axis."


@dataclass(frozen=True)
class AreaShare:
    """A part of the segments' area, weighted by the pupil's transmission."""

    overall: float
    by_segment: Array

    @classmethod
    def of(cls, part: Array, light: Array, segments: Array) -> "AreaShare":
        """From each pixel's light in that part, its whole light, and its segment."""
        part_by_segment = np.bincount(segments, part)[1:]
        light_by_segment = np.bincount(segments, light)[1:]
        # A sliver that an obscuration leaves is mostly edge, so a few pixels would be a large share of it.
        least_light = max(np.median(light_by_segment) / 2, np.finfo(float).tiny)
        return cls(float(part.sum() / light.sum()), part_by_segment / np.maximum(light_by_segment, least_light))

    @property
    def worst(self) -> float:
        return float(self.by_segment.max())

    @property
    def worst_segment(self) -> int:
        return int(self.by_segment.argmax()) + 1

    def segments_over(self, share: float) -> list[int]:
        return [int(index) + 1 for index in np.flatnonzero(self.by_segment > share)]


def require_cover(outside: float, cure: str, segment: int | None = None) -> None:
    if outside > MOST_OUTSIDE:
        which = "a segment" if segment is None else f"segment {segment}"
        raise BudgetError(f"The maps cover only {1 - outside:.0%} of {which}.", cure)


def beyond_outline(nodes: Array, points: Array) -> Array:
    """Each point's distance outside the nodes' convex hull; negative inside."""
    distances = np.full(len(points), -np.inf)
    for side in ConvexHull(nodes).equations:
        outward_normal = side[:2]
        offset = side[2]
        np.maximum(distances, points @ outward_normal + offset, out=distances)
    return distances


def pixel_corners(marked: Array) -> Array:
    """The outer corners, as row and column, of the first and last marked pixel of each row."""
    rows = np.flatnonzero(marked.any(axis=1))
    left_edges = marked[rows].argmax(axis=1) - 0.5
    right_edges = marked.shape[1] - 0.5 - marked[rows, ::-1].argmax(axis=1)
    corners = []
    for row_edges in (rows - 0.5, rows + 0.5):
        for column_edges in (left_edges, right_edges):
            corners.append(np.column_stack([row_edges, column_edges]))
    return np.vstack(corners)


def within_outline(marked: Array) -> Array:
    """The pixels inside the convex outline of the marked ones, so that zeros among the data stay data."""
    every_pixel = np.argwhere(np.ones(marked.shape))
    is_well_inside = beyond_outline(pixel_corners(marked), every_pixel) <= -0.75
    return np.asarray(marked | is_well_inside.reshape(marked.shape))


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
    outside: AreaShare  # has no data, and takes the nearest value
    # The segments on which zeros around the other values were taken as no motion, though they may mean no data.
    zero_padded_segments: list[int] = field(default_factory=list)


@dataclass(frozen=True)
class _LitPixels:
    """The pixels that belong to a segment. `mask` marks them in the pupil; the other arrays have a row for each."""

    mask: Array
    points: Array
    segments: Array
    light: Array
    pixel_size: float

    @classmethod
    def of(cls, design: Design) -> "_LitPixels":
        mask = design.segments > 0
        rows, columns = np.nonzero(mask)
        return cls(
            mask=mask,
            points=np.column_stack([design.axis[columns], design.axis[rows]]),
            segments=design.segments[mask],
            light=design.pupil[mask] / design.pupil.max(),
            pixel_size=design.array_width / design.pixels,
        )

    def in_segment_map(self, centres: Array, placement: Placement) -> Array:
        """Where each pixel falls in a map of one segment, in metres from its middle."""
        return placement.into_map(self.points - centres[self.segments - 1], self.segments)

    def on_pupil(self, values: Array) -> Array:
        """From one column per mode to one image per mode."""
        maps = np.zeros((values.shape[1], *self.mask.shape))
        maps[:, self.mask] = values.T
        return maps

    def share_of(self, weights: Array) -> AreaShare:
        return AreaShare.of(self.light * weights, self.light, self.segments)

    def share_outside(self, distances: Array) -> AreaShare:
        """`distances` are beyond the data's outline, in metres. A grey pixel on it counts as covered."""
        covered = (0.5 - distances / self.pixel_size).clip(0, 1)
        return AreaShare.of((self.light - covered).clip(0), self.light, self.segments)


def _filled_from_nearest(cube: Array, has_data: Array) -> Array:
    rows, columns = distance_transform_edt(~has_data, return_distances=False, return_indices=True)
    return np.asarray(cube[:, rows, columns])


def _finite_pixels(cube: Array, among: Array, needed: Array) -> Array:
    """The pixels `among` those asked about that have a number in every plane. Holes that are `needed` are refused."""
    is_finite = np.isfinite(cube).all(axis=0) & among
    if not is_finite.any():
        raise BudgetError("The maps hold no number on a segment.", "Put 0 where a segment does not move.")
    if holes := np.count_nonzero(needed & ~is_finite & within_outline(is_finite)):
        raise BudgetError(
            f"The maps are NaN at {holes} pixel(s) inside a segment's outline.",
            "Fill those in; only NaN outside it means no data.",
        )
    return np.asarray(is_finite)


@dataclass(frozen=True)
class _SegmentData:
    """Masks on a segment's bounding box."""

    has_data: Array
    kept_zeros: Array  # lie outside the outline of the other values, but are too many to be taken for no data


def _data_on_segment(planes: Array, in_segment: Array, transmission: Array) -> _SegmentData:
    is_clear = in_segment & (transmission > 0.99)  # no edge or strut, which a mask may have cut out, touches these
    is_finite = _finite_pixels(planes, among=in_segment, needed=is_clear)
    is_moving = is_finite & planes.any(axis=0)
    if not is_moving.any():
        return _SegmentData(has_data=is_finite, kept_zeros=is_finite)
    is_outlined = is_moving | (is_finite & is_clear & within_outline(is_moving))
    if is_outlined.sum() < (1 - MOST_OUTSIDE) * in_segment.sum():
        return _SegmentData(has_data=is_finite, kept_zeros=is_finite & ~is_outlined)
    return _SegmentData(has_data=is_outlined, kept_zeros=np.zeros_like(is_finite))


def _require_pupil_pixels(design: Design, cube: Array, placement: Placement) -> None:
    _, rows, columns = cube.shape
    if rows != design.pixels or columns != design.pixels:
        raise BudgetError(
            f"The maps are {rows} × {columns} px and the pupil is {design.pixels} px across.",
            "For maps of one segment, give the length that they span with --map-width.",
        )
    if np.any(placement.angles) or placement.scale != 1:
        raise BudgetError("Maps on the pupil's own pixels cannot be turned or scaled.", "Leave those options out.")


def _from_pupil_cube(design: Design, cube: Array) -> Resampled:
    transmission = design.pupil / design.pupil.max()
    maps = np.zeros(cube.shape)
    lacks_data = np.zeros(transmission.shape, dtype=bool)
    kept_zeros = np.zeros(transmission.shape, dtype=bool)
    for segment, box in enumerate(design.boxes, 1):
        rows, columns = box
        in_segment = design.segments[box] == segment
        planes = cube[:, rows, columns]
        data = _data_on_segment(planes, in_segment, transmission[box])
        maps[:, rows, columns] += _filled_from_nearest(planes, data.has_data) * in_segment
        lacks_data[box] |= in_segment & ~data.has_data
        kept_zeros[box] |= data.kept_zeros

    def share_of(marked: Array) -> AreaShare:
        light = transmission * (marked & (transmission > 0.5))  # a mask of whole pixels leaves out the darker edge
        return AreaShare.of(light.ravel(), transmission.ravel(), design.segments.ravel())

    outside = share_of(lacks_data)
    require_cover(outside.worst, "Check that the maps are of this pupil.", outside.worst_segment)
    zero_padded = share_of(kept_zeros).segments_over(_NEGLIGIBLE_ZEROS)
    return Resampled(maps, "The maps cover the whole pupil.", outside, zero_padded)


def _from_segment_cube(design: Design, cube: Array, width: float, placement: Placement) -> Resampled:
    lit = _LitPixels.of(design)
    cube_pixel_size = width / cube.shape[2]
    cube_middle = (np.array(cube.shape[1:]) - 1) / 2
    rows_and_columns = lit.in_segment_map(design.centres, placement)[:, ::-1] / cube_pixel_size + cube_middle

    def share_outside(marked: Array) -> AreaShare:
        in_cube_pixels = beyond_outline(pixel_corners(marked), rows_and_columns)
        return lit.share_outside(in_cube_pixels * cube_pixel_size * placement.scale)

    everywhere = np.ones(cube.shape[1:], dtype=bool)
    has_data = _finite_pixels(cube, among=everywhere, needed=everywhere)
    is_moving = has_data & cube.any(axis=0)
    zeros_are_data = not is_moving.any() or share_outside(is_moving).overall > MOST_OUTSIDE
    if not zeros_are_data:
        has_data &= within_outline(is_moving)
    outside = share_outside(has_data)
    require_cover(outside.overall, "Check --map-width.")

    planes = _filled_from_nearest(cube, has_data)
    values = [map_coordinates(plane, rows_and_columns.T, order=1, mode="nearest") for plane in planes]
    return Resampled(
        maps=lit.on_pupil(np.column_stack(values)),
        note="The maps describe one segment, and are repeated on each.",
        outside=outside,
        zero_padded_segments=list(range(1, design.segment_count + 1)) if zeros_are_data else [],
    )


def from_cube(design: Design, cube: Array, width: float | None, placement: Placement) -> Resampled:
    """Planes that cover the pupil, or that span `width` metres of one segment and are repeated on each.

    NaN or zero outside the segment's outline means no data.
    """
    if width is not None:
        return _from_segment_cube(design, cube, width, placement)
    _require_pupil_pixels(design, cube, placement)
    return _from_pupil_cube(design, cube)


def _zero_padding(nodes: Array, values: Array) -> Array:
    """The nodes that are zero in every mode and lie outside the outline of the others.

    A clamped edge is zero too, but only along the mesh's own outline, so that alone is no padding.
    """
    is_zero = ~values.any(axis=1)
    if is_zero.all() or not is_zero.any():
        return np.asarray(is_zero)
    extent = np.ptp(nodes, axis=0).max()
    try:
        is_padding = is_zero & (beyond_outline(nodes[~is_zero], nodes) > 1e-6 * extent)
    except QhullError:  # the other nodes span no area
        is_padding = is_zero
    is_off_the_edge = beyond_outline(nodes, nodes) < -0.005 * extent
    return np.asarray(is_padding if (is_padding & is_off_the_edge).any() else np.zeros_like(is_zero))


def _widest_spacing(nodes: Array) -> float:
    distinct = np.unique(nodes, axis=0)
    to_neighbour, _ = KDTree(distinct).query(distinct, k=[2])
    return float(to_neighbour.max())


@dataclass(frozen=True)
class _MeshSamples:
    """One row for each point at which a mesh was sampled."""

    values: Array  # one column per mode
    distances_outside: Array  # in the mesh's own frame; infinite in a hole
    padding_weights: Array  # how much of the value comes from zero padding


def _sample_mesh(nodes: Array, values: Array, points: Array) -> _MeshSamples:
    """Linearly inside the mesh, and from the nearest node outside it."""
    try:
        distances = beyond_outline(nodes, points)
        values_and_padding = np.column_stack([values, _zero_padding(nodes, values)])
        sampled = np.asarray(LinearNDInterpolator(nodes, values_and_padding)(points))
    except (QhullError, ValueError):
        raise BudgetError("The table's points do not span an area on every segment.", _MESH_CURE) from None
    to_nearest, nearest = KDTree(nodes).query(points)
    is_outside = np.isnan(sampled[:, 0])
    sampled[is_outside] = values_and_padding[nearest[is_outside]]
    distances[to_nearest > _HOLE_SPACINGS * _widest_spacing(nodes)] = np.inf
    return _MeshSamples(values=sampled[:, :-1], distances_outside=distances, padding_weights=sampled[:, -1])


def _sample_pupil_mesh(
    design: Design, lit: _LitPixels, nodes: Array, values: Array, placement: Placement
) -> _MeshSamples:
    """Segment by segment, so that steps at the edges are not smeared across the gaps."""
    points = placement.into_map(lit.points, lit.segments)
    centres = placement.into_map(design.centres, lit.segments)
    node_segments = nearest_centre(centres, nodes[:, 0], nodes[:, 1])
    samples = _MeshSamples(
        values=np.empty((len(points), values.shape[1])),
        distances_outside=np.empty(len(points)),
        padding_weights=np.empty(len(points)),
    )
    for segment in range(1, design.segment_count + 1):
        own_pixels = lit.segments == segment
        own_nodes = node_segments == segment
        own = _sample_mesh(nodes[own_nodes], values[own_nodes], points[own_pixels])
        is_a_pixel_outside = own.distances_outside * placement.scale > lit.pixel_size
        require_cover(float(is_a_pixel_outside.mean()), _MESH_CURE, segment)
        samples.values[own_pixels] = own.values
        samples.distances_outside[own_pixels] = own.distances_outside
        samples.padding_weights[own_pixels] = own.padding_weights
    return samples


def from_mesh(design: Design, nodes: Array, values: Array, placement: Placement) -> Resampled:
    """Finite-element nodes in metres, over one segment or over the whole pupil, with one column per mode."""
    lit = _LitPixels.of(design)
    extent = float(np.ptp(nodes, axis=0).max()) * placement.scale
    if extent < 1.6 * segment_width(design):
        note = "The table describes one segment, and is repeated on each."
        samples = _sample_mesh(nodes, values, lit.in_segment_map(design.centres, placement))
    elif extent > 1.5 * design.diameter:
        raise BudgetError(f"The table spans {extent:.4g} m, far more than the pupil.", "Check the unit of x and y.")
    elif isinstance(placement.angles, np.ndarray):
        raise BudgetError("The table covers the whole pupil, so it turns as one.", "Give one angle.")
    else:
        note = "The table covers the whole pupil."
        samples = _sample_pupil_mesh(design, lit, nodes, values, placement)
    outside = lit.share_outside(samples.distances_outside * placement.scale)
    require_cover(outside.overall, _MESH_CURE)
    zero_padded = lit.share_of(samples.padding_weights).segments_over(_NEGLIGIBLE_ZEROS)
    return Resampled(lit.on_pupil(samples.values), note, outside, zero_padded)
