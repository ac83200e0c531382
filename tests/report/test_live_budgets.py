"""Budgets in any unit, and their cases: LibreOffice's numbers against the library's, before and after edits."""

import re
from types import SimpleNamespace

import openpyxl
import pytest

import budget
from budget.report.workbook.sheets.case_titles import sheet_labels
from tests.helpers import write
from tests.support import reviews
from tests.support.programme_budgets import ebs_budget, jwst_budget
from tests.support.reviews import requirements, saved, section, shown_rows, verdict
from tests.support.snapshots import prepared
from tests.support.workbooks import IN_NANOMETRES, MIXED, assert_formulas_agree, export, status, table, typed

COLD = "Budget cold-wet- -x-"
PASSING = {(COLD, "static/low", "Allocation"): 33, (COLD, "spare", "Raw estimate"): 0}
PLAIN_EDITS = {
    "unedited": {},
    "passing": PASSING,
    "excess": PASSING | {("Budget microns", "static/mid", "Allocation"): 0.07},
    "stated over": PASSING | {("Budget", "total", "Stated estimate"): 500},
    "against zero": PASSING | {("Budget", "spare", "Raw estimate"): 0.001},
    "base": {
        ("Summary", "Target (nm)", None): 150,
        ("Summary", "Floor (nm)", None): 5,
        ("Budget", "total", "Stated estimate"): 70,
        ("Budget", "static", "Status"): "1.10",
        ("Budget", "static/low", "Source"): "test 5",
        ("Budget", "static/low", "MUF on amplitude"): 1.3,
        ("Budget", "static/mid", "Allocation"): 45,
        ("Budget", "static/mid", "Raw estimate"): None,
        ("Budget", "static/high", "Allocation"): 44,
        ("Budget", "pointing", "Sensitivity"): 3,
        ("Budget", "pointing", "Power"): 2,
        ("Budget", "thermal", "Share of parent"): 0.04,
        ("Budget", "thermal/drift", "Value"): 5,
        ("Budget", "thermal/soak", "Allocation"): 5,
        ("Budget", "vendor", "Stated estimate"): 9,
    },
    "cases": {
        ("Case totals", "microns", "Target"): 0.16,
        ("Case totals", "microns", "Floor"): 0.001,
        ("Case totals", "cold/wet: 'x'", "Reserve"): 0.1,
        ("Budget", "static/high", "Allocation"): 30,
        (COLD, "static/high", "Share of parent"): 0.2,
        (COLD, "pointing", "Allocation"): 25,
        (COLD, "pointing", "Share of parent"): None,
        (COLD, "static", "Owner"): "Optics",
        ("Budget microns", "vendor/unknown", "Raw estimate"): 0.006,
        ("Budget microns", "thermal/drift", "Value"): 1,
    },
}
MIXED_EDITS = {
    "unedited": {},
    "edited": {
        ("Budget", "optics/inner", "MUF on amplitude"): 3,
        ("Budget", "optics/phasing", "Allocation"): 2e-11,
        ("Budget loose", "optics/outer", "MUF on contrast"): 2,
        ("Budget own", "jitter", "Value"): 3,
        ("Tolerances", 9, "Pin to"): 8,
        ("Tolerances loose", 10, "Pin to"): 7,
    },
}
COLUMNS = {
    "Allocation": "allocation",
    "Estimate": "estimate",
    "Margin": "margin",
    "Children's excess": "excess",
    "Tolerance": "tolerance",
    "Rows over tolerance": "rows_over",
}


def recalculate(db, libreoffice, file, edits):
    """By the name of each set of edits. Saving through openpyxl drops the library's values."""
    budget.create_budget(db, "t", file)
    written = export(db, "t")
    for name, cells in edits.items():
        typed(written, f"{name}.xlsx", cells)
    files = libreoffice(*(f"{name}.xlsx" for name in edits))
    return SimpleNamespace(written=written, files=dict(zip(edits, files, strict=True)))


def close(value):
    return pytest.approx(value, rel=1e-9, abs=0) if isinstance(value, float) else value


