"""Covariances from analysts' files and from geometry, and how their rows meet a matrix's."""

import numpy as np
import pandas as pd
import pytest

import budget
from budget.optics.modes import LocalModes
from budget.workflows.loading import fetch_design
from tests.helpers import FLOOR, close, close_in_norm, random_psd, save, small_design, stored_arrays, write

IMPORT = ("cov", "import", "c")
RNG = np.random.default_rng(0)
SERIES = RNG.normal(size=(30, 7)) * 5 + 3


def evaluated(cli, matrix="m"):
    return cli("evaluate", "--matrix", matrix, "--cov", "c")["estimate"]


@pytest.fixture
def design(db):
    budget.add_design(db, "d", small_design())
    budget.build_matrix(db, "ptt", design="d", modes="piston,tip,tilt")
    return fetch_design(db, "d")[1]


@pytest.mark.parametrize("clock", ["named", "dates", "bare", "none"])
def test_series_keeps_its_mean_unless_detrended(db, cli, clock):
    frame = pd.DataFrame(SERIES, columns=[f"S{k}" for k in range(1, 8)])
    times = np.cumsum(1 + np.arange(30) % 3) if clock in ("named", "dates") else np.arange(30)
    if clock != "none":
        frame.insert(0, "Time (s)", pd.to_datetime(times, unit="s") if clock == "dates" else 0.5 * times + 7)
    frame.to_csv("s.csv", index=False, header=clock != "bare")
    cli(*IMPORT, "s.csv", "--kind", "series", "--unit", "pm")
    close(stored_arrays(db, "c")["covariance"], np.cov(SERIES.T))
    close(stored_arrays(db, "c")["mean"], SERIES.mean(axis=0))
    cli(*IMPORT, "s.csv", "--kind", "series", "--unit", "pm", "--detrend")
    residuals = SERIES - np.vander(times, 2) @ np.polyfit(times, SERIES, 1)
    assert list(stored_arrays(db, "c")) == ["covariance"]
    close(stored_arrays(db, "c")["covariance"], residuals.T @ residuals / 28, 1e-8)


def test_mode_shapes_with_variances(db, cli):
    shapes, variances = SERIES[:2].T, np.array([4.0, 0.25])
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
    cli.refused(*IMPORT, "s.npy", "--kind", "modes", "--unit", "pm", saying="--variances")


def test_shuffled_tables_are_matched_by_label(cli, toy):
    covariance, rows, columns = random_psd(7, 30), RNG.permutation(7), RNG.permutation(7)
    for names in (range(7), range(1, 8), [f"seg{k}" for k in range(1, 8)], [f"{k}:piston" for k in range(1, 8)]):
        for across in (rows, columns, np.arange(7)):
            pd.DataFrame(covariance, list(names), list(names)).iloc[rows, across].to_csv("c.csv")
            cli(*IMPORT, "c.csv", "--unit", "pm")
            close(evaluated(cli), np.trace(toy @ covariance))
    pd.DataFrame({"note": "x", "Segment": rows + 1, "sigma_nm": (rows + 1) / 1000}).to_csv("s.csv")
    cli(*IMPORT, "s.csv", "--kind", "sigmas")
    close(evaluated(cli), np.diag(toy) @ np.arange(1, 8) ** 2)


def test_rows_that_do_not_match_are_refused(cli, toy):
    evaluate, sigmas = ("evaluate", "--matrix", "m", "--cov", "c"), ("--kind", "sigmas", "--unit", "pm")
    cli(*IMPORT, save("s.npy", np.ones(6)), *sigmas)
    cli.refused(*evaluate, saying="has 6 rows and the matrix has 7")
    cli(*IMPORT, write("s.csv", "segment,sigma\n2,5\n3,4"), *sigmas)
    cli.refused(*evaluate, saying="leaves out segments")
    cli(*IMPORT, "s.csv", *sigmas, "--partial")
    close(evaluated(cli), 25 * toy[1, 1] + 16 * toy[2, 2])
    cli(*IMPORT, save("s.npy", np.ones(14)), *sigmas, "--modes", "piston,tip")
    cli.refused(*evaluate, saying="rows that the matrix lacks: 1:tip")
    cli.refused(*IMPORT, write("s.csv", "segment,sigma\n0,5\n1,4"), *sigmas, saying="count from 1")
    cli.refused(*IMPORT, write("s.csv", "segment,sigma\n1,5\n1,4"), *sigmas, saying="more than once")
    cli.refused(*IMPORT, write("s.csv", "5\n-4"), *sigmas, saying="negative")
    cli("matrix", "import", "bare", save("bare.npy", random_psd(21, 1e-8)), "--unit", "nm", "--floor", FLOOR)
    cli(*IMPORT, save("s.npy", np.ones(7)), *sigmas, "--modes", "piston")
    cli.refused("evaluate", "--matrix", "bare", "--cov", "c", saying="the matrix has no row labels")


