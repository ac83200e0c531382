"""Colours that follow a cell's value."""

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill

from budget.report.review.standings import THIN_MARGIN, State
from budget.report.review.tones import AMBER, GREEN, RED, TONES, Colours
from budget.report.workbook.sheet import Sheet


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
    for test, colours in (("<-1E-9", RED), (f"<{THIN_MARGIN}", AMBER), (f">={THIN_MARGIN}", GREEN)):
        highlight(sheet, cells, f"AND(ISNUMBER({first}),{first}{test})", colours, stop_if_true=True)


def colour_states(sheet: Sheet, cells: str, state: str) -> None:
    """`state` is the cell that holds the number of the first cell's `State`."""
    for tone, colours in TONES.items():
        tests = ",".join(f"{state}={each.value}" for each in State if each.tone == tone)
        highlight(sheet, cells, f"AND(ISNUMBER({state}),OR({tests}))", colours, stop_if_true=True)
