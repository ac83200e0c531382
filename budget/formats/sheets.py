"""Tables in xlsx workbooks."""

from collections.abc import Iterator
from datetime import date, time, timedelta
from itertools import islice
from pathlib import Path
from typing import Any

from budget.formats.cells import Cells, is_number
from budget.formats.containers import pick
from budget.formats.layout import to_table
from budget.formats.ooxml import cell_text, open_workbook
from budget.formats.table import UNSAVED_FORMULA, Table


def _cell(value: Any, written: Any) -> str | float | None:
    if value is None:
        return None if written is None else UNSAVED_FORMULA
    if isinstance(value, bool | date | time | timedelta):
        return str(value)
    return cell_text(value) if isinstance(value, str) else float(value)


def _rows(saved: Any, written: Any) -> Iterator[list[str | float | None]]:
    """Each row's saved values. The formulas are read beside them to tell a blank from a formula never computed."""
    for values, formulas in zip(saved.iter_rows(values_only=True), written.iter_rows(values_only=True), strict=True):
        yield [_cell(value, formula) for value, formula in zip(values, formulas, strict=True)]


def _has_numbers(rows: Iterator[list[str | float | None]]) -> bool:
    return any(
        isinstance(cell, float) or cell == UNSAVED_FORMULA or (cell is not None and is_number(cell))
        for row in islice(rows, 1000)
        for cell in row
    )


def read_sheet(path: Path, wanted: str | None, max_side: int | None) -> Table:
    with open_workbook(path) as (saved, written):
        sheets = {cell_text(sheet.title): (sheet, written[sheet.title]) for sheet in saved.worksheets}
        names = list(sheets)
        filled = [name for name in names if len(names) == 1 or _has_numbers(_rows(*sheets[name]))]
        name = pick(dict.fromkeys(filled, ()), wanted, "sheet")
        cells = Cells(max_side)
        for line, row in enumerate(_rows(*sheets[name]), 1):
            first = next((cell for cell in row if cell is not None), None)
            if isinstance(first, str) and first.startswith(("# ", "% ")):
                cells.remarks.append(first[2:])
            else:
                cells.add(line, row)
    table = to_table(cells)
    if len(names) > 1:
        table.notes.append(f"Read the sheet '{name}'.")
    return table
