"""`verify` finds damage, and nothing else."""

import numpy as np
import pytest

import budget
from tests.helpers import connect, small_design, tamper
from tests.support.snapshots import prepared

GOAL = ("--matrix", "m", "--target", "1e-10")
pytestmark = pytest.mark.both_databases


def test_an_intact_history_is_counted_and_passes(cli, toy_budget):
    assert cli("verify") == {
        "checked": {"arrays": 6, "versions": 4, "runs": 1},
        "problems": [],
        "superseded": [],
        "ok": True,
    }


@prepared
def altered_byte(url, toy_budget):
    """Flips one bit of the covariance `thermal`."""
    sha256 = budget.show(budget.Database(url), "thermal").thing.arrays["covariance"]
    with connect(url) as connection:
        data = bytearray(connection.execute(f"SELECT data FROM array_chunks WHERE sha256 = '{sha256}'").fetchone()[0])
    data[0] ^= 1
    tamper(url, "UPDATE array_chunks SET data = ? WHERE sha256 = ?", (bytes(data), sha256))


def test_one_altered_byte_is_found_with_the_run_that_used_it(cli, altered_byte):
    assert [each["ref"] for each in cli("verify", status=1)["problems"]] == ["thermal@1 (covariance)", "run@1"]


def test_an_altered_byte_does_not_condemn_other_things(cli, altered_byte):
    assert cli("verify", "noise")["ok"]


def test_an_altered_array_is_never_computed_with(cli, altered_byte):
    cli.refused("evaluate", "--matrix", "m", "--cov", "thermal", saying="no longer matches its hash")


@pytest.mark.parametrize(
    ("statement", "saying"),
    [
        ("UPDATE runs SET mean = mean * 1.000001", "Its mean is"),
        ("UPDATE runs SET tightest_pm = 1", "no longer match their hash"),
        ("UPDATE tolerances SET sigma_pm = sigma_pm * 1.001 WHERE position = 2", "tolerance cophasing 2:piston"),
        ("DELETE FROM terms WHERE name = 'jitter'", "jitter allocation"),
        ("UPDATE versions SET floor = 0 WHERE name = 'm'", "no longer matches its hash"),
        ("DELETE FROM runs", "some were deleted"),
    ],
)
def test_verify_catches_altered_results(cli, url, toy_budget, statement, saying):
    tamper(url, statement)
    assert saying in cli.text("verify", status=1).stdout


@prepared
def degenerate_runs(cli):
    cli("design", "add", "d", small_design(coronagraph='type = "ideal"'))  # six-fold symmetric, so degenerate
    cli("matrix", "build", "m", "--design", "d")
    cli("cov", "model", "c", "--matrix", "m", "--model", "exponential", "--sigma", "5pm", "--length", "2m")
    for basis in ("mode", "kl", "scale"):
        cli(
            "validate",
            cli("allocate", *GOAL, "--basis", basis, "--cov", "c", "--confidence", 0.9)["run"],
            "--draws",
            500,
        )


def test_another_eigensolver_is_no_damage(cli, degenerate_runs, monkeypatch):
    eigh = np.linalg.eigh

    def other_eigh(matrix):
        turn = np.linalg.qr(np.random.default_rng(1).normal(size=matrix.shape))[0]
        values, vectors = eigh(turn.T @ matrix @ turn)
        return values, turn @ vectors

    monkeypatch.setattr(np.linalg, "eigh", other_eigh)
    assert cli("verify", "--rebuild")["problems"] == []


def test_a_rebuild_finds_optics_that_have_changed(cli, degenerate_runs, monkeypatch):
    monkeypatch.setattr("budget.optics.design.Design.wavenumber", lambda self, colour: 1.2567e-5)
    assert "Rebuilt, its matrix differs" in cli.text("verify", "m", "--rebuild", status=1).stdout
