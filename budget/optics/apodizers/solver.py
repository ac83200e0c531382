"""The brightest apodizer at a given floor, as a second-order cone programme.

With (p, y) = rows @ a, it maximises the peak's field p over 0 ≤ a ≤ 1, subject to yᵀ form y ≤ floor · p² for each form.
The method is a primal-dual interior-point one, with Mehrotra's corrector. General solvers factorise a system as large
as the number of pixels; this one is as large as the number of rows, which is some thirty times smaller.

The algebra of the cone comes first. A vector (t, y) lies in the cone when t ≥ |y|.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import block_diag, cho_factor, cho_solve

from budget.model.types import Array

_SIGNS = np.array([[1.0], [-1.0]])  # how a transmission moves its distance from 0, and from 1
_GAP = 1e-4  # it stops this close to the brightest peak that duality allows
_FLOOR_SLACK = 1e-3
_MOST_STEPS = 100
_TO_EDGE = 0.95
_COLUMNS_AT_ONCE = 4096


def reflected(vector: Array) -> Array:
    """(t, −y) for a `vector` (t, y)."""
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


class ConeScaling:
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


@dataclass(frozen=True)
class Solution:
    transmissions: Array
    shortfall: float  # the most by which its throughput can be under the highest, as a fraction


@dataclass(frozen=True)
class _Point:
    """The variables, or a step in them. There is a row for each of the two bounds, and one for each cone."""

    bound_slacks: Array
    bound_duals: Array
    cone_slacks: Array
    cone_duals: Array

    @property
    def transmissions(self) -> Array:
        return np.asarray(self.bound_slacks[0])

    @property
    def complementarity(self) -> float:
        return float(np.vdot(self.bound_slacks, self.bound_duals) + np.vdot(self.cone_slacks, self.cone_duals))

    def moved(self, step: "_Point", length: float) -> "_Point":
        return _Point(
            self.bound_slacks + length * step.bound_slacks,
            self.bound_duals + length * step.bound_duals,
            self.cone_slacks + length * step.cone_slacks,
            self.cone_duals + length * step.cone_duals,
        )

    def longest(self, step: "_Point") -> float:
        """The length of the step, up to 1, that stays just inside the bounds and cones."""
        farthest = max(
            float((-step.bound_slacks / self.bound_slacks).max()),
            float((-step.bound_duals / self.bound_duals).max()),
            *map(overshoot, self.cone_slacks, step.cone_slacks),
            *map(overshoot, self.cone_duals, step.cone_duals),
        )
        return _TO_EDGE / max(farthest, _TO_EDGE)


def _root(form: Array) -> Array:
    strengths, directions = np.linalg.eigh(form)
    return np.asarray((directions * np.sqrt(strengths.clip(0))).T)


class _Programme:
    """Each `to_cones[k] @ rows @ a` must lie in the cone."""

    def __init__(self, rows: Array, forms: Sequence[Array], floor: float) -> None:
        self.rows = rows
        self.to_cones = np.array([block_diag(1.0, _root(form) / math.sqrt(floor)) for form in forms])
        self.cone_metrics = [block_diag(-1.0, to_cone[1:, 1:].T @ to_cone[1:, 1:]) for to_cone in self.to_cones]
        # A cone's barrier counts as much as this many bounds. With less, steps are cut short at its edge.
        self.cone_weight = len(rows) / 2
        self.degree = 2 * rows.shape[1] + len(forms) * self.cone_weight

    def in_cones(self, transmissions: Array) -> Array:
        return np.asarray(self.to_cones @ (self.rows @ transmissions))

    def from_cones(self, vectors: Array) -> Array:
        return np.asarray(sum(vector @ to_cone for vector, to_cone in zip(vectors, self.to_cones, strict=True)))

    def gains(self, point: _Point) -> Array:
        """What each pixel adds to the Lagrangian. The positive ones sum to a bound on the peak."""
        return np.asarray(self.rows[0] + self.from_cones(point.cone_duals) @ self.rows)

    def start(self) -> _Point:
        """Half grey, with duals as large as the leak. With smaller ones it turns binary before it turns dark."""
        pixels = self.rows.shape[1]
        bound_slacks = np.full((2, pixels), 0.5)
        cone_slacks = self.in_cones(bound_slacks[0])
        cone_slacks[:, 0] += 2 * np.linalg.norm(cone_slacks[:, 1:], axis=1)
        inverses = np.array([reflected(slack) / determinant(slack) for slack in cone_slacks])
        gap = cone_slacks[:, 0].max() / pixels  # each slack times its dual
        return _Point(bound_slacks, gap / bound_slacks, cone_slacks, gap * self.cone_weight * inverses)


def _weighted_gram(rows: Array, weights: Array) -> Array:
    gram = np.zeros((len(rows), len(rows)))
    for start in range(0, len(weights), _COLUMNS_AT_ONCE):
        columns = slice(start, start + _COLUMNS_AT_ONCE)
        scaled = rows[:, columns] * np.sqrt(weights[columns])
        gram += scaled @ scaled.T
    return gram


class _Newton:
    """The optimality conditions, linearised at a point, with the pixels eliminated by Woodbury's identity."""

    def __init__(self, programme: _Programme, point: _Point) -> None:
        self._programme = programme
        self._point = point
        self._gains = programme.gains(point)
        self._ease = 1 / (point.bound_duals / point.bound_slacks).sum(axis=0)
        self._scalings = list(map(ConeScaling, point.cone_slacks, point.cone_duals))
        stiffness = np.zeros(programme.to_cones.shape[1:])
        for scaling, to_cone, metric in zip(self._scalings, programme.to_cones, programme.cone_metrics, strict=True):
            normal = reflected(scaling.unit) @ to_cone
            stiffness += (2 * np.outer(normal, normal) + metric) / scaling.factor**2
        self._compliance = cho_solve(cho_factor(stiffness), np.eye(len(stiffness)))
        self._system = cho_factor(self._compliance + _weighted_gram(programme.rows, self._ease))

    def step(self, bound_goals: Array, cone_goals: Array) -> _Point:
        """Towards the point where each slack times its dual is the goal."""
        programme = self._programme
        point = self._point
        rows = programme.rows
        push = self._gains + (_SIGNS * bound_goals / point.bound_slacks).sum(axis=0)
        pulls = np.array(
            [
                scaling.inverse_times(quotient(goal, scaling.point))
                for scaling, goal in zip(self._scalings, cone_goals, strict=True)
            ]
        )
        change = self._ease * push
        unmet_pull = programme.from_cones(pulls)
        for _ in range(2):  # the second pass removes the round-off of the first, which a deep floor magnifies
            miss = self._compliance @ unmet_pull - rows @ (point.transmissions + change)
            force = cho_solve(self._system, miss)
            change += self._ease * (force @ rows)
            unmet_pull -= force
        bound_steps = _SIGNS * change
        cone_slacks = programme.in_cones(point.transmissions + change)
        reactions = [
            scaling.inverse_times(scaling.inverse_times(slack))
            for scaling, slack in zip(self._scalings, cone_slacks, strict=True)
        ]
        return _Point(
            bound_slacks=bound_steps,
            bound_duals=(bound_goals - point.bound_duals * bound_steps) / point.bound_slacks - point.bound_duals,
            cone_slacks=cone_slacks - point.cone_slacks,
            cone_duals=pulls - reactions,
        )

    def next_point(self) -> _Point:
        point = self._point
        predicted = self.step(np.zeros_like(point.bound_slacks), np.zeros_like(point.cone_slacks))
        length = point.longest(predicted)
        shrinkage = point.moved(predicted, length).complementarity / point.complementarity
        goal = shrinkage**3 * point.complementarity / self._programme.degree
        cone_goals = -length * np.array(
            [
                product(scaling.inverse_times(slack), scaling.times(dual))
                for scaling, slack, dual in zip(
                    self._scalings, predicted.cone_slacks, predicted.cone_duals, strict=True
                )
            ]
        )
        cone_goals[:, 0] += goal * self._programme.cone_weight
        corrected = self.step(goal - length * predicted.bound_slacks * predicted.bound_duals, cone_goals)
        return point.moved(corrected, point.longest(corrected))


