"""Tolerances that are rates of drift: under a control loop, or left alone between two observations.

A basis and its constraints share out rates as they do amplitudes. The common scale is solved on what the rates come to.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any, TypeAlias

import numpy as np
from scipy.optimize import brentq

from budget.analysis.loops.closing import LoopOnRows, WorkingLoop
from budget.analysis.observing import Observer
from budget.analysis.planning import Plan, asks_for_rates, make_plan, require_no_drift
from budget.errors import BudgetError
from budget.model.alignment import align
from budget.model.allocation import ANY_CONTRAST, Allocation, Scaling, Sharing, nothing_visible
from budget.model.contrast import Errors
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.loops.closed import Residual, Tuning
from budget.model.loops.disturbances import Disturbance
from budget.model.motion import IN_WORDS, PER_TIME, WALK, Motion
from budget.model.observations import Observations
from budget.model.records import TOLERANCES
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.results.corrections import Correction
from budget.results.outcomes import Tolerance
from budget.specs.rules import NEEDS_COVARIANCE, Rules
from budget.specs.terms import TermSpec
from budget.specs.units import as_amplitude

# The part of what is available that these rates, on the chosen rows, use.
Use: TypeAlias = Callable[[Errors], float]
# The same for any multiple of them, where that is quicker.
UseByScale: TypeAlias = Callable[[Errors], Callable[[float], float]]

_STRIDE = math.log(100)
_MOST_STRIDES = 30


def _root_over_decades(used: Callable[[float], float], guess: float) -> float:
    """Where a rising function reaches 1, given that it is under that at zero."""

    @cache
    def miss(logarithm: float) -> float:
        return math.log(max(used(math.exp(logarithm)), 1e-300))

    start = math.log(guess)
    stride = _STRIDE if miss(start) < 0 else -_STRIDE
    for _ in range(_MOST_STRIDES):
        if miss(start + stride) * stride >= 0:
            return math.exp(brentq(miss, start, start + stride, xtol=1e-12))
        start += stride
    raise nothing_visible()


@dataclass(frozen=True, kw_only=True)
class RatePlan(Plan, ABC):
    """Its allocations hold rates, in pm per second or per √s. `errors` gives what those come to."""

    drift: str
    estimated_rates: Errors | None  # on all of the matrix's rows, if the estimate is a drift

    @abstractmethod
    def moved(self, rates: Errors) -> tuple[Errors, Errors | None]:
        """What rates on the chosen rows come to on all rows, as the metric sees it; and any sensor's noise."""

    @abstractmethod
    def _left(self, allocation: Allocation) -> Errors:
        """What the rows of tolerances show of an allocation's rates, on the chosen rows."""

    def _require_feasible(self, used: Use, rates: Errors, least_rates: Errors) -> None:
        """`rates` have the tolerances' shape, and `least_rates` are what pins and minima hold."""
        by_pins = used(least_rates)
        if by_pins > 1 + 1e-12:
            raise BudgetError(
                f"The pinned and minimum rates alone leave {by_pins:.4g} times what is available.",
                "Lower them, or raise the target.",
            )

    @property
    def is_linear(self) -> bool:
        """Whether what the rates come to grows in proportion to them, noise aside."""
        return True

    def _largest_factor(self, rates: Errors, used: Use, by_scale: UseByScale | None) -> float:
        self._require_feasible(used, rates, rates.scaled(0.0))
        return _root_over_decades(by_scale(rates) if by_scale else lambda factor: used(rates.scaled(factor)), 1.0)

    def _shared(self, sharing: Sharing, used: Use, by_scale: UseByScale | None) -> Allocation:
        if not sharing.visible.any():
            raise nothing_visible()
        guess = sharing.unbounded_multiplier(ANY_CONTRAST)
        if not sharing.is_bounded:
            return sharing.at(guess * self._largest_factor(sharing.errors_at(guess), used, by_scale) ** 2)
        self._require_feasible(used, sharing.errors_at(guess), sharing.errors_at(0.0))

        def used_at(multiplier: float) -> float:
            return used(sharing.errors_at(multiplier))

        if used_at(0.0) >= 1 - 1e-12:
            return sharing.at(0.0)
        saturating = 2 * sharing.saturating_multiplier()
        if math.isfinite(saturating) and used_at(saturating) <= 1:
            return sharing.at(saturating)
        return sharing.at(_root_over_decades(used_at, guess))

    def _scaled(self, scaling: Scaling, used: Use, by_scale: UseByScale | None) -> Allocation:
        start = scaling.allocate(ANY_CONTRAST)
        factor = self._largest_factor(start.errors, used, by_scale)
        return scaling.at(start.scale * factor, ANY_CONTRAST * factor**2)

    def _completed(self, allocation: Allocation) -> Allocation:
        return replace(allocation, contrasts=self._contrasts(self._left(allocation)))

    def reaching(self, solver: Sharing | Scaling, used: Use, by_scale: UseByScale | None = None) -> Allocation:
        if isinstance(solver, Sharing):
            return self._completed(self._shared(solver, used, by_scale))
        return self._completed(self._scaled(solver, used, by_scale))

    def _amplitudes(self, errors: Errors) -> Array:
        """The RMS of each coordinate, from errors on the chosen rows."""
        if self.coordinates.basis.shapes is None:
            return np.asarray(np.hypot(errors.sigmas, errors.mean))
        return self.amplitudes_pm(self.placed(errors))

    def _contrasts(self, errors: Errors) -> Array:
        if self.coordinates.basis.shapes is None:
            return self.matrix.model.part(self.chosen).contributions(errors)
        return np.asarray(self.coordinates.basis.sensitivities.clip(0) * self._amplitudes(errors) ** 2)

    def as_covariance(self, allocation: Allocation) -> Covariance:
        return replace(super().as_covariance(allocation), motion=Motion(self.drift))

    def is_multiple_of_given(self) -> bool:
        return False

    def tolerances(self, allocation: Allocation, term: str = "", estimate: Errors | None = None) -> list[Tolerance]:
        """`sigma` is the rate, and `sigma_pm` what that comes to. The estimate is the plan's own."""
        left = np.where(np.isnan(allocation.sigmas), np.nan, self._amplitudes(self._left(allocation)))
        rows = super().tolerances(replace(allocation, sigmas=left, still=None), term)
        estimates = self.amplitudes_pm(self.estimated_rates) if self.estimated_rates else None
        with_rates = []
        for index, (row, own_unit) in enumerate(zip(rows, self.coordinates.own_units, strict=True)):
            if allocation.still is not None and allocation.still[index]:
                continue
            name, size = (own_unit.name, own_unit.picometres) if own_unit and own_unit.picometres else ("pm", 1.0)
            rated = replace(
                row,
                sigma=None if row.sigma_pm is None else float(allocation.sigmas[index] / size),
                unit=name + PER_TIME[self.drift],
                drift=self.drift,
                estimate=None if estimates is None else float(estimates[index] / size),
                min_pm=None,
                max_pm=None,
            )
            with_rates.append(rated)
        return with_rates

    def warnings(self, allocation: Allocation, available: float, used: float | None = None) -> Iterator[str]:
        return super().warnings(
            allocation, available, self.matrix.model.excess(self.errors(allocation)) if used is None else used
        )

    def corrections(self, allocation: Allocation) -> Iterator[Correction]:
        yield from ()  # no earlier rules had loops


