"""The shared budgets that once passed without meeting their targets."""

import shlex

import numpy as np
import pytest

from tests.helpers import close, save
from tests.support.snapshots import prepared


@prepared
def folder(cli, cases):
    folder = cases / "verdicts"
    for line in (folder / "setup.sh").read_text().splitlines():
        if line.startswith("budget "):
            cli(*(word.replace("$here", str(folder)) for word in shlex.split(line)[1:]))
    return folder


@pytest.fixture
def create(cli, folder):
    return lambda name: cli("create", "b", folder / f"{name}.toml")


@pytest.mark.parametrize(("name", "total"), [("loop-change", 1.37e-11), ("one-loop", 5.88e-12)])
def test_these_are_over(create, name, total):
    result = create(name)
    assert result["verdict"] == "over"
    close(result["total"]["estimate"], total, 2e-3)


def test_one_loop_has_one_gain(create):
    close([loop["gain"] for loop in create("one-loop")["loops"] if loop["at"] == "estimates"], 1.67, 3e-3)


@pytest.mark.parametrize(
    ("name", "saying"),
    [
        ("series-change", "without observations"),
        ("four-rss", "add to more than their root-sum-square"),
        ("bare-matrix", "APPROXIMATE"),
        ("some-rows", "5:piston, 6:piston"),
        ("pointing", "exact propagation gives 9.0"),
    ],
)
def test_these_are_not_proven(cli, create, name, saying):
    assert saying in create(name)["reasons"][0]["text"]
    assert cli("status", "b", "--check", status=1)["verdict"] == "not proven"


def test_a_series_counts_by_its_change(cli, create):
    create("series-change")
    result = cli("update", "b", "--set", "observations.length=0 s", "--set", "observations.apart=10 h")
    assert 5.9e-12 <= result["stability"] <= 6.2e-12


def test_four_changes_meet_their_target_together(cli, create):
    sigmas = np.reshape([row["sigma_pm"] for row in create("four-changes")["tolerances"]], (4, -1))
    cli("cov", "import", "all", save("all.npy", np.linalg.norm(sigmas, axis=0)), "--kind", "sigmas", "--unit", "pm")
    close(cli("evaluate", "--matrix", "m", "--cov", "all", "--metric", "stability")["stability"], 5e-11)


def test_a_case_of_another_metric_must_give_its_own_estimate(cli, folder):
    cli.refused("create", "b", folder / "metric-by-case.toml", saying="Give the case its own")
