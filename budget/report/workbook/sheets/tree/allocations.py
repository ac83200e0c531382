"""A Budget sheet's allocations, from the root down, its margins, and which of its terms fail."""

import math
from collections.abc import Iterable
from functools import cached_property

from budget.model.tree import TOTAL, parent_of
from budget.report.review.wording import OVER, shown_margin
from budget.report.workbook.sheets.tree.columns import is_sum_of_shares
from budget.report.workbook.sheets.tree.grid import TreeGrid, ZoneGrid
from budget.report.workbook.writer.layout import UNKNOWN, Formula, constant, following, is_formula, unchanged
from budget.results.outcomes import Term
from budget.results.regions import TreeRow
from budget.text import confidence_text


def _part_of(whole: str, share: str, power: int) -> str:
    part = f"{whole}*{share}" if power == 1 else f"{whole}*SQRT({share})"
    return f'IF(COUNT({whole},{share})=2,{part},"")'


def _fraction(part: str, whole: str, power: int) -> str:
    return f"{part}/{whole}" if power == 1 else f"({part}/{whole})^2"


class TreeAllocations:
    def __init__(self, grid: TreeGrid) -> None:
        self._grid = grid
        self._sheet = grid.sheet
        self._shows_deficit = is_sum_of_shares(grid.content)  # since it has no column for the excess
        self._claims_under: dict[str, list[float]] = {name: [] for name in grid.branch_ends}
        for term in reversed(grid.terms[1:]):
            self._claims_under[parent_of(term.name)].append(self._claim(term))

    def _claimed(self, branch: str) -> float:
        claims = self._claims_under.get(branch, [])
        return math.hypot(*claims) if claims and self._grid.power_of(branch) == 2 else math.fsum(claims)

    def _claim(self, term: Term) -> float:
        return self._claimed(term.name) if term.allocation is None else term.allocation

    def _claimed_cell(self, branch: str) -> str:
        return self._grid.layout.cell("claim", self._grid.branch_ends[branch])

    def write(self, term: Term) -> None:
        if term.name == TOTAL:
            self._write_total(term)
        else:
            self._write_part(term)
        if self._grid.is_branch(term):
            self._write_excess(term)

    def _write_total(self, term: Term) -> None:
        root = self._grid.root
        allocation = f"{root.available}*{constant(self._grid.content.findings.confidence_factor)}"
        self._grid.put(term, "allocation", Formula(f'IF(ISNUMBER({root.target}),{allocation},"")', term.allocation))

    def _write_part(self, term: Term) -> None:
        grid = self._grid
        row = grid.rows[term.name]
        if grid.content.term_specs[term.name].allocation is not None:
            self._write_absolute(row, term)
        elif isinstance(grid, ZoneGrid):
            self._write_like_lead(row, term, grid.lead)
        else:
            self._write_by_share(row, term)
        allocation = grid.cell("allocation", term.name)
        without_one = self._claimed_cell(term.name) if grid.is_branch(term) else "0"
        claim = f"IF(ISNUMBER({allocation}),{allocation},{without_one})"
        self._sheet.put(row, "claim", Formula(claim, self._claim(term)))
        self._sheet.put(row, "parent", grid.rows[parent_of(term.name)])

    def _write_by_share(self, row: int, term: Term) -> None:
        grid = self._grid
        parent = parent_of(term.name)
        share = grid.cell("share", term.name)
        allocation = _part_of(grid.shared_out(parent), share, grid.power_of(parent))
        share_in_force = f"IF({is_formula(grid.cell('allocation', term.name))},N({share}),0)"
        if grid.base and grid.inherited(term.name, "share"):
            of_base = grid.base.outside_cell("allocation", term.name)
            is_typed_in_base = f"AND({is_formula(share)},NOT({is_formula(of_base)}))"
            allocation = f"IF({is_typed_in_base},{grid.inherited(term.name, 'allocation')},{allocation})"
            share_in_force = f"IF({is_typed_in_base},0,{share_in_force})"
        grid.put_input(term.name, "share", term.share)
        if term.share is None:
            self._sheet.put(row, "allocation", Formula(allocation, None), "inherited" if grid.base else "input")
        else:
            grid.put(term, "allocation", Formula(allocation, term.allocation))
        grid.mark_input(term.name, "allocation", "allocation")
        self._sheet.put(row, "share in force", Formula(share_in_force, term.share or 0.0))

    def _write_like_lead(self, row: int, term: Term, lead: TreeGrid) -> None:
        """A share is of each zone's own parent. An allocation that is typed over it is the same in all zones."""
        grid = self._grid
        parent = parent_of(term.name)
        in_force = grid.cell("share in force", term.name)
        by_share = _part_of(grid.shared_out(parent), in_force, grid.power_of(parent))
        typed = following(lead.outside_cell("allocation", term.name))
        grid.put_input(term.name, "share", term.share)
        grid.put(term, "allocation", Formula(f"IF({in_force}>0,{by_share},{typed})", term.allocation))
        self._sheet.put(
            row, "share in force", Formula(lead.outside_cell("share in force", term.name), term.share or 0.0)
        )

    def _write_absolute(self, row: int, term: Term) -> None:
        grid = self._grid
        parent = parent_of(term.name)
        allocation = grid.cell("allocation", term.name)
        whole = grid.shared_out(parent)
        fraction = _fraction(allocation, whole, grid.power_of(parent))
        grid.put_input(term.name, "allocation", term.allocation)
        grid.put(term, "share", Formula(f'IF(AND(ISNUMBER({allocation}),N({whole})>0),{fraction},"")', term.share))
        if not isinstance(grid, ZoneGrid):
            self._sheet.mark_input(row, "share", grid.content.setting(term.name, "share"))  # to refuse it by name
        self._sheet.put(row, "share in force", Formula(f'IF({is_formula(grid.cell("share", term.name))},"",0)', None))

    def _write_excess(self, term: Term) -> None:
        allocation = self._grid.cell("allocation", term.name)
        claimed = self._claimed_cell(term.name)
        is_exceeded = f"AND(ISNUMBER({allocation}),{claimed}>N({allocation})*(1+1E-9))"
        self._grid.put(term, "excess", Formula(f'IF({is_exceeded},{claimed}-{allocation},"")', term.excess))
        if self._grid.has("combine"):
            self._sheet.put(self._grid.rows[term.name], "combine", term.combine)

    def write_kept_back(self, row: int, branch: Term) -> None:
        """The same part of the branch's allocation as at the run."""
        if branch.cross_allocation and branch.allocation:
            part = constant(branch.cross_allocation / branch.allocation)
            kept_back = Formula(f"N({self._grid.cell('allocation', branch.name)})*{part}", branch.cross_allocation)
            self._sheet.put(row, "allocation", kept_back, "muted")

    def write_unallocated(self, row: int, line: TreeRow) -> None:
        grid = self._grid
        branch = line.term
        power = grid.power_of(branch.name)
        whole = grid.shared_out(branch.name)
        share_left = f"ROUND(1-{_fraction(self._claimed_cell(branch.name), whole, power)},14)"
        if not self._shows_deficit:
            share_left = f"MAX(0,{share_left})"
        unallocated = f"IF(N({whole})>0,{_part_of(whole, grid.layout.cell('share', row), power)},{whole})"
        claimed = grid.combined_children(branch.name, "claim")
        shares = grid.sum_of_children(branch.name, "share in force")
        self._sheet.put(row, "term", line.label, "muted")
        self._sheet.put(row, "share", Formula(f'IF(N({whole})>0,{share_left},"")', line.share), "muted")
        self._sheet.put(row, "allocation", Formula(unallocated, branch.unallocated), "muted")
        self._sheet.put(row, "claim", Formula(claimed, self._claimed(branch.name)))
        self._sheet.put(row, "overshared", Formula(f"IF({shares}>IF(ISNUMBER({whole}),1+1E-9,0),1,0)", 0))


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
    """The value of a row's `over` formula."""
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
        if self._grid.is_under_kept_back(term.name):
            margin = f'IF({self._grid.any_allocation_moved},"{UNKNOWN}",{margin})'
        return f'IF({estimate}="{UNKNOWN}","{UNKNOWN}",{margin})' if self._content.has_fixed_figures else margin

    @cached_property
    def _squares_unchanged(self) -> str:
        """Edits that cancel in the total still change its spread, and they change this sum of squares too."""
        estimates = [line.estimate or 0.0 for line in self._grid.lines]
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
        is_sum = term.name == TOTAL and self._content.case.kind != "allocation"
        cell = self._grid.cell("quantile", term.name)
        self._sheet.put(row, "confidence", confidence, "as of run")
        self._sheet.put(row, "quantile", Formula(self._live_quantile(term, quantile, is_sum), quantile))
        if is_sum:
            margin = f"MIN({self._margin_of('estimate', term)},1-{cell}/({self._grid.root.available}))"
        else:
            margin = self._margin_of("quantile", term)
        self._grid.put(term, "margin", Formula(f'IF(ISNUMBER({cell}),{margin},"{UNKNOWN}")', shown_margin(term)))
        self._sheet.cell(row, "margin").number_format = f'0.0%" at {confidence_text(confidence)} "'
