"""A row of units under a table's header."""

import re
from collections.abc import Sequence
from itertools import zip_longest

from budget.formats.cells import is_number
from budget.formats.stated_units import StatedUnit
from budget.formats.unit_phrases import possible_unit
from budget.specs.time_units import hertz_per, with_plain_rates

_NO_UNIT = re.compile(r"[-–—]*|n/?a|n\.a\.|none", re.IGNORECASE)
_TIME_FORMAT = re.compile(
    r"utc|gmt|tai|iso|m?jd|sec(ond)?s?|min(ute)?s?|hours?|days?|[dmyhs]+([ ./:t-]+[dmyhs]+)+", re.IGNORECASE
)
_LABEL_HEADING = re.compile(r"seg|name|label|time|date|freq", re.IGNORECASE)


def heads_labels(heading: str) -> bool:
    """Whether a column holds segments or times, not values."""
    return _LABEL_HEADING.match(heading) is not None


def unit_in_cell(cell: str) -> StatedUnit | None:
    text = with_plain_rates(cell.strip())
    if text.startswith(("(", "[")):
        text = text.strip("()[] ")
    return None if _NO_UNIT.fullmatch(text) else possible_unit(text)


def as_units(cells: Sequence[str], headings: Sequence[str]) -> list[StatedUnit | None] | None:
    """The units of a row that holds nothing else; None for any other row."""
    if any(map(is_number, cells)):
        return None
    units = [unit_in_cell(cell) for cell in cells]
    if not any(unit.known or unit.ambiguous or unit.per or hertz_per(unit.name) for unit in units if unit):
        return None
    for unit, heading in zip_longest(units, headings, fillvalue=None):
        if unit is None or unit.known or unit.ambiguous or unit.per or hertz_per(unit.name):
            continue
        if heads_labels(heading or ""):
            continue
        if len(unit.name) > 2 and not _TIME_FORMAT.fullmatch(unit.name):  # a short one may be a mode's own, such as mK
            return None
    return units
