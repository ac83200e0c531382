"""Every known unit with its spellings, and the size of a product or quotient of them. Callers use `units.Unit`."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass, replace
from decimal import Decimal

from budget.model.metrics import CONTRAST


@dataclass(frozen=True)
class Magnitude:
    """How large a unit is, in base units: kg, m, s, K, A, mas, waves, contrast, and any name that is not known."""

    size: Decimal = Decimal(1)
    powers: tuple[tuple[str, Decimal], ...] = ()  # of the base units, as they were multiplied
    doubtful: str | None = None  # a symbol in it that could mean milli or mega

    @classmethod
    def of(cls, size: str = "1", **powers: int) -> "Magnitude":
        return cls(Decimal(size), tuple((base, Decimal(power)) for base, power in powers.items()))

    @classmethod
    def of_name(cls, name: str) -> "Magnitude":
        """The quotes keep a user's `A` apart from the base unit."""
        return cls(powers=((f"'{name}'", Decimal(1)),))

    @property
    def dimension(self) -> frozenset[tuple[str, Decimal]]:
        """What it measures. A ratio keeps its two sides, so that µm/m does not convert to mK/K."""
        totals: dict[str, Decimal] = defaultdict(Decimal)
        for base, power in self.powers:
            totals[base] += power
        return frozenset((base, power) for base, power in totals.items() if power) or frozenset(self.powers)

    def __mul__(self, other: "Magnitude") -> "Magnitude":
        return Magnitude(self.size * other.size, self.powers + other.powers, self.doubtful or other.doubtful)

    def __pow__(self, exponent: Decimal | int) -> "Magnitude":
        powers = tuple((base, power * exponent) for base, power in self.powers)
        return Magnitude(self.size**exponent, powers, self.doubtful)


_ARCSECOND = math.pi / 648_000
RADIANS = {
    "prad": 1e-12, "nrad": 1e-9, "urad": 1e-6, "mrad": 1e-3, "rad": 1.0,
    "uas": _ARCSECOND / 1e6, "mas": _ARCSECOND / 1e3, "arcsec": _ARCSECOND, "arcmin": math.pi / 10_800,
    "deg": math.pi / 180,
}  # fmt: skip
CONTRASTS = {CONTRAST: "1", "ppm": "1e-6", "ppb": "1e-9", "ppt": "1e-12"}
_SECONDS = {"min": "60", "h": "3600", "day": "86400", "week": "604800", "yr": "31557600"}  # a year of 365.25 days
_ANGLES = {name: Magnitude.of(f"{size / RADIANS['mas']:.15g}", mas=1) for name, size in RADIANS.items()}
_PREFIXES = {
    "": ("", 0), "f": ("femto", -15), "p": ("pico", -12), "n": ("nano", -9), "u": ("micro", -6), "m": ("milli", -3),
    "c": ("centi", -2), "k": ("kilo", 3), "M": ("mega", 6), "G": ("giga", 9),
}  # fmt: skip
# Each takes only the prefixes that are in use with it, so that `ft`, `Gs` or `krad` stays a name.
_WITH_PREFIXES = (
    ("m", "fpnumck", "metre meter", Magnitude.of(m=1)),
    ("rad", "pnum", "radian", _ANGLES["rad"]),
    ("s", "pnumk", "second sec", Magnitude.of(s=1)),
    ("Hz", "numkMG", "hertz", Magnitude.of(s=-1)),
    ("g", "numk", "gram", Magnitude.of("1e-3", kg=1)),
    ("K", "pnumkM", "kelvin", Magnitude.of(K=1)),
    ("N", "pnumkM", "newton", Magnitude.of(kg=1, m=1, s=-2)),
    ("Pa", "pnumkMG", "pascal", Magnitude.of(kg=1, m=-1, s=-2)),
    ("J", "fpnumkMG", "joule", Magnitude.of(kg=1, m=2, s=-2)),
    ("W", "fpnumkMG", "watt", Magnitude.of(kg=1, m=2, s=-3)),
    ("V", "numkM", "volt", Magnitude.of(kg=1, m=2, s=-3, A=-1)),
)
_OTHER_WORDS = {
    "um": "micron", "angstrom": "angstrom å ångström", "waves": "wave lambda λ", "deg": "degree °",
    "arcmin": "arcminute", "arcsec": "arcsecond", "mas": "milliarcsecond", "uas": "microarcsecond",
    "us": "usec", "ms": "msec", "min": "min minute", "h": "hr hour", "day": "day", "week": "week", "yr": "year",
    "t": "tonne", "K": "°c °k ℃ celsius",  # amounts are differences, so a degree Celsius is a kelvin
}  # fmt: skip
# Headers are often in capitals, and these have no second reading. Any other symbol goes by its case.
_IN_ANY_CASE = (
    *("fm", "pm", "nm", "um", "mm", "cm", "m", "km", "waves", "kg"),
    *("us", "ms", "s", "h", "yr", "uHz", "mHz", "Hz", "kHz", *RADIANS, *CONTRASTS),
)
# Mega by SI, but as likely to be a capital letter on milli.
DOUBTFUL = {"Mm": "mm", "Mrad": "mrad", "Ms": "ms", "Mhz": "mHz", "MHZ": "mHz"}


