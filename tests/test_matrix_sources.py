"""Matrices from files, pair contrasts, fields and simulators."""

import subprocess
from pathlib import Path

import numpy as np
import pytest
from astropy.io import fits

import budget
from tests.helpers import (
    FLOOR,
    close,
    close_in_norm,
    command,
    random_psd,
    run_process,
    save,
    small_design,
    stored_arrays,
    write,
)  # fmt: skip

M = random_psd(5, 1e-8)
IMPORT = ("matrix", "import", "m")
KNOWN = ("--unit", "nm", "--floor", FLOOR)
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


def changed(row, column, value):
    matrix = M.copy()
    matrix[row, column] = value
    return matrix


@pytest.mark.both_databases
def test_bad_matrices_are_refused(cli):
    cli.refused(*IMPORT, save("a.npy", changed(1, 2, np.nan)), *KNOWN, saying="Row 2, column 3 is NaN")
    cli.refused(*IMPORT, save("a.npy", changed(1, 2, 1e-8)), *KNOWN, saying="not symmetric: row 2, column 3")
    cli.refused(*IMPORT, save("a.npy", M[:4]), *KNOWN, saying="must be square, but it is 4 × 5")
    cli.refused(*IMPORT, save("a.npy", M), "--floor", FLOOR, saying="a unit is never guessed")
    cli.refused(*IMPORT, "a.npy", "--unit", "furlong", "--floor", FLOOR, saying="not a length unit")
    cli.refused(*IMPORT, "a.npy", "--unit", "waves", "--floor", FLOOR, saying="needs a wavelength")
    cli.refused(*IMPORT, "a.npy", "--unit", "nm", saying="--floor")
    cli.refused(*IMPORT, "a.npy", "--unit", "nm", "--floor", "nan", saying="not a finite number")
    cli.refused(*IMPORT, "a.npz", *KNOWN, saying="Did you mean 'a.npy'?")
    cli("design", "add", "d", small_design())
    cli.refused(*IMPORT, "a.npy", *KNOWN, "--design", "d", saying="describe 5 segments")
    cli(*IMPORT, "a.npy", *KNOWN)
    cli.refused("allocate", "--matrix", "m", "--target", FLOOR, saying="at or under the coronagraph's floor")
    cli.refused("allocate", "--matrix", "mm", "--target", 1e-10, saying="Did you mean 'm'?")
    cli.refused("allocate", "--matrix", "d", "--target", 1e-10, saying="is a design, not a matrix")


@pytest.mark.parametrize("form", ["float32", "%.5e", "%.6f", "upper", "lower"])
def test_rounded_singular_and_triangular_matrices_are_accepted(db, form):
    matrix = random_psd(40, 0.3, rank=3)
    noisy = matrix * (1 + 1e-7 * np.random.default_rng(0).normal(size=matrix.shape))
    if "%" in form:
        np.savetxt("c.dat", noisy, form)
    else:
        with open("c.dat", "wb") as file:
            np.save(file, {"float32": noisy.astype("f4"), "upper": np.triu(matrix), "lower": np.tril(matrix)}[form])
    version = budget.import_covariance(db, "c", "c.dat", unit="pm")
    close_in_norm(stored_arrays(db, "c")["covariance"], matrix, 1e-5)
    assert any(form in note for note in version.details["notes"]) == (form in ("upper", "lower"))


def test_an_implausible_unit_warns(cli):
    assert not cli(*IMPORT, save("a.npy", M), *KNOWN)["warnings"]
    assert "implausible" in cli(*IMPORT, "a.npy", "--unit", "pm", "--floor", FLOOR)["warnings"][0]
    assert (
        "implausible"
        in cli("cov", "import", "c", save("s.npy", np.ones(5)), "--kind", "sigmas", "--unit", "m")["warnings"][0]
    )


def test_exports_import_again(db, cli):
    cli("design", "add", "d", small_design(dark_hole="angles = [0, 100]"))
    built = budget.build_matrix(db, "m", design="d", modes="tilt,piston")
    cli("matrix", "export", "m", "m.fits")
    again = budget.import_matrix(db, "again", "m.fits")
    assert again.arrays == built.arrays
    assert "linear" in again.arrays
    assert again.content == built.content | {"method": "imported"}
    cli.refused("matrix", "export", "m", "m.fits", saying="--force")
    cli.refused("matrix", "import", "x", "m.fits", "--unit", "pm", saying="states the unit 'nm'")
    assert "linear term" in cli("matrix", "export", "m", "m.csv")["warnings"][0]
    assert np.array_equal(np.loadtxt("m.csv", delimiter=","), fits.getdata("m.fits"))


