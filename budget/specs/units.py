"""Numbers and their units, as people type them."""

import math
import re
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import lru_cache

from budget.errors import BudgetError
from budget.model.metrics import CONTRAST
from budget.model.motion import DRIFTS, IN_WORDS, PER_TIME, RAMP, SPECTRUM, WALK
from budget.specs.unit_symbols import (
    CONTRASTS,
    DOUBTFUL,
    RADIANS,
    ROOT,
    SPELLINGS,
    SYMBOLS,
    Magnitude,
    magnitude_of,
    symbol_of,
)

NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,4})?"
_DASHES = str.maketrans({"−": "-", "–": "-", "‐": "-", "‑": "-", "－": "-", "\u00a0": " ", "\u202f": " "})
_WITH_UNIT = re.compile(rf"([+\-−–]?{NUMBER})\s*([^\d\s.,].*)", re.IGNORECASE)

# How a rate or a spectral density ends: `/h`, ` per root second`, ` Hz^-0.5`.
_TIMES = ("us", "ms", "s", "min", "h", "day", "week", "yr", "Hz")
_TIME_WORDS = ["µs", *(word for word, symbol in SPELLINGS.items() if symbol in _TIMES)]
_TIME = "(?:" + "|".join(sorted(_TIME_WORDS, key=len, reverse=True)) + r")(?![^\W\d_²¹½])"
_RAISED = r"(?:\^|\*\*)?"
_EXPONENT = r"(?:0?\.5|1[/⁄]2|½|[12¹²])(?!\.?\d)"
SQUARE_PATTERN = rf"{_RAISED}[2²](?!\d)"
_OVER = r"(?: */ *|[ _]per[ _-])"
PER_TIME_PATTERN = (
    rf"(?:{_OVER}(?P<root>{ROOT})(?:\( *{_TIME} *\)|{_TIME})"
    rf"|{_OVER}{_TIME}(?:{_RAISED}(?:\({_EXPONENT}\)|{_EXPONENT}))?"
    rf"|[ _.·*]+{_TIME}{_RAISED}(?:\([-−⁻]{_EXPONENT}\)|[-−⁻]{_EXPONENT}))"
)
_TIMED = rf"(?i)(?P<amplitude>.*?)(?P<square>{SQUARE_PATTERN})?(?:[ _]rms)?(?P<per>{PER_TIME_PATTERN})"
_SQUARED = rf"[(\[](?P<unit>.+)[)\]]{SQUARE_PATTERN}"


