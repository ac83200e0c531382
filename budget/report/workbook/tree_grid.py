"""Where one case's tree stands on its sheet, and which of its inputs follow the base case."""

from dataclasses import dataclass

from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.datavalidation import DataValidation

from budget.model.results import COMBINATIONS, SUM, TOTAL, Term
from budget.report.workbook.book import Book
from budget.report.workbook.case_titles import title_of
from budget.report.workbook.content import CaseContent
from budget.report.workbook.formulas import Formula, following
from budget.report.workbook.layout import FIRST_ROW
from budget.report.workbook.styles import Style
from budget.report.workbook.tree_columns import tree_layout
from budget.report.workbook.tree_lines import Kind, Line, lines_of, terms_of
from budget.specs.terms import AMOUNT_KEYS

TITLE = "Budget"


@dataclass(frozen=True)
class RootCells:
    """How formulas refer to a case's own inputs. Those of the base case have defined names."""

    target: str = "target"
    floor: str = "floor"
    reserve: str = "reserve"

    @property
    def available(self) -> str:
        return f"({self.target}-{self.floor})*(1-{self.reserve})"


def _rows_of(lines: list[Line], kind: Kind) -> dict[str, int]:
    return {line.term.name: row for row, line in enumerate(lines, FIRST_ROW) if line.kind is kind}


class TreeGrid:
    def __init__(self, book: Book, content: CaseContent, root: RootCells, base: "TreeGrid | None") -> None:
        self.content = content
        self.root = root
        self.base = base
        self.terms = terms_of(content)
        self.by_name = {term.name: term for term in self.terms}
        self.lines = lines_of(content, self.terms)
        self.rows = _rows_of(self.lines, Kind.TERM)
        self.branch_ends = _rows_of(self.lines, Kind.UNALLOCATED)
        self.last_row = len(self.lines) + 1
        self.layout = tree_layout(content, self.terms)
        self.sheet = book.table(title_of(TITLE, content.sheet_label), self.layout)
        self._input_columns: dict[tuple[str, str], str] = {}  # by term and key
        self._share_check = DataValidation("decimal", "0", "1", operator="between", showErrorMessage=True)
        self._amount_check = DataValidation(
            "decimal", "0", operator="greaterThanOrEqual", allow_blank=True, showErrorMessage=True
        )

    def has(self, column: str) -> bool:
        return column in self.layout.columns

    def cell(self, column: str, name: str) -> str:
        return self.layout.cell(column, self.rows[name])

    def span(self, column: str) -> str:
        return self.layout.span(column, FIRST_ROW, self.last_row)

    def outside_cell(self, column: str, name: str = TOTAL) -> str:
        """For another sheet."""
        return self.layout.fixed_cell(self.sheet.title, column, self.rows[name])

    def outside_span(self, column: str) -> str:
        return self.layout.fixed_span(self.sheet.title, column, FIRST_ROW, self.last_row)

    def is_branch(self, term: Term) -> bool:
        return term.name in self.branch_ends

    def power_of(self, branch: str) -> int:
        return COMBINATIONS[self.by_name[branch].combine or SUM]

    def _under(self, branch: str, column: str) -> str:
        return self.layout.span(column, self.rows[branch] + 1, self.branch_ends[branch] - 1)

    def count_under(self, branch: str, column: str) -> str:
        return f"COUNT({self._under(branch, column)})"

    def sum_of_children(self, branch: str, column: str) -> str:
        return f"SUMIF({self._under(branch, 'parent')},{self.rows[branch]},{self._under(branch, column)})"

    def combined_children(self, branch: str, column: str) -> str:
        if self.power_of(branch) == 1:
            return self.sum_of_children(branch, column)
        values = self._under(branch, column)
        return f"SQRT(SUMPRODUCT(--({self._under(branch, 'parent')}={self.rows[branch]}),{values},{values}))"

    def put(self, term: Term, column: str, formula: Formula) -> None:
        """A branch's is bold."""
        self.sheet.put(self.rows[term.name], column, formula, "bold" if self.is_branch(term) else "plain")

    def inherited(self, name: str, key: str) -> str | None:
        """A formula for the base case's input, unless this case has its own."""
        if self.base is None or self.content.overrides(name, key):
            return None
        column = self.base._input_columns.get((name, key))
        if column is None:
            return None
        return following(self.base.outside_cell(column, name), self.content.unit_factor if key in AMOUNT_KEYS else 1.0)

    def mark_input(self, name: str, column: str, key: str) -> None:
        row = self.rows[name]
        self._input_columns[name, key] = column
        self.sheet.mark_input(row, column, self.content.setting(name, key))
        if self.layout.columns[column].number_format != "text":
            check = self._share_check if key == "share" else self._amount_check
            check.sqref.ranges.add(CellRange(self.cell(column, name)))  # its own `add` looks through all the others

    def put_input(self, name: str, column: str, value: float | str | None, key: str | None = None) -> None:
        """`key` is the term's, where the column has another name. A column that the budget does not use is skipped."""
        if not self.has(column):
            return
        inherited = self.inherited(name, key or column)
        style: Style = "inherited" if inherited else "input"
        self.sheet.put(self.rows[name], column, Formula(inherited, value) if inherited else value, style)
        self.mark_input(name, column, key or column)

    def add_checks(self) -> None:
        for check in (self._share_check, self._amount_check):
            if check.sqref.ranges:
                self.sheet.cells.add_data_validation(check)
