"""A budget is stale until it is refreshed."""

import numpy as np
import pytest

from tests.helpers import budget_file, by_name, close, save, small_design
from tests.support.snapshots import prepared


@pytest.mark.both_databases
def test_a_new_budget_is_current(cli, toy_budget):
    assert cli("status", "--check")["ok"]


@prepared
def newer_noise(cli, toy_budget):
    cli("cov", "import", "noise", save("noise.npy", np.full(7, 6.0)), "--kind", "sigmas", "--unit", "pm")


@pytest.mark.both_databases
def test_a_newer_covariance_makes_a_budget_stale(cli, newer_noise):
    assert [(s["ref"], s["newest"]) for s in cli("status", "b", "--check", status=1)["stale"]] == [
        ("noise@1", "noise@2")
    ]
    assert "Stale: covariance noise@1" in cli.text("status").stdout


@pytest.mark.both_databases
def test_only_a_refresh_takes_the_newer_covariance(cli, newer_noise):
    kept = by_name(cli("update", "b", "--set", "reserve=0"))["cophasing"]["estimate"]
    refreshed = cli("update", "b", "--refresh")
    close(by_name(refreshed)["cophasing"]["estimate"], kept / 4)
    assert refreshed["changes"] == [{"key": "cophasing.estimate", "old": "noise@1", "new": "noise@2"}]
    assert cli("status", "--check")["ok"]


@prepared
def newer_design(cli):
    cli("design", "add", "d", small_design())
    cli("matrix", "build", "m", "--design", "d")
    cli("cov", "model", "noise", "--matrix", "m", "--model", "independent", "--sigma", "1pm")
    cli(
        "create",
        "b",
        budget_file({"a": {"share": 1, "basis": "none", "estimate": "noise"}}, target=1e-3),
    )
    cli("design", "add", "d", small_design(dark_hole="angles = [0, 90]"))


def test_a_newer_design_makes_a_budget_stale(cli, newer_design):
    assert "Make 'm' again" in cli("status", "b", "--check", status=1)["stale"][0]["cure"]


def test_a_rebuilt_matrix_and_a_refresh_cure_a_newer_design(cli, newer_design):
    cli("matrix", "build", "m", "--design", "d")
    cli("update", "b", "--refresh")
    assert cli("status", "--check")["ok"]  # the covariance took only the geometry, which is as it was
