"""The assessment of a budget: its cases, regions, rows, reasons and verdict. Every output shows this one value."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

from budget.model.records import Json
from budget.model.tree import TOTAL, lineage_of, parent_of
from budget.results.cases import Case, Evidence
from budget.results.outcomes import Term
from budget.results.regions import LOWEST_SCORE, NO_SCORE, Region, TreeRow, rows_of
from budget.results.verdicts import Cause, Reason, State, Verdict
from budget.specs import units

if TYPE_CHECKING:
    from budget.results.requirements import Requirement

WORST_COUNT = 3  # of the terms that a first page names
OVER_BELOW = " over below"  # follows a count
_MOST_TOP_TERMS = 10


@dataclass(frozen=True)
class WorstCase:
    """A term as it is in the case and the zone where it does worst."""

    case: str
    term: Term


@dataclass(frozen=True, eq=False)
class Assessment:
    """How a budget stands over all its cases and zones. The base case comes first."""

    cases: Sequence[Case]

    @cached_property
    def regions(self) -> list[Region]:
        regions = []
        for case in self.cases:
            unit_size = units.converted(1.0, case.outcome.unit, self.cases[0].outcome.unit)
            for zone in case.trees:
                words = (case.name if len(self.cases) > 1 else None, zone and f"{zone} λ/D")
                regions.append(Region(case=case, zone=zone, place=", ".join(filter(None, words)), unit_size=unit_size))
        return regions

    def regions_of(self, case: Case) -> list[Region]:
        return [region for region in self.regions if region.case is case]

    @property
    def has_several_regions(self) -> bool:
        return len(self.regions) > 1

    @cached_property
    def lead(self) -> Region:
        """The region whose figures stand for the budget: the base case, in the zone that binds."""
        zone = self.cases[0].findings.leading_zone
        return next(region for region in self.regions if region.zone == (zone and zone.name))

    def rows(self, case: Case) -> list[TreeRow]:
        """One case's tree, with each term in the zone of its least margin."""
        return rows_of(case.outcome.terms, case.findings)

    @cached_property
    def names(self) -> list[str]:
        """The root, and then each term before its children."""
        return list(self.lead.terms)

    @cached_property
    def children(self) -> dict[str, list[str]]:
        children: dict[str, list[str]] = {name: [] for name in self.names}
        for name in self.names[1:]:
            children[parent_of(name)].append(name)
        return children

    @cached_property
    def requirements(self) -> "list[Requirement]":
        """The budget as the lines of a specification."""
        from budget.results.requirements import requirements_of  # only a review needs them

        return requirements_of([self.regions_of(case) for case in self.cases])

    def with_evidence(self, evidence: Sequence[Evidence]) -> "Assessment":
        """With what the database knows of each case."""
        return Assessment([replace(case, evidence=each) for case, each in zip(self.cases, evidence, strict=True)])

    # The verdict

    @cached_property
    def verdict(self) -> Verdict:
        return max(region.worst_state for region in self.regions).verdict

    def _reasons_of(self, case: Case) -> Iterator[tuple[Reason, float]]:
        """Each with its score. One that holds in several zones is given once, for the worst."""
        yield from ((reason, LOWEST_SCORE) for reason in case.reasons)
        by_kind: dict[tuple[Cause, str | None], tuple[Reason, float]] = {}
        for region in self.regions_of(case):
            for reason in region.reasons:
                score = region.score(reason.term or TOTAL)
                kind = reason.cause, reason.term
                if kind not in by_kind or score < by_kind[kind][1]:
                    by_kind[kind] = replace(reason, zone=None) if reason.cause is Cause.NO_ESTIMATE else reason, score
        yield from by_kind.values()

    @cached_property
    def reasons(self) -> list[Reason]:
        """Worst first: by verdict, then with a branch after the terms that put it over, then by margin."""
        by_case = {case.name: dict(self._reasons_of(case)) for case in self.cases}
        counts = Counter(chain.from_iterable(by_case.values()))
        scores: dict[Reason, float] = {}
        for name, of_case in by_case.items():
            for reason, score in of_case.items():
                is_of_figures = reason.term is not None and reason.cause is not Cause.NO_ESTIMATE
                is_common = counts[reason] == len(self.cases) and not (is_of_figures and len(self.cases) > 1)
                scores[reason if is_common else replace(reason, case=name)] = score
        positions = {name: position for position, name in enumerate(self.names)}

        def order(reason: Reason) -> tuple[int, bool, float, int]:
            follows = reason.verdict is Verdict.OVER and self.failing_below[reason.term or TOTAL] > 0
            return -reason.verdict.severity, follows, scores[reason], positions[reason.term or TOTAL]

        return sorted(scores, key=order)

    # The worst

    @cached_property
    def states(self) -> dict[str, State]:
        """By term, the worst in any region."""
        return {name: max(region.state(name) for region in self.regions) for name in self.names}

    @cached_property
    def worst_regions(self) -> dict[str, Region]:
        return {name: min(self.regions, key=lambda region: region.rank(name)) for name in self.names}

    def worst(self, name: str) -> Term:
        """A term in the region where it does worst."""
        return self.worst_regions[name].terms[name]

    def score(self, name: str) -> float:
        return self.worst_regions[name].score(name)

    def worst_case(self, name: str) -> WorstCase | None:
        """None for a term that has no estimate anywhere, and does not fail."""
        term = self.worst(name)
        if term.estimate is None and self.score(name) == NO_SCORE:
            return None
        return WorstCase(self.worst_regions[name].case.name, term)

    def place(self, name: str) -> str:
        """Where a term does worst; nowhere, if it has no margin."""
        return "" if self.score(name) == NO_SCORE else self.worst_regions[name].place

    @cached_property
    def failing_below(self) -> Counter[str]:
        """How many terms fail under each branch."""
        failing = (name for name in self.names if self.states[name].fails)
        return Counter(ancestor for name in failing for ancestor in lineage_of(name)[1:])

    def words(self, name: str) -> str:
        """A term's state. A branch that passes says so if terms under it do not, since they may be out of sight."""
        state = self.states[name]
        count = 0 if state.fails else self.failing_below[name]
        return f"{state.words}, {count}{OVER_BELOW}" if count else state.words

    def rank_score(self, name: str) -> float:
        """A branch that is ranked comes before all that pass."""
        return min(self.score(name), 0) if self.children[name] else self.score(name)

    @cached_property
    def ranked(self) -> list[str]:
        """Worst first: the leaves that have a margin, and the branches that fail or are unproven by themselves."""
        doubtful = (name for name in self.names if self.states[name] >= State.NOT_PROVEN)
        above_doubtful = {ancestor for name in doubtful for ancestor in lineage_of(name)[1:]}

        def is_ranked(name: str) -> bool:
            if not self.children[name]:
                return self.score(name) != NO_SCORE
            if self.states[name].fails:
                return not self.failing_below[name]
            return self.states[name] is State.NOT_PROVEN and name not in above_doubtful

        return sorted(filter(is_ranked, self.names), key=self.rank_score)

    @property
    def worst_first(self) -> list[str]:
        """All terms but the root, for a chart that has room for only some."""
        return sorted(self.names[1:], key=lambda name: self.worst_regions[name].rank(name))

    @property
    def worst_term(self) -> str | None:
        """None before any term has a margin."""
        return self.ranked[0] if self.ranked else None

    @cached_property
    def top(self) -> list[str]:
        """In the tree's order: as many whole levels as fit, or else the root and its worst children."""
        level = self.children[TOTAL]
        chosen = {TOTAL, *sorted(level, key=self.score)[: _MOST_TOP_TERMS - 1]}
        while level := [child for name in level for child in self.children[name]]:
            if len(chosen) + len(level) > _MOST_TOP_TERMS:
                break
            chosen.update(level)
        return [name for name in self.names if name in chosen]

    def as_json(self) -> Json:
        """`verdict`, `reasons`, and under `worst` the term that does worst, with its case, zone and margin."""
        worst = None
        if name := self.worst_term:
            region = self.worst_regions[name]
            worst = {"term": name, "case": region.case.name, "zone": region.zone, "margin": self.worst(name).margin}
        return {"verdict": self.verdict.value, "reasons": [each.as_json() for each in self.reasons], "worst": worst}


NOT_ASSESSED = Assessment(())  # of a result that a program made by hand
