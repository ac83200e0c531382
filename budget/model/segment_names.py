"""Segments' names, such as A1, which stand for their numbers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from budget.model.labels import ZERNIKE_NAMES, Label, mode_name, parse_label

_MOTIONS = ("z", "rx", "ry")
_OBSERVATORY_NUMBERS = (1, 2, 3, 4, 5, 6, 7, 9, 11, 13, 15, 17, 8, 10, 12, 14, 16, 18)
JWST_NUMBERING = (
    "The built-in jwst numbers its segments A1-A6, B1-B6, C1-C6, which from 8 on is not the observatory's own 1 to 18 "
    "(B1, C1, B2, C2, ...). Use the names to be sure."
)


def folded(name: str) -> str:
    return " ".join(name.casefold().split())


@dataclass(frozen=True)
class SegmentNames:
    """The name of segment 1 first. Case does not count, and a number without a name has an empty one."""

    names: tuple[str, ...]

    @property
    def is_jwst(self) -> bool:
        return self == JWST_NAMES

    @cached_property
    def _numbers(self) -> dict[str, int]:
        numbers = {folded(name): number for number, name in enumerate(self.names, 1) if name}
        if self.is_jwst:  # the observatory also writes B2-9
            spellings = zip(self.names, _OBSERVATORY_NUMBERS, strict=True)
            numbers |= {folded(f"{name}-{own}"): numbers[folded(name)] for name, own in spellings}
        return numbers

    def number_of(self, name: str) -> int | None:
        bare = re.sub(r"^(?:segment|seg)[ _#.-]*", "", folded(name))
        return self._numbers.get(folded(name)) or self._numbers.get(bare)

    def of(self, segment: int) -> str:
        return self.names[segment - 1]

    def label(self, label: Label) -> str:
        return f"{self.of(label.segment)}:{label.mode}"


JWST_NAMES = SegmentNames(tuple(f"{ring}{number}" for ring in "ABC" for number in range(1, 7)))


def split_named_label(text: str, modes: Sequence[str] = ()) -> tuple[str, str]:
    """The name and the mode of `A1:tip` or `A1 tip`. Without a colon, only a known mode is split off."""
    name, colon, mode = text.strip().partition(":")
    if colon:
        return name.strip(), mode_name(mode)
    for gap in re.finditer(r"[ _/-]+", name):
        tail = name[gap.end() :]
        is_zernike = not tail.isdecimal() and re.fullmatch(r"z\d\d?|focus", tail.casefold())
        if gap.start() and (is_zernike or re.sub("[ _]", "-", folded(tail)) in ZERNIKE_NAMES):
            return name[: gap.start()], mode_name(tail)
        if gap.start() and folded(tail) in (*_MOTIONS, *modes):
            return name[: gap.start()], folded(tail)
    return name, ""


def unusable_because(names: Sequence[str]) -> str | None:
    """Why these could not stand for segments wherever numbers do; None if they can."""
    if len({folded(name) for name in names}) < len(names) or not all(names):
        return "some are blank or repeated"
    if all(parse_label(name) for name in names):
        return "they read as segment numbers"
    for name in names:
        is_selector = re.fullmatch(r"all|\*|\d+(-\d+)?|ring[ _-]*\d+", folded(name)) or folded(name) in ZERNIKE_NAMES
        if is_selector or re.search("[:,=]", name):
            return f"'{name}' would read as a choice of rows"
    return None
