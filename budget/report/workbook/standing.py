"""How a case stands, as formulas for other sheets: its verdict, its worst margin, and whether it was edited."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from budget.model.verdicts import Doubt, has_light_in_quadrature, unproven
from budget.report.workbook.content import CaseContent
from budget.report.workbook.formulas import Formula, constant
from budget.report.workbook.highlights import AMBER, GREEN, RED, highlight
from budget.report.workbook.sheet import Sheet
from budget.report.workbook.tree_grid import TreeGrid
from budget.report.workbook.tree_margins import OVER, UNKNOWN, fails, shown_margin
from budget.report.workbook.tree_sheet import TreeSheet

OVER_BUDGET = "OVER BUDGET"
_NOT_PROVEN = "not proven"
_NO_ESTIMATES = "no estimates"
WITHIN_BUDGET = "within budget"
_WORST_FIRST = (OVER_BUDGET, UNKNOWN, _NOT_PROVEN, _NO_ESTIMATES, WITHIN_BUDGET)
_NUMBER_INPUTS = ("share", "allocation", "sensitivity", "power", "value", "raw", "muf", "contrast_muf", "stated")


@dataclass(frozen=True)
class Standing:
    verdict: Formula
    worst_margin: Formula
    is_unedited: str
    is_impossible: str


def fault_of(content: CaseContent) -> str | None:
    if content.superseded:
        return "is SUPERSEDED by corrected rules"
    if content.findings.model_check.model_holds is False:
        return "is OUT OF RANGE of the quadratic model"
    return None


def worst_margin(cells: str, margins: Iterable[float | str | None]) -> Formula:
    """`margins` are those that the cells show."""
    known = [margin for margin in margins if margin is not None]
    numbers = [margin for margin in known if not isinstance(margin, str)]
    is_unknown = f'AND(MIN({cells})>=0,COUNTIF({cells},"{UNKNOWN}")>0)'
    lowest = f'IF({is_unknown},"{UNKNOWN}",IF(COUNT({cells})>0,MIN({cells}),""))'
    value = OVER if OVER in known else min(numbers, default=None)
    return Formula(f'IF(COUNTIF({cells},"{OVER}")>0,"{OVER}",{lowest})', value)


def worst_verdict(cells: str, verdicts: Sequence[Formula]) -> Formula:
    text = f'"{WITHIN_BUDGET}"'
    for verdict in reversed(_WORST_FIRST[:-1]):
        text = f'IF(COUNTIF({cells},"{verdict}")>0,"{verdict}",{text})'
    return Formula(text, min((str(verdict.value) for verdict in verdicts), key=_WORST_FIRST.index))


def colour_verdicts(sheet: Sheet, column: str, first_row: int, last_row: int) -> None:
    first = sheet.layout.cell(column, first_row)
    cells = sheet.layout.span(column, first_row, last_row)
    for test, colours in ((f'="{OVER_BUDGET}"', RED), (f'="{WITHIN_BUDGET}"', GREEN), ('<>""', AMBER)):
        highlight(sheet, cells, first + test, colours, stop_if_true=True)


def _is_unedited(tree: TreeSheet) -> str:
    content = tree.content
    root = tree.grid.root
    inputs = {
        root.target: content.run.target or 0.0,
        root.floor: content.run.floor,
        root.reserve: content.findings.reserve,
    }
    tests = [f"ABS(N({name})-{constant(value)})<={constant(1e-12 * value)}" for name, value in inputs.items()]
    tests.append(f"SUM({tree.grid.outside_span('edited')})=0")
    if tree.tolerances:
        now = tree.tolerances.range("sigma")
        at_run = tree.tolerances.range("run")
        # Two sums, since a pin can move tolerances and leave their total contrast as it was.
        for total in ("SUM", "SUMSQ"):
            tests.append(f"ABS({total}({now})-{total}({at_run}))<={total}({at_run})/10^10")
    return f"AND({','.join(tests)})"


def _is_impossible(grid: TreeGrid) -> str:
    target = grid.root.target
    return f"OR(SUM({grid.outside_span('overshared')})>0,AND(ISNUMBER({target}),N({target})<={grid.root.floor}))"


def _cannot_be_judged(grid: TreeGrid) -> str:
    """Text such as `81 nm` is an amount to `update`, but not to a formula."""
    tests = [
        _is_impossible(grid),
        f"COUNT({grid.root.target})=0",
        f'COUNTIF({grid.outside_span("margin")},"{UNKNOWN}")>0',
    ]
    for cells in map(grid.outside_span, filter(grid.has, _NUMBER_INPUTS)):
        tests.append(f"SUMPRODUCT(ISTEXT({cells})*LEN({cells}))>0")
    if grid.has("left"):
        tests.append(f"MIN({grid.outside_span('left')})<-1E-9")
    return f"OR({','.join(tests)})"


def _passed(tree: TreeSheet) -> Formula:
    """The verdict where no term is over."""
    grid = tree.grid
    content = tree.content
    run = content.run
    is_doubted = fault_of(content) or (run.terms and unproven(run, content.findings, Doubt(), run.estimated_terms))
    value = _NOT_PROVEN if is_doubted else WITHIN_BUDGET
    if fault_of(content):
        return Formula(f'"{value}"', value)
    if has_light_in_quadrature(run, run.estimated_terms):  # no formula has their plain sum
        return Formula(f'IF({_is_unedited(tree)},"{value}","{UNKNOWN}")', value)
    if not grid.has("stated"):
        return Formula(f'"{value}"', value)
    stated = grid.outside_span("stated")
    allocations = grid.outside_span("allocation")
    has_both = f"ISNUMBER({stated})*ISNUMBER({allocations})"
    return Formula(f'IF(SUMPRODUCT({has_both}*({stated}>{allocations}))>0,"{_NOT_PROVEN}","{WITHIN_BUDGET}")', value)


def _verdict(tree: TreeSheet) -> Formula:
    grid = tree.grid
    passed = _passed(tree)
    text = f'IF(ISNUMBER({grid.outside_cell("estimate")}),{passed.text},"{_NO_ESTIMATES}")'
    text = f'IF({_cannot_be_judged(grid)},"{UNKNOWN}",{text})'
    text = f'IFERROR(IF(SUM({grid.outside_span("over")})>0,"{OVER_BUDGET}",{text}),"{UNKNOWN}")'
    if any(map(fails, grid.terms)):
        return Formula(text, OVER_BUDGET)
    return Formula(text, _NO_ESTIMATES if tree.total.estimate is None else passed.value)


def standing_of(tree: TreeSheet) -> Standing:
    worst = worst_margin(tree.grid.outside_span("margin"), map(shown_margin, tree.grid.terms))
    return Standing(_verdict(tree), worst, _is_unedited(tree), _is_impossible(tree.grid))
