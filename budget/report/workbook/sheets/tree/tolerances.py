"""What a Budget sheet says of its terms' tolerances, and the Tolerances sheet behind it."""

from collections.abc import Iterable

from budget.model.tree import TOTAL, lineage_of
from budget.report.workbook.sheets.tolerances.columns import TermRows
from budget.report.workbook.sheets.tolerances.live import ToleranceSheet
from budget.report.workbook.sheets.tree.allocations import margin_formula
from budget.report.workbook.sheets.tree.grid import TreeGrid
from budget.report.workbook.writer.layout import UNKNOWN, Formula, constant, unchanged
from budget.results.outcomes import Term, Tolerance


def tolerances_by_term(tolerances: Iterable[Tolerance]) -> dict[str, list[Tolerance]]:
    by_term: dict[str, list[Tolerance]] = {}
    for tolerance in tolerances:
        by_term.setdefault(tolerance.term or TOTAL, []).append(tolerance)
    return by_term


def _used_by_term(by_term: dict[str, list[Tolerance]]) -> dict[str, float]:
    """The mean contrast of the tolerances at and under each term that has any."""
    under: dict[str, list[list[Tolerance]]] = {}
    for term, rows in by_term.items():
        for name in lineage_of(term):
            under.setdefault(name, []).append(rows)
    return {name: sum(row.contrast for rows in lists for row in rows) for name, lists in under.items()}


def term_rows(grid: TreeGrid, term: Term, rows: list[Tolerance]) -> TermRows:
    content = grid.content
    spec = content.term_specs.get(term.name)
    confidence = spec.confidence if spec else content.case.confidence
    is_scaled = term.basis == "scale"
    is_fixed = content.rests_on_fields or content.is_under_loop(term.name)
    assert term.allocation is not None
    return TermRows(
        rows=rows,
        budget_row=grid.rows[term.name],
        allocation=term.allocation,
        allocation_cell=grid.outside_cell("allocation", term.name),
        level_cell=grid.outside_cell("state" if is_fixed else "level", term.name),
        amplitude=content.amplitude(term.name),
        amplitude_cell=grid.outside_cell("amplitude", term.name),
        is_scaled=is_scaled,
        takes_pins=not is_scaled and (spec is not None or not is_fixed),
        has_confidence=confidence is not None,
        pins_setting=content.setting(term.name, "pins"),
        inherits_pins=not content.overrides(term.name, "pins"),
    )


class TreeTolerances:
    def __init__(self, grid: TreeGrid, tolerances: ToleranceSheet | None) -> None:
        """`tolerances` is None where all are rates."""
        self._grid = grid
        self._tolerances = tolerances
        self._by_term = tolerances_by_term(grid.content.run.tolerances)
        self.used = _used_by_term(self._by_term)

    def write(self, term: Term) -> None:
        if term.name not in self.used:
            return
        if self._grid.is_branch(term):
            self._write_branch(term)
        elif self._grid.content.is_under_loop(term.name):
            self._write_under_loop(term)
        else:
            self._write_leaf(term)

    def _write_branch(self, term: Term) -> None:
        grid = self._grid
        used = grid.sum_of_children(term.name, "used")
        if grid.has("state"):
            used = f'IF(COUNTIF({grid.under(term.name, "state")},"{UNKNOWN}")>0,"{UNKNOWN}",{used})'
        grid.put(term, "used", Formula(used, self.used[term.name]))
        if term.rows_over is not None and not grid.has("state"):  # otherwise they are counted with the states
            grid.put(term, "rows over", Formula(grid.sum_of_children(term.name, "rows over"), term.rows_over))

    def _write_left(self, term: Term) -> None:
        grid = self._grid
        assert term.allocation is not None
        left = margin_formula(grid.cell("used", term.name), grid.cell("allocation", term.name), digits=10)
        value = round(1 - self.used[term.name] / term.allocation, 10) + 0.0  # adding zero turns −0 into 0
        grid.put(term, "left", Formula(left, value))

    def _write_under_loop(self, term: Term) -> None:
        """What they leave is not shown, since the search for a best exposure could make it look negative."""
        used = self.used[term.name]
        formula = f'IF({self._grid.cell("state", term.name)}="{UNKNOWN}","{UNKNOWN}",{constant(used)})'
        self._grid.sheet.put(self._grid.rows[term.name], "used", Formula(formula, used), "as of run")

    def _write_reshaped(self, term: Term, rows: TermRows, tolerances: ToleranceSheet) -> None:
        """A quantile keeps its ratio to the mean only while all rows scale alike, and there is no linear term."""
        grid = self._grid
        used = grid.cell("used", term.name)
        usable = f"{rows.allocation_cell}*{constant(rows.usable_fraction)}"
        tests = [tolerances.is_in_proportion(rows), f"ABS({used}-{usable})<={usable}*1E-9"]
        if grid.content.has_linear_term:
            tests.append(unchanged(rows.allocation_cell, rows.allocation))
        grid.put(term, "reshaped", Formula(f"IF(AND({','.join(tests)}),0,1)", 0))

    def _write_leaf(self, term: Term) -> None:
        grid = self._grid
        assert self._tolerances is not None
        rows = term_rows(grid, term, self._by_term[term.name])
        self._tolerances.write(rows)
        grid.put(term, "level", self._tolerances.level(rows))
        grid.put(term, "used", self._tolerances.used(rows))
        self._write_left(term)
        if rows.has_confidence and grid.has("reshaped"):
            self._write_reshaped(term, rows, self._tolerances)
        if term.rows_over is not None:
            grid.put(term, "rows over", Formula(self._tolerances.count_over(rows), term.rows_over))
