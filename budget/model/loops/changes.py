"""How far a loop's residual differs between two observations.

A correction holds for a frame, so what the loop does at one frequency appears again at its aliases, whole frame rates
away. They matter where an image is no longer than a few frames.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from budget.model.contrast import Errors
from budget.model.loops.bands import ResidualSpectrum
from budget.model.loops.closed import Residual, Tuning
from budget.model.loops.drifts import DisturbancePart, Ramp, Walk, in_modes
from budget.model.loops.tones import SeriesTones, Tones, within_frame
from budget.model.observations import Lines, Observations, ObservedSeries
from budget.model.types import Array

_ALIASES = 2  # on each side of 0 Hz. The others hold under 4 % of the power, and count alike.
_HARMONICS = 400  # of a sawtooth
_SAME_SHAPE = 6  # four for the beat, times the (p² + tr S²) / (2 tr S²) of a field that has two components
_OPEN_FRAME_RATE = 0.01  # the part to which a best exposure is taken to be kept


class Observed(NamedTuple):
    """The change between two images, in pm over the loop's rows: of what is `uncorrected`, and of the `noise`."""

    uncorrected: Errors
    noise: Errors


def at_two_instants(residual: Residual) -> Observed:
    """The change of a `residual` between two instants far apart, which has twice its covariance."""
    return Observed(*(Errors.of_process(own, 2 * own.covariance) for own in (residual.uncorrected, residual.noise)))


@dataclass(frozen=True)
class ObservedLoop:
    """A loop's `residual` in two `observations`, with the PASTIS `matrix` per pm² over its rows.

    If the frame time `is_open`, it is the best one found, and nothing keeps the frames in step with the observations.
    """

    residual: Residual
    matrix: Array
    observations: Observations
    is_open: bool

    @cached_property
    def _spectrum(self) -> ResidualSpectrum:
        return ResidualSpectrum(self.residual, self.matrix, self.observations.edges)

    @property
    def _frame_rate(self) -> float:
        return 1 / self.residual.sampling.exposure

    def _passed_at(self, lines: Lines, frame_rates: Array | int) -> Array:
        """The factor on the variance, so many frame rates above each of the lines."""
        shifts = frame_rates * self._frame_rate
        widths = lines.widths + self.is_open * _OPEN_FRAME_RATE * np.abs(shifts)
        return self.observations.passed(Lines(lines.frequencies + shifts, lines.centres + shifts, widths))

    def _beyond(self, frame_rates: float) -> float:
        """The most that the factor on the variance is on average, from so many frame rates up."""
        return 2 / max(1.0, math.pi * frame_rates * self._frame_rate * self.observations.length) ** 2

    def _of_aliases(self, lines: Lines) -> Array:
        """The factor on the variance of a tone that is held for each frame, summed over all but its own frequency."""
        cycles = lines.frequencies / self._frame_rate
        passed = np.zeros(len(cycles))
        remaining = within_frame(cycles)
        for offset in range(-_ALIASES, _ALIASES + 1):
            frame_rates = offset - np.rint(cycles)
            powers = np.where(frame_rates == 0, 0.0, np.sinc(cycles + frame_rates) ** 2)
            passed += powers * self._passed_at(lines, frame_rates)
            remaining = remaining - powers
        return np.asarray(passed + remaining.clip(0) * self._beyond(_ALIASES + 0.5))

    @cached_property
    def _held(self) -> Array:
        """The factor on the variance, up to half the frame rate, of what changes only from frame to frame."""
        lines = self._spectrum.up_to_nyquist.lines
        own = np.sinc(lines.frequencies / self._frame_rate) ** 2 * self.observations.passed(lines)
        return np.asarray(own + self._of_aliases(lines))

    def _factors(self, tones: Tones) -> list[Array]:
        """On each tone's amplitude, by tone and gain: one for each independent part of its change."""
        cycles = tones.frequencies / self._frame_rate
        rejection = self.residual.sampling.filter.rejection(2 * math.pi * cycles)
        if tones.by_frame:
            return [rejection * np.sqrt(self._held)[:, None]]
        seen = np.sinc(cycles)[:, None]
        at_own_frequency = rejection * seen**2 + within_frame(cycles)[:, None]
        return [
            at_own_frequency * np.sqrt(self.observations.passed(tones.lines))[:, None],
            (1 - rejection) * seen * np.sqrt(self._of_aliases(tones.lines))[:, None],
        ]

    def _of_sawtooth(self) -> float:
        """The factor on its variance."""
        harmonics = np.arange(1, _HARMONICS + 1)
        powers = 6 / (math.pi * harmonics) ** 2
        passed = self._passed_at(Lines.at(np.zeros(_HARMONICS)), harmonics)
        return float(powers @ passed + (1 - powers.sum()) * passed[_HARMONICS // 2 :].mean())

    def _of_ramp(self, own: Errors, sawtooth: Array) -> Errors:
        """Its lag is the same in both images. But the sawtooth has that same shape, so the two beat more strongly."""
        change = sawtooth * self._of_sawtooth()
        light = float(np.vdot(self.matrix, own.covariance))
        return Errors.of_process(own, change, _SAME_SHAPE * np.vdot(self.matrix, change) / light if light > 0 else 0.0)

    def _of_part(self, part: DisturbancePart) -> Errors:
        sampling = self.residual.sampling
        in_rows = Tuning(sampling, self.residual.modes).in_rows
        own = in_modes(part.left(sampling), self.residual.modes.synthesis)
        if isinstance(part, Ramp):
            return self._of_ramp(own, in_rows(part.sawtooth(sampling)))
        tones = self._spectrum.as_tones(part) if isinstance(part, Walk) else part
        assert isinstance(tones, Tones)
        matrix = self._spectrum.modal_matrix
        factors = self._factors(tones)
        change = sum(tones.mean_square(sampling.analysis, each) for each in factors)
        changes = sum(tones.contrasts(sampling.analysis, matrix, each) for each in factors)
        flicker = self.observations.flicker(tones.lines, tones.contrasts_after(sampling, matrix), np.asarray(changes))
        return Errors.of_process(own, in_rows(np.asarray(change)), max(flicker, self._flicker_in_time(tones)))

    def _flicker_in_time(self, tones: Tones) -> float:
        """Of a series that lasts for both observations."""
        if not isinstance(tones, SeriesTones):
            return 0.0
        times, samples = tones.left_in_time(self.residual.sampling)
        if times[-1] < self.observations.apart + self.observations.length:
            return 0.0
        return ObservedSeries(times, self.observations).flicker(samples, self._spectrum.modal_matrix)

    def _of_noise(self) -> Errors:
        spectrum = self._spectrum
        shapes = self.residual.modes.synthesis * np.sqrt(self._held @ spectrum.noise_variances)
        contrasts = spectrum.noise().contrasts
        flicker = self.observations.flicker(spectrum.up_to_nyquist.lines, contrasts, contrasts * self._held)
        return Errors.of_process(self.residual.noise, shapes @ shapes.T, flicker)

    def changes(self) -> Observed:
        """The change between the two images."""
        parts = self.residual.disturbance.parts(self.residual.sampling.exposure, self.observations.edges)
        first, *others = map(self._of_part, parts)
        return Observed(sum(others, first), self._of_noise())
