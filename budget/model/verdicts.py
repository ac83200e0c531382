"""Whether a budget's outcome passes. Free of NumPy, so that `status` stays quick."""

from budget.model.results import ROUND_OFF, TOTAL, Outcome, Term


def _added_by_optics(outcome: Outcome) -> float:
    """The contrast that exact propagation adds to the estimates, where it contradicts the model."""
    comparison = outcome.details.get("model_check", {}).get("estimates")
    return max(comparison["difference"], 0.0) if comparison and not comparison["agrees"] else 0.0


def _has_no_room_for(term: Term, contrast: float) -> bool:
    return term.margin is not None and term.margin - contrast / term.allocation < -ROUND_OFF


def over_budget(outcome: Outcome) -> list[str]:
    """The terms over their allocation. The total also is if it misses its confidence, or if exact optics say so."""
    total, *others = outcome.terms
    unsure = (outcome.probability or 0) < (outcome.details["confidence"] or 0) - ROUND_OFF
    names = [TOTAL] if unsure or _has_no_room_for(total, _added_by_optics(outcome)) else []
    return names + [term.name for term in others if _has_no_room_for(term, 0.0)]


def unproven(outcome: Outcome, moving: set[str]) -> list[str]:
    """The leaves among `moving` that would be over if what exact optics add were theirs, which it could be."""
    added = _added_by_optics(outcome)
    over = over_budget(outcome)
    doubtful = (term for term in outcome.terms if term.name in moving and term.name not in over)
    return [term.name for term in doubtful if _has_no_room_for(term, added)]
