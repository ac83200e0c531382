"""A budget as the sentences of a specification: each leaf's requirement, and the tolerances that would meet it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from budget.model.metrics import CONTRAST
from budget.model.tree import TOTAL, parent_of
from budget.results.cases import Case
from budget.results.findings import SteadyLimit
from budget.results.outcomes import Term
from budget.results.regions import Region
from budget.results.sentences import UNLIMITED, Wording, group_wording, spans, steady_wording, term_wording
from budget.results.tolerance_groups import ToleranceGroup, groups_by_term
from budget.results.verdicts import State

YES = "yes"
NO = "no"
NO_ESTIMATE = "no estimate"
NOTES = (
    "A term's first line is its requirement, with any on its light in both images. If every term has a limit and "
    "keeps to it, the budget is met. Tolerances show one way to do so, and a row above its tolerance is a remark. "
    "Sentences round their limits down. Estimates include their uncertainty factors, and are the largest of any case. "
    "Where a group's tolerances differ, its figures are those of the tightest, and each is judged by itself. "
    "Surface is half of wavefront, as for a mirror at normal incidence."
)
ROWS_ABOVE = "above tolerance"  # follows a count
_MOST_CASES_IN_A_LINE = 20  # so that its formulas stay within a spreadsheet's limit
OF_TERM = {
    **{state: state.words for state in State},
    State.WITHIN: YES,
    State.THIN_MARGIN: YES,
    State.OVER_ALLOCATED: f"{NO}: over-allocated",
    State.OVER: NO,
}
# Rows that are each within their tolerance can still fail together, where they are correlated.
OF_ROWS_WITHIN = OF_TERM | {State.OVER: "yes, but the term is over"}
OF_ROWS_UNESTIMATED = OF_TERM | {
    **dict.fromkeys((State.WITHIN, State.THIN_MARGIN, State.ESTIMATE_MISSING), NO_ESTIMATE),
    State.OVER: f"{NO}: the term is over",
}


@dataclass(frozen=True, kw_only=True)
class Demand:
    """What one case asks of a term, or of a group of its tolerances."""

    case: Case
    regions: list[Region]  # the case's that judge it
    term: Term
    group: ToleranceGroup | None
    limit: float | None
    estimate: float | None
    is_steady: bool = False  # of errors that stay in both images, whose figures are no term's

    @property
    def state(self) -> State:
        return max(region.state(self.term.name) for region in self.regions)


@dataclass(frozen=True, kw_only=True)
class Requirement:
    """The cases that ask for the same share one line, with the worst of their estimates."""

    label: str  # of its group or zone
    unit: str
    wording: Wording
    demands: list[Demand]

    @property
    def term(self) -> Term:
        return self.demands[0].term

    @property
    def group(self) -> ToleranceGroup | None:
        return self.demands[0].group

    @property
    def limit(self) -> float | None:
        return self.demands[0].limit

    @property
    def estimate(self) -> float | None:
        return max((demand.estimate for demand in self.demands if demand.estimate is not None), default=None)

    @property
    def wavefront(self) -> float | None:
        known = (demand.group.wavefront for demand in self.demands if demand.group)
        return min((wavefront for wavefront in known if wavefront is not None), default=None)

    @property
    def surface(self) -> float | None:
        """A mirror doubles its own error."""
        return (self.wavefront or 0.0) / 2 if self.wording.has_surface else None

    @property
    def is_uniform(self) -> bool:
        return self.group is None or self.group.is_uniform

    @property
    def sentence(self) -> str:
        return self.term.name + UNLIMITED if self.limit is None else self.wording.sentence(self.limit, self.is_uniform)

    @property
    def state(self) -> State:
        return max(demand.state for demand in self.demands)

    @property
    def rows_over(self) -> int:
        return max(demand.group.rows_over if demand.group else 0 for demand in self.demands)

    @property
    def answers(self) -> dict[State, str]:
        """Whether it complies, by its term's state, where no row is over."""
        if self.term.name == TOTAL:  # the static errors, which are what they are required to be
            return dict.fromkeys(State, YES)
        if self.group is None:
            return OF_TERM
        return OF_ROWS_UNESTIMATED if any(demand.estimate is None for demand in self.demands) else OF_ROWS_WITHIN

    @property
    def complies(self) -> str:
        if self.group and self.rows_over:
            return f"{self.rows_over} of {len(self.group.rows)} {ROWS_ABOVE}"
        return self.answers[self.state]

    @property
    def runs(self) -> int | str:
        numbers = [demand.case.run or 0 for demand in self.demands]
        return numbers[0] if len(numbers) == 1 else ", ".join(spans(numbers))


