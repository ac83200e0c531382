"""One case of a budget over a matrix: tolerances from its allocations, and exact statistics from its estimates."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from budget.analysis.allotting import claim_of, claims_under, combined, power_of
from budget.analysis.computed import Computed
from budget.analysis.constraints import numbering_warnings
from budget.analysis.description import Gauged, Reading, least_margin
from budget.analysis.disturbances import cross_terms, doubtful_groupings
from budget.analysis.flow_down import FlowDown
from budget.analysis.handing_out import gauge_for, hand_out
from budget.analysis.inputs import Inputs
from budget.analysis.metrics.gauge import Gauge
from budget.analysis.terms.leaves import Leaf
from budget.analysis.tree import tree_warnings
from budget.errors import listing
from budget.model.alignment import alignment_warnings
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.tree import ROUND_OFF, TOTAL, margin_of
from budget.model.types import Array
from budget.results.corrections import Correction
from budget.results.outcomes import Term
from budget.specs.budget import BudgetSpec

_NOTABLE_OVERRUN = 0.01


def _label_warnings(spec: BudgetSpec, matrix: PastisMatrix, covariances: Mapping[str, Covariance]) -> list[str]:
    distinct = {covariance.ref: covariance for covariance in covariances.values()}
    warnings = [warning for covariance in distinct.values() for warning in alignment_warnings(covariance, matrix)]
    warnings += [warning for term in spec.terms.values() for warning in numbering_warnings(matrix, term)]
    return list(dict.fromkeys(warnings))


def _uncounted(matrix: PastisMatrix, leaves: Mapping[str, Leaf]) -> Iterator[str]:
    """Warnings about estimates of which some rows fall outside every term that uses them."""
    uncounted: dict[str, Array] = {}
    for part in filter(None, (leaf.source for leaf in leaves.values())):
        uncounted[part.source] = uncounted.get(part.source, part.whole.moving) & ~part.taken
    for source, rows in uncounted.items():
        if rows.any():
            labels = listing((matrix.row_name(matrix.labels[row]) for row in np.flatnonzero(rows)), 4)
            yield f"'{source}' has errors that no term counts: {labels}."


def _linked_tolerance_warnings(spec: BudgetSpec, flow: FlowDown) -> Iterator[str]:
    """Leaves in the scale basis each meet their own allocation, but their cross terms can break their parent's."""
    crosses = cross_terms(flow.regions.matrix.model, flow.scaled)
    for owner in dict.fromkeys(cross.owner for cross in crosses):
        prefix = "" if owner == TOTAL else f"{owner}/"
        own = sum(met.allocation.contrasts.sum() for name, met in flow.met.items() if name.startswith(prefix))
        added = sum(cross.contrast for cross in crosses if f"{cross.owner}/".startswith(prefix))
        if added > ROUND_OFF * own:
            yield (
                f"{owner}: With its terms at their tolerances, cross terms add {added:.4g} to their {own:.4g}, "
                f"against an allocation of {claim_of(spec, flow.allocations[0], owner):.4g}. Leave that much "
                "unallocated, or make them one term."
            )


def _total_at_tolerances(spec: BudgetSpec, flow: FlowDown, region: int, together: float) -> float:
    """With every term at its allocation, where those that have tolerances come to `together`."""
    power = power_of(spec, TOTAL)
    own = combined([met.limits[region] for met in flow.met.values()], power)
    others = max(claims_under(spec, flow.allocations[region], TOTAL) ** power - own**power, 0.0)
    return float((others + max(together, 0.0) ** power) ** (1 / power))


def _overrun_warnings(spec: BudgetSpec, gauge: Gauge, flow: FlowDown) -> Iterator[str]:
    """Where the leaves' tolerances, which each meet their own allocation, do not meet the total's together."""
    if not spec.needs_fields:
        yield from _linked_tolerance_warnings(spec, flow)
        return
    if len(flow.met) < 2:
        return
    readings = gauge.read(flow.errors).tolist()
    totals = np.array([_total_at_tolerances(spec, flow, region, each) for region, each in enumerate(readings)])
    allowed = np.array([each[TOTAL] for each in flow.allocations], dtype=float)
    worst = int(np.argmax(totals / allowed))
    if totals[worst] > allowed[worst] * (1 + _NOTABLE_OVERRUN):
        yield (
            f"With every term at its tolerances, their summed covariances bring the total to {totals[worst]:.4g}"
            f"{gauge.regions.phrase(worst)}, over its allocation of {allowed[worst]:.4g} by "
            f"{totals[worst] / allowed[worst] - 1:.1%}. Leave a share unallocated, or make them one term."
        )


