"""Small designs with no symmetry to hide a slip, rendered without a database."""

from functools import cache
from pathlib import Path

import numpy as np

from budget.optics.build import field_model, pairwise_model
from budget.optics.exact import PistonForm, Propagation
from budget.optics.render import render
from budget.workflows.designs.adding import read_design
from tests.helpers import close, close_in_norm, save

HALF_HOLE = {"angles": [10, 200]}
BAND = {"bandwidth": 0.2, "samples": 2}


@cache
def _telescope(pixels):
    settings = {
        "aperture": {"builtin": "hexagonal", "rings": 1, "diameter": "6 m", "gap": "2 cm", "pixels": pixels},
        "coronagraph": {"type": "ideal"},
        "dark_hole": {"inner": 2, "outer": 4},
        "light": {"wavelength": "500 nm"},
    }
    return render(read_design(settings, Path()))[0]


def lopsided_design(coronagraph, pixels=64, pad=0, static=False, dark_hole=(), light=()):
    """Seven segments with an apodizer and a Lyot stop, in an array with `pad` more pixels on each side."""
    telescope = _telescope(pixels)
    x = np.linspace(-1, 1, pixels)
    y = x[:, None]

    def saved(name, mask):
        return save(f"{name}.npy", np.pad(mask, pad))

    settings = {
        "aperture": {
            "diameter": "6 m",
            "array_width": f"{6 * (pixels + 2 * pad) / pixels} m",
            "pupil": saved("pupil", telescope.pupil),
            "segments": saved("segments", telescope.segments),
        },
        "coronagraph": {
            "apodizer": saved("apodizer", np.exp(-((x - 0.1) ** 2) - 1.3 * y**2 - 0.3 * x * y - 0.1)),
            "lyot_stop": saved("stop", np.hypot(x - 0.1, 1.2 * y + 0.2) < 0.7),
            **coronagraph,
        },
        "dark_hole": {"inner": 4, "outer": 10, "sampling": 2, **dict(dark_hole)},
        "light": {"wavelength": "500 nm", **dict(light)},
    }
    if static:
        settings["static"] = {
            "phase": saved("phase", 2 * np.sin(17 * x + 9 * y) + np.cos(5 * x * y)),
            "phase_unit": "nm",
            "amplitude": saved("amplitude", 1 + 0.02 * np.cos(14 * x - 11 * y)),
        }
    return render(read_design(settings, Path()))[0]


def assert_equals_hcipy(modes):
    quick = field_model(modes)
    plain = field_model(modes, plain=True)
    close_in_norm(quick.matrix, plain.matrix)
    if plain.floor < 1e-25:  # an ideal floor is round-off
        assert quick.floor < 1e-25
        return
    close(quick.floor, plain.floor)
    close_in_norm(quick.linear, plain.linear)


def assert_exact_contrasts_and_pairs_equal_hcipy(modes):
    plain = Propagation(modes, plain=True)
    large = np.random.default_rng(0).normal(size=(2, 7)) * 40_000
    close(PistonForm(modes).contrasts(large), plain.contrasts(large))
    close(Propagation(modes).contrasts(large), plain.contrasts(large))
    pokes = 100 * np.eye(7)
    close(np.diag(pairwise_model(modes, 100).matrix), (plain.excesses(pokes) + plain.excesses(-pokes)) / 2e4, 1e-7)
