"""Evaluations and allocations: what a covariance costs, and the tolerances that meet a target."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple, TypeVar

import numpy as np

from budget.analysis.computed import Computed
from budget.analysis.constraints import chosen_rows, numbering_warnings
from budget.analysis.description import Gauged, Reading, least_margin
from budget.analysis.handing_out import gauge_for, meet
from budget.analysis.inputs import Inputs
from budget.analysis.loops.closing import LoopOnRows, WorkingLoop
from budget.analysis.metrics.gauge import Gauge
from budget.analysis.model_check import TelescopeState, tail_of
from budget.analysis.observing import Observer
from budget.analysis.planning import Plan
from budget.analysis.rates import make_loop_plan, make_plan_without_loop
from budget.errors import listing
from budget.model.alignment import align, alignment_warnings
from budget.model.contrast import Errors
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.records import ESTIMATES, TOLERANCES
from budget.model.tree import margin_of
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.results.corrections import Correction
from budget.results.findings import Contributions, ModeContribution, Objection, SegmentContribution
from budget.specs.metrics import MetricSpec
from budget.specs.requests import AllocationRequest, EvaluationRequest
from budget.specs.rules import Rules

if TYPE_CHECKING:
    from budget.specs.loop import Loop

Key = TypeVar("Key", bound=Hashable)


def _totals(keys: Sequence[Key], contrasts: Array) -> dict[Key, float]:
    totals: dict[Key, float] = {}
    for key, contrast in zip(keys, contrasts.tolist(), strict=True):
        totals[key] = totals.get(key, 0.0) + contrast
    return totals


def _contributions(matrix: PastisMatrix, by_row: Array) -> Contributions:
    by_segment = _totals([label.segment for label in matrix.labels if not label.is_global], by_row[~matrix.is_global])
    by_mode = _totals([label.mode for label in matrix.labels], by_row)
    return Contributions(
        [SegmentContribution(segment, total, matrix.segment_name(segment)) for segment, total in by_segment.items()],
        [ModeContribution(mode, total) for mode, total in by_mode.items()],
    )


def _readings(gauge: Gauge, targets: list[float], errors: Errors, confidence: float | None) -> list[Reading]:
    available = gauge.available(targets).tolist()
    means = gauge.read(errors).tolist()
    quantiles = gauge.read(errors, confidence).tolist() if confidence else [None] * len(means)
    return [
        Reading(
            target=target,
            estimate=mean,
            estimate_quantile=quantile,
            margin=margin_of(mean if quantile is None else quantile, amount),
        )
        for target, amount, mean, quantile in zip(targets, available, means, quantiles, strict=True)
    ]


def _too_low(gauge: Gauge, errors: Errors, readings: Sequence[Reading]) -> Iterator[str]:
    targets = [reading.target for reading in readings if reading.target is not None]
    estimates = np.array([reading.estimate for reading in readings])
    return gauge.objections(errors, estimates, gauge.available(targets) if targets else None)


def _left_out_warnings(plan: Plan) -> Iterator[str]:
    if plan.given is None:
        return
    rows = np.setdiff1d(np.flatnonzero(plan.given.moving), plan.chosen)
    if len(rows):
        labels = listing((plan.matrix.row_name(plan.matrix.labels[row]) for row in rows), 4)
        yield f"The covariance has errors outside the chosen rows, which its margin leaves out: {labels}."


def _toleranced_eigenmodes(plan: Plan) -> tuple[Array, Array] | None:
    """Where the tolerances are those of all PASTIS modes, the modal view is to number them alike."""
    basis = plan.coordinates.basis
    if plan.rules.basis == "mode" and basis.shapes is not None and len(plan.chosen) == plan.matrix.model.size:
        return basis.sensitivities, basis.shapes
    return None


class _Planned(NamedTuple):
    """An allocation's plan, and what its covariance comes to on the chosen rows."""

    plan: Plan
    estimate: Errors | None = None
    loops: Sequence[WorkingLoop] = ()  # at the estimate
    objections: Sequence[str] = ()


