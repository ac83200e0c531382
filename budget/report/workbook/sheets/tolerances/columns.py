"""The columns of a Tolerances sheet, each term's rows in it, and the hidden Workings sheet behind its bounds."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from budget.model.types import Array
from budget.report.workbook.sheets.case_titles import title_of
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import Column, Formula, Layout, constant, place_of, quoted
from budget.results.outcomes import Tolerance

_OF_DARK_HOLE = {
    "sensitivity": "Sensitivity (dark hole's contrast per pm²)",
    "contrast": "Contribution (dark hole's contrast)",
}
_NOT_OF_RATES = ("sensitivity", "stability", "weight", "in own unit", "unit", "by segment", "in measure")
TITLE = "Workings"
_HALVINGS = 48  # of the level's logarithm, from a span of 2**±64


def any_bounded(rows: Sequence[Tolerance]) -> bool:
    return any(row.min_pm is not None or row.max_pm is not None for row in rows)


@dataclass(frozen=True, kw_only=True)
class TermRows:
    """One term's tolerances, and where the Budget sheet keeps its allocation and its level."""

    rows: list[Tolerance]
    budget_row: int
    allocation: float
    allocation_cell: str
    level_cell: str  # for tolerances as of the run, the cell that says whether they still hold
    amplitude: float  # the factor on its estimates
    amplitude_cell: str
    is_scaled: bool
    takes_pins: bool
    has_confidence: bool
    pins_setting: str
    inherits_pins: bool  # from the base case, if this is another

    @cached_property
    def used(self) -> float:
        return math.fsum(row.contrast for row in self.rows)

    @cached_property
    def is_bounded(self) -> bool:
        return any_bounded(self.rows)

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


def tolerance_layout(rows: Sequence[Tolerance], has_centres: bool, has_cases: bool, has_base: bool) -> Layout:
    has_stabilities = any(row.stability_per_pm is not None for row in rows)
    has_terms = any(row.term for row in rows)
    has_segments = any(row.segment for row in rows)
    has_modes = any(row.is_modal for row in rows)
    has_global_modes = any(row.is_global for row in rows)
    has_wavefronts = has_segments or has_global_modes
    has_both = has_segments + has_global_modes + has_modes > 1
    has_names = any(row.segment_name for row in rows)
    has_positions = has_segments and has_centres
    has_bounds = any_bounded(rows)
    has_own_units = any(row.unit for row in rows)
    has_estimates = any(row.estimate_pm is not None or row.estimate is not None for row in rows)
    has_other_measures = has_estimates and (has_modes or has_own_units)
    longest_group = max(len(row.group_name or "") for row in rows)
    longest_term = max(len(row.term) for row in rows)
    longest_label = max(len(row.label) for row in rows)
    longest_name = max(len(row.segment_name or "") for row in rows)
    sigma_title = "Tolerance (pm RMS)" if has_wavefronts else "Coefficient (pm)"
    run_title = "At the run (pm RMS)" if has_wavefronts else "Coefficient at the run (pm)"
    estimate_title = "Estimate (pm RMS)" if has_wavefronts else "Estimated coefficient (pm)"
    return Layout(
        {
            "term": Column("Term", min(40, max(8, longest_term + 3))) if has_terms else None,
            "label": Column("Label", min(30, max(10, longest_label + 3))),
            "segment": Column("Segment", 12, "integer") if has_segments else None,
            "name": Column("Name", min(26, max(8, longest_name + 3))) if has_names else None,
            "ring": Column("Ring", 8, "integer") if has_positions else None,
            "x": Column("x (m)", 9, "number") if has_positions else None,
            "y": Column("y (m)", 9, "number") if has_positions else None,
            "mode": Column("Mode", min(26, max(10, longest_label))) if has_segments else None,
            "sensitivity": Column("Sensitivity (per pm²)", 14, "contrast"),
            "stability": Column("Stability (per pm)", 13, "contrast", "as of run") if has_stabilities else None,
            "weight": Column("Weight", 10, "number"),
            "min": Column("Minimum (pm)", 13, "pm") if has_bounds else None,
            "max": Column("Maximum (pm)", 13, "pm") if has_bounds else None,
            "pin": Column("Pin to (pm)", 12, "pm", "input"),
            "sigma": Column(sigma_title, 16, "pm", "bold"),
            "measure": Column("Which is", 25) if has_both else None,
            "pupil": Column("Over the pupil (pm RMS)", 16, "pm", "bold") if has_modes else None,
            "in own unit": Column("Tolerance (own unit)", 14, "pm") if has_own_units else None,
            "unit": Column("Own unit", 9) if has_own_units else None,
            "contrast": Column("Contribution (contrast)", 16, "contrast"),
            "run": Column(run_title, 16, "pm", "as of run"),
            "estimate": Column(estimate_title, 14, "pm") if has_estimates else None,
            "compliance": Column("Against tolerance", 11, "general") if has_estimates else None,
            "group": Column("Group", min(26, max(9, longest_group + 3))) if longest_group else None,
            "term row": Column("Term row", 0, "integer"),
            "by segment": Column("Tolerance of a segment", 0, "pm") if has_both else None,
            "low": Column("Contrast at minimum", 0, "contrast") if has_bounds else None,
            "high": Column("Contrast at maximum", 0, "contrast") if has_bounds else None,
            "first row": Column("Row as exported", 0, "integer") if has_cases else None,
            "base row": Column("Row in the base case", 0, "integer") if has_base else None,
            "requirement": Column("Requirement's number", 0, "integer"),
            "in measure": Column("Estimate, in the requirement's measure", 0, "pm") if has_other_measures else None,
        }
    )


