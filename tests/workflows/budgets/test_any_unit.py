"""Budgets without a matrix: any unit, root-sum-squares, absolute allocations, sensitivities and stated estimates."""

import math
import subprocess
import sys

import pytest

import budget
from tests.helpers import by_name, close, command, write
from tests.support.plain_budgets import WAVEFRONT, plain_budget
from tests.support.snapshots import prepared


@prepared
def wavefront(cli):
    return cli("create", "b", write("b.toml", WAVEFRONT))


@pytest.mark.both_databases
def test_the_tree_of_a_root_sum_square(cli, wavefront):
    terms = by_name(cli("show", "b"))
    assert (terms["static"]["allocation"], terms["pointing"]["allocation"]) == (81, 61)
    close(terms["total"]["estimate"], math.sqrt(21**2 + 38**2 + 28**2))
    close(terms["static"]["margin"], 1 - math.hypot(21, 38) / 81)
    close(terms["total"]["unallocated"], math.sqrt(122**2 - 81**2 - 61**2))
    close(terms["static"]["share"], (81 / 122) ** 2)
    assert [terms["pointing"][key] for key in ("estimate", "tolerance", "per")] == [28, 15.25, "mas"]
    assert (terms["static/low"]["status"], terms["static/low"]["source"]) == ("measured", "Cryogenic test")
    assert cli("verify")["ok"]


@pytest.mark.both_databases
def test_no_distribution_is_invented(cli, wavefront):
    (row,) = cli("query", "--case", "base")["rows"]
    assert [wavefront[key] for key in ("std", "variance", "probability", "quantiles")] == [None, None, None, {}]
    assert [row[key] for key in ("std", "p99", "matrix", "unit")] == [None, None, None, "nm"]


def test_what_needs_a_matrix_is_refused_by_name(cli, wavefront):
    cli.refused("validate", "b", saying="has no matrix")
    cli.refused("shapes", "b", "modes.csv", saying="has no matrix")


def test_a_branch_sets_its_own_rule_for_those_under_it(cli):
    terms = {
        "a": {"share": 0.5, "combine": "sum"},
        "a/b": {"share": 0.5},
        "a/b/c": {"share": 0.5, "estimate": 1},
        "a/b/d": {"share": 0.5, "estimate": 2},
        "e": {"allocation": 5, "estimate": 4},
    }
    found = by_name(cli("create", "b", plain_budget(terms, target=12, floor=2, reserve=0.2)))
    close(found["a/b/c"]["allocation"], 8 * math.sqrt(0.5) / 4)
    assert (found["a"]["estimate"], found["total"]["estimate"]) == (3, 5)


def test_children_that_overspend_are_stored_and_fail_the_check(cli):
    terms = {"a": {"allocation": 5}, "a/b": {"allocation": 6, "estimate": 1}, "a/c": {"allocation": 8, "estimate": 1}}
    created = cli("create", "b", plain_budget(terms))
    assert (by_name(created)["a"]["excess"], by_name(created)["a"]["unallocated"]) == (5, 0)
    assert cli("status", "b", "--check", status=1)["over"] == ["a"]
    assert "(excess)" in cli.text("status").stdout


def test_a_branch_without_an_allocation_cannot_hide_its_children(cli):
    cli("create", "b", plain_budget({"a": {}, "a/b": {"allocation": 90}, "c": {"share": 0.5}}))
    status = cli("status", "b", "--check", status=1)
    close(status["total"]["excess"], math.sqrt(90**2 + 5000) - 100)


@pytest.mark.parametrize(("estimate", "status"), [(0, 0), (0.1, 1)])
def test_an_allocation_of_zero_has_no_margin_and_no_room(cli, estimate, status):
    cli("create", "b", plain_budget({"a": {"allocation": 0, "estimate": estimate}}))
    assert by_name(cli("status", "b", "--check", status=status))["a"]["margin"] is None


def test_a_term_without_an_allocation_still_counts(cli):
    cli("create", "b", plain_budget({"a": {"estimate": 101}}))
    assert cli("status", "b", "--check", status=1)["over"] == ["total"]


@pytest.mark.parametrize(("unit", "term", "estimate", "tolerance"), [
    ("nm", {"estimate": 3, "muf": 2}, 6, None),
    ("ppb", {"estimate": "3000 ppt", "muf": 2}, 12, None),
    ("nm", {"sensitivity": 4, "power": 2, "value": "0.002 arcsec", "per": "mas", "muf": 1.5}, 36, 5),
    ("nm", {"sensitivity": "0.004 um", "per": "K"}, None, 25),
    ("nm RMS", {"sensitivity": 0, "value": 3}, 0, None),
    ("%", {"estimate": "12 %"}, 12, None),
])  # fmt: skip
def test_estimates_and_tolerances(cli, unit, term, estimate, tolerance):
    found = by_name(cli("create", "b", plain_budget({"a": {"share": 1, **term}}, unit=unit)))["a"]
    assert (found["estimate"], found["tolerance"]) == (estimate, tolerance)


@pytest.mark.parametrize(("stated", "is_warned"), [(5.04, False), (5.06, True), (4.94, True)])
def test_a_stated_estimate_stands_beside_the_roll_up(cli, stated, is_warned):
    terms = {"a": {"share": 1, "estimate": stated}, "a/b": {"share": 0.5, "estimate": 3}}
    created = cli("create", "b", plain_budget(terms | {"a/c": {"share": 0.5, "estimate": 4}}))
    assert (by_name(created)["a"]["stated"], by_name(created)["a"]["estimate"]) == (stated, 5)
    assert bool(created["warnings"]) == is_warned


