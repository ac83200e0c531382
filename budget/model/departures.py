"""How far the quadratic model is from exact optics, and when that matters."""

import math
from dataclasses import dataclass

import numpy as np

from budget.model.contrast import Errors
from budget.model.labelled import PastisMatrix
from budget.model.records import Comparison
from budget.model.types import Array

# A difference counts when it is over both of these.
PART_OF_EXCESS = 0.05
PART_OF_MEAN = 0.001
_SCATTER_IN_A_MEAN = 0.25

PROBES_PER_ROUND = 7
_LEADING = 3
_GOLDEN = (1 + math.sqrt(5)) / 2
# One corner of each opposite pair of an icosahedron, and its centre: exact for Gaussian moments up to the fifth.
_CORNERS = np.array([np.roll([0, 1, sign * _GOLDEN], turn) for turn in range(3) for sign in (1, -1)])
_NODES = np.vstack([_CORNERS * math.sqrt(5 / (1 + _GOLDEN**2)), np.zeros(_LEADING)])
_WEIGHTS = np.array([0.1] * 6 + [0.4])


def matters(difference: float, excess: float, mean: float) -> bool:
    """Whether a `difference` in contrast is over 5 % of the `excess` above the floor and 0.1 % of the whole `mean`."""
    return abs(difference) > max(PART_OF_EXCESS * abs(excess), PART_OF_MEAN * abs(mean))


@dataclass(frozen=True)
class Probes:
    """A few weighted aberrations that stand for a whole Gaussian distribution.

    `offsets` are departures from the mean aberration in pm, of shape (draws, rows), each to be taken with both signs.
    The `weights`, one per draw, add up to 1.
    """

    offsets: Array
    weights: Array

    def around(self, mean: Array) -> Array:
        """The `mean` aberration plus and minus each offset, in pm, with shape (2, draws, rows)."""
        return np.asarray(mean + np.array([self.offsets, -self.offsets]))

    def average(self, values: Array) -> float:
        """The weighted mean of `values`, of shape (2, draws): one for each aberration that `around` gives."""
        return float(values.mean(axis=0) @ self.weights)


def probes(errors: Errors, rounds: int, seed: int = 0) -> Probes:
    """The draws from this `seed` that stand for the whole distribution of `errors` in pm: seven for each of `rounds`.

    What the model leaves out grows as the fourth power of the aberration, which plain draws estimate badly. So the
    three largest independent shapes take a randomly turned quadrature rule, and the rest Gaussian draws that are
    rescaled to their exact variance. Errors without any spread take a single draw.
    """
    if not errors.sigmas.any():
        return Probes(np.zeros((1, len(errors.mean))), np.ones(1))
    generator = np.random.default_rng(seed)
    shapes = np.diag(errors.sigmas) if errors.independent else errors.factor
    shapes = shapes[:, np.argsort(-np.linalg.norm(shapes, axis=0), kind="stable")]
    weights = np.tile(_WEIGHTS, rounds) / rounds

    amplitudes = generator.standard_normal((len(weights), shapes.shape[1]))
    turns = [np.linalg.qr(generator.standard_normal((_LEADING, _LEADING)))[0] for _ in range(rounds)]
    leading = np.vstack([_NODES @ turn for turn in turns])
    amplitudes[:, :_LEADING] = leading[:, : shapes.shape[1]]
    # As many shapes as there are draws can be made exactly uncorrelated too.
    roots = np.sqrt(weights)[:, None]
    amplitudes[:, : len(weights)] = np.linalg.qr(amplitudes[:, : len(weights)] * roots)[0] / roots
    amplitudes /= np.sqrt(weights @ amplitudes**2)
    return Probes(amplitudes @ shapes.T, weights)


def mean_piston_excess(products: Array, errors: Errors, wavenumber: float) -> float:
    """The exact mean contrast above the floor for Gaussian piston `errors` in pm, from their characteristic function.

    `products` holds the dark-hole means of conj(E_j)·E_k, as contrasts, for the unaberrated field (first) and each
    segment's. It has shape (1 + segments, 1 + segments). `wavenumber` is in radians per pm.
    """
    covariance = errors.covariance * wavenumber**2
    exponents = 1j * wavenumber * errors.mean - np.diag(covariance) / 2
    shifts = np.expm1(exponents)  # the mean of exp(iφ) − 1
    pair_exponents = exponents.conj()[:, None] + exponents
    # The covariance of exp(iφ), in two forms: one keeps small phases accurate, and the other cannot overflow.
    small = np.exp(pair_exponents) * np.expm1(covariance.clip(-1, 1))
    large = np.exp(pair_exponents + covariance) - np.exp(pair_exponents)
    moments = np.where(np.abs(covariance) < 1, small, large) + np.outer(shifts.conj(), shifts)
    return float((2 * products[0, 1:] @ shifts + np.sum(products[1:, 1:] * moments)).real)


