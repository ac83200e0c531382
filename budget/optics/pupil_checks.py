"""Whether a pupil agrees with what its design says of it: its diameter, its axis, and its segments."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from budget.errors import listing
from budget.model.geometry import pitch
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.gap_fit import fit_to_gaps, thin_dark_lines
from budget.optics.mirror_pieces import mirrors_without_centres, misassigned_mirrors
from budget.optics.segment_map import centroids_of, scattered_map_fault

_LEAST_LIT = 0.01  # of the highest transmission
_WIDTH_SLACK = 0.03  # of the diameter
_AXIS_SLACK = 0.005  # of the diameter
_CENTRE_SLACK = 0.05  # of the pitch
_SEGMENT_RADIUS = 0.6  # in pitches; a hexagon's corners are at 0.58
_MOST_LIT_BORDERS = 0.02  # of the pixels in gaps
_CENTRES_CURE = "Check their orientation, unit and origin, and the diameter and array_width."


def _pixel_size(design: Design) -> float:
    return design.array_width / design.pixels


@dataclass(frozen=True)
class _LitPart:
    """The extent of the pupil's light, in metres. Its middle is that of its bounding box."""

    width: float
    middle_x: float
    middle_y: float
    radius_about_middle: float
    radius_about_axis: float

    @classmethod
    def of(cls, design: Design) -> "_LitPart":
        is_lit = design.pupil > _LEAST_LIT * design.pupil.max()
        # Only the first and last lit pixel of a row can be the farthest from anywhere.
        rows = np.flatnonzero(is_lit.any(axis=1))
        first_columns = is_lit[rows].argmax(axis=1)
        last_columns = design.pixels - 1 - is_lit[rows, ::-1].argmax(axis=1)
        columns = np.concatenate([first_columns, last_columns])
        x = design.axis[columns]
        y = design.axis[np.concatenate([rows, rows])]

        pixel = _pixel_size(design)
        middle_x = (x.min() + x.max()) / 2
        middle_y = (y.min() + y.max()) / 2
        return cls(
            width=(max(np.ptp(rows), np.ptp(columns)) + 1) * pixel,
            middle_x=middle_x,
            middle_y=middle_y,
            radius_about_middle=np.hypot(x - middle_x, y - middle_y).max() + pixel / 2,
            radius_about_axis=np.hypot(x, y).max() + pixel / 2,
        )


def _diameter_warning(design: Design, lit: _LitPart) -> str | None:
    """The diameter may be the pupil's width, its circumscribed circle, or anything between."""
    slack = _WIDTH_SLACK * design.diameter + _pixel_size(design)
    is_too_small = 2 * lit.radius_about_middle < design.diameter - slack
    is_too_wide = lit.width > design.diameter + slack
    if not (is_too_small or is_too_wide):
        return None
    fitting_array_width = design.array_width * design.diameter / lit.width
    return (
        f"The lit part of the pupil is {lit.width:.4g} m wide ({lit.width / design.array_width:.0%} of its array), "
        f"but the diameter is {design.diameter:.4g} m, so λ/D may be wrong. For a padded array, give its width: "
        f'array_width = "{fitting_array_width:.4g} m" makes the two agree.'
    )


def _off_axis_warning(design: Design, lit: _LitPart) -> str | None:
    """A pupil that lacks segments on one side is lopsided too, but stays inside its circle about the axis."""
    pixel = _pixel_size(design)
    radius_if_centred = max(design.diameter / 2, lit.radius_about_middle)
    if lit.radius_about_axis <= radius_if_centred + _AXIS_SLACK * design.diameter + pixel:
        return None
    return (
        f"The lit part of the pupil is off the axis: its middle lies at ({lit.middle_x:z.3f}, {lit.middle_y:z.3f}) m, "
        f"or ({lit.middle_x / pixel:z.1f}, {lit.middle_y / pixel:z.1f}) px, from the middle of its array. Lyot stop "
        "diameters, rings and global shapes are about the array's middle, so crop or pad every mask to centre it."
    )


def width_warnings(design: Design) -> Iterator[str]:
    """About the size and the place of the pupil in its array."""
    lit = _LitPart.of(design)
    if warning := _diameter_warning(design, lit):
        yield warning
    if warning := _off_axis_warning(design, lit):
        yield warning


def _centroid_distances(design: Design) -> Array:
    """From each centre to the centroid of its segment's light; NaN for a dark segment."""
    offsets = centroids_of(design.segments, design.axis, design.pupil) - design.centres
    return np.asarray(np.hypot(offsets[:, 0], offsets[:, 1]))


