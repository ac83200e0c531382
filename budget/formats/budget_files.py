"""Budgets and allocation rules as users write them: with any tables that they name."""

import re
from collections.abc import Container, Mapping
from pathlib import Path

from budget.formats.budget_amounts import with_plain_amounts
from budget.formats.parsing import parse
from budget.model.results import Json
from budget.specs.budget import BudgetSpec
from budget.specs.rules import Rules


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


def _with_terms_read(root: object, folder: Path | None) -> object:
    """`root` is the budget, or one of its cases."""
    if not isinstance(root, dict) or not isinstance(root.get("terms"), dict):
        return root
    terms = root["terms"].items()
    read = {name: _with_tables_read(term, folder) if isinstance(term, dict) else term for name, term in terms}
    return root | {"terms": read}


def parse_budget(data: Json, folder: Path | None, covariances: Container[str] = ()) -> BudgetSpec:
    """`covariances` are the names that an estimate can refer to."""
    read = _with_terms_read(with_plain_amounts(data, covariances), folder)
    assert isinstance(read, dict)
    if isinstance(read.get("cases"), dict):
        read["cases"] = {name: _with_terms_read(case, folder) for name, case in read["cases"].items()} or None
    return parse(BudgetSpec, read)
