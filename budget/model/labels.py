"""Row labels: a segment, counted from 1, and a local mode; or a global mode, which belongs to no segment."""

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
GLOBAL = "global"
POINTING = ("global:tip", "global:tilt")
MAS = "mas"  # the own unit of those two
NO_SEGMENT = -1  # not 0, which is a file's slip to be refused
_GLOBAL_PREFIX = f"{GLOBAL}:"
_GLOBAL_LABEL = rf"{GLOBAL}[ :_/-]+(.+)"
_NOLL = r"(?:z|noll|zernike)?[ :_]?(\d{1,4})"
_NOLL_RANGE = rf"{_NOLL}(?:-|\.\.){_NOLL}"
_LABEL = r"(?:(?:segment|seg|s)[ _#.-]*)?(?P<segment>\d{1,9})(?:[ :_/-]+(?P<mode>\D.*))?"


class Label(NamedTuple):
    """Which amplitude a row stands for: the segment k and the local mode l of a_kl in the paper's eq. 1.

    A global mode's name, such as `global:tip`, is its whole label, so nothing that goes by mode takes it for `tip`.
    """

    segment: int
    mode: str

    def __str__(self) -> str:
        return self.mode if self.is_global else f"{self.segment}:{self.mode}"

    @property
    def is_global(self) -> bool:
        """Whether the row is a mode of the whole pupil, and so belongs to no segment."""
        return self.segment == NO_SEGMENT

    @property
    def is_pointing(self) -> bool:
        """Whether the row is the whole pupil's tip or tilt."""
        return self.is_global and self.mode in POINTING

    def with_mode(self, mode: str) -> "Label":
        """The label of the same segment, or of the whole pupil, with this `mode`; for files that give the two apart."""
        if self.is_global:
            return Label(NO_SEGMENT, global_mode_name(mode))
        if is_global_mode(mode):
            raise BudgetError(
                f"Segment {self.segment} is given the mode {mode}, which belongs to no segment.",
                f"Label that row {mode}, or write '{GLOBAL}' for its segment.",
            )
        return Label(self.segment, mode)


def zernike_name(noll: int) -> str:
    """The name of the Zernike with the Noll index `noll`, which counts from 1: `tip` for 2, and `z12` for 12."""
    if not 1 <= noll <= limits.NOLL_INDEX:
        raise BudgetError(f"Noll index {noll} is out of range.", f"Use 1 (piston) to {limits.NOLL_INDEX}.")
    return ZERNIKE_NAMES[noll - 1] if noll <= len(ZERNIKE_NAMES) else f"z{noll}"


def noll_index(mode: str) -> int | None:
    """The Noll index of a `mode` such as `tip` or `z12`; None if it names no Zernike."""
    if mode in ZERNIKE_NAMES:
        return ZERNIKE_NAMES.index(mode) + 1
    numbered = re.fullmatch(_NOLL, mode)
    return int(numbered[1]) if numbered else None


def global_noll_index(mode: str) -> int | None:
    """The Noll index of a `mode` such as `global:tip`; None if it names no global mode."""
    return noll_index(mode.removeprefix(_GLOBAL_PREFIX)) if mode.startswith(_GLOBAL_PREFIX) else None


def is_global_mode(mode: str) -> bool:
    """Whether `mode` names a Zernike of the whole pupil, such as `global:tip`."""
    return global_noll_index(mode) is not None


def global_mode_name(zernike: str) -> str:
    """The name of a `zernike` over the whole pupil: `global:tip` from `tip`, `2` or itself. Piston is refused."""
    name = mode_name(zernike.casefold().removeprefix(_GLOBAL_PREFIX))
    if noll_index(name) is None:
        raise BudgetError(
            f"'{zernike}' is no Zernike, so it cannot be a global mode.", "Use names or Noll indices, such as 2-11."
        )
    if name == "piston":
        raise BudgetError(
            "Global piston (Noll index 1) changes no image, so it cannot be a row.", "Start at tip, which is 2."
        )
    return _GLOBAL_PREFIX + name


def mode_name(text: str) -> str:
    """The one spelling of the mode that `text` names, so that `Z2`, `2` and `Tip` all give `tip`."""
    name = " ".join(text.casefold().split())
    if name.startswith(_GLOBAL_PREFIX) and noll_index(mode_name(name.removeprefix(_GLOBAL_PREFIX))):
        return global_mode_name(name)
    if name == "focus":
        return "defocus"
    dashed = re.sub("[ _]", "-", name)
    if dashed in ZERNIKE_NAMES:
        return dashed
    noll = noll_index(name)
    return name if noll is None else zernike_name(noll)


