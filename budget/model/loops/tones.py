"""Vibration as a sum of tones, and what a loop leaves of each.

Lines are tones already, and a time series is transformed into them. A spectral density becomes tones by a `Quadrature`
over its table of `Densities`.

The sensor averages a tone over the frame, and what it sees passes through the loop's rejection function. The rest, a
part 1 − sinc²(ft) of its power, moves within the frame and is out of the loop's reach. Where the loop amplifies a slow
tone, a sensor that does not average leaves more of it, and so that is the one taken.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from budget.model.contrast import NEGLIGIBLE, Errors, quadratic_forms
from budget.model.covariances import EVEN_STEPS, is_even
from budget.model.loops.drifts import Frames, FrameSample, Sampling
from budget.model.observations import Lines
from budget.model.types import Array

_PANELS_PER_DECADE = 40
_PANELS_PER_FRAME_RATE = 256
_RESOLVED_FRAME_RATES = 8  # beyond these, the loop changes a tone's power by under 1 %
_UNDER_FIRST_POINT = 1e-3
_SMALL_SQUARE = 1e-4  # of a phase, under which a series is more accurate than the difference
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(3)
_SPREAD_EVENLY = 0.1  # the part of a simulation's realisations that take no hint of which tones matter


@dataclass(frozen=True)
class Quadrature:
    """A rule to integrate over frequency: the sum of a density at the `frequencies` times their `widths`, all in Hz."""

    frequencies: Array
    widths: Array

    @property
    def lines(self) -> Lines:
        """Its frequencies, each with the panel that it lies in."""
        centres = self.frequencies.reshape(-1, len(_NODES))[:, 1]
        panels = self.widths.reshape(-1, len(_NODES)).sum(axis=1)
        return Lines(self.frequencies, centres.repeat(len(_NODES)), panels.repeat(len(_NODES)))

    @classmethod
    def over(cls, points: Array, exposure: float | None, edges: Sequence[float] | Array = ()) -> "Quadrature":
        """A Gauss-Legendre rule from the first of the rising `points` to the last, in Hz.

        No panel crosses a point or one of the `edges` in Hz. With an `exposure` in seconds, the panels also resolve the
        response of a loop with such frames, and none crosses half its frame rate.
        """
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


def within_frame(cycles: Array) -> Array:
    """The part 1 − sinc² of a tone's power that averages out over a frame of so many `cycles`, however small."""
    squares = (math.pi * cycles) ** 2
    return np.where(squares < _SMALL_SQUARE, squares / 3 * (1 - 2 * squares / 15), 1 - np.sinc(cycles) ** 2)


@dataclass(frozen=True)
class Densities:
    """A table of one-sided power spectral densities, in unit² per Hz. They are zero outside the table.

    The unit is that of the stored covariance: pm, or a mode's own, such as mK.
    """

    frequencies: Array  # Hz, rising
    values: Array  # by frequency and column

    def at(self, frequencies: Array) -> Array:
        """The densities in unit² per Hz at `frequencies` in Hz within the table, with shape (frequencies, columns).

        An evenly spaced table is a transform's, and is joined by straight lines. Any other is joined by power laws.
        """
        before = (np.searchsorted(self.frequencies, frequencies) - 1).clip(0, len(self.frequencies) - 2)
        low, high = self.frequencies[before], self.frequencies[before + 1]
        first, second = self.values[before], self.values[before + 1]
        straight = first + (second - first) * ((frequencies - low) / (high - low))[:, None]
        if len(self.frequencies) > 2 and is_even(self.frequencies, EVEN_STEPS):
            return np.asarray(straight)
        with np.errstate(divide="ignore", invalid="ignore"):
            power_law = first * (second / first) ** (np.log(frequencies / low) / np.log(high / low))[:, None]
        return np.asarray(np.where((low > 0)[:, None] & (first > 0) & (second > 0), power_law, straight))

    def powers(self, quadrature: Quadrature) -> Array:
        """The variance in unit² that each frequency of a `quadrature` stands for, with shape (frequencies, columns)."""
        return np.asarray(self.at(quadrature.frequencies) * quadrature.widths[:, None])

    @property
    def variances(self) -> Array:
        """Each column's whole variance in unit²: its density integrated over the table."""
        return np.asarray(self.powers(Quadrature.over(self.frequencies, None)).sum(axis=0))


class _Response(NamedTuple):
    """Factors on each tone's amplitude, by tone and gain."""

    seen: Array  # by the sensor
    rejected: Array  # what the loop leaves of that
    out_of_reach: Array


