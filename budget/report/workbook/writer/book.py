"""A workbook while it is written: sheets filled by column name, with text that stays text, and their printing."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Any

from openpyxl import Workbook
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.properties import PageSetupProperties

from budget import limits
from budget.report.workbook.writer.layout import FIRST_ROW, HEADER_ROW, CellValue, Formula, Layout, place_of
from budget.report.workbook.writer.layout import Row as Row
from budget.report.workbook.writer.rows import (
    SharedStrings,
    SnapshotWriter,
    StreamedColumn,
    StreamedRows,
    height_of,
    lines_needed,
    looks_like_formula,
    spelled,
)
from budget.report.workbook.writer.styles import NumberFormat, Style, Styles
from budget.text import shortened

_A4 = 9
_WIDEST_LEGIBLE = 180  # characters, which print at about 8 points
_SHEET_ROWS = 1_048_576
_WIDEST_PORTRAIT = 118  # characters
_FRONT_TAB = "1F3864"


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


def _require_row(row: int) -> None:
    limits.require_at_most(row, _SHEET_ROWS, "rows in a sheet", "Export as CSV or JSON.")


class Sheet:
    """`cells` is openpyxl's worksheet, which holds only formats. Values wait in `values_xml` and `streamed`."""

    def __init__(self, book: "Book", title: str, layout: Layout, landscape: bool) -> None:
        self.book = book
        self.title = title
        self.layout = layout
        self.cells: Any = book.workbook.create_sheet(title)
        self.values_xml: dict[str, str] = {}  # by place
        self.streamed: list[StreamedRows] = []
        self.charts: list[Any] = []
        self._streamed_columns: dict[tuple[str, Style], StreamedColumn] = {}
        self._snapshot = book.snapshot.cells_of(title)
        self._lines_by_row: dict[int, int] = {}
        self.cells.sheet_view.showGridLines = False
        self._set_widths()
        self.printing = Printing(self.cells, layout, book.footer, landscape)

    def _set_widths(self) -> None:
        for name, column in self.layout.columns.items():
            dimension = self.cells.column_dimensions[self.layout.letters[name]]
            dimension.width = column.width or 10
            dimension.hidden = not column.width

    @property
    def last_row(self) -> int:
        last_put: int = self.cells.max_row
        return max([last_put, *(rows.last_row for rows in self.streamed)])

    @property
    def last_column(self) -> int:
        last_put: int = self.cells.max_column
        return max(last_put, len(self.layout.columns)) if self.streamed else last_put

    def cell(self, row: int, name: str) -> Any:
        """openpyxl's cell, for a format that no style gives."""
        return self.cells.cell(row, self.layout.numbers[name])

    def put(
        self,
        row: int,
        name: str,
        value: CellValue,
        style: Style | None = None,
        number_format: NumberFormat | None = None,
        setting: str | None = None,
    ) -> None:
        """Style and format default to the column's. `setting` is the budget's key that an edit of the cell changes."""
        column = self.layout.columns[name]
        style = style or column.style
        self.put_by_number(row, self.layout.numbers[name], value, style, number_format or column.number_format)
        shown = value.value if isinstance(value, Formula) and column.number_format == "text" else value
        self.set_lines(row, lines_needed(shown, column.width, style))
        if setting:
            self.mark_input(row, name, setting)

    def put_across(self, row: int, first: str, last: str, value: CellValue, style: Style) -> None:
        """Text in merged cells."""
        self.put_by_number(row, self.layout.numbers[first], value, style, "text")
        # openpyxl's own `merge_cells` looks through all the others.
        self.cells.merged_cells.ranges.add(CellRange(f"{self.layout.cell(first, row)}:{self.layout.cell(last, row)}"))
        text = value.value if isinstance(value, Formula) else value
        self.set_lines(row, lines_needed(text, self.layout.width_between(first, last), style))

    def set_height(self, row: int, points: float) -> None:
        self.cells.row_dimensions[row].height = points

    def add_chart(self, chart: Any, first_row: int, last_column: str, rows: int) -> None:
        """It is pinned to its cells, since their width in points depends on the reader's fonts."""
        end = AnchorMarker(col=self.layout.numbers[last_column], row=first_row - 1 + rows)
        chart.anchor = TwoCellAnchor(_from=AnchorMarker(col=0, row=first_row - 1), to=end)
        self.cells.add_chart(chart)
        self.charts.append(chart)
        self.cell(first_row + rows - 1, self.layout.first)  # which extends the print area

    def fill_row(self, row: int) -> None:
        """Give the cells of a row that are still missing their columns' formats."""
        for name, column in self.layout.columns.items():
            if column.width and not (cell := self.cell(row, name)).has_style:
                self.book.styles.apply(cell, column.number_format, column.style)

    def mark_input(self, row: int, name: str, setting: str) -> None:
        """`setting` is the budget's key that an edit of the cell changes."""
        self.book.snapshot.add_input(f"{self.title}!{self.layout.cell(name, row)}", setting)

    def put_by_number(self, row: int, column: int, value: CellValue, style: Style, number_format: NumberFormat) -> None:
        """For columns that have no names."""
        cell = self.cells.cell(row, column)
        place = place_of(row, column)
        self.book.styles.apply(cell, number_format, style)
        if looks_like_formula(value):
            cell.quotePrefix = True
        xml, json = spelled(value, self.book.shared_strings)
        if json:
            self.values_xml[place] = xml
            self._snapshot.add(f'"{place}":{json}')

    def set_lines(self, row: int, lines: int) -> None:
        """Make a row high enough for this many lines. It never shrinks."""
        if lines > self._lines_by_row.get(row, 1):
            self._lines_by_row[row] = lines
            self.cells.row_dimensions[row].height = height_of(lines)

    def put_header(self) -> None:
        for name, column in self.layout.columns.items():
            aligned_as: NumberFormat = "text" if column.number_format == "text" else "general"
            self.put(HEADER_ROW, name, column.title, "header", aligned_as)

    def put_rows(self, first_row: int, rows: Iterable[Row]) -> int:
        """For a few rows, which may still be changed. Returns the last row written."""
        row = first_row - 1
        for row, values in enumerate(rows, first_row):
            _require_row(row)
            for name in self.layout.columns:
                self.put(row, name, values[name])
        return row

    def stream_rows(self, first_row: int, rows: Iterable[Row], styles: Mapping[str, Style] | None = None) -> int:
        """Like `put_rows`, for any number of rows, which are final. `styles` replaces those of some columns."""
        columns = [self._streamed_column(name, (styles or {}).get(name)) for name in self.layout.columns]
        row = first_row - 1
        for row, values in enumerate(rows, first_row):
            _require_row(row)
            if not self.streamed or self.streamed[-1].last_row != row - 1:
                self.streamed.append(StreamedRows(row, self._snapshot))
            self.streamed[-1].append(columns, values)
        return row

    def _streamed_column(self, name: str, style: Style | None) -> StreamedColumn:
        column = self.layout.columns[name]
        style = style or column.style
        if (name, style) not in self._streamed_columns:
            self._streamed_columns[name, style] = StreamedColumn(
                name,
                self.layout.letters[name],
                column._replace(style=style),
                self.book.styles,
                self.book.shared_strings,
            )
        return self._streamed_columns[name, style]

    def add_filter(self, last_row: int) -> None:
        header_lines = self._lines_by_row.get(HEADER_ROW, 1)
        self.set_lines(HEADER_ROW, header_lines + 1)  # the buttons go under the headings, not over them
        self.cells.auto_filter.ref = self.layout.whole_table(last_row)

    def define_name(self, defined_name: str, row: int, column: str) -> None:
        place = f"'{self.title}'!{self.layout.absolute_cell(column, row)}"
        self.book.workbook.defined_names[defined_name] = DefinedName(defined_name, attr_text=place)


