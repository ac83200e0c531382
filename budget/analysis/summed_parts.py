"""Where a budget over a matrix has a distribution: only sums of contrasts have one, and a root-sum-square has none."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from budget.analysis.disturbances import CrossTerm, LinkedParts, errors_under
from budget.analysis.tree import stand_ins
from budget.errors import BudgetError, listing
from budget.model.contrast import ContrastModel
from budget.model.tree import RSS, TOTAL, lineage_of, parent_of
from budget.results.outcomes import Term
from budget.specs.budget import BudgetSpec


def _with_ancestors(names: Collection[str]) -> set[str]:
    return {each for name in names for each in lineage_of(name)}


@dataclass(frozen=True)
class SummedParts:
    spec: BudgetSpec
    on_matrix: Collection[str]  # the leaves with a covariance or with tolerances

    @cached_property
    def _without_distribution(self) -> set[str]:
        above_matrix = _with_ancestors([TOTAL, *self.on_matrix]) - set(self.on_matrix)
        return _with_ancestors([name for name in above_matrix if self.spec.combination_of(name) == RSS])

    @property
    def whole_has_distribution(self) -> bool:
        return not self._without_distribution

    def _parts_under(self, name: str, ends: Collection[str]) -> Iterator[str]:
        """The terms whose plain sum is `name`."""
        if name in ends or name not in self.spec.branches or self.spec.combination_of(name) == RSS:
            yield name
            return
        for child in self.spec.children(name):
            yield from self._parts_under(child, ends)

    def fixed_estimate(self, terms: Sequence[Term], disturbances: Sequence[LinkedParts], name: str = TOTAL) -> float:
        """What plain numbers add to a branch that has a distribution."""
        moving = {part.term for disturbance in disturbances for part in disturbance.parts}
        estimates = {term.name: term.estimate or 0.0 for term in terms}
        parts = self._parts_under(name, {term.name for term in stand_ins(terms)})
        return sum(estimates[part] for part in parts if part not in moving)

    def fixed_allocation(self, terms: Sequence[Term]) -> float:
        """That of the terms without tolerances."""
        parts = set(self._parts_under(TOTAL, ()))
        return sum(term.allocation or 0.0 for term in terms if term.name in parts and term.basis is None)

    def require_summed(self, crosses: Sequence[CrossTerm]) -> None:
        """A cross term is a correction to a sum."""
        for cross in crosses:
            between = _with_ancestors([parent_of(cross.first.term), parent_of(cross.second.term)])
            between -= set(lineage_of(cross.owner)[1:])
            if any(self.spec.combination_of(name) == RSS for name in between):
                raise BudgetError(
                    f"The errors of '{cross.first.term}' and '{cross.second.term}' are linked, but a root-sum-square "
                    "takes them as independent.",
                    'Put both in a branch with combine = "sum".',
                )

    def warnings(self) -> Iterator[str]:
        holding = _with_ancestors(self.on_matrix)
        for name, children in self.spec.branches.items():
            several = [child for child in children if child in holding]
            if len(several) > 1 and self.spec.combination_of(name) == RSS:
                yield (
                    f"{name}: The contrasts of {listing(several)} add in the dark hole, so their root-sum-square is "
                    'less than the telescope shows. A branch with combine = "sum" is exact.'
                )

    def with_statistics(
        self, terms: Sequence[Term], model: ContrastModel, disturbances: Sequence[LinkedParts]
    ) -> Iterator[Term]:
        """The largest parts that have a distribution get their spread, and their probability of being in budget."""
        moving = _with_ancestors([part.term for disturbance in disturbances for part in disturbance.parts])
        for term in terms:
            is_largest = parent_of(term.name) in self._without_distribution
            if term.name not in moving or term.name in self._without_distribution or not is_largest:
                yield term
                continue
            errors = errors_under(model, disturbances, term.name)
            fixed = self.fixed_estimate(terms, disturbances, term.name) if term.combine else 0.0
            distribution = replace(model, floor=fixed).distribution(errors)
            probability = None if term.allocation is None else distribution.probability(term.allocation)
            yield replace(term, std=distribution.std, probability=probability)
