"""Each row's or group's estimate against its tolerance."""

from collections import Counter
from collections.abc import Sequence

from budget.cli.output import say
from budget.cli.tables import table
from budget.model.results import Outcome, Tolerance

_WORST = 5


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
