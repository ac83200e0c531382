"""A budget over a matrix: tolerances from its allocations, and exact statistics from its estimates."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from budget.analysis.budget_warnings import estimate_warnings, label_warnings, overspent_tolerances, tolerance_warnings
from budget.analysis.computed import Computed
from budget.analysis.description import describe
from budget.analysis.disturbances import CrossTerm, Disturbance, cross_terms, group_parts, summed_errors
from budget.analysis.flow_down import FlowDown, flow_down
from budget.analysis.leaves import Leaf, make_leaves
from budget.analysis.model_check import State, tail_of
from budget.analysis.summed_parts import SummedParts
from budget.analysis.tree import roll_up
from budget.errors import BudgetError
from budget.model.allocation import headroom
from budget.model.contrast import ContrastModel
from budget.model.distribution import ContrastDistribution
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.tree import margin_of
from budget.optics.exact import Optics
from budget.results.arrays import CrossPair
from budget.results.corrections import Correction
from budget.results.findings import ESTIMATES, TOLERANCES, Findings, RawEstimate
from budget.results.outcomes import Term, Tolerance
from budget.specs.budget import BudgetSpec

if TYPE_CHECKING:
    from budget.specs.loop import Loop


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


def _summed_parts(spec: BudgetSpec, leaves: Mapping[str, Leaf]) -> SummedParts:
    parts = SummedParts(spec, [name for name, leaf in leaves.items() if leaf.plan or leaf.estimated])
    if spec.confidence and not parts.whole_has_distribution:
        raise BudgetError(
            "A root-sum-square has no distribution, so the budget takes no 'confidence' at its top.",
            'Put the confidence on its leaves, or use combine = "sum" above every term that is on the matrix.',
        )
    return parts


@dataclass(frozen=True)
class RolledUp:
    """The estimates on one model: that of the dark hole, or of a zone."""

    terms: list[Term]
    states: list[State]  # at the estimates, and at the tolerances
    distribution: ContrastDistribution | None  # of the summed estimates, where the whole has one
    disturbances: list[Disturbance]
    crosses: list[CrossTerm]
    warnings: list[str]

    def mean(self, floor: float) -> float:
        return floor + (self.terms[0].estimate or 0.0)


def roll_up_contrast(
    spec: BudgetSpec,
    leaves: Mapping[str, Leaf],
    flow: FlowDown,
    tolerances: Mapping[str, list[Tolerance]],
    available: float,
) -> RolledUp:
    """Mean, spread and probability are those of the current estimates, summed: tr(M ΣC) of Eq. 31."""
    model = flow.model
    parts = _summed_parts(spec, leaves)
    disturbances = group_parts([leaf.estimated for leaf in leaves.values() if leaf.estimated])
    crosses = cross_terms(model, disturbances)
    parts.require_summed(crosses)
    ratings = {name: leaf.rating(tolerances.get(name, [])) for name, leaf in leaves.items()}
    terms = roll_up(spec, flow.contrasts, ratings, _cross_by_owner(crosses))

    estimated = _at_estimates(model, leaves, disturbances)
    toleranced = State(TOLERANCES, flow.errors)
    distribution = None
    if parts.whole_has_distribution:
        estimated = replace(estimated, fixed_contrast=parts.fixed_estimate(terms, disturbances))
        toleranced = replace(toleranced, fixed_contrast=parts.fixed_allocation(terms))
        distribution = model.raised(estimated.fixed_contrast).distribution(estimated.errors)
    else:
        terms = list(parts.with_statistics(terms, model, disturbances))
    if distribution and spec.confidence:
        quantile = distribution.quantile(spec.confidence) - model.floor
        terms[0] = _at_confidence(terms[0], spec.confidence, quantile, available)
        root_tail = tail_of(quantile - estimated.fixed_contrast, model.excess(estimated.errors))
        estimated = replace(estimated, tail=max(estimated.tail, root_tail))
    return RolledUp(terms, [estimated, toleranced], distribution, disturbances, crosses, list(parts.warnings()))


def without_distribution(described: Computed, mean: float) -> Computed:
    """The model is still checked, and the PASTIS modes are those of the terms on the matrix."""
    outcome = replace(described.outcome, mean=mean, variance=None, std=None, quantiles={}, probability=None)
    return replace(described, outcome=outcome, arrays=replace(described.arrays, distribution=None))


def compute_budget(
    spec: BudgetSpec,
    matrix: PastisMatrix,
    covariances: Mapping[str, Covariance],
    optics: Optics | None = None,
    loops: "Mapping[str, Loop] | None" = None,
) -> Computed:
    """For the mean contrast of the whole dark hole."""
    model = matrix.model
    (target,) = spec.targets
    available = headroom(model.floor, target) * (1 - spec.reserve)
    leaves = make_leaves(spec, matrix, covariances, optics, loops or {})
    flow = flow_down(spec, model, leaves, available)
    rolled = roll_up_contrast(spec, leaves, flow, flow.tolerances, available)
    described = describe(matrix, optics, rolled.states, target, [spec.confidence], rolled.distribution)
    if rolled.distribution is None:
        described = without_distribution(described, rolled.mean(model.floor))

    computed = Computed(
        replace(described.outcome, terms=rolled.terms, margin=rolled.terms[0].margin, tolerances=flow.tolerance_list),
        _findings(described.findings, spec, leaves, flow, rolled.crosses),
        replace(described.arrays, cross_pairs=_cross_pairs(rolled.crosses)),
        described.states,
        plans={each.leaf.name: each.plan for each in flow.toleranced},
        corrections=frozenset(_corrections(rolled.terms, flow, rolled.disturbances)),
    )
    warnings = [
        *label_warnings(spec, matrix, covariances),
        *tolerance_warnings(flow),
        *estimate_warnings(spec, matrix, rolled.terms, leaves, rolled.disturbances),
        *overspent_tolerances(spec, flow),
        *rolled.warnings,
    ]
    return computed.with_loops(flow.working_loops(leaves)).with_warnings_first(warnings)
