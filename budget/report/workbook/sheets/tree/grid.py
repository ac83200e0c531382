"""Where one case's tree stands on its sheet, and which of its inputs follow those of the base case."""

from dataclasses import dataclass

from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.datavalidation import DataValidation

from budget.model.tree import COMBINATIONS, RSS, SUM, TOTAL, lineage_of
from budget.report.content import CaseContent
from budget.report.workbook.writer.book import Sheet
from budget.report.workbook.writer.layout import FIRST_ROW, HEADER_ROW, UNKNOWN, Formula, following, is_formula
from budget.report.workbook.writer.styles import Style
from budget.results.outcomes import Term
from budget.results.regions import RowKind, TreeRow, rows_of
from budget.specs.terms import AMOUNT_KEYS, OPEN_MARKS


@dataclass(frozen=True)
class RootCells:
    """How formulas refer to a case's own inputs. Those of the base case have defined names."""

    target: str = "target"
    floor: str | None = "floor"  # None for stability, where nothing is taken off the target
    reserve: str = "reserve"

    @property
    def available(self) -> str:
        headroom = self.target if self.floor is None else f"({self.target}-{self.floor})"
        return f"{headroom}*(1-{self.reserve})"


def _rows_of(lines: list[TreeRow], kind: RowKind, first_row: int) -> dict[str, int]:
    return {line.term.name: row for row, line in enumerate(lines, first_row) if line.kind is kind}


