"""Writes one tree's lines: a case's on its Budget sheet, or one zone's."""

from openpyxl.styles import Alignment

from budget.model.tree import TOTAL
from budget.report.review.wording import AMBER, RED
from budget.report.workbook.sheets.tree.allocations import TreeAllocations, TreeMargins
from budget.report.workbook.sheets.tree.estimates import CrossSheet, TreeEstimates
from budget.report.workbook.sheets.tree.grid import TreeGrid
from budget.report.workbook.sheets.tree.tolerances import TreeTolerances
from budget.report.workbook.writer.layout import UNKNOWN, Formula, is_as_at_run
from budget.report.workbook.writer.prose import colour_margins, highlight, strike_out
from budget.results.outcomes import Term
from budget.results.regions import RowKind, TreeRow
from budget.specs.terms import TEXT_COLUMNS


class TreeWriter:
    def __init__(
        self, grid: TreeGrid, cross: CrossSheet | None = None, flow_down: TreeTolerances | None = None
    ) -> None:
        self.grid = grid
        self.sheet = grid.sheet
        self.content = grid.content
        self._cross = cross
        self._flow_down = flow_down
        self._allocations = TreeAllocations(grid)
        self._estimates = TreeEstimates(grid)
        self._margins = TreeMargins(grid)

    def write(self) -> None:
        for row, line in enumerate(self.grid.lines, self.grid.first_row):
            self._write_line(row, line)
        self.sheet.cells.sheet_properties.outlinePr.summaryBelow = False
        self._colour()

    def _colour(self) -> None:
        grid = self.grid
        first = {column: grid.cell(column, TOTAL) for column in grid.layout.columns}
        colour_margins(self.sheet, "margin", grid.first_row, grid.last_row, is_over=f"{first['over']}=1")
        for column in ("allocation", "excess"):
            highlight(self.sheet, grid.span(column), f"ISNUMBER({first['excess']})", RED)
        in_force = first["share in force"]
        strike_out(self.sheet, grid.span("share"), f"AND(ISNUMBER({in_force}),N({in_force})<>N({first['share']}))")
        if grid.has("left"):
            highlight(self.sheet, grid.span("left"), f"N({first['left']})<-1E-9", RED)
        if grid.has("rows over"):
            highlight(self.sheet, grid.span("rows over"), f"N({first['rows over']})>0", RED)
        if grid.has("at run"):
            for column in filter(grid.has, ("estimate", "margin", "worst", "used", "state")):
                highlight(self.sheet, grid.span(column), f'{first[column]}="{UNKNOWN}"', AMBER)
        if any(term.cross_allocation for term in grid.terms):  # what is kept back for cross terms is the run's
            is_outdated = f'AND({first["margin"]}="{UNKNOWN}",ISNUMBER({first["parent"]}))'
            for column in filter(grid.has, ("allocation", "tolerance")):
                strike_out(self.sheet, grid.span(column), is_outdated)
        if grid.has("stated"):
            both = f"{first['stated']},{first['estimate']}"
            highlight(self.sheet, grid.span("stated"), f"AND(COUNT({both})=2,MAX({both})>1.01*MIN({both}))", AMBER)

    def _write_line(self, row: int, line: TreeRow) -> None:
        if line.kind is RowKind.TERM:
            self._write_term(row, line.term)
        elif line.kind is RowKind.CROSS_TERMS:
            self._write_cross_terms(row, line)
        else:
            self._allocations.write_unallocated(row, line)
        self.sheet.fill_row(row)
        self.sheet.cell(row, "term").alignment = Alignment(
            "left", "top", wrap_text=True, indent=min(line.depth + 1, 12)
        )
        self.sheet.cells.row_dimensions[row].outlineLevel = min(line.depth, 7)

    def _write_cross_terms(self, row: int, line: TreeRow) -> None:
        term = line.term
        parent = self.grid.rows[term.name]
        self.sheet.put(row, "term", line.label, "muted")
        self._allocations.write_kept_back(row, term)
        if line.estimate is None:
            return
        if self.content.rests_on_fields:
            self._estimates.write_cross_term_at_run(row, term)
            return
        self.sheet.put(row, "parent", parent)
        if self._cross:
            self.sheet.put(row, "estimate", Formula(self._cross.total(parent), term.cross_term))
        else:
            self.sheet.put(row, "estimate", line.estimate, "as of run")

    def _write_term(self, row: int, term: Term) -> None:
        self.sheet.put(row, "term", term.name, "bold" if self.grid.is_branch(term) else "plain")
        room = max(8, 24 - 2 * term.name.count("/"))  # the indent takes some too
        self.sheet.set_lines(row, 1 + len(term.name) // room)
        self._allocations.write(term)
        self._estimates.write(term)
        self._margins.write(term)
        if self._flow_down:
            self._flow_down.write(term)
        if term.name != TOTAL:
            for key in TEXT_COLUMNS:
                self.grid.put_input(term.name, key, getattr(term, key))
        self._write_edited_flag(row, term)

    def _write_edited_flag(self, row: int, term: Term) -> None:
        at_run = {"allocation": term.allocation, "estimate": term.estimate}
        if term.name != TOTAL:
            at_run["share"] = term.share
        if self._flow_down and term.name in self._flow_down.used:
            at_run["used"] = self._flow_down.used[term.name]
        if self.grid.has("stated") and self.grid.is_branch(term):
            at_run["stated"] = term.stated
        if self.grid.has("value"):
            at_run["value"] = term.value
        if self.grid.has("value") and not self.grid.has("worst"):  # with zones, each one's own tree checks it
            at_run["tolerance"] = term.tolerance
        tests = ",".join(is_as_at_run(self.grid.cell(column, term.name), value) for column, value in at_run.items())
        self.sheet.put(row, "edited", Formula(f"IF(AND({tests}),0,1)", 0))
