"""A budget's estimates, from the leaves up, in any unit."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from budget.analysis.allotting import Allocations, combined, cross_allocation, power_of, remainder_of
from budget.analysis.terms.leaves import Leaf, Rating
from budget.errors import listing
from budget.model.metrics import CONTRAST
from budget.model.tree import less_kept_back, margin_of, parent_of
from budget.results.outcomes import Term
from budget.specs.budget import BudgetSpec
from budget.specs.terms import TEXT_COLUMNS, TermSpec

_STATED_AGREEMENT = 0.01


@dataclass(frozen=True, kw_only=True)
class RollUp:
    """One case's tree in one region of the dark hole."""

    spec: BudgetSpec
    leaves: Mapping[str, Leaf]
    ratings: Mapping[str, Rating]  # by leaf
    allocations: Allocations
    # By branch: what its leaves' errors add by acting together, in the metric's unit to its power.
    together: Mapping[str, float] = field(default_factory=dict)
    rows_over: Mapping[str, int] = field(default_factory=dict)  # by leaf that has tolerances and errors
    kept_back: Mapping[str, float] = field(default_factory=dict)  # as for `allot`

    def _share(self, name: str, given: TermSpec) -> float | None:
        allocation = self.allocations[name]
        if given.share is not None or allocation is None:
            return given.share
        parent = parent_of(name)
        whole = less_kept_back(self.allocations[parent], cross_allocation(self.allocations, self.kept_back, parent))
        return (allocation / whole) ** power_of(self.spec, parent) if whole else None

    def _term(self, name: str, given: TermSpec, estimate: float | None, judged: float | None, **own: Any) -> Term:
        """`judged` is what its margin is of, and `own` are the figures of only a leaf or only a branch."""
        allocation = self.allocations[name]
        texts = {key: text for key in TEXT_COLUMNS if (text := getattr(given, key)) is not None}
        share = self._share(name, given)
        return Term(name, share, allocation, estimate, margin_of(judged, allocation), **texts, **own)

    def _leaf(self, name: str) -> Term:
        leaf = self.leaves[name]
        rating = self.ratings[name]
        return self._term(
            name,
            leaf.spec,
            rating.estimate,
            judged=rating.estimate if rating.quantile is None else rating.quantile,
            basis=leaf.basis,
            confidence=None if rating.quantile is None else leaf.spec.confidence,
            quantile=rating.quantile,
            value=leaf.spec.value,
            tolerance=leaf.limit(self.allocations[name]),
            per=leaf.spec.per,
            rows_over=self.rows_over.get(name),
        )

    def _branch(self, name: str, children: Sequence[Term]) -> Term:
        """A stated estimate stands in for as long as no child has one."""
        given = self.spec.terms.get(name) or TermSpec(share=1.0, estimate=self.spec.estimate)
        known = [child.estimate for child in children if child.estimate is not None]
        estimate = combined(known, power_of(self.spec, name)) if known else given.plain_estimate
        cross_term = None
        if estimate is not None and name in self.together:
            estimate, cross_term = self.spec.quantity.with_cross_term(estimate, self.together[name])
        counts = [child.rows_over for child in children if child.rows_over is not None]
        kept_back = cross_allocation(self.allocations, self.kept_back, name)
        remainder = remainder_of(self.spec, self.allocations, name, kept_back)
        return self._term(
            name,
            given,
            estimate,
            judged=estimate,
            unallocated=remainder.unallocated,
            excess=remainder.excess,
            cross_term=cross_term,
            cross_allocation=kept_back,
            combine=self.spec.combination_of(name),
            stated=given.plain_estimate,
            rows_over=sum(counts) if counts else None,
        )

    def terms(self) -> list[Term]:
        """The root, and then each term before its children."""
        terms: dict[str, Term] = {}
        for name in reversed(list(self.allocations)):
            children = [terms[child] for child in self.spec.children(name)]
            terms[name] = self._branch(name, children) if children else self._leaf(name)
        return list(reversed(terms.values()))


def stand_ins(terms: Sequence[Term]) -> list[Term]:
    """The branches whose estimate is the stated one."""
    rolled_up = {parent_of(term.name) for term in terms[1:] if term.estimate is not None}
    return [term for term in terms if term.stated is not None and term.name not in rolled_up]


def _excess_warning(term: Term, unit: str) -> Iterator[str]:
    if term.excess and term.allocation is not None:
        relative = f" ({term.excess / term.allocation:.1%})" if term.allocation else ""
        where = f", in the zone {term.zone} λ/D" if term.zone else ""
        yield (
            f"{term.name}: Its children's allocations come to {term.allocation + term.excess:.4g}{unit}, "
            f"over its own {term.allocation:.4g} by {term.excess:.4g}{relative}{where}."
        )


def _stated_warning(term: Term, unit: str) -> Iterator[str]:
    if term.stated is None or term.estimate is None:
        return
    if abs(term.stated - term.estimate) > _STATED_AGREEMENT * min(term.stated, term.estimate):
        yield (
            f"{term.name}: Its stated estimate is {term.stated:.4g}{unit}, but its children roll up to "
            f"{term.estimate:.4g}, which is what counts."
        )


def tree_warnings(spec: BudgetSpec, terms: Sequence[Term], by_region: Sequence[Sequence[Term]]) -> Iterator[str]:
    """`terms` are each in the region where it does worst."""
    unit = "" if spec.unit_name == CONTRAST else f" {spec.unit_name}"
    leaves = [term for term in terms if term.combine is None]
    if unknown := [term.name for term in leaves if term.estimate is None]:
        yield f"No estimate yet for {listing(unknown)}; totals and margins leave that out."
    if standing_in := [term.name for term in stand_ins(terms)]:
        yield f"No term under {listing(standing_in)} has an estimate, so the stated one counts."
    if unallocated := [term.name for term in leaves if term.allocation is None]:
        yield f"No allocation for {listing(unallocated)}, so no margin; estimates still count in the totals."
    for term, *in_regions in zip(terms, *by_region, strict=True):
        for each in in_regions:
            yield from _excess_warning(each, unit)
        yield from _stated_warning(term, unit)
