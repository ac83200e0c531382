"""How a loop acts on a disturbance from frame to frame, and what it leaves of random walks and steady ramps.

A `Filter` is the controller's response. An integrator adds its gain times the residual that was measured. The other
controllers estimate the disturbance itself, since they know their own past commands: batch takes the newest frame, and
a Kalman filter weighs it.

The sensor averages over a frame, and a correction holds for one. So the residual has a part that no loop can reach: the
motion within the frame.

The filter acts on the sensor's modes, in which a frame's noise is white. Anything that can say what a filter leaves of
it is a `DisturbancePart`: `Walk` and `Ramp` here, which grow without end, and vibration in `tones`.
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
    """1 / `values`, with 0 where they are 0: a mode with no gain is one that nothing moves."""
    return np.asarray(np.divide(1, values, out=np.zeros(values.shape), where=values > 0))


@dataclass(frozen=True)
class Filter:
    """A controller's response from frame to frame. Its properties have one entry for each of the `gains`.

    It is an integrator if it `integrates`. Otherwise it estimates the disturbance, and a gain is the newest frame's
    weight.
    """

    gains: Array  # one for all modes, or one for each
    delay: int  # whole frames, beyond the one that a measurement takes
    integrates: bool = False

    @property
    def fastest_followed(self) -> float:
        """The highest frequency at which `rejection` describes the loop, in cycles per frame; one for all gains.

        Beyond it, the rejection function has notches that only its sampling makes. At 5/6 of its first notch a delayed
        batch controller rejects nothing, so the averaged form joins it smoothly.
        """
        return 0.5 if self.integrates else min(0.5, 5 / 6 / (1 + self.delay))

    def rejection(self, phases: Array) -> Array:
        """The complex transfer function from disturbance to residual, with shape (phases, gains).

        `phases` are frequencies in radians per frame. Sensor noise passes through one minus this.
        """
        turn = -1j * phases[:, None]
        difference = -np.expm1(turn)  # 1 − z⁻¹, accurately at low frequencies
        if self.integrates:
            return np.asarray(difference / (difference + self.gains * np.exp(turn * (1 + self.delay))))
        weighed = self.gains * np.exp(turn)
        return np.asarray((difference - weighed * np.expm1(turn * self.delay)) / (difference + weighed))

    @property
    def of_steps(self) -> Array:
        """The variance that is left of a random walk, over the variance of its step in one frame."""
        if not self.integrates:
            return np.asarray(_inverse(self.gains * (2 - self.gains)) + self.delay)
        angle = np.arcsin(self.gains / 2)
        turned = (2 * self.delay + 1) * angle
        return np.asarray((1 + np.sin(turned)) / (2 * np.sin(2 * angle) * np.cos(turned)))

    @property
    def of_noise(self) -> Array:
        """The variance that sensor noise puts into the residual, over the variance of one frame's noise."""
        return np.asarray(self.gains**2 * self.of_steps if self.integrates else self.gains / (2 - self.gains))

    @property
    def _remembered(self) -> Array:
        """Σ ((1 − Kᵢ)(1 − Kⱼ))ⁿ over all frames n, for each pair of an estimating filter's gains."""
        return _inverse(self.gains + self.gains[:, None] - np.outer(self.gains, self.gains))

    @property
    def of_steps_by_pair(self) -> Array:
        """The factor `of_steps` for the covariance of any two modes, with shape (gains, gains)."""
        return self.of_steps[:, None] if self.integrates else self._remembered + self.delay

    @property
    def of_noise_by_pair(self) -> Array:
        """The factor `of_noise` for the covariance of any two modes, with shape (gains, gains)."""
        return self.of_noise[:, None] if self.integrates else self._remembered * np.outer(self.gains, self.gains)

    @property
    def lags(self) -> Array:
        """The time, in frames, by which the correction trails a steady ramp, on average over a frame."""
        return np.asarray(_inverse(self.gains) + (0 if self.integrates else self.delay))

    @property
    def memories(self) -> Array:
        """The time, in frames, in which a transient falls by a factor of e."""
        poles = np.abs(1 - self.gains)
        if self.integrates:
            poles = np.abs(np.roots([1, -1, *np.zeros(self.delay)] + np.eye(self.delay + 2)[-1] * self.gains)).max()
        return np.atleast_1d(1 / np.maximum(-np.log(np.clip(poles, 1e-300, 1)), 1e-300))


