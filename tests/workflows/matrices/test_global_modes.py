"""Global modes where they meet the rest of the product."""

import shutil

import numpy as np
import pytest

import budget
from budget.model.labels import mode_names
from budget.optics.build import Condensed, field_model
from budget.optics.modes import WHOLE, LocalModes, Patch
from budget.optics.propagation import propagator_for
from budget.optics.reference import ReferencePropagator
from budget.report.figures.gallery import thumbnails_of_modes
from budget.store.matrices import matrix_recipe
from budget.store.records import ENGINE, digest
from budget.workflows.loading import fetch_design, fetch_modes
from budget.workflows.outputs.version_figures import matrix_figures
from tests.helpers import (
    budget_file,
    by_name,
    close,
    close_in_norm,
    plain_contrast,
    save,
    small_design,
    stored_arrays,
    write,
)
from tests.support.snapshots import prepared

PM_PER_METRE_AND_MAS = 1e12 * np.radians(1 / 3.6e6)
GLOBAL_ROWS = ["global:tip", "global:tilt", "global:defocus"]
TARGET = ("--target", "1e-10")
ALLOCATE = ("allocate", "--matrix", "m", *TARGET)


@pytest.fixture(scope="module")
def _with_global_modes(_narrow_database, tmp_path_factory):
    path = shutil.copy(_narrow_database, tmp_path_factory.mktemp("global"))
    budget.build_matrix(budget.Database(path, author="tester"), "m", design="narrow", global_modes="2-4")
    return path


@pytest.fixture
def whole(_with_global_modes, url):
    """The example design, with `piston` and with `m`, which has three global rows too."""
    shutil.copy(_with_global_modes, url)


@prepared
def small(cli):
    """19 segments behind an ideal coronagraph, as `d`, and the matrix `m` with three global rows."""
    cli("design", "add", "d", small_design(coronagraph='type = "ideal"'))
    cli("matrix", "build", "m", "--design", "d", "--global-modes", "2-4")


def model(cli, name, sigma, *more, matrix="m"):
    return cli("cov", "model", name, "--matrix", matrix, "--model", "independent", "--sigma", sigma, *more)


def excess(cli, cov, matrix="m"):
    run = cli("evaluate", "--matrix", matrix, "--cov", cov)
    return run["mean"] - run["floor"]


def rows_of(run):
    return {row["label"]: row for row in run["tolerances"]}


def slope(db, design="narrow"):
    """The wavefront in pm of a star 1 mas off the axis along x."""
    loaded = fetch_design(db, design)[1]
    return np.tile(loaded.axis, (loaded.pixels, 1)) * PM_PER_METRE_AND_MAS


def test_pointing_with_a_piston_costs_what_hcipy_gives_a_tilted_wavefront(whole, cli, db):
    contrast = plain_contrast(db, "narrow")
    wavefront = 0.004 * slope(db) - 0.003 * slope(db).T + 12 * (stored_arrays(db, "narrow")["segments"] == 20)
    shape = write("s.csv", "label,one\nglobal:tip,0.004\nglobal:tilt,-0.003\n20:piston,12\n")
    units = ("--unit", "pm", "--angle-unit", "mas")
    cli("cov", "import", "c", shape, "--kind", "modes", "--variances", "1", *units, "--partial")
    expected = (contrast(wavefront) + contrast(-wavefront)) / 2 - contrast(0 * wavefront)
    close(excess(cli, "c"), expected, rtol=2e-3)
    run = cli(*ALLOCATE, "--basis", "shapes", "--cov", "c")
    close(run["tolerances"][0]["sigma"] ** 2 * expected, 1e-10 - run["floor"], rtol=2e-3)


def test_the_condensed_path_for_many_rows_gives_global_rows_the_same(whole, db):
    design = fetch_design(db, "narrow")[1]
    modes = LocalModes(design, mode_names("1-6,global:2-4"))
    assert Condensed.if_cheaper(propagator_for(design, 1.0), len(modes.labels))
    many = field_model(modes).matrix * 1e6
    few = stored_arrays(db, "m")["matrix"]
    close(np.diag(many)[-3:], np.diag(few)[-3:], rtol=1e-7)
    close_in_norm(many[-3:, :-3:6], few[-3:, :-3], rtol=1e-7)


