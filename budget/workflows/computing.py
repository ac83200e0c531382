"""Evaluations and allocations as pure functions of their inputs, so that workers and `verify` can repeat them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from budget.formats.budget_spec import Rules
from budget.formats.toml_files import validate
from budget.model.allocation import headroom
from budget.model.contrast import Errors
from budget.model.distribution import ContrastDistribution
from budget.model.labelled import Covariance, PastisMatrix, align
from budget.model.results import Json, Outcome, margin_of
from budget.model.types import Array
from budget.workflows.planning import make_plan

QUANTILES = (0.5, 0.9, 0.99, 0.999, 0.9999)


@dataclass(frozen=True)
class Computed:
    """An outcome, the arrays that its figures need, and the errors whose statistics it gives."""

    outcome: Outcome
    arrays: dict[str, Array] = field(default_factory=dict)
    errors: Errors | None = None
    fixed_contrast: float = 0.0  # from other analyses, on top of the floor
    rounding: float = 0.0  # how far another machine may move the results, relatively


def describe(
    matrix: PastisMatrix,
    errors: Errors,
    target: float | None,
    extra_quantiles: Iterable[float | None] = (),
    fixed_contrast: float = 0.0,
    distribution: ContrastDistribution | None = None,
) -> Computed:
    """Mean, spread, quantiles and the modal view of some errors."""
    model = matrix.model.raised(fixed_contrast)
    distribution = distribution or model.distribution(errors)
    contributions, modal = model.contributions(errors), matrix.model.modal_view(errors)
    cumulative = model.floor + np.cumsum(modal[:, 2])
    keys = ("eigenvalue", "sigma_pm", "contrast", "cumulative")
    eigenmodes = [dict(zip(keys, row, strict=True)) for row in np.column_stack([modal, cumulative]).tolist()]
    outcome = Outcome(
        floor=matrix.model.floor,
        mean=model.floor + float(contributions.sum()),
        variance=distribution.std**2,
        std=distribution.std,
        quantiles={repr(p): distribution.quantile(p) for p in sorted({*QUANTILES, *filter(None, extra_quantiles)})},
        target=target,
        probability=None if target is None else distribution.probability(target),
        details={"eigenmodes": [{"mode": number, **row} for number, row in enumerate(eigenmodes, 1)]},
    )
    arrays = {
        "rows": np.column_stack([errors.sigmas, errors.mean, contributions]),
        "distribution": np.concatenate([[distribution.offset], distribution.weights, distribution.slopes]),
    }
    return Computed(outcome, arrays, errors, fixed_contrast)


def stored_distribution(packed: Array) -> ContrastDistribution:
    """The inverse of the packing in `describe`."""
    return ContrastDistribution(float(packed[0]), *np.split(packed[1:], 2))


def _totals(keys: Sequence[int | str], contrasts: Array, name: str) -> list[Json]:
    totals: dict[int | str, float] = {}
    for key, contrast in zip(keys, contrasts.tolist(), strict=True):
        totals[key] = totals.get(key, 0.0) + contrast
    return [{name: key, "contrast": contrast} for key, contrast in totals.items()]


def compute_evaluation(matrix: PastisMatrix, covariance: Covariance, parameters: Json) -> Computed:
    target = parameters.get("target")
    available = None if target is None else headroom(matrix.model.floor, target)
    computed = describe(matrix, align(covariance, matrix), target, parameters.get("quantiles", ()))
    outcome, by_row = computed.outcome, computed.arrays["rows"][:, 2]
    contributions = {
        "segments": _totals([label.segment for label in matrix.labels], by_row, "segment"),
        "modes": _totals([label.mode for label in matrix.labels], by_row, "mode"),
    }
    estimate = float(by_row.sum())
    details = outcome.details | {"estimate": estimate, "contributions": contributions}
    margin = None if available is None else margin_of(estimate, available)
    return replace(computed, outcome=replace(outcome, details=details, margin=margin))


def rules_in(parameters: Json) -> Rules:
    return validate(Rules, {key: value for key, value in parameters.items() if key in Rules.model_fields})


def compute_allocation(matrix: PastisMatrix, covariance: Covariance | None, parameters: Json) -> Computed:
    """A covariance is the shape for the kl and scale bases; for any basis, its margin is reported."""
    rules, target = rules_in(parameters), parameters["target"]
    available, shape = headroom(matrix.model.floor, target), align(covariance, matrix) if covariance else None
    plan = make_plan(matrix, rules, shape)
    allocation = plan.allocate(available)
    quantiles = [rules.confidence, *parameters.get("quantiles", ())]
    computed = describe(matrix, plan.errors(allocation), target, quantiles, distribution=allocation.known_distribution)
    estimate = None if shape is None else matrix.model.part(plan.chosen).excess(shape.part(plan.chosen))
    warnings = plan.warnings(allocation, available)
    if rules.basis == "kl" and shape is not None and shape.mean.any():
        warnings.append("The kl basis allocates the covariance's spread; its mean is left out.")
    outcome = replace(
        computed.outcome,
        tolerances=plan.tolerances(allocation),
        margin=margin_of(estimate, available),
        details=computed.outcome.details | {"basis": rules.basis, "scale": allocation.scale, "estimate": estimate},
        warnings=warnings,
    )
    return replace(computed, outcome=outcome, rounding=plan.basis.rounding)
