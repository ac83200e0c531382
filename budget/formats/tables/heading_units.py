"""Units in a column's heading, told apart from the words around them, as in `pm rms at 500 nm`."""

import re
import unicodedata
from dataclasses import dataclass, replace

from budget.formats.tables.stated_units import StatedUnit, parse_unit, without_qualifiers
from budget.specs.units import PER_TIME_PATTERN, SQUARE_PATTERN, Unit

_EXPONENT_NOTATION = r"[\d.]+[eE][-+−]?\d+|10 *(?:\^|\*\*) *\(?[-+−]?\d+\)?"
SCALE = rf"[x×*]? *(?:{_EXPONENT_NOTATION}|10[-+−]\d+|0\.0*1)"
BRACKET = re.compile(r"(?<![*^])[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")
_FACTOR = re.compile(
    rf"(?:[×*]|(?<!\d)/|(?<=[\s)\]_])x|\btimes) *(?:{_EXPONENT_NOTATION}|10+\b|0\.0*1\b)"  # sigma x 1000
    r"|[)\]] *[x×*/] *[\d.]+",  # (nm) x 2
    re.IGNORECASE,
)
_CONDITION = re.compile(
    r"(?:@|\b(?:λ|lambda|wavelength) *=|\bper (?:segment|mirror|mode|row)\b|(?<!\S)(?:at|over|for|as|after|before"
    r"|during|from|with|on|each|every|relative|measured|throughout|unless)(?!\S)).*",
    re.IGNORECASE,
)
# What may follow a unit without changing it: a word for the values, or the next `key: value`.
_DESCRIPTION = re.compile(
    r"(?: +(?:errors?|amplitudes?|drifts?|sigmas?|std|piston|tip|tilt))+$| +\w+ *[:=].*", re.IGNORECASE
)
_QUANTITY = re.compile(r"(?<![\w.])(?P<number>[\d.]+(?:[eE][-+−]?\d+)?)(?:[-–][\d.]+)? *(?P<word>[^\W\d_]+)")
_NOT_RMS = re.compile(r"(?<![\w.])(?:[2-9][ -]?(?:sigma|σ)|p[-t]?v\b|peak.to.\w+)", re.IGNORECASE)
_SCALED_SUFFIX = re.compile(rf"(?P<name>.*?)(?:[ /,:]+| in )(?P<unit>{SCALE} *[^\W\d_]\S*)")
_PLAIN_SUFFIX = re.compile(r"(?:(?P<name>.*?)(?:[ _/,]+| in ))?(?P<unit>[^ _/,]+(?:[ _]rms)?)", re.IGNORECASE)
_TIMED_SUFFIX = re.compile(r"(?:(?P<name>.*?)(?:[ _/,]+| in ))?(?P<unit>[^\W\d_]+2?/√?[^\W_]+(?:[ _](?i:rms))?)")
_AXIS = re.compile(r"(?i)t|(?:elapsed|time|frame|sample|step).*|(?P<frequency>f|ν|nu|freq.*)")
_CLOSING_TIME = re.compile(rf"(?P<name>.*?)(?P<time>{PER_TIME_PATTERN})", re.IGNORECASE)
_JOINED_TIME = re.compile(r".*[ _](?P<unit>[pnuμ]m_(?:s|sec|hr|(?:sqrt|rt)_?(?:s|hz)))", re.IGNORECASE)
_RATE_IN_TEXT = re.compile(
    rf"(?<![^\W\d_])(?P<word>[^\W\d_²]+)(?:{SQUARE_PATTERN})?(?:[ _]rms)?{PER_TIME_PATTERN}(?![\d^*])", re.IGNORECASE
)
_SQUARED_RATE_IN_TEXT = re.compile(rf"[(\[](?P<word>[^\W\d_]+)/√?\w+[)\]]{SQUARE_PATTERN}")


def _is_unit(word: str) -> bool:
    """In free text only lengths, phases and angles count, since K, N or s is as often something else."""
    return Unit.parse(word).is_optical


def with_plain_rates(text: str) -> str:
    """Free text in which each rate's unit is one word without brackets: `rate_pm_per_sqrt(s)` as `rate_pm/√s`."""

    def respelled(found: re.Match[str]) -> str:
        unit = Unit.parse(found[0])
        may_be_own_unit = "/" in found[0] and len(found["word"]) <= 2  # such as mK
        is_unit = unit.motion and (unit.amplitude.is_optical or may_be_own_unit)
        return unit.name.replace("²", "2") if is_unit else found[0]

    return _SQUARED_RATE_IN_TEXT.sub(respelled, _RATE_IN_TEXT.sub(respelled, text))


