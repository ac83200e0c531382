"""Two observations, and how far errors that move in time differ between them.

Each image is averaged over a length T, and the second starts Δ after the first. With ā the errors' average over an
image, the change is ā₂ − ā₁. Its covariance is

    a spectrum S:  ∫ S(f) W(f) df,  with W = 4 sin²(π f Δ) sinc²(π f T)
    a walk Q:      Q (Δ − T/3)
    a ramp V:      V Δ²
    a series:      its mean square over all starts that the record allows

Motion within an image also leaves light in it. That light is the same in both images on average, but it *flickers*: a
narrow band of fast vibration changes no average, and yet is stronger in one image than in the other.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import Errors
from budget.model.motion import WALK
from budget.model.types import Array

_RESOLVED_PERIODS = 128  # of W. Beyond them, it is averaged over each of a quadrature's panels.
_DECADES = 9
_EDGES_PER_DECADE = 40
_MOST_RESOLVED = 0.501  # periods in a panel
_FAST = 0.5  # cycles in an image, from which a tone's light is no longer that of the average
_PROBES = 24
_ROUND_OFF = 1e-9


class Lines(NamedTuple):
    """Frequencies in Hz, each of which stands for a panel of a spectrum. A true line has a width of zero."""

    frequencies: Array
    centres: Array
    widths: Array

    @classmethod
    def at(cls, frequencies: Array) -> "Lines":
        """The true lines at these `frequencies` in Hz."""
        return cls(frequencies, frequencies, np.zeros(len(frequencies)))


@dataclass(frozen=True)
class Observations:
    """Each image is averaged over `length` seconds, and the second starts `apart` seconds after the first."""

    length: float
    apart: float

    def drift_factor(self, kind: str) -> float:
        """The factor that turns the rate of a walk (per √s) or of a ramp (per s), as `kind` says, into its change."""
        return math.sqrt(self.apart - self.length / 3) if kind == WALK else self.apart

    @property
    def edges(self) -> Array:
        """Frequencies in Hz between which a quadrature resolves W, as far as `passed` needs that."""
        half_periods = np.arange(1, 2 * _RESOLVED_PERIODS + 1) / 2
        decades = np.logspace(-2, _DECADES, (_DECADES + 2) * _EDGES_PER_DECADE + 1)
        times = filter(None, (self.length, self.apart))
        return np.concatenate([decades / self.apart, *(half_periods / time for time in times)])

    def passed(self, lines: Lines) -> Array:
        """The factor W on the variance at each of the `lines`; over a panel too wide to follow it, its mean there."""
        frequencies, centres, widths = lines
        length = self.length
        apart = self.apart

        def mean_cosine(lag: float) -> Array:
            return np.asarray(np.cos(2 * math.pi * centres * lag) * np.sinc(widths * lag))

        is_resolved = widths * apart <= _MOST_RESOLVED
        of_apart = np.where(is_resolved, 4 * np.sin(math.pi * frequencies * apart) ** 2, 2 - 2 * mean_cosine(apart))
        passed = of_apart * np.sinc(frequencies * length) ** 2
        both_swing = ~is_resolved & (np.abs(frequencies) * length > 1)
        if both_swing.any():
            beats = (mean_cosine(apart + length) + mean_cosine(apart - length)) / 2
            swings = 1 - mean_cosine(apart) - mean_cosine(length) + beats
            np.divide(swings.clip(0), (math.pi * frequencies * length) ** 2, out=passed, where=both_swing)
        return np.asarray(passed)

    def flicker(self, lines: Lines, contrasts: Array, changes: Array) -> float:
        """The part of the variance of a process's light that differs between the images, beyond what its change shows.

        `contrasts` is the light at each of the `lines`, and `changes` the light of its change. Frequencies that an
        image cannot tell apart beat slowly, so the light in each band of 1/T Hz varies by as much as it is.
        """
        total = contrasts.sum()
        is_fast = lines.frequencies * self.length >= _FAST
        if not (total > 0 and is_fast.any()):
            return 0.0
        parts = contrasts[is_fast] / total
        widths = lines.widths[is_fast]
        band = np.unique(np.floor(lines.centres[is_fast] * self.length), return_inverse=True)[1]
        beats = parts * np.bincount(band, parts)[band] / np.maximum(widths * self.length, 1)
        beats -= np.where(widths == 0, parts**2, 0)  # a line alone keeps its strength
        shown = 2 * changes.sum() / total * parts.sum()  # as its beat with the process's own variance
        return max(float(beats.sum() - shown), 0.0)


@dataclass(frozen=True)
class ObservedSeries:
    """A time series in two observations, from every start that it allows. `times` are in seconds, and rise.

    Each sample holds until halfway to its neighbours. An image starts with a sample, and has at least that one. Where
    no sample is exactly Δ later, the two around that time share the pair.
    """

    times: Array
    observations: Observations

    def __post_init__(self) -> None:
        needed = self.observations.apart + self.observations.length
        if (span := self.times[-1] - self.times[0]) < needed * (1 - _ROUND_OFF):
            raise BudgetError(
                f"The time series lasts {span:.4g} s, but the two observations take {needed:.4g} s.",
                "Give a longer one, or shorter observations. A steady drift can be given as a rate, such as pm/h.",
            )

    @cached_property
    def _borders(self) -> Array:
        times = self.times
        extended = np.concatenate([[2 * times[0] - times[1]], times, [2 * times[-1] - times[-2]]])
        return np.asarray((extended[1:] + extended[:-1]) / 2)

    @cached_property
    def _ends(self) -> Array:
        """Of the image that starts with each sample, for those that fit in the record."""
        borders = self._borders
        ends = np.maximum(borders[:-1] + self.observations.length, borders[1:])
        return np.asarray(ends[ends <= borders[-1] + _ROUND_OFF * self.observations.length].clip(max=borders[-1]))

    def _averages(self, samples: Array) -> Array:
        """Over the image that starts with each sample."""
        borders = self._borders
        count = len(self._ends)
        integrals = np.cumsum(samples * np.diff(borders)[:, None], axis=0)
        integrals = np.vstack([np.zeros(samples.shape[1]), integrals])
        last = np.searchsorted(borders, self._ends) - 1
        up_to_ends = integrals[last] + samples[last] * (self._ends - borders[last])[:, None]
        return np.asarray((up_to_ends - integrals[:count]) / (self._ends - borders[:count])[:, None])

    @cached_property
    def _pairs(self) -> tuple[Array, Array, Array]:
        """The first and the second image of each pair, and its weight."""
        starts = self.times[: len(self._ends)]
        later = starts + self.observations.apart
        firsts = np.flatnonzero(later <= max(starts[-1], later[0]) + _ROUND_OFF * self.observations.apart)
        places = np.interp(later[firsts], starts, np.arange(len(starts)))
        before = np.floor(places).astype(int)
        spans = np.diff(self._borders)[firsts]
        weights = np.concatenate([spans * (1 - places + before), spans * (places - before)]) / spans.sum()
        seconds = np.concatenate([before, before + 1])
        is_used = weights > 0
        return np.tile(firsts, 2)[is_used], seconds[is_used], weights[is_used]

    def _differences(self, samples: Array) -> Array:
        """By pair, times the root of its weight."""
        firsts, seconds, weights = self._pairs
        averages = self._averages(samples)
        return np.asarray((averages[seconds] - averages[firsts]) * np.sqrt(weights)[:, None])

    def change(self, samples: Array) -> Array:
        """The mean square of ā₂ − ā₁, of shape (rows, rows), for `samples` of shape (times, rows)."""
        differences = self._differences(samples - samples.mean(axis=0))
        return np.asarray(differences.T @ differences)

    def flicker(self, samples: Array, matrix: Array) -> float:
        """The same part as `Observations.flicker`, from the light of the `samples` themselves at some made-up pixels.

        Their fields are drawn so that they have the PASTIS `matrix`. This also finds rare jumps, and vibration that
        swells, which no Gaussian process has.
        """
        shapes = Errors.centred(matrix).factor
        fields = samples @ shapes @ np.random.default_rng(0).standard_normal((shapes.shape[1], _PROBES))
        variances = fields.var(axis=0)
        if not variances.any():
            return 0.0
        changes = (self._differences(fields) ** 2).sum(axis=0)
        shown = 4 * (fields**2).mean(axis=0) * changes + 3 * changes**2
        missing = np.sum(self._differences(fields**2) ** 2) - shown.sum()
        return max(float(missing / np.sum(2 * variances**2)), 0.0)
