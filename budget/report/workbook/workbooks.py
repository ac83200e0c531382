"""The sheets of each kind of workbook, in order. A sheet with nothing to show leaves itself out."""

from collections.abc import Sequence

from budget.model.results import Json
from budget.report.workbook.book import Book
from budget.report.workbook.comparison_sheet import write_comparison
from budget.report.workbook.content import RunContent, TradeResults
from budget.report.workbook.contributions_sheet import write_contributions
from budget.report.workbook.eigenmodes_sheet import write_eigenmodes
from budget.report.workbook.figures_sheet import write_figures
from budget.report.workbook.history_sheet import write_history
from budget.report.workbook.hockey_stick_sheet import write_hockey_stick
from budget.report.workbook.live_sheets import write_live_sheets
from budget.report.workbook.pairs_sheet import write_pairs
from budget.report.workbook.provenance_sheet import write_provenance
from budget.report.workbook.query_sheet import write_query
from budget.report.workbook.simulations_sheet import write_simulations
from budget.report.workbook.trade_tolerances_sheet import write_trade_tolerances


def run_workbook(content: RunContent) -> Book:
    run = content.run
    book = Book(f"Run {run.run}, {run.time}, database {content.origin.database_id[:8]}")
    write_live_sheets(book, content)
    for case in content.all_cases:
        write_contributions(book, case)
        write_eigenmodes(book, case)
    write_pairs(book, content)
    write_simulations(book, content)
    write_hockey_stick(book, content)
    write_figures(book, content.figures)
    write_provenance(book, run, content.origin)
    write_history(book, content)
    return book


def trade_workbook(trade: TradeResults) -> Book:
    book = Book(f"Trade of {trade.version.time}, database {trade.origin.database_id[:8]}")
    write_comparison(book, trade.rows)
    write_trade_tolerances(book, trade.compared)
    write_figures(book, trade.figures)
    write_provenance(book, trade.version, trade.origin)
    return book


def query_workbook(names: Sequence[str], rows: Sequence[Json]) -> Book:
    book = Book("pastis-budget query")
    write_query(book, names, rows)
    return book
