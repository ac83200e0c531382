"""Finds the columns, or the header, that say which row is which."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from budget.errors import BudgetError, listing
from budget.formats.files.cells import counting_from, is_failed_value
from budget.formats.tables.columns import (
    LABEL_HEADINGS,
    MODE_HEADINGS,
    NAME_HEADINGS,
    SEGMENT_HEADINGS,
    has_segment_column,
    name_like_columns,
    remark_columns,
)
from budget.formats.tables.index import Index, index_of_words
from budget.formats.tables.table import Table
from budget.model.labels import GLOBAL, Label, is_global_mode, mode_name

_UNNAMED = ("", "index", "idx", "row", "#", "id", "no", "no.", "name", "unnamed: 0")


def _require_filled(table: Table, column: int, words: list[str], what: str) -> list[str]:
    if "" in words:
        raise BudgetError(f"{table.place(words.index(''), column)} is blank.", f"Name the {what} there.")
    return words


def _opens_with_an_index(table: Table, spare_column: bool, has_other_index: bool) -> bool:
    """Whether the first column holds labels or a count, although its heading does not say so."""
    if table.width < 2:
        return False
    row_count = len(table.values)
    word_count = sum(not is_failed_value(table.texts.get((row, 0), "-")) for row in range(row_count))
    if 2 * word_count > row_count:
        return True
    is_unnamed = table.header is not None and table.header[0] in _UNNAMED and table.unit_of(0) == table.unit
    if is_unnamed and (has_other_index or spare_column):
        return True
    may_count = is_unnamed or (spare_column and not has_segment_column(table))
    return may_count and counting_from(table.values[:, 0]) is not None


def _with_mode_column(index: Index, table: Table) -> Index:
    column = table.column(*MODE_HEADINGS)
    if not index.labels or column is None:
        return index
    modes = _require_filled(table, column, table.words(column), "mode")
    labels = [label.with_mode(mode_name(mode)) for label, mode in zip(index.labels, modes, strict=True)]
    return replace(index, labels=labels)


def _global_rows(table: Table, mode_column: int | None) -> list[bool]:
    if mode_column is None:
        return [False] * len(table.values)
    return [":" in word and is_global_mode(mode_name(word)) for word in table.words(mode_column)]


def _segment_words(table: Table, column: int, mode_column: int | None) -> list[str]:
    """A global mode's row may leave its segment blank."""
    pairs = zip(table.words(column), _global_rows(table, mode_column), strict=True)
    words = [GLOBAL if is_global and not word else word for word, is_global in pairs]
    return _require_filled(table, column, words, "segment")


def row_index(table: Table, spare_column: bool = False, modes: Sequence[str] | None = None) -> Index:
    """By the headed columns or the first. `spare_column` says that there is one column more than the values need."""
    segment = table.column(*SEGMENT_HEADINGS)
    mode = table.column(*MODE_HEADINGS)
    label = table.column(*LABEL_HEADINGS)
    name = table.column(*NAME_HEADINGS)
    taken = [column for column in (segment, mode, label, name) if column is not None]
    if 0 not in taken and _opens_with_an_index(table, spare_column, has_other_index=bool(taken)):
        taken.insert(0, 0)

    segment_or_label = label if segment is None else segment
    if segment_or_label is not None:
        index = index_of_words(_segment_words(table, segment_or_label, mode), modes or (), surely_segments=True)
        if name is not None and index.numbered:
            index = index.with_names_beside(table.words(name))
    elif any(_global_rows(table, mode)) and mode is not None and taken == [mode]:
        index = index_of_words(table.words(mode), modes or (), surely_segments=True)
    elif name is not None or 0 in taken:
        index = index_of_words(table.words(name or 0), modes or (), surely_segments=mode is not None)
    else:
        return Index(columns=taken)
    return replace(_with_mode_column(index, table), columns=taken)


def _tells_rows_apart(index: Index, modes: Sequence[str]) -> bool:
    if not index.labels or not index.gives_each_row_once(modes):
        return False
    with_modes = [label for label in index.labels if label.mode]
    return len(set(with_modes)) == len(with_modes)


def _index_in_column(table: Table, column: int, modes: Sequence[str]) -> Index | None:
    """None unless the column's words could be the segments."""
    try:
        index = _with_mode_column(index_of_words(table.words(column), modes, surely_segments=True), table)
    except BudgetError:  # nothing says that they are meant to be
        return None
    return index if _tells_rows_apart(index, modes) else None


