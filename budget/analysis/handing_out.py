"""From a target to tolerances: which gauge reads it, and the search for tolerances that meet it."""

from collections.abc import Callable, Mapping
from functools import lru_cache

import numpy as np
from scipy.optimize import brentq

from budget.analysis.allotting import allot, claims_under
from budget.analysis.flow_down import FlowDown, Met
from budget.analysis.metrics.contrast import ContrastGauge
from budget.analysis.metrics.gauge import Gauge
from budget.analysis.metrics.regions import Regions
from budget.analysis.metrics.stability import StabilityGauge
from budget.analysis.planning import Plan
from budget.analysis.terms.leaves import Leaf
from budget.model.alignment import align
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.metrics import CONTRAST, STABILITY
from budget.model.tree import ROUND_OFF, TOTAL
from budget.optics.exact import Optics
from budget.specs.budget import BudgetSpec, in_term
from budget.specs.metrics import MetricSpec

_MOST_PASSES = 100
_SETTLED = 1e-11
_SETTLED_WITH_LOOPS = 1e-7  # a best exposure is not found more exactly
_STEP_DOWN = 0.95
_GAUGES: dict[str, type[Gauge]] = {CONTRAST: ContrastGauge, STABILITY: StabilityGauge}


def gauge_for(spec: MetricSpec, matrix: PastisMatrix, optics: Optics | None, static: Covariance | None) -> Gauge:
    """The gauge of the metric and the zones that `spec` asks for."""
    regions = Regions.of(matrix, optics, spec)
    return _GAUGES[spec.quantity.name](spec, regions, None if static is None else align(static, matrix))


def meet(plan: Plan, gauge: Gauge, limits: list[float]) -> Met:
    """The tolerances that keep each region within its limit. The paper's eqs. 26 and 36 need no search."""
    if not gauge.spec.needs_fields:
        return Met(plan, plan.allocate(limits[0]), limits)
    from budget.analysis.metrics.meeting import search  # few runs need all that it loads

    return search(plan, gauge, np.array(limits))


def _hand_out(
    spec: BudgetSpec, gauge: Gauge, leaves: Mapping[str, Leaf], available: list[float], factor: float
) -> FlowDown:
    allocations = [allot(spec, amount * factor) for amount in available]
    met = {}
    for name, leaf in leaves.items():
        limits = [each[name] or 0.0 for each in allocations]
        if leaf.plan and all(limits):
            with in_term(name):
                met[name] = meet(leaf.plan, gauge, limits)
    return FlowDown(
        regions=gauge.regions,
        leaves=leaves,
        available=available,
        confidence_factor=factor,
        allocations=allocations,
        met=met,
    )


def _next_factor(spec: BudgetSpec, flow: FlowDown, region: int, confidence: float) -> float:
    """The quantile is nearly proportional to what is handed out, and exactly so without pins, bounds or a linear term.

    Absolute allocations can take more than the root has. It then gets what they would have to be scaled down to.
    """
    allocations = flow.allocations[region]
    toleranced = sum(met.limits[region] for met in flow.met.values())
    whole = allocations[TOTAL] or 0.0
    claimed = max(toleranced, claims_under(spec, allocations, TOTAL))
    overspending = claimed / whole if claimed > whole * (1 + ROUND_OFF) else 1.0
    used = whole * overspending - toleranced + flow.regions.models[region].excess_quantile(flow.errors, confidence)
    return min(1.0, flow.confidence_factor * overspending * flow.available[region] / used) if used > 0 else 1.0


def _confidence_factor(spec: BudgetSpec, next_factor: Callable[[float], float]) -> float:
    """The factor that `next_factor` leaves as it is."""
    settled = _SETTLED_WITH_LOOPS if any(term.loop for term in spec.terms.values()) else _SETTLED
    factor = 1.0
    for _ in range(_MOST_PASSES):
        following = next_factor(factor)
        if abs(following / factor - 1) < settled:
            return factor
        factor = following
    if all(term.allocation is None for term in spec.terms.values()):
        return factor

    def miss(factor: float) -> float:
        return next_factor(factor) - factor

    # Absolute allocations do not follow the factor, and where they take most of the root, those passes are too slow.
    high = factor
    low = high
    while miss(low) < 0:
        high = low
        low *= _STEP_DOWN
    return factor if low == high else float(brentq(miss, low, high, rtol=1e-12))


def hand_out(spec: BudgetSpec, gauge: Gauge, leaves: Mapping[str, Leaf]) -> FlowDown:
    """A budget's allocations and tolerances.

    With a confidence, less is handed out: so much that with every term at its allocation, the quantile uses all.
    """
    available = (gauge.available(spec.targets) * (1 - spec.reserve)).tolist()
    confidence = spec.confidence

    @lru_cache(maxsize=1)
    def at(factor: float) -> FlowDown:
        return _hand_out(spec, gauge, leaves, available, factor)

    if confidence is None:
        return at(1.0)

    def next_factor(factor: float) -> float:
        return min(_next_factor(spec, at(factor), region, confidence) for region in range(len(available)))

    return at(_confidence_factor(spec, next_factor))
