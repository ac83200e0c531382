"""The tolerances that one sentence of a specification covers, in the measure that it gives them in."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from budget.model.tree import ROUND_OFF
from budget.results.outcomes import Tolerance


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

    @cached_property
    def rows_over(self) -> int:
        return sum(row.is_exceeded for row in self.rows)


def groups_by_term(tolerances: Sequence[Tolerance]) -> dict[str, list[ToleranceGroup]]:
    rows_by_key: dict[GroupKey, list[Tolerance]] = {}
    for row in tolerances:
        if key := group_key(row):
            rows_by_key.setdefault(key, []).append(row)
    by_term: dict[str, list[ToleranceGroup]] = {}
    for key, rows in rows_by_key.items():
        by_term.setdefault(key.term, []).append(ToleranceGroup(key, rows))
    return by_term


def unit_text(unit: str | None) -> str:
    return (unit or "").replace("sqrt(s)", "√s")
