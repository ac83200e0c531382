"""Time series: which column is the clock, and which are the telescope's rows."""

import re
from collections.abc import Sequence

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing
from budget.formats.column_choice import pick_columns
from budget.formats.index_columns import column_index, value_columns
from budget.formats.readers import Labelled, read_rows
from budget.formats.sources import Source
from budget.formats.table import Table
from budget.model.labels import parse_label
from budget.model.types import Array

_TIME = re.compile(r"t|s|secs?|seconds|hours|days|mjd|jd|utc|epoch|step|sample|frame|(elapsed|date|time).*|t[ _/].*")


def _time_columns(table: Table, first_is_time: bool | None) -> list[int]:
    if first_is_time is not None:
        return [0] if first_is_time else []
    named = [
        c for c, name in enumerate(table.header or []) if _TIME.fullmatch(name) or (c == 0 and name in ("", "index"))
    ]
    if named or table.width < 2 or len(table.values) < 3:
        return named
    if table.header and parse_label(table.header[0]):
        return []
    if all((row, 0) in table.texts for row in range(len(table.values))):
        return [0]
    steps = np.diff(table.values[:, :2], axis=0)
    rising = steps.min(axis=0) > 0
    even = np.ptp(steps, axis=0) <= 1e-2 * np.abs(steps).max(axis=0)
    if rising[0] and ((even[0] and not even[1]) or (len(steps) >= 12 and not (rising[1] or (steps[:, 1] < 0).all()))):
        return [0]
    return []


def _times(table: Table, clocks: list[int]) -> Array:
    if (0, clocks[-1]) not in table.texts:
        return table.numbers(clocks[-1:])[:, 0]
    from budget.formats.dates import seconds_of  # pandas is slow to import

    # The date and the time of day may have a column each.
    worded = [column for column in clocks if (0, column) in table.texts]
    hours = [column for column in worded if re.match(r"\d{1,2}:\d\d", table.text(0, column))]
    dates = [column for column in worded if column not in hours]
    parts = [table.words(column) for column in (*dates[-1:], *hours[-1:])]
    if len(parts) == 2:
        parts[0] = [day.removesuffix(" 00:00:00") for day in parts[0]]  # as a spreadsheet's dates come
    stamps = [" ".join(words) for words in zip(*parts, strict=True)]
    return seconds_of(stamps, lambda row: table.place(row, (dates or hours)[-1]))


def read_series(
    source: Source, modes: Sequence[str] | None, first_is_time: bool | None, timed: bool, picked: Sequence[str] = ()
) -> Labelled:
    """A file with one row per time. The result has one row per mode, and with `timed` the times as `extra`."""
    with source.blamed():
        table = read_rows(source, None)
        clocks = _time_columns(table, first_is_time)
        for (row, clock), text in table.texts.items():
            if clock in clocks and not re.search(r"\d", text):  # such as a row of totals
                raise BudgetError(
                    f"{table.place(row, clock)} holds {text[:40]!r}, which is not a time.", "Remove that row."
                )
        columns = pick_columns(table, value_columns(table, clocks), picked)
        limits.require_modes(len(columns))
        index = column_index(table, columns, modes, bool(picked))
        if clocks:
            table.notes.append(f"Column {listing(table.first_column + c + 1 for c in clocks)} was taken as time.")
        values = index.arrange(table.numbers(columns).T)
        units = list(index.arrange(np.array(table.units_of(columns), dtype=object)))
        series = Labelled.of(table, index, values, modes, units)
        series.extra = _times(table, clocks) if clocks and timed else None
        return series
