"""Times, and units of drift such as pm/√s and nm/h."""

import re
from dataclasses import dataclass

from budget.errors import BudgetError
from budget.model.motion import DRIFTS, IN_WORDS, PER_TIME
from budget.specs import units
from budget.specs.time_units import seconds_per, timed_unit

__all__ = ["RateUnit", "as_amplitude", "rate_unit", "seconds", "seconds_per", "split_rate"]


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
    timed = timed_unit(text)
    if timed is None or timed.per.kind not in DRIFTS or not timed.amplitude:
        return None
    return RateUnit(timed.per.kind, timed.amplitude + ("²" if timed.power == 2 else ""), timed.per.factor)


def split_rate(text: str) -> tuple[str, str] | None:
    """The kind of a rate such as `6 nm/min`, and the amplitude that it has in one second. None for anything else."""
    found = re.fullmatch(rf"({units.NUMBER}) *(.+)", text.strip(), re.IGNORECASE)
    rate = rate_unit(found[2]) if found else None
    if found is None or rate is None:
        return None
    return rate.kind, f"{float(found[1]) * rate.factor!r} {rate.amplitude}"


def as_amplitude(text: str, kind: str) -> str:
    """A rate of this kind, such as `6 nm/min`, as the amplitude that it has in one second."""
    found_kind, amplitude = split_rate(str(text)) or (None, text)
    units.split_quantity(amplitude, "tolerance")
    if found_kind != kind:
        given = "an amplitude" if found_kind is None else f"the rate of {IN_WORDS[found_kind]}"
        raise BudgetError(
            f"'{text}' is {given}, but these tolerances are rates of {IN_WORDS[kind]}.",
            f"Give it in pm{PER_TIME[kind]}, or choose the other kind of drift.",
        )
    return amplitude
