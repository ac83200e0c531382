"""Workbooks of runs under control loops: each figure is the library's, or says that it needs an update."""

import csv
from pathlib import Path

import numpy as np
import pytest

import budget
from budget.report.workbook.sheets.trade import write_comparison, write_trade_tolerances
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.xlsx import xlsx_bytes
from tests.helpers import SIGMAS, budget_file, close, save
from tests.report.test_metric_workbooks import MUF, UNKNOWN, WITHIN, rows_of, shown_and_computed, summary, values
from tests.support.loops import add_loop, import_rates
from tests.support.stability import ROWS
from tests.support.workbooks import assert_formulas_agree, edit, export, table, typed

AS_OF_RUN = "as of the run"
SHARE = "Share of parent"
TERMS = {
    "held": {"share": 0.7},
    "held/walk": {"share": 0.6, "loop": "l", "estimate": "walk", "muf": 1.5},
    "held/ramp": {"share": 0.4, "loop": "l", "estimate": "ramp", "pins": {"2": "6 pm/min"}},
    "jitter": {"share": 0.2, "estimate": "jitter"},
    "other": {"share": 0.1, "estimate": 1e-12},
}
ROOTS = {
    "plain": {"cases": {"loose": {"target": 2e-10}}},
    "zoned": {"metric": "stability", "zones": [2, 4, 6]},
    "confident": {"confidence": 0.9},
}
SHARES = {("Budget", "jitter", MUF): 1.2, ("Budget", "jitter", SHARE): 0.15, ("Budget", "held/walk", SHARE): 0.5}
PINS = {("Budget", "held/walk", MUF): 3, ("Rates", 2, "Pin to"): 0.25, ("Rates", 7, "Tolerance"): 0.05}
BOTH = ["held/walk", "held/ramp"]  # which share a loop
# The budget, the cells, the verdict, and the terms whose estimates and whose rates are then out of date.
EDITS = [
    ("plain", SHARES, UNKNOWN, BOTH, BOTH),
    ("plain", PINS, UNKNOWN, BOTH, BOTH),
    ("zoned", {("Budget", "held/walk", MUF): 3, ("Rates", 7, "Pin to"): 0.05}, UNKNOWN, BOTH, BOTH),
    ("confident", {("Tolerances", 2, "Pin to"): 1}, UNKNOWN, [], BOTH),
]


@pytest.fixture
def looped(cli, db, imaged):
    cli("cov", "import", "noise", save("n.npy", np.full(ROWS, 2.0)), *SIGMAS)
    add_loop(db, "l", type="integrator", gain=0.5, exposure="10 s")
    import_rates(db, "walk", np.linspace(0.1, 0.2, ROWS))
    import_rates(db, "ramp", np.full(ROWS, 0.01), "pm/s")


def states(book, at):
    rows = rows_of(book["Loops"])
    return {row["Term"]: row["These are"] for row in rows if row["At the"] == at and row.get("Case") != "loose"}


def assert_follows(book, result, estimates, rates):
    """`result` is the library's for the same edits."""
    for shown, computed in shown_and_computed(book, result):
        if shown != UNKNOWN and computed is not None and not result.get("confidence"):
            close(shown, computed)
    tree = table(book["Budget"])
    outdated = [name for name in ("total", *TERMS) if tree[name]["Estimate"] == UNKNOWN]
    assert outdated == (["total", "held", *estimates] if estimates else [])
    for at, terms in (("estimates", estimates), ("tolerances", rates)):
        assert [term for term, state in states(book, at).items() if state == UNKNOWN] == terms
    assert (summary(book)["Tightest rate (pm/s)"] == UNKNOWN) == bool(rates)
    for shown, row in zip(rows_of(book["Rates"]), result["tolerances"], strict=False):
        assert shown["These are"] == (UNKNOWN if row["term"] in rates else AS_OF_RUN)
        assert shown["Unit"] == row["unit"]
        close(shown["Estimate"], row["estimate"])
        if row["term"] not in rates:
            close([shown["Tolerance"], shown["Residual"]], [row["sigma"], row["sigma_pm"]])


