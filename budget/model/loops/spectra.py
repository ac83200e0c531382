"""Spectral densities: between the points of a table, and as tones for a quadrature."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from budget.model.types import Array

_PANELS_PER_DECADE = 40
_PANELS_PER_FRAME_RATE = 256
_RESOLVED_FRAME_RATES = 8  # beyond these, the loop changes a tone's power by under 1 %
_UNDER_FIRST_POINT = 1e-3
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(3)


@dataclass(frozen=True)
class Quadrature:
    frequencies: Array
    widths: Array  # Hz

    @classmethod
    def over(cls, points: Array, exposure: float | None, edges: Sequence[float] = ()) -> "Quadrature":
        """From the first of the points to the last. No panel crosses a point, an edge or half the frame rate."""
        first, last = points[0], points[-1]
        lowest = first or points[1] * _UNDER_FIRST_POINT
        breaks = [
            points,
            np.array(edges),
            np.geomspace(lowest, last, 2 + math.ceil(_PANELS_PER_DECADE * math.log10(last / lowest))),
        ]
        if exposure is not None:
            breaks.append(np.arange(_RESOLVED_FRAME_RATES * _PANELS_PER_FRAME_RATE) / _PANELS_PER_FRAME_RATE / exposure)
        ends = np.unique(np.concatenate(breaks).clip(first, last))
        halves = np.diff(ends)[:, None] / 2
        return cls((ends[:-1, None] + halves * (1 + _NODES)).ravel(), (halves * _WEIGHTS).ravel())


def is_even(points: Array, tolerance: float) -> bool:
    steps = np.diff(points)
    return bool(np.ptp(steps) <= tolerance * np.abs(steps).max())


@dataclass(frozen=True)
class Densities:
    """One-sided, in pm² per Hz, and zero outside the table."""

    frequencies: Array  # rising
    values: Array  # by frequency and column

    def at(self, frequencies: Array) -> Array:
        """An evenly spaced table is a transform's, and is joined by straight lines. Any other is by power laws."""
        before = (np.searchsorted(self.frequencies, frequencies) - 1).clip(0, len(self.frequencies) - 2)
        low, high = self.frequencies[before], self.frequencies[before + 1]
        first, second = self.values[before], self.values[before + 1]
        straight = first + (second - first) * ((frequencies - low) / (high - low))[:, None]
        if len(self.frequencies) > 2 and is_even(self.frequencies, 1e-2):
            return np.asarray(straight)
        with np.errstate(divide="ignore", invalid="ignore"):
            power_law = first * (second / first) ** (np.log(frequencies / low) / np.log(high / low))[:, None]
        return np.asarray(np.where((low > 0)[:, None] & (first > 0) & (second > 0), power_law, straight))

    def powers(self, quadrature: Quadrature) -> Array:
        return np.asarray(self.at(quadrature.frequencies) * quadrature.widths[:, None])

    @property
    def variances(self) -> Array:
        """By column."""
        return np.asarray(self.powers(Quadrature.over(self.frequencies, None)).sum(axis=0))
