"""Allocations that give the children of each branch equal margins."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from budget.analysis.allotting import combined, part_of, power_of
from budget.errors import BudgetError, listing
from budget.model.tree import TOTAL
from budget.results.outcomes import Term
from budget.specs.budget import BudgetSpec


@dataclass(frozen=True)
class Balance:
    """By term. One that has an absolute allocation gets a new one, and any other a share."""

    shares: dict[str, float] = field(default_factory=dict)
    allocations: dict[str, float] = field(default_factory=dict)
    unrated: list[str] = field(default_factory=list)  # with no estimate above zero to balance by


def _cost(term: Term) -> float:
    """What its margin is judged by."""
    return max(0.0, (term.estimate if term.quantile is None else term.quantile) or 0.0)


@dataclass(frozen=True)
class _Balancer:
    spec: BudgetSpec
    terms: Mapping[str, Term]
    balance: Balance

    def _is_locked(self, name: str) -> bool:
        return bool(self.spec.terms[name].locked)

    def _kept(self, name: str, whole: float, power: int) -> float:
        """A locked term keeps its allocation, and one with no estimate keeps what is written."""
        term = self.terms[name]
        share = self.spec.terms[name].share
        if share is not None and not self._is_locked(name):
            return part_of(whole, share, power)
        if term.allocation is not None:
            return term.allocation
        claims = [self._kept(child, 0.0, 1) for child in self.spec.children(name)]
        return max(_cost(term), combined(claims, power_of(self.spec, name)))

    def _give(self, name: str, allocation: float, whole: float, power: int) -> None:
        if self.spec.terms[name].allocation is None:
            self.balance.shares[name] = min(1.0, (allocation / whole) ** power)
        else:
            self.balance.allocations[name] = allocation

    def _left_by(self, kept: Mapping[str, float], branch: str, whole: float, is_needed: bool) -> float:
        power = power_of(self.spec, branch)
        taken = combined(kept.values(), power)
        if taken < whole:
            return part_of(whole, 1 - (taken / whole) ** power, power)
        is_moved = whole != self.terms[branch].allocation
        if is_needed or (is_moved and taken > whole * (1 + 1e-12)):
            raise BudgetError(
                f"'{branch}' would have {whole:.4g}, and the terms under it that are locked or have no estimate take "
                f"{taken:.4g} of that: {listing(kept) or 'none'}.",
                f"Unlock or lower them, or give '{branch}' more and lock it.",
            )
        return 0.0

    def share_out(self, branch: str, whole: float | None) -> None:
        children = self.spec.children(branch)
        allocations = {name: self.terms[name].allocation for name in children}
        if whole is not None:
            allocations |= self._shared(branch, whole)
        for name in children:
            if name in self.spec.branches:
                self.share_out(name, allocations[name])

    def _shared(self, branch: str, whole: float) -> dict[str, float]:
        power = power_of(self.spec, branch)
        unlocked = [name for name in self.spec.children(branch) if not self._is_locked(name)]
        costs = {name: cost for name in unlocked if (cost := _cost(self.terms[name]))}
        self.balance.unrated.extend(name for name in unlocked if name not in costs)
        kept = {name: self._kept(name, whole, power) for name in self.spec.children(branch) if name not in costs}
        left = self._left_by(kept, branch, whole, is_needed=bool(costs))
        total_cost = combined(costs.values(), power)
        shared = {name: left * cost / total_cost for name, cost in costs.items()}
        is_moved = whole != self.terms[branch].allocation
        for name, allocation in kept.items():
            if is_moved and allocation and self._is_locked(name) and self.spec.terms[name].share:
                self._give(name, allocation, whole, power)
        for name, allocation in shared.items():
            self._give(name, allocation, whole, power)
        return {name: each for name, each in kept.items() if self.terms[name].allocation is not None} | shared


def balance_of(spec: BudgetSpec, terms: Sequence[Term], whole: float) -> Balance:
    """`terms` are the budget as it computes now, and `whole` is what its root has to share out."""
    balancer = _Balancer(spec, {term.name: term for term in terms}, Balance())
    balancer.share_out(TOTAL, whole)
    return balancer.balance
