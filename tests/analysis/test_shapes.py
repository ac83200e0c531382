"""Tolerances of modes: global piston, RMS over the pupil, and the user's own shapes."""

import numpy as np
import openpyxl
import pytest

import budget
from budget.optics.modes import LocalModes
from budget.workflows.loading import fetch_design
from budget.workflows.outputs.figures import catalogue
from tests.helpers import SIGMAS, budget_file, close, save, sigmas, small_design, stored_arrays, write
from tests.support.shapes import shapes_of
from tests.support.snapshots import prepared
from tests.support.workbooks import assert_formulas_agree, edit, export

GOAL = ("--target", 1e-10)
MODE_BASES = pytest.mark.parametrize(
    "basis", [("--basis", "mode"), ("--basis", "kl", "--cov", "white")], ids=["mode", "kl"]
)
ALLOCATE_FOCUS = ("allocate", "--matrix", "piston", *GOAL, "--basis", "kl", "--cov", "c")


@prepared
def white(cli, narrow):
    cli("cov", "model", "white", "--matrix", "piston", "--model", "independent", "--sigma", "1pm")


@MODE_BASES
def test_global_piston_is_unconstrained(cli, white, basis):
    run = cli("allocate", "--matrix", "piston", *GOAL, *basis)
    assert np.isnan(sigmas(run)).tolist() == [False] * 119 + [True]
    close([row["contrast"] for row in run["tolerances"][:-1]], (1e-10 - run["floor"]) / 119)
    close([run["mean"], run["eigenmodes"][-1]["cumulative"]], 1e-10)
    close(shapes_of(cli, run["run"]).iloc[:, -1], 120**-0.5, 1e-6)
    assert (run["warnings"], "is global piston" in run["notes"][0]) == ([], True)


@MODE_BASES
def test_an_allocation_without_global_piston_validates(cli, white, basis):
    run = cli("allocate", "--matrix", "piston", *GOAL, *basis)
    assert abs(cli("validate", run["run"])["empirical"]["mean_score"]) < 4


def test_piston_of_only_some_segments_is_constrained(cli, narrow):
    part = cli("allocate", "--matrix", "piston", *GOAL, "--basis", "mode", "--segments", "1-119")
    assert not np.isnan(sigmas(part)).any()


def test_piston_of_every_segment_is_not_free_where_part_of_the_pupil_holds_still(db, cli):
    cli("design", "add", "d", small_design(coronagraph='type = "ideal"'))
    arrays = stored_arrays(db, "d")
    save("pupil.npy", arrays["pupil"])
    save("segments.npy", (arrays["segments"] - 1).clip(0))
    with open("design.toml") as file:
        rest = file.read().partition("[coronagraph]")[2]
    aperture = '[aperture]\ndiameter = "6m"\npupil = "pupil.npy"\nsegments = "segments.npy"\n[coronagraph]'
    cli("design", "add", "ring", write("ring.toml", aperture + rest))
    cli("matrix", "build", "m", "--design", "ring")
    assert not np.isnan(sigmas(cli("allocate", "--matrix", "m", *GOAL, "--basis", "mode"))).any()


@prepared
def focus(cli, narrow):
    """The run that allocates to global focus alone."""
    cli("cov", "model", "c", "--matrix", "piston", "--model", "zernike", "--zernikes", "focus", "--sigma", "10pm")
    return cli(*ALLOCATE_FOCUS)


def test_a_modes_tolerance_is_also_given_as_rms_over_the_pupil(db, cli, focus):
    (row,) = focus["tolerances"]
    design = fetch_design(db, "narrow")[1]
    wavefront = LocalModes(design, ["piston"]).wavefront(row["sigma_pm"] * shapes_of(cli, focus["run"]).to_numpy())
    close(row["pupil_rms_pm"], np.sqrt(np.mean(wavefront[design.arrays["segments"] > 0] ** 2)))
    close(row["sigma_pm"] / row["pupil_rms_pm"], np.sqrt(120), 0.01)


def test_the_terminal_tells_a_coefficient_from_rms_over_the_pupil(cli, focus):
    shown = cli.text(*ALLOCATE_FOCUS).stdout
    assert ("Coefficient (pm)  Pupil RMS (pm)" in shown, "RMS wavefront" in shown) == (True, False)


