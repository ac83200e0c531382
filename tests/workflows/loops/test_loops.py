"""Loops in the database: residuals, drift tolerances and budgets."""

import hcipy
import numpy as np
import pytest
from scipy import linalg

import budget
from budget.model.loops.drifts import Filter
from budget.optics.sensors import ideal_information
from budget.workflows.loading import fetch_modes
from tests.helpers import (
    FLOOR,
    SIGMAS,
    budget_file,
    by_name,
    close,
    close_in_norm,
    every,
    random_psd,
    save,
    small_design,
    stored_arrays,
)  # fmt: skip
from tests.support.loops import EDGE_SENSORS, add_loop, import_rates, loop_file
from tests.support.snapshots import prepared
from tests.support.stability import ROWS, STABILITY, STATIC, ZONES

NOISE = 144 * np.eye(7)  # the toy's covariance `noise`
WALK = random_psd(7, 0.5, seed=5)
ALLOCATE = ("allocate", "--matrix", "m", "--target", "1e-10", "--loop", "l")
RESIDUAL = ("cov", "residual", "r", "--matrix", "m", "--loop", "l", "--of")
STAR = {"photons": 1e8}


@prepared
def looped(db, toy):
    add_loop(db, "l")
    import_rates(db, "walk", WALK)
    import_rates(db, "ramp", WALK / 100, "pm/s")
    return toy


def rates(run, term=""):
    return np.array([row["sigma"] for row in run["tolerances"] if row["term"] == term], dtype=float)


@pytest.mark.both_databases
def test_a_residual_is_an_ordinary_covariance_with_its_parents(cli, db, looped):
    result = cli(*RESIDUAL, "walk", "--bands", "0.01,0.1")
    noise, drift = np.trace(looped @ NOISE), np.trace(looped @ WALK)
    exposure = np.sqrt(noise / drift)
    close([result[key] for key in ("exposure_s", "uncorrected", "noise")], [exposure, *[np.sqrt(noise * drift)] * 2])
    close_in_norm(stored_arrays(db, "r")["covariance"], NOISE / exposure + WALK * exposure)
    # Behind a batch controller both parts are white up to half the frame rate.
    widths = np.diff(np.clip([0, 0.01, 0.1, 1], 0, 0.5 / exposure)) * 2 * exposure
    close([[band[key] for band in result["bands"]] for key in ("uncorrected", "noise")], [widths * result["noise"]] * 2)
    assert "Sensor noise" in cli.text(*RESIDUAL, "walk").stdout

    cli("create", "b", budget_file({"a": {"share": 1, "estimate": "r"}}))
    (simulation,) = cli("validate", "b", "--draws", 4000)["simulations"]
    assert (simulation["term"], simulation["agrees"]) == ("r@1", True)
    cli("verify")
    cli("cov", "import", "noise", save("n.npy", np.full(7, 10.0)), *SIGMAS)
    assert cli("status", "b", "--check", status=1)["budgets"][0]["stale"][0]["ref"] == "noise@1"
    assert add_loop(db, "l").ref == "l@2"
    assert cli("diff", "l@1", "l@2")["inputs"] == [{"key": "sensor noise", "old": "noise@1", "new": "noise@2"}]


def test_validate_fails_a_closed_form_that_is_wrong(cli, db, looped, monkeypatch):
    add_loop(db, "l", type="integrator", gain=0.4, delay=1)
    monkeypatch.setattr(Filter, "of_steps", property(lambda self: 1 / (self.gains * (2 - self.gains))))
    cli(*ALLOCATE)
    assert cli("validate", "1", "--draws", 4000, status=1)["simulations"][0]["agrees"] is False


def test_a_loop_too_slow_to_simulate_is_not_called_checked(cli, db, looped):
    add_loop(db, "l", type="kalman", shortest_exposure="1 us")
    assert "shortest allowed" in cli(*ALLOCATE)["warnings"][0]
    result = cli("validate", "1", "--draws", 1000)
    assert result["simulations"][0]["agrees"] is None
    assert "NOT checked" in result["warnings"][0]


RULES = {
    "segment": (),
    "uniform": ("--basis", "uniform"),
    "mode": ("--basis", "mode"),
    "kl": ("--basis", "kl", "--cov", "{}"),
    "scale": ("--basis", "scale", "--cov", "{}"),
    "constrained": ("--group", "1-2=pair", "--weight", "3=4", "--pin", "5=0.06 nm/{}", "--max", "4=0.05 pm/{}"),
}


