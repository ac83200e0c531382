"""The one-page Summary sheet."""

import statistics

from budget.model.results import CONTRAST, Outcome
from budget.model.validations import Validation, validation_lines
from budget.report.workbook.banner import write_banner
from budget.report.workbook.book import Book
from budget.report.workbook.content import RunContent
from budget.report.workbook.formulas import CellValue, Formula
from budget.report.workbook.highlights import colour_margins
from budget.report.workbook.layout import Column, Layout
from budget.report.workbook.sheet import Sheet
from budget.report.workbook.standing import OVER_BUDGET, Standing, colour_verdicts
from budget.report.workbook.styles import NumberFormat, Style
from budget.report.workbook.tolerance_sheet import ToleranceSheet
from budget.report.workbook.tree_columns import amount_format
from budget.report.workbook.tree_margins import shown_margin
from budget.report.workbook.tree_sheet import TreeSheet
from budget.store.contents import description_of
from budget.store.runs import Run

_LAYOUT = Layout({"label": Column("", 36), "value": Column("", 16), "note": Column("", 50)})
_TITLE_ROW = 1
_STATUS_ROW = 2
_MOST_WARNINGS = 6
_ROOT_RULE = "The smaller of 1 − estimate / allocation, and 1 − that quantile / ((target − floor) × (1 − reserve))"
_STATE_NOTES = {
    "allocation": "With the telescope at its tolerances",
    "budget": "With the telescope at its estimates",
}


class _Lines:
    """Writes the sheet from top to bottom."""

    def __init__(self, sheet: Sheet, unit: str) -> None:
        self._sheet = sheet
        self._unit = unit
        self._row = _STATUS_ROW

    def heading(self, title: str) -> None:
        self._row += 2
        self._sheet.put(self._row, "label", title, "header")
        self._sheet.put(self._row, "value", None, "header")
        self._sheet.put(self._row, "note", None, "header")

    def figure(
        self,
        label: str,
        value: CellValue,
        number_format: NumberFormat,
        style: Style = "plain",
        note: str = "",
        setting: str | None = None,
    ) -> None:
        self._row += 1
        self._sheet.put(self._row, "label", label)
        self._sheet.put(self._row, "value", value, style, number_format, setting)
        self._sheet.put(self._row, "note", note, "muted")

    def amount(
        self, label: str, value: CellValue, style: Style = "plain", note: str = "", setting: str | None = None
    ) -> None:
        """In the budget's unit."""
        self.figure(f"{label} ({self._unit})", value, amount_format(self._unit), style, note, setting)

    def margin(self, label: str, formula: Formula, note: str, is_over: str) -> None:
        self.figure(label, formula, "percent", "bold", note)
        colour_margins(self._sheet, "value", self._row, is_over=is_over)

    def verdict(self, formula: Formula, note: str) -> None:
        self.figure("Verdict", formula, "general", "bold", note)
        colour_verdicts(self._sheet, "value", self._row, self._row)
        self.name_last_value("verdict")

    def text(self, label: str, text: str) -> None:
        self._row += 1
        self._sheet.put(self._row, "label", label)
        self._sheet.put(self._row, "value", None)
        self._sheet.put(self._row, "note", text)

    def name_last_value(self, name: str) -> None:
        self._sheet.define_name(name, self._row, "value")


def _inputs(lines: _Lines, content: RunContent) -> None:
    lines.heading("Inputs (yellow can be edited)")
    note = "Mean dark-hole intensity over the peak" if content.has_matrix else ""
    lines.amount("Target", content.run.target, "input", note, setting="target")
    lines.name_last_value("target")
    if content.has_matrix:
        source = "ASSUMED, not computed" if content.run.floor_assumed else "From the matrix"
        lines.amount("Floor", content.run.floor, "input", f"{source}; an edit here is for what-if only")
    else:
        lines.amount("Floor", content.run.floor, "input", "Taken off the target", setting="floor")
    lines.name_last_value("floor")
    note = "Held back from target − floor"
    lines.figure("Reserve", content.findings.reserve, "percent", "input", note, setting="reserve")
    lines.name_last_value("reserve")