def test_recalculated_workbooks_are_the_librarys_or_need_an_update(cli, db, looped, libreoffice):
    for name, root in ROOTS.items():
        budget.create_budget(db, name, budget_file(TERMS, **root))
    cases = {"closed": {"terms": {"a": {"loop": "l", "estimate": "walk", "confidence": 0.9}}}}
    budget.create_budget(db, "partly", budget_file({"a": {"share": 1, "estimate": "jitter"}}, cases=cases))
    run = cli("allocate", "--matrix", "m", "--target", "1e-10", "--loop", "l", "--cov", "walk", "--basis", "mode")
    checked = cli("validate", "plain", "--draws", 500)
    refs = {name: name for name in ("plain", "partly")} | {"run": run["run"]}
    written = [export(db, ref, f"{name}.xlsx") for name, ref in refs.items()]
    for name in ("zoned", "confident"):
        export(db, name, f"{name}.xlsx")
    edited = [f"edit{number}.xlsx" for number in range(len(EDITS))]
    for file, (name, cells, *_) in zip(edited, EDITS, strict=True):
        typed(f"{name}.xlsx", file, cells)
    typed("run.xlsx", "retargeted.xlsx", {("Summary", "Target (contrast)", None): 2e-10})
    typed("partly.xlsx", "misfit.xlsx", {("Tolerances", 2, "Pin to"): 1})
    bare = [edit(file, f"bare-{file}") for file in written]  # without the library's values
    files = [*bare, *edited, "retargeted.xlsx", "misfit.xlsx"]
    found = dict(zip((file.removeprefix("bare-") for file in files), libreoffice(*files), strict=True))

    for file in written:
        assert_formulas_agree(found[file], file)
    assert not budget.trace(db, found["run.xlsx"]).modified
    assert [summary(values(found[file]))["Verdict"] for file in ("partly.xlsx", "misfit.xlsx")] == [WITHIN, UNKNOWN]
    results = []
    books = []
    for file, (name, _, verdict, estimates, rates) in zip(edited, EDITS, strict=True):
        book = values(found[file])
        books.append(book)
        results.append(cli("update", name, "--from", found[file], "--dry-run"))
        assert summary(book)["Verdict"] == verdict, file
        assert book["Summary"]["A2"].value.startswith("EDITED")
        assert_follows(book, results[-1], estimates, rates)

    live = [row["Tolerance"] for row in rows_of(books[0]["Tolerances"])]
    close(live, [row["sigma_pm"] for row in results[0]["tolerances"][-ROWS:]])
    close(summary(values("plain.xlsx"))["Tightest tolerance (pm)"], min(live) * np.sqrt(0.2 / 0.15))
    assert summary(books[1])["Mean contrast"] == summary(books[1])["Margin"] == UNKNOWN
    close(rows_of(books[1]["Rates loose"])[0]["Pin to"], 0.25)
    close([results[1]["tolerances"][index]["sigma"] for index in (0, 5, 6)], [0.25, 0.05, 0.1])

    labels = (
        "Exposure (s)",
        "Uncorrected (contrast)",
        "Sensor noise (contrast)",
        "Tightest rate of a mode (pm/sqrt(s))",
    )
    loop = run["loops"][0]
    shown = summary(values(found["run.xlsx"]))
    tightest = min(row["sigma"] for row in run["tolerances"])
    close([shown[label] for label in labels], [10, loop["uncorrected"], loop["noise"], tightest])
    assert shown["Gain"] == 0.5
    assert not any(label.endswith("(pm)") for label in shown if label)
    retargeted = summary(values(found["retargeted.xlsx"]))
    assert {retargeted[label] for label in (*labels, "Mean contrast")} == {UNKNOWN}
    simulated = [row["Simulated"] for row in rows_of(values(export(db, checked["run"]))["Simulations"])]
    close(simulated, [check["simulated"] for check in checked["simulations"]])


def test_edits_that_a_loop_cannot_take_are_refused_by_cell(cli, db, looped):
    budget.create_budget(db, "b", budget_file(TERMS))
    export(db, "b")
    for cell, value, saying in (
        (("Budget", "held/walk", "MUF on contrast"), 2, "takes no 'contrast_muf'"),
        (("Rates", 2, "Pin to"), "1 pm", "is an amplitude"),
        (("Rates", 2, "Residual"), 1, "not an input"),
    ):
        (place,) = typed("book.xlsx", "edited.xlsx", {cell: value})
        with pytest.raises(budget.BudgetError, match=f"{place}.*{saying}"):
            budget.update_budget(db, "b", workbook="edited.xlsx")
    cli.refused("export", "l", saying="l@1 is a loop")


def test_rates_are_never_under_a_heading_in_pm(db, looped):
    plain = budget.allocate(db, matrix="m", target=1e-10)
    rated = budget.allocate(db, matrix="m", target=1e-10, loop="l")
    rates = [row.sigma for row in rated.tolerances]
    book = Book("", "")
    write_trade_tolerances(book, [plain, rated])
    flags = dict.fromkeys(("pareto", "model_holds", "floor_assumed", "approximate"))
    write_comparison(book, [flags | {"exposure_s": 10.0, "tightest_rate": 0.5, "drift": "ramp"}])
    Path("trade.xlsx").write_bytes(xlsx_bytes(book))
    headings, *rows = values("trade.xlsx")["Tolerances"].values
    assert headings[1:] == ("Run 1 (pm)", "Run 2 (pm/sqrt(s))")
    close([row[2] for row in rows], rates)
    assert next(values("trade.xlsx")["Comparison"].values) == ("Exposure (s)", "Tightest rate (pm/s)", "Drift")

    *rows, loop = csv.DictReader(Path(export(db, rated.run, "rates.csv")).read_text().splitlines())
    assert {(row["row"], row["unit"], row["sigma_pm"]) for row in rows} == {("tolerance", "pm/sqrt(s)", "")}
    close([float(row["sigma"]) for row in rows], rates)
    close([float(row["residual_pm"]) for row in rows], [row.sigma_pm for row in rated.tolerances])
    assert (loop["row"], loop["loop"], loop["exposure_s"]) == ("loop", "l@1", "10.0")
    assert "drift" not in Path(export(db, plain.run, "plain.csv")).read_text()
