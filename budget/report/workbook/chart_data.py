"""The hidden sheet that holds what charts draw, where no other sheet has it in one piece."""

from collections.abc import Sequence

from budget.report.workbook.book import Book
from budget.report.workbook.formulas import CellValue
from budget.report.workbook.layout import Column, Layout
from budget.report.workbook.sheet import Sheet

TITLE = "Chart data"
_LAYOUT = Layout({str(index): Column("", 16, "general") for index in range(6)})


class ChartData:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._sheet: Sheet | None = None
        self._last_row = 0

    def add(self, rows: Sequence[Sequence[CellValue]]) -> list[str]:
        """Returns the range of each column."""
        self._sheet = self._sheet or self._book.hidden_sheet(TITLE, _LAYOUT)
        first_row = self._last_row + 1
        blank = dict.fromkeys(_LAYOUT.columns)
        cells = (blank | dict(zip(_LAYOUT.columns, row, strict=False)) for row in rows)
        self._last_row = self._sheet.stream_rows(first_row, cells)
        return [_LAYOUT.fixed_span(TITLE, str(index), first_row, self._last_row) for index in range(len(rows[0]))]
