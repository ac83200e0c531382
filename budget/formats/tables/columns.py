"""A table's columns: what they hold, what their headings state, and picking them as `--column` does."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from budget.errors import BudgetError, listing, suggest
from budget.formats.files.cells import is_failed_value, is_number
from budget.formats.tables.heading_units import is_step_of_axis, possible_unit, split_heading, with_plain_rates
from budget.formats.tables.index import Index
from budget.formats.tables.stated_units import StatedUnit, parse_unit
from budget.formats.tables.table import Table
from budget.formats.tables.title_units import SERIAL_NUMBER
from budget.model.labels import ZERNIKE_NAMES, is_global_mode, mode_name, noll_index, parse_label, require_unique
from budget.specs.units import Unit

SEGMENT_HEADINGS = tuple(
    stem + end for stem in ("segment", "seg") for end in ("", "s", "id", "no", "no.", "number", "#", "index")
)
MODE_HEADINGS = ("mode", "localmode", "zernike", "noll", "dof")
LABEL_HEADINGS = ("label", "labels")
NAME_HEADINGS = ("name", "names", "segmentname", "segname")
_MOST_WORDS = 2  # in a name, such as `Seg A1`
_REMARK_HEADING = re.compile("note|remark|comment|descr|source|status|owner|unit|date|time|group|ref")
SIGMA = ("sigma", "sigmas", "σ", "std", "stdev", "stddev", "rms", "tolerance")
VARIANCE = ("variance", "variances", "var")
_MEAN = ("mean", "bias", "offset")
_QUANTITIES = (*SIGMA, *VARIANCE, *_MEAN)
# Words that say how much, but not of what.
_NEUTRAL = {
    "value", "values", "error", "errors", "wfe", "opd", "wavefront", "surface", "amplitude", "amplitudes", "aberration",
    "aberrations", "coefficient", "coefficients", "standard", "deviation", "dev", "sd", "1", "1σ", "1sigma", "of",
}  # fmt: skip
_OF_RATES = {"rate", "rates", "drift", "random", "walk", "ramp", "slope"}
_NO_UNIT = re.compile(r"[-–—]*|n/?a|n\.a\.|none", re.IGNORECASE)
_TIME_FORMAT = re.compile(
    r"utc|gmt|tai|iso|m?jd|sec(ond)?s?|min(ute)?s?|hours?|days?|[dmyhs]+([ ./:t-]+[dmyhs]+)+", re.IGNORECASE
)
_LABEL_HEADING = re.compile(r"seg|name|label|time|date|freq", re.IGNORECASE)


def has_segment_column(table: Table) -> bool:
    return any(table.column(*headings) is not None for headings in (SEGMENT_HEADINGS, LABEL_HEADINGS, NAME_HEADINGS))


def remark_columns(table: Table) -> set[int]:
    """Headed columns of words. One that holds a number, or anything like one, must be reported instead."""
    if not table.header:
        return set()
    with_text = {column for _, column in table.texts}
    worded = {column for column in with_text if not parse_label(table.header[column])}
    doubtful = {column for (_, column), text in table.texts.items() if is_failed_value(text) and text != "-"}
    return {column for column in worded - doubtful if np.isnan(table.values[:, column]).all()}


def _could_be_a_name(text: str) -> bool:
    if re.search(r"\d:\d", text):  # a time of day
        return False
    name = text.partition(":")[0]
    words = [word for word in name.casefold().split() if word not in ZERNIKE_NAMES]
    return not is_failed_value(text) and 0 < len(words) <= _MOST_WORDS and text.isprintable()


def name_like_columns(table: Table, taken: Collection[int]) -> list[int]:
    """Columns that mostly hold short words, under a heading that does not mark them as remarks."""
    columns = []
    for column in sorted({column for _, column in table.texts} - set(taken)):
        if table.header and _REMARK_HEADING.search(table.header[column]):
            continue
        cells = [table.texts.get((row, column), "") for row in range(len(table.values))]
        if 2 * sum(map(_could_be_a_name, cells)) > len(cells):
            columns.append(column)
    return columns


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


@dataclass(frozen=True)
class ValueHeading:
    mode: str | None = None
    is_variance: bool = False
    is_sigma: bool = False
    is_mean: bool = False
    unknown: str | None = None  # what is left where it names no known mode, and is more than neutral words


def _words_of(heading: str) -> list[str]:
    """A dash parts words only beside a quantity, as in `sigma-tip`, since `coma-x` is one word."""
    quantity = "|".join(_QUANTITIES)
    spaced = re.sub(rf"^({quantity})-", r"\1 ", heading.strip())
    return re.split(rf"[ _]+|-(?=(?:{quantity})$)", spaced)


def read_heading(text: str, known_modes: Collection[str], of_rate: bool = False) -> ValueHeading:
    """`defocus`, `sigma_tip` or `soak variance`. Zernikes and ripples are always known."""
    if text.isdecimal():
        return ValueHeading()
    if text in known_modes:
        return ValueHeading(text)
    words = _words_of(text)
    heading = ValueHeading(
        is_variance=any(word in VARIANCE for word in words),
        is_sigma=any(word in SIGMA for word in words),
        is_mean=any(word in _MEAN for word in words),
    )
    subject = [word for word in words if word.strip(".") not in (*_QUANTITIES, *_NEUTRAL, "")]
    if of_rate and " ".join(subject) not in known_modes:
        subject = [word for word in subject if word in known_modes or word not in _OF_RATES]
    if not subject or " ".join(subject).isdecimal():
        return heading
    for joint in (" ", "_"):
        mode = mode_name(joint.join(subject))
        if mode in known_modes or noll_index(mode) or is_global_mode(mode) or mode.startswith("ripple:"):
            return replace(heading, mode=mode)
    return replace(heading, unknown=" ".join(subject))


def _own_unit(text: str) -> StatedUnit | None:
    """Under that heading `10 pm` can only be a scale, and `EDU-2` is hardware."""
    unit = unit_in_cell(text)
    if unit and not unit.known and SERIAL_NUMBER.fullmatch(text):
        return None
    return parse_unit(text) if unit and unit.ambiguous else unit


def _unit_column(table: Table) -> int | None:
    """That of the values' units."""
    subjects = ("", "value", "data", "wfe", *_QUANTITIES)
    return table.column("unit", "uom", *(subject + ending for subject in subjects for ending in ("unit", "units")))


