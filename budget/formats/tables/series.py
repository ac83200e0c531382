"""Tables by time or by frequency: series, spectral densities and vibration lines."""

import re
from collections.abc import Sequence

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing
from budget.formats.files.sources import Source
from budget.formats.tables.columns import pick_columns, units_in_column
from budget.formats.tables.index import Index
from budget.formats.tables.index_columns import column_index, value_columns
from budget.formats.tables.readers import Labelled, read_rows
from budget.formats.tables.table import Table
from budget.formats.tables.times import orderly_times, require_no_fill_values
from budget.model.labels import parse_label
from budget.model.types import Array
from budget.specs import units
from budget.specs.units import HERTZ, SECOND, Unit

_PLAIN_TIME = re.compile(r"t|time|elapsed|elapsed[ _]?time|time[ _]elapsed")
_DAY_COUNTS = ("d", "mjd", "jd")
_COUNTER = re.compile(r"step|frame|sample|index")
_TIME = re.compile(r"t|s|secs?|seconds|hours|days|mjd|jd|utc|epoch|step|sample|frame|(elapsed|date|time).*|t[ _/].*")
_UNIT_OF_AXIS = re.compile(r"(?:t|time|f|freq|frequency)[ _]?units?")
_FREQUENCY = re.compile(r"(?:f|ν|nu|freq\.?|frequency|frequencies)(?:(?:[ _/,]+| in )(?P<unit>.+))?")


def _size_of(word: str) -> float | None:
    """In seconds; None for a word that is no unit of time."""
    unit = Unit.parse("day" if word.casefold() in _DAY_COUNTS else word)
    return unit.convert(1.0, SECOND) if unit.is_time else None


def given_step(time_unit: str) -> float:
    """From `ms`, or from a counter's step such as `0.5 s`."""
    word = time_unit.strip()
    return (word.isalpha() and _size_of(word)) or units.seconds(time_unit, "--time-unit")


def _read_with_axis_units(source: Source) -> Table:
    """A column such as `time_unit` says what a title would."""
    table = read_rows(source, None)
    for column in (each for each, heading in enumerate(table.header or []) if _UNIT_OF_AXIS.fullmatch(heading)):
        stated = set(table.words(column)) - {""}
        if len(stated) > 1:
            raise BudgetError(f"The column '{table.heading(column)}' has several units.", "Give all rows in one.")
        table.axis_units[:0] = stated
    return table


def _row_per_column(
    table: Table, index: Index, columns: list[int], numbers: Array, modes: Sequence[str] | None
) -> Labelled:
    """`numbers` are those of the `columns`. The units are theirs, and then any that a column of units states."""
    values = index.arrange(numbers.T)
    headed = index.arrange(np.array(table.units_of(columns), dtype=object))
    return Labelled.of(table, index, values, modes, [*headed, *units_in_column(table)])


def stated_step(table: Table, column: int) -> float | None:
    """In seconds, going by the column's unit, its heading or the titles."""
    if own := table.own_unit_of(column):
        return _size_of(str(own))
    heading = table.header[column] if table.header else ""
    if _COUNTER.search(heading) or re.search(r"\d", heading):
        return None
    in_titles = table.axis_units if _PLAIN_TIME.fullmatch(heading) or not table.header else []
    words = [re.split("[ _/,]+", heading.removeprefix("time"))[-1], *in_titles]
    return next(filter(None, map(_size_of, words)), None)


def is_plain_time(table: Table, column: int) -> bool:
    return bool(_PLAIN_TIME.fullmatch(table.heading(column))) and table.own_unit_of(column) is None


def agreed_step(stated: float | None, time_unit: str | None) -> float | None:
    if time_unit is None:
        return stated
    given = given_step(time_unit)
    if stated is not None and stated != given:
        raise BudgetError(
            f"The file's times are in units of {stated:g} s, but --time-unit says '{time_unit}'.",
            "Correct whichever is wrong; --time-unit can be left out when the file has dates or states the unit.",
        )
    return given