def brightest(
    rows: Array, forms: Sequence[Array], floor: float, least_peak: float, report: Callable[[float], None]
) -> Solution | None:
    """None if no apodizer with a peak of `least_peak` is found. `report` is told the part that is done."""
    programme = _Programme(rows, forms, floor)
    point = programme.start()
    first_complementarity = point.complementarity
    best = None
    best_peak = least_peak
    highest_peak = math.inf
    for _ in range(_MOST_STEPS):
        fields = programme.in_cones(point.transmissions)
        peak = float(fields[0, 0])
        if peak >= best_peak and np.linalg.norm(fields[:, 1:], axis=1).max() <= (1 + _FLOOR_SLACK) * peak:
            best = point.transmissions
            best_peak = peak
        highest_peak = min(highest_peak, float(programme.gains(point).clip(0).sum()))
        if best_peak >= (1 - _GAP) * highest_peak:
            break
        report(math.log(first_complementarity / point.complementarity) / math.log(first_complementarity / _GAP))
        try:
            with np.errstate(divide="raise", invalid="raise"):
                point = _Newton(programme, point).next_point()
        except (np.linalg.LinAlgError, ArithmeticError, ValueError):  # round-off has put the point on a cone's edge
            break
    return None if best is None else Solution(best, 1 - (best_peak / highest_peak) ** 2)
