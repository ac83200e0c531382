"""From a target to tolerances: which gauge reads it, and the search for tolerances that meet it."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

import numpy as np
from scipy.optimize import brentq

from budget.analysis.allotting import allot, claims_under
from budget.analysis.disturbances import Part, cross_terms, group_parts
from budget.analysis.flow_down import FlowDown, Met
from budget.analysis.metrics.contrast import ContrastGauge
from budget.analysis.metrics.gauge import Claim, Gauge
from budget.analysis.metrics.regions import Regions
from budget.analysis.metrics.stability import StabilityGauge
from budget.analysis.planning import Plan
from budget.analysis.terms.leaves import Leaf
from budget.model.alignment import align
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.metrics import CONTRAST, STABILITY
from budget.model.tree import ROUND_OFF, TOTAL
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.specs.budget import BudgetSpec, in_term
from budget.specs.metrics import MetricSpec

_MOST_PASSES = 100
_SETTLED = 1e-11
_SETTLED_WITH_LOOPS = 1e-7  # a best exposure is not found more exactly
_LEAST_RATE = 1e-100  # stands for one that pins hold at zero
_STRETCHES = (0.5, 5.0)
_STEP_DOWN = 0.95
_LEAST_SHARED = 1e-4  # where absolute allocations leave no room for cross terms
_GAUGES: dict[str, type[Gauge]] = {CONTRAST: ContrastGauge, STABILITY: StabilityGauge}


def gauge_for(spec: MetricSpec, matrix: PastisMatrix, optics: Optics | None, static: Covariance | None) -> Gauge:
    """The gauge of the metric and the zones that `spec` asks for."""
    regions = Regions.of(matrix, optics, spec)
    return _GAUGES[spec.quantity.name](spec, regions, None if static is None else align(static, matrix))


def meet(plan: Plan, gauge: Gauge, limits: list[float], others: Array | None = None) -> Met:
    """The tolerances that keep each region within its limit. The paper's eqs. 26 and 36 need no search."""
    if not gauge.spec.needs_fields:
        allocation = plan.allocate(limits[0])
        return Met(plan, allocation, plan.errors(allocation), limits)
    from budget.analysis.metrics.meeting import search  # few runs need all that it loads

    return search(plan, gauge, np.array(limits), others)


def _estimate_at_requirement(gauge: Gauge, flow: FlowDown, name: str, part: Part) -> Part:
    """A leaf's estimate, scaled until it uses its allocation.

    Light that it leaves in both images raises the other terms' stability. It may grow only as far as the allocation
    pays for that too, but it need not be less than it is.
    """
    limits = flow.limits(name)
    if limits is None:
        return part
    if not limits.all():
        return replace(part, amplitude=0.0)
    claim = Claim(part.unscaled.scaled(part.amplitude), part.noise, flow.leaves[name].spec.confidence)
    scale = gauge.largest_scale(claim, limits)
    if claim.errors.steady and scale > 1:
        scale = max(gauge.largest_scale(replace(claim, others=flow.allocated_to_others(name)), limits), 1.0)
    return replace(part, amplitude=part.amplitude * scale) if math.isfinite(scale) else part


def _at_requirements(gauge: Gauge, flow: FlowDown) -> FlowDown:
    """A leaf can be at its requirement by its tolerances, or by its estimate's own shape. Both are covered."""
    toleranced = {name: met.part(flow.leaves[name]) for name, met in flow.met.items()}
    parts = {name: leaf.part for name, leaf in flow.leaves.items() if leaf.part}
    estimated = {}
    if gauge.keeps_back_cross_terms or cross_terms(gauge.regions.matrix.model, flow.linked):
        estimated = {name: _estimate_at_requirement(gauge, flow, name, part) for name, part in parts.items()}
    ways = [estimated | toleranced, *([toleranced | estimated] if estimated.keys() & toleranced.keys() else [])]
    required = [group_parts([way[name] for name in flow.leaves if name in way]) for way in ways]
    added: dict[str, Array] = {}
    for linked in required:
        for branch, amounts in gauge.added_together(flow, linked).items():
            added[branch] = np.maximum(added.get(branch, 0.0), amounts)
    return replace(flow, required=required, added=added)


@dataclass(frozen=True)
class _KeptBack:
    """By region, two parts of a branch's squared allocation: what is shared out, and what cross terms add."""

    shared: Array
    added: Array

    def next_shared(self, earlier: "_KeptBack | None") -> Array:
        """Newton's step to shared + added = 1. Cross terms grow as a power from 1 to 2 of what is shared out."""
        power = np.ones(len(self.shared))
        if earlier:
            with np.errstate(divide="ignore", invalid="ignore"):
                slope = np.log(self.added / earlier.added) / np.log(self.shared / earlier.shared)
            power = np.nan_to_num(slope, nan=1.0).clip(1, 2)
        shared = self.shared - (self.shared + self.added - 1) / (1 + power * self.added / self.shared)
        return np.asarray(shared.clip(_LEAST_SHARED, 1))


