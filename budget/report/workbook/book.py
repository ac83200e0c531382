"""A thin layer over openpyxl: named styles, text that stays text, and formulas that carry their values."""

import io
import math
import re
import textwrap
import unicodedata
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

from openpyxl import Workbook
from openpyxl.drawing.image import Image
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.styles.cell_style import StyleArray
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.writer.excel import ExcelWriter

from budget import limits
from budget.errors import BudgetError
from budget.formats.ooxml import escaped
from budget.model.results import Json
from budget.report.workbook.shared_strings import SharedStrings, point_to_shared
from budget.text import printable

_FORMATS = {
    "text": "General", "integer": "0", "contrast": "0.000E+00", "number": "0.000", "percent": "0.0%",
    "fine percent": "0.00%", "pm": "[<0.1]0.00E+00;[<1000000]#,##0.00;0.00E+00", "general": "General",
}  # fmt: skip
_NAVY = "1F3864"
_LOOKS: dict[str, Json] = {
    "": {},
    "bold": {"font": {"bold": True}},
    "muted": {"font": {"italic": True, "color": "666666"}},
    "input": {"font": {"color": "0000FF"}, "fill": "FFF9DB"},
    "as of run": {"fill": "EDEDED"},
    "header": {"font": {"bold": True, "color": "FFFFFF"}, "fill": _NAVY},
    "title": {"font": {"bold": True, "size": 16, "color": _NAVY}},
}
_SHEET_ROWS = 1_048_576
_CELL_CHARACTERS = 32_767
_ROW_PIXELS = 20
_EMPTY_FORMULA = re.compile(r'<c r="([A-Z]+\d+)"([^>]*)>(<f>[^<]*</f>)<v(?: ?/>|></v>)')


class Formula(NamedTuple):
    """A formula, without its `=`, and the value that it gives as written."""

    text: str
    value: float | str | None


def constant(value: float) -> str:
    """A number for use in a formula. LibreOffice saves small ones with only 20 decimals, so those become products."""
    if value == 0 or abs(value) >= 1e-3:
        return f"({value:.15g})" if value < 0 else f"{value:.15g}"
    mantissa, exponent = f"{value:.14e}".split("e")
    return f"({float(mantissa):.15g}/10^{-int(exponent)})"


class Column(NamedTuple):
    title: str
    width: float  # 0 hides it
    kind: str = "text"
    look: str = ""


class Layout:
    """A sheet's columns by name. Their letters are derived here and nowhere else."""

    def __init__(self, columns: Mapping[str, Column | None]) -> None:
        self.columns = {name: column for name, column in columns.items() if column}
        self.numbers = {name: number for number, name in enumerate(self.columns, 1)}
        self.letters = {name: get_column_letter(number) for name, number in self.numbers.items()}

    def cell(self, name: str, row: int) -> str:
        return f"{self.letters[name]}{row}"

    def span(self, name: str, first: int, last: int) -> str:
        return f"{self.cell(name, first)}:{self.cell(name, last)}"

    def fixed_cell(self, sheet: str, name: str, row: int) -> str:
        return f"{quoted(sheet)}!${self.letters[name]}${row}"

    def fixed_span(self, sheet: str, name: str, first: int, last: int) -> str:
        return f"{self.fixed_cell(sheet, name, first)}:${self.letters[name]}${last}"


def quoted(sheet: str) -> str:
    return f"'{sheet}'" if " " in sheet else sheet


