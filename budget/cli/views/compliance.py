"""Each row's or group's estimate against its tolerance."""

from collections.abc import Sequence

from budget.cli.output import say
from budget.cli.tables import table
from budget.model.results import Outcome, Tolerance

_WORST = 5


def _use(row: Tolerance) -> float:
    """Of its tolerance."""
    return (row.estimate_pm or 0.0) / row.sigma_pm if row.sigma_pm else float("inf")


def _by_group(rows: Sequence[Tolerance]) -> list[list[Tolerance]]:
    """A row outside any group is one by itself. Each has its worst row first, and the worst group comes first."""
    groups: dict[tuple[str, str | None, str | None], list[Tolerance]] = {}
    for row in rows:
        groups.setdefault((row.term, row.group_name, None if row.group_name else row.label), []).append(row)
    ordered = [sorted(group, key=_use, reverse=True) for group in groups.values() if any(map(_is_exceeded, group))]
    return sorted(ordered, key=lambda group: _use(group[0]), reverse=True)


def _is_exceeded(row: Tolerance) -> bool:
    return row.is_exceeded


def print_compliance(outcome: Outcome, list_all: bool = False) -> None:
    """A term can be within its allocation while some of its rows are over their tolerances."""
    judged = [row for row in outcome.tolerances if row.estimate_pm is not None and row.sigma_pm is not None]
    exceeding = sum(map(_is_exceeded, judged))
    if not exceeding:
        return
    say(f"The estimate exceeds the tolerance in {exceeding} of {len(judged)} rows. The worst:")
    terms = {row.term for row in judged if row.is_exceeded}
    groups = _by_group([row for row in judged if row.term in terms])
    rows = [
        [
            f"{group[0].term} {group[0].group_name or group[0].label}".strip(),
            group[0].estimate_pm,
            group[0].sigma_pm,
            f"{sum(map(_is_exceeded, group))} of {len(group)}",
        ]
        for group in (groups if list_all else groups[:_WORST])
    ]
    table(["Row or group", "Estimate (pm)", "Tolerance (pm)", "Rows over"], rows)
