"""Tolerances that keep a gauge within its limit in every region.

The coordinates' relative sizes come from all regions together. One common scale then brings the first region to its
limit, by the exact form.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from budget.analysis.flow_down import Met
from budget.analysis.metrics.gauge import Claim, Gauge
from budget.analysis.planning import Plan
from budget.analysis.rates import RatePlan
from budget.errors import BudgetError
from budget.model.allocation import ANY_CONTRAST, Allocation, Scaling, Sharing, nothing_visible, rising_root
from budget.model.contrast import NEGLIGIBLE, Errors
from budget.model.stability import leading_sensitivities
from budget.model.types import Array


@dataclass(frozen=True)
class _Meeting:
    plan: Plan
    gauge: Gauge
    limits: Array
    others: Array | None

    def _read(self, errors: Errors) -> Array:
        return self.gauge.read(self.plan.placed(errors), self.plan.rules.confidence)

    def _first_scale(self, errors: Errors) -> float:
        claim = Claim(self.plan.placed(errors), confidence=self.plan.rules.confidence, others=self.others)
        scale = self.gauge.largest_scale(claim, self.limits)
        if math.isinf(scale):
            raise nothing_visible()
        return scale

    def _over_all_regions(self, by_region: Array) -> Array:
        """Of the plan's own coordinates."""
        averaged = self.gauge.regions.shares @ by_region
        return np.asarray(averaged[self.plan.chosen] if self.plan.shapes is None else averaged)

    def beats(self) -> Array | None:
        by_region = self.gauge.beats(self.plan.shapes)
        return None if by_region is None else self._over_all_regions(by_region)

    def reweighted(self, sharing: Sharing, beats: Array | None) -> Sharing:
        """With the sensitivities by which this gauge shares."""
        sensitivities = self._over_all_regions(self.gauge.regions.contrasts_of(self.plan.shapes))
        visible = sharing.visible & (sensitivities > NEGLIGIBLE * sensitivities.max())
        if not visible.any():
            raise nothing_visible()
        if beats is not None:
            weights = sharing.constraints.weights[visible]
            sensitivities[visible] = leading_sensitivities(
                beats[visible], sensitivities[visible], weights / weights.sum(), float(self.limits.min())
            )
        basis = replace(sharing.basis, sensitivities=sensitivities * visible, diagonalises=False)
        return replace(sharing, basis=basis, visible=visible)

    def _require_room(self, readings: Array) -> None:
        worst = int(np.argmax(readings / self.limits))
        ratio = readings[worst] / self.limits[worst]
        if ratio > 1 + 1e-12:
            cost = f"a {self.gauge.spec.quantity.amount} of"
            raise BudgetError(
                f"The pinned and minimum tolerances alone give {cost} {readings[worst]:.4g}"
                f"{self.gauge.regions.phrase(worst)}, but only {self.limits[worst]:.4g} is available: over by "
                f"{ratio - 1:.1%}.",
                "Lower them, or raise the target.",
            )

    def multiplier(self, sharing: Sharing) -> float:
        smallest = float(self.limits.min())
        guess = sharing.unbounded_multiplier(smallest**self.gauge.spec.quantity.power)
        if not sharing.is_bounded:
            return guess * self._first_scale(sharing.errors_at(guess)) ** 2

        def miss(multiplier: float) -> float:
            return float(np.max(self._read(sharing.errors_at(multiplier)) / self.limits)) - 1

        self._require_room(self._read(sharing.errors_at(0.0)))
        if miss(0.0) >= 0:
            return 0.0
        saturating = 2 * sharing.saturating_multiplier()
        if math.isfinite(saturating) and miss(saturating) <= 0:
            return saturating
        return rising_root(miss, guess)

    def _of_rates(self, plan: RatePlan, solver: Sharing | Scaling) -> Allocation:
        def used_by(rates: Errors) -> Callable[[float], float]:
            errors, noise = plan.moved(rates)
            cost = self.gauge.cost_by_scale(Claim(errors, noise, plan.rules.confidence, self.others))
            return lambda scale: float(np.max(cost(scale) / self.limits))

        return plan.reaching(solver, lambda rates: used_by(rates)(1.0), used_by if plan.is_linear else None)

    def scaled(self, scaling: Scaling) -> Allocation:
        if isinstance(self.plan, RatePlan):
            return self._of_rates(self.plan, scaling)
        start = scaling.allocate(ANY_CONTRAST)
        scale = start.scale * self._first_scale(start.errors)
        return scaling.at(scale, ANY_CONTRAST * (scale / start.scale) ** 2)

    def shared(self, sharing: Sharing) -> Allocation:
        if isinstance(self.plan, RatePlan):
            return self._of_rates(self.plan, sharing)
        allocation = sharing.at(self.multiplier(sharing))
        of_dark_hole = self.plan.coordinates.basis.sensitivities.clip(0)
        allocation = replace(allocation, contrasts=of_dark_hole * np.nan_to_num(allocation.sigmas) ** 2)
        if not self.plan.rules.confidence:
            return allocation
        on_average = self.gauge.read(self.plan.placed(allocation.errors)) / self.limits
        return replace(allocation, scale=math.sqrt(on_average.max()))


def search(plan: Plan, gauge: Gauge, limits: Array, others: Array | None) -> Met:
    """The tolerances at which the first region uses all of its limit. `others` is as in a `Claim`."""
    meeting = _Meeting(plan, gauge.on_top_of(plan.steady), limits, others)
    beats = meeting.beats()
    without_beat = []
    if isinstance(plan.solver, Scaling):
        allocation = meeting.scaled(plan.solver)
    else:
        sharing = meeting.reweighted(plan.solver, beats)
        allocation = meeting.shared(sharing)
        if beats is not None:
            rows = np.flatnonzero(sharing.basis.sensitivities > beats)
            without_beat = [plan.coordinates.rows.names[row] for row in rows]
    if beats is not None:
        allocation = replace(allocation, stabilities_per_pm=np.sqrt(beats))
    errors = plan.errors(allocation)
    readings = gauge.read(errors, plan.rules.confidence)
    binding = int(np.argmax(readings / limits))
    return Met(plan, allocation, errors, limits.tolist(), binding, float(readings[binding]), without_beat)
