"""What differs between two sets of settings, or two sets of margins."""

from collections.abc import Iterable, Mapping
from typing import Any, NotRequired, TypedDict

from budget.model.records import Json
from budget.results.outcomes import Outcome, Term


class Change(TypedDict):
    key: str
    old: Any
    new: Any


class MarginChange(TypedDict):
    name: str
    case: NotRequired[str]
    old: float | None
    new: float | None


def flattened(data: Mapping[str, Any], prefix: str = "") -> Json:
    flat: Json = {}
    for key, value in data.items():
        flat |= flattened(value, f"{prefix}{key}.") if isinstance(value, dict) else {f"{prefix}{key}": value}
    return flat


def changes(old: Mapping[str, Any], new: Mapping[str, Any]) -> list[Change]:
    before = flattened(old)
    after = flattened(new)
    keys = (key for key in before | after if before.get(key) != after.get(key))
    return [Change(key=key, old=before.get(key), new=after.get(key)) for key in keys]


def _margins_differ(old: float | None, new: float | None) -> bool:
    return old != new if old is None or new is None else abs(old - new) > 1e-12


def _margin_changes(old: Iterable[Term], new: Iterable[Term], renamed: Mapping[str, str]) -> list[MarginChange]:
    before = {renamed.get(term.name, term.name): term.margin for term in old}
    after = {term.name: term.margin for term in new}
    return [
        MarginChange(name=name, old=before.get(name), new=after.get(name))
        for name in before | after
        if _margins_differ(before.get(name), after.get(name))
    ]


def margin_changes(old: Outcome, new: Outcome, renamed: Mapping[str, str]) -> list[MarginChange]:
    """Case by case. `renamed` gives the new names of old terms."""
    moved = _margin_changes(old.terms, new.terms, renamed)
    before = {case.case or "": case.terms for case in old.cases}
    after = {case.case or "": case.terms for case in new.cases}
    for case in before | after:
        for change in _margin_changes(before.get(case, []), after.get(case, []), renamed):
            change["case"] = case
            moved.append(change)
    return moved


def name_changes(renamed: Mapping[str, str]) -> list[Change]:
    return [Change(key=f"{new}.name", old=old, new=new) for old, new in renamed.items()]
