"""Each shortcut gives what the plain calculation gives."""

import tomllib
from pathlib import Path

import numpy as np
import pytest

import budget
from budget.model.contrast import Errors
from budget.model.labels import mode_names
from budget.optics.build import Condensed, field_model
from budget.optics.exact import PistonForm
from budget.optics.gram import gram
from budget.optics.modes import LocalModes
from budget.optics.render import render
from budget.optics.tuned import TunedPropagator
from budget.workflows.designs.adding import read_design
from budget.workflows.loading import fetch_design
from tests.helpers import LYOT, close, close_in_norm, random_psd, save, small_design


@pytest.mark.parametrize(("pixels", "mask_pixels", "sampling"), [(97, 25, 2.5), (41, 64, 1), (160, 151, 3)])
def test_tuned_path_equals_hcipy_on_odd_and_coarse_grids(pixels, mask_pixels, sampling):
    settings = tomllib.loads(Path(small_design(dark_hole="angles = [10, 200]")).read_text())
    settings["aperture"]["pixels"] = pixels
    settings["dark_hole"]["sampling"] = sampling
    settings["coronagraph"]["mask_pixels"] = mask_pixels
    modes = LocalModes(render(read_design(settings, Path()))[0], ["piston", "defocus"])
    tuned = field_model(modes)
    plain = field_model(modes, plain=True)
    close(tuned.floor, plain.floor)
    close_in_norm(tuned.matrix, plain.matrix)
    close_in_norm(tuned.linear, plain.linear)


def test_the_condensed_path_for_many_modes_equals_hcipy():
    x = np.linspace(-1, 1, 96)
    save("stop.npy", np.hypot(x - 0.1, 1.2 * x[:, None] + 0.2) < 0.7)  # with no symmetry to hide a slip
    coronagraph = LYOT.replace("lyot_outer = 0.6", 'lyot_stop = "stop.npy"')
    settings = tomllib.loads(Path(small_design(coronagraph=coronagraph)).read_text())
    settings["dark_hole"] |= {"outer": 7, "sampling": 12}
    modes = LocalModes(render(read_design(settings, Path()))[0], mode_names("1-21"))
    assert Condensed.if_cheaper(TunedPropagator(modes.design, 1.0), len(modes.labels))
    tuned = field_model(modes)
    plain = field_model(modes, plain=True)
    close([tuned.floor, *np.diag(tuned.matrix)], [plain.floor, *np.diag(plain.matrix)], 1e-7)
    close_in_norm(tuned.matrix, plain.matrix)


def test_fields_beyond_memory_give_the_same_product():
    rng = np.random.default_rng(0)
    fields = rng.normal(size=(10, 101)) + 1j * rng.normal(size=(10, 101))
    close_in_norm(gram(np.array_split(fields, 4), 10, memory_bytes=2500), (fields @ fields.conj().T).real, 1e-14)


@pytest.mark.parametrize("sigma", [30, 3e4, 3e6])
def test_the_closed_form_for_pistons_is_the_mean_of_the_exact_contrast(db, sigma):
    budget.add_design(db, "d", small_design(dark_hole="angles = [0, 120]", light="bandwidth = 0.1\nsamples = 2"))
    form = PistonForm(LocalModes(fetch_design(db, "d")[1], ["piston"]))
    rng = np.random.default_rng(0)
    errors = Errors(random_psd(19, sigma**2, rank=4), rng.normal(size=19) * sigma / 2)
    offsets = rng.multivariate_normal(np.zeros(19), errors.covariance, 50_000)
    samples = (form.excesses(errors.mean + offsets) + form.excesses(errors.mean - offsets)) / 2
    assert abs(form.mean_excess(errors) - samples.mean()) < 4 * samples.std() / np.sqrt(len(samples))
