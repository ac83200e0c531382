"""One leaf of a budget over a matrix: its estimate, and the plan for its tolerances."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from budget.analysis.allotting import allot
from budget.analysis.constraints import chosen_rows
from budget.analysis.disturbances import Part
from budget.analysis.planning import Plan, make_plan, require_no_drift
from budget.analysis.tree import Rating
from budget.errors import BudgetError
from budget.model.alignment import align
from budget.model.allocation import Allocation
from budget.model.contrast import ContrastModel
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.motion import DRIFTS
from budget.optics.exact import Optics
from budget.results.findings import ESTIMATES
from budget.results.outcomes import Tolerance
from budget.specs.budget import BudgetSpec
from budget.specs.terms import TermSpec

if TYPE_CHECKING:
    from budget.analysis.loops.closing import LoopOnRows, WorkingLoop
    from budget.specs.loop import Loop

_TOLERANCE_KEYS = ("weights", "group", "pins", "min", "max", "cov")


@contextmanager
def in_term(name: str) -> Iterator[None]:
    try:
        yield
    except BudgetError as error:
        raise error.within(f"Term '{name}'") from None


@dataclass(frozen=True)
class Leaf:
    """Before its factors, the estimate is linear + quadratic, which grow with the amplitude and with its square."""

    name: str
    spec: TermSpec
    amplitude: float
    linear: float = 0.0
    quadratic: float | None = None
    quantile: float | None = None  # factors applied
    estimated: Part | None = None  # None for a plain contrast, or no estimate
    plan: Plan | None = None
    plan_source: str = ""  # the covariance that the plan's basis was taken from
    loop: "WorkingLoop | None" = None  # at its estimate
    looped: Part | None = None  # the disturbance that this acts on

    @property
    def basis(self) -> str | None:
        return (self.spec.basis or "segment") if self.plan else None

    @property
    def estimate(self) -> float | None:
        if self.quadratic is None:
            return None
        return self.linear * self.amplitude + self.quadratic * self.amplitude**2

    def on(self, model: ContrastModel) -> "Leaf":
        """With its covariance's contrast by this model."""
        if self.estimated is None:
            return self
        errors = self.estimated.unscaled
        linear = float(model.linear @ errors.mean)
        confidence = self.spec.confidence
        quantile = model.excess_quantile(errors.scaled(self.amplitude), confidence) if confidence else None
        return replace(self, linear=linear, quadratic=model.excess(errors) - linear, quantile=quantile)

    def rating(self, tolerances: Sequence[Tolerance]) -> Rating:
        rows_over = sum(row.is_exceeded for row in tolerances) if tolerances and self.estimated else None
        return Rating(self.estimate, self.quantile, self.basis, rows_over)

    def tolerances(self, allocation: Allocation) -> list[Tolerance]:
        assert self.plan is not None
        estimate = self.estimated.unscaled.scaled(self.amplitude) if self.estimated else None
        return self.plan.tolerances(allocation, self.name, estimate)

    def scaled_part(self, allocation: Allocation) -> Part | None:
        """In the scale basis, the tolerances are a multiple of a covariance, and keep its correlation."""
        if self.basis != "scale" or self.plan is None or self.plan.given is None or allocation.residual:
            return None
        taken = np.isin(np.arange(self.plan.matrix.model.size), self.plan.chosen) & self.plan.given.moving
        return Part(self.name, self.plan_source, self.plan.given, taken, allocation.scale, bool(self.spec.independent))


def _has_tolerances(spec: TermSpec, is_allocated: bool) -> bool:
    is_plain = spec.plain_estimate is not None
    if is_allocated and (spec.basis or ("none" if is_plain else "segment")) != "none":
        return True
    for key in (*_TOLERANCE_KEYS, *(["confidence"] if is_plain else [])):
        if getattr(spec, key):
            cure = "Give it a 'basis'." if is_allocated else "Give it a share, or an allocation above zero."
            raise BudgetError(f"'{key}' shapes tolerances, but this term has none.", cure)
    return False


