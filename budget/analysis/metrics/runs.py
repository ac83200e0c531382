"""Evaluations and allocations of stability, or by zone."""

from dataclasses import replace

from budget.analysis.allocation import Estimate, estimate_of
from budget.analysis.computed import Computed
from budget.analysis.constraints import numbering_warnings
from budget.analysis.evaluation import contributions_of
from budget.analysis.metrics.description import Judged, Standing, describe_judged, worst_standing
from budget.analysis.metrics.gauges import Gauge, Stabilities, StabilityGauge, gauge_for
from budget.analysis.metrics.meeting import meet
from budget.analysis.model_check import State, tail_of
from budget.analysis.planning import plan_for
from budget.model.alignment import align, alignment_warnings
from budget.model.contrast import Errors
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.tree import margin_of
from budget.optics.exact import Optics
from budget.results.findings import ESTIMATES, TOLERANCES
from budget.specs.loop import Loop
from budget.specs.requests import AllocationRequest, EvaluationRequest


def _stabilities(gauge: Gauge, errors: Errors) -> Stabilities | None:
    return gauge.stabilities(errors) if isinstance(gauge, StabilityGauge) else None


def _standings(gauge: Gauge, targets: list[float], errors: Errors, confidence: float | None) -> list[Standing]:
    means = gauge.read(errors).tolist()
    quantiles = gauge.read(errors, confidence).tolist() if confidence else [None] * len(means)
    return [
        Standing(
            target=target,
            estimate=mean,
            estimate_quantile=quantile,
            margin=margin_of(mean if quantile is None else quantile, available),
        )
        for target, available, mean, quantile in zip(
            targets, gauge.available(targets).tolist(), means, quantiles, strict=True
        )
    ]


def _alignment_warnings(matrix: PastisMatrix, *covariances: Covariance | None) -> list[str]:
    return [warning for each in covariances if each for warning in alignment_warnings(each, matrix)]


def judge_evaluation(
    matrix: PastisMatrix,
    covariance: Covariance,
    request: EvaluationRequest,
    optics: Optics | None,
    static: Covariance | None,
) -> Computed:
    gauge = gauge_for(request.judged, matrix, optics, static)
    errors = align(covariance, matrix)
    if request.target is None:
        standings = [Standing(estimate=reading) for reading in gauge.read(errors).tolist()]
    else:
        standings = _standings(gauge, request.judged.by_zone(request.target), errors, None)
    binding = worst_standing(standings)
    judged = Judged(
        gauge=gauge,
        states=[State(ESTIMATES, errors)],
        standings=standings,
        binding=binding,
        stabilities=_stabilities(gauge, errors),
        extra_quantiles=request.quantiles or (),
    )
    described = describe_judged(judged, optics)
    estimate = max(each.estimate or 0.0 for each in standings) if binding is None else standings[binding].estimate
    contributions = contributions_of(matrix, matrix.model.contributions(errors))
    findings = replace(described.findings, estimate=estimate, contributions=contributions)
    return replace(described, findings=findings).with_warnings_first(_alignment_warnings(matrix, covariance, static))


def _estimated_state(estimate: Estimate, standings: list[Standing]) -> State:
    tail = max(tail_of(each.estimate_quantile, each.estimate) for each in standings)
    return State(ESTIMATES, estimate.errors, tail=tail)


def judge_allocation(
    matrix: PastisMatrix,
    covariance: Covariance | None,
    request: AllocationRequest,
    optics: Optics | None,
    static: Covariance | None,
    loop: Loop | None,
) -> Computed:
    rules = request.rules
    targets = request.judged.by_zone(request.target)
    gauge = gauge_for(request.judged, matrix, optics, static)
    plan = plan_for(matrix, rules, covariance, optics, loop)
    met = meet(plan, gauge, gauge.available(targets))
    states = [State(TOLERANCES, plan.errors(met.allocation))]
    standings = [Standing(target=target) for target in targets]
    warnings = [*met.warnings(), *numbering_warnings(matrix, rules), *_alignment_warnings(matrix, covariance, static)]
    if estimate := estimate_of(plan):
        standings = _standings(gauge, targets, estimate.errors, rules.confidence)
        states.append(_estimated_state(estimate, standings))
        warnings += estimate.warnings(matrix)

    judged = Judged(
        gauge=gauge,
        states=states,
        standings=standings,
        binding=met.binding,
        stabilities=_stabilities(gauge, states[0].errors),
        extra_quantiles=[rules.confidence, *(request.quantiles or ())],
    )
    described = describe_judged(judged, optics)
    worst = standings[worst_standing(standings) or 0]
    tolerances = plan.tolerances(met.allocation, estimate=estimate.errors if estimate else None)
    findings = replace(
        described.findings,
        basis=rules.basis,
        scale=met.allocation.scale,
        estimate=worst.estimate,
        estimate_quantile=worst.estimate_quantile,
        notes=list(met.notes()),
    )
    outcome = replace(described.outcome, tolerances=tolerances)
    computed = replace(described, outcome=outcome, findings=findings, plans={"": plan})
    return computed.with_loops(plan.working_loops(met.allocation)).with_warnings_first(warnings)
