"""The Tolerances sheet. Its formulas solve the same problem as the library, pins and bounds included."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
from openpyxl.worksheet.datavalidation import DataValidation

from budget.report.content import CaseContent
from budget.report.review.wording import RED
from budget.report.workbook.sheets.case_titles import title_of
from budget.report.workbook.sheets.tolerances.columns import Bisection, TermRows, WorkingsSheet, tolerance_layout
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import (
    FIRST_ROW,
    HEADER_ROW,
    CellValue,
    Formula,
    Layout,
    Row,
    constant,
    is_formula,
)
from budget.report.workbook.writer.prose import highlight
from budget.report.workbook.writer.styles import Style
from budget.results.outcomes import Tolerance
from budget.results.tolerance_groups import GroupKey, Measure, estimate_of, group_key

UNCONSTRAINED = "unconstrained"
_OVER = "over"
_WITHIN = "within"
_LIMIT_COLUMNS = {Measure.OVER_PUPIL: "pupil", Measure.OWN_UNIT: "in own unit"}


def _allowed(row: Tolerance) -> float | None:
    """In pm, or under a loop as a rate in the row's unit. So is the next."""
    return row.sigma if row.drift else row.sigma_pm


def _estimated(row: Tolerance) -> float | None:
    return row.estimate if row.drift else row.estimate_pm


def limit_column(measure: Measure) -> str:
    return _LIMIT_COLUMNS.get(measure, "sigma")


def sigma_or_unconstrained(row: Tolerance) -> float | str:
    allowed = _allowed(row)
    return UNCONSTRAINED if allowed is None else allowed


def measure_of(row: Tolerance) -> str:
    if row.is_global:
        return "whole pupil's wavefront"
    return "mode's coefficient" if row.is_modal else "segment's wavefront"


def pin_of(row: Tolerance) -> float | None:
    return _allowed(row) if row.held_by == "pinned" else None


def _contrast_at_minimum(row: Tolerance) -> float:
    return row.sensitivity * (row.min_pm or 0) ** 2 if row.weight else 0.0


def _contrast_at_maximum(row: Tolerance) -> float:
    if not row.weight:
        return 0.0
    if row.max_pm is None:
        return 1.0  # no contrast comes near it
    return row.sensitivity * row.max_pm**2