def _of_groups(
    case: Case, regions: list[Region], term: Term, groups: Sequence[ToleranceGroup]
) -> Iterator[Requirement]:
    for group in groups:
        demand = Demand(case=case, regions=regions, term=term, group=group, limit=group.limit, estimate=group.estimate)
        wording = group_wording(case, term, group, groups)
        yield Requirement(label=group.key.name, unit=group.key.unit, wording=wording, demands=[demand])


def _value_with_factors(case: Case, term: Term) -> float | None:
    """The value that would give the term's estimate without its uncertainty factors."""
    spec = case.term_specs[term.name]
    if not term.estimate or not spec.sensitivity:
        return term.value
    return float((term.estimate / spec.sensitivity / case.multiple_of(term.name)) ** (1 / (spec.power or 1)))


def _of_term(case: Case, region: Region, term: Term) -> Requirement:
    if term.tolerance is None:
        unit = case.measure
        limit = term.allocation
        estimate = term.estimate if term.quantile is None else term.quantile
    else:
        unit = term.per or ""
        limit = term.tolerance
        estimate = _value_with_factors(case, term)
    return Requirement(
        label=f"{region.zone} λ/D" if region.zone else "",
        unit=unit,
        wording=term_wording(case, term, region.zone),
        demands=[Demand(case=case, regions=[region], term=term, group=None, limit=limit, estimate=estimate)],
    )


def _of_steady(case: Case, regions: list[Region], term: Term, steady: SteadyLimit) -> Requirement:
    limit, estimate = (steady.limit, steady.estimate) if steady.term else (steady.largest_pm, steady.largest_pm)
    return Requirement(
        label="in both images" if steady.term else "static errors",
        unit=CONTRAST if steady.term else "pm",
        wording=steady_wording(case, steady),
        demands=[
            Demand(case=case, regions=regions, term=term, group=None, limit=limit, estimate=estimate, is_steady=True)
        ],
    )


def _of_case(regions: list[Region]) -> Iterator[Requirement]:
    """Every leaf has one, and a branch if it has an ID. The static errors have theirs under the total."""
    case = regions[0].case
    groups = groups_by_term(case.outcome.tolerances)
    judged = case.findings.judged
    steady_limits = {each.term or TOTAL: each for each in (judged and judged.steady_limits) or ()}
    branches = {parent_of(name) for name in regions[0].terms}
    for name, term in regions[0].terms.items():
        if name != TOTAL and (term.requirement or name not in branches):
            yield from (_of_term(case, region, region.terms[name]) for region in regions)
        if name in steady_limits:
            yield _of_steady(case, regions, term, steady_limits[name])
        yield from _of_groups(case, regions, term, groups.get(name, ()))


def _likeness(requirement: Requirement) -> tuple[object, ...]:
    term = requirement.term
    limits = requirement.group.limits if requirement.group else [requirement.limit]
    rounded = tuple(limit and f"{limit:.9e}" for limit in limits)
    return term.name, term.requirement, term.owner, requirement.label, requirement.wording, rounded


def _for_cases(alike: Sequence[Requirement], case_count: int) -> Requirement:
    demands = [demand for requirement in alike for demand in requirement.demands]
    wording = alike[0].wording
    if len(demands) == case_count:
        opening = wording.opening[0].upper() + wording.opening[1:]
    else:
        names = ", ".join(demand.case.name for demand in demands)
        opening = f"In the case{'s' if len(demands) > 1 else ''} {names}, {wording.opening}"
    return replace(alike[0], wording=wording._replace(opening=opening), demands=demands)


def _in_natural_order(identifier: str) -> list[str]:
    """So that 1.9 comes before 1.10."""
    return [piece.zfill(20) if piece.isdecimal() else piece for piece in re.split(r"(\d+)", identifier.casefold())]


def requirements_of(cases: Sequence[list[Region]]) -> list[Requirement]:
    """By ID, and then in the tree's order. Those without an ID come last. Each case is given as its regions."""
    by_likeness: dict[object, list[Requirement]] = {}
    for regions in cases:
        for requirement in _of_case(regions):
            key = _likeness(requirement) if len(cases) > 1 else len(by_likeness)
            by_likeness.setdefault(key, []).append(requirement)
    merged = [
        _for_cases(alike[first : first + _MOST_CASES_IN_A_LINE], len(cases))
        for alike in by_likeness.values()
        for first in range(0, len(alike), _MOST_CASES_IN_A_LINE)
    ]
    positions = {name: position for position, name in enumerate(cases[0][0].terms)}

    def rank(requirement: Requirement) -> tuple[bool, list[str], int]:
        term = requirement.term
        return not term.requirement, _in_natural_order(term.requirement), positions[term.name]

    return sorted(merged, key=rank)
