"""The Loops sheet: how each loop runs and what it leaves, at the estimates and at the tolerances."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from budget.model.motion import IN_WORDS
from budget.model.records import TOLERANCES
from budget.model.tree import BASE_CASE, TOTAL
from budget.report.review.wording import AMBER
from budget.report.workbook.sheets.tolerances.fixed import AS_OF_RUN
from budget.report.workbook.sheets.tree.grid import TreeGrid
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import FIRST_ROW, UNKNOWN, Column, Formula, Layout, Row
from budget.report.workbook.writer.prose import highlight, strike_out
from budget.results.findings import LoopFigures


@dataclass(frozen=True)
class LoopLine:
    """`state` says whether the figures still hold."""

    case: str | None
    figures: LoopFigures
    state: Formula


def _state(grid: TreeGrid, loop: LoopFigures) -> Formula:
    term = loop.term or TOTAL
    column = "state" if loop.at == TOLERANCES else "estimate"
    if term not in grid.rows or not grid.has(column):  # a validation has nothing that outdates them
        return Formula(f'"{AS_OF_RUN}"', AS_OF_RUN)
    return Formula(f'IF({grid.outside_cell(column, term)}="{UNKNOWN}","{UNKNOWN}","{AS_OF_RUN}")', AS_OF_RUN)


def loop_lines(grids: Sequence[TreeGrid]) -> Iterator[LoopLine]:
    """Case by case, with each term's together."""
    for grid in grids:
        loops = sorted(grid.content.findings.loops, key=lambda loop: grid.rows.get(loop.term or TOTAL, 0))
        yield from (LoopLine(grid.content.run.case, loop, _state(grid, loop)) for loop in loops)


def _layout(lines: Sequence[LoopLine]) -> Layout:
    loops = [line.figures for line in lines]
    has_gains = any(loop.gain is not None for loop in loops)
    has_light = any(loop.photons is not None for loop in loops)
    return Layout(
        {
            "case": Column("Case", 14) if any(line.case for line in lines) else None,
            "term": Column("Term", 22) if any(loop.term for loop in loops) else None,
            "at": Column("At the", 12),
            "loop": Column("Loop", 14),
            "disturbance": Column("Disturbance", 17),
            "photons": Column("Photons per second", 12, "contrast", "as of run") if has_light else None,
            "exposure": Column("Exposure (s)", 12, "amount", "as of run"),
            "gain": Column("Gain", 9, "number", "as of run") if has_gains else None,
            "uncorrected": Column("Uncorrected (dark hole's contrast)", 15, "contrast", "as of run"),
            "noise": Column("Sensor noise (dark hole's contrast)", 15, "contrast", "as of run"),
            "state": Column("These are", 14),
        }
    )


def _cells(line: LoopLine) -> Row:
    loop = line.figures
    return {
        "case": line.case or BASE_CASE,
        "term": loop.term,
        "at": loop.at,
        "loop": loop.loop,
        "disturbance": IN_WORDS[loop.disturbance].removeprefix("a "),
        "photons": loop.photons,
        "exposure": loop.exposure_s,
        "gain": loop.gain,
        "uncorrected": loop.uncorrected,
        "noise": loop.noise,
        "state": line.state,
    }


def write_loops(book: Book, lines: Sequence[LoopLine]) -> None:
    if not lines:
        return
    layout = _layout(lines)
    sheet = book.table("Loops", layout, map(_cells, lines))
    is_outdated = f'{layout.cell("state", FIRST_ROW)}="{UNKNOWN}"'
    highlight(sheet, layout.span("state", FIRST_ROW, sheet.last_row), is_outdated, AMBER)
    for column in ("exposure", "gain", "uncorrected", "noise"):
        if column in layout.columns:
            strike_out(sheet, layout.span(column, FIRST_ROW, sheet.last_row), is_outdated)
