"""Writes the Summary sheet line by line, with what it says of a run's metric, zones and loops."""

import statistics
from collections.abc import Sequence

from budget.model.metrics import STABILITY
from budget.model.motion import IN_WORDS
from budget.model.tree import BASE_CASE, TOTAL
from budget.report.content import CaseContent, RunContent
from budget.report.review.wording import AMBER
from budget.report.workbook.sheets.loops import LoopLine
from budget.report.workbook.sheets.tolerances.fixed import state_of_tolerances
from budget.report.workbook.sheets.tolerances.live import measure_of
from budget.report.workbook.sheets.tree.columns import amount_format
from budget.report.workbook.sheets.tree.grid import TreeGrid
from budget.report.workbook.sheets.tree.sheet import TreeSheet
from budget.report.workbook.sheets.verdicts import colour_verdicts
from budget.report.workbook.writer.book import Sheet
from budget.report.workbook.writer.layout import UNKNOWN, CellValue, Formula, constant
from budget.report.workbook.writer.prose import colour_margins, highlight
from budget.report.workbook.writer.styles import NumberFormat, Style
from budget.results.outcomes import Tolerance

STATUS_ROW = 2
_MOST_LOOPS = 4
_MOST_CASES = 8
_NOISE = "Flux-ratio noise"
_NOISE_RULE = "Stability × flux-ratio factor / post-processing factor"


class SummaryLines:
    """Writes the sheet from top to bottom."""

    def __init__(self, sheet: Sheet, unit: str) -> None:
        self._sheet = sheet
        self._unit = unit
        self._row = STATUS_ROW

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

    def state(self, label: str, formula: Formula, note: str) -> None:
        """Amber once it needs an update."""
        self.figure(label, formula, "general", "bold", note)
        cell = self._sheet.layout.cell("value", self._row)
        highlight(self._sheet, cell, f'{cell}="{UNKNOWN}"', AMBER)

    def text(self, label: str, text: str) -> None:
        self._row += 1
        self._sheet.put(self._row, "label", label)
        self._sheet.put(self._row, "value", None)
        self._sheet.put(self._row, "note", text)

    def name_last_value(self, name: str) -> None:
        self._sheet.define_name(name, self._row, "value")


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


def _description(case: CaseContent) -> str:
    judged = case.findings.judged
    metric = case.quantity.title
    if judged and judged.zones:
        metric += f" in {len(judged.zones)} zone(s)"
    if judged and judged.binding_zone:
        metric += f"; {judged.binding_zone} λ/D binds at the run"
    return ". ".join([metric, *case.caveats])


def _metric(lines: SummaryLines, content: RunContent) -> None:
    judged = content.findings.judged
    assert judged is not None
    lines.figure("Metric", judged.metric, "general", "bold", judged.quantity.definition)
    if judged.zones:
        names = ", ".join(zone.name for zone in judged.zones)
        lines.figure("Zones", len(judged.zones), "integer", note=f"{names} λ/D")
    if judged.binding_zone:
        lines.figure("Binding zone (λ/D)", judged.binding_zone, "general", "as of run", "As of the run")
    if judged.observations:
        lines.text("Between", judged.observations)
    if judged.approximate:
        lines.figure("Stability is", "APPROXIMATE", "general", "bold", "The matrix has no fields; see the warnings")
    if (source := content.run.floor_source).mark:
        lines.figure("The floor is", source.mark, "general", "bold", source.condition)


def _cases(lines: SummaryLines, content: RunContent) -> None:
    """Those with a caveat come first."""
    cases = sorted(content.all_cases, key=lambda case: not case.caveats)
    for case in cases[:_MOST_CASES]:
        lines.text(f"Case {case.run.case or BASE_CASE}", _description(case))
    if len(cases) > _MOST_CASES:
        lines.text("Other cases", "See the Case totals sheet")


def what_is_judged(lines: SummaryLines, content: RunContent) -> None:
    """Nothing, for the mean contrast of the whole dark hole in every case."""
    lists_cases = bool(content.cases) and any(case.findings.judged or case.caveats for case in content.all_cases)
    if content.findings.judged or lists_cases:
        lines.heading("What is judged")
    if content.findings.judged:
        _metric(lines, content)
    if lists_cases:
        _cases(lines, content)


def _has_live_stability(content: CaseContent) -> bool:
    """Without zones, a budget's estimate is the stability of the whole dark hole."""
    return content.quantity.name == STABILITY and content.run.kind == "budget" and content.zone is None


def _stability_note(content: CaseContent, *parts: str) -> str:
    return ". ".join(filter(None, [*parts, *content.caveats]))


def live_results(lines: SummaryLines, tree: TreeSheet) -> None:
    content = tree.content
    estimate = tree.estimate()
    if _has_live_stability(content):
        note = _stability_note(content, "The total's estimate")
        lines.figure("Stability", estimate, amount_format(content.measure), "bold", note)
        if factor := content.noise_factor:
            value = None if tree.total.estimate is None else tree.total.estimate * factor
            noise = f"IF(ISNUMBER({estimate.text}),{estimate.text}*{constant(factor)},{estimate.text})"
            lines.figure(_NOISE, Formula(noise, value), amount_format(content.measure), note=_NOISE_RULE)
    if tree.grid.has("state"):
        lines.state("Tolerances", state_of_tolerances(tree.grid), "No formula gives them; a new run does")


def _extremes(lines: SummaryLines, noun: str, values: list[float], note: str) -> None:
    if values:
        for extreme, pick in (("Tightest", min), ("Median", statistics.median), ("Loosest", max)):
            lines.figure(f"{extreme} {noun} (pm)", pick(values), "pm", "as of run", note)


def as_of_run(lines: SummaryLines, content: CaseContent, state: str) -> None:
    """`state` says where the telescope stands."""
    run = content.without_rates
    judged = content.findings.judged
    assert judged is not None
    if judged.stability is not None and not _has_live_stability(content):
        note = _stability_note(content, "Over the whole dark hole", state)
        lines.figure("Stability", judged.stability, "contrast", "as of run", note)
        if judged.flux_ratio_noise is not None:
            note = f"{_NOISE_RULE}, in the zone {content.zone.name} λ/D" if content.zone else _NOISE_RULE
            lines.figure(_NOISE, judged.flux_ratio_noise, "contrast", "as of run", note)
    sigmas = [row.sigma_pm for row in run.tolerances if row.segment and row.sigma_pm is not None]
    noun = "segment tolerance" if any(row.is_global for row in run.tolerances) else "tolerance"
    _extremes(lines, noun, sigmas, "RMS wavefront; halve it for mirror surface")
    _extremes(lines, "mode", run.pupil_rms_pm, "RMS wavefront over the whole pupil")
    static = ", static errors included" if "static" in run.inputs else ""
    lines.figure("Mean contrast", run.mean, "contrast", "as of run", f"Over the whole dark hole{static}")
