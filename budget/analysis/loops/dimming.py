"""Drift tolerances found again for a brighter or a fainter star. The sensors' optics are computed only once."""

import math
import statistics
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from budget.analysis.computed import Computed
from budget.analysis.handing_out import hand_out, meet
from budget.analysis.planning import Plan
from budget.analysis.rates import LoopPlan
from budget.errors import BudgetError
from budget.results.arrays import LightCurve
from budget.results.outcomes import Tolerance
from budget.specs.budget import BudgetSpec
from budget.specs.loop import Star
from budget.specs.requests import AllocationRequest

# A run's tolerances, given a factor on the light of all its loops.
Solver: TypeAlias = Callable[[float], list[Tolerance]]

_FAINTER_BY = np.arange(-5.0, 6.0)  # magnitudes


def _star_of(plan: Plan | None) -> Star | None:
    return plan.on_rows.loop.spec.star if isinstance(plan, LoopPlan) else None


def _lit(plan: Plan, factor: float) -> Plan:
    if not isinstance(plan, LoopPlan) or _star_of(plan) is None:
        return plan
    return replace(plan, on_rows=plan.on_rows.with_photons(plan.on_rows.closed.sensing.photons * factor))


def allocation_solver(computed: Computed, request: AllocationRequest) -> Solver:
    gauge = computed.gauge
    assert gauge is not None
    available = gauge.available(request.judged.by_zone(request.target)).tolist()

    def solve(factor: float) -> list[Tolerance]:
        plan = _lit(computed.plans[""], factor)
        return plan.tolerances(meet(plan, gauge, available).allocation)

    return solve


def budget_solver(computed: Computed, spec: BudgetSpec) -> Solver:
    """The whole flow-down is repeated, since a confidence ties each term's part to the others' residuals."""
    gauge = computed.gauge
    assert gauge is not None

    def solve(factor: float) -> list[Tolerance]:
        lit = {
            name: replace(leaf, plan=leaf.plan and _lit(leaf.plan, factor)) for name, leaf in computed.leaves.items()
        }
        return hand_out(spec, gauge, lit).tolerances

    return solve


def _rates(solve: Solver, factor: float) -> dict[tuple[str, str], list[float]]:
    """By term and unit."""
    try:
        tolerances = solve(factor)
    except BudgetError:  # the sensor's noise, or the pins, leave no room
        return {}
    rates: dict[tuple[str, str], list[float]] = {}
    for row in tolerances:
        if row.drift and row.unit and row.sigma is not None:
            rates.setdefault((row.term, row.unit), []).append(row.sigma)
    return rates


def light_curves(solve: Solver, plans: Mapping[str, Plan]) -> list[LightCurve]:
    """Of the terms whose loop has a star. All their stars dim together."""
    factors = 10 ** (-0.4 * _FAINTER_BY)
    by_light = [_rates(solve, float(factor)) for factor in factors]
    curves = []
    for term, unit in dict.fromkeys(key for rates in by_light for key in rates):
        star = _star_of(plans[term])
        if star is None:
            continue
        own_light = star.photons_on(1.0) if star.magnitude is None else star.magnitude
        rates = [each.get((term, unit), [math.nan]) for each in by_light]
        curve = LightCurve(
            term=term,
            unit=unit,
            is_magnitude=star.magnitude is not None,
            lights=own_light * factors if star.magnitude is None else own_light + _FAINTER_BY,
            own_light=own_light,
            tightest=np.array([min(each) for each in rates]),
            median=np.array([statistics.median(each) for each in rates]),
        )
        curves.append(curve)
    return curves
