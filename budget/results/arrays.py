"""The arrays that are kept with a run or drawn from it, for its figures and its workbook."""

from dataclasses import dataclass, field

from budget.model.distribution import ContrastDistribution
from budget.model.types import Array


@dataclass(frozen=True)
class RowErrors:
    """One value for each row of the matrix."""

    sigmas_pm: Array
    means_pm: Array
    contrasts: Array  # above the floor


@dataclass(frozen=True)
class Histogram:
    edges: Array
    counts: Array


@dataclass(frozen=True)
class CrossPair:
    """The cross term of two leaves before their factors, and the branch that it belongs to."""

    owner: str
    first: str
    second: str
    unscaled: float


@dataclass(frozen=True, kw_only=True)
class RunArrays:
    distribution: ContrastDistribution | None = None
    rows: RowErrors | None = None  # a validation has none
    histogram: Histogram | None = None  # of a validation's draws
    cross_pairs: list[CrossPair] = field(default_factory=list)
    aberration: Array | None = None  # in pm, where one vector was evaluated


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
