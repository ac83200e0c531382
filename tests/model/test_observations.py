"""The change between two observations, against closed forms and plain sums."""

import numpy as np
import pytest
from scipy import integrate

from budget.errors import BudgetError
from budget.model.loops.changes import ObservedLoop
from budget.model.loops.tones import Quadrature
from budget.model.observations import Observations, ObservedSeries
from tests.helpers import close, close_in_norm
from tests.model.test_loops import DISTURBANCES, EXPOSURE, MATRIX, NOISE, RATES, loop
from tests.support.image_simulation import Controlled, Gaussian

TIMES = pytest.mark.parametrize(("length", "apart"), [(0, 1), (0, 3e4), (7200, 7200), (7200, 8000), (10, 1e6)])


def integrated(observations, density, first, last):
    quadrature = Quadrature.over(np.array([first, last]), None, observations.edges)
    return density(quadrature.frequencies) * quadrature.widths @ observations.passed(quadrature.lines)


@TIMES
def test_a_walks_spectrum_gives_its_closed_form(length, apart):
    observations = Observations(length, apart)
    of_spectrum = integrated(observations, lambda f: 1 / (2 * np.pi**2 * f**2), 1e-13, 1e5)
    close([of_spectrum, observations.drift_factor("walk") ** 2], apart - length / 3, 2e-4)


@TIMES
def test_errors_with_a_memory_give_the_closed_form_of_their_averages(length, apart):
    memory = 500
    spectrum = integrated(
        Observations(length, apart), lambda f: 4 * memory / (1 + (2 * np.pi * f * memory) ** 2), 1e-13, 1e5
    )
    if length:
        ratio = length / memory
        own = 2 * (ratio - 1 + np.exp(-ratio)) / ratio**2
        shared = np.exp((length - apart) / memory) * (np.expm1(-ratio) / ratio) ** 2
    else:
        own, shared = 1, np.exp(-apart / memory)
    close(spectrum, 2 * (own - shared), 1e-3)


@pytest.mark.parametrize("apart", [100, 130, 1000])
def test_a_band_too_fast_to_follow_is_averaged(apart):
    frequencies = np.linspace(3.001, 4.502, 400_001)
    passed = 4 * np.sin(np.pi * frequencies * apart) ** 2 * np.sinc(frequencies * 100) ** 2
    close(
        integrated(Observations(100, apart), np.ones_like, 3.001, 4.502), integrate.trapezoid(passed, frequencies), 2e-3
    )


@pytest.mark.parametrize(("length", "apart"), [(0, 1), (0, 30), (4, 4), (5, 17)])
def test_a_series_gives_the_mean_square_over_all_starts(length, apart):
    samples = np.random.default_rng(0).normal(size=(60, 3)).cumsum(axis=0) + 1e6
    means = np.lib.stride_tricks.sliding_window_view(samples, max(length, 1), axis=0).mean(axis=2)
    changes = means[apart:] - means[:-apart]
    series = ObservedSeries(0.1 * np.arange(60), Observations(0.1 * length, 0.1 * apart))
    close_in_norm(series.change(samples), changes.T @ changes / len(changes), 1e-7)


def test_a_steady_drift_at_uneven_times_changes_by_its_rate():
    times = np.random.default_rng(0).uniform(0.5, 1.5, 400).cumsum()
    close(ObservedSeries(times, Observations(20, 100)).change(3 * times[:, None]), 300**2, 1e-3)
    with pytest.raises(BudgetError, match="the two observations take 520 s"):
        ObservedSeries(times, Observations(20, 500))


@pytest.mark.parametrize("frames", [1, 7, 3600])
def test_a_batch_loops_residual_is_new_in_each_frame(frames):
    residual = loop("batch").residual(DISTURBANCES["walk"])
    for length, count in ((0, 1), (frames * EXPOSURE, frames - 1 / 3)):  # an image's ends fall anywhere in a frame
        observations = Observations(length, (frames + 1) * EXPOSURE)
        uncorrected, noise = ObservedLoop(residual, MATRIX, observations, is_open=False).changes()
        factor = 2 * count / max(length / EXPOSURE, 1) ** 2
        close_in_norm((uncorrected + noise).covariance, factor * (RATES * EXPOSURE + NOISE / EXPOSURE), 0.01)


@pytest.mark.parametrize(("length", "apart"), [(0, 0.5), (0, 5), (3, 7), (16, 20)])
@pytest.mark.parametrize(("gain", "delay"), [(0.2, 2), (1.0, 0), (1.8, 0)])
@pytest.mark.parametrize("name", ["walk", "ramp"])
def test_a_residuals_change_is_never_under_that_of_a_simulation(name, gain, delay, length, apart):
    residual = loop("integrator", delay, gain=gain).residual(DISTURBANCES[name])
    uncorrected, noise = ObservedLoop(residual, MATRIX, Observations(length, apart), is_open=False).changes()
    within = np.arange(max(2 * length, 1)) / 2
    times = np.concatenate([within, within + apart])[:, None] * np.ones(3000)
    controlled = Controlled([Gaussian(name, np.linalg.cholesky(RATES))], EXPOSURE, gain * np.eye(3), delay, True, NOISE)
    first, second = controlled.at(times, np.random.default_rng(0)).reshape(2, len(within), -1, 3).mean(axis=1)
    ratio = np.trace((uncorrected + noise).covariance) / np.sum((second - first) ** 2) * len(first)
    assert 0.9 < ratio < (1.25 if name == "ramp" else 1.4)
