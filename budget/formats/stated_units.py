"""Units that a file states in its headers, checked against the one that the user gives."""

import re
import unicodedata
import warnings
from collections.abc import Iterable
from dataclasses import dataclass, replace

from budget.errors import BudgetError
from budget.specs.units import scaled_name, split_scale, unit_name

_SCALE = r"[x×*]? *(?:[\d.]+[eE][-+−]?\d+|10 *(?:\^|\*\*) *\(?[-+−]?\d+\)?|0\.0*1)"
_QUALIFIERS = r"\b(?:units(?= of)|rms|wfe|opd|wavefront|surface|contrast|of|in|1[ -]?(?:sigma|σ))\b|,"


@dataclass(frozen=True)
class StatedUnit:
    name: str
    power: int = 1
    surface: bool = False

    @property
    def known(self) -> bool:
        return unit_name(split_scale(self.name)[1]) is not None

    def __str__(self) -> str:
        return {1: "{}", 2: "{}²", -2: "per {}²", -1: "per {}"}[self.power].format(self.name)


def _by_astropy(text: str) -> StatedUnit | None:
    """A multiple of a length or an angle, or of its square, such as `10**-12 m` or `1e18 m-2`."""
    from astropy import units

    spelled = re.sub(r"^[x×*]\s*", "", text).replace("−", "-").replace("×", "x")
    for spelling, dialect in ((spelled, "generic"), (spelled, "fits"), (spelled.replace(" ", ""), "cds")):
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                unit = units.Unit(spelling, format=dialect).decompose()
        except ValueError:
            continue
        if not unit.bases and unit.scale == 1:
            return None
        if unit.bases in ([units.m], [units.rad]) and unit.powers[0] in (1, 2, -1, -2) and unit.scale > 0:
            power = int(unit.powers[0])
            return StatedUnit(scaled_name(float(unit.scale ** (1 / power)), unit.bases[0].name), power)
    return StatedUnit(text)


def _mentions_a_unit(text: str) -> bool:
    return any(unit_name(word) for word in re.findall(r"[^\W\d_²³]+", text))


def parse_unit(text: str, surely: bool = False) -> StatedUnit | None:
    """`pm`, `nm^2`, `1/nm²`, `pm rms` or `10**-12 m`; None if nothing but qualifiers is there.

    What cannot be read is kept as an unknown unit, to be refused where it matters. Only text such as `(run 12)`, which
    has digits and mentions no unit, is taken for a remark, unless it `surely` stands where a unit belongs.
    """
    bare = re.sub(_QUALIFIERS, " ", text, flags=re.IGNORECASE).strip()
    surface = "surface" in text.casefold()
    if found := re.fullmatch(r"((?:1 *)?/|per )? *([^\d^*²⁻]+?) *(?:\^|\*\*)? *\(?([-⁻]?)([2²]?)\)?", bare):
        power = (2 if found[4] else 1) * (-1 if found[1] or found[3] else 1)
        return StatedUnit(unit_name(found[2]) or found[2], power, surface)
    is_scale = re.fullmatch(_SCALE, bare) and not bare.startswith("0.")
    if not bare or not (surely or is_scale or _mentions_a_unit(bare)):
        return None
    unit = _by_astropy(bare)
    return unit and replace(unit, surface=surface)


def split_header(text: str) -> tuple[str, StatedUnit | None]:
    """A column's name, in lower case, and the unit in `sigma (pm)`, `[µm]`, `sigma_pm` or `sigma / pm`."""
    text = re.sub("10([⁻⁺]?[⁰¹²³⁴-⁹]+)", r"10^\1", text)  # before the raised digits are lowered
    text = unicodedata.normalize("NFKC", text)  # such as full-width brackets
    name, unit = text, None
    if bracketed := re.search(r"[(\[{]((?:[^(\[{]|\([-+]?\d+\))*)[)\]}]", text):
        name, unit = text.replace(bracketed[0], " "), parse_unit(bracketed[1])
    elif (scaled := re.fullmatch(rf"(.*?)(?:[ /,:]+| in )({_SCALE} *[^\W\d_]\S*)", text.strip())) and _mentions_a_unit(
        scaled[2]
    ):
        name, unit = scaled[1], parse_unit(scaled[2])
    elif suffixed := re.fullmatch(r"(?:(.*?)(?:[ _/,]+| in ))?([^ _/,]+(?:[ _]rms)?)", text.strip(), re.IGNORECASE):
        suffix = parse_unit(suffixed[2].replace("_", " "))
        if suffix and suffix.known and (suffixed[1] or suffix.name != "m"):
            name, unit = suffixed[1] or "", suffix
    return " ".join(name.casefold().split()), unit


def unit_in_remark(text: str) -> StatedUnit | None:
    """The unit in a title or comment such as `Drift (nm)`, `sigmas in pm` or `unit: pm`."""
    declared = r"\bunits?\s*[:=]\s*([^;,]+)"
    bracketed = r"[(\[]([^(\[]+)[)\]]\W*$"
    closing = rf"\b(?:in|(?=per))\s*\b(per \S+|(?:units of )?(?:{_SCALE} *)?\S+?)\.?\s*$"
    found = re.search(f"{declared}|{bracketed}|{closing}", text, re.IGNORECASE)
    if found is None:
        return None
    unit = parse_unit(found[1] or found[2] or found[3], surely=bool(found[1]))
    if unit is None or unit.known:
        return unit
    # Brackets in a title may hold any remark, but what follows `unit:` may not be passed over.
    return unit if found[1] else None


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
        if re.search(r"\d", unit.name) and not unit.known:
            raise BudgetError(
                f"The file states the unit '{unit.name}', which cannot be read.", "Write it like pm or 1e-12 m."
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
