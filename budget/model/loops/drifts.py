"""A loop's discrete filter, and the disturbances that grow without end: random walks and steady ramps.

An integrator adds its gain times the residual that was measured. The other controllers estimate the disturbance
itself, since they know their own past commands: batch takes the newest frame, and a Kalman filter weighs it.

`analysis` takes the rows to a sensor's modes, in which a frame's noise is white. A filter acts on those modes.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, Protocol, TypeAlias

import numpy as np

from budget.model.contrast import Errors
from budget.model.types import Array

_BISECTIONS = 60
_LEAST_GAIN = 1e-20


def _inverse(values: Array) -> Array:
    """A mode with no gain is one that nothing moves."""
    return np.asarray(np.divide(1, values, out=np.zeros(values.shape), where=values > 0))


@dataclass(frozen=True)
class Filter:
    gains: Array  # one for all modes, or one for each
    delay: int  # whole frames, beyond the one that a measurement takes
    integrates: bool = False

    @property
    def fastest_followed(self) -> float:
        """In cycles per frame. Beyond it, the rejection function has notches that only its sampling makes.

        At 5/6 of its first notch a delayed batch controller rejects nothing, so the averaged form joins it smoothly.
        """
        return 0.5 if self.integrates else min(0.5, 5 / 6 / (1 + self.delay))

    def rejection(self, phases: Array) -> Array:
        """From disturbance to residual, by phase and mode. Sensor noise passes through one minus this."""
        turn = -1j * phases[:, None]
        difference = -np.expm1(turn)  # 1 − z⁻¹, accurately at low frequencies
        if self.integrates:
            return np.asarray(difference / (difference + self.gains * np.exp(turn * (1 + self.delay))))
        weighed = self.gains * np.exp(turn)
        return np.asarray((difference - weighed * np.expm1(turn * self.delay)) / (difference + weighed))

    @property
    def of_steps(self) -> Array:
        """The residual's variance, over that of a random walk's step per frame."""
        if not self.integrates:
            return np.asarray(_inverse(self.gains * (2 - self.gains)) + self.delay)
        angle = np.arcsin(self.gains / 2)
        turned = (2 * self.delay + 1) * angle
        return np.asarray((1 + np.sin(turned)) / (2 * np.sin(2 * angle) * np.cos(turned)))

    @property
    def of_noise(self) -> Array:
        """The residual's variance, over that of one frame's noise."""
        return np.asarray(self.gains**2 * self.of_steps if self.integrates else self.gains / (2 - self.gains))

    @property
    def lags(self) -> Array:
        """The frames by which the correction trails a steady ramp."""
        return np.asarray(_inverse(self.gains) + (0 if self.integrates else self.delay))

    @property
    def memories(self) -> Array:
        """The frames in which a transient falls by e."""
        poles = np.abs(1 - self.gains)
        if self.integrates:
            poles = np.abs(np.roots([1, -1, *np.zeros(self.delay)] + np.eye(self.delay + 2)[-1] * self.gains)).max()
        return np.atleast_1d(1 / np.maximum(-np.log(np.clip(poles, 1e-300, 1)), 1e-300))


def kalman_gains(steps: Array) -> Array:
    """In the steady state, for random walks whose step per frame has these variances, in units of a frame's noise."""
    before_correction = (steps + np.sqrt(steps**2 + 4 * steps)) / 2
    return np.asarray(before_correction / (before_correction + 1))


def ramp_gains(steps: Array, delay: int) -> Array:
    """The gains at which that filter leaves least of ramps: the minimum of steps (1/K + delay)² + K / (2 − K)."""
    low = np.full(len(steps), _LEAST_GAIN)
    high = np.ones(len(steps))
    for _ in range(_BISECTIONS):
        gains = np.sqrt(low * high)
        is_high = gains**3 > steps * (1 + delay * gains) * (2 - gains) ** 2
        low = np.where(is_high, low, gains)
        high = np.where(is_high, gains, high)
    return np.where(steps > 0, high, 0.0)


class Frame(NamedTuple):
    """A disturbance during one frame, by realisation and mode."""

    averaged: Array  # as the sensor sees it
    instant: Array  # at the moment when the residual is taken


Frames: TypeAlias = Callable[[int], Frame]  # called with each frame's number in turn


@dataclass(frozen=True)
class Sampling:
    """A loop at work."""

    exposure: float  # seconds
    analysis: Array  # modes by rows
    filter: Filter


class Part(Protocol):
    @property
    def size(self) -> Array:
        """A covariance over the rows, which says where it moves them."""
        ...

    def steps(self, exposure: float) -> Array:
        """The mean square change from one frame to the next, over the rows."""
        ...

    def collapsed(self, matrix: Array) -> "Part":
        """A part of one row, of which a common filter leaves a mean square that is this one's contrast."""
        ...

    def left(self, sampling: Sampling) -> Errors:
        """What the loop leaves of it, over the modes."""
        ...

    def frames(self, sampling: Sampling, matrix: Array, count: int, random: np.random.Generator) -> Frames:
        """Realisations in time. `matrix` is the contrast's, over the modes."""
        ...


def in_modes(errors: Errors, analysis: Array) -> Errors:
    return Errors(analysis @ errors.covariance @ analysis.T, analysis @ errors.mean)


def _one_row(matrix: Array, mean_square: Array) -> Errors:
    return Errors.centred(np.array([[max(float(np.vdot(matrix, mean_square)), 0.0)]]))


def _factor(errors: Errors, analysis: Array) -> Array:
    return analysis @ errors.factor if errors.sigmas.any() else np.zeros((len(analysis), 0))


@dataclass(frozen=True)
class Walk:
    rates: Errors  # pm² per second

    @property
    def size(self) -> Array:
        return self.rates.covariance

    def steps(self, exposure: float) -> Array:
        return self.size * exposure

    def collapsed(self, matrix: Array) -> "Walk":
        return Walk(_one_row(matrix, self.size))

    def left(self, sampling: Sampling) -> Errors:
        """Gains that differ are a Kalman filter's, in whose modes the walk has no cross terms."""
        factors = np.sqrt(sampling.exposure * sampling.filter.of_steps)
        return in_modes(self.rates, sampling.analysis).scaled_rows(factors)

    def frames(self, sampling: Sampling, matrix: Array, count: int, random: np.random.Generator) -> Frames:
        factor = _factor(self.rates, sampling.analysis) * math.sqrt(sampling.exposure)
        place = np.zeros((count, len(factor)))

        def frame(_: int) -> Frame:
            nonlocal place
            place = place + random.standard_normal((count, factor.shape[1])) @ factor.T
            return Frame(place, place)

        return frame


@dataclass(frozen=True)
class Ramp:
    rates: Errors  # pm per second

    @property
    def size(self) -> Array:
        return self.rates.mean_square

    def steps(self, exposure: float) -> Array:
        return self.size * exposure**2

    def collapsed(self, matrix: Array) -> "Ramp":
        return Ramp(_one_row(matrix, self.size))

    def left(self, sampling: Sampling) -> Errors:
        return in_modes(self.rates, sampling.analysis).scaled_rows(sampling.exposure * sampling.filter.lags)

    def frames(self, sampling: Sampling, matrix: Array, count: int, random: np.random.Generator) -> Frames:
        factor = _factor(self.rates, sampling.analysis)
        rates = sampling.analysis @ self.rates.mean + random.standard_normal((count, factor.shape[1])) @ factor.T

        def frame(number: int) -> Frame:
            place = rates * (number * sampling.exposure)
            return Frame(place, place)

        return frame
