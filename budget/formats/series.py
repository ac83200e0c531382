"""Time series: which column is the clock, and which are the telescope's rows."""

import re
from collections.abc import Sequence

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing
from budget.formats.clocks import agreed_step, is_plain_time, stated_step
from budget.formats.column_choice import pick_columns
from budget.formats.index_columns import column_index, value_columns
from budget.formats.readers import Labelled, read_rows
from budget.formats.sources import Source
from budget.formats.table import Table
from budget.model.labels import parse_label
from budget.model.types import Array

_TIME = re.compile(r"t|s|secs?|seconds|hours|days|mjd|jd|utc|epoch|step|sample|frame|(elapsed|date|time).*|t[ _/].*")


def _headed_as_time(table: Table) -> list[int]:
    return [
        column
        for column, heading in enumerate(table.header or [])
        if _TIME.fullmatch(heading) or (column == 0 and heading in ("", "index"))
    ]


def _is_even(steps: Array) -> bool:
    return bool(np.ptp(steps) <= 1e-2 * np.abs(steps).max())


def _first_column_runs_like_a_clock(table: Table) -> bool:
    """It rises, and does so evenly or for long, while the second column does not."""
    steps = np.diff(table.values[:, 0])
    other_steps = np.diff(table.values[:, 1])
    if not (steps > 0).all():
        return False
    if _is_even(steps) and not _is_even(other_steps):
        return True
    other_is_monotonic = (other_steps > 0).all() or (other_steps < 0).all()
    return len(steps) >= 12 and not other_is_monotonic


def _time_columns(table: Table, first_is_time: bool | None) -> list[int]:
    if first_is_time is not None:
        return [0] if first_is_time else []
    headed = _headed_as_time(table)
    if headed or table.width < 2 or len(table.values) < 3:
        return headed
    if table.header and parse_label(table.header[0]):
        return []
    is_all_text = all((row, 0) in table.texts for row in range(len(table.values)))
    return [0] if is_all_text or _first_column_runs_like_a_clock(table) else []


def _require_only_times(table: Table, time_columns: list[int]) -> None:
    for (row, column), text in table.texts.items():
        if column in time_columns and not re.search(r"\d", text):  # such as a row of totals
            raise BudgetError(
                f"{table.place(row, column)} holds {text[:40]!r}, which is not a time.", "Remove that row."
            )


def _times(table: Table, time_columns: list[int]) -> Array:
    """The last time column's numbers, or seconds from dates. Date and time of day may have a column each."""
    if (0, time_columns[-1]) not in table.texts:
        return table.numbers(time_columns[-1:])[:, 0]
    from budget.formats.dates import seconds_of  # pandas is slow to import

    text_columns = [column for column in time_columns if (0, column) in table.texts]
    clock_columns = [column for column in text_columns if re.match(r"\d{1,2}:\d\d", table.text(0, column))]
    date_columns = [column for column in text_columns if column not in clock_columns]
    main_column = (date_columns or clock_columns)[-1]
    stamps = table.words(main_column)
    if date_columns and clock_columns:
        days = [stamp.removesuffix(" 00:00:00") for stamp in stamps]  # as a spreadsheet's dates come
        stamps = [f"{day} {clock}" for day, clock in zip(days, table.words(clock_columns[-1]), strict=True)]
    return seconds_of(stamps, lambda row: table.place(row, main_column))


def _clock(table: Table, time_columns: list[int]) -> tuple[list[int], float | None]:
    """The columns that tell the time, and their unit in seconds where the file states it."""
    if dates := [column for column in time_columns if (0, column) in table.texts]:
        return dates, 1.0
    for column in reversed(time_columns):
        if step := stated_step(table, column):
            return [column], step
    return ([column for column in time_columns if is_plain_time(table, column)] or time_columns)[-1:], None


def _seconds(table: Table, time_columns: list[int], time_unit: str | None) -> Array | None:
    """Only a loop needs them, so times that cannot be used are no reason to refuse the series."""
    if not time_columns:
        if time_unit:
            raise BudgetError("--time-unit needs a time column.", "Add one, or point out the first with --time-column.")
        return None
    columns, stated = _clock(table, time_columns)
    step = agreed_step(stated, time_unit)
    if step is None and is_plain_time(table, columns[0]):
        table.notes.append("The times state no unit and were taken as seconds. If they are not, give --time-unit.")
        step = 1.0
    if step is None:
        table.notes.append("The times have no known unit and were not kept. For a loop, give --time-unit.")
        return None
    try:
        times = _times(table, columns)
    except BudgetError as error:
        if time_unit:
            raise
        table.notes.append(f"The times were not kept, so a loop cannot use this series. {error}")
        return None
    return np.asarray((times - times[0]) * step)


def read_series(
    source: Source,
    modes: Sequence[str] | None,
    first_is_time: bool | None,
    timed: bool,
    picked: Sequence[str] = (),
    time_unit: str | None = None,
) -> Labelled:
    """A file with one row per time. The result has one row per mode, and with `timed` the times as `extra`."""
    with source.blamed():
        table = read_rows(source, None)
        time_columns = _time_columns(table, first_is_time)
        _require_only_times(table, time_columns)
        columns = pick_columns(table, value_columns(table, time_columns), picked)
        limits.require_modes(len(columns))
        index = column_index(table, columns, modes, bool(picked))
        if time_columns:
            numbers = listing(table.first_column + column + 1 for column in time_columns)
            table.notes.append(f"Column {numbers} was taken as time.")
        values = index.arrange(table.numbers(columns).T)
        units = list(index.arrange(np.array(table.units_of(columns), dtype=object)))
        series = Labelled.of(table, index, values, modes, units)
        if time_columns and timed:
            series.extra = _times(table, time_columns)
        series.seconds = _seconds(table, time_columns, time_unit)
        return series
