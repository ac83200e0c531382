"""Monte Carlo: drawing aberrations, and judging samples against the analytical distribution."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from budget.model.contrast import NEGLIGIBLE, Errors
from budget.model.distribution import ContrastDistribution
from budget.model.records import HockeyPoint, Samples
from budget.model.types import Array, Contrasts

STANDARD_ERRORS = 4.0
_BLOCK_VALUES = 2**17


def draw(errors: Errors, count: int, seed: int) -> Iterator[Array]:
    """`count` random aberrations from `errors`, in blocks of shape (draws, rows), in pm.

    They are made with the covariance's symmetric square root, which is unique, so a `seed` means the same on any
    machine.
    """
    generator = np.random.default_rng(seed)
    size = len(errors.mean)
    root = None
    if not errors.independent:
        variances, shapes = np.linalg.eigh(errors.covariance)
        root = (shapes * np.sqrt(np.where(variances > NEGLIGIBLE * variances[-1], variances, 0))) @ shapes.T
    step = max(256, _BLOCK_VALUES // size)
    for start in range(0, count, step):
        normal = generator.standard_normal((min(step, count - start), size))
        yield (normal * errors.sigmas if root is None else normal @ root) + errors.mean


def sample(contrasts: Contrasts, errors: Errors, count: int, seed: int) -> Array:
    """The contrast of each of `count` draws with this `seed` from `errors` in pm, by the function `contrasts`."""
    return np.concatenate([contrasts(block) for block in draw(errors, count, seed)])


def judge(samples: Array, distribution: ContrastDistribution) -> Samples:
    """The mean and spread of `samples` of the contrast, and whether they agree with the analytical `distribution`.

    They agree if both are within four standard errors of its own (paper, eqs. 31 and 32), or where it has no spread,
    within 1 % of its mean.
    """
    count = len(samples)
    sample_mean = float(samples.mean())
    sample_std = float(samples.std(ddof=1))
    if distribution.std > 0:
        mean_error = distribution.std / math.sqrt(count)
        std_error = distribution.std / 2 * math.sqrt(distribution.excess_kurtosis / count + 2 / (count - 1))
    else:  # there is no sampling error, and the quadratic model's own 1 % range is the test
        mean_error = 0.01 * abs(distribution.mean) / STANDARD_ERRORS or 1.0
        std_error = mean_error
    mean_score = (sample_mean - distribution.mean) / mean_error
    std_score = (sample_std - distribution.std) / std_error
    agrees = max(abs(mean_score), abs(std_score)) <= STANDARD_ERRORS
    return Samples(count, sample_mean, sample_std, mean_score, std_score, agrees)


def hockey_stick(
    quadratic: Contrasts, exact: Contrasts | None, shapes: Array, segments: int, wavelength_pm: float
) -> list[HockeyPoint]:
    """The mean contrast by the `quadratic` model and any `exact` one, over six decades of error (paper, section 2.3).

    `shapes` are aberrations, of shape (count, rows). Each is scaled to an RMS over this many `segments` of 3e-7 to 0.3
    times `wavelength_pm`. It is used with both signs, which cancels the odd orders as the full distribution would.
    """
    shapes = shapes / np.sqrt((shapes**2).sum(axis=1, keepdims=True) / segments)
    shapes = np.vstack([shapes, -shapes])
    points = []
    for wavefront_pm in (wavelength_pm * np.logspace(-6.5, -0.5, 25)).tolist():
        aberrations = wavefront_pm * shapes
        exact_mean = float(exact(aberrations).mean()) if exact else None
        points.append(HockeyPoint(wavefront_pm, float(quadratic(aberrations).mean()), exact_mean))
    return points


def departure(points: Sequence[HockeyPoint], fraction: float = 0.01) -> float | None:
    """The RMS wavefront error in pm at which the two contrasts of a hockey stick first differ by `fraction`.

    Returns None if they never do, or if the `points` have no exact contrast.
    """
    if points[0].exact is None:
        return None
    wavefronts = np.array([point.wavefront_pm for point in points])
    ratios = np.array([point.quadratic for point in points]) / np.array([point.exact for point in points])
    differences = np.abs(ratios - 1).clip(1e-300)
    beyond = np.flatnonzero(differences >= fraction)
    if not len(beyond):
        return None
    around = slice(max(beyond[0] - 1, 0), beyond[0] + 1)
    return float(np.exp(np.interp(np.log(fraction), np.log(differences[around]), np.log(wavefronts[around]))))
