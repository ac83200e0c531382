"""What a table's index columns and header say about which row is which."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing
from budget.formats.layout import counting_from, is_failed_value
from budget.formats.table import Table
from budget.model.labels import Label, labels_for, mode_name, modes_of, parse_label, require_unique
from budget.model.segment_names import SegmentNames, folded, split_named_label
from budget.model.types import Array
from budget.text import check_text

_SEGMENT = tuple(
    stem + end for stem in ("segment", "seg") for end in ("", "s", "id", "no", "no.", "number", "#", "index")
)
_MODE = ("mode", "localmode", "zernike", "noll", "dof")
_LABEL = ("label", "labels")
_NAME = ("name", "names", "segmentname", "segname")
_UNNAMED = ("", "index", "idx", "row", "#", "id", "no", "no.", "name", "unnamed: 0")
_SUMMARIES = ("total", "totals", "grand total", "sum", "rss", "mean", "average", "median", "min", "max")
_NO_MODE = ""


@dataclass(frozen=True)
class Index:
    """Labels, or only an order where the rows are merely numbered, or neither."""

    labels: list[Label] | None = None
    order: Array | None = None  # the position of each row
    columns: list[int] = field(default_factory=list)  # the table's columns that it took
    names: SegmentNames | None = None  # by the numbers in `labels`
    numbered: bool = True  # False where those numbers only count the names
    words: list[str] = field(default_factory=list)  # as the file spells each row's name

    def keys(self) -> list[Label] | None:
        return self.labels or (None if self.order is None else [Label(int(i) + 1, _NO_MODE) for i in self.order])

    def numbered_like(self, other: "Index") -> "Index":
        """The same names under the other index's numbers, so that the two can be compared."""
        if not (self.labels and self.names and other.names):
            return self
        numbers = [other.names.number_of(self.names.of(label.segment)) for label in self.labels]
        labels = [Label(number or 0, label.mode) for number, label in zip(numbers, self.labels, strict=True)]
        return replace(self, labels=labels, names=other.names)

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
        require_unique([self.names.label(label) if self.names else label for label in labels], "row")
        if modes and set(modes_of(labels)) != set(modes):
            raise BudgetError(
                f"The file's rows are {listing(modes_of(labels))}, not {listing(modes)}.",
                "Correct the modes that you named.",
            )
        return labels


def _from_names(words: Sequence[str], modes: Sequence[str]) -> Index:
    """Names are counted in the order in which they first appear."""
    for word in words:
        if folded(word).strip(" :") in _SUMMARIES:
            raise BudgetError(f"{word!r} is not a segment or a label.", "Remove that row or column.")
    pairs = [split_named_label(check_text(word, "label"), modes) for word in words]
    spellings: dict[str, str] = {}
    for name, _ in pairs:
        spellings.setdefault(folded(name), name)
    numbers = {key: number for number, key in enumerate(spellings, 1)}
    labels = [Label(numbers[folded(name)], mode) for name, mode in pairs]
    return Index(labels, names=SegmentNames(tuple(spellings.values())), numbered=False, words=list(words))


def _from_words(words: Sequence[str], named: bool, modes: Sequence[str]) -> Index:
    """Numbers and labels such as `12:tip`, or else names. `named` says that the words surely are segments."""
    parsed = [parse_label(word, _NO_MODE) for word in words]
    labels = [label for label in parsed if label]
    if len(labels) < len(words):
        if 2 * len(labels) > len(words) or (named and any(word.isdecimal() for word in words)):
            raise BudgetError(
                f"{words[parsed.index(None)][:40]!r} is not a segment or a label.",
                "Write labels like 12 or 12:tip, or use names throughout.",
            )
        return _from_names(words, modes)
    numbers = np.array([label.segment for label in labels])
    first = counting_from(numbers)
    if first is not None and not named and all(word.isdecimal() for word in words):
        return Index(order=numbers - first)
    return Index(labels)


