"""A budget's place in the history: its versions, its baseline, and how it stood when it was exported."""

from collections.abc import Sequence
from dataclasses import dataclass

from budget.model.results import Change, Term
from budget.report.review.tones import Tone
from budget.report.review.wording import changes_in_lines
from budget.store.budget_history import VersionMargins
from budget.store.remarks import remarks_of
from budget.store.versions import Version
from budget.text import shortened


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
    verdict: str  # as `status` words it
    tone: Tone
    reasons: list[str]  # for a verdict that is not good
    stale: list[str]
    is_over: bool
    baseline: Baseline | None

    @property
    def title(self) -> str:
        tags = f" ({', '.join(self.tags)})" if self.tags else ""
        return f"Budget {self.version.name}, version {self.version.version}{tags}"

    @property
    def staleness(self) -> list[str]:
        """One sentence, or none."""
        return [f"STALE when exported: {'; '.join(self.stale)}."] if self.stale else []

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
