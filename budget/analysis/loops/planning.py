"""Tolerances that are rates of drift.

A basis and its constraints share out rates as they do amplitudes. The common scale is solved on what the loop leaves.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

import numpy as np
from scipy.optimize import brentq

from budget.analysis.loops.closing import LoopOnRows, WorkingLoop
from budget.analysis.planning import Plan, make_plan
from budget.errors import BudgetError
from budget.model.allocation import ANY_CONTRAST, Allocation, Scaling, Sharing, nothing_visible
from budget.model.contrast import Errors
from budget.model.labelled import Covariance
from budget.model.loops.closed import Residual
from budget.model.loops.disturbances import Disturbance
from budget.model.motion import IN_WORDS, PER_TIME, WALK
from budget.model.records import ESTIMATES, TOLERANCES
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.results.corrections import Correction
from budget.results.outcomes import Tolerance
from budget.specs.rules import NEEDS_COVARIANCE, Rules
from budget.specs.units import as_amplitude

# The part of what is available that a disturbance's residual uses.
Use: TypeAlias = Callable[[Disturbance], float]

_STRIDE = math.log(100)


def _root_over_decades(used: Callable[[float], float], guess: float) -> float:
    """Where a rising function reaches 1, given that it is under that at zero."""

    def miss(logarithm: float) -> float:
        return math.log(max(used(math.exp(logarithm)), 1e-300))

    start = math.log(guess)
    stride = _STRIDE if miss(start) < 0 else -_STRIDE
    while miss(start + stride) * stride < 0:
        start += stride
    return math.exp(brentq(miss, start, start + stride, xtol=1e-12))


@dataclass(frozen=True)
class LoopPlan(Plan):
    """Its allocations hold rates, in pm per second or per √s. `errors` gives their residual."""

    on_rows: LoopOnRows
    drift: str
    estimate: Residual | None

    def _drifting(self, rates: Errors) -> Disturbance:
        return Disturbance.drifting(self.drift, rates)

    def _require_room(self, used: Use, least_rates: Errors) -> None:
        by_noise = used(self._drifting(least_rates.scaled(0.0)))
        if by_noise >= 1:
            raise BudgetError(
                f"The target is under the sensor's own noise: with no drift at all, {self.on_rows.loop.ref} leaves "
                f"{by_noise:.3g} times what is available.",
                'Use a longer exposure or "best", a lower gain, more light, or a higher target.',
            )
        by_pins = used(self._drifting(least_rates))
        if by_pins > 1 + 1e-12:
            raise BudgetError(
                f"The pinned and minimum rates alone leave {by_pins:.4g} times what is available.",
                "Lower them, or raise the target.",
            )

    def _shared(self, sharing: Sharing, used: Use) -> Allocation:
        if not sharing.visible.any():
            raise nothing_visible()
        guess = sharing.unbounded_multiplier(ANY_CONTRAST)
        self.on_rows.closed.require_seen(self._drifting(sharing.errors_at(guess)))
        self._require_room(used, sharing.errors_at(0.0))

        def used_at(multiplier: float) -> float:
            return used(self._drifting(sharing.errors_at(multiplier)))

        if sharing.is_bounded and used_at(0.0) >= 1 - 1e-12:
            return sharing.at(0.0)
        saturating = 2 * sharing.saturating_multiplier()
        if math.isfinite(saturating) and used_at(saturating) <= 1:
            return sharing.at(saturating)
        return sharing.at(_root_over_decades(used_at, guess))

    def _scaled(self, scaling: Scaling, used: Use) -> Allocation:
        start = scaling.allocate(ANY_CONTRAST)
        self.on_rows.closed.require_seen(self._drifting(start.errors))
        self._require_room(used, start.errors.scaled(0.0))
        factor = _root_over_decades(lambda each: used(self._drifting(start.errors.scaled(each))), 1.0)
        return scaling.at(start.scale * factor, ANY_CONTRAST * factor**2)

    def reaching(self, solver: Sharing | Scaling, used: Use) -> Allocation:
        allocation = self._shared(solver, used) if isinstance(solver, Sharing) else self._scaled(solver, used)
        residual = self.on_rows.closed.residual(self._drifting(allocation.errors))
        return replace(allocation, residual=residual, contrasts=self._contrasts(residual.errors))

    def left_of(self, disturbance: Disturbance) -> Errors:
        """On all of the matrix's rows."""
        return self.on_rows.placed(self.on_rows.closed.residual(disturbance).errors)

    def allocate(self, contrast: float) -> Allocation:
        model = self.matrix.model
        confidence = self.rules.confidence
        has_linear_part = isinstance(self.solver, Scaling) and bool(model.linear.any())

        def used(disturbance: Disturbance) -> float:
            if confidence:
                return model.excess_quantile(self.left_of(disturbance), confidence) / contrast
            if has_linear_part:
                return model.excess(self.left_of(disturbance)) / contrast
            return self.on_rows.closed.excess(disturbance) / contrast

        return self.reaching(self.solver, used)

    def _amplitudes(self, errors: Errors) -> Array:
        """The RMS of each coordinate, from errors on the chosen rows."""
        if self.coordinates.basis.shapes is None:
            return np.asarray(np.hypot(errors.sigmas, errors.mean))
        return self.amplitudes_pm(self.on_rows.placed(errors))

    def _contrasts(self, errors: Errors) -> Array:
        if self.coordinates.basis.shapes is None:
            return self.matrix.model.part(self.chosen).contributions(errors)
        return np.asarray(self.coordinates.basis.sensitivities.clip(0) * self._amplitudes(errors) ** 2)

    def errors(self, allocation: Allocation) -> Errors:
        assert allocation.residual is not None
        return self.on_rows.placed(allocation.residual.errors)

    def given_errors(self) -> Errors | None:
        return self.on_rows.placed(self.estimate.errors) if self.estimate else None

    def _estimated_rates(self) -> Array | None:
        rates = self.estimate.disturbance.rates if self.estimate else None
        return None if rates is None else self.amplitudes_pm(self.on_rows.placed(rates))

    def tolerances(self, allocation: Allocation, term: str = "", estimate: Errors | None = None) -> list[Tolerance]:
        """`sigma` is the rate, and `sigma_pm` what the loop leaves of it. The estimate is the plan's own."""
        assert allocation.residual is not None
        left = np.where(np.isnan(allocation.sigmas), np.nan, self._amplitudes(allocation.residual.errors))
        rows = super().tolerances(replace(allocation, sigmas=left, still=None), term)
        estimates = self._estimated_rates()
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

    def working_loops(self, allocation: Allocation, term: str | None = None) -> list[WorkingLoop]:
        """At the tolerances. A budget's leaf has its estimate's itself."""
        assert allocation.residual is not None
        loops = [WorkingLoop(self.on_rows, allocation.residual, term, TOLERANCES)]
        if self.estimate and term is None:
            loops.append(WorkingLoop(self.on_rows, self.estimate, term, ESTIMATES))
        return loops


def _drift_of(rules: Rules, *covariances: Covariance | None) -> str:
    """That which is asked for, or else that of the covariances."""
    drift = rules.drift
    for covariance in covariances:
        if covariance and covariance.motion and covariance.motion.is_rate:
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


def make_loop_plan(
    on_rows: LoopOnRows,
    rules: Rules,
    optics: Optics | None,
    shape: Covariance | None,
    estimate: Covariance | None,
    estimated: Residual | None,
) -> LoopPlan:
    """`shape` is for the kl, scale and shapes bases, and `estimated` is what the loop leaves of the `estimate`."""
    drift = _drift_of(rules, estimate, shape)
    if shape and rules.basis in NEEDS_COVARIANCE and not (shape.motion and shape.motion.is_rate):
        raise BudgetError(
            f"Under a loop the {rules.basis} basis needs a covariance of rates, and {shape.ref} is none.",
            "Give one in pm/sqrt(s) or pm/s, or use the segment basis.",
        )
    plan = make_plan(on_rows.matrix, _as_amplitudes(rules, drift), shape and replace(shape, motion=None), optics)
    return LoopPlan(**vars(plan), on_rows=on_rows, drift=drift, estimate=estimated)
