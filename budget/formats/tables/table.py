"""Numbers read from any file, with whatever names and units came with them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from budget import limits
from budget.errors import BudgetError
from budget.formats.tables.heading_units import split_heading
from budget.formats.tables.stated_units import StatedUnit
from budget.model.types import Array

UNSAVED_FORMULA = "\0formula"
NULL = "null"
_WITHOUT_JOINTS = str.maketrans("", "", " -_")


def number_as_text(value: float) -> str:
    return "" if math.isnan(value) else f"{value:.15g}"


def require_shape(shape: Sequence[int], max_side: int | None = None) -> None:
    """Refuse an array by its declared shape, before it is read."""
    count = math.prod(map(int, shape))
    if max_side is not None:
        for side in shape[-2:]:
            limits.require_at_most(int(side), max_side, "rows or columns", "Use a smaller array.")
    limits.require_at_most(count, limits.ARRAY_VALUES, "values in one array", "Use a smaller array.")


@dataclass
class Table:
    """`values` is NaN wherever a cell is no number; `numbers` refuses those, so none is ever taken as zero."""

    values: Array
    header: list[str] | None = None
    column_units: list[StatedUnit | None] | None = None
    unit: StatedUnit | None = None
    texts: dict[tuple[int, int], str] = field(default_factory=dict)  # by row and column
    lines: Sequence[int] | None = None  # each row's number in the file
    first_column: int = 0  # how many blank columns the file has on the left
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    axis_units: list[str] = field(default_factory=list)  # what its titles may state for time or frequency

    @property
    def width(self) -> int:
        return int(self.values.shape[1])

    def require_rows(self) -> None:
        """Make a vector one column, and refuse anything but rows and columns of real numbers."""
        if self.values.ndim == 1:
            self.values = self.values[:, None]
        if self.values.ndim != 2 or np.iscomplexobj(self.values):
            kind = "complex" if np.iscomplexobj(self.values) else f"{self.values.ndim}-dimensional"
            raise BudgetError(f"The array is {kind}.", "Give rows and columns of real numbers.")

    def column(self, *names: str) -> int | None:
        """The column with one of these names; spaces, dashes and underscores do not count."""
        headings = [heading.translate(_WITHOUT_JOINTS) for heading in self.header or []]
        matches = [column for column, heading in enumerate(headings) if heading in names]
        if len(matches) > 1:
            raise BudgetError(f"More than one column could be the {names[0]}.", "Rename or remove all but one.")
        return matches[0] if matches else None

    def heading(self, column: int) -> str:
        """Without a header, the column's number."""
        return self.header[column] if self.header else str(column + 1)

    def own_unit_of(self, column: int) -> StatedUnit | None:
        return self.column_units[column] if self.column_units else None

    def unit_of(self, column: int) -> StatedUnit | None:
        """The column's own unit, or else the one stated for the whole file."""
        return self.own_unit_of(column) or self.unit

    def units_of(self, columns: Sequence[int]) -> list[StatedUnit | None]:
        return [self.unit_of(column) for column in columns]

    def take_row(self, wanted: int) -> "Table":
        """Remove a row, and return it as a table whose unit is the one that its first cell states."""
        lines = list(self.lines or range(1, len(self.values) + 1))
        taken = Table(
            self.values[[wanted]],
            unit=split_heading(self.text(wanted, 0)).unit,
            lines=[lines.pop(wanted)],
            first_column=self.first_column,
        )
        kept_texts = {}
        for (row, column), text in self.texts.items():
            if row == wanted:
                taken.texts[0, column] = text
            else:
                kept_texts[row - 1 if row > wanted else row, column] = text
        self.values = np.delete(self.values, wanted, axis=0)
        self.lines = lines
        self.texts = kept_texts
        return taken

    def text(self, row: int, column: int) -> str:
        return self.texts.get((row, column), number_as_text(self.values[row, column]))

    def words(self, column: int) -> list[str]:
        return [self.text(row, column) for row in range(len(self.values))]

    def place(self, row: int, column: int) -> str:
        return f"Row {self.lines[row] if self.lines else row + 1}, column {self.first_column + column + 1}"

    def numbers(self, columns: Sequence[int] | None = None) -> Array:
        whole = columns is None or list(columns) == list(range(self.width))
        values = self.values if whole else self.values[:, columns]
        finite = np.isfinite(values)
        if not finite.all():
            position = [int(index) for index in np.unravel_index(finite.argmin(), values.shape)]
            if len(position) != 2:
                raise BudgetError(f"The value at index {position} is NaN or infinite.", "Replace it with a number.")
            row, column = position
            raise self._not_a_number(row, column if columns is None else columns[column])
        if not values.size:
            raise BudgetError("The file holds no numbers.", "Check that it is the right file.")
        if np.abs(values).max() > 1e60:
            raise BudgetError("The file holds values beyond 1e60.", "Replace fill values with real numbers.")
        return values

    def _not_a_number(self, row: int, column: int) -> BudgetError:
        text = self.texts.get((row, column))
        place = self.place(row, column)
        if text == UNSAVED_FORMULA:
            return BudgetError(
                f"{place} holds a formula with no saved value.", "Open the workbook in a spreadsheet and save it."
            )
        if text is None:
            state = "is blank" if self.lines else "is NaN or infinite"
        else:
            marks = {"nan": "is NaN", NULL: "is null"}
            state = marks.get(text.casefold()) or f"holds {text[:40]!r}, which is not a number"
        return BudgetError(f"{place} {state}.", "Put a number there; nothing is taken as zero.")
