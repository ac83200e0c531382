"""A column of dates as seconds, in whichever spelling the column as a whole leaves no doubt about."""

import re
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
import pandas as pd

from budget.errors import BudgetError
from budget.model.types import Array

_NUMERIC_DATE = re.compile(
    r"(?P<first>\d{1,2})(?P<mark>[./-]) ?(?P<second>\d{1,2})(?P=mark) ?(?P<third>\d{4}|\d{1,2})"
    r"(?:,?[ T]+(?P<clock>.*))?"
)
_MONTH_NAME = re.compile(r"jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec", re.IGNORECASE)
_CURE = "Use numbers, or write 2030-01-31 12:00:00."

_Times: TypeAlias = "pd.Series[pd.Timestamp]"


@dataclass(frozen=True)
class _Convention:
    """Which of a date's three numbers is which."""

    name: str
    day: str
    month: str
    year: str


_DAY_FIRST = _Convention("day first", day="first", month="second", year="third")
_MONTH_FIRST = _Convention("month first", month="first", day="second", year="third")
_YEAR_FIRST = _Convention("year first", year="first", month="second", day="third")


def _parsed(stamps: Sequence[str], form: str) -> _Times:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return pd.to_datetime(pd.Series(stamps), format=form, errors="coerce", utc=True)


def _full_year(year: int) -> int:
    if year > 99:
        return year
    return 2000 + year if year < 69 else 1900 + year


def _as_iso(date: re.Match[str] | None, convention: _Convention) -> str:
    """Empty if it does not fit the convention."""
    if date is None:
        return ""
    month = int(date[convention.month])
    if not 1 <= month <= 12:  # the parser would swap day and month
        return ""
    day = int(date[convention.day])
    year = _full_year(int(date[convention.year]))
    return f"{year:04d}-{month:02d}-{day:02d} {date['clock'] or ''}".strip()


def _is_whole_named_date(stamp: str) -> bool:
    """A day and a year must both be there, or the parser would fill in today's."""
    numbers_outside_clock = re.findall(r"(?<![:\d])\d+(?![:\d])", stamp)
    return bool(_MONTH_NAME.search(stamp)) and len(numbers_outside_clock) >= 2


def _readings(stamps: Sequence[str]) -> dict[str, _Times]:
    """The column as each convention would have it, with NaT for what does not fit."""
    dates = [_NUMERIC_DATE.fullmatch(stamp) for stamp in stamps]
    if dates[0] is None:
        if _MONTH_NAME.search(stamps[0]):
            return {"named": _parsed([stamp if _is_whole_named_date(stamp) else "" for stamp in stamps], "mixed")}
        return {"ISO": _parsed(stamps, "ISO8601")}
    conventions = [_DAY_FIRST, _MONTH_FIRST]
    if len(dates[0]["third"]) < 4:
        conventions.append(_YEAR_FIRST)
    return {
        convention.name: _parsed([_as_iso(date, convention) for date in dates], "mixed") for convention in conventions
    }


def seconds_of(stamps: Sequence[str], place: Callable[[int], str]) -> Array:
    """From the first stamp. `place` names a row in a refusal."""
    readings = _readings([" ".join(stamp.split()) for stamp in stamps])
    complete = {name: times for name, times in readings.items() if not times.isna().any()}
    if not complete:
        row = max(int(times.isna().argmax()) for times in readings.values())
        raise BudgetError(f"{place(row)} is not a time that can be read safely.", _CURE)
    seconds = {name: np.asarray((times - times.iloc[0]).dt.total_seconds()) for name, times in complete.items()}
    if _DAY_FIRST.name in seconds and re.match(r"\d+\.", stamps[0]):  # no convention puts the month first with dots
        return seconds[_DAY_FIRST.name]
    first, *others = seconds.values()
    if any(not np.array_equal(first, other) for other in others):
        raise BudgetError(f"Dates such as {stamps[0]!r} ({place(0).lower()}) could be {' or '.join(seconds)}.", _CURE)
    return first
