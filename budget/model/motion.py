"""How errors move in time. It is stored with a covariance, so that a rate is never taken for an amplitude."""

import re
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # listing the history loads no NumPy
    from budget.model.types import Array

WALK = "walk"
RAMP = "ramp"
SPECTRUM = "spectrum"
LINES = "lines"
SERIES = "series"
DRIFTS = (WALK, RAMP)
PER_TIME = {WALK: "/sqrt(s)", RAMP: "/s"}  # what follows the unit of amplitude
PER_HOUR = {WALK: 60.0, RAMP: 3600.0}  # the factor from a rate per √s or per second
IN_WORDS = {
    WALK: "a random walk",
    RAMP: "a steady ramp",
    SPECTRUM: "a spectral density",
    LINES: "vibration lines",
    SERIES: "a time series",
}


def per_hour(unit: str) -> str:
    """The `unit` of a rate with the hour in place of the second, such as pm/h for pm/s."""
    return re.sub(r"s(\)?)$", r"h\1", unit)


@dataclass(frozen=True)
class Motion:
    """The covariance beside it is a walk's in unit² per second, a ramp's in (unit per second)², or else the total.

    | Kind     | `axis`  | `values`, by point of the axis and by row                  |
    | spectrum | Hz      | one-sided density, in unit² per Hz                         |
    | lines    | Hz      | RMS amplitude; if `coherent`, signed, and the rows in step |
    | series   | seconds | the samples                                                |

    A spectrum or lines may have one column for many rows. The covariance then gives the pattern in which they move.
    """

    kind: str
    axis: "Array | None" = None  # like `values`, it is loaded only for a loop or for observations
    values: "Array | None" = None
    coherent: bool = False

    @property
    def is_rate(self) -> bool:
        """Whether the covariance beside it is a rate of drift (a random walk or a ramp), and not an amplitude."""
        return self.kind in DRIFTS
