"""What spreadsheets do to a workbook on its way back, and refusals that name their cells."""

import re
import zipfile
from datetime import date, time, timedelta
from pathlib import Path

import openpyxl
import pytest

import budget
from budget.formats.sources import Source
from tests.test_workbooks import edit, export, place

AWKWARD = {"owner": "map_x1024_y1024.fits", "requirement": "a_x005F_b x005F_ _x12_", "note": "_x0041_x000A_ <&> λ"}
STRICT = {
    "spreadsheetml/2006/main": "spreadsheetml/main",
    "drawingml/2006/main": "drawingml/main",
    "officeDocument/2006/relationships/extended-properties": "officeDocument/relationships/extendedProperties",
    "officeDocument/2006/relationships/custom-properties": "officeDocument/relationships/customProperties",
    "officeDocument/2006/relationships": "officeDocument/relationships",
    "officeDocument/2006/extended-properties": "officeDocument/extendedProperties",
    "officeDocument/2006/custom-properties": "officeDocument/customProperties",
    "officeDocument/2006/docPropsVTypes": "officeDocument/docPropsVTypes",
}


def rewritten(file, name, replacements):
    with zipfile.ZipFile(file) as source, zipfile.ZipFile(name, "w") as target:
        for part in source.namelist():
            data = source.read(part)
            for old, new in replacements.items():
                data = data.replace(old.encode(), new.encode())
            target.writestr(part, data)
    return name


def strict(file):
    """LibreOffice reads Strict Open XML but cannot write it."""
    names = {
        f"http://schemas.openxmlformats.org/{old}": f"http://purl.oclc.org/ooxml/{new}" for old, new in STRICT.items()
    }
    return rewritten(file, f"strict-{Path(file).name}", names | {"<workbook ": '<workbook conformance="strict" '})


def changes(update):
    return {change["key"]: change["new"] for change in update.changes}


def test_escapes_and_strict_open_xml(db, toy_budget, libreoffice):
    budget.update_budget(db, "b", settings={f"cophasing.{key}": text for key, text in AWKWARD.items()})
    file = export(db, "b")
    with zipfile.ZipFile(file) as package:
        xml = b"".join(map(package.read, package.namelist()))
    assert b"map_x005F_x1024_y1024.fits" in xml
    assert b"map_x1024" not in xml
    assert openpyxl.load_workbook(file)["Budget"]["M3"].value == AWKWARD["owner"]

    resaved, from_strict = libreoffice(file, strict(file))
    for each in (file, resaved, from_strict, strict(file), strict(resaved)):
        assert budget.trace(db, each).changes == [], each
    typed = rewritten(resaved, "typed.xlsx", {"y1024.fits</t>": "y2048.fits_x000D_\nnew</t>"})
    assert changes(budget.update_budget(db, "b", workbook=strict(typed), dry_run=True)) == {
        "cophasing.owner": "map_x1024_y2048.fits\nnew"
    }


def test_text_that_was_written_without_escapes_is_no_edit(db, toy_budget):
    budget.update_budget(db, "b", settings={"cophasing.owner": AWKWARD["owner"]})
    file = export(db, "b")
    for each in (edit(file, "script.xlsx"), rewritten(file, "old.xlsx", {"_x005F_": "_"})):
        assert budget.trace(db, each).changes == []


@pytest.mark.parametrize("heading", ["map_x1024_y", "map_x005F_x1024_y"])
def test_a_users_table_with_escapes_or_in_strict_open_xml(heading):
    book = openpyxl.Workbook(iso_dates=True)
    book.active.title = heading
    for row in ([heading, "b"], [1.5, 2], [3, 4]):
        book.active.append(row)
    book.save("table.xlsx")
    for file in ("table.xlsx", strict("table.xlsx")):
        table = Source.of(f"{file}[map_x1024_y]").read()
        assert (table.header, table.values.tolist()) == (["map_x1024_y", "b"], [[1.5, 2], [3, 4]])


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


def test_every_refusal_names_its_cells_and_no_others(db, cli, toy_budget):
    file = export(db, "b")
    pin, other_pin = (place(file, "Pin to (pm)", row) for row in (2, 3))
    harmless = {"Budget_O3": "fine", "Budget_E5": 2, "Budget_B5": 0.8}
    before = cli.entries()
    for faulty, saying in (
        ({"Budget_B3": -0.1}, "greater than 0"),
        ({"Budget_B3": None}, "missing"),
        ({"Budget_B3": 0.7, "Budget_B4": 0.35}, "add up to 1.15"),
        ({"Budget_B3": "half", "Budget_F3": 0, "Summary_B7": 1.5}, "less than 1"),
        ({"Budget_B3": date(2030, 1, 2)}, "not a number"),
        ({"Budget_F3": True}, "not a number"),
        ({"Budget_D7": "soon"}, "no covariance 'soon'"),
        ({"Budget_N3": "a\u202eb"}, "U+202E"),
        ({"Summary_B5": 1e-11}, "floor"),
        ({pin: -3}, "negative"),
        ({pin: "3 furlongs"}, "not a length unit"),
        ({pin: 500, other_pin: 400}, "cophasing"),
        ({pin: 5, place(file, "Tolerance (pm RMS)", 2): 6}, "at odds"),
    ):
        with pytest.raises(budget.BudgetError, match=re.escape(saying)) as refusal:
            budget.update_budget(db, "b", workbook=edit(file, "edited.xlsx", **harmless, **faulty))
        assert set(re.findall(r"\w+![A-Z]+\d+", refusal.value.cause)) == {cell.replace("_", "!") for cell in faulty}
    assert cli.entries() == before

    edit(file, "edited.xlsx", **harmless)
    assert "!" not in cli("update", "b", "--from", "edited.xlsx", "--set", "reserve=2", status=2)["error"]
