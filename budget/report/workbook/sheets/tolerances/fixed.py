"""Tolerances for stability, zones or loops. No formula gives them, so they are the run's until they are outdated."""

from collections.abc import Sequence

from budget.model.motion import IN_WORDS
from budget.model.records import TOLERANCES
from budget.model.tree import TOTAL
from budget.report.content import CaseContent
from budget.report.review.wording import AMBER
from budget.report.workbook.sheets.tolerances.columns import TermRows, as_of_run, as_rates
from budget.report.workbook.sheets.tolerances.live import ToleranceSheet, pin_of, sigma_or_unconstrained
from budget.report.workbook.sheets.tree.grid import TreeGrid
from budget.report.workbook.sheets.tree.tolerances import term_rows, tolerances_by_term
from budget.report.workbook.writer.layout import FIRST_ROW, UNKNOWN, CellValue, Formula, Layout, constant, is_as_at_run
from budget.report.workbook.writer.prose import highlight, strike_out
from budget.results.outcomes import Term, Tolerance

AS_OF_RUN = "as of the run"


class FixedToleranceSheet(ToleranceSheet):
    def _adapted(self, live: Layout) -> Layout:
        return as_of_run(live)

    def strike_out_outdated(self) -> None:
        layout = self._layout
        is_outdated = f'{layout.cell("state", FIRST_ROW)}="{UNKNOWN}"'
        highlight(self._sheet, layout.span("state", FIRST_ROW, self._last_row), is_outdated, AMBER)
        for column in ("sigma", "residual", "pupil", "in own unit", "contrast"):
            if column in layout.columns:
                strike_out(self._sheet, layout.span(column, FIRST_ROW, self._last_row), is_outdated)

    def count_repinned(self, term: TermRows) -> str:
        return f"SUMIF({self.range('term row')},{term.budget_row},{self.range('repinned')})"

    def _is_untouched(self, position: str) -> str:
        return f"INDEX({self.range('sigma')},{position})=INDEX({self.range('run')},{position})"

    def _compliance(self, row: Tolerance) -> Formula | None:
        at_run = super()._compliance(row)
        return at_run and at_run._replace(text=f'IF({self._cell("state")}="{UNKNOWN}","",{at_run.text})')

    def _figures(self, term: TermRows, row: Tolerance) -> dict[str, CellValue]:
        pin = self._cell("pin")
        is_untouched = f"{self._cell('sigma')}={self._cell('run')},ISTEXT({pin})*LEN({pin})=0"
        return {
            "sigma": sigma_or_unconstrained(row),
            "pupil": row.pupil_rms_pm,
            "in own unit": row.sigma,
            "contrast": row.contrast,
            "state": Formula(term.level_cell, AS_OF_RUN),
            "repinned": Formula(f"IF(AND({is_untouched},{is_as_at_run(pin, pin_of(row))}),0,1)", 0),
        }


class RatesSheet(FixedToleranceSheet):
    """Tolerances that are rates. They have a sheet of their own, so that none stands under a heading in pm."""

    TITLE = "Rates"

    def _adapted(self, live: Layout) -> Layout:
        outcomes = {"residual" if self._content.is_under_loop(row.term) else "change" for row in self.rows}
        return as_rates(as_of_run(live), self.rows, " or ".join(sorted(outcomes, reverse=True)).capitalize())

    def _figures(self, term: TermRows, row: Tolerance) -> dict[str, CellValue]:
        drift = IN_WORDS[row.drift or ""].removeprefix("a ")
        return super()._figures(term, row) | {"drift": drift, "held by": row.held_by, "residual": row.sigma_pm}


def _allocations(regions: Sequence[TreeGrid], name: str) -> list[tuple[str, float | None]]:
    """A term's cell in each zone, and what that held at the run."""
    return [(region.outside_cell("allocation", name), region.by_name[name].allocation) for region in regions]


def _write_moved(grid: TreeGrid, regions: Sequence[TreeGrid], term: Term, repinned: str) -> None:
    tests = ",".join(is_as_at_run(cell, value) for cell, value in _allocations(regions, term.name))
    grid.put(term, "moved", Formula(f"IF(AND({tests},{repinned}=0),0,1)", 0))


