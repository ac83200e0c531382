"""Units with time or frequency in them: pm/s, pm/√s, pm²/s, pm/√Hz and their other spellings."""

import re
from dataclasses import dataclass

from budget.model.motion import IN_WORDS, RAMP, SPECTRUM, WALK
from budget.specs.units import unit_name

HERTZ = "Hz"
_SECONDS = {"us": 1e-6, "ms": 1e-3, "s": 1.0, "min": 60.0, "h": 3600.0, "day": 86400.0, "week": 604800.0}
_SECONDS["yr"] = 365.25 * _SECONDS["day"]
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