@dataclass(frozen=True)
class Unit:
    """A unit of measure, such as nm, mK, W/m², pm/√s or 1e-11 m. One that is not known converts only to itself.

    Make one with `Unit.parse`. Two are equal if they have the same `name`; `factor_to` compares their sizes.
    """

    name: str  # the standard spelling where there is one: um for Microns, pm/√s for pm/sqrt(s)
    text: str = field(compare=False)  # as it was typed
    _magnitude: Magnitude | None = field(compare=False, repr=False)  # None if it is not known
    motion: str | None = field(default=None, compare=False)  # a walk for pm/√s, a ramp for nm/h, a spectrum for pm²/Hz
    power: int = field(default=1, compare=False)  # 2 for the square of a rate or a density: pm²/s is (pm/√s)²
    _amplitude: str = field(default="", compare=False, repr=False)
    _time: str = field(default="", compare=False, repr=False)

    @staticmethod
    @lru_cache(maxsize=4096)
    def parse(text: str) -> "Unit":
        """Any text is a unit. A closing `rms` changes nothing."""
        text = text.strip()
        bare = re.sub(r"(?i)(?:\s+rms|_rms|\s*\(rms\))+$", "", text)
        if symbol := symbol_of(bare):
            return Unit(symbol, text, SYMBOLS[symbol])
        magnitude = magnitude_of(bare)
        if magnitude and not 1e-100 < magnitude.size < 1e100:
            magnitude = None
        unit = Unit((magnitude and _scaled_name(magnitude, bare)) or bare, text, magnitude)
        return _with_motion(unit, bare) or unit

    def __str__(self) -> str:
        return self.name

    def _measures(self, symbol: str) -> bool:
        return self._magnitude is not None and self._magnitude.dimension == SYMBOLS[symbol].dimension

    @property
    def is_known(self) -> bool:
        return self._magnitude is not None

    @property
    def is_contrast(self) -> bool:
        """Whether it is `contrast`, ppm, ppb or ppt, and so an intensity rather than an amplitude."""
        return self.text.casefold() in CONTRASTS

    @property
    def is_length(self) -> bool:
        return self._measures("m")

    @property
    def is_angle(self) -> bool:
        return self._measures("rad")

    @property
    def is_time(self) -> bool:
        return self._measures("s")

    @property
    def is_frequency(self) -> bool:
        """Whether it is hertz, with any prefix."""
        return self.name in SYMBOLS and self._measures("Hz")

    @property
    def is_wavefront(self) -> bool:
        """Whether it is a length, or a phase in waves, rad or mrad."""
        in_radians = self.name in ("rad", "mrad") or self.name.endswith(" rad") or self.text.endswith(" rad")
        return self.is_length or (self.is_angle and in_radians) or self.name == "waves"

    @property
    def is_only_angle(self) -> bool:
        """Unlike rad and mrad, which can also be a wavefront's phase."""
        return self.is_angle and not self.is_wavefront

    @property
    def is_optical(self) -> bool:
        """Whether it is a length, a phase or an angle, which have a size without a matrix to give them one."""
        return self.is_wavefront or self.is_angle

    @property
    def is_rate(self) -> bool:
        """Whether it is that of a random walk or of a steady ramp."""
        return self.motion in DRIFTS

    @property
    def amplitude(self) -> "Unit":
        """The pm of pm/√s or of pm²/Hz. A unit without a `motion` is its own amplitude."""
        return Unit.parse(self._amplitude) if self.motion else self

    @property
    def per_time(self) -> "Unit | None":
        """What follows the amplitude: /√s for pm/√s or pm²/s, /h for nm/h, /√Hz for pm²/Hz."""
        return Unit.parse(f"/{'' if self.motion == RAMP else '√'}{self._time}") if self.motion else None

    @property
    def per_second(self) -> float:
        """The factor from an amplitude per this unit's time to one per second, or per √s."""
        if not self.is_rate:
            return 1.0
        seconds = Unit.parse(self._time).convert(1.0, SECOND)
        return float(seconds ** (-0.5 if self.motion == WALK else -1))

    @property
    def in_words(self) -> str:
        """What an amount in this unit is, such as `the rate of a random walk`."""
        if self.motion is None:
            return "an amplitude"
        return f"the rate of {IN_WORDS[self.motion]}" if self.is_rate else IN_WORDS[self.motion]

    def spelled_for(self, amplitude: str, power: int = 1) -> str:
        """Another amplitude per this unit's time: nm/√s, or with a `power` of 2, nm²/s."""
        if power == 2:
            return f"{amplitude}²/{self._time}{'²' if self.motion == RAMP else ''}"
        return f"{amplitude}/{'' if self.motion == RAMP else '√'}{self._time}"

    def factor_to(self, other: "Unit") -> Decimal | None:
        """How many of `other` make one of this unit; None where the two do not convert."""
        if self == other:
            return Decimal(1)
        own = self._magnitude
        wanted = other._magnitude
        if own is None or wanted is None or own.doubtful or wanted.doubtful or own.dimension != wanted.dimension:
            return None
        return own.size / wanted.size

    def factor_to_own_unit(self, own: str) -> Decimal | None:
        """To a mode's own unit, such as mK. A length means wavefront, unless it is spelled just like `own`."""
        if self.text == own:
            return Decimal(1)
        return None if self.is_wavefront else self.factor_to(Unit.parse(own))

    def convert(self, amount: float, to: "Unit") -> float:
        """An amount of this unit, in the unit `to`. It is worked out in decimals, so that 0.081 um is 81 nm."""
        factor = self.factor_to(to)
        if factor is None:
            self._require_clear_prefix()
            to._require_clear_prefix()
            raise BudgetError(
                f"'{self.text}' does not convert to '{to.text}'.",
                f"Give it in {to.text}, or correct the budget's 'unit' or the term's 'per'.",
            )
        return float(Decimal(repr(float(amount))) * factor)

    def _require_clear_prefix(self) -> None:
        if symbol := self._magnitude and self._magnitude.doubtful:
            milli = DOUBTFUL[symbol]
            raise BudgetError(
                f"The M of '{symbol}' could mean milli or mega.", f"Write {milli} for the one, or 1e6 {milli[1:]}."
            )

    def as_length(self, amount: Decimal, to: "Unit", wavelength: float | None = None) -> float:
        """An amount of this unit as a length in `to`. A phase needs the wavelength, in metres."""
        self._require_clear_prefix()
        if factor := self.factor_to(to):
            return float(amount * factor)
        if not self.is_wavefront:
            raise BudgetError(
                f"'{self.text}' is not a length unit.", "Use pm, nm, um, mm or m; for wavefront also waves or rad."
            )
        if wavelength is None:
            raise BudgetError(
                f"'{self.text}' needs a wavelength, and none is known here.",
                "Use a length unit, or give --wavelength or --design.",
            )
        waves = self.radians() / (2 * math.pi) if self.is_angle else 1.0
        return float(amount) * waves * METRE.convert(wavelength, to)

    def picometres(self, wavelength: float | None = None) -> float:
        """The size of this unit of length or of phase, in pm. A phase needs the wavelength, in metres."""
        return self.as_length(Decimal(1), PICOMETRE, wavelength)

    def radians(self) -> float:
        """The size of this unit of angle."""
        if not self.is_angle:
            raise BudgetError(f"'{self.text}' is not an angle unit.", f"Use one of {', '.join(RADIANS)}.")
        return RADIANS.get(self.name) or self.convert(1.0, Unit.parse("rad"))

    def milliarcseconds(self) -> float:
        """The size of this unit of angle."""
        return self.radians() / RADIANS["mas"]

    def is_angle_of_pointing(self) -> bool:
        """Whether an amount of global tip or tilt is an angle on the sky, and not RMS wavefront."""
        if self.is_angle and self.is_wavefront:
            raise BudgetError(
                f"For global tip and tilt, '{self.text}' could be an angle on the sky or a wavefront's phase.",
                "Use mas, nrad or another angle for the one, and pm or waves for the other.",
            )
        return self.is_angle