def assert_tree_agrees(sheet, case):
    rows = table(sheet)
    for term in (case["total"], *case["terms"]):
        for heading, key in COLUMNS.items():
            wanted = "over" if key == "margin" and term["allocation"] == 0 and term["estimate"] else term[key]
            assert rows[term["name"]].get(heading) == close(wanted), (sheet.title, term["name"], heading)


def assert_rows_agree(sheet, tolerances):
    headings, *rows = sheet.values
    for values, wanted in zip(rows, tolerances, strict=True):
        row = dict(zip(headings, values, strict=True))
        assert row["Tolerance (pm RMS)"] == close(wanted["sigma_pm"])
        assert row["Estimate (pm RMS)"] == close(wanted["estimate_pm"])
        assert row["Against tolerance"] == ("over" if wanted["estimate_pm"] > wanted["sigma_pm"] else "within")
        assert row["Group"] == wanted["group_name"]


def assert_agrees_with_dry_run(cli, file):
    result = cli("update", "t", "--from", file, "--dry-run")
    book = openpyxl.load_workbook(file, data_only=True)
    totals = table(book["Case totals"])
    side_by_side = table(book["Cases"])
    for case in (result | {"name": "base"}, *result["cases"]):
        title = totals[case["name"]]["Sheet"]
        assert_tree_agrees(book[title], case)
        assert side_by_side["total"][case["name"]] == close(case["total"]["margin"])
        if case["tolerances"]:
            assert_rows_agree(book[title.replace("Budget", "Tolerances")], case["tolerances"])
    return result


def assert_matches(db, workbooks):
    unedited = workbooks.files["unedited"]
    assert_formulas_agree(unedited, workbooks.written)
    assert status(unedited) == "Matches run 1 and its cases."
    assert budget.trace(db, unedited).changes == []


def summary(file):
    return {label: value for label, value, *_ in openpyxl.load_workbook(file, data_only=True)["Summary"].values}


@prepared
def plain(db, libreoffice):
    as_text = {"as text": PASSING | {("Budget", "static/mid", "Allocation"): "1 nm"}}
    return recalculate(db, libreoffice, write("t.toml", IN_NANOMETRES), PLAIN_EDITS | as_text)


def test_a_plain_budget_recalculates_to_its_saved_values(db, plain):
    assert_matches(db, plain)


@pytest.mark.parametrize("name", list(PLAIN_EDITS)[1:])
def test_an_edited_plain_budget_shows_what_update_computes(cli, plain, name):
    assert_agrees_with_dry_run(cli, plain.files[name])
    assert status(plain.files[name]).startswith("EDITED")


def assert_review_is_that_of_the_next_version(db, file):
    edited = saved(file)
    budget.update_budget(db, "t", workbook=file)
    stored = saved(export(db, "t", "next.xlsx"))
    assert verdict(edited) == verdict(stored)
    reviews.assert_rows_agree(section(edited, "The three worst"), section(stored, "The three worst"))
    reviews.assert_rows_agree(shown_rows(edited["Flow-down"])[4:], shown_rows(stored["Flow-down"])[4:])
    return edited, stored


@pytest.mark.parametrize("name", list(PLAIN_EDITS)[1:])
def test_the_review_sheets_follow_an_edit(db, plain, name):
    edited, stored = assert_review_is_that_of_the_next_version(db, plain.files[name])

    def terms(book, *answers):
        return {line["Term"] for line in requirements(book) if line["Complies"].partition(":")[0] in answers}

    assert terms(edited, "no") <= terms(stored, "no") <= terms(edited, "no", "needs update")


def test_a_number_typed_as_text_leaves_nothing_green(plain):
    book = saved(plain.files["as text"])
    assert {line["Complies"] for line in requirements(book)} == {"needs update"}
    assert {row[-1] for row in section(book, "The three worst")[1:]} == {"needs update"}


def test_the_verdict_covers_every_case(plain):
    verdicts = {name: summary(file)["Verdict"] for name, file in plain.files.items()}
    assert verdicts["passing"] == "incomplete"
    assert verdicts["stated over"] == "not proven"
    assert verdicts["excess"] == verdicts["against zero"] == verdicts["unedited"] == "over"
    assert verdicts["as text"] == "needs update"
    assert summary(plain.files["excess"])["Worst margin of any term"] > 0
    assert summary(plain.files["against zero"])["Worst margin of any term"] == "over"


