"""The line across a sheet that says whether the workbook still matches its run."""

from budget.report.workbook.content import RunContent
from budget.report.workbook.formulas import Formula, constant
from budget.report.workbook.highlights import GREEN, RED, highlight
from budget.report.workbook.sheet import Sheet
from budget.report.workbook.tree_sheet import TreeSheet

_IMPOSSIBLE = "EDITED: shares add up to more than 100 %, or the target is not above the floor."


def write_banner(sheet: Sheet, row: int, last_column: str, status: Formula) -> None:
    """It is red unless the status opens with "Matches"."""
    layout = sheet.layout
    cells = layout.row_up_to(last_column, row)
    sheet.put(row, layout.first, status, "bold", "text")
    sheet.cells.merge_cells(cells)
    sheet.set_lines(row, 2)
    opening = f"LEFT({layout.absolute_cell(layout.first, row)},7)"
    highlight(sheet, cells, f'{opening}="Matches"', GREEN)
    highlight(sheet, cells, f'{opening}<>"Matches"', RED)


def _is_unedited(content: RunContent, tree: TreeSheet) -> str:
    inputs = {"target": content.run.target or 0.0, "floor": content.run.floor, "reserve": content.findings.reserve}
    tests = [f"ABS(N({name})-{constant(value)})<={constant(1e-12 * value)}" for name, value in inputs.items()]
    tests.append(f"SUM({tree.range('edited')})=0")
    if tree.tolerances:
        now = tree.tolerances.range("sigma")
        at_run = tree.tolerances.range("run")
        # Two sums, since a pin can move tolerances and leave their total contrast as it was.
        for total in ("SUM", "SUMSQ"):
            tests.append(f"ABS({total}({now})-{total}({at_run}))<={total}({at_run})/10^10")
    return f"AND({','.join(tests)})"


def _fault(content: RunContent) -> str | None:
    if content.superseded:
        return "is SUPERSEDED by corrected rules"
    if content.findings.model_check.model_holds is False:
        return "is OUT OF RANGE of the quadratic model"
    return None


def status_formula(content: RunContent, tree: TreeSheet) -> Formula:
    number = content.run.run
    if fault := _fault(content):
        unedited = f"Run {number} {fault}. See the warnings on the Summary sheet."
        edited = f"EDITED. {unedited}"
    else:
        unedited = f"Matches run {number}."
        edited = f"EDITED: this workbook no longer matches run {number}. Grey figures are still those of the run."
    is_impossible = f"OR(SUM({tree.range('overshared')})>0,AND(ISNUMBER(target),N(target)<=floor))"
    verdict = f'IF({_is_unedited(content, tree)},"{unedited}","{edited}")'
    return Formula(f'IFERROR(IF({is_impossible},"{_IMPOSSIBLE}",{verdict}),"{edited}")', unedited)
