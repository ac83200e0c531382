"""The History sheet: the versions that led to the run."""

from budget.report.content import RunContent
from budget.report.review.history import HistoryLine
from budget.report.workbook.book import Book
from budget.report.workbook.highlights import colour_margins
from budget.report.workbook.layout import FIRST_ROW, Column, Layout
from budget.report.workbook.sheet import Row

_LAYOUT = Layout(
    {
        "version": Column("Version", 18),
        "run": Column("Run", 8, "integer"),
        "time": Column("Time (UTC)", 23),
        "author": Column("Author", 14),
        "message": Column("Message", 32),
        "changes": Column("What changed", 46),
        "margin": Column("Total margin", 10, "percent"),
        "worst": Column("Worst margin of any term", 14, "percent"),
        "tags": Column("Tags", 10),
    }
)
_MOST_CHANGES = 20


def _cells(line: HistoryLine) -> Row:
    return {
        "version": line.version.ref,
        "run": line.margins.run,
        "time": line.version.time,
        "author": line.version.author,
        "message": line.version.message,
        "changes": "\n".join(line.changes(_MOST_CHANGES)),
        "margin": line.margins.total,
        "worst": line.margins.worst,
        "tags": ", ".join(line.tags),
    }


def write_history(book: Book, content: RunContent) -> None:
    sheet = book.table("History", _LAYOUT, map(_cells, content.history))
    for column in ("margin", "worst"):
        colour_margins(sheet, column, FIRST_ROW, len(content.history) + 1)
