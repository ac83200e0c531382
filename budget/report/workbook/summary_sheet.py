"""The one-page Summary sheet."""

import statistics
from typing import Any

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill

from budget.model.findings import validation_of
from budget.model.validations import validation_lines
from budget.report.workbook.book import Formula, Sheet, constant
from budget.report.workbook.tree_sheet import UNKNOWN, TreeSheet, colour_margins
from budget.store.findings import findings_of
from budget.store.runs import Run

WIDTHS = (36, 16, 50)
_MOST_WARNINGS = 6
_ROOT_RULE = "The smaller of 1 − estimate / allocation, and 1 − that quantile / ((target − floor) × (1 − reserve))"


def banner(sheet: Sheet, row: int, last_column: str, formula: Formula) -> None:
    """A line across the sheet that turns red unless the sheet matches its run."""
    sheet.put(row, 1, formula, "text", "bold")
    sheet.cells.merge_cells(f"A{row}:{last_column}{row}")
    sheet.set_lines(row, 2)
    for test, ink, paper in (("=", "006100", "C6EFCE"), ("<>", "9C0006", "FFC7CE")):
        rule = FormulaRule([f'LEFT($A${row},7){test}"Matches"'], font=Font(color=ink), fill=PatternFill(bgColor=paper))
        sheet.cells.conditional_formatting.add(f"A{row}:{last_column}{row}", rule)


def _status(run: Run, tree: TreeSheet, superseded: bool) -> Formula:
    then = {"target": run.target or 0.0, "floor": run.floor, "reserve": run.details.get("reserve", 0.0)}
    same = [f"ABS(N({name})-{constant(value)})<={constant(1e-12 * value)}" for name, value in then.items()]
    same.append(f"SUM({tree.column('edited')})=0")
    if tree.tolerances:
        now, before = tree.tolerances.range("sigma"), tree.tolerances.range("run")
        # Two sums, since a pin can move tolerances and leave their total contrast as it was.
        same += [f"ABS({sum_}({now})-{sum_}({before}))<={sum_}({before})/10^10" for sum_ in ("SUM", "SUMSQ")]
    good = f"Matches run {run.run}."
    edited = f"EDITED: this workbook no longer matches run {run.run}. Grey figures are still those of the run."
    if superseded or findings_of(run).model_check.model_holds is False:
        fault = "is SUPERSEDED by corrected rules" if superseded else "is OUT OF RANGE of the quadratic model"
        good = f"Run {run.run} {fault}. See the warnings on the Summary sheet."
        edited = f"EDITED. {good}"
    impossible = "EDITED: shares add up to more than 100 %, or the target is not above the floor."
    broken = f"OR(SUM({tree.column('overshared')})>0,AND(ISNUMBER(target),N(target)<=floor))"
    return Formula(
        f'IFERROR(IF({broken},"{impossible}",IF(AND({",".join(same)}),"{good}","{edited}")),"{edited}")', good
    )


class _Lines:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.row = sheet, 2

    def heading(self, title: str) -> None:
        self.row += 2
        for column in (1, 2, 3):
            self.sheet.put(self.row, column, title if column == 1 else None, "text", "header")

    def add(self, label: str, value: Any, kind: str = "text", look: str = "", note: str = "", name: str = "") -> None:
        self.row += 1
        self.sheet.put(self.row, 1, label)
        self.sheet.put(self.row, 2, value, kind, look, name if name in ("target", "reserve") else None)
        self.sheet.put(self.row, 3, note, "text", "muted" if value is not None or name else "")
        if name:
            self.sheet.name(name, self.row, 2)


def _live(lines: _Lines, run: Run, tree: TreeSheet) -> None:
    total = tree.total
    cost = "used" if run.kind == "allocation" else "estimate"
    lines.heading("Results (live formulas)")
    factor = run.details.get("confidence_factor", 1)
    note = "(target − floor) × (1 − reserve)" + (
        f" × {factor:.4f}, for the confidence as of the run" if factor != 1 else ""
    )
    lines.add(
        "Allocation (contrast)", Formula(tree.of_total("allocation"), total.allocation or None), "contrast", note=note
    )
    if total.estimate is not None or run.kind == "budget":
        lines.add(
            "Estimate (contrast)",
            Formula(tree.of_total("estimate"), total.estimate),
            "contrast",
            note="Above the floor, factors applied",
        )
        rule = "1 − estimate / allocation"
        if total.confidence:
            quantile = Formula(tree.of_total("quantile"), total.quantile)
            lines.add(f"Estimate at {100 * total.confidence:.6g} % (contrast)", quantile, "contrast")
            rule = "1 − that quantile / allocation" if run.kind == "allocation" else _ROOT_RULE
        lines.add("Margin", Formula(tree.of_total("margin"), total.margin), "percent", "bold", rule)
        colour_margins(lines.sheet, f"B{lines.row}")
    if margins := [term.margin for term in run.terms if term.margin is not None]:
        cells = tree.column("margin")
        unknown = f"AND(MIN({cells})>=0,COUNTIF({cells},{UNKNOWN})>0)"
        worst = Formula(f"IF({unknown},{UNKNOWN},MIN({cells}))", min(margins))
        lines.add(
            "Worst margin of any term", worst, "percent", "bold", "The budget closes only if this is not negative"
        )
        colour_margins(lines.sheet, f"B{lines.row}")
    note = "Floor + " + ("the tolerances' contrast" if cost == "used" else "estimate")
    lines.add("Mean contrast", Formula(f"floor+N({tree.of_total(cost)})", run.mean), "contrast", "bold", note)
    if tree.tolerances:
        sigmas = [row.sigma_pm for row in run.tolerances if row.segment and row.sigma_pm is not None]
        _extremes(
            lines, "tolerance", sigmas, tree.tolerances.segment_tolerances, "RMS wavefront; halve it for mirror surface"
        )
    if tree.tolerances and run.pupil_rms_pm:
        _extremes(lines, "mode", run.pupil_rms_pm, tree.tolerances.range("pupil"), "RMS wavefront over the whole pupil")


