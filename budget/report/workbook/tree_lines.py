"""The lines of the Budget sheet, for any kind of run."""

from dataclasses import dataclass, replace
from enum import Enum, auto

from budget.model.results import TOTAL, Term, margin_of, parent_of
from budget.report.content import CaseContent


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


def _estimate_and_quantile(content: CaseContent) -> tuple[float | None, float | None]:
    if content.zone:
        return content.zone.estimate, content.zone.estimate_quantile
    findings = content.findings
    is_of_draws = content.judged_as == "validation"
    return content.run.mean - content.run.floor if is_of_draws else findings.estimate, findings.estimate_quantile


def _only_term(content: CaseContent) -> Term:
    run = content.run
    findings = content.findings
    estimate, quantile = _estimate_and_quantile(content)
    taken_off = 0.0 if content.is_stability else content.floor
    available = 0.0 if content.target is None else (content.target - taken_off) * (1 - findings.reserve)
    allocation = available * findings.confidence_factor
    margin = margin_of(estimate, allocation) if allocation else None
    term = Term(TOTAL, 1.0, allocation or None, estimate, margin, basis=findings.basis, quantile=quantile)
    if any(row.estimate_pm is not None or row.estimate is not None for row in run.tolerances):
        term = replace(term, rows_over=sum(row.is_exceeded for row in run.tolerances))
    if quantile is None or margin is None:
        return term
    quantile_margin = 1 - quantile / available
    return replace(
        term,
        confidence=findings.confidence or content.requested_confidence,
        margin=quantile_margin if content.judged_as == "allocation" else min(margin, quantile_margin),
    )


def terms_of(content: CaseContent) -> list[Term]:
    """A run that is not a budget's is shown as a budget of one term."""
    return (content.zone.terms if content.zone else content.run.terms) or [_only_term(content)]


def cross_term_of(content: CaseContent, term: Term) -> float | None:
    """The first rules counted every cross term in the total, and kept it among the run's findings."""
    if content.rests_on_fields:
        return term.cross_term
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
