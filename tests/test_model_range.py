"""Where the quadratic model stops holding: each run's own check, and `validate`."""

import numpy as np
import pytest

import budget
from budget.model.contrast import Errors
from budget.model.departures import probes
from budget.optics.exact import PistonForm
from budget.optics.modes import LocalModes
from budget.workflows.loading import fetch_design
from tests.helpers import (
    FLOOR,
    budget_file,
    close,
    close_in_norm,
    plain_contrast,
    random_psd,
    save,
    small_design,
    stored_arrays,
    write,
)

GOAL = ("--target", 1e-10)


def global_zernike(cli, matrix, zernikes, sigma):
    return cli("cov", "model", "c", "--matrix", matrix, "--model", "zernike", "--zernikes", zernikes, "--sigma", sigma)


def hcipy_mean(db, design, modes, shape):
    """The mean contrast for one Gaussian shape, by quadrature over plain HCIPy."""
    wavefront, contrast = LocalModes(fetch_design(db, design)[1], modes).wavefront(shape), plain_contrast(db, design)
    nodes, weights = np.polynomial.hermite_e.hermegauss(7)
    return weights @ [contrast(node * wavefront) for node in nodes] / weights.sum()


def only_shape(db, ref="c"):
    variances, shapes = np.linalg.eigh(stored_arrays(db, ref)["covariance"])
    return shapes[:, -1] * np.sqrt(variances[-1])


@pytest.mark.parametrize("rank", [1, 2, 3])
def test_probes_have_the_gaussian_moments_up_to_the_fourth(rank):
    covariance = random_psd(6, 1.0, rank=rank)
    drawn = probes(Errors.centred(covariance), rounds=1)
    close_in_norm(drawn.offsets.T * drawn.weights @ drawn.offsets, covariance)
    variances = np.diag(covariance)
    fourth = np.outer(variances, variances) + 2 * covariance**2
    close_in_norm(drawn.offsets.T**2 * drawn.weights @ drawn.offsets**2, fourth)


def test_probes_keep_the_whole_covariance_of_up_to_seven_shapes():
    covariance = random_psd(9, 1.0, rank=7)
    drawn = probes(Errors.centred(covariance), rounds=1)
    close_in_norm(drawn.offsets.T * drawn.weights @ drawn.offsets, covariance)


@pytest.mark.parametrize("sigma", [30, 3e4, 3e6])
def test_the_closed_form_for_pistons_is_the_mean_of_the_exact_contrast(db, sigma):
    budget.add_design(db, "d", small_design(dark_hole="angles = [0, 120]", light="bandwidth = 0.1\nsamples = 2"))
    form, rng = PistonForm(LocalModes(fetch_design(db, "d")[1], ["piston"])), np.random.default_rng(0)
    errors = Errors(random_psd(19, sigma**2, rank=4), rng.normal(size=19) * sigma / 2)
    offsets = rng.multivariate_normal(np.zeros(19), errors.covariance, 50_000)
    samples = (form.excesses(errors.mean + offsets) + form.excesses(errors.mean - offsets)) / 2
    assert abs(form.mean_excess(errors) - samples.mean()) < 4 * samples.std() / np.sqrt(len(samples))


def test_global_focus_on_the_medium_design_is_caught_everywhere(db, cli, reference):
    cli("design", "add", "d", reference / "luvoir-a-medium/design.toml")
    cli("matrix", "build", "m", "--design", "d", "--modes", "z1-z6")
    assert global_zernike(cli, "m", "focus", "7.5nm")["warnings"] == []
    run = cli("evaluate", "--matrix", "m", "--cov", "c", *GOAL)
    modes = ["piston", "tip", "tilt", "defocus", "astig45", "astig0"]
    truth = hcipy_mean(db, "d", modes, only_shape(db)) - run["floor"]
    close([run["estimate"], truth], [1.42e-11, 6.41e-11], 0.02)
    close(run["model_check"]["estimates"]["exact_excess"], truth, 0.02)
    assert f"gives {run['estimate']:.3g} above the floor, but exact propagation gives 6." in run["warnings"][0]

    scaled = cli("allocate", "--matrix", "m", "--cov", "c", "--basis", "scale", *GOAL)
    assert "at the tolerances" in scaled["warnings"][0]
    made = cli("create", "b", budget_file({"focus": {"share": 1, "estimate": "c", "basis": "none"}}))
    assert "does not hold at the estimates" in made["warnings"][0]
    state = cli("status", "b", "--check", status=1)
    assert (state["over"], state["unproven"]) == (["total"], ["focus"])
    assert [row["model_holds"] for row in cli("query", "--view", "margins")["rows"]] == [0, 0]

    branch = {"low": {"share": 0.3}, "low/focus": {"share": 1, "estimate": "c", "basis": "none"}}
    cli("create", "branch", budget_file(branch, target=1.8e-10))
    assert cli("status", "branch", "--check", status=1)["unproven"] == ["low", "low/focus"]

    # Near 3.55 nm the two means cross, while the true 99.9 % quantile is far over the target.
    for sigma, confidence in (("3.55nm", 0.999), ("4.5nm", 0.99)):
        global_zernike(cli, "m", "focus", sigma)
        made = cli(
            "create", "tail", budget_file({"a": {"share": 1, "estimate": "c", "basis": "none"}}, confidence=confidence)
        )
        assert (made["margin"] > 0.4, "Single draws differ" in made["warnings"][0]) == (True, True)
        assert cli("status", "tail", "--check", status=1)["unproven"] == ["total"]


