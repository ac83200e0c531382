"""Weights, groups, pins and bounds on an allocation."""

import numpy as np
import pytest

from tests.helpers import close, sigmas, write

GOAL = ("allocate", "--matrix", "m", "--target", "1e-10")


@pytest.fixture
def diagonal(toy):
    return np.diag(toy)


def test_weights_set_each_rows_share(cli, toy):
    weighted = cli(*GOAL, "--weight", "3=4", "--weight", "ring:1=2")
    close([row["contrast"] for row in weighted["tolerances"]], 6e-11 * np.array([1, 2, 4, 2, 2, 2, 2]) / 15)


def test_weights_from_a_file_equal_those_typed(cli, toy):
    weighted = cli(*GOAL, "--weight", "3=4", "--weight", "ring:1=2")
    close(
        sigmas(cli(*GOAL, "--weights", write("w.csv", "segment,weight\n3,4\n1,1\n2,2\n4,2\n5,2\n6,2\n7,2"))),
        sigmas(weighted),
    )


def test_a_ring_shares_one_tolerance(cli, diagonal):
    close(sigmas(cli(*GOAL, "--group", "ring"))[1:], np.sqrt(6e-11 * 6 / 7 / diagonal[1:].sum()))


def test_a_group_from_a_file_shares_one_tolerance(cli, diagonal):
    table = write("groups.csv", "group,segment\nfar,7\nFar,2\nnear,1\nnear,3")
    close(sigmas(cli(*GOAL, "--group", table))[[1, 6]], np.sqrt(6e-11 * 2 / 7 / diagonal[[1, 6]].sum()))


def test_a_pinned_row_leaves_the_rest_to_the_others(cli, diagonal):
    pinned = sigmas(cli(*GOAL, "--pin", "1=2.5pm", "--surface"))
    close(pinned, np.r_[5, np.sqrt((6e-11 - 25 * diagonal[0]) / (6 * diagonal[1:]))])


def test_bounds_hold_and_the_target_is_still_met(cli, toy):
    bounded = cli(*GOAL, "--min", "17pm", "--max", "0.03nm")
    close([sigmas(bounded).min(), sigmas(bounded).max(), bounded["mean"]], [17, 30, 1e-10])


def test_rows_that_no_bound_holds_share_equally(cli, toy):
    bounded = cli(*GOAL, "--min", "17pm", "--max", "0.03nm")
    free = [row["contrast"] for row in bounded["tolerances"] if row["held_by"] is None]
    close(free, free[0])


def test_a_maximum_that_leaves_contrast_unused_warns(cli, toy):
    assert "left unused" in cli(*GOAL, "--max", "1pm")["warnings"][0]


def test_a_minimum_that_overspends_is_refused_with_the_excess(cli, diagonal):
    cli.refused(*GOAL, "--min", "100pm", saying=f"over by {1e4 * diagonal.sum() - 6e-11:.4g}")


def test_a_minimum_above_the_maximum_is_refused(cli, toy):
    cli.refused(*GOAL, "--min", "9pm", "--max", "8pm", saying="1 pm above its maximum")


def test_a_pin_on_no_row_is_refused(cli, toy):
    cli.refused(*GOAL, "--pin", "9=1pm", saying="picks no row")


def test_a_bound_without_a_unit_is_refused(cli, toy):
    cli.refused(*GOAL, "--min", "5", saying="has no unit")
