"""How a zone, a case or a budget stands, as formulas: its verdict, its worst margin, and whether it was edited."""

from collections.abc import Sequence
from dataclasses import dataclass

from budget.report.content import RunContent
from budget.report.review.wording import AMBER, GREEN, RED
from budget.report.workbook.sheets.tree.allocations import worst_margin
from budget.report.workbook.writer.book import Sheet
from budget.report.workbook.writer.layout import FIRST_ROW, UNKNOWN, Formula
from budget.report.workbook.writer.prose import colour_margins, highlight
from budget.results.verdicts import Verdict

_WORST_FIRST = (Verdict.OVER, UNKNOWN, Verdict.NOT_PROVEN, Verdict.INCOMPLETE, Verdict.WITHIN)
_IMPOSSIBLE = "EDITED: shares add up to more than 100 % or are of no allocation, or the target is not above the floor."
IS_EDITED = 'LEFT(status,6)="EDITED"'
_LONGEST_STATUS = 120  # characters


@dataclass(frozen=True)
class Standing:
    verdict: Formula
    worst_margin: Formula
    is_unedited: str
    is_impossible: str
    cannot_be_judged: str


def _worst_verdict(cells: str, verdicts: Sequence[Formula]) -> Formula:
    text = f'"{Verdict.WITHIN}"'
    for verdict in reversed(_WORST_FIRST[:-1]):
        text = f'IF(COUNTIF({cells},"{verdict}")>0,"{verdict}",{text})'
    return Formula(text, min((str(verdict.value) for verdict in verdicts), key=_WORST_FIRST.index))


def colour_verdicts(sheet: Sheet, column: str, first_row: int, last_row: int, as_headlines: bool = False) -> None:
    over, within = (each.headline if as_headlines else each for each in (Verdict.OVER, Verdict.WITHIN))
    first = sheet.layout.cell(column, first_row)
    cells = sheet.layout.span(column, first_row, last_row)
    for test, colours in ((f'="{over}"', RED), (f'="{within}"', GREEN), ('<>""', AMBER)):
        highlight(sheet, cells, first + test, colours, stop_if_true=True)


def write_standings(sheet: Sheet, standings: Sequence[Standing]) -> Standing:
    """One to a row, in the columns `worst`, `verdict`, `edited`, `impossible` and `unjudged`. Returns that of all."""
    last_row = FIRST_ROW + len(standings) - 1
    for row, standing in enumerate(standings, FIRST_ROW):
        sheet.put(row, "worst", standing.worst_margin)
        sheet.put(row, "verdict", standing.verdict)
        sheet.put(row, "edited", Formula(f"IF({standing.is_unedited},0,1)", 0))
        sheet.put(row, "impossible", Formula(f"IF({standing.is_impossible},1,0)", 0))
        sheet.put(
            row, "unjudged", Formula(f"IF({standing.cannot_be_judged},1,0)", int(standing.verdict.value == UNKNOWN))
        )
        sheet.fill_row(row)
    colour_margins(sheet, "worst", FIRST_ROW, last_row, f'{sheet.layout.cell("verdict", FIRST_ROW)}="{Verdict.OVER}"')
    colour_verdicts(sheet, "verdict", FIRST_ROW, last_row)

    def cells(column: str) -> str:
        return sheet.layout.fixed_span(sheet.title, column, FIRST_ROW, last_row)

    return Standing(
        verdict=_worst_verdict(cells("verdict"), [each.verdict for each in standings]),
        worst_margin=worst_margin(cells("worst"), [each.worst_margin.value for each in standings]),
        is_unedited=f"SUM({cells('edited')})=0",
        is_impossible=f"SUM({cells('impossible')})>0",
        cannot_be_judged=f"SUM({cells('unjudged')})>0",
    )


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
