"""The one-page Summary sheet."""

import statistics
from collections.abc import Sequence

from budget.model.metrics import CONTRAST
from budget.report.content import CaseContent, RunContent
from budget.report.workbook.sheets import summary_lines
from budget.report.workbook.sheets.loops import LoopLine
from budget.report.workbook.sheets.summary_lines import STATUS_ROW, SummaryLines, control_loops
from budget.report.workbook.sheets.tolerances.live import ToleranceSheet
from budget.report.workbook.sheets.tree.sheet import TreeSheet
from budget.report.workbook.sheets.verdicts import Standing, write_banner
from budget.report.workbook.writer.book import Book, Sheet
from budget.report.workbook.writer.layout import UNKNOWN, Column, Formula, Layout
from budget.results.outcomes import Outcome
from budget.results.validations import Validation, validation_lines
from budget.results.verdicts import Verdict
from budget.store.contents import description_of
from budget.store.runs import Run
from budget.text import confidence_text, shortened

_LAYOUT = Layout({"label": Column("", 38), "value": Column("", 16), "note": Column("", 54)})
_TITLE_ROW = 1
_MOST_WARNINGS = 6
_ROOT_RULE = "The smaller of 1 − estimate / allocation, and 1 − that quantile / ((target − floor) × (1 − reserve))"
_STATE_NOTES = {
    "allocation": "With the telescope at its tolerances",
    "budget": "With the telescope at its estimates",
}


def _target(lines: SummaryLines, content: RunContent, tree: TreeSheet) -> None:
    if content.zone and content.has_zone_targets:
        note = f"Of the zone {content.zone.name} λ/D. Edit each zone's on the Zones sheet"
        lines.amount("Target", Formula(tree.grid.root.target, content.target), note=note)
        return
    note = "Mean dark-hole intensity over the peak" if content.has_matrix else ""
    if content.findings.judged:
        note = "For every zone, unless typed over on the Zones sheet" if content.zone else ""
    lines.amount("Target", content.run.target, "input", note, setting="target")


def _floor(lines: SummaryLines, content: RunContent) -> None:
    run = content.run
    source = run.floor_source.origin
    takes_floor = content.quantity.takes("floor")
    if content.rests_on_fields:
        use = "each zone has its own" if takes_floor else "nothing is taken off the target"
        lines.figure("Floor (contrast)", run.floor, "contrast", "as of run", f"{source}; {use}")
    elif not takes_floor:
        lines.amount("Floor", run.floor, "as of run", f"{content.quantity.title} has none")
    elif content.has_matrix:
        lines.amount("Floor", run.floor, "input", f"{source}; an edit here is for what-if only")
    else:
        lines.amount("Floor", run.floor, "input", "Taken off the target", setting="floor")


def _inputs(lines: SummaryLines, content: RunContent, tree: TreeSheet) -> None:
    lines.heading("Inputs (yellow can be edited)")
    _target(lines, content, tree)
    lines.name_last_value("target")
    _floor(lines, content)
    lines.name_last_value("floor")
    note = "Held back from target − floor" if tree.grid.root.floor else "Held back from the target"
    lines.figure("Reserve", content.findings.reserve, "percent", "input", note, setting="reserve")
    lines.name_last_value("reserve")


def _in_zone(content: CaseContent) -> str:
    return f", in the zone {content.zone.name} λ/D" if content.zone else ""


def _allocation(lines: SummaryLines, confidence_factor: float, tree: TreeSheet) -> None:
    note = "(target − floor) × (1 − reserve)" if tree.grid.root.floor else "target × (1 − reserve)"
    if confidence_factor != 1:
        note += f" × {confidence_factor:.4f}, for the confidence as of the run"
    allocation = Formula(tree.grid.outside_cell("allocation"), tree.total.allocation)
    lines.amount("Allocation", allocation, note=note + _in_zone(tree.content))


