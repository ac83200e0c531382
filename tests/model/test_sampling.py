"""Gaussian draws."""

import dataclasses

import numpy as np

from budget.model.contrast import Errors
from budget.model.sampling import draw
from tests.helpers import close_in_norm, random_psd


def test_draws_do_not_depend_on_how_the_covariance_was_factored():
    covariance = random_psd(5, 1.0, rank=3)
    errors = Errors.centred(covariance)
    flipped = dataclasses.replace(errors, known_factor=-errors.factor[:, ::-1])
    samples = np.concatenate(list(draw(errors, 100_000, 0)))
    assert np.array_equal(samples, np.concatenate(list(draw(flipped, 100_000, 0))))
    close_in_norm(np.cov(samples.T), covariance, 0.02)
