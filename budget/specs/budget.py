"""The budget file, and the allocation rules that its leaves share with `allocate`."""

import re
from collections.abc import Mapping
from copy import deepcopy
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from budget import limits
from budget.errors import BudgetError, choose, suggest
from budget.formats.cells import is_number
from budget.formats.readers import read_pairs
from budget.formats.sources import Source
from budget.formats.toml_files import Contrast, Number, Probability, Spec, Text, typed_value, validate
from budget.model.bases import BASES
from budget.model.labels import mode_names
from budget.model.results import TOTAL, Json, parent_of
from budget.specs import units
from budget.text import check_name

GROUPINGS = ("ring", "mode", "segment")
_BRANCH_KEYS = {"share", "owner", "requirement", "note"}
_TEXT_KEYS = {"owner", "requirement", "note", "description", "matrix", "cov"}


def _quantity(value: object) -> str:
    amount, unit = units.split_quantity(value, "tolerance")
    if amount < 0:
        raise BudgetError(f"The tolerance {value!r} is negative.", "Give an RMS value.")
    return f"{float(amount)!r} {units.unit_name(unit) or unit}"


def _for_all(value: object) -> object:
    return value if isinstance(value, Mapping) else {"all": value}


def _grouping(value: object) -> object:
    return choose(value, GROUPINGS, "grouping") if isinstance(value, str) else value


def _estimate(value: object) -> object:
    return value if isinstance(value, str) and not is_number(value) else units.contrast(str(value), "estimate")


def _selectors(value: object) -> object:
    return [part.strip() for part in str(value).split(",")] if isinstance(value, str | int) else value


Tolerances = Annotated[dict[Text, Annotated[str, BeforeValidator(_quantity)]], BeforeValidator(_for_all)]
Factor = Annotated[Number, Field(gt=0, le=1e6)]


class Rules(Spec):
    """How a contrast becomes tolerances. Tables are keyed by the selectors of `model.selection`."""

    basis: Annotated[str, BeforeValidator(lambda word: choose(str(word), (*BASES, "none"), "basis"))] | None = None
    confidence: Probability | None = None
    modes: Annotated[list[Text], BeforeValidator(mode_names)] | None = None
    segments: Annotated[list[Text], BeforeValidator(_selectors), Field(min_length=1)] | None = None
    weights: dict[Text, Annotated[Number, Field(ge=1e-12, le=1e12)]] | None = None
    group: Annotated[str | dict[Text, Text], BeforeValidator(_grouping)] | None = None
    pins: Tolerances | None = None
    min: Tolerances | None = None
    max: Tolerances | None = None


class TermSpec(Rules):
    share: Annotated[Number, Field(gt=0, le=1)]
    cov: Text | None = None  # the shape for the kl and scale bases, where it is not the estimate
    estimate: Annotated[float | Text, BeforeValidator(_estimate)] | None = None
    independent: bool | None = None  # of other terms that take other rows of the same covariance
    muf: Factor | None = None
    contrast_muf: Factor | None = None
    owner: Text | None = None
    requirement: Text | None = None
    note: Text | None = None


