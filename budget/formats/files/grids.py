"""A table's cells as they were written, for tables in which text and layout carry meaning."""

import re
from dataclasses import dataclass

from budget.errors import BudgetError
from budget.formats.tables.table import UNSAVED_FORMULA
from budget.text import printable

MOST_ROWS = 20_000
_ERROR_VALUE = re.compile(r"#(?:N/A|NV|DIV/0!|NAME\?|[A-ZÄÖÜ]+!|#{2,})|Err:\d{3}")


@dataclass(frozen=True)
class GridCell:
    written: str = ""  # with its leading spaces
    number: float | None = None  # where a workbook holds one
    shown_unit: str | None = None  # what the number's format puts after it, such as % or nm
    indent: int = 0
    turned_into: str | None = None  # a date or a time, which may have been typed as something else
    is_error: bool = False

    @property
    def text(self) -> str:
        return self.written.strip().strip("\u200b\ufeff")


@dataclass(frozen=True)
class GridRow:
    line: int
    cells: tuple[GridCell, ...]

    def cell(self, column: int) -> GridCell:
        return self.cells[column] if column < len(self.cells) else GridCell()

    def texts(self) -> list[str]:
        """Of the cells that are filled."""
        return [cell.text for cell in self.cells if cell.text]

    def refusal(self, cause: str, cure: str) -> BudgetError:
        return BudgetError(f"Row {self.line}: {printable(cause)}", cure)

    def sound_cell(self, column: int) -> GridCell:
        """The cell, unless it is a formula that failed or was never computed."""
        cell = self.cell(column)
        if cell.written == UNSAVED_FORMULA:
            raise self.refusal(
                f"Column {column + 1} holds a formula with no saved value.",
                "Open the workbook in a spreadsheet and save it.",
            )
        if cell.is_error or _ERROR_VALUE.fullmatch(cell.text):
            raise self.refusal(f"Column {column + 1} holds the error {cell.text}.", "Correct it, or clear the cell.")
        return cell

    def is_comment(self) -> bool:
        first = self.texts()[0]
        is_unit = first == "%" and not self.cells[0].text
        return first.startswith(("#", "%")) and not is_unit and not _ERROR_VALUE.fullmatch(first)


@dataclass(frozen=True)
class Grid:
    rows: list[GridRow]  # those that are not blank
    delimiter: str | None = None  # None for a sheet
