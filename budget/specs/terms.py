"""One term of a budget."""

import math
import re
from dataclasses import dataclass, fields, replace
from enum import Enum, auto
from functools import cached_property
from typing import Annotated, Any

from annotated_types import Interval

from budget.errors import BudgetError
from budget.model.tree import COMBINATIONS
from budget.specs import units
from budget.specs.fields import Number, ParsedBy, Text, Whole, one_of
from budget.specs.rules import Rules

SENSITIVITY_KEYS = ("sensitivity", "per", "power", "value")
AMOUNT_KEYS = ("allocation", "estimate", "sensitivity")  # in the budget's unit
MULTIPLYING_KEYS = ("count", "contingency")
OPEN_MARKS = ("TBD", "N/A")  # on a term without an estimate, these say that one is wanting
# A key that is set puts an end to those that it cannot stand beside.
DISPLACED = {
    "share": ("allocation",),
    "allocation": ("share",),
    "estimate": SENSITIVITY_KEYS,
    "sensitivity": ("estimate",),
}
_BRANCH_KEYS = ("share", "allocation", "locked", "combine", "estimate", *MULTIPLYING_KEYS)  # beside its texts
_MATRIX_KEYS = {*Rules.keys(), "cov", "loop", "independent"}
_LARGEST_AMOUNT = 1e100  # its square, and a product of three, stay finite


def parsed_amount(value: object) -> float:
    amount = units.number(value, "value")
    if not 0 <= amount <= _LARGEST_AMOUNT:
        raise BudgetError(f"The value {amount:g} is negative or too large.", "Give its size, from 0 to 1e100.")
    return units.not_vanishing(amount, "value") + 0.0


def _amount_or_reference(value: object) -> object:
    """A number with a decimal comma is refused as a number, rather than looked up as a name."""
    if isinstance(value, str) and not re.fullmatch(units.NUMBER, units.plain_digits(value).replace(",", ".")):
        return value
    return parsed_amount(value)


Amount = Annotated[float, ParsedBy(parsed_amount)]
Factor = Annotated[Number, Interval(gt=0, le=1e6)]
Combination = Annotated[str, one_of(COMBINATIONS, "way to combine")]


class TermKind(Enum):
    """Where a leaf's estimate comes from."""

    STATED = auto()  # an amount in the budget's unit, or nothing yet
    SENSITIVITY = auto()  # a sensitivity times a value in its own unit
    COVARIANCE = auto()  # errors on the matrix's rows
    DRIFT = auto()  # what a control loop leaves of a disturbance


@dataclass(frozen=True)
class TextColumn:
    """A term's free text, which readers take in and every output shows."""

    title: str
    width: int  # in a workbook, in characters
    is_always_shown: bool = False  # even where no term has it


