"""The budget file: a tree of terms."""

import re
from dataclasses import dataclass
from typing import Annotated

from annotated_types import Interval, Len

from budget import limits
from budget.errors import BudgetError
from budget.model.results import TOTAL, parent_of
from budget.specs import units
from budget.specs.fields import Contrast, Number, ParsedBy, Probability, Spec, Text
from budget.specs.rules import Rules
from budget.text import check_name

_BRANCH_KEYS = {"share", "owner", "requirement", "note"}


def _contrast_or_reference(value: object) -> object:
    """A number with a decimal comma is refused as a number, rather than looked up as a name."""
    if isinstance(value, str) and not re.fullmatch(units.NUMBER, units.plain_digits(value).replace(",", ".")):
        return value
    return units.contrast(str(value), "estimate")


Factor = Annotated[Number, Interval(gt=0, le=1e6)]


@dataclass(frozen=True, kw_only=True)
class TermSpec(Rules):
    share: Annotated[Number, Interval(gt=0, le=1)]
    cov: Text | None = None  # the shape for the kl and scale bases, where it is not the estimate
    estimate: Annotated[float | Text, ParsedBy(_contrast_or_reference)] | None = None
    independent: bool | None = None  # of other terms that take other rows of the same covariance
    muf: Factor | None = None
    contrast_muf: Factor | None = None
    owner: Text | None = None
    requirement: Text | None = None
    note: Text | None = None


@dataclass(frozen=True, kw_only=True)
class BudgetSpec(Spec):
    based_on: Text | None = None
    description: Text | None = None
    matrix: Text
    target: Contrast
    reserve: Annotated[Number, Interval(ge=0, lt=1)] = 0.0
    confidence: Probability | None = None
    terms: Annotated[dict[Text, TermSpec], Len(1, limits.TREE_TERMS)]

    def children(self, name: str) -> list[str]:
        return [child for child in self.terms if parent_of(child) == name]

    def walk(self, name: str = TOTAL) -> list[str]:
        """The terms under `name`, each before its children."""
        return [term for child in self.children(name) for term in (child, *self.walk(child))]

    def references(self) -> dict[str, str]:
        """What the budget is computed from, by role."""
        references = {"matrix": self.matrix}
        for name, term in self.terms.items():
            if isinstance(term.estimate, str):
                references[f"estimate:{name}"] = term.estimate
            if term.cov is not None:
                references[f"cov:{name}"] = term.cov
        return references

    def check(self) -> None:
        for name in self.terms:
            self._check_name(name)
        for parent in dict.fromkeys(map(parent_of, self.terms)):
            self._check_branch(parent)

    def _check_name(self, name: str) -> None:
        path = name.split("/")
        limits.require_at_most(len(path), limits.TREE_DEPTH, "levels of terms", "Flatten the tree.")
        for part in path:
            check_name(f"term {part}" if part.isdecimal() or part == "run" else part, "term name")
        if path[0] == TOTAL:
            raise BudgetError(f"'{TOTAL}' is the name of the budget's root.", "Give the term another name.")
        if parent_of(name) not in (TOTAL, *self.terms):
            raise BudgetError(f"The term '{name}' has no parent '{parent_of(name)}'.", "Add that term, with a share.")

    def _check_branch(self, name: str) -> None:
        shares = sum(self.terms[child].share for child in self.children(name))
        if shares > 1 + 1e-9:
            raise BudgetError(f"The shares under '{name}' add up to {shares:.6g}.", "Lower them to 1 or less.")
        leaf_keys = [] if name == TOTAL else sorted(self.terms[name].given_keys() - _BRANCH_KEYS)
        if leaf_keys:
            raise BudgetError(f"The term '{name}' has children, so it takes no '{leaf_keys[0]}'.", "Move it to a leaf.")
