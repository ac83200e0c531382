"""Each term closes its loop by itself. This refuses the budgets in which that would understate the total."""

from collections.abc import Mapping
from itertools import combinations

import numpy as np

from budget.analysis.disturbances import Part
from budget.analysis.leaves import Leaf
from budget.analysis.loops.closing import LoopOnRows
from budget.errors import BudgetError
from budget.model.motion import DRIFTS

_ONE_RESIDUAL = "store one residual with `budget cov residual`, and split that between terms without a loop"


def _is_tuned_to_vibration(leaf: Leaf, on_rows: LoopOnRows) -> bool:
    """A loop that suits the faster of two drifts suits the slower too. One that suits a vibration may suit no other."""
    controller = on_rows.closed.controller
    is_tuned = controller.exposure is None or controller.gain is None
    return is_tuned and leaf.loop is not None and leaf.loop.residual.disturbance.kind not in DRIFTS


def _require_one_loop(first: Leaf, second: Leaf, loops: Mapping[str, LoopOnRows]) -> None:
    one = loops[first.name]
    other = loops[second.name]
    if one.loop.ref != other.loop.ref:
        return
    both = f"The terms '{first.name}' and '{second.name}' share the loop {one.loop.ref}"
    if not np.array_equal(one.chosen, other.chosen):
        raise BudgetError(
            f"{both} but not their rows, and one sensor must tell all of those rows apart, at one exposure.",
            f"Give them the same rows; or {_ONE_RESIDUAL}; or, if they are two loops, store each under its own name.",
        )
    if _is_tuned_to_vibration(first, one) or _is_tuned_to_vibration(second, other):
        raise BudgetError(
            f"{both}, which cannot be tuned to the vibration of one and to the other as well.",
            "Use a batch controller or an integrator, with a fixed exposure and gain.",
        )


def _are_linked(first: Part, second: Part) -> bool:
    if first.source != second.source or (first.taken & second.taken & first.whole.moving).any():
        return False
    return bool(first.whole.covariance[np.ix_(first.taken, second.taken)].any())


def _require_unlinked(first: Leaf, second: Leaf) -> None:
    one = first.looped or first.estimated
    other = second.looped or second.estimated
    if one and other and not (first.spec.independent or second.spec.independent) and _are_linked(one, other):
        raise BudgetError(
            f"The terms '{first.name}' and '{second.name}' split {one.source}, whose rows move together, and a term's "
            "loop would lose their cross terms.",
            f"Make them one term; or {_ONE_RESIDUAL}; or say independent = true.",
        )


def require_separable(leaves: Mapping[str, Leaf], loops: Mapping[str, LoopOnRows]) -> None:
    """`loops` are by term."""
    for first, second in combinations(leaves.values(), 2):
        if first.name in loops and second.name in loops:
            _require_one_loop(first, second, loops)
        if first.name in loops or second.name in loops:
            _require_unlinked(first, second)