def _scaled_name(magnitude: Magnitude, text: str) -> str | None:
    """The one spelling of a multiple of a length or an angle, which is its symbol where it has one."""
    base = "rad" if "rad" in text.casefold() else "mas"  # only radians can be a phase
    if magnitude.dimension != SYMBOLS[base].dimension:
        base = "m"
    if magnitude.doubtful or magnitude.dimension != SYMBOLS[base].dimension:
        return None
    alike = {name: each for name, each in SYMBOLS.items() if each.dimension == magnitude.dimension}
    matching = (name for name, each in alike.items() if math.isclose(each.size, magnitude.size, rel_tol=1e-12))
    return next(matching, f"{float(magnitude.size / SYMBOLS[base].size):.12g} {base}")


def _exponent_of_time(found: re.Match[str]) -> float:
    if found["root"] or re.search(r"\.5|1[/⁄]2|½", found["per"]):
        return 0.5
    return 2 if re.search("[2²]", found["per"]) else 1


def _with_motion(unit: Unit, text: str) -> Unit | None:
    """None for any unit that is neither a rate of drift nor a spectral density."""
    squared = re.fullmatch(_SQUARED, text)
    found = re.fullmatch(_TIMED, squared["unit"].strip() if squared else text)
    if found is None or (squared and found["square"]):
        return None
    amplitude = found["amplitude"].strip()
    after_root = found.string[found.end("root") :] if found["root"] else found["per"]
    spelling = re.findall(_TIME, after_root, re.IGNORECASE)[-1]
    time = symbol_of(spelling)
    if time is None or (spelling == "d" and symbol_of(amplitude) == "waves"):  # λ/D
        return None
    kinds = {0.5: SPECTRUM} if time == "Hz" else {0.5: WALK, 1.0: RAMP}
    motion = kinds.get(_exponent_of_time(found) / (2 if found["square"] else 1))
    if motion is None:
        return None
    power = 2 if squared or found["square"] else 1
    timed = replace(unit, motion=motion, power=power, _amplitude=amplitude, _time=time)
    is_compound_square = squared and not amplitude.isalpha()  # (N m/s)² is not N m²/s²
    return replace(timed, name=text if is_compound_square else timed.spelled_for(amplitude, power))


METRE = Unit.parse("m")
PICOMETRE = Unit.parse("pm")
SECOND = Unit.parse("s")
HERTZ = Unit.parse("Hz")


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
    return not_vanishing(result, what)


def not_vanishing(amount: float, what: str) -> float:
    """Zero, or an amount whose square and whose inverse a computer can hold."""
    if 0 < abs(amount) < 1e-100:
        raise BudgetError(f"The {what} {amount:g} is too small to compute with.", "Give 0, or at least 1e-100.")
    return amount


