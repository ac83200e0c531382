"""Evaluations and allocations as pure functions of their inputs, so that workers and `verify` can repeat them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from budget.analysis.constraints import numbering_warnings
from budget.analysis.model_check import ESTIMATES, TOLERANCES, State, check_model, tail_of
from budget.analysis.planning import Plan, make_plan
from budget.analysis.pupil import pupil_rms
from budget.errors import listing
from budget.formats.toml_files import validate
from budget.model.alignment import align, alignment_warnings
from budget.model.allocation import headroom
from budget.model.corrections import Correction
from budget.model.distribution import ContrastDistribution
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.results import Json, Outcome, margin_of
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.specs.budget import Rules

QUANTILES = (0.5, 0.9, 0.99, 0.999, 0.9999)


@dataclass(frozen=True)
class Computed:
    """An outcome and the arrays that its figures need. The outcome's statistics are those of the first state."""

    outcome: Outcome
    arrays: dict[str, Array] = field(default_factory=dict)
    states: list[State] = field(default_factory=list)
    plans: dict[str, Plan] = field(default_factory=dict)  # by term
    corrections: frozenset[Correction] = frozenset()

    @property
    def rounding(self) -> float:
        """How far another machine may move the results, relatively."""
        return max((plan.coordinates.basis.rounding for plan in self.plans.values()), default=0.0)


def _eigenmode_rows(
    matrix: PastisMatrix, optics: Optics | None, state: State, eigenmodes: tuple[Array, Array] | None
) -> list[Json]:
    eigenvalues, modes = eigenmodes or matrix.model.eigenmodes
    view = matrix.model.modal_view(state.errors, eigenvalues, modes)
    columns = {
        "mode": np.arange(1, len(eigenvalues) + 1),
        "eigenvalue": eigenvalues,
        "sigma_pm": view.sigmas,
        "pupil_rms_pm": view.sigmas * pupil_rms(matrix, optics, modes),
        "contrast": view.contrasts,
        "cumulative": matrix.model.floor + state.fixed_contrast + np.cumsum(view.contrasts),
    }
    rows = zip(*(column.tolist() for column in columns.values()), strict=True)
    return [dict(zip(columns, row, strict=True)) for row in rows]


def describe(
    matrix: PastisMatrix,
    optics: Optics | None,
    states: list[State],
    target: float | None,
    extra_quantiles: Iterable[float | None] = (),
    distribution: ContrastDistribution | None = None,
    eigenmodes: tuple[Array, Array] | None = None,
) -> Computed:
    """Mean, spread, quantiles and the modal view of the first state, and the check of the model at every state."""
    errors = states[0].errors
    model = matrix.model.raised(states[0].fixed_contrast)
    distribution = distribution or model.distribution(errors)
    contributions = model.contributions(errors)
    check = check_model(matrix, optics, states)
    outcome = Outcome(
        floor=matrix.model.floor,
        mean=model.floor + float(contributions.sum()),
        variance=distribution.std**2,
        std=distribution.std,
        quantiles={repr(p): distribution.quantile(p) for p in sorted({*QUANTILES, *filter(None, extra_quantiles)})},
        target=target,
        probability=None if target is None else distribution.probability(target),
        details={
            "eigenmodes": _eigenmode_rows(matrix, optics, states[0], eigenmodes),
            "model_check": check.as_json() | {"tail": states[0].tail},
        },
        warnings=check.warnings,
    )
    arrays = {
        "rows": np.column_stack([errors.sigmas, errors.mean, contributions]),
        "distribution": packed_distribution(distribution),
    }
    return Computed(outcome, arrays, states)


def packed_distribution(distribution: ContrastDistribution) -> Array:
    return np.concatenate([[distribution.offset], distribution.weights, distribution.slopes])


def stored_distribution(packed: Array) -> ContrastDistribution:
    return ContrastDistribution(float(packed[0]), *np.split(packed[1:], 2))


