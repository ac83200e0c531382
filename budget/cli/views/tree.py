"""A budget's tree of terms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from budget.cli.output import percent, shown
from budget.cli.tables import table
from budget.model.results import ROUND_OFF, TOTAL, Term


@dataclass(frozen=True)
class _Line:
    name: str
    share: str | None = None
    allocation: str | None = None
    estimate: str | None = None
    margin: str | None = None
    quantile: str | None = None
    style: str = ""


def _depth(term: Term) -> int:
    return 0 if term.name == TOTAL else term.name.count("/") + 1


def _term_line(term: Term) -> _Line:
    return _Line(
        name="  " * _depth(term) + term.name.rpartition("/")[2],
        share=None if term.name == TOTAL else percent(term.share, sign=""),
        allocation=f"{term.allocation:.3e}",
        estimate=shown(term.estimate, ".3e"),
        margin=percent(term.margin),
        quantile=None if term.confidence is None else f"{term.quantile:.3e} at {100 * term.confidence:.6g} %",
        style="red" if (term.margin or 0) < -ROUND_OFF else "",
    )


def _closing_lines(term: Term) -> Iterator[_Line]:
    """What follows a branch's children."""
    indent = "  " * (_depth(term) + 1)
    if term.cross_term:
        yield _Line(f"{indent}(cross terms)", estimate=f"{term.cross_term:.3e}")
    if term.unallocated:
        share = percent(term.unallocated / term.allocation, sign="")
        yield _Line(f"{indent}(unallocated)", share=share, allocation=f"{term.unallocated:.3e}", style="dim")


def _lines(terms: Sequence[Term]) -> Iterator[_Line]:
    """`terms` has each term before its children."""
    unclosed: list[Term] = []
    for term in terms:
        while unclosed and _depth(unclosed[-1]) >= _depth(term):
            yield from _closing_lines(unclosed.pop())
        yield _term_line(term)
        unclosed.append(term)
    for term in reversed(unclosed):
        yield from _closing_lines(term)


def print_tree(terms: Sequence[Term]) -> None:
    lines = list(_lines(terms))
    headers = ["Term", "Share", "Allocation", "Estimate", "Margin"]
    rows = [[line.name, line.share, line.allocation, line.estimate, line.margin] for line in lines]
    if any(term.confidence for term in terms):
        headers.append("Quantile")
        for row, line in zip(rows, lines, strict=True):
            row.append(line.quantile)
    table(headers, rows, [line.style for line in lines])
