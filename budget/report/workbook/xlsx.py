"""A workbook as the bytes of an .xlsx file. What openpyxl cannot write is put into its XML afterwards."""

import io
import re
import zipfile
from collections.abc import Mapping
from xml.sax.saxutils import escape

from openpyxl.writer.excel import ExcelWriter

from budget.errors import BudgetError
from budget.report.workbook.book import Book
from budget.report.workbook.shared_strings import point_to_shared
from budget.report.workbook.sheet import Sheet
from budget.text import escaped

_EMPTY_FORMULA = re.compile(r'<c r="([A-Z]+\d+)"([^>]*)>(<f>[^<]*</f>)<v(?: ?/>|></v>)')


def _with_values(xml: str, values: Mapping[str, float | str | None]) -> str:
    """openpyxl writes formulas with no value."""

    def fill(cell: re.Match[str]) -> str:
        place, attributes, formula = cell.groups()
        value = values[place]
        if value is None or isinstance(value, str):
            return f'<c r="{place}"{attributes} t="str">{formula}<v>{escape(escaped(value or ""))}</v>'
        return f'<c r="{place}"{attributes}>{formula}<v>{float(value)!r}</v>'

    filled, count = _EMPTY_FORMULA.subn(fill, xml)
    assert count == len(values), "openpyxl wrote formulas in a form that is not recognised"
    return filled


def _completed(sheet: Sheet, xml: str) -> str:
    if sheet.formula_values:
        xml = _with_values(xml, sheet.formula_values)
    if sheet.shared_places:
        xml = point_to_shared(xml, sheet.shared_places)
    return xml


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


def xlsx_bytes(book: Book) -> bytes:
    for sheet in book.sheets:
        sheet.close_print_area()
    sheet_by_part = {f"xl/worksheets/sheet{number}.xml": sheet for number, sheet in enumerate(book.sheets, 1)}
    file = io.BytesIO()
    with (
        zipfile.ZipFile(_saved_by_openpyxl(book)) as source,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as target,
    ):
        for part in source.namelist():
            data = source.read(part)
            if part in sheet_by_part:
                target.writestr(part, _completed(sheet_by_part[part], data.decode()))
            else:
                target.writestr(part, book.shared_strings.declared_in(part, data))
        book.shared_strings.write(target)
    return file.getvalue()
