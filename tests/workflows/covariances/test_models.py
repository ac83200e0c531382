"""Covariances made from the telescope's geometry."""

import numpy as np
import pandas as pd
import pytest

from budget.optics.modes import LocalModes
from budget.workflows.loading import fetch_design
from tests.helpers import close, close_in_norm, stored_arrays

WINGS = ("flapping", "--hinge", "1.2m:0", "--hinge", "1.2m:180")


@pytest.fixture
def model(db, cli, design):
    def covariance_of(*words):
        cli("cov", "model", "c", "--matrix", "ptt", "--sigma", "10pm", "--model", *words)
        return stored_arrays(db, "c")["covariance"]

    return covariance_of


def wavefront_variance(design, covariance):
    modes = LocalModes(design, ["piston", "tip", "tilt"])
    values, shapes = np.linalg.eigh(covariance)
    return sum(value * modes.wavefront(shape) ** 2 for value, shape in zip(values[-3:], shapes.T[-3:], strict=True))


def test_independent_errors_are_diagonal(model):
    assert np.array_equal(model("independent"), 100 * np.eye(57))


def test_exponential_correlation_falls_with_distance(design, model):
    centres = design.arrays["centres"]
    between = 100 * np.exp(-np.linalg.norm(centres[:, None] - centres, axis=2) / 2)
    close_in_norm(model("exponential", "--length", "2m"), np.kron(between, np.eye(3)))


def test_a_global_zernike_has_its_shape_over_the_pupil(design, model):
    lit = design.arrays["segments"] > 0
    x = np.meshgrid(design.axis, design.axis)[0]
    variance = wavefront_variance(design, model("zernike", "--zernikes", "tip"))
    close_in_norm(variance[lit], 100 * x[lit] ** 2 / np.mean(x[lit] ** 2), 1e-8)


def test_each_wing_turns_about_its_own_hinge(design, model):
    lit = design.arrays["segments"] > 0
    centres = design.arrays["centres"]
    x = np.meshgrid(design.axis, design.axis)[0]
    wings = model(*WINGS)
    assert np.linalg.matrix_rank(wings) == 2
    outboard = np.isin(design.arrays["segments"], 1 + np.flatnonzero(np.abs(centres[:, 0]) > 2))
    close_in_norm(
        wavefront_variance(design, wings)[outboard],
        (10 * (np.abs(x[outboard]) - 1.2) / (x[lit].max() - 1.2)) ** 2,
        1e-8,
    )


def test_wings_that_flap_together_are_one_shape(model):
    assert np.linalg.matrix_rank(model(*WINGS, "--together")) == 1


def test_the_exponential_model_needs_a_length(cli, design):
    cli.refused(
        "cov", "model", "c", "--matrix", "ptt", "--sigma", "1pm", "--model", "exponential", saying="needs --length"
    )


@pytest.mark.parametrize(("matrix", "rtol"), [("piston", 1e-9), ("imported", 0.03)])
def test_a_smooth_shape_on_pistons_reports_what_is_lost(db, cli, narrow, matrix, rtol):
    cli("matrix", "export", "piston", "piston.fits")
    cli("matrix", "import", "imported", "piston.fits")
    model = ("cov", "model", "c", "--sigma", "10pm", "--model")
    design = fetch_design(db, "narrow")[1]
    numbers = design.arrays["segments"].ravel()
    y = np.repeat(design.axis, design.pixels)[numbers > 0]
    steps = pd.Series(y).groupby(numbers[numbers > 0]).transform("mean")
    made = cli(*model, "zernike", "--zernikes", "tilt", "--matrix", matrix)
    close(made["lost"], np.std(y - steps) / np.std(y), rtol)
    assert f"cannot hold {made['lost']:.1%} of the shape" in made["warnings"][0]


def test_flapping_on_pistons_warns(cli, narrow):
    model = ("cov", "model", "c", "--sigma", "10pm", "--model")
    assert cli(*model, "flapping", "--hinge", "3.7m:0", "--matrix", "piston")["warnings"]


def test_global_tilt_loses_nothing_with_tip_and_tilt(cli, narrow):
    cli("matrix", "build", "ptt", "--design", "narrow", "--modes", "piston,tip,tilt")
    model = ("cov", "model", "c", "--sigma", "10pm", "--model")
    assert cli(*model, "zernike", "--zernikes", "tilt", "--matrix", "ptt")["warnings"] == []
