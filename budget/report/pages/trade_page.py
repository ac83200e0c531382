"""What a trade's page says."""

from collections.abc import Mapping
from functools import cached_property

from budget.model.results import CONTRAST
from budget.report.content import TradeResults
from budget.report.pages.plots import Axis, Plot, Point, Series
from budget.report.pages.tables import Cell, Table, fraction, number
from budget.report.review.provenance import provenance_groups
from budget.report.review.trade_table import FrontPoint, TradeColumn
from budget.report.review.wording import amount_text
from budget.store.contents import description_of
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
    def points(self) -> Table:
        columns = self.trade.table.columns
        cells = ([_cell(column, value, self._links) for value in column.values] for column in columns)
        return Table.of_columns([column.heading for column in columns], list(zip(*cells, strict=True)))

    @cached_property
    def front(self) -> Plot | None:
        table = self.trade.table
        by_target: dict[str, list[Point]] = {}
        for point in table.front if self._with_figures else ():
            by_target.setdefault(point.target, []).append(_point(point, len(table.front) <= _MOST_LABELLED))
        series = [Series(f"Target {target}", points) for target, points in by_target.items()]
        axes = (Axis(table.x_label), Axis(table.y_label, includes_zero=True))
        return Plot.of("The Pareto plot; the table has its figures", *axes, series)
