"""A budget's tree in one case and zone: its rows, each term's state, and the one order of "worst"."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

from budget.model.tree import COMBINATIONS, SUM, TOTAL, depth_of, less_kept_back, lineage_of, parent_of, short_name
from budget.results.cases import Case
from budget.results.findings import Findings
from budget.results.outcomes import Term
from budget.results.verdicts import THIN_MARGIN, Cause, Reason, State

# A score is a margin to so many decimals, so that round-off breaks no tie. The others stand in for a margin.
SCORE_DECIMALS = 7
LOWEST_SCORE = -9999  # an estimate against an allocation of zero
BARELY_FAILING = -(10**-SCORE_DECIMALS)  # a term that fails although its own margin holds
NO_SCORE = 2


class RowKind(Enum):
    """A term, or one of the rows that close a branch, by the label that it has."""

    TERM = ""
    CROSS_TERMS = "(cross terms)"
    UNALLOCATED = "(unallocated)"
    EXCESS = "(excess)"


@dataclass(frozen=True)
class TreeRow:
    """One row of a tree as any output lists it. A row that closes a branch has that branch as its `term`."""

    kind: RowKind
    term: Term
    depth: int
    share: float | None = None
    allocation: float | None = None
    estimate: float | None = None

    @property
    def label(self) -> str:
        return self.kind.value or short_name(self.term.name)

    @property
    def is_empty(self) -> bool:
        """Whether it closes a branch with nothing, so that only a sheet which can be edited needs it."""
        return self.kind is not RowKind.TERM and not (self.allocation or self.estimate)


def _closing_rows(branch: Term, cross_term: float | None) -> Iterator[TreeRow]:
    depth = depth_of(branch.name) + 1
    if cross_term is not None or branch.cross_allocation:
        yield TreeRow(RowKind.CROSS_TERMS, branch, depth, allocation=branch.cross_allocation, estimate=cross_term)
    power = COMBINATIONS[branch.combine or SUM]
    whole = less_kept_back(branch.allocation, branch.cross_allocation)
    share = ((branch.unallocated or 0.0) / whole) ** power if whole else None
    yield TreeRow(RowKind.UNALLOCATED, branch, depth, share, branch.unallocated)
    if branch.excess:
        yield TreeRow(RowKind.EXCESS, branch, depth, allocation=branch.excess)


def rows_of(terms: Sequence[Term], findings: Findings) -> list[TreeRow]:
    """Each term, then its children, then the rows that close it. `terms` has each before its children."""
    cross_terms = {term.name: term.cross_term for term in terms if term.cross_term is not None}
    if not (cross_terms or findings.judged) and findings.cross_term:  # the first rules kept only their sum
        cross_terms[TOTAL] = findings.cross_term
    children: dict[str, list[Term]] = {}
    for term in terms[1:]:
        children.setdefault(parent_of(term.name), []).append(term)

    def subtree(term: Term) -> Iterator[TreeRow]:
        share = None if term.name == TOTAL else term.share
        yield TreeRow(RowKind.TERM, term, depth_of(term.name), share, term.allocation, term.estimate)
        for child in children.get(term.name, ()):
            yield from subtree(child)
        if term.name in children:
            yield from _closing_rows(term, cross_terms.get(term.name))

    return list(subtree(terms[0]))


@dataclass(frozen=True, kw_only=True, eq=False)
class Region:
    """One case's tree in one zone, or in the whole dark hole."""

    case: Case
    zone: str | None
    place: str  # in words, where the budget has several regions
    unit_size: float  # of the case's unit, in that of the base case

    @cached_property
    def terms(self) -> dict[str, Term]:
        return {term.name: term for term in self.case.trees[self.zone]}

    @cached_property
    def rows(self) -> list[TreeRow]:
        return rows_of(self.case.trees[self.zone], self.case.findings)

    @cached_property
    def reasons(self) -> list[Reason]:
        """Those of its single terms."""
        return list(self.case.reasons_in(self.zone))

    @cached_property
    def _states(self) -> dict[str, State]:
        least = State.NOT_PROVEN if self.case.reasons else State.NO_ALLOCATION
        states = {name: max(least, _by_margin(term)) for name, term in self.terms.items()}
        for reason in self.reasons:
            assert reason.term is not None
            for name in lineage_of(reason.term) if reason.cause is Cause.NO_ESTIMATE else [reason.term]:
                states[name] = max(states[name], reason.cause.state)
        return states

    def state(self, name: str) -> State:
        return self._states[name]

    @property
    def worst_state(self) -> State:
        return max(self._states.values())

    def score(self, name: str) -> float:
        """Lower is worse: a term that fails comes before any that passes, and then the margin decides."""
        term = self.terms[name]
        if term.margin is None:
            score: float = LOWEST_SCORE if term.is_over else NO_SCORE
        else:
            score = round(max(term.margin, LOWEST_SCORE), SCORE_DECIMALS)
        return min(score, BARELY_FAILING) if self.state(name).fails else score

    def size(self, name: str) -> float:
        """What tells equal scores apart where a term has no margin: its estimate, in the base case's unit."""
        term = self.terms[name]
        if term.margin is not None:
            return 0.0
        return -1.0 if term.estimate is None else max(term.estimate * self.unit_size, 0.0)

    def rank(self, name: str) -> tuple[float, float]:
        """The one order of "worst", lowest first. Of equals, the first in the budget is named."""
        return self.score(name), -self.size(name)


def _by_margin(term: Term) -> State:
    if term.margin is None:
        return State.NO_ALLOCATION
    return State.THIN_MARGIN if term.margin < THIN_MARGIN else State.WITHIN
