"""The figures of loops, by the numbers that they draw."""

import numpy as np
import pytest

import budget
from budget.model.contrast import Errors
from budget.model.labelled import Covariance
from budget.model.motion import Motion
from budget.store.covariances import covariance_draft
from budget.workflows.outputs.figures import catalogue
from budget.workflows.saving import prepare, store
from tests.helpers import budget_file, close, small_design
from tests.support.loops import add_loop, import_rates
from tests.support.snapshots import prepared

STAR = {"magnitude": 5, "band": "V", "throughput": 0.1}


def draw(db, ref, kind):
    return catalogue(db, budget.show(db, ref).thing)[kind]()


def curves(axes):
    return {line.get_label().partition(":")[0]: np.array(line.get_data(), dtype=float) for line in axes.lines}


def residual_of(db, motion):
    moving = Covariance(Errors.centred(np.eye(7)), motion=motion)
    store(db, prepare(db, "moving", "covariance", ""), "moving", covariance_draft(moving, [], {}))
    add_loop(db, "l", exposure="2 s")
    return budget.residual_covariance(db, "r", of="moving", loop="l", matrix="m")


def test_a_walk_against_exposure_and_frequency(db, toy):
    residual_of(db, Motion("walk"))
    drift = np.trace(toy)
    drawn = curves(draw(db, "r", "exposure").axes[0])
    times, total = drawn["Total"]
    close(total, drift * (times + 144 / times))
    close(drawn["Sensor noise"][1], 144 * drift / times)
    close(drawn["Optimum"].ravel(), [12, 24 * drift])
    close(drawn["Chosen"][0], 2)
    drawn = curves(draw(db, "r", "spectrum").axes[0])
    frequencies, before = drawn["Before the loop"]
    close(before[0], drift / (2 * np.pi**2 * frequencies[0] ** 2), 1e-4)
    close(drawn["After the loop"][1], 8 * drift)
    close(drawn["Sensor noise"][1], 2 * 144 * drift)


def test_a_spectrum_is_drawn_as_a_density_and_lines_as_contrasts(db, toy):
    frequencies = np.array([0.001, 0.1])
    residual_of(db, Motion("spectrum", frequencies, np.full((2, 7), 3.0)))
    drawn = curves(draw(db, "r", "spectrum").axes[0])
    close(drawn["Before the loop"][1], 3 * np.trace(toy))
    at, after = drawn["After the loop"]
    rejected = 4 * np.sin(2 * np.pi * at) ** 2
    averaged = rejected * np.sinc(2 * at) ** 2 + 1 - np.sinc(2 * at) ** 2
    close(after, 3 * np.trace(toy) * np.maximum(rejected, averaged))

    residual_of(db, Motion("lines", frequencies, np.full((2, 7), 3.0)))
    drawn = curves(draw(db, "r", "spectrum").axes[1])
    close(drawn["Lines before the loop"][1], 9 * np.trace(toy))
    close(
        drawn["Lines after the loop"][1],
        9 * np.trace(toy) * 4 * np.sin(2 * np.pi * frequencies) ** 2 * [13 / 12, 1],
        1e-4,
    )


def test_a_series_density_adds_up_to_its_contrast(db, toy):
    times = np.arange(101.0)
    residual_of(db, Motion("series", times, np.outer(np.sin(2 * np.pi * times / 20), np.eye(7)[0])))
    close(curves(draw(db, "r", "spectrum").axes[0])["Before the loop"][1].sum() / 100, toy[0, 0] / 2)


def test_rates_and_amplitudes_keep_their_own_axes(cli, db, toy):
    add_loop(db, "l")
    import_rates(db, "creep", np.full(7, 0.01), "pm/s")
    terms = {
        "drift": {"share": 0.4, "loop": "l"},
        "creep": {"share": 0.3, "loop": "l", "estimate": "creep", "basis": "mode"},
        "static": {"share": 0.3},
    }
    rows = cli("create", "b", budget_file(terms))["tolerances"]
    by_label = {axes.get_ylabel(): axes.lines[0].get_ydata() for axes in draw(db, "b", "tolerances").axes}
    close(by_label["Tolerance on drift (pm/√s)"], [row["sigma"] for row in rows if row["term"] == "drift"])
    close(by_label["Tolerance (pm RMS wavefront)"], [row["sigma_pm"] for row in rows if row["term"] == "static"])
    bars = {axes.get_ylabel(): axes.get_ylim() for axes in draw(db, "b", "map").axes[2:]}
    for label, values in by_label.items():
        close(bars[label], [min(values), max(values)], 2e-3)
    (axes,) = draw(db, "b", "mode-tolerances").axes
    close(axes.lines[0].get_ydata(), [row["sigma"] for row in rows if row["term"] == "creep"])
    cli.refused("plot", "b", "--kind", "magnitude", saying="a loop that has a star")


@prepared
def lit(cli):
    cli("design", "add", "d", small_design(coronagraph='type = "ideal"'))
    cli("matrix", "build", "m", "--design", "d")


@pytest.mark.parametrize("judged", [{}, {"metric": "stability"}], ids=["contrast", "stability"])
@pytest.mark.parametrize("kind", ["allocation", "budget"])
def test_the_rate_at_another_magnitude_is_that_of_a_run_there(cli, db, lit, kind, judged):
    def run(magnitude):
        add_loop(db, "l", {"type": "ideal"}, STAR | {"magnitude": magnitude}, exposure="9 s" if judged else "3 s")
        if kind == "allocation":
            return budget.allocate(db, matrix="m", target=1e-10, loop="l", **judged)
        terms = {"drift": {"share": 0.5, "loop": "l"}, "static": {"share": 0.5}}
        cli("create", f"b{magnitude}", budget_file(terms, reserve=0.1, **judged))
        return budget.show(db, f"run@{1 + (magnitude == 6)}").thing

    drawn = curves(draw(db, run(5).ref, "magnitude").axes[0])
    rates = run(6).rates_in_pm
    close([drawn["Tightest"][:, 6], drawn["Median"][:, 6]], [[6, min(rates)], [6, np.median(rates)]], 1e-8)
    if not judged:
        assert 10 in drawn["The run cannot be met"][0]
