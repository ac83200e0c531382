"""Colours that follow a cell's value."""

from typing import NamedTuple

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill

from budget.report.workbook.sheet import Sheet

_THIN_MARGIN = 0.1


class Colours(NamedTuple):
    text: str
    background: str


RED = Colours("9C0006", "FFC7CE")
AMBER = Colours("7F6000", "FFEB9C")
GREEN = Colours("006100", "C6EFCE")


def highlight(sheet: Sheet, cells: str, condition: str, colours: Colours, stop_if_true: bool | None = None) -> None:
    """`condition` is a formula, written for the first of the cells."""
    font = Font(color=colours.text)
    fill = PatternFill(bgColor=colours.background)
    rule = FormulaRule([condition], stopIfTrue=stop_if_true, font=font, fill=fill)
    sheet.cells.conditional_formatting.add(cells, rule)


def colour_margins(sheet: Sheet, column: str, first_row: int, last_row: int | None = None) -> None:
    first = sheet.layout.cell(column, first_row)
    cells = first if last_row is None else sheet.layout.span(column, first_row, last_row)
    for test, colours in (("<-1E-9", RED), (f"<{_THIN_MARGIN}", AMBER), (f">={_THIN_MARGIN}", GREEN)):
        highlight(sheet, cells, f"AND(ISNUMBER({first}),{first}{test})", colours, stop_if_true=True)