def test_the_check_finds_the_second_order_of_real_jitter(whole, cli, db):
    model(cli, "c", "0.5mas", "--modes", "global:tip")
    contrast = plain_contrast(db, "narrow")
    nodes, weights = np.polynomial.hermite_e.hermegauss(7)
    expected = weights @ [contrast(0.5 * node * slope(db)) for node in nodes] / weights.sum()
    run = cli("evaluate", "--matrix", "m", "--cov", "c")
    assert run["mean"] < 0.9 * expected
    assert run["model_check"]["agrees"] is False
    close(run["floor"] + run["model_check"]["estimates"]["exact_excess"], expected, rtol=0.01)


def test_pointing_that_is_rejected_to_first_order_is_never_passed_as_free(cli):
    cli("design", "add", "d", small_design(coronagraph='type = "ideal"\norder = 4'))
    cli("matrix", "build", "m", "--design", "d", "--global-modes", "tip")
    run = cli(*ALLOCATE)
    assert rows_of(run)["global:tip"]["sigma_pm"] is None
    assert any("Only the first order of global:tip" in warning for warning in run["warnings"])
    model(cli, "c", "0.1mas")  # 700 pm, which would raise no doubt on a segment
    assert cli("evaluate", "--matrix", "m", "--cov", "c")["model_check"]["agrees"] is False
    cli("matrix", "export", "m", "m.fits")
    cli("matrix", "import", "bare", "m.fits")
    assert "beyond the small-aberration range" in cli("evaluate", "--matrix", "bare", "--cov", "c")["warnings"][0]


def test_tolerances_pins_and_bounds_are_in_mas(small, cli, db):
    pm_per_mas = slope(db, "d")[stored_arrays(db, "d")["pupil"] > 0].std()
    rules = ("--pin", "global:tip=2uas", "--max", "global:tilt=0.0001mas", "--group", "ring")
    run = cli(*ALLOCATE, *rules)
    rows = rows_of(run)
    assert list(rows)[19:] == GLOBAL_ROWS
    close([rows["global:tip"]["sigma"], rows["global:tilt"]["sigma"]], [0.002, 0.0001])
    close(rows["global:tip"]["sigma_pm"], 0.002 * pm_per_mas)
    assert [rows[label]["unit"] for label in GLOBAL_ROWS] == ["mas", "mas", None]
    assert {rows[label][key] for label in GLOBAL_ROWS for key in ("segment", "ring", "group_name")} == {None}
    close(rows["global:defocus"]["contrast"] * 6, sum(row["contrast"] for row in rows.values() if row["ring"] == 1))
    text = cli.text("show", run["run"]).stdout
    assert "19 tolerances, RMS" in text and "3 tolerances of global modes" in text and "0.002 mas" in text
    cli.refused(*ALLOCATE, "--max", "global=1mas", saying="global:defocus is given 1.0 mas")
    cli.refused(*ALLOCATE, "--pin", "global:tip=1e-9rad", saying="angle on the sky or a wavefront's phase")
    cli.refused("shapes", run["run"], "s.csv", "--kind", "basis", saying="no tolerances of modes")


def test_a_local_modes_name_never_picks_the_global_one(small, cli):
    cli("matrix", "build", "m", "--design", "d", "--modes", "piston,tip", "--global-modes", "2-4")

    def picked(*words):
        return list(rows_of(cli(*ALLOCATE, *words)))

    assert picked("--modes", "tip") == [f"{segment}:tip" for segment in range(1, 20)]
    assert picked("--modes", "global") == GLOBAL_ROWS
    assert picked("--segments", "0-1,global:2-3") == ["1:piston", "1:tip", *GLOBAL_ROWS[:2]]
    weights = write("w.csv", "label,weight\nglobal,3\nGlobal:Z2,5\ntip,2\n")
    rows = rows_of(cli(*ALLOCATE, "--weight", weights))
    contrasts = np.array([rows[label]["contrast"] for label in ("1:piston", "1:tip", *GLOBAL_ROWS)])
    close(contrasts / contrasts[0], [1, 2, 5, 3, 3])
    cli.refused(*ALLOCATE, "--modes", "piston,global", "--segments", "1-6", saying="must be among both")
    cli.refused(*ALLOCATE, "--pin", "defocus=1pm", saying="picks no row")


