"""A workbook as the bytes of an .xlsx file. openpyxl writes all but the sheets' rows, which are put in here."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from openpyxl.writer.excel import ExcelWriter

from budget.errors import BudgetError
from budget.report.workbook.writer.book import Book, Sheet
from budget.report.workbook.writer.chart_values import copy_values_into_charts
from budget.report.workbook.writer.internals import take_cells
from budget.report.workbook.writer.layout import place_of
from budget.report.workbook.writer.rows import BLANK, PackedText

_NO_ROWS = re.compile(r"<sheetData ?/>|<sheetData></sheetData>")
_DIMENSION = re.compile(r'<dimension ref="[^"]*"')
_MOST_BYTES_PER_CHARACTER = 4


def _cell_xml(sheet: Sheet, cell: Any) -> str:
    assert cell.value is None, "a value is written with `put`, so that the snapshot has it"
    place = place_of(cell.row, cell.column)
    return f'<c r="{place}" s="{cell.style_id}"{sheet.values_xml.get(place, BLANK[0])}'


def _take_put_rows(sheet: Sheet) -> dict[int, PackedText]:
    """The rows that were not streamed. They leave openpyxl's worksheet, so that it writes none."""
    worksheet = sheet.cells
    cells_by_row: dict[int, list[Any]] = {row: [] for row in worksheet.row_dimensions}
    for cell in take_cells(worksheet):
        cells_by_row.setdefault(cell.row, []).append(cell)
    rows = {}
    for row, cells in cells_by_row.items():
        attributes = "".join(f' {key}="{value}"' for key, value in worksheet.row_dimensions.get(row, ()))
        xml = "".join(_cell_xml(sheet, cell) for cell in cells if cell.has_style)
        rows[row] = PackedText()
        rows[row].append(f'<row r="{row}"{attributes}>{xml}</row>')
    worksheet.row_dimensions.clear()
    return rows


def _in_order(sheet: Sheet, put_rows: dict[int, PackedText]) -> list[PackedText]:
    spans = [(row, row, xml) for row, xml in put_rows.items()]
    spans += [(rows.first_row, rows.last_row, rows.xml) for rows in sheet.streamed]
    spans.sort(key=lambda span: span[0])
    last_written = 0
    for first_row, last_row, _ in spans:
        assert first_row > last_written, f"row {first_row} of {sheet.title} was streamed, so it cannot be changed"
        last_written = last_row
    return [xml for _, _, xml in spans]


class SheetXml:
    """Made before openpyxl saves, which then knows every style that the rows use."""

    def __init__(self, sheet: Sheet) -> None:
        self._dimension = f"A1:{place_of(sheet.last_row, sheet.last_column)}"
        self._rows = _in_order(sheet, _take_put_rows(sheet))
        self.characters = sum(rows.characters for rows in self._rows)

    def pieces(self, without_rows: str) -> Iterator[bytes]:
        before, after = _NO_ROWS.split(without_rows)
        before, count = _DIMENSION.subn(f'<dimension ref="{self._dimension}"', before)
        assert count == 1, "openpyxl wrote a sheet in a form that is not recognised"
        yield f"{before}<sheetData>".encode()
        for rows in self._rows:
            yield from rows.pieces()
        yield f"</sheetData>{after}".encode()


def _saved_by_openpyxl(book: Book) -> io.BytesIO:
    file = io.BytesIO()
    try:
        with zipfile.ZipFile(file, "w") as archive:
            ExcelWriter(book.workbook, archive).save()
    except OSError as error:
        raise BudgetError(
            f"The workbook cannot be put together in the temporary folder: {error.strerror}.",
            "Check its free space, or point TMPDIR elsewhere.",
        ) from None
    return file


def _write_sheet(package: zipfile.ZipFile, part: str, sheet: SheetXml, without_rows: str) -> None:
    most_bytes = _MOST_BYTES_PER_CHARACTER * (sheet.characters + len(without_rows))
    with package.open(part, "w", force_zip64=most_bytes > zipfile.ZIP64_LIMIT) as file:
        file.writelines(sheet.pieces(without_rows))


def xlsx_bytes(book: Book) -> bytes:
    """It takes the cells out of the book, so it is called once."""
    copy_values_into_charts(book)
    for sheet in book.sheets:
        sheet.printing.close_area(sheet.last_row)
    sheet_by_part = {f"xl/worksheets/sheet{number}.xml": SheetXml(sheet) for number, sheet in enumerate(book.sheets, 1)}
    file = io.BytesIO()
    with (
        zipfile.ZipFile(_saved_by_openpyxl(book)) as source,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as target,
    ):
        for part in source.namelist():
            data = source.read(part)
            if part in sheet_by_part:
                _write_sheet(target, part, sheet_by_part[part], data.decode())
            else:
                target.writestr(part, book.shared_strings.declared_in(part, data))
        book.shared_strings.write(target)
    return file.getvalue()
