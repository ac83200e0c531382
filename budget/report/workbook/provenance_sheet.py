"""The Provenance sheet: what a workbook's numbers came from."""

from collections.abc import Iterable, Iterator

from openpyxl.packaging.custom import StringProperty

from budget.report.workbook.book import Book
from budget.report.workbook.content import Origin
from budget.report.workbook.layout import FIRST_ROW, Column, Layout
from budget.report.workbook.sheet import Sheet
from budget.store.remarks import remarks_of
from budget.store.runs import Run, software_versions
from budget.store.versions import Version

DATABASE_NAME = "pastis_database"
EXPORT_NAME = "pastis_export"
_LAYOUT = Layout({"item": Column("Item", 26), "value": Column("Value", 78)})


def _subject_facts(subject: Run | Version, origin: Origin) -> Iterator[tuple[str, str]]:
    software = subject.software if isinstance(subject, Run) else software_versions()
    yield "Database", origin.database
    yield "Run" if isinstance(subject, Run) else "Trade", subject.ref
    yield "SHA-256", subject.sha256
    for case in subject.cases if isinstance(subject, Run) else ():
        yield f"Case {case.case}", f"{case.ref}\n{case.sha256}"
    yield "Author", subject.author
    yield "Time (UTC)", subject.time
    yield "Message", subject.message
    yield "Command that repeats it", origin.command
    yield "Software", ", ".join(f"{name} {version}" for name, version in software.items())
    yield "Exported by", origin.exported_by


def _version_facts(version: Version) -> Iterator[tuple[str, str]]:
    yield "Content", version.summary
    yield "SHA-256", version.sha256
    if version.making:
        yield "Made by", version.making[:2000]
    yield "Stored by", f"{version.author}, {version.time}"
    if version.message:
        yield "Message", version.message
    for role, source in remarks_of(version).sources.items():
        yield f"File: {role.replace('_', ' ')}", f"{source.file}\n{source.sha256}"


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
    last_row = _put_facts(sheet, FIRST_ROW + 2, _subject_facts(subject, origin))
    for depth, role, version in origin.lineage:
        heading_row = last_row + 2
        sheet.put(heading_row, "item", f"{'› ' * depth}{role}", "header")
        sheet.put(heading_row, "value", version.ref, "header")
        last_row = _put_facts(sheet, heading_row + 1, _version_facts(version))
