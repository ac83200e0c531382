"""Row labels: a segment, counted from 1, and a local mode."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from budget import limits
from budget.errors import BudgetError, listing

MOTIONS = ("z", "rx", "ry")  # of a mirror as a rigid body
ZERNIKE_NAMES = (
    "piston", "tip", "tilt", "defocus", "astig45", "astig0", "coma-y", "coma-x", "trefoil-y", "trefoil-x", "spherical",
)  # fmt: skip
_NOLL = r"(?:z|noll|zernike)?[ :_]?(\d{1,4})"
_NOLL_RANGE = rf"{_NOLL}(?:-|\.\.){_NOLL}"
_LABEL = r"(?:(?:segment|seg|s)[ _#.-]*)?(?P<segment>\d{1,9})(?:[ :_/-]+(?P<mode>\D.*))?"


class Label(NamedTuple):
    """Which amplitude a row stands for: the segment k and the local mode l of a_kl in the paper's eq. 1."""

    segment: int
    mode: str

    def __str__(self) -> str:
        return f"{self.segment}:{self.mode}"


def zernike_name(noll: int) -> str:
    if not 1 <= noll <= limits.NOLL_INDEX:
        raise BudgetError(f"Noll index {noll} is out of range.", f"Use 1 (piston) to {limits.NOLL_INDEX}.")
    return ZERNIKE_NAMES[noll - 1] if noll <= len(ZERNIKE_NAMES) else f"z{noll}"


def noll_index(mode: str) -> int | None:
    """The Noll index of a mode name, or None if it names no Zernike."""
    if mode in ZERNIKE_NAMES:
        return ZERNIKE_NAMES.index(mode) + 1
    numbered = re.fullmatch(_NOLL, mode)
    return int(numbered[1]) if numbered else None


def mode_name(text: str) -> str:
    """The one spelling of a mode, so that `Z2`, `2` and `Tip` all match."""
    name = " ".join(text.casefold().split())
    if name == "focus":
        return "defocus"
    dashed = re.sub("[ _]", "-", name)
    if dashed in ZERNIKE_NAMES:
        return dashed
    noll = noll_index(name)
    return name if noll is None else zernike_name(noll)


def _modes_in_entry(entry: str) -> list[str]:
    """One mode, or all those of a range such as `z1-z11`."""
    noll_range = re.fullmatch(_NOLL_RANGE, entry.casefold())
    if not noll_range:
        return [mode_name(entry)]
    first, last = map(int, noll_range.groups())
    return [zernike_name(noll) for noll in range(first, last + 1)]


def mode_names(modes: str | Iterable[str | int]) -> list[str]:
    """Modes from `piston,tip`, `z1-z11` or a list of such entries."""
    text = modes if isinstance(modes, str) else ",".join(map(str, modes))
    names: list[str] = []
    for entry in text.split(","):
        if entry.strip():
            names += _modes_in_entry(entry.strip())
    if not names:
        raise BudgetError("No mode is named.", "Name some, such as piston,tip,tilt or z1-z11.")
    require_unique(names, "mode")
    return names


def require_unique(items: Sequence[object], what: str) -> None:
    repeated = [item for item, count in Counter(items).items() if count > 1]
    if repeated:
        raise BudgetError(f"The {what} {listing(repeated)} appears more than once.", f"Give each {what} once.")


def grid_labels(segments: int, modes: Sequence[str]) -> list[Label]:
    """Rows by segment, then by mode."""
    limits.require_modes(segments * len(modes))
    return [Label(segment, mode) for segment in range(1, segments + 1) for mode in modes]


def labels_for(size: int, modes: Sequence[str]) -> list[Label]:
    """Labels for `size` rows that run by segment, then by mode."""
    if size % len(modes) != 0:
        raise BudgetError(
            f"{size} rows do not divide into {len(modes)} modes per segment.", "Check --modes against the file."
        )
    return grid_labels(size // len(modes), modes)


def parse_label(text: str, default_mode: str = "piston") -> Label | None:
    """A label from `12`, `seg12`, `12:tip` or `Segment 12 tip`; None if the text is not one."""
    match = re.fullmatch(_LABEL, text.strip(), re.IGNORECASE)
    if not match:
        return None
    mode = mode_name(match["mode"]) if match["mode"] else default_mode
    return Label(int(match["segment"]), mode)


def stored_labels(texts: Iterable[str]) -> list[Label]:
    """The inverse of `str` on each label."""
    labels = []
    for text in texts:
        segment, mode = text.split(":", 1)
        labels.append(Label(int(segment), mode))
    return labels


def modes_of(labels: Iterable[Label]) -> list[str]:
    """Each mode once, in order of first appearance."""
    return list(dict.fromkeys(label.mode for label in labels))