@dataclass(frozen=True, kw_only=True)
class FreeDriftPlan(RatePlan):
    """Rates that no loop corrects. They come to their change between the two observations."""

    observations: Observations

    def _change(self, rates: Errors) -> Errors:
        return rates.scaled(self.observations.drift_factor(self.drift))

    def moved(self, rates: Errors) -> tuple[Errors, None]:
        return self.placed(self._change(rates)), None

    def _left(self, allocation: Allocation) -> Errors:
        return self._change(allocation.errors)

    def errors(self, allocation: Allocation) -> Errors:
        return super().errors(replace(allocation, errors=self._left(allocation)))


@dataclass(frozen=True, kw_only=True)
class LoopPlan(RatePlan):
    """Rates under a loop, which may have more rows than these, and other terms that carry the rest of its noise."""

    on_rows: LoopOnRows
    observer: Observer
    noise_share: float = 1.0
    tuned_to: Disturbance | None = None  # all that the loop acts on, where that is more than these rates

    def drifting(self, rates: Errors) -> Disturbance:
        """On the loop's rows."""
        return Disturbance.drifting(self.drift, self.placed(rates).part(self.on_rows.chosen))

    @property
    def is_linear(self) -> bool:
        return self.tuned_to is not None or not self.on_rows.loop.spec.control.is_tuned

    def _as_if_alone(self, rates: Errors) -> Disturbance:
        """What the loop would act on, if its other terms were like this one."""
        return self.drifting(rates.scaled(self.noise_share**-0.5))

    @cached_property
    def _given_tuning(self) -> Tuning | None:
        return self.on_rows.closed.tuning(self.tuned_to) if self.tuned_to else None

    def _residual(self, rates: Errors) -> Residual:
        tuning = self._given_tuning or self.on_rows.closed.tuning(self._as_if_alone(rates))
        return tuning.residual(self.drifting(rates), self.noise_share)

    def moved(self, rates: Errors) -> tuple[Errors, Errors]:
        return self.observer.left_by(WorkingLoop(self.on_rows, self._residual(rates)))

    def _require_feasible(self, used: Use, rates: Errors, least_rates: Errors) -> None:
        self.on_rows.closed.require_seen(self.drifting(rates))
        by_noise = used(least_rates.scaled(0.0))
        if by_noise >= 1:
            raise BudgetError(
                f"The target is under the sensor's own noise: with no drift at all, {self.on_rows.loop.ref} leaves "
                f"{by_noise:.3g} times what is available.",
                'Use a longer exposure or "best", a lower gain, more light, or a higher target.',
            )
        if least_rates.moving.any():
            super()._require_feasible(used, rates, least_rates)

    def _completed(self, allocation: Allocation) -> Allocation:
        return super()._completed(replace(allocation, residual=self._residual(allocation.errors)))

    def _left(self, allocation: Allocation) -> Errors:
        assert allocation.residual is not None
        return self.on_rows.placed(allocation.residual.errors).part(self.chosen)

    def allocate(self, contrast: float) -> Allocation:
        model = self.matrix.model
        confidence = self.rules.confidence
        has_linear_part = isinstance(self.solver, Scaling) and bool(model.linear.any())

        def used(rates: Errors) -> float:
            if not (confidence or has_linear_part or self.tuned_to):
                return self.noise_share * self.on_rows.closed.excess(self._as_if_alone(rates)) / contrast
            left = self.on_rows.placed(self._residual(rates).errors)
            return (model.excess_quantile(left, confidence) if confidence else model.excess(left)) / contrast

        return self.reaching(self.solver, used)

    def errors(self, allocation: Allocation) -> Errors:
        (working,) = self.working_loops(allocation)
        uncorrected, noise = self.observer.left_by(working)
        return uncorrected + noise

    def working_loops(self, allocation: Allocation, term: str | None = None) -> list[WorkingLoop]:
        assert allocation.residual is not None
        return [WorkingLoop(self.on_rows, allocation.residual, term, TOLERANCES)]