def best_gains(walks: Array, ramps: Array, delay: int) -> Array:
    """The gain K for each mode, from 0 to 1, at which an estimating filter leaves least of random walks and ramps.

    It minimises `walks` / (K (2 − K)) + `ramps` (1/K + `delay`)² + K / (2 − K). The first two are each mode's mean
    square change in one frame, over the variance of one frame's noise. Without ramps, it is a Kalman filter's gain.
    """
    if not ramps.any():
        before_correction = (walks + np.sqrt(walks**2 + 4 * walks)) / 2
        return np.asarray(before_correction / (before_correction + 1))
    low = np.full(len(walks), _LEAST_GAIN)
    high = np.ones(len(walks))
    for _ in range(_BISECTIONS):
        gains = np.sqrt(low * high)
        is_high = gains**3 > walks * gains * (1 - gains) + ramps * (1 + delay * gains) * (2 - gains) ** 2
        low = np.where(is_high, low, gains)
        high = np.where(is_high, gains, high)
    return np.where(walks + ramps > 0, high, 0.0)


class FrameSample(NamedTuple):
    """A simulated disturbance during one frame, in two arrays of shape (realisations, modes)."""

    averaged: Array  # as the sensor sees it
    instant: Array  # at the moment when the residual is taken


Frames: TypeAlias = Callable[[int], FrameSample]  # called with each frame's number in turn


@dataclass(frozen=True)
class Sampling:
    """A loop at one setting: its frame time, the map from rows in pm to the sensor's modes, and its filter."""

    exposure: float  # seconds
    analysis: Array  # with shape (modes, rows)
    filter: Filter
    forgone: float = 0.0  # the part of the walks' surplus that is not counted; see `Walk.surplus`


class DisturbancePart(Protocol):
    """One independent part of a disturbance, such as a drift or a set of vibration lines."""

    @property
    def size(self) -> Array:
        """Its mean square, or a drift's mean square rate, of shape (rows, rows). It says which shapes move."""
        ...

    def steps(self, exposure: float) -> Array:
        """Its mean square change in pm² over one frame of `exposure` seconds, with shape (rows, rows)."""
        ...

    def collapsed(self, matrix: Array) -> "DisturbancePart":
        """A part of a single row whose mean square is this one's contrast, under any filter common to all modes.

        `matrix` is the PASTIS matrix per pm², of shape (rows, rows).
        """
        ...

    def left(self, sampling: Sampling) -> Errors:
        """What the loop leaves of it at this `sampling`, without the sensor's noise, as errors over the modes."""
        ...

    def frames(self, sampling: Sampling, matrix: Array, count: int, random: np.random.Generator) -> Frames:
        """`count` random realisations of it in time, as a function of the frame's number.

        `matrix` is the PASTIS matrix over the modes, of shape (modes, modes).
        `sampling` gives the modes and the length of a frame, and `random` the random numbers.
        """
        ...


def in_modes(errors: Errors, analysis: Array) -> Errors:
    """`errors` after the linear map `analysis`, of shape (new, old), such as that from rows to a sensor's modes."""
    return Errors(analysis @ errors.covariance @ analysis.T, analysis @ errors.mean)


def _one_row(matrix: Array, mean_square: Array) -> Errors:
    return Errors.centred(np.array([[max(float(np.vdot(matrix, mean_square)), 0.0)]]))


def _factor(errors: Errors, analysis: Array) -> Array:
    return analysis @ errors.factor if errors.sigmas.any() else np.zeros((len(analysis), 0))


