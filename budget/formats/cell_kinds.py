"""What a cell, or a run of cells, looks like."""

import re
from collections.abc import Iterable

import numpy as np

from budget.formats.heading_units import split_heading
from budget.formats.table import UNSAVED_FORMULA
from budget.model.types import Array

_FAILED_VALUE = re.compile(
    r"n/?a|[+-]?(nan|inf\w*)|null|none|tb[dc]|[-?*.]+|#.*|[+-]?[\d.,]+\S{0,8}( ?[a-zµμ]{1,2})?", re.IGNORECASE
)
_HEADINGS = {"segment", "name", "label", "sigma", "variance", "time", "frequency", "x", "group", "weight"}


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
