"""Workbooks of stability and zones: each figure is the library's, or says that it needs an update."""

import shlex
from dataclasses import dataclass

import numpy as np
import openpyxl
import pytest

import budget
from tests.helpers import budget_file, close, save, small_design, write
from tests.support.reviews import requirements
from tests.support.stability import DRIFT, ROWS, STABILITY, ZONES
from tests.support.workbooks import assert_formulas_agree, export, table, typed

UNKNOWN = "needs update"
OVER = "over"
WITHIN = "within"
TERMS = {
    "segments": {"share": 0.7},
    "segments/drift": {"share": 0.5, "estimate": "drift", "muf": 1.5, "pins": {"2": "0.5 pm"}},
    "segments/jitter": {"share": 0.4, "estimate": "jitter"},
    "segments/glint": {"share": 0.1, "estimate": 1e-12},
    "pointing": {"share": 0.1, "sensitivity": 2e-13, "power": 2, "per": "mas", "value": 2, "muf": 1.2},
    "other": {"allocation": 4e-12, "estimate": 1e-12, "muf": 1.5},
}
LINKED = {
    "inner": {"share": 0.4, "estimate": "biased", "segments": "1-2", "muf": 1.1},
    "outer": {"share": 0.3, "estimate": "biased", "segments": "3-5"},
    "jitter": {"share": 0.2, "estimate": "jitter", "basis": "scale", "contrast_muf": 1.3},
    "other": {"share": 0.1, "estimate": 1e-12},
}
# A case of another metric inherits no stated amount.
RESTATED = {
    "segments/glint": {"estimate": 1e-12},
    "pointing": {"sensitivity": 2e-13},
    "other": {"estimate": 1e-12},
}
CASES = {
    "steady": {"metric": "stability", "target": 6e-11, "static": "static", "post_processing": 2, "terms": RESTATED},
    "both": {"metric": "stability", "zones": [2, 4, 6], "target": [9e-11, 6e-11], "terms": RESTATED},
}
ZONED = {"metric": "stability", "zones": [2, 4, 6], "static": "static", "reserve": 0.1, "flux_ratio_factor": 4}
BUDGETS = {
    "zoned": (TERMS, ZONED | {"target": [8e-11, 6e-11], "cases": {"heir": {"reserve": 0.2}}}),
    "linked": (LINKED, {"zones": [2, 4, 6], "cases": {"finer": {"zones": [2, 3, 4, 6]}}}),
    "mixed": (TERMS, {"cases": CASES}),
    "reverse": (TERMS, {"metric": "stability", "cases": {"raw": {"metric": "contrast", "terms": RESTATED}}}),
    "confident": (LINKED | {"jitter": LINKED["jitter"] | {"confidence": 0.9}}, {"zones": [2, 4, 6], "confidence": 0.9}),
}
PLAIN = """
metric = "stability"
unit = "ppt"
target = 9
[terms]
a = { share = 0.5, estimate = 3 }
b = { share = 0.4, estimate = 2, muf = 2 }
[cases.raw]
metric = "contrast"
target = 30
terms = { a.estimate = 3, b.estimate = 2 }
[cases.processed]
post_processing = 2
"""
MUF = "MUF on amplitude"


@dataclass
class Edit:
    cells: dict
    verdict: str
    outdates_estimates: bool = False
    outdated_tolerances: tuple = ()  # of these terms
    refusal: str | None = None


BOTH = ("segments/drift", "segments/jitter")
EDITS = {
    "zoned": [
        Edit({("Zones", "4-6", "Target"): 7e-12, ("Zones heir", "2-4", "Target"): 9e-11}, OVER, True, BOTH),
        Edit(
            {
                ("Budget", "segments/glint", "Raw estimate"): 9e-12,
                ("Budget", "other", MUF): 2,
                ("Budget heir", "pointing", "Value"): 3,
            },
            WITHIN,
        ),
        Edit({("Budget", "segments/jitter", MUF): 10}, UNKNOWN, True),
        Edit({("Budget", "segments/drift", "Share of parent"): 0.45}, UNKNOWN, True, BOTH),
        Edit({("Budget", "other", "Estimate"): 1e-13}, UNKNOWN, refusal="not an input"),
    ],
    "linked": [
        Edit({("Summary", "Target (contrast)", None): 2e-10}, WITHIN, False, tuple(LINKED)[:3]),
        Edit({("Budget", "jitter", MUF): 30, ("Budget", "inner", MUF): 2}, OVER, True),
        Edit({("Zones", "4-6", "Target"): 2e-10}, UNKNOWN, refusal="2 targets for 3 zones"),
    ],
    "mixed": [
        Edit({("Budget", "other", MUF): 1.2, ("Zones both", "4-6", "Target"): 5e-12}, OVER, True),
        Edit({("Budget", "other", "MUF on contrast"): 1.01}, UNKNOWN, refusal="for raw contrast"),
    ],
    "reverse": [Edit({("Tolerances", 7, "Pin to"): 0.3, ("Tolerances", 8, "Tolerance"): 0.4}, UNKNOWN, True, BOTH)],
    "confident": [Edit({("Budget", "other", "Share of parent"): 0.09}, UNKNOWN, False, tuple(LINKED)[:3])],
    "plain": [Edit({("Budget", "b", MUF): 2.2, ("Summary", "Target (ppt)", None): 12}, WITHIN)],
}


