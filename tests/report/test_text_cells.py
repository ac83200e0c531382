"""Users' text stays text, in every format."""

import csv
import json
import re
import zipfile
from datetime import date, time, timedelta
from pathlib import Path

import openpyxl

import budget
from tests.support.open_xml import rewritten, strict
from tests.support.snapshots import prepared
from tests.support.workbooks import edit, export

AWKWARD = {"owner": "map_x1024_y1024.fits", "requirement": "a_x005F_b x005F_ _x12_", "note": "_x0041_x000A_ <&> λ"}
TEXTS = {"owner": '=HYPERLINK("x")', "requirement": "#N/A", "note": "+1 <b>&amp; 望遠鏡"}


def changes(update):
    return {change["key"]: change["new"] for change in update.changes}


@prepared
def awkward_book(db, toy_budget):
    budget.update_budget(db, "b", settings={f"cophasing.{key}": text for key, text in AWKWARD.items()})
    return export(db, "b")


@prepared
def resaved_books(libreoffice, awkward_book):
    """The workbook as LibreOffice saves it, from the usual form and from Strict Open XML."""
    return libreoffice(awkward_book, strict(awkward_book))


def test_text_that_looks_like_an_escape_is_escaped(awkward_book):
    file = awkward_book
    with zipfile.ZipFile(file) as package:
        xml = b"".join(map(package.read, package.namelist()))
    assert b"map_x005F_x1024_y1024.fits" in xml
    assert b"map_x1024" not in xml
    assert openpyxl.load_workbook(file)["Budget"]["M3"].value == AWKWARD["owner"]


def test_escapes_and_strict_open_xml_are_no_edit(db, awkward_book, resaved_books):
    file = awkward_book
    resaved, from_strict = resaved_books
    for each in (file, resaved, from_strict, strict(file), strict(resaved)):
        assert budget.trace(db, each).changes == [], each


def test_typed_escapes_come_back_as_text(db, resaved_books):
    resaved = resaved_books[0]
    typed = rewritten(
        resaved, "typed.xlsx", {">map_x005F_x1024_y1024.fits<": ">map_x005F_x1024_y2048.fits_x000D_\nnew<"}
    )
    assert changes(budget.update_budget(db, "b", workbook=strict(typed), dry_run=True)) == {
        "cophasing.owner": "map_x1024_y2048.fits\nnew"
    }


def test_text_that_was_written_without_escapes_is_no_edit(db, toy_budget):
    budget.update_budget(db, "b", settings={"cophasing.owner": AWKWARD["owner"]})
    file = export(db, "b")
    for each in (edit(file, "script.xlsx"), rewritten(file, "old.xlsx", {"_x005F_": "_"})):
        assert budget.trace(db, each).changes == []


def test_text_cells_take_whatever_a_spreadsheet_makes_of_typing(db, toy_budget):
    typed = [
        (1.1, "General", "1.1"), (4711, "General", "4711"), (0, "@", "0"), (1.1, "0.00", "1.10"), (7, "000", "007"),
        (0.125, "0.00%", "12.5%"), (True, "General", "TRUE"), ("#N/A", "General", "#N/A"),
        (date(2030, 3, 4), "d-mmm", "2030-03-04"), (time(1, 30), "h:mm", "1:30"),
        (timedelta(hours=25), "[h]:mm", "25:00"), (1e5, "0.00E+00", "100000"),
    ]  # fmt: skip
    book = openpyxl.load_workbook(export(db, "b"))
    expected = {}
    for row, term in zip((3, 4, 5, 7), ("cophasing", "structure", "structure/thermal", "jitter"), strict=True):
        for column, key in zip("MNO", ("owner", "requirement", "note"), strict=True):
            cell = book["Budget"][f"{column}{row}"]
            assert cell.number_format == "@"
            cell.value, cell.number_format, expected[f"{term}.{key}"] = typed.pop(0)
    book.save("typed.xlsx")
    update = budget.update_budget(db, "b", workbook="typed.xlsx")
    assert changes(update) == expected
    assert re.findall(r"Budget!\w+", " ".join(update.warnings)) == ["Budget!O5", "Budget!M7", "Budget!N7", "Budget!O7"]


@prepared
def formula_like(db, toy_budget):
    budget.update_budget(db, "b", settings={f"cophasing.{key}": text for key, text in TEXTS.items()}, message="@SUM(1)")


def test_text_is_no_formula_in_a_workbook(db, formula_like, libreoffice):
    for file in (export(db, "b"), *libreoffice("book.xlsx")):
        cells = openpyxl.load_workbook(file)["Budget"][3][12:15]
        assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in TEXTS.values()]
        assert not budget.trace(db, file).modified


def test_text_is_no_formula_in_csv(db, formula_like):
    with open(export(db, "b", "b.csv"), encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert (rows[1]["owner"], len(rows)) == ("'" + TEXTS["owner"], 5 + 14)


def test_text_is_kept_as_typed_in_json(db, formula_like):
    assert json.loads(Path(export(db, "b", "b.json")).read_text())["terms"][0]["note"] == TEXTS["note"]
