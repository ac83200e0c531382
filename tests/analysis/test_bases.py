"""Tolerances in each basis, against closed forms."""

import numpy as np
import pytest

from tests.helpers import FLOOR, close, save, sigmas
from tests.support.snapshots import prepared

GOAL = ("allocate", "--matrix", "m", "--target", "1e-10")


@pytest.mark.both_databases
def test_segment_tolerances_share_the_contrast_equally(cli, toy):
    run = cli(*GOAL)
    close(sigmas(run), np.sqrt(6e-11 / (7 * np.diag(toy))))
    assert [row["label"] for row in run["tolerances"]] == [f"{k}:piston" for k in range(1, 8)]


@pytest.mark.both_databases
def test_saved_tolerances_evaluate_to_the_same_variance(cli, toy):
    run = cli(*GOAL, "--save-as", "saved")
    close(cli("evaluate", "--matrix", "m", "--cov", "saved")["variance"], run["variance"])


@pytest.mark.both_databases
def test_segment_tolerances_are_projected_on_the_eigenmodes(cli, toy):
    run = cli(*GOAL)
    modes = np.linalg.eigh(toy)[1]
    close([mode["sigma_pm"] for mode in run["eigenmodes"]], np.sqrt(sigmas(run) ** 2 @ modes**2)[::-1])
    close(run["eigenmodes"][-1]["cumulative"], 1e-10)


@pytest.mark.both_databases
def test_mode_tolerances_follow_the_eigenvalues(cli, toy):
    values = np.linalg.eigvalsh(toy)
    close(sigmas(cli(*GOAL, "--basis", "mode")), np.sqrt(6e-11 / (7 * values[::-1])))


@pytest.mark.both_databases
def test_the_uniform_tolerance_follows_the_trace(cli, toy):
    close(sigmas(cli(*GOAL, "--basis", "uniform")), np.sqrt(6e-11 / np.trace(toy)))


@pytest.mark.both_databases
def test_kl_tolerances_follow_the_covariances_own_shapes(cli, toy):
    shapes = np.linalg.eigh(np.load("thermal.npy"))[1]
    close(
        sigmas(cli(*GOAL, "--basis", "kl", "--cov", "thermal")),
        np.sort(np.sqrt(6e-11 / (7 * np.diag(shapes.T @ toy @ shapes)))),
    )


def test_equal_variances_leave_no_freedom_to_the_eigensolver(cli, toy):
    close(sigmas(cli(*GOAL, "--basis", "kl", "--cov", "noise")), sigmas(cli(*GOAL, "--basis", "mode")))


@prepared
def blind_matrix(cli):
    cli("matrix", "import", "m", save("m.npy", np.diag([1e-8, 0, 4e-8, 1e-21])), "--unit", "nm", "--floor", FLOOR)


@pytest.mark.parametrize(("basis", "blind"), [("segment", [1, 3]), ("mode", [2, 3]), ("uniform", [1, 3])])
def test_blind_rows_are_unconstrained(cli, blind_matrix, basis, blind):
    run = cli(*GOAL, "--basis", basis)
    assert [row for row, each in enumerate(run["tolerances"]) if each["sigma_pm"] is None] == blind
    close(run["mean"], 1e-10)


def test_large_tolerances_warn(cli, blind_matrix):
    assert any("small-aberration" in each for each in cli("allocate", "--matrix", "m", "--target", "1e-5")["warnings"])
