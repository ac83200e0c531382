"""Every quick propagator against one whole HCIPy propagation per map."""

import subprocess
import sys

import hcipy
import numpy as np
import pytest

from budget.optics.modes import WHOLE, LocalModes, Patch
from budget.optics.propagation import propagator_for
from budget.optics.reference import ReferencePropagator
from tests.helpers import close_in_norm, save, small_design
from tests.support.small_optics import (
    BAND,
    HALF_HOLE,
    assert_equals_hcipy,
    assert_exact_contrasts_and_pairs_equal_hcipy,
    lopsided_design,
)

LYOT = {"type": "lyot", "mask_radius": 4, "mask_pixels": 41}
IDEAL = {"type": "ideal", "order": 4}
VORTEX = {"type": "vortex", "charge": 6}


def by_type(value):
    return "-".join(map(str, value.values())) if "type" in value else "-".join(value)


@pytest.mark.parametrize(
    ("coronagraph", "features"),
    [
        ({"type": "ideal"}, {}),
        ({"type": "ideal"}, {"static": True, "light": BAND}),
        (IDEAL, {"dark_hole": HALF_HOLE, "pixels": 65}),
        (IDEAL | {"order": 6}, {"pad": 9, "static": True, "dark_hole": HALF_HOLE}),
        (IDEAL | {"order": 12}, {"pixels": 160}),
        (VORTEX, {"static": True, "light": BAND}),
        (VORTEX | {"charge": -2}, {"pad": 9, "dark_hole": HALF_HOLE, "pixels": 65}),
    ],
    ids=by_type,
)
def test_the_matrix_equals_hcipys(coronagraph, features):
    modes = LocalModes(lopsided_design(coronagraph, **features), ["piston", "tip", "tilt"])
    assert not isinstance(propagator_for(modes.design, 1.0), ReferencePropagator)
    assert_equals_hcipy(modes)


@pytest.mark.parametrize("pixels", [65, 160])
@pytest.mark.parametrize(("right", "up"), [(0, 0), (0.1, 0), (0, 0.1), (0.1, 0.2)])
def test_a_lyot_stop_may_have_any_symmetry(pixels, right, up):
    x = (np.arange(pixels) * 2 + 1 - pixels) / pixels
    stop = save("shifted.npy", np.hypot(x - right, 1.2 * x[:, None] - up) < 0.7)
    assert_equals_hcipy(LocalModes(lopsided_design(LYOT | {"lyot_stop": stop}, pixels), ["piston"]))


@pytest.mark.parametrize("coronagraph", [IDEAL, VORTEX], ids=by_type)
def test_exact_contrasts_and_pairs_equal_hcipys(coronagraph):
    modes = LocalModes(lopsided_design(coronagraph), ["piston"])
    assert_exact_contrasts_and_pairs_equal_hcipy(modes)


@pytest.mark.parametrize("features", [{}, {"static": True, "dark_hole": HALF_HOLE}], ids=by_type)
@pytest.mark.parametrize("coronagraph", [LYOT, LYOT | {"field_stop": 11}, IDEAL, VORTEX], ids=by_type)
def test_fields_per_pixel_are_hcipys_in_the_order_of_the_dark_hole(coronagraph, features):
    design = lopsided_design(coronagraph, **features)
    patches = [Patch.flat(design.pixels), *LocalModes(design, ["piston", "tip"]).patches[:2]]
    quick = propagator_for(design, 0.95, per_pixel=True)
    plain = propagator_for(design, 0.95, plain=True, per_pixel=True)
    assert not quick.is_real
    close_in_norm(quick.fields(patches), plain.fields(patches))
    close_in_norm(quick.fields(patches[1:]), plain.fields(patches[1:]))


def test_a_ripples_speckle_is_at_its_own_pixel():
    design = lopsided_design({"type": "ideal"})
    grid = hcipy.make_pupil_grid(design.pixels)
    ripple = np.exp(2j * np.pi * (6 * grid.x - 3 * grid.y)).reshape(1, design.pixels, design.pixels)
    fields = propagator_for(design, 1.0, per_pixel=True).fields([Patch(WHOLE, ripple)])
    row, column = np.argwhere(design.dark_hole)[np.abs(fields).argmax()]
    assert (design.image_axis[column], design.image_axis[row]) == (6, -3)


def test_an_ideal_matrix_is_built_without_hcipy(cli):
    cli("design", "add", "d", small_design(coronagraph='type = "ideal"\norder = 4'))
    script = (
        "import sys, budget\n"
        "budget.build_matrix(budget.Database(sys.argv[1]), 'm', design='d', modes='1-3')\n"
        "print(sorted({'hcipy', 'scipy', 'numpy'} & set(sys.modules)))"
    )
    loaded = subprocess.run([sys.executable, "-c", script, cli.url], capture_output=True, text=True, check=True)
    assert loaded.stdout.strip() == "['numpy']"
