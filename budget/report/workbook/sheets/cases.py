"""The Cases and Case totals sheets: every case's margins side by side, and its target, floor and reserve."""

from collections.abc import Sequence

from budget.model.metrics import CONTRAST
from budget.model.tree import BASE_CASE, TOTAL
from budget.report.content import CaseContent, RunContent
from budget.report.workbook.sheets.case_verdict import write_standing
from budget.report.workbook.sheets.standings import StandingsSheet
from budget.report.workbook.sheets.tree.columns import amount_column, amount_format
from budget.report.workbook.sheets.tree.grid import RootCells
from budget.report.workbook.sheets.tree.sheet import TreeSheet
from budget.report.workbook.sheets.verdicts import Standing, write_standings
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import (
    FIRST_ROW,
    UNKNOWN,
    CellValue,
    Column,
    Formula,
    Layout,
    Row,
    following,
)
from budget.report.workbook.writer.prose import colour_margins
from budget.results.assessment import Assessment

_TOTALS_TITLE = "Case totals"


def _layout(content: RunContent) -> Layout:
    """A case's hidden `failing` is 1 for a term that fails in it."""
    names = [case.run.case or BASE_CASE for case in content.all_cases]
    longest_term = max(len(term.name) for term in content.run.terms)
    columns = {
        "term": Column("Term", min(40, max(12, longest_term + 3))),
        "worst": Column("Worst margin", 13, "percent", "bold"),
        "worst case": Column("Worst case", min(30, max(12, *(len(name) + 3 for name in names)))),
    }
    for index, name in enumerate(names):
        columns[f"margin {index}"] = Column(name, 13, "percent")
    for index, (name, case) in enumerate(zip(names, content.all_cases, strict=True)):
        measure = case.measure if case.run.unit == content.run.unit else content.run.unit
        where = " in its worst zone" if case.zone else ""
        columns[f"estimate {index}"] = amount_column(f"Estimate{where}, {name}", measure)
    for index in range(len(names)):
        columns[f"failing {index}"] = Column("Failing", 0, "general")
    return Layout(columns)


class CasesSheet:
    """Estimates are all in the base case's unit."""

    def __init__(self, book: Book, content: RunContent) -> None:
        self._names = [term.name for term in content.run.terms]
        self._count = len(content.all_cases)
        self._layout = _layout(content)
        self._sheet = book.table("Cases", self._layout)
        self._sheet.printing.across_pages()
        self._sheet.cells.freeze_panes = self._layout.cell("worst", FIRST_ROW)

    def write(self, standings: StandingsSheet) -> None:
        rows = (self._cells(name, standings) for name in self._names)
        last_row = self._sheet.stream_rows(FIRST_ROW, rows)
        colour_margins(self._sheet, "worst", FIRST_ROW, last_row, f"SUM({self._across('failing', FIRST_ROW)})>0")
        for index in range(self._count):
            is_over = f"{self._layout.cell(f'failing {index}', FIRST_ROW)}=1"
            colour_margins(self._sheet, f"margin {index}", FIRST_ROW, last_row, is_over)

    def _across(self, block: str, row: int) -> str:
        return f"{self._layout.cell(f'{block} 0', row)}:{self._layout.cell(f'{block} {self._count - 1}', row)}"

    def _cells_of_case(self, name: str, index: int, tree: TreeSheet) -> Row:
        to_base_unit = 1 / tree.content.unit_factor
        in_own_unit = tree.worst_term(name).estimate
        estimate = None if in_own_unit is None else in_own_unit * to_base_unit
        converted_estimate = following(tree.estimate(name).text, to_base_unit)
        if tree.content.has_fixed_figures and to_base_unit != 1:
            converted_estimate = f'IFERROR({converted_estimate},"{UNKNOWN}")'
        return {
            f"margin {index}": tree.margin(name),
            f"estimate {index}": Formula(converted_estimate, estimate),
            f"failing {index}": tree.is_over(name),
        }

    def _cells(self, name: str, standings: StandingsSheet) -> Row:
        cells: dict[str, CellValue] = {
            "term": name,
            "worst": standings.cell("worst", name),
            "worst case": standings.cell("case", name),
        }
        for index, tree in enumerate(standings.trees.values()):
            cells.update(self._cells_of_case(name, index, tree))
        return cells


