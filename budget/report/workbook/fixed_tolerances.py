"""Tolerances for stability or zones. No formula gives them, so they are the run's until an edit outdates them."""

from collections.abc import Sequence

from budget.model.results import Term, Tolerance
from budget.report.workbook.formulas import UNKNOWN, CellValue, Formula, constant, is_as_at_run
from budget.report.workbook.highlights import AMBER, highlight, strike_out
from budget.report.workbook.layout import FIRST_ROW
from budget.report.workbook.term_rows import TermRows
from budget.report.workbook.tolerance_sheet import ToleranceSheet, pin_of, sigma_or_unconstrained
from budget.report.workbook.tree_grid import TreeGrid
from budget.report.workbook.tree_tolerances import term_rows, tolerances_by_term

AS_OF_RUN = "as of the run"


class FixedToleranceSheet(ToleranceSheet):
    def strike_out_outdated(self) -> None:
        layout = self._layout
        is_outdated = f'{layout.cell("state", FIRST_ROW)}="{UNKNOWN}"'
        highlight(self._sheet, layout.span("state", FIRST_ROW, self._last_row), is_outdated, AMBER)
        for column in ("sigma", "pupil", "in own unit", "contrast"):
            if column in layout.columns:
                strike_out(self._sheet, layout.span(column, FIRST_ROW, self._last_row), is_outdated)

    def count_repinned(self, term: TermRows) -> str:
        return f"SUMIF({self.range('term row')},{term.budget_row},{self.range('repinned')})"

    def _is_untouched(self, position: str) -> str:
        return f"INDEX({self.range('sigma')},{position})=INDEX({self.range('run')},{position})"

    def _compliance(self, row: Tolerance) -> Formula | None:
        at_run = super()._compliance(row)
        return at_run and at_run._replace(text=f'IF({self._cell("state")}="{UNKNOWN}","",{at_run.text})')

    def _cells(self, term: TermRows, row: Tolerance) -> dict[str, CellValue]:
        pin = self._cell("pin")
        is_untouched = f"{self._cell('sigma')}={self._cell('run')},ISTEXT({pin})*LEN({pin})=0"
        return super()._cells(term, row) | {
            "sigma": sigma_or_unconstrained(row),
            "pupil": row.pupil_rms_pm,
            "in own unit": row.sigma,
            "contrast": row.contrast,
            "state": Formula(term.level_cell, AS_OF_RUN),
            "repinned": Formula(f"IF(AND({is_untouched},{is_as_at_run(pin, pin_of(row))}),0,1)", 0),
        }


def _allocations(regions: Sequence[TreeGrid], name: str) -> list[tuple[str, float | None]]:
    """A term's cell in each zone, and what that held at the run."""
    return [(region.outside_cell("allocation", name), region.by_name[name].allocation) for region in regions]


def _write_moved(grid: TreeGrid, regions: Sequence[TreeGrid], term: Term, repinned: str) -> None:
    tests = ",".join(is_as_at_run(cell, value) for cell, value in _allocations(regions, term.name))
    grid.put(term, "moved", Formula(f"IF(AND({tests},{repinned}=0),0,1)", 0))


def _write_squeezed(grid: TreeGrid, regions: Sequence[TreeGrid], term: Term, rows: TermRows, repinned: str) -> None:
    """Only the exact form tells whether new pins fit, or whether the old ones and the minima fit a lower allocation."""
    tests = [f"{repinned}>0"]
    if any(row.held_by == "pinned" or row.min_pm for row in rows.rows):
        allocations = _allocations(regions, term.name)
        tests += (f"N({cell})<{constant((value or 0.0) * (1 - 1e-9))}" for cell, value in allocations)
    grid.put(term, "squeezed", Formula(f"IF(OR({','.join(tests)}),1,0)", 0))


def _write_state(grid: TreeGrid, term: Term) -> None:
    """A confidence at the root ties each term's tolerances to those of all others."""
    moved = f"SUM({grid.span('moved')})" if grid.content.findings.confidence else grid.cell("moved", term.name)
    grid.put(term, "state", Formula(f'IF({moved}=0,"{AS_OF_RUN}","{UNKNOWN}")', AS_OF_RUN))


def _write_rows_over(grid: TreeGrid, term: Term, count: str, states: str) -> None:
    grid.put(term, "rows over", Formula(f'IF(COUNTIF({states},"{UNKNOWN}")>0,"",{count})', term.rows_over))


def write_tolerance_states(grid: TreeGrid, regions: Sequence[TreeGrid], sheet: FixedToleranceSheet) -> None:
    """The rows of the Tolerances sheet, and what the Budget sheet says of them. `regions` has each zone's tree."""
    by_term = tolerances_by_term(grid.content.run.tolerances)
    for term in grid.terms:
        if term.name not in by_term:
            _write_moved(grid, regions, term, "0")
            if term.rows_over is not None:
                _write_rows_over(
                    grid, term, grid.sum_of_children(term.name, "rows over"), grid.under(term.name, "state")
                )
            continue
        rows = term_rows(grid, term, by_term[term.name])
        sheet.write(rows)
        _write_moved(grid, regions, term, sheet.count_repinned(rows))
        _write_squeezed(grid, regions, term, rows, sheet.count_repinned(rows))
        _write_state(grid, term)
        if term.rows_over is not None:
            _write_rows_over(grid, term, sheet.count_over(rows), grid.cell("state", term.name))
    sheet.strike_out_outdated()
