"""Matrices measured on the user's own simulator."""

import subprocess
from pathlib import Path

import numpy as np
import pytest

import budget
from tests.helpers import close, close_in_norm, command, random_psd, run_process, save, stored_arrays, write
from tests.support.snapshots import prepared

M = random_psd(5, 1e-8)
BUILD = (
    "matrix",
    "build",
    "m",
    "--method",
    "pairwise",
    "--simulator",
    "bench:contrast",
    "--segments",
    5,
    "--unit",
    "nm",
    "--json",
)


SIMULATOR = """
import os, signal
import numpy as np

def contrast(a):
    with open("calls", "a") as calls:
        calls.write(".")
    if os.path.exists("crash") and os.path.getsize("calls") == 15:
        os.kill(os.getpid(), signal.SIGKILL)
    print("noise that must not reach stdout")
    return float(os.environ.get("FLOOR", 4e-11)) + 1e-11 * a.sum() + a @ np.load("truth.npy") @ a
"""


@prepared
def killed(url):
    """A build that was killed at the simulator's fifteenth call."""
    save("truth.npy", M)
    write("bench.py", SIMULATOR)
    Path("crash").touch()
    assert subprocess.run(command(url, *BUILD), capture_output=True).returncode == -9
    Path("crash").unlink()
    Path("calls").unlink()


def test_a_killed_build_resumes_with_what_was_missing(db, url, killed):
    assert run_process(url, *BUILD).stdout.startswith("{")
    assert len(Path("calls").read_text()) == 2 + (21 - 14)  # the check, and what was missing
    close_in_norm(stored_arrays(db, "m")["matrix"], M)
    close(stored_arrays(db, "m")["linear"], 1e-11)
    assert not list(Path().glob("*.checkpoint"))


def test_a_changed_simulator_is_not_resumed_and_the_checkpoint_is_kept(url, killed, monkeypatch):
    with monkeypatch.context() as altered:
        altered.setenv("FLOOR", "5e-11")
        assert "no longer gives the contrasts" in run_process(url, *BUILD).stderr
    Path("calls").unlink()
    run_process(url, *BUILD, check=True)
    assert len(Path("calls").read_text()) == 2 + (21 - 14)  # the check, and what was missing


@pytest.mark.parametrize(
    ("function", "saying"), [(lambda a: 1 / 0, "ZeroDivisionError"), (lambda a: np.nan, "not a contrast")]
)
def test_a_simulators_failure_is_reported_plainly(db, function, saying):
    with pytest.raises(budget.BudgetError, match=saying):
        budget.simulate_matrix(db, "m", function, unit="nm", segments=2)


def test_a_simulator_that_cannot_be_loaded_is_refused(cli):
    cli.refused(
        "matrix", "build", "m", "--simulator", "absent:f", "--segments", 2, "--unit", "nm", saying="cannot be loaded"
    )
