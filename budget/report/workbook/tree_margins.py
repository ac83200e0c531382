"""A Budget sheet's margins, and which of its terms fail."""

from collections.abc import Iterable
from functools import cached_property

from budget.model.results import TOTAL, Term
from budget.report.review.wording import OVER, shown_margin
from budget.report.workbook.formulas import UNKNOWN, Formula, constant, unchanged
from budget.report.workbook.tree_grid import TreeGrid
from budget.report.workbook.tree_lines import cross_term_of
from budget.text import confidence_text


def margin_formula(cost: str, allocation: str, digits: int | None = None, otherwise: str = '""') -> str:
    ratio = f"1-{cost}/{allocation}" if digits is None else f"ROUND(1-{cost}/{allocation},{digits})"
    return f"IF(AND(COUNT({cost},{allocation})=2,N({allocation})>0),{ratio},{otherwise})"


def worst_margin(cells: str, margins: Iterable[float | str | None]) -> Formula:
    """`margins` are those that the cells show."""
    known = [margin for margin in margins if margin is not None]
    numbers = [margin for margin in known if not isinstance(margin, str)]
    is_unknown = f'AND(MIN({cells})>=0,COUNTIF({cells},"{UNKNOWN}")>0)'
    lowest = f'IF({is_unknown},"{UNKNOWN}",IF(COUNT({cells})>0,MIN({cells}),""))'
    value = OVER if OVER in known else min(numbers, default=None)
    return Formula(f'IF(COUNTIF({cells},"{OVER}")>0,"{OVER}",{lowest})', value)


def fails(term: Term) -> bool:
    return term.is_over or bool(term.excess)


class TreeMargins:
    def __init__(self, grid: TreeGrid) -> None:
        self._grid = grid
        self._sheet = grid.sheet
        self._content = grid.content

    def write(self, term: Term) -> None:
        row = self._grid.rows[term.name]
        if term.confidence is None or term.quantile is None:
            self._grid.put(term, "margin", Formula(self._margin_of("estimate", term), shown_margin(term)))
        else:
            self._write_at_confidence(row, term, term.confidence, term.quantile)
        if term.std is not None:
            self._sheet.put(row, "std", term.std, "as of run")
            self._sheet.put(row, "probability", term.probability, "as of run")
        margin = self._grid.cell("margin", term.name)
        is_over = f'OR(N({margin})<-1E-9,{margin}="{OVER}",ISNUMBER({self._grid.cell("excess", term.name)}))'
        self._sheet.put(row, "over", Formula(f"IF({is_over},1,0)", int(fails(term))))

    def _margin_of(self, column: str, term: Term) -> str:
        cost = self._grid.cell(column, term.name)
        allocation = self._grid.cell("allocation", term.name)
        estimate = self._grid.cell("estimate", term.name)
        against_zero = f'IF(AND(ISNUMBER({allocation}),N({estimate})>0),"{OVER}","")'
        margin = margin_formula(cost, allocation, otherwise=against_zero)
        return f'IF({estimate}="{UNKNOWN}","{UNKNOWN}",{margin})' if self._content.has_fixed_figures else margin

    @cached_property
    def _squares_unchanged(self) -> str:
        """Edits that cancel in the total still change its spread, and they change this sum of squares too."""
        terms = self._grid.terms
        estimates = [term.estimate or 0.0 for term in terms]
        estimates += [cross_term_of(self._content, term) or 0.0 for term in terms if self._grid.is_branch(term)]
        scale = max(map(abs, estimates)) or 1.0
        squares = f"SUMSQ({self._grid.span('estimate')})/{constant(scale)}^2"
        return unchanged(squares, sum((estimate / scale) ** 2 for estimate in estimates))

    def _live_quantile(self, term: Term, quantile: float, is_sum: bool) -> str:
        """One covariance's quantile follows its factors, unless there is a linear term or a loop. A sum's cannot."""
        is_fixed = self._content.rests_on_fields or self._content.is_under_loop(term.name)
        if not is_sum and not self._content.has_linear_term and not is_fixed:
            unscaled = quantile / self._content.amplitude(term.name) ** 2
            return f"{constant(unscaled)}*{self._grid.cell('amplitude', term.name)}^2"
        is_unchanged = unchanged(self._grid.cell("estimate", term.name), term.estimate or 0.0)
        if self._grid.is_branch(term):
            is_unchanged = f"AND({is_unchanged},{self._squares_unchanged})"
        return f'IF({is_unchanged},{constant(quantile)},"{UNKNOWN}")'

    def _write_at_confidence(self, row: int, term: Term, confidence: float, quantile: float) -> None:
        is_sum = term.name == TOTAL and self._content.judged_as != "allocation"
        cell = self._grid.cell("quantile", term.name)
        self._sheet.put(row, "confidence", confidence, "as of run")
        self._sheet.put(row, "quantile", Formula(self._live_quantile(term, quantile, is_sum), quantile))
        if is_sum:
            margin = f"MIN({self._margin_of('estimate', term)},1-{cell}/({self._grid.root.available}))"
        else:
            margin = self._margin_of("quantile", term)
        self._grid.put(term, "margin", Formula(f'IF(ISNUMBER({cell}),{margin},"{UNKNOWN}")', shown_margin(term)))
        self._sheet.cell(row, "margin").number_format = f'0.0%" at {confidence_text(confidence)} "'