class Sheet:
    def __init__(self, book: "Book", title: str, widths: Sequence[float], landscape: bool) -> None:
        self.book, self.title, self.cells = book, title, book.workbook.create_sheet(title)
        self._widths, self._lines = widths, dict[int, int]()
        self.values: dict[str, float | str | None] = {}
        self.shared_places: set[str] = set()
        self.snapshot = book.snapshot.setdefault(title, {})
        for column, width in enumerate(widths, 1):
            dimension = self.cells.column_dimensions[get_column_letter(column)]
            dimension.width, dimension.hidden = width or 10, not width
        self.cells.sheet_view.showGridLines = False
        self.cells.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        setup, margins = self.cells.page_setup, self.cells.page_margins
        setup.orientation, setup.paperSize, setup.fitToHeight = "landscape" if landscape else "portrait", 9, 0
        margins.left = margins.right = margins.top = 0.5
        self.cells.oddFooter.left.text = book.footer.replace("&", "&&")
        self.cells.oddFooter.right.text = "&A, page &P of &N"

    def put(self, row: int, column: int, value: Any, kind: str = "text", look: str = "", key: str | None = None) -> Any:
        """`key` is the budget setting that an edit of this cell changes."""
        cell, place = self.cells.cell(row, column), f"{get_column_letter(column)}{row}"
        self.book.dress(cell, kind, look)
        if isinstance(value, Formula):
            cell.value, self.values[place], self.snapshot[place] = f"={value.text}", value.value, [value.text]
        elif isinstance(value, str):
            if value:
                limits.require_at_most(len(value), _CELL_CHARACTERS, "characters in a cell", "Export as CSV or JSON.")
                self._put_text(cell, printable(value))
                if value[0] in "=+-@":
                    cell.quotePrefix = True
                if look != "title":
                    self._make_room(row, column, value, bold=look in ("bold", "header"))
        elif value is not None:
            assert math.isfinite(value), "openpyxl would write a blank"
            cell.value = self.snapshot[place] = value
        if key:
            self.book.inputs[f"{self.title}!{place}"] = key
        return cell

    def _put_text(self, cell: Any, text: str) -> None:
        place = cell.coordinate
        self.snapshot[place] = text
        if escaped(text) == text:
            cell.value = text
            cell.data_type = "s"  # openpyxl would take `=…` for a formula and `#N/A` for an error
        else:
            cell.value = self.book.shared_strings.index(text)
            self.shared_places.add(place)

    def _make_room(self, row: int, column: int, text: str, bold: bool) -> None:
        """Spreadsheets do not all fit a row to its wrapped text when they open a file."""
        room = int(self._widths[column - 1] * (0.95 if bold else 1))
        if room and (len(text) > room or "\n" in text or not text.isascii()):
            halves = "".join(c * 2 if unicodedata.east_asian_width(c) in "WF" else c for c in text)
            self.set_lines(row, sum(len(textwrap.wrap(line, room)) or 1 for line in halves.split("\n")))

    def set_lines(self, row: int, lines: int) -> None:
        if lines > self._lines.get(row, 1):
            self._lines[row] = lines
            self.cells.row_dimensions[row].height = min(409, 14.5 * lines + 2)

    def header(self, row: int, columns: Sequence[Column]) -> None:
        for index, column in enumerate(columns, 1):
            self.put(row, index, column.title, "text" if column.kind == "text" else "general", "header")

    def rows(self, first: int, columns: Sequence[Column], rows: Iterable[Sequence[Any]]) -> int:
        """Returns the last row written."""
        row = first - 1
        for row, values in enumerate(rows, first):
            limits.require_at_most(row, _SHEET_ROWS, "rows in a sheet", "Export as CSV or JSON.")
            for index, (column, value) in enumerate(zip(columns, values, strict=True), 1):
                self.put(row, index, value, column.kind, column.look)
        return row

    def close_print_area(self) -> None:
        """LibreOffice puts ### in a PDF for hidden columns at the page's edge, so a narrow blank one follows them."""
        if 0 in self._widths:
            edge = get_column_letter(len(self._widths) + 1)
            self.cells.column_dimensions[edge].width = 1
            self.cells.print_area = f"A1:{edge}{self.cells.max_row}"

    def filter(self, columns: int, last_row: int) -> None:
        self.set_lines(1, self._lines.get(1, 1) + 1)  # the buttons go under the headings, not over them
        self.cells.auto_filter.ref = f"A1:{get_column_letter(columns)}{last_row}"

    def completed(self, xml: str) -> str:
        """The sheet's XML with what openpyxl cannot write."""
        if self.values:
            xml = _with_values(xml, self.values)
        return point_to_shared(xml, self.shared_places) if self.shared_places else xml

    def name(self, name: str, row: int, column: int) -> None:
        place = f"'{self.title}'!${get_column_letter(column)}${row}"
        self.book.workbook.defined_names[name] = DefinedName(name, attr_text=place)


