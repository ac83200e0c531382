"""Edits of a budget's TOML data: `--set KEY=VALUE`, and adding, removing and moving terms, its cases included."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from budget.errors import BudgetError, suggest
from budget.formats.budgets.amounts import name_per, name_unit
from budget.formats.spec_files import typed_value
from budget.model.metrics import CONTRAST
from budget.model.records import Json
from budget.model.tree import SUM, TOTAL, lineage_of, parent_of
from budget.specs.budget import CaseSpec
from budget.specs.metrics import ObservationsSpec
from budget.specs.terms import DISPLACED, TEXT_COLUMNS, TermSpec

_TEXT_KEYS = {
    *TEXT_COLUMNS,
    "description",
    "matrix",
    "cov",
    "static",
    "loop",
    "unit",
    "per",
}
_ROOT_KEYS = [key for key in CaseSpec.keys() if key != "terms"]  # noqa: SIM118
_OBSERVATION_KEYS = [f"observations.{key}" for key in ObservationsSpec.keys()]  # noqa: SIM118
_CASES = "cases."
_QUOTED_NAME = re.compile(r'(^|\.)"([^"]*)"(?=\.|$)')


def _term_named_in(key: str, terms: Json) -> str | None:
    """The longest name that fits, since a term's name may itself hold a dot."""
    names = [
        path[:end]
        for path in (key, key.removeprefix("terms."))
        for end, character in enumerate(path)
        if character == "." and path[:end] in terms
    ]
    return max(names, key=len, default=None)


def _split_case(setting: str, data: Json) -> tuple[str, str]:
    """The case and its key. The name of a new case ends at the first dot that is no decimal point."""
    path = setting.removeprefix(_CASES)
    splits = [(path[: dot.start()], path[dot.end() :]) for dot in re.finditer(r"\.", path)]
    first = next((split for split in splits if not (split[0][-1:].isdecimal() and split[1][:1].isdecimal())), None)
    known = [split for split in reversed(splits) if split[0] in data.get("cases", {})]
    fitting = [split for split in known if split[1] in _ROOT_KEYS or _term_named_in(split[1], data["terms"])]
    if first is None:
        raise BudgetError(f"'{setting}' names no key of a case.", "Write it like cases.NAME.target=2e-10.")
    return fitting[0] if fitting else first


def _put(table: Json, key: str, value: Any) -> None:
    if value is None:
        table.pop(key, None)
    else:
        table[key] = value


def _put_in_table(term: Json, table_key: str, selector: str, value: Any, setting: str) -> None:
    table = term.setdefault(table_key, {})
    if not isinstance(table, dict):
        raise BudgetError(f"'{table_key}' is not a table, so '{setting}' cannot be set.", "Set the whole value.")
    _put(table, selector, value)
    if not table:
        del term[table_key]


def _set_key(table: Json, path: str, known: list[str], value: Any, setting: str) -> None:
    key, has_selector, selector = path.partition(".")
    if key not in known:
        raise BudgetError(f"'{setting}' is not a key that can be set.", suggest(key, known))
    if value == "":
        value = None
    elif isinstance(value, str) and key not in _TEXT_KEYS:
        value = typed_value(value)
    if has_selector:
        _put_in_table(table, key, selector, value, setting)
    else:
        _put(table, key, value)


def _set_in(data: Json, root: Json, setting: str, value: Any, displaces: bool) -> None:
    """`root` is the budget or a case. Amounts keep their size when their unit changes."""
    terms = data["terms"]
    if setting == "unit":
        name_unit(root, root.get("unit") or data.get("unit") or CONTRAST)
    if setting in _OBSERVATION_KEYS and "observations" in data:  # a case's other time stays the budget's
        root.setdefault("observations", dict(data["observations"]))
    if "." not in setting or setting in _OBSERVATION_KEYS:
        _set_key(root, setting, _ROOT_KEYS, value, setting)
        return
    name = _term_named_in(setting, terms)
    if name is None:
        wanted = setting.removeprefix("terms.").split(".")[0]
        raise BudgetError(f"The budget has no term '{wanted}'.", suggest(wanted, terms))
    term = root.setdefault("terms", {}).setdefault(name, {})
    path = setting.removeprefix("" if setting.startswith(f"{name}.") else "terms.").removeprefix(f"{name}.")
    if path == "per":
        name_per(data, root, name)
    _set_key(term, path, TermSpec.keys(), value, setting)
    if displaces and path in term:
        for key in DISPLACED.get(path, ()):
            term.pop(key, None)
    if not term and root["terms"] is not terms:
        del root["terms"][name]


def _is_of_case(setting: str, data: Json) -> bool:
    """A budget may have a term that is called `cases`."""
    if not setting.startswith(_CASES):
        return False
    name = _term_named_in(setting, data["terms"])
    return name is None or setting.removeprefix(f"{name}.").partition(".")[0] not in TermSpec.keys()  # noqa: SIM118


def apply_setting(data: Json, setting: str, value: Any, displaces: bool = True) -> None:
    """Set `target`, `cophasing.pins.12` or `cases.wide.cophasing.share`. An empty value removes the key, or the case.

    If it `displaces`, a share takes the place of an allocation, an estimate that of a sensitivity, and the reverse.
    """
    setting = _QUOTED_NAME.sub(r"\1\2", setting)
    if not _is_of_case(setting, data):
        _set_in(data, data, setting, value, displaces)
    elif setting.removeprefix(_CASES) in data.get("cases", {}) and value in ("", None):
        del data["cases"][setting.removeprefix(_CASES)]
    else:
        case, key = _split_case(setting, data)
        _set_in(data, data.setdefault("cases", {}).setdefault(case, {}), key, value, displaces)


def _rank(setting: str) -> tuple[bool, bool, bool]:
    key = setting.rpartition(".")[2]
    return key != "unit", key != "per", setting.startswith(_CASES)


def apply_settings(data: Json, settings: Mapping[str, Any]) -> None:
    """Two that contradict each other are both kept, so that the budget is refused. Units come first."""
    given = {setting for setting, value in settings.items() if value not in ("", None)}
    for setting in sorted(settings, key=_rank):
        term, _, key = setting.rpartition(".")
        is_contradicted = any(f"{term}.{other}" in given for other in DISPLACED.get(key, ()))
        apply_setting(data, setting, settings[setting], displaces=not is_contradicted)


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
