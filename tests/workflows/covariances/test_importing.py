"""Covariances from analysts' series, mode shapes and rigid-body motions."""

import numpy as np
import pandas as pd
import pytest

import budget
from budget.optics.modes import LocalModes
from tests.helpers import close, close_in_norm, random_psd, save, stored_arrays, write
from tests.support.snapshots import prepared

IMPORT = ("cov", "import", "c")
SERIES = np.random.default_rng(0).normal(size=(30, 7)) * 5 + 3
SHAPES = SERIES[:2].T
EACH_CLOCK = pytest.mark.parametrize("clock", ["named", "dates", "bare", "none"])
RIGID_BODY = ("--kind", "series", "--rigid-body", "ry,z,rx", "--unit", "nm", "--design", "d")


@prepared
def times(clock):
    """Writes the series to `s.csv`."""
    frame = pd.DataFrame(SERIES, columns=[f"S{k}" for k in range(1, 8)])
    times = np.cumsum(1 + np.arange(30) % 3) if clock in ("named", "dates") else np.arange(30)
    if clock != "none":
        frame.insert(0, "Time (s)", pd.to_datetime(times, unit="s") if clock == "dates" else 0.5 * times + 7)
    frame.to_csv("s.csv", index=False, header=clock != "bare")
    return times


@EACH_CLOCK
def test_a_series_keeps_its_mean(db, cli, times):
    cli(*IMPORT, "s.csv", "--kind", "series", "--unit", "pm")
    close(stored_arrays(db, "c")["covariance"], np.cov(SERIES.T))
    close(stored_arrays(db, "c")["mean"], SERIES.mean(axis=0))


@EACH_CLOCK
def test_a_detrended_series_loses_its_mean_and_its_slope(db, cli, times):
    cli(*IMPORT, "s.csv", "--kind", "series", "--unit", "pm", "--detrend")
    residuals = SERIES - np.vander(times, 2) @ np.polyfit(times, SERIES, 1)
    assert "mean" not in stored_arrays(db, "c")
    close(stored_arrays(db, "c")["covariance"], residuals.T @ residuals / 28, 1e-8)


def test_mode_shapes_take_their_variances_from_any_source(db, cli):
    shapes = SHAPES
    variances = np.array([4.0, 0.25])
    np.savez("both.npz", shapes=shapes, variances=variances)
    table = "segment,bend,twist\nvariance (pm²),4,0.25\n" + "\n".join(
        f"{k},{a},{b}" for k, (a, b) in enumerate(shapes, 1)
    )
    for words in (
        (save("s.npy", shapes), "--variances", "4,0.25"),
        (save("t.npy", shapes.T), "--variances", write("v.csv", "mode,variance\n1,4\n2,0.25")),
        ("both.npz[shapes]", "--variances", "both.npz[variances]"),
        ("s.npy", "--variances", write("sd.csv", "sigma\n2\n0.5")),
        (write("table.csv", table),),
    ):
        cli(*IMPORT, *words, "--kind", "modes", "--unit", "pm")
        close(stored_arrays(db, "c")["covariance"], shapes * variances @ shapes.T)


def test_mode_shapes_without_variances_are_refused(cli):
    cli.refused(*IMPORT, save("s.npy", SHAPES), "--kind", "modes", "--unit", "pm", saying="--variances")


def test_rigid_body_rotations_need_their_unit(cli, design):
    cli.refused(*IMPORT, save("still.npy", np.ones((3, 57))), *RIGID_BODY, saying="--angle-unit")


def test_rigid_body_motions_give_the_wavefront_of_the_moved_mirror(db, cli, design):
    motions = np.random.default_rng(0).normal(size=(3, 19))
    ry, z, rx = motions
    file = save("still.npy", np.tile(motions.T.ravel(), (3, 1)))
    cli(*IMPORT, file, *RIGID_BODY, "--angle-unit", "nrad")
    owner = design.arrays["segments"] - 1
    (x, y) = np.meshgrid(design.axis, design.axis)
    centre = design.arrays["centres"][owner]
    surface_nm = (z[owner] + rx[owner] * (y - centre[..., 1]) - ry[owner] * (x - centre[..., 0])) * (owner >= 0)
    close_in_norm(
        LocalModes(design, ["piston", "tip", "tilt"]).wavefront(stored_arrays(db, "c")["mean"]), 2000 * surface_nm
    )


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
    assert (
        "implausible"
        in cli("cov", "import", "c", save("s.npy", np.ones(5)), "--kind", "sigmas", "--unit", "m")["warnings"][0]
    )
