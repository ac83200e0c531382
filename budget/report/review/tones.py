"""The colours of a term's state."""

from typing import Literal, NamedTuple, TypeAlias

Tone: TypeAlias = Literal["red", "amber", "green", "grey"]


class Colours(NamedTuple):
    """In hexadecimal."""

    text: str
    background: str
    bar: str


RED = Colours("9C0006", "FFC7CE", "C0392B")
AMBER = Colours("7F6000", "FFEB9C", "E0A014")
GREEN = Colours("006100", "C6EFCE", "2E8B57")
GREY = Colours("404040", "EDEDED", "999999")
TONES: dict[Tone, Colours] = {"red": RED, "amber": AMBER, "green": GREEN, "grey": GREY}
