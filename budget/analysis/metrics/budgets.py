"""Budgets of stability, or by zone. Each zone has the whole tree, and the run shows each term where it does worst."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from budget.analysis.budget_warnings import estimate_warnings, label_warnings
from budget.analysis.computed import Computed
from budget.analysis.disturbances import Disturbance
from budget.analysis.leaves import Leaf, make_leaves
from budget.analysis.metrics.description import Judged, Standing, describe_judged, worst_standing
from budget.analysis.metrics.gauges import Gauge, Stabilities, StabilityGauge, gauge_for
from budget.analysis.metrics.handing_out import HandedOut, hand_out
from budget.analysis.metrics.stability_tree import WHOLE, StabilityTree, require_quadrature
from budget.analysis.model_check import State
from budget.analysis.rollup import roll_up_contrast, without_distribution
from budget.analysis.tree import excess_warnings
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.tree import TOTAL
from budget.optics.exact import Optics
from budget.results.findings import ESTIMATES, TOLERANCES
from budget.results.outcomes import Term
from budget.specs.budget import BudgetSpec
from budget.specs.loop import Loop


@dataclass(frozen=True, kw_only=True)
class _Trees:
    by_region: list[list[Term]]
    states: list[State]
    disturbances: list[Disturbance]
    stabilities: Stabilities | None = None
    mean_without_distribution: float | None = None  # over the dark hole, where root-sum-squares leave it none
    warnings: Sequence[str] = ()


def _stability_trees(spec: BudgetSpec, gauge: StabilityGauge, leaves: Mapping[str, Leaf], handed: HandedOut) -> _Trees:
    tree = StabilityTree(spec, gauge, leaves)
    first = handed.flows[0]
    by_region = [tree.terms(region, flow.contrasts, first.tolerances) for region, flow in enumerate(handed.flows)]
    whole = tree.terms(WHOLE, first.contrasts, {})[0]
    return _Trees(
        by_region=by_region,
        states=[State(ESTIMATES, tree.errors_under(TOTAL)), State(TOLERANCES, first.errors)],
        disturbances=tree.disturbances,
        stabilities=Stabilities(np.array([terms[0].estimate or 0.0 for terms in by_region]), whole.estimate or 0.0),
    )


def _contrast_trees(
    spec: BudgetSpec, gauge: Gauge, leaves: Mapping[str, Leaf], handed: HandedOut, available: list[float]
) -> _Trees:
    first = handed.flows[0]
    by_region = [
        roll_up_contrast(
            spec, {name: leaf.on(flow.model) for name, leaf in leaves.items()}, flow, first.tolerances, amount
        )
        for flow, amount in zip(handed.flows, available, strict=True)
    ]
    model = gauge.regions.matrix.model
    whole = roll_up_contrast(spec, leaves, replace(first, model=model), {}, available[0])
    estimated, toleranced = whole.states
    return _Trees(
        by_region=[each.terms for each in by_region],
        states=[replace(estimated, tail=max(each.states[0].tail for each in by_region)), toleranced],
        disturbances=whole.disturbances,
        mean_without_distribution=None if whole.distribution else whole.mean(model.floor),
        warnings=whole.warnings,
    )


def _standing(term: Term) -> tuple[float, float, float]:
    """Lower is worse: by margin; without one by the estimate; and without that by the allocation."""
    margin = math.inf if term.margin is None else term.margin
    return margin, -(term.estimate or 0.0), term.allocation or 0.0


def _in_worst_zones(by_zone: Sequence[Sequence[Term]]) -> list[Term]:
    """An excess is kept from whichever zone has the largest."""
    return [
        replace(min(terms, key=_standing), excess=max(term.excess or 0.0 for term in terms) or None)
        for terms in zip(*by_zone, strict=True)
    ]


def _standings(spec: BudgetSpec, gauge: Gauge, trees: _Trees) -> list[Standing]:
    return [
        Standing(
            target=target,
            estimate=terms[0].estimate,
            estimate_quantile=terms[0].quantile,
            margin=terms[0].margin,
            terms=[replace(term, zone=gauge.regions.name(region)) for term in terms],
        )
        for region, (target, terms) in enumerate(zip(spec.targets, trees.by_region, strict=True))
    ]


def _binding(standings: Sequence[Standing], gauge: Gauge, handed: HandedOut, available: list[float]) -> int:
    """By the total's margin; or before there is an estimate, by what the tolerances use."""
    worst = worst_standing(standings)
    return int(np.argmax(gauge.read(handed.flows[0].errors) / available)) if worst is None else worst


def _with_plain_zones(described: Computed) -> Computed:
    judged = described.findings.judged
    assert judged is not None
    zones = [
        replace(zone, mean=zone.floor + (zone.estimate or 0.0), std=None, quantiles={}, probability=None)
        for zone in judged.zones
    ]
    return replace(described, findings=replace(described.findings, judged=replace(judged, zones=zones)))


def judge_budget(
    spec: BudgetSpec,
    matrix: PastisMatrix,
    covariances: Mapping[str, Covariance],
    optics: Optics | None,
    loops: Mapping[str, Loop],
) -> Computed:
    leaves = make_leaves(spec, matrix, covariances, optics, loops)
    if spec.is_stability:
        require_quadrature(spec, leaves)
    gauge = gauge_for(spec, matrix, optics, covariances.get("static"))
    available = (gauge.available(spec.targets) * (1 - spec.reserve)).tolist()
    handed = hand_out(spec, gauge, leaves, available)
    if isinstance(gauge, StabilityGauge):
        trees = _stability_trees(spec, gauge, leaves, handed)
    else:
        trees = _contrast_trees(spec, gauge, leaves, handed, available)
    standings = _standings(spec, gauge, trees)
    judged = Judged(
        gauge=gauge,
        states=trees.states,
        standings=standings,
        binding=_binding(standings, gauge, handed, available),
        stabilities=trees.stabilities,
        extra_quantiles=[spec.confidence],
    )
    described = describe_judged(judged, optics)
    if trees.mean_without_distribution is not None:
        described = _with_plain_zones(without_distribution(described, trees.mean_without_distribution))

    terms = _in_worst_zones([standing.terms for standing in standings])
    flow = handed.flows[0]
    findings = replace(
        described.findings,
        reserve=spec.reserve,
        confidence=spec.confidence,
        confidence_factor=flow.confidence_factor,
        cross_term=terms[0].cross_term or 0.0,
        notes=list(handed.notes()),
    )
    computed = replace(
        described,
        outcome=replace(described.outcome, terms=terms, tolerances=flow.tolerance_list),
        findings=findings,
        plans={name: met.plan for name, met in handed.met.items()},
    )
    shown = [replace(term, excess=None) for term in terms]  # each zone's own excess is warned of below
    warnings = [
        *label_warnings(spec, matrix, covariances),
        *handed.warnings(spec),
        *estimate_warnings(spec, matrix, shown, leaves, trees.disturbances),
        *(warning for standing in standings for warning in excess_warnings(standing.terms, "")),
        *trees.warnings,
    ]
    return computed.with_loops(flow.working_loops(leaves)).with_warnings_first(warnings)
