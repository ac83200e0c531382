"""The Provenance sheet: what a workbook's numbers came from."""

from collections.abc import Iterable

from openpyxl.packaging.custom import StringProperty

from budget.report.content import Origin
from budget.report.review.provenance import DATABASE_NAME, EXPORT_NAME, subject_facts, version_facts
from budget.report.workbook.book import Book
from budget.report.workbook.layout import FIRST_ROW, Column, Layout
from budget.report.workbook.sheet import Sheet
from budget.store.runs import Run
from budget.store.versions import Version

_LAYOUT = Layout({"item": Column("Item", 28), "value": Column("Value", 78)})


def _put_facts(sheet: Sheet, first_row: int, facts: Iterable[tuple[str, str]]) -> int:
    """Returns the last row written."""
    return sheet.put_rows(first_row, ({"item": item, "value": value} for item, value in facts))


def _put_identity(sheet: Sheet, row: int, item: str, name: str, identity: str) -> None:
    """It is kept twice, since some tools drop defined names and others drop document properties."""
    _put_facts(sheet, row, [(item, identity)])
    sheet.define_name(name, row, "value")
    sheet.book.workbook.custom_doc_props.append(StringProperty(name, identity))  # type: ignore[attr-defined]


def write_provenance(book: Book, subject: Run | Version, origin: Origin) -> None:
    sheet = book.table("Provenance", _LAYOUT)
    _put_identity(sheet, FIRST_ROW, "Database identity", DATABASE_NAME, origin.database_id)
    _put_identity(sheet, FIRST_ROW + 1, "Export identity", EXPORT_NAME, origin.token)
    last_row = _put_facts(sheet, FIRST_ROW + 2, subject_facts(subject, origin))
    for depth, role, version in origin.lineage:
        heading_row = last_row + 2
        sheet.put(heading_row, "item", f"{'› ' * depth}{role}", "header")
        sheet.put(heading_row, "value", version.ref, "header")
        last_row = _put_facts(sheet, heading_row + 1, version_facts(version))
