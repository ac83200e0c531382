"""What a site's index says."""

from collections.abc import Sequence
from dataclasses import dataclass

from budget.model.results import TOTAL
from budget.report.content import RunContent, TradeResults
from budget.report.pages.tables import Cell, Table, margin, number
from budget.store.contents import description_of
from budget.store.entries import Entry


def budget_row(content: RunContent, link: str) -> dict[str, Cell]:
    review = content.review
    assert review is not None
    standings = content.standings
    worst = standings.ranked[0] if standings.ranked else None
    place = standings.place(worst) if worst else ""
    faults = dict.fromkeys(f"a run {case.fault}" for case in content.all_cases if case.fault)
    return {
        "Budget": Cell(review.version.name, link=link),
        "State": Cell("; ".join([review.verdict, *faults, *content.caveats_of_any_case]), tone=content.tone),
        "Total's worst margin": margin(standings.worst(TOTAL)),
        "Worst term": Cell(f"{worst} in {place}" if place else worst or ""),
        "Its margin": margin(standings.worst(worst)) if worst else Cell(),
        "Version": number(review.version.version),
        "Tags": Cell(", ".join(review.tags)),
        "Stored": Cell(f"{review.version.time[:10]} by {review.version.author}"),
        "About": Cell(description_of(review.version) or ""),
    }


def trade_row(trade: TradeResults, link: str) -> dict[str, Cell]:
    version = trade.version
    return {
        "Trade": Cell(version.name, link=link),
        "Holds": Cell(version.summary),
        "Version": number(version.version),
        "Stored": Cell(f"{version.time[:10]} by {version.author}"),
        "About": Cell(description_of(version) or ""),
    }


def entry_row(entry: Entry, link: str | None) -> dict[str, Cell]:
    return {
        "What": Cell(entry.ref, link=link),
        "Kind": Cell(entry.kind),
        "Time (UTC)": Cell(entry.time[:16].replace("T", "\N{NO-BREAK SPACE}")),
        "By": Cell(entry.author),
        "Summary": Cell(entry.summary),
        "Message": Cell(entry.message),
    }


@dataclass(frozen=True, kw_only=True)
class IndexPage:
    database: str
    budgets: Table
    trades: Table
    history: Table
    title: str = "Error budgets"
    warnings: Sequence[str] = ()
