"""Rates of drift, a residual's bands, and loops' simulations."""

from collections.abc import Sequence

import budget
from budget.cli.output import say, table
from budget.model.motion import IN_WORDS, PER_HOUR, per_hour
from budget.results.findings import LoopFigures
from budget.results.outcomes import Tolerance
from budget.results.validations import LoopCheck
from budget.store.origins import ResidualOrigin
from budget.store.records import from_json
from budget.text import shown

_TIGHTEST = 5


def print_loops(loops: Sequence[LoopFigures]) -> None:
    for loop in loops:
        subject = f"{loop.term}, at the {loop.at}" if loop.term else f"At the {loop.at}"
        say(f"  {subject}: {loop.sentence}", indent="  ")


def print_bands(residual: "budget.Version") -> None:
    bands = from_json(ResidualOrigin, residual.details).bands
    rows = [[shown(band.low_hz), shown(band.high_hz), f"{band.uncorrected:.3e}", f"{band.noise:.3e}"] for band in bands]
    table(["From (Hz)", "To (Hz)", "Uncorrected", "Sensor noise"], rows)


def _print_rates_in(unit: str, rows: Sequence[Tolerance], list_all: bool) -> None:
    rates = sorted(row.sigma for row in rows if row.sigma is not None)
    if not rates:
        return
    say(f"\n{len(rows)} tolerances of {IN_WORDS[rows[0].drift or '']}: {rates[0]:.4g} to {rates[-1]:.4g} {unit}")
    factor = PER_HOUR[rows[0].drift or ""]
    say(f"That is {rates[0] * factor:.4g} to {rates[-1] * factor:.4g} {per_hour(unit)}.")
    constrained = sorted((row for row in rows if row.sigma is not None), key=lambda row: row.sigma or 0)
    listed = rows if list_all else constrained[:_TIGHTEST]
    columns: dict[str, list[object]] = {
        "Term": [row.term or None for row in listed],
        "Label": [row.label for row in listed],
        "Segment": [row.segment_name for row in listed],
        f"Tolerance\n({unit})": ["unconstrained" if row.sigma is None else row.sigma for row in listed],
        f"Estimate\n({unit})": [row.estimate for row in listed],
        "Exceeded": ["yes" if row.is_exceeded else None for row in listed],
        "Comes to\n(pm)": [row.sigma_pm for row in listed],
        "Held by": [row.held_by for row in listed],
    }
    filled = {header: values for header, values in columns.items() if any(value is not None for value in values)}
    table(list(filled), list(zip(*filled.values(), strict=True)))
    if len(listed) < len(rows):
        say(f"These are the {len(listed)} tightest; --all lists every one.")


def print_rates(rows: Sequence[Tolerance], list_all: bool) -> None:
    for unit in dict.fromkeys(row.unit for row in rows):
        _print_rates_in(unit or "", [row for row in rows if row.unit == unit], list_all)


def print_simulations(checks: Sequence[LoopCheck]) -> None:
    say("Residual contrast, by a simulation in time:")
    verdicts = {True: "yes", False: "NO", None: "not run"}
    rows = [
        [
            check.term,
            check.at,
            check.frames,
            f"{check.closed_form:.4e}",
            None if check.score is None else f"{check.score:+.1f} SE",
            verdicts[check.agrees],
        ]
        for check in checks
    ]
    table(["Loop or term", "At the", "Frames", "Closed form", "Off by", "Agrees"], rows)