def _extremes(lines: _Lines, what: str, values: list[float], cells: str, note: str) -> None:
    if values:
        lines.add(f"Tightest {what} (pm)", Formula(f"MIN({cells})", min(values)), "pm", note=note)
        lines.add(f"Median {what} (pm)", Formula(f"MEDIAN({cells})", statistics.median(values)), "pm", note=note)
        lines.add(f"Loosest {what} (pm)", Formula(f"MAX({cells})", max(values)), "pm", note=note)


def _monte_carlo(lines: _Lines, run: Run) -> None:
    lines.heading(f"Monte Carlo of run {run.parent_run}, seed {run.seed}")
    for line in validation_lines(validation_of(findings_of(run))):
        label = f"Mean by {line.model}" + (f", at the {line.at}" if line.at else "")
        verdict = "agrees" if line.agrees else "DISAGREES"
        lines.add(
            label, line.mean, "contrast", "as of run", f"{line.draws:,} draws, off by {line.departure}: {verdict}"
        )
    lines.add("Verdict", "agrees" if run.details["agrees"] else "DISAGREES", "general", "as of run")


def _as_of_run(lines: _Lines, run: Run) -> None:
    lines.heading(f"As of run {run.run} (not recomputed)")
    subject = "at its tolerances" if run.kind == "allocation" else "at its estimates" if run.kind == "budget" else ""
    lines.add(
        "Standard deviation of contrast", run.std, "contrast", "as of run", subject and f"With the telescope {subject}"
    )
    for key, value in run.quantiles.items():
        lines.add(f"Contrast at {100 * float(key):.6g} %", value, "contrast", "as of run", "Exact quantile")
    if run.probability is not None:
        lines.add("Probability of meeting the target", run.probability, "fine percent", "as of run")
    if confidence := run.parameters.get("confidence"):
        lines.add("Confidence asked for", confidence, "fine percent", "as of run")
    if run.kind == "validation":
        _monte_carlo(lines, run)
    if departure := run.details.get("departure_pm"):
        lines.add("Quadratic model 1 % off at (pm)", departure, "pm", "as of run", "RMS wavefront over the pupil")


def write_summary(sheet: Sheet, run: Run, tree: TreeSheet, superseded: bool) -> None:
    sheet.cells.page_setup.fitToHeight = 1
    sheet.put(1, 1, f"Contrast {run.kind}, run {run.run}", "text", "title")
    sheet.set_lines(1, 2)
    status = _status(run, tree, superseded)
    banner(sheet, 2, "C", status)
    sheet.name("status", 2, 1)
    banner(tree.sheet, tree.last_row + 2, tree.layout.letters["left"], Formula("status", status.value))

    lines = _Lines(sheet)
    lines.heading("Inputs (yellow can be edited)")
    lines.add("Target (contrast)", run.target, "contrast", "input", "Mean dark-hole intensity over the peak", "target")
    lines.add(
        "Floor (contrast)", run.floor, "contrast", "input", "From the matrix; an edit here is for what-if only", "floor"
    )
    lines.add(
        "Reserve", run.details.get("reserve", 0.0), "percent", "input", "Held back from target − floor", "reserve"
    )
    _live(lines, run, tree)
    _as_of_run(lines, run)
    lines.heading("Made from")
    for role, version in run.inputs.items():
        if ":" not in role:
            lines.add(
                role.capitalize(), None, note="\n".join(filter(None, (version.ref, version.content.get("description"))))
            )
    lines.add("By", None, note=f"{run.author}, {run.time}")
    if run.message:
        lines.add("Message", None, note=run.message)
    doubts = run.details.get("model_check", {}).get("warnings", [])
    for warning in list(dict.fromkeys([*doubts, *run.warnings]))[:_MOST_WARNINGS]:
        lines.add("Warning", None, note=warning)
    if len(run.warnings) > _MOST_WARNINGS:
        lines.add("Warning", None, note=f"`budget show {run.ref}` lists {len(run.warnings) - _MOST_WARNINGS} more.")
