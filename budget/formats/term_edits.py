"""Adding, removing and moving terms in a budget's TOML data, its cases included."""

from collections.abc import Iterable, Mapping

from budget.errors import BudgetError, suggest
from budget.model.results import SUM, TOTAL, Json, lineage_of, parent_of


def _roots(data: Json) -> list[Json]:
    return [data, *(case for case in data.get("cases", {}).values() if "terms" in case)]


def _subtree(names: Iterable[str], term: str) -> list[str]:
    return [name for name in names if f"{name}/".startswith(f"{term}/")]


def require_term(data: Json, term: str) -> None:
    if term not in data["terms"]:
        raise BudgetError(f"The budget has no term '{term}'.", suggest(term, data["terms"]))


def _require_place_for(data: Json, term: str) -> None:
    if term in data["terms"]:
        raise BudgetError(f"The budget has a term '{term}' already.", "Siblings need different names.")
    if parent_of(term) != TOTAL:
        require_term(data, parent_of(term))


def add(data: Json, term: str) -> None:
    _require_place_for(data, term)
    data["terms"][term] = {}


def remove(data: Json, term: str, with_children: bool) -> None:
    require_term(data, term)
    removed = set(_subtree(data["terms"], term))
    if len(removed) > 1 and not with_children:
        raise BudgetError(
            f"The term '{term}' has {len(removed) - 1} under it.", "Move them first, or give --with-children."
        )
    if len(removed) == len(data["terms"]):
        raise BudgetError("That would leave the budget without terms.", "Add another one first.")
    for root in _roots(data):
        root["terms"] = {name: keys for name, keys in root["terms"].items() if name not in removed}


def _combination(data: Json, case: Json, term: str) -> str:
    """The rule that applies under `term`. `case` is empty for the base case."""
    for name in lineage_of(term):
        for root in (case, data):
            keys = root if name == TOTAL else root.get("terms", {}).get(name, {})
            if "combine" in keys:
                return str(keys["combine"])
    return SUM


def _rename(data: Json, renamed: Mapping[str, str]) -> None:
    for root in _roots(data):
        root["terms"] = {renamed.get(name, name): keys for name, keys in root["terms"].items()}


def move(data: Json, term: str, path: str) -> dict[str, str]:
    """Give a term a new path. Returns the new names, by the old. A branch goes on combining as it did."""
    require_term(data, term)
    if path.startswith(f"{term}/"):
        raise BudgetError(f"'{term}' cannot go under itself.", "Choose another parent.")
    _require_place_for(data, path)
    renamed = {name: path + name.removeprefix(term) for name in _subtree(data["terms"], term)}
    cases: list[Json] = [{}, *data.get("cases", {}).values()]
    before = [_combination(data, case, term) for case in cases]
    _rename(data, renamed)
    for case, combination in zip(cases, before, strict=True):
        if len(renamed) > 1 and _combination(data, case, path) != combination:
            root = data if case is cases[0] else case
            root.setdefault("terms", {}).setdefault(path, {})["combine"] = combination
    return renamed