def test_the_worst_case_follows_edits(plain):
    rows = table(openpyxl.load_workbook(plain.files["cases"], data_only=True)["Cases"])
    assert (rows["pointing"]["Worst case"], rows["pointing"]["Worst margin"]) == ("cold/wet: 'x'", close(1 - 36 / 25))


def test_a_cases_cells_come_back_as_its_overrides(cli, plain):
    changes = cli("update", "t", "--from", plain.files["cases"])["changes"]
    assert {change["key"]: change["new"] for change in changes} == {
        "static/high.allocation": 30,
        "static/high.share": None,
        "cases.microns.target": 0.16,
        "cases.microns.floor": 0.001,
        "cases.microns.vendor/unknown.estimate": 0.006,
        "cases.microns.thermal/drift.value": 1,
        "cases.cold/wet: 'x'.reserve": 0.1,
        "cases.cold/wet: 'x'.static/high.share": 0.2,
        "cases.cold/wet: 'x'.pointing.allocation": 25,
        "cases.cold/wet: 'x'.static.owner": "Optics",
    }


def test_remarks_come_back_and_the_cases_follow_them(cli, plain):
    file = plain.files["base"]
    changes = {change["key"]: change["new"] for change in cli("update", "t", "--from", file)["changes"]}
    assert (changes["static.status"], changes["static/low.source"], changes["estimate"]) == ("1.10", "test 5", 70)
    assert table(openpyxl.load_workbook(file, data_only=True)[COLD])["static"]["Status"] == "1.10"


@pytest.mark.parametrize(
    ("cells", "saying"),
    [
        ({("Budget", "static/mid", "Share of parent"): 0.1}, "follows from the term's allocation"),
        ({("Budget", "static/mid", "Allocation"): None}, "allocation is missing"),
        ({("Budget", "pointing", "Share of parent"): 0.1, ("Budget", "pointing", "Allocation"): 9}, "at odds"),
        ({("Budget", "pointing", "Raw estimate"): 5}, "not an input"),
        ({("Budget", "thermal/soak", "Share of parent"): 0.5}, "which has no allocation"),
        ({(COLD, "static/mid", "Raw estimate"): None}, "would then inherit"),
        ({(COLD, "thermal/drift", "Value"): -1}, "negative"),
        ({("Case totals", "microns", "Target"): 0.001}, "not above the floor"),
        ({("Case totals", "base", "Target"): 200}, "not an input"),
    ],
)
def test_a_refusal_names_its_cells_and_no_others(db, cells, saying):
    budget.create_budget(db, "t", write("t.toml", IN_NANOMETRES))
    harmless = {("Budget", "vendor", "Allocation"): "0.011 um", (COLD, "static/low", "Raw estimate"): 20}
    places = typed(export(db, "t"), "edited.xlsx", cells | harmless)
    with pytest.raises(budget.BudgetError, match=re.escape(saying)) as refusal:
        budget.update_budget(db, "t", workbook="edited.xlsx")
    assert [place for place in places if re.search(rf"{place}\b", refusal.value.cause)] == places[: len(cells)]


@prepared
def mixed(db, toy, libreoffice):
    return recalculate(db, libreoffice, write("t.toml", MIXED), MIXED_EDITS)


def test_cases_on_a_matrix_recalculate_to_their_saved_values(db, mixed):
    assert_matches(db, mixed)


def test_edited_cases_on_a_matrix_show_what_update_computes(cli, mixed):
    result = assert_agrees_with_dry_run(cli, mixed.files["edited"])
    pinned = [row["sigma_pm"] for row in result["cases"][0]["tolerances"] if row["held_by"] == "pinned"]
    assert pinned == [10, 8, 7]
    assert result["total"]["rows_over"] > 0


def test_the_review_sheets_follow_edits_on_a_matrix(db, mixed):
    assert_review_is_that_of_the_next_version(db, mixed.files["edited"])


def test_a_cases_run_exports_the_whole_budget_with_every_input(db, mixed):
    written = budget.export(db, 3, "case.xlsx", figures=False)
    assert written.warnings == ["run@3 is the case 'own' of t@1. The workbook holds all of its cases."]
    traced = budget.trace(db, "case.xlsx")
    assert traced.run == 1
    assert {each["role"]: each["ref"] for each in traced.inputs}["estimate:optics/phasing@own"] == "thermal@1"
    assert table(openpyxl.load_workbook("case.xlsx")["Provenance"])["Case own"]["Value"].startswith("run@3\n")


