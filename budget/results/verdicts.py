"""The four verdicts, the reasons for them, and the state that those give each term. Free of NumPy."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum, IntEnum, StrEnum, auto

from budget.model.records import Json
from budget.model.tree import ROUND_OFF

THIN_MARGIN = 0.1 - ROUND_OFF


class Verdict(StrEnum):
    """Whether a budget closes, from best to worst."""

    WITHIN = "within"
    INCOMPLETE = "incomplete"  # the numbers fit, but a term that has an allocation has no estimate
    NOT_PROVEN = "not proven"  # they fit, but rest on something that failed its check, may be too low or is outdated
    OVER = "over"  # an estimate exceeds its allocation, or children are allocated more than their parent

    @property
    def severity(self) -> int:
        """From 0 for `within` to 3 for `over`."""
        return _SEVERITIES[self]

    @property
    def headline(self) -> str:
        """The verdict as it opens a report."""
        return {Verdict.WITHIN: "within budget", Verdict.OVER: "OVER BUDGET"}.get(self, self.upper())

    def passes(self, strict: bool = False) -> bool:
        """Whether `status --check` accepts it."""
        return self is Verdict.WITHIN or (self is Verdict.INCOMPLETE and not strict)


_SEVERITIES = {verdict: severity for severity, verdict in enumerate(Verdict)}


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    """That of a whole, from those of its parts."""
    return max(verdicts, key=lambda verdict: verdict.severity, default=Verdict.WITHIN)


class State(IntEnum):
    """How one term stands, from best to worst."""

    NO_ALLOCATION = 0
    WITHIN = 1
    THIN_MARGIN = 2
    ESTIMATE_MISSING = 3  # its own, or one under it
    NOT_PROVEN = 4
    NEEDS_UPDATE = 5  # only in an edited workbook
    OVER_ALLOCATED = 6  # its children's allocations exceed its own
    OVER = 7

    @property
    def words(self) -> str:
        return "over-allocated" if self is State.OVER_ALLOCATED else self.name.lower().replace("_", " ")

    @property
    def fails(self) -> bool:
        return self >= State.OVER_ALLOCATED

    @property
    def verdict(self) -> Verdict:
        """That of a budget which has no term in a worse state."""
        if self.fails:
            return Verdict.OVER
        if self >= State.NOT_PROVEN:
            return Verdict.NOT_PROVEN
        return Verdict.INCOMPLETE if self is State.ESTIMATE_MISSING else Verdict.WITHIN


class Cause(Enum):
    """The kinds of reason, from worst to least."""

    ESTIMATE_OVER = auto()
    MISSES_CONFIDENCE = auto()
    OVER_BY_OPTICS = auto()
    CHILDREN_OVER = auto()
    SUPERSEDED = auto()
    STALE = auto()
    FAILED_VALIDATION = auto()
    FAILED_CHECK = auto()
    APPROXIMATE = auto()
    MAY_BE_LOW = auto()
    NO_ROOM_FOR_OPTICS = auto()
    CONTRASTS_ADD = auto()
    STATED_OVER = auto()
    NO_ESTIMATE = auto()

    @property
    def state(self) -> State:
        """That of the terms which it touches."""
        return _STATES.get(self, State.NOT_PROVEN)


_STATES = {
    Cause.ESTIMATE_OVER: State.OVER,
    Cause.MISSES_CONFIDENCE: State.OVER,
    Cause.OVER_BY_OPTICS: State.OVER,
    Cause.CHILDREN_OVER: State.OVER_ALLOCATED,
    Cause.NO_ESTIMATE: State.ESTIMATE_MISSING,
}


@dataclass(frozen=True)
class Reason:
    """Why a budget is not simply within. One without a `term` touches all the terms of its case."""

    cause: Cause
    finding: str  # a sentence or two, which do not say where
    term: str | None = None
    case: str | None = None  # in a budget that has several; a missing estimate or an input may concern all
    zone: str | None = None

    @property
    def verdict(self) -> Verdict:
        return self.cause.state.verdict

    @property
    def text(self) -> str:
        """The finding, after the term, case and zone that it is of."""
        case = self.case and f"case '{self.case}'"
        zone = self.zone and f"zone {self.zone} λ/D"
        place = ", ".join(filter(None, (case, zone)))
        subject = f"{self.term} ({place})" if self.term and place else self.term or place[:1].upper() + place[1:]
        return f"{subject}: {self.finding}" if subject else self.finding

    def as_json(self) -> Json:
        """`term`, `case` and `zone` are there where it has them."""
        places = {"term": self.term, "case": self.case, "zone": self.zone}
        known = {key: value for key, value in places.items() if value is not None}
        return {"text": self.text, "verdict": self.verdict.value, **known}


def reasons_in_lines(reasons: Sequence[Reason], most: int) -> list[str]:
    """The first `most`, and a line that counts the rest."""
    lines = [reason.text for reason in reasons[:most]]
    if len(reasons) > most:
        lines.append(f"And {len(reasons) - most:,} more; `budget status --json` lists them.")
    return lines
