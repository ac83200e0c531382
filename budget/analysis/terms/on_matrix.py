"""The kinds of term whose estimate is errors on the matrix's rows: a covariance, and a drift under a loop."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Self

import numpy as np

from budget.analysis.disturbances import Part
from budget.analysis.terms.leaves import Leaf, Rating, Setting
from budget.errors import BudgetError
from budget.model.alignment import align
from budget.model.motion import DRIFTS
from budget.model.records import ESTIMATES
from budget.results.findings import RawEstimate

if TYPE_CHECKING:
    from budget.analysis.loops.closing import LoopOnRows, WorkingLoop

_ONE_RESIDUAL = "store one residual with `budget cov residual`, and split that between terms without a loop"


@dataclass(frozen=True, kw_only=True)
class CovarianceTerm(Leaf):
    """The rows that the term chooses of a stored covariance."""

    @classmethod
    def of(cls, setting: Setting) -> Self:
        estimate = setting.covariance("estimate")
        assert setting.inputs is not None and estimate is not None
        matrix = setting.inputs.matrix
        spec = setting.spec
        plan = setting.plan()
        whole = plan.given if plan and plan.given and spec.cov is None else align(estimate, matrix)
        taken = np.isin(np.arange(matrix.model.size), setting.rows) & whole.moving
        part = Part(
            term=setting.name,
            source=estimate.ref,
            whole=whole,
            taken=taken,
            amplitude=spec.amplitude,
            independent=bool(spec.independent),
        )
        return cls(name=setting.name, spec=spec, plan=plan, part=part)

    def rating(self, rate: Callable[[Leaf], Rating]) -> Rating:
        return rate(self)


def _are_linked(first: Part, second: Part) -> bool:
    if first.source != second.source or (first.taken & second.taken & first.whole.moving).any():
        return False
    return bool(first.whole.covariance[np.ix_(first.taken, second.taken)].any())


@dataclass(frozen=True, kw_only=True)
class DriftUnderLoop(Leaf):
    """What a control loop leaves of a disturbance. `muf` is on the disturbance, and the tolerances are rates."""

    on_rows: "LoopOnRows"
    working: "WorkingLoop | None" = None  # at its estimate
    disturbance: Part | None = None  # before the loop

    @classmethod
    def of(cls, setting: Setting) -> Self:
        """A vibration gets tolerances only if it asks for them."""
        from budget.analysis.loops.closing import LoopOnRows, WorkingLoop  # few budgets need all that these load
        from budget.analysis.loops.planning import make_loop_plan

        inputs = setting.inputs
        assert inputs is not None
        name = setting.name
        spec = setting.spec
        matrix = inputs.matrix
        on_rows = LoopOnRows.of(inputs.loops[f"loop:{name}"], matrix, inputs.optics, setting.rows)
        estimate = setting.covariance("estimate")
        residual = on_rows.residual_of(estimate, spec.muf or 1) if estimate else None
        if residual and residual.disturbance.kind not in DRIFTS and not (spec.basis or spec.drift):
            spec = replace(spec, basis="none")
        plan = None
        if setting.has_tolerances(spec):
            shape = setting.covariance("cov") or estimate
            plan = make_loop_plan(on_rows, spec, inputs.optics, shape, estimate, residual)
        if estimate is None or residual is None:
            return cls(name=name, spec=spec, plan=plan, on_rows=on_rows)
        working = WorkingLoop(on_rows, residual, name, ESTIMATES)
        left = Part(term=name, source=f"{name}'s residual", whole=working.errors, taken=working.errors.moving)
        rates = align(replace(estimate, motion=None), matrix)
        chosen = np.isin(np.arange(matrix.model.size), on_rows.chosen)
        disturbance = Part(term=name, source=estimate.ref, whole=rates, taken=chosen)
        return cls(
            name=name, spec=spec, plan=plan, part=left, on_rows=on_rows, working=working, disturbance=disturbance
        )

    def rating(self, rate: Callable[[Leaf], Rating]) -> Rating:
        return rate(self) if self.part else Rating(raw=RawEstimate(0.0, None))

    @property
    def source(self) -> Part | None:
        return self.disturbance

    @property
    def loops(self) -> "list[WorkingLoop]":
        return [self.working] if self.working else []

    def require_separable(self, leaves: Iterable[Leaf]) -> None:
        """Each term closes its loop by itself, which must not understate the total."""
        for other in (leaf for leaf in leaves if leaf is not self):
            if isinstance(other, DriftUnderLoop) and other.on_rows.loop.ref == self.on_rows.loop.ref:
                self._require_one_loop(other)
            self._require_unlinked(other)

    @property
    def _is_tuned_to_vibration(self) -> bool:
        """A loop that suits the faster of two drifts suits the slower too, but one that suits a vibration may not."""
        controller = self.on_rows.closed.controller
        is_tuned = controller.exposure is None or controller.gain is None
        return is_tuned and self.working is not None and self.working.residual.disturbance.kind not in DRIFTS

    def _require_one_loop(self, other: "DriftUnderLoop") -> None:
        both = f"The terms '{self.name}' and '{other.name}' share the loop {self.on_rows.loop.ref}"
        if not np.array_equal(self.on_rows.chosen, other.on_rows.chosen):
            raise BudgetError(
                f"{both} but not their rows, and one sensor must tell all of those rows apart, at one exposure.",
                f"Give them the same rows; or {_ONE_RESIDUAL}; or, if they are two loops, store each under its own "
                "name.",
            )
        if self._is_tuned_to_vibration or other._is_tuned_to_vibration:
            raise BudgetError(
                f"{both}, which cannot be tuned to the vibration of one and to the other as well.",
                "Use a batch controller or an integrator, with a fixed exposure and gain.",
            )

    def _require_unlinked(self, other: Leaf) -> None:
        if self.spec.independent or other.spec.independent or not (self.source and other.source):
            return
        if _are_linked(self.source, other.source):
            raise BudgetError(
                f"The terms '{self.name}' and '{other.name}' split {self.source.source}, whose rows move together, "
                "and a term's loop would lose their cross terms.",
                f"Make them one term; or {_ONE_RESIDUAL}; or say independent = true.",
            )
