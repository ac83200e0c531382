"""A budget's tree: how terms are named, how they combine, and what a margin is. Free of NumPy."""

TOTAL = "total"
BASE_CASE = "base"  # what the budget without overrides is called beside its cases
SUM = "sum"
RSS = "rss"
COMBINATIONS = {SUM: 1, RSS: 2}  # the power in which a branch's children add
ROUND_OFF = 1e-9  # of a margin or a probability


def parent_of(name: str) -> str:
    return name.rpartition("/")[0] or TOTAL


def lineage_of(name: str) -> list[str]:
    """A term, and then its ancestors up to the root."""
    return [TOTAL] if name == TOTAL else [name, *lineage_of(parent_of(name))]


def margin_of(estimate: float | None, allocation: float | None) -> float | None:
    return None if estimate is None or not allocation else 1 - estimate / allocation


def depth_of(name: str) -> int:
    return len(lineage_of(name)) - 1


def short_name(name: str) -> str:
    return name.rpartition("/")[2]
