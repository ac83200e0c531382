"""Numbers and their units, as people type them."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal

from budget.errors import BudgetError
from budget.model.metrics import CONTRAST
from budget.model.motion import DRIFTS, IN_WORDS, PER_TIME, RAMP, SPECTRUM, WALK

_LENGTH_EXPONENTS = {"fm": -15, "pm": -12, "angstrom": -10, "nm": -9, "um": -6, "mm": -3, "cm": -2, "m": 0}
_PHASE_WAVES = {"waves": 1.0, "rad": 1 / (2 * math.pi), "mrad": 1e-3 / (2 * math.pi)}
_ARCSECOND = math.pi / 648_000
_RADIANS = {
    "prad": 1e-12, "nrad": 1e-9, "urad": 1e-6, "mrad": 1e-3, "rad": 1.0,
    "uas": _ARCSECOND / 1e6, "mas": _ARCSECOND / 1e3, "arcsec": _ARCSECOND, "deg": math.pi / 180,
}  # fmt: skip
_PREFIXES = {"femto": "f", "pico": "p", "nano": "n", "micro": "u", "milli": "m", "centi": "c", "": ""}
_SPELLINGS = {
    **{f"{word}{stem}": f"{letter}m" for word, letter in _PREFIXES.items() for stem in ("metre", "meter")},
    **{f"{word}radian": f"{letter}rad" for word, letter in _PREFIXES.items()},
    "micron": "um", "å": "angstrom", "angstrom": "angstrom", "wave": "waves", "lambda": "waves", "λ": "waves",
    "degree": "deg", "°": "deg",
}  # fmt: skip
NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,4})?"
_DASHES = str.maketrans({"−": "-", "–": "-", "‐": "-", "‑": "-", "－": "-", "\u00a0": " ", "\u202f": " "})
HERTZ = "Hz"
_SECONDS = {"us": 1e-6, "ms": 1e-3, "s": 1.0, "min": 60.0, "h": 3600.0, "day": 86400.0, "week": 604800.0}
_OTHER_SPELLINGS = {
    "us": "µs μs usec microsecond microseconds",
    "ms": "msec millisecond milliseconds",
    "s": "sec secs second seconds",
    "min": "mins minute minutes",
    "h": "hr hrs hour hours",
    "day": "d days",
    "week": "weeks",
    "yr": "year years",
    HERTZ: "hertz",
}
_NAMES = {word: name for name, others in _OTHER_SPELLINGS.items() for word in (name.lower(), *others.split())}
_HERTZ = {"uhz": 1e-6, "µhz": 1e-6, "μhz": 1e-6, "mhz": 1e-3, "hz": 1.0, "hertz": 1.0, "khz": 1e3}
_BASE = "(?:" + "|".join(sorted(_NAMES, key=len, reverse=True)) + r")(?![^\W\d_²¹½])"
_RAISED = r"(?:\^|\*\*)?"
_SIZE = r"(?:0?\.5|1[/⁄]2|½|[12¹²])(?!\.?\d)"
_SQUARE = rf"{_RAISED}[2²](?!\d)"
_ROOT = r"(?:√|sqrt|square[ _]root(?: of)?|root|rt)[ _-]*"
_OVER = r"(?: */ *|[ _]per[ _-])"
PER_TIME_PATTERN = (
    rf"(?:{_OVER}(?P<root>{_ROOT})(?:\( *{_BASE} *\)|{_BASE})"
    rf"|{_OVER}{_BASE}(?:{_RAISED}(?:\({_SIZE}\)|{_SIZE}))?"
    rf"|[ _.·*]+{_BASE}{_RAISED}(?:\([-−⁻]{_SIZE}\)|[-−⁻]{_SIZE}))"
)
_WHOLE = re.compile(rf"(?P<amplitude>.*?)(?P<square>{_SQUARE})?(?:[ _]rms)?(?P<per>{PER_TIME_PATTERN})", re.IGNORECASE)
_SQUARED = re.compile(rf"[(\[](?P<unit>.+)[)\]]{_SQUARE}")
_IN_TEXT = re.compile(
    rf"(?<![^\W\d_])(?P<word>[^\W\d_²]+)(?:{_SQUARE})?(?:[ _]rms)?{PER_TIME_PATTERN}(?![\d^*])", re.IGNORECASE
)
_SQUARED_IN_TEXT = re.compile(rf"[(\[](?P<word>[^\W\d_]+)/√?\w+[)\]]{_SQUARE}")
_CONTRAST_EXPONENTS = {CONTRAST: 0, "ppm": -6, "ppb": -9, "ppt": -12}
_WITH_UNIT = re.compile(rf"([+\-−–]?{NUMBER})\s*([^\d\s.,].*)", re.IGNORECASE)


def plain_digits(text: str) -> str:
    """Text with a Unicode minus and Fortran's D exponent rewritten for `float`."""
    return re.sub(r"(?<=[\d.])d(?=[+-]?\d)", "e", text.translate(_DASHES).strip().lower())


