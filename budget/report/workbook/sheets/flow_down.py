"""The Flow-down sheet. Its boxes are cells, so their figures and colours follow an edit."""

from functools import cache

from openpyxl.styles import Border, Side
from openpyxl.worksheet.pagebreak import Break

from budget.model.tree import TOTAL
from budget.report.content import RunContent
from budget.report.review.diagram import Diagram, DiagramColumn, DiagramPart
from budget.report.workbook.sheets.standings import StandingsSheet, write_whole_budget
from budget.report.workbook.sheets.tree.columns import amount_format
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import CellValue, Column, Formula, Layout
from budget.report.workbook.writer.prose import Prose, colour_states
from budget.report.workbook.writer.styles import Style
from budget.text import percent, shortened

TITLE = "Flow-down"
# Each column of the diagram has these. The line to hanging boxes runs between the first two.
_WIDTHS = {"left": 1.2, "stub": 1.2, "allocation": 10.5, "estimate": 10.5, "margin": 10.5, "gap": 1.8}
_FIGURES = ("allocation", "estimate", "margin")
_FEWEST_COLUMNS = 3  # which the lines of text need
# In points.
_BOX_ROWS = (14.5, 11, 14, 11, 11.5)  # title, labels, figures, note, verdict
_GAP = 5
_PART_TITLE = 17
_LINE_POINTS = 15
_PAGE = 560  # once it is scaled to the paper's width
_LINE = Side("thin", "404040")


def _layout(columns: int) -> Layout:
    shown = {f"{name} {index}": Column("", width) for index in range(columns) for name, width in _WIDTHS.items()}
    return Layout(shown | {f"state {index}": Column("", 0, "integer") for index in range(columns)})


@cache
def _border(sides: frozenset[str]) -> Border:
    return Border(**dict.fromkeys(sides, _LINE))  # type: ignore[arg-type]


def _height(part: DiagramPart) -> float:
    return _PART_TITLE + _GAP + part.rows * (sum(_BOX_ROWS) + _GAP)


