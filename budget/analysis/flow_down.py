"""A budget's allocations, from the root down to each leaf's tolerances."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from budget.analysis.disturbances import Disturbance, group_parts, summed_errors
from budget.analysis.leaves import Leaf, in_term
from budget.analysis.planning import Plan
from budget.model.allocation import Allocation
from budget.model.contrast import ContrastModel, Errors
from budget.model.results import TOTAL, parent_of
from budget.specs.budget import BudgetSpec

_MOST_PASSES = 100


@dataclass(frozen=True)
class Toleranced:
    leaf: Leaf
    plan: Plan
    allocation: Allocation


@dataclass(frozen=True)
class FlowDown:
    """The contrast of each term, and the tolerances of the leaves that have some."""

    model: ContrastModel
    contrasts: dict[str, float]
    toleranced: list[Toleranced]
    confidence_factor: float

    @cached_property
    def scaled(self) -> list[Disturbance]:
        """The leaves in the scale basis, whose tolerances can be correlated with each other."""
        return group_parts([part for each in self.toleranced if (part := each.leaf.scaled_part(each.allocation))])

    @cached_property
    def errors(self) -> Errors:
        """The telescope with every leaf at its tolerances."""
        others = (each.plan.errors(each.allocation) for each in self.toleranced if each.leaf.basis != "scale")
        return summed_errors(self.model, chain(others, (disturbance.errors for disturbance in self.scaled)))

    @property
    def untoleranced_contrast(self) -> float:
        """What is unallocated, or allocated to leaves without tolerances."""
        return self.contrasts[TOTAL] - sum(self.contrasts[each.leaf.name] for each in self.toleranced)


def _hand_out(
    spec: BudgetSpec, model: ContrastModel, leaves: Mapping[str, Leaf], available: float, factor: float
) -> FlowDown:
    contrasts = {TOTAL: available * factor}
    for name in spec.walk():
        contrasts[name] = contrasts[parent_of(name)] * spec.terms[name].share
    toleranced = []
    for name, leaf in leaves.items():
        if leaf.plan:
            with in_term(name):
                toleranced.append(Toleranced(leaf, leaf.plan, leaf.plan.allocate(contrasts[name])))
    return FlowDown(model, contrasts, toleranced, factor)


def flow_down(spec: BudgetSpec, model: ContrastModel, leaves: Mapping[str, Leaf], available: float) -> FlowDown:
    """With a confidence, less is handed out: so much that with every term at its allocation, the quantile uses all."""
    flow = _hand_out(spec, model, leaves, available, 1.0)
    if spec.confidence is None:
        return flow
    for _ in range(_MOST_PASSES):
        used = flow.untoleranced_contrast + model.excess_quantile(flow.errors, spec.confidence)
        # The quantile is nearly proportional to the factor, and exactly so without pins, bounds or a linear term.
        factor = min(1.0, flow.confidence_factor * available / used) if used > 0 else 1.0
        if abs(factor / flow.confidence_factor - 1) < 1e-11:
            break
        flow = _hand_out(spec, model, leaves, available, factor)
    return flow