def test_modes_of_dependent_rows_meet_the_target_and_leave_the_null_ones_free(small, cli):
    cli("matrix", "build", "m", "--design", "d", "--modes", "1-3", "--global-modes", "2-3")
    run = cli(*ALLOCATE, "--basis", "mode")
    assert [row["sigma_pm"] is None for row in run["tolerances"]] == [False] * 56 + [True] * 3
    close(run["mean"], 1e-10)
    assert run["model_check"]["agrees"]


@pytest.mark.parametrize(
    "text, options",
    [
        ("label,sigma (mas)\nglobal:tilt,0.002\nglobal:tip,0.003", "--kind sigmas"),
        ("segment,mode,sigma\nglobal,tip,3\n,global:tilt,2", "--kind sigmas --unit uas"),
        ("mode,sigma\nglobal:tip,0.003\nglobal:tilt,0.002", "--kind sigmas --own-unit mas"),
        ("segment,tip (mas),tilt (mas)\nglobal,0.003,0.002", "--kind sigmas"),
        ("global:tip,global:tilt\n0.003,0.002", "--kind sigmas --unit mas"),
        ("0.003\n0.002", "--kind sigmas --unit mas --modes global:2-3"),
        ("label,sigma,unit\nglobal:defocus,0,nm\nglobal:tip,3,uas\nglobal:tilt,2,uas", "--kind sigmas"),
        (",global:tilt,global:tip\nglobal:tip,0,9\nglobal:tilt,4,0", "--unit uas"),
        ("t,global:tip (uas),global:defocus (pm),global:tilt (uas)\n0,3,0,2\n1,-3,0,2\n2,3,0,-2\n3,-3,0,-2\n4,0,0,0",
         "--kind series"),
    ],
)  # fmt: skip
def test_jitter_files(small, cli, db, text, options):
    cli("cov", "import", "c", write("c.csv", text + "\n"), *options.split())
    arrays = stored_arrays(db, "m")
    per_mas2 = (np.diag(arrays["matrix"]) * 1e-6 * arrays["pm_per_unit"] ** 2)[19:21]
    close(excess(cli, "c"), per_mas2 @ [9e-6, 4e-6])


@pytest.mark.parametrize(
    "text, options, saying",
    [
        ("label,sigma\nglobal:tip,1", "--unit mrad", "angle on the sky or a wavefront's phase"),
        ("label,sigma\nglobal:tip,1", "--unit mas --surface", "no --surface"),
        ("label,sigma\nglobal:tip,1\nglobal:defocus,1", "--unit mas", "--angle-unit"),
        ("label,sigma (mas)\nglobal:tip,1\nglobal:defocus,1", "", "Only global:tip and global:tilt can be in mas"),
        ("label,sigma (pm),unit\nglobal:tip,1,mas", "", "headed as pm"),
        ("label,sigma\nglobal:piston,1", "--unit pm", "Global piston"),
        ("segment,mode,sigma\n3,global:tip,1", "--unit pm", "belongs to no segment"),
        ("mode,sigma (mas)\ntip,1\ntilt,1", "", "label the rows global:tip"),
    ],
)
def test_refused_files(cli, text, options, saying):
    cli.refused("cov", "import", "c", write("c.csv", text + "\n"), "--kind", "sigmas", *options.split(), saying=saying)


