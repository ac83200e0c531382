"""Terms on a matrix, among absolute allocations, sensitivities and root-sum-squares; and compliance by row."""

import math

import numpy as np
import pytest

import budget
from tests.helpers import FLOOR, budget_file, by_name, close, random_psd, save

THERMAL = random_psd(7, 20, 1)
SEGMENTS = {
    "segments": {"allocation": "40 ppt", "combine": "sum"},
    "segments/noise": {"share": 0.5, "estimate": "noise"},
    "segments/inner": {"share": 0.2, "estimate": "thermal", "segments": "1-3"},
    "segments/outer": {"share": 0.2, "estimate": "thermal", "segments": "4-7"},
    "segments/other": {"share": 0.1, "estimate": "1 ppt"},
    "jitter": {"allocation": "20 ppt", "sensitivity": "2 ppt", "power": 2, "per": "mas", "value": 2},
}


def moments(matrix):
    product = matrix @ (144 * np.eye(7) + THERMAL)
    return np.trace(product) + 1e-12, math.sqrt(2 * np.trace(product @ product))


def test_a_summed_branch_keeps_its_statistics_under_a_root_sum_square(cli, toy):
    created = cli("create", "b", budget_file(SEGMENTS, combine="rss"))
    terms = by_name(created)
    mean, std = moments(toy)
    close([terms["segments"]["estimate"], terms["segments"]["std"]], [mean, std])
    close(created["mean"], FLOOR + math.hypot(mean, 8e-12))
    assert (created["std"], created["probability"]) == (None, None)
    draws = np.random.default_rng(0).multivariate_normal(np.zeros(7), 144 * np.eye(7) + THERMAL, 100_000)
    close(terms["segments"]["probability"], np.mean(((draws @ toy) * draws).sum(1) + 1e-12 < 4e-11), 0.01)
    close([row["sigma_pm"] for row in created["tolerances"][:7]], np.sqrt(2e-11 / 7 / np.diag(toy)))
    close(cli("validate", "b", "--draws", 2000)["mean"], FLOOR + mean - 1e-12)
    assert cli("verify")["ok"]


def test_a_root_sum_square_of_plain_numbers_is_a_fixed_contrast(cli, toy):
    plain = {"p": {"combine": "rss"}, "p/a": {"estimate": "3 ppt"}, "p/b": {"estimate": "4 ppt"}}
    created = cli("create", "b", budget_file(SEGMENTS | plain))
    mean, std = moments(toy)
    close([created["mean"], created["std"]], [FLOOR + mean + 8e-12 + 5e-12, std])
    close(created["total"]["estimate"], created["mean"] - FLOOR)


def test_what_a_root_sum_square_cannot_hold_is_refused(cli, toy):
    cli.refused("create", "b", budget_file(SEGMENTS, combine="rss", confidence=0.9), saying="no distribution")
    split = SEGMENTS | {"segments": {"share": 0.5}}
    cli.refused("create", "b", budget_file(split, combine="rss"), saying="'segments/inner' and 'segments/outer'")


def test_contrasts_in_a_root_sum_square_are_warned_about(cli, toy):
    terms = {"a": {"share": 0.5, "estimate": "noise"}, "b": {"share": 0.5, "estimate": "thermal"}}
    (warning,) = cli("create", "b", budget_file(terms, combine="rss"))["warnings"]
    assert "add in the dark hole" in warning


@pytest.mark.parametrize(("allocation", "status"), [(1e-11, 0), (1.7e-11, 0), (5e-11, 1)])
def test_absolute_allocations_are_held_to_the_roots_confidence(cli, db, toy, allocation, status):
    terms = {"a": {"allocation": allocation}, "b": {"share": 0.05}}
    created = cli("create", "b", budget_file(terms, confidence=0.99))
    cli("status", "b", "--check", status=status)
    if not status:
        variances = np.reshape([row["sigma_pm"] ** 2 for row in created["tolerances"]], (2, 7)).sum(0)
        draws = np.random.default_rng(0).normal(size=(400_000, 7)) * np.sqrt(variances)
        close(np.quantile(((draws @ toy) * draws).sum(1), 0.99) + created["total"]["unallocated"], 6e-11, 0.01)


