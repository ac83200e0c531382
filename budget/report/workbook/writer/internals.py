"""All the writer's use of openpyxl's private attributes, which is why that library has an upper bound."""

from typing import Any

from openpyxl.styles.cell_style import StyleArray
from openpyxl.worksheet.worksheet import Worksheet


def style_of(cell: Any) -> StyleArray:
    """A copy of the cell's whole format."""
    return StyleArray(cell._style)


def restyle(cell: Any, style: StyleArray) -> None:
    cell._style = StyleArray(style)


def take_cells(worksheet: Worksheet) -> list[Any]:
    """Remove the cells that exist, and return them row by row. The public ways would create the others."""
    by_place = worksheet._cells
    cells = [by_place[place] for place in sorted(by_place)]
    by_place.clear()
    return cells
