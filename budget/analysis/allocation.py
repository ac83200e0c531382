"""The tolerances that meet a target, and the margin of a covariance against it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from budget.analysis.computed import Computed
from budget.analysis.constraints import numbering_warnings
from budget.analysis.description import describe
from budget.analysis.model_check import State, tail_of
from budget.analysis.planning import Plan, plan_for
from budget.errors import listing
from budget.model.alignment import alignment_warnings
from budget.model.allocation import headroom
from budget.model.contrast import Errors
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.tree import margin_of
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.results.corrections import Correction
from budget.results.findings import ESTIMATES, TOLERANCES
from budget.specs.requests import AllocationRequest

if TYPE_CHECKING:
    from budget.specs.loop import Loop


@dataclass(frozen=True)
class Estimate:
    """A covariance on the chosen rows. Its contrasts are above the floor."""

    errors: Errors
    mean: float
    quantile: float | None  # at the rules' confidence
    rows_left_out: Array

    @property
    def judged(self) -> float:
        return self.mean if self.quantile is None else self.quantile

    @property
    def state(self) -> State:
        return State(ESTIMATES, self.errors, tail=tail_of(self.quantile, self.mean))

    def warnings(self, matrix: PastisMatrix) -> Iterator[str]:
        if len(self.rows_left_out):
            labels = listing((matrix.row_name(matrix.labels[row]) for row in self.rows_left_out), 4)
            yield f"The covariance has errors outside the chosen rows, which its margin leaves out: {labels}."


def estimate_of(plan: Plan) -> Estimate | None:
    errors = plan.given_errors()
    if plan.given is None or errors is None:
        return None
    model = plan.matrix.model
    quantile = model.excess_quantile(errors, plan.rules.confidence) if plan.rules.confidence else None
    return Estimate(
        errors, model.excess(errors), quantile, np.setdiff1d(np.flatnonzero(plan.given.moving), plan.chosen)
    )


def _toleranced_eigenmodes(plan: Plan) -> tuple[Array, Array] | None:
    """Where the tolerances are those of all PASTIS modes, the modal view is to number them alike."""
    basis = plan.coordinates.basis
    if plan.rules.basis == "mode" and basis.shapes is not None and len(plan.chosen) == plan.matrix.model.size:
        return basis.sensitivities, basis.shapes
    return None


def compute_allocation(
    matrix: PastisMatrix,
    covariance: Covariance | None,
    request: AllocationRequest,
    optics: Optics | None = None,
    loop: "Loop | None" = None,
) -> Computed:
    """Eq. 26 for modes and Eq. 36 for segments, generalised by the request's rules.

    A covariance is the shape for the kl, scale and shapes bases; for any basis, its margin is reported.
    """
    rules = request.rules
    (target,) = request.judged.by_zone(request.target)
    available = headroom(matrix.model.floor, target)
    plan = plan_for(matrix, rules, covariance, optics, loop)
    allocation = plan.allocate(available)
    states = [State(TOLERANCES, plan.errors(allocation))]
    warnings = [*plan.warnings(allocation, available), *numbering_warnings(matrix, rules)]
    corrections = set(plan.corrections(allocation))

    estimate = estimate_of(plan)
    if covariance and estimate:
        states.append(estimate.state)
        warnings += [*alignment_warnings(covariance, matrix), *estimate.warnings(matrix)]
        if rules.confidence:
            corrections.add(Correction.CONFIDENT_MARGIN)

    quantiles = [rules.confidence, *(request.quantiles or ())]
    described = describe(
        matrix, optics, states, target, quantiles, allocation.known_distribution, _toleranced_eigenmodes(plan)
    )
    outcome = replace(
        described.outcome,
        tolerances=plan.tolerances(allocation, estimate=estimate.errors if estimate else None),
        margin=margin_of(estimate.judged, available) if estimate else None,
    )
    findings = replace(
        described.findings,
        basis=rules.basis,
        scale=allocation.scale,
        estimate=estimate.mean if estimate else None,
        estimate_quantile=estimate.quantile if estimate else None,
        notes=list(plan.notes(allocation)),
    )
    computed = Computed(outcome, findings, described.arrays, states, {"": plan}, frozenset(corrections))
    return computed.with_loops(plan.working_loops(allocation)).with_warnings_first(warnings)
