"""A budget's estimates, from the leaves up, in any unit. A budget without a matrix needs no more than this."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from budget.analysis.allotting import Allocations, Remainder, allot, combined, power_of, remainder_of
from budget.analysis.computed import Computed
from budget.errors import listing
from budget.model.metrics import CONTRAST, STABILITY
from budget.model.tree import TOTAL, margin_of, parent_of
from budget.results.arrays import RunArrays
from budget.results.findings import Findings, MetricFindings
from budget.results.outcomes import Outcome, Term
from budget.specs import units
from budget.specs.budget import BudgetSpec
from budget.specs.terms import TermSpec

_STATED_AGREEMENT = 0.01
_LINEAR_FLOOR = "The floor adds linearly. To combine it in quadrature, make it a term."


@dataclass(frozen=True)
class Rating:
    """What is known of one term before its margin, factors applied."""

    estimate: float | None = None
    quantile: float | None = None
    basis: str | None = None
    rows_over: int | None = None
    cross_term: float | None = None


def plain_estimate(term: TermSpec, is_contrast: bool) -> float | None:
    """`muf` is on amplitude: on a sensitivity's value, on the root of a contrast, and on any other amount itself."""
    muf = term.muf or 1
    contrast_muf = term.contrast_muf or 1
    if term.sensitivity is not None and term.value is not None:
        return term.sensitivity * (muf * term.value) ** (term.power or 1) * contrast_muf
    if term.plain_estimate is None:
        return None
    return term.plain_estimate * ((muf * math.sqrt(contrast_muf)) ** 2 if is_contrast else muf)


def _tolerance(term: TermSpec, allocation: float | None) -> float | None:
    """The value that would use up the allocation. With a sensitivity of zero, none would."""
    if not term.sensitivity or allocation is None:
        return None
    ratio = allocation / term.sensitivity
    return math.sqrt(ratio) if term.power == 2 else ratio


def _rolled_up(children: Sequence[Term], power: int, stated: float | None) -> Rating:
    """A stated estimate stands in for as long as no child has one."""
    known = [child.estimate for child in children if child.estimate is not None]
    counts = [child.rows_over for child in children if child.rows_over is not None]
    estimate = combined(known, power) if known else stated
    return Rating(estimate, rows_over=sum(counts) if counts else None)


def _with_added(rating: Rating, cross_term: float | None) -> Rating:
    if cross_term is None or rating.estimate is None:
        return rating
    return replace(rating, estimate=rating.estimate + cross_term, cross_term=cross_term)


def _with_added_square(rating: Rating, added_square: float | None) -> Rating:
    """Its cross term is what that adds to the root-sum-square."""
    if not added_square or rating.estimate is None:
        return rating
    estimate = math.sqrt(max(rating.estimate**2 + added_square, 0.0))
    return replace(rating, estimate=estimate, cross_term=estimate - rating.estimate)


def _share(spec: BudgetSpec, allocations: Allocations, name: str, given: TermSpec) -> float | None:
    allocation = allocations[name]
    if given.share is not None or allocation is None:
        return given.share
    parent = parent_of(name)
    whole = allocations[parent]
    return (allocation / whole) ** power_of(spec, parent) if whole else None


def _term(spec: BudgetSpec, allocations: Allocations, name: str, given: TermSpec, rating: Rating) -> Term:
    allocation = allocations[name]
    is_branch = name in spec.branches
    remainder = remainder_of(spec, allocations, name) if is_branch else Remainder()
    return Term(
        name=name,
        share=_share(spec, allocations, name, given),
        allocation=allocation,
        estimate=rating.estimate,
        margin=margin_of(rating.estimate if rating.quantile is None else rating.quantile, allocation),
        unallocated=remainder.unallocated,
        basis=rating.basis,
        owner=given.owner or "",
        requirement=given.requirement or "",
        note=given.note or "",
        confidence=None if rating.quantile is None else given.confidence,
        quantile=rating.quantile,
        cross_term=rating.cross_term,
        combine=spec.combination_of(name) if is_branch else None,
        excess=remainder.excess,
        stated=given.plain_estimate if is_branch else None,
        status=given.status,
        source=given.source,
        value=given.value,
        tolerance=_tolerance(given, allocation),
        per=given.per,
        rows_over=rating.rows_over,
    )


