"""A budget's place in the history, and what a file's numbers came from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from budget.report.review.wording import changes_in_lines
from budget.results.changes import Change
from budget.results.outcomes import Term
from budget.store.budget_history import VersionMargins
from budget.store.lineage import Ancestor
from budget.store.origins import remarks_of
from budget.store.runs import Run, software_versions
from budget.store.versions import Version
from budget.text import shortened

# Under which a file keeps the identities of its database and of its export.
DATABASE_NAME = "pastis_database"
EXPORT_NAME = "pastis_export"


@dataclass(frozen=True)
class HistoryLine:
    version: Version
    tags: Sequence[str]
    margins: VersionMargins  # empty unless it is a budget's

    def changes(self, most: int) -> list[str]:
        """Since the version before; or of a first version, what it holds."""
        return changes_in_lines(remarks_of(self.version).changes, most) or [self.version.summary]


@dataclass(frozen=True, kw_only=True)
class Baseline:
    """The newest earlier version that has a tag, or else the version before."""

    version: Version
    tags: list[str]
    changes: list[Change]  # from it to the budget under review
    terms: dict[str, Term]  # each where it did worst, under the name that it has now


@dataclass(frozen=True, kw_only=True)
class BudgetReview:
    """What the database said of a budget when it was exported."""

    version: Version
    newest_version: int
    tags: list[str]
    baseline: Baseline | None

    @property
    def title(self) -> str:
        tags = f" ({', '.join(self.tags)})" if self.tags else ""
        return f"Budget {self.version.name}, version {self.version.version}{tags}"

    @property
    def changes_title(self) -> str:
        baseline = self.baseline
        if baseline is None:
            return "Changes: none, as this is the first version"
        if baseline.tags:
            return f"Changes since {', '.join(baseline.tags)} (version {baseline.version.version})"
        return f"Changes since version {baseline.version.version} (no earlier version is tagged)"

    def changes(self, most: int) -> list[str]:
        """Since the baseline, in lines."""
        if self.baseline is None:
            return []
        return changes_in_lines(self.baseline.changes, most) or ["No setting and no input differs."]

    def baseline_heading(self, has_regions: bool) -> str:
        """Of a column of its margins."""
        if self.baseline is None:
            return ""
        name = self.baseline.tags[-1] if self.baseline.tags else f"version {self.baseline.version.version}"
        return f"{'Worst' if has_regions else 'Margin'} at {shortened(name, 24)}"


@dataclass(frozen=True, kw_only=True)
class Origin:
    """What ties a file to its database."""

    database: str
    database_id: str
    token: str
    exported_by: str
    command: str
    lineage: list[Ancestor]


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
