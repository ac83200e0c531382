"""Back from what a spreadsheet made of typed text (a number, a date, a truth value) to text."""

import re
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal


@dataclass(frozen=True)
class TypedText:
    """`turned_into` says what the spreadsheet made of it, where the typing may have been quite different."""

    text: str
    turned_into: str | None = None


def _clock(seconds: int) -> str:
    minutes, second = divmod(seconds, 60)
    hour, minute = divmod(minutes, 60)
    return f"{hour}:{minute:02}:{second:02}".removesuffix(":00")


def _number(value: float, number_format: str) -> TypedText:
    """With the zeros that a plain format adds, and never with fewer digits than the number has."""
    digits = Decimal(f"{value:.15g}")  # all that spreadsheets keep
    plain = re.fullmatch(r"(0+)(?:\.(0+))?(%?)", number_format)
    if plain is None:
        is_as_shown = number_format.casefold() in ("general", "@") and abs(value) < 1e15
        return TypedText(f"{value:.15g}", None if is_as_shown else "a formatted number")
    leading_zeros, decimals, percent = plain.groups("")
    whole, _, fraction = f"{abs(digits.scaleb(2) if percent else digits).normalize():f}".partition(".")
    if not percent:  # typing 12.5% is enough to get the format 0.00%
        fraction = fraction.ljust(len(decimals), "0")
    sign = "-" if value < 0 else ""
    return TypedText(f"{sign}{whole.zfill(len(leading_zeros))}.{fraction}".removesuffix(".") + percent)


def typed_text(value: object, number_format: str) -> TypedText:
    if isinstance(value, bool):
        return TypedText(str(value).upper())
    if isinstance(value, int | float):
        return _number(value, number_format)
    if isinstance(value, datetime):
        return TypedText(value.isoformat(" ", "seconds").removesuffix(" 00:00:00"), "a date")
    if isinstance(value, date):
        return TypedText(value.isoformat(), "a date")
    if isinstance(value, time):
        return TypedText(_clock(3600 * value.hour + 60 * value.minute + value.second), "a time")
    if isinstance(value, timedelta):
        return TypedText(_clock(round(value.total_seconds())), "a time")
    return TypedText(str(value))
