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
    is_struck_out: bool = False
    uses_other_rows: bool = False  # it is a formula over several cells of its own column, as a total is
    comment: str = ""
    merged_range: str | None = None  # such as C2:C4
    merged_rows: int = 1

    @property
    def text(self) -> str:
        return self.written.strip().strip("\u200b\ufeff")


BLANK = GridCell()


@dataclass(frozen=True)
class GridRow:
    line: int
    cells: tuple[GridCell, ...]
    is_hidden: bool = False
    group_level: int = 0  # in a sheet's outline
    called: str = "Row"  # in the file, where it may be a column

    @property
    def place(self) -> str:
        return f"{self.called} {self.line}"

    def cell(self, column: int) -> GridCell:
        return self.cells[column] if column < len(self.cells) else BLANK

    def texts(self) -> list[str]:
        """Of the cells that are filled."""
        return [cell.text for cell in self.cells if cell.text]

    def refusal(self, cause: str, cure: str) -> BudgetError:
        return BudgetError(f"{self.place}: {printable(cause)}", cure)

    def sound_cell(self, column: int) -> GridCell:
        """The cell, unless it is a formula that failed or was never computed."""
        cell = self.cell(column)
        if cell.written == UNSAVED_FORMULA:
            raise self.refusal(
                f"Column {column + 1} holds a formula with no saved value.",
                "Open the workbook in a spreadsheet, have it recalculate, and save it.",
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
    summaries_are_below: bool = True  # their groups of rows, as the sheet's outline is set up
    warnings: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()  # texts outside the cells, such as the name of the sheet

    def transposed(self) -> "Grid":
        """Titles and comments stay as they are."""
        table = [row for row in self.rows if len(row.texts()) > 1 and not row.is_comment()]
        width = max((len(row.cells) for row in table), default=0)
        columns = [
            GridRow(index + 1, tuple(row.cell(index) for row in table), called="Column") for index in range(width)
        ]
        titles = [row for row in self.rows if len(row.texts()) == 1 or row.is_comment()]
        return Grid([*titles, *(column for column in columns if column.texts())], warnings=self.warnings)
