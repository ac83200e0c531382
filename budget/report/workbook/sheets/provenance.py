"""The Provenance and Versions sheets: what a workbook's numbers came from, and the versions that led to them."""

from collections.abc import Iterable

from openpyxl.packaging.custom import StringProperty

from budget.report.content import RunContent
from budget.report.review.history import DATABASE_NAME, EXPORT_NAME, HistoryLine, Origin, subject_facts, version_facts
from budget.report.workbook.writer.book import Book, Sheet
from budget.report.workbook.writer.layout import FIRST_ROW, Column, Layout, Row
from budget.report.workbook.writer.prose import colour_margins
from budget.store.runs import Run
from budget.store.versions import Version

_PROVENANCE = Layout({"item": Column("Item", 28), "value": Column("Value", 78)})
_HISTORY = Layout(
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


def _put_facts(sheet: Sheet, first_row: int, facts: Iterable[tuple[str, str]]) -> int:
    """Returns the last row written."""
    return sheet.put_rows(first_row, ({"item": item, "value": value} for item, value in facts))


def _put_identity(sheet: Sheet, row: int, item: str, name: str, identity: str) -> None:
    """It is kept twice, since some tools drop defined names and others drop document properties."""
    _put_facts(sheet, row, [(item, identity)])
    sheet.define_name(name, row, "value")
    sheet.book.workbook.custom_doc_props.append(StringProperty(name, identity))  # type: ignore[attr-defined]


def write_provenance(book: Book, subject: Run | Version, origin: Origin) -> None:
    sheet = book.table("Provenance", _PROVENANCE)
    _put_identity(sheet, FIRST_ROW, "Database identity", DATABASE_NAME, origin.database_id)
    _put_identity(sheet, FIRST_ROW + 1, "Export identity", EXPORT_NAME, origin.token)
    last_row = _put_facts(sheet, FIRST_ROW + 2, subject_facts(subject, origin))
    for depth, role, version in origin.lineage:
        heading_row = last_row + 2
        sheet.put(heading_row, "item", f"{'› ' * depth}{role}", "header")
        sheet.put(heading_row, "value", version.ref, "header")
        last_row = _put_facts(sheet, heading_row + 1, version_facts(version))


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
    sheet = book.table("Versions", _HISTORY, map(_cells, content.history))  # Excel reserves the name History
    for column in ("margin", "worst"):
        colour_margins(sheet, column, FIRST_ROW, len(content.history) + 1)