class ToleranceSheet:
    """Terms are told apart by a hidden number rather than by position, so sorting the rows breaks nothing."""

    TITLE = "Tolerances"

    def __init__(
        self, book: Book, content: CaseContent, rows: Sequence[Tolerance], base: "ToleranceSheet | None"
    ) -> None:
        self.rows = rows
        centres = content.centres
        self._book = book
        self._content = content
        self._base = base
        self._label = content.sheet_label
        self._positions: list[list[float]] | None = None if centres is None else centres.round(9).tolist()
        self._row = HEADER_ROW  # the one that is being written
        self._last_row = len(rows) + 1
        self._has_cases = bool(content.run.cases)
        self._pinnable_rows: dict[tuple[str, str], int] = {}  # by term and label, for the cases to follow
        self._layout = self._adapted(tolerance_layout(rows, centres is not None, self._has_cases, base is not None))
        self._sheet = book.table(title_of(self.TITLE, self._label), self._layout)
        self.spans: dict[str, tuple[int, int]] = {}  # each term's first and last row
        self.group_numbers: dict[GroupKey | None, int] = {None: 0}
        self._sheet.add_filter(self._last_row)
        self._refuse_negative_pins()
        self._colour_rows_over()

    def _adapted(self, live: Layout) -> Layout:
        return live

    def _colour_rows_over(self) -> None:
        if "compliance" in self._layout.columns:
            is_over = f'{self._layout.cell("compliance", FIRST_ROW)}="{_OVER}"'
            for column in ("estimate", "compliance"):
                highlight(self._sheet, self._layout.span(column, FIRST_ROW, self._last_row), is_over, RED)

    def _refuse_negative_pins(self) -> None:
        check = DataValidation("decimal", "0", operator="greaterThanOrEqual", allow_blank=True, showErrorMessage=True)
        check.add(self._layout.span("pin", FIRST_ROW, self._last_row))
        self._sheet.cells.add_data_validation(check)

    @cached_property
    def _workings(self) -> WorkingsSheet:
        """Only a workbook with bounds has one."""
        return WorkingsSheet(self._book, self._label)

    def has(self, column: str) -> bool:
        return column in self._layout.columns

    @property
    def estimate_column(self) -> str:
        """With each row's estimate in the measure of its `limit_column`."""
        return "in measure" if self.has("in measure") else "estimate"

    def range(self, column: str) -> str:
        return self._layout.fixed_span(self._sheet.title, column, FIRST_ROW, self._last_row)

    def range_of(self, term: str, column: str) -> str:
        """Where the term's rows were written; a sort moves them."""
        return self._layout.fixed_span(self._sheet.title, column, *self.spans[term])

    @property
    def segment_tolerances(self) -> str:
        """A range with the tolerances of segments' rows, and without the coefficients of modes."""
        return self.range("by segment" if "by segment" in self._layout.columns else "sigma")

    @property
    def is_unedited(self) -> str:
        """Two sums, since a pin can move tolerances and leave their total contrast as it was."""
        now = self.range("sigma")
        at_run = self.range("run")
        return ",".join(f"ABS({total}({now})-{total}({at_run}))<={total}({at_run})/10^10" for total in ("SUM", "SUMSQ"))

    def used(self, term: TermRows) -> Formula:
        return Formula(f"SUMIF({self.range('term row')},{term.budget_row},{self.range('contrast')})", term.used)

    def is_in_proportion(self, term: TermRows) -> str:
        """Whether its tolerances are the run's times one factor: the equality of Cauchy and Schwarz."""

        def product(first: str, second: str) -> str:
            return f"SUMPRODUCT(--{self._is_in(term)},{self.range(first)},{self.range(second)})"

        return f"{product('sigma', 'run')}^2>={product('sigma', 'sigma')}*{product('run', 'run')}*(1-1E-12)"

    def count_pins(self, budget_row: int) -> str:
        return f"SUMPRODUCT(({self.range('term row')}={budget_row})*ISNUMBER({self.range('pin')}))"

    def count_over(self, term: TermRows) -> str:
        return f'COUNTIFS({self.range("term row")},{term.budget_row},{self.range("compliance")},"{_OVER}")'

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
        self.spans[term.rows[0].term] = (first_row, self._row + len(term.rows))
        if not term.takes_pins:
            self._sheet.stream_rows(first_row, self._rows(term), {"pin": "plain"})
            return
        pin_style: Style = "inherited" if self._base and term.inherits_pins else "input"
        self._sheet.stream_rows(first_row, self._rows(term), {"pin": pin_style})
        for number, row in enumerate(term.rows, first_row):
            if self._has_cases:
                self._pinnable_rows[row.term, row.label] = number
            for column in ("pin", "sigma"):  # typing over a tolerance's formula pins it too
                self._sheet.mark_input(number, column, f"{term.pins_setting}.{row.label}")

    def _rows(self, term: TermRows) -> Iterator[Row]:
        for row in term.rows:
            self._row += 1
            cells = self._cells(term, row)
            if self._base and term.inherits_pins and not term.is_scaled:
                cells |= self._inherited_pin(self._base, row)
            yield cells

    def _inherited_pin(self, base: "ToleranceSheet", row: Tolerance) -> dict[str, CellValue]:
        """The base case's row is searched for only once a sort has moved it."""
        number = base._pinnable_rows.get((row.term, row.label))
        if number is None:
            return {}
        position = number - HEADER_ROW
        numbers = base.range("first row")
        found = f"IF(INDEX({numbers},{position})={number},{position},MATCH({number},{numbers},0))"
        pin = f"INDEX({base.range('pin')},{self._cell('base row')})"
        sigma = f"INDEX({base.range('sigma')},{self._cell('base row')})"
        inherited = f'IF({base._is_untouched(self._cell("base row"))},IF(ISNUMBER({pin}),{pin},""),{sigma})'
        return {"base row": Formula(found, position), "pin": Formula(inherited, pin_of(row))}

    def _is_untouched(self, position: str) -> str:
        """Whether the tolerance at that position was not typed over."""
        return is_formula(f"INDEX({self.range('sigma')},{position})")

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

    def _estimate(self, term: TermRows, row: Tolerance) -> Formula | None:
        estimate = _estimated(row)
        if estimate is None:
            return None
        return Formula(f"{constant(estimate / term.amplitude)}*{term.amplitude_cell}", estimate)

    def _estimate_in_measure(self, row: Tolerance) -> Formula | None:
        estimate = estimate_of(row)
        if estimate is None:
            return None
        ratio = estimate / row.estimate_pm if row.estimate_pm else 1.0
        return Formula(f"{self._cell('estimate')}*{constant(ratio)}", estimate)

    def _compliance(self, row: Tolerance) -> Formula | None:
        if _estimated(row) is None:
            return None
        sigma = self._cell("sigma")
        is_over = f"AND(ISNUMBER({sigma}),{self._cell('estimate')}>N({sigma})*(1+1E-9))"
        return Formula(f'IF({is_over},"{_OVER}","{_WITHIN}")', _OVER if row.is_exceeded else _WITHIN)

    def _position(self, row: Tolerance) -> Sequence[float | None]:
        if self._positions is None or not row.segment:
            return (None, None)
        return self._positions[row.segment - 1]

    def _figures(self, term: TermRows, row: Tolerance) -> dict[str, CellValue]:
        """The tolerance, and what follows from it."""
        return {
            "sigma": Formula(self._sigma(term, row), sigma_or_unconstrained(row)),
            "pupil": self._in_proportion(row, row.pupil_rms_pm),
            "in own unit": self._in_proportion(row, row.sigma),
            "contrast": Formula(self._contrast(term), row.contrast),
        }

    def _cells(self, term: TermRows, row: Tolerance) -> dict[str, CellValue]:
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
            "stability": row.stability_per_pm,
            "weight": row.weight,
            "min": row.min_pm,
            "max": row.max_pm,
            "pin": pin_of(row),
            **self._figures(term, row),
            "measure": measure_of(row),
            "unit": row.unit,
            "run": sigma,
            "estimate": self._estimate(term, row),
            "compliance": self._compliance(row),
            "group": row.group_name,
            "term row": term.budget_row,
            "by segment": Formula(self._cell("sigma"), sigma) if row.segment else None,
            "low": _contrast_at_minimum(row),
            "high": _contrast_at_maximum(row),
            "first row": self._row,
            "base row": None,
            "requirement": self.group_numbers.setdefault(group_key(row), len(self.group_numbers)),
            "in measure": self._estimate_in_measure(row) if self.has("in measure") else None,
        }
