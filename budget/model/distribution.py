"""The exact distribution of a quadratic form in Gaussian variables.

The paper stops at the contrast's mean (eq. 31) and variance (eq. 32). Probabilities and quantiles come from inverting
the moment generating function exp K(s) along a contour in the complex s plane.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np

from budget.model.types import Array

# The inversion contour is a hyperbola through the saddle point. Between 45° and 90° every factor of the integrand
# decays along it, so the trapezoid rule converges geometrically, for one mode as for thousands.
_ANGLE = 3 * math.pi / 8
_STEP = 0.06
_NODES_PER_PASS = 32
_PASSES = 12


_RootFinder: TypeAlias = Callable[[Callable[[float], float], float, float], float]


def _by_brent(function: Callable[[float], float], near: float, far: float) -> float:
    from scipy.optimize import brentq

    return float(brentq(function, near, far, rtol=1e-6))


def _by_bisection(function: Callable[[float], float], near: float, far: float) -> float:
    """Slower than Brent's method, but importing that takes longer than drawing a whole curve."""
    is_negative_near = function(near) < 0
    while abs(far - near) > 1e-6 * abs(far):
        middle = (near + far) / 2
        if (function(middle) < 0) == is_negative_near:
            near = middle
        else:
            far = middle
    return near


@dataclass(frozen=True)
class _Probabilities:
    """At one value. Both tails are given, since 1 minus the larger would lose the smaller one's digits."""

    below: float
    above: float
    density: float


@dataclass(frozen=True)
class _StandardForm:
    """x = (c − offset) / std, which has unit variance, with cumulant generating function

    K(s) = Σ (−½ ln d + ½ s² slope² / d), where each term's denominator is d = 1 − 2 s weight.
    """

    weights: Array
    squared_slopes: Array

    @property
    def mean(self) -> float:
        return float(self.weights.sum())

    def probabilities(self, x: float, find_root: _RootFinder = _by_brent) -> _Probabilities:
        upper_tail = bool(x >= self.mean)
        saddle = self._saddle_point(x, upper_tail, find_root)
        if saddle is None:
            tail = 0.0
            density = 0.0
        else:
            tail, density = self._contour_integrals(x, saddle)
        if upper_tail:
            return _Probabilities(below=1 - tail, above=tail, density=density)
        return _Probabilities(below=tail, above=1 - tail, density=density)

    def _saddle_point(self, x: float, upper_tail: bool, find_root: _RootFinder) -> float | None:
        """Where exp(K(s) − sx) / s is stationary on the real axis; None if x is beyond the distribution's reach."""
        weights = self.weights

        def log_derivative(s: float) -> float:
            denominators = 1 - 2 * weights * s
            terms = weights / denominators + self.squared_slopes * s * (1 - weights * s) / denominators**2
            return float(np.sum(terms)) - x - 1 / s

        # Step away from zero, on the tail's side and short of the first pole, until the root is bracketed.
        sign = 1 if upper_tail else -1
        pole = 0.5 / weights.max() if upper_tail and weights.max() > 0 else math.inf
        near = sign * 1e-3 / max(1.0, abs(x))
        far = sign * min(1.0, pole / 2)
        while sign * log_derivative(far) < 0:
            near = far
            far = sign * min(4 * abs(far), (abs(far) + pole) / 2)
            if abs(far) > 1e60 or abs(far) > pole * (1 - 1e-12):
                return None
        if sign * log_derivative(near) < 0:
            return find_root(log_derivative, near, far)
        return None

    def _saddle_width(self, saddle: float) -> float:
        """The distance over which the integrand falls off: 1 / √(K″(s) + 1/s²) at the saddle point."""
        denominators = 1 - 2 * self.weights * saddle
        curvature = np.sum(2 * (self.weights / denominators) ** 2 + self.squared_slopes / denominators**3)
        width: float = float(curvature + saddle**-2) ** -0.5
        return width

    def _exponent(self, s: Array, x: float) -> Array:
        """K(s) − sx at each complex s."""
        denominators = 1 - 2 * np.outer(s, self.weights)
        log_product = np.log(np.abs(denominators)).sum(axis=1) + 1j * np.angle(denominators).sum(axis=1)
        exponent: Array = -0.5 * log_product - s * x
        if self.squared_slopes.any():
            exponent += 0.5 * s**2 * (self.squared_slopes / denominators).sum(axis=1)
        return exponent

    def _contour_integrals(self, x: float, saddle: float) -> tuple[float, float]:
        """The probability of the tail beyond x, and the density at x."""
        width = self._saddle_width(saddle)
        tail = 0.0
        density = 0.0
        for first_node in range(0, _PASSES * _NODES_PER_PASS, _NODES_PER_PASS):
            u = (first_node + 0.5 + np.arange(_NODES_PER_PASS)) * _STEP
            s = saddle + width * (math.cos(_ANGLE) * (np.cosh(u) - 1) + 1j * math.sin(_ANGLE) * np.sinh(u))
            ds = width * (math.cos(_ANGLE) * np.sinh(u) + 1j * math.sin(_ANGLE) * np.cosh(u)) * _STEP
            terms = np.exp(self._exponent(s, x)) * ds / math.pi
            tail += float((terms / s).imag.sum())
            density += float(terms.imag.sum())
            if abs(terms[-1] / s[-1]) <= 1e-16 * abs(tail):
                break
        return min(1.0, abs(tail)), density


