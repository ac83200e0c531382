"""The line across a sheet that says whether the workbook still matches its run."""

from budget.report.workbook.content import RunContent
from budget.report.workbook.formulas import Formula
from budget.report.workbook.highlights import GREEN, RED, highlight
from budget.report.workbook.sheet import Sheet
from budget.report.workbook.standing import Standing, fault_of

_IMPOSSIBLE = "EDITED: shares add up to more than 100 % or are of no allocation, or the target is not above the floor."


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


def status_formula(content: RunContent, standing: Standing) -> Formula:
    number = content.run.run
    if faulty := next((case for case in content.all_cases if fault_of(case)), None):
        unedited = f"Run {faulty.run.run} {fault_of(faulty)}. See the warnings on the Summary sheet."
        edited = f"EDITED. {unedited}"
    else:
        unedited = f"Matches run {number} and its cases." if content.cases else f"Matches run {number}."
        edited = f"EDITED: this workbook no longer matches run {number}. Grey figures are still those of the run."
    verdict = f'IF({standing.is_unedited},"{unedited}","{edited}")'
    return Formula(f'IFERROR(IF({standing.is_impossible},"{_IMPOSSIBLE}",{verdict}),"{edited}")', unedited)
