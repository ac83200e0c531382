"""The Cross terms sheet: what each pair of terms adds beyond their own estimates, following their factors."""

from budget.model.run_arrays import CrossPair
from budget.report.workbook.book import Book
from budget.report.workbook.case_titles import title_of
from budget.report.workbook.formulas import Formula
from budget.report.workbook.layout import FIRST_ROW, Column, Layout
from budget.report.workbook.sheet import Row
from budget.report.workbook.tree_grid import TreeGrid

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


class CrossSheet:
    def __init__(self, book: Book, tree: TreeGrid) -> None:
        pairs = tree.content.arrays.cross_pairs
        self._tree = tree
        self._title = title_of(TITLE, tree.content.sheet_label)
        self._last_row = len(pairs) + 1
        book.table(self._title, _LAYOUT, (self._cells(row, pair) for row, pair in enumerate(pairs, FIRST_ROW)))

    def _amplitude(self, term: str) -> Formula:
        return Formula(self._tree.outside_cell("amplitude", term), self._tree.content.amplitude(term))

    def _cells(self, row: int, pair: CrossPair) -> Row:
        first = self._amplitude(pair.first)
        second = self._amplitude(pair.second)
        product = "*".join(_LAYOUT.cell(name, row) for name in ("unscaled", "first amplitude", "second amplitude"))
        return {
            "owner": pair.owner,
            "first": pair.first,
            "second": pair.second,
            "unscaled": pair.unscaled,
            "first amplitude": first,
            "second amplitude": second,
            "contrast": Formula(product, pair.unscaled * float(first.value or 0) * float(second.value or 0)),
            "owner row": self._tree.rows[pair.owner],
        }

    def total(self, owner_row: int) -> str:
        owners = _LAYOUT.fixed_span(self._title, "owner row", FIRST_ROW, self._last_row)
        contrasts = _LAYOUT.fixed_span(self._title, "contrast", FIRST_ROW, self._last_row)
        return f"SUMIF({owners},{owner_row},{contrasts})"