@dataclass(frozen=True, kw_only=True)
class TermSpec(Rules):
    """As a case's override, it holds only the keys that differ."""

    share: Annotated[Number, Interval(gt=0, le=1)] | None = None
    allocation: Amount | None = None
    locked: bool | None = None  # against balancing
    combine: Combination | None = None
    cov: Text | None = None  # the shape for the kl and scale bases, where it is not the estimate
    loop: Text | None = None  # under which its estimate and tolerances are rates
    estimate: Annotated[float | Text, ParsedBy(_amount_or_reference)] | None = None
    sensitivity: Amount | None = None
    per: Text | None = None
    power: Annotated[Whole, Interval(ge=1, le=2)] | None = None
    value: Amount | None = None  # in the unit `per`
    independent: bool | None = None  # of other terms that take other rows of the same covariance
    muf: Factor | None = None
    contrast_muf: Factor | None = None
    count: Annotated[Whole, Interval(ge=1, le=1_000_000)] | None = None  # so many alike
    contingency: Annotated[Number, Interval(ge=0, le=10)] | None = None  # a fraction of the estimate, added to it
    owner: Annotated[Text | None, TextColumn("Owner", 20, is_always_shown=True)] = None
    requirement: Annotated[Text | None, TextColumn("Requirement", 15, is_always_shown=True)] = None
    status: Annotated[Text | None, TextColumn("Status", 12)] = None
    mark: Annotated[Text | None, TextColumn("Mark", 9)] = None  # such as TBR, on a number that is not settled
    source: Annotated[Text | None, TextColumn("Source", 28)] = None
    note: Annotated[Text | None, TextColumn("Note", 28, is_always_shown=True)] = None

    @property
    def kind(self) -> TermKind:
        """Of a leaf. Nothing else tells it from the keys."""
        if self.sensitivity is not None:
            return TermKind.SENSITIVITY
        if self.loop is not None:
            return TermKind.DRIFT
        return TermKind.COVARIANCE if isinstance(self.estimate, str) else TermKind.STATED

    @cached_property
    def _given(self) -> frozenset[str]:
        return frozenset(self.given_keys())

    @property
    def amplitude(self) -> float:
        """Both uncertainty factors together, as one on amplitude."""
        return (self.muf or 1) * math.sqrt(self.contrast_muf or 1)

    @property
    def plain_estimate(self) -> float | None:
        return None if isinstance(self.estimate, str) else self.estimate

    def sets(self, key: str) -> bool:
        """Whether, as a case's override, it decides the key. One that is marked as open inherits no estimate."""
        return key in self._given or (key in ("estimate", "value") and self.mark in OPEN_MARKS)

    def check(self) -> None:
        if self.share is not None and self.allocation is not None:
            raise BudgetError("It has both 'share' and 'allocation'.", "Keep one of them.")
        if self.estimate is not None and self._given.intersection(SENSITIVITY_KEYS):
            raise BudgetError(
                "It has an 'estimate', and keys that give one from a sensitivity.",
                "Keep either 'estimate', or 'sensitivity' and 'value'.",
            )

    def overridden_by(self, other: "TermSpec") -> "TermSpec":
        displaced: dict[str, Any] = {each: None for key in other._given for each in DISPLACED.get(key, ())}
        inherited = self._in_unit_of(other) if other.per and self.per else {}
        own = {key: getattr(other, key) for key in (*other._given, "estimate", "value") if other.sets(key)}
        return replace(self, **inherited | displaced | own)

    def _in_unit_of(self, other: "TermSpec") -> dict[str, Any]:
        """What `other` inherits keeps its size under its own `per`."""
        assert self.per is not None and other.per is not None
        keys = {}
        if self.value is not None and other.value is None:
            keys["value"] = units.converted(self.value, self.per, other.per)
        if self.sensitivity is not None and other.sensitivity is None:
            keys["sensitivity"] = units.per_other_unit(self.sensitivity, self.power or 1, self.per, other.per)
        return keys

    def check_as_branch(self, name: str) -> None:
        leaf_keys = sorted(self._given - {*_BRANCH_KEYS, *TEXT_COLUMNS})
        if leaf_keys:
            raise BudgetError(f"The term '{name}' has children, so it takes no '{leaf_keys[0]}'.", "Move it to a leaf.")
        if isinstance(self.estimate, str):
            raise BudgetError(
                f"The term '{name}' has children, so it takes no 'estimate' that is a covariance.",
                "Move it to a leaf; a branch can state only a number.",
            )

    def check_as_leaf(self, name: str, has_matrix: bool) -> None:
        if self.sensitivity is None and (keys := sorted(self._given.intersection(SENSITIVITY_KEYS))):
            raise BudgetError(f"The term '{name}' has '{keys[0]}', but no 'sensitivity'.", "Add that key.")
        if self.loop is not None and self.plain_estimate is not None:
            raise BudgetError(
                f"The term '{name}' has a loop, so its estimate is a disturbance, not a plain number.",
                'Name a covariance, such as one from `budget cov model --sigma "0.5 pm/sqrt(s)"`.',
            )
        if self.loop is not None and self.contrast_muf is not None:
            raise BudgetError(
                f"The term '{name}' has a loop, so it takes no 'contrast_muf'.", "Use 'muf', on its rate."
            )
        if has_matrix and self.sensitivity is None:
            return
        keys = sorted(self._given & _MATRIX_KEYS - ({"basis"} if self.basis == "none" else set()))
        if keys and has_matrix:
            raise BudgetError(f"The term '{name}' has a sensitivity, so it takes no '{keys[0]}'.", "Remove one.")
        if keys:
            raise BudgetError(
                f"The term '{name}' has '{keys[0]}', which needs a matrix.", "Name a 'matrix' at the top."
            )
        if isinstance(self.estimate, str):
            raise BudgetError(
                f"The estimate '{self.estimate}' of '{name}' is not a number, and a covariance needs a matrix.",
                "Give a number, or name a 'matrix' at the top.",
            )


TEXT_COLUMNS: dict[str, TextColumn] = {
    key.name: column
    for key in fields(TermSpec)
    for column in getattr(key.type, "__metadata__", ())
    if isinstance(column, TextColumn)
}
