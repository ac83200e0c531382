"""Optimised apodizers, judged by HCIPy and by a general solver."""

import numpy as np
import pytest
from scipy.optimize import minimize

from budget.errors import BudgetError
from budget.formats.design_files import EXAMPLES
from budget.formats.files.sources import Source
from budget.formats.spec_files import read_spec_file
from budget.optics.apodizers import optimising, solver
from tests.helpers import close, save
from tests.support.apodizers import from_files, hcipy_floor, rendered, small_settings

BOTH = "left-right and up-down"
SHAPED_PUPIL = {"type": "shaped-pupil", "mask_radius": None, "mask_pixels": None, "lyot_outer": None}


def with_slanted_strut(pupil):
    x = np.linspace(-1, 1, len(pupil))
    y = x[:, None]
    return pupil * ((np.abs(y - 0.4 * x - 0.1) > 0.02) | (x < 0.1))


def assert_reaches_its_floor(rendering):
    design = rendering.design
    reached = rendering.optimisation
    goal = design.coronagraph.design_floor
    close(reached.floor, hcipy_floor(design, reached.wavelengths), 1e-6)
    close(reached.checked_floor, hcipy_floor(design, reached.checked_wavelengths), 1e-6)
    assert 0.9 * goal < max(reached.floor, reached.checked_floor) <= goal
    assert 0 <= design.arrays["apodizer"].min() <= design.arrays["apodizer"].max() <= 1
    assert not [warning for warning in rendering.warnings if "optimis" in warning]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("starter", "pixels", "is_lopsided", "mirrors"),
    [("narrow-broadband", 96, False, "left-right"), ("eac1", 128, False, BOTH), ("hexagons", 64, True, "none")],
)
def test_real_pupils_reach_3e_11_over_a_tenth_in_hcipy(starter, pixels, is_lopsided, mirrors):
    settings = read_spec_file(Source(EXAMPLES / f"{starter}.toml"))
    settings["aperture"]["pixels"] = pixels
    settings["coronagraph"] |= {"apodizer": "optimised", "design_floor": 3e-11}
    if is_lopsided:
        settings["dark_hole"]["outer"] = 9
        settings["aperture"]["diameter"] = "6 m"
        settings = from_files(settings, with_slanted_strut)
    rendering = rendered(settings)
    assert rendering.design.spec.light.bandwidth == 0.1
    assert_reaches_its_floor(rendering)
    assert hcipy_floor(rendering.design, 10) <= 3e-11  # but for the edges, these were neither optimised nor checked
    assert rendering.optimisation.symmetry == mirrors
    assert rendering.design.throughput > 0.25


@pytest.mark.parametrize(
    ("changes", "mirrors"),
    [
        ({"light": {"bandwidth": None, "samples": None}}, BOTH),
        ({"light": {"bandwidth": 0.2, "samples": 7}}, BOTH),
        ({"coronagraph": {"lyot_outer": None}}, BOTH),
        ({"coronagraph": {"field_stop": 7}}, BOTH),
        ({"coronagraph": SHAPED_PUPIL, "dark_hole": {"inner": 4.5, "outer": 7}}, BOTH),
        ({"dark_hole": {"angles": [-90, 90]}}, BOTH),
        ({"dark_hole": {"angles": [10, 70]}}, "none"),
    ],
)
def test_every_kind_of_design_lands_just_under_its_floor(changes, mirrors):
    rendering = rendered(small_settings(**changes))
    assert_reaches_its_floor(rendering)
    assert rendering.optimisation.symmetry == mirrors


def test_a_padded_array_and_odd_pixels_change_nothing():
    settings = small_settings(aperture={"pixels": 47})
    padded = rendered(from_files(settings, pad=5))
    assert_reaches_its_floor(padded)
    close(padded.design.throughput, rendered(settings).design.throughput, 1e-3)


