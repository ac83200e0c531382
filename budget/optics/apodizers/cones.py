"""The algebra of the second-order cone, the vectors (t, y) with |y| ≤ t, that an interior-point method needs."""

import math

import numpy as np

from budget.model.types import Array


def reflected(vector: Array) -> Array:
    """(t, −y)."""
    return np.concatenate([vector[:1], -vector[1:]])


def determinant(vector: Array) -> float:
    """t² − |y|², which is positive inside the cone."""
    radius = float(np.linalg.norm(vector[1:]))
    return float((vector[0] - radius) * (vector[0] + radius))


def product(left: Array, right: Array) -> Array:
    """The Jordan product, whose unit is (1, 0)."""
    return np.concatenate([[left @ right], left[0] * right[1:] + right[0] * left[1:]])


def quotient(dividend: Array, divisor: Array) -> Array:
    """The inverse of `product`."""
    first = reflected(divisor) @ dividend / determinant(divisor)
    return np.concatenate([[first], (dividend[1:] - first * divisor[1:]) / divisor[0]])


def _boosted(unit: Array, vector: Array) -> Array:
    """`vector` under the hyperbolic rotation that takes (1, 0) to `unit`, whose determinant is 1."""
    along = unit[1:] @ vector[1:]
    return np.concatenate([[unit @ vector], vector[1:] + (vector[0] + along / (1 + unit[0])) * unit[1:]])


def overshoot(point: Array, step: Array) -> float:
    """One over the multiple of `step` that takes `point` to the cone's edge; not positive if none does."""
    size = math.sqrt(determinant(point))
    seen_from_axis = _boosted(reflected(point) / size, step / size)
    return float(np.linalg.norm(seen_from_axis[1:]) - seen_from_axis[0])


class Scaling:
    """Nesterov and Todd's symmetric matrix W, for which W · dual = W⁻¹ · slack = `point`."""

    def __init__(self, slack: Array, dual: Array) -> None:
        slack_size = math.sqrt(determinant(slack))
        dual_size = math.sqrt(determinant(dual))
        between = slack / slack_size + reflected(dual) / dual_size
        self.unit = between / math.sqrt(2 + 2 * (slack @ dual) / (slack_size * dual_size))
        self.factor = math.sqrt(slack_size / dual_size)
        self.point = self.times(dual)

    def times(self, vector: Array) -> Array:
        return self.factor * _boosted(self.unit, vector)

    def inverse_times(self, vector: Array) -> Array:
        return _boosted(reflected(self.unit), vector) / self.factor
