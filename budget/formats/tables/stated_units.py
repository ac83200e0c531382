"""Units that a file states in its headers, checked against the one that the user gives."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from budget.errors import BudgetError
from budget.specs.units import Unit

_QUALIFIERS = r"\b(?:units(?= of)|rms|wfe|opd|wavefront|surface|contrast|of|in|1[ -]?(?:sigma|σ))\b|,"
_NAME_AND_POWER = re.compile(
    r"(?P<per>(?:1 *)?/|per )? *(?P<name>[^\d^*²⁻]+?) *(?:\^|\*\*)? *\(?(?P<minus>[-⁻]?)(?P<square>[2²]?)\)?"
)


@dataclass(frozen=True)
class StatedUnit:
    """What a file says of its values: the name of a `Unit`, the power that it is raised to, and how it was said."""

    name: str
    power: int = 1
    surface: bool = False
    ambiguous: bool = False  # such as `10 pm` in a heading, which may be a scale or a remark
    per: Unit | None = None  # the /√s or /h of a rate or a density, whose `name` ends in it

    @property
    def amplitude(self) -> str:
        """Empty where only the time is stated, as in `drift per hour`."""
        return self.name.removesuffix(str(self.per)) if self.per else self.name

    @property
    def known(self) -> bool:
        """Whether it is surely a length, a phase or an angle, or a rate or density of one."""
        unit = Unit.parse(self.amplitude)
        was_read = unit.name == self.amplitude  # what was left as it stood, such as `x 1000 (nm)`, is in doubt
        return unit.is_optical and was_read and not self.ambiguous

    def with_time(self, per: Unit) -> "StatedUnit":
        return replace(self, name=f"{self.name}{per}", per=per)

    def without_time(self) -> "StatedUnit | None":
        return replace(self, name=self.amplitude, per=None) if self.amplitude else None

    def __str__(self) -> str:
        if self.per:
            return self.per.spelled_for(self.amplitude, self.power)
        return {1: "{}", 2: "{}²", -2: "per {}²", -1: "per {}"}[self.power].format(self.name)


def _name(text: str) -> str:
    """A mode's own unit, such as µK, keeps the user's spelling."""
    unit = Unit.parse(text)
    return unit.name if unit.is_optical else text


def _scaled(text: str) -> StatedUnit | None:
    """A multiple of a length or an angle, or of its square, such as `10**-12 m` or `1e18 m-2`."""
    if re.fullmatch(r"1(?:\.0*)?", text):
        return None
    for power in (1, 2, -1, -2):
        root = Unit.parse(f"({text})^{1 / power}")
        if root.name != root.text and (root.is_length or root.is_angle):
            return StatedUnit(root.name, power)
    return StatedUnit(text)


def without_qualifiers(text: str) -> str:
    """Less words such as `RMS`, and the brackets that held nothing else."""
    bare = re.sub(_QUALIFIERS, " ", text, flags=re.IGNORECASE)
    return re.sub(r"[(\[{]\s*[)\]}]", " ", bare).strip()


def _with_time(text: str) -> StatedUnit | None:
    timed = Unit.parse(re.sub(r"^(?:1 */|per )", "/", text))
    if timed.per_time is None:
        return None
    amplitude = parse_unit(timed.amplitude.text) or StatedUnit("")
    if amplitude.power != 1 or amplitude.per:
        return None
    return replace(amplitude, power=timed.power).with_time(timed.per_time)


def parse_unit(text: str) -> StatedUnit | None:
    """The text of a field that holds a unit: `pm`, `nm^2`, `1/nm²`, `pm rms`, `pm/√s` or `10**-12 m`.

    None if nothing but qualifiers is there. What cannot be read is kept as an unknown unit, to be refused where it
    matters.
    """
    if re.fullmatch(r"in(?: rms)?", text.strip(), re.IGNORECASE):  # inches, since no unit follows
        return StatedUnit("in")
    if re.search(r"\d,\d", text):  # the comma could mark decimals or thousands
        return StatedUnit(text)
    bare = without_qualifiers(text)
    if not bare:
        return None
    surface = "surface" in text.casefold()
    if timed := _with_time(bare):
        return replace(timed, surface=surface)
    parts = _NAME_AND_POWER.fullmatch(bare)
    if parts is None:
        unit = _scaled(bare)
        return unit and replace(unit, surface=surface)
    if parts["minus"] and not parts["name"].isalpha():  # in `kg m-2`, the power is only the last unit's
        return StatedUnit(bare, surface=surface)
    power = 2 if parts["square"] else 1
    if parts["per"] or parts["minus"]:
        power = -power
    return StatedUnit(_name(parts["name"]), power, surface)


def _require_amplitude(unit: StatedUnit | None, origin: str) -> None:
    if unit and unit.per:
        raise BudgetError(
            f"{origin} '{unit}', which is {unit.per.in_words}, not an amplitude.",
            "Give amplitudes here. Rates and spectra go through `budget cov import` and then a loop.",
        )


def _given_name(given: str, power: int) -> str:
    """The standard spelling of the user's unit, who may write nm or nm² for a covariance."""
    unit = parse_unit(given)
    return unit.name if unit and unit.power in (1, power) else given


def _require_usable(unit: StatedUnit, power: int, surface: bool) -> None:
    if unit.ambiguous:
        raise BudgetError(
            f"The file's '{unit.name}' could be the values' unit or a remark.",
            f"Write a scale like 1e-11 m, or a remark like 'at {unit.name}'.",
        )
    _require_amplitude(unit, "The file states")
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


def agreed_unit(
    stated: Iterable[StatedUnit | None], given: str | None, flag: str, power: int = 1, surface: bool = True
) -> str:
    """The one unit that file and user agree on. `power` is how the values scale with it."""
    _require_amplitude(parse_unit(given or ""), f"{flag} says")
    chosen = None if given is None else _given_name(given, power)
    for unit in dict.fromkeys(unit for unit in stated if unit):
        _require_usable(unit, power, surface)
        if chosen is None:
            chosen = unit.name
        elif Unit.parse(chosen).factor_to(Unit.parse(unit.name)) != 1:
            origin = "elsewhere it states" if given is None else f"{flag} says"
            raise BudgetError(
                f"The file states the unit '{unit.name}', but {origin} '{chosen}'.",
                f"Correct whichever is wrong; {flag} can be left out when the file states one unit.",
            )
    if chosen is None:
        raise BudgetError("The file states no unit, and a unit is never guessed.", f"Give it with {flag}.")
    return chosen
