"""The controllers, and what a loop came to, as plain values. Free of NumPy."""

import math
from dataclasses import dataclass, field

from budget.model.results import ALWAYS_STORED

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
class LoopFigures:
    """The contrasts are means over the whole dark hole, above the floor."""

    loop: str  # its reference
    disturbance: str  # the kind
    exposure_s: float
    gain: float | None = field(metadata=ALWAYS_STORED)  # of an integrator
    photons: float | None = field(metadata=ALWAYS_STORED)  # per second
    uncorrected: float
    noise: float
    term: str | None = None  # this and the next say which of a run's loops it is
    at: str | None = None

    @property
    def sentence(self) -> str:
        gain = "" if self.gain is None else f" and a gain of {self.gain:.3g}"
        return (
            f"With frames of {self.exposure_s:.4g} s{gain}, {self.loop} leaves {self.uncorrected + self.noise:.4g} "
            f"above the floor: {self.uncorrected:.4g} of uncorrected disturbance and {self.noise:.4g} of sensor "
            "noise."
        )


@dataclass(frozen=True, kw_only=True)
class LoopCheck:
    """A residual's contrast against a simulation in time. A loop too slow to settle in one is not judged."""

    term: str
    at: str
    closed_form: float
    frames: int
    realisations: int
    simulated: float | None = field(metadata=ALWAYS_STORED)
    score: float | None = field(metadata=ALWAYS_STORED)  # the difference in standard errors
    agrees: bool | None = field(metadata=ALWAYS_STORED)
