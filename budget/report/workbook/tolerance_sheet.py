"""The Tolerances sheet. Its formulas solve the same problem as the library, pins and bounds included."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from budget.model.results import Tolerance
from budget.model.types import Array
from budget.report.workbook.book import Book, Column, Formula, Sheet, constant

TITLE = "Tolerances"
_WORKINGS = "Workings"
_HALVINGS = 48  # of the level's logarithm, from a span of 2**±64


@dataclass(frozen=True)
class TermRows:
    """One term's tolerances, and where the Budget sheet keeps its allocation and its level."""

    rows: list[Tolerance]
    number: int  # the term's row there
    allocation: float
    allocation_cell: str
    level_cell: str
    scaled: bool
    confident: bool

    @cached_property
    def used(self) -> float:
        return math.fsum(row.contrast for row in self.rows)

    @cached_property
    def bounded(self) -> bool:
        return any(row.min_pm is not None or row.max_pm is not None for row in self.rows)


def _bound_contrasts(row: Tolerance) -> tuple[float, float]:
    """A row's contrast at its minimum and at its maximum; a contrast of 1 stands for no maximum."""
    if not row.weight:
        return 0.0, 0.0
    return row.sensitivity * (row.min_pm or 0) ** 2, 1.0 if row.max_pm is None else row.sensitivity * row.max_pm**2


