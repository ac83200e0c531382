"""The budget file: a tree of terms, and its cases. Every amount is a number in the budget's unit."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Annotated, Any

from annotated_types import Interval, Len, MaxLen

from budget import limits
from budget.errors import BudgetError, suggest
from budget.model.metrics import CONTRAST
from budget.model.tree import BASE_CASE, COMBINATIONS, TOTAL, parent_of
from budget.specs import units
from budget.specs.fields import Number, ParsedBy, Probability, Spec, Text
from budget.specs.metrics import MetricSpec, one_or_several
from budget.specs.terms import AMOUNT_KEYS, Amount, Combination, TermKind, TermSpec, parsed_amount
from budget.specs.units import Unit
from budget.text import check_name

ROOT_AMOUNT_KEYS = ("target", "floor", "estimate")
_OF_STABILITY = (
    "flux_ratio_factor",
    "post_processing",
    "observations",
)  # inherited only by a case that takes them


def _targets(value: object) -> object:
    given = one_or_several(value)
    if not isinstance(given, list):
        return parsed_amount(given)
    return [parsed_amount(each) for each in given] if len(given) != 1 else parsed_amount(given[0])


Targets = Annotated[float | list[float], ParsedBy(_targets)]  # a list has one for each zone
Reserve = Annotated[Number, Interval(ge=0, lt=1)]


@contextmanager
def in_case(name: str | None) -> Iterator[None]:
    try:
        yield
    except BudgetError as error:
        raise error if name is None else error.within(f"Case '{name}'") from None


@contextmanager
def in_term(name: str) -> Iterator[None]:
    """A refusal inside it names the term."""
    try:
        yield
    except BudgetError as error:
        raise error.within(f"Term '{name}'") from None


def role_in_case(role: str, case: str | None) -> str:
    return role if case is None else f"{role}@{case}"


def split_role(role: str) -> tuple[str, str, str]:
    """The key, term and case of `estimate:jitter@wide`; the last two may be empty."""
    own_role, _, case = role.partition("@")
    key, _, term = own_role.partition(":")
    return key, term, case


def _check_label(label: str, what: str) -> None:
    """Unlike the name of a stored thing, it may be a number."""
    check_name(f"{what} {label}" if label.isdecimal() or label == "run" else label, f"{what} name")


def _converted(spec: Spec, keys: tuple[str, ...], unit: str, wanted: str) -> dict[str, Any]:
    values = {key: getattr(spec, key) for key in keys}
    return {key: units.converted(value, unit, wanted) for key, value in values.items() if isinstance(value, float)}


@dataclass(frozen=True, kw_only=True)
class _Root(MetricSpec):
    description: Text | None = None
    matrix: Text | None = None
    unit: Text | None = None
    combine: Combination | None = None
    floor: Amount | None = None
    estimate: Amount | None = None  # as stated, to hold against the roll-up
    confidence: Probability | None = None
    static: Text | None = None  # the covariance of the errors under a change


@dataclass(frozen=True, kw_only=True)
class CaseSpec(_Root):
    """The keys in which a case differs from the budget."""

    target: Targets | None = None
    reserve: Reserve | None = None
    terms: dict[Text, TermSpec] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class BudgetSpec(_Root):
    based_on: Text | None = None
    target: Targets
    reserve: Reserve = 0.0
    terms: Annotated[dict[Text, TermSpec], Len(1, limits.TREE_TERMS)]
    cases: Annotated[dict[Text, CaseSpec], MaxLen(limits.CASES)] | None = None

    @property
    def unit_name(self) -> str:
        return CONTRAST if self.unit is None or self.unit.casefold() == CONTRAST else self.unit

    @property
    def targets(self) -> list[float]:
        """One for each zone, or the one of a budget without zones."""
        return self.by_zone(self.target)

    @cached_property
    def branches(self) -> dict[str, list[str]]:
        """The children of the root, and of each term that has any."""
        children: dict[str, list[str]] = {}
        for name in self.terms:
            children.setdefault(parent_of(name), []).append(name)
        return children

    def children(self, name: str) -> list[str]:
        return self.branches.get(name, [])

    def walk(self, name: str = TOTAL) -> list[str]:
        """The terms under `name`, each before its children."""
        terms = []
        pending = self.children(name)[::-1]
        while pending:
            terms.append(pending.pop())
            pending += reversed(self.children(terms[-1]))
        return terms

    def combination_of(self, branch: str) -> str:
        if branch == TOTAL:
            return self.combine or self.quantity.combination
        return self.terms[branch].combine or self.combination_of(parent_of(branch))

    def multiple_of(self, name: str) -> float:
        """The factor on a term's estimate from its count and contingency, and from those of the branches above it."""
        if name == TOTAL:
            return 1.0
        term = self.terms[name]
        parent = parent_of(name)
        alike = math.pow(term.count or 1, 1 / COMBINATIONS[self.combination_of(parent)])
        return alike * (1 + (term.contingency or 0.0)) * self.multiple_of(parent)

    def references(self) -> dict[str, str]:
        """What this case alone is computed from, by role."""
        references = {} if self.matrix is None else {"matrix": self.matrix}
        if self.static is not None:
            references["static"] = self.static
        for name, term in self.terms.items():
            if isinstance(term.estimate, str):
                references[f"estimate:{name}"] = term.estimate
            if term.cov is not None:
                references[f"cov:{name}"] = term.cov
            if term.loop is not None:
                references[f"loop:{name}"] = term.loop
        return references

    def all_references(self) -> dict[str, str]:
        """With those in which a case differs."""
        of_base = self.references()
        references = dict(of_base)
        for name in self.cases or {}:
            own = self.case(name).references().items()
            references |= {role_in_case(role, name): ref for role, ref in own if of_base.get(role) != ref}
        return references

    def case(self, name: str | None) -> "BudgetSpec":
        """One case as a budget of its own. None is the base case."""
        return self if name is None else self._resolved_cases[name]

    @property
    def case_names(self) -> list[str | None]:
        return [None, *(self.cases or {})]

    @cached_property
    def _resolved_cases(self) -> dict[str, "BudgetSpec"]:
        resolved = {}
        for name, case in (self.cases or {}).items():
            with in_case(name):
                resolved[name] = self._overridden_by(case)
        return resolved

    def _overridden_by(self, case: CaseSpec) -> "BudgetSpec":
        base = self if case.unit is None else self._in_unit(case.unit)
        terms = dict(base.terms)
        for name, override in case.terms.items():
            if name not in terms:
                raise BudgetError(f"The budget has no term '{name}'.", suggest(name, terms))
            terms[name] = terms[name].overridden_by(override)
        keys: dict[str, Any] = {"floor": None} if case.matrix else {}
        if case.metric:
            keys |= {key: None for key in _OF_STABILITY if not case.quantity.takes(key)}
        keys |= {key: getattr(case, key) for key in case.given_keys()}
        keys["terms"] = terms
        return replace(base, cases=None, **keys)

    def inherited_from_other_metric(self, name: str | None) -> str | None:
        """In words, the first stated amount that a case would take over from a base case of another metric."""
        if name is None or self.case(name).quantity is self.quantity:
            return None
        assert self.cases is not None
        case = self.cases[name]
        inherited = [(TOTAL, "estimate")] if self.estimate and case.estimate is None else []
        for term, keys in self.case(name).terms.items():
            own = case.terms.get(term) or TermSpec()
            amounts = {"estimate": keys.plain_estimate, "sensitivity": keys.sensitivity}
            inherited += [(term, key) for key, amount in amounts.items() if amount and getattr(own, key) is None]
        if not inherited:
            return None
        term, key = inherited[0]
        return (
            f"The {key} of '{term}' is one of {self.quantity.title.lower()}, and says nothing of the case's "
            f"{case.quantity.title.lower()}."
        )

    def _in_unit(self, unit: str) -> "BudgetSpec":
        terms = {
            name: replace(term, **_converted(term, AMOUNT_KEYS, self.unit_name, unit))
            for name, term in self.terms.items()
        }
        return replace(self, terms=terms, **_converted(self, ROOT_AMOUNT_KEYS, self.unit_name, unit))

    def check(self) -> None:
        for name in self.terms:
            self._check_name(name)
        for name in self.cases or {}:
            _check_label(name, "case")
            if name.casefold() == BASE_CASE:
                raise BudgetError(f"'{BASE_CASE}' is the budget without overrides.", "Give the case another name.")
        for case in self.case_names:
            resolved = self.case(case)
            with in_case(case):
                if objection := self.inherited_from_other_metric(case):
                    raise BudgetError(objection, "Give the case its own, or make it a budget of its own.")
                resolved._check_metric()
                resolved._check_root()
                resolved._check_terms()

    def _check_name(self, name: str) -> None:
        path = name.split("/")
        limits.require_at_most(len(path), limits.TREE_DEPTH, "levels of terms", "Flatten the tree.")
        _check_label(path[-1], "term")
        if path[0] == TOTAL:
            raise BudgetError(f"'{TOTAL}' is the name of the budget's root.", "Give the term another name.")
        _check_label(path[0], "term")
        if len(path) > 1 and parent_of(name) not in self.terms:
            raise BudgetError(f"The term '{name}' has no parent '{parent_of(name)}'.", "Add that term.")

    def _check_metric(self) -> None:
        """Any metric takes a unit that is a contrast, and observations for the sake of its cases."""
        keys = self.given_keys() - ({"unit"} if Unit.parse(self.unit_name).is_contrast else set())
        if any(self.case(name).quantity.takes("observations") for name in self.case_names):
            keys -= {"observations"}
        self.quantity.require_takes(sorted(keys))
        self.by_zone(self.target)
        for key in ("zones", "static"):
            if self.matrix is None and getattr(self, key) is not None:
                raise BudgetError(f"'{key}' needs a matrix.", "Remove it, or name a 'matrix'.")
        for name, term in self.terms.items():
            with in_term(name):
                self.quantity.require_takes(key for key in self.quantity.refusals if getattr(term, key, None))

    def _check_root(self) -> None:
        if self.unit is not None and (not self.unit.strip() or "\n" in self.unit):
            raise BudgetError("The unit is empty, or spans lines.", "Give one such as nm, or leave it out.")
        if self.matrix is not None and self.unit_name != CONTRAST:
            raise BudgetError(
                f"A matrix gives plain contrast, but the budget is in {self.unit}.",
                'Set unit = "contrast"; amounts can still be written like "3 ppb". From ppm, ppb or ppt, '
                "`budget update --set unit=contrast` converts them.",
            )
        if self.matrix is not None and self.floor is not None:
            raise BudgetError("The matrix has its own floor, so the budget takes no 'floor'.", "Remove that key.")
        if self.matrix is None and self.confidence is not None:
            raise BudgetError("A 'confidence' needs a distribution, and so a matrix.", "Remove it, or name a 'matrix'.")
        if self.matrix is None and not self.targets[0] > (self.floor or 0):
            raise BudgetError(
                f"The target {self.targets[0]:.4g} is not above the floor of {self.floor or 0:.4g}, so nothing is left "
                "to allocate.",
                "Raise the target.",
            )

    def _check_multiplied(self, name: str, term: TermSpec) -> None:
        """A count or a contingency multiplies a number that a leaf states, or that its sensitivity gives."""
        if name in self.branches:
            under = (self.terms[each] for each in self.walk(name) if each not in self.branches)
            if term.estimate is not None and all(leaf.estimate is None and leaf.value is None for leaf in under):
                raise BudgetError(
                    f"The branch '{name}' has only a stated estimate, which takes no 'count' or 'contingency'.",
                    "Include them in that number, or give the terms under it estimates.",
                )
        elif term.kind in (TermKind.COVARIANCE, TermKind.DRIFT) or term.basis not in (None, "none"):
            raise BudgetError(
                f"The term '{name}' is on the matrix's rows, so no 'count' or 'contingency' can apply to it.",
                "Use 'muf', which is on its amplitude.",
            )
        elif self.matrix and term.kind is TermKind.STATED and term.estimate is None and term.basis is None:
            raise BudgetError(
                f"The term '{name}' gets tolerances on the matrix's rows, which take no 'count' or 'contingency'.",
                'Give it a number as its estimate, or basis = "none".',
            )

    def _check_terms(self) -> None:
        unit = self.unit_name
        for name, term in self.terms.items():
            if name in self.branches:
                term.check_as_branch(name)
            else:
                term.check_as_leaf(name, has_matrix=self.matrix is not None)
            if self.multiple_of(name) != 1:
                self._check_multiplied(name, term)
            if term.contrast_muf is not None and not Unit.parse(unit).is_contrast:
                raise BudgetError(f"The term '{name}' has a 'contrast_muf', but is in {unit}.", "Use 'muf'.")
        for name, children in self.branches.items():
            shares = sum(self.terms[child].share or 0.0 for child in children)
            if shares > 1 + 1e-9:
                raise BudgetError(f"The shares under '{name}' add up to {shares:.6g}.", "Lower them to 1 or less.")