def _is_mostly_distinct(table: Table, column: int, index: Index, modes: Sequence[str]) -> bool:
    """As names with a slip among them are, but not a column such as the ring or the vendor."""
    rows_per_segment = len(modes) or len({label.mode for label in index.labels or []}) or 1
    return 2 * len(set(table.words(column))) * rows_per_segment > len(table.values) + 1


def _numbered_by_count(named: Index, counted: Index) -> Index:
    """A shuffled count beside the names still orders the rows on a matrix that lacks those names."""
    numbers = counted.keys()
    if not (counted.is_shuffled and numbers and named.labels and named.names):
        return named
    if len(named.names.names) < len(numbers):  # several rows per segment, so it does not count segments
        return named
    labels = [Label(number.segment, label.mode) for number, label in zip(numbers, named.labels, strict=True)]
    return Index(labels, words=named.words).with_names_beside(named.names.names)


def with_names_anywhere(index: Index, table: Table, modes: Sequence[str], values: Collection[int] = ()) -> Index:
    """Where the rows have no labels yet, take them from the one other column that could hold them."""
    if index.names and _tells_rows_apart(index, modes):
        return index
    columns = name_like_columns(table, {*index.columns, *values})
    candidates = {column: named for column in columns if (named := _index_in_column(table, column, modes))}
    is_labelled = _tells_rows_apart(index, modes) or (index.labels and has_segment_column(table))
    if is_labelled:
        return replace(index, unused_names=list(candidates))
    if len(candidates) != 1:
        unused = [
            column for column in columns if column in candidates or _is_mostly_distinct(table, column, index, modes)
        ]
        return replace(index, unused_names=unused)
    column, named = candidates.popitem()
    return replace(_numbered_by_count(named, index), columns=[*index.columns, column])


def _unused_names_warning(table: Table, index: Index) -> str:
    columns = listing(table.first_column + column + 1 for column in index.unused_names)
    order = "their other labels" if index.labels else "the file's order"
    return f"Column {columns} may name the segments, but the rows go by {order}. To use one, head it 'name'."


def require_rows_beyond_doubt(table: Table, index: Index) -> None:
    """For tables whose readers have no way to warn."""
    if index.unused_names and not index.labels:
        columns = listing(table.first_column + column + 1 for column in index.unused_names)
        raise BudgetError(
            f"Column {columns} may name the segments.", "Head the one that does 'name', or 'note' if none."
        )


def _unless_unusable(index: Index, table: Table, modes: Sequence[str]) -> Index:
    """Words that do not give each segment each of its modes once are no names, which leaves the file's order."""
    if index.numbered or not index.labels or not index.names or index.gives_each_row_once(modes):
        return index
    table.warnings.append(
        f"The labels ({listing(index.words, 3)}) cannot be matched to segments, so the file's order is used. Label "
        "them like 12, 12:tip or A1:tip."
    )
    return Index(columns=index.columns, words=index.words)


def segment_index(
    table: Table, spare_column: bool, modes: Sequence[str] | None, rows_per_segment: bool = True
) -> Index:
    """As `row_index`, for rows that must be a telescope's. Without `rows_per_segment`, the modes are columns."""
    row_modes = (modes or ()) if rows_per_segment else ()
    index = with_names_anywhere(row_index(table, spare_column, modes), table, row_modes)
    if index.unused_names:
        table.warnings.append(_unused_names_warning(table, index))
    return _unless_unusable(index, table, row_modes)


def column_index(table: Table, columns: Sequence[int], modes: Sequence[str] | None, picked: bool = False) -> Index:
    """`picked` columns keep their numbers, where otherwise 1, 2, 3 would only give an order."""
    if table.header is None:
        return Index()
    words = [table.header[column] for column in columns]
    keep_numbers = picked and "0" not in table.header and all(word.isdecimal() for word in words)
    index = index_of_words(words, modes or (), surely_segments=keep_numbers)
    return _unless_unusable(index, table, modes or ())


def value_columns(table: Table, index_columns: Collection[int]) -> list[int]:
    skipped = {*index_columns, *remark_columns(table)}
    columns = [column for column in range(table.width) if column not in skipped]
    if not columns:
        raise BudgetError("The table has labels but no values.", "Add a column of numbers.")
    return columns