def normalised(text: str) -> str:
    """With plain digits and brackets in place of raised and full-width ones, and each rate's unit as one word."""
    return with_plain_rates(unicodedata.normalize("NFKC", re.sub("10([⁻⁺]?[⁰¹²³⁴-⁹]+)", r"10^\1", text)))


def clauses_of(text: str) -> list[str]:
    return [clause.strip() for clause in re.split(r";|(?<!\d),|,(?!\d)| and ", text) if clause.strip()]


def mentions_a_unit(text: str) -> bool:
    return any(_is_unit(word) for word in re.findall(r"[^\W\d_²³]+", text))


def has_factor(text: str) -> bool:
    """Such as `x 1000`, which leaves open whether the values were multiplied or are to be."""
    return _FACTOR.search(text) is not None


def is_factor(clause: str) -> bool:
    return re.fullmatch(rf"(?:{_EXPONENT_NOTATION})|(?:[x×*/]|times) *\d[\d.eE^*()+−-]*", clause) is not None


def warnings_unless_rms(text: str) -> list[str]:
    return [f"The file says '{measure}', but its values were not divided." for measure in _NOT_RMS.findall(text)]


def _without_quantities(text: str) -> str:
    return _QUANTITY.sub(lambda quantity: " " if _is_unit(quantity["word"]) else quantity[0], text)


def without_conditions(text: str) -> str:
    """Less an ending such as `at 500 nm` or `per segment`, unless a unit or a factor stands in that."""
    condition = _CONDITION.search(text)
    if condition is None or has_factor(condition[0]):
        return text
    after_first_word = re.sub(r"^\w+", "", condition[0])  # which may be λ
    if mentions_a_unit(_without_quantities(after_first_word)):
        return text
    return text[: condition.start()].strip()


def declared_unit(clause: str) -> StatedUnit | None:
    """The unit where one surely stands, as after `unit:`."""
    text = without_conditions(clause)
    description = _DESCRIPTION.search(text)
    if description and mentions_a_unit(text[: description.start()]) and not re.search("scale|factor", text):
        text = text[: description.start()]
    unit = parse_unit(text)
    return unit and replace(unit, surface="surface" in clause.casefold())


def _is_remark(words: str) -> bool:
    """Such as `run 12`, `10 min`, `M1` or `10 nm poke`. Without digits, any word could be a mode's own unit."""
    if not re.search(r"\d", words) or re.fullmatch(r"(?:1 */)?\D+2\)?|1 */\D+", words):
        return False
    if is_factor(words) or re.match(rf"[x×*]? *(?:{_EXPONENT_NOTATION})", words):
        return False
    if not mentions_a_unit(words) or re.fullmatch(r"M\d", words):
        return True
    other_words = _without_quantities(words)
    has_operator = re.search(r"[/*^×]|\b(?:per|x|units?|steps?)\b", other_words)
    return bool(re.search(r"[^\W\d]{2}", other_words)) and not has_operator and not mentions_a_unit(other_words)


def possible_unit(clause: str) -> StatedUnit | None:
    """The unit where a remark may stand instead, as in a heading's brackets. `10 pm` could be either."""
    words = without_qualifiers(without_conditions(clause))
    if "units of" in clause.casefold() or (Unit.parse(words).motion and re.match(r"[^\W\d]+[²2]?/", words)):
        return declared_unit(clause)
    if _is_remark(words):
        return None
    quantity = _QUANTITY.match(words)
    is_plain_quantity = quantity and _is_unit(quantity["word"]) and not re.match(rf"{SCALE} *[^\W\d_]", words)
    if is_plain_quantity or re.fullmatch(r"10[-–]\d+ +\w+", words):
        return StatedUnit(words, ambiguous=True)
    return declared_unit(clause)


