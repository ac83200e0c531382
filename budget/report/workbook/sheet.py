"""One sheet, written by column name, with text that stays text."""

import math
import textwrap
import unicodedata
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.properties import PageSetupProperties

from budget import limits
from budget.report.workbook.formulas import CellValue, Formula
from budget.report.workbook.layout import HEADER_ROW, Layout, place_of
from budget.report.workbook.styles import NumberFormat, Style
from budget.text import escaped, printable

if TYPE_CHECKING:
    from budget.report.workbook.book import Book

Row: TypeAlias = Mapping[str, CellValue]  # by column name

_SHEET_ROWS = 1_048_576
_CELL_CHARACTERS = 32_767
_TALLEST_ROW = 409  # points
_A4 = 9


def _wrapped_lines(text: str, room: int) -> int:
    """East Asian characters take the room of two."""
    widened = "".join(each * 2 if unicodedata.east_asian_width(each) in "WF" else each for each in text)
    return sum(len(textwrap.wrap(line, room)) or 1 for line in widened.split("\n"))


class Sheet:
    """`cells` is openpyxl's worksheet. What it cannot write waits in `formula_values` and `shared_places`."""

    def __init__(self, book: "Book", title: str, layout: Layout, landscape: bool) -> None:
        self.book = book
        self.title = title
        self.layout = layout
        self.cells = book.workbook.create_sheet(title)
        self.formula_values: dict[str, float | str | None] = {}
        self.shared_places: set[str] = set()
        self._snapshot = book.snapshot.setdefault(title, {})
        self._lines_by_row: dict[int, int] = {}
        self.cells.sheet_view.showGridLines = False
        self._set_widths()
        self._set_up_page(landscape)

    def _set_widths(self) -> None:
        for name, column in self.layout.columns.items():
            dimension = self.cells.column_dimensions[self.layout.letters[name]]
            dimension.width = column.width or 10
            dimension.hidden = not column.width

    def _set_up_page(self, landscape: bool) -> None:
        self.cells.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        self.cells.page_setup.orientation = "landscape" if landscape else "portrait"
        self.cells.page_setup.paperSize = _A4
        self.cells.page_setup.fitToHeight = 0  # as many pages as it takes
        self.cells.page_margins.left = 0.5
        self.cells.page_margins.right = 0.5
        self.cells.page_margins.top = 0.5
        self.cells.oddFooter.left.text = self.book.footer.replace("&", "&&")
        self.cells.oddFooter.right.text = "&A, page &P of &N"

    def cell(self, row: int, name: str) -> Any:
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
        if isinstance(value, str) and style != "title":
            self._make_room(row, value, column.width, bold=style in ("bold", "header"))
        if setting:
            self.book.inputs[f"{self.title}!{self.layout.cell(name, row)}"] = setting

    def put_by_number(self, row: int, column: int, value: CellValue, style: Style, number_format: NumberFormat) -> None:
        """For columns that have no names."""
        cell = self.cells.cell(row, column)
        place = place_of(row, column)
        self.book.styles.apply(cell, number_format, style)
        if isinstance(value, Formula):
            cell.value = f"={value.text}"
            self.formula_values[place] = value.value
            self._snapshot[place] = [value.text]
        elif isinstance(value, str):
            self._put_text(cell, place, value)
        elif value is not None:
            assert math.isfinite(value), "openpyxl would write a blank"
            cell.value = value
            self._snapshot[place] = value

    def _put_text(self, cell: Any, place: str, typed: str) -> None:
        if not typed:
            return
        limits.require_at_most(len(typed), _CELL_CHARACTERS, "characters in a cell", "Export as CSV or JSON.")
        text = printable(typed)
        self._snapshot[place] = text
        if escaped(text) == text:
            cell.value = text
            cell.data_type = "s"  # openpyxl would take `=…` for a formula and `#N/A` for an error
        else:
            cell.value = self.book.shared_strings.index(text)
            self.shared_places.add(place)
        if typed[0] in "=+-@":
            cell.quotePrefix = True

    def _make_room(self, row: int, text: str, width: float, bold: bool) -> None:
        """Spreadsheets do not all fit a row to its wrapped text when they open a file."""
        room = int(width * (0.95 if bold else 1))
        if room and (len(text) > room or "\n" in text or not text.isascii()):
            self.set_lines(row, _wrapped_lines(text, room))

    def set_lines(self, row: int, lines: int) -> None:
        """Make a row high enough for this many lines. It never shrinks."""
        if lines > self._lines_by_row.get(row, 1):
            self._lines_by_row[row] = lines
            self.cells.row_dimensions[row].height = min(_TALLEST_ROW, 14.5 * lines + 2)

    def put_header(self) -> None:
        for name, column in self.layout.columns.items():
            aligned_as: NumberFormat = "text" if column.number_format == "text" else "general"
            self.put(HEADER_ROW, name, column.title, "header", aligned_as)

    def put_rows(self, first_row: int, rows: Iterable[Row]) -> int:
        """Returns the last row written."""
        row = first_row - 1
        for row, values in enumerate(rows, first_row):
            limits.require_at_most(row, _SHEET_ROWS, "rows in a sheet", "Export as CSV or JSON.")
            for name in self.layout.columns:
                self.put(row, name, values[name])
        return row

    def add_filter(self, last_row: int) -> None:
        header_lines = self._lines_by_row.get(HEADER_ROW, 1)
        self.set_lines(HEADER_ROW, header_lines + 1)  # the buttons go under the headings, not over them
        self.cells.auto_filter.ref = self.layout.whole_table(last_row)

    def define_name(self, defined_name: str, row: int, column: str) -> None:
        place = f"'{self.title}'!{self.layout.absolute_cell(column, row)}"
        self.book.workbook.defined_names[defined_name] = DefinedName(defined_name, attr_text=place)

    def close_print_area(self) -> None:
        """LibreOffice puts ### in a PDF for hidden columns at the page's edge, so a narrow blank one follows them."""
        if any(column.width == 0 for column in self.layout.columns.values()):
            edge = self.layout.letter_after_last
            self.cells.column_dimensions[edge].width = 1
            self.cells.print_area = f"{self.layout.cell(self.layout.first, HEADER_ROW)}:{edge}{self.cells.max_row}"
