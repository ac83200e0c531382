"""Edits in a workbook, recalculated by LibreOffice and taken back."""

from types import SimpleNamespace

import openpyxl
import pytest

from tests.helpers import BUDGET, write
from tests.support.snapshots import prepared
from tests.support.workbooks import CONSTRAINED, assert_formulas_agree, edit, export, place, status

CHANGES = {
    "target": 1.3e-10,
    "reserve": 0.15,
    "Budget_B3": 0.5,
    "Budget_E5": 2,
    "Budget_F3": 1.2,
    "Budget_D7": 4e-12,
    "Budget_M3": "Optics",
}
EACH_BUDGET = pytest.mark.parametrize("text", [BUDGET, CONSTRAINED], ids=["plain", "constrained"])


@prepared
def resaved(db, cli, toy, text, libreoffice):
    """The budget's workbook with `CHANGES` and one pin."""
    cli("create", "b", write("b.toml", text))
    file = export(db, "b")
    (resaved,) = libreoffice(edit(file, "edited.xlsx", **CHANGES, **{place(file, "Pin to (pm)", 5): 14.5}))
    return resaved


@pytest.mark.both_databases
@EACH_BUDGET
def test_an_edited_workbook_says_so_and_trace_counts_its_edits(cli, resaved):
    assert status(resaved).startswith("EDITED")
    traced = cli("trace", resaved, status=1)
    assert (traced["run"], traced["modified"], len(traced["changes"])) == (1, True, len(CHANGES) + 1)


@pytest.mark.both_databases
@EACH_BUDGET
def test_edits_come_back_as_the_budgets_settings(cli, resaved):
    updated = cli("update", "b", "--from", resaved)
    assert {change["key"]: change["new"] for change in updated["changes"]} == {
        "target": 1.3e-10, "reserve": 0.15, "cophasing.share": 0.5, "structure/thermal.muf": 2,
        "cophasing.contrast_muf": 1.2, "jitter.estimate": 4e-12, "cophasing.owner": "Optics",
        "cophasing.pins.4:piston": "14.5 pm",
    }  # fmt: skip


@pytest.mark.both_databases
@EACH_BUDGET
def test_an_edited_workbook_recalculates_to_the_updated_budget(db, cli, resaved):
    cli("update", "b", "--from", resaved)
    # The match flags differ by design, and the scale basis counts its level from its own run.
    assert_formulas_agree(
        resaved,
        export(db, "b", "new.xlsx"),
        skip=("Matches", "status", "ABS(N(", "MAX(0,Budget!$C$5/"),
        is_of_next_version=True,
    )


@pytest.mark.both_databases
@EACH_BUDGET
def test_a_workbook_of_an_older_version_is_refused(cli, resaved):
    cli("update", "b", "--from", resaved)
    cli.refused("update", "b", "--from", resaved, saying="based on b@1, but the newest version is b@2")


@prepared
def overspent(db, toy_budget, libreoffice):
    file = export(db, "b")
    typed, impossible = libreoffice(
        edit(file, "a.xlsx", **{place(file, "Tolerance (pm RMS)", 2): 60}), edit(file, "b.xlsx", Budget_B3=0.9)
    )
    return SimpleNamespace(typed=typed, impossible=impossible)


def test_a_tolerance_typed_over_its_formula_overspends(overspent):
    typed = overspent.typed
    assert status(typed).startswith("EDITED")
    assert openpyxl.load_workbook(typed, data_only=True)["Budget"]["J3"].value < -0.1


def test_a_tolerance_typed_over_its_formula_becomes_a_pin(cli, overspent):
    typed = overspent.typed
    assert cli("update", "b", "--from", typed, "--dry-run")["tolerances"][0]["sigma_pm"] == 60


def test_shares_over_the_whole_are_flagged_and_refused(cli, overspent):
    impossible = overspent.impossible
    assert "more than 100 %" in status(impossible)
    cli.refused("update", "b", "--from", impossible, saying="add up to 1.3")
