"""A loop's discrete filter, mode by mode. z⁻¹ is one frame's delay, and a phase is in radians per frame.

An integrator adds its gain times the residual that was measured. The other controllers estimate the disturbance
itself, since they know their own past commands: batch takes the newest frame, and a Kalman filter weighs it.
"""

from dataclasses import dataclass

import numpy as np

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
