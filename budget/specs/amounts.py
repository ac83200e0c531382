"""Amounts in a budget's own unit, which may be any text."""

import re
from decimal import Decimal

from budget.errors import BudgetError
from budget.model.results import CONTRAST
from budget.specs import units

_CONTRAST_EXPONENTS = {CONTRAST: 0, "ppm": -6, "ppb": -9, "ppt": -12}
_WITH_UNIT = re.compile(rf"([+\-−–]?{units.NUMBER})\s*([^\d\s.,].*)", re.IGNORECASE)


def is_contrast(unit: str) -> bool:
    return unit.casefold() in _CONTRAST_EXPONENTS


def _without_rms(unit: str) -> str:
    return re.sub(r"\s+rms$", "", unit.strip(), flags=re.IGNORECASE)


def _size(unit: str) -> tuple[str, Decimal]:
    """What a unit measures, and how large it is. One that is not known measures only itself."""
    if is_contrast(unit):
        return CONTRAST, Decimal(1).scaleb(_CONTRAST_EXPONENTS[unit.casefold()])
    if units.is_angle(unit):
        return "an angle", Decimal(f"{units.radians_per(unit) / units.radians_per('mas'):.15g}")
    if units.is_wavefront(unit) and units.unit_name(unit) != "waves":
        return "a length", Decimal(repr(units.picometres_per(unit)))
    return units.unit_name(unit) or unit, Decimal(1)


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
    if not isinstance(value, str) or re.fullmatch(units.NUMBER, units.plain_digits(value)):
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
        return units.number(value, "value")
    return converted(units.number(parts[0], "value"), parts[1], unit)


def per_other_unit(sensitivity: float, power: int, per: str, wanted: str) -> float:
    return float(Decimal(repr(sensitivity)) * Decimal(repr(converted(1.0, wanted, per))) ** power)
