"""The Figures sheet: charts and pictures one under another, with page breaks only between them."""

import io
import math
from collections.abc import Iterable
from typing import Any, NamedTuple

from openpyxl.drawing.image import Image
from openpyxl.worksheet.pagebreak import Break

from budget.report.workbook.book import Book
from budget.report.workbook.formulas import CellValue
from budget.report.workbook.layout import Column, Layout
from budget.report.workbook.sheet import Sheet

TITLE = "Figures"
_LAYOUT = Layout({str(index): Column("", 14) for index in range(7)})  # LibreOffice shrinks no single column to a page
_WIDTH_PIXELS = 680
_HEIGHT_PIXELS = 900
_ROW_PIXELS = 20
_POINTS_PER_PIXEL = 0.75
_ROWS_PER_PAGE = 50


class Exhibit(NamedTuple):
    caption: CellValue
    drawing: Any  # a chart or an image
    rows: int = 14


def picture(caption: str, png: bytes, width: int = _WIDTH_PIXELS, height: int = _HEIGHT_PIXELS) -> Exhibit:
    """Fitted into so many pixels."""
    image = Image(io.BytesIO(png))
    scale = min(width / image.width, height / image.height)
    image.width = round(image.width * scale)
    image.height = round(image.height * scale)
    return Exhibit(caption, image, math.ceil(image.height / _ROW_PIXELS))


def put_exhibit(sheet: Sheet, exhibit: Exhibit, row: int) -> int:
    """Returns the last row that it takes."""
    layout = sheet.layout
    sheet.put_across(row, layout.first, layout.last, exhibit.caption, "heading")
    if isinstance(exhibit.drawing, Image):
        sheet.cells.add_image(exhibit.drawing, layout.cell(layout.first, row + 1))
    else:
        sheet.add_chart(exhibit.drawing, row + 1, layout.last, exhibit.rows)
    last_row = row + exhibit.rows + 1
    for each in range(row, last_row + 1):
        sheet.set_height(each, _ROW_PIXELS * _POINTS_PER_PIXEL)
    sheet.cells.print_area = layout.whole_table(last_row)
    return last_row


def write_figures(book: Book, exhibits: Iterable[Exhibit]) -> None:
    sheet = None
    last_row = 0
    before_page = 0
    for exhibit in exhibits:
        sheet = sheet or book.sheet(TITLE, _LAYOUT)
        if last_row and last_row + exhibit.rows + 2 - before_page > _ROWS_PER_PAGE:
            sheet.cells.row_breaks.append(Break(id=last_row))
            before_page = last_row
        last_row = put_exhibit(sheet, exhibit, last_row + 1)
