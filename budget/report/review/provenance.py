"""What a file's numbers came from, as labelled facts."""

from collections.abc import Iterator
from typing import NamedTuple

from budget.report.content import Origin
from budget.store.remarks import remarks_of
from budget.store.runs import Run, software_versions
from budget.store.versions import Version

# Under which a file keeps the identities of its database and of its export.
DATABASE_NAME = "pastis_database"
EXPORT_NAME = "pastis_export"


class ProvenanceGroup(NamedTuple):
    heading: str
    facts: list[tuple[str, str]]


def subject_facts(subject: Run | Version, origin: Origin) -> Iterator[tuple[str, str]]:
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


def version_facts(version: Version) -> Iterator[tuple[str, str]]:
    yield "Content", version.summary
    yield "SHA-256", version.sha256
    if version.making:
        yield "Made by", version.making[:2000]
    yield "Stored by", f"{version.author}, {version.time}"
    if version.message:
        yield "Message", version.message
    for role, source in remarks_of(version).sources.items():
        yield f"File: {role.replace('_', ' ')}", f"{source.file}\n{source.sha256}"


def provenance_groups(subject: Run | Version, origin: Origin) -> list[ProvenanceGroup]:
    """The subject's own, and then one for each version that it came from."""
    own = ProvenanceGroup(subject.ref, [fact for fact in subject_facts(subject, origin) if fact[1]])
    lineage = (
        ProvenanceGroup(f"{'› ' * depth}{role}: {version.ref}", list(version_facts(version)))
        for depth, role, version in origin.lineage
    )
    return [own, *lineage]
