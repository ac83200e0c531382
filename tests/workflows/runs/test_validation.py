"""`validate`: draws through the quadratic model, the exact one, and HCIPy."""

from pathlib import Path

import numpy as np
import pytest

from tests.helpers import budget_file, close, save, small_design, stored_arrays, write
from tests.support.low_orders import global_zernike, hcipy_mean, only_shape
from tests.support.snapshots import prepared

GOAL = ("--target", 1e-10)


@pytest.mark.both_databases
def test_the_seed_decides_the_draws(cli, toy_budget):
    first, again, other = (cli("validate", "b", "--draws", 20_000, "--seed", seed) for seed in (5, 5, 6))
    assert first["empirical"] == again["empirical"] != other["empirical"]


@pytest.mark.both_databases
def test_a_quadratic_validation_records_its_run_and_matches_its_moments(cli, toy_budget):
    first = cli("validate", "b", "--draws", 20_000, "--seed", 5)
    assert (first["model"], first["parent_run"], first["seed"], first["empirical"]["draws"]) == (
        "quadratic",
        1,
        5,
        20_000,
    )
    close([first["empirical"][key] for key in ("mean", "std")], [toy_budget.outcome.mean, toy_budget.outcome.std], 0.03)


@pytest.mark.both_databases
def test_end_to_end_draws_need_a_design(cli, toy_budget):
    cli.refused("validate", "b", "--e2e", 5, saying="not built from a design")


def test_the_exact_model_agrees_for_small_errors(cli, built):
    small = cli("allocate", "--matrix", "built", "--target", 1e-10)["run"]
    run = cli("validate", small, "--e2e", 20)
    assert (run["model"], run["e2e"]["model"]) == ("exact non-linear piston", "end-to-end HCIPy")
    assert run["e2e"]["largest_departure"] < 1e-5
    # For independent Gaussian pistons the mean falls short of the quadratic one by about σ²/2 in radians.
    close(run["departure_pm"], np.sqrt(0.02) * 5e5 / (2 * np.pi), 0.15)


def test_the_exact_model_exposes_large_errors(cli, built):
    large = cli("allocate", "--matrix", "built", "--target", 3e-3)["run"]
    assert not cli("validate", large, status=1)["agrees"]
    assert cli("validate", large, "--quadratic")["agrees"]


@prepared
def with_tip_and_tilt(cli, narrow):
    cli("matrix", "build", "m", "--design", "narrow", "--modes", "piston,tip,tilt")


@prepared
def tilted(cli, with_tip_and_tilt):
    """The evaluation of 10 nm of global tilt, which the quadratic model understates."""
    global_zernike(cli, "m", "tilt", "10nm")
    return cli("evaluate", "--matrix", "m", "--cov", "c")


@pytest.mark.parametrize("seed", range(3))
def test_fifty_paired_draws_expose_global_tilt(cli, tilted, seed):
    assert not cli("validate", tilted["run"], "--draws", 50, "--seed", seed, status=1)["agrees"]


def test_exact_propagation_gives_the_true_mean_of_global_tilt(db, cli, tilted):
    judged = cli("validate", tilted["run"], "--draws", 50, "--e2e", 8, status=1)
    assert (judged["model"], judged["e2e"]["agrees"]) == ("exact propagation", False)
    truth = hcipy_mean(db, "narrow", ["piston", "tip", "tilt"], only_shape(db)) - tilted["floor"]
    close(judged["optics"]["mean"]["exact_excess"], truth, 0.02)
    assert truth > 1.2 * tilted["estimate"]
    assert "DISAGREE" in cli.text("show", judged["run"]).stdout


def test_the_quadratic_model_agrees_with_itself_on_global_tilt(cli, tilted):
    assert cli("validate", tilted["run"], "--quadratic")["agrees"]


def test_a_trade_warns_of_global_tilt(cli, tilted):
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


def test_a_budget_is_validated_at_its_tolerances_too(cli, with_tip_and_tilt):
    global_zernike(cli, "m", "tilt", "10pm")
    cli("create", "b", budget_file({"tilt": {"share": 1, "estimate": "c", "basis": "scale"}}, target=1e-8))
    checks = cli("validate", "b", "--draws", 1000, status=1)["checks"]
    assert [(check["at"], check["agrees"]) for check in checks] == [("estimates", True), ("tolerances", False)]
    assert cli("verify")["ok"]


def test_a_budget_without_estimates_is_validated_at_its_tolerances_only(cli, narrow):
    cli("create", "bare", budget_file({"a": {"share": 1}}, "piston"))
    bare = cli("validate", "bare", "--draws", 1000)
    assert [check["at"] for check in bare["checks"]] == ["tolerances"]
    assert "only the tolerances were checked" in bare["warnings"][0]
    cli("export", bare["run"])
    assert cli("verify")["ok"]


def test_a_budget_of_plain_contrasts_has_nothing_to_validate(cli, narrow):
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


@pytest.mark.usefixtures("narrow")
@pytest.mark.parametrize("factor", [1, 0.25])
def test_where_only_amplitudes_speak_a_validation_settles_the_budget(db, cli, factor):
    file = save("m.npy", stored_arrays(db, "piston")["matrix"] * factor)
    holds = factor == 1
    cli("matrix", "import", "m", file, "--unit", "nm", "--floor", 5.341e-12, "--design", "narrow")
    cli("cov", "model", "c", "--matrix", "m", "--model", "independent", "--sigma", "9nm")
    mean = cli("evaluate", "--matrix", "m", "--cov", "c")["mean"]
    cli("create", "b", budget_file({"a": {"share": 1, "estimate": "c", "basis": "none"}}, target=1.2 * mean))
    assert cli("status", "b", "--check", status=1)["unproven"] == ["total", "a"]
    cli("validate", "b", "--draws", 500)
    assert not cli("status", "b")["ok"]
    cli("validate", "b", "--draws", 500, "--e2e", 6, status=int(not holds))
    assert cli("status", "b")["ok"] == holds
    page = Path(cli("export", "b", "-o", "b.html")["path"]).read_text("utf-8")
    assert ("disagrees with it" in page) != holds
