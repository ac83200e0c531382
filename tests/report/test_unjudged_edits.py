"""Edits that no formula can judge leave nothing green, as LibreOffice recalculates them."""

import budget
from tests.helpers import budget_file
from tests.support.reviews import requirements, saved, verdict
from tests.support.workbooks import assert_formulas_agree, export, typed

UNKNOWN = "needs update"
SHARE = "Share of parent"
MOVING = {"share": 0.3, "estimate": "thermal", "basis": "uniform"}
BUDGETS = {
    "root": ({"a": MOVING, "b": {"share": 0.7, "estimate": 1e-12}}, {"confidence": 0.9}),
    "leaf": ({"a": MOVING | {"confidence": 0.9}}, {}),
    "plain": (
        {
            "s": {"allocation": 2e-11, "sensitivity": 1e-12, "per": "mas", "value": 3},
            "x": {"allocation": 1e-11, "estimate": 5e-12},
            "free": {"estimate": 5e-12},
        },
        {"cases": {"hot": {"reserve": 0.1}}},
    ),
}
REFUSED = [
    {("Budget", "s", "Value"): -40},
    {("Budget", "s", "Sensitivity"): None},
    {("Budget", "s", "Power"): 0.5},
    {("Budget", "x", "Allocation"): None},
    {("Budget", "x", "MUF on amplitude"): 0},
    {("Summary", "Reserve", None): -1},
]
OUTDATED = [
    ("root", {("Budget", "a", SHARE): 0.7, ("Budget", "b", SHARE): 0.3}),
    ("leaf", {("Tolerances", 2, "Pin to"): 3}),
    *(("plain", cells) for cells in REFUSED),
]
JUDGED = {
    "scaled": ("leaf", {("Budget", "a", SHARE): 0.6}),
    "parted": ("plain", {("Budget hot", "x", "Allocation"): 2e-11, ("Budget hot", "x", "Raw estimate"): 1.5e-11}),
    "allocated": ("plain", {("Budget", "free", "Allocation"): 1e-12}),
}


def answers(file):
    return {line["Term"]: line["Complies"] for line in requirements(saved(file))}


def test_each_edit_is_judged_rightly_or_not_at_all(db, cli, toy, libreoffice):
    """One test, since LibreOffice is slow to start."""
    for name, (terms, root) in BUDGETS.items():
        budget.create_budget(db, name, budget_file(terms, **root))
        assert verdict(saved(export(db, name, f"{name}.xlsx"))) == "within budget"
    edits = {f"unedited-{name}": (name, {}) for name in BUDGETS} | dict(enumerate(OUTDATED)) | JUDGED
    for key, (name, cells) in edits.items():
        typed(f"{name}.xlsx", f"{key}.xlsx", cells)
    files = dict(zip(edits, libreoffice(*(f"{key}.xlsx" for key in edits)), strict=True))
    for name in BUDGETS:
        assert_formulas_agree(files[f"unedited-{name}"], f"{name}.xlsx")
    for key, (name, cells) in enumerate(OUTDATED):
        assert verdict(saved(files[key])) == UNKNOWN, cells
        assert set(answers(files[key]).values()) == {UNKNOWN}, cells
        if cells in REFUSED:
            cli.text("update", name, "--from", files[key], status=2)
    assert answers(files["parted"]) == {"s": "yes", "x": UNKNOWN, "free": "no allocation"}
    assert answers(files["allocated"])["free"] == "no"
    budget.update_budget(db, "leaf", workbook=files["scaled"])
    _, edited = requirements(saved(files["scaled"]))
    _, stored = requirements(saved(export(db, "leaf")))
    assert (edited["Requirement"], edited["Complies"]) == (stored["Requirement"], stored["Complies"])