def _totals_layout(cases: Sequence[CaseContent]) -> Layout:
    has_matrix = any(case.has_matrix for case in cases)
    has_probability = any(case.run.probability is not None for case in cases)
    judged = [case.findings.judged for case in cases if case.findings.judged]
    has_zones = any(each.zones for each in judged)
    has_stability = any(each.stability is not None for each in judged)
    has_noise = any(each.flux_ratio_noise is not None for each in judged)
    return Layout(
        {
            "case": Column("Case", 20),
            "sheet": Column("Sheet", 24),
            "run": Column("Run", 7, "integer"),
            "matrix": Column("Matrix", 18) if has_matrix else None,
            "unit": Column("Unit", 9),
            "metric": Column("Metric", 10) if judged else None,
            "zone": Column("Figures of the zone (λ/D)", 11) if has_zones else None,
            "target": Column("Target", 12, "amount"),
            "floor": Column("Floor", 12, "amount"),
            "reserve": Column("Reserve", 10, "percent"),
            "allocation": Column("Allocation", 12, "amount"),
            "estimate": Column("Estimate", 12, "amount"),
            "margin": Column("Margin in its worst zone" if has_zones else "Margin", 13, "percent"),
            "worst": Column("Worst margin of any term", 14, "percent"),
            "verdict": Column("Verdict", 15, "general", "bold"),
            "probability": Column("Probability at the run", 12, "fine percent") if has_probability else None,
            "stability": Column("Dark hole's stability at the run", 12, "amount") if has_stability else None,
            "noise": Column("Flux-ratio noise at the run", 12, "amount") if has_noise else None,
            "caveats": Column("Caution", 24, "text", "bold") if any(case.caveats for case in cases) else None,
            "over": Column("Total is over", 0, "integer"),
            "edited": Column("Edited", 0, "integer"),
            "impossible": Column("Impossible", 0, "integer"),
            "unjudged": Column("Cannot be judged", 0, "integer"),
        }
    )


def _inherits(case: CaseContent, key: str) -> bool:
    return not case.overrides(TOTAL, key) and not (key == "floor" and case.overrides(TOTAL, "matrix"))


class CaseTotalsSheet:
    """The base case comes first. Its inputs are on the Summary."""

    def __init__(self, book: Book, content: RunContent) -> None:
        self._layout = _totals_layout(content.all_cases)
        self._sheet = book.table(_TOTALS_TITLE, self._layout)
        self._sheet.printing.across_pages()
        self._rows = {case.run.case: row for row, case in enumerate(content.all_cases, FIRST_ROW)}
        self._last_row = len(self._rows) + 1

    def root_cells(self, case: CaseContent) -> RootCells:
        row = self._rows[case.run.case]
        keys = ("target", "floor", "reserve")
        target, floor, reserve = (self._layout.fixed_cell(_TOTALS_TITLE, key, row) for key in keys)
        return RootCells(target, floor, reserve)

    def write(self, trees: Sequence[TreeSheet], assessment: Assessment) -> Standing:
        """Returns the standing of all cases together."""
        for row, tree in enumerate(trees, FIRST_ROW):
            self._write_identity(row, tree)
            self._write_metric(row, tree.content)
            self._write_inputs(row, tree)
            self._write_results(row, tree)
        colour_margins(self._sheet, "margin", FIRST_ROW, self._last_row, f"{self._layout.cell('over', FIRST_ROW)}=1")
        return write_standings(self._sheet, [write_standing(tree, assessment) for tree in trees])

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

    def _write_metric(self, row: int, case: CaseContent) -> None:
        judged = case.findings.judged
        if "metric" in self._layout.columns:
            self._sheet.put(row, "metric", judged.metric if judged else CONTRAST)
        if case.zone:
            self._sheet.put(row, "zone", case.zone.name)
        if judged and judged.stability is not None:
            self._sheet.put(row, "stability", judged.stability, "as of run", amount_format(case.run.unit))
        if judged and judged.flux_ratio_noise is not None:
            self._sheet.put(row, "noise", judged.flux_ratio_noise, "as of run", amount_format(case.run.unit))
        if case.caveats:
            self._sheet.put(row, "caveats", "; ".join(case.caveats))

    def _write_inputs(self, row: int, tree: TreeSheet) -> None:
        case = tree.content
        values = {"target": case.run.target, "floor": case.run.floor, "reserve": case.findings.reserve}
        if case.has_zone_targets:
            self._sheet.put(row, "target", Formula(tree.grid.root.target, case.target), number_format="contrast")
            del values["target"]
        if case.rests_on_fields:
            self._sheet.put(row, "floor", case.floor, "as of run", "contrast")
        if case.findings.judged:
            del values["floor"]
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

    def _write_results(self, row: int, tree: TreeSheet) -> None:
        total = tree.total
        number_format = amount_format(tree.content.run.unit)
        for column, amount in (("allocation", total.allocation), ("estimate", total.estimate)):
            self._sheet.put(row, column, Formula(tree.grid.outside_cell(column), amount), number_format=number_format)
        self._sheet.put(row, "margin", tree.margin())
        self._sheet.put(row, "over", tree.is_over())