def _wedge_distances(design: Design) -> Array:
    """From each centre to where a wedge's is usually put: halfway between its inner and its outer edge."""
    from scipy import ndimage

    radii = np.hypot(design.axis, design.axis[:, None])
    numbers = np.arange(1, design.segment_count + 1)
    halfway = (ndimage.minimum(radii, design.segments, numbers) + ndimage.maximum(radii, design.segments, numbers)) / 2
    directions = np.angle(centroids_of(design.segments, design.axis, design.pupil) @ [1, 1j])
    return np.asarray(np.abs(halfway * np.exp(1j * directions) - design.centres @ [1, 1j]))


def _map_follows_gaps(design: Design, dark_lines: Array) -> bool:
    """Then it is right whatever the segments' shape, where the borders between centres are so only on a lattice."""
    from scipy import ndimage

    is_clear = (design.pupil > design.pupil.max() / 2) & ~ndimage.binary_dilation(dark_lines)
    highest = ndimage.maximum_filter(design.segments * is_clear, 2)
    borders_in_the_light = is_clear & (highest != design.segments)
    return bool(borders_in_the_light.sum() < _MOST_LIT_BORDERS * dark_lines.sum())


def _centroid_slack(design: Design, segment_pitch: float) -> float:
    return _CENTRE_SLACK * segment_pitch + 0.5 * _pixel_size(design)


def _far_from_centroids(distances: Array) -> str:
    return f"The centres lie up to {np.nanmax(distances):.2g} m from the middle of their segments' light."


def _misfit_with_map(design: Design, segment_pitch: float) -> str | None:
    """Struts and obscurations move the centroids of the segments that they cut, so those are given room."""
    distances = np.minimum(_centroid_distances(design), _wedge_distances(design))
    slack = _centroid_slack(design, segment_pitch)
    light = np.bincount(design.segments.ravel(), design.pupil.ravel())[1:]
    is_whole = light >= 0.95 * np.quantile(light, 0.75)
    if np.quantile(distances[is_whole], 0.9) > slack:
        return _far_from_centroids(distances)

    # Hiding a share f of a segment of radius r moves its centroid by r·f / (1 − f) at most.
    visible = light / light.max()
    is_displaced = (distances - slack) * visible > _SEGMENT_RADIUS * segment_pitch * (1 - visible)
    if not is_displaced.any():
        return None
    return (
        f"The centres do not fit the segment map: that of segment {listing(np.flatnonzero(is_displaced) + 1)} lies "
        f"up to {distances[is_displaced].max():.2g} m from the middle of its light."
    )


def _misfit_with_outline(design: Design, segment_pitch: float) -> str | None:
    """Without a map or gaps, a surrounded segment fits any centre. Only those on the rim tell, through the median."""
    distances = _centroid_distances(design)
    if np.nanmedian(distances) > _centroid_slack(design, segment_pitch):
        return _far_from_centroids(distances)
    return None


def _centres_misfit(design: Design, has_map: bool, has_centres: bool) -> str | None:
    segment_pitch = pitch(design.centres)
    dark_lines = thin_dark_lines(design, segment_pitch)
    if has_map and _map_follows_gaps(design, dark_lines):
        return _misfit_with_map(design, segment_pitch) if has_centres else None
    gap_fit = fit_to_gaps(design, dark_lines, segment_pitch)
    if gap_fit.misfit or not has_centres:
        return gap_fit.misfit
    if has_map:
        return _misfit_with_map(design, segment_pitch)
    if not gap_fit.gaps_are_visible and (misfit := _misfit_with_outline(design, segment_pitch)):
        return misfit
    return misassigned_mirrors(design, dark_lines, segment_pitch) or mirrors_without_centres(design, segment_pitch)


def centre_warnings(design: Design) -> Iterator[str]:
    """About the segment map and the centres of a pupil from a file."""
    if design.segment_count < 3:
        return
    has_map = design.spec.aperture.segments is not None
    has_centres = design.spec.aperture.centres is not None
    if has_map and (fault := scattered_map_fault(design.segments, design.pupil)):
        yield f"{fault.cause} {fault.cure}"  # such a map spoils the centroids, so the centres cannot be judged
    elif misfit := _centres_misfit(design, has_map, has_centres):
        yield f"{misfit} {_CENTRES_CURE}"
