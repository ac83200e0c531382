"""Budgets and allocation rules as users write them: parsing, the tables that they name, and `--set`."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from budget.errors import BudgetError, suggest
from budget.formats.parsing import parse
from budget.formats.toml_files import typed_value
from budget.model.results import Json
from budget.specs.budget import BudgetSpec, TermSpec
from budget.specs.rules import Rules

_TEXT_KEYS = {"owner", "requirement", "note", "description", "matrix", "cov"}
_ROOT_KEYS = [key for key in BudgetSpec.keys() if key not in ("terms", "based_on")]  # noqa: SIM118


def _names_a_file(key: str, value: object) -> bool:
    if not isinstance(value, str | Path):
        return False
    return key == "weights" or (key == "group" and bool(re.search(r"[./\\]", str(value))))


def _table_in(file: str | Path, folder: Path | None) -> Mapping[str, object]:
    from budget.formats.readers import read_pairs  # most rules name no file, and the readers are slow to import
    from budget.formats.sources import Source

    return read_pairs(Source.of(file, folder))


def _with_tables_read(rules: Json, folder: Path | None) -> Json:
    """The names of weight and group files become their rows, so that a run needs no outside file."""
    return {key: _table_in(value, folder) if _names_a_file(key, value) else value for key, value in rules.items()}


def parse_rules(data: Json) -> Rules:
    return parse(Rules, _with_tables_read(data, None))


def parse_budget(data: Json, folder: Path | None) -> BudgetSpec:
    terms = data.get("terms")
    if isinstance(terms, dict):
        terms = {
            name: _with_tables_read(term, folder) if isinstance(term, dict) else term for name, term in terms.items()
        }
        data = data | {"terms": terms}
    return parse(BudgetSpec, data)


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
