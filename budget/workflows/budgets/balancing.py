"""A budget with equal margins among the children of each branch, in every case."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from budget.analysis.balancing import Balance, balance_of
from budget.errors import BudgetError, listing
from budget.specs.budget import BudgetSpec, CaseSpec, in_case
from budget.specs.terms import TermSpec
from budget.workflows.budgets.computing import ComputedBudget

_MOST_PASSES = 30
_SETTLED = 2e-10
_SAME = 1e-12


def _is_same(old: float | None, new: float | None) -> bool:
    return old is new if old is None or new is None else math.isclose(old, new, rel_tol=_SAME)


def _overrides(terms: Mapping[str, TermSpec], wanted: Mapping[str, TermSpec]) -> Iterator[tuple[str, TermSpec]]:
    """What gives `terms` the wanted shares and allocations."""
    for name, term in wanted.items():
        if not (_is_same(terms[name].share, term.share) and _is_same(terms[name].allocation, term.allocation)):
            yield name, TermSpec(share=term.share, allocation=term.allocation)


def _balanced_terms(spec: BudgetSpec, balance: Balance) -> dict[str, TermSpec]:
    wanted = {name: TermSpec(share=share) for name, share in balance.shares.items()}
    wanted |= {name: TermSpec(allocation=allocation) for name, allocation in balance.allocations.items()}
    return spec.terms | {name: spec.terms[name].overridden_by(each) for name, each in _overrides(spec.terms, wanted)}


def _case_with(case: CaseSpec, inherited: BudgetSpec, wanted: Mapping[str, TermSpec]) -> CaseSpec:
    """A case gets an allocation of its own only where the one that it would inherit does not balance it."""
    terms = dict(case.terms)
    for name, override in _overrides(inherited.terms, wanted):
        terms[name] = terms.get(name, TermSpec()).overridden_by(override)
    return replace(case, terms=terms)


@dataclass(frozen=True)
class _Trial:
    """Of one case: the root's allocation that it was balanced for, and the one that it then had."""

    assumed: float
    found: float

    @property
    def has_settled(self) -> bool:
        return math.isclose(self.assumed, self.found, rel_tol=_SETTLED)

    def next_guess(self, before: "_Trial | None") -> float:
        """By the secant method, since a root with a confidence has less, the more it gives out."""
        miss = self.found - self.assumed
        change = miss - (before.found - before.assumed) if before else 0.0
        if before is None or self.has_settled or not change:
            return self.found
        guess = self.assumed - miss * (self.assumed - before.assumed) / change
        return guess if guess > 0 else self.found


def _root_allocations(budget: ComputedBudget) -> dict[str | None, float]:
    return {case: computed.outcome.terms[0].allocation or 0.0 for case, computed in budget.cases.items()}


def _balances(budget: ComputedBudget, roots: Mapping[str | None, float]) -> dict[str | None, Balance]:
    balances = {}
    for case, computed in budget.cases.items():
        with in_case(case):
            balances[case] = balance_of(budget.spec.case(case), computed.outcome.terms, roots[case])
    return balances


def _balanced_spec(spec: BudgetSpec, balances: Mapping[str | None, Balance]) -> BudgetSpec:
    base = replace(spec, terms=_balanced_terms(spec, balances[None]))
    cases = {
        name: _case_with(case, base.case(name), _balanced_terms(spec.case(name), balances[name]))
        for name, case in (spec.cases or {}).items()
    }
    balanced_spec = replace(base, cases=cases or None)
    balanced_spec.check()
    return balanced_spec


def _warnings(balances: Mapping[str | None, Balance]) -> list[str]:
    unrated = list(dict.fromkeys(name for balance in balances.values() for name in balance.unrated))
    return [f"Balancing left {listing(unrated)} as written, for want of an estimate above zero."] if unrated else []


def balanced(
    budget: ComputedBudget, compute: Callable[[BudgetSpec], ComputedBudget]
) -> tuple[ComputedBudget, list[str]]:
    """With its warnings. A confidence makes the root's allocation depend on how it is shared, so that takes passes."""
    if any(len(budget.spec.case(case).zone_list) > 1 for case in budget.cases):
        raise BudgetError(
            "A budget with zones cannot be balanced, since one share gives a different margin in each.",
            "Balance it with only the zone that binds (--set zones=INNER,OUTER), then set the others again.",
        )
    roots = _root_allocations(budget)
    trials: dict[str | None, _Trial] = {}
    for _ in range(_MOST_PASSES):
        balances = _balances(budget, roots)
        result = compute(_balanced_spec(budget.spec, balances))
        earlier = trials
        trials = {case: _Trial(roots[case], found) for case, found in _root_allocations(result).items()}
        if all(trial.has_settled for trial in trials.values()):
            return result, _warnings(balances)
        roots = {case: trial.next_guess(earlier.get(case)) for case, trial in trials.items()}
    raise BudgetError(
        "No balance was found that meets the root's confidence.", "Unlock terms, or lower the confidence."
    )
