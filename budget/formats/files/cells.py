"""The cells of a text file or a sheet: what each looks like, and all of them row by row, as numbers where they are."""

import math
import re
from array import array
from collections.abc import Iterable, Sequence

import numpy as np

from budget import limits
from budget.errors import BudgetError
from budget.formats.tables.heading_units import split_heading
from budget.formats.tables.table import UNSAVED_FORMULA, number_as_text, require_shape
from budget.model.types import Array
from budget.specs.units import NUMBER, plain_digits

_FAILED_VALUE = re.compile(
    r"n/?a|[+-]?(nan|inf\w*)|null|none|tb[dc]|[-?*.]+|#.*|[+-]?[\d.,]+\S{0,8}( ?[a-zµμ]{1,2})?", re.IGNORECASE
)
_HEADINGS = {"segment", "name", "label", "sigma", "variance", "time", "frame", "frequency", "x", "group", "weight"}
_PLAIN = re.compile(NUMBER)
_DECIMAL_COMMA = re.compile(r"[+-]?\d*,\d+(?:e[+-]?\d{1,4})?")
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_MOST_TEXT_CELLS = 5_000_000
_MOST_COLUMNS = 3 * limits.MODES
Cell = str | float | None


def counting_from(numbers: Array) -> int | None:
    """0 or 1, if the numbers are a count from there in any order."""
    ordered = np.sort(numbers)
    if len(ordered) and ordered[0] in (0, 1) and np.array_equal(ordered, ordered[0] + np.arange(len(ordered))):
        return int(ordered[0])
    return None


def is_failed_value(text: str) -> bool:
    """Text that stands where a number should. It must be reported, never skipped as a title."""
    return text == UNSAVED_FORMULA or bool(_FAILED_VALUE.fullmatch(text) and ":" not in text)


def has_heading(words: Iterable[str]) -> bool:
    """Whether one of the words could only be a column's heading."""
    return any(split_heading(word).name in _HEADINGS for word in words)


def is_number(text: str) -> bool:
    digits = plain_digits(text)
    return bool(_PLAIN.fullmatch(digits) or _DECIMAL_COMMA.fullmatch(digits))


class Cells:
    """Rows that are not blank. Numbers are packed, so memory stays near the size of the final array."""

    def __init__(self, max_side: int | None = None) -> None:
        self._max_side = max_side
        self._numbers = array("d")
        self._starts = array("q", [0])  # where each row begins among the numbers
        self._text_count = 0
        self._first_comma: str | None = None
        self._first_point: str | None = None
        self._commas_could_be_thousands = True
        self.lines = array("q")  # each row's number in the file
        self.texts: dict[int, dict[int, str]] = {}  # by row, then by column
        self.remarks: list[str] = []  # the comments above the numbers
        self.later_remarks: list[str] = []  # any others, which may still state a unit
        self.split_on_spaces = False
        self.bare_zero = False  # the first number is written `0` and the next with decimals

    def __len__(self) -> int:
        return len(self.lines)

    def add(self, line: int, cells: Sequence[Cell]) -> None:
        values = self._all_numbers(line, cells)
        if values is None:
            values = self._numbers_among_texts(line, cells)
        if not values:
            return
        self._numbers.extend(values)
        self._starts.append(len(self._numbers))
        self.lines.append(line)
        self._check_size(len(values))

    def _numbers_among_texts(self, line: int, cells: Sequence[Cell]) -> list[float]:
        """The row without the blanks at its end. Its texts are kept aside, with NaN in their places."""
        values = [math.nan] * len(cells)
        texts = {}
        for column, cell in enumerate(cells):
            value = self._number(line, cell) if isinstance(cell, str) else cell
            if value is not None and math.isfinite(value):
                values[column] = value
            elif cell is not None and str(cell).strip():
                texts[column] = str(cell).strip()
        while values and math.isnan(values[-1]) and len(values) - 1 not in texts:
            values.pop()
        if texts:
            self.texts[len(self)] = texts
            self._text_count += len(texts)
        return values

    def _check_size(self, width: int) -> None:
        cure = "Use a smaller table."
        limits.require_at_most(len(self._numbers), limits.ARRAY_VALUES, "cells", cure)
        limits.require_at_most(self._text_count, _MOST_TEXT_CELLS, "text cells", cure)
        limits.require_at_most(width, _MOST_COLUMNS, "columns", cure)
        # The margin is for titles and index columns; the exact limit is applied once those are known.
        if self._max_side and max(width, len(self)) > self._max_side + 100:
            require_shape((len(self), width), self._max_side)

    def _all_numbers(self, line: int, cells: Sequence[Cell]) -> list[float] | None:
        """The quick path, for a row of ordinary numbers."""
        try:
            joined = "".join(cells)  # type: ignore[arg-type]
            values = [float(cell) for cell in cells]  # type: ignore[arg-type]
        except (TypeError, ValueError):
            return None
        if "_" in joined or not math.isfinite(sum(values)):
            return None
        if self._first_point is None and "." in joined:
            self._first_point = f"row {line}"
        return values

    def _number(self, line: int, cell: str) -> float | None:
        text = plain_digits(cell).removeprefix("'")
        if _PLAIN.fullmatch(text):
            if "." in text:
                self._first_point = self._first_point or f"row {line}"
            return float(text)
        if _DECIMAL_COMMA.fullmatch(text):
            self._first_comma = self._first_comma or f"{cell.strip()!r} in row {line}"
            self._commas_could_be_thousands &= bool(_THOUSANDS.fullmatch(text))
            return float(text.replace(",", "."))
        return None

    def check_decimal_marks(self, commas_expected: bool) -> list[str]:
        """Refuse commas that might separate thousands; say so where they were read as decimal marks."""
        if self._first_comma is None:
            return []
        if self._first_point:
            raise BudgetError(
                f"Numbers are written with a comma ({self._first_comma}) and with a point ({self._first_point}).",
                "Use one decimal mark throughout, and no thousands separators.",
            )
        if self._commas_could_be_thousands and not commas_expected:
            raise BudgetError(
                f"The comma of {self._first_comma} could mark decimals or thousands.",
                "Save the file with decimal points and no thousands separators.",
            )
        return ["Commas were read as decimal marks."]

    def row(self, row: int) -> Array:
        return np.frombuffer(self._numbers)[self._starts[row] : self._starts[row + 1]]

    def has_number(self, row: int) -> bool:
        return not np.isnan(self.row(row)).all()

    def texts_in(self, row: int) -> dict[int, str]:
        return self.texts.get(row, {})

    def words(self, row: int) -> list[str]:
        texts = self.texts_in(row)
        return [texts.get(column) or number_as_text(value) for column, value in enumerate(self.row(row))]

    def block(self, first_row: int, least_width: int = 0) -> Array:
        """The rows from `first_row` on, padded with NaN."""
        widths = np.diff(self._starts[first_row:])
        width = max(int(widths.max()), least_width)
        require_shape((len(widths), width))
        packed = np.frombuffer(self._numbers)[self._starts[first_row] :]
        if (widths == width).all():
            return packed.reshape(-1, width)
        values = np.full((len(widths), width), np.nan)
        values[np.arange(width) < widths[:, None]] = packed
        return values
