"""What the Summary says of a run's control loops."""

from collections.abc import Sequence

from budget.model.motion import IN_WORDS
from budget.model.results import TOTAL, Tolerance
from budget.report.workbook.fixed_tolerances import state_of_tolerances
from budget.report.workbook.formulas import UNKNOWN, Formula, constant
from budget.report.workbook.loops_sheet import LoopLine
from budget.report.workbook.summary_lines import SummaryLines
from budget.report.workbook.tolerance_sheet import measure_of
from budget.report.workbook.tree_grid import TreeGrid

_MOST_LOOPS = 4


def _while_it_holds(state: Formula, value: float) -> Formula:
    return Formula(f'IF({state.text}="{UNKNOWN}","{UNKNOWN}",{constant(value)})', value)


def _tightest_rates(lines: SummaryLines, grid: TreeGrid) -> None:
    """One for each unit, and the coefficients of modes apart."""
    alike: dict[tuple[str | None, bool], list[Tolerance]] = {}
    for row in grid.content.rates:
        if row.sigma is not None:
            alike.setdefault((row.unit, row.is_modal), []).append(row)
    for (unit, is_modal), rows in alike.items():
        row = min(rows, key=lambda each: each.sigma or 0.0)
        rate = _while_it_holds(state_of_tolerances(grid), row.sigma or 0.0)
        place = f"{row.label} in {row.term}" if row.term and row.term != TOTAL else row.label
        label = f"Tightest rate of a mode ({unit})" if is_modal else f"Tightest rate ({unit})"
        lines.figure(label, rate, "amount", "as of run", f"Of the {measure_of(row)}, for {place}")


def _loop(lines: SummaryLines, line: LoopLine) -> None:
    loop = line.figures
    subject = f"{loop.term}, at the {loop.at}" if loop.term else f"At the {loop.at}"
    of_case = f", in the case {line.case}" if line.case else ""
    lines.state(subject, line.state, f"{loop.loop}, against {IN_WORDS[loop.disturbance]}{of_case}")
    lines.figure("Exposure (s)", _while_it_holds(line.state, loop.exposure_s), "amount", "as of run")
    if loop.gain is not None:
        lines.figure("Gain", _while_it_holds(line.state, loop.gain), "number", "as of run")
    for label, contrast in (("Uncorrected", loop.uncorrected), ("Sensor noise", loop.noise)):
        note = "Mean over the whole dark hole, above the floor"
        lines.figure(f"{label} (contrast)", _while_it_holds(line.state, contrast), "contrast", "as of run", note)


def control_loops(lines: SummaryLines, grid: TreeGrid, loops: Sequence[LoopLine]) -> None:
    """`grid` is the base case's, and `loops` are those of all cases."""
    if not loops:
        return
    lines.heading("Control loops (as of the run)")
    _tightest_rates(lines, grid)
    for line in loops[:_MOST_LOOPS]:
        _loop(lines, line)
    if len(loops) > _MOST_LOOPS:
        lines.text("Others", f"The Loops sheet has {len(loops) - _MOST_LOOPS} more")
