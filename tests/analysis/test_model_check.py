"""Where the quadratic model stops holding: each run's own check."""

from pathlib import Path

import numpy as np
import pytest

from tests.helpers import FLOOR, budget_file, close, save, small_design, write
from tests.support.low_orders import global_zernike, hcipy_mean, only_shape
from tests.support.reviews import requirements, saved, section, verdict
from tests.support.snapshots import prepared
from tests.support.workbooks import export

GOAL = ("--target", 1e-10)


@prepared
def medium(cli, reference):
    cli("design", "add", "d", reference / "luvoir-a-medium/design.toml")
    cli("matrix", "build", "m", "--design", "d", "--modes", "z1-z6")


@prepared
def focused(cli, medium):
    """7.5 nm of global focus as the covariance `c`."""
    return global_zernike(cli, "m", "focus", "7.5nm")


def test_six_modes_a_segment_hold_global_focus(focused):
    assert focused["warnings"] == []


def test_evaluate_gives_the_exact_contrast_of_global_focus(db, cli, focused):
    run = cli("evaluate", "--matrix", "m", "--cov", "c", *GOAL)
    modes = ["piston", "tip", "tilt", "defocus", "astig45", "astig0"]
    truth = hcipy_mean(db, "d", modes, only_shape(db)) - run["floor"]
    close([run["estimate"], truth], [1.42e-11, 6.41e-11], 0.02)
    close(run["model_check"]["estimates"]["exact_excess"], truth, 0.02)
    assert f"gives {run['estimate']:.3g} above the floor, but exact propagation gives 6." in run["warnings"][0]


def test_allocate_warns_where_the_model_fails_at_the_tolerances(cli, focused):
    scaled = cli("allocate", "--matrix", "m", "--cov", "c", "--basis", "scale", *GOAL)
    assert "at the tolerances" in scaled["warnings"][0]


def test_a_budget_is_unproven_where_the_model_fails_at_the_estimates(cli, focused):
    made = cli("create", "b", budget_file({"focus": {"share": 1, "estimate": "c", "basis": "none"}}))
    assert "does not hold at the estimates" in made["warnings"][0]
    state = cli("status", "b", "--check", status=1)
    assert (state["over"], state["unproven"]) == (["total"], ["focus"])
    assert [row["model_holds"] for row in cli("query", "--view", "margins")["rows"]] == [0, 0]


def test_the_first_page_is_over_where_exact_optics_are(db, cli, focused):
    cli("create", "b", budget_file({"focus": {"share": 1, "estimate": "c", "basis": "none"}}))
    book = saved(export(db, "b"))
    assert verdict(book) == "OVER BUDGET"
    assert not any("probability" in row[0] for row in section(book, "Does it close?"))
    assert [line["Complies"] for line in requirements(book)] == ["not proven"]


def test_tolerances_beyond_the_models_range_are_not_green_on_a_page(cli, focused):
    cli("create", "b", budget_file({"a": {"share": 1, "estimate": "c", "muf": 0.01, "basis": "scale"}}))
    assert cli("status", "b")["budgets"][0]["verdict"] == "not proven"
    site = cli("report")
    for file in (site["index"], site["pages"][0]):
        page = Path(file).read_text(encoding="utf-8")
        assert "NOT PROVEN" in page
        assert "quadratic model" in page
        assert 'green"' not in page


def test_a_branch_is_unproven_with_its_leaf(cli, focused):
    branch = {"low": {"share": 0.3}, "low/focus": {"share": 1, "estimate": "c", "basis": "none"}}
    cli("create", "branch", budget_file(branch, target=1.8e-10))
    assert cli("status", "branch", "--check", status=1)["unproven"] == ["total", "low", "low/focus"]


@pytest.mark.parametrize(("sigma", "confidence"), [("3.55nm", 0.999), ("4.5nm", 0.99)])
def test_a_quantile_is_unproven_where_only_the_means_agree(cli, medium, sigma, confidence):
    # Near 3.55 nm the two means cross, while the true 99.9 % quantile is far over the target.
    global_zernike(cli, "m", "focus", sigma)
    made = cli(
        "create", "tail", budget_file({"a": {"share": 1, "estimate": "c", "basis": "none"}}, confidence=confidence)
    )
    assert (made["margin"] > 0.4, "Single draws differ" in made["warnings"][0]) == (True, True)
    assert cli("status", "tail", "--check", status=1)["unproven"] == ["total"]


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
@pytest.mark.parametrize("modes", ["piston", "piston,tip,tilt"])
def test_ordinary_picometre_runs_are_checked_and_give_no_warning(cli, modes):
    cli("matrix", "build", "m", "--design", "narrow", "--modes", modes)
    cli("cov", "model", "c", "--matrix", "m", "--model", "exponential", "--sigma", "10pm", "--length", "3m")
    runs = [cli("evaluate", "--matrix", "m", "--cov", "c", *GOAL)]
    for basis in ("segment", "mode", "kl", "uniform", "scale"):
        runs.append(cli("allocate", "--matrix", "m", "--cov", "c", "--basis", basis, *GOAL))
    assert [(run["warnings"], run["model_check"]["skipped"]) for run in runs] == [([], None)] * 6
