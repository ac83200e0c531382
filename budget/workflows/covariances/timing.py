"""Takes the time out of a covariance's units, so that what is left converts like any amplitude."""

from dataclasses import dataclass, replace

from budget.errors import BudgetError
from budget.formats.readers import Labelled
from budget.formats.stated_units import StatedUnit, parse_unit
from budget.model.motion import DRIFTS, SPECTRUM, WALK, Motion
from budget.specs.time_units import PerTime, timed_unit
from budget.workflows.covariances.layouts import CovarianceFile

_KINDS_OF_RATES = ("matrix", "sigmas", "modes")


@dataclass(frozen=True)
class GivenUnits:
    unit: str | None
    angle_unit: str | None
    own_unit: str | None

    @property
    def by_flag(self) -> dict[str, str]:
        flags = {"--unit": self.unit, "--angle-unit": self.angle_unit, "--own-unit": self.own_unit}
        return {flag: text for flag, text in flags.items() if text}

    @property
    def has_time(self) -> bool:
        return any(map(timed_unit, self.by_flag.values()))

    def without_time(self) -> "GivenUnits":
        return GivenUnits(_amplitude(self.unit), _amplitude(self.angle_unit), _amplitude(self.own_unit))


def _amplitude(text: str | None) -> str | None:
    timed = timed_unit(text) if text else None
    return (timed.amplitude or None) if timed else text


def _statements(file: Labelled, given: GivenUnits) -> dict[str, StatedUnit]:
    """Each unit, by the words that tell where it stands."""
    stated = {f"the file states '{unit}'": unit for unit in file.units if unit}
    for flag, text in given.by_flag.items():
        stated[f"{flag} says '{text}'"] = parse_unit(text) or StatedUnit(text)
    return stated


def _described(where: str, unit: StatedUnit) -> str:
    if unit.per:
        return f"{where}, {unit.per.in_words}"
    return f"{where}, an amplitude" if unit.known else where


def _sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}."


def _require_fitting_kind(where: str, unit: StatedUnit, kind: str) -> None:
    assert unit.per is not None
    is_density = unit.per.kind == SPECTRUM
    if kind not in ((SPECTRUM,) if is_density else _KINDS_OF_RATES):
        raise BudgetError(
            _sentence(f"{_described(where, unit)}, which does not fit --kind {kind}"),
            "A density needs --kind spectrum." if is_density else "Rates need --kind sigmas, matrix or modes.",
        )


def agreed_time(file: Labelled, given: GivenUnits, kind: str) -> PerTime | None:
    """What follows the amplitude in every unit that the file and the user state."""
    statements = _statements(file, given)
    first = next((where for where, unit in statements.items() if unit.per), None)
    if first is None:
        return None
    leading = statements[first]
    _require_fitting_kind(first, leading, kind)
    for where, unit in statements.items():
        if unit.per != leading.per:
            raise BudgetError(
                _sentence(f"{_described(first, leading)}, but {_described(where, unit)}"),
                f"Correct whichever is wrong, so that every unit ends in the same time, such as {leading.per}.",
            )
    return leading.per


def density_power(file: Labelled, given: GivenUnits) -> int:
    """1 for an amplitude spectral density, and 2 for one of power."""
    if agreed_time(file, given, SPECTRUM) is None:
        raise BudgetError(
            "A spectrum's unit must say whether it is of amplitude or of power.",
            "Give it like pm/sqrt(Hz) or pm^2/Hz, with --unit or in the headings.",
        )
    by_power = {unit.power: where for where, unit in _statements(file, given).items()}
    if len(by_power) > 1:
        raise BudgetError(
            _sentence(f"{by_power[1]}, a density of amplitude, but {by_power[2]}, one of power"),
            "Correct whichever is wrong.",
        )
    return next(iter(by_power))


def _require_powers(read: CovarianceFile, given: GivenUnits) -> None:
    for where, unit in _statements(read.file, given).items():
        if unit.power not in (1, read.power):
            raise BudgetError(
                _sentence(f"{where}, which is the unit of a variance, but the values are sigmas"),
                f"Head the column 'variance', or give sigmas in {unit.name}.",
            )


def per_second(read: CovarianceFile, given: GivenUnits, per: PerTime) -> CovarianceFile:
    """The values per second, per √s or per √Hz, with only the amplitude left in the file's units."""
    _require_powers(read, given)
    if per.kind == WALK and read.errors.mean.any():
        raise BudgetError(
            "A random walk has no mean.", "Remove that column, and import a steady drift apart, in a unit such as pm/s."
        )
    file = replace(read.file, units=[unit and unit.without_time() for unit in read.file.units])
    shapes = read.shapes and replace(read.shapes, columns=read.shapes.columns * per.factor)
    motion = Motion(per.kind) if per.kind in DRIFTS else read.motion
    return replace(read, errors=read.errors.scaled(per.factor), file=file, shapes=shapes, motion=motion)
