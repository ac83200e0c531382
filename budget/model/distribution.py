"""The exact distribution of a quadratic form in Gaussian variables."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import brentq

from budget.model.types import Array

# The inversion contour is a hyperbola through the saddle point. Between 45° and 90° every factor of the integrand
# decays along it, so the trapezoid rule converges geometrically, for one mode as for thousands.
_ANGLE = 3 * math.pi / 8
_STEP = 0.06
_NODES_PER_PASS = 32
_PASSES = 12


@dataclass(frozen=True)
class ContrastDistribution:
    """c = offset + Σ (weights·z² + slopes·z), with independent standard normal z and weights ≥ 0."""

    offset: float
    weights: Array
    slopes: Array

    @property
    def mean(self) -> float:
        return self.offset + float(self.weights.sum())

    @cached_property
    def std(self) -> float:
        return math.sqrt(2 * self.weights @ self.weights + self.slopes @ self.slopes)

    @property
    def excess_kurtosis(self) -> float:
        weights, squares = self._standard
        return float(48 * np.sum(weights**4 + weights**2 * squares))

    def probability(self, contrast: float) -> float:
        """P(c ≤ contrast)."""
        if self.std == 0:
            return float(self.offset <= contrast)
        return self._invert((contrast - self.offset) / self.std)[0]

    def density(self, contrast: float) -> float:
        return self._invert((contrast - self.offset) / self.std)[2] / self.std

    def quantile(self, probability: float) -> float:
        if self.std == 0:
            return self.offset

        def miss(x: float) -> float:
            below, above, _ = self._invert(x)
            return below - probability if probability < 0.5 else math.log((1 - probability) / max(above, 1e-300))

        # Cantelli's inequality brackets every quantile of a unit-variance variable.
        centre, odds = float(self._standard[0].sum()), math.sqrt(probability / (1 - probability))
        root = brentq(miss, centre - 1 / odds - 0.01, centre + odds + 0.01, xtol=1e-30, rtol=1e-15, maxiter=300)
        return self.offset + self.std * float(root)

    @cached_property
    def _standard(self) -> tuple[Array, Array]:
        """Weights and squared slopes in units of the standard deviation."""
        return self.weights / self.std, (self.slopes / self.std) ** 2

    def _saddle(self, x: float, upper_tail: bool) -> float | None:
        """Where exp(K(s) − sx) / s is stationary on the real axis; None if x is beyond the distribution's reach."""
        weights, squares = self._standard

        def slope(s: float) -> float:
            gap = 1 - 2 * weights * s
            return float(np.sum(weights / gap + squares * s * (1 - weights * s) / gap**2)) - x - 1 / s

        sign = 1 if upper_tail else -1
        pole = 0.5 / weights.max() if upper_tail and weights.max() > 0 else math.inf
        near, far = sign * 1e-3 / max(1.0, abs(x)), sign * min(1.0, pole / 2)
        while sign * slope(far) < 0:
            near, far = far, sign * min(4 * abs(far), (abs(far) + pole) / 2)
            if abs(far) > 1e60 or abs(far) > pole * (1 - 1e-12):
                return None
        return float(brentq(slope, near, far, rtol=1e-6)) if sign * slope(near) < 0 else None

    def _invert(self, x: float) -> tuple[float, float, float]:
        """P(≤ x), P(> x) and the density of the standardised form, by inverting its moment generating function."""
        weights, squares = self._standard
        upper_tail = bool(x >= weights.sum())
        saddle = self._saddle(x, upper_tail)
        if saddle is None:
            return (1.0, 0.0, 0.0) if upper_tail else (0.0, 1.0, 0.0)
        gap = 1 - 2 * weights * saddle
        width = float(np.sum(2 * (weights / gap) ** 2 + squares / gap**3) + saddle**-2) ** -0.5
        tail = density = 0.0
        for start in range(0, _PASSES * _NODES_PER_PASS, _NODES_PER_PASS):
            u = (start + 0.5 + np.arange(_NODES_PER_PASS)) * _STEP
            s = saddle + width * (math.cos(_ANGLE) * (np.cosh(u) - 1) + 1j * math.sin(_ANGLE) * np.sinh(u))
            ds = width * (math.cos(_ANGLE) * np.sinh(u) + 1j * math.sin(_ANGLE) * np.cosh(u)) * _STEP
            gaps = 1 - 2 * np.outer(s, weights)
            exponent = -0.5 * (np.log(np.abs(gaps)).sum(axis=1) + 1j * np.angle(gaps).sum(axis=1)) - s * x
            if squares.any():
                exponent += 0.5 * s**2 * (squares / gaps).sum(axis=1)
            terms = np.exp(exponent) * ds / math.pi
            tail += float((terms / s).imag.sum())
            density += float(terms.imag.sum())
            if abs(terms[-1] / s[-1]) <= 1e-16 * abs(tail):
                break
        tail = min(1.0, abs(tail))
        return (1 - tail, tail, density) if upper_tail else (tail, 1 - tail, density)
