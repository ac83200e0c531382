"""A budget with equal margins among the children of each branch, in every case."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from budget.analysis.balancing import Balance, balance_of
from budget.errors import listing
from budget.specs.budget import BudgetSpec, CaseSpec, in_case
from budget.specs.terms import TermSpec
from budget.workflows.budgets.computing import ComputedBudget

_MOST_PASSES = 30
_SETTLED = 1e-9


def _is_same(old: float | None, new: float | None) -> bool:
    return old is new if old is None or new is None else math.isclose(old, new, rel_tol=_SETTLED / 100)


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


def _balances(budget: ComputedBudget) -> Iterator[tuple[str | None, Balance]]:
    for case, computed in budget.cases.items():
        with in_case(case):
            yield case, balance_of(budget.spec.case(case), computed.outcome.terms)


def _balanced_spec(spec: BudgetSpec, balances: Mapping[str | None, Balance]) -> BudgetSpec:
    base = replace(spec, terms=_balanced_terms(spec, balances[None]))
    cases = {
        name: _case_with(case, base.case(name), _balanced_terms(spec.case(name), balances[name]))
        for name, case in (spec.cases or {}).items()
    }
    balanced_spec = replace(base, cases=cases or None)
    balanced_spec.check()
    return balanced_spec


def _has_settled(old: ComputedBudget, new: ComputedBudget) -> bool:
    factors = zip(old.cases.values(), new.cases.values(), strict=True)
    return all(
        math.isclose(a.findings.confidence_factor, b.findings.confidence_factor, rel_tol=_SETTLED) for a, b in factors
    )


def balanced(
    budget: ComputedBudget, compute: Callable[[BudgetSpec], ComputedBudget]
) -> tuple[ComputedBudget, list[str]]:
    """With its warnings. A confidence makes the root's allocation depend on how it is shared, so that takes passes."""
    balances = dict(_balances(budget))
    unrated = list(dict.fromkeys(name for balance in balances.values() for name in balance.unrated))
    warnings = [f"Balancing left {listing(unrated)} as written, for want of an estimate above zero."] if unrated else []
    for _ in range(_MOST_PASSES):
        before = budget
        budget = compute(_balanced_spec(budget.spec, balances))
        if _has_settled(before, budget):
            return budget, warnings
        balances = dict(_balances(budget))
    return budget, [*warnings, "Balancing had not quite settled at this confidence; repeat it to get closer."]
