"""The Cross terms sheet: what each pair of terms adds beyond their own estimates, following their factors."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from budget.report.workbook.book import Book, Column, Formula, Layout

TITLE = "Cross terms"
_LAYOUT = Layout(
    {
        "owner": Column("Counted in", 22),
        "first": Column("First term", 26),
        "second": Column("Second term", 26),
        "unscaled": Column("Before factors (contrast)", 15, "contrast", "as of run"),
        "first amplitude": Column("First term's factor on amplitude", 14, "number"),
        "second amplitude": Column("Second term's factor on amplitude", 14, "number"),
        "contrast": Column("Cross term (contrast)", 14, "contrast", "bold"),
        "owner row": Column("Owner row", 0, "integer"),
    }
)


@dataclass(frozen=True)
class Pair:
    owner: str
    first: str
    second: str
    unscaled: float


class CrossSheet:
    """`amplitude` gives a term's live factor, and `row_of` its row on the Budget sheet."""

    def __init__(
        self, book: Book, pairs: Sequence[Pair], amplitude: Callable[[str], Formula], row_of: Callable[[str], int]
    ) -> None:
        self._last = len(pairs) + 1
        rows = []
        for row, pair in enumerate(pairs, 2):
            first = amplitude(pair.first)
            second = amplitude(pair.second)
            factors = (_LAYOUT.cell(name, row) for name in ("unscaled", "first amplitude", "second amplitude"))
            contrast = Formula("*".join(factors), pair.unscaled * float(first.value or 0) * float(second.value or 0))
            rows.append(
                (pair.owner, pair.first, pair.second, pair.unscaled, first, second, contrast, row_of(pair.owner))
            )
        book.table(TITLE, list(_LAYOUT.columns.values()), rows)

    def total(self, owner_row: int) -> str:
        owners, contrasts = (_LAYOUT.fixed_span(TITLE, name, 2, self._last) for name in ("owner row", "contrast"))
        return f"SUMIF({owners},{owner_row},{contrasts})"