def _symbols() -> dict[str, Magnitude]:
    symbols = {
        prefix + symbol: replace(magnitude, size=magnitude.size.scaleb(_PREFIXES[prefix][1]))
        for symbol, prefixes, _, magnitude in _WITH_PREFIXES
        for prefix in ("", *prefixes)
    }
    symbols |= _ANGLES
    symbols |= {name: Magnitude.of(size, s=1) for name, size in _SECONDS.items()}
    symbols |= {name: Magnitude.of(size, contrast=1) for name, size in CONTRASTS.items()}
    symbols["angstrom"] = Magnitude.of("1e-10", m=1)
    symbols["waves"] = Magnitude.of(waves=1)
    symbols["t"] = Magnitude.of("1e3", kg=1)
    return symbols | {symbol: replace(symbols[milli], doubtful=symbol) for symbol, milli in DOUBTFUL.items()}


def _spellings() -> dict[str, str]:
    """The symbol for each spelling in lower case. Words may be in the plural."""
    words = {word: symbol for symbol, others in _OTHER_WORDS.items() for word in others.split()}
    for symbol, prefixes, stems, _ in _WITH_PREFIXES:
        for prefix in ("", *prefixes):
            words |= {_PREFIXES[prefix][0] + stem: prefix + symbol for stem in stems.split()}
    plurals = {f"{word}s": symbol for word, symbol in words.items()}
    return words | plurals | {symbol.lower(): symbol for symbol in _IN_ANY_CASE} | {"d": "day"}


SYMBOLS = _symbols()
SPELLINGS = _spellings()
ROOT = r"(?:√|sqrt|square[ _]root(?: of)?|root|rt)[ _-]*"
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−⁄[]⋅×", "0123456789-+-/()·*")
_FACTOR = re.compile(
    r"[x*]? *(?:(?:(?P<mantissa>\d+\.?\d*) *[x*] *)?10(?: *\^ *|(?=[-+(]))\(?(?P<exponent>[-+]?\d{1,3})\)?"
    r"|(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?))(?![\d.])[ *·]*"
)
_BRACKETED = r"\((?P<inner>(?:[^()]|\([^()]*\))*)\)"
_RAISED_UNIT = re.compile(
    rf"(?P<root>(?i:{ROOT}))?(?:{_BRACKETED}|(?P<word>°?[^\W\d_]+|[°℃]))"
    r"(?:(?P<sign> *\^ *)?(?P<bracket>\()?(?P<exponent>[-+]?(?:\d?\.\d+|\d))(?(bracket)\)))?(?:[ ·*._]+|$)"
)
_LONGEST_UNIT = 200  # characters


