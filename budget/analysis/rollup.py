"""A budget's tree: allocations flow down, estimates add up."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from budget.analysis.budget_warnings import budget_warnings
from budget.analysis.description import Computed, describe
from budget.analysis.disturbances import (
    CrossTerm,
    Disturbance,
    cross_terms,
    group_parts,
    summed_errors,
)
from budget.analysis.flow_down import FlowDown, flow_down
from budget.analysis.leaves import Leaf, in_term, make_leaf
from budget.analysis.model_check import State, tail_of
from budget.model.allocation import headroom
from budget.model.contrast import ContrastModel
from budget.model.corrections import Correction
from budget.model.findings import ESTIMATES, TOLERANCES, Findings, RawEstimate
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.results import Term, margin_of
from budget.model.run_arrays import CrossPair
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
        given = spec.terms.get(name) or TermSpec(share=1.0)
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


def _corrections(terms: Sequence[Term], flow: FlowDown, disturbances: Sequence[Disturbance]) -> Iterator[Correction]:
    if any(term.margin != margin_of(term.estimate, term.allocation) for term in terms):
        yield Correction.CONFIDENT_MARGIN
    if any(disturbance.links_terms for disturbance in (*disturbances, *flow.scaled)):
        yield Correction.SHARED_COVARIANCE
    if any(term.cross_term for term in terms[1:]):
        yield Correction.BRANCH_CROSS_TERMS
    for each in flow.toleranced:
        yield from each.plan.corrections(each.allocation)


def _cross_pairs(crosses: Sequence[CrossTerm]) -> list[CrossPair]:
    return [CrossPair(cross.owner, cross.first.term, cross.second.term, cross.unscaled) for cross in crosses]


def _findings(
    described: Findings, spec: BudgetSpec, leaves: Mapping[str, Leaf], flow: FlowDown, crosses: Sequence[CrossTerm]
) -> Findings:
    return replace(
        described,
        reserve=spec.reserve,
        confidence=spec.confidence,
        confidence_factor=flow.confidence_factor,
        cross_term=float(sum(cross.contrast for cross in crosses)),
        raw_estimates={name: RawEstimate(leaf.linear, leaf.quadratic) for name, leaf in leaves.items()},
        notes=[f"{each.leaf.name}: {note}" for each in flow.toleranced for note in each.plan.notes(each.allocation)],
    )


def _at_estimates(model: ContrastModel, leaves: Mapping[str, Leaf], disturbances: Sequence[Disturbance]) -> State:
    errors = summed_errors(model, (disturbance.errors for disturbance in disturbances))
    plain_estimates = sum(leaf.estimate or 0.0 for leaf in leaves.values() if leaf.estimated is None)
    longest_tail = max(tail_of(leaf.quantile, leaf.estimate) for leaf in leaves.values())
    return State(ESTIMATES, errors, plain_estimates, longest_tail)


def _at_tolerances(leaves: Mapping[str, Leaf], flow: FlowDown) -> State:
    plain_allocations = sum(flow.contrasts[name] for name, leaf in leaves.items() if leaf.plan is None)
    return State(TOLERANCES, flow.errors, plain_allocations)


def compute_budget(
    spec: BudgetSpec, matrix: PastisMatrix, covariances: Mapping[str, Covariance], optics: Optics | None = None
) -> Computed:
    """Mean, spread and probability are those of the current estimates, summed: tr(M ΣC) of Eq. 31."""
    model = matrix.model
    available = headroom(model.floor, spec.target) * (1 - spec.reserve)
    leaves = _leaves(spec, matrix, covariances, optics)
    flow = flow_down(spec, model, leaves, available)
    disturbances = group_parts([leaf.estimated for leaf in leaves.values() if leaf.estimated])
    crosses = cross_terms(model, disturbances)
    terms = _roll_up(spec, leaves, flow, crosses)

    estimated = _at_estimates(model, leaves, disturbances)
    distribution = model.raised(estimated.fixed_contrast).distribution(estimated.errors)
    if spec.confidence:
        quantile = distribution.quantile(spec.confidence) - model.floor
        terms[0] = _at_confidence(terms[0], spec.confidence, quantile, available)
        root_tail = tail_of(quantile - estimated.fixed_contrast, model.excess(estimated.errors))
        estimated = replace(estimated, tail=max(estimated.tail, root_tail))
    states = [estimated, _at_tolerances(leaves, flow)]
    described = describe(matrix, optics, states, spec.target, [spec.confidence], distribution)

    tolerances = [row for each in flow.toleranced for row in each.plan.tolerances(each.allocation, each.leaf.name)]
    computed = Computed(
        replace(described.outcome, terms=terms, margin=terms[0].margin, tolerances=tolerances),
        _findings(described.findings, spec, leaves, flow, crosses),
        replace(described.arrays, cross_pairs=_cross_pairs(crosses)),
        states,
        plans={each.leaf.name: each.plan for each in flow.toleranced},
        corrections=frozenset(_corrections(terms, flow, disturbances)),
    )
    return computed.with_warnings_first(budget_warnings(spec, matrix, covariances, leaves, flow, disturbances))
