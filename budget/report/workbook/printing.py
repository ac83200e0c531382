"""How a sheet falls onto pages."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from openpyxl.worksheet.properties import PageSetupProperties

from budget.report.workbook.layout import HEADER_ROW, Layout, place_of
from budget.text import shortened

_A4 = 9
_WIDEST_LEGIBLE = 180  # characters, which print at about 8 points


class Printing:
    def __init__(self, worksheet: Any, layout: Layout, footer: str, landscape: bool) -> None:
        self._cells = worksheet
        self._layout = layout
        self._block_starts: list[int] = []  # the columns that start a further page
        self._last_row_of_blocks = 0
        self._set_up_page(footer, landscape)

    def _set_up_page(self, footer: str, landscape: bool) -> None:
        self._cells.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        self._cells.page_setup.orientation = "landscape" if landscape else "portrait"
        self._cells.page_setup.paperSize = _A4
        self._cells.page_setup.fitToHeight = 0  # as many pages as it takes
        self._cells.page_margins.left = 0.5
        self._cells.page_margins.right = 0.5
        self._cells.page_margins.top = 0.5
        self._cells.page_margins.bottom = 0.65
        self._cells.page_margins.header = 0.4
        self._cells.page_margins.footer = 0.3
        self._cells.oddFooter.left.text = footer.replace("&", "&&")
        self._cells.oddFooter.right.text = "&A, page &P of &N"

    def heading(self, title: str) -> None:
        """For a sheet that has no title among its cells."""
        self._cells.page_margins.top = 0.85
        self._cells.oddHeader.left.text = f"{shortened(title, 80).replace('&', '&&')}: &A"
        self._cells.oddHeader.left.font = "Calibri,Bold"
        self._cells.oddHeader.left.size = 14

    def in_blocks(self, breaks: Sequence[str], last_row: int) -> None:
        """A table too wide to read on one page goes on from one of the columns `breaks`, as often as it takes."""
        layout = self._layout
        names = list(layout.columns)
        first = layout.first
        for start, end in pairwise([*(layout.numbers[name] for name in breaks), len(names) + 1]):
            repeated = 0 if first == layout.first else layout.columns[layout.first].width
            if repeated + layout.width_between(first, names[end - 2]) > _WIDEST_LEGIBLE:
                first = names[start - 1]
                self._block_starts.append(start)
        self._last_row_of_blocks = last_row
        if self._block_starts:
            self._cells.print_title_cols = layout.whole_column(layout.first)

    def on_first_page(self, column: str) -> str:
        """That column, or the last of the first block if that ends sooner."""
        number = min([self._layout.numbers[column], *(start - 1 for start in self._block_starts)])
        return list(self._layout.columns)[number - 1]

    def across_pages(self) -> None:
        """As many as it takes to stay legible, each with the first column."""
        self._cells.page_setup.fitToWidth = math.ceil(self._layout.width / _WIDEST_LEGIBLE)
        self._cells.print_title_cols = self._layout.whole_column(self._layout.first)

    def close_area(self, last_row: int) -> None:
        """LibreOffice puts ### in a PDF for hidden columns at the page's edge, so a narrow blank one follows them."""
        if any(column.width == 0 for column in self._layout.columns.values()):
            edge = self._layout.letter_after_last
            self._cells.column_dimensions[edge].width = 1
            starts = [1, *self._block_starts]
            ends = [*(start - 1 for start in self._block_starts), len(self._layout.columns) + 1]
            last_rows = [last_row, *(self._last_row_of_blocks for _ in self._block_starts)]
            self._cells.print_area = [
                f"{place_of(HEADER_ROW, start)}:{place_of(bottom, end)}"
                for start, end, bottom in zip(starts, ends, last_rows, strict=True)
            ]
