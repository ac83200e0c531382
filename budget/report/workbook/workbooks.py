"""The sheets of each kind of workbook, in order. A sheet with nothing to show leaves itself out."""

from collections.abc import Iterator, Mapping, Sequence

from budget.model.records import Json
from budget.report.content import RunContent, TradeResults
from budget.report.figures.pupil_picture import pupil_picture
from budget.report.workbook.sheets.case_verdict import write_standing
from budget.report.workbook.sheets.cases import CasesSheet, CaseTotalsSheet
from budget.report.workbook.sheets.contributions import write_contributions, write_eigenmodes
from budget.report.workbook.sheets.figures import (
    Exhibit,
    amounts_chart,
    distribution_chart,
    eigenmodes_chart,
    hockey_stick_chart,
    picture,
    tolerance_charts,
    write_figures,
)
from budget.report.workbook.sheets.flow_down import write_flow_down
from budget.report.workbook.sheets.loops import loop_lines, write_loops
from budget.report.workbook.sheets.provenance import write_history, write_provenance
from budget.report.workbook.sheets.query import write_query
from budget.report.workbook.sheets.requirements import write_requirements
from budget.report.workbook.sheets.review import write_review
from budget.report.workbook.sheets.standings import StandingsSheet
from budget.report.workbook.sheets.summary import new_summary, write_summary
from budget.report.workbook.sheets.trade import write_comparison, write_trade_review, write_trade_tolerances
from budget.report.workbook.sheets.tree.grid import RootCells
from budget.report.workbook.sheets.tree.sheet import TreeSheet
from budget.report.workbook.sheets.validation import write_hockey_stick, write_pairs, write_simulations
from budget.report.workbook.sheets.verdicts import Standing, status_formula, write_banner
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.charts import ChartData
from budget.report.workbook.writer.layout import Formula
from budget.store.runs import Run

# What a reviewer prints. The long tables and the cases' own sheets follow them.
_FRONT = (
    "Review", "Flow-down", "Requirements", "Summary", "Cases", "Case totals", "Zones", "Budget", "Loops", "Pairs",
    "Simulations", "Figures", "Versions", "Provenance",
)  # fmt: skip


def _write_cases(book: Book, content: RunContent) -> tuple[list[TreeSheet], Standing]:
    totals = CaseTotalsSheet(book, content)
    base = TreeSheet(book, content, RootCells())
    trees = [base, *(TreeSheet(book, case, totals.root_cells(case), base) for case in content.cases)]
    return trees, totals.write(trees, content.assessment)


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
        standing = write_standing(trees[0], content.assessment)
    status = status_formula(content, standing)
    loops = list(loop_lines([tree.grid for tree in trees]))
    write_loops(book, loops)
    write_summary(summary, content, trees[0], standing, status, loops)
    named_status = Formula("status", status.value)
    for tree in trees:
        _write_banners(tree, named_status)
    if content.review:
        standings = StandingsSheet(book, content, trees, standing)
        if content.cases:
            CasesSheet(book, content).write(standings)
        write_review(book, content, standings, named_status, charts)
        write_flow_down(book, content, standings, named_status)
        write_requirements(book, content, standings, named_status)
    return trees


def _exhibits(content: RunContent, tree: TreeSheet, data: ChartData, images: Sequence[bytes]) -> Iterator[Exhibit]:
    as_of_run = f"as of run {content.run.run}"
    yield from amounts_chart(data, tree, content.assessment.lead)
    for pupil in content.pupils:
        marks = "; × is over" if any(each.is_over for one in pupil.maps for each in one.readings.values()) else ""
        yield picture(f"{pupil.caption}, {as_of_run}{marks}", pupil_picture(pupil))
    yield from tolerance_charts(data, tree)
    yield from distribution_chart(data, content)
    yield from eigenmodes_chart(data, content)
    yield from hockey_stick_chart(data, content)
    yield from (picture(f"The dark hole, {as_of_run}", png) for png in images)


def run_workbook(content: RunContent, with_figures: bool, images: Sequence[bytes]) -> Book:
    """`images` are PNGs of the dark hole."""
    run = content.run
    book = Book(content.title, f"Run {run.run}, {run.time}, database {content.origin.database_id[:8]}")
    charts = ChartData(book) if with_figures else None
    trees = write_live_sheets(book, content, charts)
    for case in content.all_cases:
        write_contributions(book, case)
        write_eigenmodes(book, case)
    write_pairs(book, content)
    write_simulations(book, content)
    write_hockey_stick(book, content)
    if charts:
        write_figures(book, _exhibits(content, trees[0], charts, images))
    write_provenance(book, run, content.origin)
    write_history(book, content)
    book.put_first(_FRONT)
    return book


def trade_workbook(trade: TradeResults, compared: Sequence[Run], pngs: Mapping[str, bytes]) -> Book:
    """`pngs` are by their kind of figure."""
    book = Book(trade.title, f"Trade of {trade.version.time}, database {trade.origin.database_id[:8]}")
    write_trade_review(book, trade, pngs.get("pareto"))
    write_comparison(book, trade.rows)
    write_trade_tolerances(book, compared)
    write_figures(book, [picture("Tolerances by segment", pngs["map"])] if "map" in pngs else [])
    write_provenance(book, trade.version, trade.origin)
    book.put_first(_FRONT)
    return book


def query_workbook(names: Sequence[str], rows: Sequence[Json]) -> Book:
    book = Book("pastis-budget", "pastis-budget query")
    write_query(book, names, rows)
    return book
