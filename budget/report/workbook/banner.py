"""The line across a sheet that says whether the workbook still matches its run."""

from budget.report.content import RunContent
from budget.report.review.tones import GREEN, RED
from budget.report.workbook.formulas import Formula
from budget.report.workbook.highlights import highlight
from budget.report.workbook.sheet import Sheet
from budget.report.workbook.standing import Standing

_IMPOSSIBLE = "EDITED: shares add up to more than 100 % or are of no allocation, or the target is not above the floor."
IS_EDITED = 'LEFT(status,6)="EDITED"'
_LONGEST_STATUS = 120  # characters


def write_banner(sheet: Sheet, row: int, last_column: str, status: Formula, is_plain: bool = False) -> None:
    """It is red unless the status opens with "Matches". A plain one is never green, which could pass for a verdict."""
    layout = sheet.layout
    last_column = sheet.printing.on_first_page(last_column)
    cells = layout.row_up_to(last_column, row)
    sheet.put_across(row, layout.first, last_column, status, "prose" if is_plain else "bold")
    if layout.width_between(layout.first, last_column) < _LONGEST_STATUS:
        sheet.set_lines(row, 2)
    opening = f"LEFT({layout.absolute_cell(layout.first, row)},7)"
    if not is_plain:
        highlight(sheet, cells, f'{opening}="Matches"', GREEN)
    highlight(sheet, cells, f'{opening}<>"Matches"', RED)


def status_formula(content: RunContent, standing: Standing) -> Formula:
    number = content.run.run
    if faulty := next((case for case in content.all_cases if case.fault), None):
        unedited = f"Run {faulty.run.run} {faulty.fault}. `budget show {faulty.run.ref}` says more."
        edited = f"EDITED. {unedited}"
    else:
        unedited = f"Matches run {number} and its cases." if content.cases else f"Matches run {number}."
        edited = f"EDITED: this workbook no longer matches run {number}. Grey figures are still those of the run."
    verdict = f'IF({standing.is_unedited},"{unedited}","{edited}")'
    return Formula(f'IFERROR(IF({standing.is_impossible},"{_IMPOSSIBLE}",{verdict}),"{edited}")', unedited)
