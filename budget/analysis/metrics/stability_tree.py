"""A budget's estimates as stability. Each branch's comes from its summed covariances."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from budget.analysis.allotting import Allocations
from budget.analysis.disturbances import Disturbance, group_parts, summed_errors
from budget.analysis.leaves import Leaf
from budget.analysis.metrics.gauges import StabilityGauge
from budget.analysis.tree import plain_estimate, roll_up
from budget.errors import BudgetError
from budget.model.contrast import Errors
from budget.model.tree import SUM, TOTAL, lineage_of
from budget.model.types import Array
from budget.results.outcomes import Term, Tolerance
from budget.specs.budget import BudgetSpec

WHOLE = -1  # stands for the dark hole, in place of a region's number


def require_quadrature(spec: BudgetSpec, leaves: Mapping[str, Leaf]) -> None:
    on_matrix = [name for name, leaf in leaves.items() if leaf.plan or leaf.estimated]
    for branch in dict.fromkeys(each for name in on_matrix for each in lineage_of(name)[1:]):
        if spec.combination_of(branch) == SUM:
            raise BudgetError(
                f"'{branch}' is a sum, but the stabilities of terms on the matrix combine as a root-sum-square.",
                'Remove combine = "sum" there; it is for a branch of plain numbers.',
            )


@dataclass(frozen=True)
class StabilityTree:
    spec: BudgetSpec
    gauge: StabilityGauge
    leaves: Mapping[str, Leaf]

    @cached_property
    def disturbances(self) -> list[Disturbance]:
        return group_parts([leaf.estimated for leaf in self.leaves.values() if leaf.estimated])

    def errors_under(self, name: str) -> Errors:
        inside = self.disturbances if name == TOTAL else [each.under(name) for each in self.disturbances]
        return summed_errors(self.gauge.regions.matrix.model, (each.errors for each in inside if each.parts))

    @cached_property
    def _squares(self) -> dict[str, Array]:
        """Of the covariances under each term that has any: by region, and last over the whole dark hole."""
        moving = (name for name, leaf in self.leaves.items() if leaf.estimated)
        squares = {}
        for name in dict.fromkeys(each for leaf in moving for each in lineage_of(leaf)):
            stabilities = self.gauge.stabilities(self.errors_under(name))
            squares[name] = np.append(stabilities.by_region, stabilities.whole) ** 2
        return squares

    def _added_squares(self, region: int) -> dict[str, float]:
        added = {}
        for branch, children in self.spec.branches.items():
            apart = [self._squares[child][region] for child in children if child in self._squares]
            if len(apart) > 1:
                added[branch] = float(self._squares[branch][region] - sum(apart))
        return added

    def _estimate(self, leaf: Leaf, region: int) -> float | None:
        if leaf.estimated:
            return float(np.sqrt(self._squares[leaf.name][region]))
        return plain_estimate(leaf.spec, is_contrast=False)

    def terms(self, region: int, allocations: Allocations, tolerances: Mapping[str, Sequence[Tolerance]]) -> list[Term]:
        ratings = {
            name: replace(leaf.rating(tolerances.get(name, [])), estimate=self._estimate(leaf, region))
            for name, leaf in self.leaves.items()
        }
        return roll_up(self.spec, allocations, ratings, self._added_squares(region))