def _headed_as_time(table: Table) -> list[int]:
    return [
        column
        for column, heading in enumerate(table.header or [])
        if (_TIME.fullmatch(heading) and not _UNIT_OF_AXIS.fullmatch(heading))
        or (column == 0 and heading in ("", "index"))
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
    from budget.formats.tables.dates import seconds_of  # pandas is slow to import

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
    times = orderly_times(table, times, columns[-1])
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
        table = _read_with_axis_units(source)
        time_columns = _time_columns(table, first_is_time)
        _require_only_times(table, time_columns)
        columns = pick_columns(table, value_columns(table, time_columns), picked)
        limits.require_modes(len(columns))
        index = column_index(table, columns, modes, bool(picked))
        if time_columns:
            numbers = listing(table.first_column + column + 1 for column in time_columns)
            table.notes.append(f"Column {numbers} was taken as time.")
        samples = table.numbers(columns)
        require_no_fill_values(table, columns, samples)
        series = _row_per_column(table, index, columns, samples, modes)
        if time_columns and timed:
            series.extra = orderly_times(table, _times(table, time_columns), time_columns[-1])
        series.seconds = _seconds(table, time_columns, time_unit)
        return series


def _stated_unit(table: Table, column: int) -> str | None:
    if own := table.own_unit_of(column):
        return str(own)
    heading = table.heading(column)
    named = _FREQUENCY.fullmatch(heading)
    return named["unit"] if named else re.split("[ _/]", heading)[-1]


def _is_frequency(unit: str | None) -> bool:
    return Unit.parse(re.sub(r"^[\d.]+ *", "", unit or "")).is_frequency


def _frequency_column(table: Table) -> int:
    headings = table.header or []
    columns = [column for column in range(len(headings)) if _is_frequency(_stated_unit(table, column))]
    columns = columns or [
        column
        for column, heading in enumerate(headings)
        if _FREQUENCY.fullmatch(heading) and not _UNIT_OF_AXIS.fullmatch(heading)
    ]
    if len(columns) != 1:
        raise BudgetError(
            f"The table has {'more than one' if columns else 'no'} column of frequencies.",
            "Head one column like 'frequency (Hz)'.",
        )
    return columns[0]


def _frequencies(table: Table, column: int) -> Array:
    unit = _stated_unit(table, column) or next(filter(_is_frequency, table.axis_units), None)
    size = Unit.parse(unit).factor_to(HERTZ) if unit else 1
    if size is None or size > 1000:  # no structure moves at MHz, so that is a slip for mHz
        raise BudgetError(f"The frequencies are in '{unit}'.", "Give them in Hz, mHz, µHz or kHz.")
    frequencies = table.numbers([column])[:, 0] * float(size)
    if frequencies.min() < 0:
        raise BudgetError(
            f"{table.place(int(frequencies.argmin()), column)} is a negative frequency.",
            "Keep only the rows from 0 Hz up. For half of a two-sided spectrum, give --sided two.",
        )
    falls = np.flatnonzero(np.diff(frequencies) <= 0)
    if falls.size:
        raise BudgetError(
            f"{table.place(int(falls[0]) + 1, column)} is no higher than the frequency before it.",
            "Sort the rows by rising frequency, and give each once.",
        )
    taken = f"from {frequencies[0]:.4g} to {frequencies[-1]:.4g} Hz"
    remark = "" if unit else " It states no unit, so Hz was taken."
    table.notes.append(f"Column {table.first_column + column + 1} was taken as frequency, {taken}.{remark}")
    return np.asarray(frequencies)


def _index_of_columns(table: Table, columns: list[int], modes: Sequence[str] | None, picked: bool) -> Index:
    heading = table.heading(columns[0])
    if len(columns) == 1 and not re.search(r"[\d:]", heading):
        raise BudgetError(
            f"The one column of values, '{heading}', does not say what moves.",
            "Give the pattern with --shape COVARIANCE, or head the column like S12 or global:tip.",
        )
    return column_index(table, columns, modes, picked)


def read_by_frequency(source: Source, modes: Sequence[str] | None, picked: Sequence[str], shaped: bool) -> Labelled:
    """One row per mode, or if `shaped` a single one without a label. `extra` has the frequencies, in Hz."""
    with source.blamed():
        table = _read_with_axis_units(source)
        frequency_column = _frequency_column(table)
        columns = pick_columns(table, value_columns(table, [frequency_column]), picked)
        limits.require_modes(len(columns))
        if shaped and len(columns) > 1:
            raise BudgetError(
                f"--shape takes one column of values, but there are several: {listing(map(table.heading, columns))}.",
                "Pick one with --column, or leave out --shape.",
            )
        index = Index() if shaped else _index_of_columns(table, columns, modes, bool(picked))
        read = _row_per_column(table, index, columns, table.numbers(columns), modes)
        read.extra = _frequencies(table, frequency_column)
        return read