def probability(value: float | str, what: str) -> float:
    result = number(value, what)
    if not 1e-9 <= result <= 1 - 1e-9:
        raise BudgetError(f"The {what} {result:g} is not between 0 and 1.", "Write it like 0.99 or 99%.")
    return result


def positive(value: float, what: str) -> float:
    if not value > 0:
        raise BudgetError(f"The {what} is {value:g}.", "Give a value above zero.")
    return value


def is_degrees(text: str) -> bool:
    return bool(re.fullmatch(rf"{NUMBER} *(?:deg|°)?", plain_digits(text)))


def degrees(text: str) -> float:
    return number(re.sub(r" *(?:deg|°)$", "", text.strip(), flags=re.IGNORECASE), "angle")


def split_quantity(text: object, what: str) -> tuple[Decimal, Unit]:
    """The number and the unit of `12 pm`."""
    found = re.fullmatch(rf"({NUMBER}) *([^\d.,%]*)", plain_digits(str(text)))
    if not found or not abs(float(found[1])) < 1e100:
        raise BudgetError(f"The {what} {text!r} is not a number with a unit.", "Write it like 12pm or 0.5 nm.")
    if not found[2]:
        raise BudgetError(
            f"The {what} {text!r} has no unit, and a unit is never guessed.", "Write it like 12pm or 15 m."
        )
    return Decimal(found[1]), Unit.parse(str(text).strip()[-len(found[2]) :])


def metres(text: object, what: str = "length") -> float:
    amount, unit = split_quantity(text, what)
    return unit.as_length(amount, METRE)


def picometres(text: object, what: str, wavelength: float | None = None) -> float:
    amount, unit = split_quantity(text, what)
    return unit.as_length(amount, PICOMETRE, wavelength)


def poke_pm(amplitude: str, wavelength: float | None, surface: bool = False) -> float:
    """A poke's RMS wavefront."""
    return positive(picometres(amplitude, "amplitude", wavelength), "amplitude") * (2 if surface else 1)


def seconds(text: object, what: str, may_be_zero: bool = False) -> float:
    amount, unit = split_quantity(text, what) if re.search(r"[^\W\de]", str(text)) else (None, None)
    if amount is None or unit is None or not unit.is_time:
        raise BudgetError(f"The {what} {text!r} is not a time with a unit.", "Write it like 10 s, 5 ms or 2 min.")
    return 0.0 if may_be_zero and not amount else positive(float(amount) * unit.convert(1.0, SECOND), what)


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
    return Unit.parse(parts[1]).convert(number(parts[0], "value"), Unit.parse(unit))


def per_other_unit(sensitivity: float, power: int, per: str, wanted: str) -> float:
    """A sensitivity to an amount in `per`, raised to `power`, as one to the same amount in `wanted`."""
    size = Unit.parse(wanted).convert(1.0, Unit.parse(per))
    return float(Decimal(repr(sensitivity)) * Decimal(repr(size)) ** power)


def split_rate(text: str) -> tuple[Unit, str] | None:
    """The unit of a rate such as `6 nm/min`, and the amplitude that it has in one second. None for anything else."""
    found = re.fullmatch(rf"({NUMBER}) *(.+)", text.strip(), re.IGNORECASE)
    rate = rate_unit(found[2]) if found else None
    if found is None or rate is None:
        return None
    return rate, f"{float(found[1]) * rate.per_second!r} {rate.amplitude.text}{'²' if rate.power == 2 else ''}"


def as_amplitude(text: str, kind: str) -> str:
    """A rate of this kind, such as `6 nm/min`, as the amplitude that it has in one second."""
    rate, amplitude = split_rate(str(text)) or (None, text)
    split_quantity(amplitude, "tolerance")
    if rate is None or rate.motion != kind:
        given = rate.in_words if rate else "an amplitude"
        raise BudgetError(
            f"'{text}' is {given}, but these tolerances are rates of {IN_WORDS[kind]}.",
            f"Give it in pm{PER_TIME[kind]}, or choose the other kind of drift.",
        )
    return amplitude


def rate_unit(text: str) -> Unit | None:
    """None for any unit but an amplitude per time or per root of time."""
    unit = Unit.parse(text)
    return unit if unit.is_rate and unit.amplitude.text else None


def converted(amount: float, unit: str, wanted: str) -> float:
    return Unit.parse(unit).convert(amount, Unit.parse(wanted))