def unit_in_brackets(text: str) -> StatedUnit | None:
    """The one unit in `pm, 10 min`. Several make one that cannot be read."""
    units = [unit for unit in map(possible_unit, clauses_of(text)) if unit]
    clear_units = [unit for unit in units if not unit.ambiguous] or units
    if not clear_units:
        return None
    if len(set(clear_units)) > 1:
        return parse_unit(text)
    return replace(clear_units[0], surface="surface" in text.casefold())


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
    if plain and plain["name"] and re.fullmatch("Ms|M(?i:hz)", plain["unit"]):  # in a lower-case name it would be milli
        return SplitHeading(plain["name"], StatedUnit(plain["unit"]))
    if plain is None or not mentions_a_unit(plain["unit"]) or not re.fullmatch(r"(?:1/)?\D+2?", plain["unit"]):
        return SplitHeading(text)
    unit = parse_unit(plain["unit"].replace("_", " "))
    if unit and unit.known and (plain["name"] or unit.name != "m"):
        return SplitHeading(plain["name"] or "", unit)
    return SplitHeading(text)


@dataclass(frozen=True)
class UnitInName:
    """`estimate_mm_s` has lost its operator, so it has two `readings`: mm/s, and then mm s."""

    name: str
    readings: tuple[Unit, ...]


def unit_in_name(text: str) -> UnitInName | None:
    """A known unit of any kind that ends a name, as in `mass_kg`, `estimate in mK` or `flux_W_per_m2`."""
    for joint in re.finditer(r"(?<=[^\s_,/])(?: in |[ _,/]+)", text):
        ending = re.sub(r"(?i)[ _]rms$", "", text[joint.end() :].strip())
        first, *others = re.split("[ _]+", re.sub("[ _]per[ _]", "/", ending))
        readings = dict.fromkeys(Unit.parse(operator.join([first, *others])) for operator in "/ ")
        words = re.split("[ _/]+", ending)
        if all(word == "per" or (word[:1].isalpha() and Unit.parse(word).is_known) for word in words):
            return UnitInName(text[: joint.start()], tuple(readings))
    return None


def _with_own_unit_in_name(heading: SplitHeading) -> SplitHeading:
    """Such as `soak_mK`. A single letter is as often a segment's name, and a time is that of a clock."""
    found = None if heading.unit else unit_in_name(heading.name)
    if found is None or len(found.readings) > 1:
        return heading
    (unit,) = found.readings
    is_letter = len(unit.text) == 1 and not heading.name.endswith("_K")
    if is_letter or unit.is_time or unit.is_frequency or unit.is_contrast or unit.is_optical or unit.motion:
        return heading
    return replace(heading, name=found.name, unit=parse_unit(unit.text))


def is_step_of_axis(text: str) -> bool:
    """Whether it is a multiple of a time or a frequency, such as `10 ms`."""
    multiple = re.fullmatch(r"[\d.]+(?:e[-+]?\d+)? *([^\W\d]+)", text.strip())
    return multiple is not None and (Unit.parse(multiple[1]).is_time or Unit.parse(multiple[1]).is_frequency)


def _step_of_axis(name: str, brackets: list[_Bracket]) -> StatedUnit | None:
    """After `time`, `(10 ms)` is the unit, where after any other name it is a remark."""
    steps = [Unit.parse(bracket.text[1:-1]) for bracket in brackets if is_step_of_axis(bracket.text[1:-1])]
    axis = _AXIS.fullmatch(name.strip())
    fitting = (step for step in steps if axis and step.is_time != bool(axis["frequency"]))
    return next((StatedUnit(step.text) for step in fitting), None)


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
    per = Unit.parse(f"x{'2' if unit.power == 2 else ''}{closing['time']}").per_time
    return replace(heading, name=closing["name"], unit=unit.with_time(per)) if per else heading


def split_heading(text: str) -> SplitHeading:
    """A column's name, in lower case, and the unit in `sigma (pm)`, `S1 (RMS) [µm]`, `sigma_pm` or `sigma / pm`."""
    text = normalised(text)
    brackets = [_Bracket(match[0], unit_in_brackets(match[1])) for match in BRACKET.finditer(text)]
    heading = _split_brackets(text, brackets) if brackets else _split_suffix(text)
    heading = _with_own_unit_in_name(_with_closing_time(heading))
    bracketed = " ".join(bracket.text for bracket in brackets)
    unit = heading.unit or _step_of_axis(heading.name, brackets)
    if unit and "surface" in bracketed.casefold():
        unit = replace(unit, surface=True)
    if has_factor(BRACKET.sub("()", text) if brackets else heading.name):
        unit = StatedUnit(text.strip())
    warnings = (*heading.warnings, *warnings_unless_rms(bracketed))
    return SplitHeading(" ".join(heading.name.casefold().split()), unit, warnings)