@pytest.mark.parametrize("drift", ["walk", "ramp"])
@pytest.mark.parametrize("rules", RULES)
def test_rates_meet_the_target_in_every_basis(cli, db, looped, rules, drift):
    fill = {"walk": "sqrt(h)", "ramp": "min"}[drift] if rules == "constrained" else drift
    words = [word.format(fill) for word in RULES[rules]]
    run = cli(*ALLOCATE, "--drift", drift, "--save-as", "saved", *words)
    allowed = stored_arrays(db, "saved")["covariance"]
    exposures = np.geomspace(0.01, 1e3, 200_001)
    drifted = exposures if drift == "walk" else exposures**2 * 13 / 12
    excesses = np.trace(looped @ NOISE) / exposures + np.trace(looped @ allowed) * drifted
    close([excesses.min(), run["mean"] - FLOOR], 6e-11, 1e-8)
    close(run["exposure_s"], exposures[excesses.argmin()], 1e-4)
    assert {row["unit"] for row in run["tolerances"]} == {{"walk": "pm/sqrt(s)", "ramp": "pm/s"}[drift]}
    if rules in ("segment", "uniform", "scale", "constrained"):
        close(rates(run), np.sqrt(np.diag(allowed)))
    if rules == "constrained":
        close(rates(run)[4], 1)
        assert run["tolerances"][3]["held_by"] == "max"
    close(cli(*RESIDUAL, "saved")["excess"], 6e-11)
    cli("verify")


def test_a_kalman_allocation_with_a_confidence_against_the_riccati_solver(cli, db, looped):
    add_loop(db, "l", type="kalman", exposure="2 s", delay=1)
    run = cli(*ALLOCATE, "--confidence", 0.9, "--cov", "walk")

    def left(walk):
        return linalg.solve_discrete_are(np.eye(7), np.eye(7), 2 * walk, NOISE / 2) + 2 * walk

    residual = left(np.diag(rates(run) ** 2))
    close([row["sigma_pm"] for row in run["tolerances"]], np.sqrt(np.diag(residual)))
    budget.import_covariance(db, "left", save("left.npy", residual), unit="pm")
    close(cli("evaluate", "--matrix", "m", "--cov", "left", "--target", "1e-10")["probability"], 0.9, 1e-8)
    close(run["estimate"], np.trace(looped @ left(WALK)))
    close([row["estimate"] for row in run["tolerances"]], np.sqrt(np.diag(WALK)))
    assert cli("validate", "1", "--draws", 4000)["agrees"]


def test_rates_meet_a_stability_in_every_zone(cli, db, imaged):
    cli("cov", "import", "noise", save("n.npy", np.full(ROWS, 2.0)), *SIGMAS)
    add_loop(db, "l", exposure="100 s")
    run = cli(*ALLOCATE, *STABILITY, *ZONES, "--static", "static", "--target", "3e-12")
    left = np.diag(np.sqrt(0.04 + 100 * rates(run) ** 2))
    static = np.linalg.cholesky(STATIC @ STATIC.T + left**2)
    close(np.sqrt(imaged.by_zone(imaged.squares_on(np.sqrt(2) * left, static))).max(), 3e-12)
    assert "without observations" in run["warnings"][0]


@pytest.mark.both_databases
@pytest.mark.parametrize("root", [{}, {"confidence": 0.9}], ids=["mean", "confidence"])
def test_a_budgets_term_takes_a_loop(cli, db, looped, root):
    add_loop(db, "l", exposure="10 s")
    terms = {
        "drift": {"share": 0.5, "loop": "l", "estimate": "walk", "muf": 20},
        "creep": {"share": 0.25, "loop": "l", "estimate": "ramp", "basis": "scale"},
        "other": {"share": 0.25, "estimate": "thermal"},
    }
    result = cli("create", "b", budget_file(terms, **root))
    found = by_name(result)
    noise = np.trace(looped @ NOISE) / 10
    walk, ramp = np.trace(looped @ WALK) * np.array([4000, 1])
    # The ramp's sawtooth, a twelfth, comes out of the walk's surplus. The noise is shared as the allocations are.
    close(found["drift"]["estimate"], walk - ramp / 12 + noise * 2 / 3)
    close(found["creep"]["estimate"], ramp * 13 / 12 + noise / 3)
    left = 10 * np.diag(looped) @ rates(result, "drift") ** 2 - (found["creep"]["allocation"] - noise / 3) / 13
    close(left + noise * 2 / 3, found["drift"]["allocation"], 1e-6)
    assert found["drift"]["rows_over"] == np.sum(20 * np.sqrt(np.diag(WALK)) > rates(result, "drift")) > 0
    assert "pm/sqrt(s)" in cli.text("status", "b", "--check", status=1).stdout
    assert len(cli("validate", "b", "--draws", 2000)["simulations"]) == 4
    rows = cli("query", "--view", "tolerances", "--where", "drift=ramp")["rows"]
    assert {(row["term"], row["unit"]) for row in rows} == {("creep", "pm/s")}

    add_loop(db, "l", exposure="5 s")
    assert cli("status", "b")["budgets"][0]["stale"][0]["ref"] == "l@2"
    assert "drift.loop" in [change["key"] for change in cli("update", "b", "--refresh")["changes"]]
    cli("term", "rename", "b", "drift", "wander")
    assert {"sigma_pm/sqrt(s)", "sigma_pm/s"} <= {row["quantity"] for row in cli("diff", "b@1", "b")["moved"]}
    cli("verify")


