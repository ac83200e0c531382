"""The loops' closed forms, against simulations in the rows themselves and against SciPy's Riccati solver."""

import numpy as np
import pytest
from scipy import linalg, signal

from budget.errors import BudgetError
from budget.model.contrast import Errors
from budget.model.loops.bands import ResidualSpectrum
from budget.model.loops.closed import ClosedLoop, Controller, Sensing, SensorModes
from budget.model.loops.controllers import largest_stable_gain
from budget.model.loops.disturbances import disturbance_of
from budget.model.loops.drifts import Filter
from budget.model.loops.simulation import Simulation
from budget.model.motion import Motion
from tests.helpers import close, close_in_norm, random_psd

MATRIX = random_psd(3, 1e-14)
NOISE = random_psd(3, 8, seed=1)  # in one second
RATES = random_psd(3, 0.4, seed=2)
EXPOSURE = 2.0
SHAPE = np.array([[6.0, -3, 4]])
LINE_HZ = 0.03
CONTROLLERS = pytest.mark.parametrize("kind", ["batch", "integrator", "kalman"])
DELAYS = pytest.mark.parametrize("delay", [0, 2])


def loop(kind, delay=0, exposure=EXPOSURE, gain=0.3):
    gain = {"batch": 1.0, "integrator": gain, "kalman": None}[kind]
    controller = Controller(kind=kind, exposure=exposure, gain=gain, delay=delay, shortest_exposure=1e-3)
    return ClosedLoop(MATRIX, None, Sensing(SensorModes.of_noise(NOISE, None), 1), controller, "abc")


def disturbance(kind, axis=None, values=None, coherent=False, covariance=RATES):
    axis = None if axis is None else np.asarray(axis, dtype=float)
    return disturbance_of(Motion(kind, axis, values, coherent), Errors.centred(covariance), np.eye(3))


DISTURBANCES = {
    "walk": disturbance("walk"),
    "ramp": disturbance("ramp"),
    "line": disturbance("lines", [LINE_HZ], SHAPE, coherent=True),
}


def paths(name, frames, count, random):
    """By frame, realisation and row."""
    times = EXPOSURE * np.arange(frames)[:, None, None]
    if name == "walk":
        return random.multivariate_normal(np.zeros(3), RATES * EXPOSURE, (frames, count)).cumsum(axis=0)
    if name == "ramp":
        return times * random.multivariate_normal(np.zeros(3), RATES, count)
    return np.sqrt(2) * SHAPE * np.sin(2 * np.pi * (LINE_HZ * times + random.random((count, 1))))


def last_residuals(kind, delay, gain, positions, random):
    """The controller is given each measurement `delay` frames late, and remembers its own commands."""
    noise = random.multivariate_normal(np.zeros(3), NOISE / EXPOSURE, positions.shape[:2])
    commands = np.zeros_like(positions)
    for frame in range(delay, len(positions) - 1):
        taken = frame - delay
        measured = positions[taken] - commands[taken] + noise[taken]
        if kind == "integrator":
            commands[frame + 1] = commands[frame] + 0.3 * measured
        else:
            commands[frame + 1] = commands[frame] + (measured + commands[taken] - commands[frame]) @ gain.T
    return positions[-1] - commands[-1]


@CONTROLLERS
@DELAYS
@pytest.mark.parametrize("name", DISTURBANCES)
def test_each_controller_agrees_with_a_simulation_in_time(kind, delay, name):
    random = np.random.default_rng(0)
    residual = loop(kind, delay).residual(DISTURBANCES[name])
    gain = residual.modes.synthesis * residual.sampling.filter.gains @ residual.modes.analysis
    last = last_residuals(kind, delay, gain, paths(name, 60, 20_000, random), random)
    close_in_norm(residual.errors.covariance, last.T @ last / len(last), 0.03)

    contrast = np.vdot(MATRIX, residual.errors.covariance)
    close(loop(kind, delay).excess(DISTURBANCES[name]), contrast)
    own = Simulation(residual, MATRIX).contrasts(4000, 0)
    assert abs(own.mean() - contrast) < 4 * own.std() / np.sqrt(4000) < 0.1 * contrast
    bands = ResidualSpectrum(residual, MATRIX, [0.01, 0.1]).bands()
    close(sum(band.uncorrected for band in bands), np.vdot(MATRIX, residual.uncorrected.covariance), 1e-6)
    close(sum(band.noise for band in bands), np.vdot(MATRIX, residual.noise.covariance), 1e-6)


@DELAYS
@pytest.mark.parametrize("scale", [1e-4, 1, 1e4])
def test_the_kalman_form_agrees_with_the_riccati_solver(delay, scale):
    steps = RATES * scale * EXPOSURE
    expected = linalg.solve_discrete_are(np.eye(3), np.eye(3), steps, NOISE / EXPOSURE)
    residual = loop("kalman", delay).residual(disturbance("walk", covariance=RATES * scale))
    close_in_norm(residual.errors.covariance, expected + delay * steps)
    gain = residual.modes.synthesis * residual.sampling.filter.gains @ residual.modes.analysis
    close_in_norm(gain, expected @ np.linalg.inv(expected + NOISE / EXPOSURE))