class Book:
    def __init__(self, title: str, footer: str) -> None:
        self.title = title
        self.footer = footer
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        self.workbook.properties.creator = "pastis-budget"
        self.sheets: list[Sheet] = []
        self.styles = Styles(self.workbook)
        self.shared_strings = SharedStrings()
        self.snapshot = SnapshotWriter()

    def sheet(self, title: str, layout: Layout, landscape: bool = False) -> Sheet:
        sheet = Sheet(self, title, layout, landscape)
        self.sheets.append(sheet)
        return sheet

    def hidden_sheet(self, title: str, layout: Layout) -> Sheet:
        sheet = self.sheet(title, layout)
        sheet.cells.sheet_state = "hidden"
        return sheet

    def put_first(self, titles: Sequence[str]) -> None:
        """Those of them that exist, with coloured tabs. The others keep their order, with the hidden ones last."""

        def rank(sheet: Sheet) -> tuple[int, bool]:
            place = titles.index(sheet.title) if sheet.title in titles else len(titles)
            return place, sheet.cells.sheet_state == "hidden"

        self.sheets.sort(key=rank)
        for place, sheet in enumerate(self.sheets):
            self.workbook.move_sheet(sheet.cells, place - self.workbook.index(sheet.cells))
            if sheet.title in titles:
                sheet.cells.sheet_properties.tabColor = _FRONT_TAB

    def table(self, title: str, layout: Layout, rows: Iterable[Row] | None = None) -> Sheet:
        """A sheet that is one table, with its header frozen and repeated on each page.

        Given `rows`, it is filtered. They are streamed, so they cannot be changed afterwards.
        """
        sheet = self.sheet(title, layout, landscape=layout.width > _WIDEST_PORTRAIT)
        sheet.printing.heading(self.title)
        sheet.put_header()
        sheet.cells.freeze_panes = layout.cell(layout.first, FIRST_ROW)
        sheet.cells.print_title_rows = f"{HEADER_ROW}:{HEADER_ROW}"
        if rows is not None:
            last_row = sheet.stream_rows(FIRST_ROW, rows)
            sheet.add_filter(last_row)
        return sheet
