"""Edits in a workbook that cannot be taken back, and the cells that are named."""

import re
from datetime import date

import pytest

import budget
from tests.support.snapshots import prepared
from tests.support.workbooks import edit, export, place

HARMLESS = {"Budget_O3": "fine", "Budget_E5": 2, "Budget_B5": 0.8}


@prepared
def file(db, toy_budget):
    return export(db, "b")


@pytest.mark.parametrize(
    ("edits", "saying"),
    [
        ({"Budget_B3": -0.1}, "more than 0"),
        ({"Budget_B3": None}, "missing"),
        ({"Budget_C3": None}, "missing"),
        ({"Budget_B3": 0.7, "Budget_B4": 0.35}, "add up to 1.15"),
        ({"Budget_B3": "half", "Budget_F3": 0, "Summary_B7": 1.5}, "less than 1"),
        ({"Budget_B3": date(2030, 1, 2)}, "not a number"),
        ({"Budget_F3": True}, "not a number"),
        ({"Budget_D7": "soon"}, "no covariance 'soon'"),
        ({"Budget_N3": "a\u202eb"}, "U+202E"),
        ({"Summary_B5": 1e-11}, "floor"),
        ({("Pin to (pm)", 2): -3}, "negative"),
        ({("Pin to (pm)", 2): "3 furlongs"}, "not a length unit"),
        ({("Pin to (pm)", 2): 500, ("Pin to (pm)", 3): 400}, "cophasing"),
        ({("Pin to (pm)", 2): 5, ("Tolerance (pm RMS)", 2): 6}, "at odds"),
    ],
)
def test_a_refusal_names_its_cells_and_no_others(db, cli, file, edits, saying):
    faulty = {cell if isinstance(cell, str) else place(file, *cell): value for cell, value in edits.items()}
    before = cli.entries()
    with pytest.raises(budget.BudgetError, match=re.escape(saying)) as refusal:
        budget.update_budget(db, "b", workbook=edit(file, "edited.xlsx", **HARMLESS, **faulty))
    assert set(re.findall(r"\w+![A-Z]+\d+", refusal.value.cause)) == {cell.replace("_", "!") for cell in faulty}
    assert cli.entries() == before


def test_a_fault_on_the_command_line_names_no_cell(cli, file):
    edit(file, "edited.xlsx", **HARMLESS)
    assert "!" not in cli("update", "b", "--from", "edited.xlsx", "--set", "reserve=2", status=2)["error"]


def test_edits_that_cannot_be_taken_are_listed(db, cli, toy_budget):
    edited = edit(export(db, "b"), "edited.xlsx", target=2e-10, floor=1e-11, Budget_G3=1e-11, Summary_E30="remark")
    cli.refused("update", "b", "--from", edited, saying="3 edit(s) cannot be taken back: Summary!B6")


def test_a_formula_with_no_saved_value_is_refused(cli, file):
    cli.refused("update", "b", "--from", edit("book.xlsx", "f.xlsx", target="=1/2"), saying="no saved value")


def test_the_workbook_of_another_run_is_refused(db, cli, toy_budget):
    cli("allocate", "--matrix", "m", "--target", 1e-10)
    cli.refused("update", "b", "--from", export(db, 2, "other.xlsx"), saying="not a workbook of the budget")
