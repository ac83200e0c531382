"""A column's heading, taken apart into its name and its unit."""

import re
from dataclasses import dataclass, replace

from budget.formats.stated_units import StatedUnit, parse_unit, without_qualifiers
from budget.formats.unit_phrases import (
    BRACKET,
    SCALE,
    has_factor,
    mentions_a_unit,
    normalised,
    unit_in_brackets,
    warnings_unless_rms,
    without_conditions,
)
from budget.specs.time_units import PER_TIME_PATTERN, timed_unit

_SCALED_SUFFIX = re.compile(rf"(?P<name>.*?)(?:[ /,:]+| in )(?P<unit>{SCALE} *[^\W\d_]\S*)")
_PLAIN_SUFFIX = re.compile(r"(?:(?P<name>.*?)(?:[ _/,]+| in ))?(?P<unit>[^ _/,]+(?:[ _]rms)?)", re.IGNORECASE)
_TIMED_SUFFIX = re.compile(r"(?:(?P<name>.*?)(?:[ _/,]+| in ))?(?P<unit>[^\W\d_]+2?/√?[^\W_]+(?:[ _](?i:rms))?)")
_CLOSING_TIME = re.compile(rf"(?P<name>.*?)(?P<time>{PER_TIME_PATTERN})", re.IGNORECASE)
_JOINED_TIME = re.compile(r".*[ _](?P<unit>[pnuμ]m_(?:s|sec|hr|(?:sqrt|rt)_?(?:s|hz)))", re.IGNORECASE)


@dataclass(frozen=True)
class SplitHeading:
    name: str
    unit: StatedUnit | None = None
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Bracket:
    text: str  # with the brackets themselves
    unit: StatedUnit | None

    @property
    def is_clear(self) -> bool:
        return self.unit is not None and not self.unit.ambiguous

    @property
    def is_unknown_word(self) -> bool:
        """Such as `(hot)` or `(mK)`, which is the unit only for want of a better one."""
        unit = self.unit
        return unit is not None and not unit.known and unit.power == 1 and unit.name.replace(" ", "").isalpha()


def _split_suffix(text: str) -> SplitHeading:
    """`sigma_pm`, `sigma / pm` or `sigma in 1e-11 m`, but not `sigma at 500 nm`."""
    subject = without_conditions(text)
    if subject != text and mentions_a_unit(text.strip().removeprefix(subject)):
        return SplitHeading(text, _split_suffix(subject).unit)
    scaled = _SCALED_SUFFIX.fullmatch(text.strip())
    if scaled and mentions_a_unit(scaled["unit"]):
        return SplitHeading(scaled["name"], parse_unit(scaled["unit"]))
    timed = _TIMED_SUFFIX.fullmatch(text.strip())
    if timed and (rate := parse_unit(timed["unit"].replace("_", " "))) and rate.per and rate.known:
        return SplitHeading(timed["name"] or "", rate)
    if joined := _JOINED_TIME.fullmatch(text.strip()):  # `rate_pm_s` is no amplitude, but has lost its operator
        return SplitHeading(text, StatedUnit(joined["unit"]))
    plain = _PLAIN_SUFFIX.fullmatch(text.strip())
    if plain is None or not mentions_a_unit(plain["unit"]) or not re.fullmatch(r"(?:1/)?\D+2?", plain["unit"]):
        return SplitHeading(text)
    unit = parse_unit(plain["unit"].replace("_", " "))
    if unit and unit.known and (plain["name"] or unit.name != "m"):
        return SplitHeading(plain["name"] or "", unit)
    return SplitHeading(text)


def _name_outside(text: str, brackets: list[_Bracket], unit_brackets: list[_Bracket]) -> str:
    """Further remarks stay in the name, since they may be all that tells two columns apart."""
    for place, bracket in enumerate(brackets):
        is_first_remark = place == 0 and not bracket.is_clear
        if is_first_remark or bracket in unit_brackets or not without_qualifiers(bracket.text):
            text = text.replace(bracket.text, " ")
    return text


def taken_as_remark(quantity: StatedUnit) -> str:
    return f"'{quantity.name}' in a heading was taken as a remark. If it is the unit, write it like 1e-11 m."


def _without_clear_unit(name: str, brackets: list[_Bracket]) -> SplitHeading:
    """`(10 pm)` is likely enough to be a scale that it is refused; `(633 nm)` only gives a warning."""
    heading = _split_suffix(name)
    quantities = [bracket.unit for bracket in brackets if bracket.unit]
    if heading.unit or not quantities:
        return heading
    for quantity in quantities:
        if re.match(r"10+(?!\d)", quantity.name):
            return SplitHeading(name, quantity)
    return SplitHeading(name, warnings=(taken_as_remark(quantities[0]),))


def _split_brackets(text: str, brackets: list[_Bracket]) -> SplitHeading:
    clear = [bracket for bracket in brackets if bracket.is_clear]
    unit_brackets = [bracket for bracket in clear if not bracket.is_unknown_word] or clear[:1]
    name = _name_outside(text, brackets, unit_brackets)
    units = [bracket.unit for bracket in unit_brackets if bracket.unit]
    if not units:
        return _without_clear_unit(name, brackets)
    if len({unit.name for unit in units}) > 1:
        return SplitHeading(name, StatedUnit(" ".join(bracket.text for bracket in unit_brackets)))
    warnings = tuple(
        f"{bracket.text} in a heading was taken as a remark, and {units[-1]} as the unit."
        for bracket in clear
        if bracket not in unit_brackets
    )
    return SplitHeading(name, units[-1], warnings)


def _with_closing_time(heading: SplitHeading) -> SplitHeading:
    """`drift per hour (pm)` is in pm/h, and `drift per hour` is a rate in whatever unit."""
    closing = _CLOSING_TIME.fullmatch(" ".join(heading.name.split()))
    unit = heading.unit or StatedUnit("")
    if closing is None or unit.per or closing["time"].strip("/ ").casefold() == "d":
        return heading
    if re.fullmatch(r"(?i)t|(?:elapsed|time|date|f$|freq).*", closing["name"]):  # `time / s` is in seconds
        return heading
    timed = timed_unit(f"x{'2' if unit.power == 2 else ''}{closing['time']}")
    return replace(heading, name=closing["name"], unit=unit.with_time(timed.per)) if timed else heading


def split_heading(text: str) -> SplitHeading:
    """A column's name, in lower case, and the unit in `sigma (pm)`, `S1 (RMS) [µm]`, `sigma_pm` or `sigma / pm`."""
    text = normalised(text)
    brackets = [_Bracket(match[0], unit_in_brackets(match[1])) for match in BRACKET.finditer(text)]
    heading = _split_brackets(text, brackets) if brackets else _split_suffix(text)
    heading = _with_closing_time(heading)
    bracketed = " ".join(bracket.text for bracket in brackets)
    unit = heading.unit
    if unit and "surface" in bracketed.casefold():
        unit = replace(unit, surface=True)
    if has_factor(BRACKET.sub("()", text) if brackets else heading.name):
        unit = StatedUnit(text.strip())
    warnings = (*heading.warnings, *warnings_unless_rms(bracketed))
    return SplitHeading(" ".join(heading.name.casefold().split()), unit, warnings)
