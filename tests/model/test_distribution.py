"""Exact quantiles against SciPy's distributions and closed forms."""

import numpy as np
import pytest
from scipy import integrate, stats

from budget.model.distribution import ContrastDistribution
from tests.helpers import close

LEVELS = [1e-4, 0.1, 0.5, 0.6827, 0.9, 0.99, 0.9999]


@pytest.mark.parametrize("modes", [1, 2, 5, 120, 3000])
@pytest.mark.parametrize("shift", [0, 0.01, 3, 1e4])
def test_equal_weights_give_the_chi_square_distribution(modes, shift):
    weights = np.full(modes, 1e-12)
    found = ContrastDistribution(1e-12 * shift, weights, 2 * weights * np.sqrt(shift / modes))
    exact = stats.ncx2(modes, shift, scale=1e-12) if shift else stats.chi2(modes, scale=1e-12)
    close([found.quantile(p) for p in LEVELS], exact.ppf(LEVELS), 1e-8)
    close([found.probability(x) for x in exact.ppf(LEVELS)], LEVELS, 1e-7)
    close(found.density(exact.median()), exact.pdf(exact.median()), 1e-7)
    close(found.excess_kurtosis, exact.stats("k"))


@pytest.mark.parametrize("ratio", [0.5, 1e-3, 1e-8])
def test_the_tail_is_exact_with_one_dominant_mode_over_many_small_ones(ratio):
    found = ContrastDistribution(0, np.r_[1, np.full(400, ratio)], np.zeros(401))
    rest = stats.chi2(400, scale=ratio)
    for level in (0.5, 0.99, 0.9999):
        x = found.quantile(level)
        tail = integrate.quad(
            lambda r, x=x: rest.pdf(r) * stats.chi2.sf(x - r, 1),
            *rest.ppf([1e-15, 1 - 1e-15]),
            epsabs=0,
            epsrel=1e-9,
            limit=200,
        )[0]
        close(tail, 1 - level, 1e-6)


def test_a_pure_linear_term_is_gaussian():
    found = ContrastDistribution(10.0, np.zeros(2), np.array([3.0, 4.0]))
    close([found.quantile(p) for p in LEVELS], stats.norm(10, 5).ppf(LEVELS))


def test_no_spread_is_a_point():
    point = ContrastDistribution(2.0, np.zeros(0), np.zeros(0))
    assert (point.quantile(0.99), point.probability(1.9), point.probability(2.0)) == (2.0, 0.0, 1.0)


def test_probability_saturates_far_from_the_distribution():
    found = ContrastDistribution(1e-11, np.array([1e-20, 1e-25]), np.zeros(2))
    assert [found.probability(x) for x in (0, 1e-11, 1e-10, 1)] == [0, 0, 1, 1]