@pytest.mark.parametrize("delay", [0, 1, 3, 10])
def test_an_integrators_variance_and_limit_follow_from_its_impulse_response(delay):
    def energy(gain):
        denominator = np.array([1.0, -1, *np.zeros(delay)])
        denominator[-1] += gain
        return np.sum(signal.lfilter([1], denominator, np.eye(1, 10_000)[0]) ** 2)

    limit = largest_stable_gain(delay)
    for gain in limit * np.array([0.05, 0.5, 0.9]):
        close(Filter(np.array([gain]), delay, integrates=True).of_steps, energy(gain))
    assert energy(1.01 * limit) > 1e4 * energy(0.99 * limit)


@CONTROLLERS
@pytest.mark.parametrize("name", DISTURBANCES)
def test_no_other_exposure_or_gain_is_better_than_the_best(kind, name):
    moving = DISTURBANCES[name]
    best = loop(kind, 1, exposure=None).excess(moving)
    others = [loop(kind, 1, exposure).excess(moving) for exposure in np.geomspace(1e-3, 1e3, 150)]
    assert best <= min(others) * (1 + 1e-8) < best * 1.01
    best = loop("integrator", 1, gain=None).excess(moving)
    others = [loop("integrator", 1, gain=gain).excess(moving) for gain in np.linspace(0.01, 0.94, 100)]
    assert best <= min(others) * (1 + 1e-8) < best * 1.01


def test_a_line_at_the_frame_rate_is_not_rejected():
    for cycles, kept in ((1, 1), (7, 1), (1.5, 1 + 3 * (2 / (3 * np.pi)) ** 2)):
        residual = loop("batch").residual(disturbance("lines", [cycles / EXPOSURE], SHAPE, coherent=True))
        close_in_norm(residual.uncorrected.covariance, kept * SHAPE.T @ SHAPE)
        own = Simulation(residual, MATRIX).contrasts(4000, 0)
        close(own.mean(), np.vdot(MATRIX, residual.errors.covariance), 0.07)


@pytest.mark.parametrize("delay", [1, 2, 5])
def test_a_line_whose_period_is_the_delay_is_not_rejected_either(delay):
    frequency = 1 / (1 + delay) / EXPOSURE
    wave = np.sqrt(2) * np.sin(2 * np.pi * frequency * EXPOSURE * (np.arange(1000 * (1 + delay)) / 1000) + 0.3)
    by_frame = np.array([np.roll(wave, start).reshape(-1, 1000) for start in range(0, len(wave), 50)])
    held = np.roll(by_frame.mean(axis=2, keepdims=True), 1 + delay, axis=1)
    line = disturbance("lines", [frequency], SHAPE, coherent=True)
    left = loop("batch", delay).residual(line).uncorrected
    close_in_norm(left.covariance, np.mean((by_frame - held) ** 2) * SHAPE.T @ SHAPE, 1e-4)


def test_a_flat_spectrum_and_a_power_law_in_closed_form():
    flat = disturbance("spectrum", [0, 0.1, 0.5 / EXPOSURE], np.tile([1.0, 2, 3], (3, 1)))
    close_in_norm(loop("batch").residual(flat).uncorrected.covariance, np.diag([1, 2, 3]) / EXPOSURE)
    ends = np.array([1e-9, 1e-3, 1e4])
    total = (1 / ends[0] - 1 / ends[-1]) / (2 * np.pi**2)
    walk = disturbance("spectrum", ends, 1 / (2 * np.pi**2 * ends[:, None] ** 2), covariance=RATES * total)
    slow = loop("integrator", gain=0.002)
    close_in_norm(slow.residual(walk).errors.covariance, slow.residual(DISTURBANCES["walk"]).errors.covariance, 2e-3)


@CONTROLLERS
def test_independent_lines_are_the_sum_of_their_rows(kind):
    amplitudes = np.array([[3.0, 0, 1], [0.5, 2, 1]])
    residual = loop(kind, 1).residual(disturbance("lines", [0.01, 0.2], amplitudes))
    modes = residual.modes
    expected = np.zeros((3, 3))
    for rejection, by_row in zip(
        residual.sampling.filter.rejection(2 * np.pi * EXPOSURE * np.array([0.01, 0.2])), amplitudes, strict=True
    ):
        response = modes.synthesis * rejection @ modes.analysis * by_row
        expected += (response @ response.conj().T).real
    close_in_norm(residual.uncorrected.covariance, expected)
    close(
        sum(band.uncorrected for band in ResidualSpectrum(residual, MATRIX, [0.1]).bands()), np.vdot(MATRIX, expected)
    )


@pytest.mark.parametrize("count", [400, 401])
def test_a_time_series_keeps_its_cross_spectra_and_its_trend(count):
    samples = paths("walk", count, 1, np.random.default_rng(1))[:, 0] + 1000 + np.outer(np.arange(count), [1, 0, 0])
    series = disturbance("series", EXPOSURE * np.arange(count), samples)
    left = loop("batch").residual(series).uncorrected
    steps = np.diff(samples, axis=0)
    close_in_norm(left.mean, steps.mean(axis=0))
    close_in_norm(left.covariance, np.cov(steps.T, ddof=0))
    residual = loop("kalman", 1).residual(series)
    own = Simulation(residual, MATRIX).contrasts(4000, 0)
    close(own.mean(), loop("kalman", 1).excess(series), 0.07)
    with pytest.raises(BudgetError, match="too short"):
        loop("batch", exposure=500).residual(series)
    with pytest.raises(BudgetError, match="uneven: from sample 3 to 4 is 2 s"):
        disturbance("series", [0, 1, 2, 4, 5], samples[:5])
