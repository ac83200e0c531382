"""Spreadsheets do not all fit a row to its wrapped text when they open a file, so heights are worked out here."""

import textwrap
import unicodedata

from budget.report.workbook.formulas import CellValue
from budget.report.workbook.styles import Style

_TALLEST_ROW = 409  # points


def _wrapped_lines(text: str, room: int) -> int:
    """East Asian characters take the room of two."""
    widened = "".join(each * 2 if unicodedata.east_asian_width(each) in "WF" else each for each in text)
    return sum(len(textwrap.wrap(line, room)) or 1 for line in widened.split("\n"))


def lines_needed(value: CellValue, width: float, style: Style) -> int:
    if not isinstance(value, str) or style in ("title", "heading") or style.startswith("box"):
        return 1
    room = int(width * (0.95 if style in ("bold", "header") else 1)) - 1  # for the indent
    if room > 0 and (len(value) > room or "\n" in value or not value.isascii()):
        return _wrapped_lines(value, room)
    return 1


def height_of(lines: int) -> float:
    return min(_TALLEST_ROW, 14.5 * lines + 2)