class Book:
    """`snapshot` holds every cell as written, with formulas as one-item lists, for `trace` to compare against."""

    def __init__(self, footer: str) -> None:
        self.workbook, self.footer = Workbook(), footer
        self.workbook.remove(self.workbook.worksheets[0])
        self.workbook.properties.creator = "pastis-budget"
        self.snapshot: dict[str, Json] = {}
        self.inputs: dict[str, str] = {}
        self.shared_strings = SharedStrings()
        self._sheets: list[Sheet] = []
        self._styles: dict[tuple[str, str], Any] = {}

    def dress(self, cell: Any, kind: str, look: str) -> None:
        if (kind, look) in self._styles:  # openpyxl's look-up by name would take a sixth of a large export
            cell._style = StyleArray(self._styles[kind, look])
        else:
            settings, name = _LOOKS[look], f"Budget {look} {kind}".replace("  ", " ")
            style = NamedStyle(name, font=Font(**{"name": "Calibri", "size": 11, **settings.get("font", {})}))
            # The padding keeps numbers clear of text in the next column.
            style.number_format = (
                ";".join(f'{part}" "' for part in _FORMATS[kind].split(";")) if kind != "text" else "General"
            )
            if (kind, look) == ("text", "input"):
                style.number_format = "@"  # so that 1.10 or 3-4 stays as it is typed
            wraps = look == "header" or (kind == "text" and look != "title")
            style.alignment = Alignment("left" if kind == "text" else "right", "top", wrap_text=wraps)
            if look == "header":
                style.border = Border(right=Side("medium", "FFFFFF"))
            elif look != "title":
                style.border = Border(bottom=Side("thin", "D9D9D9"))
            if "fill" in settings:
                style.fill = PatternFill("solid", fgColor=settings["fill"])
            self.workbook.add_named_style(style)
            cell.style = name
            self._styles[kind, look] = StyleArray(cell._style)

    def sheet(self, title: str, widths: Sequence[float], landscape: bool = False) -> Sheet:
        self._sheets.append(Sheet(self, title, widths, landscape))
        return self._sheets[-1]

    def table(self, title: str, columns: Sequence[Column], rows: Iterable[Sequence[Any]] | None = None) -> Sheet:
        """A sheet that is one table, with its header frozen and repeated on each page. Given `rows`, it is filtered."""
        widths = [column.width for column in columns]
        sheet = self.sheet(title, widths, landscape=sum(widths) > 135)
        sheet.header(1, columns)
        sheet.cells.freeze_panes, sheet.cells.print_title_rows = "A2", "1:1"
        if rows is not None:
            sheet.filter(len(columns), sheet.rows(2, columns, rows))
        return sheet

    def figures(self, images: Sequence[bytes]) -> None:
        """A sheet of PNG figures, one under another, with page breaks only between them."""
        sheet, row, page_top = self.sheet("Figures", [100]), 1, 1
        for data in images:
            image = Image(io.BytesIO(data))
            scale = min(680 / image.width, 880 / image.height)
            image.width, image.height = round(image.width * scale), round(image.height * scale)
            height = math.ceil(image.height / _ROW_PIXELS) + 1
            if row + height - page_top > 50:
                sheet.cells.row_breaks.append(Break(id=row - 1))
                page_top = row
            sheet.cells.add_image(image, f"A{row}")
            row += height
        for index in range(1, row):
            sheet.cells.row_dimensions[index].height = _ROW_PIXELS * 0.75
        sheet.cells.print_area = f"A1:A{row - 1}"

    def to_bytes(self) -> bytes:
        """openpyxl writes formulas with no value, so the values are put into its XML afterwards."""
        for sheet in self._sheets:
            sheet.close_print_area()
        bare, result = io.BytesIO(), io.BytesIO()
        try:
            with zipfile.ZipFile(bare, "w") as archive:
                ExcelWriter(self.workbook, archive).save()
        except OSError as error:
            raise BudgetError(
                f"The workbook cannot be put together in the temporary folder: {error.strerror}.",
                "Check its free space, or point TMPDIR elsewhere.",
            ) from None
        sheets = {f"xl/worksheets/sheet{self.workbook.index(sheet.cells) + 1}.xml": sheet for sheet in self._sheets}
        with (
            zipfile.ZipFile(bare) as source,
            zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as target,
        ):
            for name in source.namelist():
                data = source.read(name)
                if name in sheets:
                    target.writestr(name, sheets[name].completed(data.decode()))
                else:
                    target.writestr(name, self.shared_strings.declared_in(name, data))
            self.shared_strings.write(target)
        return result.getvalue()


def _with_values(xml: str, values: dict[str, float | str | None]) -> str:
    def fill(found: re.Match[str]) -> str:
        place, attributes, formula = found.groups()
        value = values[place]
        if value is None or isinstance(value, str):
            return f'<c r="{place}"{attributes} t="str">{formula}<v>{escape(escaped(value or ""))}</v>'
        return f'<c r="{place}"{attributes}>{formula}<v>{float(value)!r}</v>'

    filled, count = _EMPTY_FORMULA.subn(fill, xml)
    assert count == len(values), "openpyxl wrote formulas in a form that is not recognised"
    return filled