@dataclass(frozen=True)
class Walk:
    """A random walk, whose covariance grows by that of its `rates` in every second."""

    rates: Errors  # pm² per second

    @property
    def size(self) -> Array:
        """The growth of its covariance in pm² per second, with shape (rows, rows)."""
        return self.rates.covariance

    def steps(self, exposure: float) -> Array:
        """The covariance in pm² of its step in `exposure` seconds, with shape (rows, rows)."""
        return self.size * exposure

    def collapsed(self, matrix: Array) -> "Walk":
        """A walk of one row whose variance grows as this one's contrast does under `matrix`, which is per pm²."""
        return Walk(_one_row(matrix, self.size))

    def _step(self, sampling: Sampling) -> Array:
        return np.asarray(sampling.analysis @ self.steps(sampling.exposure) @ sampling.analysis.T)

    def surplus(self, sampling: Sampling) -> Array:
        """The covariance, over the modes, by which the usual formula exceeds the residual at this `sampling`.

        That formula takes the moment before a correction, and a sensor that does not average. It is the published one,
        so it is kept, but the sawtooth of any ramps on the same loop is paid from this surplus first.
        """
        return np.asarray(self._step(sampling) * sampling.filter.of_noise_by_pair / 6)

    def left(self, sampling: Sampling) -> Errors:
        """The covariance that the loop leaves of it at this `sampling`, over the modes."""
        left = self._step(sampling) * sampling.filter.of_steps_by_pair
        return Errors.centred(left - sampling.forgone * self.surplus(sampling) if sampling.forgone else left)

    def frames(self, sampling: Sampling, matrix: Array, count: int, random: np.random.Generator) -> Frames:
        """`count` random walks over the modes, from zero. Each call of the result takes one step.

        `sampling`, `matrix` and `random` are as for any `DisturbancePart`.
        As many of them as forgo the surplus move within a frame too. The others are read at its end.
        """
        factor = _factor(self.rates, sampling.analysis) * math.sqrt(sampling.exposure)
        place = np.zeros((count, len(factor)))
        is_averaged = (np.arange(count) < sampling.forgone * count)[:, None]

        def step() -> Array:
            return np.asarray(random.standard_normal((count, factor.shape[1])) @ factor.T)

        def frame(_: int) -> FrameSample:
            nonlocal place
            whole_step = step()
            place = place + whole_step
            if not sampling.forgone:
                return FrameSample(place, place)
            averaged = place + is_averaged * (step() / math.sqrt(12) - whole_step / 2)
            return FrameSample(averaged, averaged + is_averaged * step() / math.sqrt(6))

        return frame


@dataclass(frozen=True)
class Ramp:
    """A steady drift, whose `rates` are drawn once from a Gaussian distribution and then stay."""

    rates: Errors  # pm per second

    @property
    def size(self) -> Array:
        """The mean square of its rates in (pm/s)², with shape (rows, rows)."""
        return self.rates.mean_square

    def steps(self, exposure: float) -> Array:
        """Its mean square change in pm² in `exposure` seconds, with shape (rows, rows)."""
        return self.size * exposure**2

    def collapsed(self, matrix: Array) -> "Ramp":
        """A ramp of one row whose mean square is this one's contrast under `matrix`, which is per pm²."""
        return Ramp(_one_row(matrix, self.size))

    def sawtooth(self, sampling: Sampling) -> Array:
        """The covariance, over the modes, of its motion within a frame of this `sampling`."""
        return np.asarray(sampling.analysis @ self.steps(sampling.exposure) @ sampling.analysis.T / 12)

    def left(self, sampling: Sampling) -> Errors:
        """The errors over the modes that are left at this `sampling`: each rate times the lag, and the sawtooth."""
        trailing = in_modes(self.rates, sampling.analysis).scaled_rows(sampling.exposure * sampling.filter.lags)
        return trailing + Errors.centred(self.sawtooth(sampling))

    def frames(self, sampling: Sampling, matrix: Array, count: int, random: np.random.Generator) -> Frames:
        """`count` ramps over the modes, with random rates, as a function of the frame's number. They start at zero.

        `sampling`, `matrix` and `random` are as in `DisturbancePart.frames`.
        """
        factor = _factor(self.rates, sampling.analysis)
        rates = sampling.analysis @ self.rates.mean + random.standard_normal((count, factor.shape[1])) @ factor.T
        moments = random.uniform(-0.5, 0.5, (count, 1))

        def frame(number: int) -> FrameSample:
            return FrameSample(rates * number * sampling.exposure, rates * (number + moments) * sampling.exposure)

        return frame
