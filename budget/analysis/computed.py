"""All that a computation gives. Importing it loads none of the mathematics."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from budget.model.motion import WALK
from budget.results.arrays import RunArrays
from budget.results.corrections import Correction
from budget.results.findings import Findings, Objection
from budget.results.outcomes import Outcome

if TYPE_CHECKING:
    from budget.analysis.loops.closing import WorkingLoop
    from budget.analysis.metrics.gauge import Gauge
    from budget.analysis.model_check import TelescopeState
    from budget.analysis.planning import Plan
    from budget.analysis.terms.leaves import Leaf
    from budget.model.labelled import Covariance

_SEARCH_ROUNDING = 1e-5  # a best exposure or gain lies in a flat minimum


@dataclass(frozen=True)
class Computed:
    """The first three are what is stored. The outcome's statistics are those of the first state."""

    outcome: Outcome
    findings: Findings
    arrays: RunArrays
    states: list["TelescopeState"] = field(default_factory=list)
    leaves: Mapping[str, "Leaf"] = field(default_factory=dict)  # of a budget over a matrix
    plans: dict[str, "Plan"] = field(default_factory=dict)  # by term
    corrections: frozenset[Correction] = frozenset()  # that earlier rules would not have made here
    gauge: "Gauge | None" = None  # of any run on a matrix
    changes: list["TelescopeState"] = field(default_factory=list)  # the `states`, without the static errors
    loops: list["WorkingLoop"] = field(default_factory=list)
    allocated: "Covariance | None" = None  # an allocation's tolerances

    @property
    def rounding(self) -> float:
        """How far another machine may move the results, relatively."""
        of_bases = max((plan.coordinates.basis.rounding for plan in self.plans.values()), default=0.0)
        return max(of_bases, _SEARCH_ROUNDING) if self.loops else of_bases

    def with_loops(self, loops: list["WorkingLoop"]) -> "Computed":
        if not loops:
            return self
        findings = replace(self.findings, loops=[loop.figures for loop in loops])
        warnings = [warning for loop in loops for warning in loop.warnings()]
        corrections = set(self.corrections)
        if any(loop.residual.noise_share < 1 for loop in loops):
            corrections.add(Correction.ONE_CONTROLLER)
        if any(loop.residual.disturbance.kind != WALK for loop in loops):
            corrections.add(Correction.WITHIN_FRAME)
        computed = replace(self, findings=findings, loops=loops, corrections=frozenset(corrections))
        return computed.with_warnings_first(warnings).with_objections(
            each for loop in loops for each in loop.objections()
        )

    def with_objections(self, objections: Iterable[Objection]) -> "Computed":
        """Each leaves a budget not proven, and is a warning too."""
        new = list(dict.fromkeys(objections))
        findings = replace(self.findings, objections=[*self.findings.objections, *new])
        return replace(self, findings=findings).with_warnings_first(map(str, new))

    def with_warnings_first(self, warnings: Iterable[str]) -> "Computed":
        return replace(self, outcome=replace(self.outcome, warnings=[*warnings, *self.outcome.warnings]))
