"""A small telescope from imported fields, and its stability by quadrature over whole images."""

from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np

import budget
from tests.helpers import save

ROWS = 5
EDGES = (2, 4, 6)
ZONES = ("--zones", "2,4,6")
STABILITY = ("--metric", "stability")
_AXIS = np.arange(-6, 7)
RADII = np.hypot(_AXIS, _AXIS[:, None])
HOLE = (RADII > 2) & (RADII <= 6)


def gauss_hermite(mean, factor):
    """Points and weights that integrate any quartic over N(mean, factor factorᵀ) exactly."""
    nodes, weights = np.polynomial.hermite_e.hermegauss(3)
    for picked in product(range(3), repeat=factor.shape[1]):
        yield mean + factor @ nodes[list(picked)], np.prod(weights[list(picked)] / weights.sum())


def mean_square_change(image, change, static):
    """By pixel. `change` and `static` are each a mean and a factor."""
    total = 0
    for before, static_weight in gauss_hermite(*static):
        first = image(before)
        for step, weight in gauss_hermite(*change):
            total = total + static_weight * weight * (image(before + step) - first) ** 2
    return total


@dataclass
class Fields:
    unaberrated: np.ndarray
    per_pm: np.ndarray

    def image(self, aberration):
        return np.abs(self.unaberrated + np.tensordot(aberration, self.per_pm, 1)) ** 2

    def by_zone(self, image):
        return np.array([image[(inner < RADII) & (outer >= RADII)].mean() for inner, outer in pairwise(EDGES)])

    def squares(self, factor, mean=0.0, static=None):
        still = np.zeros(ROWS)
        return mean_square_change(
            self.image, (still + mean, factor), (still, np.zeros((ROWS, 0)) if static is None else static)
        )

    def squares_on(self, factor, static):
        """As `squares`, for static errors of many shapes. It is quadratic in them, so each adds its own part."""
        alone = self.squares(factor)
        return alone + sum(self.squares(factor, static=shape[:, None]) - alone for shape in static.T)

    def stability(self, factor, **more):
        return np.sqrt(self.squares(factor, **more)[HOLE].mean())

    def stabilities(self, factor, **more):
        return np.sqrt(self.by_zone(self.squares(factor, **more)))

    def means(self, factor):
        return self.by_zone(sum(weight * self.image(each) for each, weight in gauss_hermite(np.zeros(ROWS), factor)))


def random_fields(floor=2e-11, seed=0):
    random = np.random.default_rng(seed)
    parts = random.normal(size=(ROWS + 1, 13, 13)) + 1j * random.normal(size=(ROWS + 1, 13, 13))
    falling = np.linspace(1, 3, ROWS)[:, None, None] / np.maximum(RADII, 1) ** np.linspace(0, 1.5, ROWS)[:, None, None]
    return Fields(parts[0] * np.sqrt(floor / 2), parts[1:] * falling * 1e-7)


def import_fields(db, name, fields, **options):
    files = {"unaberrated": save("e.npy", fields.unaberrated), "dark_hole": save("hole.npy", HOLE * 1.0)}
    return budget.import_fields(db, name, save("g.npy", fields.per_pm), peak=1, unit="pm", **files, **options)


def import_factor(db, name, factor):
    return budget.import_covariance(db, name, save("c.npy", factor @ factor.T), unit="pm")


DRIFT = np.random.default_rng(1).normal(size=(ROWS, 2)) * 1.5
JITTER = np.diag([1.0, 2, 0.5, 1, 1.5])
STATIC = np.random.default_rng(2).normal(size=(ROWS, 1)) * 20
