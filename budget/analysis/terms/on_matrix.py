"""The kinds of term whose estimate is errors on the matrix's rows: a covariance, and a drift under a loop."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Self

import numpy as np

from budget.analysis.disturbances import Part
from budget.analysis.terms.leaves import Leaf, Rating, Setting
from budget.errors import BudgetError
from budget.model.alignment import align
from budget.results.findings import RawEstimate

if TYPE_CHECKING:
    from budget.analysis.loops.closing import WorkingLoop


@dataclass(frozen=True, kw_only=True)
class CovarianceTerm(Leaf):
    """The rows that the term chooses of a stored covariance. In stability, a process counts by its change."""

    @classmethod
    def of(cls, setting: Setting) -> Self:
        estimate = setting.covariance("estimate")
        observer = setting.observer
        assert setting.inputs is not None and observer is not None and estimate is not None
        matrix = setting.inputs.matrix
        spec = setting.spec
        plan = setting.plan()
        given = plan.given if plan and spec.cov is None and not estimate.is_rate else None
        whole = given or align(observer.counted(estimate, matrix), matrix)
        taken = np.isin(np.arange(matrix.model.size), setting.rows) & whole.moving
        part = Part(
            term=setting.name,
            source=estimate.ref,
            whole=whole,
            taken=taken,
            amplitude=spec.amplitude,
            independent=bool(spec.independent),
        )
        if plan and whole.stationary:
            plan = plan.beside(part.errors)
        return cls(
            name=setting.name, spec=spec, plan=plan, part=part, objections=list(observer.objections(estimate, matrix))
        )

    def rating(self, rate: Callable[[Leaf], Rating]) -> Rating:
        return rate(self)


def _are_linked(first: Part, second: Part) -> bool:
    if first.source != second.source or (first.taken & second.taken & first.whole.moving).any():
        return False
    return bool(first.whole.covariance[np.ix_(first.taken, second.taken)].any())


@dataclass(frozen=True, kw_only=True)
class DriftUnderLoop(Leaf):
    """What a control loop leaves of a disturbance. `muf` is on the disturbance, and the tolerances are rates."""

    working: "WorkingLoop | None" = None  # at its estimate
    disturbance: Part | None = None  # before the loop

    @classmethod
    def of(cls, setting: Setting) -> Self:
        from budget.analysis.rates import make_loop_plan  # a budget without a matrix needs no SciPy

        loop = setting.loop
        assert setting.inputs is not None and loop is not None
        name = setting.name
        term = loop.terms[name]
        spec = replace(term.spec, basis="none") if term.vibrates_unasked else term.spec
        plan = None
        if setting.has_tolerances(spec):
            plan = replace(
                make_loop_plan(loop.on_rows, setting.inputs.optics, loop.observer, spec, setting.shape, term.estimate),
                noise_share=loop.noise_share_of_tolerances(name),
                tuned_to=loop.estimated if loop.keeps_its_tuning else None,
            )
        objections = list(loop.observer.objections_to_process(f"The residual of {loop.on_rows.loop.ref}"))
        leaf = cls(name=name, spec=spec, plan=plan, objections=objections)
        if term.estimate is None:
            return leaf
        working = loop.at_estimate(name)
        return replace(leaf, part=loop.after(working), working=working, disturbance=loop.before[name])

    def rating(self, rate: Callable[[Leaf], Rating]) -> Rating:
        return rate(self) if self.part else Rating(raw=RawEstimate(0.0, None))

    @property
    def source(self) -> Part | None:
        return self.disturbance

    @property
    def loops(self) -> "list[WorkingLoop]":
        return [self.working] if self.working else []

    def require_separable(self, leaves: Iterable[Leaf]) -> None:
        """Rows that move together keep their cross terms only through one and the same loop."""
        if self.spec.independent or self.source is None or self.part is None:
            return
        for other in leaves:
            if other.source is None or other.part is None or other.part.source == self.part.source:
                continue
            if not other.spec.independent and _are_linked(self.source, other.source):
                raise BudgetError(
                    f"The terms '{self.name}' and '{other.name}' split {self.source.source}, whose rows move "
                    "together, but not under one loop, so their cross terms would be lost.",
                    "Put both under the same loop, or say independent = true.",
                )
