"""The History sheet: the versions that led to the run."""

from budget.report.workbook.book import Book
from budget.report.workbook.content import HistoryLine, RunContent
from budget.report.workbook.highlights import colour_margins
from budget.report.workbook.layout import FIRST_ROW, Column, Layout
from budget.report.workbook.sheet import Row
from budget.store.remarks import remarks_of
from budget.store.versions import Version

_LAYOUT = Layout(
    {
        "version": Column("Version", 22),
        "run": Column("Run", 8, "integer"),
        "time": Column("Time (UTC)", 21),
        "author": Column("Author", 16),
        "message": Column("Message", 36),
        "changes": Column("What changed", 50),
        "margin": Column("Total margin", 12, "percent"),
    }
)
_MOST_CHANGES = 20
_LONGEST_CHANGE = 300  # characters


def _value_text(value: object) -> str:
    if value is None:
        return "(none)"
    return f"{value:.6g}" if isinstance(value, float) else str(value)


def _what_changed(version: Version) -> str:
    changes = remarks_of(version).changes
    lines = []
    for change in changes[:_MOST_CHANGES]:
        line = f"{change['key']}: {_value_text(change['old'])} → {_value_text(change['new'])}"
        lines.append(line[:_LONGEST_CHANGE])
    if len(changes) > _MOST_CHANGES:
        lines.append(f"and {len(changes) - _MOST_CHANGES} more")
    return "\n".join(lines) or version.summary


def _cells(line: HistoryLine) -> Row:
    return {
        "version": line.version.ref,
        "run": line.run,
        "time": line.version.time,
        "author": line.version.author,
        "message": line.version.message,
        "changes": _what_changed(line.version),
        "margin": line.margin,
    }


def write_history(book: Book, content: RunContent) -> None:
    sheet = book.table("History", _LAYOUT, map(_cells, content.history))
    colour_margins(sheet, "margin", FIRST_ROW, len(content.history) + 1)