class _Diagram:
    def __init__(self, book: Book, content: RunContent, standings: StandingsSheet) -> None:
        self._standings = standings
        self._diagram = Diagram(standings.at_run)
        self._amounts = amount_format(content.measure)
        self._columns = max(_FEWEST_COLUMNS, *(len(part.columns) for part in self._diagram.parts))
        self._layout = _layout(self._columns)
        self.sheet = book.sheet(TITLE, self._layout, landscape=True)
        self.sheet.cells.print_options.horizontalCentered = True
        self._sides: dict[tuple[int, int], set[str]] = {}  # by row and column
        self._boxes: dict[int, list[str]] = {}  # their cells, by the diagram's column

    def write(self, content: RunContent, status: Formula) -> None:
        prose = Prose(self.sheet)
        prose.line(shortened(f"Flow-down: {content.title}", 100), "heading")
        prose.line(self._diagram.caption)
        write_whole_budget(prose, content, self._standings, status)
        self.sheet.cells.print_title_rows = f"1:{prose.row}"
        page = _PAGE - _LINE_POINTS * prose.row
        room = float(page)
        for part in self._diagram.parts:
            if _height(part) > room and part.number > 1:
                self.sheet.cells.row_breaks.append(Break(id=prose.row))
                room = page
            room -= _height(part)
            prose.line(shortened(self._diagram.title(part), 100), "heading")
            self.sheet.set_height(prose.row, _PART_TITLE)
            prose.row = self._part(part, prose.row + 1)
        self._finish()

    def _finish(self) -> None:
        for (row, column), sides in self._sides.items():
            self.sheet.cells.cell(row, column).border = _border(frozenset(sides))
        for index, boxes in self._boxes.items():
            # One rule serves a whole column of boxes. Readers differ on which cell its formula is written for.
            state = f"INDEX({self._layout.fixed_column(f'state {index}')},ROW())"
            colour_states(self.sheet, " ".join(boxes), state)

    def _rule(self, side: str, rows: range, first: str, last: str | None = None) -> None:
        """Draws that side of the cells from the column `first` to `last`."""
        for row in rows:
            for column in range(self._layout.numbers[first], self._layout.numbers[last or first] + 1):
                self._sides.setdefault((row, column), set()).add(side)

    def _set_heights(self, top: int) -> None:
        for row, points in enumerate((*_BOX_ROWS, _GAP), top):
            self.sheet.set_height(row, points)

    def _part(self, part: DiagramPart, top: int) -> int:
        """Returns its last row."""
        pitch = len(_BOX_ROWS) + 1
        first = (self._columns - len(part.columns)) // 2
        middle = first + max(len(part.columns) - 1, 0) // 2
        self._box(part, part.head, middle, top, is_hanging=False)
        under_bus = top + pitch
        self._set_heights(top)
        self.sheet.set_height(under_bus, _GAP)
        for row in range(part.rows - 1):
            self._set_heights(under_bus + 1 + row * pitch)
        joints = [self._column(part, column, index, under_bus) for index, column in enumerate(part.columns, first)]
        if joints:
            self._rule("left", range(under_bus - 1, under_bus), f"estimate {middle}")
            numbers = [self._layout.numbers[name] for name in (*joints, f"estimate {middle}")]
            for number in range(min(numbers), max(numbers)):
                self._sides.setdefault((under_bus, number), set()).add("top")
        return under_bus + (part.rows - 1) * pitch

    def _column(self, part: DiagramPart, column: DiagramColumn, index: int, under_bus: int) -> str:
        """Returns the column whose left edge meets the line that joins the columns."""
        top = under_bus + 1
        rail_top = under_bus
        joint = f"stub {index}"
        if column.top:
            joint = f"estimate {index}"
            self._rule("left", range(under_bus, top), joint)
            self._box(part, column.top, index, top, is_hanging=False)
            rail_top = top + len(_BOX_ROWS)
            top = rail_top + 1
        for name in column.hanging:
            self._rule("left", range(rail_top, top + 2), f"stub {index}")
            self._rule("bottom", range(top + 1, top + 2), f"stub {index}")
            self._box(part, name, index, top, is_hanging=True)
            rail_top = top + 2
            top += len(_BOX_ROWS) + 1
        return joint

    def _note(self, name: str, at_run: str) -> CellValue:
        if self._standings.at_run.children[name] or name == TOTAL:
            return at_run
        requirement, owner = (self._standings.base.grid.outside_cell(key, name) for key in ("requirement", "owner"))
        return Formula(f'{requirement}&IF(OR({requirement}="",{owner}=""),""," · ")&{owner}', at_run)

    def _verdict(self, name: str) -> Formula:
        words, worst, place = (self._standings.cell(column, name) for column in ("words", "worst", "place"))
        if not self._standings.at_run.has_several_regions:
            return words
        in_words = f'IF(ISNUMBER({worst.text}),FIXED(100*{worst.text},1,1)&"%",{worst.text})'
        text = f'{words.text}&IF({place.text}="","","; "&{in_words}&" in "&{place.text})'
        margin = percent(worst.value, sign="") if isinstance(worst.value, float) else worst.value or ""
        return Formula(text, f"{words.value}; {margin} in {place.value}" if place.value else words.value)

    def _box(self, part: DiagramPart, name: str, index: int, top: int, is_hanging: bool) -> None:
        sheet = self.sheet
        box = self._diagram.box(name, part)
        left = f"allocation {index}" if is_hanging else f"left {index}"
        right = f"margin {index}"
        rows = range(top, top + len(_BOX_ROWS))
        title_row, label_row, figure_row, note_row, verdict_row = rows
        lines: dict[int, tuple[CellValue, Style]] = {
            title_row: (shortened(box.title, 44), "box title"),
            note_row: (self._note(name, box.note), "box note"),
            verdict_row: (self._verdict(name), "box verdict"),
        }
        for row, (text, style) in lines.items():
            sheet.put_across(row, left, right, text, style)
        for figure, label in zip(_FIGURES, ("Allocation", "Estimate", box.margin_label), strict=True):
            sheet.put(label_row, f"{figure} {index}", label, "box label")
            number_format = "percent" if figure == "margin" else self._amounts
            sheet.put(
                figure_row, f"{figure} {index}", self._standings.lead_figure(figure, name), "box figure", number_format
            )
        for row in rows:
            sheet.put(row, f"state {index}", self._standings.cell("state", name))
        self._boxes.setdefault(index, []).append(
            f"{self._layout.cell(left, top)}:{self._layout.cell(right, verdict_row)}"
        )
        self._rule("left", rows, left)
        self._rule("right", rows, right)
        self._rule("top", rows[:1], left, right)
        self._rule("bottom", rows[-1:], left, right)


def write_flow_down(book: Book, content: RunContent, standings: StandingsSheet, status: Formula) -> None:
    _Diagram(book, content, standings).write(content, status)