def _noise_that_must_fit(content: CaseContent, term: str) -> float | None:
    """Any allocation above it has room for some drift. None where the loop's mean contrast does not tell that."""
    spec = content.term_specs.get(term)
    if content.rests_on_fields or spec is None or spec.confidence or spec.pins or spec.min or spec.basis == "scale":
        return None
    return next(loop.noise for loop in content.findings.loops if (loop.term, loop.at) == (term, TOLERANCES))


def _write_squeezed(grid: TreeGrid, regions: Sequence[TreeGrid], term: Term, rows: TermRows, repinned: str) -> None:
    """Only the exact form tells whether new pins fit, or whether pins, minima and noise fit a lower allocation."""
    tests = [f"{repinned}>0"]
    is_under_loop = grid.content.is_under_loop(term.name)
    noise = _noise_that_must_fit(grid.content, term.name) if is_under_loop else None
    if noise is not None:
        tests.append(f"N({grid.cell('allocation', term.name)})<{constant(noise * (1 - 1e-9))}")
    elif is_under_loop or any(row.held_by == "pinned" or row.min_pm for row in rows.rows):
        allocations = _allocations(regions, term.name)
        tests += (f"N({cell})<{constant((value or 0.0) * (1 - 1e-9))}" for cell, value in allocations)
    grid.put(term, "squeezed", Formula(f"IF(OR({','.join(tests)}),1,0)", 0))


def _write_state(grid: TreeGrid, term: Term) -> None:
    """A confidence at the root, cross terms and a shared loop each tie a term's tolerances to those of others."""
    is_tied = grid.content.findings.confidence or grid.content.findings.ties_allocations
    moved = f"SUM({grid.span('moved')})" if is_tied else grid.cell("moved", term.name)
    grid.put(term, "state", Formula(f'IF({moved}=0,"{AS_OF_RUN}","{UNKNOWN}")', AS_OF_RUN))


def _write_rows_over(grid: TreeGrid, term: Term, count: str, states: str) -> None:
    grid.put(term, "rows over", Formula(f'IF(COUNTIF({states},"{UNKNOWN}")>0,"",{count})', term.rows_over))


def _write_fixed_term(
    grid: TreeGrid, regions: Sequence[TreeGrid], term: Term, sheet: FixedToleranceSheet, tolerances: list[Tolerance]
) -> None:
    rows = term_rows(grid, term, tolerances)
    sheet.write(rows)
    _write_moved(grid, regions, term, sheet.count_repinned(rows))
    _write_squeezed(grid, regions, term, rows, sheet.count_repinned(rows))
    _write_state(grid, term)
    if term.rows_over is not None:
        _write_rows_over(grid, term, sheet.count_over(rows), grid.cell("state", term.name))


def write_tolerance_states(
    grid: TreeGrid, regions: Sequence[TreeGrid], sheets: Sequence[FixedToleranceSheet], live: ToleranceSheet | None
) -> None:
    """The rows of those sheets, and what the Budget sheet says of them. `regions` has each zone's tree.

    The pins of the `live` sheet count as the root's, since a confidence there ties them to all other tolerances.
    """
    by_term = {name: (sheet, rows) for sheet in sheets for name, rows in tolerances_by_term(sheet.rows).items()}
    for term in grid.terms:
        if term.name in by_term:
            _write_fixed_term(grid, regions, term, *by_term[term.name])
            continue
        repinned = f"IF(AND({live.is_unedited}),0,1)" if live and term.name == TOTAL else "0"
        _write_moved(grid, regions, term, repinned)
        if term.rows_over is not None and grid.is_branch(term):
            _write_rows_over(grid, term, grid.sum_of_children(term.name, "rows over"), grid.under(term.name, "state"))
    for sheet in sheets:
        sheet.strike_out_outdated()


def state_of_tolerances(grid: TreeGrid) -> Formula:
    """Of all of a tree's together, for another sheet."""
    return Formula(f'IF(COUNTIF({grid.outside_span("state")},"{UNKNOWN}")>0,"{UNKNOWN}","{AS_OF_RUN}")', AS_OF_RUN)