def test_a_term_with_nothing_allocated_has_no_tolerances(cli, toy):
    created = cli("create", "b", budget_file({"a": {"allocation": 0, "estimate": "noise"}}))
    assert (created["tolerances"], cli("status", "b")["over"]) == ([], ["a"])


def test_a_covariance_may_be_named_like_an_amount(cli, db, toy):
    budget.import_covariance(db, "3ppt", save("s.npy", np.full(7, 2.0)), kind="sigmas", unit="pm")
    terms = {"a": {"share": 0.5, "estimate": "3ppt"}, "b": {"share": 0.5, "estimate": "3 ppt"}}
    close([term["estimate"] for term in cli("create", "b", budget_file(terms))["terms"]], [4 * np.trace(toy), 3e-12])


@pytest.mark.both_databases
def test_rows_can_exceed_their_tolerance_within_the_allocation(cli, toy):
    created = cli("create", "b", budget_file({"a": {"share": 1, "estimate": "noise", "muf": 1.5}}))
    exceeding = int((np.sqrt(6e-11 / 7 / np.diag(toy)) < 18).sum())
    assert exceeding > 0 < created["margin"]
    assert by_name(created)["a"]["rows_over"] == created["total"]["rows_over"] == exceeding
    assert len(cli("query", "SELECT label FROM tolerance_history WHERE estimate_pm > sigma_pm")["rows"]) == exceeding
    assert f"exceeds the tolerance in {exceeding} of 7 rows" in cli.text("status", "--check").stdout


def test_a_group_is_shown_by_its_worst_row(cli, toy):
    cli("create", "b", budget_file({"a": {"share": 0.01, "estimate": "thermal", "group": "ring"}}))
    lines = [line.split() for line in cli.text("status").stdout.splitlines()]
    (ring,) = [words for words in lines if words[:3] == ["a", "ring", "1"]]
    close(float(ring[3]), np.sqrt(np.diag(THERMAL)[1:].max()), 1e-3)


@pytest.mark.parametrize(("basis", "axes"), [("mode", "matrix"), ("kl", "covariance")])
def test_the_estimate_of_a_mode_is_its_part_of_the_covariance(cli, toy, basis, axes):
    rows = cli("allocate", "--matrix", "m", "--target", 1e-10, "--cov", "thermal", "--basis", basis)["tolerances"]
    modes = np.linalg.eigh(toy if axes == "matrix" else THERMAL)[1]
    close(sorted(row["estimate_pm"] for row in rows), sorted(np.sqrt(np.diag(modes.T @ THERMAL @ modes))))


@pytest.mark.parametrize(("room", "unproven"), [(1.01, []), (0.99, ["total"])])
def test_a_root_sum_square_of_contrasts_is_not_proven_if_their_sum_is_over(cli, toy, room, unproven):
    terms = {"a": {"estimate": "noise"}, "b": {"estimate": "noise"}}
    cli("create", "b", budget_file(terms, combine="rss", target=FLOOR + room * 2 * 144 * float(np.trace(toy))))
    status = cli("status", "b")
    assert (status["over"], status["unproven"]) == ([], unproven)


def test_the_excess_under_a_confidence_is_that_of_the_quantile(cli, toy):
    total = cli("create", "b", budget_file({"a": {"allocation": 8e-11}}, confidence=0.99))["total"]
    quantile = cli("allocate", "--matrix", "m", "--target", FLOOR + 8e-11)["quantiles"]["0.99"] - FLOOR
    close(1 + total["excess"] / total["allocation"], quantile / 6e-11, 1e-7)
