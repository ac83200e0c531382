"""The cells of a sheet, with their indentation and what their formats say."""

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from budget import limits
from budget.errors import BudgetError
from budget.formats.containers import pick
from budget.formats.grids import MOST_ROWS, Grid, GridCell, GridRow
from budget.formats.ooxml import cell_text, open_workbook
from budget.formats.table import UNSAVED_FORMULA
from budget.formats.typed_text import typed_text
from budget.specs.units import unit_name

_EXPORT_MARK = "pastis_export"
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_AMOUNT = re.compile(r"[+-]?[.,]?\d[\d.,eE+-]* ?[^\d\s]{0,6}")


def _shown_unit(number_format: str) -> str | None:
    """`%` where the format multiplies by 100, or the unit of a format such as `0.0 "nm"`."""
    positive = number_format.partition(";")[0]
    if "%" in _LITERAL.sub("", positive):
        return "%"
    if _LITERAL.sub("", positive).rstrip().endswith(","):  # it shows thousands, so the unit is not the number's
        return None
    literal = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(positive)).strip()
    return literal if unit_name(literal) or literal in ("ppm", "ppb", "ppt") else None


def _cell(saved: Any, written: Any) -> GridCell:
    value = saved.value
    if value is None:
        gave_empty_text = saved.data_type == "str"
        return GridCell() if written.value is None or gave_empty_text else GridCell(UNSAVED_FORMULA)
    indent = int(saved.alignment.indent)
    if isinstance(value, str):
        return GridCell(cell_text(value).replace("\r\n", "\n"), indent=indent, is_error=saved.data_type == "e")
    typed = typed_text(value, saved.number_format)
    if type(value) in (int, float):
        return GridCell(typed.text, float(value), _shown_unit(saved.number_format), indent)
    return GridCell(typed.text, indent=indent, turned_into=typed.turned_into)


def _rows(saved: Any, written: Any) -> Iterator[GridRow]:
    for line, (values, formulas) in enumerate(zip(saved.iter_rows(), written.iter_rows(), strict=True), 1):
        row = GridRow(line, tuple(map(_cell, values, formulas)))
        if row.texts():
            yield row


def _has_amounts(rows: Iterator[GridRow]) -> bool:
    texts = (text for row in islice(rows, 1000) for text in row.texts())
    return any(text == UNSAVED_FORMULA or _AMOUNT.fullmatch(text) for text in texts)


def _refuse_export(workbook: Any) -> None:
    if _EXPORT_MARK in (*workbook.custom_doc_props.names, *workbook.defined_names):
        raise BudgetError(
            "This workbook was written by `budget export`, so it is not read as a table of terms.",
            "Take its edits with `budget update NAME --from FILE`.",
        )


def read_sheet_grid(path: Path, wanted: str | None) -> Grid:
    with open_workbook(path) as (saved, written):
        _refuse_export(written)
        sheets = {cell_text(sheet.title): (sheet, written[sheet.title]) for sheet in saved.worksheets}
        candidates = [name for name in sheets if wanted or len(sheets) == 1 or _has_amounts(_rows(*sheets[name]))]
        name = pick(dict.fromkeys(candidates, ()), wanted, "sheet")
        rows = list(islice(_rows(*sheets[name]), MOST_ROWS + 1))
    limits.require_at_most(len(rows), MOST_ROWS, "rows", "Is it a table of terms?")
    return Grid(rows)
