"""What a number means: modes' coefficients, headings, units of their own, and shapes that rows cannot hold."""

import numpy as np
import openpyxl
import pandas as pd
import pytest
from astropy.io import fits

import budget
from budget.optics.modes import LocalModes
from budget.workflows.loading import fetch_design
from tests.helpers import budget_file, close, close_in_norm, save, sigmas, small_design, stored_arrays, write
from tests.test_workbooks import assert_formulas_agree, edit, export

GOAL = ("--target", 1e-10)
SIGMAS = ("--kind", "sigmas", "--unit", "pm")


def shapes_of(cli, ref, *words):
    return pd.read_csv(cli("shapes", ref, "shapes.csv", "--force", *words)["path"], index_col=0)


@pytest.mark.usefixtures("narrow")
def test_global_piston_is_unconstrained_and_the_papers_allocation_validates(cli):
    cli("cov", "model", "white", "--matrix", "piston", "--model", "independent", "--sigma", "1pm")
    for basis in (("--basis", "mode"), ("--basis", "kl", "--cov", "white")):
        run = cli("allocate", "--matrix", "piston", *GOAL, *basis)
        assert np.isnan(sigmas(run)).tolist() == [False] * 119 + [True]
        close([row["contrast"] for row in run["tolerances"][:-1]], (1e-10 - run["floor"]) / 119)
        close([run["mean"], run["eigenmodes"][-1]["cumulative"]], 1e-10)
        close(shapes_of(cli, run["run"]).iloc[:, -1], 120**-0.5, 1e-6)
        assert (run["warnings"], "is global piston" in run["notes"][0]) == ([], True)
        assert abs(cli("validate", run["run"])["empirical"]["mean_score"]) < 4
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


@pytest.mark.usefixtures("narrow")
def test_a_modes_tolerance_is_also_given_as_rms_over_the_pupil(db, cli):
    cli("cov", "model", "c", "--matrix", "piston", "--model", "zernike", "--zernikes", "focus", "--sigma", "10pm")
    words = ("allocate", "--matrix", "piston", *GOAL, "--basis", "kl", "--cov", "c")
    run = cli(*words)
    (row,) = run["tolerances"]
    design = fetch_design(db, "narrow")[1]
    wavefront = LocalModes(design, ["piston"]).wavefront(row["sigma_pm"] * shapes_of(cli, run["run"]).to_numpy())
    close(row["pupil_rms_pm"], np.sqrt(np.mean(wavefront[design.arrays["segments"] > 0] ** 2)))
    close(row["sigma_pm"] / row["pupil_rms_pm"], np.sqrt(120), 0.01)

    shown = cli.text(*words).stdout
    assert ("Coefficient (pm)  Pupil RMS (pm)" in shown, "RMS wavefront" in shown) == (True, False)
    close(cli("query", "--view", "tolerances")["rows"][0]["pupil_rms_pm"], row["pupil_rms_pm"])
    close(cli("query")["rows"][0]["tightest_pupil_rms_pm"], row["pupil_rms_pm"])
    book = openpyxl.load_workbook(export(db, run["run"]), data_only=True)
    columns = dict(book["Tolerances"].iter_cols(values_only=True))
    close([columns["Coefficient (pm)"], columns["Over the pupil (pm RMS)"]], [row["sigma_pm"], row["pupil_rms_pm"]])
    close(dict(book["Summary"].iter_rows(max_col=2, values_only=True))["Tightest mode (pm)"], row["pupil_rms_pm"])


def test_exported_shapes(cli, toy, toy_budget):
    thermal, run = np.load("thermal.npy"), cli("evaluate", "--matrix", "m", "--cov", "thermal")["run"]
    modes = shapes_of(cli, "m")
    assert (modes.index[0], modes.columns[0]) == ("1:piston", "mode 1")
    close_in_norm(modes.T.to_numpy() @ toy @ modes.to_numpy(), np.diag(np.linalg.eigvalsh(toy)[::-1]))
    coupling = fits.getdata(cli("shapes", run, "c.fits", "--kind", "modal-covariance")["path"])
    close_in_norm(coupling, modes.T.to_numpy() @ thermal @ modes.to_numpy())
    own = np.load(cli("shapes", "thermal", "kl.npy")["path"])
    close_in_norm(own.T @ thermal @ own, np.diag(np.linalg.eigvalsh(thermal)[::-1]))
    close_in_norm(shapes_of(cli, run, "--kind", "kl").values, shapes_of(cli, "b", "--term", "structure/thermal").values)
    cli.refused("shapes", "b", "x.csv", "--term", "cophasing", saying="No term 'cophasing' has tolerances of modes")
    cli.refused("shapes", "m", "x.csv", "--kind", "kl", saying="which has no kl")