@pytest.mark.usefixtures("narrow")
def test_validate_judges_the_paired_differences_of_global_tilt(db, cli):
    cli("matrix", "build", "m", "--design", "narrow", "--modes", "piston,tip,tilt")
    global_zernike(cli, "m", "tilt", "10nm")
    run = cli("evaluate", "--matrix", "m", "--cov", "c")
    for seed in range(3):
        assert not cli("validate", run["run"], "--draws", 50, "--seed", seed, status=1)["agrees"]
    judged = cli("validate", run["run"], "--draws", 50, "--e2e", 8, status=1)
    assert (judged["model"], judged["e2e"]["agrees"]) == ("exact propagation", False)
    truth = hcipy_mean(db, "narrow", ["piston", "tip", "tilt"], only_shape(db)) - run["floor"]
    close(judged["optics"]["mean"]["exact_excess"], truth, 0.02)
    assert truth > 1.2 * run["estimate"]
    assert cli("validate", run["run"], "--quadratic")["agrees"]
    assert "DISAGREE" in cli.text("show", judged["run"]).stdout

    trade = write("t.toml", 'matrices = "m"\ntargets = 1e-8\nbases = "scale"\ncovariances = "c"')
    assert "does not hold at the tolerances" in cli("trade", "run", "t", trade)["warnings"][0]


@pytest.mark.usefixtures("narrow")
def test_an_imported_matrix_that_names_a_design_is_held_against_it(db, cli):
    matrix = stored_arrays(db, "piston")["matrix"]
    signs = (-1) ** np.arange(120)  # every mean under independent errors is right, and no draw is
    for name, values, status in (("right", matrix, 0), ("wrong", matrix * np.outer(signs, signs), 1)):
        cli("matrix", "import", name, save("m.npy", values), "--unit", "nm", "--floor", 5.341e-12, "--design", "narrow")
        run = cli("allocate", "--matrix", name, *GOAL)
        assert cli("validate", run["run"], "--draws", 1000, "--e2e", 12, status=status)["warnings"] == []


@pytest.mark.usefixtures("narrow")
def test_a_budget_is_validated_at_its_tolerances_too(cli):
    cli("matrix", "build", "m", "--design", "narrow", "--modes", "piston,tip,tilt")
    global_zernike(cli, "m", "tilt", "10pm")
    cli("create", "b", budget_file({"tilt": {"share": 1, "estimate": "c", "basis": "scale"}}, target=1e-8))
    checks = cli("validate", "b", "--draws", 1000, status=1)["checks"]
    assert [(check["at"], check["agrees"]) for check in checks] == [("estimates", True), ("tolerances", False)]

    cli("create", "bare", budget_file({"a": {"share": 1}}, "piston"))
    bare = cli("validate", "bare", "--draws", 1000)
    assert [check["at"] for check in bare["checks"]] == ["tolerances"]
    assert "only the tolerances were checked" in bare["warnings"][0]
    cli("export", bare["run"])
    cli("create", "plain", budget_file({"a": {"share": 1, "estimate": 1e-12}}, "piston"))
    cli.refused("validate", "plain", saying="would prove nothing")
    assert cli("verify")["ok"]


@pytest.mark.parametrize("method", ["field", "pairwise"])
def test_the_advice_for_a_shallow_dark_hole_gives_the_true_mean(db, cli, method):
    cli("design", "add", "d", small_design(coronagraph='type = "lyot"\nmask_radius = 2'))
    built = cli("matrix", "build", "m", "--design", "d", "--method", method, "--modes", "piston,tip,tilt")
    assert "take the mean from `budget validate`" in built["warnings"][0]
    global_zernike(cli, "m", "focus", "30nm")
    run = cli("evaluate", "--matrix", "m", "--cov", "c")
    assert "does not hold" in run["warnings"][0]
    exact = cli("validate", run["run"], "--draws", 100, status=1)["optics"]["mean"]["exact_excess"]
    close(exact, hcipy_mean(db, "d", ["piston", "tip", "tilt"], only_shape(db)) - run["floor"], 0.05)