def segment_errors(matrix: PastisMatrix, errors: Errors) -> Array:
    """Each segment's RMS wavefront error in pm, over all of its modes, less the piston that all segments share.

    `errors` are in pm, on the rows of `matrix`. Global modes add their RMS over the pupil to every segment's.
    """
    squares = errors.sigmas**2 + errors.mean**2
    pistons = np.flatnonzero([label.mode == "piston" for label in matrix.labels])
    if len(pistons) > 1:
        part = errors.part(pistons)
        with_common = part.covariance.mean(axis=1) + part.mean * part.mean.mean()
        squares[pistons] += with_common.mean() - 2 * with_common
    segments = np.unique([label.segment for label in matrix.labels if not label.is_global], return_inverse=True)[1]
    own_squares = np.bincount(segments, squares[~matrix.is_global].clip(0))
    return np.asarray(np.sqrt(own_squares + global_error(matrix, errors) ** 2))


def global_error(matrix: PastisMatrix, errors: Errors) -> float:
    """The RMS wavefront in pm of all global modes together, for `errors` in pm on the rows of `matrix`."""
    return float(np.linalg.norm(errors.rms[matrix.is_global]))


def _second_order_of(matrix: PastisMatrix, errors_pm: Array) -> float:
    """The contrast of the field −φ²/2 by itself, from each segment's RMS error."""
    wavenumber = 2 * math.pi / matrix.wavelength_pm
    sensitivities = np.diag(matrix.model.matrix)
    of_segments = float(sensitivities[~matrix.is_global].mean())
    of_global_modes = float(sensitivities[matrix.is_global].max(initial=0.0)) / len(errors_pm)
    leak_per_squared_radian = max(of_segments, of_global_modes) / wavenumber**2
    return leak_per_squared_radian * 0.75 * float(np.sum((wavenumber * errors_pm) ** 4))


def possible_global_second_order(matrix: PastisMatrix, errors: Errors) -> float:
    """The contrast that `possible_second_order` estimates, for the global modes alone and without the floor.

    `errors` are in pm, on the rows of `matrix`.
    """
    return _second_order_of(matrix, np.full(matrix.segment_count, global_error(matrix, errors)))


def possible_second_order(matrix: PastisMatrix, errors: Errors) -> float:
    """A generous estimate, without optics, of the contrast that the neglected field −φ²/2 could add.

    `errors` are in pm, on the rows of `matrix`. That field is taken to leak like uncorrelated segment errors, and to be
    in phase with the floor.
    """
    contrast = _second_order_of(matrix, segment_errors(matrix, errors))
    return contrast + 2 * math.sqrt(contrast * matrix.model.floor)


@dataclass(frozen=True)
class Exact:
    """What exact optics give, as contrasts.

    `excess` is the mean above the floor, and `scatter` the mean distance of one draw's contrast from the model's.
    """

    excess: float
    scatter: float
    model_size: float  # the mean magnitude of the model's excess, which a linear term makes more than its mean


@dataclass(frozen=True)
class Yardstick:
    """What a difference between the model and exact optics is held against.

    `available` is the contrast that the target leaves to errors, or 0 without a target. `tail` is the ratio to the mean
    of a quantile that is to be relied on. Unless it `needs_spread`, only a mean is required, and single draws may
    differ by four times as much: they then only say how well a few of them give that mean.
    """

    available: float = 0.0
    tail: float = 1.0
    needs_spread: bool = True

    def matters(self, difference: float, excess: float, mean: float) -> bool:
        """Whether a `difference` counts beside the `mean`, and beside the `excess` or what is available, if more."""
        return matters(difference, max(abs(excess), self.available), mean)

    @property
    def of_scatter(self) -> float:
        """The factor on the difference of single draws.

        The neglected contrast grows as the square of the modelled one. For one shape, its share is that of the means at
        a `tail` of 3, and further out it is larger.
        """
        return max(1.0, self.tail / 3) if self.needs_spread else _SCATTER_IN_A_MEAN


def compare(model_excess: float, exact: Exact, floor: float, yardstick: Yardstick) -> Comparison:
    """Whether `model_excess`, the model's mean contrast above the `floor`, agrees with `exact` by this `yardstick`."""
    difference = exact.excess - model_excess
    mean = floor + model_excess
    differs = yardstick.matters(difference, model_excess, mean)
    scatters = yardstick.matters(exact.scatter * yardstick.of_scatter, max(exact.model_size, abs(model_excess)), mean)
    return Comparison(model_excess, exact.excess, difference, exact.scatter, agrees=not (differs or scatters))


def compare_draws(model_excesses: Array, exact_excesses: Array, floor: float, yardstick: Yardstick) -> Comparison:
    """Whether the model agrees with exact optics by this `yardstick`, draw by draw.

    `model_excesses` and `exact_excesses` are each draw's contrast above the `floor` by the two.
    """
    scatter = float(np.abs(exact_excesses - model_excesses).mean())
    exact = Exact(float(exact_excesses.mean()), scatter, float(np.abs(model_excesses).mean()))
    model_excess = float(model_excesses.mean())
    difference = exact.excess - model_excess
    largest = max(abs(difference), scatter * min(yardstick.of_scatter, 1.0))
    agrees = not yardstick.matters(largest, exact.model_size, floor + model_excess)
    return Comparison(model_excess, exact.excess, difference, scatter, agrees)
