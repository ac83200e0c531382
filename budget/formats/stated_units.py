"""Units that a file states in its headers, checked against the one that the user gives."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from budget.errors import BudgetError
from budget.formats.units import unit_name

_QUALIFIERS = r"\b(?:rms|wfe|opd|wavefront|surface|contrast|of|in|1[ -]?(?:sigma|σ))\b|,"


@dataclass(frozen=True)
class StatedUnit:
    name: str
    power: int = 1
    surface: bool = False

    @property
    def known(self) -> bool:
        return unit_name(self.name) is not None

    def __str__(self) -> str:
        return {1: "{}", 2: "{}²", -2: "per {}²", -1: "per {}"}[self.power].format(self.name)


def parse_unit(text: str) -> StatedUnit | None:
    """`pm`, `nm^2`, `1/nm²`, `nm-2` or `pm rms`; None if nothing but qualifiers is there."""
    bare = re.sub(_QUALIFIERS, " ", text, flags=re.IGNORECASE).strip()
    found = re.fullmatch(r"((?:1 *)?/|per )? *([^\d^*²⁻]+?) *(?:\^|\*\*)? *\(?([-⁻]?)([2²]?)\)?", bare)
    if not found:
        return None
    power = (2 if found[4] else 1) * (-1 if found[1] or found[3] else 1)
    return StatedUnit(unit_name(found[2]) or found[2], power, "surface" in text.casefold())


def split_header(text: str) -> tuple[str, StatedUnit | None]:
    """A column's name, in lower case, and the unit in `sigma (pm)`, `[µm]`, `sigma_pm` or `sigma / pm`."""
    text = unicodedata.normalize("NFKC", text)  # such as full-width brackets
    name, unit = text, None
    if bracketed := re.search(r"[(\[{]([^(\[{]*)[)\]}]", text):
        name, unit = text.replace(bracketed[0], " "), parse_unit(bracketed[1])
    elif suffixed := re.fullmatch(r"(?:(.*?)(?:[ _/,]+| in ))?([^ _/,]+(?:[ _]rms)?)", text.strip(), re.IGNORECASE):
        suffix = parse_unit(suffixed[2].replace("_", " "))
        if suffix and suffix.known and (suffixed[1] or suffix.name != "m"):
            name, unit = suffixed[1] or "", suffix
    return " ".join(name.casefold().split()), unit


def unit_in_remark(text: str) -> StatedUnit | None:
    """The unit in a title or comment such as `Drift (nm)`, `sigmas in pm` or `unit: pm`."""
    found = re.search(
        r"\bunits?\s*[:=]\s*([^;,]+)|[(\[]([^(\[]+)[)\]]\W*$|\b(?:in|(?=per))\s*\b(per \S+|\S+?)\.?\s*$", text, re.I
    )
    unit = parse_unit(found[1] or found[2] or found[3]) if found else None
    return unit if unit and unit.known else None


def agreed_unit(
    stated: Iterable[StatedUnit | None], given: str | None, flag: str, power: int = 1, surface: bool = True
) -> str:
    """The one unit that file and user agree on. `power` is how the values scale with it."""
    chosen, origin = None, f"{flag} says"
    if given is not None:
        parsed = parse_unit(given) if given.strip() else None
        chosen = parsed.name if parsed and parsed.power in (1, power) else given
    for unit in dict.fromkeys(unit for unit in stated if unit):
        if unit.power not in (1, power):
            raise BudgetError(
                f"The file states its values as {unit}, but {StatedUnit(unit.name, power)} is expected here.",
                "Check that it is the right file, and of the kind that you named.",
            )
        if unit.surface and not surface:
            raise BudgetError("The file says that its values are mirror surface.", "Pass --surface to double them.")
        if chosen is None:
            chosen, origin = unit.name, "elsewhere it states"
        elif chosen != unit.name:
            raise BudgetError(
                f"The file states the unit '{unit.name}', but {origin} '{chosen}'.",
                f"Correct whichever is wrong; {flag} can be left out when the file states one unit.",
            )
    if chosen is None:
        raise BudgetError("The file states no unit, and a unit is never guessed.", f"Give it with {flag}.")
    return chosen
