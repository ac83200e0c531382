"""A budget's allocations in each region of the dark hole, and the tolerances that keep each leaf within them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from budget.analysis.allotting import Allocations
from budget.analysis.disturbances import LinkedParts, Part, group_parts, summed_errors
from budget.analysis.metrics.regions import Regions
from budget.analysis.planning import Plan
from budget.analysis.terms.leaves import Leaf, Rating
from budget.analysis.tree import RollUp
from budget.errors import listing
from budget.model.allocation import Allocation
from budget.model.contrast import Errors
from budget.model.types import Array
from budget.results.outcomes import Term, Tolerance
from budget.specs.budget import BudgetSpec

if TYPE_CHECKING:
    from budget.analysis.loops.closing import WorkingLoop

_MOSTLY_USED = 0.7


@dataclass(frozen=True)
class Met:
    """The tolerances of one plan that meet its `limits`, one for each region."""

    plan: Plan
    allocation: Allocation
    errors: Errors  # on all of the matrix's rows
    limits: list[float]
    binding: int = 0  # the region that sets them
    used: float | None = None  # of that region's limit, where this is not their mean contrast over the dark hole
    without_beat: Sequence[str] = ()  # the coordinates that their own light limits, rather than their beat

    def warnings(self) -> Iterator[str]:
        yield from self.plan.warnings(self.allocation, self.limits[self.binding], self.used)

    def notes(self) -> Iterator[str]:
        yield from self.plan.notes(self.allocation)
        has_room = self.used is not None and self.used < _MOSTLY_USED * self.limits[self.binding]
        if has_room and self.errors.steady and not any(self.allocation.limits):
            yield "The light that they leave in both images, rather than their change, limits its tolerances."
        if self.without_beat:
            yield f"Their own light, not their beat with the static field, limits {listing(self.without_beat, 4)}."

    def scaled_part(self, leaf: Leaf) -> Part | None:
        """In the scale basis, the tolerances are a multiple of a covariance, and keep its correlation."""
        given = self.plan.given
        if given is None or not self.plan.is_multiple_of_given():
            return None
        return Part(
            term=leaf.name,
            source=self.plan.source,
            whole=given,
            taken=np.isin(np.arange(self.plan.matrix.model.size), self.plan.chosen) & given.moving,
            amplitude=self.allocation.scale,
            independent=bool(leaf.spec.independent),
        )

    def part(self, leaf: Leaf) -> Part:
        return self.scaled_part(leaf) or Part(term=leaf.name, source="", whole=self.errors, taken=self.errors.moving)


@dataclass(frozen=True, kw_only=True)
class FlowDown:
    """Lists have one item for each region. The tolerances are the same in all."""

    regions: Regions
    leaves: Mapping[str, Leaf]
    available: list[float]  # the target, less the floor and the reserve
    confidence_factor: float  # by which the root's allocation is lower than that
    allocations: list[Allocations]
    kept_back: list[dict[str, float]]  # by branch: the part of its allocation's square that is for cross terms
    met: dict[str, Met] = field(default_factory=dict)  # by leaf that has tolerances
    # With every leaf at its requirement: what the leaves' errors are, in each way of being there, and what they add by
    # acting together at most, as `Gauge.added_together` gives it.
    required: list[list[LinkedParts]] = field(default_factory=list)
    added: dict[str, Array] = field(default_factory=dict)

    def limits(self, name: str) -> Array | None:
        """A term's allocation in each region, if it has one."""
        return None if self.allocations[0][name] is None else np.array([each[name] for each in self.allocations])

    @cached_property
    def _squares_on_matrix(self) -> dict[str, Array]:
        limits = {name: self.limits(name) for name, leaf in self.leaves.items() if leaf.is_on_matrix}
        return {name: each**2 for name, each in limits.items() if each is not None}

    @cached_property
    def _all_squares(self) -> Array:
        return np.asarray(sum(self._squares_on_matrix.values()))

    def allocated_to_others(self, name: str) -> Array:
        """The root-sum-square of the allocations of the other leaves on the matrix, in each region."""
        return np.asarray(np.sqrt((self._all_squares - self._squares_on_matrix[name]).clip(0)))

    @cached_property
    def linked(self) -> list[LinkedParts]:
        """The errors of the leaves' estimates."""
        return group_parts([leaf.part for leaf in self.leaves.values() if leaf.part])

    @cached_property
    def scaled(self) -> list[LinkedParts]:
        """The tolerances in the scale basis, which can be correlated with each other."""
        return group_parts([part for name, met in self.met.items() if (part := met.scaled_part(self.leaves[name]))])

    @cached_property
    def errors(self) -> Errors:
        """The telescope with every leaf at its tolerances."""
        scaled = {part.term for each in self.scaled for part in each.parts}
        others = (met.errors for name, met in self.met.items() if name not in scaled)
        return summed_errors(self.regions.matrix.model, chain(others, (each.errors for each in self.scaled)))

    @cached_property
    def tolerances(self) -> list[Tolerance]:
        """Those of all leaves, each with its estimate."""
        rows = []
        for name, met in self.met.items():
            part = self.leaves[name].part
            rows += met.plan.tolerances(met.allocation, name, part.errors if part else None)
        return rows

    @cached_property
    def _rows_over(self) -> dict[str, int]:
        counts: dict[str, int] = {}
        for row in self.tolerances:
            if self.leaves[row.term].part:
                counts[row.term] = counts.get(row.term, 0) + row.is_exceeded
        return counts

    def terms(
        self, spec: BudgetSpec, region: int, ratings: Mapping[str, Rating], together: Mapping[str, float]
    ) -> list[Term]:
        """The tree in one region; see `RollUp`."""
        tree = RollUp(
            spec=spec,
            leaves=self.leaves,
            ratings=ratings,
            allocations=self.allocations[region],
            together=together,
            rows_over=self._rows_over,
            kept_back=self.kept_back[region],
        )
        return tree.terms()

    def working_loops(self) -> list["WorkingLoop"]:
        """At the estimates, and then at the tolerances."""
        at_estimates = (leaf.loops for leaf in self.leaves.values())
        at_tolerances = (met.plan.working_loops(met.allocation, name) for name, met in self.met.items())
        return list(chain(*at_estimates, *at_tolerances))

    @property
    def ties_allocations(self) -> bool:
        """Whether one term's allocation matters to another, by cross terms or by their parts of a sensor's noise."""
        shares_loop = any(loop.residual.noise_share < 1 for loop in self.working_loops())
        return shares_loop or any(added.max() > 0 for added in self.added.values())

    def notes(self) -> Iterator[str]:
        for name, met in self.met.items():
            yield from (f"{name}: {note}" for note in met.notes())
            if self.regions.zones:
                yield f"{name}: Its tolerances are bound{self.regions.phrase(met.binding)}."
