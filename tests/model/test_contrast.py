"""The quadratic model, with a mean error and a linear term."""

import numpy as np
import pytest

from budget.model.contrast import ContrastModel, Errors
from tests.helpers import close, random_psd


@pytest.mark.parametrize("rank", [2, 12])
def test_moments_and_quantiles_include_the_mean_and_the_linear_term(rank):
    rng = np.random.default_rng(rank)
    m = random_psd(6, 1e-14)
    c = random_psd(6, 100, 1, rank)
    v = rng.normal(size=6) * 1e-13
    mean = rng.normal(size=6) * 8
    model = ContrastModel(m, 4e-11, v)
    errors = Errors(c, mean)
    found = model.distribution(errors)
    slope = v + 2 * m @ mean
    close(found.mean, 4e-11 + v @ mean + mean @ m @ mean + np.trace(m @ c))
    close(found.std**2, 2 * np.trace(m @ c @ m @ c) + slope @ c @ slope)
    close([model.excess(errors), model.modal_view(errors, *model.eigenmodes).contrasts.sum()], found.mean - 4e-11)
    draws = model.contrast(rng.multivariate_normal(mean, c, 400_000))
    close([np.mean(draws <= found.quantile(p)) for p in (0.5, 0.9, 0.99)], [0.5, 0.9, 0.99], 6e-3)
