"""One case of a budget, and the rules that find its reasons in each zone. No other code decides a verdict."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypedDict

from budget.model.metrics import APPROXIMATE, CONTRAST, Metric
from budget.model.records import ESTIMATES
from budget.model.tree import BASE_CASE, ROUND_OFF, RSS, SUM, TOTAL, lineage_of, margin_of, parent_of
from budget.results.findings import Findings
from budget.results.outcomes import Outcome, Term
from budget.results.validations import Doubt, Validation, doubt_of, validated_doubt
from budget.results.verdicts import Cause, Reason
from budget.specs.budget import BudgetSpec
from budget.specs.terms import OPEN_MARKS, TermSpec
from budget.text import confidence_text, percent, probability_text, shown


class StaleInput(TypedDict):
    """A version that a run rests on, which has a newer one."""

    ref: str
    kind: str
    newest: str
    cure: str


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """What the database knows of a run beyond its own figures."""

    stale: Sequence[StaleInput] = ()
    superseded: Sequence[str] = ()  # why today's rules would give something else
    too_low: Sequence[str] = ()  # why an input may understate the contrast
    failed_validations: Sequence[int] = ()  # by run
    validation: Validation | None = None  # the newest by exact optics, which takes the place of the run's own check

    @property
    def reasons(self) -> Iterator[Reason]:
        for correction in self.superseded:
            yield Reason(Cause.SUPERSEDED, f"Superseded: {correction} `budget update --refresh` computes it again.")
        for each in self.stale:
            replaced = f"{each['kind']} {each['ref']} is superseded by {each['newest']}"
            yield Reason(Cause.STALE, f"Stale: {replaced}. {each['cure']}")
        yield from (Reason(Cause.MAY_BE_LOW, text) for text in self.too_low)
        for run in self.failed_validations:
            finding = f"Its validation, run {run}, disagrees with it; `budget show run@{run}` says where."
            yield Reason(Cause.FAILED_VALIDATION, finding)


@dataclass(frozen=True, kw_only=True, eq=False)
class Case:
    """The figures of one case. A run that is not a budget's counts as a case whose only term is the total."""

    outcome: Outcome
    findings: Findings
    run: int | None = None  # its number, once it is stored
    budget: BudgetSpec | None = None  # with all its cases
    refs: Mapping[str, str] = field(default_factory=dict)  # of its inputs, by role
    has_global_rows: bool = False  # in its matrix
    evidence: Evidence = field(default_factory=Evidence)
    kind: str = "budget"  # of the run whose margin it shows
    confidence: float | None = None  # that was asked for

    @property
    def name(self) -> str:
        return self.outcome.case or BASE_CASE

    @property
    def quantity(self) -> Metric:
        return self.findings.quantity

    @property
    def measure(self) -> str:
        """What headings say that its amounts are in."""
        return self.quantity.measure(self.outcome.unit)

    @property
    def term_specs(self) -> Mapping[str, TermSpec]:
        return self.budget.case(self.outcome.case).terms if self.budget else {}

    def multiple_of(self, name: str) -> float:
        """The factor on a term's estimate from counts and contingencies."""
        return self.budget.case(self.outcome.case).multiple_of(name) if self.budget else 1.0

    @cached_property
    def trees(self) -> dict[str | None, list[Term]]:
        """Its terms by zone, or under None for the whole dark hole."""
        by_zone: dict[str | None, list[Term]] = {
            zone.name: zone.terms or [self._total(zone.target, zone.floor, zone.estimate, zone.estimate_quantile)]
            for zone in self.findings.zones
        }
        if by_zone:
            return by_zone
        outcome = self.outcome
        estimate = outcome.mean - outcome.floor if self.kind == "validation" else self.findings.estimate
        quantile = self.findings.estimate_quantile
        return {None: outcome.terms or [self._total(outcome.target, outcome.floor, estimate, quantile)]}

    def _total(self, target: float | None, floor: float, estimate: float | None, quantile: float | None) -> Term:
        """The only term of a run that is not a budget's."""
        findings = self.findings
        tolerances = self.outcome.tolerances
        available = 0.0 if target is None else self.quantity.above_floor(target, floor) * (1 - findings.reserve)
        allocation = available * findings.confidence_factor
        margin = margin_of(estimate, allocation)
        term = Term(TOTAL, 1.0, allocation or None, estimate, margin, basis=findings.basis, quantile=quantile)
        if any(row.estimate_pm is not None or row.estimate is not None for row in tolerances):
            term = replace(term, rows_over=sum(row.is_exceeded for row in tolerances))
        if quantile is None or margin is None:
            return term
        quantile_margin = 1 - quantile / available
        return replace(
            term,
            confidence=findings.confidence or self.confidence,
            margin=quantile_margin if self.kind == "allocation" else min(margin, quantile_margin),
        )

    @cached_property
    def doubt(self) -> Doubt:
        """What exact optics add to its estimates: by its validation, or else by its own check."""
        check = self.findings.model_check
        if self.evidence.validation:
            return validated_doubt(self.evidence.validation) or Doubt()
        if check.estimates:
            return doubt_of(check.estimates)
        return Doubt(at_most=math.inf if ESTIMATES in check.doubted else 0.0)

    @cached_property
    def reasons(self) -> list[Reason]:
        """Those that leave none of its terms proven."""
        reasons = list(self.evidence.reasons)
        if self.evidence.validation is None:
            reasons += (Reason(Cause.FAILED_CHECK, warning) for warning in self.findings.model_check.warnings)
        if self.findings.judged and self.findings.judged.approximate:
            reasons.append(Reason(Cause.APPROXIMATE, APPROXIMATE))
        reasons += (Reason(Cause.MAY_BE_LOW, each.text) for each in self.findings.objections if each.term is None)
        return reasons

    @cached_property
    def _holding_errors(self) -> set[str]:
        """The leaves whose estimate is a covariance, and the branches above them."""
        leaves = (role.removeprefix("estimate:") for role in self.refs if role.startswith("estimate:"))
        return {each for name in leaves for each in lineage_of(name)}

    @cached_property
    def _adding_light(self) -> set[str]:
        """The leaves whose estimate or tolerances are errors on the matrix, and the branches above them."""
        toleranced = (term.name for term in self.outcome.terms if term.basis)
        return self._holding_errors | {each for name in toleranced for each in lineage_of(name)}

    @cached_property
    def has_light_in_quadrature(self) -> bool:
        """Whether a root-sum-square combines two terms whose errors add their light in the dark hole."""
        if self.quantity.combination != SUM:
            return False
        children = Counter(map(parent_of, self._adding_light - {TOTAL}))
        return any(term.combine == RSS and children[term.name] > 1 for term in self.outcome.terms)

    def _amount(self, amount: float | None) -> str:
        return shown(amount) + ("" if self.outcome.unit == CONTRAST else f" {self.outcome.unit}")

    def _against(self, amount: float | None, term: Term) -> str:
        return f"{self._amount(amount)}, over its allocation of {self._amount(term.allocation)}"

    def _overspending(self, term: Term) -> str:
        margin = "" if term.margin is None else f" (margin {percent(term.margin)})"
        if term.confidence and (term.name != TOTAL or not term.has_less_than(term.estimate)):
            at_confidence = f"At {confidence_text(term.confidence)} its estimate is {self._amount(term.quantile)}"
            return f"{at_confidence}, which is more than it may have{margin}."
        return f"Its estimate is {self._against(term.estimate, term)}{margin}."

    def _failures(self, term: Term, probability: float | None) -> Iterator[tuple[Cause, str]]:
        """`probability` is that of meeting the target."""
        confidence = self.findings.confidence
        if term.is_over:
            yield Cause.ESTIMATE_OVER, self._overspending(term)
        elif term.name == TOTAL and confidence and probability is not None and probability < confidence - ROUND_OFF:
            chance = f"{probability_text(probability)}, not {confidence_text(confidence)}"
            yield Cause.MISSES_CONFIDENCE, f"It meets its target with a probability of {chance}."
        elif term.name == TOTAL and _has_no_room_for(term, self.doubt.to_the_mean):
            added = self._amount(self.doubt.to_the_mean)
            yield Cause.OVER_BY_OPTICS, f"Exact optics add {added} to the model's estimate, which puts it over."
        if term.excess:
            claimed = (term.allocation or 0.0) + term.excess
            yield Cause.CHILDREN_OVER, f"Its children are allocated {self._against(claimed, term)}."

    def _lacks_room_for_optics(self, term: Term) -> bool:
        """What exact optics add grows as the square of the modelled contrast, so it weighs more on a quantile."""
        at_most = self.doubt.at_most * (self.findings.model_check.tail**2 if term.confidence else 1.0)
        if term.name == TOTAL:
            at_most = max(at_most, self.doubt.within_limits)
        return term.name in self._holding_errors and _has_no_room_for(term, at_most)

    def _doubts(self, term: Term, in_quadrature: str | None) -> Iterator[tuple[Cause, str]]:
        """Other counts by which a term would be over."""
        if self._lacks_room_for_optics(term):
            yield Cause.NO_ROOM_FOR_OPTICS, "Its margin may not cover what exact optics add to the model."
        if in_quadrature:
            yield Cause.CONTRASTS_ADD, in_quadrature
        if term.is_stated_over:
            yield Cause.STATED_OVER, f"Its stated estimate is {self._against(term.stated, term)}."
        yield from ((Cause.MAY_BE_LOW, each.text) for each in self.findings.objections if each.term == term.name)

    def _light_in_quadrature(self, terms: Sequence[Term]) -> dict[str, str]:
        """By branch that is over once its contrasts add: at the estimates, or else with each leaf at its allocation."""
        if not self.has_light_in_quadrature:
            return {}
        allocated = [replace(term, estimate=term.allocation, cross_term=None) for term in terms]
        states = {
            "With each term at its allocation, contrasts": _with_contrasts_added(allocated, self._adding_light),
            "Contrasts": _with_contrasts_added(terms, self._holding_errors),
        }
        return {
            term.name: f"{subject} add to more than their root-sum-square: to {self._against(added[term.name], term)}."
            for subject, added in states.items()
            for term in terms
            if term.has_less_than(added[term.name])
        }

    def reasons_in(self, zone: str | None) -> Iterator[Reason]:
        """Those of single terms, in one of its `trees`. A branch lacks an estimate only if no term under it does."""
        terms = self.trees[zone]
        probability = next((each for each in self.findings.zones if each.name == zone), self.outcome).probability
        in_quadrature = self._light_in_quadrature(terms)
        awaited = (term for term in terms if term.allocation is not None or term.mark in OPEN_MARKS)
        lacking = {term.name for term in awaited if term.estimate is None}
        lacking -= {ancestor for name in lacking for ancestor in lineage_of(name)[1:]}
        for term in terms:
            found = list(self._failures(term, probability)) or list(self._doubts(term, in_quadrature.get(term.name)))
            if term.name in lacking:
                why = f"Its estimate is {term.mark}." if term.mark in OPEN_MARKS else None
                found.append((Cause.NO_ESTIMATE, why or "It has an allocation, but no estimate."))
            yield from (Reason(cause, finding, term.name, zone=zone) for cause, finding in found)


def _has_no_room_for(term: Term, contrast: float) -> bool:
    if term.margin is None or not term.allocation:
        return term.is_over
    return term.margin - contrast / term.allocation < -ROUND_OFF


def _with_contrasts_added(terms: Sequence[Term], exposed: set[str]) -> dict[str, float]:
    """The roll-up if the `exposed` terms add, as their light does, even under a root-sum-square."""
    adding: dict[str, float] = {}
    others: dict[str, list[float]] = {}
    totals = {}
    for term in reversed(terms):
        parts = [adding.get(term.name, 0.0), *others.get(term.name, [])]
        if term.combine is None or term.name not in exposed:
            totals[term.name] = term.estimate or 0.0
        else:
            totals[term.name] = math.hypot(*parts) if term.combine == RSS else sum(parts) + (term.cross_term or 0.0)
        parent = parent_of(term.name)
        if term.name in exposed:
            adding[parent] = adding.get(parent, 0.0) + totals[term.name]
        else:
            others.setdefault(parent, []).append(totals[term.name])
    return totals
