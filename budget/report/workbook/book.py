"""A workbook while it is written: a thin layer over openpyxl."""

from collections.abc import Iterable

from openpyxl import Workbook

from budget.report.workbook.layout import FIRST_ROW, HEADER_ROW, Layout
from budget.report.workbook.shared_strings import SharedStrings
from budget.report.workbook.sheet import Row, Sheet
from budget.report.workbook.snapshot import SnapshotWriter
from budget.report.workbook.styles import Styles

_WIDEST_PORTRAIT = 135  # characters


class Book:
    def __init__(self, footer: str) -> None:
        self.footer = footer
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        self.workbook.properties.creator = "pastis-budget"
        self.sheets: list[Sheet] = []
        self.styles = Styles(self.workbook)
        self.shared_strings = SharedStrings()
        self.snapshot = SnapshotWriter()

    def sheet(self, title: str, layout: Layout, landscape: bool = False) -> Sheet:
        sheet = Sheet(self, title, layout, landscape)
        self.sheets.append(sheet)
        return sheet

    def table(self, title: str, layout: Layout, rows: Iterable[Row] | None = None) -> Sheet:
        """A sheet that is one table, with its header frozen and repeated on each page.

        Given `rows`, it is filtered. They are streamed, so they cannot be changed afterwards.
        """
        width = sum(column.width for column in layout.columns.values())
        sheet = self.sheet(title, layout, landscape=width > _WIDEST_PORTRAIT)
        sheet.put_header()
        sheet.cells.freeze_panes = layout.cell(layout.first, FIRST_ROW)
        sheet.cells.print_title_rows = f"{HEADER_ROW}:{HEADER_ROW}"
        if rows is not None:
            last_row = sheet.stream_rows(FIRST_ROW, rows)
            sheet.add_filter(last_row)
        return sheet
