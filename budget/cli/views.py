"""How versions, runs and budgets read in a terminal."""

import statistics
from collections.abc import Sequence

from budget.cli.output import emit, facts, say, shown, table, warn
from budget.model.findings import validation_of
from budget.model.results import ROUND_OFF, TOTAL, Change, Json, MarginChange, Outcome, Term, Tolerance
from budget.model.validations import validation_lines
from budget.store.findings import findings_of
from budget.store.runs import Run
from budget.store.versions import Version
from budget.text import probability_text

_TIGHTEST = 5


def percent(fraction: float | None, sign: str = "+") -> str:
    return "-" if fraction is None else f"{round(fraction, 6) + 0.0:{sign}.1%}"


def stored(version: Version, as_json: bool) -> None:
    def render() -> None:
        if version.created:
            say(f"Stored {version.kind} {version.ref}: {version.summary}")
        else:
            say(f"Unchanged: identical to {version.ref}, so no new version was stored.")
        for note in version.details.get("notes", []):
            say(f"  {note}", indent="  ")

    emit(as_json, version.as_json(), render, version.warnings)
    if as_json:
        warn(
            version.details.get("notes", []) if version.created else [f"Identical to {version.ref}; no new version."],
            "Note",
        )


def chance(outcome: Outcome) -> str | None:
    if outcome.probability is None:
        return None
    return f"{outcome.target:.4g}, met with probability {probability_text(outcome.probability)}"


def statistics_of(outcome: Outcome) -> None:
    quantiles = (f"{100 * float(key):.6g} %: {value:.4g}" for key, value in outcome.quantiles.items())
    facts(
        [
            ("Floor", outcome.floor),
            ("Mean contrast", f"{outcome.mean:.4g} ± {outcome.std:.3g} (standard deviation)"),
            ("Quantiles", "\n".join(",  ".join(line) for line in _in_threes(list(quantiles))) if outcome.std else None),
            ("Target", chance(outcome)),
        ]
    )


def _in_threes(items: list[str]) -> list[list[str]]:
    return [items[start : start + 3] for start in range(0, len(items), 3)]


def _span(values: Sequence[float]) -> str:
    return f"{min(values):.4g} to {max(values):.4g} pm, median {statistics.median(values):.4g} pm"


def _tolerance_table(rows: Sequence[Tolerance], every: bool, heading: str) -> None:
    numbered = sorted((row for row in rows if row.sigma_pm is not None), key=lambda row: row.sigma_pm or 0)
    listed = rows if every or len(rows) <= _TIGHTEST else numbered[:_TIGHTEST]
    columns: dict[str, list[object]] = {
        "Term": [row.term or None for row in listed],
        "Label": [row.label for row in listed],
        "Segment": [row.segment_name for row in listed],
        "Ring": [row.ring for row in listed],
        heading: ["unconstrained" if row.sigma_pm is None else row.sigma_pm for row in listed],
        "Pupil RMS (pm)": [row.pupil_rms_pm for row in listed],
        "In its own unit": [row.sigma and f"{row.sigma:.4g} {row.unit}" for row in listed],
        "Contrast": [f"{row.contrast:.3e}" for row in listed],
        "Held by": [row.held_by for row in listed],
    }
    used = {header: values for header, values in columns.items() if any(value is not None for value in values)}
    table(list(used), list(zip(*used.values(), strict=True)))
    if len(listed) < len(rows):
        say(f"These are the {len(listed)} tightest; --all lists every one.")


def tolerances(outcome: Outcome, every: bool) -> None:
    by_segment = [row for row in outcome.tolerances if row.segment is not None]
    by_mode = [row for row in outcome.tolerances if row.segment is None]
    if sigmas := [row.sigma_pm for row in by_segment if row.sigma_pm is not None]:
        say(f"\n{len(by_segment)} tolerances, RMS wavefront: {_span(sigmas)}")
        _tolerance_table(by_segment, every, "Tolerance (pm)")
    if sigmas := [row.sigma_pm for row in by_mode if row.sigma_pm is not None]:
        say(f"\n{len(by_mode)} tolerances of modes, as coefficients of unit vectors: {_span(sigmas)}")
        if outcome.pupil_rms_pm:
            say(f"As RMS over the pupil: {_span(outcome.pupil_rms_pm)}")
        _tolerance_table(by_mode, every, "Coefficient (pm)")


def _at_confidence(term: Term) -> str | None:
    return None if term.confidence is None else f"{term.quantile:.3e} at {100 * term.confidence:.6g} %"


def tree(terms: Sequence[Term]) -> None:
    rows: list[list[object]] = []
    styles: list[str] = []
    waiting: list[tuple[int, Term]] = []

    def close(depth: int) -> None:
        while waiting and waiting[-1][0] >= depth:
            level, parent = waiting.pop()
            indent = "  " * (level + 1)
            if parent.cross_term:
                rows.append([f"{indent}(cross terms)", None, None, f"{parent.cross_term:.3e}", None, None])
                styles.append("")
            if parent.unallocated:
                share = percent(parent.unallocated / parent.allocation, "")
                rows.append([f"{indent}(unallocated)", share, f"{parent.unallocated:.3e}", None, None, None])
                styles.append("dim")

    for term in terms:
        depth = 0 if term.name == TOTAL else term.name.count("/") + 1
        close(depth)
        name = "  " * depth + term.name.rpartition("/")[2]
        share = percent(term.share, "") if depth else None
        estimate = shown(term.estimate, ".3e")
        rows.append([name, share, f"{term.allocation:.3e}", estimate, percent(term.margin), _at_confidence(term)])
        styles.append("red" if (term.margin or 0) < -ROUND_OFF else "")
        waiting.append((depth, term))
    close(0)
    headers = ["Term", "Share", "Allocation", "Estimate", "Margin"]
    if any(term.confidence for term in terms):
        headers.append("Quantile")
    table(headers, [row[: len(headers)] for row in rows], styles)


