"""Square matrices, per-row values, mode shapes and positions, from any supported file."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing, suggest
from budget.formats.headings import SIGMA, VARIANCE, Heading, read_heading
from budget.formats.indexes import Index, column_index, has_segment_column, row_index, value_columns
from budget.formats.sources import Source
from budget.formats.stated_units import StatedUnit, agreed_unit
from budget.formats.table import Table
from budget.formats.units import picometres_per
from budget.model.labels import Label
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
        rows = row_index(table, spare_column=table.width == len(table.values) + 1 and table.lines is not None)
        columns = value_columns(table, rows)
        _fill_blank_triangle(table, columns)
        values = table.numbers(columns)
        require_square(values, what)
        across = column_index(table, columns)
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
        return Labelled(values, index.resolve(len(values), modes), table.units_of(columns), table.notes)


def _one_column(table: Table, columns: list[int], wanted: str | None) -> int:
    names = [table.header[column] if table.header else str(column + 1) for column in columns]
    if wanted is not None:
        if wanted.casefold() not in names:
            raise BudgetError(f"There is no column '{wanted}'.", suggest(wanted, names))
        return columns[names.index(wanted.casefold())]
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
    index = column_index(table, columns)
    values = index.arrange(table.numbers(columns)[0])
    return Labelled(values, index.resolve(len(values), modes), table.units_of(columns), table.notes)


def _column_per_mode(
    table: Table, index: Index, columns: list[int], headings: Sequence[Heading], modes: Sequence[str] | None
) -> Labelled:
    if len({heading.is_variance for heading in headings}) > 1:
        raise BudgetError("Some columns are variances and others are not.", "Give sigmas or variances throughout.")
    values = index.arrange(table.numbers(columns))
    limits.require_modes(values.size)
    segments = [label.segment for label in index.labels] if index.labels else range(1, len(values) + 1)
    labels = Index([Label(segment, heading.mode or "") for segment in segments for heading in headings])
    units = table.units_of(columns) * len(values)
    vector = Labelled(values.ravel(), labels.resolve(values.size, modes), units, table.notes)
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
    labels = index.resolve(len(values), [heading.mode] if heading.mode else modes)
    vector = Labelled(values, labels, table.units_of([column]) * len(values), table.notes)
    vector.squared = heading.is_variance
    vector.spread = heading.is_sigma
    if heading.unknown and not modes and not row_modes:
        vector.unknown_heading = heading.unknown
        taken = "piston" if labels else "the matrix's own rows, in order"
        vector.warnings.append(
            f"The heading '{heading.unknown}' names no known mode, so the values are taken as {taken}. "
            "Say what they are with --modes."
        )
    return vector


def _add_means(vector: Labelled, table: Table, index: Index, column: int, mean_column: int) -> None:
    vector.extra = index.arrange(table.numbers([mean_column])[:, 0])
    own, other = table.units_of([column, mean_column])
    if own and other and own.name != other.name:
        raise BudgetError(f"The mean is in {other} and the spread in {own}.", "Use one unit for both.")
    vector.units = [own or other] * len(vector.values)


def read_vector(
    source: Source, modes: Sequence[str] | None, column: str | None = None, known_modes: Collection[str] = ()
) -> Labelled:
    """One value per row: a column, a row, or a column for each local mode. A heading that names a mode is that mode."""
    with source.blamed():
        table = read_rows(source, limits.MODES)
        known = {*known_modes, *(modes or ())}
        headings = [read_heading(name, known) for name in table.header or [""] * table.width]
        in_a_row = len(table.values) == 1 and table.width > 1 and not has_segment_column(table)
        if in_a_row and table.column(*SIGMA, *VARIANCE) is None and not any(heading.mode for heading in headings):
            return _in_a_row(table, modes)
        index = row_index(table, spare_column=table.width == (len(modes) if modes and table.width > 2 else 1) + 1)
        mean_column = table.column("mean", "bias", "offset")
        columns = [c for c in value_columns(table, index) if c != mean_column]
        by_mode = [headings[c] for c in columns]
        if modes and all(not table.header or table.header[c].isdecimal() for c in columns):
            by_mode = [Heading(mode) for mode in modes]
        if column is None and len(by_mode) == len(columns) > 1 and all(heading.mode for heading in by_mode):
            if mean_column is not None:
                raise BudgetError("A mean column beside one column per mode is ambiguous.", "Use one row per mode.")
            return _column_per_mode(table, index, columns, by_mode, modes)
        chosen = _one_column(table, columns, column)
        vector = _one_per_row(table, index, chosen, headings[chosen], modes)
        if mean_column is not None:
            _add_means(vector, table, index, chosen, mean_column)
        return vector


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
        index = row_index(
            table, spare_column=count is not None and table.width == count + 1 and table.lines is not None
        )
        columns = value_columns(table, index)
        values = index.arrange(table.numbers(columns))
        headings = [table.header[column] for column in columns] if table.header else []
        if count is not None and count != len(columns) and count == len(values):
            headings = [table.texts.get((row, 0), "").casefold() for row in range(count)]
            index = column_index(table, columns)
            values = index.arrange(table.numbers(columns).T)
            table.notes.append("The file has one shape per row.")
        shapes = Labelled(values, index.resolve(len(values), modes), table.units_of(columns), table.notes)
        shapes.names = _shape_names(headings, values.shape[1])
        if variances:
            shapes.extra = variances.numbers(columns)[0]
            shapes.units += variances.units_of([0])
        return shapes


def read_centres(source: Source, unit: str | None, flag: str) -> Array:
    """x and y in metres, in the order of the segments' numbers."""
    with source.blamed():
        table = read_rows(source, limits.MODES)
        index = row_index(table, spare_column=table.width == 3)
        named = [table.column("x"), table.column("y")]
        columns = value_columns(table, index) if None in named else [c for c in named if c is not None]
        if len(columns) != 2:
            raise BudgetError("A table of centres needs one x and one y column.", "Head them segment, x (m), y (m).")
        centres = index.arrange(table.numbers(columns))
        if index.labels:
            numbers = np.array([label.segment for label in index.labels])
            if sorted(numbers) != list(range(1, len(numbers) + 1)):
                raise BudgetError("The segments are not numbered from 1 without gaps or repeats.", "Renumber them.")
            centres = centres[np.argsort(numbers)]
        if len(np.unique(centres, axis=0)) < len(centres):
            raise BudgetError("Two segments have the same centre.", "Give each segment once.")
        return np.asarray(centres * (picometres_per(agreed_unit(table.units_of(columns), unit, flag)) / 1e12))


def read_pairs(source: Source) -> dict[str, str]:
    """A table of rows and one value each, such as a group's name or a weight, as selectors and their text."""
    with source.blamed():
        table = read_rows(source, limits.MODES)
        index = row_index(table, spare_column=table.width == 2)
        named = table.column("group", "weight")
        column = table.width - 1 if named is None else named
        if named is None and column in index.columns:
            raise BudgetError(
                "The table names rows but gives them no value.", "Head its columns segment, and group or weight."
            )
        keys = index.keys() or [Label(row + 1, "") for row in range(len(table.values))]
        selectors = [str(key) if key.mode else str(key.segment) for key in keys]
        if index.labels is None and table.width > 1 and (0, 0) in table.texts:
            selectors = [table.text(row, 0) for row in range(len(keys))]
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
