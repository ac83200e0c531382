"""A budget over a matrix: tolerances from its allocations, and exact statistics from its estimates."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from budget.analysis.allotting import allot
from budget.analysis.budget_warnings import budget_warnings
from budget.analysis.computed import Computed
from budget.analysis.description import describe
from budget.analysis.disturbances import CrossTerm, Disturbance, cross_terms, group_parts, summed_errors
from budget.analysis.flow_down import FlowDown, flow_down
from budget.analysis.leaves import Leaf, in_term, make_leaf
from budget.analysis.model_check import State, tail_of
from budget.analysis.summed_parts import SummedParts
from budget.analysis.tree import Rating, roll_up
from budget.errors import BudgetError
from budget.model.allocation import headroom
from budget.model.contrast import ContrastModel
from budget.model.corrections import Correction
from budget.model.findings import ESTIMATES, TOLERANCES, Findings, RawEstimate
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.results import Term, Tolerance, margin_of
from budget.model.run_arrays import CrossPair
from budget.optics.exact import Optics
from budget.specs.budget import BudgetSpec


def _leaves(
    spec: BudgetSpec, matrix: PastisMatrix, covariances: Mapping[str, Covariance], optics: Optics | None
) -> dict[str, Leaf]:
    """Those with a sensitivity have nothing to do with the matrix, and are left out."""
    allocations = allot(spec, 1.0)
    leaves = {}
    for name in spec.walk():
        term = spec.terms[name]
        if not spec.children(name) and term.sensitivity is None:
            estimate = covariances.get(f"estimate:{name}")
            shape = covariances.get(f"cov:{name}")
            with in_term(name):
                leaves[name] = make_leaf(name, term, matrix, optics, estimate, shape, bool(allocations[name]))
    return leaves


def _rating(leaf: Leaf, tolerances: Sequence[Tolerance]) -> Rating:
    rows_over = sum(row.is_exceeded for row in tolerances) if tolerances and leaf.estimated else None
    return Rating(leaf.estimate, leaf.quantile, leaf.basis, rows_over)


def _cross_by_owner(crosses: Sequence[CrossTerm]) -> dict[str, float]:
    by_owner: dict[str, float] = {}
    for cross in crosses:
        by_owner[cross.owner] = by_owner.get(cross.owner, 0.0) + cross.contrast
    return by_owner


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
    longest_tail = max((tail_of(leaf.quantile, leaf.estimate) for leaf in leaves.values()), default=1.0)
    return State(ESTIMATES, errors, 0.0, longest_tail)


def _describe_sum(
    spec: BudgetSpec, matrix: PastisMatrix, optics: Optics | None, states: Sequence[State], terms: Sequence[Term]
) -> Computed:
    """Mean, spread and probability are those of the current estimates, summed: tr(M ΣC) of Eq. 31."""
    model = matrix.model
    estimated, toleranced = states
    total = terms[0]
    distribution = model.raised(estimated.fixed_contrast).distribution(estimated.errors)
    if spec.confidence:
        quantile = distribution.quantile(spec.confidence) - model.floor
        total = _at_confidence(total, spec.confidence, quantile, _available(spec, model))
        root_tail = tail_of(quantile - estimated.fixed_contrast, model.excess(estimated.errors))
        estimated = replace(estimated, tail=max(estimated.tail, root_tail))
    described = describe(matrix, optics, [estimated, toleranced], spec.target, [spec.confidence], distribution)
    return replace(described, outcome=replace(described.outcome, terms=[total, *terms[1:]], margin=total.margin))


def _describe_without_distribution(
    spec: BudgetSpec, matrix: PastisMatrix, optics: Optics | None, states: list[State], terms: list[Term]
) -> Computed:
    """The model is still checked, and the PASTIS modes are those of the terms on the matrix."""
    described = describe(matrix, optics, states, None)
    total = terms[0]
    outcome = replace(
        described.outcome,
        mean=matrix.model.floor + (total.estimate or 0.0),
        variance=None,
        std=None,
        quantiles={},
        target=spec.target,
        margin=total.margin,
        terms=terms,
    )
    return replace(described, outcome=outcome, arrays=replace(described.arrays, distribution=None))


def _available(spec: BudgetSpec, model: ContrastModel) -> float:
    return headroom(model.floor, spec.target) * (1 - spec.reserve)


def _summed_parts(spec: BudgetSpec, leaves: Mapping[str, Leaf]) -> SummedParts:
    parts = SummedParts(spec, [name for name, leaf in leaves.items() if leaf.plan or leaf.estimated])
    if spec.confidence and not parts.whole_has_distribution:
        raise BudgetError(
            "A root-sum-square has no distribution, so the budget takes no 'confidence' at its top.",
            'Put the confidence on its leaves, or use combine = "sum" above every term that is on the matrix.',
        )
    return parts


def compute_budget(
    spec: BudgetSpec, matrix: PastisMatrix, covariances: Mapping[str, Covariance], optics: Optics | None = None
) -> Computed:
    model = matrix.model
    available = _available(spec, model)
    leaves = _leaves(spec, matrix, covariances, optics)
    parts = _summed_parts(spec, leaves)
    flow = flow_down(spec, model, leaves, available)
    disturbances = group_parts([leaf.estimated for leaf in leaves.values() if leaf.estimated])
    crosses = cross_terms(model, disturbances)
    parts.require_summed(crosses)
    tolerances = {each.leaf.name: each.leaf.tolerances(each.allocation) for each in flow.toleranced}
    ratings = {name: _rating(leaf, tolerances.get(name, [])) for name, leaf in leaves.items()}
    terms = roll_up(spec, flow.contrasts, ratings, _cross_by_owner(crosses))

    estimated = _at_estimates(model, leaves, disturbances)
    if parts.whole_has_distribution:
        estimated = replace(estimated, fixed_contrast=parts.fixed_estimate(terms, disturbances))
        toleranced = State(TOLERANCES, flow.errors, parts.fixed_allocation(terms))
        described = _describe_sum(spec, matrix, optics, [estimated, toleranced], terms)
    else:
        terms = list(parts.with_statistics(terms, model, disturbances))
        states = [estimated, State(TOLERANCES, flow.errors, 0.0)]
        described = _describe_without_distribution(spec, matrix, optics, states, terms)

    computed = Computed(
        replace(described.outcome, tolerances=[row for rows in tolerances.values() for row in rows]),
        _findings(described.findings, spec, leaves, flow, crosses),
        replace(described.arrays, cross_pairs=_cross_pairs(crosses)),
        described.states,
        plans={each.leaf.name: each.plan for each in flow.toleranced},
        corrections=frozenset(_corrections(described.outcome.terms, flow, disturbances)),
    )
    warnings = budget_warnings(spec, matrix, covariances, terms, flow, disturbances)
    return computed.with_warnings_first([*warnings, *parts.warnings()])
