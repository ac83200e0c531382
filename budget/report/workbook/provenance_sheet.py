"""The Provenance sheet: what a workbook's numbers came from."""

from collections.abc import Iterator

from openpyxl.packaging.custom import StringProperty

from budget.report.workbook.book import Book, Column
from budget.report.workbook.content import Origin
from budget.store.runs import Run, software_versions
from budget.store.versions import Version

DATABASE_NAME, EXPORT_NAME = "pastis_database", "pastis_export"
_COLUMNS = (Column("Item", 26), Column("Value", 78))


def _about(version: Version) -> Iterator[tuple[str, str]]:
    yield "Content", version.summary
    yield "SHA-256", version.sha256
    if version.making:
        yield "Made by", version.making[:2000]
    yield "Stored by", f"{version.author}, {version.time}"
    if version.message:
        yield "Message", version.message
    for role, source in version.details.get("sources", {}).items():
        yield f"File: {role.replace('_', ' ')}", f"{source['file']}\n{source['sha256']}"


def write_provenance(book: Book, subject: Run | Version, origin: Origin) -> None:
    sheet = book.table("Provenance", _COLUMNS)
    software = subject.software if isinstance(subject, Run) else software_versions()
    facts = [
        ("Database identity", origin.database_id),
        ("Export identity", origin.token),
        ("Database", origin.database),
        ("Run" if isinstance(subject, Run) else "Trade", subject.ref),
        ("SHA-256", subject.sha256),
        ("Author", subject.author),
        ("Time (UTC)", subject.time),
        ("Message", subject.message),
        ("Command that repeats it", origin.command),
        ("Software", ", ".join(f"{name} {version}" for name, version in software.items())),
        ("Exported by", origin.exported_by),
    ]
    row = sheet.rows(2, _COLUMNS, facts)
    # Twice, since some tools drop defined names and others drop document properties.
    for place, (name, value) in enumerate(((DATABASE_NAME, origin.database_id), (EXPORT_NAME, origin.token)), 2):
        sheet.name(name, place, 2)
        book.workbook.custom_doc_props.append(StringProperty(name, value))  # type: ignore[attr-defined]
    for depth, role, version in origin.lineage:
        sheet.put(row + 2, 1, f"{'› ' * depth}{role}", "text", "header")
        sheet.put(row + 2, 2, version.ref, "text", "header")
        row = sheet.rows(row + 3, _COLUMNS, _about(version))
