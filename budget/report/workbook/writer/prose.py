"""Headings and sentences from top to bottom, and colours that follow a cell's value."""

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Border, Font, PatternFill

from budget.report.review.wording import AMBER, GREEN, RED, TONES, Colours, tone_of_state
from budget.report.workbook.writer.book import Sheet
from budget.report.workbook.writer.layout import CellValue
from budget.report.workbook.writer.styles import Style
from budget.results.verdicts import THIN_MARGIN, State
from budget.text import shortened

_TITLE_CHARACTERS_PER_WIDTH = 0.62  # of a column's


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
        tests = ",".join(f"{state}={each.value}" for each in State if tone_of_state(each) == tone)
        highlight(sheet, cells, f"AND(ISNUMBER({state}),OR({tests}))", colours, stop_if_true=True)


class Prose:
    """Its lines span the columns that are not hidden. `row` is the last one written."""

    def __init__(self, sheet: Sheet, row: int = 0) -> None:
        self.sheet = sheet
        self.row = row
        self.columns = [name for name, column in sheet.layout.columns.items() if column.width]

    def title(self, text: str) -> None:
        self.line(shortened(text, int(self.sheet.layout.width * _TITLE_CHARACTERS_PER_WIDTH)), "title")
        self.sheet.set_height(self.row, 26)

    def heading(self, text: str) -> None:
        self.line(shortened(text, 90), "heading")
        self.sheet.set_height(self.row, 27)

    def line(self, text: CellValue, style: Style = "prose") -> None:
        self.row += 1
        self.sheet.put_across(self.row, self.columns[0], self.columns[-1], text, style)

    @property
    def cells(self) -> str:
        """Of the last line."""
        return self.sheet.layout.row_up_to(self.columns[-1], self.row)

    def headers(self, titles: dict[str, str]) -> None:
        """Of a table, by column."""
        self.row += 1
        for name in self.columns:
            is_text = self.sheet.layout.columns[name].number_format == "text"
            self.sheet.put(self.row, name, titles.get(name), "header", "text" if is_text else "general")
            self.sheet.cell(self.row, name).border = Border()  # some have no title