def test_without_optics_large_amplitudes_warn_in_evaluate_too(cli, toy):
    for sigma, warns in (("20pm", False), ("9nm", True)):
        cli("cov", "model", "c", "--matrix", "m", "--model", "independent", "--sigma", sigma)
        run = cli("evaluate", "--matrix", "m", "--cov", "c")
        assert ["small-aberration" in warning for warning in run["warnings"]] == [True] * warns
        assert run["model_check"]["skipped"] == "the matrix was not built here"


def test_a_low_order_that_an_imported_matrix_rejects_warns_under_a_tenth_of_a_radian(cli):
    shape = np.linspace(-1, 1, 9) / np.linalg.norm(np.linspace(-1, 1, 9))
    matrix = (np.eye(9) - 0.9999 * np.outer(shape, shape)) * 1e-8
    cli("matrix", "import", "m", save("m.npy", matrix), "--unit", "nm", "--floor", FLOOR)
    run = cli("evaluate", "--matrix", "m", "--aberration", save("a.npy", 6 * shape), "--unit", "nm")
    assert "small-aberration" in run["warnings"][0]


def test_hcipy_is_called_on_only_where_the_amplitudes_leave_a_doubt(cli):
    cli("design", "add", "d", small_design(coronagraph='type = "ideal"\norder = 4'))
    cli("matrix", "build", "m", "--design", "d", "--modes", "piston,tip,tilt")
    assert "too small to need it" in cli("allocate", "--matrix", "m", *GOAL)["model_check"]["skipped"]
    global_zernike(cli, "m", "tilt", "5nm")
    assert "does not hold" in cli("evaluate", "--matrix", "m", "--cov", "c")["warnings"][0]


def test_a_check_that_would_be_slow_is_skipped_and_says_so(cli):
    design = small_design(light="bandwidth = 0.1\nsamples = 51")
    with open(design) as file:
        cli("design", "add", "d", write("d.toml", file.read().replace("pixels = 96", "pixels = 200")))
    cli("matrix", "build", "m", "--design", "d", "--modes", "piston,tip")
    cli("cov", "model", "c", "--matrix", "m", "--model", "independent", "--sigma", "20pm")
    shown = cli.text("evaluate", "--matrix", "m", "--cov", "c")
    assert ("skipped: it would add over half" in shown.stdout, shown.stderr) == (True, "")


@pytest.mark.usefixtures("narrow")
@pytest.mark.parametrize("factor", [1, 0.25])
def test_where_only_amplitudes_speak_a_validation_settles_the_budget(db, cli, factor):
    file, holds = save("m.npy", stored_arrays(db, "piston")["matrix"] * factor), factor == 1
    cli("matrix", "import", "m", file, "--unit", "nm", "--floor", 5.341e-12, "--design", "narrow")
    cli("cov", "model", "c", "--matrix", "m", "--model", "independent", "--sigma", "9nm")
    mean = cli("evaluate", "--matrix", "m", "--cov", "c")["mean"]
    cli("create", "b", budget_file({"a": {"share": 1, "estimate": "c", "basis": "none"}}, target=1.2 * mean))
    assert cli("status", "b", "--check", status=1)["unproven"] == ["total", "a"]
    cli("validate", "b", "--draws", 500)
    assert not cli("status", "b")["ok"]
    cli("validate", "b", "--draws", 500, "--e2e", 6, status=int(not holds))
    assert cli("status", "b")["ok"] == holds


@pytest.mark.usefixtures("narrow")
@pytest.mark.parametrize("modes", ["piston", "piston,tip,tilt"])
def test_ordinary_picometre_runs_are_checked_and_give_no_warning(cli, modes):
    cli("matrix", "build", "m", "--design", "narrow", "--modes", modes)
    cli("cov", "model", "c", "--matrix", "m", "--model", "exponential", "--sigma", "10pm", "--length", "3m")
    runs = [cli("evaluate", "--matrix", "m", "--cov", "c", *GOAL)]
    for basis in ("segment", "mode", "kl", "uniform", "scale"):
        runs.append(cli("allocate", "--matrix", "m", "--cov", "c", "--basis", basis, *GOAL))
    assert [(run["warnings"], run["model_check"]["skipped"]) for run in runs] == [([], None)] * 6
