"""What is known of a telescope without rendering it: its segments' names, and the built-in apertures' sizes.

A name such as A1 may stand wherever a segment's number does, so names are read and checked here too.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from budget.model.labels import MOTIONS, ZERNIKE_NAMES, Label, mode_name, parse_label

_OBSERVATORY_NUMBERS = (1, 2, 3, 4, 5, 6, 7, 9, 11, 13, 15, 17, 8, 10, 12, 14, 16, 18)
JWST_NUMBERING = (
    "The built-in jwst numbers its segments A1-A6, B1-B6, C1-C6, which from 8 on is not the observatory's own 1 to 18 "
    "(B1, C1, B2, C2, ...). Use the names to be sure."
)
# The diameters by which HCIPy normalises these apertures, in metres.
DIAMETERS = {
    "luvoir-a": 15.0, "luvoir-b": 8.0, "jwst": 6.603464, "keck": 10.95, "hicat": 0.019725,
    "elt": 39.14634, "tmt": 30.0, "gmt": 25.448, "eac2": 6.0,
}  # fmt: skip
_FIRST_FAULTS = {
    "eac2": "has its petals' centres on their inner edge",
    "keck": "has gaps ten times too wide",
    "hicat": "has its centres 1.8 % too close together",
}


def folded(name: str) -> str:
    """A `name` in the form in which names are compared: without case, and with single spaces."""
    return " ".join(name.casefold().split())


@dataclass(frozen=True)
class SegmentNames:
    """The segments' names, that of segment 1 first. Case does not count, and an unnamed segment has an empty one."""

    names: tuple[str, ...]

    @property
    def is_jwst(self) -> bool:
        """Whether these are the built-in JWST's names, in its order."""
        return self == JWST_NAMES

    @property
    def is_sorted(self) -> bool:
        """Whether the names are in the order in which people sort them, with A2 before A10."""
        padded = [re.sub(r"\d+", lambda digits: digits[0].zfill(9), folded(name)) for name in self.names]
        return padded == sorted(padded)

    @cached_property
    def _numbers(self) -> dict[str, int]:
        numbers = {folded(name): number for number, name in enumerate(self.names, 1) if name}
        if self.is_jwst:  # the observatory also writes B2-9
            for name, observatory_number in zip(self.names, _OBSERVATORY_NUMBERS, strict=True):
                numbers[folded(f"{name}-{observatory_number}")] = numbers[folded(name)]
        return numbers

    def number_of(self, name: str) -> int | None:
        """The number, from 1, of the segment with a `name` such as `A1` or `Segment A1`; None if there is none."""
        name = folded(name)
        if name in self._numbers:
            return self._numbers[name]
        without_prefix = re.sub(r"^(?:segment|seg)[ _#.-]*", "", name)
        return self._numbers.get(without_prefix)

    def of(self, segment: int) -> str:
        """The name of the `segment` with this number, which counts from 1."""
        return self.names[segment - 1]

    def label(self, label: Label) -> str:
        """A row's `label` as text, with its segment's name in place of the number: `A1:tip`."""
        return str(label) if label.is_global else f"{self.of(label.segment)}:{label.mode}"


JWST_NAMES = SegmentNames(tuple(f"{ring}{number}" for ring in "ABC" for number in range(1, 7)))


def _names_a_zernike(text: str) -> bool:
    """Whether the text is such as `z4`, `focus` or `coma x`. A bare number could be part of a segment's name."""
    if re.fullmatch(r"z\d\d?|focus", text.casefold()):
        return True
    return re.sub("[ _]", "-", folded(text)) in ZERNIKE_NAMES


def split_named_label(text: str, modes: Sequence[str] = ()) -> tuple[str, str]:
    """The segment's name and the mode in a `text` such as `A1:tip` or `A1 tip`. The mode is empty if there is none.

    Without a colon, only a Zernike, a rigid-body motion or one of `modes` is split off.
    """
    name, colon, mode = text.strip().partition(":")
    if colon:
        return name.strip(), mode_name(mode)
    for separator in re.finditer(r"[ _/-]+", name):
        before = name[: separator.start()]
        after = name[separator.end() :]
        if not before:
            continue
        if _names_a_zernike(after):
            return before, mode_name(after)
        if folded(after) in (*MOTIONS, *modes):
            return before, folded(after)
    return name, ""


def _reads_as_selector(name: str) -> bool:
    """Whether the name already means something where rows are picked, or holds a selector's punctuation."""
    if re.fullmatch(r"all|\*|\d+(-\d+)?|ring[ _-]*\d+", folded(name)):
        return True
    return folded(name) in ZERNIKE_NAMES or re.search("[:,=]", name) is not None


def unusable_because(names: Sequence[str]) -> str | None:
    """Why these `names` could not stand for segments wherever numbers do, as a clause; None if they can."""
    if len({folded(name) for name in names}) < len(names) or not all(names):
        return "some are blank or repeated"
    if all(parse_label(name) for name in names):
        return "they read as segment numbers"
    for name in names:
        if _reads_as_selector(name):
            return f"'{name}' would read as a choice of rows"
    return None


def first_geometry_fault(builtin: str | None, diameter: float) -> str | None:
    """What the first edition of the rules got wrong about a `builtin` aperture of this `diameter` in metres.

    Returns a phrase to follow the aperture's name, or None if it was rendered correctly.
    """
    if builtin in _FIRST_FAULTS:
        return _FIRST_FAULTS[builtin]
    if builtin in DIAMETERS and diameter != DIAMETERS[builtin]:
        return "is padded to its diameter instead of scaled to it"
    return None