def make_leaf(
    name: str,
    spec: TermSpec,
    matrix: PastisMatrix,
    optics: Optics | None,
    estimate: Covariance | None,
    shape: Covariance | None,
    is_allocated: bool,
) -> Leaf:
    require_no_drift(spec)
    amplitude = (spec.muf or 1) * math.sqrt(spec.contrast_muf or 1)
    shape = shape or estimate
    plan = make_plan(matrix, spec, shape, optics) if _has_tolerances(spec, is_allocated) else None
    plan_source = shape.ref if shape else ""
    if estimate is None:
        return Leaf(name, spec, amplitude, quadratic=spec.plain_estimate, plan=plan, plan_source=plan_source)

    whole = plan.given if plan and plan.given and shape is estimate else align(estimate, matrix)
    taken = np.isin(np.arange(matrix.model.size), chosen_rows(matrix, spec)) & whole.moving
    part = Part(name, estimate.ref, whole, taken, amplitude, bool(spec.independent))
    return Leaf(name, spec, amplitude, estimated=part, plan=plan, plan_source=plan_source).on(matrix.model)


def _leaf_under_loop(
    name: str,
    spec: TermSpec,
    on_rows: "LoopOnRows",
    optics: Optics | None,
    estimate: Covariance | None,
    shape: Covariance | None,
    is_allocated: bool,
) -> Leaf:
    """Its factor is on the disturbance, before the loop. A vibration gets tolerances only if it asks for them."""
    from budget.analysis.loops.closing import WorkingLoop
    from budget.analysis.loops.planning import make_loop_plan

    matrix = on_rows.matrix
    residual = on_rows.residual_of(estimate, spec.muf or 1) if estimate else None
    if residual and residual.disturbance.kind not in DRIFTS and not (spec.basis or spec.drift):
        spec = replace(spec, basis="none")
    has_plan = _has_tolerances(spec, is_allocated)
    plan = make_loop_plan(on_rows, spec, optics, shape or estimate, estimate, residual) if has_plan else None
    if estimate is None or residual is None:
        return Leaf(name, spec, 1.0, plan=plan)
    loop = WorkingLoop(on_rows, residual, name, ESTIMATES)
    left = Part(name, f"{name}'s residual", loop.errors, loop.errors.moving, 1.0, independent=True)
    rates = align(replace(estimate, motion=None), matrix)
    looped = Part(name, estimate.ref, rates, np.isin(np.arange(matrix.model.size), on_rows.chosen), 1.0, True)
    return Leaf(name, spec, 1.0, estimated=left, plan=plan, loop=loop, looped=looped).on(matrix.model)


def make_leaves(
    spec: BudgetSpec,
    matrix: PastisMatrix,
    covariances: Mapping[str, Covariance],
    optics: Optics | None,
    loops: "Mapping[str, Loop]",
) -> dict[str, Leaf]:
    """Those with a sensitivity have nothing to do with the matrix, and are left out."""
    allocations = allot(spec, 1.0)
    leaves = {}
    closed = {}
    for name in spec.walk():
        term = spec.terms[name]
        if not spec.children(name) and term.sensitivity is None:
            estimate = covariances.get(f"estimate:{name}")
            shape = covariances.get(f"cov:{name}")
            is_allocated = bool(allocations[name])
            with in_term(name):
                if loop := loops.get(f"loop:{name}"):
                    from budget.analysis.loops.closing import LoopOnRows  # few budgets need all that it loads

                    closed[name] = LoopOnRows.of(loop, matrix, optics, chosen_rows(matrix, term))
                    leaves[name] = _leaf_under_loop(name, term, closed[name], optics, estimate, shape, is_allocated)
                else:
                    leaves[name] = make_leaf(name, term, matrix, optics, estimate, shape, is_allocated)
    if closed:
        from budget.analysis.loops.sharing import require_separable

        require_separable(leaves, closed)
    return leaves
