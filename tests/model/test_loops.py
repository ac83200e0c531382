"""The loops' closed forms, against simulations in the rows themselves and against SciPy's Riccati solver."""

import numpy as np
import pytest
from scipy import linalg, signal

from budget.errors import BudgetError
from budget.model.contrast import Errors
from budget.model.loops.bands import ResidualSpectrum
from budget.model.loops.closed import ClosedLoop, Controller, Sensing, SensorModes
from budget.model.loops.controllers import largest_stable_gain
from budget.model.loops.disturbances import Disturbance, disturbance_of
from budget.model.loops.drifts import Filter
from budget.model.loops.simulation import Simulation
from budget.model.motion import Motion
from tests.helpers import close, close_in_norm, random_psd

MATRIX = random_psd(3, 1e-14)
NOISE = random_psd(3, 8, seed=1)  # in one second
RATES = random_psd(3, 0.4, seed=2)
EXPOSURE = 2.0
SHAPE = np.array([[6.0, -3, 4]])
LINE_HZ = 0.003
MOMENTS = 16  # in a frame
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


def in_time(name, frames, count, random):
    """By frame, moment of the frame, realisation and row."""
    times = EXPOSURE * (np.arange(frames * MOMENTS) / MOMENTS)[:, None, None]
    if name == "walk":
        paths = random.multivariate_normal(np.zeros(3), RATES * times[1], (len(times), count)).cumsum(axis=0)
    elif name == "ramp":
        paths = times * np.sqrt(3) * np.linalg.cholesky(RATES).T  # three that have its covariance between them
    else:
        paths = np.sqrt(2) * SHAPE * np.sin(2 * np.pi * (LINE_HZ * times + np.arange(4)[:, None] / 4))
    return paths.reshape(frames, MOMENTS, -1, 3)


def left_of(moving, noise, gain, delay, integrates):
    """The mean square over the last frame. The sensor averages, and its reading comes `delay` frames late."""
    averages = moving.mean(axis=1)
    commands = np.zeros_like(averages)
    for frame in range(delay, len(moving) - 1):
        taken = frame - delay
        measured = averages[taken] - commands[taken] + noise[taken]
        unexpected = measured if integrates else measured + commands[taken] - commands[frame]
        commands[frame + 1] = commands[frame] + unexpected @ gain.T
    last = (moving[-1] - commands[-1]).reshape(-1, 3)
    return last.T @ last / len(last)


def simulated(residual, name):
    """The uncorrected part and the noise, each by itself."""
    random = np.random.default_rng(0)
    loop_filter = residual.sampling.filter
    gain = residual.modes.synthesis * loop_filter.gains @ residual.modes.analysis
    setting = (gain, loop_filter.delay, loop_filter.integrates)
    frames = int(8 * loop_filter.memories[loop_filter.gains > 0].max()) + loop_filter.delay + 3
    count = 600_000 // frames if name == "walk" else 8000
    noise = random.multivariate_normal(np.zeros(3), NOISE / EXPOSURE, (frames, 8000))
    uncorrected = left_of(in_time(name, frames, count // 10, random), np.zeros(frames), *setting)
    return uncorrected, left_of(np.zeros((frames, 1, 8000, 3)), noise, *setting)


SETTINGS = [
    *(("integrator", delay, part * largest_stable_gain(delay)) for delay in (0, 1, 4) for part in (0.1, 0.5, 0.95)),
    *((kind, delay, None) for kind in ("batch", "kalman") for delay in (0, 2)),
]


@pytest.mark.parametrize(("kind", "delay", "gain"), SETTINGS)
@pytest.mark.parametrize("name", ["ramp", "line"])
def test_ramps_and_lines_agree_with_a_simulation_frame_by_frame(kind, delay, gain, name):
    residual = loop(kind, delay, gain=gain).residual(DISTURBANCES[name])
    uncorrected, noise = simulated(residual, name)
    close_in_norm(residual.uncorrected.covariance, uncorrected, 0.015)
    close_in_norm(residual.noise.covariance, noise, 0.05)


@pytest.mark.parametrize(("kind", "delay", "gain"), SETTINGS)
def test_a_walk_is_overstated_by_its_surplus_and_no_more(kind, delay, gain):
    residual = loop(kind, delay, gain=gain).residual(DISTURBANCES["walk"])
    surplus = DISTURBANCES["walk"].fixed_parts[0].surplus(residual.sampling)
    surplus = residual.modes.synthesis @ surplus @ residual.modes.synthesis.T
    assert np.linalg.eigvalsh(surplus).min() > 0
    close(np.trace(residual.uncorrected.covariance - surplus), np.trace(simulated(residual, "walk")[0]), 0.15)


@CONTROLLERS
@DELAYS
@pytest.mark.parametrize("name", [*DISTURBANCES, "walk and ramp"])
def test_the_contrast_is_the_same_by_every_route(kind, delay, name):
    moving = Disturbance.together([DISTURBANCES[each] for each in name.split(" and ")])
    residual = loop(kind, delay).residual(moving)
    contrast = np.vdot(MATRIX, residual.errors.covariance)
    close(loop(kind, delay).excess(moving), contrast)
    own = Simulation(residual, MATRIX).contrasts(4000, 0)
    assert abs(own.mean() - contrast) < 4 * own.std() / np.sqrt(4000) < 0.1 * contrast
    if name in DISTURBANCES:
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
    close_in_norm(loop("batch").residual(flat).uncorrected.covariance, np.diag([1, 2, 3]) / EXPOSURE, 3e-3)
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
    for cycles, by_row in zip(EXPOSURE * np.array([0.01, 0.2]), amplitudes, strict=True):
        (rejection,) = residual.sampling.filter.rejection(np.array([2 * np.pi * cycles]))
        seen = np.where(np.abs(rejection) < 1, np.sinc(cycles), 1.0)
        for factors in (seen * rejection, np.sqrt(1 - seen**2)):
            response = modes.synthesis * factors @ modes.analysis * by_row
            expected += (response @ response.conj().T).real
    close_in_norm(residual.uncorrected.covariance, expected)
    close(
        sum(band.uncorrected for band in ResidualSpectrum(residual, MATRIX, [0.1]).bands()), np.vdot(MATRIX, expected)
    )


@pytest.mark.parametrize("count", [400, 401])
def test_a_time_series_keeps_its_cross_spectra_and_its_trend(count):
    samples = (
        in_time("walk", count, 1, np.random.default_rng(1))[:, 0, 0] + 1000 + np.outer(np.arange(count), [1, 0, 0])
    )
    series = disturbance("series", EXPOSURE * np.arange(count), samples)
    left = loop("batch").residual(series).uncorrected
    steps = np.diff(samples, axis=0)
    close_in_norm(left.mean, steps.mean(axis=0))
    sawtooth = np.outer(left.mean, left.mean) / 12
    close_in_norm(left.covariance - sawtooth, np.cov(steps.T, ddof=0), 0.03)  # slow tones have a sawtooth too
    residual = loop("kalman", 1).residual(series)
    own = Simulation(residual, MATRIX).contrasts(4000, 0)
    close(own.mean(), loop("kalman", 1).excess(series), 0.07)
    with pytest.raises(BudgetError, match="too short"):
        loop("batch", exposure=500).residual(series)
    with pytest.raises(BudgetError, match="uneven: from sample 3 to 4 is 2 s"):
        disturbance("series", [0, 1, 2, 4, 5], samples[:5])
