"""Square matrices, mode shapes, tables of rules and images, from any supported file."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from budget import limits
from budget.errors import BudgetError
from budget.formats.headings import VARIANCE
from budget.formats.index import Index
from budget.formats.index_columns import (
    column_index,
    require_rows_beyond_doubt,
    row_index,
    segment_index,
    value_columns,
    with_names_anywhere,
)
from budget.formats.sources import Source
from budget.formats.stated_units import StatedUnit
from budget.formats.table import Table
from budget.model.labels import Label
from budget.model.segment_names import SegmentNames
from budget.model.symmetric import require_square
from budget.model.types import Array


@dataclass
class Labelled:
    """Values whose first axis runs over a telescope's rows, with the unit that the file states for each."""

    values: Array
    labels: list[Label] | None
    units: list[StatedUnit | None]
    notes: list[str] = field(default_factory=list)
    extra: Array | None = None  # the means of a vector, the times of a series, or the variances of shapes
    squared: bool = False  # the values are headed as variances
    spread: bool = False  # or as standard deviations
    names: list[str] = field(default_factory=list)  # of shapes
    unknown_heading: str | None = None
    warnings: list[str] = field(default_factory=list)
    segment_names: SegmentNames | None = None
    numbered: bool = True  # False where the labels' numbers only count the names

    @classmethod
    def of(
        cls, table: Table, index: Index, values: Array, modes: Sequence[str] | None, units: list[StatedUnit | None]
    ) -> "Labelled":
        labels = index.resolve(len(values), modes)
        return cls(
            values,
            labels,
            units,
            table.notes,
            warnings=table.warnings,
            segment_names=index.names,
            numbered=index.numbered,
        )


def read_rows(source: Source, max_side: int | None) -> Table:
    table = source.read(max_side)
    table.require_rows()
    if max_side:
        limits.require_modes(len(table.values))
    return table


def _fill_blank_triangle(table: Table, columns: list[int]) -> None:
    """A triangle left wholly blank is not missing data: it becomes zeros, which mark it for mirroring."""
    blank = np.isnan(table.values[:, columns])
    if blank.shape[0] != blank.shape[1] or not blank.any():
        return
    upper = ~np.tri(len(blank), dtype=bool)
    if not np.array_equal(blank, upper) and not np.array_equal(blank, upper.T):
        return
    if all(text.casefold() == "nan" for (_, column), text in table.texts.items() if column in set(columns)):
        table.values = table.values.copy()
        table.values[:, columns] = np.nan_to_num(table.values[:, columns], nan=0.0, posinf=np.inf, neginf=-np.inf)


def read_square(source: Source, modes: Sequence[str] | None, what: str) -> Labelled:
    with source.blamed():
        table = read_rows(source, limits.MODES)
        rows = segment_index(table, table.width == len(table.values) + 1 and table.lines is not None, modes)
        columns = value_columns(table, rows.columns)
        _fill_blank_triangle(table, columns)
        values = table.numbers(columns)
        require_square(values, what)
        across = column_index(table, columns, modes).numbered_like(rows)
        if rows.keys() and across.keys() and rows.numbered != across.numbered and not (rows.names and across.names):
            if rows.labels and across.labels:
                raise BudgetError("Rows and columns carry different labels.", "Label both alike.")
            rows = rows if rows.names else across  # the other side merely counts them
            across = Index()
        down_keys, across_keys = rows.keys(), across.keys()
        if down_keys and across_keys and down_keys != across_keys:
            plain = [key.segment for key in down_keys], [key.segment for key in across_keys]
            wanted, present = plain if len(set(plain[0])) == len(values) else (down_keys, across_keys)
            place = {key: column for column, key in enumerate(present)}
            if len(place) == len(values) and set(place) == set(wanted):
                values = values[:, [place[key] for key in wanted]]
            elif across.labels:
                raise BudgetError("Rows and columns carry different labels.", "Label both alike.")
        index = rows if down_keys else across
        if rows.labels is None and across.labels and down_keys == [Label(i + 1, "") for i in range(len(values))]:
            values, index = table.numbers(columns), across  # a plain row count beside labelled columns
        values = index.arrange(index.arrange(values).T).T
        return Labelled.of(table, index, values, modes, table.units_of(columns))


