"""A run's distribution of contrast, as points to draw."""

import numpy as np

from budget.model.distribution import ContrastDistribution
from budget.results.arrays import Histogram

_POINTS = 80


def density_curve(exact: ContrastDistribution) -> list[tuple[float, float]]:
    """Contrasts and their densities. The distribution must have a spread."""
    lowest = exact.mean - 4 * exact.std
    if not exact.slopes.any():
        lowest = max(lowest, exact.offset)
    edges = np.linspace(max(lowest, 0.0), exact.mean + 6 * exact.std, _POINTS + 1)
    contrasts = (edges[1:] + edges[:-1]) / 2  # a single mode's density is infinite at its very edge
    return [(contrast, exact.density(contrast)) for contrast in contrasts.tolist()]


def drawn_density(histogram: Histogram) -> list[tuple[float, float]]:
    """At the middle of each bin."""
    middles = (histogram.edges[1:] + histogram.edges[:-1]) / 2
    densities = histogram.counts / histogram.counts.sum() / np.diff(histogram.edges)
    return list(zip(middles.tolist(), densities.tolist(), strict=True))
