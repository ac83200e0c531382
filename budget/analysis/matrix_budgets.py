"""One case of a budget over a matrix: tolerances from its allocations, and exact statistics from its estimates."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from budget.analysis.allotting import claims_under, power_of
from budget.analysis.computed import Computed
from budget.analysis.constraints import numbering_warnings
from budget.analysis.description import Gauged, Reading, least_margin
from budget.analysis.disturbances import doubtful_groupings
from budget.analysis.flow_down import FlowDown
from budget.analysis.handing_out import gauge_for, hand_out
from budget.analysis.inputs import Inputs
from budget.analysis.metrics.gauge import Gauge
from budget.analysis.observing import objections_to_times
from budget.analysis.terms.leaves import Leaf
from budget.analysis.tree import tree_warnings
from budget.errors import listing
from budget.model.alignment import alignment_warnings
from budget.model.contrast import Errors
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.tree import ROUND_OFF, margin_of
from budget.model.types import Array
from budget.results.corrections import Correction
from budget.results.findings import Objection, SteadyLimit
from budget.results.outcomes import Term
from budget.specs.budget import BudgetSpec

_SETTLED = 1e-5  # how near the flow-down comes to its allocations, with loops


def _label_warnings(spec: BudgetSpec, matrix: PastisMatrix, covariances: Mapping[str, Covariance]) -> list[str]:
    distinct = {covariance.ref: covariance for covariance in covariances.values()}
    warnings = [warning for covariance in distinct.values() for warning in alignment_warnings(covariance, matrix)]
    warnings += [warning for term in spec.terms.values() for warning in numbering_warnings(matrix, term)]
    return list(dict.fromkeys(warnings))


def _uncounted(matrix: PastisMatrix, leaves: Mapping[str, Leaf]) -> Iterator[str]:
    """Objections to estimates of which some rows fall outside every term that uses them."""
    uncounted: dict[str, Array] = {}
    for part in filter(None, (leaf.source for leaf in leaves.values())):
        uncounted[part.source] = uncounted.get(part.source, part.whole.moving) & ~part.taken
    for source, rows in uncounted.items():
        if rows.any():
            labels = listing((matrix.row_name(matrix.labels[row]) for row in np.flatnonzero(rows)), 4)
            yield f"'{source}' has errors that no term counts: {labels}. Add a term for those rows."


def _insufficient(spec: BudgetSpec, flow: FlowDown) -> Iterator[Objection]:
    """Where the leaves, each at its requirement, would put a branch over by acting together."""
    for branch, added in flow.added.items():
        power = power_of(spec, branch)
        allowed = flow.limits(branch)
        claims = np.array([claims_under(spec, each, branch) for each in flow.allocations])
        assert allowed is not None
        totals = (claims**power + added.clip(0)) ** (1 / power)
        worst = int(np.argmax(totals - allowed))
        if claims[worst] <= allowed[worst] * (1 + ROUND_OFF) < totals[worst] / (1 + _SETTLED):
            text = (
                f"With its terms at their requirements, cross terms bring it to {totals[worst]:.4g}"
                f"{flow.regions.phrase(worst)}, over its allocation of {allowed[worst]:.4g}. Leave that much "
                "unallocated, or make them one term."
            )
            yield Objection(text, branch)


def _tuned_apart(inputs: Inputs) -> Iterator[str]:
    """One loop cannot be at its best for one stored residual, and also for another or for the terms on it."""
    by_loop = {loop.ref: {"the terms on it"} for loop in inputs.loops.values()}
    for role, covariance in inputs.covariances.items():
        for loop, residual in covariance.tunings if role.startswith("estimate:") else ():
            by_loop.setdefault(loop, set()).add(residual)
    for loop, tuned_to in by_loop.items():
        if len(tuned_to) > 1:
            yield (
                f"The loop {loop} is tuned apart for {listing(sorted(tuned_to))}, but it is one controller. Give "
                "their terms the disturbances as estimates, and name the loop in each."
            )


def _objections(spec: BudgetSpec, inputs: Inputs, flow: FlowDown) -> Iterator[Objection]:
    yield from (Objection(text, name) for name, leaf in flow.leaves.items() for text in leaf.objections)
    yield from map(Objection, _uncounted(inputs.matrix, flow.leaves))
    yield from map(Objection, doubtful_groupings(flow.linked))
    if static := inputs.covariances.get("static"):
        yield from map(Objection, objections_to_times(static, inputs.matrix))
    yield from map(Objection, _tuned_apart(inputs))
    yield from _insufficient(spec, flow)


def _steady_limits(gauge: Gauge, flow: FlowDown) -> Iterator[SteadyLimit]:
    """Of the static errors, and of each leaf that keeps errors in both images."""
    model = gauge.regions.matrix.model
    if gauge.static:
        contrast = model.own_light(gauge.static)
        yield SteadyLimit(limit=contrast, estimate=contrast, largest_pm=float(gauge.static.rms.max()))
    required: dict[str, list[Errors]] = {}
    for part in (part for way in flow.required for linked in way for part in linked.parts):
        if steady := part.errors.steady:
            required.setdefault(part.term, []).append(steady)
    for name, ways in required.items():
        most = max(ways, key=model.own_light)
        estimated = flow.leaves[name].part
        steady = estimated.errors.steady if estimated else None
        estimate = model.own_light(steady) if steady else None
        yield SteadyLimit(term=name, limit=model.own_light(most), estimate=estimate, largest_pm=float(most.rms.max()))


def _corrections(terms: Sequence[Term], flow: FlowDown) -> Iterator[Correction]:
    if any(term.margin != margin_of(term.estimate, term.allocation) for term in terms):
        yield Correction.CONFIDENT_MARGIN
    if any(each.links_terms for each in (*flow.linked, *flow.scaled)):
        yield Correction.SHARED_COVARIANCE
    if any(term.cross_term for term in terms[1:]):
        yield Correction.BRANCH_CROSS_TERMS
    if any(term.cross_allocation for term in terms):
        yield Correction.CROSS_ALLOCATION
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
        needs_spread=bool(spec.confidence) or any(leaf.spec.confidence for leaf in leaves.values()),
        steady_limits=list(_steady_limits(gauge, flow)) if gauge.keeps_back_cross_terms else [],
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
        ties_allocations=flow.ties_allocations,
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
        corrections=described.corrections.union(_corrections(terms, flow)),
    )
    warnings = [
        *_label_warnings(spec, inputs.matrix, inputs.covariances),
        *(f"{name}: {warning}" for name, met in flow.met.items() for warning in met.warnings()),
        *tree_warnings(spec, terms, by_region),
        *trees.warnings,
    ]
    computed = computed.with_loops(flow.working_loops()).with_warnings_first(warnings)
    return computed.with_objections([*_objections(spec, inputs, flow), *trees.objections])