def test_a_stop_file_and_a_static_amplitude_each_break_a_symmetry():
    x = np.linspace(-1, 1, 48)
    y = x[:, None]
    stop = {"lyot_outer": None, "lyot_stop": save("stop.npy", np.hypot(x - 0.05, y) < 0.75)}
    static = {"amplitude": save("amplitude.npy", 1 + 0.03 * np.sin(13 * y) * np.cos(x))}
    for changes, mirrors in (({"coronagraph": stop}, "up-down"), ({"static": static}, "left-right")):
        rendering = rendered(small_settings(**changes))
        assert_reaches_its_floor(rendering)
        assert rendering.optimisation.symmetry == mirrors


def test_a_stray_pixel_is_dimmed_to_keep_the_symmetry():
    def with_stray_pixel(pupil):
        pupil[15, 20] -= 0.05
        return pupil

    rendering = rendered(from_files(small_settings(), with_stray_pixel))
    assert_reaches_its_floor(rendering)
    assert rendering.optimisation.symmetry == BOTH


def test_symmetry_costs_no_throughput(monkeypatch):
    folded = rendered(small_settings())
    monkeypatch.setattr("budget.optics.apodizers.leakage._is_mirrored", lambda design, axis: False)
    whole = rendered(small_settings())
    assert whole.optimisation.symmetry == "none"
    close(folded.design.throughput, whole.design.throughput, 1e-3)


def test_wavelengths_are_added_until_the_check_passes(monkeypatch):
    monkeypatch.setattr(optimising, "_resolving_count", lambda design: 2)
    rendering = rendered(small_settings(light={"bandwidth": 0.2}))
    assert rendering.optimisation.checked_wavelengths > 3
    assert_reaches_its_floor(rendering)


def test_a_floor_that_needs_no_apodizer_gets_a_clear_one():
    assert (rendered(small_settings(coronagraph={"design_floor": 1e-2})).design.arrays["apodizer"] == 1).all()


def test_the_solver_finds_the_optimum_of_a_general_one():
    random = np.random.default_rng(0)
    rows = np.vstack([np.full(40, 1 / 40), random.normal(0.3, 1, (6, 40))])
    shares = random.uniform(size=6)
    forms = [np.diag(shares), np.diag(1 - shares)]

    def room(a):
        y = rows[1:] @ a
        return [0.5 * (rows[0] @ a) ** 2 - y @ form @ y for form in forms]

    constraints = {"type": "ineq", "fun": room}
    general = minimize(lambda a: -a.sum(), np.full(40, 0.5), bounds=[(0, 1)] * 40, constraints=constraints, tol=1e-9)
    assert general.x.mean() < 0.9
    close(solver.brightest(rows, forms, 0.5, 0.1, lambda part: None).transmissions.mean(), general.x.mean(), 2e-4)


def test_stopping_early_is_owned_up_to(monkeypatch):
    settings = small_settings(coronagraph={"design_floor": 1e-4})
    highest = rendered(settings).design.throughput
    monkeypatch.setattr(solver, "_GAP", 0.5)
    hasty = rendered(settings)
    assert hasty.design.throughput < 0.99 * highest
    assert any("stopped early" in warning for warning in hasty.warnings)


def test_a_floor_out_of_reach_is_refused_with_one_that_works():
    changes = {"dark_hole": {"inner": 1.5}, "coronagraph": SHAPED_PUPIL}
    with pytest.raises(BudgetError, match=r"design_floor of 1e-09 .* was reached, at a throughput of") as refusal:
        rendered(small_settings(**changes))
    offered = float(refusal.value.cure.removeprefix("Raise design_floor to ").split(",")[0])
    changes["coronagraph"] = SHAPED_PUPIL | {"design_floor": offered}
    rendering = rendered(small_settings(**changes))
    assert_reaches_its_floor(rendering)
    assert f"throughput of {rendering.design.throughput:.3g}" in refusal.value.cause
