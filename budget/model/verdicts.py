"""Whether a budget's outcome passes. Free of NumPy, so that `status` stays quick."""

import math
from dataclasses import dataclass

from budget.model.findings import ESTIMATES, Findings, ModelCheck
from budget.model.results import ROUND_OFF, TOTAL, Outcome, Term
from budget.model.validations import Validation


@dataclass(frozen=True)
class Doubt:
    """What exact optics add to a budget's estimates, where they contradict the model."""

    to_the_mean: float = 0.0
    at_most: float = 0.0  # leaving out the draws that they lower; infinite where nothing is known


def _doubt_from(difference: float, scatter: float) -> Doubt:
    return Doubt(max(difference, 0.0), max((scatter + difference) / 2, difference, 0.0))


def validated_doubt(validation: Validation) -> Doubt | None:
    """None if the validation held no optics against the estimates."""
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
        return Doubt() if check.estimates.agrees else _doubt_from(check.estimates.difference, check.estimates.scatter)
    return Doubt(at_most=math.inf if can_be_validated and ESTIMATES in check.doubted else 0.0)


def _has_no_room_for(term: Term, contrast: float) -> bool:
    return term.margin is not None and term.margin - contrast / term.allocation < -ROUND_OFF


def over_budget(outcome: Outcome, findings: Findings, doubt: Doubt) -> list[str]:
    """The terms over their allocation. The total also is if it misses its confidence, or if exact optics say so."""
    total, *others = outcome.terms
    misses_confidence = (outcome.probability or 0) < (findings.confidence or 0) - ROUND_OFF
    names = [TOTAL] if misses_confidence or _has_no_room_for(total, doubt.to_the_mean) else []
    return names + [term.name for term in others if _has_no_room_for(term, 0.0)]


def unproven(outcome: Outcome, findings: Findings, doubt: Doubt, moving: set[str]) -> list[str]:
    """The terms at or above the `moving` leaves that would be over if what exact optics add were theirs.

    It grows as the square of the modelled contrast, so it weighs more on a quantile than on the mean.
    """
    over = over_budget(outcome, findings, doubt)
    added_to_quantile = doubt.at_most * findings.model_check.tail**2
    paths = [name.split("/") for name in moving]
    exposed = {"/".join(path[:depth]) or TOTAL for path in paths for depth in range(len(path) + 1)}
    doubtful = (term for term in outcome.terms if term.name in exposed and term.name not in over)
    return [
        term.name
        for term in doubtful
        if _has_no_room_for(term, added_to_quantile if term.confidence else doubt.at_most)
    ]
