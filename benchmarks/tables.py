"""A table of terms on a sheet that is formatted to its last row and has a cell in its last column."""

import zipfile
from collections.abc import Iterator

import openpyxl

from benchmarks.measure import Result, best, command


def _write_sheets() -> None:
    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    for row in (["Term", "Allocation (nm)", "Estimate (nm)"], ["figure", 30, 24], ["alignment", 40, 32]):
        sheet.append(row)
    book.save("plain.xlsx")
    sheet["XFD2"] = "stray"
    book.save("wide.xlsx")
    cells = '<c r="A{0}" s="0"/><c r="B{0}" s="0"/><c r="C{0}" s="0"/>'
    blanks = "".join(f'<row r="{row}">{cells.format(row)}</row>' for row in range(4, 1_048_577))
    with zipfile.ZipFile("wide.xlsx") as source, zipfile.ZipFile("formatted.xlsx", "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"</sheetData>", f"{blanks}</sheetData>".encode()))


def run() -> Iterator[Result]:
    _write_sheets()
    reads = (command("none.db", "create", "b", file, "--dry-run") for file in ("formatted.xlsx", "plain.xlsx"))
    formatted, plain = best(*reads, repeats=3)
    yield Result("A table with a million formatted rows, against the same without", formatted, plain, 3, faster=False)