def test_allocating_to_the_users_own_named_modes(db, cli, toy, libreoffice):
    shapes = np.random.default_rng(0).normal(size=(7, 2))
    rows = "".join(f"{7 - k},{a},{b}\n" for k, (a, b) in enumerate(shapes[::-1]))
    file = write("modes.csv", f"segment,Wing flap,breathing\n{rows}")
    cli("cov", "import", "fem", file, "--kind", "modes", "--variances", "4,1", "--unit", "nm", "--surface")
    run = cli("allocate", "--matrix", "m", *GOAL, "--basis", "shapes", "--cov", "fem", "--weight", "Wing flap=2")
    assert [row["label"] for row in run["tolerances"]] == ["wing flap", "breathing"]
    amplitudes = np.sqrt([4e-11, 2e-11] / np.diag(shapes.T @ toy @ shapes)) / 2000
    close([row["sigma"] for row in run["tolerances"]], amplitudes)
    close([row["pupil_rms_pm"] for row in run["tolerances"]], 2000 * amplitudes * np.sqrt(np.mean(shapes**2, axis=0)))
    cli("plot", run["run"], "--kind", "gallery")
    cli.refused("allocate", "--matrix", "m", *GOAL, "--basis", "shapes", "--cov", "thermal", saying="--kind modes")

    cli(
        "create", "b", budget_file({"fem": {"share": 1, "basis": "shapes", "cov": "fem", "pins": {"breathing": "9pm"}}})
    )
    file = export(db, "b")
    assert_formulas_agree(*libreoffice(edit(file, "bare.xlsx")), file)
    assert cli("verify")["ok"]


@pytest.fixture
def soak(db):
    """The matrix `m`, with piston, defocus, and `soak`: a slope whose pm per mK differs from segment to segment."""
    budget.add_design(db, "d", small_design(coronagraph='type = "ideal"'))
    cube = stored_arrays(db, "d")["segments"] * np.linspace(1, 2, 96)
    maps = budget.SegmentMaps(save("soak.npy", cube), unit="pm", per="mK", names="soak")
    budget.build_matrix(db, "m", design="d", modes="piston,defocus", maps=maps)
    return stored_arrays(db, "m")


def table(heading, *values):
    return write("s.csv", f"segment,{heading}\n" + "".join(f"{k},{','.join(map(str, values))}\n" for k in range(1, 20)))


@pytest.mark.parametrize(
    ("heading", "values", "words", "mode"),
    [
        ("piston,defocus", (1, 3), ("--column", "defocus"), 1),
        ("sigma_piston,Focus RMS", (1, 3), ("--column", "focus rms"), 1),
        ("defocus variance", (9,), (), 1),
        ("defocus-rms", (3,), (), 1),
        ("mean_tip,sigma_defocus", (7, 3), (), 1),
        ("soak", (3,), (), 2),
        ("piston,soak", (0, 3), (), 2),
        ("WFE value", (3,), (), 0),
        ("thermal", (3,), ("--modes", "defocus"), 1),
    ],
)
def test_a_heading_that_names_a_mode_is_that_mode(cli, soak, heading, values, words, mode):
    assert cli("cov", "import", "c", table(heading, *values), *SIGMAS, *words)["warnings"] == []
    close(cli("evaluate", "--matrix", "m", "--cov", "c")["estimate"], 9e-6 * np.diag(soak["matrix"])[mode::3].sum())


