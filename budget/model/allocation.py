"""Sharing a contrast among independent coordinates, or scaling a given covariance, to meet a target."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from scipy.optimize import brentq

from budget.errors import BudgetError
from budget.model.bases import Basis
from budget.model.contrast import NEGLIGIBLE, ContrastModel, Errors, Spectrum
from budget.model.distribution import ContrastDistribution
from budget.model.types import Array

if TYPE_CHECKING:
    from budget.model.loops.closed import Residual

ANY_CONTRAST = 1e-10  # for a search to start from


@dataclass(frozen=True)
class Constraints:
    """What the user asks of the tolerances, with one entry per coordinate in each array.

    `weights` are the coordinates' relative shares of the contrast. `pinned` fixes a tolerance, and is NaN where it does
    not. `least` and `most` bound it. Those three are in pm.
    """

    weights: Array
    groups: Array  # coordinates with the same number get the same tolerance, in their own unit
    pm_per_unit: Array  # 1 where that unit is pm
    pinned: Array
    least: Array
    most: Array


@dataclass(frozen=True)
class Allocation:
    """Tolerances that meet a target, with one entry per coordinate.

    `sigmas` are the tolerances in pm, `contrasts` the mean contrast that each takes, and `weights` their relative
    shares. `limits` says what holds each: "pinned", "min", "max" or None. `errors` are the same tolerances on the
    model's rows.
    """

    sigmas: Array  # NaN where unconstrained
    contrasts: Array
    weights: Array
    limits: list[str | None]
    errors: Errors
    scale: float  # on amplitude: of the given covariance, or else of the allocation that meets the target on average
    known_distribution: ContrastDistribution | None = None
    still: Array | None = None  # coordinates that the given covariance does not move, and so says nothing about
    stabilities_per_pm: Array | None = None  # the RMS change of contrast per pm, from the beat with the static light
    residual: "Residual | None" = None  # under a loop, where the sigmas and errors are rates


def headroom(floor: float, target: float) -> float:
    """The contrast there is to allocate, `target` − `floor` (c_t − c0 in the paper's eq. 26). It must be positive."""
    if not target > floor:
        raise BudgetError(
            f"The target {target:.4g} is at or under the coronagraph's floor of {floor:.4g}, so nothing is left to "
            "allocate.",
            "Choose a target above the floor, or a design with a lower floor.",
        )
    return target - floor


def quadratic_root(linear: float, quadratic: float, contrast: float) -> float:
    """The positive factor s on amplitude for which `linear` s + `quadratic` s² = `contrast`."""
    return (math.sqrt(linear**2 + 4 * quadratic * contrast) - linear) / (2 * quadratic)


def rising_root(miss: Callable[[float], float], guess: float) -> float:
    """The positive root of `miss`, a function that is not positive at zero and is positive far out.

    The search starts from `guess`, which must be positive, and ends at a relative precision of 1e-13.
    """
    low = 0.0
    high = guess
    while miss(high) < 0:
        low = high
        high = 4 * high
    return float(brentq(miss, low, high, xtol=1e-30 * guess, rtol=1e-13, maxiter=300))


def nothing_visible() -> BudgetError:
    """The error to raise when none of the errors to be allocated changes the contrast."""
    return BudgetError(
        "The coronagraph sees none of these errors, so all are unconstrained and there is nothing to allocate.",
        'Check the matrix, the covariance and the chosen rows. A term of a budget can say basis = "none".',
    )


def confident_scale(
    spectrum: Spectrum, contrast: float, confidence: float, guess: float
) -> tuple[float, ContrastDistribution]:
    """The factor on amplitude at which the contrast stays under a target with the probability `confidence`.

    The target is `contrast` above the floor of the errors' `spectrum`. `guess` is the factor that meets it on average.
    Returns the factor, and the contrast's distribution there.
    """
    target = spectrum.floor + contrast
    if not spectrum.weights.any():  # no spread, so every quantile is the mean
        return guess, spectrum.at(guess)
    scale = rising_root(lambda amplitude: confidence - spectrum.at(amplitude).probability(target), guess)
    return scale, spectrum.at(scale)


@dataclass(frozen=True)
class _Solution:
    multiplier: float  # on the relative variances
    scale: float  # as in Allocation
    distribution: ContrastDistribution | None = None  # where the search found it on the way


@dataclass(frozen=True)
class Sharing:
    """Shares a contrast among a basis's coordinates: σ² = multiplier · relative variance, within pins and bounds.

    The weights fix the relative variances, and the one multiplier is solved for. With equal weights and no other
    constraint this is the paper's eq. 36 for segments, and eq. 26 for PASTIS modes.
    """

    model: ContrastModel
    basis: Basis
    constraints: Constraints
    visible: Array  # the coordinates that the coronagraph sees

    def allocate(self, contrast: float, confidence: float | None = None) -> Allocation:
        """Tolerances in pm whose mean contrast, or its `confidence` quantile, is `contrast` above the floor.

        They take less if every tolerance reaches its maximum first. Pins and minima that alone take more are refused.
        """
        if not self.visible.any():
            raise nothing_visible()
        if confidence is None:
            solution = self._solve_for_mean(contrast)
        elif self.is_bounded:
            solution = self._solve_for_bounded_quantile(contrast, confidence)
        else:
            solution = self._solve_for_unbounded_quantile(contrast, confidence)
        distribution = solution.distribution
        if distribution is None and self.basis.diagonalises:
            distribution = self._spectrum(solution.multiplier).at(1.0)
        return replace(self.at(solution.multiplier), scale=solution.scale, known_distribution=distribution)

    def errors_at(self, multiplier: float) -> Errors:
        """The errors in pm on the model's rows for this `multiplier`, which is a contrast per unit of weight."""
        return self.basis.errors(self._variances(multiplier))

    def at(self, multiplier: float) -> Allocation:
        """The tolerances in pm for this `multiplier`, which is a contrast per unit of weight, whatever they cost."""
        variances = self._variances(multiplier)
        return Allocation(
            sigmas=np.where(self.visible | self._is_pinned, np.sqrt(variances), np.nan),
            contrasts=self._sensitivities * variances,
            weights=self._sensitivities * self._relative_variances,
            limits=self._active_limits(multiplier),
            errors=self.basis.errors(variances),
            scale=1.0,
        )

    @cached_property
    def _sensitivities(self) -> Array:
        return np.asarray(self.basis.sensitivities.clip(0))

    @cached_property
    def _relative_variances(self) -> Array:
        """Each group takes the contrast of its members' weights, so equal groups of one give the paper's eq. 34."""
        groups = self.constraints.groups
        squared_units = self.constraints.pm_per_unit**2
        group_weight = np.bincount(groups, self.constraints.weights * self.visible)[groups]
        group_sensitivity = np.bincount(groups, self.basis.sensitivities * squared_units * self.visible)[groups]
        variances = np.zeros(len(groups))
        np.divide(group_weight * squared_units, group_sensitivity, out=variances, where=self.visible)
        return variances

    @cached_property
    def _is_pinned(self) -> Array:
        return np.asarray(~np.isnan(self.constraints.pinned))

    @cached_property
    def _is_free(self) -> Array:
        """The coordinates that follow the multiplier, as far as their bounds let them."""
        return np.asarray(self.visible & ~self._is_pinned)

    @cached_property
    def _min_variances(self) -> Array:
        min_sigmas = self.constraints.least * self.visible
        return np.where(self._is_pinned, self.constraints.pinned, min_sigmas) ** 2

    @cached_property
    def _max_variances(self) -> Array:
        max_sigmas = np.where(self.visible, self.constraints.most, 0)
        return np.where(self._is_pinned, self.constraints.pinned, max_sigmas) ** 2

    @property
    def is_bounded(self) -> bool:
        """Whether a pin, a minimum or a maximum could hold any tolerance."""
        return bool(self._min_variances.any() or np.isfinite(self._max_variances[self.visible]).any())

    def _variances(self, multiplier: float) -> Array:
        return np.clip(multiplier * self._relative_variances, self._min_variances, self._max_variances)

    def _spectrum(self, multiplier: float) -> Spectrum:
        return self.basis.spectrum(self.model, self._variances(multiplier))

    def _mean_excess(self, multiplier: float) -> float:
        """mean − c0 = Σ sensitivity · σ² (paper, eqs. 27, 33 and 38)."""
        return float(self._sensitivities @ self._variances(multiplier))

    def unbounded_multiplier(self, contrast: float) -> float:
        """The multiplier that puts the mean `contrast` above the floor if no pin or bound interferes."""
        return contrast / float(self._sensitivities @ self._relative_variances)

    def saturating_multiplier(self) -> float:
        """The multiplier at which every free coordinate has reached its maximum; infinite if one has none."""
        multipliers = self._max_variances[self._is_free] / self._relative_variances[self._is_free]
        return float(np.max(multipliers, initial=0.0))

    def _solve_for_mean(self, contrast: float) -> _Solution:
        return _Solution(self._find_multiplier(self._mean_excess, contrast, "mean"), scale=1.0)

    def _solve_for_bounded_quantile(self, contrast: float, confidence: float) -> _Solution:
        """Bounds change the distribution's shape with the multiplier, so each trial needs its own spectrum."""

        def quantile_excess(multiplier: float) -> float:
            return self._spectrum(multiplier).at(1.0).quantile(confidence) - self.model.floor

        multiplier = self._find_multiplier(quantile_excess, contrast, f"{confidence:.6g} quantile")
        return _Solution(multiplier, scale=math.sqrt(self._mean_excess(multiplier) / contrast))

    def _solve_for_unbounded_quantile(self, contrast: float, confidence: float) -> _Solution:
        """All tolerances scale together, so one spectrum serves every trial."""
        mean_multiplier = self.unbounded_multiplier(contrast)
        scale, distribution = confident_scale(self._spectrum(mean_multiplier), contrast, confidence, guess=1.0)
        return _Solution(mean_multiplier * scale**2, scale, distribution)

    def _find_multiplier(self, excess: Callable[[float], float], contrast: float, statistic: str) -> float:
        """The multiplier whose `excess` is `contrast`, or one that reaches every maximum, if that costs less."""
        guess = self.unbounded_multiplier(contrast)
        saturating = self.saturating_multiplier()
        least_excess = excess(0.0)
        _require_room(least_excess, contrast, statistic)
        if least_excess >= contrast:
            return 0.0
        if math.isfinite(saturating) and excess(2 * saturating) <= contrast:
            return 2 * saturating
        return rising_root(lambda multiplier: excess(multiplier) / contrast - 1, guess)

    def _active_limits(self, multiplier: float) -> list[str | None]:
        """What holds each tolerance: "pinned", "min", "max", or None."""
        unbounded_variances = multiplier * self._relative_variances
        limits = np.full(len(unbounded_variances), None)
        limits[self._is_free & (unbounded_variances > self._max_variances)] = "max"
        limits[self._is_free & (unbounded_variances < self._min_variances)] = "min"
        limits[self._is_pinned] = "pinned"
        return list(limits)


def _require_room(least_excess: float, contrast: float, statistic: str) -> None:
    """Refuse pins and minima that alone cost more than the `contrast` that is available."""
    if least_excess > contrast * (1 + 1e-12):
        overrun = least_excess - contrast
        ratio = least_excess / contrast
        raise BudgetError(
            f"The pinned and minimum tolerances alone put the {statistic} contrast {least_excess:.4g} above the floor, "
            f"but only {contrast:.4g} is available: over by {overrun:.4g} ({ratio - 1:.1%}).",
            f"Lower them by a factor of about {math.sqrt(ratio):.4g}, or allow more contrast.",
        )


def _round_off(errors: Errors) -> float:
    return math.sqrt(NEGLIGIBLE) * float(errors.rms.max())


def scaled_amplitudes(errors: Errors) -> Array:
    """The amplitude in pm that the scale basis tolerances in each row of `errors`: its spread, or else its |mean|."""
    return np.where(errors.sigmas > _round_off(errors), errors.sigmas, np.abs(errors.mean))


@dataclass(frozen=True)
class Scaling:
    """Finds the largest multiple of given `errors` in pm, mean included, that meets a target."""

    model: ContrastModel
    errors: Errors
    visible: Array  # the rows that the coronagraph sees

    def allocate(self, contrast: float, confidence: float | None = None) -> Allocation:
        """The errors' multiple whose mean contrast, or its `confidence` quantile, is `contrast` above the floor."""
        scale = self._scale_for_mean(contrast)
        distribution = None
        if confidence is not None:
            scale, distribution = confident_scale(self.model.spectrum(self.errors), contrast, confidence, guess=scale)
        return replace(self.at(scale, contrast), known_distribution=distribution)

    def at(self, scale: float, contrast: float) -> Allocation:
        """The errors times `scale` as tolerances in pm. A row's weight is 1 if it takes an even share of `contrast`."""
        errors = self.errors.scaled(scale)
        contrasts = self.model.contributions(errors)
        amplitudes = scaled_amplitudes(errors)
        still = amplitudes <= _round_off(errors)
        return Allocation(
            sigmas=np.where(self.visible, amplitudes, np.nan),
            still=still,
            contrasts=contrasts,
            weights=contrasts * np.count_nonzero(~still) / contrast,
            limits=[None] * len(contrasts),
            errors=errors,
            scale=scale,
        )

    def _scale_for_mean(self, contrast: float) -> float:
        """The positive s with s vᵀm + s² (mᵀMm + tr MC) = `contrast`: the paper's eq. 31, with a mean m added."""
        linear = float(self.model.linear @ self.errors.mean)
        quadratic = self.model.excess(self.errors) - linear
        mean_square = float(np.trace(self.errors.covariance) + self.errors.mean @ self.errors.mean)
        round_off = 1e-12 * mean_square * np.diag(self.model.matrix).max()
        if not quadratic > round_off:
            raise nothing_visible()
        return quadratic_root(linear, quadratic, contrast)
