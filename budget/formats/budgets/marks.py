"""Marks such as TBD, which stand in place of a number or beside one that is not settled."""

import re
from typing import NamedTuple

_BESIDE = re.compile(r"(?i)(?P<amount>[-+.]?\d.*?)[\s,]*[(\[]?(?<![a-z])(?P<mark>TB[RCDS])[)\]]?")
_TO_COME = re.compile(r"(?i)[(\[]?(?:t\.?b\.?[drcs]\.?|\?+)[)\]]?")
_NONE = re.compile(r"(?i)n/?a|n\.a\.|[-–—−]+")


class Marked(NamedTuple):
    amount: str  # empty where there is only a mark
    mark: str | None


def split_mark(text: str) -> Marked:
    """`12 (TBR)` has both. `TBC` or `?` alone is TBD, and a dash is N/A."""
    text = text.strip()
    if beside := _BESIDE.fullmatch(text):
        return Marked(beside["amount"], beside["mark"].upper())
    if _TO_COME.fullmatch(text):
        return Marked("", "TBD")
    return Marked("", "N/A") if _NONE.fullmatch(text) else Marked(text, None)


def joined_marks(marks: dict[str, str], has_estimate: bool) -> str | None:
    """A term's one mark, from those of its keys. A lone TBD or N/A says that its estimate is wanting."""
    own = marks.get("estimate") or marks.get("value")
    if own and not has_estimate:
        return own
    others = (f"{key} {mark}" for key, mark in marks.items() if key not in ("estimate", "value") and mark != "N/A")
    return ", ".join(filter(None, [own, *others])) or None
