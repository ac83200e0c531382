"""The shapes of a pupil's segments, as polygons."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from budget.model.geometry import lattice_step, pitch
from budget.model.types import Array

_MOST_PIXELS = 512
_LEAST_HEXAGON_FILL = 0.93  # of the lattice's cell; circles that touch fill 0.907
_DRAWN_SIZE = 0.96  # of the pitch, since real gaps are too fine to see


@dataclass(frozen=True)
class Outlines:
    """In units of the picture's side, from its top left. Segment 1 comes first."""

    polygons: list[list[Array]]  # a segment can be in several pieces
    centres: Array
    pitch: float
    width_m: float

    @classmethod
    def _fitted(cls, polygons: Sequence[Sequence[Array]], centres: Array, spacing: float) -> "Outlines":
        """From metres, with y upwards."""
        corners = np.vstack([piece for pieces in polygons for piece in pieces])
        middle = (corners.max(axis=0) + corners.min(axis=0)) / 2
        width = float(np.ptp(corners, axis=0).max())

        def placed(points: Array) -> Array:
            return np.asarray((points - middle) * (1, -1) / width + 0.5)

        return cls([[placed(each) for each in pieces] for pieces in polygons], placed(centres), spacing / width, width)

    @classmethod
    def _regular(cls, centres: Array, sides: int, radius: float, first_angle: float) -> "Outlines":
        angles = first_angle + np.arange(sides) * 2 * np.pi / sides
        shape = _DRAWN_SIZE * radius * np.column_stack([np.cos(angles), np.sin(angles)])
        return cls._fitted([[centre + shape] for centre in centres], centres, _spacing(centres))

    @classmethod
    def of_centres(cls, centres: Array) -> "Outlines":
        """Discs, since positions alone tell no shape."""
        return cls._regular(centres, 20, _spacing(centres) / 2, 0.0)

    @classmethod
    def of_segment_map(cls, segments: Array, width_m: float, centres: Array) -> "Outlines":
        """`segments` has each pixel's number. Those that tile a lattice are drawn as true hexagons."""
        pixel = width_m / len(segments)
        if len(centres) >= 3:
            step = lattice_step(centres)
            areas = np.bincount(segments.ravel(), minlength=len(centres) + 1)[1:] * pixel**2
            fills = areas / (np.sqrt(3) / 2 * abs(step) ** 2)
            if _LEAST_HEXAGON_FILL <= np.median(fills) <= 1.05 and _is_on_lattice(centres, step):
                return cls._regular(centres, 6, abs(step) / np.sqrt(3), float(np.angle(step)) + np.pi / 6)
        stride = -(-len(segments) // _MOST_PIXELS)
        coarse = segments[::stride, ::stride]
        traced = [_traced(coarse == number) for number in range(1, len(centres) + 1)]
        origin = (len(segments) - 1) / 2
        polygons = [[(piece * stride - origin) * pixel for piece in pieces] for pieces in traced]
        return cls._fitted(polygons, centres, _spacing(centres))


def _spacing(centres: Array) -> float:
    return (pitch(centres) if len(centres) > 1 else 0.0) or 1.0


def _is_on_lattice(centres: Array, step: complex) -> bool:
    in_steps = ((centres - centres[0]) @ (1, 1j)) / step
    slanted = in_steps.imag / np.sin(np.pi / 3)
    nodes = np.array([slanted, in_steps.real - slanted / 2])
    return bool(np.abs(nodes - nodes.round()).max() < 0.15)


def _traced(is_inside: Array) -> list[Array]:
    """In pixels, without the points that lie on a straight edge."""
    from contourpy import contour_generator

    rows = np.flatnonzero(is_inside.any(axis=1))
    columns = np.flatnonzero(is_inside.any(axis=0))
    if not len(rows):
        return []
    patch = np.pad(is_inside[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1], 1)
    polygons = []
    for line in contour_generator(z=patch.astype(float)).lines(0.5):
        points = np.asarray(line)[:-1] + np.array([columns[0] - 1, rows[0] - 1])
        bends = np.roll(points, 1, axis=0) + np.roll(points, -1, axis=0) - 2 * points
        polygons.append(points[bends.any(axis=1)])
    return polygons
