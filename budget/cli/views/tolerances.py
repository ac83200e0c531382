"""Tables of tolerances, and each row's or group's estimate against its tolerance."""

import statistics
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from budget.cli.output import say, table
from budget.results.outcomes import Outcome, Tolerance

_TIGHTEST = 5
_MOST_GLOBAL = 20  # listed whole, since the loosest of them is often pointing
_WORST = 5


def _sigmas(rows: Sequence[Tolerance]) -> list[float]:
    return [row.sigma_pm for row in rows if row.sigma_pm is not None]


def _span(values: Sequence[float]) -> str:
    return f"{min(values):.4g} to {max(values):.4g} pm, median {statistics.median(values):.4g} pm"


def _tightest(rows: Sequence[Tolerance]) -> list[Tolerance]:
    constrained = [row for row in rows if row.sigma_pm is not None]
    return sorted(constrained, key=lambda row: row.sigma_pm or 0)[:_TIGHTEST]


def _print_table(rows: Sequence[Tolerance], list_all: bool, heading: str) -> None:
    listed = rows if list_all or len(rows) <= _TIGHTEST else _tightest(rows)
    columns: dict[str, list[object]] = {
        "Term": [row.term or None for row in listed],
        "Label": [row.label for row in listed],
        "Segment": [row.segment_name for row in listed],
        "Ring": [row.ring for row in listed],
        heading: ["unconstrained" if row.sigma_pm is None else row.sigma_pm for row in listed],
        "Pupil RMS (pm)": [row.pupil_rms_pm for row in listed],
        "In its own unit": [f"{row.sigma:.4g} {row.unit}" if row.sigma else row.sigma for row in listed],
        "Estimate (pm)": [row.estimate_pm for row in listed],
        "Exceeded": ["yes" if row.is_exceeded else None for row in listed],
        "Contrast": [f"{row.contrast:.3e}" for row in listed],
        "Stability\nper pm": [
            None if row.stability_per_pm is None else f"{row.stability_per_pm:.3e}" for row in listed
        ],
        "Held by": [row.held_by for row in listed],
    }
    filled = {header: values for header, values in columns.items() if any(value is not None for value in values)}
    table(list(filled), list(zip(*filled.values(), strict=True)))
    if len(listed) < len(rows):
        say(f"These are the {len(listed)} tightest; --all lists every one.")


def print_tolerances(outcome: Outcome, list_all: bool) -> None:
    if rates := [row for row in outcome.tolerances if row.drift]:
        from budget.cli.views.loops import print_rates

        print_rates(rates, list_all)
        outcome = replace(outcome, tolerances=[row for row in outcome.tolerances if not row.drift])
    by_segment = [row for row in outcome.tolerances if row.segment is not None]
    by_mode = [row for row in outcome.tolerances if row.is_modal]
    of_pupil = [row for row in outcome.tolerances if row.is_global]
    if sigmas := _sigmas(by_segment):
        say(f"\n{len(by_segment)} tolerances, RMS wavefront: {_span(sigmas)}")
        _print_table(by_segment, list_all, "Tolerance (pm)")
    if of_pupil:
        say(f"\n{len(of_pupil)} tolerances of global modes, RMS wavefront over the pupil:")
        _print_table(of_pupil, list_all or len(of_pupil) <= _MOST_GLOBAL, "Tolerance (pm)")
    if sigmas := _sigmas(by_mode):
        say(f"\n{len(by_mode)} tolerances of modes, as coefficients of unit vectors: {_span(sigmas)}")
        if outcome.pupil_rms_pm:
            say(f"As RMS over the pupil: {_span(outcome.pupil_rms_pm)}")
        _print_table(by_mode, list_all, "Coefficient (pm)")


def _use(row: Tolerance) -> float:
    """Of its tolerance."""
    estimate, allowed = row.compared or (0.0, 0.0)
    return estimate / allowed if allowed else float("inf")


def _amounts(row: Tolerance, with_units: bool) -> list[object]:
    unit = row.unit if row.drift else "pm"
    return [f"{amount:.4g} {unit}" if with_units else amount for amount in row.compared or ()]


def _group_of(row: Tolerance) -> tuple[str, str]:
    """A row outside any group is one by itself."""
    return row.term, row.group_name or row.label


def _worst_groups(exceeded: Sequence[Tolerance], most: int | None) -> list[Tolerance]:
    """Each by its worst row."""
    worst: dict[tuple[str, str], Tolerance] = {}
    for row in sorted(exceeded, key=_use, reverse=True):
        worst.setdefault(_group_of(row), row)
        if len(worst) == most:
            break
    return list(worst.values())


def print_compliance(outcome: Outcome, list_all: bool = False) -> None:
    """A term can be within its allocation while some of its rows are over their tolerances."""
    judged = [row for row in outcome.tolerances if row.compared]
    exceeded = [row for row in judged if row.is_exceeded]
    if not exceeded:
        return
    listed = _worst_groups(exceeded, None if list_all else _WORST)
    terms = {row.term for row in listed}
    sizes = Counter(_group_of(row) for row in judged if row.term in terms)
    counts = Counter(_group_of(row) for row in exceeded if row.term in terms)
    say(f"The estimate exceeds the tolerance in {len(exceeded)} of {len(judged)} rows. The worst:")
    has_rates = any(row.drift for row in listed)
    rows = []
    for row in listed:
        group = _group_of(row)
        rows.append([" ".join(group).strip(), *_amounts(row, has_rates), f"{counts[group]} of {sizes[group]}"])
    unit = "" if has_rates else " (pm)"
    table(["Row or group", f"Estimate{unit}", f"Tolerance{unit}", "Rows over"], rows)
