"""A run's stability, and its zones."""

from collections.abc import Sequence

from budget.cli.output import say
from budget.cli.tables import table
from budget.model.metrics import MetricFindings, ZoneFigures
from budget.model.results import Outcome
from budget.text import confidence_text, percent, probability_text, shown


def _amounts(values: Sequence[float | None]) -> list[str | None]:
    return [None if value is None else shown(value, ".3e") for value in values]


def _print_table(zones: Sequence[ZoneFigures], is_stability: bool, confidence: float | None) -> None:
    probability = confidence or 0.99
    columns: dict[str, Sequence[object]] = {
        "Zone (λ/D)": [f"{zone.name}*" if zone.binds else zone.name for zone in zones],
        "Floor": _amounts([zone.floor for zone in zones]),
        "Mean": _amounts([zone.mean for zone in zones]),
        f"At {confidence_text(probability)}": _amounts(
            [None if is_stability else zone.quantiles.get(repr(probability)) for zone in zones]
        ),
        "Stability": _amounts([zone.stability for zone in zones]),
        "Flux-ratio\nnoise": _amounts([zone.flux_ratio_noise for zone in zones]),
        "Target": _amounts([zone.target for zone in zones]),
        "Met with": [None if zone.probability is None else probability_text(zone.probability) for zone in zones],
        "Margin": [None if zone.margin is None else percent(zone.margin) for zone in zones],
    }
    filled = {header: values for header, values in columns.items() if any(value is not None for value in values)}
    styles = ["red" if (zone.margin or 0) < 0 else "" for zone in zones]
    table(list(filled), list(zip(*filled.values(), strict=True)), styles)


def _stability_text(judged: MetricFindings) -> str | None:
    if judged.stability is None:
        return None
    where = " over the whole dark hole" if judged.zones else ""
    return f"{judged.stability:.4g}{where}" + (" (APPROXIMATE)" if judged.approximate else "")


def metric_facts(outcome: Outcome, judged: MetricFindings) -> list[tuple[str, object]]:
    return [
        ("Stability", _stability_text(judged)),
        ("Flux-ratio noise", judged.flux_ratio_noise),
        ("Stability target", None if judged.zones else outcome.target),
    ]


def print_zones(judged: MetricFindings, confidence: float | None) -> None:
    if judged.zones:
        _print_table(judged.zones, judged.is_stability, confidence)
    if judged.binding_zone:
        say(f"* The zone {judged.binding_zone} λ/D binds.")