def _unless_unusable(index: Index, table: Table, modes: Sequence[str]) -> Index:
    """Words that do not give each segment each of its modes once are no names, which leaves the file's order."""
    if index.numbered or not index.labels or not index.names:
        return index
    has_modes = all(label.mode for label in index.labels)
    counts = set(Counter(label.segment for label in index.labels).values())
    if all(index.names.names) and (has_modes or counts == {len(modes) or 1}):
        return index
    table.warnings.append(
        f"The labels ({listing(index.words, 3)}) cannot be matched to segments, so the file's order is used. Label "
        "them like 12, 12:tip or A1:tip."
    )
    return Index(columns=index.columns, words=index.words)


def _with_names_beside(index: Index, words: Sequence[str]) -> Index:
    """Numbered segments keep the names in another column, if each has one of its own."""
    pairs = {(label.segment, word) for label, word in zip(index.labels or [], words, strict=False)}
    by_number = dict(pairs)
    is_one_to_one = len(pairs) == len(by_number) == len({folded(word) for word in by_number.values()})
    if not by_number or not is_one_to_one or not all(words) or max(by_number) > limits.MODES:
        return index
    names = tuple(check_text(by_number.get(number, ""), "name") for number in range(1, max(by_number) + 1))
    return index if all(map(parse_label, words)) else replace(index, names=SegmentNames(names))


def _filled_words(table: Table, column: int, what: str) -> list[str]:
    words = table.words(column)
    if "" in words:
        raise BudgetError(f"{table.place(words.index(''), column)} is blank.", f"Name the {what} there.")
    return words


def _opens_with_an_index(table: Table, spare_column: bool, has_other_index: bool, has_segments: bool) -> bool:
    count = len(table.values)
    unnamed = table.header is not None and table.header[0] in _UNNAMED and table.units_of([0]) == [table.unit]
    all_text = 2 * sum(not is_failed_value(table.texts.get((row, 0), "-")) for row in range(count)) > count
    counted = ((spare_column and not has_segments) or unnamed) and counting_from(table.values[:, 0]) is not None
    return table.width > 1 and (all_text or counted or (unnamed and (has_other_index or spare_column)))


def row_index(table: Table, spare_column: bool = False, modes: Sequence[str] | None = None) -> Index:
    """The rows' index. `spare_column` says that there is one column more than the values need."""
    segment = table.column(*_SEGMENT)
    mode = table.column(*_MODE)
    label = table.column(*_LABEL)
    name = table.column(*_NAME)
    taken = [column for column in (segment, mode, label, name) if column is not None]
    if 0 not in taken and _opens_with_an_index(table, spare_column, bool(taken), has_segment_column(table)):
        taken.insert(0, 0)

    source = label if segment is None else segment
    if source is not None:
        index = _from_words(_filled_words(table, source, "segment"), True, modes or ())
        if name is not None and index.numbered:
            index = _with_names_beside(index, table.words(name))
    elif name is not None or 0 in taken:
        index = _from_words(table.words(name or 0), mode is not None, modes or ())
    else:
        return Index(columns=taken)
    if index.labels and mode is not None:
        pairs = zip(index.labels, _filled_words(table, mode, "mode"), strict=True)
        index = replace(index, labels=[Label(old.segment, mode_name(word)) for old, word in pairs])
    return replace(index, columns=taken)


def segment_index(
    table: Table, spare_column: bool, modes: Sequence[str] | None, rows_per_segment: bool = True
) -> Index:
    """As `row_index`, for rows that must be a telescope's. Without `rows_per_segment`, the modes are columns."""
    return _unless_unusable(row_index(table, spare_column, modes), table, (modes or ()) if rows_per_segment else ())


def column_index(table: Table, columns: Sequence[int], modes: Sequence[str] | None, picked: bool = False) -> Index:
    """`picked` columns keep their numbers, where otherwise 1, 2, 3 would only give an order."""
    if table.header is None:
        return Index()
    words = [table.header[column] for column in columns]
    named = picked and "0" not in table.header and all(word.isdecimal() for word in words)
    return _unless_unusable(_from_words(words, named, modes or ()), table, modes or ())


def has_segment_column(table: Table) -> bool:
    return table.column(*_SEGMENT) is not None or table.column(*_LABEL) is not None or table.column(*_NAME) is not None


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