class BudgetSpec(Spec):
    based_on: Text | None = None
    description: Text | None = None
    matrix: Text
    target: Contrast
    reserve: Annotated[Number, Field(ge=0, lt=1)] = 0.0
    confidence: Probability | None = None
    terms: Annotated[dict[Text, TermSpec], Field(min_length=1, max_length=limits.TREE_TERMS)]

    def children(self, name: str) -> list[str]:
        return [child for child in self.terms if parent_of(child) == name]

    def walk(self, name: str = TOTAL) -> list[str]:
        """The terms under `name`, each before its children."""
        return [term for child in self.children(name) for term in (child, *self.walk(child))]

    def references(self) -> dict[str, str]:
        """What the budget is computed from, by role."""
        found = {"matrix": self.matrix}
        for name, term in self.terms.items():
            uses = {"estimate": term.estimate, "cov": term.cov}
            found |= {f"{role}:{name}": ref for role, ref in uses.items() if isinstance(ref, str)}
        return found

    def content(self) -> Json:
        """As it is stored. The terms become a list, since stored JSON keeps no order of keys."""
        data = self.model_dump(mode="json", exclude_none=True, exclude={"based_on"})
        return data | {"terms": [[name, data["terms"][name]] for name in self.walk()]}

    @model_validator(mode="after")
    def _is_a_tree(self) -> Self:
        for name in self.terms:
            limits.require_at_most(name.count("/") + 1, limits.TREE_DEPTH, "levels of terms", "Flatten the tree.")
            for part in name.split("/"):
                check_name(f"term {part}" if part.isdecimal() or part == "run" else part, "term name")
            if name.split("/")[0] == TOTAL:
                raise BudgetError(f"'{TOTAL}' is the name of the budget's root.", "Give the term another name.")
            if parent_of(name) not in (TOTAL, *self.terms):
                raise BudgetError(
                    f"The term '{name}' has no parent '{parent_of(name)}'.", "Add that term, with a share."
                )
        for parent in dict.fromkeys(map(parent_of, self.terms)):
            total = sum(self.terms[child].share for child in self.children(parent))
            if total > 1 + 1e-9:
                raise BudgetError(f"The shares under '{parent}' add up to {total:.6g}.", "Lower them to 1 or less.")
            given = set() if parent == TOTAL else set(self.terms[parent].model_dump(exclude_none=True))
            if extra := sorted(given - _BRANCH_KEYS):
                raise BudgetError(
                    f"The term '{parent}' has children, so it takes no '{extra[0]}'.", "Move it to a leaf."
                )
        return self


def editable(content: Json) -> Json:
    """A stored budget as its TOML file would give it."""
    return deepcopy(content | {"terms": dict(content["terms"])})


def inline_tables(rules: Json, folder: Path | None) -> Json:
    """Replace the names of weight and group files by their rows, so that a run needs no outside file."""
    named = {key: rules[key] for key in ("weights", "group") if isinstance(rules.get(key), str | Path)}
    files = {key: name for key, name in named.items() if key == "weights" or re.search(r"[./\\]", str(name))}
    return rules | {key: read_pairs(Source.of(name, folder)) for key, name in files.items()}


def parse_budget(data: Json, folder: Path | None) -> BudgetSpec:
    if isinstance(terms := data.get("terms"), dict):
        inlined = {
            name: inline_tables(term, folder) if isinstance(term, dict) else term for name, term in terms.items()
        }
        data = data | {"terms": inlined}
    return validate(BudgetSpec, data)


def apply_setting(data: Json, key: str, value: Any) -> None:
    """Set `target`, `cophasing.share` or `cophasing.pins.12` in an editable budget. An empty value removes the key."""
    path, table = [key], data
    if "." in key:
        key = key.replace('"', "")
        names = [name for name in data["terms"] for prefix in ("", "terms.") if key.startswith(f"{prefix}{name}.")]
        if not names:
            wanted = key.removeprefix("terms.").split(".")[0]
            raise BudgetError(f"The budget has no term '{wanted}'.", suggest(wanted, data["terms"]))
        name = max(names, key=len)
        table, path = data["terms"][name], key.split(f"{name}.", 1)[1].split(".", 1)
    known = TermSpec.model_fields if table is not data else set(BudgetSpec.model_fields) - {"terms", "based_on"}
    if path[0] not in known:
        raise BudgetError(f"'{key}' is not a key that can be set.", suggest(path[0], known))
    if len(path) == 2:
        if not isinstance(table.get(path[0], {}), dict):
            raise BudgetError(f"'{path[0]}' is not a table, so '{key}' cannot be set.", "Set the whole value.")
        inner = table.setdefault(path[0], {})
    else:
        inner = table
    if value is None or value == "":
        inner.pop(path[-1], None)
        if len(path) == 2 and not inner:
            del table[path[0]]
    else:
        inner[path[-1]] = typed_value(value) if isinstance(value, str) and path[0] not in _TEXT_KEYS else value
