"""What a run judges, and where: raw contrast or its stability, over the dark hole or by zone. Free of NumPy."""

from dataclasses import dataclass, field

from budget.model.results import ALWAYS_STORED, CONTRAST, Term

STABILITY = "stability"
METRICS = (CONTRAST, STABILITY)
APPROXIMATE = (
    "The stability is APPROXIMATE: this matrix has no fields, so it is √(2 (c0 + tr MA) tr MC + 2 (tr MC)²), which "
    "can be low by a factor of two or more. For the exact one, build the matrix from a design or import its fields."
)


@dataclass(frozen=True)
class Zone:
    """The annulus inner < r ≤ outer of the dark hole, in λ/D."""

    inner: float
    outer: float

    @property
    def name(self) -> str:
        return f"{self.inner:g}-{self.outer:g}"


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
class MetricFindings:
    """Of a run that judges stability, or zones, or both."""

    metric: str
    stability: float | None = field(default=None, metadata=ALWAYS_STORED)  # over the whole dark hole
    flux_ratio_noise: float | None = field(default=None, metadata=ALWAYS_STORED)
    approximate: bool = False
    binding_zone: str | None = field(default=None, metadata=ALWAYS_STORED)
    zones: list[ZoneFigures] = field(default_factory=list)

    @property
    def is_stability(self) -> bool:
        return self.metric == STABILITY


METRIC_KEYS = ("metric", "stability", "flux_ratio_noise", "approximate", "binding_zone", "zones")
