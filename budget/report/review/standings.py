"""How each term of a budget stands, in every case and zone."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

from budget.model.tree import BASE_CASE, ROUND_OFF, TOTAL, lineage_of, parent_of
from budget.report.review.wording import OVER, Tone, shown_margin
from budget.results.findings import Findings
from budget.results.outcomes import Term
from budget.results.verdicts import Doubt, over_budget, unproven
from budget.store.runs import Run

THIN_MARGIN = 0.1 - ROUND_OFF
# A score is a margin to so many decimals. These stand in for it where a term fails in another way, or has none.
SCORE_DECIMALS = 4
LOWEST_SCORE = -9999
BARELY_FAILING = -(10**-SCORE_DECIMALS)
NO_SCORE = 2
_MOST_TOP_TERMS = 10
WORST_COUNT = 3
OVER_BELOW = " over below"  # follows a count


class State(IntEnum):
    """From best to worst."""

    NO_ALLOCATION = 0
    WITHIN = 1
    THIN_MARGIN = 2
    ESTIMATE_MISSING = 3  # its own, or one under it
    NOT_PROVEN = 4
    NEEDS_UPDATE = 5  # only in an edited workbook
    OVER_ALLOCATED = 6  # its children's allocations exceed its own
    OVER = 7

    @property
    def words(self) -> str:
        return "over-allocated" if self is State.OVER_ALLOCATED else self.name.lower().replace("_", " ")

    @property
    def fails(self) -> bool:
        return self >= State.OVER_ALLOCATED

    @property
    def tone(self) -> Tone:
        if self.fails:
            return "red"
        if self in (State.NO_ALLOCATION, State.ESTIMATE_MISSING):
            return "grey"
        return "green" if self is State.WITHIN else "amber"


@dataclass(frozen=True)
class Region:
    """One case's tree in one zone, or in the whole dark hole."""

    run: Run
    zone: str | None
    place: str  # in words, where the budget has several regions
    terms: dict[str, Term]
    over: Collection[str]  # by exact optics or by the root's confidence, whatever their margin
    doubted: Collection[str]

    @cached_property
    def _lacking(self) -> set[str]:
        return {name for term in self.terms.values() if term.estimate is None for name in lineage_of(term.name)}

    def state(self, name: str) -> State:
        term = self.terms[name]
        if term.is_over or name in self.over:
            return State.OVER
        if term.excess:
            return State.OVER_ALLOCATED
        if term.is_stated_over or name in self.doubted:
            return State.NOT_PROVEN
        if name in self._lacking:
            return State.ESTIMATE_MISSING
        if term.margin is None:
            return State.NO_ALLOCATION
        return State.THIN_MARGIN if term.margin < THIN_MARGIN else State.WITHIN

    def score(self, name: str) -> float:
        """Lower is worse."""
        term = self.terms[name]
        if shown_margin(term) == OVER:
            return LOWEST_SCORE
        score = NO_SCORE if term.margin is None else round(max(term.margin, LOWEST_SCORE), SCORE_DECIMALS)
        return min(score, BARELY_FAILING) if self.state(name).fails else score


@dataclass(frozen=True)
class JudgedCase:
    """With `is_in_doubt`, none of its margins is proven."""

    run: Run
    findings: Findings
    doubt: Doubt
    is_in_doubt: bool

    def regions(self, has_cases: bool) -> list[Region]:
        run = self.run
        trees = {zone.name: zone.terms for zone in self.findings.zones} or {"": run.terms}
        failing = {term.name for terms in trees.values() for term in terms if term.is_over or term.excess}
        over = set(over_budget(run, self.findings, self.doubt)) - failing
        doubted = set(unproven(run, self.findings, self.doubt, run.estimated_terms))
        doubted -= {term.name for terms in trees.values() for term in terms if term.is_stated_over}
        if self.is_in_doubt:
            doubted = {term.name for term in run.terms}
        case = [run.case or BASE_CASE] if has_cases else []
        regions = []
        for zone, terms in trees.items():
            place = ", ".join([*case, f"{zone} λ/D"] if zone else case)
            regions.append(Region(run, zone or None, place, {term.name: term for term in terms}, over, doubted))
        return regions


class Standings:
    """`lead` is the region whose figures stand for the budget: the first case, in the zone that binds."""

    def __init__(self, cases: Sequence[JudgedCase]) -> None:
        self.regions = [region for case in cases for region in case.regions(has_cases=len(cases) > 1)]
        leading_zone = cases[0].findings.leading_zone
        self.lead = next(region for region in self.regions if region.zone == (leading_zone and leading_zone.name))
        self.names = list(self.lead.terms)
        self.children: dict[str, list[str]] = {name: [] for name in self.names}
        for name in self.names[1:]:
            self.children[parent_of(name)].append(name)
        self.states = {name: max(region.state(name) for region in self.regions) for name in self.names}
        self.worst_regions = {name: self._worst_region(name) for name in self.names}

    @property
    def has_several_regions(self) -> bool:
        return len(self.regions) > 1

    def _worst_region(self, name: str) -> Region:
        return min(self.regions, key=lambda region: region.score(name))

    def worst(self, name: str) -> Term:
        return self.worst_regions[name].terms[name]

    def score(self, name: str) -> float:
        return self.worst_regions[name].score(name)

    def place(self, name: str) -> str:
        """Where it does worst; nowhere, if it has no margin."""
        return "" if self.score(name) == NO_SCORE else self.worst_regions[name].place

    @cached_property
    def failing_below(self) -> Counter[str]:
        """How many terms fail under each branch."""
        failing = (name for name in self.names if self.states[name].fails)
        return Counter(ancestor for name in failing for ancestor in lineage_of(name)[1:])

    def words(self, name: str) -> str:
        """A branch that passes says so if terms under it do not, since they may be out of sight."""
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
