"""A page's tables, as text."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from budget.report.review.wording import Tone, amount_text, margin_text, tone_of_state
from budget.results.outcomes import Term
from budget.results.verdicts import State
from budget.text import confidence_text, percent

_LONGEST_IDENTIFIER = 24


class Cell(NamedTuple):
    text: str = ""
    is_number: bool = False
    tone: Tone | None = None
    value: float | None = None  # to sort by
    link: str | None = None
    anchor: str | None = None
    indent: int = 0

    @property
    def classes(self) -> str:
        """An identifier is not broken at its hyphens."""
        is_identifier = "-" in self.text and " " not in self.text and len(self.text) <= _LONGEST_IDENTIFIER
        return " ".join(filter(None, ("n" if self.is_number else "whole" if is_identifier else None, self.tone)))


def number(value: float | None, unit: str = "") -> Cell:
    return Cell() if value is None else Cell(amount_text(value, unit), is_number=True, value=value)


def fraction(value: float | None, sign: str = "+") -> Cell:
    return Cell() if value is None else Cell(percent(value, sign), is_number=True, value=value)


def margin_with_confidence(term: Term) -> str:
    return f"{margin_text(term)} at {confidence_text(term.confidence)}" if term.confidence else margin_text(term)


def margin(term: Term, state: State | None = None) -> Cell:
    return Cell(
        margin_with_confidence(term),
        is_number=True,
        tone=None if state is None else tone_of_state(state),
        value=term.margin,
    )


def state_cell(state: State) -> Cell:
    return Cell(state.words, tone=tone_of_state(state))


class ColumnHeading(NamedTuple):
    text: str
    is_number: bool


@dataclass(frozen=True)
class PageTable:
    headings: list[ColumnHeading]
    rows: list[Sequence[Cell]]

    @classmethod
    def of_columns(cls, headings: Sequence[str], rows: Sequence[Sequence[Cell]]) -> "PageTable":
        """Without the columns that are empty."""
        columns = list(zip(*rows, strict=True))
        kept = [index for index, column in enumerate(columns) if any(cell.text for cell in column)]
        return cls(
            [ColumnHeading(headings[index], any(cell.is_number for cell in columns[index])) for index in kept],
            [[row[index] for index in kept] for row in rows],
        )

    @classmethod
    def of(cls, rows: Iterable[Mapping[str, Cell]]) -> "PageTable":
        """Each row is by heading, and all have the same."""
        listed = list(rows)
        return cls.of_columns(list(listed[0]) if listed else [], [list(row.values()) for row in listed])
