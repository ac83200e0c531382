"""What a table's index columns and header say about which row is which."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from budget.errors import BudgetError, listing
from budget.formats.layout import counting_from, is_failed_value
from budget.formats.table import Table
from budget.model.labels import Label, labels_for, mode_name, modes_of, parse_label, require_unique
from budget.model.types import Array

_SEGMENT = tuple(
    stem + end for stem in ("segment", "seg") for end in ("", "s", "id", "no", "no.", "number", "#", "index")
)
_MODE = ("mode", "localmode", "zernike", "noll", "dof")
_LABEL = ("label", "labels")
_UNNAMED = ("", "index", "idx", "row", "#", "id", "no", "no.", "name", "unnamed: 0")
_NO_MODE = ""


@dataclass(frozen=True)
class Index:
    """Labels, or only an order where the rows are merely numbered, or neither."""

    labels: list[Label] | None = None
    order: Array | None = None  # the position of each row
    columns: list[int] = field(default_factory=list)  # the table's columns that it took

    def keys(self) -> list[Label] | None:
        return self.labels or (None if self.order is None else [Label(int(i) + 1, _NO_MODE) for i in self.order])

    def arrange(self, values: Array) -> Array:
        """Numbered rows in the order of their numbers; labelled ones stay as they are."""
        if self.order is None or (np.diff(self.order) == 1).all():
            return values
        return np.asarray(values[np.argsort(self.order)])

    def resolve(self, size: int, modes: Sequence[str] | None) -> list[Label] | None:
        """Full labels. `modes` fills in what the file leaves open; a bare segment number means piston."""
        if self.labels is None:
            return labels_for(size, modes) if modes else None
        if min(label.segment for label in self.labels) < 1:
            raise BudgetError("A segment is numbered 0, but segments count from 1.", "Renumber them from 1.")
        fill, seen, labels = modes or ["piston"], Counter[int](), []
        for segment, mode in self.labels:
            labels.append(Label(segment, mode or fill[seen[segment] % len(fill)]))
            seen[segment] += 1
        require_unique(labels, "row")
        if modes and set(modes_of(labels)) != set(modes):
            raise BudgetError(
                f"The file's rows are {listing(modes_of(labels))}, not {listing(modes)}.",
                "Correct the modes that you named.",
            )
        return labels


def _from_words(words: Sequence[str], named: bool) -> Index | None:
    """The index that these words make; None if none of them is a label."""
    parsed = [parse_label(word, _NO_MODE) for word in words]
    labels = [label for label in parsed if label]
    if len(labels) < len(words):
        if named or 2 * len(labels) > len(words):
            raise BudgetError(
                f"{words[parsed.index(None)][:40]!r} is not a segment or a label.", "Write labels like 12 or 12:tip."
            )
        return None
    numbers = np.array([label.segment for label in labels])
    first = counting_from(numbers)
    if first is not None and not named and all(word.isdecimal() for word in words):
        return Index(order=numbers - first)
    return Index(labels)


def row_index(table: Table, spare_column: bool = False) -> Index:
    """The rows' index. `spare_column` says that there is one column more than the values need."""
    count = len(table.values)
    segment, mode, label = table.column(*_SEGMENT), table.column(*_MODE), table.column(*_LABEL)
    taken = [column for column in (segment, mode, label) if column is not None]

    def words(column: int) -> list[str]:
        return [table.text(row, column) for row in range(count)]

    unnamed = table.header is not None and table.header[0] in _UNNAMED and table.units_of([0]) == [table.unit]
    all_text = 2 * sum(not is_failed_value(table.texts.get((row, 0), "-")) for row in range(count)) > count
    counted = (spare_column or unnamed) and counting_from(table.values[:, 0]) is not None
    if table.width > 1 and 0 not in taken and (all_text or counted or (unnamed and (taken or spare_column))):
        taken.insert(0, 0)
    source = label if segment is None else segment
    if source is None and 0 not in taken:
        return Index(columns=taken)
    if source is not None and "" in (names := words(source)):
        raise BudgetError(f"{table.place(names.index(''), source)} is blank.", "Name the segment there.")
    index = _from_words(words(source or 0), named=source is not None or mode is not None)
    if index is None:
        table.notes.append("The first column names no segments, so rows are taken in the file's order.")
        return Index(columns=taken)
    labels = index.labels
    if labels and mode is not None:
        if "" in (modes := words(mode)):
            raise BudgetError(f"{table.place(modes.index(''), mode)} is blank.", "Name the mode there.")
        labels = [Label(old.segment, mode_name(name)) for old, name in zip(labels, modes, strict=True)]
    return Index(labels, index.order, taken)


def column_index(table: Table, columns: Sequence[int]) -> Index:
    if table.header is None:
        return Index()
    index = _from_words([table.header[column] for column in columns], named=False)
    if index is None:
        table.notes.append("The header names no segments, so columns are taken in the file's order.")
    return index or Index()


def has_segment_column(table: Table) -> bool:
    return table.column(*_SEGMENT) is not None or table.column(*_LABEL) is not None


def _remark_columns(table: Table) -> set[int]:
    """Headed columns of words. One that holds a number, or anything like one, must be reported instead."""
    worded = {column for _, column in table.texts if table.header and not parse_label(table.header[column])}
    doubtful = {column for (_, column), text in table.texts.items() if is_failed_value(text) and text != "-"}
    return {column for column in worded - doubtful if np.isnan(table.values[:, column]).all()}


def value_columns(table: Table, index: Index) -> list[int]:
    skipped = {*index.columns, *_remark_columns(table)}
    columns = [column for column in range(table.width) if column not in skipped]
    if not columns:
        raise BudgetError("The table has labels but no values.", "Add a column of numbers.")
    return columns
