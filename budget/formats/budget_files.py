"""Budgets and allocation rules as users write them: with any tables that they name."""

import re
from collections.abc import Mapping
from pathlib import Path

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


def parse_budget(data: Json, folder: Path | None) -> BudgetSpec:
    terms = data.get("terms")
    if isinstance(terms, dict):
        terms = {
            name: _with_tables_read(term, folder) if isinstance(term, dict) else term for name, term in terms.items()
        }
        data = data | {"terms": terms}
    return parse(BudgetSpec, data)