def _modes_in_entry(entry: str) -> list[str]:
    """One mode, or all those of a range such as `z1-z11` or `global:2-11`."""
    noll_range = re.fullmatch(f"({_GLOBAL_PREFIX})?{_NOLL_RANGE}", entry.casefold())
    if not noll_range:
        return [mode_name(entry)]
    prefix, first, last = noll_range.groups()
    names = [zernike_name(noll) for noll in range(int(first), int(last) + 1)]
    return [global_mode_name(name) for name in names] if prefix else names


def mode_names(modes: str | Iterable[str | int]) -> list[str]:
    """The name of each of the `modes`, given as `piston,tip`, `z1-z11` or a list of such. A repeat is refused."""
    text = modes if isinstance(modes, str) else ",".join(map(str, modes))
    names: list[str] = []
    for entry in text.split(","):
        if entry.strip():
            names += _modes_in_entry(entry.strip())
    if not names:
        raise BudgetError("No mode is named.", "Name some, such as piston,tip,tilt or z1-z11.")
    require_unique(names, "mode")
    return names


def local_modes_in(modes: Iterable[str]) -> list[str]:
    """Those of the `modes` that each segment has for itself, in their order."""
    return [mode for mode in modes if not is_global_mode(mode)]


def global_modes_in(modes: Iterable[str]) -> list[str]:
    """Those of the `modes` that span the whole pupil, in their order."""
    return [mode for mode in modes if is_global_mode(mode)]


def require_a_local_mode(modes: Sequence[str]) -> None:
    """Refuse a matrix's `modes` if all of them are global."""
    if not local_modes_in(modes):
        raise BudgetError(
            "Global modes stand beside the segments' rows, and this matrix would have none of those.",
            "Add a local mode, such as piston. `--modes global` leaves it out of an allocation.",
        )


def require_unique(items: Sequence[object], what: str) -> None:
    """Refuse `items` if any is repeated. `what` is the noun for one of them in the message."""
    repeated = [item for item, count in Counter(items).items() if count > 1]
    if repeated:
        raise BudgetError(f"The {what} {listing(repeated)} appears more than once.", f"Give each {what} once.")


def grid_labels(segments: int, modes: Sequence[str]) -> list[Label]:
    """The row labels for this many `segments` with these `modes`: by segment, then by mode; global modes last."""
    local_modes = local_modes_in(modes)
    global_labels = [Label(NO_SEGMENT, mode) for mode in global_modes_in(modes)]
    limits.require_modes(segments * len(local_modes) + len(global_labels))
    return [Label(segment, mode) for segment in range(1, segments + 1) for mode in local_modes] + global_labels


def labels_for(size: int, modes: Sequence[str]) -> list[Label]:
    """The labels of `size` rows with these `modes`, in the order of `grid_labels`. They must fill whole segments."""
    global_count = len(global_modes_in(modes))
    per_segment = len(modes) - global_count
    segments = max(1, (size - global_count) // per_segment) if per_segment else 0
    if segments * per_segment + global_count != size:
        beside = f" and {global_count} global mode(s)" if global_count else ""
        raise BudgetError(
            f"{size} rows do not divide into {per_segment} modes per segment{beside}.",
            "Check --modes against the file.",
        )
    return grid_labels(segments, modes)


def parse_label(text: str, default_mode: str = "piston") -> Label | None:
    """The label in a `text` such as `12`, `seg12`, `12:tip`, `Segment 12 tip` or `global:tip`; None if it is none.

    A segment without a mode gets the `default_mode`.
    """
    of_pupil = re.fullmatch(_GLOBAL_LABEL, text.strip(), re.IGNORECASE)
    if of_pupil and noll_index(mode_name(of_pupil[1])):
        return Label(NO_SEGMENT, _GLOBAL_PREFIX + mode_name(of_pupil[1]))
    match = re.fullmatch(_LABEL, text.strip(), re.IGNORECASE)
    if not match:
        return None
    mode = mode_name(match["mode"]) if match["mode"] else default_mode
    return Label(int(match["segment"]), mode)


def stored_labels(texts: Iterable[str]) -> list[Label]:
    """The labels from their `texts` as `str` writes them, such as `12:tip`."""
    labels = []
    for text in texts:
        segment, mode = text.split(":", 1)
        labels.append(Label(NO_SEGMENT, text) if segment == GLOBAL else Label(int(segment), mode))
    return labels


def segments_of(labels: Iterable[Label]) -> set[int]:
    """The numbers, from 1, of the segments that have a row among `labels`."""
    return {label.segment for label in labels if not label.is_global}


def modes_of(labels: Iterable[Label]) -> list[str]:
    """The name of each mode among `labels` once, in order of first appearance."""
    return list(dict.fromkeys(label.mode for label in labels))
