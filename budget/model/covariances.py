"""Covariances from analysts' data and from the segments' geometry."""

from collections.abc import Sequence

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import Errors
from budget.model.geometry import distances
from budget.model.motion import PER_TIME, Motion
from budget.model.types import Array
from budget.model.zernike import orthonormal_zernikes


def from_shapes(shapes: Array, variances: Array) -> Errors:
    """C = Σ variance · shape shapeᵀ, with one shape per column, used as given and not normalised."""
    factor = shapes * np.sqrt(variances)
    return Errors.centred(factor @ factor.T)


def from_series(samples: Array, detrend: bool, times: Array | None = None) -> Errors:
    """The sample covariance and mean of a series with one row per time. `detrend` removes mean and linear drift."""
    fitted_terms = 2 if detrend else 1
    if len(samples) <= fitted_terms:
        raise BudgetError(f"A series of {len(samples)} sample(s) has no spread.", f"Give at least {fitted_terms + 1}.")
    mean = samples.mean(axis=0)
    residuals = detrended(samples, times) if detrend else samples - mean
    if detrend:
        mean = np.zeros(len(mean))
    degrees_of_freedom = len(samples) - fitted_terms
    return Errors(residuals.T @ residuals / degrees_of_freedom, mean)


def detrended(samples: Array, times: Array | None) -> Array:
    residuals = samples - samples.mean(axis=0)
    residuals -= _linear_drift(residuals, times)
    return np.asarray(residuals)


def _linear_drift(residuals: Array, times: Array | None) -> Array:
    """The least-squares line through each column, whose mean is zero. Without `times`, samples are evenly spaced."""
    if times is None:
        times = np.arange(len(residuals), dtype=float)
    centred_times = times - times.mean()
    if not centred_times.any():
        raise BudgetError("Every sample has the same time, so no drift can be fitted.", "Check the time column.")
    rates = centred_times @ residuals / (centred_times @ centred_times)
    return np.outer(centred_times, rates)


def by_segment(blocks: Array, columns: Array) -> Array:
    """Columns after each segment's own linear map; `blocks` has shape (segments, new modes, old modes)."""
    segments, _, old_modes = blocks.shape
    mapped = blocks @ columns.reshape(segments, old_modes, -1)
    return np.asarray(mapped).reshape(-1, columns.shape[1])


def transformed(errors: Errors, blocks: Array) -> Errors:
    """Errors after each segment's own linear map B: the covariance B C Bᵀ and the mean B m."""
    covariance = by_segment(blocks, by_segment(blocks, errors.covariance).T)
    mean = by_segment(blocks, errors.mean[:, None])[:, 0]
    return Errors((covariance + covariance.T) / 2, mean)


def exponential(centres: Array, sigma: float, length: float) -> Array:
    """σ² exp(−d / length) between segments whose centres are d apart."""
    return np.asarray(sigma**2 * np.exp(-distances(centres) / length))


def global_zernikes(x: Array, y: Array, indices: Sequence[int]) -> Array:
    """Whole-pupil Zernikes of unit RMS at the points, one per row."""
    modes = orthonormal_zernikes(x, y, max(indices))
    if modes is None:
        raise BudgetError(
            f"{len(x)} points cannot carry global Zernikes up to Noll index {max(indices)}.",
            "Use lower orders, or a matrix with a design.",
        )
    return np.asarray(modes[np.array(indices) - 1])


def flapping(x: Array, y: Array, hinges: Sequence[tuple[float, float]]) -> Array:
    """One shape per hinge: zero inboard of it, rising linearly to 1 at the wing's outermost point.

    A hinge is its distance from the axis, and the direction in degrees from +x in which its wing lies.
    """
    shapes = []
    for offset, degrees in hinges:
        angle = np.radians(degrees)
        beyond_hinge = (x * np.cos(angle) + y * np.sin(angle) - offset).clip(0)
        if not beyond_hinge.any():
            raise BudgetError(
                f"No segment lies beyond the hinge at {offset:g} m, {degrees:g}°.", "Move the hinge inside the pupil."
            )
        shapes.append(beyond_hinge / beyond_hinge.max())
    return np.array(shapes)


def per_time(motion_kind: str | None) -> str:
    """What follows a covariance's unit of amplitude: nothing, unless it is a rate."""
    return PER_TIME.get(motion_kind or "", "")


def plausibility_warnings(errors: Errors, motion: Motion | None = None) -> list[str]:
    """For errors in pm, or their rates. Far outside the usual range, the unit is most likely wrong."""
    largest = float(np.hypot(errors.sigmas, errors.mean).max())
    per = per_time(motion.kind if motion else None)
    least = 1e-8 if per else 1e-3  # a picometre in a year is 3e-8 pm/s
    if least <= largest <= 1e5:
        return []
    return [
        f"The largest error is {largest:.3g} pm{per}, which is implausible for a coronagraph's budget; check the unit."
    ]
