"""Records that a release stored under rules that have been corrected since."""

import shutil
import zipfile

import numpy as np
import openpyxl
import pytest

import budget
from budget.results.corrections import RULES
from budget.store.runs import software_versions
from tests.helpers import ROOT, by_name, close, connect, every, stored_arrays, tamper
from tests.support.snapshots import prepared
from tests.support.workbooks import assert_formulas_agree, edit, export


@prepared
def old(url, db):
    shutil.copy(ROOT / "tests/frozen/superseded/0002.sqlite", url)
    budget.upgrade(db)


def reasons(verified):
    found = {}
    for each in verified["superseded"]:
        found[each["ref"]] = found.get(each["ref"], "") + each["reason"]
    return found


def test_verify_lists_each_with_its_reason_and_finds_no_damage(cli, old):
    verified = cli("verify", "--rebuild")
    assert verified["problems"] == []
    expected = {
        "run@1": "quantile", "run@2": "correlation", "run@3": "in the branch", "run@5": "quantile",
        "run@6": "scale basis", "run@9": "was zero", "run@15": "draw by draw", "run@16": "Global piston",
    }  # fmt: skip
    for name, run, fault in (("eac2", 10, "inner edge"), ("keck", 11, "gaps"), ("padded", 12, "padded")):
        expected |= dict.fromkeys((f"{name}@1", f"{name}-matrix@1", f"{name}-budget@1", f"run@{run}"), fault)
    found = reasons(verified)
    assert found.keys() == expected.keys()
    assert [ref for ref, word in expected.items() if word not in found[ref]] == []


def test_the_terminal_counts_superseded_records_as_intact(cli, old):
    assert "all intact, and 20 superseded" in cli.text("verify").stdout


def test_a_correction_does_not_excuse_damage(cli, url, old):
    tamper(url, "UPDATE runs SET mean = mean * 1.01 WHERE id = 2")
    verified = cli("verify", "2", status=1)
    assert ("no longer match their hash" in verified["problems"][0]["problem"], verified["superseded"]) == (True, [])


def test_status_names_the_superseded_budgets(cli, old):
    states = {state["ref"]: state for state in cli("status", "--check", status=1)["budgets"]}
    assert [ref for ref, state in states.items() if not state["superseded"]] == [
        "jwst-budget@1",
        "plain@1",
        "unestimated@1",
    ]
    text = cli.text("status", "confident").stdout
    assert "confident@1 (run@1): NOT PROVEN" in text
    assert "Superseded: A margin with a confidence" in text


def test_refresh_leaves_a_budget_that_no_correction_touches(cli, old):
    assert not cli("update", "plain", "--refresh")["created"]


def test_refresh_computes_a_superseded_budget_again(cli, old):
    states = {state["ref"]: state for state in cli("status", "--check", status=1)["budgets"]}
    refreshed = cli("update", "confident", "--refresh")
    assert (refreshed["ref"], refreshed["rules"], refreshed["changes"]) == ("confident@2", RULES, [])
    assert states["confident@1"]["margin"] > 0 > by_name(refreshed)["a"]["margin"]
    assert (cli("status", "confident")["superseded"], cli("status", "confident")["over"]) == ([], ["a"])
    assert not cli("update", "confident", "--refresh")["created"]


def test_diff_puts_the_change_down_to_the_rules(cli, old):
    states = {state["ref"]: state for state in cli("status", "--check", status=1)["budgets"]}
    joined = cli("update", "split", "--refresh")
    parts = cli("diff", "split@1", "split@2")["attribution"]
    close([parts["rules"], sum(parts.values())], joined["mean"] - states["split@1"]["mean"])


EACH_CORRECTED_DESIGN = pytest.mark.parametrize("name", ["eac2", "keck", "padded"])


@EACH_CORRECTED_DESIGN
def test_a_run_on_a_corrected_design_warns(cli, old, name):
    assert f"of {name}@1" in cli("allocate", "--matrix", f"{name}-matrix", "--target", 1e-10)["warnings"][-1]


@EACH_CORRECTED_DESIGN
def test_a_dry_refresh_stores_no_design(cli, old, name):
    before = cli.entries()
    cli("update", f"{name}-budget", "--refresh", "--dry-run")
    assert cli.entries() == before


