"""What the Summary says of a run's metric and zones."""

import statistics

from budget.model.results import BASE_CASE
from budget.report.content import CaseContent, RunContent
from budget.report.workbook.fixed_tolerances import state_of_tolerances
from budget.report.workbook.formulas import Formula, constant
from budget.report.workbook.summary_lines import SummaryLines
from budget.report.workbook.tree_columns import amount_format
from budget.report.workbook.tree_sheet import TreeSheet

_MOST_CASES = 8
_NOISE = "Flux-ratio noise"
_NOISE_RULE = "Stability × flux-ratio factor / post-processing factor"


def _description(case: CaseContent) -> str:
    judged = case.findings.judged
    metric = "Stability" if case.is_stability else "Raw contrast"
    if judged and judged.zones:
        metric += f" in {len(judged.zones)} zone(s)"
    if judged and judged.binding_zone:
        metric += f"; {judged.binding_zone} λ/D binds at the run"
    return ". ".join([metric, *case.caveats])


def _metric(lines: SummaryLines, content: RunContent) -> None:
    judged = content.findings.judged
    assert judged is not None
    note = "RMS change in contrast between two observations" if judged.is_stability else "Mean intensity over the peak"
    lines.figure("Metric", judged.metric, "general", "bold", note)
    if judged.zones:
        names = ", ".join(zone.name for zone in judged.zones)
        lines.figure("Zones", len(judged.zones), "integer", note=f"{names} λ/D")
    if judged.binding_zone:
        lines.figure("Binding zone (λ/D)", judged.binding_zone, "general", "as of run", "As of the run")
    if judged.approximate:
        lines.figure("Stability is", "APPROXIMATE", "general", "bold", "The matrix has no fields; see the warnings")
    if content.run.floor_assumed:
        lines.figure("The floor is", "ASSUMED", "general", "bold", "Wavefront control must reach it")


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
    return content.is_stability and content.run.kind == "budget" and content.zone is None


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
            lines.figure(_NOISE, judged.flux_ratio_noise, "contrast", "as of run", _NOISE_RULE)
    sigmas = [row.sigma_pm for row in run.tolerances if row.segment and row.sigma_pm is not None]
    noun = "segment tolerance" if any(row.is_global for row in run.tolerances) else "tolerance"
    _extremes(lines, noun, sigmas, "RMS wavefront; halve it for mirror surface")
    _extremes(lines, "mode", run.pupil_rms_pm, "RMS wavefront over the whole pupil")
    static = ", static errors included" if "static" in run.inputs else ""
    lines.figure("Mean contrast", run.mean, "contrast", "as of run", f"Over the whole dark hole{static}")
