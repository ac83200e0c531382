"""From a budget's allocations to each leaf's tolerances."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import chain
from typing import TYPE_CHECKING

from scipy.optimize import brentq

from budget.analysis.allotting import Allocations, allot, claims_under
from budget.analysis.disturbances import Disturbance, group_parts, summed_errors
from budget.analysis.leaves import Leaf, in_term
from budget.analysis.planning import Plan
from budget.model.allocation import Allocation
from budget.model.contrast import ContrastModel, Errors
from budget.model.tree import ROUND_OFF, TOTAL
from budget.results.outcomes import Tolerance
from budget.specs.budget import BudgetSpec

if TYPE_CHECKING:
    from budget.analysis.loops.closing import WorkingLoop

_MOST_PASSES = 100
_SETTLED = 1e-11
_SETTLED_WITH_LOOPS = 1e-7  # a best exposure is not found more exactly
_STEP_DOWN = 0.95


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
    def tolerances(self) -> dict[str, list[Tolerance]]:
        return {each.leaf.name: each.leaf.tolerances(each.allocation) for each in self.toleranced}

    @property
    def tolerance_list(self) -> list[Tolerance]:
        return [row for rows in self.tolerances.values() for row in rows]

    def working_loops(self, leaves: Mapping[str, Leaf]) -> list["WorkingLoop"]:
        at_tolerances = (each.plan.working_loops(each.allocation, each.leaf.name) for each in self.toleranced)
        return [*(leaf.loop for leaf in leaves.values() if leaf.loop), *chain.from_iterable(at_tolerances)]

    @cached_property
    def errors(self) -> Errors:
        """The telescope with every leaf at its tolerances."""
        scaled = {part.term for disturbance in self.scaled for part in disturbance.parts}
        others = (each.plan.errors(each.allocation) for each in self.toleranced if each.leaf.name not in scaled)
        return summed_errors(self.model, chain(others, (disturbance.errors for disturbance in self.scaled)))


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


def _next_factor(spec: BudgetSpec, flow: FlowDown, available: float, confidence: float) -> float:
    """The quantile is nearly proportional to what is handed out, and exactly so without pins, bounds or a linear term.

    Absolute allocations can take more than the root has. It then gets what they would have to be scaled down to.
    """
    toleranced = sum(each.contrast for each in flow.toleranced)
    whole = flow.contrasts[TOTAL] or 0.0
    claimed = max(toleranced, claims_under(spec, flow.contrasts, TOTAL))
    overspending = claimed / whole if claimed > whole * (1 + ROUND_OFF) else 1.0
    used = whole * overspending - toleranced + flow.model.excess_quantile(flow.errors, confidence)
    return min(1.0, flow.confidence_factor * overspending * available / used) if used > 0 else 1.0


def confidence_factor(
    spec: BudgetSpec, hand_out: Callable[[float], Sequence[FlowDown]], available: Sequence[float]
) -> float:
    """With a confidence, less is handed out: so much that with every term at its allocation, the quantile uses all.

    `hand_out` takes the factor, and gives a flow-down for each zone that has something `available`.
    """
    confidence = spec.confidence
    if confidence is None:
        return 1.0

    def next_factor(factor: float) -> float:
        zones = zip(hand_out(factor), available, strict=True)
        return min(_next_factor(spec, flow, amount, confidence) for flow, amount in zones)

    settled = _SETTLED_WITH_LOOPS if any(term.loop for term in spec.terms.values()) else _SETTLED
    factor = 1.0
    for _ in range(_MOST_PASSES):
        following = next_factor(factor)
        if abs(following / factor - 1) < settled:
            return factor
        factor = following
    if all(term.allocation is None for term in spec.terms.values()):
        return factor

    def miss(factor: float) -> float:
        return next_factor(factor) - factor

    # Absolute allocations do not follow the factor, and where they take most of the root, those passes are too slow.
    high = factor
    low = high
    while miss(low) < 0:
        high = low
        low *= _STEP_DOWN
    return factor if low == high else float(brentq(miss, low, high, rtol=1e-12))


def flow_down(spec: BudgetSpec, model: ContrastModel, leaves: Mapping[str, Leaf], available: float) -> FlowDown:
    @lru_cache(maxsize=1)
    def hand_out(factor: float) -> list[FlowDown]:
        return [_hand_out(spec, model, leaves, available, factor)]

    return hand_out(confidence_factor(spec, hand_out, [available]))[0]
