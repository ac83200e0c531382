"""Trades over control loops."""

import pickle

import numpy as np
import pytest
import tomli_w

import budget
from budget.optics import sensors
from budget.workflows.outputs.figures import catalogue
from budget.workflows.trades import jobs
from tests.helpers import FLOOR, SIGMAS, close, every, save, small_design, write
from tests.support.loops import add_loop, import_rates, loop_file
from tests.support.stability import ROWS, ZONES

STAR = {"magnitude": 5, "band": "V", "throughput": 0.1}
TOY = {"matrices": ["m"], "targets": [1e-10], "loops": ["l"]}


def trade_file(vary=None, **keys):
    return write("trade.toml", tomli_w.dumps(keys | {"vary": vary or {}}))


def column(trade, key):
    return [row[key] for row in trade["rows"]]


def test_controllers_and_exposures_against_the_closed_form(cli, db, toy):
    add_loop(db, "l")
    vary = {"control.type": ["batch", "integrator"], "control.gain": [0.5, 2.5], "control.exposure": ["0.1 s", "9 s"]}
    file = trade_file(vary, **TOY)
    trade = cli("trade", "run", "t", file)
    assert column(trade, "control.gain") == [None, None, 0.5, 0.5, 2.5, 2.5]
    assert every("sensor's own noise" in reason for reason in column(trade, "reason")[0:4:2])
    assert every("unstable" in reason for reason in column(trade, "reason")[4:])
    for row, gain in ((trade["rows"][1], 1), (trade["rows"][3], 0.5)):
        for_drift = 1e-10 - FLOOR - 144 * np.trace(toy) / 9 * gain / (2 - gain)
        rates = np.sqrt(for_drift * gain * (2 - gain) / (9 * 7 * np.diag(toy)))
        close([row["tightest_rate"], row["median_rate"], row["exposure_s"]], [rates.min(), np.median(rates), 9])
        assert (row["loop"], row["drift"], row["rate_unit"], row["tightest_pm"]) == ("l", "walk", "pm/sqrt(s)", None)
    # Both leave the same residual, so only the rate tells them apart.
    assert column(trade, "pareto").count(True) == 1
    assert max(trade["rows"], key=lambda row: row["tightest_rate"] or 0)["pareto"]
    assert "in pm/sqrt(s)" in cli.text("trade", "show", "t").stdout
    assert not cli("trade", "run", "t", file)["created"]
    assert cli("trade", "run", "other", file)["computed"] == 0
    cli("verify")


def sent(value):
    """As to a worker, or back."""
    return pickle.loads(pickle.dumps(value))


def test_a_designs_points_travel_together_and_share_its_sensor(db, monkeypatch):
    run_job = jobs.run_job
    monkeypatch.setattr(jobs, "run_job", lambda job: sent(run_job(sent(job))))
    made = []
    make = sensors.ZernikeSensor
    monkeypatch.setattr(sensors, "ZernikeSensor", lambda *given: made.append(given) or make(*given))
    small_design("small.toml", coronagraph='type = "ideal"')
    loop_file({"type": "zernike", "binning": 2}, STAR)
    vary = {"aperture.rings": [1], "sensor.type": ["zernike", "ideal"], "star.magnitude": [5, 10]}
    file = trade_file(vary, designs=["small.toml"], loops=["loop.toml"], targets=[1e-10])
    trade = budget.run_trade(db, "t", file)
    rates = np.reshape([row["tightest_rate"] for row in trade.rows], (2, 2))
    close(rates[:, 0] / rates[:, 1], 10, 1e-6)  # a walk's rate goes with the root of the light
    assert (rates[0] < rates[1]).all()
    assert len(made) == 1
    figures = catalogue(db, trade.version)
    (axes,) = figures["magnitude"]().axes
    close([line.get_ydata() for line in axes.lines], rates)
    assert figures["pareto"]().axes[0].get_xlabel() == "Tightest rate (pm/√s)"


def test_a_point_in_zones_is_the_run_of_allocate(cli, db, imaged):
    cli("cov", "import", "noise", save("n.npy", np.full(ROWS, 2.0)), *SIGMAS)
    add_loop(db, "l", exposure="100 s")
    import_rates(db, "creep", np.full(ROWS, 1e-3), "pm/s")
    judged = {
        "metric": "stability",
        "zones": [float(edge) for edge in ZONES[1].split(",")],
        "static": "static",
        "drift": "ramp",
    }
    run = budget.allocate(db, matrix="m", target=3e-12, loop="l", cov="creep", **judged)
    trade = cli("trade", "run", "t", trade_file(**TOY | judged | {"targets": [3e-12], "covariances": ["creep"]}))
    assert (trade["computed"], column(trade, "run"), column(trade, "drift")) == (0, [run.run], ["ramp"])


@pytest.mark.both_databases
def test_a_varied_loop_keeps_the_noise_that_it_was_stored_with(cli, db, toy):
    add_loop(db, "l")
    cli("cov", "import", "noise", save("n.npy", np.full(7, 6.0)), *SIGMAS)
    kept = cli("trade", "run", "t", trade_file({"control.delay": [0]}, **TOY))
    both = cli("trade", "run", "t", trade_file({"sensor.covariance": ["noise@1", "noise"]}, **TOY))
    close(column(both, "tightest_rate"), np.array([1, 2]) * column(kept, "tightest_rate"))


@pytest.mark.parametrize(
    ("keys", "saying"),
    [
        ({"loops": [], "drift": "ramp"}, "'drift' needs a control loop"),
        ({"loops": [], "vary": {"star.magnitude": [1]}}, "'star.magnitude' needs a control loop"),
        ({"vary": {"control.exposur": ["1 s"]}}, "Did you mean 'exposure'?"),
        ({"vary": {"control.exposure": ["1 s", 2]}}, "not a time with a unit"),
        ({"vary": {"control.gain": [0.5]}}, "takes no 'gain'"),
        ({"vary": {"control.type": ["integrator"], "control.gain": ["high"]}}, "gain"),
        ({"vary": {"star.photons": [1e6]}}, "takes no [star]"),
        ({"vary": {"star": [1]}}, "not a loop key"),
    ],
)
def test_a_mistake_is_refused_and_stores_nothing(cli, db, toy, keys, saying):
    add_loop(db, "l")
    cli.refused("trade", "run", "t", trade_file(**TOY | keys), saying=saying)
    assert len(budget.log(db, kind="loop")) == 1
