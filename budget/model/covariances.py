"""Covariances from analysts' data and from the segments' geometry."""

from collections.abc import Sequence

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import Errors
from budget.model.geometry import distances
from budget.model.types import Array
from budget.model.zernike import orthonormal_zernikes


def from_shapes(shapes: Array, variances: Array) -> Errors:
    """C = Σ variance · shape shapeᵀ, with one shape per column, used as given and not normalised."""
    factor = shapes * np.sqrt(variances)
    return Errors.centred(factor @ factor.T)


def from_series(samples: Array, detrend: bool, times: Array | None = None) -> Errors:
    """The sample covariance and mean of a series with one row per time. `detrend` removes mean and linear drift."""
    fitted = 2 if detrend else 1
    if len(samples) <= fitted:
        raise BudgetError(f"A series of {len(samples)} sample(s) has no spread.", f"Give at least {fitted + 1}.")
    mean = samples.mean(axis=0)
    residuals = samples - mean
    if detrend:
        clock = np.arange(len(samples), dtype=float) if times is None else times
        clock = clock - clock.mean()
        if not clock.any():
            raise BudgetError("Every sample has the same time, so no drift can be fitted.", "Check the time column.")
        residuals -= np.outer(clock, clock @ residuals / (clock @ clock))
    return Errors(residuals.T @ residuals / (len(samples) - fitted), np.zeros(len(mean)) if detrend else mean)


def by_segment(blocks: Array, columns: Array) -> Array:
    """Columns after each segment's own linear map; `blocks` has shape (segments, new modes, old modes)."""
    return np.asarray(blocks @ columns.reshape(len(blocks), blocks.shape[2], -1)).reshape(-1, columns.shape[1])


def transformed(errors: Errors, blocks: Array) -> Errors:
    """Errors after each segment's own linear map."""
    covariance = by_segment(blocks, by_segment(blocks, errors.covariance).T)
    return Errors((covariance + covariance.T) / 2, by_segment(blocks, errors.mean[:, None])[:, 0])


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
        reach = (x * np.cos(np.radians(degrees)) + y * np.sin(np.radians(degrees)) - offset).clip(0)
        if not reach.any():
            raise BudgetError(
                f"No segment lies beyond the hinge at {offset:g} m, {degrees:g}°.", "Move the hinge inside the pupil."
            )
        shapes.append(reach / reach.max())
    return np.array(shapes)
