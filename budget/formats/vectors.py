"""One value per row of a telescope, such as its sigmas or one aberration."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing
from budget.formats.column_choice import pick_columns
from budget.formats.column_kinds import has_segment_column
from budget.formats.headings import SIGMA, VARIANCE, Heading, read_heading
from budget.formats.index import Index
from budget.formats.index_columns import (
    column_index,
    segment_index,
    value_columns,
)
from budget.formats.readers import Labelled, read_rows
from budget.formats.sources import Source
from budget.formats.table import Table
from budget.model.labels import Label


def _one_column(table: Table, columns: list[int]) -> int:
    names = [table.header[column] if table.header else str(column + 1) for column in columns]
    known = table.column(*SIGMA, *VARIANCE)
    numeric = [column for column in columns if np.isfinite(table.values[:, column]).any()] or columns
    if known is None and len(numeric) > 1:
        raise BudgetError(
            f"One column of values is expected, but there are several: {listing(names)}.",
            "Pick one with --column, or head it 'sigma'. A lone column with decimal commas needs a heading.",
        )
    return numeric[0] if known is None else known


def _in_a_row(table: Table, modes: Sequence[str] | None) -> Labelled:
    limits.require_modes(table.width)
    columns = [c for c in range(table.width) if not (c == 0 and table.header and not table.header[0])]
    index = column_index(table, columns, modes)
    values = index.arrange(table.numbers(columns)[0])
    return Labelled.of(table, index, values, modes, table.units_of(columns))


def _column_per_mode(
    table: Table, index: Index, columns: list[int], headings: Sequence[Heading], modes: Sequence[str] | None
) -> Labelled:
    if len({heading.is_variance for heading in headings}) > 1:
        raise BudgetError("Some columns are variances and others are not.", "Give sigmas or variances throughout.")
    values = index.arrange(table.numbers(columns))
    limits.require_modes(values.size)
    segments = [label.segment for label in index.labels] if index.labels else range(1, len(values) + 1)
    labels = [Label(segment, heading.mode or "") for segment in segments for heading in headings]
    units = table.units_of(columns) * len(values)
    vector = Labelled.of(table, replace(index, labels=labels, order=None), values.ravel(), modes, units)
    vector.squared = headings[0].is_variance
    return vector


def _one_per_row(table: Table, index: Index, column: int, heading: Heading, modes: Sequence[str] | None) -> Labelled:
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


def _describe_one_thing(mean: Heading, spread: Heading) -> bool:
    subject = mean.mode or mean.unknown
    return subject is None or subject == (spread.mode or spread.unknown)


def _add_means(vector: Labelled, table: Table, index: Index, column: int, mean_columns: list[int]) -> None:
    if not mean_columns:
        return
    if len(mean_columns) > 1:
        raise BudgetError("More than one column could be the mean.", "Rename or remove all but one.")
    (mean_column,) = mean_columns
    vector.extra = index.arrange(table.numbers([mean_column])[:, 0])
    own, other = table.units_of([column, mean_column])
    if own and other and own.name != other.name:
        raise BudgetError(f"The mean is in {other} and the spread in {own}.", "Use one unit for both.")
    vector.units = [own or other] * len(vector.values)


def read_vector(
    source: Source, modes: Sequence[str] | None, picked: Sequence[str] = (), known_modes: Collection[str] = ()
) -> Labelled:
    """One value per row: a column, a row, or a column for each local mode. A heading that names a mode is that mode."""
    with source.blamed():
        table = read_rows(source, limits.MODES)
        known = {*known_modes, *(modes or ())}
        headings = [read_heading(name, known) for name in table.header or [""] * table.width]
        in_a_row = len(table.values) == 1 and table.width > 1 and not has_segment_column(table)
        if in_a_row and table.column(*SIGMA, *VARIANCE) is None and not any(heading.mode for heading in headings):
            return _in_a_row(table, modes)
        has_index = table.width == (len(modes) if modes and table.width > 2 else 1) + 1
        is_wide = sum(bool(heading.mode) for heading in headings) > 1 or (has_index and table.width > 2)
        index = segment_index(table, has_index, modes, rows_per_segment=not is_wide)
        every_column = value_columns(table, index.columns)
        means = [c for c in every_column if headings[c].is_mean and not headings[c].is_sigma and len(every_column) > 1]
        columns = pick_columns(table, [c for c in every_column if c not in means], picked)
        by_mode = [headings[c] for c in columns]
        if modes and all(not table.header or table.header[c].isdecimal() for c in columns):
            by_mode = [Heading(mode) for mode in modes]
        if len(by_mode) == len(columns) > 1 and all(heading.mode for heading in by_mode):
            if means:
                raise BudgetError("A mean column beside one column per mode is ambiguous.", "Use one row per mode.")
            return _column_per_mode(table, index, columns, by_mode, modes)
        chosen = _one_column(table, columns)
        vector = _one_per_row(table, index, chosen, headings[chosen], modes)
        _add_means(
            vector, table, index, chosen, [c for c in means if _describe_one_thing(headings[c], headings[chosen])]
        )
        if unread := [headings[c].mode for c in columns if c != chosen and headings[c].mode]:
            vector.warnings.append(f"The column of {listing(unread)} was not read. Pick the columns with --column.")
        return vector
