"""A trade's first page: its main columns, and the Pareto plot."""

from budget.report.content import TradeResults
from budget.report.review.trade_table import TradeColumn
from budget.report.workbook.book import Book
from budget.report.workbook.figures_sheet import picture, put_exhibit
from budget.report.workbook.layout import Column, Layout
from budget.report.workbook.prose import Prose
from budget.report.workbook.review_sheet import TITLE
from budget.store.contents import description_of
from budget.text import shortened

_MOST_POINTS = 24
_MOST_NOTES = 8
_WIDEST_PORTRAIT = 130  # characters
_LONGEST_LINE = 300


def _column(column: TradeColumn) -> Column:
    longest_word = max(map(len, column.heading.split()))
    longest_text = max((len(value) for value in column.values if isinstance(value, str)), default=0)
    least = 7 if column.kind in ("text", "integer") else 11
    return Column(column.heading, min(28, max(least, longest_word + 3, longest_text + 3)), column.kind)


def _put_table(prose: Prose, trade: TradeResults) -> None:
    """Of many points, the Pareto-best come first."""
    points = list(zip(trade.rows, trade.table.rows, strict=True))
    if len(points) > _MOST_POINTS:
        prose.heading(f"{_MOST_POINTS} of {len(points):,} points, the Pareto-best first; Comparison has all")
        points = sorted(points, key=lambda point: not point[0]["pareto"])[:_MOST_POINTS]
    else:
        prose.heading("Points")
    layout = prose.sheet.layout
    prose.headers({name: column.title for name, column in layout.columns.items()})
    for point, values in points:
        prose.row += 1
        for name, value in zip(layout.columns, values, strict=True):
            prose.sheet.put(prose.row, name, value, "bold" if point["pareto"] else "plain")


def write_trade_review(book: Book, trade: TradeResults, pareto_png: bytes | None) -> None:
    version = trade.version
    layout = Layout({str(index): _column(column) for index, column in enumerate(trade.table.columns)})
    sheet = book.sheet(TITLE, layout, landscape=layout.width > _WIDEST_PORTRAIT)
    sheet.cells.page_setup.fitToHeight = 1
    prose = Prose(sheet)
    prose.title(trade.title)
    stored = f"{version.summary}; stored by {version.author} on {version.time[:10]}"
    for line in filter(None, (description_of(version), stored, version.message)):
        prose.line(shortened(line, _LONGEST_LINE))
    _put_table(prose, trade)
    prose.row += 1
    notes = [*(f"Warning: {warning}" for warning in trade.warnings), *trade.table.notes]
    for note in notes[:_MOST_NOTES]:
        prose.line(shortened(note, _LONGEST_LINE))
    if len(notes) > _MOST_NOTES:
        prose.line(f"`budget trade show` lists {len(notes) - _MOST_NOTES} more.")
    if pareto_png:
        put_exhibit(sheet, picture("The Pareto front", pareto_png, round(6.8 * layout.width), 560), prose.row + 2)
