"""Covariances from analysts' data and from the segments' geometry."""

from collections.abc import Sequence

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import Errors
from budget.model.geometry import distances
from budget.model.motion import PER_TIME, Motion
from budget.model.types import Array
from budget.model.zernike import orthonormal_zernikes

EVEN_STEPS = 1e-2  # the part by which steps may differ and still count as even


def from_shapes(shapes: Array, variances: Array) -> Errors:
    """Errors of zero mean in which `shapes` move independently: C = Σ variance · shape shapeᵀ.

    `shapes` has one per column, and `variances` one for each. They are used as given and not normalised, so the errors
    are in the unit of shape × √variance.
    """
    factor = shapes * np.sqrt(variances)
    return Errors.centred(factor @ factor.T)


def is_even(points: Array, tolerance: float) -> bool:
    """Whether the steps between `points` differ by at most `tolerance`, as a fraction of the largest."""
    steps = np.diff(points)
    return bool(np.ptp(steps) <= tolerance * np.abs(steps).max())


def from_series(samples: Array, detrend: bool, times: Array | None = None) -> Errors:
    """The sample covariance and mean of `samples`, of shape (times, rows), in their own unit.

    `detrend` first removes each row's mean and linear drift over the `times`, which are evenly spaced if not given.
    """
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
    """`samples`, of shape (times, rows), less each row's least-squares line. Without `times`, steps are even."""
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
    """`columns`, of shape (segments × old modes, count), after each segment's own linear map.

    `blocks` holds the maps, with shape (segments, new modes, old modes). The result has shape (segments × new modes,
    count).
    """
    segments, _, old_modes = blocks.shape
    mapped = blocks @ columns.reshape(segments, old_modes, -1)
    return np.asarray(mapped).reshape(-1, columns.shape[1])


def transformed(errors: Errors, blocks: Array) -> Errors:
    """`errors` after each segment's own linear map B, the `blocks` of `by_segment`: covariance B C Bᵀ and mean B m."""
    covariance = by_segment(blocks, by_segment(blocks, errors.covariance).T)
    mean = by_segment(blocks, errors.mean[:, None])[:, 0]
    return Errors((covariance + covariance.T) / 2, mean)


def exponential(centres: Array, sigma: float, length: float) -> Array:
    """The covariance σ² exp(−d / `length`) between segments whose centres are d apart, of shape (segments, segments).

    `centres`, of shape (segments, 2), and `length` are in metres. The result is in the square of the unit of `sigma`.
    """
    return np.asarray(sigma**2 * np.exp(-distances(centres) / length))


def global_zernikes(x: Array, y: Array, indices: Sequence[int]) -> Array:
    """The whole-pupil Zernikes with these Noll `indices`, of shape (indices, points), with unit RMS over the points.

    `x` and `y` are the points' positions, in any one unit. Too few points to tell the modes apart are refused.
    """
    modes = orthonormal_zernikes(x, y, max(indices))
    if modes is None:
        raise BudgetError(
            f"{len(x)} points cannot carry global Zernikes up to Noll index {max(indices)}.",
            "Use lower orders, or a matrix with a design.",
        )
    return np.asarray(modes[np.array(indices) - 1])


def flapping(x: Array, y: Array, hinges: Sequence[tuple[float, float]]) -> Array:
    """The shapes of wings that fold about `hinges`, at the points `x` and `y` in metres; of shape (hinges, points).

    Each is zero inboard of its hinge, and rises linearly to 1 at the wing's outermost point. A hinge is its distance
    from the axis in metres, and the direction in degrees from +x in which its wing lies.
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
    """What follows a unit of amplitude, by `motion_kind`: `/sqrt(s)` for a random walk, `/s` for a ramp, or nothing."""
    return PER_TIME.get(motion_kind or "", "")


def plausibility_warnings(errors: Errors, motion: Motion | None = None) -> list[str]:
    """A warning if the largest of the `errors` is so far outside the usual range that the unit is likely wrong.

    They are in pm, or where their `motion` is a drift, in pm/√s or pm/s.
    """
    largest = float(errors.rms.max())
    per = per_time(motion.kind if motion else None)
    least = 1e-8 if per else 1e-3  # a picometre in a year is 3e-8 pm/s
    if least <= largest <= 1e5:
        return []
    return [
        f"The largest error is {largest:.3g} pm{per}, which is implausible for a coronagraph's budget; check the unit."
    ]
