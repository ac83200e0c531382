"""The titles of a case's sheets, which spreadsheets restrict far more than budgets restrict a case's name."""

import re
from collections.abc import Iterable

_LONGEST_LABEL = 31 - len("Contributions ")
_UNSAFE = re.compile(r"[^\w .+-]|[^\x00-\uffff]|_(?=[xX][0-9A-Fa-f]{4}_)")


def sheet_labels(names: Iterable[str]) -> dict[str, str]:
    """By case. No two are the same but for capitals."""
    labels = {}
    taken = set()
    for name in names:
        safe = _UNSAFE.sub("-", name)
        label = safe[:_LONGEST_LABEL].rstrip()
        number = 1
        while label.upper().casefold() in taken:
            number += 1
            ending = f" ({number})"
            label = safe[: _LONGEST_LABEL - len(ending)].rstrip() + ending
        taken.add(label.upper().casefold())
        labels[name] = label
    return labels


def title_of(kind: str, label: str | None) -> str:
    """The base case has no label."""
    return kind if label is None else f"{kind} {label}"
