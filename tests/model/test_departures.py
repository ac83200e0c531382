"""The few aberrations that stand in for a Gaussian."""

import numpy as np
import pytest

from budget.model.contrast import Errors
from budget.model.departures import probes
from tests.helpers import close_in_norm, random_psd


@pytest.mark.parametrize("rank", [1, 2, 3])
def test_probes_have_the_gaussian_moments_up_to_the_fourth(rank):
    covariance = random_psd(6, 1.0, rank=rank)
    drawn = probes(Errors.centred(covariance), rounds=1)
    close_in_norm(drawn.offsets.T * drawn.weights @ drawn.offsets, covariance)
    variances = np.diag(covariance)
    fourth = np.outer(variances, variances) + 2 * covariance**2
    close_in_norm(drawn.offsets.T**2 * drawn.weights @ drawn.offsets**2, fourth)


def test_probes_keep_the_whole_covariance_of_up_to_seven_shapes():
    covariance = random_psd(9, 1.0, rank=7)
    drawn = probes(Errors.centred(covariance), rounds=1)
    close_in_norm(drawn.offsets.T * drawn.weights @ drawn.offsets, covariance)
