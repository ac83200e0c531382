"""A column of dates as seconds, in whichever spelling the column as a whole leaves no doubt about."""

import re
import warnings
from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd

from budget.errors import BudgetError
from budget.model.types import Array

_NUMERIC = re.compile(r"(\d{1,2})([./-]) ?(\d{1,2})\2 ?(\d{4}|\d{1,2})(?:,?[ T]+(.*))?")
_MONTH_NAME = re.compile(r"jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec", re.IGNORECASE)
# Where day, month and year stand.
_ORDERS = {"day first": (1, 3, 4), "month first": (3, 1, 4), "year first": (4, 3, 1)}
_CURE = "Use numbers, or write 2030-01-31 12:00:00."


def _parsed(stamps: Sequence[str], form: str) -> "pd.Series[pd.Timestamp]":
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return pd.to_datetime(pd.Series(stamps), format=form, errors="coerce", utc=True)


def _in_order(found: re.Match[str], order: str) -> str:
    day, month, year = (int(found[group]) for group in _ORDERS[order])
    if not 1 <= month <= 12:  # the parser would swap the two
        return ""
    century = 0 if year > 99 else 2000 if year < 69 else 1900
    return f"{century + year:04d}-{month:02d}-{day:02d} {found[5] or ''}".strip()


def _readings(stamps: Sequence[str]) -> dict[str, "pd.Series[pd.Timestamp]"]:
    """The column as each convention would have it, with NaT for what does not fit."""
    numeric = [_NUMERIC.fullmatch(stamp) for stamp in stamps]
    if numeric[0] is None:
        if not _MONTH_NAME.search(stamps[0]):
            return {"ISO": _parsed(stamps, "ISO8601")}
        # A day and a year must both be there, or the parser would fill in today's.
        whole = (
            _MONTH_NAME.search(stamp) and len(re.findall(r"(?<![:\d])\d+(?![:\d])", stamp)) >= 2 for stamp in stamps
        )
        return {"named": _parsed([stamp if ok else "" for stamp, ok in zip(stamps, whole, strict=True)], "mixed")}
    orders = ["day first", "month first", *(["year first"] if len(numeric[0][4]) < 4 else [])]
    return {
        order: _parsed([_in_order(found, order) if found else "" for found in numeric], "mixed") for order in orders
    }


def seconds_of(stamps: Sequence[str], place: Callable[[int], str]) -> Array:
    """From the first stamp. `place` names a row in a refusal."""
    readings = _readings([" ".join(stamp.split()) for stamp in stamps])
    whole = {order: times for order, times in readings.items() if not times.isna().any()}
    if not whole:
        row = max(int(times.isna().argmax()) for times in readings.values())
        raise BudgetError(f"{place(row)} is not a time that can be read safely.", _CURE)
    seconds = {order: np.asarray((times - times.iloc[0]).dt.total_seconds()) for order, times in whole.items()}
    if "day first" in seconds and re.match(r"\d+\.", stamps[0]):  # no convention puts the month first with dots
        return seconds["day first"]
    first, *others = seconds.values()
    if any(not np.array_equal(first, other) for other in others):
        raise BudgetError(f"Dates such as {stamps[0]!r} ({place(0).lower()}) could be {' or '.join(seconds)}.", _CURE)
    return first
