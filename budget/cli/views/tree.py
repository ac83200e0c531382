"""A budget's tree of terms, and its cases side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields

from budget.cli.output import say, table
from budget.model.metrics import CONTRAST
from budget.model.tree import BASE_CASE, COMBINATIONS, RSS, SUM, TOTAL, depth_of, short_name
from budget.results.outcomes import Outcome, Term
from budget.results.verdicts import WorstCase, worst_cases
from budget.specs.units import converted
from budget.store.runs import Run
from budget.text import confidence_text, percent, probability_text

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
    stated: str | None = None
    value: str | None = None
    tolerance: str | None = None
    rows_over: int | None = None
    status: str | None = None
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


def _term_line(term: Term, unit: str) -> _TreeLine:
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
        style="red" if term.is_over else "",
    )


def _closing_lines(term: Term, unit: str) -> Iterator[_TreeLine]:
    """What follows a branch's children."""
    indent = "  " * (depth_of(term.name) + 1)
    if term.cross_term:
        yield _TreeLine(f"{indent}(cross terms)", estimate=_amount(term.cross_term, unit))
    if term.unallocated and term.allocation:
        share = percent((term.unallocated / term.allocation) ** COMBINATIONS[term.combine or SUM], sign="")
        yield _TreeLine(f"{indent}(unallocated)", share=share, allocation=_amount(term.unallocated, unit), style="dim")
    if term.excess:
        yield _TreeLine(f"{indent}(excess)", allocation=_amount(term.excess, unit), margin="over", style="red")


def _lines(terms: Sequence[Term], unit: str) -> Iterator[_TreeLine]:
    """`terms` has each term before its children."""
    unclosed: list[Term] = []
    for term in terms:
        while unclosed and depth_of(unclosed[-1].name) >= depth_of(term.name):
            yield from _closing_lines(unclosed.pop(), unit)
        yield _term_line(term, unit)
        unclosed.append(term)
    for term in reversed(unclosed):
        yield from _closing_lines(term, unit)


def _heading(column: str, unit: str) -> str:
    has_unit = column in ("allocation", "estimate", "stated") and unit != CONTRAST
    return column.replace("_", " ").capitalize() + (f" ({unit})" if has_unit else "")


def _print_terms(outcome: Outcome) -> None:
    lines = list(_lines(outcome.terms, outcome.unit))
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


def _case_rows(cases: Sequence[Outcome], worst: dict[str, WorstCase]) -> Iterator[list[str | None]]:
    for terms in zip(*(case.terms for case in cases), strict=True):
        worst_case = worst.get(terms[0].name)
        cells = (_in_case(term, case.unit) for term, case in zip(terms, cases, strict=True))
        yield [_indented(terms[0]), *cells, worst_case.case if worst_case else None]


def _print_cases(outcome: Outcome) -> None:
    cases = [outcome, *outcome.cases]
    say("\nMargins by case:")
    rows = list(_case_rows(cases, worst_cases(outcome, converted)))
    styles = [
        "red" if any(term.is_over or term.excess for term in terms) else ""
        for terms in zip(*(case.terms for case in cases), strict=True)
    ]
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


def print_tree(outcome: Outcome) -> None:
    _print_terms(outcome)
    if outcome.terms[0].zone:
        say("Each term is shown in the zone (λ/D) where it does worst.")
    if outcome.cases:
        _print_cases(outcome)