def _estimate_and_margin(lines: SummaryLines, run: Run, tree: TreeSheet) -> None:
    total = tree.total
    estimate = Formula(tree.grid.outside_cell("estimate"), total.estimate)
    note = "Above the floor, factors applied" if tree.grid.root.floor else "Factors applied"
    lines.amount("Estimate", estimate, note=note + _in_zone(tree.content))
    rule = "1 − estimate / allocation"
    if total.confidence:
        quantile = Formula(tree.grid.outside_cell("quantile"), total.quantile)
        lines.figure(f"Estimate at {confidence_text(total.confidence)} (contrast)", quantile, "contrast")
        rule = "1 − that quantile / allocation" if tree.content.case.kind == "allocation" else _ROOT_RULE
    if tree.zones:
        rule += ", in the worst zone"
    # A colour cannot name another sheet.
    tree.sheet.define_name("total_is_over", tree.grid.rows[total.name], tree.over_column)
    lines.margin("Margin", tree.margin(), f"{rule}, in the base case" if run.cases else rule, "total_is_over=1")


def _worst_margin_and_verdict(lines: SummaryLines, content: RunContent, standing: Standing) -> None:
    run = content.run
    note = "The budget closes only if this is not negative"
    if run.cases:
        note = f"In any of {len(run.cases) + 1} cases; the Cases sheet says which"
    if any(case.zone for case in content.all_cases):
        note += ". It covers every zone"
    lines.margin("Worst margin of any term", standing.worst_margin, note, f'verdict="{Verdict.OVER}"')
    lines.verdict(standing.verdict, "Within, incomplete, not proven or over; the Review sheet says why")


def _mean_contrast(lines: SummaryLines, run: Run, tree: TreeSheet) -> None:
    if run.kind == "allocation":
        excess = tree.grid.outside_cell("used")
        note = "Floor + the contrast at the tolerances"
    else:
        excess = tree.grid.outside_cell("estimate")
        note = "Floor + estimate"
    mean = Formula(f"N(floor)+N({excess})", run.mean)
    if tree.content.has_loops:
        mean = mean._replace(text=f'IF({excess}="{UNKNOWN}","{UNKNOWN}",{mean.text})')
    if run.unit == CONTRAST:
        lines.figure("Mean contrast", mean, "contrast", "bold", note)
    else:
        lines.amount("Total", mean, "bold", note)


def _extremes(lines: SummaryLines, noun: str, values: list[float], cells: str, note: str) -> None:
    if values:
        lines.figure(f"Tightest {noun} (pm)", Formula(f"MIN({cells})", min(values)), "pm", note=note)
        lines.figure(f"Median {noun} (pm)", Formula(f"MEDIAN({cells})", statistics.median(values)), "pm", note=note)
        lines.figure(f"Loosest {noun} (pm)", Formula(f"MAX({cells})", max(values)), "pm", note=note)


def _tolerances(lines: SummaryLines, outcome: Outcome, sheet: ToleranceSheet) -> None:
    sigmas = [row.sigma_pm for row in outcome.tolerances if row.segment and row.sigma_pm is not None]
    noun = "segment tolerance" if any(row.is_global for row in outcome.tolerances) else "tolerance"
    _extremes(lines, noun, sigmas, sheet.segment_tolerances, "RMS wavefront; halve it for mirror surface")
    if outcome.pupil_rms_pm:
        _extremes(lines, "mode", outcome.pupil_rms_pm, sheet.range("pupil"), "RMS wavefront over the whole pupil")


def _live_results(lines: SummaryLines, content: RunContent, tree: TreeSheet, standing: Standing) -> None:
    run = content.run
    lines.heading("Results (live formulas)")
    _allocation(lines, content.findings.confidence_factor, tree)
    if tree.total.estimate is not None or run.kind == "budget":
        _estimate_and_margin(lines, run, tree)
    if run.kind == "budget":
        _worst_margin_and_verdict(lines, content, standing)
    if content.findings.judged:
        summary_lines.live_results(lines, tree)
        return
    _mean_contrast(lines, run, tree)
    if tree.tolerances:
        _tolerances(lines, content.without_rates, tree.tolerances)


def _as_of_run(lines: SummaryLines, content: RunContent) -> None:
    run = content.run
    lines.heading(f"As of run {run.run} (not recomputed)")
    state = _STATE_NOTES.get(run.kind, "")
    if content.rests_on_fields:
        summary_lines.as_of_run(lines, content, state)
    if run.std is None:
        return
    lines.figure("Standard deviation of contrast", run.std, "contrast", "as of run", state)
    for probability, quantile in run.quantiles.items():
        label = f"Contrast at {confidence_text(float(probability))}"
        lines.figure(label, quantile, "contrast", "as of run", "Exact quantile")
    if run.probability is not None:
        note = "In the worst zone" if content.zone else ""
        lines.figure("Probability of meeting the target", run.probability, "fine percent", "as of run", note)
    if content.case.confidence:
        lines.figure("Confidence asked for", content.case.confidence, "fine percent", "as of run")