def create(db, name):
    if name == "plain":
        return budget.create_budget(db, name, write("b.toml", PLAIN))
    series = np.random.default_rng(0).normal(size=(20, 2)) @ DRIFT.T + np.linspace(-1, 2, ROWS)
    budget.import_covariance(db, "biased", save("series.npy", series), kind="series", unit="pm")
    terms, root = BUDGETS[name]
    return budget.create_budget(db, name, budget_file(terms, **root))


def values(file):
    return openpyxl.load_workbook(file, data_only=True)


def summary(book):
    """Each label's first value."""
    return {label: value for label, value, _ in reversed(list(book["Summary"].values))}


def assert_same(shown, computed):
    assert (shown is None) == (computed is None)
    if computed is not None:
        close(shown, computed)


def rows_of(sheet):
    headings = [(heading or "").partition(" (")[0] for heading in next(sheet.values)]
    return [dict(reversed(list(zip(headings, row, strict=True)))) for row in list(sheet.values)[1:]]


def shown_and_computed(book, result):
    """Each figure of each term, in each zone of each case."""
    side_by_side = table(book["Cases"]) if result["cases"] else {}
    for case in (result, *result["cases"]):
        suffix = "" if case is result else f" {case['name']}"
        zones = case.get("zones") or [{"name": None, "terms": [case["total"], *case["terms"]]}]
        rows = rows_of(book[("By zone" if case.get("zones") else "Budget") + suffix])
        by_place = {(row.get("Zone"), row["Term"]): row for row in rows}
        for zone in zones:
            for term in zone["terms"]:
                row = by_place[zone["name"], term["name"]]
                is_struck_out = row["Margin"] == UNKNOWN and term["name"] != "total"
                for heading in ("Estimate", "Margin") if is_struck_out else ("Allocation", "Estimate", "Margin"):
                    yield row[heading], term.get(heading.lower())
        for term in (case["total"], *case["terms"]):
            if result["cases"]:
                yield side_by_side[term["name"]][case.get("name", "base")], term["margin"]
            if term["tolerance"]:
                yield table(book[f"Budget{suffix}"])[term["name"]]["Tolerance"], term["tolerance"]


def assert_follows(book, result, edit):
    figures = list(shown_and_computed(book, result))
    known = [(shown, computed) for shown, computed in figures if shown != UNKNOWN]
    assert (len(known) < len(figures)) == edit.outdates_estimates
    close(*zip(*known, strict=True))
    if not edit.outdates_estimates:
        worst = min(term["margin"] for case in (result, *result["cases"]) for term in (case["total"], *case["terms"]))
        close(summary(book)["Worst margin of any term"], worst)
        assert (worst < 0) == (edit.verdict == OVER)
    if result["tolerances"]:
        rows = rows_of(book["Tolerances"])
        assert {row["Term"] for row in rows if row.get("These are") == UNKNOWN} == set(edit.outdated_tolerances)
    for case in (result, *result["cases"]):
        if case["tolerances"]:
            rows = rows_of(book["Tolerances" if case is result else f"Tolerances {case['name']}"])
            for row, tolerance in zip(rows, case["tolerances"], strict=True):
                if row.get("These are") != UNKNOWN:
                    close(row["Tolerance"], tolerance["sigma_pm"])


@pytest.mark.slow
def test_an_edit_gives_the_librarys_figures_or_none(cli, db, imaged, libreoffice):
    """One test, since LibreOffice is slow to start."""
    files = []
    for name, edits in EDITS.items():
        create(db, name)
        files.append(export(db, name, f"{name}.xlsx"))
        for number, edit in enumerate(edits):
            files.append(f"{name}{number}.xlsx")
            typed(f"{name}.xlsx", files[-1], edit.cells)
    resaved = dict(zip(files, libreoffice(*files), strict=True))
    cli("status", "--check")
    for name, edits in EDITS.items():
        assert_formulas_agree(resaved[f"{name}.xlsx"], f"{name}.xlsx")
        assert summary(values(f"{name}.xlsx"))["Verdict"] == WITHIN
        for number, edit in enumerate(edits):
            file = resaved[f"{name}{number}.xlsx"]
            book = values(file)
            assert book["Summary"]["A2"].value.startswith("EDITED"), edit
            assert summary(book)["Verdict"] == edit.verdict, edit
            answers = {(line["Term"], line["Complies"]) for line in requirements(book)}
            assert {(term, UNKNOWN) for term in edit.outdated_tolerances} <= answers, edit
            assert edit.verdict != UNKNOWN or all(answer != "yes" for _, answer in answers), edit
            if edit.refusal:
                cli.refused("update", name, "--from", file, saying=edit.refusal)
            else:
                assert_follows(book, cli("update", name, "--from", file, "--dry-run"), edit)


