"""The copy of its values that a chart keeps, which is all that a preview draws from."""

import re
from collections.abc import Iterator
from html import unescape
from typing import Any

from openpyxl.chart.data_source import NumData, NumVal, StrData, StrVal
from openpyxl.utils.cell import get_column_letter, range_to_tuple

from budget.report.workbook.writer.book import Book, Sheet

_CONTENT = re.compile(r"<v>([^<]+)</v>|<t[^>]*>([^<]+)</t>")


def _spelled_cells(sheet: Sheet, letter: str, first_row: int, last_row: int) -> Iterator[tuple[int, str]]:
    """The row and the XML of a column's cells. Those that were streamed are kept in no other form."""
    for row in range(first_row, last_row + 1):
        if xml := sheet.values_xml.get(f"{letter}{row}"):
            yield row, xml
    cell = re.compile(rf'<c r="{letter}(\d+)" s="\d+"(?!/)(.*?)</c>', re.DOTALL)
    for piece in (piece for rows in sheet.streamed for piece in rows.xml.pieces()):
        for found in cell.finditer(piece.decode()):
            if int(found[1]) > last_row:
                return
            if int(found[1]) >= first_row:
                yield int(found[1]), found[2]


def _copy_values(book: Book, reference: Any, are_names: bool) -> None:
    title, (column, first_row, _, last_row) = range_to_tuple(reference.f)
    assert column and first_row and last_row
    sheet = next(each for each in book.sheets if each.title == title.replace("''", "'"))
    points: list[Any] = []
    for row, xml in _spelled_cells(sheet, get_column_letter(column), first_row, last_row):
        content = _CONTENT.search(xml)
        if content is None:
            continue
        text = unescape(content[1] or content[2])
        if are_names:
            name = book.shared_strings.escaped_text(int(text)) if xml.startswith(' t="s"') else text
            points.append(StrVal(row - first_row, name))
        elif not xml.startswith(" t="):
            points.append(NumVal(row - first_row, v=text))
    count = last_row - first_row + 1
    if are_names:
        reference.strCache = StrData(count, points)
    else:
        reference.numCache = NumData(ptCount=count, pt=points)


def copy_values_into_charts(book: Book) -> None:
    for series in (series for sheet in book.sheets for chart in sheet.charts for series in chart.series):
        if series.cat:
            _copy_values(book, series.cat.strRef, are_names=True)
        for source in filter(None, (series.val, series.xVal, series.yVal)):
            _copy_values(book, source.numRef, are_names=False)