def test_rms_over_the_pupil_can_be_queried(cli, focus):
    (row,) = focus["tolerances"]
    close(cli("query", "--view", "tolerances")["rows"][0]["pupil_rms_pm"], row["pupil_rms_pm"])
    close(cli("query")["rows"][0]["tightest_pupil_rms_pm"], row["pupil_rms_pm"])


def test_the_workbook_tells_a_coefficient_from_rms_over_the_pupil(db, focus):
    (row,) = focus["tolerances"]
    book = openpyxl.load_workbook(export(db, focus["run"]), data_only=True)
    columns = dict(book["Tolerances"].iter_cols(values_only=True))
    close([columns["Coefficient (pm)"], columns["Over the pupil (pm RMS)"]], [row["sigma_pm"], row["pupil_rms_pm"]])
    close(dict(book["Summary"].iter_rows(max_col=2, values_only=True))["Tightest mode (pm)"], row["pupil_rms_pm"])


@prepared
def shapes(cli, toy):
    """Stores two named shapes as the covariance `fem`."""
    shapes = np.random.default_rng(0).normal(size=(7, 2))
    rows = "".join(f"{7 - k},{a},{b}\n" for k, (a, b) in enumerate(shapes[::-1]))
    file = write("modes.csv", f"segment,Wing flap,breathing\n{rows}")
    cli("cov", "import", "fem", file, "--kind", "modes", "--variances", "4,1", "--unit", "nm", "--surface")
    return shapes


def test_the_users_own_shapes_get_tolerances_by_name(cli, toy, shapes):
    run = cli("allocate", "--matrix", "m", *GOAL, "--basis", "shapes", "--cov", "fem", "--weight", "Wing flap=2")
    assert [row["label"] for row in run["tolerances"]] == ["wing flap", "breathing"]
    amplitudes = np.sqrt([4e-11, 2e-11] / np.diag(shapes.T @ toy @ shapes)) / 2000
    close([row["sigma"] for row in run["tolerances"]], amplitudes)
    close([row["pupil_rms_pm"] for row in run["tolerances"]], 2000 * amplitudes * np.sqrt(np.mean(shapes**2, axis=0)))


def test_the_users_own_shapes_have_a_gallery(db, cli, shapes):
    run = cli("allocate", "--matrix", "m", *GOAL, "--basis", "shapes", "--cov", "fem", "--weight", "Wing flap=2")
    figure = catalogue(db, budget.show(db, run["run"]).thing)["gallery"]()
    assert {text.get_text() for text in figure.axes[0].texts} == {row["label"] for row in run["tolerances"]}


def test_the_shapes_basis_needs_a_covariance_of_shapes(cli, toy):
    cli.refused("allocate", "--matrix", "m", *GOAL, "--basis", "shapes", "--cov", "thermal", saying="--kind modes")


def test_a_budget_of_the_users_own_shapes_recalculates_and_verifies(db, cli, shapes, libreoffice):
    cli("allocate", "--matrix", "m", *GOAL, "--basis", "shapes", "--cov", "fem", "--weight", "Wing flap=2")
    cli(
        "create", "b", budget_file({"fem": {"share": 1, "basis": "shapes", "cov": "fem", "pins": {"breathing": "9pm"}}})
    )
    file = export(db, "b")
    assert_formulas_agree(*libreoffice(edit(file, "bare.xlsx")), file)
    assert cli("verify")["ok"]


def test_the_scale_basis_leaves_out_rows_that_hold_still(cli, toy):
    cli("cov", "import", "c", write("c.csv", "sigma,mean\n5,0\n0,0\n0,-2\n" + "0,0\n" * 4), *SIGMAS)
    run = cli("allocate", "--matrix", "m", *GOAL, "--basis", "scale", "--cov", "c")
    assert [row["segment"] for row in run["tolerances"]] == [1, 3]
    close(sigmas(run), run["scale"] * np.array([5, 2]))


def test_a_scale_basis_with_still_rows_recalculates(db, cli, toy, libreoffice):
    cli("cov", "import", "c", write("c.csv", "sigma,mean\n5,0\n0,0\n0,-2\n" + "0,0\n" * 4), *SIGMAS)
    run = cli("allocate", "--matrix", "m", *GOAL, "--basis", "scale", "--cov", "c")
    file = export(db, run["run"])
    assert_formulas_agree(*libreoffice(edit(file, "bare.xlsx")), file)
