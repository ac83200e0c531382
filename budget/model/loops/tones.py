"""Vibration as a sum of tones. A spectrum, a list of lines and a time series all come to that.

A slow tone passes through the loop's rejection function. A fast one would seem to vanish wherever a whole number of its
periods fits the loop's lag. So there the sensor averages it over the frame, and the residual is taken at any moment: a
part 1 − sinc²(ft) of its power is then out of the loop's reach.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from budget.model.contrast import NEGLIGIBLE, Errors
from budget.model.loops.drifts import Frame, Frames, Sampling
from budget.model.types import Array

_PANELS_PER_DECADE = 40
_PANELS_PER_FRAME_RATE = 256
_RESOLVED_FRAME_RATES = 8  # beyond these, the loop changes a tone's power by under 1 %
_UNDER_FIRST_POINT = 1e-3
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(3)
_SPREAD_EVENLY = 0.1  # the part of a simulation's realisations that take no hint of which tones matter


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


@dataclass(frozen=True)
class Tones(ABC):
    frequencies: Array  # Hz, above zero
    by_frame: bool = field(default=False, kw_only=True)  # of a motion that is defined only from frame to frame

    def _phases(self, exposure: float) -> Array:
        return 2 * math.pi * self.frequencies * exposure

    def _is_fast(self, sampling: Sampling) -> Array:
        fastest = math.inf if self.by_frame else sampling.filter.fastest_followed
        return np.asarray(self.frequencies * sampling.exposure > fastest)

    def _seen(self, sampling: Sampling) -> Array:
        """The part of each amplitude that a frame's average keeps."""
        return np.where(self._is_fast(sampling), np.sinc(self.frequencies * sampling.exposure), 1.0)

    def _rejected(self, sampling: Sampling) -> Array:
        """By tone and mode: the factor on the amplitude that is within the loop's reach."""
        return np.asarray(self._seen(sampling)[:, None] * sampling.filter.rejection(self._phases(sampling.exposure)))

    def _out_of_reach(self, sampling: Sampling) -> Array:
        """As a factor on the amplitude, like `_rejected`."""
        return np.asarray(np.sqrt(1 - self._seen(sampling) ** 2)[:, None])

    @abstractmethod
    def _mean_square(self, analysis: Array | None, factors: Array) -> Array:
        """Over the modes, or else the rows, after `factors` by tone, which are common or by mode."""

    @abstractmethod
    def _contrasts(self, analysis: Array, matrix: Array, factors: Array) -> Array:
        """The same as each tone's contrast."""

    @abstractmethod
    def _phasors(self, analysis: Array, tones: Array, random: np.random.Generator) -> Array:
        """A random complex RMS amplitude of each of these tones, by mode."""

    @property
    def size(self) -> Array:
        return self._mean_square(None, np.ones((len(self.frequencies), 1)))

    def steps(self, exposure: float) -> Array:
        """Of the tones that the loop can follow."""
        phases = self._phases(exposure)
        return self._mean_square(None, np.where(phases > math.pi, 0.0, 2 * np.sin(phases / 2))[:, None])

    def left(self, sampling: Sampling) -> Errors:
        within_reach = self._mean_square(sampling.analysis, self._rejected(sampling))
        return Errors.centred(within_reach + self._mean_square(sampling.analysis, self._out_of_reach(sampling)))

    def contrasts_before(self, sampling: Sampling, matrix: Array) -> Array:
        """By tone, in open loop. `matrix` is over the modes."""
        return self._contrasts(sampling.analysis, matrix, np.ones((len(self.frequencies), 1)))

    def contrasts_after(self, sampling: Sampling, matrix: Array) -> Array:
        within_reach = self._contrasts(sampling.analysis, matrix, self._rejected(sampling))
        return np.asarray(within_reach + self._contrasts(sampling.analysis, matrix, self._out_of_reach(sampling)))

    def frames(self, sampling: Sampling, matrix: Array, count: int, random: np.random.Generator) -> Frames:
        """Each realisation has one tone, scaled up for how rarely that is drawn. Their powers add, as the tones' do."""
        exposure = sampling.exposure
        hints = self.contrasts_after(sampling, matrix).clip(0)
        chances = hints * (1 - _SPREAD_EVENLY) + (hints.mean() * _SPREAD_EVENLY or 1.0)
        chances /= chances.sum()
        tones = random.choice(len(chances), count, p=chances)
        phasors = self._phasors(sampling.analysis, tones, random) * np.sqrt(2 / chances[tones])[:, None]
        phases = self._phases(exposure)[tones, None]
        seen = self._seen(sampling)[tones, None]
        is_fast = self._is_fast(sampling)[tones, None]
        moments = np.where(is_fast, random.uniform(-0.5, 0.5, phases.shape), 0.0)
        at_moments = phasors * np.exp(1j * phases * moments)
        # A constant changes no steady state. This one spares a slow, large tone a long transient.
        offsets = phasors.real * ((np.abs(self._rejected(sampling)[tones]) < 0.5) & ~is_fast)

        def frame(number: int) -> Frame:
            turn = np.exp(1j * phases * number)
            return Frame((phasors * turn).real * seen - offsets, (at_moments * turn).real - offsets)

        return frame


