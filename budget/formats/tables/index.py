"""Which row is which: a table's labels, names or numbering, and how words turn into them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing
from budget.formats.files.cells import counting_from
from budget.model.labels import (
    GLOBAL,
    NO_SEGMENT,
    Label,
    global_modes_in,
    labels_for,
    local_modes_in,
    modes_of,
    parse_label,
    require_unique,
)
from budget.model.telescopes import SegmentNames, folded, split_named_label
from budget.model.types import Array
from budget.text import check_text

NO_MODE = ""
_SUMMARIES = ("total", "totals", "grand total", "sum", "rss", "mean", "average", "median", "min", "max")


def counted_labels(count: int) -> list[Label]:
    return [Label(segment, NO_MODE) for segment in range(1, count + 1)]


@dataclass(frozen=True)
class Index:
    """Labels, or only an order where the rows are merely numbered, or neither."""

    labels: list[Label] | None = None
    order: Array | None = None  # the position of each row
    columns: list[int] = field(default_factory=list)  # the table's columns that it took
    names: SegmentNames | None = None  # by the numbers in `labels`
    numbered: bool = True  # False where those numbers only count the names
    words: list[str] = field(default_factory=list)  # as the file spells each row's name
    unused_names: list[int] = field(default_factory=list)  # other columns that look like segments' names

    @property
    def is_shuffled(self) -> bool:
        return self.order is not None and not (np.diff(self.order) == 1).all()

    def keys(self) -> list[Label] | None:
        """The labels, or else each row's position as a segment's number."""
        if self.labels:
            return self.labels
        if self.order is None:
            return None
        return [Label(int(position) + 1, NO_MODE) for position in self.order]

    def numbered_like(self, other: "Index") -> "Index":
        """The same names under the other index's numbers, so that the two can be compared."""
        if not (self.labels and self.names and other.names):
            return self
        labels = []
        for label in self.labels:
            number = NO_SEGMENT if label.is_global else other.names.number_of(self.names.of(label.segment))
            labels.append(Label(number or 0, label.mode))
        return replace(self, labels=labels, names=other.names)

    def arrange(self, values: Array) -> Array:
        """Numbered rows in the order of their numbers; labelled ones stay as they are."""
        if self.order is None or not self.is_shuffled:
            return values
        return np.asarray(values[np.argsort(self.order)])

    def resolve(self, size: int, modes: Sequence[str] | None) -> list[Label] | None:
        """Full labels. `modes` fills in what the file leaves open; a bare segment number means piston."""
        if self.labels is None:
            return labels_for(size, modes) if modes else None
        if any(label.segment == 0 for label in self.labels):
            raise BudgetError("A segment is numbered 0, but segments count from 1.", "Renumber them from 1.")
        labels = _with_modes_in_turn(self.labels, modes or ["piston"])
        require_unique([self.names.label(label) if self.names else label for label in labels], "row")
        # Global rows say what they are, so `modes` need not list them.
        listed = (label for label in labels if not label.is_global or label.mode in (modes or ()))
        if modes and set(modes_of(listed)) != set(modes):
            raise BudgetError(
                f"The file's rows are {listing(modes_of(labels))}, not {listing(modes)}.",
                "Correct the modes that you named.",
            )
        return labels

    def gives_each_row_once(self, modes: Sequence[str]) -> bool:
        """Whether each segment has a name, and either states its modes or has one row for each of `modes`."""
        labels = [label for label in self.labels or [] if not label.is_global]
        if self.names and not all(self.names.names):
            return False
        rows_per_segment = set(Counter(label.segment for label in labels).values())
        return all(label.mode for label in labels) or rows_per_segment == {len(local_modes_in(modes)) or 1}

    def with_names_beside(self, words: Sequence[str]) -> "Index":
        """Numbered segments keep the names in another column, if each has one of its own."""
        named = [(label, word) for label, word in zip(self.labels or [], words, strict=False) if not label.is_global]
        words = [word for _, word in named]
        pairs = {(label.segment, word) for label, word in named}
        name_of = dict(pairs)
        is_one_to_one = len(pairs) == len(name_of) == len({folded(word) for word in name_of.values()})
        if not name_of or not is_one_to_one or not all(words) or max(name_of) > limits.MODES:
            return self
        names = tuple(check_text(name_of.get(number, ""), "name") for number in range(1, max(name_of) + 1))
        if all(map(parse_label, words)):
            return self
        return replace(self, names=SegmentNames(names))


def _with_modes_in_turn(labels: Sequence[Label], modes: Sequence[str]) -> list[Label]:
    """A segment's first row without a mode gets the first one, its second row the second, and so on."""
    rows_so_far = Counter[int]()
    filled = []
    local_modes = local_modes_in(modes) or modes
    for label in labels:
        in_turn = (global_modes_in(modes) or modes) if label.is_global else local_modes
        filled.append(label.with_mode(label.mode or in_turn[rows_so_far[label.segment] % len(in_turn)]))
        rows_so_far[label.segment] += 1
    return filled


def _index_of_names(words: Sequence[str], modes: Sequence[str]) -> Index:
    """Names are counted in the order in which they first appear."""
    for word in words:
        if folded(word).strip(" :") in _SUMMARIES:
            raise BudgetError(f"{word!r} is not a segment or a label.", "Remove that row or column.")
    names: list[str] = []
    numbers: dict[str, int] = {}
    labels = []
    for word in words:
        name, mode = split_named_label(check_text(word, "label"), modes)
        if folded(name) not in numbers:
            names.append(name)
            numbers[folded(name)] = len(names)
        labels.append(Label(numbers[folded(name)], mode))
    return Index(labels, names=SegmentNames(tuple(names)), numbered=False, words=list(words))


def _global_label(word: str) -> Label | None:
    """From `global:tip`, or from `global` where the mode is given elsewhere."""
    label = Label(NO_SEGMENT, NO_MODE) if folded(word) == GLOBAL else parse_label(word)
    return label if label and label.is_global else None


def index_of_words(words: Sequence[str], modes: Sequence[str], *, surely_segments: bool) -> Index:
    """The segments' rows, with any global ones in their places among them."""
    global_labels = [_global_label(word) for word in words]
    if not any(global_labels):
        return _index_of_segments(words, modes, surely_segments)
    others = [word for word, label in zip(words, global_labels, strict=True) if label is None]
    index = _index_of_segments(others, modes, surely_segments=True) if others else Index([])
    in_turn = iter(index.labels or [])
    labels = [label or next(in_turn) for label in global_labels]
    return replace(index, labels=labels, words=list(words) if index.words else [])


def _index_of_segments(words: Sequence[str], modes: Sequence[str], surely_segments: bool) -> Index:
    """Numbers and labels such as `12:tip`, or else names. Unless they surely are segments, 1, 2, 3 is only an order."""
    parsed = [parse_label(word, NO_MODE) for word in words]
    labels = [label for label in parsed if label]
    if len(labels) < len(words):
        are_mostly_labels = 2 * len(labels) > len(words)
        if are_mostly_labels or (surely_segments and any(word.isdecimal() for word in words)):
            raise BudgetError(
                f"{words[parsed.index(None)][:40]!r} is not a segment or a label.",
                "Write labels like 12 or 12:tip, or use names throughout.",
            )
        return _index_of_names(words, modes)
    numbers = np.array([label.segment for label in labels])
    first = counting_from(numbers)
    if first is not None and not surely_segments and all(word.isdecimal() for word in words):
        return Index(order=numbers - first)
    return Index(labels)
