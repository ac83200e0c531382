"""Whether a budget's outcome passes. Free of NumPy, so that `status` stays quick."""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from budget.model.records import Comparison
from budget.model.tree import BASE_CASE, ROUND_OFF, RSS, SUM, TOTAL, lineage_of, parent_of
from budget.results.findings import ESTIMATES, Findings, ModelCheck
from budget.results.outcomes import Outcome, Term
from budget.results.validations import PairCheck, Validation

_FEW_DRAWS = 4  # the factor by which an RMS from them may be low


@dataclass(frozen=True)
class Doubt:
    """What exact optics add to a budget's estimates, where they contradict the model."""

    to_the_mean: float = 0.0
    at_most: float = 0.0  # leaving out the draws that they lower; infinite where nothing is known


def _doubt_from(difference: float, scatter: float) -> Doubt:
    return Doubt(max(difference, 0.0), max((scatter + difference) / 2, difference, 0.0))


def doubt_of(comparison: Comparison) -> Doubt:
    """What the model leaves out of a stability grows so steeply with amplitude that a few draws fall short of it."""
    if comparison.agrees:
        return Doubt()
    doubt = _doubt_from(comparison.difference, comparison.scatter)
    return replace(doubt, at_most=max(doubt.at_most, _FEW_DRAWS * comparison.scatter)) if comparison.is_rms else doubt


def _doubt_from_pairs(checks: Sequence[PairCheck]) -> Doubt | None:
    comparisons = [each for check in checks if check.at == ESTIMATES for each in (check.optics, check.e2e) if each]
    if not comparisons:
        return None
    doubts = [doubt_of(each) for each in comparisons]
    return Doubt(max(doubt.to_the_mean for doubt in doubts), max(doubt.at_most for doubt in doubts))


def validated_doubt(validation: Validation) -> Doubt | None:
    """None if the validation held no optics against the estimates."""
    if validation.pairs is not None:
        return _doubt_from_pairs(validation.pairs)
    check = next((each for each in validation.checks if each.at == ESTIMATES), None)
    if check is None:
        return None
    if check.optics:
        means = check.optics.mean
        draws = check.optics.draw_by_draw
    elif check.e2e and check.e2e.draw_by_draw:
        draws = check.e2e.draw_by_draw
        means = draws
    else:
        return None
    if all(each.agrees for each in (check.optics, check.e2e) if each):
        return Doubt()
    return _doubt_from(means.difference, max(means.scatter, draws.scatter))


def own_doubt(check: ModelCheck, can_be_validated: bool) -> Doubt:
    """By the run's own check. Amplitudes alone count only where a validation could clear them."""
    if check.estimates:
        return doubt_of(check.estimates)
    return Doubt(at_most=math.inf if can_be_validated and ESTIMATES in check.doubted else 0.0)


def _has_no_room_for(term: Term, contrast: float) -> bool:
    if term.margin is None or not term.allocation:
        return term.is_over
    return term.margin - contrast / term.allocation < -ROUND_OFF


def trees_of(outcome: Outcome, findings: Findings) -> list[list[Term]]:
    """A budget's terms in each of its zones, or else in the whole dark hole."""
    return [zone.terms for zone in findings.zones] or [outcome.terms]


def over_budget(outcome: Outcome, findings: Findings, doubt: Doubt) -> list[str]:
    """The terms whose estimate, or whose children's allocations, are over their allocation.

    The total also is if it misses its confidence, or if exact optics say so.
    """
    total, *others = outcome.terms
    misses_confidence = (outcome.probability or 0) < (findings.confidence or 0) - ROUND_OFF
    lacks_room = any(_has_no_room_for(terms[0], doubt.to_the_mean) for terms in trees_of(outcome, findings))
    names = [TOTAL] if misses_confidence or total.excess or lacks_room else []
    return names + [term.name for term in others if term.excess or term.is_over]


def has_light_in_quadrature(outcome: Outcome, moving: set[str]) -> bool:
    """Whether a root-sum-square combines the raw contrasts of two terms that each hold a `moving` leaf."""
    exposed = {each for name in moving for each in lineage_of(name)} - {TOTAL}
    children = Counter(map(parent_of, exposed))
    return any(term.combine == RSS and children[term.name] > 1 for term in outcome.terms)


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


def unproven(outcome: Outcome, findings: Findings, doubt: Doubt, moving: set[str]) -> list[str]:
    """The terms whose margin holds, but which would be over by another count. `moving` leaves have a covariance.

    That is a stated estimate; a plain sum of contrasts in place of their root-sum-square; or what exact optics add,
    which grows as the square of the modelled contrast, and so weighs more on a quantile than on the mean.
    """
    over = over_budget(outcome, findings, doubt)
    added_to_quantile = doubt.at_most * findings.model_check.tail**2
    exposed = {each for name in moving for each in lineage_of(name)}
    adds_light = findings.quantity.combination == SUM and has_light_in_quadrature(outcome, moving)

    def is_doubtful(term: Term, added: Mapping[str, float]) -> bool:
        if term.is_stated_over or term.has_less_than(added.get(term.name)):
            return True
        return term.name in exposed and _has_no_room_for(term, added_to_quantile if term.confidence else doubt.at_most)

    doubtful: set[str] = set()
    for terms in trees_of(outcome, findings):
        added = _with_contrasts_added(terms, exposed) if adds_light else {}
        doubtful.update(term.name for term in terms if is_doubtful(term, added))
    return [term.name for term in outcome.terms if term.name in doubtful and term.name not in over]


@dataclass(frozen=True)
class WorstCase:
    case: str
    term: Term  # as it is in that case


def _standing(term: Term, unit_size: float) -> tuple[float, float]:
    """Lower is worse: by margin, and without one by the size of the estimate."""
    if term.margin is not None:
        return term.margin, 0.0
    return (-math.inf if term.is_over else math.inf), -(term.estimate or 0.0) * unit_size


def worst_cases(outcome: Outcome, convert: Callable[[float, str, str], float]) -> dict[str, WorstCase]:
    """For each term that has an estimate in any case. Of equals, the first is named."""
    worst: dict[str, WorstCase] = {}
    lowest: dict[str, tuple[float, float]] = {}
    for case in (outcome, *outcome.cases):
        unit_size = convert(1.0, case.unit, outcome.unit)
        for term in case.terms:
            standing = _standing(term, unit_size)
            if term.estimate is not None and (term.name not in worst or standing < lowest[term.name]):
                worst[term.name] = WorstCase(case.case or BASE_CASE, term)
                lowest[term.name] = standing
    return worst
