"""The Tolerances sheet. Its formulas solve the same problem as the library, pins and bounds included."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from openpyxl.worksheet.datavalidation import DataValidation

from budget.model.results import Tolerance
from budget.model.types import Array
from budget.report.workbook.book import Book
from budget.report.workbook.formulas import Formula, constant
from budget.report.workbook.layout import FIRST_ROW, HEADER_ROW, Column, Layout
from budget.report.workbook.sheet import Row
from budget.report.workbook.workings_sheet import Bisection, WorkingsSheet

TITLE = "Tolerances"
UNCONSTRAINED = "unconstrained"


def sigma_or_unconstrained(row: Tolerance) -> float | str:
    return UNCONSTRAINED if row.sigma_pm is None else row.sigma_pm


def _any_bounded(rows: Sequence[Tolerance]) -> bool:
    return any(row.min_pm is not None or row.max_pm is not None for row in rows)


def _contrast_at_minimum(row: Tolerance) -> float:
    return row.sensitivity * (row.min_pm or 0) ** 2 if row.weight else 0.0


def _contrast_at_maximum(row: Tolerance) -> float:
    if not row.weight:
        return 0.0
    if row.max_pm is None:
        return 1.0  # no contrast comes near it
    return row.sensitivity * row.max_pm**2


@dataclass(frozen=True, kw_only=True)
class TermRows:
    """One term's tolerances, and where the Budget sheet keeps its allocation and its level."""

    rows: list[Tolerance]
    budget_row: int
    allocation: float
    allocation_cell: str
    level_cell: str
    is_scaled: bool
    has_confidence: bool

    @cached_property
    def used(self) -> float:
        return math.fsum(row.contrast for row in self.rows)

    @cached_property
    def is_bounded(self) -> bool:
        return _any_bounded(self.rows)

    @cached_property
    def contrast_per_row(self) -> str:
        """As it is spelled in a formula."""
        return constant(self.allocation / len(self.rows))

    @property
    def unpinned(self) -> list[Tolerance]:
        return [row for row in self.rows if row.held_by != "pinned"]

    @property
    def usable_fraction(self) -> float:
        """Of the allocation. To meet it with a confidence, the mean has to stay below it."""
        return self.used / self.allocation if self.has_confidence else 1.0

    @property
    def left_by_pins(self) -> float:
        pinned = math.fsum(row.contrast for row in self.rows if row.held_by == "pinned")
        return self.allocation * self.usable_fraction - pinned


def _layout(rows: Sequence[Tolerance], has_centres: bool) -> Layout:
    has_terms = any(row.term for row in rows)
    has_segments = any(row.segment for row in rows)
    has_modes = any(row.segment is None for row in rows)
    has_both = has_segments and has_modes
    has_names = any(row.segment_name for row in rows)
    has_positions = has_segments and has_centres
    has_bounds = _any_bounded(rows)
    has_own_units = any(row.unit for row in rows)
    longest_term = max(len(row.term) for row in rows)
    longest_label = max(len(row.label) for row in rows)
    longest_name = max(len(row.segment_name or "") for row in rows)
    sigma_title = "Tolerance (pm RMS)" if has_segments else "Coefficient (pm)"
    run_title = "At the run (pm RMS)" if has_segments else "Coefficient at the run (pm)"
    return Layout(
        {
            "term": Column("Term", min(40, max(8, longest_term + 3))) if has_terms else None,
            "label": Column("Label", min(30, max(10, longest_label + 3))),
            "segment": Column("Segment", 12, "integer") if has_segments else None,
            "name": Column("Name", min(26, max(8, longest_name + 2))) if has_names else None,
            "ring": Column("Ring", 8, "integer") if has_positions else None,
            "x": Column("x (m)", 9, "number") if has_positions else None,
            "y": Column("y (m)", 9, "number") if has_positions else None,
            "mode": Column("Mode", min(26, max(9, longest_label))) if has_segments else None,
            "sensitivity": Column("Sensitivity (per pm²)", 14, "contrast"),
            "weight": Column("Weight", 10, "number"),
            "min": Column("Minimum (pm)", 13, "pm") if has_bounds else None,
            "max": Column("Maximum (pm)", 13, "pm") if has_bounds else None,
            "pin": Column("Pin to (pm)", 12, "pm", "input"),
            "sigma": Column(sigma_title, 16, "pm", "bold"),
            "measure": Column("Which is", 22) if has_both else None,
            "pupil": Column("Over the pupil (pm RMS)", 16, "pm", "bold") if has_modes else None,
            "in own unit": Column("Tolerance (own unit)", 14, "pm") if has_own_units else None,
            "unit": Column("Own unit", 9) if has_own_units else None,
            "contrast": Column("Contribution (contrast)", 16, "contrast"),
            "run": Column(run_title, 16, "pm", "as of run"),
            "term row": Column("Term row", 0, "integer"),
            "by segment": Column("Tolerance of a segment", 0, "pm") if has_both else None,
            "low": Column("Contrast at minimum", 0, "contrast") if has_bounds else None,
            "high": Column("Contrast at maximum", 0, "contrast") if has_bounds else None,
        }
    )


