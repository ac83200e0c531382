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


def strike_out(sheet: Sheet, cells: str, condition: str) -> None:
    sheet.cells.conditional_formatting.add(cells, FormulaRule([condition], font=Font(color=RED.text, strike=True)))


def colour_margins(
    sheet: Sheet, column: str, first_row: int, last_row: int | None = None, is_over: str | None = None
) -> None:
    """Where the formula `is_over` holds, a cell is red whatever its number."""
    first = sheet.layout.cell(column, first_row)
    cells = first if last_row is None else sheet.layout.span(column, first_row, last_row)
    if is_over:
        highlight(sheet, cells, is_over, RED, stop_if_true=True)
    for test, colours in (("<-1E-9", RED), (f"<{_THIN_MARGIN}", AMBER), (f">={_THIN_MARGIN}", GREEN)):
        highlight(sheet, cells, f"AND(ISNUMBER({first}),{first}{test})", colours, stop_if_true=True)