def test_a_stated_estimate_counts_until_a_child_has_one(cli):
    cli("create", "b", plain_budget({"a": {"allocation": 5, "estimate": 6}, "a/b": {"share": 1}}))
    assert cli("status", "b", "--check", status=1)["over"] == ["a"]


def test_a_change_of_unit_converts_every_case(cli, wavefront):
    updated = cli("update", "b", "--set", "unit=um")
    assert (by_name(updated)["static"]["allocation"], updated["cases"][0]["target"]) == (0.081, 0.133)
    assert (by_name(updated)["pointing"]["tolerance"], updated["margin_changes"]) == (15.25, [])


def test_a_share_that_is_set_displaces_an_allocation(cli, wavefront):
    close(by_name(cli("update", "b", "--set", "static.share=0.64"))["static"]["allocation"], 0.8 * 122)
    cli.refused("update", "b", "--set", "static.share=0.5", "--set", "static.allocation=3", saying="both")


def test_its_file_comes_back_unchanged(cli, wavefront):
    for file in ("edit.toml", "edit.yaml"):
        cli("show", "b", "-o", file)
        assert not cli("update", "b", file)["created"]


@pytest.mark.parametrize(("terms", "root", "saying"), [
    ({"a": {"allocation": "3 mas"}}, {}, "'mas' does not convert to 'nm'"),
    ({"a": {"estimate": "3 ppb"}}, {}, "'ppb' does not convert to 'nm'"),
    ({"a": {"sensitivity": 1, "per": "K", "value": "3 nm"}}, {}, "'nm' does not convert to 'K'"),
    ({"a": {"share": 0.5, "allocation": 3}}, {}, "both 'share' and 'allocation'"),
    ({"a": {"share": 0.6}, "b": {"share": 0.6}}, {}, "add up to 1.2"),
    ({"a": {}, "a/b/c": {}}, {}, "no parent 'a/b'"),
    ({"a": {}, "a/b": {"share": 1}}, {}, "has no allocation"),
    ({"a": {"allocation": -1}}, {}, "negative"),
    ({"a": {"value": 1}}, {}, "no 'sensitivity'"),
    ({"a": {"sensitivity": 1, "estimate": 1}}, {}, "Keep either"),
    ({"a": {"sensitivity": 1, "power": 3}}, {}, "power"),
    ({"a": {"estimate": "noise"}}, {}, "needs a matrix"),
    ({"a": {"basis": "mode"}}, {}, "needs a matrix"),
    ({"a": {"contrast_muf": 2}}, {}, "Use 'muf'"),
    ({"a": {}}, {"confidence": 0.9}, "needs a distribution"),
    ({"a": {}}, {"floor": 100}, "not above the floor"),
    ({"a": {}}, {"matrix": "m"}, "A matrix gives plain contrast"),
    ({"a": {}}, {"combine": "max"}, "way to combine"),
    ({"a": {}}, {"cases": {"hot": {"terms": {"aa": {"estimate": 1}}}}}, "Case 'hot': The budget has no term 'aa'"),
    ({"a": {}}, {"cases": {"hot": {"unit": "K"}}}, "Case 'hot': 'nm' does not convert"),
    ({"a": {}}, {"cases": {"hot": {"targt": 3}}}, "Did you mean 'target'"),
    ({"a": {}}, {"cases": {"base": {}}}, "another name"),
])  # fmt: skip
def test_bad_budgets_are_refused(cli, terms, root, saying):
    cli.refused("create", "b", plain_budget(terms, **root), saying=saying)


def test_storing_it_loads_neither_scipy_nor_hcipy(url):
    words = command(url, "create", "b", write("b.toml", WAVEFRONT))[1:]
    log = subprocess.run(
        [sys.executable, "-X", "importtime", *words], capture_output=True, text=True, check=True
    ).stderr
    loaded = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "sqlalchemy" in loaded
    assert not loaded & {"scipy", "hcipy"}


def test_a_long_tree_is_printed_in_columns(cli, db):
    terms = {f"term {number}": {"allocation": 1, "estimate": number / 100} for number in range(300)}
    budget.create_budget(db, "b", plain_budget(terms))
    tree = cli.text("status").stdout.partition("Verdict:")[0]
    lines = [line for line in tree.splitlines() if line.startswith("  term")]
    assert (len(lines), len(set(map(len, lines))), lines[150].split()[-2:]) == (300, 1, ["1.5", "-50.0%"])


def test_a_stated_estimate_over_the_allocation_is_not_proven(cli):
    cli("create", "b", plain_budget({"a": {"allocation": 50, "estimate": 500}, "a/b": {"share": 1, "estimate": 1}}))
    assert cli("status", "b", "--check", status=1)["unproven"] == ["a"]
    assert "a: Its stated estimate is 500 nm, over its allocation of 50 nm." in cli.text("status").stdout


@pytest.mark.parametrize("more", [(), ("--set", "a.sensitivity=4e-6")])
def test_a_new_unit_of_a_value_leaves_its_size(cli, more):
    terms = {"a": {"share": 1, "sensitivity": "0.004 um/nm²", "value": "0.003 um"}}
    cases = {"own value": {"terms": {"a": {"value": 6}}}, "own unit": {"terms": {"a": {"per": "um"}}}}
    created = cli("create", "b", plain_budget(terms, cases=cases))
    updated = cli("update", "b", *more, "--set", "a.per=pm")
    for result, tolerances in ((created, [5, 5, 0.005]), (updated, [5000, 5000, 0.005])):
        found = [case["terms"][0] for case in (result, *result["cases"])]
        close([term["estimate"] for term in found], [36, 144, 36])
        close([term["tolerance"] for term in found], tolerances)
    cli.refused("update", "b", "--set", "a.per=K", saying="does not convert")
    cli.refused("update", "b", "--set", "unit=mas", saying="does not convert")
