"""The sheets of each kind of workbook, in order. A sheet with nothing to show leaves itself out."""

from collections.abc import Iterator, Mapping, Sequence

from budget.model.results import Json
from budget.report.content import RunContent, TradeResults
from budget.report.figures.pupil_picture import pupil_picture
from budget.report.workbook.book import Book
from budget.report.workbook.chart_data import ChartData
from budget.report.workbook.comparison_sheet import write_comparison
from budget.report.workbook.contributions_sheet import write_contributions
from budget.report.workbook.eigenmodes_sheet import write_eigenmodes
from budget.report.workbook.figures_sheet import Exhibit, picture, write_figures
from budget.report.workbook.history_sheet import write_history
from budget.report.workbook.hockey_stick_sheet import write_hockey_stick
from budget.report.workbook.live_sheets import write_live_sheets
from budget.report.workbook.pairs_sheet import write_pairs
from budget.report.workbook.provenance_sheet import write_provenance
from budget.report.workbook.query_sheet import write_query
from budget.report.workbook.run_charts import distribution_chart, eigenmodes_chart, hockey_stick_chart
from budget.report.workbook.simulations_sheet import write_simulations
from budget.report.workbook.term_charts import amounts_chart, tolerance_charts
from budget.report.workbook.trade_review_sheet import write_trade_review
from budget.report.workbook.trade_tolerances_sheet import write_trade_tolerances
from budget.report.workbook.tree_sheet import TreeSheet
from budget.store.runs import Run

# What a reviewer prints. The long tables and the cases' own sheets follow them.
_FRONT = (
    "Review", "Flow-down", "Requirements", "Summary", "Cases", "Case totals", "Zones", "Budget", "Loops", "Pairs",
    "Simulations", "Figures", "History", "Provenance",
)  # fmt: skip


def _exhibits(content: RunContent, tree: TreeSheet, data: ChartData, images: Sequence[bytes]) -> Iterator[Exhibit]:
    as_of_run = f"as of run {content.run.run}"
    yield from amounts_chart(data, tree)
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
