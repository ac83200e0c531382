"""A budget's tree: allocations flow down, estimates add up."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from budget.analysis.computing import Computed, describe
from budget.analysis.constraints import numbering_warnings
from budget.analysis.disturbances import (
    CrossTerm,
    Disturbance,
    cross_terms,
    doubtful_groupings,
    group_parts,
    summed_errors,
)
from budget.analysis.flow_down import FlowDown, flow_down
from budget.analysis.leaves import Leaf, in_term, make_leaf
from budget.analysis.model_check import ESTIMATES, TOLERANCES, State, tail_of
from budget.errors import listing
from budget.model.alignment import alignment_warnings
from budget.model.allocation import headroom
from budget.model.corrections import Correction
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.results import ROUND_OFF, TOTAL, Term, margin_of
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.specs.budget import BudgetSpec, TermSpec


def _leaves(
    spec: BudgetSpec, matrix: PastisMatrix, covariances: Mapping[str, Covariance], optics: Optics | None
) -> dict[str, Leaf]:
    leaves = {}
    for name in spec.walk():
        if not spec.children(name):
            estimate = covariances.get(f"estimate:{name}")
            shape = covariances.get(f"cov:{name}")
            with in_term(name):
                leaves[name] = make_leaf(name, spec.terms[name], matrix, optics, estimate, shape)
    return leaves


def _leaf_term(leaf: Leaf, allocation: float) -> Term:
    margin = margin_of(leaf.estimate if leaf.quantile is None else leaf.quantile, allocation)
    confidence = None if leaf.quantile is None else leaf.spec.confidence
    term = Term(leaf.name, leaf.spec.share, allocation, leaf.estimate, margin)
    return replace(term, basis=leaf.basis, confidence=confidence, quantile=leaf.quantile)


def _branch_term(name: str, share: float, allocation: float, children: Sequence[Term], cross: float | None) -> Term:
    known = [child.estimate for child in children if child.estimate is not None]
    estimate = sum(known) + (cross or 0.0) if known else None
    unallocated = allocation * max(0, round(1 - sum(child.share for child in children), 14))
    return Term(name, share, allocation, estimate, margin_of(estimate, allocation), unallocated, cross_term=cross)


def _roll_up(spec: BudgetSpec, leaves: Mapping[str, Leaf], flow: FlowDown, crosses: Sequence[CrossTerm]) -> list[Term]:
    """The root, and then each term before its children."""
    cross_by_owner: dict[str, float] = {}
    for cross in crosses:
        cross_by_owner[cross.owner] = cross_by_owner.get(cross.owner, 0.0) + cross.contrast
    terms: dict[str, Term] = {}
    for name, allocation in reversed(flow.contrasts.items()):
        given = spec.terms.get(name) or TermSpec(share=1)
        if name in leaves:
            term = _leaf_term(leaves[name], allocation)
        else:
            children = [terms[child] for child in spec.children(name)]
            term = _branch_term(name, given.share, allocation, children, cross_by_owner.get(name))
        terms[name] = replace(term, owner=given.owner or "", requirement=given.requirement or "", note=given.note or "")
    return list(reversed(terms.values()))


def _at_confidence(total: Term, confidence: float, quantile: float, available: float) -> Term:
    """The root must pass twice: its mean within the lowered allocation, and its quantile within all that is available.

    The first alone would hide estimates whose tail is longer than that of the tolerances.
    """
    if total.margin is None:
        return total
    return replace(total, confidence=confidence, quantile=quantile, margin=min(total.margin, 1 - quantile / available))


def _uncounted(matrix: PastisMatrix, disturbances: Sequence[Disturbance]) -> Iterator[str]:
    """Warnings about estimates of which some rows fall outside every term that uses them."""
    left: dict[str, Array] = {}
    for part in (part for disturbance in disturbances for part in disturbance.parts):
        left[part.source] = left.get(part.source, part.whole.moving) & ~part.taken
    for source, rows in left.items():
        if rows.any():
            labels = listing((matrix.row_name(matrix.labels[row]) for row in np.flatnonzero(rows)), 4)
            yield f"'{source}' has errors that no term counts: {labels}."


def _overspent_tolerances(flow: FlowDown) -> Iterator[str]:
    """Leaves in the scale basis each meet their own allocation, but their cross terms can break their parent's."""
    crosses = cross_terms(flow.model, flow.scaled)
    for owner in dict.fromkeys(cross.owner for cross in crosses):
        prefix = "" if owner == TOTAL else f"{owner}/"
        own = sum(each.allocation.contrasts.sum() for each in flow.toleranced if each.leaf.name.startswith(prefix))
        added = sum(cross.contrast for cross in crosses if f"{cross.owner}/".startswith(prefix))
        if added > ROUND_OFF * own:
            yield (
                f"{owner}: With its terms at their tolerances, cross terms add {added:.4g} to their {own:.4g}, "
                f"against an allocation of {flow.contrasts[owner]:.4g}. Leave that much unallocated, or make them one "
                "term."
            )


