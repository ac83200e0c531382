"""Workbooks, recalculated by LibreOffice, traced, and taken back."""

import csv
import json
import shlex
import shutil
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest

import budget
from tests.helpers import BUDGET, Cli, close, save, write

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


def test_unchanged_workbooks_of_every_kind_recalculate_to_the_library(db, toy_budget, libreoffice):
    budget.import_matrix(db, "blind", save("blind.npy", np.diag([1e-8, 0, 4e-8])), unit="nm", floor=1e-11)
    budget.import_covariance(db, "bias", write("bias.csv", "sigma,mean\n" + "1,5\n" * 7), kind="sigmas", unit="pm")
    goal = {"matrix": "m", "target": 1e-10}
    runs = [
        1,
        budget.create_budget(db, "c", write("c.toml", CONSTRAINED)).run,
        budget.update_budget(
            db, "b", settings={"confidence": 0.95, "cophasing.estimate": "bias", "jitter.estimate": "bias"}
        ).run,
        budget.evaluate(db, matrix="m", cov="thermal").run,
        budget.evaluate(db, cov="thermal", **goal).run,
        budget.validate(db, 1, draws=100).run,
        budget.allocate(db, matrix="blind", target=1e-10).run,
        budget.allocate(db, confidence=0.99, group="ring", maximum="15pm", **goal).run,
        budget.allocate(db, maximum="2pm", **goal).run,
        *(budget.allocate(db, basis=basis, cov="thermal", **goal).run for basis in ("mode", "kl", "uniform", "scale")),
    ]
    files = [export(db, run, f"{run}.xlsx") for run in runs]
    # Saved again without their values, so that LibreOffice cannot just hand the library's numbers back.
    for run, file, resaved in zip(runs, files, libreoffice(*(edit(f, f"bare-{f}") for f in files)), strict=True):
        assert_formulas_agree(resaved, file)
        assert status(resaved) == f"Matches run {run}."
        assert budget.trace(db, resaved).changes == []


@pytest.mark.both_databases
@pytest.mark.parametrize("text", [BUDGET, CONSTRAINED], ids=["plain", "constrained"])
def test_edits_recalculate_and_come_back(db, cli, toy, libreoffice, text):
    cli("create", "b", write("b.toml", text))
    file = export(db, "b")
    changes = {
        "target": 1.3e-10,
        "reserve": 0.15,
        "Budget_B3": 0.5,
        "Budget_E5": 2,
        "Budget_F3": 1.2,
        "Budget_D7": 4e-12,
    }
    changes |= {"Budget_M3": "Optics", place(file, "Pin to (pm)", 5): 14.5}
    (resaved,) = libreoffice(edit(file, "edited.xlsx", **changes))
    assert status(resaved).startswith("EDITED")
    traced = cli("trace", resaved, status=1)
    assert (traced["run"], traced["modified"], len(traced["changes"])) == (1, True, len(changes))

    updated = cli("update", "b", "--from", resaved)
    assert {change["key"]: change["new"] for change in updated["changes"]} == {
        "target": 1.3e-10, "reserve": 0.15, "cophasing.share": 0.5, "structure/thermal.muf": 2,
        "cophasing.contrast_muf": 1.2, "jitter.estimate": 4e-12, "cophasing.owner": "Optics",
        "cophasing.pins.4:piston": "14.5 pm",
    }  # fmt: skip
    # The match flags differ by design, and the scale basis counts its level from its own run.
    assert_formulas_agree(
        resaved, export(db, "b", "new.xlsx"), skip=("Matches", "status", "ABS(N(", "MAX(0,Budget!$C$5/")
    )
    cli.refused("update", "b", "--from", resaved, saying="based on b@1, but the newest version is b@2")


