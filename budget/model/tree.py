"""A budget's tree: how terms are named, how they combine, and what a margin is. Free of NumPy."""

import math

TOTAL = "total"
BASE_CASE = "base"  # what the budget without overrides is called beside its cases
SUM = "sum"
RSS = "rss"
COMBINATIONS = {SUM: 1, RSS: 2}  # the power in which a branch's children add
ROUND_OFF = 1e-9  # of a margin or a probability


def parent_of(name: str) -> str:
    """The path of the branch above the term at path `name`, such as `a` for `a/b`; the root's is its own."""
    return name.rpartition("/")[0] or TOTAL


def lineage_of(name: str) -> list[str]:
    """The term `name`, and then its ancestors up to the root."""
    return [TOTAL] if name == TOTAL else [name, *lineage_of(parent_of(name))]


def margin_of(estimate: float | None, allocation: float | None) -> float | None:
    """The margin 1 − `estimate` / `allocation`, both in one unit; None without either, or with a zero allocation."""
    return None if estimate is None or not allocation else 1 - estimate / allocation


def is_exceeded(margin: float | None) -> bool:
    """Whether a `margin` is negative by more than round-off."""
    return margin is not None and margin < -ROUND_OFF


def depth_of(name: str) -> int:
    """How many branches lie above the term `name`: 0 for the root."""
    return len(lineage_of(name)) - 1


def short_name(name: str) -> str:
    """The last part of a term's path, `name`."""
    return name.rpartition("/")[2]


def less_kept_back(allocation: float | None, kept_back: float | None) -> float | None:
    """What a root-sum-square shares out of its `allocation`, after an amount that is `kept_back` for cross terms."""
    if allocation is None or not kept_back:
        return allocation
    return math.sqrt(max(allocation**2 - kept_back**2, 0.0))