def test_an_unlabelled_covariance_is_not_guessed_onto_a_shuffled_matrix(cli, toy):
    names = [f"S{k}" for k in range(1, 8)]
    pd.DataFrame(toy, names, names).iloc[::-1, ::-1].to_csv("m.csv")
    cli("matrix", "import", "m", "m.csv", "--unit", "pm", "--floor", FLOOR)
    cli.refused("evaluate", "--matrix", "m", "--cov", "thermal", saying="the order is in doubt")
    cli(*IMPORT, "thermal.npy", "--unit", "pm", "--modes", "piston")
    close(evaluated(cli), np.trace(toy @ np.load("thermal.npy")))


def test_some_modes_on_a_larger_matrix(db, cli, design):
    diagonal = np.diag(stored_arrays(db, "ptt")["matrix"]) * 1e-6
    cli(
        *IMPORT,
        write("s.csv", "segment,sigma\n" + "\n".join(f"{k},2" for k in range(1, 20))),
        "--kind",
        "sigmas",
        "--unit",
        "pm",
    )
    close(evaluated(cli, "ptt"), 4 * diagonal[::3].sum())
    cli(
        *IMPORT,
        write("s.csv", "segment,Tilt,piston\n" + "\n".join(f"{k},3,2" for k in range(1, 20))),
        "--kind",
        "sigmas",
        "--unit",
        "pm",
    )
    close(evaluated(cli, "ptt"), 4 * diagonal[::3].sum() + 9 * diagonal[2::3].sum())


def test_rigid_body_motions_give_the_wavefront_of_the_moved_mirror(db, cli, design):
    ry, z, rx = motions = RNG.normal(size=(3, 19))
    file = save("still.npy", np.tile(motions.T.ravel(), (3, 1)))
    flags = ("--kind", "series", "--rigid-body", "ry,z,rx", "--unit", "nm", "--design", "d")
    cli.refused(*IMPORT, file, *flags, saying="--angle-unit")
    cli(*IMPORT, file, *flags, "--angle-unit", "nrad")
    owner, (x, y) = design.arrays["segments"] - 1, np.meshgrid(design.axis, design.axis)
    centre = design.arrays["centres"][owner]
    surface_nm = (z[owner] + rx[owner] * (y - centre[..., 1]) - ry[owner] * (x - centre[..., 0])) * (owner >= 0)
    close_in_norm(
        LocalModes(design, ["piston", "tip", "tilt"]).wavefront(stored_arrays(db, "c")["mean"]), 2000 * surface_nm
    )


def test_geometric_models(db, cli, design):
    def model(*words):
        cli("cov", "model", "c", "--matrix", "ptt", "--sigma", "10pm", "--model", *words)
        return stored_arrays(db, "c")["covariance"]

    def wavefront_variance(covariance):
        values, shapes = np.linalg.eigh(covariance)
        return sum(value * modes.wavefront(shape) ** 2 for value, shape in zip(values[-3:], shapes.T[-3:], strict=True))

    modes, lit, centres = (
        LocalModes(design, ["piston", "tip", "tilt"]),
        design.arrays["segments"] > 0,
        design.arrays["centres"],
    )
    x = np.meshgrid(design.axis, design.axis)[0]
    assert np.array_equal(model("independent"), 100 * np.eye(57))
    between = 100 * np.exp(-np.linalg.norm(centres[:, None] - centres, axis=2) / 2)
    close_in_norm(model("exponential", "--length", "2m"), np.kron(between, np.eye(3)))
    close_in_norm(
        wavefront_variance(model("zernike", "--zernikes", "tip"))[lit], 100 * x[lit] ** 2 / np.mean(x[lit] ** 2), 1e-8
    )
    wings = model("flapping", "--hinge", "1.2m:0", "--hinge", "1.2m:180")
    assert np.linalg.matrix_rank(wings) == 2
    outboard = np.isin(design.arrays["segments"], 1 + np.flatnonzero(np.abs(centres[:, 0]) > 2))
    close_in_norm(
        wavefront_variance(wings)[outboard], (10 * (np.abs(x[outboard]) - 1.2) / (x[lit].max() - 1.2)) ** 2, 1e-8
    )
    assert np.linalg.matrix_rank(model("flapping", "--hinge", "1.2m:0", "--hinge", "1.2m:180", "--together")) == 1
    cli.refused(
        "cov", "model", "c", "--matrix", "ptt", "--sigma", "1pm", "--model", "exponential", saying="needs --length"
    )


@pytest.mark.both_databases
def test_scaled_sums_record_their_parents(db, cli, toy):
    cli("cov", "sum", "c", "noise", "1.5*thermal")
    close(stored_arrays(db, "c")["covariance"], 144 * np.eye(7) + 2.25 * np.load("thermal.npy"))
    assert [each["ref"] for each in cli("show", "c")["came_from"]] == ["noise@1", "thermal@1"]
