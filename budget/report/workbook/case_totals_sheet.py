"""The Case totals sheet: each case's target, floor and reserve, and what it comes to."""

from collections.abc import Sequence

from budget.model.results import BASE_CASE, TOTAL
from budget.report.workbook.book import Book
from budget.report.workbook.content import CaseContent, RunContent
from budget.report.workbook.formulas import Formula, following
from budget.report.workbook.highlights import colour_margins
from budget.report.workbook.layout import FIRST_ROW, Column, Layout
from budget.report.workbook.standing import (
    OVER_BUDGET,
    Standing,
    colour_verdicts,
    standing_of,
    worst_margin,
    worst_verdict,
)
from budget.report.workbook.tree_columns import amount_format
from budget.report.workbook.tree_grid import RootCells
from budget.report.workbook.tree_margins import fails, shown_margin
from budget.report.workbook.tree_sheet import TreeSheet

TITLE = "Case totals"


def _layout(cases: Sequence[CaseContent]) -> Layout:
    has_matrix = any(case.has_matrix for case in cases)
    has_probability = any(case.run.probability is not None for case in cases)
    return Layout(
        {
            "case": Column("Case", 20),
            "sheet": Column("Sheet", 24),
            "run": Column("Run", 7, "integer"),
            "matrix": Column("Matrix", 18) if has_matrix else None,
            "unit": Column("Unit", 9),
            "target": Column("Target", 12, "amount"),
            "floor": Column("Floor", 12, "amount"),
            "reserve": Column("Reserve", 10, "percent"),
            "allocation": Column("Allocation", 12, "amount"),
            "estimate": Column("Estimate", 12, "amount"),
            "margin": Column("Margin", 13, "percent"),
            "worst": Column("Worst margin of any term", 14, "percent"),
            "verdict": Column("Verdict", 15, "general", "bold"),
            "probability": Column("Probability at the run", 12, "fine percent") if has_probability else None,
            "over": Column("Total is over", 0, "integer"),
            "edited": Column("Edited", 0, "integer"),
            "impossible": Column("Impossible", 0, "integer"),
        }
    )


def _inherits(case: CaseContent, key: str) -> bool:
    return not case.overrides(TOTAL, key) and not (key == "floor" and case.overrides(TOTAL, "matrix"))


class CaseTotalsSheet:
    """The base case comes first. Its inputs are on the Summary."""

    def __init__(self, book: Book, content: RunContent) -> None:
        self._layout = _layout(content.all_cases)
        self._sheet = book.table(TITLE, self._layout)
        self._rows = {case.run.case: row for row, case in enumerate(content.all_cases, FIRST_ROW)}
        self._last_row = len(self._rows) + 1

    def root_cells(self, case: CaseContent) -> RootCells:
        row = self._rows[case.run.case]
        return RootCells(*(self._layout.fixed_cell(TITLE, key, row) for key in ("target", "floor", "reserve")))

    def _range(self, column: str) -> str:
        return self._layout.fixed_span(TITLE, column, FIRST_ROW, self._last_row)

    def write(self, trees: Sequence[TreeSheet]) -> Standing:
        """Returns the standing of all cases together."""
        standings = [standing_of(tree) for tree in trees]
        for row, (tree, standing) in enumerate(zip(trees, standings, strict=True), FIRST_ROW):
            self._write_identity(row, tree)
            self._write_inputs(row, tree.content)
            self._write_results(row, tree, standing)
            self._sheet.fill_row(row)
        self._colour()
        return Standing(
            verdict=worst_verdict(self._range("verdict"), [each.verdict for each in standings]),
            worst_margin=worst_margin(self._range("worst"), [each.worst_margin.value for each in standings]),
            is_unedited=f"SUM({self._range('edited')})=0",
            is_impossible=f"SUM({self._range('impossible')})>0",
        )

    def _write_identity(self, row: int, tree: TreeSheet) -> None:
        run = tree.content.run
        self._sheet.put(row, "case", run.case or BASE_CASE)
        self._sheet.put(row, "sheet", tree.sheet.title)
        self._sheet.put(row, "run", run.run)
        self._sheet.put(row, "unit", run.unit)
        if tree.content.has_matrix:
            self._sheet.put(row, "matrix", run.inputs["matrix"].ref)
        if run.probability is not None:
            self._sheet.put(row, "probability", run.probability, "as of run")

    def _write_inputs(self, row: int, case: CaseContent) -> None:
        values = {"target": case.run.target, "floor": case.run.floor, "reserve": case.findings.reserve}
        for key, value in values.items():
            is_amount = key != "reserve"
            number_format = amount_format(case.run.unit) if is_amount else None
            inherited = Formula(following(key, case.unit_factor if is_amount else 1.0), value)
            setting = None if key == "floor" and case.has_matrix else case.setting(TOTAL, key)
            if case.run.case is None:
                self._sheet.put(row, key, inherited, "plain", number_format)
            elif _inherits(case, key):
                self._sheet.put(row, key, inherited, "inherited", number_format, setting)
            else:
                self._sheet.put(row, key, value, "input", number_format, setting)

    def _write_results(self, row: int, tree: TreeSheet, standing: Standing) -> None:
        total = tree.total
        number_format = amount_format(tree.content.run.unit)
        for column, amount in (("allocation", total.allocation), ("estimate", total.estimate)):
            self._sheet.put(row, column, Formula(tree.grid.outside_cell(column), amount), number_format=number_format)
        self._sheet.put(row, "margin", Formula(tree.grid.outside_cell("margin"), shown_margin(total)))
        self._sheet.put(row, "worst", standing.worst_margin)
        self._sheet.put(row, "verdict", standing.verdict)
        self._sheet.put(row, "over", Formula(tree.grid.outside_cell("over"), int(fails(total))))
        self._sheet.put(row, "edited", Formula(f"IF({standing.is_unedited},0,1)", 0))
        self._sheet.put(row, "impossible", Formula(f"IF({standing.is_impossible},1,0)", 0))

    def _colour(self) -> None:
        total_is_over = f"{self._layout.cell('over', FIRST_ROW)}=1"
        any_is_over = f'{self._layout.cell("verdict", FIRST_ROW)}="{OVER_BUDGET}"'
        colour_margins(self._sheet, "margin", FIRST_ROW, self._last_row, total_is_over)
        colour_margins(self._sheet, "worst", FIRST_ROW, self._last_row, any_is_over)
        colour_verdicts(self._sheet, "verdict", FIRST_ROW, self._last_row)
