"""Adding, removing, renaming and moving terms; balancing; and a team's own table."""

import math

import numpy as np
import pytest

from tests.helpers import budget_file, by_name, close, write
from tests.support.plain_budgets import WAVEFRONT, plain_budget
from tests.support.snapshots import prepared

TABLE = """Level,Term,Allocation,CBE,Hot
1,static,80,,
2,figure,60,48,49
2,alignment,50,35,54
1,drift,60,30,41
"""


@prepared
def wavefront(cli):
    return cli("create", "b", write("b.toml", WAVEFRONT))


def history(cli, term):
    rows = cli("query", "--budget", "b", "--term", term, "--case", "base")["rows"]
    return [(row["budget_version"], row["term"]) for row in rows]


@pytest.mark.both_databases
def test_history_follows_a_term_through_a_rename_and_a_move(cli, wavefront):
    renamed = cli("term", "rename", "b", "static", "fixed")
    assert (renamed["margin_changes"], by_name(renamed["cases"][0])["fixed/low"]["estimate"]) == ([], 30)
    cli("term", "move", "b", "fixed/low", "total")
    cli("term", "add", "b", "static", "--set", "allocation=5")
    cli("term", "add", "b", "static/low", "--set", "share=1")
    assert history(cli, "low") == [(5, "low"), (4, "low"), (3, "low"), (2, "fixed/low"), (1, "static/low")]
    assert history(cli, "static/low") == [(5, "static/low")]
    assert {"key": "low.name", "old": "static/low", "new": "low"} in cli("diff", "b@1", "b@5")["parameters"]
    assert "low" not in {margin["name"] for margin in cli("diff", "b@1", "b@5")["margins"]}


def test_a_renamed_term_keeps_its_covariances_version_and_its_tolerances(cli, toy_budget):
    cli("cov", "model", "noise", "--matrix", "m", "--model", "independent", "--sigma", "1pm")
    assert cli("term", "rename", "b", "cophasing", "sensing")["margin_changes"] == []
    difference = cli("diff", "b@1", "b@2")
    assert (difference["moved"], [change["key"] for change in difference["inputs"]]) == ([], ["budget"])
    rows = cli("query", "--view", "tolerances", "--budget", "b", "--term", "sensing", "--segment", 1)["rows"]
    assert [row["term"] for row in rows] == ["sensing", "cophasing"]


def test_a_moved_branch_combines_as_before(cli, wavefront):
    cli("term", "add", "b", "linear", "--set", "combine=sum")
    moved = by_name(cli("term", "move", "b", "static", "linear"))
    close(moved["linear/static"]["estimate"], math.hypot(21, 38))


def test_a_term_is_removed_from_every_case(cli, wavefront):
    removed = cli("term", "remove", "b", "static", "--with-children")
    assert [list(by_name(case)) for case in (removed, *removed["cases"])] == [["total", "pointing"]] * 2


@pytest.mark.parametrize(("words", "saying"), [
    (("add", "b", "static/low"), "already"),
    (("add", "b", "static/a/b"), "no term 'static/a'"),
    (("add", "b", "a", "--set", "share=0.8"), "add up to 1.05"),
    (("remove", "b", "static"), "--with-children"),
    (("rename", "b", "static/low", "mid"), "already"),
    (("rename", "b", "pointing", "static/a"), "term move"),
    (("rename", "b", "pointing", "total"), "root"),
    (("move", "b", "static", "static/low"), "under itself"),
    (("move", "b", "static", "pointing"), "has children"),
    (("move", "b", "statik", "total"), "Did you mean 'static'"),
])  # fmt: skip
def test_bad_edits_are_refused(cli, wavefront, words, saying):
    cli.refused("term", *words, saying=saying)


def test_balancing_gives_equal_margins_in_every_case(cli, wavefront):
    before = cli.entries()
    preview = cli("update", "b", "--balance", "--dry-run")
    assert cli.entries() == before
    balanced = cli("update", "b", "--balance")
    assert (balanced["changes"], balanced["terms"]) == (preview["changes"], preview["terms"])
    for case, low, target in ((balanced, 21, 122), (balanced["cases"][0], 30, 133)):
        close([term["margin"] for term in case["terms"]], 1 - math.sqrt(low**2 + 38**2 + 28**2) / target)
    assert not cli("update", "b", "--balance")["created"]


