"""A budget's tree of terms, and its cases side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields

from budget.cli.output import say, table
from budget.model.metrics import CONTRAST
from budget.model.tree import BASE_CASE, RSS, TOTAL, depth_of, short_name
from budget.results.assessment import Assessment
from budget.results.cases import Case
from budget.results.outcomes import Outcome, Term
from budget.results.regions import RowKind, TreeRow
from budget.results.verdicts import reasons_in_lines
from budget.specs.terms import TermSpec
from budget.store.runs import Run
from budget.text import confidence_text, percent, probability_text

_STYLES = {RowKind.UNALLOCATED: "dim", RowKind.EXCESS: "red"}
_MOST_REASONS = 10
_ALWAYS_SHOWN = ("term", "share", "allocation", "estimate", "margin")


@dataclass(frozen=True)
class _TreeLine:
    """Each field but the last is a column."""

    term: str
    share: str | None = None
    allocation: str | None = None
    estimate: str | None = None
    margin: str | None = None
    zone: str | None = None
    quantile: str | None = None
    spread: str | None = None
    count: int | None = None
    contingency: str | None = None
    stated: str | None = None
    value: str | None = None
    tolerance: str | None = None
    rows_over: int | None = None
    status: str | None = None
    mark: str | None = None
    style: str = ""


def _indented(term: Term) -> str:
    return "  " * depth_of(term.name) + short_name(term.name)


def _amount(value: float | None, unit: str) -> str | None:
    return None if value is None else format(value, ".3e" if unit == CONTRAST else ".4g")


def _in_own_unit(value: float | None, term: Term) -> str | None:
    return None if value is None else f"{value:.4g} {term.per or ''}".strip()


def _margin_text(term: Term) -> str:
    return "over" if term.margin is None and term.is_over else percent(term.margin)


def _spread_text(term: Term) -> str | None:
    if term.std is None:
        return None
    return f"±{term.std:.3e}" + ("" if term.probability is None else f", {probability_text(term.probability)} within")


def _term_line(term: Term, spec: TermSpec, unit: str, is_failing: bool) -> _TreeLine:
    return _TreeLine(
        term=_indented(term) + (f" ({RSS})" if term.combine == RSS else ""),
        share=None if term.name == TOTAL else percent(term.share, sign=""),
        allocation=_amount(term.allocation, unit),
        estimate=_amount(term.estimate, unit),
        margin=_margin_text(term),
        zone=term.zone,
        quantile=None if term.confidence is None else f"{term.quantile:.3e} at {confidence_text(term.confidence)}",
        spread=_spread_text(term),
        stated=_amount(term.stated, unit),
        value=_in_own_unit(term.value, term),
        tolerance=_in_own_unit(term.tolerance, term),
        rows_over=term.rows_over if term.combine is None and term.rows_over else None,
        status=term.status,
        mark=term.mark,
        count=spec.count,
        contingency=percent(spec.contingency, sign="") if spec.contingency else None,
        style="red" if is_failing else "",
    )


def _line(row: TreeRow, case: Case, is_failing: bool) -> _TreeLine:
    unit = case.outcome.unit
    if row.kind is RowKind.TERM:
        return _term_line(row.term, case.term_specs.get(row.term.name) or TermSpec(), unit, is_failing)
    return _TreeLine(
        term="  " * row.depth + row.label,
        share=None if row.share is None else percent(row.share, sign=""),
        allocation=_amount(row.allocation, unit),
        estimate=_amount(row.estimate, unit),
        margin="over" if row.kind is RowKind.EXCESS else None,
        style=_STYLES.get(row.kind, ""),
    )


def _heading(column: str, unit: str) -> str:
    has_unit = column in ("allocation", "estimate", "stated") and unit != CONTRAST
    return column.replace("_", " ").capitalize() + (f" ({unit})" if has_unit else "")


def _print_terms(case: Case, assessment: Assessment) -> None:
    outcome = case.outcome
    failing = {name for region in assessment.regions_of(case) for name in region.terms if region.state(name).fails}
    lines = [_line(row, case, row.term.name in failing) for row in assessment.rows(case) if not row.is_empty]
    columns = [
        field.name
        for field in fields(_TreeLine)[:-1]
        if field.name in _ALWAYS_SHOWN or any(getattr(line, field.name) for line in lines)
    ]
    rows = [[getattr(line, column) for column in columns] for line in lines]
    table([_heading(column, outcome.unit) for column in columns], rows, [line.style for line in lines])


def _in_case(term: Term, unit: str) -> str | None:
    """Its margin, or else its estimate. A star marks children that have more than their parent."""
    text = (
        _margin_text(term)
        if term.allocation is not None or term.estimate is None
        else f"({_amount(term.estimate, unit)})"
    )
    return f"{text}*" if term.excess else text


def _case_rows(cases: Sequence[Outcome], assessment: Assessment) -> Iterator[list[str | None]]:
    for terms in zip(*(case.terms for case in cases), strict=True):
        worst_case = assessment.worst_case(terms[0].name)
        cells = (_in_case(term, case.unit) for term, case in zip(terms, cases, strict=True))
        yield [_indented(terms[0]), *cells, worst_case.case if worst_case else None]


def _print_cases(outcome: Outcome, assessment: Assessment) -> None:
    cases = [outcome, *outcome.cases]
    say("\nMargins by case:")
    rows = list(_case_rows(cases, assessment))
    styles = ["red" if assessment.states[name].fails else "" for name in assessment.names]
    rows.append(["Total estimate", *(_amount(case.terms[0].estimate, case.unit) for case in cases), ""])
    rows.append(["Total allocation", *(_amount(case.terms[0].allocation, case.unit) for case in cases), ""])
    if any(case.unit != outcome.unit for case in cases):
        rows.append(["Unit", *(case.unit for case in cases), ""])
    if any(case.terms[0].rows_over for case in cases):
        rows.append(["Rows over", *(str(case.terms[0].rows_over or 0) for case in cases), ""])
    if isinstance(outcome, Run):
        rows.append(["Run", *(str(run.run) for run in (outcome, *outcome.cases)), ""])
    styles += ["dim"] * (len(rows) - len(styles))
    table(["Term", *(case.case or BASE_CASE for case in cases), "Worst"], rows, styles)
    if any(term.excess for case in cases for term in case.terms):
        say("* Its children's allocations exceed its own.")
    if any(term.allocation is None and term.estimate is not None for case in cases for term in case.terms):
        say("A term with no allocation shows its estimate, in brackets.")


def print_tree(outcome: Outcome, assessment: Assessment) -> None:
    """`outcome` is that of one case, or of the base case with the others."""
    _print_terms(next(case for case in assessment.cases if case.outcome.case == outcome.case), assessment)
    if outcome.terms[0].zone:
        say("Each term is shown in the zone (λ/D) where it does worst.")
    if outcome.cases:
        _print_cases(outcome, assessment)


def print_verdict(assessment: Assessment) -> None:
    """With the term that does worst, and the reasons."""
    worst = ""
    if name := assessment.worst_term:
        place = assessment.place(name)
        worst = (
            f" The worst term is {name}{f' in {place}' if place else ''}, at {_margin_text(assessment.worst(name))}."
        )
    say(f"Verdict: {assessment.verdict.headline}.{worst}")
    for line in reasons_in_lines(assessment.reasons, _MOST_REASONS):
        say(f"  {line}", indent="    ")
