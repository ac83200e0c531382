"""The lines of the Budget sheet, for any kind of run."""

from dataclasses import dataclass, replace
from enum import Enum, auto

from budget.model.results import TOTAL, Term, margin_of, parent_of
from budget.report.workbook.content import CaseContent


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


def _only_term(content: CaseContent) -> Term:
    run = content.run
    findings = content.findings
    estimate = run.mean - run.floor if run.kind == "validation" else findings.estimate
    available = 0.0 if run.target is None else (run.target - run.floor) * (1 - findings.reserve)
    allocation = available * findings.confidence_factor
    margin = margin_of(estimate, allocation) if allocation else None
    quantile = findings.estimate_quantile
    term = Term(TOTAL, 1.0, allocation or None, estimate, margin, basis=findings.basis, quantile=quantile)
    if any(row.estimate_pm is not None for row in run.tolerances):
        term = replace(term, rows_over=sum(row.is_exceeded for row in run.tolerances))
    if quantile is None or margin is None:
        return term
    quantile_margin = 1 - quantile / available
    return replace(
        term,
        confidence=findings.confidence or content.requested_confidence,
        margin=quantile_margin if run.kind == "allocation" else min(margin, quantile_margin),
    )


def terms_of(content: CaseContent) -> list[Term]:
    """A run that is not a budget's is shown as a budget of one term."""
    return content.run.terms or [_only_term(content)]


def cross_term_of(content: CaseContent, term: Term) -> float | None:
    """The first rules counted every cross term in the total, and kept it among the run's findings."""
    if term.cross_term is None and term.name == TOTAL and not any(each.cross_term for each in content.run.terms):
        return content.findings.cross_term or None
    return term.cross_term


def lines_of(content: CaseContent, terms: list[Term]) -> list[Line]:
    children: dict[str, list[Term]] = {}
    for term in terms[1:]:
        children.setdefault(parent_of(term.name), []).append(term)

    def subtree(term: Term, depth: int) -> list[Line]:
        lines = [Line(term, depth)]
        if term.name not in children:
            return lines
        for child in children[term.name]:
            lines += subtree(child, depth + 1)
        if cross_term_of(content, term) is not None:
            lines.append(Line(term, depth + 1, Kind.CROSS_TERMS))
        return [*lines, Line(term, depth + 1, Kind.UNALLOCATED)]

    return subtree(terms[0], 0)
