"""A column headed `unit`, which states the unit of each row."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from budget.errors import BudgetError
from budget.formats.index import Index
from budget.formats.stated_units import StatedUnit, parse_unit
from budget.formats.table import Table
from budget.formats.title_units import SERIAL_NUMBER
from budget.formats.unit_rows import unit_in_cell


def _own_unit(text: str) -> StatedUnit | None:
    """Under that heading `10 pm` can only be a scale, and `EDU-2` is hardware."""
    unit = unit_in_cell(text)
    if unit and not unit.known and SERIAL_NUMBER.fullmatch(text):
        return None
    return parse_unit(text) if unit and unit.ambiguous else unit


def units_by_row(table: Table, index: Index, headed: StatedUnit | None) -> list[StatedUnit | None]:
    """For a column of values that is `headed` with a unit, or with none."""
    column = table.column("unit", "units")
    if column is None:
        return [headed] * len(table.values)
    units: list[StatedUnit | None] = []
    for row, own in enumerate(map(_own_unit, table.words(column))):
        if own and headed and own.name != headed.name:
            raise BudgetError(
                f"{table.place(row, column)} says {own}, but the values are headed as {headed}.",
                "State each value's unit in one place.",
            )
        if own and headed:
            units.append(replace(headed, power=max(own.power, headed.power), surface=own.surface or headed.surface))
        else:
            units.append(headed or own)
    return list(index.arrange(np.array(units, dtype=object)))


def units_of_block(table: Table, index: Index, columns: Sequence[int]) -> list[StatedUnit | None]:
    """By column, or by row where the table has a column of units and its headings do not differ."""
    by_column = table.units_of(columns)
    if table.column("unit", "units") is None or len(set(by_column)) > 1:
        return by_column
    return units_by_row(table, index, by_column[0])
