"""The dates and limits that `log`, `show` and `query` take."""

from datetime import UTC, date, datetime, timedelta

from budget.errors import BudgetError

_DATE_CHARACTERS = len("2030-01-31")


def moment(value: str | date | None, end_of_day: bool = False) -> datetime | None:
    """A date or a time as naive UTC. With `end_of_day`, the first moment after it."""
    if value is None:
        return None
    text = value if isinstance(value, str) else value.isoformat()
    try:
        time = datetime.fromisoformat(text.strip())
        if end_of_day:
            is_whole_day = len(text.strip()) <= _DATE_CHARACTERS
            time += timedelta(days=1) if is_whole_day else timedelta(seconds=1)
        return time.astimezone(UTC).replace(tzinfo=None) if time.tzinfo else time
    except (ValueError, OverflowError):
        raise BudgetError(f"'{text}' is not a date.", "Write it like 2030-01-31 or 2030-01-31T12:00, in UTC.") from None


def require_limit(limit: int) -> None:
    if not 0 <= limit < 2**31:
        raise BudgetError(f"The limit {limit} is out of range.", "Give a number of rows, or 0 for all.")


def rows_to_fetch(limit: int) -> int | None:
    """One beyond the limit, which tells whether it cut anything off. None, for a limit of 0, is all."""
    return limit + 1 if limit else None