def test_models_sums_and_unlabelled_files_keep_the_two_kinds_of_row_apart(small, cli, db):
    cli("matrix", "build", "alone", "--design", "d")
    model(cli, "segments", "5pm")
    model(cli, "jitter", "0.003mas")
    cli("cov", "import", "bare", save("c.npy", np.full(19, 5.0)), "--kind", "sigmas", "--unit", "pm")
    close([excess(cli, "segments"), excess(cli, "bare")], excess(cli, "segments", "alone"))
    zernike = ("--matrix", "m", "--model", "zernike", "--zernikes", "4", "--sigma", "9pm")
    cli("cov", "model", "focus", *zernike, "--modes", "global")
    close(excess(cli, "focus"), 81e-6 * stored_arrays(db, "m")["matrix"][-1, -1])
    assert cli("cov", "model", "steps", *zernike)["warnings"]
    assert "global:defocus" not in budget.show(db, "steps").thing.content["labels"]

    cli("cov", "sum", "all", "2*jitter", "segments", "focus")
    close(excess(cli, "all"), 4 * excess(cli, "jitter") + excess(cli, "segments") + excess(cli, "focus"))
    contributions = cli("evaluate", "--matrix", "m", "--cov", "all")["contributions"]
    assert [each["segment"] for each in contributions["segments"]] == list(range(1, 20))
    assert [each["mode"] for each in contributions["modes"]] == ["piston", *GLOBAL_ROWS]

    model(cli, "in-pm", "5pm", "--modes", "global:tip")
    cli.refused("cov", "sum", "x", "all", "in-pm", saying="different units")
    cli.refused("shapes", "all", "s.csv", saying="only on a matrix")
    cli.refused("evaluate", "--matrix", "alone", "--cov", "jitter", saying="--global-modes")
    exponential = ("--model", "exponential", "--length", "1m", "--sigma", "1pm", "--modes", "piston,global")
    cli.refused("cov", "model", "x", "--matrix", "m", *exponential, saying="by themselves")


def test_named_segments_beside_global_rows(cli):
    rows = ["A1", "global:defocus", "B1"]
    lines = [",".join([row, *map(str, values)]) for row, values in zip(rows, np.diag([1e-8, 2e-8, 4e-8]), strict=True)]
    file = write("m.csv", "\n".join([",".join(["", *rows]), *lines]))
    cli("matrix", "import", "m", file, "--unit", "nm", "--floor", "0")
    sigmas = ("--kind", "sigmas", "--unit", "pm")
    cli("cov", "import", "c", write("c.csv", "segment,sigma\nglobal:defocus,3\nB1,2\nA1,1\n"), *sigmas)
    cli("cov", "import", "g", write("g.csv", "segment,sigma\nglobal:defocus,1\n"), *sigmas)
    cli("cov", "sum", "both", "g", "c")
    close([excess(cli, "c"), excess(cli, "both")], [35e-14, 37e-14])
    assert [row["segment_name"] for row in cli(*ALLOCATE)["tolerances"]] == ["A1", None, "B1"]


def test_a_budget_with_jitter_and_low_orders_validates_and_verifies(small, cli):
    model(cli, "jitter", "0.001mas")
    model(cli, "focus", "2pm", "--modes", "global:defocus")
    terms = {
        "segments": {"share": 0.5, "modes": "piston"},
        "jitter": {"share": 0.3, "modes": "global:tip,global:tilt", "basis": "uniform", "estimate": "jitter"},
        "low": {"share": 0.2, "modes": "global:4", "estimate": "focus"},
    }
    result = cli("create", "b", budget_file(terms))
    close(
        [by_name(result)[name]["estimate"] for name in ("jitter", "low")], [excess(cli, "jitter"), excess(cli, "focus")]
    )
    rows = rows_of(result)
    close(rows["global:tip"]["sigma"], rows["global:tilt"]["sigma"])
    close(rows["global:tip"]["sigma"], 0.001 * np.sqrt(3e-11 / excess(cli, "jitter")))
    cli("validate", "b", "--draws", "1000", "--e2e", "2")
    cli("verify", "--rebuild")


def test_stability_of_pointing_in_zones_is_that_of_its_fields(small, cli, db):
    """With no floor, one Gaussian mode's change of contrast has an RMS of √3 times its mean at every pixel."""
    model(cli, "c", "0.003mas", "--modes", "global:tip")
    run = cli("evaluate", "--matrix", "m", "--cov", "c", "--metric", "stability", "--zones", "4,6,10")
    assert run["model_check"]["agrees"]
    pixels = [zone["pixels"] for zone in run["zones"]]
    close(np.average([zone["mean"] for zone in run["zones"]], weights=pixels), excess(cli, "c"))
    design = fetch_design(db, "d")[1]
    tilted = Patch(WHOLE, np.expm1(2j * np.pi * 0.003 * slope(db, "d") / 5e5)[None])
    image = np.abs(ReferencePropagator(design, 1.0).fields([tilted])[0]) ** 2 * sum(pixels)
    close(run["stability"], np.sqrt(3 * np.mean(image**2)), rtol=1e-4)
    cli("validate", run["run"], "--draws", "1000")