def number(value: object, what: str = "number") -> float:
    """A finite number from a number, or from text such as `1E-10` or `10%`."""
    if isinstance(value, str):
        found = re.fullmatch(rf"({NUMBER}) *(%?)", plain_digits(value))
        result = float(Decimal(found[1]).scaleb(-2 if found[2] else 0)) if found else math.nan
    elif isinstance(value, int | float) and not isinstance(value, bool):
        result = float(Decimal(value))
    else:
        result = math.nan
    if not math.isfinite(result):
        raise BudgetError(f"The {what} {value!r} is not a finite number.", "Write it like 0.25, 1e-10 or 10%.")
    return result


def contrast(value: float | str, what: str) -> float:
    result = number(value, what)
    if not 0 <= result <= 1:
        raise BudgetError(f"The {what} {result:g} is not a contrast.", "Give a number from 0 to 1, such as 1e-10.")
    return result


def probability(value: float | str, what: str) -> float:
    result = number(value, what)
    if not 1e-9 <= result <= 1 - 1e-9:
        raise BudgetError(f"The {what} {result:g} is not between 0 and 1.", "Write it like 0.99 or 99%.")
    return result


def unit_name(text: str) -> str | None:
    """The standard spelling of a length, phase or angle unit; None for anything else."""
    name = text.strip().casefold().replace("μ", "u")
    name = _SPELLINGS.get(name) or _SPELLINGS.get(name.removesuffix("s"), name)
    return name if name in _LENGTH_EXPONENTS or name in _PHASE_WAVES or name in _RADIANS else None


def split_scale(unit: str) -> tuple[Decimal, str]:
    """The factor and the unit of `1e-11 m`; any other unit has a factor of 1."""
    scaled = re.fullmatch(rf"({NUMBER}) (m|rad)", unit)
    return (Decimal(scaled[1]), scaled[2]) if scaled else (Decimal(1), unit)


def scaled_name(factor: float, base: str) -> str:
    """The one spelling of a multiple of `m` or `rad`, which is its name where it has one."""
    named = {name: 10.0**power for name, power in _LENGTH_EXPONENTS.items()} if base == "m" else _RADIANS
    matching = (name for name, size in named.items() if math.isclose(size, factor, rel_tol=1e-12))
    return next(matching, f"{factor:.12g} {base}")


def _convert(amount: Decimal, unit: str, exponent: int, wavelength: float | None) -> float:
    """`amount` of `unit`, in units of 10**exponent metres. Decimal keeps `0.5 um` equal to `500 nm`."""
    factor, base = split_scale(unit)
    amount *= factor
    name = unit_name(base)
    if name in _LENGTH_EXPONENTS:
        return float(amount.scaleb(_LENGTH_EXPONENTS[name] - exponent))
    if name not in _PHASE_WAVES:
        raise BudgetError(
            f"'{unit}' is not a length unit.", "Use pm, nm, um, mm or m; for wavefront also waves or rad."
        )
    if wavelength is None:
        raise BudgetError(
            f"'{unit}' needs a wavelength, and none is known here.",
            "Use a length unit, or give --wavelength or --design.",
        )
    return float(amount) * _PHASE_WAVES[name] * float(Decimal(repr(wavelength)).scaleb(-exponent))


def split_quantity(text: object, what: str) -> tuple[Decimal, str]:
    """The number and the unit, as typed, of `12 pm`."""
    found = re.fullmatch(rf"({NUMBER}) *([^\d.,%]*)", plain_digits(str(text)))
    if not found or not abs(float(found[1])) < 1e100:
        raise BudgetError(f"The {what} {text!r} is not a number with a unit.", "Write it like 12pm or 0.5 nm.")
    if not found[2]:
        raise BudgetError(
            f"The {what} {text!r} has no unit, and a unit is never guessed.", "Write it like 12pm or 15 m."
        )
    return Decimal(found[1]), str(text).strip()[-len(found[2]) :]


def metres(text: object, what: str = "length") -> float:
    return _convert(*split_quantity(text, what), 0, None)


def picometres(text: object, what: str, wavelength: float | None = None) -> float:
    return _convert(*split_quantity(text, what), -12, wavelength)


def positive(value: float, what: str) -> float:
    if not value > 0:
        raise BudgetError(f"The {what} is {value:g}.", "Give a value above zero.")
    return value


def poke_pm(amplitude: str, wavelength: float | None, surface: bool = False) -> float:
    """A poke's RMS wavefront."""
    return positive(picometres(amplitude, "amplitude", wavelength), "amplitude") * (2 if surface else 1)