@dataclass(frozen=True)
class Tones(ABC):
    """A part of a disturbance that is a sum of sinusoids, with phases that are independent from tone to tone."""

    frequencies: Array  # Hz, above zero
    by_frame: bool = field(default=False, kw_only=True)  # of a motion that is defined only from frame to frame
    quadrature: Quadrature | None = field(default=None, kw_only=True)  # where they stand for a spectrum

    @property
    def lines(self) -> Lines:
        """Their frequencies, each with the part of a spectrum that it stands for."""
        return self.quadrature.lines if self.quadrature else Lines.at(self.frequencies)

    def _phases(self, exposure: float) -> Array:
        return 2 * math.pi * self.frequencies * exposure

    def _response(self, sampling: Sampling) -> _Response:
        cycles = self.frequencies[:, None] * sampling.exposure
        rejection = sampling.filter.rejection(self._phases(sampling.exposure))
        is_averaged = ((cycles > sampling.filter.fastest_followed) | (np.abs(rejection) < 1)) & (not self.by_frame)
        seen = np.where(is_averaged, np.sinc(cycles), 1.0)
        return _Response(seen, seen * rejection, np.sqrt(within_frame(cycles)) * is_averaged)

    @abstractmethod
    def mean_square(self, analysis: Array | None, factors: Array) -> Array:
        """The mean square over the modes, or without `analysis` the rows, after `factors` on each tone's amplitude."""

    @abstractmethod
    def contrasts(self, analysis: Array, matrix: Array, factors: Array) -> Array:
        """Each tone's mean contrast after `factors`, which have shape (tones, modes) or (tones, 1).

        `analysis` takes the rows to the modes, over which `matrix` is the PASTIS matrix.
        """

    @abstractmethod
    def _phasors(self, analysis: Array, tones: Array, random: np.random.Generator) -> Array:
        """A random complex RMS amplitude of each of these tones, by mode."""

    @property
    def size(self) -> Array:
        """The covariance of all tones together in pm², with shape (rows, rows)."""
        return self.mean_square(None, np.ones((len(self.frequencies), 1)))

    def steps(self, exposure: float) -> Array:
        """The mean square change in pm² in `exposure` seconds, of shape (rows, rows), up to half the frame rate."""
        phases = self._phases(exposure)
        return self.mean_square(None, np.where(phases > math.pi, 0.0, 2 * np.sin(phases / 2))[:, None])

    def left(self, sampling: Sampling) -> Errors:
        """The covariance that the loop leaves of all tones at this `sampling`, over the modes."""
        response = self._response(sampling)
        within_reach = self.mean_square(sampling.analysis, response.rejected)
        return Errors.centred(within_reach + self.mean_square(sampling.analysis, response.out_of_reach))

    def contrasts_before(self, sampling: Sampling, matrix: Array) -> Array:
        """Each tone's mean contrast in open loop. `matrix` is the PASTIS matrix over the modes of the `sampling`."""
        return self.contrasts(sampling.analysis, matrix, np.ones((len(self.frequencies), 1)))

    def contrasts_after(self, sampling: Sampling, matrix: Array) -> Array:
        """Each tone's mean contrast in closed loop. `matrix` is the PASTIS matrix over the modes of the `sampling`."""
        response = self._response(sampling)
        within_reach = self.contrasts(sampling.analysis, matrix, response.rejected)
        return np.asarray(within_reach + self.contrasts(sampling.analysis, matrix, response.out_of_reach))

    def frames(self, sampling: Sampling, matrix: Array, count: int, random: np.random.Generator) -> Frames:
        """`count` random realisations over the modes, as a function of the frame's number.

        Each has one tone, scaled up for how rarely that is drawn, so their powers add as the tones' do. Tones that
        leave more contrast under `matrix`, the PASTIS matrix over the modes, are drawn more often.
        `sampling` gives the modes and the length of a frame, and `random` the random numbers.
        """
        exposure = sampling.exposure
        hints = self.contrasts_after(sampling, matrix).clip(0)
        chances = hints * (1 - _SPREAD_EVENLY) + (hints.mean() * _SPREAD_EVENLY or 1.0)
        chances /= chances.sum()
        tones = random.choice(len(chances), count, p=chances)
        phasors = self._phasors(sampling.analysis, tones, random) * np.sqrt(2 / chances[tones])[:, None]
        phases = self._phases(exposure)[tones, None]
        seen, rejected, out_of_reach = (factors[tones] for factors in self._response(sampling))
        moments = random.uniform(-0.5, 0.5, phases.shape) * (out_of_reach > 0)
        at_moments = phasors * np.exp(1j * phases * moments)
        # A constant changes no steady state. This one spares a slow, large tone a long transient.
        offsets = phasors.real * ((np.abs(rejected) < 0.5) & (phases < math.pi))

        def frame(number: int) -> FrameSample:
            turn = np.exp(1j * phases * number)
            return FrameSample((phasors * turn).real * seen - offsets, (at_moments * turn).real - offsets)

        return frame