def test_balancing_leaves_locked_terms_and_those_without_an_estimate(cli):
    terms = {
        "a": {"share": 0.5},
        "a/locked": {"share": 0.2, "estimate": 1, "locked": True},
        "a/free": {"share": 0.8, "estimate": 29},
        "b": {"allocation": 10, "estimate": 10},
        "unknown": {"allocation": 20},
    }
    cli("create", "b", plain_budget(terms, combine="sum"))
    balanced = cli("update", "b", "--balance")
    close([term["allocation"] for term in balanced["terms"]], [60, 10, 50, 20, 20])
    assert "Balancing left unknown" in balanced["warnings"][0]
    cli.refused("update", "b", "--balance", "--set", "unknown.allocation=100", saying="locked or have no estimate")


def test_balancing_goes_by_quantiles_and_settles_under_a_confidence(cli, toy):
    terms = {
        "a": {"allocation": 1e-11, "estimate": "noise", "confidence": 0.9},
        "b": {"share": 0.1, "estimate": "thermal"},
        "c": {"allocation": 1e-11, "estimate": 2e-12},
    }
    cli("create", "b", budget_file(terms, confidence=0.99))
    balanced = cli("update", "b", "--balance")
    margins = [term["margin"] for term in balanced["terms"]]
    close(1 - np.array(margins), 1 - margins[0], 1e-8)
    close(sum(term["allocation"] for term in balanced["terms"]), balanced["total"]["allocation"], 1e-8)
    assert balanced["total"]["excess"] is None


@prepared
def from_table(cli):
    columns = ("--column", "estimate=CBE", "--column", "hot.estimate=Hot")
    return cli("create", "b", write("t.csv", TABLE), "--unit", "nm", "--combine", "rss", *columns)


def test_a_table_without_a_target_takes_that_of_its_top_level(cli, from_table):
    assert (from_table["target"], cli("status", "b")["over"]) == (100, ["hot: static/alignment"])
    close(from_table["total"]["estimate"], math.sqrt(48**2 + 35**2 + 30**2))


def test_an_update_from_the_table_needs_no_flags_and_keeps_what_was_added(cli, from_table):
    assert not cli("update", "b", "t.csv")["created"]
    cli("term", "add", "b", "own", "--set", "estimate=2")
    cli("update", "b", "--set", "unit=um", "--set", "static/figure.owner=Optics")
    edited = TABLE.replace("48,49", "47,46").replace("1,drift,60,30,41\n", "")
    updated = cli("update", "b", write("t.csv", edited))
    terms = by_name(updated)
    assert list(terms) == ["total", "static", "static/figure", "static/alignment", "own"]
    assert (terms["static/figure"]["estimate"], terms["static/figure"]["owner"]) == (0.047, "Optics")
    assert by_name(updated["cases"][0])["static/figure"]["estimate"] == 0.046


def test_the_flags_of_a_table_are_refused_for_a_file(cli):
    cli.refused("create", "b", write("b.toml", WAVEFRONT), "--unit", "um", saying="'unit' is for a table")


@pytest.mark.parametrize("allocation", [1e-12, 2e-11, 9e-11])
def test_absolute_allocations_balance_as_shares_do_under_a_confidence(cli, toy, allocation):
    found = []
    for name, given in (("b", {"allocation": allocation}), ("c", {"share": 0.5})):
        terms = {"a": {**given, "estimate": "noise"}, "b": {"share": 0.2, "estimate": 1e-12}}
        cli("create", name, budget_file(terms, confidence=0.99))
        found.append([term["allocation"] for term in cli("update", name, "--balance")["terms"]])
    close(*found, 1e-8)


def test_a_row_follows_its_term_through_a_rename(cli, from_table):
    cli("term", "rename", "b", "static", "fixed")
    cli("update", "b", "--set", "fixed/figure.muf=3")
    assert not cli("update", "b", "t.csv")["created"]
    assert by_name(cli("update", "b", write("t.csv", TABLE.replace("48", "40"))))["fixed/figure"]["estimate"] == 120
    renamed_there_too = write("t.csv", TABLE.replace("48", "40").replace("static", "fixed"))
    assert not cli("update", "b", renamed_there_too)["created"]


def test_a_table_states_its_units_in_a_column_or_a_heading(cli):
    text = "Term,Allocation,Estimate,Unit\na,4,1,nm\nb,3,2,nm\n"
    assert cli("create", "b", write("t.csv", text))["unit"] == "nm"
    text = "Term,Allocation (ppt),Sensitivity (ppt/pm),Value (nm)\na,8,2,0.003\n"
    (term,) = cli("create", "c", write("t.csv", text))["terms"]
    assert (term["estimate"], term["tolerance"], term["per"]) == (6, 4, "pm")


def test_a_level_cannot_skip_from_the_total(cli):
    text = "Level,Term,Allocation (nm)\n0,Total,5\n2,a,4\n"
    cli.refused("create", "b", write("t.csv", text), saying="skips a level")
