"""One loop is one controller. The terms on it share its rows, its gain and exposure, and its sensor's noise."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from budget.analysis.constraints import chosen_rows
from budget.analysis.disturbances import Part, group_parts
from budget.analysis.inputs import Inputs
from budget.analysis.loops.closing import LoopOnRows, WorkingLoop
from budget.analysis.observing import Observer
from budget.model.alignment import align
from budget.model.contrast import Errors
from budget.model.labelled import Covariance
from budget.model.loops.closed import Tuning
from budget.model.loops.disturbances import Disturbance
from budget.model.records import ESTIMATES
from budget.model.types import Array
from budget.specs.budget import BudgetSpec, in_term
from budget.specs.terms import TermSpec


@dataclass(frozen=True, kw_only=True)
class TermOnLoop:
    name: str
    spec: TermSpec
    rows: Array  # of the matrix
    estimate: Covariance | None
    weight: float  # in sharing the sensor's noise: its allocation, to the power in which the metric adds

    @property
    def vibrates_unasked(self) -> bool:
        """A vibration gets tolerances only if it asks for them."""
        motion = self.estimate.motion if self.estimate else None
        return motion is not None and not motion.is_rate and not (self.spec.basis or self.spec.drift)

    @property
    def has_tolerances(self) -> bool:
        return bool(self.weight) and self.spec.basis != "none" and not self.vibrates_unasked


def _noise_shares(terms: Sequence[TermOnLoop]) -> dict[str, float]:
    total = sum(term.weight for term in terms)
    return {term.name: term.weight / total if total else 1 / len(terms) for term in terms}


@dataclass(frozen=True)
class SharedLoop:
    """A loop on all the rows of its terms, tuned once for their estimates."""

    on_rows: LoopOnRows
    terms: Mapping[str, TermOnLoop]
    observer: Observer

    @cached_property
    def before(self) -> dict[str, Part]:
        """By term that has an estimate: the rows of its covariance, before the loop."""
        matrix = self.on_rows.matrix
        parts = {}
        for term in self.terms.values():
            if term.estimate:
                with in_term(term.name):
                    self.on_rows.disturbance_of(term.estimate, np.zeros(matrix.model.size))  # for its refusals
                    whole = align(replace(term.estimate, motion=None), matrix)
                parts[term.name] = Part(
                    term=term.name,
                    source=term.estimate.ref,
                    whole=whole,
                    taken=np.isin(np.arange(matrix.model.size), term.rows) & whole.moving,
                    amplitude=term.spec.amplitude,
                    independent=bool(term.spec.independent),
                )
        return parts

    def _disturbance(self, term: str, amplitudes: Array) -> Disturbance:
        estimate = self.terms[term].estimate
        assert estimate is not None
        return self.on_rows.disturbance_of(estimate, amplitudes)

    @cached_property
    def estimated(self) -> Disturbance:
        """All its terms' estimates together."""
        disturbances = []
        for linked in group_parts(list(self.before.values())):
            with in_term(linked.parts[0].term):
                disturbances.append(self._disturbance(linked.parts[0].term, linked.amplitudes))
        return Disturbance.together(disturbances)

    @cached_property
    def tuning(self) -> Tuning:
        estimated = self.estimated
        with in_term(next(iter(self.before))):
            return self.on_rows.closed.tuning(estimated)

    def at_estimate(self, term: str) -> WorkingLoop:
        """The terms that have an estimate carry all of the sensor's noise between them."""
        part = self.before[term]
        share = _noise_shares([self.terms[name] for name in self.before])[term]
        residual = self.tuning.residual(self._disturbance(term, part.amplitude * part.taken), share)
        return WorkingLoop(self.on_rows, residual, term, ESTIMATES)

    def after(self, working: WorkingLoop) -> Part:
        """What the loop leaves of a term's estimate. Terms that split a covariance stay one disturbance through it."""
        assert working.term is not None
        term = working.term
        part = self.before[term]
        left = self.observer.left_by(working)
        unscaled = left.uncorrected.scaled(1 / part.amplitude)

        def through(amplitudes: Array) -> Errors:
            if np.array_equal(amplitudes, part.taken):
                return unscaled
            residual = self.tuning.residual(self._disturbance(term, amplitudes))
            return self.observer.left_by(replace(working, residual=residual)).uncorrected

        return replace(part, source=f"{part.source} under {self.on_rows.loop.ref}", through=through, noise=left.noise)

    def noise_share_of_tolerances(self, term: str) -> float:
        return _noise_shares(list(self.terms.values()))[term]

    @property
    def keeps_its_tuning(self) -> bool:
        """Whether tolerances must suit the loop as it is for the estimates, since one of those has none to follow."""
        return any(not self.terms[name].has_tolerances for name in self.before)


def shared_loops(
    spec: BudgetSpec, inputs: Inputs, allocations: Mapping[str, float | None], observer: Observer
) -> dict[str, SharedLoop]:
    """By term that is under a loop."""
    by_loop: dict[str, dict[str, TermOnLoop]] = {}
    for name in (name for name in spec.walk() if spec.terms[name].loop):
        with in_term(name):
            term = TermOnLoop(
                name=name,
                spec=spec.terms[name],
                rows=chosen_rows(inputs.matrix, spec.terms[name]),
                estimate=inputs.covariances.get(f"estimate:{name}"),
                weight=(allocations[name] or 0.0) ** spec.quantity.power,
            )
        by_loop.setdefault(inputs.loops[f"loop:{name}"].ref, {})[name] = term
    shared: dict[str, SharedLoop] = {}
    for terms in by_loop.values():
        first = next(iter(terms))
        rows = reduce(np.union1d, (term.rows for term in terms.values()))
        with in_term(first):
            on_rows = LoopOnRows.of(inputs.loops[f"loop:{first}"], inputs.matrix, inputs.optics, rows)
        loop = SharedLoop(on_rows, terms, observer)
        if loop.before:
            _ = loop.tuning  # so that a refusal names its own term
        shared |= dict.fromkeys(terms, loop)
    return shared