@dataclass(frozen=True)
class ContrastDistribution:
    """The distribution of the contrast c = offset + Σ (weights·z² + slopes·z), with independent standard normal z.

    All three are contrasts, and `offset` includes the floor. `weights`, which are not negative, and `slopes` have one
    entry for each z.
    """

    offset: float
    weights: Array
    slopes: Array

    @property
    def mean(self) -> float:
        """The mean contrast, floor included. For errors of zero mean it is c0 + tr(MC) (paper, eq. 31)."""
        return self.offset + float(self.weights.sum())

    @cached_property
    def std(self) -> float:
        """The contrast's standard deviation. Without slopes, its square is 2 tr[(MC)²] (paper, eq. 32)."""
        return math.sqrt(2 * self.weights @ self.weights + self.slopes @ self.slopes)

    @cached_property
    def _standard(self) -> _StandardForm:
        return _StandardForm(weights=self.weights / self.std, squared_slopes=(self.slopes / self.std) ** 2)

    @property
    def excess_kurtosis(self) -> float:
        """The contrast's fourth cumulant over its squared variance: 0 for a Gaussian, and 12 for one chi-square."""
        weights = self._standard.weights
        return float(48 * np.sum(weights**4 + weights**2 * self._standard.squared_slopes))

    def probability(self, contrast: float) -> float:
        """The probability that the contrast, floor included, is at most `contrast`."""
        if self.std == 0:
            return 1.0 if self.offset <= contrast else 0.0
        x = (contrast - self.offset) / self.std
        return self._standard.probabilities(x).below

    def density(self, contrast: float) -> float:
        """The probability density at `contrast`, per unit of contrast. The distribution must have some spread."""
        x = (contrast - self.offset) / self.std
        return self._standard.probabilities(x, _by_bisection).density / self.std

    def quantile(self, probability: float) -> float:
        """The contrast, floor included, that is not exceeded with this `probability`, which lies between 0 and 1."""
        from scipy.optimize import brentq

        if self.std == 0:
            return self.offset

        def miss(x: float) -> float:
            at_x = self._standard.probabilities(x)
            if probability < 0.5:
                return at_x.below - probability
            # The upper tail falls exponentially, so its logarithm is nearly straight.
            return math.log((1 - probability) / max(at_x.above, 1e-300))

        # Cantelli's inequality brackets every quantile of a unit-variance variable.
        root_odds = math.sqrt(probability / (1 - probability))
        low = self._standard.mean - 1 / root_odds - 0.01
        high = self._standard.mean + root_odds + 0.01
        x = brentq(miss, low, high, xtol=1e-30, rtol=1e-15, maxiter=300)
        return self.offset + self.std * float(x)
