"""`diff`, and the causes of a change."""

import numpy as np
import pytest

from tests.helpers import close, small_design
from tests.support.history import second_matrix
from tests.support.snapshots import prepared

GOAL = ("--matrix", "m", "--target", "1e-10")
pytestmark = pytest.mark.both_databases


@prepared
def old(cli, toy_budget):
    """The evaluation of `noise` on the first matrix, which run 3 allocates."""
    old = cli("evaluate", *GOAL, "--cov", "noise")
    cli("allocate", *GOAL)
    return old


@prepared
def matrix(cli, old, toy):
    return second_matrix(cli, toy)


def test_a_change_of_optics_is_split_between_floor_and_matrix(cli, matrix, toy, old):
    only_optics = cli("evaluate", *GOAL, "--cov", "noise")
    parts = cli("diff", old["run"], only_optics["run"])["attribution"]
    close([parts["floor"], parts["matrix"], parts["covariance"]], [1e-11, 144 * 3 * toy[2, 2], 0])


def test_a_change_of_both_inputs_is_split_in_parts_that_add_up(cli, toy, matrix, old):
    thermal = np.load("thermal.npy")
    both = cli("evaluate", *GOAL, "--cov", "thermal")
    found = cli("diff", old["run"], both["run"])
    close(sum(found["attribution"].values()), both["mean"] - old["mean"])
    close(found["attribution"]["covariance"], np.trace((toy + matrix) / 2 @ (thermal - 144 * np.eye(7))))
    assert [each["key"] for each in found["inputs"]] == ["matrix", "covariance"]


def test_the_tolerance_that_moved_most_comes_first(cli, matrix):
    assert cli("diff", 3, cli("allocate", *GOAL)["run"])["moved"][0]["label"] == "3:piston"


def test_two_matrices_show_the_row_that_moved(cli, matrix):
    close(cli("diff", "m@1", "m@2")["moved"][0]["change"], 3)


def test_two_covariances_show_their_relative_change(cli, toy):
    assert cli("diff", "noise", "thermal")["arrays"][0]["relative_change"] > 0.5


def test_two_designs_show_the_parameter_that_changed(cli):
    cli("design", "add", "d", small_design())
    cli("design", "add", "d", small_design(dark_hole="angles = [0, 90]"))
    assert cli("diff", "d@1", "d")["parameters"] == [{"key": "dark_hole.angles", "old": None, "new": [0, 90]}]


def test_a_budgets_change_is_split_in_parts_that_add_up(cli, matrix, toy_budget):
    updated = cli("update", "b", "--refresh", "--set", "jitter.estimate=5e-12")
    close(sum(cli("diff", "b@1", "b@2")["attribution"].values()), updated["mean"] - toy_budget.outcome.mean)
    assert "by cause" in cli.text("diff", "b@1", "b").stdout


def test_a_version_is_identical_to_itself(cli, toy_budget):
    assert cli("diff", "b", "b")["identical"]


def test_things_of_two_kinds_are_not_compared(cli, toy):
    cli.refused("diff", "m", "noise", saying="two of one kind")
