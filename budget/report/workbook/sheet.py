"""One sheet, written by column name, with text that stays text."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.cell_range import CellRange

from budget import limits
from budget.report.workbook.cell_xml import looks_like_formula, spelled
from budget.report.workbook.formulas import CellValue, Formula
from budget.report.workbook.formulas import Row as Row
from budget.report.workbook.layout import HEADER_ROW, Layout, place_of
from budget.report.workbook.printing import Printing
from budget.report.workbook.row_heights import height_of, lines_needed
from budget.report.workbook.streamed_rows import StreamedColumn, StreamedRows
from budget.report.workbook.styles import NumberFormat, Style

if TYPE_CHECKING:
    from budget.report.workbook.book import Book

_SHEET_ROWS = 1_048_576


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