def test_result_folder_of_the_pastis_package(db, cli):
    Path("2021-01-01_luvoir/matrix_numerical").mkdir(parents=True)
    fits.writeto("2021-01-01_luvoir/matrix_numerical/pastis_matrix.fits", M)
    cli(*IMPORT, "2021-01-01_luvoir", "--floor", FLOOR)
    close(stored_arrays(db, "m")["matrix"], M)
    write("2021-01-01_luvoir/coronagraph_floor.txt", "Coronagraph floor: 4.5e-11")
    assert cli(*IMPORT, "2021-01-01_luvoir")["floor"] == 4.5e-11


@pytest.mark.parametrize("keep", [np.triu, np.tril, np.asarray])
@pytest.mark.parametrize("drifting", [False, True])
def test_pair_contrasts(db, cli, keep, drifting):
    pokes = 0.5 * np.maximum(np.eye(5)[:, None], np.eye(5))
    floors = FLOOR * (1 + drifting * np.random.default_rng(0).random((5, 5)))
    contrasts = keep(floors + np.einsum("ijk,kl,ijl->ij", pokes, M, pokes))
    floor = ("--floors", save("floors.npy", keep(floors))) if drifting else ("--floor", FLOOR)
    stored = cli(*IMPORT, save("pairs.npy", contrasts), "--pair-contrasts", "--amplitude", "250pm", "--surface", *floor)
    close_in_norm(stored_arrays(db, "m")["matrix"], M)
    close(stored["floor"], floors[contrasts > 0].mean())


@pytest.mark.parametrize("split", [False, True])
def test_fields(db, cli, split):
    rng = np.random.default_rng(0)
    rest, *per_nm = (rng.normal(size=(5, 9, 8)) + 1j * rng.normal(size=(5, 9, 8))) * 1e-4
    hole, flags = rng.random((9, 8)) > 0.4, ["--fields", "--peak", 3]
    if split:
        whole = rest + 0.01 * np.array(per_nm)
        flags += [save("g.npy", whole.real), "--imag", save("gi.npy", whole.imag), "--amplitude", "10pm"]
        flags += ["--unaberrated", save("e.npy", rest.real), "--unaberrated-imag", save("ei.npy", rest.imag)]
    else:
        flags += [save("g.npy", per_nm), "--unit", "nm", "--unaberrated", save("e.npy", rest)]
    cli(*IMPORT, *flags, "--dark-hole", save("hole.npy", hole))
    a = rng.normal(size=4)
    run = cli("evaluate", "--matrix", "m", "--aberration", save("a.npy", a), "--unit", "nm")
    close(run["mean"], np.mean(np.abs(rest + np.tensordot(a, per_nm, 1))[hole] ** 2) / 3)


def test_pairwise_agrees_with_fields_for_several_modes_and_a_linear_term(db):
    save("phase.npy", np.random.default_rng(0).normal(size=(96, 96)) * 20)
    static = '[static]\nphase = "phase.npy"\nphase_unit = "pm"'
    budget.add_design(db, "d", small_design(coronagraph='type = "ideal"', light=static))
    for method in ("field", "pairwise"):
        budget.build_matrix(db, method, design="d", modes="piston,tip", method=method)
    for role in ("matrix", "linear"):
        close_in_norm(stored_arrays(db, "pairwise")[role], stored_arrays(db, "field")[role], 2e-3)


def test_simulator_resumes_after_a_kill(db, url, monkeypatch):
    save("truth.npy", M)
    write("bench.py", SIMULATOR)
    words = (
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
    Path("crash").touch()
    assert subprocess.run(command(url, *words), capture_output=True).returncode == -9
    Path("crash").unlink()
    with monkeypatch.context() as altered:
        altered.setenv("FLOOR", "5e-11")
        assert "no longer gives the contrasts" in run_process(url, *words).stderr
    Path("calls").unlink()
    assert run_process(url, *words).stdout.startswith("{")
    assert len(Path("calls").read_text()) == 2 + (21 - 14)  # the check, and what was missing
    close_in_norm(stored_arrays(db, "m")["matrix"], M)
    close(stored_arrays(db, "m")["linear"], 1e-11)
    assert not list(Path().glob("*.checkpoint"))


def test_simulator_failures_are_plain(db, cli):
    for function, saying in ((lambda a: 1 / 0, "ZeroDivisionError"), (lambda a: np.nan, "not a contrast")):
        with pytest.raises(budget.BudgetError, match=saying):
            budget.simulate_matrix(db, "m", function, unit="nm", segments=2)
    cli.refused(
        "matrix", "build", "m", "--simulator", "absent:f", "--segments", 2, "--unit", "nm", saying="cannot be loaded"
    )