def picometres_per(unit: str, wavelength: float | None = None) -> float:
    return _convert(Decimal(1), unit, -12, wavelength)


def is_degrees(text: str) -> bool:
    return bool(re.fullmatch(rf"{NUMBER} *(?:deg|°)?", plain_digits(text)))


def degrees(text: str) -> float:
    return number(re.sub(r" *(?:deg|°)$", "", text.strip(), flags=re.IGNORECASE), "angle")


def is_wavefront(unit: str) -> bool:
    return unit_name(unit) in (*_LENGTH_EXPONENTS, *_PHASE_WAVES)


def is_angle(unit: str) -> bool:
    return unit_name(split_scale(unit)[1]) in _RADIANS


def is_only_angle(unit: str) -> bool:
    """Unlike rad and mrad, which can also be a wavefront's phase."""
    return is_angle(unit) and not is_wavefront(split_scale(unit)[1])


def is_angle_of_pointing(unit: str) -> bool:
    """Whether an amount of global tip or tilt is an angle on the sky, and not RMS wavefront."""
    if is_angle(unit) and not is_only_angle(unit):
        raise BudgetError(
            f"For global tip and tilt, '{unit}' could be an angle on the sky or a wavefront's phase.",
            "Use mas, nrad or another angle for the one, and pm or waves for the other.",
        )
    return is_angle(unit)


def mas_per(unit: str) -> float:
    return radians_per(unit) / _RADIANS["mas"]


def radians_per(unit: str) -> float:
    factor, base = split_scale(unit)
    name = unit_name(base)
    if name not in _RADIANS:
        raise BudgetError(f"'{unit}' is not an angle unit.", f"Use one of {', '.join(_RADIANS)}.")
    return float(factor) * _RADIANS[name]


_SECONDS["yr"] = 365.25 * _SECONDS["day"]


def seconds_per(unit: str) -> float | None:
    return _SECONDS.get(_NAMES.get(unit.strip().lower(), ""))


def hertz_per(unit: str) -> float | None:
    """Megahertz is not taken for millihertz."""
    return None if unit.strip().startswith("M") else _HERTZ.get(unit.strip().lower())


@dataclass(frozen=True)
class PerTime:
    """What follows the unit of amplitude."""

    kind: str  # a walk, a ramp or a spectrum
    base: str  # such as s, h or Hz

    @property
    def factor(self) -> float:
        """From an amplitude per this to one per second, per √s or per √Hz."""
        return 1.0 if self.kind == SPECTRUM else float(_SECONDS[self.base] ** (-0.5 if self.kind == WALK else -1))

    @property
    def in_words(self) -> str:
        return IN_WORDS[self.kind] if self.kind == SPECTRUM else f"the rate of {IN_WORDS[self.kind]}"

    def __str__(self) -> str:
        return f"/{self.base}" if self.kind == RAMP else f"/√{self.base}"


@dataclass(frozen=True)
class TimedUnit:
    """(amplitude per time) to the `power`, so that pm²/s is pm/√s with a power of 2."""

    amplitude: str
    per: PerTime
    power: int = 1

    def __str__(self) -> str:
        if self.power == 1:
            return f"{self.amplitude}{self.per}"
        return f"{self.amplitude}²/{self.per.base}{'²' if self.per.kind == RAMP else ''}"


def _exponent(found: re.Match[str]) -> float:
    if found["root"] or re.search(r"\.5|1[/⁄]2|½", found["per"]):
        return 0.5
    return 2 if re.search("[2²]", found["per"]) else 1


def timed_unit(text: str) -> TimedUnit | None:
    """None for any unit that is neither a rate of drift nor a spectral density."""
    if squared := _SQUARED.fullmatch(text.strip()):
        inner = timed_unit(squared["unit"])
        return TimedUnit(inner.amplitude, inner.per, 2) if inner and inner.power == 1 else None
    found = _WHOLE.fullmatch(text.strip())
    if found is None:
        return None
    amplitude = found["amplitude"].strip()
    spelling = re.findall(_BASE, re.sub(_ROOT, " ", found["per"], flags=re.IGNORECASE), re.IGNORECASE)[-1]
    if spelling == "D" or (spelling == "d" and unit_name(amplitude) == "waves"):  # λ/D
        return None
    base = _NAMES[spelling.lower()]
    power = 2 if found["square"] else 1
    kinds = {0.5: SPECTRUM} if base == HERTZ else {0.5: WALK, 1.0: RAMP}
    kind = kinds.get(_exponent(found) / power)
    return TimedUnit(amplitude, PerTime(kind, base), power) if kind else None