def test_rows_that_move_together_cannot_be_split_between_two_loops(cli, db, looped):
    def create(first, second):
        terms = {"a": {"share": 0.5, "loop": "l", **first}, "b": {"share": 0.5, "loop": "l", **second}}
        return "create", "b", budget_file(terms)

    low, high = {"estimate": "walk", "segments": "1-3"}, {"estimate": "walk", "segments": "4-7"}
    add_loop(db, "other")
    cli.refused(*create(low, high | {"loop": "other"}), saying="their cross terms would be lost")
    cli(*create(low, high | {"loop": "other", "independent": True}))


@pytest.mark.parametrize(("binning", "read_noise", "dark_current"), [(1, 0, 0), (5, 30, 200)])
def test_the_zernike_sensor_against_hcipy(cli, db, binning, read_noise, dark_current):
    cli("design", "add", "d", small_design())
    cli("matrix", "build", "m", "--design", "d", "--modes", "piston,tip", "--global-modes", "4")
    modes = fetch_modes(db, budget.show(db, "m").thing)
    grid = hcipy.make_pupil_grid(96)
    sensor = hcipy.ZernikeWavefrontSensorOptics(grid)
    pupil = hcipy.Field(stored_arrays(db, "d")["pupil"].ravel(), grid)

    def image(aberration):
        wavefront = hcipy.Wavefront(pupil * np.exp(2j * np.pi * modes.wavefront(aberration).ravel() / 5e5))
        shares = np.pad(sensor(wavefront).power.shaped / wavefront.total_power, (0, -96 % binning))
        return shares.reshape(len(shares) // binning, binning, -1, binning).sum(axis=(1, 3)).ravel()

    slopes = np.array([(image(poke) - image(-poke)) / 2 for poke in np.eye(39)])
    variances = image(np.zeros(39)) + (read_noise**2 + dark_current * 3) / 3e6
    without_piston = np.eye(39) - np.outer(*[np.append(np.tile([1, 0], 19), 0)] * 2) / 19
    information = without_piston @ (1e6 * slopes / variances @ slopes.T) @ without_piston

    import_rates(db, "still", np.zeros(39))
    detector = {"type": "zernike", "binning": binning, "read_noise": read_noise, "dark_current": dark_current}
    add_loop(db, "l", detector, {"photons": 1e6}, exposure="3 s")
    cli(*RESIDUAL, "still")
    close_in_norm(stored_arrays(db, "r")["covariance"], np.linalg.pinv(3 * information, 1e-9, hermitian=True), 1e-6)
    assert np.linalg.eigvalsh(1e6 * ideal_information(modes) - information).min() > -1e-9 * information.max()


def test_a_magnitude_gives_photons_on_the_pupil(cli, db, built):
    import_rates(db, "walk", np.ones(19))
    area = stored_arrays(db, "d")["pupil"].sum() * (6 / 96) ** 2
    for band, janskys, width in (("V", 3640, 0.16), ("20%", 3631, 0.2)):
        add_loop(db, "l", {"type": "ideal"}, {"magnitude": 5, "band": band, "throughput": 0.5})
        photons = cli(*RESIDUAL, "walk", "--matrix", "built")["photons"]
        close(photons, janskys * 1.509e7 * width * 0.01 * 0.5 * area, 2e-4)
    assert "3631 Jy" in cli.text("show", "l").stdout


def test_the_best_exposure_follows_read_noise(cli, db, built):
    import_rates(db, "walk", np.ones(19))

    def residual(exposure):
        add_loop(db, "l", {"type": "zernike", "read_noise": 100}, STAR, type="kalman", exposure=exposure)
        return cli(*RESIDUAL, "walk", "--matrix", "built")

    best = residual("best")
    assert not best["warnings"]
    assert every(residual(f"{best['exposure_s'] * factor} s")["excess"] > best["excess"] for factor in (0.9, 1.1))


def test_a_mode_that_the_sensor_cannot_see_is_refused(cli, db, looped):
    cli("cov", "import", "noise", save("n.npy", np.array([9.0, 9, 0, 9, 9, 9, 9])), *SIGMAS)
    add_loop(db, "l")
    for words in (ALLOCATE, (*RESIDUAL, "walk")):
        cli.refused(*words, saying="cannot see a mode that moves and that adds contrast; it is mostly 3:piston")
    assert len(cli(*ALLOCATE, "--segments", "1-2,4-7")["tolerances"]) == 6


@pytest.mark.parametrize(
    ("words", "saying"),
    [
        (("evaluate", "--matrix", "m", "--cov", "walk"), "rate of a random walk, not an amplitude"),
        (("evaluate", "--matrix", "m", "--cov", "noise", *STABILITY, "--static", "ramp"), "not an amplitude"),
        ((*ALLOCATE[:-2], "--basis", "kl", "--cov", "ramp"), "rate of a steady ramp, not an amplitude"),
        ((*ALLOCATE[:-2], "--pin", "1=1 pm/s"), "rates only under a control loop"),
        ((*ALLOCATE[:-2], "--drift", "ramp"), "rates only under a control loop"),
        ((*ALLOCATE, "--pin", "1=1 pm"), "is an amplitude, but"),
        ((*ALLOCATE, "--max", "1 pm/s"), "rate of a steady ramp, but these tolerances are rates of a random walk"),
        ((*ALLOCATE, "--cov", "ramp", "--drift", "walk"), "is a steady ramp, but"),
        ((*ALLOCATE, "--cov", "thermal"), "no time in it"),
        ((*ALLOCATE, "--pin", "1=9 nm/sqrt(s)"), "pinned and minimum rates alone"),
        ((*RESIDUAL, "thermal"), "no time in it"),
        ((*RESIDUAL, "walk", "--bands", "1,0.1"), "do not rise"),
        (("plot", "l"), "loop"),
        (("export", "l"), "loop"),
    ],
)
def test_refusals(cli, looped, words, saying):
    cli.refused(*words, saying=saying)


def test_loops_that_cannot_work_are_refused(cli, db, looped):
    add_loop(db, "l", exposure="0.1 s")
    cli.refused(*ALLOCATE, saying="under the sensor's own noise")
    add_loop(db, "l", {"type": "zernike"}, STAR)
    cli.refused(*ALLOCATE, saying='Use a sensor of the type "noise"')
    for term, saying in (({"estimate": 1e-12}, "not a plain number"), ({"contrast_muf": 2}, "takes no 'contrast_muf'")):
        cli.refused("create", "b", budget_file({"a": {"share": 1, "loop": "l", **term}}), saying=saying)
    cli.refused("create", "b", budget_file({"a": {"share": 1, "estimate": "walk"}}), saying="not an amplitude")


@pytest.mark.parametrize(
    ("settings", "saying"),
    [
        ({"type": "integrator", "gain": 0.7, "delay": 2}, "is unstable. Keep the gain between 0 and 0.618"),
        ({"type": "integrator", "gain": 2}, "is unstable"),
        ({"type": "integrator", "gain": -0.1}, "is unstable"),
        ({"type": "integrator"}, "needs 'gain'"),
        ({"gain": 0.5}, "takes no 'gain'"),
        ({"exposure": 10}, "not a time with a unit"),
        ({"exposure": "10 m"}, "not a time with a unit"),
        ({"exposure": "0 s"}, "above zero"),
        ({"delay": 0.5}, "whole number"),
        ({"star": STAR}, "takes no [star]"),
        ({"sensor": {"type": "zernike"}}, "needs light"),
        ({"sensor": {"type": "ideal", "binning": 2}, "star": STAR}, "takes no 'binning'"),
        ({"sensor": {"type": "ideal"}, "star": {"magnitude": 5, "band": "V"}}, "needs 'throughput'"),
        ({"sensor": {"type": "ideal"}, "star": {"magnitude": 5, "band": "r", "throughput": 1}}, "not a known band"),
        ({"sensor": EDGE_SENSORS | {"covariance": "walk"}}, "noise in one second"),
    ],
)
def test_refused_loop_files(cli, looped, settings, saying):
    cli.refused("loop", "add", "x", loop_file(**settings), saying=saying)
