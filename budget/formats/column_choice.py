"""Picking columns as `--column` does: by heading, by a range of headings, or by a pattern."""

import re
from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from budget.errors import BudgetError, suggest
from budget.formats.heading_units import split_heading
from budget.formats.table import Table
from budget.model.labels import require_unique


class _Segment(NamedTuple):
    """The `b` and the 2 of `b2`. Segments sort by the one and then by the other."""

    prefix: str
    number: int


class _NumberedHeading(NamedTuple):
    segment: _Segment
    suffix: str  # such as the mode in `b2 tip`


def _numbered(heading: str) -> _NumberedHeading | None:
    parts = re.fullmatch(r"(\D*)(\d{1,9})(.*)", heading)
    if parts is None:
        return None
    return _NumberedHeading(_Segment(parts[1], int(parts[2])), parts[3])


def _places_by_name(headings: Sequence[str], first: _NumberedHeading, last: _NumberedHeading) -> list[int]:
    """The columns of the segments from the one to the other, in the segments' order."""
    lowest, highest = sorted([first.segment, last.segment])
    segment_at = {}
    for place, heading in enumerate(map(_numbered, headings)):
        if heading is None or not lowest <= heading.segment <= highest:
            continue
        if first.suffix != last.suffix or heading.suffix == first.suffix:
            segment_at[place] = heading.segment
    return sorted(segment_at, key=segment_at.__getitem__)


def _places_in_range(headings: Sequence[str], first: str, last: str) -> list[int]:
    """`b1` to `b6` goes by name, and `tip` to `defocus` by position. For `a1` to `b6`, the two must agree."""
    by_position = list(range(headings.index(first), headings.index(last) + 1))
    start = _numbered(first)
    end = _numbered(last)
    if start is None or end is None:
        return by_position
    by_name = _places_by_name(headings, start, end)
    if start.segment.prefix == end.segment.prefix and start.suffix == end.suffix:
        return by_name
    if sorted(by_name) != by_position:
        raise BudgetError(
            f"From '{first}' to '{last}' are other columns by name than by position.",
            "Use ranges in which only the number changes, such as A1-A6,B1-B6.",
        )
    return by_position


def _matching_places(headings: Sequence[str], choice: str) -> list[int]:
    """The places of a heading, of a range such as `S1-S6`, or of a pattern such as `*tip`."""
    name = split_heading(choice).name
    for spelling in (choice.casefold().strip(), name):
        if spelling in headings:
            return [place for place, heading in enumerate(headings) if heading == spelling]
    for dash in re.finditer(r"-|\.\.", name):
        first = name[: dash.start()].strip()
        last = name[dash.end() :].strip()
        if first in headings and last in headings:
            return _places_in_range(headings, first, last)
    return [place for place, heading in enumerate(headings) if fnmatchcase(heading, name)]


def _places_of_entry(headings: Sequence[str], entry: str) -> list[int]:
    """An entry is a list of choices, unless its commas are part of a heading."""
    places = _matching_places(headings, entry)
    if places:
        return places
    for choice in entry.split(","):
        matches = _matching_places(headings, choice)
        if not matches:
            raise BudgetError(f"There is no column '{choice.strip()}'.", suggest(choice.strip(), headings))
        places += matches
    return places


def pick_columns(table: Table, columns: list[int], wanted: Sequence[str]) -> list[int]:
    """The wanted ones among `columns`, or all. Without a header, they go by their number in the table."""
    headings = [table.heading(column) for column in columns]
    places = [place for entry in wanted for place in _places_of_entry(headings, entry)]
    require_unique([headings[place] for place in places], "column")
    return [columns[place] for place in places] or columns