def sharing_a_loop(plans: Mapping[str, Plan]) -> list[dict[str, LoopPlan]]:
    """For each loop that is to be tuned to the rates of several of these plans: those plans, by term."""
    by_loop: dict[str, dict[str, LoopPlan]] = {}
    for name, plan in plans.items():
        if isinstance(plan, LoopPlan) and plan.tuned_to is None:
            by_loop.setdefault(plan.on_rows.loop.ref, {})[name] = plan
    return [each for each in by_loop.values() if len(each) > 1]


def tuned_together(plans: Mapping[str, LoopPlan], rates: Mapping[str, Errors]) -> dict[str, Plan]:
    """The plans of one loop, with that loop tuned to all their `rates` at once. Both are by term."""
    together = Disturbance.together([plan.drifting(rates[name]) for name, plan in plans.items()])
    return {name: replace(plan, tuned_to=together) for name, plan in plans.items()}


def _drift_of(rules: Rules, *covariances: Covariance | None) -> str:
    """That which is asked for, or else that of the covariances."""
    drift = rules.drift
    for covariance in covariances:
        if covariance and covariance.motion and covariance.is_rate:
            drift = drift or covariance.motion.kind
            if drift != covariance.motion.kind:
                raise BudgetError(
                    f"{covariance.ref} is {IN_WORDS[covariance.motion.kind]}, but the tolerances are for "
                    f"{IN_WORDS[drift]}.",
                    "Leave out the choice of drift, or use a covariance of that kind.",
                )
    return drift or WALK


