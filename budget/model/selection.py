"""Picking rows by label, segment (number or name), range of segments, ring or local mode."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from budget.errors import BudgetError
from budget.model.labels import Label, mode_name, modes_of, parse_label
from budget.model.segment_names import SegmentNames, folded, split_named_label

Value = TypeVar("Value")


@dataclass(frozen=True)
class Rows:
    """The rows of an allocation: segments' local modes, or eigenmodes, which have only a name."""

    names: list[str]
    labels: list[Label] | None = None
    rings: list[int] | None = None
    segment_names: SegmentNames | None = None

    @cached_property
    def _by_name(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.names)}

    def require_rings(self) -> list[int]:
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
        if number := number_of(text):
            return str(number)
        name, mode = split_named_label(text, modes_of(self.labels))
        if mode and (number := number_of(name)):
            return f"{number}:{mode}"
        for dash in re.finditer("-", text):
            first = number_of(text[: dash.start()])
            last = number_of(text[dash.end() :])
            if first and last:
                return f"{first}-{last}"
        return text

    def _match(self, selector: str) -> tuple[int, list[int]]:
        """How specific a selector is, and the rows that it picks."""
        text = self._with_numbers(folded(selector))
        if text in ("all", "*"):
            return 0, list(range(len(self.names)))
        if text in self._by_name:
            return 5, [self._by_name[text]]
        if self.labels is None:
            numbers = [row + 1 for row in range(len(self.names))]
        else:
            numbers = [label.segment for label in self.labels]
        if span := re.fullmatch(r"(\d{1,9})(?:-(\d{1,9}))?", text):
            first, last = int(span[1]), int(span[2] or span[1])
            return 3 if span[2] else 4, [row for row, number in enumerate(numbers) if first <= number <= last]
        if self.labels is None:
            return 0, []
        if ring := re.fullmatch(r"ring[ :=_-]*(\d{1,9})", text):
            return 2, [row for row, number in enumerate(self.require_rings()) if number == int(ring[1])]
        if label := parse_label(text):
            return 5, [row for row, other in enumerate(self.labels) if other == label]
        mode = mode_name(text)
        return 1, [row for row, other in enumerate(self.labels) if other.mode == mode]

    def select(self, selector: str) -> tuple[int, list[int]]:
        rank, rows = self._match(selector)
        if not rows:
            forms = "a segment (12), a range (1-6), 'ring 2', a mode (tip)" if self.labels else "a number, a range"
            forms += f", a name ({self.segment_names.of(1)})" if self.segment_names else ""
            raise BudgetError(
                f"'{selector}' picks no row.", f"Use {forms}, 'all', or a label such as '{self.names[0]}'."
            )
        return rank, rows

    def assign(self, values: Mapping[str, Value]) -> dict[int, Value]:
        """A value for each row that a selector picks. The more specific selector wins, whatever their order."""
        assigned: dict[int, tuple[int, Value]] = {}
        for selector, value in values.items():
            rank, rows = self.select(selector)
            for row in rows:
                other_rank, other = assigned.get(row, (-1, value))
                if rank == other_rank and value != other:
                    raise BudgetError(f"Row {self.names[row]} is given both {other} and {value}.", "Keep one of them.")
                if rank > other_rank:
                    assigned[row] = rank, value
        return {row: value for row, (_, value) in assigned.items()}
