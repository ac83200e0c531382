"""One term's rows of the Tolerances sheet."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from budget.model.results import Tolerance
from budget.report.workbook.formulas import constant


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