@dataclass(frozen=True)
class _Retuning:
    """By term on a shared loop, two logarithms: the size of the rates that it was tuned to, and the step from there.

    The step leads to the rates that this tuning allows. Aitken's method lengthens it, or settling would be slow.
    """

    tuned_to: Array
    step: Array
    stretch: float = 1.0

    @property
    def next_sizes(self) -> Array:
        return self.tuned_to + self.stretch * self.step

    def followed_by(self, allowed: Array) -> "_Retuning":
        step = allowed - self.next_sizes
        change = step - self.step
        is_known = self.step.any() and change.any()
        stretch = -self.stretch * (self.step @ change) / (change @ change) if is_known else 1.0
        return _Retuning(self.next_sizes, step, float(np.clip(stretch, *_STRETCHES)))


@dataclass
class _HandingOut:
    """Passes down a budget's tree, until what it keeps back for cross terms, and its loops' tuning, have settled."""

    spec: BudgetSpec
    gauge: Gauge
    leaves: Mapping[str, Leaf]
    available: list[float]
    factor: float
    shared: dict[str, Array] = field(default_factory=dict)
    tuned: Mapping[str, Plan] = field(default_factory=dict)
    _earlier: dict[str, _KeptBack] = field(default_factory=dict)
    _retuning: _Retuning | None = None

    @property
    def _plans(self) -> dict[str, Plan]:
        return {name: leaf.plan for name, leaf in self.leaves.items() if leaf.plan}

    def _one_pass(self) -> FlowDown:
        kept_back = [
            {branch: float(1 - shared[region]) for branch, shared in self.shared.items()}
            for region in range(len(self.available))
        ]
        flow = FlowDown(
            regions=self.gauge.regions,
            leaves=self.leaves,
            available=self.available,
            confidence_factor=self.factor,
            allocations=[
                allot(self.spec, each * self.factor, kept) for each, kept in zip(self.available, kept_back, strict=True)
            ],
            kept_back=kept_back,
        )
        met = {}
        for name, plan in self._plans.items():
            limits = flow.limits(name)
            if limits is not None and limits.all():
                with in_term(name):
                    met[name] = meet(
                        self.tuned.get(name, plan), self.gauge, limits.tolist(), flow.allocated_to_others(name)
                    )
        return _at_requirements(self.gauge, replace(flow, met=met))

    def _keep_back(self, flow: FlowDown) -> float:
        """Returns the largest relative change in what a branch shares out."""
        change = 0.0
        for branch, added in flow.added.items():
            limits = flow.limits(branch)
            if limits is not None and limits.all():
                now = _KeptBack(self.shared.get(branch, np.ones(len(limits))), added / limits**2)
                self.shared[branch] = now.next_shared(self._earlier.get(branch))
                self._earlier[branch] = now
                change = max(change, float(np.abs(self.shared[branch] / now.shared - 1).max()))
        return change

    def _tune_loops(self, flow: FlowDown) -> float:
        """Returns the largest relative difference between the rates on a shared loop and those that it was tuned to."""
        from budget.analysis.rates import sharing_a_loop, tuned_together  # few budgets need all that these load

        loops = sharing_a_loop({name: plan for name, plan in self._plans.items() if name in flow.met})
        allowed = {name: flow.met[name].allocation.errors for plans in loops for name in plans}
        if not allowed:
            return 0.0
        sizes = np.log([rates.rms.sum() + _LEAST_RATE for rates in allowed.values()])
        earlier = self._retuning
        self._retuning = earlier.followed_by(sizes) if earlier else _Retuning(sizes, np.zeros(len(sizes)))
        factors = np.exp(self._retuning.next_sizes - sizes)
        rates = {name: allowed[name].scaled(factor) for name, factor in zip(allowed, factors, strict=True)}
        self.tuned = {name: plan for plans in loops for name, plan in tuned_together(plans, rates).items()}
        return float(np.abs(self._retuning.step).max()) if earlier else math.inf

    def settled(self) -> FlowDown:
        has_loops = any(term.loop for term in self.spec.terms.values())
        for _ in range(_MOST_PASSES):
            flow = self._one_pass()
            change = self._keep_back(flow) if self.gauge.keeps_back_cross_terms else 0.0
            if has_loops:
                change = max(change, self._tune_loops(flow))
            if change < (_SETTLED_WITH_LOOPS if has_loops else _SETTLED):
                break
        return flow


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
        return _HandingOut(spec, gauge, leaves, available, factor).settled()

    if confidence is None:
        return at(1.0)

    def next_factor(factor: float) -> float:
        return min(_next_factor(spec, at(factor), region, confidence) for region in range(len(available)))

    return at(_confidence_factor(spec, next_factor))
