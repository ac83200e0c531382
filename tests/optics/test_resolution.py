"""The warning that a segment has too few pixels for its modes."""

from pathlib import Path

import numpy as np
import pytest

from budget.analysis.matrices import compute_matrix
from budget.model.zernike import noll_orders
from budget.optics.modes import LocalModes
from budget.optics.render import render
from budget.workflows.designs.adding import read_design


def design(pixels):
    settings = {
        "aperture": {"rings": 3, "diameter": "8 m", "pixels": pixels, "supersampling": 2},
        "coronagraph": {"type": "lyot", "mask_radius": 3.5, "lyot_outer": 0.95},
        "dark_hole": {"inner": 3.5, "outer": 7, "sampling": 2},
        "light": {"wavelength": "500 nm"},
    }
    return render(read_design(settings, Path()))[0]


def test_it_names_the_modes_that_are_off_and_no_others():
    names = ["piston", "tip", "spherical"]
    coarse, fine = (compute_matrix(LocalModes(design(pixels), names)) for pixels in (144, 576))
    errors = np.abs(np.sqrt(np.diag(fine.per_nm2) / np.diag(coarse.per_nm2)) - 1).reshape(-1, 3).max(axis=0)
    assert (errors > 0.1).tolist() == [False, False, True]
    (warning,) = (each for each in coarse.warnings if "px across" in each)
    assert "tolerances of spherical can be off" in warning


@pytest.mark.parametrize("noll", [4, 6, 7, 10, 11, 15, 16, 66])
def test_radial_orders(noll):
    name = "defocus" if noll == 4 else f"z{noll}"
    assert LocalModes(design(128), [name]).radial_order(name) == noll_orders(noll)[noll - 1].radial


def test_a_map_has_the_order_of_its_main_part():
    coarse = design(128)
    shapes = LocalModes(coarse, ["tip", "coma-x"])
    mixed = shapes.wavefront(np.tile([0.3, 1], coarse.segment_count))
    assert LocalModes(coarse, ["soak"], {"soak": mixed}).radial_order("soak") == 3
