"""What a run found beyond its headline figures. It is stored, and given to programs, as the run's `details`."""

from dataclasses import dataclass, field
from typing import NamedTuple

from budget.model.metrics import Metric, metric_named
from budget.model.records import ALWAYS_STORED, Comparison
from budget.results.outcomes import Term
from budget.results.validations import Validation


@dataclass(frozen=True, kw_only=True)
class ZoneFigures:
    """Floor, mean, spread and quantiles are of raw contrast. Target, estimate and margin are in the run's metric."""

    name: str
    inner: float
    outer: float
    pixels: int
    floor: float
    mean: float
    std: float | None = field(default=None, metadata=ALWAYS_STORED)
    quantiles: dict[str, float] = field(default_factory=dict)
    stability: float | None = None
    flux_ratio_noise: float | None = None
    target: float | None = field(default=None, metadata=ALWAYS_STORED)
    probability: float | None = field(default=None, metadata=ALWAYS_STORED)
    estimate: float | None = field(default=None, metadata=ALWAYS_STORED)
    estimate_quantile: float | None = None
    margin: float | None = field(default=None, metadata=ALWAYS_STORED)
    binds: bool = False
    terms: list[Term] = field(default_factory=list)  # a budget's, with the root first


@dataclass(frozen=True, kw_only=True)
class SteadyLimit:
    """The most that errors which stay in both images may be, for a stability budget to hold."""

    term: str | None = None  # whose stationary process they are; None for the static errors
    limit: float  # the mean contrast that they add, over the whole dark hole
    estimate: float | None = None
    largest_pm: float  # the RMS of any row, at the limit


@dataclass(frozen=True)
class Objection:
    """Why a figure may be too low, or a requirement not enough. One without a `term` touches all of them."""

    text: str
    term: str | None = None

    def __str__(self) -> str:
        return f"{self.term}: {self.text}" if self.term else self.text


@dataclass(frozen=True, kw_only=True)
class MetricFindings:
    """Of a run that judges stability, or zones, or both."""

    metric: str
    stability: float | None = field(default=None, metadata=ALWAYS_STORED)  # over the whole dark hole
    flux_ratio_noise: float | None = field(default=None, metadata=ALWAYS_STORED)  # of the zone that is judged
    approximate: bool = False
    binding_zone: str | None = field(default=None, metadata=ALWAYS_STORED)
    zones: list[ZoneFigures] = field(default_factory=list)
    observations: str | None = None  # in words
    steady_limits: list[SteadyLimit] | None = None  # of a budget

    @property
    def quantity(self) -> Metric:
        """The metric that `metric` names."""
        return metric_named(self.metric)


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
    def setting(self) -> str:
        gain = "" if self.gain is None else f" and a gain of {self.gain:.3g}"
        return f"frames of {self.exposure_s:.4g} s{gain}"

    @property
    def sentence(self) -> str:
        return (
            f"With {self.setting}, {self.loop} leaves {self.uncorrected + self.noise:.4g} "
            f"above the floor: {self.uncorrected:.4g} of uncorrected disturbance and {self.noise:.4g} of sensor "
            "noise."
        )


@dataclass(frozen=True, kw_only=True)
class Eigenmode:
    """A PASTIS mode (Eq. 18), numbered from the most sensitive, and what the run's errors put into it."""

    mode: int
    eigenvalue: float
    sigma_pm: float
    pupil_rms_pm: float | None = None  # a run of the first rules has none
    contrast: float
    cumulative: float  # with the floor and all modes before it


@dataclass(frozen=True)
class SegmentContribution:
    segment: int
    contrast: float
    name: str | None = None


@dataclass(frozen=True)
class ModeContribution:
    mode: str
    contrast: float


@dataclass(frozen=True)
class Contributions:
    """The contrast above the floor, summed by segment and by local mode."""

    segments: list[SegmentContribution]
    modes: list[ModeContribution]


@dataclass(frozen=True, kw_only=True)
class ModelCheck:
    """A run's own check of the quadratic model. `method` and `agrees` are None where nothing was propagated."""

    method: str | None = field(default=None, metadata=ALWAYS_STORED)
    agrees: bool | None = field(default=None, metadata=ALWAYS_STORED)
    skipped: str | None = field(default=None, metadata=ALWAYS_STORED)  # why a state was not propagated
    doubted: list[str] = field(default_factory=list)  # the states whose amplitudes alone are a worry
    warnings: list[str] = field(default_factory=list)
    estimates: Comparison | None = None
    tolerances: Comparison | None = None
    tail: float = 1.0  # the largest ratio to its mean of a quantile that a margin rests on

    @property
    def model_holds(self) -> bool | None:
        """False where the run warns of its range; None where nothing was propagated, and nothing speaks against it."""
        return False if self.warnings else self.agrees


class RawEstimate(NamedTuple):
    """A leaf's estimate before its factors: the parts that grow with the amplitude, and with its square."""

    linear: float
    quadratic: float | None


@dataclass(frozen=True, kw_only=True)
class Findings:
    """Each kind of run fills its own part; `store.findings` lists which."""

    eigenmodes: list[Eigenmode] = field(default_factory=list)
    model_check: ModelCheck = field(default_factory=ModelCheck)
    notes: list[str] = field(default_factory=list)
    objections: list[Objection] = field(default_factory=list)

    # Of a covariance that was evaluated, or held against an allocation. Both are contrasts above the floor.
    estimate: float | None = None
    estimate_quantile: float | None = None
    contributions: Contributions | None = None

    # Of an allocation.
    basis: str | None = None
    scale: float = 1.0  # of its amplitudes, over those of the covariance or of the allocation for the mean

    # Of a budget.
    reserve: float = 0.0
    confidence: float | None = None
    confidence_factor: float = 1.0  # by which the root's allocation is lowered to meet the confidence
    cross_term: float = 0.0
    ties_allocations: bool = False  # cross terms or a shared loop make one term's allocation matter to another
    raw_estimates: dict[str, RawEstimate] = field(default_factory=dict)

    loops: list[LoopFigures] = field(default_factory=list)  # an allocation's first is at its tolerances
    validation: Validation | None = None
    judged: MetricFindings | None = None  # None for the mean contrast of the whole dark hole

    @property
    def quantity(self) -> Metric:
        """What the run judges."""
        return metric_named(self.judged.metric if self.judged else None)

    @property
    def caveats(self) -> list[str]:
        """What no figure of the run should be shown without."""
        return [f"APPROXIMATE {self.judged.metric}"] if self.judged and self.judged.approximate else []

    @property
    def zones(self) -> list[ZoneFigures]:
        return self.judged.zones if self.judged else []

    @property
    def leading_zone(self) -> ZoneFigures | None:
        """The one that binds; without a target, that of the largest estimate."""
        return leading_zone(self.zones)


def leading_zone(zones: list[ZoneFigures]) -> ZoneFigures | None:
    """The one that binds; without a target, that of the largest estimate."""
    return max(zones, key=lambda zone: (zone.binds, zone.estimate or 0.0), default=None)


def validation_of(findings: Findings) -> Validation:
    """For a run that is known to be a validation."""
    assert findings.validation is not None
    return findings.validation
