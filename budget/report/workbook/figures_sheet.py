"""The Figures sheet: PNG images one under another, with page breaks only between them."""

import io
import math
from collections.abc import Sequence

from openpyxl.drawing.image import Image
from openpyxl.worksheet.pagebreak import Break

from budget.report.workbook.book import Book
from budget.report.workbook.layout import Column, Layout

_LAYOUT = Layout({"figure": Column("", 100)})
_WIDTH_PIXELS = 680
_HEIGHT_PIXELS = 880
_ROW_PIXELS = 20
_POINTS_PER_PIXEL = 0.75
_ROWS_PER_PAGE = 50


def _fitted_to_page(png: bytes) -> Image:
    image = Image(io.BytesIO(png))
    scale = min(_WIDTH_PIXELS / image.width, _HEIGHT_PIXELS / image.height)
    image.width = round(image.width * scale)
    image.height = round(image.height * scale)
    return image


def write_figures(book: Book, pngs: Sequence[bytes]) -> None:
    if not pngs:
        return
    cells = book.sheet("Figures", _LAYOUT).cells
    row = 1
    top_of_page = 1
    for image in map(_fitted_to_page, pngs):
        rows_taken = math.ceil(image.height / _ROW_PIXELS) + 1
        if row + rows_taken - top_of_page > _ROWS_PER_PAGE:
            cells.row_breaks.append(Break(id=row - 1))
            top_of_page = row
        cells.add_image(image, _LAYOUT.cell("figure", row))
        row += rows_taken
    for filled_row in range(1, row):
        cells.row_dimensions[filled_row].height = _ROW_PIXELS * _POINTS_PER_PIXEL
    cells.print_area = _LAYOUT.span("figure", 1, row - 1)
