"""What a user can say about a table of terms, and the account of how it was read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from budget.errors import choose
from budget.model.tree import SUM

if TYPE_CHECKING:  # the readers are slow to import
    from budget.formats.files.grids import GridRow


@dataclass(frozen=True, kw_only=True)
class TableOptions:
    columns: Mapping[str, str] = field(default_factory=dict)  # headings by key, such as `estimate` or `miri.estimate`
    hidden: str | None = None  # whether to keep or to skip rows that are hidden or struck out
    merged: str | None = None  # whether an amount over several rows is for each, or is to be split between them
    totals: Sequence[str] = ()  # the names or numbers of the rows that total others
    unit: str | None = None  # the budget's, where it is known
    combine: str = SUM  # the budget's

    def __post_init__(self) -> None:
        for flag, choices in (("hidden", ("keep", "skip")), ("merged", ("each", "split"))):
            if given := getattr(self, flag):
                object.__setattr__(self, flag, choose(given, choices, f"choice for --{flag}"))


@dataclass(frozen=True)
class ColumnRead:
    heading: str
    key: str | None  # None for one that was not used
    unit: str | None = None


@dataclass(frozen=True)
class RowRead:
    """`place` is such as `Row 12`, and `fate` is the term that it became, or why it is none."""

    place: str
    text: str
    fate: str


@dataclass(frozen=True)
class TableReading:
    """How a table was read: the row of `headings`, its `columns`, the rows that are `terms`, and those `left_out`."""

    headings: str
    columns: list[ColumnRead]
    terms: list[RowRead]
    left_out: list[RowRead]


@dataclass
class TableAccount:
    """Gathered while a table is read."""

    warnings: list[str] = field(default_factory=list)
    left_out: list[RowRead] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)  # headings

    def leave_out(self, row: "GridRow", reason: str, is_plain: bool = False) -> None:
        """One that `is_plain` could be no term, and gets no warning."""
        text = row.texts()[0][:60]
        self.left_out.append(RowRead(row.place, text, reason))
        if not is_plain:
            self.warnings.append(f"{row.place}, '{text}', was left out: {reason}.")
