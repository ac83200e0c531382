"""Writing, editing and comparing workbooks."""

import openpyxl
import pytest

import budget
from tests.helpers import BUDGET

CONSTRAINED = BUDGET.replace('owner = "Controls"', 'min = "13pm"\nmax = "20pm"\npins = {2 = "10pm"}\nweights = {7 = 2}')
CONSTRAINED = CONSTRAINED.replace('basis = "kl"', 'basis = "scale"\nconfidence = 0.9') + 'basis = "uniform"\n'


def export(db, ref, name="book.xlsx"):
    return str(budget.export(db, ref, name, figures=False).path)


def edit(file, name, **cells):
    """`Sheet_A1=value`, or a defined name."""
    book = openpyxl.load_workbook(file)
    for key, value in cells.items():
        sheet, place = next(book.defined_names[key].destinations) if key in book.defined_names else key.split("_")
        book[sheet][place.replace("$", "")] = value
    book.save(name)
    return name


def place(file, header, row):
    sheet = openpyxl.load_workbook(file)["Tolerances"]
    return f"Tolerances_{next(cell.column_letter for cell in sheet[1] if cell.value == header)}{row}"


def status(file):
    return openpyxl.load_workbook(file, data_only=True)["Summary"]["A2"].value


def assert_formulas_agree(recalculated, written, skip=()):
    """Every formula of `written`, whose values are the library's, against LibreOffice's value in `recalculated`."""
    formulas, wanted, found = (
        openpyxl.load_workbook(f, data_only=d) for f, d in ((written, False), (written, True), (recalculated, True))
    )
    cells = [c for s in formulas if s.title != "Workings" for row in s.iter_rows() for c in row if c.data_type == "f"]
    assert len(cells) > 5
    for cell in cells:
        want, got = (book[cell.parent.title][cell.coordinate].value for book in (wanted, found))
        if any(word in cell.value for word in skip):
            continue
        if isinstance(want, int | float):
            assert got == pytest.approx(want, rel=1e-9, abs=0), (cell, cell.value)
        else:
            assert (got or "") == (want or ""), (cell, cell.value)
