"""What a validation found, whichever rules made it, and the same as the lines of a table."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from budget.model.records import ALWAYS_STORED, Comparison, HockeyPoint, Samples

QUADRATIC = "quadratic"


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


@dataclass(frozen=True, kw_only=True)
class OpticsCheck:
    """The quadratic model against exact optics."""

    model: str
    draws: int
    agrees: bool
    draw_by_draw: Comparison
    mean: Comparison


@dataclass(frozen=True, kw_only=True)
class StateCheck:
    """All that was checked with the telescope at its estimates, or at its tolerances."""

    at: str
    mean: float
    std: float
    statistics: Samples  # by the quadratic model
    empirical: Samples  # the same draws by the exact form for pistons, where there is one
    optics: OpticsCheck | None
    e2e: Samples | None
    agrees: bool


@dataclass(frozen=True, kw_only=True)
class PairCheck:
    """A zone's stability, or its contrast above the floor, against pairs of images before and after the change."""

    at: str
    zone: str | None = field(metadata=ALWAYS_STORED)
    closed_form: float
    draws: int
    sampled: float  # from the first-order fields
    score: float  # its difference from the closed form, in standard errors
    optics: Comparison | None = None  # pairs of exact propagations
    e2e: Comparison | None = None  # pairs through plain HCIPy
    agrees: bool


@dataclass(frozen=True, kw_only=True)
class Validation:
    """`empirical`, `optics` and `e2e` repeat those of the first check. A run of the first rules has no `checks`."""

    model: str
    agrees: bool
    empirical: Samples
    optics: OpticsCheck | None = field(default=None, metadata=ALWAYS_STORED)
    e2e: Samples | None
    checks: list[StateCheck] = field(default_factory=list)
    hockey_stick: list[HockeyPoint] = field(default_factory=list)
    departure_pm: float | None = field(default=None, metadata=ALWAYS_STORED)  # where the models are 1 % apart
    pairs: list[PairCheck] | None = None  # of a run that judges stability or zones
    simulations: list[LoopCheck] | None = None  # of the loops behind it


@dataclass(frozen=True)
class ValidationLine:
    """One set of draws. It is judged by its scores, or where it has a `difference`, by that."""

    draws: int
    mean: float
    std: float | None
    mean_score: float | None
    std_score: float | None
    agrees: bool
    model: str
    probability: float | None = None
    largest_departure: float | None = None
    at: str | None = None
    difference: float | None = None  # from the quadratic model, over the contrast above the floor

    @property
    def departure(self) -> str:
        if self.difference is None:
            return f"{self.mean_score:+.1f}, {self.std_score:+.1f} SE"
        return f"{100 * self.difference:.2g} %" if self.difference < 0.1 else f"{100 * self.difference:,.0f} %"


def _line_of_samples(samples: Samples, at: str | None = None) -> ValidationLine:
    return ValidationLine(
        draws=samples.draws,
        mean=samples.mean,
        std=samples.std,
        mean_score=samples.mean_score,
        std_score=samples.std_score,
        agrees=samples.agrees,
        model=samples.model or QUADRATIC,
        probability=samples.probability,
        largest_departure=samples.largest_departure,
        at=at,
        difference=samples.draw_by_draw.relative_difference if samples.draw_by_draw else None,
    )


def _line_of_optics(optics: OpticsCheck, check: StateCheck) -> ValidationLine:
    return ValidationLine(
        draws=optics.draws,
        mean=check.mean + optics.mean.difference,
        std=None,
        mean_score=None,
        std_score=None,
        agrees=optics.agrees,
        model=optics.model,
        at=check.at,
        difference=max(optics.draw_by_draw.relative_difference, optics.mean.relative_difference),
    )


def validation_lines(validation: Validation) -> Iterator[ValidationLine]:
    if not validation.checks:
        yield from (_line_of_samples(samples) for samples in (validation.empirical, validation.e2e) if samples)
    for check in validation.checks:
        yield _line_of_samples(replace(check.statistics, probability=check.empirical.probability), check.at)
        if check.optics:
            yield _line_of_optics(check.optics, check)
        if check.e2e:
            yield _line_of_samples(check.e2e, check.at)
