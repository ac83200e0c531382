"""How long one unit of a series' time column is."""

import re

from budget.errors import BudgetError
from budget.formats.table import Table
from budget.specs import rates
from budget.specs.time_units import seconds_per

_PLAIN_TIME = re.compile(r"t|time|elapsed|elapsed[ _]?time|time[ _]elapsed")
_DAY_COUNTS = ("mjd", "jd")
_COUNTER = re.compile(r"step|frame|sample|index")


def given_step(time_unit: str) -> float:
    """From `ms`, or from a counter's step such as `0.5 s`."""
    return seconds_per(time_unit) or rates.seconds(time_unit, "--time-unit")


def _size_of(word: str) -> float | None:
    return seconds_per("day" if word.casefold() in _DAY_COUNTS else word)


def stated_step(table: Table, column: int) -> float | None:
    """In seconds, going by the column's unit, its heading or the titles."""
    if own := table.own_unit_of(column):
        return _size_of(str(own))
    heading = table.header[column] if table.header else ""
    if _COUNTER.search(heading) or re.search(r"\d", heading):
        return None
    in_titles = table.axis_units if _PLAIN_TIME.fullmatch(heading) or not table.header else []
    words = [re.split("[ _/,]+", heading.removeprefix("time"))[-1], *in_titles]
    return next(filter(None, map(_size_of, words)), None)


def is_plain_time(table: Table, column: int) -> bool:
    return bool(_PLAIN_TIME.fullmatch(table.heading(column))) and table.own_unit_of(column) is None


def agreed_step(stated: float | None, time_unit: str | None) -> float | None:
    if time_unit is None:
        return stated
    given = given_step(time_unit)
    if stated is not None and stated != given:
        raise BudgetError(
            f"The file's times are in units of {stated:g} s, but --time-unit says '{time_unit}'.",
            "Correct whichever is wrong; --time-unit can be left out when the file has dates or states the unit.",
        )
    return given