def model_check(outcome: Outcome) -> None:
    """How the run checked its own model, and its other notes. A disagreement is among its warnings."""
    check = outcome.details.get("model_check")
    if check and check["method"]:
        verdict = "agrees with" if check["agrees"] else "is CONTRADICTED by"
        say(f"  The quadratic model {verdict} {check['method']}.", indent="  ")
    if check and check["skipped"]:
        say(f"  The check against exact optics was skipped: {check['skipped']}.", indent="  ")
    for note in outcome.details.get("notes", []):
        say(f"  {note}", indent="  ")


def changes(title: str, edits: Sequence[Change], most: int = 40) -> None:
    if edits:
        say(f"{title}:")
        for edit in edits[:most]:
            say(f"  {edit['key']}: {shown(edit['old'], '.6g')} → {shown(edit['new'], '.6g')}", indent="    ")
        if len(edits) > most:
            say(f"  and {len(edits) - most} more; --json lists them all")


def margin_changes(moves: Sequence[MarginChange]) -> None:
    changes(
        "Margins", [{"key": move["name"], "old": percent(move["old"]), "new": percent(move["new"])} for move in moves]
    )


def _validation(run: Run) -> None:
    lines = list(validation_lines(validation_of(findings_of(run))))
    for check in run.details.get("checks") or [{"at": None, "mean": run.mean, "std": run.std}]:
        if check["at"]:
            say(f"At the {check['at']}:")
        rows: list[list[object]] = [["analytical", None, f"{check['mean']:.4e}", f"{check['std']:.4e}", None, None]]
        for line in (line for line in lines if line.at == check["at"]):
            verdict = "yes" if line.agrees else "NO"
            rows.append([line.model, line.draws, f"{line.mean:.4e}", shown(line.std, ".4e"), line.departure, verdict])
        table(["Model", "Draws", "Mean", "Std", "Off by", "Agrees"], rows)
    if run.details["departure_pm"]:
        say(f"With errors of this shape, the quadratic model is 1 % off at {run.details['departure_pm']:,.0f} pm RMS.")
    if run.details["model"] == "quadratic" and not run.details["e2e"]:
        say("These draws check the statistics, not the optics.")
    if "checks" in run.details:
        say("Limits: 4 standard errors (SE); for optics, 5 % of the excess or 0.1 % of the mean.")
    verdict = "agree" if run.details["agrees"] else "DISAGREE"
    say(f"The samples {verdict} with run@{run.parent_run} (seed {run.seed}).")


def _contributions(run: Run) -> None:
    def largest(items: Sequence[Json], key: str) -> str:
        top = sorted(items, key=lambda item: -abs(item["contrast"]))[:3]
        return ", ".join(f"{item.get('name') or item[key]} ({item['contrast']:.3g})" for item in top)

    parts = run.details["contributions"]
    say("Largest contributions:")
    facts(
        [
            ("Segments", largest(parts["segments"], "segment")),
            ("Local modes", largest(parts["modes"], "mode")),
            ("Eigenmodes", largest(run.details["eigenmodes"], "mode")),
        ]
    )


def run_results(run: Run, every: bool = False) -> None:
    say(f"{run.ref}: {run.kind} on {', '.join(dict.fromkeys(version.ref for version in run.inputs.values()))}")
    if run.kind == "validation":
        _validation(run)
        return
    if run.terms:
        tree(run.terms)
        say("At the current estimates:")
    statistics_of(run)
    if run.kind == "allocation" and (run.details["basis"] == "scale" or run.parameters.get("confidence")):
        of = "the covariance" if run.details["basis"] == "scale" else "the allocation that meets the target on average"
        say(f"  Amplitudes are {run.details['scale']:.4f} times those of {of}.")
    if run.margin is not None and not run.terms:
        quantile = run.details.get("estimate_quantile")
        at_confidence = "" if quantile is None else f", and {quantile:.4g} at that confidence"
        estimate = f"{run.details['estimate']:.4g} above the floor{at_confidence}"
        say(f"  The estimate is {estimate}: margin {percent(run.margin)}.")
    model_check(run)
    if run.kind == "evaluation":
        _contributions(run)
    if run.tolerances:
        tolerances(run, every)


def modal_view(run: Run) -> None:
    say()
    keys = ("mode", "eigenvalue", "sigma_pm", "pupil_rms_pm", "contrast", "cumulative")
    table(
        ["PASTIS mode", "Eigenvalue (per pm²)", "Coefficient (pm)", "Pupil RMS (pm)", "Contrast", "Cumulative"],
        [[mode[key] for key in keys] for mode in run.details["eigenmodes"]],
    )