def roll_up(
    spec: BudgetSpec, allocations: Allocations, leaves: Mapping[str, Rating], cross_terms: Mapping[str, float]
) -> list[Term]:
    """The root, and then each term before its children. A leaf that is not among `leaves` is a plain number.

    `cross_terms` add to a branch's contrast, or to the square of its stability.
    """
    is_contrast = units.is_contrast(spec.unit_name) and not spec.is_stability
    terms: dict[str, Term] = {}
    for name in reversed(list(allocations)):
        given = spec.terms.get(name) or TermSpec(share=1.0, estimate=spec.estimate)
        if name in spec.branches:
            children = [terms[child] for child in spec.children(name)]
            rating = _rolled_up(children, power_of(spec, name), given.plain_estimate)
            rating = (_with_added_square if spec.is_stability else _with_added)(rating, cross_terms.get(name))
        else:
            rating = leaves.get(name) or Rating(plain_estimate(given, is_contrast))
        terms[name] = _term(spec, allocations, name, given, rating)
    return list(reversed(terms.values()))


def stand_ins(terms: Sequence[Term]) -> list[Term]:
    """The branches whose estimate is the stated one."""
    rolled_up = {parent_of(term.name) for term in terms[1:] if term.estimate is not None}
    return [term for term in terms if term.stated is not None and term.name not in rolled_up]


def excess_warnings(terms: Sequence[Term], unit: str) -> Iterator[str]:
    for term in terms:
        if term.excess and term.allocation is not None:
            relative = f" ({term.excess / term.allocation:.1%})" if term.allocation else ""
            where = f", in the zone {term.zone} λ/D" if term.zone else ""
            yield (
                f"{term.name}: Its children's allocations come to {term.allocation + term.excess:.4g}{unit}, "
                f"over its own {term.allocation:.4g} by {term.excess:.4g}{relative}{where}."
            )


def _branch_warnings(term: Term, unit: str) -> Iterator[str]:
    yield from excess_warnings([term], unit)
    if term.stated is None or term.estimate is None:
        return
    if abs(term.stated - term.estimate) > _STATED_AGREEMENT * min(term.stated, term.estimate):
        yield (
            f"{term.name}: Its stated estimate is {term.stated:.4g}{unit}, but its children roll up to "
            f"{term.estimate:.4g}, which is what counts."
        )


def tree_warnings(spec: BudgetSpec, terms: Sequence[Term]) -> Iterator[str]:
    unit = "" if spec.unit_name == CONTRAST else f" {spec.unit_name}"
    leaves = [term for term in terms if term.combine is None]
    if unknown := [term.name for term in leaves if term.estimate is None]:
        yield f"No estimate yet for {listing(unknown)}; totals and margins leave that out."
    if standing_in := [term.name for term in stand_ins(terms)]:
        yield f"No term under {listing(standing_in)} has an estimate, so the stated one counts."
    if unallocated := [term.name for term in leaves if term.allocation is None]:
        yield f"No allocation for {listing(unallocated)}, so no margin; estimates still count in the totals."
    for term in terms:
        yield from _branch_warnings(term, unit)


def compute_plain_budget(spec: BudgetSpec) -> Computed:
    """Plain numbers have no distribution."""
    floor = spec.floor or 0.0
    (target,) = spec.targets
    terms = roll_up(spec, allot(spec, (target - floor) * (1 - spec.reserve)), {}, {})
    outcome = Outcome(
        floor=floor,
        mean=floor + (terms[0].estimate or 0.0),
        variance=None,
        std=None,
        quantiles={},
        target=target,
        margin=terms[0].margin,
        terms=terms,
        warnings=list(tree_warnings(spec, terms)),
        unit=spec.unit_name,
    )
    notes = [_LINEAR_FLOOR] if floor and power_of(spec, TOTAL) > 1 else []
    judged = None
    if spec.is_stability:
        stability = terms[0].estimate
        judged = MetricFindings(
            metric=STABILITY, stability=stability, flux_ratio_noise=spec.flux_ratio_noise(stability)
        )
    return Computed(outcome, Findings(reserve=spec.reserve, notes=notes, judged=judged), RunArrays())
