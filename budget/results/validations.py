"""What a validation found, whichever rules made it, and the same as the lines of a table."""

from collections.abc import Iterator, Sequence
from dataclasses import astuple, dataclass, field, replace

from budget.model.records import ALWAYS_STORED, ESTIMATES, Comparison, HockeyPoint, Samples

QUADRATIC = "quadratic"
_NOISE_OF_DRAWS = 0.01  # a smaller relative difference from exact optics counts as none
_FEW_DRAWS = 4  # the factor by which an RMS from them may be low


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

    @property
    def has_exact_optics(self) -> bool:
        """Whether it held the model against exact optics, in the metric that the run judges."""
        checks = self.checks if self.pairs is None else self.pairs
        return any(check.optics or check.e2e for check in checks)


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


@dataclass(frozen=True)
class Doubt:
    """What exact optics add to a budget's estimates, where they contradict the model."""

    to_the_mean: float = 0.0
    at_most: float = 0.0  # leaving out the draws that they lower; infinite where nothing is known
    within_limits: float = 0.0  # what they add although they agree with it, which a thin margin must still cover


def _doubt_from(difference: float, scatter: float) -> Doubt:
    return Doubt(max(difference, 0.0), max((scatter + difference) / 2, difference, 0.0))


def _agreeing(comparison: Comparison) -> Doubt:
    is_notable = comparison.difference > _NOISE_OF_DRAWS * abs(comparison.model_excess)
    return Doubt(within_limits=comparison.difference if is_notable else 0.0)


def doubt_of(comparison: Comparison) -> Doubt:
    """What the model leaves out of a stability grows so steeply with amplitude that a few draws fall short of it."""
    if comparison.agrees:
        return _agreeing(comparison)
    doubt = _doubt_from(comparison.difference, comparison.scatter)
    return replace(doubt, at_most=max(doubt.at_most, _FEW_DRAWS * comparison.scatter)) if comparison.is_rms else doubt


def _doubt_from_pairs(checks: Sequence[PairCheck]) -> Doubt | None:
    comparisons = [each for check in checks if check.at == ESTIMATES for each in (check.optics, check.e2e) if each]
    if not comparisons:
        return None
    doubts = [doubt_of(each) for each in comparisons]
    return Doubt(*map(max, zip(*map(astuple, doubts), strict=True)))


def validated_doubt(validation: Validation) -> Doubt | None:
    """None if the validation held no optics against the estimates."""
    if validation.pairs is not None:
        return _doubt_from_pairs(validation.pairs)
    check = next((each for each in validation.checks if each.at == ESTIMATES), None)
    if check is None:
        return None
    if check.optics:
        means = check.optics.mean
        draws = check.optics.draw_by_draw
    elif check.e2e and check.e2e.draw_by_draw:
        draws = check.e2e.draw_by_draw
        means = draws
    else:
        return None
    if all(each.agrees for each in (check.optics, check.e2e) if each):
        return _agreeing(means)
    return _doubt_from(means.difference, max(means.scatter, draws.scatter))
