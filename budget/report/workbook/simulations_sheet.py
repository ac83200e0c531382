"""The Simulations sheet: a validation's check of each loop's residual, frame by frame."""

from budget.model.loops.records import LoopCheck
from budget.report.content import RunContent
from budget.report.review.tones import AMBER, RED
from budget.report.workbook.book import Book
from budget.report.workbook.highlights import highlight
from budget.report.workbook.layout import FIRST_ROW, Column, Layout
from budget.report.workbook.sheet import Row

_VERDICTS = {True: "yes", False: "NO", None: "NOT checked"}
_LAYOUT = Layout(
    {
        "term": Column("Loop or term", 22),
        "at": Column("At the", 12),
        "closed form": Column("Closed form (contrast above the floor)", 15, "contrast"),
        "frames": Column("Frames", 12, "integer"),
        "realisations": Column("Realisations", 13, "integer"),
        "simulated": Column("Simulated (contrast above the floor)", 15, "contrast"),
        "score": Column("Off by (standard errors)", 12, "number"),
        "agrees": Column("Agrees", 13),
    }
)


def _cells(check: LoopCheck) -> Row:
    return {
        "term": check.term,
        "at": check.at,
        "closed form": check.closed_form,
        "frames": check.frames,
        "realisations": check.realisations,
        "simulated": check.simulated,
        "score": check.score,
        "agrees": _VERDICTS[check.agrees],
    }


def write_simulations(book: Book, content: RunContent) -> None:
    validation = content.findings.validation
    if validation is None or not validation.simulations:
        return
    sheet = book.table("Simulations", _LAYOUT, map(_cells, validation.simulations))
    cells = _LAYOUT.span("agrees", FIRST_ROW, sheet.last_row)
    for verdict, colours in ((_VERDICTS[False], RED), (_VERDICTS[None], AMBER)):
        highlight(sheet, cells, f'{_LAYOUT.cell("agrees", FIRST_ROW)}="{verdict}"', colours)