def units_in_column(table: Table) -> list[StatedUnit]:
    """All that a column of units states, for a table whose values must share one."""
    column = _unit_column(table)
    return [] if column is None else list(filter(None, map(_own_unit, dict.fromkeys(table.words(column)))))


def unread_warnings(table: Table, used: Collection[int], cure: str) -> list[str]:
    """Of columns that hold numbers."""
    others = (each for each in range(table.width) if each not in used and table.heading(each) not in ("ring", "group"))
    unread = [each for each in others if np.isfinite(table.values[:, each]).any()]
    return [f"The column of {listing(map(table.heading, unread))} was not read. {cure}"] if unread else []


def units_by_row(table: Table, index: Index, headed: StatedUnit | None) -> list[StatedUnit | None]:
    """For a column of values that is `headed` with a unit, or with none."""
    column = _unit_column(table)
    if column is None:
        return [headed] * len(table.values)
    units: list[StatedUnit | None] = []
    for row, own in enumerate(map(_own_unit, table.words(column))):
        if own and headed and own.name != headed.name:
            raise BudgetError(
                f"{table.place(row, column)} says {own}, but the values are headed as {headed}.",
                "State each value's unit in one place.",
            )
        if own and headed:
            units.append(replace(headed, power=max(own.power, headed.power), surface=own.surface or headed.surface))
        else:
            units.append(headed or own)
    return list(index.arrange(np.array(units, dtype=object)))


def units_of_block(table: Table, index: Index, columns: Sequence[int]) -> list[StatedUnit | None]:
    """By column, or by row where the table has a column of units and its headings do not differ."""
    by_column = table.units_of(columns)
    if _unit_column(table) is None or len(set(by_column)) > 1:
        return by_column
    return units_by_row(table, index, by_column[0])


def heads_labels(heading: str) -> bool:
    """Whether a column holds segments or times, not values."""
    return _LABEL_HEADING.match(heading) is not None


def unit_in_cell(cell: str) -> StatedUnit | None:
    text = with_plain_rates(cell.strip())
    if text.startswith(("(", "[")):
        text = text.strip("()[] ")
    if is_step_of_axis(text):
        return StatedUnit(text)
    return None if _NO_UNIT.fullmatch(text) else possible_unit(text)


def is_surely_unit(unit: StatedUnit) -> bool:
    return unit.known or unit.ambiguous or unit.per is not None or Unit.parse(unit.name).is_frequency


def as_units(cells: Sequence[str], headings: Sequence[str]) -> list[StatedUnit | None] | None:
    """The units of a row that holds nothing else; None for any other row."""
    if any(map(is_number, cells)):
        return None
    units = [unit_in_cell(cell) for cell in cells]
    if not any(is_surely_unit(unit) for unit in units if unit):
        return None
    for unit, heading in zip_longest(units, headings, fillvalue=None):
        if unit is None or is_surely_unit(unit):
            continue
        if heads_labels(heading or ""):
            continue
        if len(unit.name) > 2 and not _TIME_FORMAT.fullmatch(unit.name):  # a short one may be a mode's own, such as mK
            return None
    return units
