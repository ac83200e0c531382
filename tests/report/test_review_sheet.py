"""A workbook's first page, and the order of those after it."""

import subprocess
import sys

import openpyxl
import pytest

import budget
from tests.helpers import close, command, every, write
from tests.support.reviews import RINGED, saved, section, shown_rows, tree_file, verdict
from tests.support.workbooks import IN_NANOMETRES, export


def review(db, ref):
    return saved(budget.export(db, ref, "book.xlsx", figures=False, force=True).path)


@pytest.fixture
def tree(db):
    budget.create_budget(db, "t", tree_file([3, 20]))


def test_it_names_the_budget_its_version_and_its_tags(db, tree):
    budget.tag(db, "t", "PDR")
    book = review(db, "t")
    assert (book.active.title, book.active["A1"].value) == ("Review", "Budget t, version 1 (PDR)")


def test_a_failing_leaf_deep_in_the_tree_shows_on_the_first_page(db, tree):
    book = review(db, "t")
    assert verdict(book) == "OVER BUDGET"
    _, *top = section(book, "Top of the tree")
    assert [(row[0], row[-1]) for row in top] == [
        ("total", "within, 1 over below"),
        ("t0", "within"),
        ("t1", "within"),
        ("t2", "within, 1 over below"),
    ]
    _, *worst = section(book, "The three worst")
    assert [row[0] for row in worst] == ["t2/t19", "t2/t18", "t2/t17"]
    close([row[1] for row in worst], [-0.01, 0.4941, 0.4942])


def test_the_worst_terms_are_those_of_any_case(db):
    budget.create_budget(db, "t", write("t.toml", IN_NANOMETRES))
    _, first, *_ = section(review(db, "t"), "The three worst")
    assert first == ["spare", "over", "cold/wet: 'x'", "over"]


def test_a_branch_that_hands_out_too_much_is_among_the_worst(db):
    text = 'unit = "nm"\ntarget = 10\n[terms]\na.allocation = 5\n"a/x" = { allocation = 6, estimate = 1 }'
    budget.create_budget(db, "t", write("t.toml", text))
    _, first, _ = section(review(db, "t"), "The three worst")
    assert (first[0], first[-1]) == ("a", "over-allocated")


def test_a_missing_estimate_is_not_green(db):
    text = 'unit = "nm"\ntarget = 10\n[terms]\na = { share = 0.5, estimate = 1 }\nb.share = 0.5'
    budget.create_budget(db, "t", write("t.toml", text))
    book = review(db, "t")
    assert verdict(book) == "INCOMPLETE"
    assert [row[-1] for row in section(book, "The tree")[1:]] == ["estimate missing", "within", "estimate missing"]


@pytest.mark.both_databases
@pytest.mark.parametrize("tagged", ["t@2", "run@2"])
def test_changes_are_since_the_last_earlier_tag_and_follow_a_rename(db, tagged):
    budget.create_budget(db, "t", tree_file([2]))
    budget.tag(db, "t", "SRR")
    budget.update_budget(db, "t", settings={"t0.estimate": 10})
    budget.tag(db, tagged, "PDR")
    budget.update_budget(db, "t", settings={"t0.estimate": 20})
    budget.rename_term(db, "t", "t0", "first")
    budget.tag(db, "t", "CDR")
    book = review(db, "t")
    assert section(book, "Changes since PDR (version 2)") == [["first.name: t0 → first"], ["first.estimate: 10 → 20"]]
    headings, _, renamed, _ = section(book, "The tree")
    assert headings[-1] == "Margin at PDR"
    close(renamed[-1], 1 - 10 / (100 / 2**0.5))


def test_without_a_tag_changes_are_since_the_version_before(db):
    budget.create_budget(db, "t", tree_file([2]))
    budget.update_budget(db, "t", settings={"target": 200})
    assert section(review(db, "t"), "Changes since version 1 (no earlier") == [["target: 100 → 200"]]
    assert ["This is not the newest version, which is 2."] in section(review(db, "t@1"), "Does it close?")


def test_a_stale_input_is_named(db, cli, toy_budget):
    cli("cov", "model", "noise", "--matrix", "m", "--model", "independent", "--sigma", "3pm")
    answer, _, reason, *_ = section(review(db, "b"), "Does it close?")
    assert answer == ["NOT PROVEN"]
    assert "noise@1 is superseded by noise@2" in reason[0]


def test_what_a_reviewer_prints_comes_before_the_long_tables(db, toy):
    budget.create_budget(db, "t", write("t.toml", RINGED + "[cases.hot]\ntarget = 2e-10"))
    book = openpyxl.load_workbook(budget.export(db, "t").path)
    assert [sheet.title for sheet in book if sheet.sheet_state == "visible"][:12] == [
        "Review", "Flow-down", "Requirements", "Summary", "Cases", "Case totals", "Budget", "Figures", "Versions",
        "Provenance", "Tolerances", "Budget hot",
    ]  # fmt: skip


def test_the_charts_draw_cells_that_are_formulas(db, toy):
    budget.create_budget(db, "t", write("t.toml", RINGED))
    file = budget.export(db, "t").path
    book = openpyxl.load_workbook(file)

    def drawn(book, source):
        title, _, cells = source.numRef.f.rpartition("!")
        return [cell.value for (cell,) in book[title.strip("'")][cells]]

    (margins,) = book["Review"]._charts
    amounts, tolerances, *_ = book["Figures"]._charts
    sources = [margins.series[0].val, amounts.series[1].val, tolerances.series[0].yVal]
    assert every(value.startswith("=") for source in sources for value in drawn(book, source))
    run = budget.show(db, "t").run
    bars = zip(*(drawn(saved(file), series.val) for series in margins.series), strict=True)
    close(list(map(sum, bars)), [term.margin for term in run.terms])
    close(drawn(saved(file), sources[1]), [term.estimate for term in run.terms])
    close(drawn(saved(file), sources[2]), [row.sigma_pm for row in run.tolerances if row.term == "phasing"])
    assert len(book["Figures"]._images) == 1


@pytest.mark.parametrize(("suffix", "spared"), [("xlsx", "jinja2"), ("html", "openpyxl")])
def test_a_budgets_export_loads_no_heavy_library(url, toy_budget, suffix, spared):
    words = command(url, "export", "b", "-o", f"b.{suffix}")[1:]
    log = subprocess.run([sys.executable, "-X", "importtime", *words], capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip() for line in log.stderr.splitlines()}
    assert "numpy" in loaded
    assert not loaded & {"scipy", "matplotlib", "hcipy", "pandas", spared}


def test_a_run_that_is_no_budgets_opens_with_its_summary(db, toy):
    budget.allocate(db, matrix="m", target=1e-10)
    assert shown_rows(saved(export(db, 1)).active)[0] == ["Contrast allocation on m@1, run 1"]


def test_a_branch_that_is_not_proven_is_among_the_worst(db):
    text = (
        'unit = "nm"\ntarget = 10\n[terms]\na = { allocation = 5, estimate = 7 }\n"a/x" = { share = 1, estimate = 1 }'
    )
    budget.create_budget(db, "t", write("t.toml", text))
    assert [(row[0], row[-1]) for row in section(review(db, "t"), "The three worst")[1:]] == [
        ("a", "not proven"),
        ("a/x", "within"),
    ]
