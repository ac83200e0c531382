"""Units in the titles and comments above a table. These are free text, where a length is seldom the unit."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from budget.errors import BudgetError, listing
from budget.formats.tables.heading_units import (
    BRACKET,
    SCALE,
    SplitHeading,
    clauses_of,
    declared_unit,
    has_factor,
    is_factor,
    mentions_a_unit,
    normalised,
    split_heading,
    unit_in_brackets,
    warnings_unless_rms,
    without_conditions,
)
from budget.formats.tables.stated_units import StatedUnit, parse_unit
from budget.specs.units import Unit

_ECSV_COLUMN = re.compile(r"\{name: *(?P<name>[^,]+),(?:.*,)? *unit: *(?P<unit>[^,}]+)")
_DECLARATION = re.compile(
    r"(?:(?P<subject>\w+) +)?\bunits?\s*[:=]\s*(?P<text>(?:(?![;,][\w ]*\bunits?\s*[:=]).)+)", re.I
)
_CLOSING_UNIT = re.compile(rf"\b(?:in|(?=per))\s*\b(per \S+|units of .+?|(?:{SCALE} *)?\S+?)\.?\s*$", re.IGNORECASE)
_AFTER_THE_UNIT = re.compile(r"(?i)(?<=\S)(?: +(?:rms|wfe|wavefront|at +[\d.]+ *\w+))+\.?\s*$")
_CLOSING_BRACKET = re.compile(rf"{BRACKET.pattern}[^\w(\[{{]*$")
_CLOSING_RATE = re.compile(r"[^\W\d_][,:]? +(?P<unit>[^\W\d_]+2?/√?[^\W_]+)\.?\s*$")
_AXIS_UNIT = re.compile(
    r"\b(?:t|times?|f|freq\w*)(?:[ _]+units?)?(?: +in +| *[:=(\[] *| +)([^\W\d_]+)\b", re.IGNORECASE
)
_AXIS_STEP = re.compile(r"\b(?:t|time|f|freq\w*)(?:[ _]unit *[:=]| in units of) *([\d.]+ *[^\W\d_]+)", re.IGNORECASE)
_KEY_OF_UNIT = re.compile(r"(?i)\b(?:(?P<subject>\w+)_units?|bunit)\s*[:=]|^\s*units?(?= +\S+$)")
SERIAL_NUMBER = re.compile(r"[A-Z]+[ #-]*\d+")
# What else has a unit, or is one.
_OTHER_SUBJECTS = {"test", "flight", "spare", "engineering", "qualification", "hardware", "time", "frequency"}
_PARTS_OF_UNITS = {"femto", "pico", "nano", "micro", "milli", "centi", "kilo", "square", "sq", "inverse", "log", "per"}
_NOT_VALUES = {"x", "y", "t", "time", "wavelength", "position", "positions", "centres", "centers", "diameter"}


@dataclass
class TitleUnits:
    """What the titles state for all values, and for columns by name."""

    general: list[StatedUnit] = field(default_factory=list)
    by_column: dict[str, StatedUnit] = field(default_factory=dict)
    possible_scales: list[str] = field(default_factory=list)  # such as `1e-9 m`, which may as well be a poke's size
    warnings: list[str] = field(default_factory=list)
    of_any_kind: bool = False  # the values may be masses or temperatures, and not only lengths and angles

    def unit_of_table(self, header: Sequence[str]) -> StatedUnit | None:
        """A unit stated for a name that heads no column, such as `sigma pm`, serves if it is the only one."""
        general = list(dict.fromkeys(self.general))
        if len(general) > 1:
            raise BudgetError(
                f"The titles state both {general[0]} and {general[1]}.", "Leave only the values' unit there."
            )
        if general:
            return general[0]
        unmatched = {name: unit for name, unit in self.by_column.items() if name not in header and unit.known}
        of_values = {unit for name, unit in unmatched.items() if name not in _NOT_VALUES}
        if len(of_values) == 1:
            return of_values.pop()
        if of_values or (unmatched and not header):
            self.warnings.append(f"The units stated for {listing(unmatched)} were not used: no column is so headed.")
        return None


def _brackets_as_clauses(text: str) -> str:
    """`pm (RMS)` as `pm, RMS`. The brackets of `sqrt(s)`, `m(-2)` and `sigma (pm)` stay."""

    def as_clause(bracket: re.Match[str]) -> str:
        before = re.split("[,;]", text[: bracket.start()])[-1]
        is_part_of_unit = before.endswith(("/", "sqrt")) or re.fullmatch(r"[-+]?\d", bracket[1])
        follows_a_name = before.strip() and not mentions_a_unit(before) and mentions_a_unit(bracket[1])
        return bracket[0] if is_part_of_unit or follows_a_name else f", {bracket[1]},"

    return BRACKET.sub(as_clause, text)


def _column_in_clause(clause: str) -> SplitHeading | None:
    """The name and the unit of `sigma pm`, `sigma in pm`, `sigma = pm` or `sigma [pm]`."""
    parts = re.fullmatch(r"([^\W\d]\w*)(?: in | *[:=] *| +)[(\[]?(.+?)[)\]]?", without_conditions(clause))
    if parts is None or mentions_a_unit(parts[1]) or parts[1].casefold() in _PARTS_OF_UNITS:
        return None
    unit = declared_unit(parts[2])
    return SplitHeading(parts[1].casefold(), unit) if unit else None


def _read_declaration(text: str, stated: TitleUnits) -> None:
    """What follows `unit:`. It may not be passed over, so if no unit in it is known, the first stands as it is."""
    known: list[StatedUnit] = []
    unknown: list[StatedUnit] = []
    columns: dict[str, StatedUnit] = {}
    for clause in clauses_of(_brackets_as_clauses(text)):
        unit = declared_unit(clause)
        if unit is None:
            continue
        if unit.known:
            is_wavelength = known and re.match(r"[\d.]+ *[^\W\deE]", clause)  # as in `waves (633 nm)`
            if not is_wavelength:
                known.append(replace(unit, surface="surface" in text.casefold()))
        elif is_factor(clause) or has_factor(clause):
            stated.general.append(StatedUnit(text))
            return
        else:
            unknown.append(unit)
            if (column := _column_in_clause(clause)) and column.unit:
                columns[column.name] = column.unit
    stated.warnings += warnings_unless_rms(text)
    if len(set(known)) > 1:
        stated.warnings.append(f"Of the units in '{text}', only {known[0]} was used. State each in its heading.")
    if known or any(unit.known for unit in columns.values()):
        stated.general += known[:1]
        stated.by_column |= columns
    else:
        stated.general += unknown[:1]


def _is_about_values(declaration: re.Match[str]) -> bool:
    """`test unit: EDU-2` and `time unit: s` are not."""
    subject = declaration["subject"]
    if subject is None:
        return True
    text = declaration["text"].strip()
    if SERIAL_NUMBER.fullmatch(text):
        return False
    return subject.casefold() not in _OTHER_SUBJECTS or mentions_a_unit(text)


def _as_declaration(key: re.Match[str]) -> str:
    """`sigma_unit:` and `BUNIT =` as `unit:`. That of a column such as x stays that column's."""
    subject = (key["subject"] or "").casefold()
    if subject in ("t", "f") or subject.startswith(("time", "freq")):
        return "time unit:"
    return f"unit: {subject} " if subject in _NOT_VALUES else "unit:"


