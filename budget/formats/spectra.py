"""Tables by frequency: spectral densities and vibration lines."""

import re
from collections.abc import Sequence

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing
from budget.formats.column_choice import pick_columns
from budget.formats.index import Index
from budget.formats.index_columns import column_index, value_columns
from budget.formats.readers import Labelled, read_rows
from budget.formats.sources import Source
from budget.formats.table import Table
from budget.formats.unit_columns import units_by_row
from budget.model.types import Array
from budget.specs.time_units import HERTZ, hertz_per

_FREQUENCY = re.compile(r"(?:f|ν|nu|freq\.?|frequency|frequencies)(?:(?:[ _/,]+| in )(?P<unit>.+))?")


def _stated_unit(table: Table, column: int) -> str | None:
    if own := table.own_unit_of(column):
        return str(own)
    heading = table.heading(column)
    named = _FREQUENCY.fullmatch(heading)
    return named["unit"] if named else re.split("[ _/]", heading)[-1]


def _frequency_column(table: Table) -> int:
    headings = table.header or []
    columns = [column for column in range(len(headings)) if hertz_per(_stated_unit(table, column) or "")]
    columns = columns or [column for column, heading in enumerate(headings) if _FREQUENCY.fullmatch(heading)]
    if len(columns) != 1:
        raise BudgetError(
            f"The table has {'more than one' if columns else 'no'} column of frequencies.",
            "Head one column like 'frequency (Hz)'.",
        )
    return columns[0]


def _frequencies(table: Table, column: int) -> Array:
    unit = _stated_unit(table, column) or next(filter(hertz_per, table.axis_units), None)
    size = hertz_per(unit or HERTZ)
    if size is None:
        raise BudgetError(f"The frequencies are in '{unit}'.", "Give them in Hz, mHz, µHz or kHz.")
    frequencies = table.numbers([column])[:, 0] * size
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
        table = read_rows(source, None)
        frequency_column = _frequency_column(table)
        columns = pick_columns(table, value_columns(table, [frequency_column]), picked)
        limits.require_modes(len(columns))
        if shaped and len(columns) > 1:
            raise BudgetError(
                f"--shape takes one column of values, but there are several: {listing(map(table.heading, columns))}.",
                "Pick one with --column, or leave out --shape.",
            )
        index = Index() if shaped else _index_of_columns(table, columns, modes, bool(picked))
        values = index.arrange(table.numbers(columns).T)
        units = list(index.arrange(np.array(table.units_of(columns), dtype=object)))
        units += filter(None, dict.fromkeys(units_by_row(table, Index(), None)))
        read = Labelled.of(table, index, values, modes, units)
        read.extra = _frequencies(table, frequency_column)
        return read