def test_the_targets_of_zones_come_back(cli, db, imaged):
    cases = {"heir": {"reserve": 0.2}, "own": {"target": 9e-11}}
    terms = {"a": {"share": 1, "estimate": "drift"}}
    cli("create", "b", budget_file(terms, target=[8e-11, 6e-11], cases=cases, **ZONED))
    file = export(db, "b")
    for cells, saying in (
        ({("Zones", "2-4", "Target"): None}, "the target is missing"),
        ({("Zones", "2-4", "Floor"): 1e-12}, "not an input"),
        ({("Summary", "Target (stability)", None): 1e-10}, "not an input"),
        ({("By zone", 3, "Share of parent"): 0.1}, "not an input"),
    ):
        (place,) = typed(file, "refused.xlsx", cells)
        cli.refused("update", "b", "--from", "refused.xlsx", saying=f"{place} ({saying}")
    own = {("Zones own", "4-6", "Target"): 1e-10, ("Case totals", "own", "Target"): 9.5e-11}
    typed(file, "edited.xlsx", {("Zones", "4-6", "Target"): "70 ppt", ("Zones heir", "2-4", "Target"): 9e-11} | own)
    assert "target.4-6" in [change["setting"] for change in budget.trace(db, "edited.xlsx").changes]
    result = cli("update", "b", "--from", "edited.xlsx")
    targets = [[zone["target"] for zone in case["zones"]] for case in (result, *result["cases"])]
    close(targets, [[8e-11, 7e-11], [9e-11, 7e-11], [9.5e-11, 1e-10]])


RUNS = [
    ("evaluate", "--cov", "drift", *STABILITY, "--static", "static", "--target", 3e-11, "--flux-ratio-factor", 3),
    ("evaluate", "--cov", "drift", *ZONES),
    ("evaluate", "--cov", "drift", *ZONES, *STABILITY, "--target", "3e-11,1e-12"),
    ("allocate", *STABILITY, "--target", 3e-12, "--basis", "mode", "--post-processing", 2),
    ("allocate", *ZONES, "--target", "1e-10,5e-11", "--cov", "drift", "--confidence", 0.9, "--pin", "2=1pm"),
]


@pytest.mark.slow
def test_runs_and_their_validations(cli, db, imaged, libreoffice):
    runs = [cli(*words, "--matrix", "m") for words in RUNS]
    runs.append(cli("create", "b", budget_file(TERMS, zones=[2, 4, 6], combine="rss", reserve=0.2)))
    runs.append(cli("create", "s", budget_file(TERMS, metric="stability", reserve=0.2)))
    validations = [cli("validate", run["run"], "--draws", 1000) for run in runs[4:]]
    files = [export(db, run["run"], f"{run['run']}.xlsx") for run in (*runs, *validations)]
    for file, resaved, run in zip(files, libreoffice(*files), (*runs, *runs[4:]), strict=True):
        assert_formulas_agree(resaved, file)
        book = values(resaved)
        shown = summary(book)
        assert (shown["Metric"], shown.get("Binding zone (λ/D)")) == (run["metric"], run["binding_zone"])
        for label, key in (("Margin", "margin"), ("Stability", "stability"), ("Flux-ratio noise", "flux_ratio_noise")):
            assert_same(shown.get(label), run[key])
        for zone in run["zones"]:
            row = table(book["Zones"])[zone["name"]]
            close([row["Floor"], row["Mean contrast"]], [zone["floor"], zone["mean"]])
            for heading in ("Target", "Margin", "Stability"):
                assert_same(row.get(heading), zone.get(heading.lower()))
    for file, validation in zip(files[len(runs) :], validations, strict=True):
        rows = rows_of(values(file)["Pairs"])
        close([row["Sampled"] for row in rows], [check["sampled"] for check in validation["pairs"]])
    for file, run in zip(files, runs[: len(RUNS)], strict=False):
        again = cli(*shlex.split(dict(values(file)["Provenance"].values)["Command that repeats it"])[1:])
        assert [again[key] for key in ("parameters", "inputs")] == [run[key] for key in ("parameters", "inputs")]


def test_an_approximation_and_an_assumed_floor_are_named_for_each_case(cli, db, toy):
    cli("design", "add", "d", small_design(coronagraph='type = "ideal"', dark_hole="assumed_floor = 1e-11"))
    cli("matrix", "build", "dug", "--design", "d")
    cases = {"dug": {"matrix": "dug"}}
    cli("create", "b", budget_file({"a": {"share": 1, "estimate": 1e-12}}, metric="stability", cases=cases))
    book = values(export(db, "b"))
    cautions = {case: row["Caution"] for case, row in table(book["Case totals"]).items()}
    assert cautions == {"base": "APPROXIMATE stability", "dug": "ASSUMED floor"}
    notes = {label: (value, note) for label, value, note in book["Summary"].values}
    assert notes["Stability is"][0] == "APPROXIMATE"
    assert notes["Case dug"][1] == "Stability. ASSUMED floor"
