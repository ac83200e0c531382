"""Resamples the user's own segment maps onto a design's pupil."""

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.ndimage import map_coordinates
from scipy.spatial import KDTree, QhullError

from budget.errors import BudgetError
from budget.model.geometry import nearest_centre
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.modes import segment_width

_LEAST_COVER = 0.7  # a mesh ends inside the pixelated edge, so some pixels are always outside it


def _lit_points(design: Design) -> tuple[Array, Array, Array]:
    """Which pixels belong to a segment, their positions, and their segments' numbers."""
    lit = design.arrays["segments"] > 0
    rows, columns = np.nonzero(lit)
    return lit, np.column_stack([design.axis[columns], design.axis[rows]]), design.arrays["segments"][lit]


def _on_pupil(lit: Array, values: Array) -> Array:
    maps = np.zeros((values.shape[1], *lit.shape))
    maps[:, lit] = values.T
    return maps


def from_cube(design: Design, cube: Array, width: float | None) -> tuple[Array, str]:
    """Planes that cover the pupil, or that span `width` metres of one segment and are repeated on each."""
    if width is None:
        if cube.shape[1:] != (design.pixels, design.pixels):
            raise BudgetError(
                f"The maps are {cube.shape[1]} × {cube.shape[2]} px and the pupil is {design.pixels} px across.",
                "For maps of one segment, give the length that they span with --map-width.",
            )
        return cube * (design.arrays["segments"] > 0), "The maps cover the whole pupil."
    lit, points, numbers = _lit_points(design)
    local = (points - design.arrays["centres"][numbers - 1]) / width * cube.shape[2]
    places = local[:, ::-1] + (np.array(cube.shape[1:]) - 1) / 2
    _require_cover(((places > -1) & (places < cube.shape[1:])).all(axis=1), "Check --map-width.")
    values = np.column_stack([map_coordinates(plane, places.T, order=1, mode="nearest") for plane in cube])
    return _on_pupil(lit, values), "The maps describe one segment, and are repeated on each."


def _require_cover(covered: Array, cure: str) -> None:
    if covered.mean() < _LEAST_COVER:
        raise BudgetError(f"The maps cover only {covered.mean():.0%} of a segment.", cure)


def _interpolate(nodes: Array, values: Array, points: Array) -> Array:
    cure = "Check the unit and the origin of x and y: metres from the segment's centre, or from the axis."
    try:
        result = np.asarray(LinearNDInterpolator(nodes, values)(points))
    except (QhullError, ValueError):
        raise BudgetError("The table's points do not span an area on every segment.", cure) from None
    outside = np.isnan(result[:, 0])
    _require_cover(~outside, cure)
    result[outside] = values[KDTree(nodes).query(points[outside])[1]]
    return result


def from_mesh(design: Design, nodes: Array, values: Array) -> tuple[Array, str]:
    """Finite-element nodes in metres, over one segment or over the whole pupil, with one column per mode."""
    lit, points, numbers = _lit_points(design)
    centres, extent = design.arrays["centres"], float(np.ptp(nodes, axis=0).max())
    if extent < 1.6 * segment_width(design):
        sampled = _interpolate(nodes, values, points - centres[numbers - 1])
        return _on_pupil(lit, sampled), "The table describes one segment, and is repeated on each."
    if extent > 1.5 * design.diameter:
        raise BudgetError(f"The table spans {extent:.4g} m, far more than the pupil.", "Check the unit of x and y.")
    # Segment by segment, so that steps at the edges are not smeared across the gaps.
    owners, sampled = nearest_centre(centres, *nodes.T), np.empty((len(points), values.shape[1]))
    for segment in range(1, design.segment_count + 1):
        own = owners == segment
        sampled[numbers == segment] = _interpolate(nodes[own], values[own], points[numbers == segment])
    return _on_pupil(lit, sampled), "The table covers the whole pupil."