def test_the_hockey_stick_measures_a_global_row_over_the_whole_pupil(small, cli, db):
    cli("design", "add", "lyot", small_design())
    cli("matrix", "build", "m", "--design", "lyot", "--global-modes", "4")
    model(cli, "c", "1pm", "--modes", "global")
    run = cli("evaluate", "--matrix", "m", "--cov", "c")
    point = cli("validate", run["run"], "--draws", "1000", "--quadratic")["hockey_stick"][-1]
    close(point["quadratic"] - run["floor"], (run["mean"] - run["floor"]) * point["wavefront_pm"] ** 2, rtol=1e-6)


def test_exported_matrices_come_back_with_their_mas(small, cli):
    model(cli, "c", "0.003mas")
    cli("matrix", "export", "m", "m.fits")
    cli("matrix", "export", "m", "m.npy")
    cli("matrix", "import", "fits", "m.fits")
    bare = ("m.npy", "--unit", "nm", "--floor", "0", "--modes", "piston,global:2-4")
    cli("matrix", "import", "npy", *bare, "--design", "d")
    cli("matrix", "import", "bare", *bare)
    close([excess(cli, "c", "fits"), excess(cli, "c", "npy")], excess(cli, "c"))
    cli.refused("evaluate", "--matrix", "bare", "--cov", "c", saying="Import the matrix with --design")
    run = cli("allocate", "--matrix", "fits", *TARGET, "--basis", "mode")
    assert any("orthogonal" in warning for warning in run["warnings"])


def test_maps_and_pointing_each_keep_their_unit(small, cli, db):
    maps = ("--maps", save("soak.npy", np.full((1, 96, 96), 3.0)), "--map-unit", "pm", "--per", "mK")
    cli("matrix", "build", "soak", "--design", "d", *maps, "--global-modes", "2-4")
    own_units = budget.show(db, "soak").thing.content["own_units"]
    assert own_units == {"map1": "mK", "global:tip": "mas", "global:tilt": "mas"}
    arrays = stored_arrays(db, "soak")
    plain = stored_arrays(db, "m")
    close(arrays["pm_per_unit"], [3] * 19 + list(plain["pm_per_unit"][19:]))
    close_in_norm(arrays["matrix"], plain["matrix"])
    cli("verify", "--rebuild")


def test_recipes_and_refused_builds(small, cli):
    assert matrix_recipe("x", ["tip", "piston"]) == digest(["matrix", ENGINE, "x", ["tip", "piston"], None])
    assert matrix_recipe("x", mode_names("global:2,piston")) == matrix_recipe("x", mode_names("piston,global:tip"))
    build = ("matrix", "build", "m", "--design", "d")
    assert cli(*build, "--modes", "piston,global:2-4")["ref"] == "m@1"
    assert cli(*build)["ref"] == "m@2"
    cli.refused(*build, "--global-modes", "1-4", saying="Global piston (Noll index 1)")
    cli.refused(*build, "--global-modes", "ripple:2", saying="is no Zernike")
    cli.refused(*build, "--global-modes", "2,tip", saying="more than once")
    cli.refused(*build, "--modes", "global:tip", saying="Add a local mode")
    cli.refused(*build, "--global-modes", "2", "--method", "pairwise", saying="cannot build global modes")


def test_pictures_of_global_rows(small, db):
    version = budget.show(db, "m").thing
    modes = fetch_modes(db, version)
    shape = np.random.default_rng(0).normal(size=22)
    close_in_norm(thumbnails_of_modes(modes, 96).operator @ shape, modes.wavefront(shape).ravel())
    figures = matrix_figures(db, version)
    assert [axes.get_title().split()[0] for axes in figures["global-modes"]().axes[:3]] == GLOBAL_ROWS
    assert [axes.get_title() for axes in figures["sensitivity"]().axes] == ["piston", ""]
