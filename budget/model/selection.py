"""Picking rows by label, segment (number or name), range of segments, ring, local mode or global mode."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import TypeVar

from budget.errors import BudgetError
from budget.model.labels import GLOBAL, Label, mode_name, mode_names, modes_of, parse_label
from budget.model.telescopes import SegmentNames, folded, split_named_label

Value = TypeVar("Value")


class Specificity(IntEnum):
    """How narrowly a selector picks. Where two pick the same row, the higher wins."""

    ALL = 0
    MODE = 1
    RING = 2
    RANGE = 3
    SEGMENT = 4
    ROW = 5


@dataclass(frozen=True)
class Selection:
    """The indices, from 0, of the rows that one selector picks, and how narrowly it picks them."""

    specificity: Specificity
    rows: list[int]


@dataclass(frozen=True)
class Rows:
    """The rows of an allocation: a matrix's own, or eigenmodes, which have only a name."""

    names: list[str]
    labels: list[Label] | None = None
    rings: list[int | None] | None = None
    segment_names: SegmentNames | None = None

    @cached_property
    def _row_by_name(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.names)}

    @cached_property
    def _global_rows(self) -> list[int]:
        return [row for row, label in enumerate(self.labels or []) if label.is_global]

    def require_rings(self) -> list[int | None]:
        """The ring of each row's segment, or None for a global row. A matrix without segment positions is refused."""
        if self.rings is None:
            raise BudgetError(
                "Rings need the segments' positions, and this matrix has none.", "Import it with --design or --centres."
            )
        return self.rings

    def _with_numbers(self, text: str) -> str:
        """`A1`, `A1:tip` or `A1-A6` with numbers for the names. Anything else stays as it is."""
        if self.segment_names is None or self.labels is None:
            return text
        number_of = self.segment_names.number_of
        number = number_of(text)
        if number:
            return str(number)
        name, mode = split_named_label(text, modes_of(self.labels))
        number = number_of(name)
        if mode and number:
            return f"{number}:{mode}"
        for dash in re.finditer("-", text):
            first = number_of(text[: dash.start()])
            last = number_of(text[dash.end() :])
            if first and last:
                return f"{first}-{last}"
        return text

    def _numbered(self, first: int, last: int) -> list[int]:
        """The rows of the segments from `first` to `last`, or of the eigenmodes, which also count from 1."""
        if self.labels is None:
            return [row for row in range(len(self.names)) if first <= row + 1 <= last]
        return [row for row, label in enumerate(self.labels) if first <= label.segment <= last]

    def _match(self, selector: str) -> Selection:
        text = self._with_numbers(folded(selector))
        if text in ("all", "*"):
            return Selection(Specificity.ALL, list(range(len(self.names))))
        if text in self._row_by_name:
            return Selection(Specificity.ROW, [self._row_by_name[text]])
        if re.fullmatch(r"\d{1,9}", text):
            return Selection(Specificity.SEGMENT, self._numbered(int(text), int(text)))
        number_range = re.fullmatch(r"(\d{1,9})-(\d{1,9})", text)
        if number_range:
            first, last = map(int, number_range.groups())
            return Selection(Specificity.RANGE, self._numbered(first, last))
        if self.labels is None:
            return Selection(Specificity.ALL, rows=[])
        return self._match_labelled(text, self.labels)

    def _match_labelled(self, text: str, labels: list[Label]) -> Selection:
        """The selectors that eigenmodes lack: a ring, a label, a local mode or global ones."""
        if self._global_rows and text == GLOBAL:
            return Selection(Specificity.MODE, self._global_rows)
        if self._global_rows and text.startswith(f"{GLOBAL}:"):
            wanted_modes = mode_names(text)
            specificity = Specificity.RANGE if len(wanted_modes) > 1 else Specificity.ROW
            return Selection(specificity, [row for row in self._global_rows if labels[row].mode in wanted_modes])
        ring_match = re.fullmatch(r"ring[ :=_-]*(\d{1,9})", text)
        if ring_match:
            wanted_ring = int(ring_match[1])
            rings = self.require_rings()
            return Selection(Specificity.RING, [row for row, ring in enumerate(rings) if ring == wanted_ring])
        wanted_label = parse_label(text)
        if wanted_label is not None and (self._global_rows or not wanted_label.is_global):
            return Selection(Specificity.ROW, [row for row, label in enumerate(labels) if label == wanted_label])
        wanted_mode = mode_name(text)
        return Selection(Specificity.MODE, [row for row, label in enumerate(labels) if label.mode == wanted_mode])

    def select(self, selector: str) -> Selection:
        """The rows, at least one, that a `selector` such as `12`, `1-6`, `ring 2`, `tip` or `A1:tip` picks."""
        selection = self._match(selector)
        if not selection.rows:
            forms = "a segment (12), a range (1-6), 'ring 2', a mode (tip)" if self.labels else "a number, a range"
            if self._global_rows:
                forms += f", '{GLOBAL}', a global mode ({self.names[self._global_rows[0]]})"
            if self.segment_names:
                forms += f", a name ({self.segment_names.of(1)})"
            raise BudgetError(
                f"'{selector}' picks no row.", f"Use {forms}, 'all', or a label such as '{self.names[0]}'."
            )
        return selection

    def assign(self, values: Mapping[str, Value]) -> dict[int, Value]:
        """The value for each row that any selector in `values` picks, by the row's index from 0.

        The more specific selector wins, whatever their order. Equally specific ones that disagree are refused.
        """
        selected = [(self.select(selector), value) for selector, value in values.items()]
        assigned: dict[int, Value] = {}
        specificities: dict[int, Specificity] = {}
        for selection, value in sorted(selected, key=lambda pair: -pair[0].specificity):
            for row in selection.rows:
                if row not in assigned:
                    assigned[row] = value
                    specificities[row] = selection.specificity
                elif selection.specificity == specificities[row] and value != assigned[row]:
                    raise BudgetError(
                        f"Row {self.names[row]} is given both {assigned[row]} and {value}.", "Keep one of them."
                    )
        return assigned
