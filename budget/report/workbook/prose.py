"""Writes a sheet of headings and sentences, from top to bottom."""

from openpyxl.styles import Border

from budget.report.workbook.formulas import CellValue
from budget.report.workbook.sheet import Sheet
from budget.report.workbook.styles import Style
from budget.text import shortened

_TITLE_CHARACTERS_PER_WIDTH = 0.62  # of a column's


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