@dataclass(frozen=True)
class IndependentTones(Tones):
    """Shapes that move independently of each other."""

    powers: Array  # pm², by tone: one column for all shapes, or one for each
    shapes: Array  # rows by shapes

    def _separated(self, shapes: Array) -> Iterator[tuple[Array, Array]]:
        """The powers as a few products of a weight by tone and a covariance. Most tables are one such product."""
        scales = self.powers.max(axis=1, keepdims=True)
        by_tone, sizes, by_shape = np.linalg.svd(self.powers / np.where(scales > 0, scales, 1), full_matrices=False)
        for index in np.flatnonzero(sizes > NEGLIGIBLE * sizes[0]):
            yield by_tone[:, index] * sizes[index] * scales[:, 0], (shapes * by_shape[index]) @ shapes.T

    def _mean_square(self, analysis: Array | None, factors: Array) -> Array:
        shapes = self.shapes if analysis is None else analysis @ self.shapes
        if factors.shape[1] == 1:
            return np.asarray((shapes * (np.abs(factors[:, 0]) ** 2 @ self.powers)) @ shapes.T)
        total = np.zeros((len(shapes), len(shapes)))
        for weights, covariance in self._separated(shapes):
            total += covariance * ((factors.T * weights) @ factors.conj()).real
        return total

    def _summed(self, by_shape: Array) -> Array:
        return np.asarray(self.powers[:, 0] * by_shape.sum() if self.powers.shape[1] == 1 else self.powers @ by_shape)

    def _contrasts(self, analysis: Array, matrix: Array, factors: Array) -> Array:
        shapes = analysis @ self.shapes
        if factors.shape[1] == 1:
            return np.asarray(np.abs(factors[:, 0]) ** 2 * self._summed(np.einsum("ij,ij->j", shapes, matrix @ shapes)))
        total = np.zeros(len(factors))
        for weights, covariance in self._separated(shapes):
            total += weights * ((factors @ (matrix * covariance)) * factors.conj()).real.sum(axis=1)
        return total

    def _phasors(self, analysis: Array, tones: Array, random: np.random.Generator) -> Array:
        turns = np.exp(2j * math.pi * random.random((len(tones), self.shapes.shape[1])))
        return np.asarray((turns * np.sqrt(self.powers[tones])) @ (analysis @ self.shapes).T)

    def collapsed(self, matrix: Array) -> "IndependentTones":
        contrasts = self._summed(np.einsum("ij,ij->j", self.shapes, matrix @ self.shapes))
        return replace(self, powers=contrasts[:, None], shapes=np.ones((1, 1)))


@dataclass(frozen=True)
class CoherentTones(Tones):
    """In each tone the rows keep their relative sizes and phases, which is what their cross-spectra say."""

    amplitudes: Array  # complex RMS in pm, by tone and row

    def _mean_square(self, analysis: Array | None, factors: Array) -> Array:
        amplitudes = factors * (self.amplitudes if analysis is None else self.amplitudes @ analysis.T)
        return np.asarray((amplitudes.T @ amplitudes.conj()).real)

    def _contrasts(self, analysis: Array, matrix: Array, factors: Array) -> Array:
        amplitudes = factors * (self.amplitudes @ analysis.T)
        return np.asarray(((amplitudes @ matrix) * amplitudes.conj()).real.sum(axis=1))

    def _phasors(self, analysis: Array, tones: Array, random: np.random.Generator) -> Array:
        return np.asarray(np.exp(2j * math.pi * random.random((len(tones), 1))) * self.amplitudes[tones] @ analysis.T)

    def collapsed(self, matrix: Array) -> IndependentTones:
        contrasts = ((self.amplitudes @ matrix) * self.amplitudes.conj()).real.sum(axis=1)
        return IndependentTones(self.frequencies, contrasts[:, None], np.ones((1, 1)))
