"""Sharing a contrast among independent coordinates, or scaling a given covariance, to meet a target."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from budget.errors import BudgetError
from budget.model.bases import Basis
from budget.model.contrast import NEGLIGIBLE, ContrastModel, Errors, Spectrum
from budget.model.distribution import ContrastDistribution
from budget.model.types import Array


@dataclass(frozen=True)
class Constraints:
    """Per coordinate. Tolerances are in pm; NaN in `pinned` means not pinned."""

    weights: Array
    groups: Array  # coordinates with the same number get the same tolerance, in their own unit
    pm_per_unit: Array  # 1 where that unit is pm
    pinned: Array
    least: Array
    most: Array


@dataclass(frozen=True)
class Allocation:
    sigmas: Array  # NaN where unconstrained
    contrasts: Array
    weights: Array
    limits: list[str | None]
    errors: Errors
    scale: float  # on amplitude: of the given covariance, or else of the allocation that meets the target on average
    known_distribution: ContrastDistribution | None = None
    still: Array | None = None  # coordinates that the given covariance does not move, and so says nothing about


def headroom(floor: float, target: float) -> float:
    if not target > floor:
        raise BudgetError(
            f"The target {target:.4g} is at or under the coronagraph's floor of {floor:.4g}, so nothing is left to "
            "allocate.",
            "Choose a target above the floor, or a design with a lower floor.",
        )
    return target - floor


def rising_root(miss: Callable[[float], float], guess: float) -> float:
    """The positive root of a function that is not positive at zero and is positive far out."""
    low, high = 0.0, guess
    while miss(high) < 0:
        low, high = high, 4 * high
    return float(brentq(miss, low, high, xtol=1e-30 * guess, rtol=1e-13, maxiter=300))


def _require_visible(visible: Array) -> None:
    if not visible.any():
        raise BudgetError(
            "The coronagraph sees none of these errors, so all are unconstrained and there is nothing to allocate.",
            "Check the matrix, the covariance and the chosen rows.",
        )


@dataclass(frozen=True)
class Sharing:
    """One level sets every tolerance: σ² = level · profile, except where a pin or a bound holds it."""

    model: ContrastModel
    basis: Basis
    constraints: Constraints
    visible: Array

    def _profile(self) -> Array:
        """Each group takes the contrast of its members' weights, so groups of one give the paper's allocation."""
        groups = self.constraints.groups
        squared_units = self.constraints.pm_per_unit**2
        weight = np.bincount(groups, self.constraints.weights * self.visible)[groups]
        sensitivity = np.bincount(groups, self.basis.sensitivities * squared_units * self.visible)[groups]
        profile = np.zeros(len(groups))
        np.divide(weight * squared_units, sensitivity, out=profile, where=self.visible)
        return profile

    def allocate(self, contrast: float, confidence: float | None = None) -> Allocation:
        """Tolerances whose mean contrast, or its `confidence` quantile, is `contrast` above the floor."""
        _require_visible(self.visible)
        limits, sensitivities, profile = self.constraints, self.basis.sensitivities.clip(0), self._profile()
        pinned = ~np.isnan(limits.pinned)
        least = np.where(pinned, limits.pinned, limits.least * self.visible) ** 2
        most = np.where(pinned, limits.pinned, np.where(self.visible, limits.most, 0)) ** 2

        def variances(level: float) -> Array:
            return np.clip(level * profile, least, most)

        def mean_at(level: float) -> float:
            return float(sensitivities @ variances(level))

        def quantile_at(level: float) -> float:
            assert confidence is not None
            distribution = self.basis.spectrum(self.model, variances(level)).at(1.0)
            return distribution.quantile(confidence) - self.model.floor

        guess = contrast / float(sensitivities @ profile)
        free = self.visible & ~pinned
        top = float(np.max(most[free] / profile[free], initial=0.0))
        known = None
        if confidence is None:
            level, scale = self._level(mean_at, contrast, guess, top, "mean"), 1.0
        elif least.any() or np.isfinite(most[self.visible]).any():
            level = self._level(quantile_at, contrast, guess, top, f"{confidence:.6g} quantile")
            scale = math.sqrt(mean_at(level) / contrast)
        else:
            scale, known = _confident_scale(
                self.basis.spectrum(self.model, variances(guess)), contrast, confidence, 1.0
            )
            level = guess * scale**2
        found = variances(level)
        if known is None and self.basis.diagonalises:
            known = self.basis.spectrum(self.model, found).at(1.0)
        held = np.select(
            [pinned, ~free, level * profile < least, level * profile > most], ["pinned", "", "min", "max"], ""
        )
        return Allocation(
            sigmas=np.where(self.visible | pinned, np.sqrt(found), np.nan),
            contrasts=sensitivities * found,
            weights=sensitivities * profile,
            limits=[str(limit) or None for limit in held],
            errors=self.basis.errors(found),
            scale=scale,
            known_distribution=known,
        )

    @staticmethod
    def _level(cost: Callable[[float], float], contrast: float, guess: float, top: float, what: str) -> float:
        """The level that costs `contrast`, or one past `top`, where every maximum is reached, if that costs less."""
        cheapest = cost(0.0)
        if cheapest > contrast * (1 + 1e-12):
            raise BudgetError(
                f"The pinned and minimum tolerances alone put the {what} contrast {cheapest:.4g} above the floor, but "
                f"only {contrast:.4g} is available: over by {cheapest - contrast:.4g} ({cheapest / contrast - 1:.1%}).",
                f"Lower them by a factor of about {math.sqrt(cheapest / contrast):.4g}, or allow more contrast.",
            )
        if cheapest >= contrast:
            return 0.0
        if math.isfinite(top) and cost(2 * top) <= contrast:
            return 2 * top
        return rising_root(lambda level: cost(level) / contrast - 1, guess)


def _confident_scale(
    spectrum: Spectrum, contrast: float, confidence: float, guess: float
) -> tuple[float, ContrastDistribution]:
    target = spectrum.floor + contrast
    if not spectrum.weights.any():  # no spread, so every quantile is the mean
        return guess, spectrum.at(guess)
    scale = rising_root(lambda amplitude: confidence - spectrum.at(amplitude).probability(target), guess)
    return scale, spectrum.at(scale)


@dataclass(frozen=True)
class Scaling:
    """The largest multiple of given errors, mean included, that meets the target."""

    model: ContrastModel
    errors: Errors
    visible: Array

    def allocate(self, contrast: float, confidence: float | None = None) -> Allocation:
        linear = float(self.model.linear @ self.errors.mean)
        quadratic = self.model.excess(self.errors) - linear
        size = float(np.trace(self.errors.covariance) + self.errors.mean @ self.errors.mean)
        _require_visible(np.array(quadratic > 1e-12 * size * np.diag(self.model.matrix).max()))
        scale, known = (math.sqrt(linear**2 + 4 * quadratic * contrast) - linear) / (2 * quadratic), None
        if confidence is not None:
            scale, known = _confident_scale(self.model.spectrum(self.errors), contrast, confidence, scale)
        errors = self.errors.scaled(scale)
        contrasts = self.model.contributions(errors)
        round_off = math.sqrt(NEGLIGIBLE) * np.hypot(errors.sigmas, errors.mean).max()
        amplitudes = np.where(errors.sigmas > round_off, errors.sigmas, np.abs(errors.mean))
        still = amplitudes <= round_off
        return Allocation(
            sigmas=np.where(self.visible, amplitudes, np.nan),
            still=still,
            contrasts=contrasts,
            weights=contrasts * np.count_nonzero(~still) / contrast,
            limits=[None] * len(contrasts),
            errors=errors,
            scale=scale,
            known_distribution=known,
        )