@dataclass(frozen=True)
class IndependentTones(Tones):
    """Tones in which fixed `shapes` move independently of each other. A shape times the root of its power is in pm."""

    powers: Array  # variances, by tone: one column for all shapes, or one for each
    shapes: Array  # rows by shapes

    def _separated(self, shapes: Array) -> Iterator[tuple[Array, Array]]:
        """The powers as a few products of a weight by tone and a covariance. Most tables are one such product."""
        scales = self.powers.max(axis=1, keepdims=True)
        by_tone, sizes, by_shape = np.linalg.svd(self.powers / np.where(scales > 0, scales, 1), full_matrices=False)
        for index in np.flatnonzero(sizes > NEGLIGIBLE * sizes[0]):
            yield by_tone[:, index] * sizes[index] * scales[:, 0], (shapes * by_shape[index]) @ shapes.T

    def mean_square(self, analysis: Array | None, factors: Array) -> Array:
        """The sum over the shapes, each with its own power."""
        shapes = self.shapes if analysis is None else analysis @ self.shapes
        if factors.shape[1] == 1:
            return np.asarray((shapes * (np.abs(factors[:, 0]) ** 2 @ self.powers)) @ shapes.T)
        total = np.zeros((len(shapes), len(shapes)))
        for weights, covariance in self._separated(shapes):
            total += covariance * ((factors.T * weights) @ factors.conj()).real
        return total

    def _summed(self, by_shape: Array) -> Array:
        return np.asarray(self.powers[:, 0] * by_shape.sum() if self.powers.shape[1] == 1 else self.powers @ by_shape)

    def contrasts(self, analysis: Array, matrix: Array, factors: Array) -> Array:
        """The sum over the shapes, by tone."""
        shapes = analysis @ self.shapes
        if factors.shape[1] == 1:
            return np.asarray(np.abs(factors[:, 0]) ** 2 * self._summed(quadratic_forms(matrix, shapes)))
        total = np.zeros(len(factors))
        for weights, covariance in self._separated(shapes):
            total += weights * ((factors @ (matrix * covariance)) * factors.conj()).real.sum(axis=1)
        return total

    def _phasors(self, analysis: Array, tones: Array, random: np.random.Generator) -> Array:
        turns = np.exp(2j * math.pi * random.random((len(tones), self.shapes.shape[1])))
        return np.asarray((turns * np.sqrt(self.powers[tones])) @ (analysis @ self.shapes).T)

    def collapsed(self, matrix: Array) -> "IndependentTones":
        """Tones of one row whose powers are these tones' contrasts under `matrix`, which is per pm² over the rows."""
        contrasts = self._summed(quadratic_forms(matrix, self.shapes))
        return replace(self, powers=contrasts[:, None], shapes=np.ones((1, 1)))


@dataclass(frozen=True)
class CoherentTones(Tones):
    """Tones in each of which the rows keep their relative sizes and phases, as their cross-spectra say."""

    amplitudes: Array  # complex RMS in pm, by tone and row

    def mean_square(self, analysis: Array | None, factors: Array) -> Array:
        """The real part of the cross-spectra, summed over the tones."""
        amplitudes = factors * (self.amplitudes if analysis is None else self.amplitudes @ analysis.T)
        return np.asarray((amplitudes.T @ amplitudes.conj()).real)

    def contrasts(self, analysis: Array, matrix: Array, factors: Array) -> Array:
        """The contrast of each tone's own complex shape."""
        amplitudes = factors * (self.amplitudes @ analysis.T)
        return np.asarray(((amplitudes @ matrix) * amplitudes.conj()).real.sum(axis=1))

    def _phasors(self, analysis: Array, tones: Array, random: np.random.Generator) -> Array:
        return np.asarray(np.exp(2j * math.pi * random.random((len(tones), 1))) * self.amplitudes[tones] @ analysis.T)

    def collapsed(self, matrix: Array) -> IndependentTones:
        """Tones of one row whose powers are these tones' contrasts under `matrix`, which is per pm² over the rows."""
        contrasts = ((self.amplitudes @ matrix) * self.amplitudes.conj()).real.sum(axis=1)
        return IndependentTones(self.frequencies, contrasts[:, None], np.ones((1, 1)))


@dataclass(frozen=True)
class SeriesTones(CoherentTones):
    """The harmonics of a time series that closes on itself. Their phases say when it moves, as in a sudden jump."""

    def left_in_time(self, sampling: Sampling) -> tuple[Array, Array]:
        """The even times in seconds, and about what is left then at this `sampling`, of shape (times, modes)."""
        response = self._response(sampling)
        harmonics = (response.rejected + response.out_of_reach) * (self.amplitudes @ sampling.analysis.T)
        count = 2 * len(harmonics)
        samples = np.fft.irfft(np.pad(harmonics, ((1, 0), (0, 0))), axis=0) * count / math.sqrt(2)
        return np.arange(count) / count / self.frequencies[0], samples