class ToleranceSheet:
    """Terms are told apart by a hidden number rather than by position, so sorting the rows breaks nothing."""

    def __init__(self, book: Book, rows: Sequence[Tolerance], centres: Array | None) -> None:
        self._book = book
        self._positions: list[list[float]] | None = None if centres is None else centres.round(9).tolist()
        self._row = HEADER_ROW  # the one that is being written
        self._last_row = len(rows) + 1
        self._layout = _layout(rows, has_centres=centres is not None)
        self._sheet = book.table(TITLE, self._layout)
        self._sheet.add_filter(self._last_row)
        self._refuse_negative_pins()

    def _refuse_negative_pins(self) -> None:
        check = DataValidation("decimal", "0", operator="greaterThanOrEqual", allow_blank=True, showErrorMessage=True)
        check.add(self._layout.span("pin", FIRST_ROW, self._last_row))
        self._sheet.cells.add_data_validation(check)

    @cached_property
    def _workings(self) -> WorkingsSheet:
        """Only a workbook with bounds has one."""
        return WorkingsSheet(self._book)

    def range(self, column: str) -> str:
        return self._layout.fixed_span(TITLE, column, FIRST_ROW, self._last_row)

    @property
    def segment_tolerances(self) -> str:
        """A range with the tolerances of segments' rows, and without the coefficients of modes."""
        return self.range("by segment" if "by segment" in self._layout.columns else "sigma")

    def used(self, term: TermRows) -> Formula:
        return Formula(f"SUMIF({self.range('term row')},{term.budget_row},{self.range('contrast')})", term.used)

    def level(self, term: TermRows) -> Formula:
        """The contrast per unit of weight that uses up the term's allocation."""
        if term.is_scaled:
            return Formula(f"MAX(0,{term.allocation_cell}/{constant(term.allocation)})", 1.0)
        if term.is_bounded:
            return self._workings.solve(self._bisection(term), column=term.budget_row)
        weights = f"SUMPRODUCT({self._is_unpinned(term)},{self.range('weight')})"
        total_weight = math.fsum(row.weight for row in term.unpinned)
        level = max(0, term.left_by_pins / total_weight) if total_weight else 0.0
        return Formula(f"IF({weights}>0,MAX(0,{self._left_by_pins(term)}/{weights}),0)", level)

    def _is_in(self, term: TermRows) -> str:
        return f"({self.range('term row')}={term.budget_row})"

    def _is_unpinned(self, term: TermRows) -> str:
        return f"{self._is_in(term)}*(1-ISNUMBER({self.range('pin')}))"

    def _left_by_pins(self, term: TermRows) -> str:
        pins = self.range("pin")
        pinned = f"SUMPRODUCT(--{self._is_in(term)},{self.range('sensitivity')},{pins},{pins})"
        return f"({term.allocation_cell}*{constant(term.usable_fraction)}-{pinned})"

    def _bisection(self, term: TermRows) -> Bisection:
        return Bisection(
            first_level=term.allocation / len(term.rows),
            weights=np.array([row.weight for row in term.unpinned]),
            lows=np.array([_contrast_at_minimum(row) for row in term.unpinned]),
            highs=np.array([_contrast_at_maximum(row) for row in term.unpinned]),
            to_share=term.left_by_pins,
            weight_cells=self.range("weight"),
            low_cells=self.range("low"),
            high_cells=self.range("high"),
            to_share_formula=self._left_by_pins(term),
            is_unpinned_formula=self._is_unpinned(term),
        )

    def write(self, term: TermRows) -> None:
        first_row = self._row + 1
        if term.is_scaled:  # which takes no pins
            self._sheet.stream_rows(first_row, self._rows(term), {"pin": "plain"})
            return
        self._sheet.stream_rows(first_row, self._rows(term))
        for number, row in enumerate(term.rows, first_row):
            for column in ("pin", "sigma"):  # typing over a tolerance's formula pins it too
                self._sheet.mark_input(number, column, f"{row.term}.pins.{row.label}")

    def _rows(self, term: TermRows) -> Iterator[Row]:
        for row in term.rows:
            self._row += 1
            yield self._cells(term, row)

    def _cell(self, column: str) -> str:
        return f"{self._layout.letters[column]}{self._row}"

    def _sigma(self, term: TermRows, row: Tolerance) -> str:
        if term.is_scaled:
            at_run = self._cell("run")
            return f"IF(ISNUMBER({at_run}),{at_run}*SQRT({term.level_cell}),{at_run})"
        pin = self._cell("pin")
        return f"IF(ISNUMBER({pin}),{pin},{self._unpinned_sigma(term, row)})"

    def _unpinned_sigma(self, term: TermRows, row: Tolerance) -> str:
        if not row.weight:
            return f'"{UNCONSTRAINED}"'
        sigma = f"SQRT({term.level_cell}*{self._cell('weight')}/{self._cell('sensitivity')})"
        if term.is_bounded:
            return f"MAX({self._cell('min')},MIN({self._cell('max')},{sigma}))"  # a blank bound is ignored
        return sigma

    def _contrast(self, term: TermRows) -> str:
        if term.is_scaled:
            return f"{self._cell('weight')}*{term.level_cell}*{term.contrast_per_row}"
        return f"{self._cell('sensitivity')}*N({self._cell('sigma')})^2"

    def _in_proportion(self, row: Tolerance, value: float | None) -> Formula | None:
        """The same tolerance in another measure."""
        if not value or not row.sigma_pm:
            return None
        return Formula(f"{self._cell('sigma')}*{constant(value / row.sigma_pm)}", value)

    def _position(self, row: Tolerance) -> Sequence[float | None]:
        if self._positions is None or not row.segment:
            return (None, None)
        return self._positions[row.segment - 1]

    def _cells(self, term: TermRows, row: Tolerance) -> Row:
        sigma = sigma_or_unconstrained(row)
        x, y = self._position(row)
        return {
            "term": row.term,
            "label": row.label,
            "segment": row.segment,
            "name": row.segment_name,
            "ring": row.ring,
            "x": x,
            "y": y,
            "mode": row.mode,
            "sensitivity": max(row.sensitivity, 0.0),
            "weight": row.weight,
            "min": row.min_pm,
            "max": row.max_pm,
            "pin": row.sigma_pm if row.held_by == "pinned" else None,
            "sigma": Formula(self._sigma(term, row), sigma),
            "measure": "segment's wavefront" if row.segment else "mode's coefficient",
            "pupil": self._in_proportion(row, row.pupil_rms_pm),
            "in own unit": self._in_proportion(row, row.sigma),
            "unit": row.unit,
            "contrast": Formula(self._contrast(term), row.contrast),
            "run": sigma,
            "term row": term.budget_row,
            "by segment": Formula(self._cell("sigma"), sigma) if row.segment else None,
            "low": _contrast_at_minimum(row),
            "high": _contrast_at_maximum(row),
        }
