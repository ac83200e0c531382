"""A workbook while it is written: a thin layer over openpyxl."""

from collections.abc import Iterable, Sequence

from openpyxl import Workbook

from budget.report.workbook.layout import FIRST_ROW, HEADER_ROW, Layout
from budget.report.workbook.shared_strings import SharedStrings
from budget.report.workbook.sheet import Row, Sheet
from budget.report.workbook.snapshot import SnapshotWriter
from budget.report.workbook.styles import Styles

_WIDEST_PORTRAIT = 118  # characters
_FRONT_TAB = "1F3864"


class Book:
    def __init__(self, title: str, footer: str) -> None:
        self.title = title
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

    def hidden_sheet(self, title: str, layout: Layout) -> Sheet:
        sheet = self.sheet(title, layout)
        sheet.cells.sheet_state = "hidden"
        return sheet

    def put_first(self, titles: Sequence[str]) -> None:
        """Those of them that exist, with coloured tabs. The others keep their order, with the hidden ones last."""

        def rank(sheet: Sheet) -> tuple[int, bool]:
            place = titles.index(sheet.title) if sheet.title in titles else len(titles)
            return place, sheet.cells.sheet_state == "hidden"

        self.sheets.sort(key=rank)
        self.workbook._sheets = [sheet.cells for sheet in self.sheets]  # type: ignore[attr-defined]
        for sheet in self.sheets:
            if sheet.title in titles:
                sheet.cells.sheet_properties.tabColor = _FRONT_TAB

    def table(self, title: str, layout: Layout, rows: Iterable[Row] | None = None) -> Sheet:
        """A sheet that is one table, with its header frozen and repeated on each page.

        Given `rows`, it is filtered. They are streamed, so they cannot be changed afterwards.
        """
        sheet = self.sheet(title, layout, landscape=layout.width > _WIDEST_PORTRAIT)
        sheet.printing.heading(self.title)
        sheet.put_header()
        sheet.cells.freeze_panes = layout.cell(layout.first, FIRST_ROW)
        sheet.cells.print_title_rows = f"{HEADER_ROW}:{HEADER_ROW}"
        if rows is not None:
            last_row = sheet.stream_rows(FIRST_ROW, rows)
            sheet.add_filter(last_row)
        return sheet