def symbol_of(word: str) -> str | None:
    """The standard symbol of one known unit: `um` for `Microns`, and None for any other text."""
    word = re.sub("[µμ]", "u", word)
    if word in SYMBOLS:
        return word
    return None if word == "D" else SPELLINGS.get(word.casefold().replace("μ", "u"))  # D is a diameter


def _plain(text: str) -> str:
    """With one way to write each of powers, quotients and temperatures."""
    text = re.sub(r"(?:\^|\*\*)?([-−⁻⁺]?[⁰¹²³⁴-⁹½]+)", r"^\1", text).translate(_PLAIN).replace("**", "^")
    text = re.sub(r"½|(?<=[-^(\w])1/2(?!\d)", "0.5", text)
    text = re.sub(r"(?i)(?:^|[ _])per[ _-]", "/", text)
    text = re.sub(r"(?i)[ _]rms(?= */)", "", text)
    return re.sub(r"(?i:\bdeg(?:rees?)?|°)[ _]?([CK]|(?i:celsius|kelvin))\b", "K", text)


def _raised(found: re.Match[str]) -> Magnitude | None:
    """One unit or one bracket, with its root or its power."""
    word = found["word"]
    exponent = Decimal(found["exponent"] or 1)
    is_bare_digit = found["exponent"] and found["exponent"].isdigit() and not found["sign"]
    if not exponent or (is_bare_digit and word and (exponent == 1 or re.fullmatch("[A-Z]", word))):
        return None  # M1, M2 and V3 are names
    magnitude = SYMBOLS.get(symbol_of(word) or "") if word else _quotient(found["inner"])
    return magnitude and magnitude ** (exponent / 2 if found["root"] else exponent)


def _product(text: str) -> list[Magnitude] | None:
    """The factor of `1e-3 N m`, and then each unit. None if any is not known, as in `square m`."""
    factor = _FACTOR.match(text)
    size = Decimal(factor["number"] or f"{factor['mantissa'] or 1}e{factor['exponent']}") if factor else Decimal(1)
    parts = [Magnitude(size)]
    position = factor.end() if factor else 0
    while position < len(text):
        found = _RAISED_UNIT.match(text, position)
        part = found and _raised(found)
        if found is None or part is None:
            return None
        parts.append(part)
        position = found.end()
    return parts if size else None


def _sides(text: str) -> list[str]:
    """What stands between the slashes that are outside all brackets."""
    sides = [""]
    for character in text:
        if character == "/" and sides[-1].count("(") == sides[-1].count(")"):
            sides.append("")
        else:
            sides[-1] += character
    return [side.strip() for side in sides]


def _quotient(text: str) -> Magnitude | None:
    """A name may stand below the line, as in mK/frame. Above it, one could be a logarithm, as in dB/Hz."""
    numerator, *denominators = _sides(text)
    above = _product(numerator)
    if above is None:
        return None
    magnitude = math.prod(above, start=Magnitude())
    for denominator in denominators:
        below = _product(denominator) or []
        if len(below) > 2:  # `W/m K` does not say on which side the K is
            return None
        is_diameter = denominator == "d" and symbol_of(numerator) == "waves"
        is_name = len(below) < 2 or is_diameter
        magnitude *= (Magnitude.of_name(denominator) if is_name else below[0] * below[1]) ** -1
    return magnitude


def magnitude_of(text: str) -> Magnitude | None:
    """None for a unit that is not known, and for a number alone."""
    if len(text) > _LONGEST_UNIT:
        return None
    try:
        magnitude = _quotient(_plain(text))
    except ArithmeticError:  # powers of powers, beyond any decimal
        return None
    return magnitude if magnitude and magnitude.powers and 1e-200 < float(magnitude.size) < 1e200 else None
