"""Formulas that carry their values, and a sheet's columns by name. Column letters are derived here and nowhere else."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from openpyxl.utils import get_column_letter

from budget.report.workbook.writer.styles import NumberFormat, Style

UNKNOWN = "needs update"  # in place of a figure that an edit has outdated, and that no formula can follow
HEADER_ROW = 1
FIRST_ROW = 2  # of a table's values


class Formula(NamedTuple):
    """A formula, without its `=`, and the value that it gives as written."""

    text: str
    value: float | str | None


CellValue: TypeAlias = Formula | float | str | None
Row: TypeAlias = Mapping[str, CellValue]  # by column name


def constant(value: float) -> str:
    """A number for use in a formula. LibreOffice saves small ones with only 20 decimals, so those become products."""
    if value == 0 or abs(value) >= 1e-3:
        return f"({value:.15g})" if value < 0 else f"{value:.15g}"
    mantissa, exponent = f"{value:.14e}".split("e")
    return f"({float(mantissa):.15g}/10^{-int(exponent)})"


def unchanged(cell: str, value: float) -> str:
    return f"ABS(N({cell})-{constant(value)})<={constant(1e-9 * abs(value))}"


def is_as_at_run(cell: str, value: float | None) -> str:
    """A blank is not a zero."""
    if value is None:
        return f"COUNT({cell})=0"
    return unchanged(cell, value) if value else f"COUNT({cell})=1,{unchanged(cell, value)}"


def following(cell: str, factor: float = 1.0) -> str:
    """Another cell's value. A blank stays blank, where a plain reference would give 0."""
    value = cell if factor == 1 else f"{cell}*{constant(factor)}"
    return f'IF({cell}="","",{value})'


def is_formula(cell: str) -> str:
    """Files spell functions that are newer than Excel 2007 with this prefix."""
    return f"_xlfn.ISFORMULA({cell})"


class Column(NamedTuple):
    title: str
    width: float  # 0 hides it
    number_format: NumberFormat = "text"
    style: Style = "plain"


def place_of(row: int, column_number: int) -> str:
    return f"{get_column_letter(column_number)}{row}"


def quoted(sheet: str) -> str:
    return f"'{sheet}'" if not sheet.isalpha() else sheet


class Layout:
    """Columns from left to right. One that is None is left out."""

    def __init__(self, columns: Mapping[str, Column | None]) -> None:
        self.columns = {name: column for name, column in columns.items() if column}
        self.numbers = {name: number for number, name in enumerate(self.columns, 1)}
        self.letters = {name: get_column_letter(number) for name, number in self.numbers.items()}
        self.letter_after_last = get_column_letter(len(self.columns) + 1)

    @property
    def first(self) -> str:
        return next(iter(self.columns))

    @property
    def last(self) -> str:
        return next(reversed(self.columns))

    @property
    def width(self) -> float:
        return self.width_between(self.first, self.last)

    def width_between(self, first: str, last: str) -> float:
        return sum(column.width for column in list(self.columns.values())[self.numbers[first] - 1 : self.numbers[last]])

    def cell(self, name: str, row: int) -> str:
        return f"{self.letters[name]}{row}"

    def span(self, name: str, first_row: int, last_row: int) -> str:
        return f"{self.cell(name, first_row)}:{self.cell(name, last_row)}"

    def whole_column(self, name: str) -> str:
        return f"{self.letters[name]}:{self.letters[name]}"

    def fixed_column(self, name: str) -> str:
        return f"${self.letters[name]}:${self.letters[name]}"

    def row_up_to(self, name: str, row: int) -> str:
        return f"{self.cell(self.first, row)}:{self.cell(name, row)}"

    def whole_table(self, last_row: int) -> str:
        return f"{self.cell(self.first, HEADER_ROW)}:{self.cell(self.last, last_row)}"

    def absolute_cell(self, name: str, row: int) -> str:
        return f"${self.letters[name]}${row}"

    def fixed_cell(self, sheet: str, name: str, row: int) -> str:
        """An absolute reference, for use on another sheet."""
        return f"{quoted(sheet)}!{self.absolute_cell(name, row)}"

    def fixed_span(self, sheet: str, name: str, first_row: int, last_row: int) -> str:
        return f"{self.fixed_cell(sheet, name, first_row)}:{self.absolute_cell(name, last_row)}"
