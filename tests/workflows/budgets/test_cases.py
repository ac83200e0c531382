"""A budget's cases."""

import csv
from pathlib import Path

import numpy as np
import pytest

import budget
from tests.helpers import FLOOR, budget_file, by_name, close, random_psd, save, tamper, write
from tests.support.plain_budgets import WAVEFRONT, plain_budget
from tests.support.snapshots import prepared


@prepared
def wavefront(cli):
    return cli("create", "b", write("b.toml", WAVEFRONT))


@prepared
def two_matrices(db, toy):
    """The case `wide` has a matrix of its own, which is returned per pm²."""
    wide = random_psd(7, 1e-8, seed=5)
    budget.import_matrix(db, "wide", save("wide.npy", wide), unit="nm", floor=FLOOR / 2)
    cases = {"wide": {"matrix": "wide"}, "plain": {"terms": {"a": {"estimate": "2 ppt", "allocation": "5 ppt"}}}}
    budget.create_budget(db, "b", budget_file({"a": {"share": 1, "estimate": "noise"}}, cases=cases))
    return wide * 1e-6


@pytest.mark.both_databases
def test_a_case_overrides_some_keys_and_inherits_the_rest(cli, wavefront):
    (miri,) = cli("show", "b")["cases"]
    terms = by_name(miri)
    assert (miri["name"], terms["static/low"]["estimate"], terms["static/mid"]["estimate"]) == ("miri", 30, 38)
    assert (terms["pointing"]["allocation"], terms["static/low"]["status"]) == (66.5, "measured")
    rows = cli("query", "--view", "margins", "--where", "term=static/low")["rows"]
    assert [(row["case_name"], row["allocation"]) for row in rows] == [("miri", 41), ("base", 33)]


def test_status_names_each_terms_worst_case(cli, wavefront):
    terms = by_name(cli("status", "b", "--check"))
    assert [terms[name]["worst_case"] for name in ("static/low", "pointing")] == ["miri", "base"]
    close(terms["static/low"]["worst_margin"], 1 - 30 / 41)
    assert ["low", "+36.4%", "+26.8%", "miri"] in [line.split() for line in cli.text("status").stdout.splitlines()]


def test_the_check_covers_every_case(cli, wavefront):
    updated = cli("update", "b", "--set", "cases.3.5 um.static/mid.estimate=57")
    assert updated["changes"] == [{"key": "cases.3.5 um.static/mid.estimate", "old": None, "new": 57}]
    status = cli("status", "b", "--check", status=1)
    assert (status["over"], [case["ok"] for case in status["cases"]]) == (["3.5 um: static/mid"], [True, False])
    cli("update", "b", "--set", "cases.3.5 um=")
    assert [case["name"] for case in cli("status", "b", "--check")["cases"]] == ["miri"]


def test_diff_knows_the_cases(cli, wavefront):
    cli("update", "b", "--set", "cases.miri.static/low.estimate=20.5")
    difference = cli("diff", "b@1", "b@2")
    assert [change["key"] for change in difference["parameters"]] == ["cases.miri.static/low.estimate"]
    assert {"name": "static/low", "case": "miri", "old": 1 - 30 / 41, "new": 0.5} in difference["margins"]


def test_a_case_in_another_unit_converts_what_it_inherits(cli):
    cases = {"um": {"unit": "um", "terms": {"a": {"estimate": 0.01}}}}
    (case,) = cli("create", "b", plain_budget({"a": {"allocation": 40, "estimate": 5}}, cases=cases))["cases"]
    assert (case["unit"], case["target"], by_name(case)["a"]["margin"]) == ("um", 0.1, 0.75)
    (case,) = cli("update", "b", "--set", "cases.um.unit=")["cases"]
    assert (case["unit"], by_name(case)["a"]["estimate"]) == ("nm", 10)


def test_a_mistyped_term_makes_no_new_case(cli, wavefront):
    cli.refused("update", "b", "--set", "cases.miri.pointng.estimate=500", saying="Did you mean 'pointing'")


def test_the_csv_has_every_case(cli, wavefront):
    cli("export", "b", "-o", "b.csv")
    rows = csv.DictReader(Path("b.csv").read_text(encoding="utf-8-sig").splitlines())
    found = [(row["case"], row["allocation"], row["unit"]) for row in rows if row["term"] == "total"]
    assert found == [("base", "122.0", "nm"), ("miri", "133.0", "nm")]


def test_a_case_that_was_altered_is_found(cli, url, wavefront):
    tamper(url, "UPDATE terms SET estimate = 1 WHERE run_id = 2")
    cli.refused("status", saying="run@2 no longer match")
    assert "run@2" in {problem["ref"] for problem in cli("verify", "b", status=1)["problems"]}


@pytest.mark.both_databases
def test_a_case_has_its_own_matrix_and_tolerances(cli, two_matrices):
    wide, plain = cli("show", "b")["cases"]
    close(wide["mean"], FLOOR / 2 + 144 * np.trace(two_matrices))
    close([row["sigma_pm"] for row in wide["tolerances"]], np.sqrt((1e-10 - FLOOR / 2) / 7 / np.diag(two_matrices)))
    close(by_name(plain)["a"]["margin"], 0.6)
    assert cli("validate", wide["run"], "--draws", 2000)["mean"] == wide["mean"]
    assert cli("verify")["ok"]


def test_a_matrix_that_only_a_case_uses_makes_the_budget_stale(cli, db, two_matrices):
    budget.import_matrix(db, "wide", save("wide.npy", two_matrices * 2e6), unit="nm", floor=FLOOR / 2)
    status = cli("status", "b", "--check", status=1)
    assert [[each["ref"] for each in part["stale"]] for part in (status, *status["cases"])] == [["wide@1"]] * 2 + [[]]
    assert cli("update", "b", "--set", "reserve=0.1")["changes"] == [{"key": "reserve", "old": 0, "new": 0.1}]
    assert cli("update", "b", "--refresh")["changes"] == [
        {"key": "cases.wide.matrix", "old": "wide@1", "new": "wide@2"}
    ]
    assert {"key": "cases.wide.matrix", "old": "wide@1", "new": "wide@2"} in cli("diff", "b@2", "b@3")["inputs"]