def as_of_run(live: Layout) -> Layout:
    """For tolerances that no formula gives. A hidden copy tells which were typed over."""
    columns: dict[str, Column | None] = {}
    for name, column in live.columns.items():
        if name == "run":
            columns["state"] = Column("These are", 16)
        elif name in _OF_DARK_HOLE:
            columns[name] = column._replace(title=_OF_DARK_HOLE[name], style="as of run")
        elif name in ("sigma", "pupil", "in own unit"):
            columns[name] = column._replace(style="as of run")
        else:
            columns[name] = column
    columns["run"] = live.columns["run"]._replace(width=0)
    columns["repinned"] = Column("Pin edited", 0, "integer")
    return Layout(columns)


def as_rates(fixed: Layout, rows: Sequence[Tolerance], outcome: str) -> Layout:
    """For tolerances that are rates. Only their `outcome`, a loop's residual or a change, is in pm."""
    units = {row.unit for row in rows}
    unit = rows[0].unit if len(units) == 1 else "row's unit"
    titles = {
        "pin": f"Pin to ({unit})",
        "sigma": f"Tolerance ({unit})",
        "measure": "Rate of the",
        "pupil": f"{outcome} over the pupil (pm RMS)",
        "run": f"At the run ({unit})",
        "estimate": f"Estimate ({unit})",
    }
    residual_title = f"{outcome} coefficient (pm)" if all(row.is_modal for row in rows) else f"{outcome} (pm RMS)"
    columns: dict[str, Column | None] = {}
    for name, column in fixed.columns.items():
        if name not in _NOT_OF_RATES:
            columns[name] = column._replace(title=titles.get(name, column.title))
        if name in ("pin", "sigma", "estimate"):  # rates are small numbers, which need more decimals
            columns[name] = column._replace(title=titles[name], number_format="amount")
        if name == "sigma":
            columns["unit"] = Column("Unit", max(len(each or "") for each in units) + 3)
            columns["drift"] = Column("Drift", 16)
            columns["held by"] = Column("Held by", 10) if any(row.held_by for row in rows) else None
            columns["residual"] = Column(residual_title, 13, "pm", "as of run")
    return Layout(columns)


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
