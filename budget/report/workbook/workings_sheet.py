"""The hidden Workings sheet. Which bounds bind depends on a term's level, so it is found by halving, one row a step."""

from dataclasses import dataclass

import numpy as np

from budget.model.types import Array
from budget.report.workbook.book import Book
from budget.report.workbook.case_titles import title_of
from budget.report.workbook.formulas import Formula
from budget.report.workbook.layout import Layout, place_of, quoted

TITLE = "Workings"
_HALVINGS = 48  # of the level's logarithm, from a span of 2**±64


@dataclass(frozen=True, kw_only=True)
class Bisection:
    """Seeks the level at which Σ clip(level × weight, low, high) over the unpinned rows is the contrast to share.

    Each quantity is given twice: as numbers, and as the part of a formula that follows the user's edits.
    """

    first_level: float
    weights: Array
    lows: Array
    highs: Array
    to_share: float
    weight_cells: str
    low_cells: str
    high_cells: str
    to_share_formula: str
    is_unpinned_formula: str  # 1 for the term's unpinned rows, and 0 for all others

    def is_under(self, level: float) -> bool:
        return bool(np.clip(level * self.weights, self.lows, self.highs).sum() < self.to_share)

    def is_under_formula(self, level_cell: str) -> str:
        free = f"{level_cell}*{self.weight_cells}"
        low = self.low_cells
        high = self.high_cells
        clipped = f"({free}<{low})*{low}+({free}>{high})*{high}+({free}>={low})*({free}<={high})*{free}"
        return f"SUMPRODUCT({self.is_unpinned_formula}*({clipped}))<{self.to_share_formula}"


class WorkingsSheet:
    def __init__(self, book: Book, label: str | None) -> None:
        self._sheet = book.sheet(title_of(TITLE, label), Layout({}))
        self._sheet.cells.sheet_state = "hidden"

    def solve(self, bisection: Bisection, column: int) -> Formula:
        """Write the steps down a column, and return the level that they end at."""
        level = bisection.first_level
        self._sheet.put_by_number(1, column, level, "plain", "contrast")
        for step in range(1, _HALVINGS + 1):
            previous = place_of(step, column)
            stride = 2.0 ** (6 - step)
            level *= 2.0 ** (stride if bisection.is_under(level) else -stride)
            formula = f"{previous}*2^(IF({bisection.is_under_formula(previous)},1,-1)*2^({6 - step}))"
            self._sheet.put_by_number(step + 1, column, Formula(formula, level), "plain", "contrast")
        return Formula(f"{quoted(self._sheet.title)}!{place_of(_HALVINGS + 1, column)}", level)