@EACH_CORRECTED_DESIGN
def test_refresh_makes_a_corrected_design_and_its_matrix_again(db, cli, old, name):
    refreshed = cli("update", f"{name}-budget", "--refresh")
    assert refreshed["changes"] == [{"key": "matrix", "old": f"{name}-matrix@1", "new": f"{name}-matrix@2"}]
    assert cli("status", f"{name}-budget", "--check")["ok"]
    assert cli("verify", f"{name}-budget", "--rebuild")["superseded"] == []
    role = "centres" if name == "eac2" else "pupil"
    assert not np.allclose(stored_arrays(db, f"{name}@1")[role], stored_arrays(db, f"{name}@2")[role])


def test_show_says_that_a_run_is_superseded(cli, old):
    assert "run@3 is superseded" in cli.text("show", "branch").stderr
    cli.text("show", "15")


def test_a_superseded_run_is_not_validated(cli, old):
    cli.refused("validate", "split", saying="no longer computes as it was stored")


def test_a_superseded_runs_workbook_recalculates_and_says_so(db, old, libreoffice):
    files = [export(db, run, f"{run}.xlsx") for run in (3, 15, 16)]
    for recalculated, file in zip(libreoffice(*(edit(file, f"bare-{file}") for file in files)), files, strict=True):
        assert_formulas_agree(recalculated, file)
        assert "is SUPERSEDED" in openpyxl.load_workbook(file, data_only=True)["Summary"]["A2"].value


def test_a_superseded_run_is_exported_with_its_figures(cli, old):
    assert "superseded" in cli("export", 16, "-o", "figures.xlsx")["warnings"][0]
    with zipfile.ZipFile("figures.xlsx") as archive:
        assert any(name.startswith(("xl/charts/", "xl/media/")) for name in archive.namelist())


def test_other_draws_are_excused_only_under_another_numpy(cli, toy_budget, monkeypatch):
    cli("validate", "b", "--draws", 500)
    monkeypatch.setattr(np.random, "default_rng", lambda seed: np.random.Generator(np.random.Philox(seed)))
    assert "sampled mean" in cli("verify", status=1)["problems"][0]["problem"]
    monkeypatch.setitem(software_versions(), "numpy", "99.0")
    assert "NumPy 99.0 gives others" in reasons(cli("verify"))["run@2"]


@prepared
def of_second_rules(url, db):
    shutil.copy(ROOT / "tests/frozen/superseded/0005.sqlite", url)
    budget.upgrade(db)


CORRECTED = {
    "residual": "both images", "series": "both images", "shared": "share its gain", "ramp": "within each frame",
    "two": "keeps back", "rows": "not proven", "case": "not proven", "noisy": "zone that is judged",
    "stored": "left@1 leaves out",
}  # fmt: skip


def test_budgets_of_the_second_rules_are_superseded_only_where_a_correction_touches_them(cli, url, of_second_rules):
    assert cli("verify", "--rebuild")["problems"] == []
    with connect(url) as connection:
        in_view = dict(connection.execute("SELECT budget, verdict FROM run_summary").fetchall())
    for status in cli("status")["budgets"]:
        name = status["ref"].removesuffix("@1")
        assert status["verdict"] == in_view[name] == ("not proven" if name in CORRECTED else "within")
        assert CORRECTED.get(name, "") in " ".join(status["superseded"])


def test_a_refresh_corrects_them_and_leaves_the_old_runs_as_they_were(cli, of_second_rules):
    before = cli("show", "shared")["total"]["estimate"]
    cli("cov", "residual", "left", "--of", "slope", "--loop", "tuned", "--matrix", "m")
    cli.refused("update", "case", "--refresh", saying="Give the case its own")
    cli("update", "case", "--set", "cases.change.a.estimate=1e-12")
    for name in CORRECTED.keys() - {"case"}:
        assert cli("update", name, "--refresh")["created"]
    assert every(not status["superseded"] for status in cli("status")["budgets"])
    assert cli("show", "shared@1")["total"]["estimate"] == before != cli("show", "shared")["total"]["estimate"]
    assert cli("verify")["problems"] == []
