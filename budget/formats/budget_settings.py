"""`--set KEY=VALUE` on a budget's TOML data."""

import re
from collections.abc import Mapping
from typing import Any

from budget.errors import BudgetError, suggest
from budget.formats.budget_amounts import name_per, name_unit
from budget.formats.toml_files import typed_value
from budget.model.results import CONTRAST, Json
from budget.specs.budget import CaseSpec
from budget.specs.terms import DISPLACED, TermSpec

_TEXT_KEYS = {
    "owner",
    "requirement",
    "status",
    "source",
    "note",
    "description",
    "matrix",
    "cov",
    "static",
    "loop",
    "unit",
    "per",
}
_ROOT_KEYS = [key for key in CaseSpec.keys() if key != "terms"]  # noqa: SIM118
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
    if "." not in setting:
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
