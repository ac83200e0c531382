"""Tables in xlsx workbooks."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, time, timedelta
from itertools import islice
from pathlib import Path
from typing import Any

from budget.formats.cells import Cell, Cells, is_number
from budget.formats.containers import pick
from budget.formats.layout import to_table
from budget.formats.ooxml import cell_text, open_workbook
from budget.formats.table import UNSAVED_FORMULA, Table


def _cell(value: Any, written: Any) -> Cell:
    if value is None:
        return None if written is None else UNSAVED_FORMULA
    if isinstance(value, bool | date | time | timedelta):
        return str(value)
    return cell_text(value) if isinstance(value, str) else float(value)


def _stands_for_a_number(cell: Cell) -> bool:
    return isinstance(cell, float) or cell == UNSAVED_FORMULA or (cell is not None and is_number(cell))


@dataclass(frozen=True)
class _Sheet:
    """The formulas are read beside the saved values, to tell a blank from a formula that was never computed."""

    saved: Any
    written: Any

    def rows(self) -> Iterator[list[Cell]]:
        saved_rows = self.saved.iter_rows(values_only=True)
        written_rows = self.written.iter_rows(values_only=True)
        for values, formulas in zip(saved_rows, written_rows, strict=True):
            yield [_cell(value, formula) for value, formula in zip(values, formulas, strict=True)]

    def has_numbers(self) -> bool:
        return any(_stands_for_a_number(cell) for row in islice(self.rows(), 1000) for cell in row)

    def cells(self, max_side: int | None) -> Cells:
        cells = Cells(max_side)
        for line, row in enumerate(self.rows(), 1):
            first = next((cell for cell in row if cell is not None), None)
            if isinstance(first, str) and first.startswith(("# ", "% ")):
                cells.remarks.append(first[2:])
            else:
                cells.add(line, row)
        return cells


def read_sheet(path: Path, wanted: str | None, max_side: int | None) -> Table:
    with open_workbook(path) as (saved, written):
        sheets = {cell_text(sheet.title): _Sheet(sheet, written[sheet.title]) for sheet in saved.worksheets}
        candidates = [name for name, sheet in sheets.items() if len(sheets) == 1 or sheet.has_numbers()]
        name = pick(dict.fromkeys(candidates, ()), wanted, "sheet")
        cells = sheets[name].cells(max_side)
    table = to_table(cells)
    if len(sheets) > 1:
        table.notes.append(f"Read the sheet '{name}'.")
    return table