class ToleranceSheet:
    """Terms are told apart by a hidden number rather than by position, so sorting the rows breaks nothing."""

    def __init__(self, book: Book, rows: Sequence[Tolerance], centres: Array | None) -> None:
        self._book, self._centres, self._last = book, centres, len(rows) + 1
        terms, by_segment = any(row.term for row in rows), any(row.segment for row in rows)
        placed = by_segment and centres is not None
        bounded = any(row.min_pm is not None or row.max_pm is not None for row in rows)
        own = any(row.unit for row in rows)
        by_mode = any(row.segment is None for row in rows)
        named = any(row.segment_name for row in rows)
        mixed = by_segment and by_mode
        longest = max(len(row.label) for row in rows)
        optional = {
            "term": (terms, Column("Term", min(40, max(8, *(len(row.term) + 3 for row in rows))))),
            "label": (True, Column("Label", min(30, max(10, longest + 3)))),
            "segment": (by_segment, Column("Segment", 12, "integer")),
            "name": (named, Column("Name", min(26, max(8, *(len(row.segment_name or "") + 2 for row in rows))))),
            "ring": (placed, Column("Ring", 8, "integer")),
            "x": (placed, Column("x (m)", 9, "number")),
            "y": (placed, Column("y (m)", 9, "number")),
            "mode": (by_segment, Column("Mode", min(26, max(9, longest)))),
            "sensitivity": (True, Column("Sensitivity (per pm²)", 14, "contrast")),
            "weight": (True, Column("Weight", 10, "number")),
            "min": (bounded, Column("Minimum (pm)", 13, "pm")),
            "max": (bounded, Column("Maximum (pm)", 13, "pm")),
            "pin": (True, Column("Pin to (pm)", 12, "pm", "input")),
            "sigma": (True, Column("Tolerance (pm RMS)" if by_segment else "Coefficient (pm)", 16, "pm", "bold")),
            "measure": (mixed, Column("Which is", 22)),
            "pupil": (by_mode, Column("Over the pupil (pm RMS)", 16, "pm", "bold")),
            "own": (own, Column("Tolerance (own unit)", 14, "pm")),
            "unit": (own, Column("Own unit", 9)),
            "contrast": (True, Column("Contribution (contrast)", 16, "contrast")),
            "run": (
                True,
                Column("At the run (pm RMS)" if by_segment else "Coefficient at the run (pm)", 16, "pm", "as of run"),
            ),
            "number": (True, Column("Term row", 0, "integer")),
            "by segment": (mixed, Column("Tolerance of a segment", 0, "pm")),
            "low": (bounded, Column("Contrast at minimum", 0, "contrast")),
            "high": (bounded, Column("Contrast at maximum", 0, "contrast")),
        }
        self._columns = {key: column for key, (wanted, column) in optional.items() if wanted}
        self._letters = {key: get_column_letter(index) for index, key in enumerate(self._columns, 1)}
        self._sheet = book.table(TITLE, list(self._columns.values()))
        self._sheet.filter(len(self._columns), self._last)
        self._workings: Sheet | None = None
        self._row = 1
        check = DataValidation("decimal", "0", operator="greaterThanOrEqual", allow_blank=True, showErrorMessage=True)
        check.add(self.range("pin").partition("!")[2].replace("$", ""))
        self._sheet.cells.add_data_validation(check)

    def range(self, key: str) -> str:
        return f"{TITLE}!${self._letters[key]}$2:${self._letters[key]}${self._last}"

    @property
    def segment_tolerances(self) -> str:
        """A range with the tolerances of segments' rows, and without the coefficients of modes."""
        return self.range("by segment" if "by segment" in self._letters else "sigma")

    def used(self, term: TermRows) -> Formula:
        return Formula(f"SUMIF({self.range('number')},{term.number},{self.range('contrast')})", term.used)

    def level(self, term: TermRows) -> Formula:
        """The contrast per unit of weight that uses up the term's allocation."""
        if term.scaled:
            return Formula(f"MAX(0,{term.allocation_cell}/{constant(term.allocation)})", 1.0)
        own, pins = f"({self.range('number')}={term.number})", self.range("pin")
        part = term.used / term.allocation if term.confident else 1.0
        spare = (
            f"({term.allocation_cell}*{constant(part)}-SUMPRODUCT(--{own},{self.range('sensitivity')},{pins},{pins}))"
        )
        free, unpinned = f"{own}*(1-ISNUMBER({pins}))", [row for row in term.rows if row.held_by != "pinned"]
        left = term.allocation * part - math.fsum(row.contrast for row in term.rows if row.held_by == "pinned")
        if term.bounded:
            return self._bisection(term, unpinned, free, spare, left)
        weights, total = f"SUMPRODUCT({free},{self.range('weight')})", math.fsum(row.weight for row in unpinned)
        return Formula(f"IF({weights}>0,MAX(0,{spare}/{weights}),0)", max(0, left / total) if total else 0.0)

    def _bisection(self, term: TermRows, unpinned: list[Tolerance], free: str, spare: str, left: float) -> Formula:
        """Which bounds bind depends on the level, so a hidden sheet finds it by halving, one row a step."""
        if self._workings is None:
            self._workings = self._book.sheet(_WORKINGS, [])
            self._workings.cells.sheet_state = "hidden"
        weights = np.array([row.weight for row in unpinned])
        lows, highs = np.array([_bound_contrasts(row) for row in unpinned]).reshape(-1, 2).T
        low, high, letter = self.range("low"), self.range("high"), get_column_letter(term.number)
        level = term.allocation / len(term.rows)
        self._workings.put(1, term.number, level, "contrast")
        for step in range(1, _HALVINGS + 1):
            wish, stride = f"{letter}{step}*{self.range('weight')}", 2.0 ** (6 - step)
            got = f"({wish}<{low})*{low}+({wish}>{high})*{high}+({wish}>={low})*({wish}<={high})*{wish}"
            level *= 2.0 ** (stride if np.clip(level * weights, lows, highs).sum() < left else -stride)
            formula = f"{letter}{step}*2^(IF(SUMPRODUCT({free}*({got}))<{spare},1,-1)*2^({6 - step}))"
            self._workings.put(step + 1, term.number, Formula(formula, level), "contrast")
        return Formula(f"{_WORKINGS}!{letter}{_HALVINGS + 1}", level)

    def _cells(self, term: TermRows, row: Tolerance) -> dict[str, object]:
        at = {key: f"{letter}{self._row}" for key, letter in self._letters.items()}
        shown = "unconstrained" if row.sigma_pm is None else row.sigma_pm
        if term.scaled:
            sigma = f"IF(ISNUMBER({at['run']}),{at['run']}*SQRT({term.level_cell}),{at['run']})"
            contrast = f"{at['weight']}*{term.level_cell}*{constant(term.allocation / len(term.rows))}"
        else:
            free = f"SQRT({term.level_cell}*{at['weight']}/{at['sensitivity']})" if row.weight else '"unconstrained"'
            if row.weight and term.bounded:
                free = f"MAX({at['min']},MIN({at['max']},{free}))"  # a blank bound is ignored
            sigma, contrast = f"IF(ISNUMBER({at['pin']}),{at['pin']},{free})", f"{at['sensitivity']}*N({at['sigma']})^2"
        place = (
            self._centres[row.segment - 1].round(9).tolist()
            if self._centres is not None and row.segment
            else [None] * 2
        )
        in_own_unit = None
        if row.sigma and row.sigma_pm:
            in_own_unit = Formula(f"{at['sigma']}*{constant(row.sigma / row.sigma_pm)}", row.sigma)
        over_pupil = None
        if row.pupil_rms_pm and row.sigma_pm:
            over_pupil = Formula(f"{at['sigma']}*{constant(row.pupil_rms_pm / row.sigma_pm)}", row.pupil_rms_pm)
        return {
            "measure": "segment's wavefront" if row.segment else "mode's coefficient", "pupil": over_pupil,
            "by segment": Formula(at["sigma"], shown) if row.segment else None,
            "name": row.segment_name,
            "term": row.term, "label": row.label, "segment": row.segment, "ring": row.ring, "x": place[0],
            "y": place[1], "mode": row.mode, "sensitivity": max(row.sensitivity, 0.0), "weight": row.weight,
            "min": row.min_pm, "max": row.max_pm, "pin": row.sigma_pm if row.held_by == "pinned" else None,
            "sigma": Formula(sigma, shown), "own": in_own_unit, "unit": row.unit,
            "contrast": Formula(contrast, row.contrast), "run": shown, "number": term.number,
            **dict(zip(("low", "high"), _bound_contrasts(row), strict=True)),
        }  # fmt: skip

    def write(self, term: TermRows) -> None:
        for row in term.rows:
            self._row += 1
            cells, setting = self._cells(term, row), None if term.scaled else f"{row.term}.pins.{row.label}"
            for index, (key, column) in enumerate(self._columns.items(), 1):
                look = "" if key == "pin" and term.scaled else column.look
                # Typing over a tolerance's formula pins it too.
                self._sheet.put(
                    self._row, index, cells[key], column.kind, look, setting if key in ("pin", "sigma") else None
                )
