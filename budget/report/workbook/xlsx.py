"""A workbook as the bytes of an .xlsx file. The sheets' rows are put into what openpyxl writes."""

import io
import zipfile

from openpyxl.writer.excel import ExcelWriter

from budget.errors import BudgetError
from budget.report.workbook.book import Book
from budget.report.workbook.sheet_xml import SheetXml

_MOST_BYTES_PER_CHARACTER = 4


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
