"""The sheets whose formulas refer to each other, made in their order in the workbook and filled in that of need."""

from budget.report.content import RunContent
from budget.report.workbook.banner import status_formula, write_banner
from budget.report.workbook.book import Book
from budget.report.workbook.case_standing import write_standing
from budget.report.workbook.case_totals_sheet import CaseTotalsSheet
from budget.report.workbook.cases_sheet import CasesSheet
from budget.report.workbook.chart_data import ChartData
from budget.report.workbook.flow_down_sheet import write_flow_down
from budget.report.workbook.formulas import Formula
from budget.report.workbook.loops_sheet import loop_lines, write_loops
from budget.report.workbook.requirements_sheet import write_requirements
from budget.report.workbook.review_sheet import write_review
from budget.report.workbook.standing import Standing
from budget.report.workbook.standings_sheet import StandingsSheet
from budget.report.workbook.summary_sheet import new_summary, write_summary
from budget.report.workbook.tree_grid import RootCells
from budget.report.workbook.tree_sheet import TreeSheet


def _write_cases(book: Book, content: RunContent) -> tuple[list[TreeSheet], Standing]:
    side_by_side = CasesSheet(book, content)
    totals = CaseTotalsSheet(book, content)
    base = TreeSheet(book, content, RootCells())
    trees = [base, *(TreeSheet(book, case, totals.root_cells(case), base) for case in content.cases)]
    side_by_side.write(trees)
    return trees, totals.write(trees)


def _write_banners(tree: TreeSheet, status: Formula) -> None:
    last_column = next(filter(tree.grid.has, ("worst zone", "margin")))
    write_banner(tree.sheet, tree.grid.last_row + 2, last_column, status)
    if tree.zones and tree.by_zone:
        write_banner(tree.zones.sheet, tree.zones.last_row + 2, "mean", status)
        write_banner(tree.by_zone.sheet, tree.by_zone.grids[-1].last_row + 2, "margin", status)


def write_live_sheets(book: Book, content: RunContent, charts: ChartData | None) -> list[TreeSheet]:
    """Returns each case's tree. Without `charts`, none is drawn."""
    summary = new_summary(book)
    if content.cases:
        trees, standing = _write_cases(book, content)
    else:
        trees = [TreeSheet(book, content, RootCells())]
        standing = write_standing(trees[0])
    status = status_formula(content, standing)
    loops = list(loop_lines([tree.grid for tree in trees]))
    write_loops(book, loops)
    write_summary(summary, content, trees[0], standing, status, loops)
    named_status = Formula("status", status.value)
    for tree in trees:
        _write_banners(tree, named_status)
    if content.review:
        standings = StandingsSheet(book, content, trees, standing)
        write_review(book, content, standings, named_status, charts)
        write_flow_down(book, content, standings, named_status)
        write_requirements(book, content, standings, named_status)
    return trees