def test_an_unknown_heading_is_never_quietly_piston(db, cli, request):
    assert "'soak' names no known mode" in cli("cov", "import", "early", table("soak", 3), *SIGMAS)["warnings"][0]
    assert cli("cov", "import", "heat", "s.csv", "--kind", "sigmas", "--own-unit", "mK")["labels"][0] == "1:soak"
    matrix = request.getfixturevalue("soak")["matrix"]
    cli.refused("evaluate", "--matrix", "m", "--cov", "early", saying="Import it again with --modes soak")
    one = cli("evaluate", "--matrix", "m", "--aberration", "s.csv", "--unit", "pm")
    close(one["estimate"], 9e-6 * matrix[2::3, 2::3].sum())
    cli.refused("cov", "import", "c", table("tip", 3), *SIGMAS, "--modes", "piston", saying="is tip, not piston")


def test_a_mean_follows_its_mode_and_a_mode_left_unread_is_named(db, cli):
    assert cli("cov", "import", "c", table("mean_defocus,sigma_defocus", 7, 3), *SIGMAS)["labels"][0] == "1:defocus"
    close(stored_arrays(db, "c")["mean"], 7)
    assert "defocus was not read" in cli("cov", "import", "c", table("sigma,defocus", 7, 3), *SIGMAS)["warnings"][0]


def test_surface_doubles_lengths_and_not_temperatures(cli, soak):
    pins = ("--pin", "1:soak=0.5mK", "--pin", "1:piston=2pm", "--surface")
    rows = cli("allocate", "--matrix", "m", *GOAL, *pins)["tolerances"]
    close([rows[0]["sigma_pm"], rows[2]["sigma"]], [4, 0.5])


@pytest.mark.parametrize("words", [("--basis", "uniform"), ("--group", "mode"), ("--group", "all=one")])
def test_a_shared_tolerance_is_shared_in_the_rows_own_unit(cli, soak, words):
    run = cli("allocate", "--matrix", "m", *GOAL, "--modes", "piston,soak", *words)
    per_mk2 = 1e-6 * np.diag(soak["matrix"])[2::3] @ soak["pm_per_unit"][2::3] ** 2
    close([row["sigma"] for row in run["tolerances"][1::2]], np.sqrt(0.5e-10 / per_mk2))
    close(sigmas(run)[::2], sigmas(run)[0])
    bounded = cli("allocate", "--matrix", "m", *GOAL, "--modes", "soak", "--max", "3=0.001mK", *words)
    close([row["sigma"] for row in bounded["tolerances"]], 0.001)


def test_the_scale_basis_leaves_out_rows_that_hold_still(db, cli, toy, libreoffice):
    cli("cov", "import", "c", write("c.csv", "sigma,mean\n5,0\n0,0\n0,-2\n" + "0,0\n" * 4), *SIGMAS)
    run = cli("allocate", "--matrix", "m", *GOAL, "--basis", "scale", "--cov", "c")
    assert [row["segment"] for row in run["tolerances"]] == [1, 3]
    close(sigmas(run), run["scale"] * np.array([5, 2]))
    file = export(db, run["run"])
    assert_formulas_agree(*libreoffice(edit(file, "bare.xlsx")), file)


@pytest.mark.usefixtures("narrow")
def test_a_smooth_shape_on_pistons_reports_what_is_lost(db, cli):
    cli("matrix", "build", "ptt", "--design", "narrow", "--modes", "piston,tip,tilt")
    cli("matrix", "export", "piston", "piston.fits")
    cli("matrix", "import", "imported", "piston.fits")
    model = ("cov", "model", "c", "--sigma", "10pm", "--model")
    design = fetch_design(db, "narrow")[1]
    numbers = design.arrays["segments"].ravel()
    y = np.repeat(design.axis, design.pixels)[numbers > 0]
    steps = pd.Series(y).groupby(numbers[numbers > 0]).transform("mean")
    for matrix, rtol in (("piston", 1e-9), ("imported", 0.03)):
        made = cli(*model, "zernike", "--zernikes", "tilt", "--matrix", matrix)
        close(made["lost"], np.std(y - steps) / np.std(y), rtol)
        assert f"cannot hold {made['lost']:.1%} of the shape" in made["warnings"][0]
    assert cli(*model, "flapping", "--hinge", "3.7m:0", "--matrix", "piston")["warnings"]
    assert cli(*model, "zernike", "--zernikes", "tilt", "--matrix", "ptt")["warnings"] == []
