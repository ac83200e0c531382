"""How much of the segments the user's maps have data for."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import ConvexHull

from budget.errors import BudgetError
from budget.model.types import Array

MOST_OUTSIDE = 0.3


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
