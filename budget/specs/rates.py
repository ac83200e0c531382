"""Times, and units of drift such as pm/√s and nm/h."""

import re
from dataclasses import dataclass

from budget.errors import BudgetError
from budget.model.motion import IN_WORDS, PER_TIME, RAMP, WALK
from budget.specs import units

_SECONDS = {
    "us": 1e-6,
    "µs": 1e-6,
    "μs": 1e-6,
    "ms": 1e-3,
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), 1.0),
    **dict.fromkeys(("min", "mins", "minute", "minutes"), 60.0),
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours"), 3600.0),
    **dict.fromkeys(("d", "day", "days"), 86400.0),
}
_TIME = "(?P<time>" + "|".join(sorted(_SECONDS, key=len, reverse=True)) + ")"
_PER = r"(?P<amplitude>.+?)(?: */ *| per )"
_FORMS = (
    (WALK, re.compile(rf"{_PER}(?:√|sqrt|root|rt) *\(? *{_TIME} *\)?", re.IGNORECASE)),
    (WALK, re.compile(rf"{_PER}{_TIME}(?:(?:\^|\*\*)\(?(?:0?\.5|1/2)\)?|½)", re.IGNORECASE)),
    (RAMP, re.compile(rf"{_PER}{_TIME}", re.IGNORECASE)),
)


def seconds_per(unit: str) -> float | None:
    return _SECONDS.get(unit.strip().lower())


def seconds(text: object, what: str) -> float:
    amount, unit = units.split_quantity(text, what) if re.search(r"[^\W\de]", str(text)) else (None, "")
    size = seconds_per(unit)
    if amount is None or size is None:
        raise BudgetError(f"The {what} {text!r} is not a time with a unit.", "Write it like 10 s, 5 ms or 2 min.")
    return units.positive(float(amount) * size, what)


@dataclass(frozen=True)
class RateUnit:
    kind: str
    amplitude: str  # such as pm or mK
    factor: float  # to that amplitude per second, or per √s


def rate_unit(text: str) -> RateUnit | None:
    """None for a unit that has no time in it."""
    for kind, form in _FORMS:
        if found := form.fullmatch(text.strip()):
            per = _SECONDS[found["time"].lower()]
            return RateUnit(kind, found["amplitude"].strip(), per ** (-0.5 if kind == WALK else -1))
    return None


def as_amplitude(text: str, kind: str) -> str:
    """A rate of this kind, such as `6 nm/min`, as the amplitude that it has in one second."""
    amount, unit = units.split_quantity(text, "tolerance")
    rate = rate_unit(unit)
    if rate is None or rate.kind != kind:
        given = "an amplitude" if rate is None else f"the rate of {IN_WORDS[rate.kind]}"
        raise BudgetError(
            f"'{text}' is {given}, but these tolerances are rates of {IN_WORDS[kind]}.",
            f"Give it in pm{PER_TIME[kind]}, or choose the other kind of drift.",
        )
    return f"{float(amount) * rate.factor!r} {rate.amplitude}"
