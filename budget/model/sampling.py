"""Monte Carlo: drawing aberrations, and judging samples against the analytical distribution."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from budget.model.contrast import NEGLIGIBLE, Errors
from budget.model.distribution import ContrastDistribution
from budget.model.types import Array, Contrasts

STANDARD_ERRORS = 4.0
_BLOCK_VALUES = 2**17


def draw(errors: Errors, count: int, seed: int) -> Iterator[Array]:
    """Blocks of aberration vectors. The symmetric square root is unique, so a seed means the same on any machine."""
    generator, size = np.random.default_rng(seed), len(errors.mean)
    root = None
    if not errors.independent:
        variances, shapes = np.linalg.eigh(errors.covariance)
        root = (shapes * np.sqrt(np.where(variances > NEGLIGIBLE * variances[-1], variances, 0))) @ shapes.T
    step = max(256, _BLOCK_VALUES // size)
    for start in range(0, count, step):
        normal = generator.standard_normal((min(step, count - start), size))
        yield (normal * errors.sigmas if root is None else normal @ root) + errors.mean


def sample(contrasts: Contrasts, errors: Errors, count: int, seed: int) -> Array:
    return np.concatenate([contrasts(block) for block in draw(errors, count, seed)])


@dataclass(frozen=True)
class Verdict:
    """Samples against theory. The scores are differences in standard errors."""

    draws: int
    mean: float
    std: float
    mean_score: float
    std_score: float
    agrees: bool


def judge(samples: Array, mean: float, std: float, distribution: ContrastDistribution) -> Verdict:
    count, sample_mean, sample_std = len(samples), float(samples.mean()), float(samples.std(ddof=1))
    # Without spread there is no sampling error, and the quadratic model's own 1 % range is the test.
    mean_error = std_error = 0.01 * abs(mean) / STANDARD_ERRORS or 1.0
    if std > 0 and distribution.std > 0:
        mean_error = std / math.sqrt(count)
        std_error = std / 2 * math.sqrt(distribution.excess_kurtosis / count + 2 / (count - 1))
    scores = (sample_mean - mean) / mean_error, (sample_std - std) / std_error
    return Verdict(count, sample_mean, sample_std, *scores, agrees=max(map(abs, scores)) <= STANDARD_ERRORS)


def hockey_stick(
    quadratic: Contrasts, exact: Contrasts | None, shapes: Array, segments: int, wavelength_pm: float
) -> Array:
    """Columns: RMS wavefront error, and the mean contrast of `shapes` scaled to it by each model (paper, 2.3).

    Each shape is used with both signs, which cancels the odd orders as the full distribution would.
    """
    shapes = shapes / np.sqrt((shapes**2).sum(axis=1, keepdims=True) / segments)
    shapes = np.vstack([shapes, -shapes])
    amplitudes = wavelength_pm * np.logspace(-6.5, -0.5, 25)
    models = [quadratic] if exact is None else [quadratic, exact]
    return np.array([[size, *(model(size * shapes).mean() for model in models)] for size in amplitudes])


def departure(curve: Array, fraction: float = 0.01) -> float | None:
    """The wavefront error at which the two contrasts of a hockey stick first differ by `fraction`."""
    if curve.shape[1] < 3:
        return None
    differences = np.abs(curve[:, 1] / curve[:, 2] - 1).clip(1e-300)
    beyond = np.flatnonzero(differences >= fraction)
    if not len(beyond):
        return None
    pair = slice(max(beyond[0] - 1, 0), beyond[0] + 1)
    return float(np.exp(np.interp(np.log(fraction), np.log(differences[pair]), np.log(curve[pair, 0]))))
