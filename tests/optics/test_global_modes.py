"""Global modes' shapes and fields, against HCIPy's own Zernikes and plain propagation."""

import tomllib
from dataclasses import replace
from pathlib import Path

import hcipy
import numpy as np
import pytest

from budget.analysis.matrices import compute_matrix
from budget.analysis.pupil import pupil_rms
from budget.model.labels import mode_names
from budget.optics.build import field_model
from budget.optics.exact import Optics
from budget.optics.global_modes import global_maps, pm_per_mas
from budget.optics.modes import LocalModes
from budget.optics.render import render
from budget.workflows.designs.adding import read_design
from tests.helpers import close, close_in_norm, save, small_design
from tests.support.small_optics import BAND, HALF_HOLE, assert_equals_hcipy, lopsided_design

LYOT = {"type": "lyot", "mask_radius": 3, "mask_pixels": 40}
PM_PER_METRE_AND_MAS = 1e12 * np.radians(1 / 3.6e6)


def with_pupil(design, pupil):
    segments = design.segments * (pupil > 0)
    return replace(design, arrays={**design.arrays, "pupil": pupil, "segments": segments})


def test_on_a_disc_they_are_hcipys_zernikes_and_a_mas_is_a_quarter_of_the_diameter():
    design = lopsided_design(LYOT)
    grid = hcipy.make_pupil_grid(400)
    disc = np.asarray(hcipy.make_circular_aperture(1)(grid).shaped)
    design = replace(design, arrays={"pupil": disc, "segments": disc.astype(int)})
    for noll, shape in enumerate(global_maps(design, mode_names("global:2-15")), 2):
        close_in_norm(shape.ravel(), np.asarray(hcipy.zernike_noll(noll, 1, grid)) * disc.ravel(), rtol=2e-3)
    close(list(pm_per_mas(design).values()), 6 / 4 * PM_PER_METRE_AND_MAS, rtol=2e-4)


def test_on_a_skewed_padded_pupil_tip_and_tilt_stay_pure_pointing():
    design = lopsided_design(LYOT, pad=6)
    x, y = np.meshgrid(design.axis, design.axis)
    design = with_pupil(design, design.pupil * (x + y < 1))
    lit = design.pupil > 0
    assert abs(np.corrcoef(x[lit], y[lit])[0, 1]) > 0.1
    maps = global_maps(design, mode_names("global:2-6"))[:, lit]
    sizes = pm_per_mas(design)
    close_in_norm(maps[0] * sizes["global:tip"], (x[lit] - x[lit].mean()) * PM_PER_METRE_AND_MAS)
    close_in_norm(maps[1] * sizes["global:tilt"], (y[lit] - y[lit].mean()) * PM_PER_METRE_AND_MAS)
    close_in_norm((maps @ maps.T / lit.sum())[2:], np.eye(5)[2:])


@pytest.mark.parametrize(
    "coronagraph, more",
    [
        (LYOT, {"light": BAND}),
        (LYOT, {"static": True, "dark_hole": HALF_HOLE, "pad": 4}),
        ({"type": "ideal", "order": 2}, {}),
        ({"type": "vortex", "charge": 4}, {}),
    ],
)
def test_every_propagator_agrees_with_hcipy(coronagraph, more):
    assert_equals_hcipy(LocalModes(lopsided_design(coronagraph, **more), mode_names("piston,global:2-4")))


def test_a_shaped_pupil_agrees_with_hcipy():
    x = np.linspace(-1, 1, 96)
    apodizer = save("apodizer.npy", np.exp(-3 * (x - 0.1) ** 2 - 4 * x[:, None] ** 2))
    file = small_design(coronagraph=f'type = "shaped-pupil"\napodizer = "{apodizer}"')
    design, _ = render(read_design(tomllib.loads(Path(file).read_text()), Path()))
    assert_equals_hcipy(LocalModes(design, mode_names("piston,global:2-4")))


def test_the_segments_block_is_unchanged_and_spans_global_tip():
    design = lopsided_design(LYOT)
    local = LocalModes(design, mode_names("1-3"))
    both = LocalModes(design, mode_names("global:tip,1-3"))
    assert [str(label) for label in both.labels[-2:]] == ["7:tilt", "global:tip"]
    alone = field_model(local).matrix
    matrix = field_model(both).matrix
    as_local = local.project(both.global_maps[0])
    close_in_norm(matrix[:-1, :-1], alone)
    close_in_norm(matrix[-1, :-1], as_local @ alone)
    close(matrix[-1, -1], as_local @ alone @ as_local)


def test_pupil_rms_counts_what_global_and_local_rows_share_and_light_on_no_segment():
    design = lopsided_design(LYOT)
    x = design.axis
    segments = design.segments * (np.abs(x - 0.3) > 0.1)
    optics = Optics(replace(design, arrays={**design.arrays, "segments": segments}), mode_names("1-2,global:2-4"))
    matrix = compute_matrix(optics.modes).pastis()
    shapes = np.random.default_rng(0).normal(size=(matrix.model.size, 4))
    expected = [np.sqrt(np.mean(optics.modes.wavefront(shape)[design.pupil > 0] ** 2)) for shape in shapes.T]
    close(pupil_rms(matrix, optics, shapes), expected)
