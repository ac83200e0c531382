"""Writing, editing and comparing workbooks."""

import openpyxl
import pytest

import budget
from tests.helpers import BUDGET

CONSTRAINED = BUDGET.replace('owner = "Controls"', 'min = "13pm"\nmax = "20pm"\npins = {2 = "10pm"}\nweights = {7 = 2}')
CONSTRAINED = CONSTRAINED.replace('basis = "kl"', 'basis = "scale"\nconfidence = 0.9') + 'basis = "uniform"\n'

IN_NANOMETRES = """
unit = "nm"
combine = "rss"
target = 130
floor = 2
reserve = 0.05
[terms]
static = { allocation = 81, estimate = 60, status = "agreed" }
"static/low" = { allocation = 33, estimate = 21, muf = 1.1, source = "test 4" }
"static/mid" = { allocation = 56, estimate = 38 }
"static/high" = { share = 0.25, estimate = 40 }
pointing = { share = 0.25, sensitivity = 4.0, per = "mas", value = 7, muf = 1.2 }
thermal = { combine = "sum" }
"thermal/drift" = { allocation = 20, sensitivity = 0.5, power = 2, per = "K", value = 3, muf = 1.5 }
"thermal/soak" = { estimate = 4 }
vendor = { allocation = 10, estimate = 8 }
"vendor/unknown" = { share = 0.5 }
spare = { allocation = 0 }
[cases."cold/wet: 'x'"]
target = 140
terms = { "static/low" = { allocation = 50 }, spare = { estimate = 1 }, pointing = { estimate = 30 } }
[cases.microns]
unit = "um"
terms = { "static/mid" = { allocation = 0.05 }, vendor = { share = 0.01 } }
"""
MIXED = """
matrix = "m"
combine = "rss"
target = 1e-10
[terms]
optics = { share = 0.5, combine = "sum" }
"optics/phasing" = { share = 0.5, estimate = "noise", group = "ring", pins = { "2:piston" = "10pm" }, max = "30pm" }
"optics/inner" = { allocation = 1e-11, estimate = "thermal", segments = "1-3" }
"optics/outer" = { allocation = 1e-11, estimate = "thermal", segments = "4-7", basis = "kl" }
jitter = { share = 0.1, sensitivity = 1e-12, power = 2, value = 2, contrast_muf = 1.3 }
[cases.loose]
target = 2e-10
[cases.own]
terms."optics/phasing" = { pins = { "3:piston" = "9pm" }, estimate = "thermal" }
"""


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


def assert_formulas_agree(recalculated, written, skip=(), is_of_next_version=False, only=None):
    """Every formula of `written`, whose values are the library's, against LibreOffice's value in `recalculated`.

    The next version lays out its first page and its requirements afresh, so those cannot be compared by place.
    """
    left_out = ("Workings", "Review", "Requirements") if is_of_next_version else ("Workings",)
    formulas, wanted, found = (
        openpyxl.load_workbook(f, data_only=d) for f, d in ((written, False), (written, True), (recalculated, True))
    )
    sheets = [
        sheet for sheet in formulas if sheet.title in (only or formulas.sheetnames) and sheet.title not in left_out
    ]
    cells = [cell for sheet in sheets for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
    assert len(cells) > 5
    for cell in cells:
        want, got = (book[cell.parent.title][cell.coordinate].value for book in (wanted, found))
        if any(word in cell.value for word in skip):
            continue
        if isinstance(want, int | float):
            assert got == pytest.approx(want, rel=1e-9, abs=0), (cell, cell.value)
        else:
            assert (got or "") == (want or ""), (cell, cell.value)


def _headings(sheet):
    """Without their units, and with the first of two that are alike."""
    return {cell.value.partition(" (")[0]: cell.column_letter for cell in reversed(sheet[1]) if cell.value}


def table(sheet):
    """Its rows by their first cell, and then by heading."""
    headings = _headings(sheet)
    rows = range(2, sheet.max_row + 1)
    return {sheet[f"A{row}"].value: {key: sheet[f"{at}{row}"].value for key, at in headings.items()} for row in rows}


def typed(file, name, cells):
    """`cells` has values by sheet, first cell of the row, and heading. Returns the places that they went to."""
    book = openpyxl.load_workbook(file)
    places = []
    for (title, first, heading), value in cells.items():
        sheet = book[title]
        row = first if isinstance(first, int) else next(cell.row for cell in sheet["A"] if cell.value == first)
        column = "B" if title == "Summary" else _headings(sheet)[heading]
        sheet[f"{column}{row}"] = value
        places.append(f"{title}!{column}{row}")
    book.save(name)
    return places
