"""Square pixel grids, and simple shapes on them."""

from typing import TypeAlias

import numpy as np

from budget.model.types import Array

Box: TypeAlias = tuple[slice, slice]  # rows, then columns

_SUPERSAMPLING = 8


def centred(count: int) -> Array:
    """Pixel centres of `count` pixels that span a unit length."""
    return (np.arange(count) - (count - 1) / 2) / count


def disc(pixels: int, diameter: float = 1.0) -> Array:
    """A centred disc with a supersampled edge. Its diameter is a fraction of the array's width.

    Each fine row crosses the disc in one chord, so its fine pixels are counted rather than drawn.
    """
    fine_pixels = pixels * _SUPERSAMPLING
    middle = (fine_pixels - 1) / 2
    first_columns = np.arange(pixels) * _SUPERSAMPLING
    last_columns = first_columns + _SUPERSAMPLING - 1
    squared_half_chords = (diameter * fine_pixels / 2) ** 2 - (np.arange(fine_pixels) - middle) ** 2
    half_chords = np.sqrt(squared_half_chords.clip(0))
    covered = np.zeros((pixels, pixels))
    for half_chord in half_chords.reshape(pixels, _SUPERSAMPLING).T:
        left = np.maximum(np.ceil(middle - half_chord)[:, None], first_columns)
        right = np.minimum(np.floor(middle + half_chord)[:, None], last_columns)
        covered += (right - left + 1).clip(0)
    return covered / _SUPERSAMPLING**2


def _spans(numbers: Array, places: Array, pixels: int) -> list[slice | None]:
    """For each number from 1, the range of the places that have it."""
    first = np.full(numbers.max() + 1, pixels)
    last = np.full(numbers.max() + 1, -1)
    np.minimum.at(first, numbers, places)
    np.maximum.at(last, numbers, places)
    ends = zip(first[1:].tolist(), last[1:].tolist(), strict=True)
    return [slice(start, end + 1) if end >= 0 else None for start, end in ends]


def segment_boxes(segments: Array) -> list[Box | None]:
    """The bounding box of each segment of an indexed map; None for a number that no pixel has."""
    # Only pixels where a run of equal numbers starts or ends can be on a box's edge.
    changes = segments[:, 1:] != segments[:, :-1]
    is_edge = np.ones(segments.shape, dtype=bool)
    is_edge[:, 1:-1] = changes[:, 1:] | changes[:, :-1]
    rows, columns = np.divmod(np.flatnonzero(is_edge), segments.shape[1])
    numbers = segments[rows, columns]
    row_spans = _spans(numbers, rows, len(segments))
    column_spans = _spans(numbers, columns, len(segments))
    return [(down, across) if down and across else None for down, across in zip(row_spans, column_spans, strict=True)]
