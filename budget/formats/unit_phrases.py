"""Units among other words, as in `pm rms at 500 nm`: what is the unit, and what is only a remark."""

import re
import unicodedata
from dataclasses import replace

from budget.formats.stated_units import StatedUnit, parse_unit, without_qualifiers
from budget.specs.time_units import timed_unit, with_plain_rates
from budget.specs.units import unit_name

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


def normalised(text: str) -> str:
    """With plain digits and brackets in place of raised and full-width ones, and each rate's unit as one word."""
    return with_plain_rates(unicodedata.normalize("NFKC", re.sub("10([⁻⁺]?[⁰¹²³⁴-⁹]+)", r"10^\1", text)))


def clauses_of(text: str) -> list[str]:
    return [clause.strip() for clause in re.split(r";|(?<!\d),|,(?!\d)| and ", text) if clause.strip()]


def mentions_a_unit(text: str) -> bool:
    return any(unit_name(word) for word in re.findall(r"[^\W\d_²³]+", text))


def has_factor(text: str) -> bool:
    """Such as `x 1000`, which leaves open whether the values were multiplied or are to be."""
    return _FACTOR.search(text) is not None


def is_factor(clause: str) -> bool:
    return re.fullmatch(rf"(?:{_EXPONENT_NOTATION})|(?:[x×*/]|times) *\d[\d.eE^*()+−-]*", clause) is not None


def warnings_unless_rms(text: str) -> list[str]:
    return [f"The file says '{measure}', but its values were not divided." for measure in _NOT_RMS.findall(text)]


def _without_quantities(text: str) -> str:
    return _QUANTITY.sub(lambda quantity: " " if unit_name(quantity["word"]) else quantity[0], text)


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
    if "units of" in clause.casefold() or (timed_unit(words) and re.match(r"[^\W\d]+[²2]?/", words)):
        return declared_unit(clause)
    if _is_remark(words):
        return None
    quantity = _QUANTITY.match(words)
    is_plain_quantity = quantity and unit_name(quantity["word"]) and not re.match(rf"{SCALE} *[^\W\d_]", words)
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
