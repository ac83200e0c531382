"""Square matrices, mode shapes, tables of rules and images, from any supported file."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

import numpy as np

from budget import limits
from budget.errors import BudgetError
from budget.formats.files.sources import Source
from budget.formats.tables.columns import VARIANCE, units_of_block
from budget.formats.tables.index import Index, counted_labels
from budget.formats.tables.index_columns import (
    column_index,
    require_rows_beyond_doubt,
    row_index,
    segment_index,
    value_columns,
    with_names_anywhere,
)
from budget.formats.tables.stated_units import StatedUnit
from budget.formats.tables.table import Table
from budget.model.labels import GLOBAL, Label
from budget.model.symmetric import require_square
from budget.model.telescopes import SegmentNames
from budget.model.types import Array


@dataclass
class Labelled:
    """Values whose first axis runs over a telescope's rows, with the unit that the file states for each."""

    values: Array
    labels: list[Label] | None
    units: list[StatedUnit | None]
    notes: list[str] = field(default_factory=list)
    extra: Array | None = None  # the means of a vector, the times of a series, frequencies, or the variances of shapes
    seconds: Array | None = None  # the times of a series from its start, where their unit is known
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


def _different_labels() -> BudgetError:
    return BudgetError("Rows and columns carry different labels.", "Label both alike.")


def _names_against_numbers(rows: Index, columns: Index) -> bool:
    """Whether one side of a square has only names, and the other only numbers."""
    if not (rows.keys() and columns.keys()):
        return False
    return rows.numbered != columns.numbered and not (rows.names and columns.names)


def _places_in(wanted: Sequence[Hashable], present: Sequence[Hashable]) -> list[int] | None:
    """None unless the two hold the same items, and `present` each of them once."""
    place_of = {key: place for place, key in enumerate(present)}
    if len(place_of) != len(present) or set(place_of) != set(wanted):
        return None
    return [place_of[key] for key in wanted]


def _columns_in_order_of_rows(values: Array, rows: Index, columns: Index) -> Array:
    row_keys = rows.keys()
    column_keys = columns.keys()
    if not row_keys or not column_keys or row_keys == column_keys:
        return values
    row_segments = [key.segment for key in row_keys]
    if len(set(row_segments)) == len(values):  # one row per segment, so one side may leave out the mode
        places = _places_in(row_segments, [key.segment for key in column_keys])
    else:
        places = _places_in(row_keys, column_keys)
    if places is not None:
        return values[:, places]
    if columns.labels:
        raise _different_labels()
    return values


def _matched_square(values: Array, rows: Index, columns: Index) -> tuple[Array, Index]:
    """The values with rows and columns in one order, and the index that then describes both."""
    if _names_against_numbers(rows, columns):
        if rows.labels and columns.labels:
            raise _different_labels()
        return values, rows if rows.names else columns  # the other side merely counts them
    reordered = _columns_in_order_of_rows(values, rows, columns)
    rows_are_only_counted = rows.labels is None and rows.keys() == counted_labels(len(values))
    if rows_are_only_counted and columns.labels:
        return values, columns
    return reordered, rows if rows.keys() else columns


def read_square(source: Source, modes: Sequence[str] | None, what: str) -> Labelled:
    with source.blamed():
        table = read_rows(source, limits.MODES)
        has_spare_column = table.width == len(table.values) + 1 and table.lines is not None
        rows = segment_index(table, has_spare_column, modes)
        columns = value_columns(table, rows.columns)
        _fill_blank_triangle(table, columns)
        values = table.numbers(columns)
        require_square(values, what)
        values, index = _matched_square(values, rows, column_index(table, columns, modes).numbered_like(rows))
        values = index.arrange(index.arrange(values).T).T
        return Labelled.of(table, index, values, modes, units_of_block(table, index, columns))


def _shape_names(headings: Sequence[str], count: int) -> list[str]:
    """The headings, if they tell the shapes apart and could not be taken for their numbers."""
    usable = len(set(headings)) == count and all(name and not name.isdecimal() for name in headings)
    return list(headings) if usable else [f"shape {number}" for number in range(1, count + 1)]


def _take_variance_row(table: Table) -> Table | None:
    for row in range(len(table.values)):
        first_word = table.text(row, 0).casefold().split(" ")[0]
        if first_word in VARIANCE:
            return table.take_row(row)
    return None


def _shape_per_column(table: Table, index: Index, columns: list[int], modes: Sequence[str] | None) -> Labelled:
    values = index.arrange(table.numbers(columns))
    shapes = Labelled.of(table, index, values, modes, units_of_block(table, index, columns))
    headings = [table.header[column] for column in columns] if table.header else []
    shapes.names = _shape_names(headings, len(columns))
    return shapes


def _shape_per_row(table: Table, columns: list[int], modes: Sequence[str] | None) -> Labelled:
    values = table.numbers(columns)
    index = column_index(table, columns, modes)
    table.notes.append("The file has one shape per row.")
    shapes = Labelled.of(table, index, index.arrange(values.T), modes, table.units_of(columns))
    headings = [table.texts.get((row, 0), "").casefold() for row in range(len(values))]
    shapes.names = _shape_names(headings, len(values))
    return shapes


def read_shapes(source: Source, modes: Sequence[str] | None, count: int | None) -> Labelled:
    """One shape per column, or per row if only that fits `count`. A row labelled `variance` becomes `extra`."""
    with source.blamed():
        table = read_rows(source, limits.MODES)
        variances = _take_variance_row(table)
        header_warnings = list(table.warnings)
        has_spare_column = count is not None and table.width == count + 1 and table.lines is not None
        index = segment_index(table, has_spare_column, modes)
        columns = value_columns(table, index.columns)
        if count != len(columns) and count == len(table.values):
            table.warnings = header_warnings  # the first column names shapes, not segments
            shapes = _shape_per_row(table, columns, modes)
        else:
            shapes = _shape_per_column(table, index, columns, modes)
        if variances:
            shapes.extra = variances.numbers(columns)[0]
            shapes.units.append(variances.unit)
        return shapes


def _segment_word(key: Label) -> str:
    return GLOBAL if key.is_global else str(key.segment)


def _selectors(table: Table, index: Index) -> list[str]:
    keys = index.keys() or counted_labels(len(table.values))
    if not index.words:
        return [str(key) if key.mode else _segment_word(key) for key in keys]
    if table.column("mode") is None:
        return index.words  # names, or choices of rows such as `ring 2`
    return [str(key) if key.is_global else f"{word}:{key.mode}" for word, key in zip(index.words, keys, strict=True)]


def read_pairs(source: Source) -> dict[str, str]:
    """A table of rows and one value each, such as a group's name or a weight, as selectors and their text."""
    with source.blamed():
        table = read_rows(source, limits.MODES)
        index = row_index(table, spare_column=table.width == 2)
        headed_column = table.column("group", "weight")
        column = table.width - 1 if headed_column is None else headed_column
        if not index.labels:
            index = with_names_anywhere(index, table, (), values=[column])
        require_rows_beyond_doubt(table, index)
        if headed_column is None and column in index.columns:
            raise BudgetError(
                "The table names rows but gives them no value.", "Head its columns segment, and group or weight."
            )
        selectors = _selectors(table, index)
        texts = table.words(column)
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
            wanted = "a real array" if real else "an array"
            raise BudgetError(
                f"The array has shape {table.values.shape} and holds {table.values.dtype} values.",
                f"Give {wanted} with {' or '.join(map(str, dimensions))} axes.",
            )
        table.numbers()
        return table