def declares_units(title: str) -> bool:
    return _DECLARATION.search(_KEY_OF_UNIT.sub(_as_declaration, title)) is not None


def _take_phrase(phrase: str, stated: TitleUnits) -> bool:
    """Note the unit in a phrase of free text, if it has one. With a number, it counts only after `units of`."""
    unit = unit_in_brackets(phrase)
    if unit is None or unit.ambiguous:
        return False
    is_declared = "units of" in phrase.casefold()
    if not is_declared and any(re.match(SCALE, clause) or is_factor(clause) for clause in clauses_of(phrase)):
        stated.possible_scales.append(phrase)
        return False
    plain = Unit.parse(str(unit))
    is_known = unit.known or (stated.of_any_kind and plain.is_known and not (plain.is_time or plain.is_frequency))
    if is_known or (unit.per and len(unit.amplitude) in (1, 2)) or (is_declared and mentions_a_unit(phrase)):
        stated.general.append(unit)
        return True
    return False


def _read_free_text(title: str, stated: TitleUnits) -> None:
    """`Drift (nm) (RMS)` or `sigmas in pm`. Only the end of a title counts."""
    if has_factor(title) and mentions_a_unit(title) and re.search(r"[)\]] *[x×*/]", title):
        stated.possible_scales.append(title)
        return
    title = _AFTER_THE_UNIT.sub("", title)
    has_unit = False
    while bracket := _CLOSING_BRACKET.search(title):
        has_unit |= _take_phrase(bracket[1], stated)
        title = title[: bracket.start()]
    closing = _CLOSING_UNIT.search(title)
    if closing and not has_unit:
        has_unit = _take_phrase(closing[1], stated)
    if not has_unit and (rate := _CLOSING_RATE.search(title)):  # too telling to need `in` or brackets
        _take_phrase(rate["unit"], stated)


def axis_units_in(titles: Iterable[str]) -> list[str]:
    """The words that follow `time` or `frequency`, as in `time unit: min`. Some may be units."""
    return [word for title in titles for word in _AXIS_STEP.findall(title) + _AXIS_UNIT.findall(title)]


def units_in_titles(titles: Iterable[str], of_any_kind: bool = False) -> TitleUnits:
    stated = TitleUnits(of_any_kind=of_any_kind)
    for title in map(normalised, titles):
        title = _KEY_OF_UNIT.sub(_as_declaration, title)
        if column := _ECSV_COLUMN.search(title):
            if unit := parse_unit(column["unit"].strip("'\" ")):
                stated.by_column[split_heading(column["name"].strip("'\" ")).name] = unit
            continue
        declarations = list(filter(_is_about_values, _DECLARATION.finditer(title)))
        for declaration in declarations:
            _read_declaration(_declared_text(declaration), stated)
        if not declarations:
            _read_free_text(title, stated)
    return stated


def _declared_text(declaration: re.Match[str]) -> str:
    """Less a full stop, and the bracket that closes `Drift (unit: pm)`."""
    text = declaration["text"].strip(" .,;\"'")
    if text.count(")") + text.count("]") > text.count("(") + text.count("["):
        return text.rstrip(")]") if text.count("(") == 0 else text[:-1]
    return text
