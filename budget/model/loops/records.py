"""The controllers, and the bands and curves of a loop, as plain values."""

import math
from dataclasses import dataclass, field

from budget.model.records import ALWAYS_STORED
from budget.model.types import Array

BATCH = "batch"
INTEGRATOR = "integrator"
KALMAN = "kalman"


def largest_stable_gain(delay: int) -> float:
    """Of an integrator."""
    return 2 * math.sin(math.pi / (4 * delay + 2))


@dataclass(frozen=True)
class Band:
    """The contrast from `low_hz` up to `high_hz`, which is None for the last band."""

    low_hz: float
    high_hz: float | None = field(metadata=ALWAYS_STORED)
    uncorrected: float
    noise: float


@dataclass(frozen=True, kw_only=True)
class ExposureCurve:
    """The disturbance stays as it is. A gain that is "best" follows the exposure. Times are in seconds."""

    exposures: Array
    uncorrected: Array
    noise: Array
    chosen: float
    best: float  # of those that the loop allows
    shortest: float  # that it allows


@dataclass(frozen=True)
class BeforeAndAfter:
    frequencies: Array
    before: Array
    after: Array


@dataclass(frozen=True, kw_only=True)
class SpectrumCurves:
    """Densities are one-sided, in contrast per Hz."""

    densities: BeforeAndAfter | None
    lines: BeforeAndAfter | None  # in contrast
    ramp: float  # the contrast that is left of one, all at 0 Hz
    noise_frequencies: Array
    noise: Array  # its density
    nyquist: float


@dataclass(frozen=True, kw_only=True)
class LightCurve:
    """One term's rates in one unit. They are NaN where the run could not be met."""

    term: str
    unit: str
    is_magnitude: bool
    lights: Array  # magnitudes, or photons per second
    own_light: float
    tightest: Array
    median: Array