def _totals(keys: Sequence[int | str], contrasts: Array, name: str) -> list[Json]:
    totals: dict[int | str, float] = {}
    for key, contrast in zip(keys, contrasts.tolist(), strict=True):
        totals[key] = totals.get(key, 0.0) + contrast
    return [{name: key, "contrast": contrast} for key, contrast in totals.items()]


def compute_evaluation(
    matrix: PastisMatrix, covariance: Covariance, parameters: Json, optics: Optics | None = None
) -> Computed:
    target = parameters.get("target")
    available = None if target is None else headroom(matrix.model.floor, target)
    errors = align(covariance, matrix)
    computed = describe(matrix, optics, [State(ESTIMATES, errors)], target, parameters.get("quantiles", ()))
    by_row = matrix.model.contributions(errors)
    contributions = {
        "segments": _totals([label.segment for label in matrix.labels], by_row, "segment"),
        "modes": _totals([label.mode for label in matrix.labels], by_row, "mode"),
    }
    for total in contributions["segments"] if matrix.segment_names else ():
        total["name"] = matrix.segment_name(total["segment"])
    estimate = float(by_row.sum())
    details = computed.outcome.details | {"estimate": estimate, "contributions": contributions}
    margin = None if available is None else margin_of(estimate, available)
    warnings = [*alignment_warnings(covariance, matrix), *computed.outcome.warnings]
    return replace(computed, outcome=replace(computed.outcome, details=details, margin=margin, warnings=warnings))


def rules_in(parameters: Json) -> Rules:
    return validate(Rules, {key: value for key, value in parameters.items() if key in Rules.model_fields})


def compute_allocation(
    matrix: PastisMatrix, covariance: Covariance | None, parameters: Json, optics: Optics | None = None
) -> Computed:
    """A covariance is the shape for the kl, scale and shapes bases; for any basis, its margin is reported."""
    rules = rules_in(parameters)
    available = headroom(matrix.model.floor, parameters["target"])
    plan = make_plan(matrix, rules, covariance, optics)
    allocation = plan.allocate(available)
    states = [State(TOLERANCES, plan.errors(allocation))]
    warnings = [*plan.warnings(allocation, available), *numbering_warnings(matrix, rules)]
    warnings += alignment_warnings(covariance, matrix) if covariance else []
    corrections = set(plan.corrections(allocation))

    estimate = quantile = None
    if plan.given is not None:
        estimated = plan.given.part(plan.chosen).placed(plan.chosen, matrix.model.size)
        estimate = matrix.model.excess(estimated)
        if rules.confidence:
            quantile = matrix.model.excess_quantile(estimated, rules.confidence)
            corrections.add(Correction.CONFIDENT_MARGIN)
        states.append(State(ESTIMATES, estimated, tail=tail_of(quantile, estimate)))
        if len(left_out := np.flatnonzero(plan.given.moving & ~estimated.moving)):
            labels = listing((matrix.row_name(matrix.labels[row]) for row in left_out), 4)
            warnings.append(
                f"The covariance has errors outside the chosen rows, which its margin leaves out: {labels}."
            )

    eigenmodes = None
    basis = plan.coordinates.basis
    if rules.basis == "mode" and basis.shapes is not None and len(plan.chosen) == matrix.model.size:
        eigenmodes = basis.sensitivities, basis.shapes  # so that the modal view numbers them as the tolerances do
    quantiles = [rules.confidence, *parameters.get("quantiles", ())]
    computed = describe(
        matrix, optics, states, parameters["target"], quantiles, allocation.known_distribution, eigenmodes
    )
    details = {
        "basis": rules.basis,
        "scale": allocation.scale,
        "estimate": estimate,
        "estimate_quantile": quantile,
        "notes": list(plan.notes(allocation)),
    }
    outcome = replace(
        computed.outcome,
        tolerances=plan.tolerances(allocation),
        margin=margin_of(estimate if quantile is None else quantile, available),
        details=computed.outcome.details | details,
        warnings=[*warnings, *computed.outcome.warnings],
    )
    return replace(computed, outcome=outcome, plans={"": plan}, corrections=frozenset(corrections))
