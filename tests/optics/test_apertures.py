"""The built-in telescopes."""

from pathlib import Path

import hcipy
import numpy as np
import pytest

from budget.errors import BudgetError
from budget.model.geometry import pitch, ring_numbers
from budget.model.telescopes import DIAMETERS
from budget.optics.render import render
from budget.workflows.designs.adding import read_design
from tests.helpers import close, close_in_norm


def builtin(name, **aperture):
    settings = {
        "aperture": {"builtin": name, "pixels": 200, "supersampling": 1, **aperture},
        "coronagraph": {"type": "ideal"},
        "dark_hole": {"inner": 2, "outer": 8},
        "light": {"wavelength": "1um"},
    }
    design, warnings = render(read_design(settings, Path()))
    assert not warnings
    return design


@pytest.mark.parametrize(
    ("name", "rings"),
    {
        "luvoir-a": [0, 6, 12, 18, 24, 30, 30], "luvoir-b": [1, 6, 12, 18, 18], "jwst": [0, 6, 12],
        "keck": [0, 6, 12, 18], "hicat": [0, 6, 12, 18], "gmt": [1, 6], "eac": [1, 6], "eac1": [1, 6, 12],
        "tmt": [0, 0, 12, 18, 24, 30, 36, 42, 48, 54, 60, 66, 66, 36],
        "elt": [0, 0, 0, 0, 0, 30, 36, 42, 48, 54, 60, 66, 72, 78, 84, 90, 78, 60],
    }.items(),
)  # fmt: skip
def test_builtin_apertures_have_their_rings_of_segments(name, rings):
    design = builtin(name)
    assert np.bincount(ring_numbers(design.arrays["centres"])).tolist() == rings
    assert design.arrays["segments"].max() == sum(rings)


@pytest.mark.parametrize("name", DIAMETERS)
def test_builtin_centres_are_where_the_pixels_are(name):
    """Struts and obscurations cut into some segments, so the fullest half of them are held to their centroids."""
    design = builtin(name, pixels=700 if name in ("elt", "tmt") else 350)
    numbers = design.arrays["segments"].ravel()
    light = design.arrays["pupil"].ravel()
    areas = np.bincount(numbers, light)[1:]
    sums = [np.bincount(numbers, light * place.ravel())[1:] for place in np.meshgrid(design.axis, design.axis)]
    misses = np.hypot(*(np.column_stack(sums) / areas[:, None] - design.arrays["centres"]).T) / pitch(
        design.arrays["centres"]
    )
    assert misses.max() < 0.12
    assert np.median(misses[areas >= np.quantile(areas, 0.75)]) < 0.005


def test_eac2_petals_are_centred_on_their_centroids():
    close(np.hypot(*builtin("eac2").arrays["centres"][1:].T), 2.243, 1e-3)


def test_eac1_is_nineteen_hexagons_of_its_published_size():
    design = builtin("eac1", pixels=400, supersampling=2)
    close(pitch(design.centres), 1.65 * np.cos(np.pi / 6) + 0.006)
    close(design.pupil.sum() * (design.diameter / 400) ** 2, 19 * 1.5 * np.sqrt(3) * (1.65 / 2) ** 2, 2e-3)
    close(design.diameter, 7.2, 3e-3)
    spelt_out = builtin("hexagonal", rings=2, point_to_point="1.65 m", gap="6 mm", pixels=400, supersampling=2)
    assert np.array_equal(spelt_out.pupil, design.pupil)
    close_in_norm(builtin("eac1", diameter=f"{2 * design.diameter} m").centres, 2 * design.centres)


def test_a_hexagon_takes_one_size():
    with pytest.raises(BudgetError, match="given twice"):
        builtin("hexagonal", rings=2, point_to_point="1.65 m", segment_size="1.4 m")


def test_a_diameter_scales_a_named_telescope():
    own = builtin("jwst")
    doubled = builtin("jwst", diameter="13.206928 m")
    small = builtin("jwst", diameter="1 m")
    assert np.array_equal(own.arrays["pupil"], doubled.arrays["pupil"])
    close_in_norm(doubled.arrays["centres"], 2 * own.arrays["centres"])
    close_in_norm(small.arrays["centres"] * 6.603464, own.arrays["centres"])


def test_keck_has_its_true_gaps():
    grid = hcipy.make_pupil_grid(200, 10.95)
    true, padded = (np.sum(hcipy.make_keck_aperture(gap_padding=padding)(grid)) for padding in (1, 10))
    assert builtin("keck").arrays["pupil"].sum() == true > 1.02 * padded
