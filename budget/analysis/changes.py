"""What differs between two sets of settings, or two sets of margins."""

from collections.abc import Iterable, Mapping
from typing import Any

from budget.model.results import Json, Term


def flattened(data: Mapping[str, Any], prefix: str = "") -> Json:
    flat: Json = {}
    for key, value in data.items():
        flat |= flattened(value, f"{prefix}{key}.") if isinstance(value, dict) else {f"{prefix}{key}": value}
    return flat


def changes(old: Mapping[str, Any], new: Mapping[str, Any]) -> list[Json]:
    before, after = flattened(old), flattened(new)
    keys = (key for key in before | after if before.get(key) != after.get(key))
    return [{"key": key, "old": before.get(key), "new": after.get(key)} for key in keys]


def budget_settings(content: Json, refs: Mapping[str, str]) -> Json:
    """A budget under the keys that `--set` takes, with each input at the version that was used."""
    settings = {key: value for key, value in content.items() if key != "terms"}
    for name, term in content["terms"]:
        settings |= flattened(term, f"{name}.")
    for role, ref in refs.items():
        key, _, term = role.partition(":")
        if key != "budget":
            settings[f"{term}.{key}" if term else key] = ref
    return settings


def margin_changes(old: Iterable[Term], new: Iterable[Term]) -> list[Json]:
    before, after = ({term.name: term.margin for term in terms} for terms in (old, new))
    pairs = {name: (before.get(name), after.get(name)) for name in before | after}
    return [
        {"name": name, "old": first, "new": second}
        for name, (first, second) in pairs.items()
        if (first != second if first is None or second is None else abs(first - second) > 1e-12)
    ]
