"""The contrast's statistics and the model's check, for a run or a budget."""

from budget.cli.output import facts, say
from budget.cli.views.metrics import metric_facts, print_zones
from budget.model.findings import Findings
from budget.model.results import CONTRAST, Outcome
from budget.text import confidence_text, probability_text

_QUANTILES_PER_LINE = 3


def target_text(outcome: Outcome) -> str | None:
    if outcome.probability is None:
        return None
    return f"{outcome.target:.4g}, met with probability {probability_text(outcome.probability)}"


def _quantiles_text(outcome: Outcome) -> str:
    items = [f"{confidence_text(float(probability))}: {value:.4g}" for probability, value in outcome.quantiles.items()]
    starts = range(0, len(items), _QUANTILES_PER_LINE)
    return "\n".join(",  ".join(items[start : start + _QUANTILES_PER_LINE]) for start in starts)


def _floor_text(outcome: Outcome) -> str:
    return f"{outcome.floor:.4g} (assumed)" if outcome.floor_assumed else f"{outcome.floor:.4g}"


def total_text(outcome: Outcome) -> str:
    """Of a budget that has no distribution."""
    unit = "" if outcome.unit == CONTRAST else f" {outcome.unit}"
    floor = f", with a floor of {_floor_text(outcome)}" if outcome.floor else ""
    total = "No estimate" if outcome.terms[0].estimate is None else f"Total {outcome.mean:.4g}{unit}"
    return f"{total}{floor}; target {outcome.target:.4g}{unit}."


def _contrast_facts(outcome: Outcome) -> list[tuple[str, object]]:
    if outcome.std is None:
        return []
    return [
        ("Floor", _floor_text(outcome)),
        ("Mean contrast", f"{outcome.mean:.4g} ± {outcome.std:.3g} (standard deviation)"),
        ("Quantiles", _quantiles_text(outcome) if outcome.std else None),
    ]


def print_statistics(outcome: Outcome, findings: Findings, confidence: float | None = None) -> None:
    """Those of the whole dark hole, and then the run's own metric and zones."""
    if judged := findings.judged:
        facts([*_contrast_facts(outcome), *metric_facts(outcome, judged)])
        print_zones(judged, confidence or findings.confidence)
    elif outcome.std is None:
        say(f"  {total_text(outcome)}")
    else:
        facts([*_contrast_facts(outcome), ("Target", target_text(outcome))])


def print_model_check(findings: Findings) -> None:
    """How the run checked its own model, and its other notes. A disagreement is among its warnings."""
    check = findings.model_check
    if check.method:
        verdict = "agrees with" if check.agrees else "is CONTRADICTED by"
        say(f"  The quadratic model {verdict} {check.method}.", indent="  ")
    if check.skipped:
        say(f"  The check against exact optics was skipped: {check.skipped}.", indent="  ")
    if findings.loops:
        from budget.cli.views.loops import print_loops

        print_loops(findings.loops)
    for note in findings.notes:
        say(f"  {note}", indent="  ")
