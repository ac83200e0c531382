"""One `--set KEY=VALUE` on a budget's TOML data."""

from typing import Any

from budget.errors import BudgetError, suggest
from budget.formats.toml_files import typed_value
from budget.model.results import Json
from budget.specs.budget import BudgetSpec, TermSpec

_TEXT_KEYS = {"owner", "requirement", "note", "description", "matrix", "cov"}
_ROOT_KEYS = [key for key in BudgetSpec.keys() if key not in ("terms", "based_on")]  # noqa: SIM118


def _term_named_in(key: str, terms: Json) -> str:
    """The longest name that fits, since a term's name may itself hold a dot."""
    names = [name for name in terms if key.startswith((f"{name}.", f"terms.{name}."))]
    if not names:
        wanted = key.removeprefix("terms.").split(".")[0]
        raise BudgetError(f"The budget has no term '{wanted}'.", suggest(wanted, terms))
    return max(names, key=len)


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


def apply_setting(data: Json, setting: str, value: Any) -> None:
    """Set `target`, `cophasing.share` or `cophasing.pins.12` in a budget's TOML data. An empty value removes it."""
    table = data
    path = setting
    known = _ROOT_KEYS
    if "." in setting:
        setting = setting.replace('"', "")
        name = _term_named_in(setting, data["terms"])
        table = data["terms"][name]
        path = setting.split(f"{name}.", 1)[1]
        known = TermSpec.keys()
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
