"""Numbers, lengths and angles as people type them."""

import math
import re
from decimal import Decimal

from budget.errors import BudgetError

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
