"""Stability and zones in CSV, JSON and query exports, and through a team's own table."""

import csv
import json
from pathlib import Path

import openpyxl

from tests.helpers import budget_file, close, write
from tests.support.stability import DRIFT, STABILITY, ZONES

TERMS = {"a": {"share": 0.5, "estimate": "drift"}, "b": {"share": 0.5, "estimate": 1e-12}}
ZONED = {"metric": "stability", "zones": [2, 4, 6], "target": [8e-11, 6e-11]}


def exported_rows(cli, ref):
    cli("export", ref, "-o", "rows.csv", "--force")
    return list(csv.DictReader(Path("rows.csv").read_text(encoding="utf-8-sig").splitlines()))


def numbers(rows, kind, column):
    return [float(row[column]) for row in rows if row["row"] == kind]


def test_a_runs_rows_have_its_metric_and_zones(cli, imaged):
    cli("evaluate", "--matrix", "m", "--cov", "drift", *STABILITY, *ZONES)
    validation = cli("validate", 1, "--draws", 1000)
    for ref in (1, 2):
        rows = exported_rows(cli, ref)
        assert {(row["metric"], row["approximate"]) for row in rows} == {("stability", "False")}
        close(numbers(rows, "zone", "stability"), imaged.stabilities(DRIFT))
        close(numbers(rows, "dark hole", "stability"), [imaged.stability(DRIFT)])
    close(numbers(rows, "pairs", "sampled"), [check["sampled"] for check in validation["pairs"]])


def test_each_case_has_its_own_metric(cli, imaged):
    cli("create", "b", budget_file(TERMS, cases={"steady": ZONED | {"terms": {"b": TERMS["b"]}}}))
    rows = exported_rows(cli, "b")
    assert {(row["case"], row["metric"]) for row in rows} == {("base", "contrast"), ("steady", "stability")}
    close(numbers([row for row in rows if row["term"] == "a"], "term in zone", "estimate"), imaged.stabilities(DRIFT))
    cli("export", "b", "-o", "b.json")
    (case,) = json.loads(Path("b.json").read_text())["cases"]
    assert case["metric"] == "stability"
    assert [zone["target"] for zone in case["zones"]] == ZONED["target"]


def test_an_approximation_is_named_in_every_row(cli, toy):
    cli("allocate", "--matrix", "m", "--target", 3e-12, *STABILITY)
    assert {row["approximate"] for row in exported_rows(cli, 1)} == {"True"}


def test_queries_show_small_stabilities_with_an_exponent(cli, imaged):
    cli("allocate", "--matrix", "m", "--target", 3e-12, *STABILITY, *ZONES)
    for view, column in (("zone_history", "stability"), ("tolerance_history", "stability_per_pm")):
        cli("query", f"SELECT {column} FROM {view}", "-o", f"{view}.xlsx")
        assert openpyxl.load_workbook(f"{view}.xlsx")["Query"]["A2"].number_format.startswith("0.000E+00")


def test_a_table_leaves_the_metric_and_the_targets_of_zones(cli, imaged):
    cases = {"own": {"target": [9e-11, 7e-11]}, "heir": {"reserve": 0.1}}
    cli("create", "b", budget_file(TERMS, static="static", cases=cases, **ZONED))
    text = "term,allocation,own,heir\nTotal,5e-11,,4e-11\na,3e-11,2.9e-11,\nb,2e-12,,\n"
    columns = ("--column", "own.allocation=own", "--column", "heir.allocation=heir")
    result = cli("update", "b", write("tree.csv", text), *columns)
    targets = [[zone["target"] for zone in case["zones"]] for case in (result, *result["cases"])]
    assert targets == [ZONED["target"], [9e-11, 7e-11], ZONED["target"]]
    assert (result["metric"], result["terms"][0]["allocation"]) == ("stability", 3e-11)
    assert "static@1" in [each["ref"] for each in result["inputs"]]
    assert sum("keeps its target for each zone" in warning for warning in result["warnings"]) == 2
