"""From a budget's allocations to each leaf's tolerances."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from scipy.optimize import brentq

from budget.analysis.allotting import Allocations, allot
from budget.analysis.disturbances import Disturbance, group_parts, summed_errors
from budget.analysis.leaves import Leaf, in_term
from budget.analysis.planning import Plan
from budget.model.allocation import Allocation
from budget.model.contrast import ContrastModel, Errors
from budget.model.results import TOTAL
from budget.specs.budget import BudgetSpec

_MOST_PASSES = 100
_LEAST_FACTOR = 1e-6


@dataclass(frozen=True)
class Toleranced:
    leaf: Leaf
    plan: Plan
    contrast: float  # the leaf's allocation
    allocation: Allocation


@dataclass(frozen=True)
class FlowDown:
    """The contrast of each term, and the tolerances of the leaves that have some."""

    model: ContrastModel
    contrasts: Allocations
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
        return (self.contrasts[TOTAL] or 0.0) - sum(each.contrast for each in self.toleranced)


def _hand_out(
    spec: BudgetSpec, model: ContrastModel, leaves: Mapping[str, Leaf], available: float, factor: float
) -> FlowDown:
    contrasts = allot(spec, available * factor)
    toleranced = []
    for name, leaf in leaves.items():
        contrast = contrasts[name]
        if leaf.plan and contrast:
            with in_term(name):
                toleranced.append(Toleranced(leaf, leaf.plan, contrast, leaf.plan.allocate(contrast)))
    return FlowDown(model, contrasts, toleranced, factor)


def flow_down(spec: BudgetSpec, model: ContrastModel, leaves: Mapping[str, Leaf], available: float) -> FlowDown:
    """With a confidence, less is handed out: so much that with every term at its allocation, the quantile uses all."""
    flow = _hand_out(spec, model, leaves, available, 1.0)
    if spec.confidence is None:
        return flow
    confidence = spec.confidence

    def used_by(flow: FlowDown) -> float:
        return flow.untoleranced_contrast + model.excess_quantile(flow.errors, confidence)

    def miss(factor: float) -> float:
        return used_by(_hand_out(spec, model, leaves, available, factor)) / available - 1

    for _ in range(_MOST_PASSES):
        used = used_by(flow)
        # The quantile is nearly proportional to the factor, and exactly so without pins, bounds or a linear term.
        factor = min(1.0, flow.confidence_factor * available / used) if used > 0 else 1.0
        if abs(factor / flow.confidence_factor - 1) < 1e-11:
            return flow
        if factor < _LEAST_FACTOR:
            return flow  # absolute allocations alone miss the confidence, and show as an excess
        flow = _hand_out(spec, model, leaves, available, factor)
    if all(term.allocation is None for term in spec.terms.values()):
        return flow
    # Absolute allocations do not follow the factor, and where they take most of the root, those passes are too slow.
    factor = brentq(miss, _LEAST_FACTOR, 1.0, rtol=1e-12) if miss(_LEAST_FACTOR) < 0 else _LEAST_FACTOR
    return _hand_out(spec, model, leaves, available, float(factor))