def _shape_names(headings: Sequence[str], count: int) -> list[str]:
    """The headings, if they tell the shapes apart and could not be taken for their numbers."""
    usable = len(set(headings)) == count and all(name and not name.isdecimal() for name in headings)
    return list(headings) if usable else [f"shape {number}" for number in range(1, count + 1)]


def read_shapes(source: Source, modes: Sequence[str] | None, count: int | None) -> Labelled:
    """One shape per column, or per row if only that fits `count`. A row labelled `variance` becomes `extra`."""
    with source.blamed():
        table = read_rows(source, limits.MODES)
        marked = [r for r in range(len(table.values)) if table.text(r, 0).casefold().split(" ")[0] in VARIANCE]
        variances = table.take_row(marked[0]) if marked else None
        has_index = count is not None and table.width == count + 1 and table.lines is not None
        header_warnings = list(table.warnings)
        index = segment_index(table, has_index, modes)
        columns = value_columns(table, index.columns)
        values = index.arrange(table.numbers(columns))
        headings = [table.header[column] for column in columns] if table.header else []
        if count is not None and count != len(columns) and count == len(values):
            headings = [table.texts.get((row, 0), "").casefold() for row in range(count)]
            table.warnings = header_warnings  # the first column names shapes, not segments
            index = column_index(table, columns, modes)
            values = index.arrange(table.numbers(columns).T)
            table.notes.append("The file has one shape per row.")
        shapes = Labelled.of(table, index, values, modes, table.units_of(columns))
        shapes.names = _shape_names(headings, values.shape[1])
        if variances:
            shapes.extra = variances.numbers(columns)[0]
            shapes.units += variances.units_of([0])
        return shapes


def read_pairs(source: Source) -> dict[str, str]:
    """A table of rows and one value each, such as a group's name or a weight, as selectors and their text."""
    with source.blamed():
        table = read_rows(source, limits.MODES)
        index = row_index(table, spare_column=table.width == 2)
        named = table.column("group", "weight")
        column = table.width - 1 if named is None else named
        if not index.labels:
            index = with_names_anywhere(index, table, (), values=[column])
        require_rows_beyond_doubt(table, index)
        if named is None and column in index.columns:
            raise BudgetError(
                "The table names rows but gives them no value.", "Head its columns segment, and group or weight."
            )
        keys = index.keys() or [Label(row + 1, "") for row in range(len(table.values))]
        selectors = [str(key) if key.mode else str(key.segment) for key in keys]
        if index.words:  # names, or choices of rows such as `ring 2`
            has_mode = table.column("mode") is not None
            selectors = [
                f"{word}:{key.mode}" if has_mode else word for word, key in zip(index.words, keys, strict=True)
            ]
        texts = [table.text(row, column) for row in range(len(keys))]
        if "" in texts:
            raise BudgetError(f"{table.place(texts.index(''), column)} is blank.", "Give every listed row a value.")
        if len(set(selectors)) < len(selectors):
            raise BudgetError("A row is listed more than once.", "Give each row once.")
        return dict(zip(selectors, texts, strict=True))


def read_image(
    source: Source, dimensions: tuple[int, ...] = (2,), real: bool = True, max_side: int | None = limits.PUPIL_PIXELS
) -> Table:
    """An image or a cube, checked to be finite."""
    with source.blamed():
        table = source.read(max_side)
        while table.values.ndim > max(dimensions) and table.values.shape[0] == 1:
            table.values = table.values[0]
        if table.values.ndim not in dimensions or (real and np.iscomplexobj(table.values)):
            raise BudgetError(
                f"The array has shape {table.values.shape} and holds {table.values.dtype} values.",
                f"Give a{' real' if real else 'n'} array with {' or '.join(map(str, dimensions))} axes.",
            )
        table.numbers()
        return table
