"""Numbers, changes and colours as a reviewer reads them."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from budget.model.metrics import CONTRAST, STABILITY
from budget.results.changes import Change
from budget.results.outcomes import Term
from budget.results.requirements import NO, YES
from budget.results.tolerance_groups import unit_text
from budget.results.verdicts import State, Verdict
from budget.text import percent, shortened, shown

Tone: TypeAlias = Literal["red", "amber", "green", "grey"]
OVER = "over"  # in place of a margin, for an estimate against an allocation of zero
_LONGEST_CHANGE = 300  # characters


class Colours(NamedTuple):
    """In hexadecimal."""

    text: str
    background: str
    bar: str


RED = Colours("9C0006", "FFC7CE", "C0392B")
AMBER = Colours("7F6000", "FFEB9C", "E0A014")
GREEN = Colours("006100", "C6EFCE", "2E8B57")
GREY = Colours("404040", "EDEDED", "999999")
TONES: dict[Tone, Colours] = {"red": RED, "amber": AMBER, "green": GREEN, "grey": GREY}


def tone_of_state(state: State) -> Tone:
    if state.fails:
        return "red"
    if state in (State.NO_ALLOCATION, State.ESTIMATE_MISSING):
        return "grey"
    return "green" if state is State.WITHIN else "amber"


def tone_of_verdict(verdict: Verdict) -> Tone:
    if verdict is Verdict.OVER:
        return "red"
    return "green" if verdict is Verdict.WITHIN else "amber"


def amount_text(value: float | None, unit: str = "") -> str:
    if value and unit in (CONTRAST, STABILITY):
        return f"{value:.3e}"
    return f"{value:,.0f}" if value and 9999 < abs(value) < 1e7 else shown(value)


def shown_margin(term: Term) -> float | str | None:
    return OVER if term.margin is None and term.is_over else term.margin


def margin_text(term: Term) -> str:
    return OVER if shown_margin(term) == OVER else percent(term.margin)


def _change_text(change: Change) -> str:
    old, new = ("(none)" if value is None else shown(value, ".6g") for value in (change["old"], change["new"]))
    return shortened(f"{change['key']}: {old} → {new}", _LONGEST_CHANGE)


def changes_in_lines(changes: Sequence[Change], most: int) -> list[str]:
    lines = [_change_text(change) for change in changes[:most]]
    return [*lines, f"and {len(changes) - most:,} more"] if len(changes) > most else lines


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def rate_measure(what: str, unit: str | None) -> str:
    return f"{what} ({unit_text(unit)})"


def tightest_measure(rate_unit: str | None) -> str:
    """The label of the axis on which a trade's points are ranked."""
    return rate_measure("Tightest rate", rate_unit) if rate_unit else "Tightest tolerance (pm RMS wavefront)"


def tone_of(complies: str) -> Tone:
    if complies == YES:
        return "green"
    return "red" if complies.partition(":")[0] == NO else "amber"