def _as_amplitudes(rules: Rules, drift: str) -> Rules:
    tables: Mapping[str, dict[str, str] | None] = {"pins": rules.pins, "min": rules.min, "max": rules.max}
    converted: dict[str, Any] = {
        key: {selector: as_amplitude(text, drift) for selector, text in table.items()}
        for key, table in tables.items()
        if table
    }
    return replace(rules, **converted)


def _rate_fields(
    matrix: PastisMatrix, optics: Optics | None, rules: Rules, shape: Covariance | None, estimate: Covariance | None
) -> dict[str, Any]:
    """What every `RatePlan` is made from."""
    drift = _drift_of(rules, estimate, shape)
    if shape and rules.basis in NEEDS_COVARIANCE and not shape.is_rate:
        raise BudgetError(
            f"For tolerances that are rates, the {rules.basis} basis needs a covariance of rates, and {shape.ref} is "
            "none.",
            "Give one in pm/sqrt(s) or pm/s, or use the segment basis.",
        )
    plan = make_plan(matrix, _as_amplitudes(rules, drift), shape and replace(shape, motion=None), optics)
    rates = align(replace(estimate, motion=None), matrix) if estimate and estimate.is_rate else None
    amplitude = rules.amplitude if isinstance(rules, TermSpec) else 1.0
    return vars(plan) | {"drift": drift, "estimated_rates": rates and rates.scaled(amplitude)}


def make_loop_plan(
    on_rows: LoopOnRows,
    optics: Optics | None,
    observer: Observer,
    rules: Rules,
    shape: Covariance | None,
    estimate: Covariance | None,
) -> LoopPlan:
    """`shape` is for the kl, scale and shapes bases."""
    return LoopPlan(**_rate_fields(on_rows.matrix, optics, rules, shape, estimate), on_rows=on_rows, observer=observer)


def make_plan_without_loop(
    matrix: PastisMatrix,
    optics: Optics | None,
    observer: Observer,
    rules: Rules,
    shape: Covariance | None,
    estimate: Covariance | None,
) -> Plan:
    """For amplitudes; or between two observations for rates, if the rules or the covariances are of a drift."""
    is_of_drift = any(covariance and covariance.is_rate for covariance in (shape, estimate))
    if observer.observations and (is_of_drift or asks_for_rates(rules)):
        return FreeDriftPlan(**_rate_fields(matrix, optics, rules, shape, estimate), observations=observer.observations)
    require_no_drift(rules)
    return make_plan(matrix, rules, shape and observer.counted(shape, matrix), optics)
