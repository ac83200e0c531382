"""The statistics of a run or a budget: its contrast, its stability, its zones and the model's check."""

from collections.abc import Sequence

from budget.cli.output import facts, say, table
from budget.model.metrics import CONTRAST, Metric
from budget.model.tree import is_exceeded
from budget.results.findings import Findings, MetricFindings, ZoneFigures, leading_zone
from budget.results.outcomes import Outcome
from budget.text import confidence_text, percent, probability_text, shown

_QUANTILES_PER_LINE = 3


def _amounts(values: Sequence[float | None]) -> list[str | None]:
    return [None if value is None else shown(value, ".3e") for value in values]


def _print_table(zones: Sequence[ZoneFigures], quantity: Metric, confidence: float | None) -> None:
    probability = confidence or 0.99
    columns: dict[str, Sequence[object]] = {
        "Zone (λ/D)": [f"{zone.name}*" if zone.binds else zone.name for zone in zones],
        "Floor": _amounts([zone.floor for zone in zones]),
        "Mean": _amounts([zone.mean for zone in zones]),
        f"At {confidence_text(probability)}": _amounts(
            [zone.quantiles.get(repr(probability)) if quantity.takes("confidence") else None for zone in zones]
        ),
        "Stability": _amounts([zone.stability for zone in zones]),
        "Flux-ratio\nnoise": _amounts([zone.flux_ratio_noise for zone in zones]),
        "Target": _amounts([zone.target for zone in zones]),
        "Met with": [None if zone.probability is None else probability_text(zone.probability) for zone in zones],
        "Margin": [None if zone.margin is None else percent(zone.margin) for zone in zones],
    }
    filled = {header: values for header, values in columns.items() if any(value is not None for value in values)}
    styles = ["red" if is_exceeded(zone.margin) else "" for zone in zones]
    table(list(filled), list(zip(*filled.values(), strict=True)), styles)


def _stability_text(judged: MetricFindings) -> str | None:
    if judged.stability is None:
        return None
    where = " over the whole dark hole" if judged.zones else ""
    return f"{judged.stability:.4g}{where}" + (" (APPROXIMATE)" if judged.approximate else "")


def _noise_text(judged: MetricFindings) -> str | None:
    if judged.flux_ratio_noise is None:
        return None
    zone = leading_zone(judged.zones)
    return f"{judged.flux_ratio_noise:.4g}" + (f" in the zone {zone.name} λ/D" if zone else "")


def metric_facts(outcome: Outcome, judged: MetricFindings) -> list[tuple[str, object]]:
    return [
        ("Stability", _stability_text(judged)),
        ("Between", judged.observations),
        ("Flux-ratio noise", _noise_text(judged)),
        ("Stability target", None if judged.zones else outcome.target),
    ]


def print_zones(judged: MetricFindings, confidence: float | None) -> None:
    if judged.zones:
        _print_table(judged.zones, judged.quantity, confidence)
    if judged.binding_zone:
        say(f"* The zone {judged.binding_zone} λ/D binds.")


def target_text(outcome: Outcome) -> str | None:
    if outcome.probability is None:
        return None
    return f"{outcome.target:.4g}, met with probability {probability_text(outcome.probability)}"


def _quantiles_text(outcome: Outcome) -> str:
    items = [f"{confidence_text(float(probability))}: {value:.4g}" for probability, value in outcome.quantiles.items()]
    starts = range(0, len(items), _QUANTILES_PER_LINE)
    return "\n".join(",  ".join(items[start : start + _QUANTILES_PER_LINE]) for start in starts)


def _floor_text(outcome: Outcome) -> str:
    return outcome.floor_source.marked(f"{outcome.floor:.4g}")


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
