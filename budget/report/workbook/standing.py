"""How a zone, a case or a budget stands, as formulas: its verdict, its worst margin, and whether it was edited."""

from collections.abc import Sequence
from dataclasses import dataclass

from budget.report.review.tones import AMBER, GREEN, RED
from budget.report.workbook.formulas import UNKNOWN, Formula
from budget.report.workbook.highlights import colour_margins, highlight
from budget.report.workbook.layout import FIRST_ROW
from budget.report.workbook.sheet import Sheet
from budget.report.workbook.tree_margins import worst_margin

OVER_BUDGET = "OVER BUDGET"
NOT_PROVEN = "not proven"
NO_ESTIMATES = "no estimates"
WITHIN_BUDGET = "within budget"
_WORST_FIRST = (OVER_BUDGET, UNKNOWN, NOT_PROVEN, NO_ESTIMATES, WITHIN_BUDGET)


@dataclass(frozen=True)
class Standing:
    verdict: Formula
    worst_margin: Formula
    is_unedited: str
    is_impossible: str
    cannot_be_judged: str


def _worst_verdict(cells: str, verdicts: Sequence[Formula]) -> Formula:
    text = f'"{WITHIN_BUDGET}"'
    for verdict in reversed(_WORST_FIRST[:-1]):
        text = f'IF(COUNTIF({cells},"{verdict}")>0,"{verdict}",{text})'
    return Formula(text, min((str(verdict.value) for verdict in verdicts), key=_WORST_FIRST.index))


def colour_verdicts(sheet: Sheet, column: str, first_row: int, last_row: int) -> None:
    first = sheet.layout.cell(column, first_row)
    cells = sheet.layout.span(column, first_row, last_row)
    for test, colours in ((f'="{OVER_BUDGET}"', RED), (f'="{WITHIN_BUDGET}"', GREEN), ('<>""', AMBER)):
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
    colour_margins(sheet, "worst", FIRST_ROW, last_row, f'{sheet.layout.cell("verdict", FIRST_ROW)}="{OVER_BUDGET}"')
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
