"""The one-page Summary sheet."""

import statistics

from budget.model.results import Outcome
from budget.model.validations import Validation, validation_lines
from budget.report.workbook.banner import status_formula, write_banner
from budget.report.workbook.book import Book
from budget.report.workbook.content import RunContent
from budget.report.workbook.formulas import CellValue, Formula
from budget.report.workbook.highlights import colour_margins
from budget.report.workbook.layout import Column, Layout
from budget.report.workbook.sheet import Sheet
from budget.report.workbook.styles import NumberFormat, Style
from budget.report.workbook.tolerance_sheet import ToleranceSheet
from budget.report.workbook.tree_sheet import UNKNOWN, TreeSheet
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

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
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

    def margin(self, label: str, formula: Formula, note: str) -> None:
        self.figure(label, formula, "percent", "bold", note)
        colour_margins(self._sheet, "value", self._row)

    def text(self, label: str, text: str) -> None:
        self._row += 1
        self._sheet.put(self._row, "label", label)
        self._sheet.put(self._row, "value", None)
        self._sheet.put(self._row, "note", text)

    def name_last_value(self, name: str) -> None:
        self._sheet.define_name(name, self._row, "value")


def _inputs(lines: _Lines, content: RunContent) -> None:
    lines.heading("Inputs (yellow can be edited)")
    note = "Mean dark-hole intensity over the peak"
    lines.figure("Target (contrast)", content.run.target, "contrast", "input", note, setting="target")
    lines.name_last_value("target")
    note = "From the matrix; an edit here is for what-if only"
    lines.figure("Floor (contrast)", content.run.floor, "contrast", "input", note)
    lines.name_last_value("floor")
    note = "Held back from target − floor"
    lines.figure("Reserve", content.findings.reserve, "percent", "input", note, setting="reserve")
    lines.name_last_value("reserve")


def _allocation(lines: _Lines, confidence_factor: float, tree: TreeSheet) -> None:
    note = "(target − floor) × (1 − reserve)"
    if confidence_factor != 1:
        note += f" × {confidence_factor:.4f}, for the confidence as of the run"
    allocation = Formula(tree.total_cell("allocation"), tree.total.allocation or None)
    lines.figure("Allocation (contrast)", allocation, "contrast", note=note)


def _estimate_and_margin(lines: _Lines, run: Run, tree: TreeSheet) -> None:
    total = tree.total
    estimate = Formula(tree.total_cell("estimate"), total.estimate)
    lines.figure("Estimate (contrast)", estimate, "contrast", note="Above the floor, factors applied")
    rule = "1 − estimate / allocation"
    if total.confidence:
        quantile = Formula(tree.total_cell("quantile"), total.quantile)
        lines.figure(f"Estimate at {100 * total.confidence:.6g} % (contrast)", quantile, "contrast")
        rule = "1 − that quantile / allocation" if run.kind == "allocation" else _ROOT_RULE
    lines.margin("Margin", Formula(tree.total_cell("margin"), total.margin), rule)


def _worst_margin(lines: _Lines, run: Run, tree: TreeSheet) -> None:
    margins = [term.margin for term in run.terms if term.margin is not None]
    if not margins:
        return
    cells = tree.range("margin")
    is_unknown = f"AND(MIN({cells})>=0,COUNTIF({cells},{UNKNOWN})>0)"
    worst = Formula(f"IF({is_unknown},{UNKNOWN},MIN({cells}))", min(margins))
    lines.margin("Worst margin of any term", worst, "The budget closes only if this is not negative")


def _mean_contrast(lines: _Lines, run: Run, tree: TreeSheet) -> None:
    if run.kind == "allocation":
        excess = tree.total_cell("used")
        note = "Floor + the tolerances' contrast"
    else:
        excess = tree.total_cell("estimate")
        note = "Floor + estimate"
    lines.figure("Mean contrast", Formula(f"floor+N({excess})", run.mean), "contrast", "bold", note)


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


def _live_results(lines: _Lines, content: RunContent, tree: TreeSheet) -> None:
    run = content.run
    lines.heading("Results (live formulas)")
    _allocation(lines, content.findings.confidence_factor, tree)
    if tree.total.estimate is not None or run.kind == "budget":
        _estimate_and_margin(lines, run, tree)
    _worst_margin(lines, run, tree)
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
    model_first = list(dict.fromkeys([*content.findings.model_check.warnings, *run.warnings]))
    for warning in model_first[:_MOST_WARNINGS]:
        lines.text("Warning", warning)
    if len(run.warnings) > _MOST_WARNINGS:
        lines.text("Warning", f"`budget show {run.ref}` lists {len(run.warnings) - _MOST_WARNINGS} more.")


def _title_and_banners(sheet: Sheet, content: RunContent, tree: TreeSheet) -> None:
    sheet.put(_TITLE_ROW, "label", f"Contrast {content.run.kind}, run {content.run.run}", "title")
    sheet.set_lines(_TITLE_ROW, 2)
    status = status_formula(content, tree)
    write_banner(sheet, _STATUS_ROW, "note", status)
    sheet.define_name("status", _STATUS_ROW, "label")
    write_banner(tree.sheet, tree.last_row + 2, "left", Formula("status", status.value))


def write_summary_and_tree(book: Book, content: RunContent) -> None:
    """The Summary comes first in the workbook, but its formulas need the Budget sheet to be written."""
    sheet = book.sheet("Summary", _LAYOUT)
    sheet.cells.page_setup.fitToHeight = 1
    tree = TreeSheet(book, content)
    _title_and_banners(sheet, content, tree)
    lines = _Lines(sheet)
    _inputs(lines, content)
    _live_results(lines, content, tree)
    _as_of_run(lines, content)
    if content.findings.validation:
        _monte_carlo(lines, content.run, content.findings.validation)
    _made_from(lines, content.run)
    _warnings(lines, content)
