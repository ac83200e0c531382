"""Formulas that carry their values."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias


class Formula(NamedTuple):
    """A formula, without its `=`, and the value that it gives as written."""

    text: str
    value: float | str | None


UNKNOWN = "needs update"  # in place of a figure that an edit has outdated, and that no formula can follow

CellValue: TypeAlias = Formula | float | str | None
Row: TypeAlias = Mapping[str, CellValue]  # by column name


def constant(value: float) -> str:
    """A number for use in a formula. LibreOffice saves small ones with only 20 decimals, so those become products."""
    if value == 0 or abs(value) >= 1e-3:
        return f"({value:.15g})" if value < 0 else f"{value:.15g}"
    mantissa, exponent = f"{value:.14e}".split("e")
    return f"({float(mantissa):.15g}/10^{-int(exponent)})"


def unchanged(cell: str, value: float) -> str:
    return f"ABS(N({cell})-{constant(value)})<={constant(1e-9 * abs(value))}"


def is_as_at_run(cell: str, value: float | None) -> str:
    """A blank is not a zero."""
    if value is None:
        return f"COUNT({cell})=0"
    return unchanged(cell, value) if value else f"COUNT({cell})=1,{unchanged(cell, value)}"


def following(cell: str, factor: float = 1.0) -> str:
    """Another cell's value. A blank stays blank, where a plain reference would give 0."""
    value = cell if factor == 1 else f"{cell}*{constant(factor)}"
    return f'IF({cell}="","",{value})'


def is_formula(cell: str) -> str:
    """Files spell functions that are newer than Excel 2007 with this prefix."""
    return f"_xlfn.ISFORMULA({cell})"
