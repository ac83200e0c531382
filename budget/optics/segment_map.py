"""A design's segment map and centres: repairing the one, and deriving whichever is missing."""

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing
from budget.model.geometry import nearest_centre, pitch, snapped
from budget.model.types import Array

_LEAST_SOLID = 0.3  # of a grey map's pixels
_MOST_STRAY_PIXELS = 10
_FARTHEST_CENTRE = 0.6  # from its segment's centroid along x or y, in pitches


def _not_an_index() -> BudgetError:
    return BudgetError("The segment map is not an index.", "Number segments from 1, with 0 between them.")


def _is_integer(values: Array) -> Array:
    return np.asarray(np.abs(values - values.round()) <= 1e-6 * values)


def _four_neighbours(image: Array) -> list[Array]:
    padded = np.pad(image, 1)
    return [padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:]]


def _three_by_three(image: Array) -> list[Array]:
    """The image, and its shifts by one pixel in all eight directions."""
    padded = np.pad(image, 1)
    size = len(image)
    return [padded[row : row + size, column : column + size] for row, column in np.ndindex(3, 3)]


def _solid_pixels(grey_map: Array) -> Array:
    """Edge pixels can be integers by chance, so a pixel must also agree with three of its four neighbours."""
    agreeing = np.sum([grey_map == neighbour for neighbour in _four_neighbours(grey_map)], axis=0)
    return np.asarray((grey_map > 0) & _is_integer(grey_map) & (agreeing >= 3))


def _without_grey_edges(grey_map: Array, pupil: Array) -> Array:
    """Edge pixels hold index × transmission, or a mix of neighbours. They join the nearest solid pixel."""
    from scipy.ndimage import distance_transform_edt

    is_solid = _solid_pixels(grey_map)
    if is_solid.sum() < _LEAST_SOLID * np.count_nonzero(grey_map):
        raise _not_an_index()
    rows, columns = distance_transform_edt(~is_solid, return_distances=False, return_indices=True)
    nearest_number = grey_map[rows, columns].round()

    # A pixel that only one segment covers tells its own number, which settles close calls.
    quotient = np.divide(grey_map, pupil / pupil.max(), out=np.zeros_like(grey_map), where=pupil > 0)
    own_number = quotient.round()
    is_nearby = np.any([own_number == nearby for nearby in _three_by_three(nearest_number)], axis=0)
    tells_its_number = ~is_solid & _is_integer(quotient) & is_nearby
    return np.asarray(np.where(tells_its_number, own_number, nearest_number) * (grey_map > 0))


def as_index(segments: Array, pupil: Array) -> Array:
    """The map in integers, with any grey edges repaired."""
    if segments.min() < 0 or segments.max() < 1:
        raise _not_an_index()
    limits.require_modes(int(segments.max()))
    if (segments != segments.round()).any():
        segments = _without_grey_edges(segments, pupil)
    return segments.astype(np.int16)


def _stray_pixel_count(segments: Array, pupil: Array) -> int:
    """Lit pixels that lie over half a segment's size from the interior of the segment whose number they bear."""
    from scipy.ndimage import find_objects

    is_interior = np.all([segments == nearby for nearby in _three_by_three(segments)], axis=0)
    interiors = segments * is_interior
    if not interiors.any():
        return 0
    areas = np.bincount(interiors.ravel())[1:]
    typical_area = np.median(areas[areas > 0])
    margin = round(np.sqrt(typical_area) / 2) + 3

    lit_segments = segments * (pupil > 0)
    lit_areas = np.bincount(lit_segments.ravel(), minlength=len(areas) + 1)[1:]
    strays = 0
    for index, box in enumerate(find_objects(interiors)):
        if areas[index] < typical_area / 2:
            continue  # an obscuration may leave only scattered corners of a segment
        surroundings = tuple(slice(max(span.start - margin, 0), span.stop + margin) for span in box)
        strays += lit_areas[index] - np.count_nonzero(lit_segments[surroundings] == index + 1)
    return int(strays)


def scattered_map_fault(segments: Array, pupil: Array) -> BudgetError | None:
    """Rounding index × transmission turns the edge of a segment into pixels of other segments."""
    strays = _stray_pixel_count(segments, pupil)
    if strays <= _MOST_STRAY_PIXELS:
        return None
    return BudgetError(
        f"{strays} pixels of the segment map lie far from the segment whose number they bear, as when a map with grey "
        "edges is rounded to integers.",
        "Give the map unrounded, so that its edges are repaired, or give only the centres.",
    )


def centroids_of(segments: Array, axis: Array, weights: Array | None = None) -> Array:
    """x and y of each segment; NaN for one that has no weight."""
    if weights is None:
        weights = np.ones(segments.shape)

    def sum_by_segment(values: Array) -> Array:
        return np.bincount(segments.ravel(), values.ravel())[1:]

    totals = sum_by_segment(weights)
    moments = np.column_stack([sum_by_segment(weights * axis), sum_by_segment(weights * axis[:, None])])
    return np.asarray(moments / np.where(totals > 0, totals, np.nan)[:, None])


def _map_from_centres(pupil: Array, centres: Array, axis: Array) -> Array:
    """Every lit pixel joins the nearest centre."""
    rows, columns = np.nonzero(pupil > 0)
    segments = np.zeros(pupil.shape)
    segments[rows, columns] = nearest_centre(centres, axis[columns], axis[rows])
    return segments


def _require_pixels_in_each(segments: Array, least_count: int) -> None:
    areas = np.bincount(segments.ravel(), minlength=least_count + 1)[1:]
    if not areas.all():
        raise BudgetError(
            f"Segment {listing(np.flatnonzero(areas == 0) + 1)} has no pixels.",
            "Number segments without gaps, check the centres' unit and the array's width, or use more pixels.",
        )


def _centres_match(centres: Array, centroids: Array) -> bool:
    if len(centres) != len(centroids):
        return False
    return len(centres) == 1 or bool(np.abs(centres - centroids).max() <= _FARTHEST_CENTRE * pitch(centroids))


def complete_segments(arrays: dict[str, Array], axis: Array) -> None:
    """Leaves `arrays` with both an integer map of segments and centres, given the pupil and either."""
    pupil = arrays["pupil"]
    if "segments" not in arrays:
        arrays["segments"] = _map_from_centres(pupil, arrays["centres"], axis)
    segments = as_index(arrays["segments"], pupil)
    arrays["segments"] = segments
    _require_pixels_in_each(segments, least_count=len(arrays.get("centres", ())))

    centroids = centroids_of(segments, axis)
    if "centres" not in arrays:
        arrays["centres"] = snapped(centroids)
    if not _centres_match(arrays["centres"], centroids):
        raise scattered_map_fault(segments, pupil) or BudgetError(
            "The centres do not match the segments of the pupil.",
            "Check their number, order and unit, and the diameter and array_width.",
        )