def test_a_tolerance_typed_over_its_formula_overspends_and_becomes_a_pin(db, cli, toy_budget, libreoffice):
    file = export(db, "b")
    typed, impossible = libreoffice(
        edit(file, "a.xlsx", **{place(file, "Tolerance (pm RMS)", 2): 60}), edit(file, "b.xlsx", Budget_B3=0.9)
    )
    assert status(typed).startswith("EDITED")
    assert openpyxl.load_workbook(typed, data_only=True)["Budget"]["J3"].value < -0.1
    assert cli("update", "b", "--from", typed, "--dry-run")["tolerances"][0]["sigma_pm"] == 60
    assert "more than 100 %" in status(impossible)
    cli.refused("update", "b", "--from", impossible, saying="add up to 1.3")


def test_edits_that_cannot_be_taken_are_listed(db, cli, toy_budget):
    edited = edit(export(db, "b"), "edited.xlsx", target=2e-10, floor=1e-11, Budget_C3=1e-11, Summary_E30="remark")
    cli.refused("update", "b", "--from", edited, saying="3 edit(s) cannot be taken back: Summary!B6")
    cli.refused("update", "b", "--from", edit("book.xlsx", "f.xlsx", target="=1/2"), saying="no saved value")
    cli("allocate", "--matrix", "m", "--target", 1e-10)
    cli.refused("update", "b", "--from", export(db, 2, "other.xlsx"), saying="not a workbook of the budget")


@pytest.mark.both_databases
def test_export_and_trace(cli, toy_budget):
    written = cli("export", "b", "-m", "for review")
    assert Path(written["path"]) == Path("reports/b-v1-run-1.xlsx")
    assert cli("log", "--kind", "export")["entries"][0]["message"] == "for review"
    cli.refused("export", "b", saying="--force")
    traced = cli("trace", shutil.move(written["path"], "renamed.xlsx"))
    assert (traced["run"], traced["modified"], traced["identical_file"]) == (1, False, True)

    tree = pd.read_excel("renamed.xlsx", "Budget").set_index("Term")
    close(
        tree.loc[[term.name for term in toy_budget.outcome.terms], "Margin"],
        [term.margin for term in toy_budget.outcome.terms],
    )
    book = openpyxl.load_workbook("renamed.xlsx")
    assert book.sheetnames == [
        "Summary",
        "Budget",
        "Tolerances",
        "Contributions",
        "Eigenmodes",
        "Figures",
        "Provenance",
        "History",
    ]
    assert all("Run 1" in sheet.oddFooter.left.text for sheet in book)
    assert book["Budget"].row_dimensions[5].outlineLevel == 2

    other = Cli("other.db")
    other("db", "upgrade")
    other.refused("trace", "renamed.xlsx", saying="comes from another database")
    openpyxl.Workbook().save("plain.xlsx")
    cli.refused("trace", "plain.xlsx", saying="no trace of a run")
    cli.refused("trace", "b.toml", saying="cannot be read")


def test_the_recorded_command_repeats_the_run(db, cli, toy):
    first = cli(
        "allocate",
        "--matrix",
        "m",
        "--target",
        1e-10,
        "--confidence",
        0.9,
        "--pin",
        "ring 0=3pm",
        "--max",
        "30pm",
        "--weight",
        "2=3",
    )
    rows = dict(openpyxl.load_workbook(export(db, 1))["Provenance"].iter_rows(max_row=12, values_only=True))
    assert cli(*shlex.split(rows["Command that repeats it"])[1:])["tolerances"] == first["tolerances"]


def test_text_stays_text_in_every_format(db, cli, toy_budget, libreoffice):
    texts = {"owner": '=HYPERLINK("x")', "requirement": "#N/A", "note": "+1 <b>&amp; 望遠鏡"}
    budget.update_budget(db, "b", settings={f"cophasing.{key}": text for key, text in texts.items()}, message="@SUM(1)")
    for file in (export(db, "b"), *libreoffice("book.xlsx")):
        cells = openpyxl.load_workbook(file)["Budget"][3][12:15]
        assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in texts.values()]
        assert not budget.trace(db, file).modified
    with open(export(db, "b", "b.csv"), encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert (rows[1]["owner"], len(rows)) == ("'" + texts["owner"], 5 + 14)
    assert json.loads(Path(export(db, "b", "b.json")).read_text())["terms"][0]["note"] == texts["note"]
