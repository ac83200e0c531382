"""One value per row of a telescope, such as its sigmas or one aberration."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing
from budget.formats.files.sources import Source
from budget.formats.tables.columns import (
    SIGMA,
    VARIANCE,
    ValueHeading,
    has_segment_column,
    pick_columns,
    read_heading,
    units_by_row,
    unread_warnings,
)
from budget.formats.tables.index import Index
from budget.formats.tables.index_columns import column_index, segment_index, value_columns
from budget.formats.tables.readers import Labelled, read_rows
from budget.formats.tables.table import Table
from budget.model.labels import Label, is_global_mode


def _one_column(table: Table, columns: list[int]) -> int:
    headed = table.column(*SIGMA, *VARIANCE)
    if headed is not None:
        return headed
    numeric = [column for column in columns if np.isfinite(table.values[:, column]).any()] or columns
    if len(numeric) > 1:
        raise BudgetError(
            f"One column of values is expected, but there are several: {listing(map(table.heading, columns))}.",
            "Pick one with --column, or head it 'sigma'. A lone column with decimal commas needs a heading.",
        )
    return numeric[0]


def _lies_in_a_row(table: Table, headings: Sequence[ValueHeading]) -> bool:
    """Whether a lone row holds all segments, and not the columns of a single one."""
    if len(table.values) != 1 or table.width < 2 or has_segment_column(table):
        return False
    names_local_mode = any(heading.mode and not is_global_mode(heading.mode) for heading in headings)
    return table.column(*SIGMA, *VARIANCE) is None and not names_local_mode


def _in_a_row(table: Table, modes: Sequence[str] | None) -> Labelled:
    limits.require_modes(table.width)
    has_blank_corner = table.header and not table.header[0]
    columns = list(range(1 if has_blank_corner else 0, table.width))
    index = column_index(table, columns, modes)
    values = index.arrange(table.numbers(columns)[0])
    return Labelled.of(table, index, values, modes, table.units_of(columns))


def _column_per_mode(
    table: Table, index: Index, columns: list[int], headings: Sequence[ValueHeading], modes: Sequence[str] | None
) -> Labelled:
    if len({heading.is_variance for heading in headings}) > 1:
        raise BudgetError("Some columns are variances and others are not.", "Give sigmas or variances throughout.")
    values = index.arrange(table.numbers(columns))
    limits.require_modes(values.size)
    segments = [label.segment for label in index.labels] if index.labels else range(1, len(values) + 1)
    labels = [Label(segment, heading.mode or "") for segment in segments for heading in headings]
    by_column = [units_by_row(table, index, unit) for unit in table.units_of(columns)]
    units = [unit for row in zip(*by_column, strict=True) for unit in row]
    vector = Labelled.of(table, replace(index, labels=labels, order=None), values.ravel(), modes, units)
    vector.squared = headings[0].is_variance
    return vector


def _one_per_row(
    table: Table, index: Index, column: int, heading: ValueHeading, modes: Sequence[str] | None
) -> Labelled:
    values = index.arrange(table.numbers([column])[:, 0])
    row_modes = {label.mode for label in index.labels or []} - {""}
    if heading.mode and row_modes - {heading.mode}:
        raise BudgetError(
            f"The column is headed {heading.mode}, but its rows are labelled {listing(sorted(row_modes))}.",
            "Name the modes in one place.",
        )
    if heading.mode and modes and list(modes) != [heading.mode]:
        raise BudgetError(f"The column is {heading.mode}, not {listing(modes)}.", "Correct the modes that you named.")
    units = table.units_of([column]) * len(values)
    vector = Labelled.of(table, index, values, [heading.mode] if heading.mode else modes, units)
    vector.squared = heading.is_variance
    vector.spread = heading.is_sigma
    if heading.unknown and not modes and not row_modes:
        vector.unknown_heading = heading.unknown
        taken = "piston" if vector.labels else "the matrix's own rows, in order"
        vector.warnings.append(
            f"The heading '{heading.unknown}' names no known mode, so the values are taken as {taken}. "
            "Say what they are with --modes."
        )
    return vector


def _describe_one_thing(mean: ValueHeading, spread: ValueHeading) -> bool:
    subject = mean.mode or mean.unknown
    return subject is None or subject == (spread.mode or spread.unknown)


def _add_means(vector: Labelled, table: Table, index: Index, column: int, mean_columns: list[int]) -> None:
    if not mean_columns:
        return
    if len(mean_columns) > 1:
        raise BudgetError("More than one column could be the mean.", "Rename or remove all but one.")
    (mean_column,) = mean_columns
    vector.extra = index.arrange(table.numbers([mean_column])[:, 0])
    spread_unit = table.unit_of(column)
    mean_unit = table.unit_of(mean_column)
    if spread_unit and mean_unit and spread_unit.name != mean_unit.name:
        raise BudgetError(f"The mean is in {mean_unit} and the spread in {spread_unit}.", "Use one unit for both.")
    vector.units = [spread_unit or mean_unit] * len(vector.values)


def _require_titles_time(table: Table, vector: Labelled) -> None:
    """A column's own unit overrides a title's, but cannot make an amplitude of a rate."""
    titled = table.unit
    for unit in vector.units:
        if titled and titled.per and unit and unit.per != titled.per:
            raise BudgetError(
                f"A title states '{titled}', but the values are headed as '{unit}'.", "State their unit in one place."
            )


def _index_of_rows(table: Table, headings: Sequence[ValueHeading], modes: Sequence[str] | None) -> Index:
    value_count = len(modes) if modes and table.width > 2 else 1
    has_spare_column = table.width == value_count + 1
    has_column_per_mode = sum(bool(heading.mode) for heading in headings) > 1 or (has_spare_column and table.width > 2)
    return segment_index(table, has_spare_column, modes, rows_per_segment=not has_column_per_mode)


def _mean_columns(columns: list[int], headings: Sequence[ValueHeading]) -> list[int]:
    """A lone column holds the values, whatever its heading."""
    if len(columns) == 1:
        return []
    return [column for column in columns if headings[column].is_mean and not headings[column].is_sigma]


def _headings_by_mode(
    table: Table, columns: list[int], headings: Sequence[ValueHeading], modes: Sequence[str] | None
) -> list[ValueHeading] | None:
    """None unless there are several columns, and each is a mode. Numbered ones are the `modes` in turn."""
    if modes and all(table.heading(column).isdecimal() for column in columns):
        by_mode = [ValueHeading(mode) for mode in modes]
    else:
        by_mode = [headings[column] for column in columns]
    return by_mode if len(by_mode) == len(columns) > 1 and all(heading.mode for heading in by_mode) else None


def _in_columns(
    table: Table, headings: Sequence[ValueHeading], modes: Sequence[str] | None, picked: Sequence[str]
) -> Labelled:
    index = _index_of_rows(table, headings, modes)
    available = value_columns(table, index.columns)
    means = _mean_columns(available, headings)
    columns = pick_columns(table, [column for column in available if column not in means], picked)
    if by_mode := _headings_by_mode(table, columns, headings, modes):
        if means:
            raise BudgetError("A mean column beside one column per mode is ambiguous.", "Use one row per mode.")
        return _column_per_mode(table, index, columns, by_mode, modes)

    chosen = _one_column(table, columns)
    vector = _one_per_row(table, index, chosen, headings[chosen], modes)
    own_means = [column for column in means if _describe_one_thing(headings[column], headings[chosen])]
    _add_means(vector, table, index, chosen, own_means)
    vector.units = units_by_row(table, index, vector.units[0])
    passed_over = set(available) - set(columns) - set(means)  # by the user's choice
    used = {*index.columns, chosen, *own_means, *passed_over}
    vector.warnings += unread_warnings(table, used, "Pick the columns with --column.")
    return vector


def read_vector(
    source: Source,
    modes: Sequence[str] | None,
    picked: Sequence[str] = (),
    known_modes: Collection[str] = (),
    of_rates: bool = False,
) -> Labelled:
    """One value per row: a column, a row, or a column for each local mode. A heading that names a mode is that mode."""
    with source.blamed():
        table = read_rows(source, limits.MODES)
        known = {*known_modes, *(modes or ())}
        of_rates = of_rates or any(unit.per for unit in table.units_of(range(table.width)) if unit)
        headings = [read_heading(name, known, of_rates) for name in table.header or [""] * table.width]
        is_row = _lies_in_a_row(table, headings)
        vector = _in_a_row(table, modes) if is_row else _in_columns(table, headings, modes, picked)
        _require_titles_time(table, vector)
        return vector
