"""The Cases sheet: every term's margins and estimates side by side, and its worst case."""

from collections.abc import Sequence

from budget.model.results import BASE_CASE
from budget.model.verdicts import worst_cases
from budget.report.content import RunContent
from budget.report.review.wording import OVER
from budget.report.workbook.book import Book
from budget.report.workbook.formulas import UNKNOWN, CellValue, Formula, Row, following
from budget.report.workbook.highlights import colour_margins
from budget.report.workbook.layout import FIRST_ROW, HEADER_ROW, Column, Layout
from budget.report.workbook.tree_columns import amount_column
from budget.report.workbook.tree_margins import worst_margin
from budget.report.workbook.tree_sheet import TreeSheet
from budget.specs.amounts import converted

TITLE = "Cases"


def _layout(content: RunContent) -> Layout:
    """A case's hidden `failing` is blank, or 0 for a term that fails, or its estimate if that is against a zero."""
    names = [case.run.case or BASE_CASE for case in content.all_cases]
    longest_term = max(len(term.name) for term in content.run.terms)
    columns = {
        "term": Column("Term", min(40, max(12, longest_term + 3))),
        "worst": Column("Worst margin", 13, "percent", "bold"),
        "worst case": Column("Worst case", min(30, max(12, *(len(name) + 3 for name in names)))),
    }
    for index, name in enumerate(names):
        columns[f"margin {index}"] = Column(name, 13, "percent")
    for index, (name, case) in enumerate(zip(names, content.all_cases, strict=True)):
        measure = case.measure if case.run.unit == content.run.unit else content.run.unit
        where = " in its worst zone" if case.zone else ""
        columns[f"estimate {index}"] = amount_column(f"Estimate{where}, {name}", measure)
    for index in range(len(names)):
        columns[f"failing {index}"] = Column("Failing", 0, "general")
    return Layout(columns)


class CasesSheet:
    """Estimates are all in the base case's unit."""

    def __init__(self, book: Book, content: RunContent) -> None:
        self._names = [term.name for term in content.run.terms]
        self._count = len(content.all_cases)
        self._worst = worst_cases(content.run, converted)
        self._layout = _layout(content)
        self._sheet = book.table(TITLE, self._layout)
        self._sheet.printing.across_pages()
        self._sheet.cells.freeze_panes = self._layout.cell("worst", FIRST_ROW)

    def write(self, trees: Sequence[TreeSheet]) -> None:
        rows = (self._cells(row, name, trees) for row, name in enumerate(self._names, FIRST_ROW))
        last_row = self._sheet.stream_rows(FIRST_ROW, rows)
        colour_margins(self._sheet, "worst", FIRST_ROW, last_row, f"COUNT({self._across('failing', FIRST_ROW)})>0")
        for index in range(self._count):
            is_over = f"ISNUMBER({self._layout.cell(f'failing {index}', FIRST_ROW)})"
            colour_margins(self._sheet, f"margin {index}", FIRST_ROW, last_row, is_over)

    def _across(self, block: str, row: int) -> str:
        return f"{self._layout.cell(f'{block} 0', row)}:{self._layout.cell(f'{block} {self._count - 1}', row)}"

    def _worst_case(self, row: int, name: str) -> Formula:
        """By margin, and without one by the size of the estimate."""
        worst = self._layout.cell("worst", row)
        margins = self._across("margin", row)
        estimates = self._across("estimate", row)
        failing = self._across("failing", row)
        by_size = f'IF({worst}="{OVER}",MATCH(MAX({failing}),{failing},0),MATCH(MAX({estimates}),{estimates},0))'
        position = f"IF(ISNUMBER({worst}),MATCH({worst},{margins},0),{by_size})"
        is_unknown = f'OR(COUNT({estimates})=0,{worst}="{UNKNOWN}")'
        text = f'IF({is_unknown},"",INDEX({self._across("margin", HEADER_ROW)},1,{position}))'
        return Formula(text, self._worst[name].case if name in self._worst else None)

    def _cells_of_case(self, row: int, name: str, index: int, tree: TreeSheet) -> Row:
        margin = tree.margin(name)
        is_over = tree.is_over(name)
        to_base_unit = 1 / tree.content.unit_factor
        in_own_unit = tree.worst_term(name).estimate
        estimate = None if in_own_unit is None else in_own_unit * to_base_unit
        margin_cell = self._layout.cell(f"margin {index}", row)
        estimate_cell = self._layout.cell(f"estimate {index}", row)
        failing = f'IF({margin_cell}="{OVER}",{estimate_cell},IF({is_over.text}=1,0,""))'
        size_of_failure = estimate if margin.value == OVER else 0.0
        converted_estimate = following(tree.estimate(name).text, to_base_unit)
        if tree.content.has_fixed_figures and to_base_unit != 1:
            converted_estimate = f'IFERROR({converted_estimate},"{UNKNOWN}")'
        return {
            f"margin {index}": margin,
            f"estimate {index}": Formula(converted_estimate, estimate),
            f"failing {index}": Formula(failing, size_of_failure if is_over.value else None),
        }

    def _cells(self, row: int, name: str, trees: Sequence[TreeSheet]) -> Row:
        margins = (tree.margin(name).value for tree in trees)
        cells: dict[str, CellValue] = {
            "term": name,
            "worst": worst_margin(self._across("margin", row), margins),
            "worst case": self._worst_case(row, name),
        }
        for index, tree in enumerate(trees):
            cells.update(self._cells_of_case(row, name, index, tree))
        return cells
