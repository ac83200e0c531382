"""The lines of the Budget sheet, for any kind of run."""

from dataclasses import dataclass
from enum import Enum, auto

from budget.model.results import TOTAL, Term, margin_of, parent_of
from budget.report.workbook.content import RunContent
from budget.report.workbook.cross_sheet import Pair
from budget.store.runs import Run


class Kind(Enum):
    TERM = auto()
    CROSS_TERMS = auto()
    UNALLOCATED = auto()


@dataclass(frozen=True)
class Line:
    """A term, or one of the lines that close a branch."""

    term: Term
    depth: int
    kind: Kind = Kind.TERM


def terms_of(run: Run) -> list[Term]:
    """Any other run is shown as a budget of one term."""
    if run.terms:
        return run.terms
    details = run.details
    estimate = run.mean - run.floor if run.kind == "validation" else details.get("estimate")
    available = 0.0 if run.target is None else (run.target - run.floor) * (1 - details.get("reserve", 0))
    allocation = available * details.get("confidence_factor", 1)
    margin = margin_of(estimate, allocation) if allocation else None
    quantile = details.get("estimate_quantile")
    confidence = None
    if quantile is not None and margin is not None:
        confidence = details.get("confidence") or run.parameters["confidence"]
        margin = 1 - quantile / available if run.kind == "allocation" else min(margin, 1 - quantile / available)
    basis = details.get("basis")
    return [Term(TOTAL, 1.0, allocation, estimate, margin, basis=basis, confidence=confidence, quantile=quantile)]


def cross_term_of(run: Run, term: Term) -> float | None:
    """The first rules counted every cross term in the total, and kept it among the run's details."""
    if term.cross_term is None and term.name == TOTAL and not any(each.cross_term for each in run.terms):
        return run.details.get("cross_term") or None
    return term.cross_term


def lines_of(run: Run, terms: list[Term]) -> list[Line]:
    children: dict[str, list[Term]] = {}
    for term in terms[1:]:
        children.setdefault(parent_of(term.name), []).append(term)

    def under(term: Term, depth: int) -> list[Line]:
        lines = [Line(term, depth)]
        if term.name not in children:
            return lines
        for child in children[term.name]:
            lines += under(child, depth + 1)
        if cross_term_of(run, term) is not None:
            lines.append(Line(term, depth + 1, Kind.CROSS_TERMS))
        return [*lines, Line(term, depth + 1, Kind.UNALLOCATED)]

    return under(terms[0], 0)


def pairs_of(content: RunContent) -> list[Pair]:
    if "cross_places" not in content.arrays:
        return []
    names = [term.name for term in content.run.terms]
    stored = zip(content.arrays["cross_places"].tolist(), content.arrays["cross_unscaled"].tolist(), strict=True)
    return [Pair(names[owner], names[first], names[second], unscaled) for (owner, first, second), unscaled in stored]