def with_plain_rates(text: str) -> str:
    """Free text in which each such unit is one word without brackets: `rate_pm_per_sqrt(s)` as `rate_pm/√s`."""

    def respelled(found: re.Match[str]) -> str:
        unit = timed_unit(found[0])
        may_be_own_unit = "/" in found[0] and len(found["word"]) <= 2  # such as mK
        is_unit = unit and (unit_name(unit.amplitude) or may_be_own_unit)
        return str(unit).replace("²", "2") if is_unit else found[0]

    return _SQUARED_IN_TEXT.sub(respelled, _IN_TEXT.sub(respelled, text))


def is_contrast(unit: str) -> bool:
    return unit.casefold() in _CONTRAST_EXPONENTS


def _without_rms(unit: str) -> str:
    return re.sub(r"\s+rms$", "", unit.strip(), flags=re.IGNORECASE)


def _size(unit: str) -> tuple[str, Decimal]:
    """What a unit measures, and how large it is. One that is not known measures only itself."""
    if is_contrast(unit):
        return CONTRAST, Decimal(1).scaleb(_CONTRAST_EXPONENTS[unit.casefold()])
    if is_angle(unit):
        return "an angle", Decimal(f"{radians_per(unit) / radians_per('mas'):.15g}")
    if is_wavefront(unit) and unit_name(unit) != "waves":
        return "a length", Decimal(repr(picometres_per(unit)))
    return unit_name(unit) or unit, Decimal(1)


def factor_between(unit: str, wanted: str) -> Decimal | None:
    """None where the two do not convert."""
    measure, size = _size(_without_rms(unit))
    wanted_measure, wanted_size = _size(_without_rms(wanted))
    return size / wanted_size if measure == wanted_measure else None


def converted(amount: float, unit: str, wanted: str) -> float:
    """Decimal keeps 0.081 um equal to 81 nm."""
    factor = factor_between(unit, wanted)
    if factor is None:
        raise BudgetError(
            f"'{unit}' does not convert to '{wanted}'.",
            f"Give it in {wanted}, or correct the budget's 'unit' or the term's 'per'.",
        )
    return float(Decimal(repr(amount)) * factor)


def _split(value: object) -> tuple[str, str] | None:
    if not isinstance(value, str) or re.fullmatch(NUMBER, plain_digits(value)):
        return None
    found = _WITH_UNIT.fullmatch(value.strip())
    return (found[1], found[2]) if found else None


def unit_in(value: object) -> str | None:
    """That of `81 nm`; None for a plain number, or for anything that is no amount."""
    parts = _split(value)
    return parts[1] if parts else None


def amount_in(value: object, unit: str) -> float:
    """A number, or a number with a unit, in `unit`."""
    parts = _split(value)
    if parts is None or (parts[1] == "%" and unit == CONTRAST):
        return number(value, "value")
    return converted(number(parts[0], "value"), parts[1], unit)


def per_other_unit(sensitivity: float, power: int, per: str, wanted: str) -> float:
    return float(Decimal(repr(sensitivity)) * Decimal(repr(converted(1.0, wanted, per))) ** power)


def seconds(text: object, what: str) -> float:
    amount, unit = split_quantity(text, what) if re.search(r"[^\W\de]", str(text)) else (None, "")
    size = seconds_per(unit)
    if amount is None or size is None:
        raise BudgetError(f"The {what} {text!r} is not a time with a unit.", "Write it like 10 s, 5 ms or 2 min.")
    return positive(float(amount) * size, what)


@dataclass(frozen=True)
class RateUnit:
    kind: str
    amplitude: str  # such as pm or mK
    factor: float  # to that amplitude per second, or per √s


def rate_unit(text: str) -> RateUnit | None:
    """None for a unit that has no time in it."""
    timed = timed_unit(text)
    if timed is None or timed.per.kind not in DRIFTS or not timed.amplitude:
        return None
    return RateUnit(timed.per.kind, timed.amplitude + ("²" if timed.power == 2 else ""), timed.per.factor)


def split_rate(text: str) -> tuple[str, str] | None:
    """The kind of a rate such as `6 nm/min`, and the amplitude that it has in one second. None for anything else."""
    found = re.fullmatch(rf"({NUMBER}) *(.+)", text.strip(), re.IGNORECASE)
    rate = rate_unit(found[2]) if found else None
    if found is None or rate is None:
        return None
    return rate.kind, f"{float(found[1]) * rate.factor!r} {rate.amplitude}"


def as_amplitude(text: str, kind: str) -> str:
    """A rate of this kind, such as `6 nm/min`, as the amplitude that it has in one second."""
    found_kind, amplitude = split_rate(str(text)) or (None, text)
    split_quantity(amplitude, "tolerance")
    if found_kind != kind:
        given = "an amplitude" if found_kind is None else f"the rate of {IN_WORDS[found_kind]}"
        raise BudgetError(
            f"'{text}' is {given}, but these tolerances are rates of {IN_WORDS[kind]}.",
            f"Give it in pm{PER_TIME[kind]}, or choose the other kind of drift.",
        )
    return amplitude