class TreeGrid:
    def __init__(
        self, sheet: Sheet, content: CaseContent, root: RootCells, base: "TreeGrid | None", first_row: int = FIRST_ROW
    ) -> None:
        self.content = content
        self.root = root
        self.base = base
        self.terms = content.terms
        self.by_name = {term.name: term for term in self.terms}
        self.lines = [row for row in rows_of(self.terms, content.findings) if row.kind is not RowKind.EXCESS]
        self.rows = _rows_of(self.lines, RowKind.TERM, first_row)
        self.branch_ends = _rows_of(self.lines, RowKind.UNALLOCATED, first_row)
        self._cross_rows = _rows_of(self.lines, RowKind.CROSS_TERMS, first_row)
        # In quadrature a cross term follows from the children, so its line cannot be among them.
        self._children_ends = self.branch_ends
        if content.quantity.combination == RSS:
            self._children_ends = self.branch_ends | self._cross_rows
        self.first_row = first_row
        self.last_row = first_row + len(self.lines) - 1
        self.layout = sheet.layout
        self.sheet = sheet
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
        return self.layout.span(column, self.first_row, self.last_row)

    def outside_cell(self, column: str, name: str = TOTAL) -> str:
        """For another sheet."""
        return self.layout.fixed_cell(self.sheet.title, column, self.rows[name])

    def outside_span(self, column: str) -> str:
        return self.layout.fixed_span(self.sheet.title, column, self.first_row, self.last_row)

    def across_zones(self, figure: str, name: str | None) -> str:
        """A term's hidden cells with that figure in each zone; without a term, their headings."""
        row = HEADER_ROW if name is None else self.rows[name]
        last = len(self.content.findings.zones) - 1
        return f"{self.layout.cell(f'{figure} 0', row)}:{self.layout.cell(f'{figure} {last}', row)}"

    def lacks_estimates(self, name: str = TOTAL) -> str:
        """A test for a term that has no estimate, but an allocation or a mark such as TBD, at or under this one."""
        row = self.rows[name]
        own = self._count_lacking(row, row, "1")
        if name not in self.branch_ends:
            return f"{own}>0"
        last = self.branch_ends[name]
        are_terms = f"ISNUMBER({self.layout.fixed_span(self.sheet.title, 'parent', row + 1, last)})"
        return f"{own}+{self._count_lacking(row + 1, last, are_terms)}>0"

    def _count_lacking(self, first_row: int, last_row: int, counts: str) -> str:
        def span(column: str) -> str:
            return self.layout.fixed_span(self.sheet.title, column, first_row, last_row)

        awaited = [f"ISNUMBER({span('allocation')})"]
        if self.has("mark"):
            awaited += (f'EXACT({span("mark")},"{mark}")' for mark in OPEN_MARKS)
        return f"SUMPRODUCT({counts}*({'+'.join(awaited)})*(1-ISNUMBER({span('estimate')})))"

    def is_branch(self, term: Term) -> bool:
        return term.name in self.branch_ends

    @property
    def has_tied_allocations(self) -> bool:
        """Whether the run found that one term's allocation matters to another, in a way that no formula has."""
        return self.content.findings.ties_allocations and self.content.has_fixed_figures

    @property
    def any_allocation_moved(self) -> str:
        """A test, for a tree that has tied allocations. A covariance's factor can change what is kept back too."""
        return f"SUM({self.outside_span('moved')},{self.outside_span('rescaled')})>0"

    def is_under_kept_back(self, name: str) -> bool:
        """Whether a branch above the term keeps something back for cross terms."""
        return any(self.by_name[branch].cross_allocation for branch in lineage_of(name)[1:])

    def shared_out(self, branch: str) -> str:
        """A formula for what the shares of a branch's children are of."""
        allocation = self.cell("allocation", branch)
        if not self.by_name[branch].cross_allocation:
            return allocation
        kept_back = self.layout.cell("allocation", self._cross_rows[branch])
        return f"SQRT(N({allocation})^2-{kept_back}^2)"

    def power_of(self, branch: str) -> int:
        return COMBINATIONS[self.by_name[branch].combine or SUM]

    def under(self, branch: str, column: str) -> str:
        return self.layout.span(column, self.rows[branch] + 1, self._children_ends[branch] - 1)

    def count_under(self, branch: str, column: str) -> str:
        return f"COUNT({self.under(branch, column)})"

    def sum_of_children(self, branch: str, column: str) -> str:
        return f"SUMIF({self.under(branch, 'parent')},{self.rows[branch]},{self.under(branch, column)})"

    def combined_children(self, branch: str, column: str) -> str:
        if self.power_of(branch) == 1:
            return self.sum_of_children(branch, column)
        values = self.under(branch, column)
        return f"SQRT(SUMPRODUCT(--({self.under(branch, 'parent')}={self.rows[branch]}),{values},{values}))"

    def put(self, term: Term, column: str, formula: Formula) -> None:
        """A branch's is bold."""
        self.sheet.put(self.rows[term.name], column, formula, "bold" if self.is_branch(term) else "plain")

    def inherited(self, name: str, key: str) -> str | None:
        """A formula for the base case's input, unless this case has its own."""
        if self.base is None or self.content.overrides(name, key):
            return None
        if key == "estimate" and self.base.content.quantity is not self.content.quantity:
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

    def put_estimate(self, term: Term, formula: str) -> None:
        self.put(term, "estimate", Formula(formula, term.estimate))

    def add_checks(self) -> None:
        for check in (self._share_check, self._amount_check):
            if check.sqref.ranges:
                self.sheet.cells.add_data_validation(check)


class ZoneGrid(TreeGrid):
    """One zone's tree. It has no inputs of its own, but follows those of `lead`, its case's Budget sheet."""

    def __init__(self, sheet: Sheet, content: CaseContent, root: RootCells, lead: TreeGrid, first_row: int) -> None:
        super().__init__(sheet, content, root, None, first_row)
        self.lead = lead

    @property
    def any_allocation_moved(self) -> str:
        return self.lead.any_allocation_moved

    def mark_input(self, name: str, column: str, key: str) -> None:
        """An edit here stands for no setting."""

    def put_input(self, name: str, column: str, value: float | str | None, key: str | None = None) -> None:
        if self.has(column):
            self.sheet.put(self.rows[name], column, Formula(following(self.lead.outside_cell(column, name)), value))

    def put_estimate(self, term: Term, formula: str) -> None:
        """A number that is typed over the lead's formula says nothing of the other zones."""
        of_lead = self.lead.outside_cell("estimate", term.name)
        super().put_estimate(term, f'IF(AND({is_formula(of_lead)},{of_lead}<>"{UNKNOWN}"),{formula},"{UNKNOWN}")')
