"""The sheets of xlsx workbooks: as tables of numbers, or as grids of cells with what their formats say."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import islice, product
from pathlib import Path
from typing import Any

from openpyxl.utils.cell import get_column_letter

from budget import limits
from budget.errors import BudgetError, listing
from budget.formats.files.arrays import pick
from budget.formats.files.cells import Cell, Cells, is_number
from budget.formats.files.grids import BLANK, MOST_ROWS, Grid, GridCell, GridRow
from budget.formats.files.workbooks import SheetCell, SheetReader, SheetRow, Workbook, cell_text, open_workbook
from budget.formats.tables.layout import to_table
from budget.formats.tables.table import UNSAVED_FORMULA, Table
from budget.specs.units import Unit

_FAR_COLUMNS = 1000  # so many blank ones part a stray cell from the table
_SAMPLE_ROWS = 1000
_EXPORT_MARK = "pastis_export"
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_AMOUNT = re.compile(r"[+-]?[.,]?\d[\d.,eE+-]* ?[^\d\s]{0,6}")


@dataclass(frozen=True)
class TypedText:
    """`turned_into` says what the spreadsheet made of it, where the typing may have been quite different."""

    text: str
    turned_into: str | None = None


def _clock(seconds: int) -> str:
    minutes, second = divmod(seconds, 60)
    hour, minute = divmod(minutes, 60)
    return f"{hour}:{minute:02}:{second:02}".removesuffix(":00")


def _number(value: float, number_format: str) -> TypedText:
    """With the zeros that a plain format adds, and never with fewer digits than the number has."""
    digits = Decimal(f"{value:.15g}")  # all that spreadsheets keep
    plain = re.fullmatch(r"(0+)(?:\.(0+))?(%?)", number_format)
    if plain is None:
        is_as_shown = number_format.casefold() in ("general", "@") and abs(value) < 1e15
        return TypedText(f"{value:.15g}", None if is_as_shown else "a formatted number")
    leading_zeros, decimals, percent = plain.groups("")
    whole, _, fraction = f"{abs(digits.scaleb(2) if percent else digits).normalize():f}".partition(".")
    if not percent:  # typing 12.5% is enough to get the format 0.00%
        fraction = fraction.ljust(len(decimals), "0")
    sign = "-" if value < 0 else ""
    return TypedText(f"{sign}{whole.zfill(len(leading_zeros))}.{fraction}".removesuffix(".") + percent)


def typed_text(value: object, number_format: str) -> TypedText:
    if isinstance(value, bool):
        return TypedText(str(value).upper())
    if isinstance(value, int | float):
        return _number(value, number_format)
    if isinstance(value, datetime):
        return TypedText(value.isoformat(" ", "seconds").removesuffix(" 00:00:00"), "a date")
    if isinstance(value, date):
        return TypedText(value.isoformat(), "a date")
    if isinstance(value, time):
        return TypedText(_clock(3600 * value.hour + 60 * value.minute + value.second), "a time")
    if isinstance(value, timedelta):
        return TypedText(_clock(round(value.total_seconds())), "a time")
    return TypedText(str(value))


@lru_cache
def _shown_unit(number_format: str) -> str | None:
    """`%` where the format multiplies by 100, or the unit of a format such as `0.0 "nm"`."""
    positive = number_format.partition(";")[0]
    if "%" in _LITERAL.sub("", positive):
        return "%"
    if _LITERAL.sub("", positive).rstrip().endswith(","):  # it shows thousands, so the unit is not the number's
        return None
    literal = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(positive)).strip()
    return literal if Unit.parse(literal).is_known and re.match(r"[^\W\d]|°", literal) else None


def _table_rows(sheet: SheetReader, warnings: list[str]) -> Iterator[SheetRow]:
    """Without cells that lie far to the right of all others."""
    reach = 0
    strays = []
    formula_values: set[object] = set()
    for row in sheet.rows():
        kept = []
        for cell in row.cells:
            if cell.column > reach + _FAR_COLUMNS:
                strays.append(f"{get_column_letter(cell.column + 1)}{row.line}")
                continue
            reach = max(reach, cell.column)
            kept.append(cell)
            if cell.formula and len(formula_values) < 2:
                formula_values.add(cell.value)
        if kept:
            yield row._replace(cells=kept)
    if strays:
        warnings.append(f"These cells lie far from the table, and were left out: {listing(strays)}.")
    if formula_values == {0}:
        warnings.append("Every formula was saved as 0. If that is not so, have the spreadsheet recalculate, and save.")


def _holds_any(sheet: SheetReader, is_wanted: Callable[[str], object]) -> bool:
    values = (cell.value for row in islice(sheet.rows(), _SAMPLE_ROWS) for cell in row.cells)
    return any(
        is_wanted(value) if isinstance(value, str) else type(value) in (int, float, type(None)) for value in values
    )


def _chosen_sheet(book: Workbook, wanted: str | None, is_number_like: Callable[[str], object]) -> SheetReader:
    sheets = {cell_text(sheet.title): sheet for sheet in book.sheets}
    names = [name for name in sheets if wanted or len(sheets) == 1 or _holds_any(sheets[name], is_number_like)]
    return sheets[pick(dict.fromkeys(names, ()), wanted, "sheet")]


def _grid_cell(cell: SheetCell, comment: str) -> GridCell:
    value = cell.value
    number_format = cell.format.number_format
    in_own_column = re.findall(rf"(?<![!\w]){get_column_letter(cell.column + 1)}\$?\d", cell.formula or "")
    plain = GridCell(
        indent=cell.format.indent,
        is_error=cell.is_error,
        is_struck_out=cell.format.is_struck_out,
        uses_other_rows=len(in_own_column) > 1,
        comment=comment,
    )
    if value is None or isinstance(value, str):
        return replace(plain, written=UNSAVED_FORMULA if value is None else value)
    typed = typed_text(value, number_format)
    if type(value) in (int, float):
        return replace(plain, written=typed.text, number=float(value), shown_unit=_shown_unit(number_format))
    return replace(plain, written=typed.text, turned_into=typed.turned_into)


def _fill_merged(cells: dict[int, dict[int, GridCell]], ranges: list[Any]) -> None:
    """Each row of a merged range gets what it shows. Across columns only a number is repeated, not a title."""
    width = max((max(row) + 1 for row in cells.values()), default=0)
    for merged in ranges:
        shown = cells.get(merged.min_row, {}).get(merged.min_col - 1)
        if shown is None:
            continue
        lines = [line for line in cells if merged.min_row <= line <= merged.max_row]
        last_column = merged.min_col if shown.number is None else min(merged.max_col, width)
        for line, column in product(lines, range(merged.min_col - 1, last_column)):
            cells[line][column] = replace(shown, merged_range=merged.coord, merged_rows=len(lines))


def read_sheet_grid(path: Path, wanted: str | None) -> Grid:
    warnings: list[str] = []
    with open_workbook(path) as book:
        if book.has_name(_EXPORT_MARK):
            raise BudgetError(
                "This workbook was written by `budget export`, so it is not read as a table of terms.",
                "Take its edits with `budget update NAME --from FILE`.",
            )
        sheet = _chosen_sheet(book, wanted, _AMOUNT.fullmatch)
        read = list(islice(_table_rows(sheet, warnings), MOST_ROWS + 1))
        comments = sheet.comments
    limits.require_at_most(len(read), MOST_ROWS, "rows", "Is it a table of terms?")
    cells = {
        row.line: {cell.column: _grid_cell(cell, comments.get((row.line, cell.column), "")) for cell in row.cells}
        for row in read
    }
    _fill_merged(cells, sheet.merged)
    rows = []
    for row in read:
        own = cells[row.line]
        in_order = tuple(own.get(column, BLANK) for column in range(max(own) + 1))
        rows.append(GridRow(row.line, in_order, is_hidden=row.is_hidden, group_level=row.group_level))
    return Grid([row for row in rows if row.texts()], None, sheet.summaries_are_below, tuple(warnings), (sheet.title,))


def _table_cell(value: object) -> Cell:
    if value is None:
        return UNSAVED_FORMULA
    return float(value) if isinstance(value, int | float) and not isinstance(value, bool) else str(value) or None


def _as_cells(sheet: SheetReader, max_side: int | None, warnings: list[str]) -> Cells:
    cells = Cells(max_side)
    retired = []
    number_formats = set()
    for row in _table_rows(sheet, warnings):
        first = row.cells[0].value
        if isinstance(first, str) and first.startswith(("# ", "% ")):
            cells.remarks.append(first[2:])
            continue
        values: list[Cell] = [None] * (max(cell.column for cell in row.cells) + 1)
        for cell in row.cells:
            values[cell.column] = _table_cell(cell.value)
            number_formats.add(cell.format.number_format)
        cells.add(row.line, values)
        if row.is_hidden or any(cell.format.is_struck_out for cell in row.cells):
            retired.append(row.line)
    if retired:
        warnings.append(f"Row {listing(retired)} is hidden or struck out, but was read. If it is retired, delete it.")
    shown_units = filter(None, map(_shown_unit, sorted(number_formats)))
    cells.later_remarks += (f"unit: {unit}" for unit in shown_units if Unit.parse(unit).is_optical)
    cells.later_remarks.append(sheet.title)
    cells.later_remarks += (line for comment in sheet.comments.values() for line in comment.splitlines())
    return cells


def read_sheet(path: Path, wanted: str | None, max_side: int | None) -> Table:
    warnings: list[str] = []
    with open_workbook(path) as book:
        book.trusts_formulas |= book.has_name(_EXPORT_MARK)  # whose values this program worked out
        sheet = _chosen_sheet(book, wanted, is_number)
        cells = _as_cells(sheet, max_side, warnings)
    table = to_table(cells)
    table.warnings += warnings
    if len(book.sheets) > 1:
        table.notes.append(f"Read the sheet '{cell_text(sheet.title)}'.")
    return table