def _warnings(
    matrix: PastisMatrix, leaves: Mapping[str, Leaf], flow: FlowDown, disturbances: Sequence[Disturbance]
) -> Iterator[str]:
    for each in flow.toleranced:
        for warning in each.plan.warnings(each.allocation, flow.contrasts[each.leaf.name]):
            yield f"{each.leaf.name}: {warning}"
    if unknown := [name for name, leaf in leaves.items() if leaf.estimate is None]:
        yield f"No estimate yet for {listing(unknown)}; totals and margins leave that out."
    yield from _uncounted(matrix, disturbances)
    yield from doubtful_groupings(disturbances)
    yield from _overspent_tolerances(flow)


def _label_warnings(spec: BudgetSpec, matrix: PastisMatrix, covariances: Mapping[str, Covariance]) -> list[str]:
    distinct = {covariance.ref: covariance for covariance in covariances.values()}
    warnings = [warning for covariance in distinct.values() for warning in alignment_warnings(covariance, matrix)]
    warnings += [warning for term in spec.terms.values() for warning in numbering_warnings(matrix, term)]
    return list(dict.fromkeys(warnings))


def _corrections(terms: Sequence[Term], flow: FlowDown, disturbances: Sequence[Disturbance]) -> Iterator[Correction]:
    if any(term.margin != margin_of(term.estimate, term.allocation) for term in terms):
        yield Correction.CONFIDENT_MARGIN
    if any(disturbance.links_terms for disturbance in (*disturbances, *flow.scaled)):
        yield Correction.SHARED_COVARIANCE
    if any(term.cross_term for term in terms[1:]):
        yield Correction.BRANCH_CROSS_TERMS
    for each in flow.toleranced:
        yield from each.plan.corrections(each.allocation)


def _packed_cross_terms(terms: Sequence[Term], crosses: Sequence[CrossTerm]) -> dict[str, Array]:
    """For the workbook: the places among the terms of owner, first and second; and each value before the factors."""
    if not crosses:
        return {}
    place = {term.name: index for index, term in enumerate(terms)}
    places = [[place[cross.owner], place[cross.first.term], place[cross.second.term]] for cross in crosses]
    unscaled = [cross.unscaled for cross in crosses]
    return {"cross_places": np.array(places, dtype=np.int16), "cross_unscaled": np.array(unscaled)}


def compute_budget(
    spec: BudgetSpec, matrix: PastisMatrix, covariances: Mapping[str, Covariance], optics: Optics | None = None
) -> Computed:
    """Mean, spread and probability are those of the current estimates, summed."""
    model = matrix.model
    available = headroom(model.floor, spec.target) * (1 - spec.reserve)
    leaves = _leaves(spec, matrix, covariances, optics)
    flow = flow_down(spec, model, leaves, available)
    disturbances = group_parts([leaf.estimated for leaf in leaves.values() if leaf.estimated])
    crosses = cross_terms(model, disturbances)

    estimated_errors = summed_errors(model, (disturbance.errors for disturbance in disturbances))
    plain_estimates = sum(leaf.estimate or 0.0 for leaf in leaves.values() if leaf.estimated is None)
    plain_allocations = sum(flow.contrasts[name] for name, leaf in leaves.items() if leaf.plan is None)
    distribution = model.raised(plain_estimates).distribution(estimated_errors)
    terms = _roll_up(spec, leaves, flow, crosses)
    tails = [tail_of(leaf.quantile, leaf.estimate) for leaf in leaves.values()]
    if spec.confidence:
        quantile = distribution.quantile(spec.confidence) - model.floor
        terms[0] = _at_confidence(terms[0], spec.confidence, quantile, available)
        tails.append(tail_of(quantile - plain_estimates, model.excess(estimated_errors)))
    states = [
        State(ESTIMATES, estimated_errors, plain_estimates, max(tails)),
        State(TOLERANCES, flow.errors, plain_allocations),
    ]
    computed = describe(matrix, optics, states, spec.target, [spec.confidence], distribution)
    details = {
        "reserve": spec.reserve,
        "confidence": spec.confidence,
        "confidence_factor": flow.confidence_factor,
        "cross_term": float(sum(cross.contrast for cross in crosses)),
        "raw_estimates": {name: [leaf.linear, leaf.quadratic] for name, leaf in leaves.items()},
        "notes": [f"{each.leaf.name}: {note}" for each in flow.toleranced for note in each.plan.notes(each.allocation)],
    }
    outcome = replace(
        computed.outcome,
        terms=terms,
        margin=terms[0].margin,
        tolerances=[row for each in flow.toleranced for row in each.plan.tolerances(each.allocation, each.leaf.name)],
        details=computed.outcome.details | details,
        warnings=[
            *_label_warnings(spec, matrix, covariances),
            *_warnings(matrix, leaves, flow, disturbances),
            *computed.outcome.warnings,
        ],
    )
    return Computed(
        outcome,
        computed.arrays | _packed_cross_terms(terms, crosses),
        states,
        plans={each.leaf.name: each.plan for each in flow.toleranced},
        corrections=frozenset(_corrections(terms, flow, disturbances)),
    )
