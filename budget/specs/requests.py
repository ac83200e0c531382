"""What a run is asked to compute. Each is stored with its run, as the run's `parameters`."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from budget.model.records import Provenance
from budget.specs import units
from budget.specs.metrics import MetricSpec, Numbers, parse_targets
from budget.specs.rules import Rules


@dataclass(frozen=True, kw_only=True)
class EvaluationRequest:
    target: float | list[float] | None = None  # a list has one for each zone
    judged: MetricSpec = field(default_factory=MetricSpec)
    quantiles: list[float] | None = None  # beside the usual ones
    aberration: Provenance | None = None  # the file, where one vector is evaluated in place of a covariance


@dataclass(frozen=True, kw_only=True)
class AllocationRequest:
    rules: Rules
    target: float | list[float]
    judged: MetricSpec = field(default_factory=MetricSpec)
    quantiles: list[float] | None = None


@dataclass(frozen=True, kw_only=True)
class BudgetRequest:
    """All else that a budget's run needs is in the budget's own version."""

    confidence: float | None = None
    case: str | None = None


@dataclass(frozen=True, kw_only=True)
class ValidationRequest:
    draws: int
    e2e: int  # further draws through plain HCIPy
    quadratic: bool  # whether to leave the optics out


Request: TypeAlias = EvaluationRequest | AllocationRequest | BudgetRequest | ValidationRequest


def parse_target(target: Numbers | None) -> float | list[float] | None:
    return None if target is None else parse_targets(target)


def parse_quantiles(quantiles: Sequence[float | str]) -> list[float] | None:
    return [units.probability(each, "quantile") for each in quantiles] or None


def confidence_of(request: Request) -> float | None:
    if isinstance(request, AllocationRequest):
        return request.rules.confidence
    return request.confidence if isinstance(request, BudgetRequest) else None
