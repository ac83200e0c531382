"""A budget's tree in one case and zone, as lines that fold."""

from dataclasses import dataclass

from budget.model.results import RSS, TOTAL, Term, short_name
from budget.report.pages.tables import margin_with_confidence
from budget.report.review.standings import Region, Standings, State
from budget.report.review.wording import amount_text, counted
from budget.text import percent


@dataclass(frozen=True, kw_only=True)
class Node:
    name: str
    share: str = ""
    allocation: str = ""
    estimate: str = ""
    margin: str = ""
    state: State | None = None  # None for a line that closes a branch
    remarks: str = ""
    children: tuple["Node", ...] = ()


def _remarks(term: Term, unit: str) -> str:
    remarks = [term.requirement, term.owner, term.status, term.note, term.source]
    if term.combine:
        remarks.insert(0, "root-sum-square" if term.combine == RSS else "sum")
    if term.stated is not None:
        remarks.append(f"stated as {amount_text(term.stated, unit)}")
    if term.value is not None or term.tolerance is not None:
        remarks.append(f"value {amount_text(term.value)}, tolerance {amount_text(term.tolerance)} {term.per or ''}")
    if term.quantile is not None:
        remarks.append(f"{amount_text(term.quantile, unit)} at its confidence")
    if term.rows_over and not term.combine:
        remarks.append(f"{counted(term.rows_over, 'row')} over tolerance")
    return " · ".join(filter(None, remarks))


def _closing_lines(term: Term, unit: str) -> list[Node]:
    lines = []
    if term.cross_term:
        lines.append(Node(name="(cross terms)", estimate=amount_text(term.cross_term, unit)))
    if term.unallocated:
        lines.append(Node(name="(unallocated)", allocation=amount_text(term.unallocated, unit)))
    if term.excess:
        lines.append(Node(name="(children's excess)", allocation=amount_text(term.excess, unit)))
    return lines


def tree_of(standings: Standings, region: Region, name: str = TOTAL) -> Node:
    term = region.terms[name]
    unit = region.run.unit
    children = [tree_of(standings, region, child) for child in standings.children[name]]
    return Node(
        name=short_name(name),
        share="" if name == TOTAL else percent(term.share, sign=""),
        allocation=amount_text(term.allocation, unit),
        estimate=amount_text(term.estimate, unit),
        margin=margin_with_confidence(term),
        state=region.state(name),
        remarks=_remarks(term, unit),
        children=(*children, *_closing_lines(term, unit)),
    )