def _corrections(terms: Sequence[Term], flow: FlowDown) -> Iterator[Correction]:
    if any(term.margin != margin_of(term.estimate, term.allocation) for term in terms):
        yield Correction.CONFIDENT_MARGIN
    if any(each.links_terms for each in (*flow.linked, *flow.scaled)):
        yield Correction.SHARED_COVARIANCE
    if any(term.cross_term for term in terms[1:]):
        yield Correction.BRANCH_CROSS_TERMS
    for met in flow.met.values():
        yield from met.plan.corrections(met.allocation)


def _reading(target: float, zone: str | None, terms: list[Term]) -> Reading:
    total = terms[0]
    return Reading(
        target=target,
        estimate=total.estimate,
        estimate_quantile=total.quantile,
        margin=total.margin,
        terms=[replace(term, zone=zone) for term in terms] if zone else terms,
    )


def _binding(readings: Sequence[Reading], gauge: Gauge, flow: FlowDown) -> int:
    """By the total's margin; or before there is an estimate, by what the tolerances use."""
    worst = least_margin(readings)
    return int(np.argmax(gauge.read(flow.errors) / flow.available)) if worst is None else worst


def _with_least_margin(in_zones: Sequence[Term]) -> Term:
    """An excess is kept from whichever zone has the largest."""
    term = min(in_zones, key=lambda each: each.rank)
    excess = max(each.excess or 0.0 for each in in_zones) or None
    return term if excess == term.excess else replace(term, excess=excess)


def _without_distribution(described: Computed, mean: float) -> Computed:
    """The model is still checked, and the PASTIS modes are those of the terms on the matrix."""
    outcome = replace(described.outcome, mean=mean, variance=None, std=None, quantiles={}, probability=None)
    zones = [
        replace(zone, mean=zone.floor + (zone.estimate or 0.0), std=None, quantiles={}, probability=None)
        for zone in described.findings.zones
    ]
    judged = described.findings.judged
    findings = replace(described.findings, judged=judged and replace(judged, zones=zones))
    return replace(described, outcome=outcome, findings=findings, arrays=replace(described.arrays, distribution=None))


def over_matrix(spec: BudgetSpec, inputs: Inputs, leaves: Mapping[str, Leaf]) -> Computed:
    """Each region has the whole tree, and the outcome shows each term in the region of its least margin."""
    gauge = gauge_for(spec, inputs.matrix, inputs.optics, inputs.covariances.get("static"))
    flow = hand_out(spec, gauge, leaves)
    trees = gauge.roll_up(spec, flow)
    readings = [
        _reading(target, gauge.regions.name(region), terms)
        for region, (target, terms) in enumerate(zip(spec.targets, trees.by_region, strict=True))
    ]
    gauged = Gauged(
        gauge=gauge,
        states=trees.states,
        readings=readings,
        binding=_binding(readings, gauge, flow),
        stability=trees.stability,
        extra_quantiles=[spec.confidence],
    )
    described = gauged.described(inputs.optics, trees.distribution)
    if trees.mean_without_distribution is not None:
        described = _without_distribution(described, trees.mean_without_distribution)
    by_region = [reading.terms for reading in readings]
    terms = [_with_least_margin(in_zones) for in_zones in zip(*by_region, strict=True)]
    findings = replace(
        described.findings,
        reserve=spec.reserve,
        confidence=spec.confidence,
        confidence_factor=flow.confidence_factor,
        cross_term=terms[0].cross_term or 0.0 if trees.cross_term is None else trees.cross_term,
        raw_estimates=trees.raw_estimates,
        notes=list(flow.notes()),
    )
    computed = replace(
        described,
        outcome=replace(described.outcome, terms=terms, tolerances=flow.tolerances),
        findings=findings,
        arrays=replace(described.arrays, cross_pairs=trees.cross_pairs),
        leaves=leaves,
        plans={name: met.plan for name, met in flow.met.items()},
        corrections=frozenset(_corrections(terms, flow)),
    )
    warnings = [
        *_label_warnings(spec, inputs.matrix, inputs.covariances),
        *(f"{name}: {warning}" for name, met in flow.met.items() for warning in met.warnings()),
        *tree_warnings(spec, terms, by_region),
        *_uncounted(inputs.matrix, leaves),
        *doubtful_groupings(flow.linked),
        *_overrun_warnings(spec, gauge, flow),
        *trees.warnings,
    ]
    return computed.with_loops(flow.working_loops()).with_warnings_first(warnings)