def test_a_case_may_have_the_only_matrix_and_any_name(db, toy, libreoffice):
    name = '5" off.axis'
    text = f"""
        unit = "ppt"
        target = 100
        floor = 10
        terms = {{ a = {{ share = 0.5, estimate = 20, muf = 1.1 }}, b = {{ allocation = 30 }} }}
        cases.'{name}' = {{ unit = "contrast", matrix = "m", confidence = 0.9, terms.b.estimate = "noise" }}
    """
    cells = {("Case totals", name, "Target"): 2e-10}
    workbooks = recalculate(db, libreoffice, write("t.toml", text), {"unedited": {}, "edited": cells})
    assert_matches(db, workbooks)
    changes = budget.update_budget(db, "t", workbook=workbooks.files["edited"]).changes
    assert [(change["key"], change["new"]) for change in changes] == [(f"cases.{name}.target", 2e-10)]


def test_sheets_have_safe_and_distinct_titles():
    names = ["a/b", "a:b", "A?B", "a-b (2)", "x" * 40, "x" * 41, "'q'", "_x0041_", "😀", "Größe"]
    assert list(sheet_labels(names).values()) == [
        "a-b", "a-b (2)", "A-B (3)", "a-b -2-", "x" * 17, "x" * 13 + " (2)", "-q-", "-x0041_", "-", "Größe",
    ]  # fmt: skip


def test_a_budget_of_shares_keeps_its_sheets_and_columns(db, toy_budget):
    book = openpyxl.load_workbook(export(db, "b"))
    sheet = book["Budget"]
    assert book.sheetnames == [
        "Review", "Flow-down", "Requirements", "Summary", "Budget", "Versions", "Provenance", "Tolerances",
        "Contributions", "Eigenmodes", "Standings",
    ]  # fmt: skip
    assert [cell.value for cell in sheet[1] if not sheet.column_dimensions[cell.column_letter].hidden] == [
        "Term", "Share of parent", "Allocation (contrast)", "Raw estimate (contrast)", "MUF on amplitude",
        "MUF on contrast", "Estimate (contrast)", "Margin", "Contrast at its tolerances",
        "Allocation that they leave unused", "Basis", "Estimate from",
        "Owner", "Requirement", "Note", "Rows over tolerance",
    ]  # fmt: skip


def test_the_jwst_budget_is_live(db, cli, reference, libreoffice):
    cells = {("Budget MIRI", "ote/static/low", "Raw estimate"): 60, ("Budget", "ote/static/mid", "Allocation"): 50}
    workbooks = recalculate(db, libreoffice, jwst_budget(reference / "budgets"), {"unedited": {}, "edited": cells})
    assert_matches(db, workbooks)
    static = table(openpyxl.load_workbook(workbooks.files["unedited"], data_only=True)["Budget NIRCam"])["ote/static"]
    assert round(static["Estimate"], 2) == 60.41
    assert round(static["Allocation"] + static["Children's excess"], 2) == 81.40
    assert summary(workbooks.files["unedited"])["Verdict"] == "over"
    assert_agrees_with_dry_run(cli, workbooks.files["edited"])


def test_the_ebs_budget_is_live(db, cli, reference, libreoffice):
    cells = {("Budget", "low/temporal 1", "Value"): 3, ("Budget", "mid/temporal 2", "Allocation"): 2e-12}
    workbooks = recalculate(db, libreoffice, ebs_budget(reference / "budgets"), {"unedited": {}, "edited": cells})
    assert_matches(db, workbooks)
    _, *angles = table(openpyxl.load_workbook(workbooks.files["unedited"], data_only=True)["Case totals"]).values()
    assert [float(f"{angle['Estimate']:.5e}") for angle in angles] == [
        8.18183e-12, 7.65301e-12, 1.00242e-12, 1.00242e-12, 5.01211e-13, 5.01211e-13,
    ]  # fmt: skip
    assert_agrees_with_dry_run(cli, workbooks.files["edited"])
