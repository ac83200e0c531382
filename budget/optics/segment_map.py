"""A design's segment map and centres: repairing the one, and deriving whichever is missing."""

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing
from budget.model.geometry import nearest_centre, pitch, snapped
from budget.model.types import Array

_LEAST_SOLID = 0.3  # of a grey map's pixels
_NOT_AN_INDEX = ("The segment map is not an index.", "Number segments from 1, with 0 between them.")


def _is_whole(values: Array) -> Array:
    return np.asarray(np.abs(values - values.round()) <= 1e-6 * values)


def _without_grey_edges(grey: Array, pupil: Array) -> Array:
    """Edge pixels hold index × transmission, or a mix of neighbours, and can be whole numbers by chance.

    So only pixels that agree with three of their four neighbours are believed, and the rest join the nearest of those.
    """
    from scipy.ndimage import distance_transform_edt

    padded = np.pad(grey, 1)
    neighbours = (padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:])
    solid = (grey > 0) & _is_whole(grey) & (np.sum([grey == each for each in neighbours], axis=0) >= 3)
    if solid.sum() < _LEAST_SOLID * np.count_nonzero(grey):
        raise BudgetError(*_NOT_AN_INDEX)
    nearest = distance_transform_edt(~solid, return_distances=False, return_indices=True)
    numbers = grey[tuple(nearest)].round()

    # A pixel that only one segment covers tells its own number, which settles close calls.
    own = np.divide(grey, pupil / pupil.max(), out=np.zeros_like(grey), where=pupil > 0)
    around = np.pad(numbers, 1)
    shifts = [around[down : down + len(grey), across : across + len(grey)] for down, across in np.ndindex(3, 3)]
    is_sure = ~solid & _is_whole(own) & np.any([own.round() == each for each in shifts], axis=0)
    return np.asarray(np.where(is_sure, own.round(), numbers) * (grey > 0))


def as_index(segments: Array, pupil: Array) -> Array:
    if segments.min() < 0 or segments.max() < 1:
        raise BudgetError(*_NOT_AN_INDEX)
    limits.require_modes(int(segments.max()))
    if (segments != segments.round()).any():
        segments = _without_grey_edges(segments, pupil)
    return segments.astype(np.int16)


def centroids_of(segments: Array, axis: Array, weights: Array | None = None) -> Array:
    weights = np.ones(segments.shape) if weights is None else weights
    totals = np.bincount(segments.ravel(), weights.ravel())[1:]
    sums = [np.bincount(segments.ravel(), (weights * place).ravel())[1:] for place in np.meshgrid(axis, axis)]
    return np.asarray(np.column_stack(sums) / np.where(totals > 0, totals, np.nan)[:, None])


def complete_segments(arrays: dict[str, Array], axis: Array) -> None:
    if "segments" not in arrays:
        rows, columns = np.nonzero(arrays["pupil"] > 0)
        arrays["segments"] = np.zeros(arrays["pupil"].shape)
        arrays["segments"][rows, columns] = nearest_centre(arrays["centres"], axis[columns], axis[rows])
    segments = arrays["segments"] = as_index(arrays["segments"], arrays["pupil"])
    areas = np.bincount(segments.ravel(), minlength=len(arrays.get("centres", ())) + 1)[1:]
    if not areas.all():
        raise BudgetError(
            f"Segment {listing(np.flatnonzero(areas == 0) + 1)} has no pixels.",
            "Number segments without gaps, check the centres' unit and the array's width, or use more pixels.",
        )
    centroids = centroids_of(segments, axis)
    centres = arrays.setdefault("centres", snapped(centroids))
    if len(centres) != len(centroids) or (
        len(centres) > 1 and np.abs(centres - centroids).max() > 0.6 * pitch(centroids)
    ):
        raise BudgetError(
            "The centres do not match the segments of the pupil.",
            "Check their number, order and unit, and the diameter and array_width.",
        )
