"""Whether a budget's outcome passes. Free of NumPy, so that `status` stays quick."""

import math
from dataclasses import dataclass

from budget.model.results import ROUND_OFF, TOTAL, Json, Outcome, Term


@dataclass(frozen=True)
class Doubt:
    """What exact optics add to a budget's estimates, where they contradict the model."""

    to_the_mean: float = 0.0
    at_most: float = 0.0  # leaving out the draws that they lower; infinite where nothing is known


def _doubt_from(difference: float, scatter: float) -> Doubt:
    return Doubt(max(difference, 0.0), max((scatter + difference) / 2, difference, 0.0))


def validated_doubt(validation: Outcome) -> Doubt | None:
    """None if the validation held no optics against the estimates."""
    check: Json = next((each for each in validation.details.get("checks", []) if each["at"] == "estimates"), {})
    optics = check.get("optics") or check.get("e2e")
    if not optics:
        return None
    if all(each["agrees"] for each in (check["optics"], check["e2e"]) if each):
        return Doubt()
    means = optics.get("mean") if check["optics"] else optics["draw_by_draw"]
    return _doubt_from(means["difference"], max(means["scatter"], optics["draw_by_draw"]["scatter"]))


def own_doubt(outcome: Outcome, can_be_validated: bool) -> Doubt:
    """By the run's own check. Amplitudes alone count only where a validation could clear them."""
    check = outcome.details.get("model_check", {})
    if comparison := check.get("estimates"):
        return Doubt() if comparison["agrees"] else _doubt_from(comparison["difference"], comparison["scatter"])
    return Doubt(at_most=math.inf if can_be_validated and "estimates" in check.get("doubted", []) else 0.0)


def model_holds(outcome: Outcome) -> bool | None:
    """False where a run warns of its range; None where nothing was propagated, and nothing speaks against it."""
    check = outcome.details.get("model_check", {})
    agrees: bool | None = check.get("agrees")
    return False if check.get("warnings") else agrees


def _has_no_room_for(term: Term, contrast: float) -> bool:
    return term.margin is not None and term.margin - contrast / term.allocation < -ROUND_OFF


def over_budget(outcome: Outcome, doubt: Doubt) -> list[str]:
    """The terms over their allocation. The total also is if it misses its confidence, or if exact optics say so."""
    total, *others = outcome.terms
    unsure = (outcome.probability or 0) < (outcome.details["confidence"] or 0) - ROUND_OFF
    names = [TOTAL] if unsure or _has_no_room_for(total, doubt.to_the_mean) else []
    return names + [term.name for term in others if _has_no_room_for(term, 0.0)]


def unproven(outcome: Outcome, doubt: Doubt, moving: set[str]) -> list[str]:
    """The terms at or above the `moving` leaves that would be over if what exact optics add were theirs.

    It grows as the square of the modelled contrast, so it weighs more on a quantile than on the mean.
    """
    over = over_budget(outcome, doubt)
    tail = outcome.details.get("model_check", {}).get("tail", 1.0)
    paths = [name.split("/") for name in moving]
    exposed = {"/".join(path[:depth]) or TOTAL for path in paths for depth in range(len(path) + 1)}
    doubtful = (term for term in outcome.terms if term.name in exposed and term.name not in over)
    return [
        term.name for term in doubtful if _has_no_room_for(term, doubt.at_most * (tail**2 if term.confidence else 1))
    ]
