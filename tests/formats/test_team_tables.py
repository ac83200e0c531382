"""Budget tables as teams keep them. Unless a test says otherwise, the estimates are 24 and 32 nm, which make 40."""

import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.styles import Font

import budget
from budget import BudgetError
from tests.helpers import close, write

NM = {"unit": "nm", "combine": "rss", "target": 50}
HEAD = "Term,Allocation (nm),Estimate (nm)|"
ROWS = [["Term", "Allocation (nm)", "Estimate (nm)"], ["figure", 30, 24], ["alignment", 40, 32]]


def csv(text, name="t.csv"):
    return write(name, text.replace("|", "\n"))


def sheet_of(rows):
    sheet = openpyxl.Workbook().active
    for row in rows:
        sheet.append(row)
    return sheet


def saved(sheet):
    sheet.parent.save("t.xlsx")
    return "t.xlsx"


def rewritten(file, *replacements):
    with zipfile.ZipFile(file) as source, zipfile.ZipFile("other.xlsx", "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            data = source.read(name).replace(b" />", b"/>")
            for old, new in replacements:
                data = data.replace(old.encode(), new.encode())
            target.writestr(name, data)
    return "other.xlsx"


def read(db, file, **options):
    return budget.create_budget(db, "b", file, dry_run=True, **NM | options)


def estimates(update):
    return {term.name: term.estimate for term in update.outcome.terms}


@pytest.mark.parametrize(
    ("file", "options", "total"),
    [
        ("units-above.xlsx", {}, 65),
        ("two-row-heading.xlsx", {}, 65),
        ("unit-in-name.csv", {"unit": "m/s", "target": None, "columns": {"estimate": "estimate_mm_s"}}, 65),
        ("merged.xlsx", {"merged": "each"}, 33 * 3**0.5),
        ("merged.xlsx", {"merged": "split"}, 33),
        ("retired-rows.xlsx", {"hidden": "skip"}, 40),
        ("retired-rows.xlsx", {"hidden": "keep"}, (40**2 + 2 * 45**2) ** 0.5),
        ("count-contingency.csv", {}, 50),
        ("mass.csv", {"unit": "kg", "combine": None, "target": 3.4}, 2.72),
        *(
            (file, {}, 40)
            for file in (
                "named-totals.csv", "outline.xlsx", "unnamed-total.csv", "parent-column.csv", "aligned.txt",
                "transposed.csv", "nested.yaml",
            )
        ),
    ],
)  # fmt: skip
def test_the_cases_give_their_answers(db, cases, file, options, total):
    close(estimates(read(db, cases / "team-tables" / file, **options))["total"], total)


@pytest.mark.parametrize(
    ("file", "saying"),
    [
        ("uncalculated.xlsx", "Row 2.*no saved value"),
        ("merged.xlsx", "C2:C4.*--merged"),
        ("retired-rows.xlsx", "--hidden"),
    ],
)
def test_the_cases_that_leave_a_doubt_ask(db, cases, file, saying):
    with pytest.raises(BudgetError, match=saying):
        read(db, cases / "team-tables" / file)


@pytest.mark.parametrize(
    "text",
    [
        "term,estimate_um|a,0.024|b,0.032",
        "term,Estimate in um|a,0.024|b,0.032",
        ",um|term,estimate|a,0.024|b,0.032",
        "term,estimate|,um|a,0.024|b,0.032",
        ",WFE (um),|term,allocation,estimate|a,0.03,0.024|b,0.04,0.032",
        "term,estimate|a,0.024|b,0.032|# units: um",
        "term,estimate|a,0.024|b,0.032|Note: all values in um",
        "# estimate_unit: um|term,estimate|a,0.024|b,0.032",
        ",a,b|Estimate (um),0.024,0.032|Owner,x,y",
        "term   estimate (um)|a      0.024|b      0.032",
        "term estimate_um|a 0.024|b 0.032",
        "Term        Allocation   Estimate|-------     ---          ---|"
        "a mirror                 24|b           40           32",
        HEAD + "a,30,24|====,====,====|Term,Allocation (nm),Estimate (nm)|b,40,32",
        HEAD + "a,30,24|b,40,32|Optics overall,50,40",
        HEAD + "Combined,50,40|a,30,24|b,40,32",
        HEAD + "Optics,,|a,18,14.4|b,24,19.2|Subtotal,30,24|Bench,,|c,24,19.2|d,32,25.6|Subtotal,40,32|Total,50,40",
        HEAD + "a,18,14.4|b,24,19.2|,30,24|c,24,19.2|d,32,25.6|,40,32|,50,40",
        HEAD + "optics,,|  a,30,24|  b,40,32|,50,40",
        HEAD + "a,30,24|b,40,32|Subtotal,50,39",
        HEAD + "a,18,14.4|b,24,19.2|Subtotal,30,20|c,24,19.2|d,32,25.6|Subtotal,40,32|Sum,50,40",
        "Item,Parent,Estimate|a,optics,24|b,bench,32",
        HEAD + "a,30,24|b,40,32|Total,50,40|Margin,,10|Requirement,50,50",
        HEAD + "a,30,24|b,40,32|Optics overall,60,40",
        "All values in um RMS|term,estimate|a,0.024|b,0.032",
        "```|" + HEAD + " a ,30,24|b,40,32|```",
        HEAD + "a,30,24 (TBR)|b,40 TBC,32",
    ],
)
def test_each_form_gives_the_same_total(db, text):
    close(estimates(read(db, csv(text)))["total"], 40)


@pytest.mark.parametrize(
    "text",
    [
        "unit: um\nchildren:\n- {name: a, estimate: 0.024}\n- name: p\n  children: [{name: b, estimate: 0.032}]",
        "p:\n  combine: rss\n  a: {estimate: 24 nm}\n  b: {estimate: 32 (TBR)}",
    ],
)
def test_a_tree_in_yaml_is_a_table(db, text):
    close(estimates(read(db, write("t.yaml", text)))["total"], 40)


def test_a_budget_file_may_nest_its_terms(db):
    file = write("b.toml", 'unit = "nm"\ntarget = 70\n[terms.p.a]\nestimate = 24\n[terms.p.b]\nestimate = 32')
    assert estimates(budget.create_budget(db, "b", file)) == {"total": 56, "p": 56, "p/a": 24, "p/b": 32}


def test_units_that_contradict_each_other_are_refused(db):
    with pytest.raises(BudgetError, match="said to be in nm, um"):
        read(db, csv("term,estimate (nm)|,um|a,1"))
    with pytest.raises(BudgetError, match="'kg' does not convert"):
        read(db, csv("term,estimate_kg|a,1"))


@pytest.mark.parametrize(
    "text",
    [
        "term,estimate|jitter,24|thermal,32|Note: thermal is in pm",
        "term,estimate|jitter,24|thermal (um),32",
        "term,estimate|jitter,24|thermal_um,32",
        "Wavefront (um),Rev A|term,estimate|jitter,24|thermal,32",
        "term,estimate,note|jitter,24,|thermal,32,value in um",
    ],
)
def test_another_unit_that_is_only_mentioned_is_refused_unless_the_headings_state_theirs(db, text):
    with pytest.raises(BudgetError, match="read in nm"):
        read(db, csv(text))
    stated = read(db, csv(text.replace("estimate", "estimate (nm)")))
    assert any("read in nm" in warning for warning in stated.warnings)


@pytest.mark.parametrize("row", ["Optics,45,22.83", "Optics,39,23"])
def test_a_rounded_total_or_one_with_a_reserve_is_asked_about(db, row):
    with pytest.raises(BudgetError, match="--total 'Optics'"):
        read(db, csv(f"{HEAD}a,30,20|b,25,11|{row}"))


def test_a_cells_comment_states_its_unit(db):
    sheet = sheet_of([["Term", "Estimate"], ["a", 0.024], ["b", 32000]])
    sheet["B1"].comment = Comment("Values in um", "")
    sheet["B3"].comment = Comment("pm", "")
    close(estimates(read(db, saved(sheet)))["total"], 40)


def test_a_row_that_only_its_numbers_mark_as_a_total_is_asked_about_and_the_answer_is_kept(db):
    file = csv(HEAD + "a,30,24|b,40,32|optics,50,40")
    with pytest.raises(BudgetError, match="--total 'optics'"):
        read(db, file)
    close(estimates(read(db, file, totals=["none"]))["total"], 40 * 2**0.5)
    budget.create_budget(db, "b", file, totals=["optics"], **NM)
    updated = budget.update_budget(db, "b", csv(HEAD + "a,30,24|b,40,7|optics,50,40"))
    assert estimates(updated) == {"total": 25, "optics": 25, "optics/a": 24, "optics/b": 7}
    assert any("stated estimate is 40" in warning for warning in updated.warnings)


def test_a_term_that_is_only_named_like_a_total_counts(db):
    close(estimates(read(db, csv(HEAD + "Total dose,30,24|b,40,32")))["total"], 40)


def test_a_formula_over_other_rows_marks_a_total_once_a_spreadsheet_has_worked_it_out(db, libreoffice):
    sheet = sheet_of([*ROWS, ["optics", "=SQRT(SUMSQ(B2:B3))", "=SQRT(SUMSQ(C2:C3))"], ["spare", None, '=IF(1,"",2)']])
    with pytest.raises(BudgetError, match="no saved value"):
        read(db, rewritten(saved(sheet), ("<v/>", "<v>0</v>"), ("<v></v>", "<v>0</v>")))
    (worked_out,) = libreoffice("t.xlsx")
    found = estimates(read(db, worked_out))
    assert found == {"total": 40, "optics": 40, "optics/figure": 24, "optics/alignment": 32, "spare": None}


def test_a_formula_that_only_copies_the_row_above_is_a_term(db, libreoffice):
    (file,) = libreoffice(saved(sheet_of([["Term", "Estimate"], ["a", 9], ["jitter", 1], ["M1", 24], ["M2", "=B4"]])))
    close(estimates(read(db, file))["total"], (9**2 + 1 + 2 * 24**2) ** 0.5)


def test_a_total_may_stand_right_above_another(db):
    close(estimates(read(db, csv("term,estimate|Sum,1|Subtotal,5|a,3|b,4")))["total"], 5)


@pytest.mark.parametrize(("place", "estimate", "total"), [(1, 40, 40), (3, 40, 40), (3, None, 40), (3, 9, 41)])
def test_a_closed_group_goes_under_the_row_that_sums_it_up_if_any_does(db, place, estimate, total):
    sheet = sheet_of([*ROWS[:place], ["optics", 50, estimate], *ROWS[place:]])
    first = 3 if place == 1 else 2
    sheet.row_dimensions.group(first, first + 1, hidden=True)
    close(estimates(read(db, saved(sheet)))["total"], total)


def test_a_dry_run_shows_how_the_table_was_read_and_stores_nothing(cli, db):
    sheet = sheet_of([["Wavefront"], [*ROWS[0], "Who"], *ROWS[1:], ["---"], ["old", 1, 1, "me"]])
    sheet["A6"].font = Font(strike=True)
    words = ("create", "b", saved(sheet), "--combine", "rss", "--hidden", "skip", "--dry-run")
    reading = cli(*words)["reading"]
    assert reading["headings"] == "Row 2"
    assert reading["columns"][2] == {"heading": "Estimate (nm)", "key": "estimate", "unit": "nm"}
    assert [row["fate"] for row in reading["terms"]] == ["figure", "alignment"]
    assert [row["fate"] for row in reading["left_out"]] == ["it is a title", "it is a filler", "it is struck out"]
    assert "it is struck out" in cli.text(*words).stdout
    cli.refused("log", saying="no budget database")


@pytest.mark.parametrize("text", ["TBD", "N/A", "-", "—", "tbc"])
@pytest.mark.parametrize("table", [HEAD + "a,30,24|b,40,{}", "term,estimate|a,24|b,{}"])
def test_an_open_estimate_makes_the_budget_incomplete(db, table, text):
    update = read(db, csv(table.format(text)))
    assert (update.verdict, estimates(update)["b"]) == ("incomplete", None)


def test_an_open_estimate_in_a_case_is_not_the_base_cases(db):
    update = read(db, csv("term,estimate,hot|a,24,25|b,32,TBD"), columns={"hot.estimate": "hot"})
    assert [(reason.case, reason.term) for reason in update.reasons] == [("hot", "b")]


def test_a_mark_is_kept_until_the_table_drops_it(db):
    created = budget.create_budget(db, "b", csv(HEAD + "a,30,12 (TBR)"), **NM)
    assert (created.outcome.terms[1].estimate, created.outcome.terms[1].mark) == (12, "TBR")
    assert budget.update_budget(db, "b", csv(HEAD + "a,30,12")).outcome.terms[1].mark is None
    assert budget.update_budget(db, "b", settings={"a.estimate": "TBD"}).verdict == "incomplete"


def test_formatted_blanks_and_a_stray_cell_change_nothing(db):
    sheet = sheet_of(ROWS)
    sheet["XFD2"] = "stray"
    blanks = "".join(f'<row r="{row}" s="0"><c r="A{row}" s="0"/></row>' for row in range(4, 100_000))
    update = read(db, rewritten(saved(sheet), ("</sheetData>", f"{blanks}</sheetData>")))
    close(estimates(update)["total"], 40)
    assert "XFD2" in update.warnings[0]


def test_an_impossible_row_number_is_refused(db):
    with pytest.raises(BudgetError, match="No sheet has a row 99999999999"):
        read(db, rewritten(saved(sheet_of(ROWS)), ('<row r="3"', '<row r="99999999999"')))


def test_a_table_a_series_and_a_spectrum_read_alike_as_typed_and_as_a_spreadsheet_saves_them(db, libreoffice):
    texts = {
        "table": "Wavefront budget|,um,um|Term,Allocation,Estimate|a,0.03,0.024|b,0.04,0.032 (TBR)|,0.05,0.04",
        "series": "time (10 ms),S1,S2|,nm,nm|0,1.5,2|1,2.5,1|2,0.5,3|3,1,1",
        "spectrum": "frequency (Hz),S1 (pm^2/Hz)|0.1,20|0.2,5|0.3,3",
    }
    typed = [csv(text, f"{name}.csv") for name, text in texts.items()]
    results = []
    resaved = [Path(file).with_suffix(".xlsx") for file in libreoffice(*typed)]
    for table, series, spectrum in (typed, resaved):
        of_series = budget.import_covariance(db, "c", series, kind="series")
        of_spectrum = budget.import_covariance(db, "c", spectrum, kind="spectrum", sided="one", bins=True)
        results.append((estimates(read(db, table)), of_series.arrays, of_spectrum.arrays))
    assert results[0] == results[1]
    assert results[0][0] == {"total": 40, "a": 24, "b": 32}
