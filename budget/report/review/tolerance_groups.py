"""The tolerances that one sentence of a specification covers, in the measure that it gives them in."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from budget.model.motion import IN_WORDS
from budget.model.results import ROUND_OFF, Tolerance
from budget.report.review.wording import unit_text

_MOST_LISTED = 6


class Measure(Enum):
    WAVEFRONT = auto()  # over a segment, or for a global mode over the pupil
    OVER_PUPIL = auto()  # of a shape
    COEFFICIENT = auto()  # of a shape whose wavefront is not known
    OWN_UNIT = auto()
    RATE = auto()


def measure_of(row: Tolerance) -> Measure:
    if row.drift:
        return Measure.RATE
    if row.unit and row.sigma:
        return Measure.OWN_UNIT
    if row.is_modal:
        return Measure.OVER_PUPIL if row.pupil_rms_pm else Measure.COEFFICIENT
    return Measure.WAVEFRONT


def unit_of(row: Tolerance) -> str:
    return unit_text(row.unit) if measure_of(row) in (Measure.RATE, Measure.OWN_UNIT) else "pm"


def limit_of(row: Tolerance) -> float | None:
    """In the row's measure, as is the next."""
    measure = measure_of(row)
    if measure in (Measure.RATE, Measure.OWN_UNIT):
        return row.sigma
    return row.pupil_rms_pm if measure is Measure.OVER_PUPIL else row.sigma_pm


def estimate_of(row: Tolerance) -> float | None:
    if row.drift:
        return row.estimate
    limit = limit_of(row)
    if row.estimate_pm is None or not limit or not row.sigma_pm:
        return row.estimate_pm
    return row.estimate_pm * (limit / row.sigma_pm)


def _wavefront_of(row: Tolerance) -> float | None:
    """In pm, or under a loop in pm over its unit of time."""
    if row.drift:
        return row.sigma if unit_of(row).startswith("pm/") and not row.is_modal else None
    return row.pupil_rms_pm or None if row.is_modal else row.sigma_pm


class GroupKey(NamedTuple):
    term: str
    name: str
    measure: Measure
    unit: str


def group_key(row: Tolerance) -> GroupKey | None:
    """Rows in no group go by their local mode. One that is unconstrained needs no requirement."""
    if limit_of(row) is None:
        return None
    name = row.label if row.is_global or row.held_by == "pinned" else row.group_name or row.mode or "modes"
    return GroupKey(row.term, name, measure_of(row), unit_of(row))


def _in_a_row(words: Sequence[str]) -> str:
    return f"{', '.join(words[:-1])} and {words[-1]}" if len(words) > 1 else words[0]


def spans(numbers: Sequence[int]) -> list[str]:
    """Of rising numbers."""
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return [each for run in runs for each in ([f"{run[0]} to {run[-1]}"] if len(run) > 2 else map(str, run))]


@dataclass(frozen=True)
class ToleranceGroup:
    key: GroupKey
    rows: list[Tolerance]

    @cached_property
    def limits(self) -> list[float]:
        return [limit_of(row) or 0.0 for row in self.rows]

    @cached_property
    def limit(self) -> float:
        """The tightest."""
        return min(self.limits)

    @property
    def is_uniform(self) -> bool:
        return max(self.limits) <= self.limit * (1 + ROUND_OFF)

    @cached_property
    def estimate(self) -> float | None:
        """The largest among the rows that have the tightest limit."""
        pairs = zip(self.rows, self.limits, strict=True)
        estimates = (estimate_of(row) for row, limit in pairs if limit <= self.limit * (1 + ROUND_OFF))
        return max((estimate for estimate in estimates if estimate is not None), default=None)

    @cached_property
    def wavefront(self) -> float | None:
        """The tightest."""
        return None if _wavefront_of(self.rows[0]) is None else min(_wavefront_of(row) or 0.0 for row in self.rows)

    @property
    def has_surface(self) -> bool:
        """A global mode, such as pointing, need not come from a mirror."""
        return self.wavefront is not None and not self.rows[0].is_global

    @cached_property
    def rows_over(self) -> int:
        return sum(row.is_exceeded for row in self.rows)

    @cached_property
    def _modes(self) -> list[str]:
        return list(dict.fromkeys(row.mode or "" for row in self.rows))

    @cached_property
    def _segments(self) -> dict[int, str | None]:
        return {row.segment: row.segment_name for row in self.rows if row.segment}

    @property
    def _is_every_mode_of_its_segments(self) -> bool:
        return len(self._modes) * len(self._segments) == len(self.rows)

    def _what_moves(self) -> str:
        first = self.rows[0]
        if first.is_modal:
            return f"the mode {first.label}" if len(self.rows) == 1 else f"each of {len(self.rows):,} modes"
        if len(self._modes) == 1:
            return self._modes[0].replace(":", " ") if first.is_global else self._modes[0]
        if self._is_every_mode_of_its_segments and len(self._modes) <= _MOST_LISTED:
            return f"each of {_in_a_row(self._modes)}"
        return f"each local mode in the group {self.key.name}"

    def quantity(self, is_stability: bool) -> str:
        """The subject of its sentence."""
        if drift := self.rows[0].drift:
            return f"the drift of {self._what_moves()}, as {IN_WORDS[drift]},"
        if is_stability:
            return f"the change between observations in {self._what_moves()}"
        return f"the error in {self._what_moves()}"

    @property
    def scope(self) -> str:
        """The segments that it holds on, to follow the limit."""
        numbers = sorted(self._segments)
        if not numbers:
            return ""
        names = [self._segments[number] or str(number) for number in numbers]
        if len(numbers) == 1:
            return f" on segment {names[0]}"
        listed = names if self.rows[0].segment_name else spans(numbers)
        if len(listed) <= _MOST_LISTED:
            return f" on each of segments {_in_a_row(listed)}"
        if self.rows[0].group_name:
            return f" on each of the {len(numbers):,} segments of the group {self.key.name}"
        return f" on each of the {len(numbers):,} segments listed for it"


def groups_by_term(tolerances: Sequence[Tolerance]) -> dict[str, list[ToleranceGroup]]:
    rows_by_key: dict[GroupKey, list[Tolerance]] = {}
    for row in tolerances:
        if key := group_key(row):
            rows_by_key.setdefault(key, []).append(row)
    by_term: dict[str, list[ToleranceGroup]] = {}
    for key, rows in rows_by_key.items():
        by_term.setdefault(key.term, []).append(ToleranceGroup(key, rows))
    return by_term
