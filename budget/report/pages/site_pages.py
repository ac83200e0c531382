"""What a trade's page and a site's index say."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from budget.model.metrics import CONTRAST
from budget.model.tree import TOTAL
from budget.report.content import FrontPoint, RunContent, TradeColumn, TradeResults
from budget.report.pages.plots import Plot, PlotAxis, Point, Series
from budget.report.pages.tables import Cell, PageTable, fraction, margin, number
from budget.report.review.history import provenance_groups
from budget.report.review.wording import amount_text, tone_of_verdict
from budget.store.contents import description_of
from budget.store.entries import Entry
from budget.text import shown

_MOST_LABELLED = 40


def _cell(column: TradeColumn, value: float | str | None, links: Mapping[int, str]) -> Cell:
    if isinstance(value, str | None):
        return Cell(value or "")
    if column.kind == "integer":
        return Cell(str(value), is_number=True, value=value, link=links.get(int(value)))
    if column.kind == "general":  # a setting, of which every digit may matter
        return Cell(shown(value, ".12g"), is_number=True, value=value)
    if column.kind == "percent":
        return fraction(value, sign="")
    return number(value, CONTRAST if column.kind == "contrast" else "")


def _point(point: FrontPoint, is_labelled: bool) -> Point:
    best = ", Pareto-best" if point.is_best else ""
    title = f"Run {point.run}, {point.name}: {amount_text(point.tightest)} at {amount_text(point.x)}{best}"
    return Point(point.x, point.tightest, title, str(point.run) if is_labelled else "", point.is_best)


class TradePage:
    """`links` has the file of each run that has a page."""

    def __init__(self, trade: TradeResults, links: Mapping[int, str], with_figures: bool) -> None:
        self.trade = trade
        self.title = trade.title
        self.description = description_of(trade.version)
        self.warnings = trade.warnings
        self.provenance = provenance_groups(trade.version, trade.origin)
        self._links = links
        self._with_figures = with_figures

    @property
    def points(self) -> PageTable:
        columns = self.trade.table.columns
        cells = ([_cell(column, value, self._links) for value in column.values] for column in columns)
        return PageTable.of_columns([column.heading for column in columns], list(zip(*cells, strict=True)))

    @cached_property
    def front(self) -> Plot | None:
        table = self.trade.table
        by_target: dict[str, list[Point]] = {}
        for point in table.front if self._with_figures else ():
            by_target.setdefault(point.target, []).append(_point(point, len(table.front) <= _MOST_LABELLED))
        series = [Series(f"Target {target}", points) for target, points in by_target.items()]
        axes = (PlotAxis(table.x_label), PlotAxis(table.y_label, includes_zero=True))
        return Plot.of("The Pareto plot; the table has its figures", *axes, series)


def budget_row(content: RunContent, link: str) -> dict[str, Cell]:
    review = content.review
    assert review is not None
    assessment = content.assessment
    worst = assessment.worst_term
    place = assessment.place(worst) if worst else ""
    faults = dict.fromkeys(f"a run {case.fault}" for case in content.all_cases if case.fault)
    return {
        "Budget": Cell(review.version.name, link=link),
        "State": Cell(
            "; ".join([assessment.verdict.headline, *faults, *content.caveats_of_any_case]),
            tone=tone_of_verdict(assessment.verdict),
        ),
        "Total's worst margin": margin(assessment.worst(TOTAL)),
        "Worst term": Cell(f"{worst} in {place}" if place else worst or ""),
        "Its margin": margin(assessment.worst(worst)) if worst else Cell(),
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
    budgets: PageTable
    trades: PageTable
    history: PageTable
    title: str = "Error budgets"
    warnings: Sequence[str] = ()
