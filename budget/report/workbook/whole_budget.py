"""The lines that say how the whole budget stands, for a sheet that may be handed out by itself."""

from budget.report.content import RunContent
from budget.report.review.tones import AMBER, RED
from budget.report.workbook.banner import write_banner
from budget.report.workbook.formulas import Formula
from budget.report.workbook.highlights import highlight
from budget.report.workbook.prose import Prose
from budget.report.workbook.standing import OVER_BUDGET, WITHIN_BUDGET
from budget.report.workbook.standings_sheet import StandingsSheet
from budget.text import shortened

_OPENING = "The budget as a whole: "


def write_whole_budget(prose: Prose, content: RunContent, standings: StandingsSheet, status: Formula) -> None:
    assert content.review is not None
    verdict = standings.review_verdict
    prose.line(Formula(f'"{_OPENING}"&{verdict.text}', f"{_OPENING}{verdict.value}"))
    line = prose.sheet.layout.absolute_cell(prose.columns[0], prose.row)
    highlight(prose.sheet, prose.cells, f'{line}="{_OPENING}{OVER_BUDGET}"', RED, stop_if_true=True)
    highlight(prose.sheet, prose.cells, f'{line}<>"{_OPENING}{WITHIN_BUDGET}"', AMBER)
    if cautions := [*content.review.staleness, *content.cautions]:
        prose.line(shortened(" ".join(cautions), 300))
        highlight(prose.sheet, prose.cells, "1=1", AMBER)
    prose.row += 1
    write_banner(prose.sheet, prose.row, prose.columns[-1], status, is_plain=True)
