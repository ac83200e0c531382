"""A series' times: refused where they go backwards or are a fill value, and made even where they are only rounded."""

import re

import numpy as np

from budget.errors import BudgetError
from budget.formats.tables.table import Table
from budget.model.types import Array

_FILL_VALUE = re.compile(r"-?9{3,}(?:\.9+)?|-32768|32767|65535|-?1e\+\d\d|-?9\.9+\d*e\+\d\d")
_FAR_STEPS = 20  # from its neighbour, for a first or last time that looks like a fill value
_FILLS_AMONG_VALUES = (999, 9999, 99999, 999999, 32768)
_MOST_SUSPECTS = 20
_MOST_DECIMALS = 9
_ROUND_OFF = 1e-3  # of the last digit


def _row_out_of_order(times: Array) -> int | None:
    steps = np.diff(times)
    for row in (0, -1):
        if _FILL_VALUE.fullmatch(f"{times[row]:.9g}") and abs(steps[row]) > _FAR_STEPS * np.median(np.abs(steps)):
            return row % len(times)
    if steps.min() >= 0:
        return None
    before = int((steps < 0).argmax())
    is_spike = before > 0 and times[before - 1] <= times[before + 1]
    return before if is_spike else before + 1


def _last_digit(times: Array) -> float | None:
    """The power of ten that all are multiples of."""
    for digit in 10.0 ** -np.arange(_MOST_DECIMALS + 1):
        if np.abs(times / digit - np.rint(times / digit)).max() < _ROUND_OFF:
            return float(digit)
    return None


def _step_before_rounding(times: Array) -> float | None:
    """None unless rounding alone makes the steps differ. Steps of 1 and 2 digits could as well be a missing sample."""
    digit = _last_digit(times)
    if digit is None:
        return None
    steps = np.rint(np.diff(times) / digit)
    if np.ptp(steps) != 1 or steps.min() == 1:
        return None
    counts = np.arange(len(times))
    elapsed = times - times[0]
    fitted = float(np.polyfit(counts, elapsed, 1)[0])
    at_whole_rate = 1 / max(round(1 / fitted), 1)
    for step, most_digits in ((at_whole_rate, 1.0), (fitted, 1.25)):
        if np.ptp(elapsed - step * counts) <= (most_digits + _ROUND_OFF) * digit:
            return step
    return None


def orderly_times(table: Table, times: Array, column: int) -> Array:
    """`times` are those of the table's `column`, in any unit."""
    if len(times) < 3:
        return times
    if (row := _row_out_of_order(times)) is not None:
        raise BudgetError(
            f"{table.place(row, column)} holds the time {table.text(row, column)}, "
            "which is out of order or a fill value.",
            "Remove that row, or sort the rows by rising time.",
        )
    step = _step_before_rounding(times)
    if step is None:
        return times
    note = f"The times are rounded, and were taken as even steps of {step:.6g}."
    if note not in table.notes:
        table.notes.append(note)
    return np.asarray(times[0] + step * np.arange(len(times)))


def require_no_fill_values(table: Table, columns: list[int], values: Array) -> None:
    """`values` are those of the table's `columns`. A number such as -9999 is one if it dwarfs its column's others."""
    for row, place in np.argwhere(np.isin(np.abs(values), _FILLS_AMONG_VALUES))[:_MOST_SUSPECTS]:
        others = np.abs(values[values[:, place] != values[row, place], place])
        if others.size and abs(values[row, place]) > _FAR_STEPS * np.median(others):
            raise BudgetError(
                f"{table.place(row, columns[place])} holds {values[row, place]:g}, which looks like a fill value.",
                "Remove that row, or put the true value there.",
            )