@dataclass(frozen=True)
class Subject:
    """What errors are judged on. `static` errors lie under them, where they are a change."""

    matrix: PastisMatrix
    optics: Optics | None = None
    static: Covariance | None = None
    loop: "Loop | None" = None  # under which tolerances are rates

    @classmethod
    def of(cls, inputs: Inputs) -> "Subject":
        return cls(inputs.matrix, inputs.optics, inputs.covariances.get("static"), inputs.loops.get("loop"))

    def _gauge(self, spec: MetricSpec, confidence: float | None) -> Gauge:
        spec.require_fitting(has_static=self.static is not None, has_confidence=confidence is not None)
        return gauge_for(spec, self.matrix, self.optics, self.static)

    def _alignment_warnings(self, covariance: Covariance | None) -> list[str]:
        given = filter(None, (covariance, self.static))
        return [warning for each in given for warning in alignment_warnings(each, self.matrix)]

    def evaluate(self, covariance: Covariance, request: EvaluationRequest) -> Computed:
        """In raw contrast the estimate is tr(M C) of eq. 31, with what the errors' mean adds."""
        gauge = self._gauge(request.judged, confidence=None)
        observer = Observer.of(request.judged)
        errors = align(observer.counted(covariance, self.matrix), self.matrix)
        if request.target is None:
            readings = [Reading(estimate=estimate) for estimate in gauge.read(errors).tolist()]
        else:
            readings = _readings(gauge, request.judged.by_zone(request.target), errors, confidence=None)
        binding = least_margin(readings)
        gauged = Gauged(
            gauge=gauge,
            states=[TelescopeState(ESTIMATES, errors)],
            readings=readings,
            binding=binding,
            stability=gauge.stability(errors),
            extra_quantiles=request.quantiles or (),
        )
        described = gauged.described(self.optics)
        findings = replace(
            described.findings,
            estimate=max(each.estimate or 0.0 for each in readings) if binding is None else readings[binding].estimate,
            contributions=_contributions(self.matrix, self.matrix.model.contributions(errors)),
        )
        computed = replace(described, findings=findings).with_warnings_first(self._alignment_warnings(covariance))
        return computed.with_objections(
            map(Objection, chain(observer.objections(covariance, self.matrix), _too_low(gauge, errors, readings)))
        )

    def evaluate_aberration(self, aberration_pm: Array, request: EvaluationRequest) -> Computed:
        """Eq. 9 for one vector on the matrix's rows, which is kept with the run."""
        computed = self.evaluate(Covariance(Errors.fixed(aberration_pm), self.matrix.labels), request)
        return replace(computed, arrays=replace(computed.arrays, aberration=aberration_pm))

    def _under_loop(self, loop: "Loop", observer: Observer, rules: Rules, covariance: Covariance | None) -> _Planned:
        """The covariance is a disturbance."""
        on_rows = LoopOnRows.of(loop, self.matrix, self.optics, chosen_rows(self.matrix, rules))
        working = WorkingLoop(on_rows, on_rows.residual_of(covariance), at=ESTIMATES) if covariance else None
        plan = make_loop_plan(on_rows, self.optics, observer, rules, covariance, covariance)
        objections = list(observer.objections_to_process(f"The residual of {loop.ref}"))
        if working is None:
            return _Planned(plan, objections=objections)
        uncorrected, noise = observer.left_by(working)
        return _Planned(plan, uncorrected + noise, [working], objections)

    def _planned(self, observer: Observer, rules: Rules, covariance: Covariance | None) -> _Planned:
        if self.loop:
            return self._under_loop(self.loop, observer, rules, covariance)
        plan = make_plan_without_loop(self.matrix, self.optics, observer, rules, covariance, covariance)
        if covariance is None:
            return _Planned(plan)
        estimate = plan.placed(align(observer.counted(covariance, self.matrix), self.matrix).part(plan.chosen))
        return _Planned(plan.beside(estimate), estimate, objections=list(observer.objections(covariance, self.matrix)))

    def allocate(self, covariance: Covariance | None, request: AllocationRequest) -> Computed:
        """Eq. 26 for modes and eq. 36 for segments, generalised by the request's rules.

        A covariance is the shape for the kl, scale and shapes bases; for any basis, its margin is reported.
        """
        rules = request.rules
        gauge = self._gauge(request.judged, rules.confidence)
        targets = request.judged.by_zone(request.target)
        available = gauge.available(targets).tolist()
        plan, estimate, loops, objections = self._planned(Observer.of(request.judged), rules, covariance)
        met = meet(plan, gauge, available)
        states = [TelescopeState(TOLERANCES, met.errors)]
        readings = [Reading(target=target) for target in targets]
        corrections = set(plan.corrections(met.allocation))
        if estimate:
            readings = _readings(gauge, targets, estimate, rules.confidence)
            tail = max(tail_of(each.estimate_quantile, each.estimate) for each in readings)
            states.append(TelescopeState(ESTIMATES, estimate, tail=tail))
            objections = [*objections, *_too_low(gauge, estimate, readings)]
            if rules.confidence:
                corrections.add(Correction.CONFIDENT_MARGIN)
        gauged = Gauged(
            gauge=gauge,
            states=states,
            readings=readings,
            binding=met.binding,
            stability=gauge.stability(states[0].errors),
            extra_quantiles=[rules.confidence, *(request.quantiles or ())],
            needs_spread=bool(rules.confidence),
        )
        eigenmodes = None if request.judged.needs_fields else _toleranced_eigenmodes(plan)
        described = gauged.described(self.optics, met.allocation.known_distribution, eigenmodes)
        worst = readings[least_margin(readings) or 0]
        findings = replace(
            described.findings,
            basis=rules.basis,
            scale=met.allocation.scale,
            estimate=worst.estimate,
            estimate_quantile=worst.estimate_quantile,
            notes=list(met.notes()),
        )
        computed = replace(
            described,
            outcome=replace(described.outcome, tolerances=plan.tolerances(met.allocation, estimate=estimate)),
            findings=findings,
            plans={"": plan},
            corrections=described.corrections | corrections,
            allocated=plan.as_covariance(met.allocation),
        )
        warnings = [
            *met.warnings(),
            *numbering_warnings(self.matrix, rules),
            *self._alignment_warnings(covariance),
            *_left_out_warnings(plan),
        ]
        computed = computed.with_loops([*plan.working_loops(met.allocation), *loops]).with_warnings_first(warnings)
        return computed.with_objections(map(Objection, objections))
