"""A budget's allocations, from the root down, in any unit."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from budget.errors import BudgetError
from budget.model.tree import COMBINATIONS, ROUND_OFF, TOTAL, less_kept_back
from budget.specs.budget import BudgetSpec

Allocations = Mapping[str, float | None]  # by term, each before its children; None where a term has none


def power_of(spec: BudgetSpec, branch: str) -> int:
    return COMBINATIONS[spec.combination_of(branch)]


def combined(amounts: Iterable[float], power: int) -> float:
    return sum(amounts) if power == 1 else math.hypot(*amounts)


def part_of(allocation: float, share: float, power: int) -> float:
    """Under a root-sum-square, a share is of the parent's square."""
    return allocation * (share if power == 1 else math.sqrt(share))


def cross_allocation(allocations: Allocations, kept_back: Mapping[str, float], branch: str) -> float | None:
    """What a branch keeps back for cross terms, in the budget's unit."""
    return (allocations[branch] or 0.0) * math.sqrt(kept_back.get(branch, 0.0)) or None


def allot(spec: BudgetSpec, available: float, kept_back: Mapping[str, float] | None = None) -> Allocations:
    """`kept_back` has, by branch, the part of its allocation's square that is not shared out."""
    allocations: dict[str, float | None] = {TOTAL: available}

    def hand_down(branch: str) -> None:
        whole = less_kept_back(allocations[branch], cross_allocation(allocations, kept_back or {}, branch))
        power = power_of(spec, branch)
        for name in spec.children(branch):
            term = spec.terms[name]
            if term.share is None:
                allocations[name] = term.allocation
            elif whole is None:
                raise BudgetError(
                    f"The term '{name}' has a share of '{branch}', which has no allocation.",
                    f"Give '{branch}' one, or give '{name}' an 'allocation'.",
                )
            else:
                allocations[name] = part_of(whole, term.share, power)
            if name in spec.branches:
                hand_down(name)

    hand_down(TOTAL)
    return allocations


def claim_of(spec: BudgetSpec, allocations: Allocations, name: str) -> float:
    """What a term takes of its parent: its allocation, or without one, what its children have between them."""
    allocation = allocations[name]
    return claims_under(spec, allocations, name) if allocation is None else allocation


def claims_under(spec: BudgetSpec, allocations: Allocations, name: str) -> float:
    claims = [claim_of(spec, allocations, child) for child in spec.children(name)]
    return combined(claims, power_of(spec, name)) if claims else 0.0


@dataclass(frozen=True)
class Remainder:
    """What a branch's children leave of its allocation, or take beyond it."""

    unallocated: float | None = None
    excess: float | None = None


def remainder_of(spec: BudgetSpec, allocations: Allocations, branch: str, kept_back: float | None) -> Remainder:
    allocation = allocations[branch]
    if allocation is None:
        return Remainder()
    power = power_of(spec, branch)
    claimed = claims_under(spec, allocations, branch)
    if claimed > allocation * (1 + ROUND_OFF):
        return Remainder(unallocated=0.0, excess=claimed - allocation)
    shares = [spec.terms[child].share for child in spec.children(branch)]
    has_only_shares = None not in shares
    whole = less_kept_back(allocation, kept_back) or 0.0
    taken = sum(filter(None, shares)) if has_only_shares or not whole else (claimed / whole) ** power
    return Remainder(unallocated=part_of(whole, max(0, round(1 - taken, 14)), power))