def _allocation(lines: _Lines, confidence_factor: float, tree: TreeSheet) -> None:
    note = "(target − floor) × (1 − reserve)"
    if confidence_factor != 1:
        note += f" × {confidence_factor:.4f}, for the confidence as of the run"
    allocation = Formula(tree.grid.outside_cell("allocation"), tree.total.allocation)
    lines.amount("Allocation", allocation, note=note)


def _estimate_and_margin(lines: _Lines, run: Run, tree: TreeSheet) -> None:
    total = tree.total
    estimate = Formula(tree.grid.outside_cell("estimate"), total.estimate)
    lines.amount("Estimate", estimate, note="Above the floor, factors applied")
    rule = "1 − estimate / allocation"
    if total.confidence:
        quantile = Formula(tree.grid.outside_cell("quantile"), total.quantile)
        lines.figure(f"Estimate at {100 * total.confidence:.6g} % (contrast)", quantile, "contrast")
        rule = "1 − that quantile / allocation" if run.kind == "allocation" else _ROOT_RULE
    tree.sheet.define_name("total_is_over", tree.grid.rows[total.name], "over")  # a colour cannot name another sheet
    margin = Formula(tree.grid.outside_cell("margin"), shown_margin(total))
    lines.margin("Margin", margin, f"{rule}, in the base case" if run.cases else rule, "total_is_over=1")


def _worst_margin_and_verdict(lines: _Lines, run: Run, standing: Standing) -> None:
    note = "The budget closes only if this is not negative"
    if run.cases:
        note = f"In any of {len(run.cases) + 1} cases; the Cases sheet says which"
    lines.margin("Worst margin of any term", standing.worst_margin, note, f'verdict="{OVER_BUDGET}"')
    lines.verdict(standing.verdict, "Over if an estimate, or a branch's children's allocations, exceed an allocation")


def _mean_contrast(lines: _Lines, run: Run, tree: TreeSheet) -> None:
    if run.kind == "allocation":
        excess = tree.grid.outside_cell("used")
        note = "Floor + the tolerances' contrast"
    else:
        excess = tree.grid.outside_cell("estimate")
        note = "Floor + estimate"
    mean = Formula(f"N(floor)+N({excess})", run.mean)
    if run.unit == CONTRAST:
        lines.figure("Mean contrast", mean, "contrast", "bold", note)
    else:
        lines.amount("Total", mean, "bold", note)


def _extremes(lines: _Lines, noun: str, values: list[float], cells: str, note: str) -> None:
    if values:
        lines.figure(f"Tightest {noun} (pm)", Formula(f"MIN({cells})", min(values)), "pm", note=note)
        lines.figure(f"Median {noun} (pm)", Formula(f"MEDIAN({cells})", statistics.median(values)), "pm", note=note)
        lines.figure(f"Loosest {noun} (pm)", Formula(f"MAX({cells})", max(values)), "pm", note=note)


def _tolerances(lines: _Lines, outcome: Outcome, sheet: ToleranceSheet) -> None:
    sigmas = [row.sigma_pm for row in outcome.tolerances if row.segment and row.sigma_pm is not None]
    _extremes(lines, "tolerance", sigmas, sheet.segment_tolerances, "RMS wavefront; halve it for mirror surface")
    if outcome.pupil_rms_pm:
        _extremes(lines, "mode", outcome.pupil_rms_pm, sheet.range("pupil"), "RMS wavefront over the whole pupil")


def _live_results(lines: _Lines, content: RunContent, tree: TreeSheet, standing: Standing) -> None:
    run = content.run
    lines.heading("Results (live formulas)")
    _allocation(lines, content.findings.confidence_factor, tree)
    if tree.total.estimate is not None or run.kind == "budget":
        _estimate_and_margin(lines, run, tree)
    if run.kind == "budget":
        _worst_margin_and_verdict(lines, run, standing)
    _mean_contrast(lines, run, tree)
    if tree.tolerances:
        _tolerances(lines, run, tree.tolerances)