def _verdict(agrees: bool) -> str:
    return "agrees" if agrees else "DISAGREES"


def _monte_carlo(lines: SummaryLines, run: Run, validation: Validation) -> None:
    lines.heading(f"Monte Carlo of run {run.parent_run}, seed {run.seed}")
    for line in validation_lines(validation):
        label = f"Mean by {line.model}, at the {line.at}" if line.at else f"Mean by {line.model}"
        note = f"{line.draws:,} draws, off by {line.departure}: {_verdict(line.agrees)}"
        lines.figure(label, line.mean, "contrast", "as of run", note)
    if validation.pairs:
        agree = all(check.agrees for check in validation.pairs)
        lines.figure("Pairs of images", _verdict(agree), "general", "as of run", "The Pairs sheet has each check")
    if validation.simulations:
        outcomes = {check.agrees for check in validation.simulations}
        verdict = "NOT checked" if None in outcomes and False not in outcomes else _verdict(False not in outcomes)
        lines.figure(
            "Loops, simulated in time", verdict, "general", "as of run", "The Simulations sheet has each check"
        )
    lines.figure("Verdict", _verdict(validation.agrees), "general", "as of run")
    if validation.departure_pm:
        note = "RMS wavefront over the pupil"
        lines.figure("Quadratic model 1 % off at (pm)", validation.departure_pm, "pm", "as of run", note)


def _made_from(lines: SummaryLines, run: Run) -> None:
    lines.heading("Made from")
    for role, version in run.inputs.items():
        if ":" not in role:  # those of single terms are on the Budget sheet
            description = description_of(version)
            lines.text(role.capitalize(), f"{version.ref}\n{description}" if description else version.ref)
    lines.text("By", f"{run.author}, {run.time}")
    if run.message:
        lines.text("Message", run.message)


def _warnings(lines: SummaryLines, content: RunContent) -> None:
    run = content.run
    warnings = run.all_warnings
    of_models = tuple(warning for case in content.all_cases for warning in case.findings.model_check.warnings)
    of_cases = (warning for warning in warnings if warning.endswith(of_models))
    model_first = list(dict.fromkeys([*content.findings.model_check.warnings, *of_cases, *warnings]))
    for warning in model_first[:_MOST_WARNINGS]:
        lines.text("Warning", warning)
    if len(warnings) > _MOST_WARNINGS:
        lines.text("Warning", f"`budget show {run.ref}` lists {len(warnings) - _MOST_WARNINGS} more.")


def _title_and_banner(sheet: Sheet, content: RunContent, status: Formula) -> None:
    title = f"{content.title}: run {content.run.run}" if content.review else content.title
    sheet.put(_TITLE_ROW, "label", shortened(title, 64), "title")
    sheet.set_lines(_TITLE_ROW, 2)
    write_banner(sheet, STATUS_ROW, "note", status)
    sheet.define_name("status", STATUS_ROW, "label")


def new_summary(book: Book) -> Sheet:
    sheet = book.sheet("Summary", _LAYOUT)
    sheet.cells.page_setup.fitToHeight = 1
    return sheet


def write_summary(
    sheet: Sheet, content: RunContent, tree: TreeSheet, standing: Standing, status: Formula, loops: Sequence[LoopLine]
) -> None:
    """`tree` is the base case's; `standing` and `loops` are of all cases."""
    _title_and_banner(sheet, content, status)
    lines = SummaryLines(sheet, content.measure)
    summary_lines.what_is_judged(lines, content)
    _inputs(lines, content, tree)
    _live_results(lines, content, tree, standing)
    control_loops(lines, tree.grid, loops)
    if content.run.std is not None or content.rests_on_fields:
        _as_of_run(lines, content)
    if content.findings.validation:
        _monte_carlo(lines, content.run, content.findings.validation)
    _made_from(lines, content.run)
    _warnings(lines, content)