def _as_of_run(lines: _Lines, content: RunContent) -> None:
    run = content.run
    lines.heading(f"As of run {run.run} (not recomputed)")
    lines.figure("Standard deviation of contrast", run.std, "contrast", "as of run", _STATE_NOTES.get(run.kind, ""))
    for probability, quantile in run.quantiles.items():
        label = f"Contrast at {100 * float(probability):.6g} %"
        lines.figure(label, quantile, "contrast", "as of run", "Exact quantile")
    if run.probability is not None:
        lines.figure("Probability of meeting the target", run.probability, "fine percent", "as of run")
    if content.requested_confidence:
        lines.figure("Confidence asked for", content.requested_confidence, "fine percent", "as of run")


def _verdict(agrees: bool) -> str:
    return "agrees" if agrees else "DISAGREES"


def _monte_carlo(lines: _Lines, run: Run, validation: Validation) -> None:
    lines.heading(f"Monte Carlo of run {run.parent_run}, seed {run.seed}")
    for line in validation_lines(validation):
        label = f"Mean by {line.model}, at the {line.at}" if line.at else f"Mean by {line.model}"
        note = f"{line.draws:,} draws, off by {line.departure}: {_verdict(line.agrees)}"
        lines.figure(label, line.mean, "contrast", "as of run", note)
    lines.figure("Verdict", _verdict(validation.agrees), "general", "as of run")
    if validation.departure_pm:
        note = "RMS wavefront over the pupil"
        lines.figure("Quadratic model 1 % off at (pm)", validation.departure_pm, "pm", "as of run", note)


def _made_from(lines: _Lines, run: Run) -> None:
    lines.heading("Made from")
    for role, version in run.inputs.items():
        if ":" not in role:  # those of single terms are on the Budget sheet
            description = description_of(version)
            lines.text(role.capitalize(), f"{version.ref}\n{description}" if description else version.ref)
    lines.text("By", f"{run.author}, {run.time}")
    if run.message:
        lines.text("Message", run.message)


def _warnings(lines: _Lines, content: RunContent) -> None:
    run = content.run
    warnings = run.all_warnings
    of_models = tuple(warning for case in content.all_cases for warning in case.findings.model_check.warnings)
    of_cases = (warning for warning in warnings if warning.endswith(of_models))
    model_first = list(dict.fromkeys([*content.findings.model_check.warnings, *of_cases, *warnings]))
    for warning in model_first[:_MOST_WARNINGS]:
        lines.text("Warning", warning)
    if len(warnings) > _MOST_WARNINGS:
        lines.text("Warning", f"`budget show {run.ref}` lists {len(warnings) - _MOST_WARNINGS} more.")


def _title_and_banner(sheet: Sheet, run: Run, status: Formula) -> None:
    subject = "Contrast" if run.unit == CONTRAST else "Error"
    sheet.put(_TITLE_ROW, "label", f"{subject} {run.kind}, run {run.run}", "title")
    sheet.set_lines(_TITLE_ROW, 2)
    write_banner(sheet, _STATUS_ROW, "note", status)
    sheet.define_name("status", _STATUS_ROW, "label")


def new_summary(book: Book) -> Sheet:
    sheet = book.sheet("Summary", _LAYOUT)
    sheet.cells.page_setup.fitToHeight = 1
    return sheet


def write_summary(sheet: Sheet, content: RunContent, tree: TreeSheet, standing: Standing, status: Formula) -> None:
    """`tree` is the base case's, and `standing` that of all cases."""
    _title_and_banner(sheet, content.run, status)
    lines = _Lines(sheet, content.run.unit)
    _inputs(lines, content)
    _live_results(lines, content, tree, standing)
    if content.run.std is not None:
        _as_of_run(lines, content)
    if content.findings.validation:
        _monte_carlo(lines, content.run, content.findings.validation)
    _made_from(lines, content.run)
    _warnings(lines, content)
