"""Covariances of errors that move in time: the time in their units, and spectra and vibration lines."""

import math
from dataclasses import dataclass, replace

import numpy as np

from budget.analysis.covariance_sums import in_own_unit
from budget.errors import BudgetError, choose
from budget.formats.tables.readers import Labelled
from budget.formats.tables.stated_units import StatedUnit, parse_unit
from budget.model.contrast import Errors
from budget.model.covariances import EVEN_STEPS, is_even
from budget.model.labelled import PM_AND_MAS, Covariance
from budget.model.labels import MAS
from budget.model.loops.tones import Densities
from budget.model.motion import DRIFTS, LINES, SPECTRUM, WALK, Motion
from budget.model.types import Array
from budget.specs import units
from budget.specs.units import Unit
from budget.store.origins import FromFrequencies
from budget.workflows.covariances.layouts import CovarianceFile

_GAP_BETWEEN_BINS = 1e-9  # of their width, since frequencies must rise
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
        return any(Unit.parse(text).motion for text in self.by_flag.values())

    def without_time(self) -> "GivenUnits":
        return GivenUnits(_amplitude(self.unit), _amplitude(self.angle_unit), _amplitude(self.own_unit))


def _amplitude(text: str | None) -> str | None:
    return Unit.parse(text or "").amplitude.text or None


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
    is_density = unit.per.motion == SPECTRUM
    if kind not in ((SPECTRUM,) if is_density else _KINDS_OF_RATES):
        raise BudgetError(
            _sentence(f"{_described(where, unit)}, which does not fit --kind {kind}"),
            "A density needs --kind spectrum." if is_density else "Rates need --kind sigmas, matrix or modes.",
        )


def agreed_time(file: Labelled, given: GivenUnits, kind: str) -> Unit | None:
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


def per_second(read: CovarianceFile, given: GivenUnits, per: Unit) -> CovarianceFile:
    """The values per second, per √s or per √Hz, with only the amplitude left in the file's units."""
    _require_powers(read, given)
    if per.motion == WALK and read.errors.mean.any():
        raise BudgetError(
            "A random walk has no mean.", "Remove that column, and import a steady drift apart, in a unit such as pm/s."
        )
    file = replace(read.file, units=[unit and unit.without_time() for unit in read.file.units])
    shapes = read.shapes and replace(read.shapes, columns=read.shapes.columns * per.per_second)
    motion = Motion(per.motion) if per.motion in DRIFTS else read.motion
    return replace(read, errors=read.errors.scaled(per.per_second), file=file, shapes=shapes, motion=motion)


@dataclass(frozen=True)
class Conventions:
    """What no table says of itself."""

    sided: str | None = None
    amplitude: str | None = None
    coherent: bool = False

    @classmethod
    def checked(cls, kind: str, sided: str | None, amplitude: str | None, coherent: bool) -> "Conventions":
        if kind == SPECTRUM and sided is None:
            raise BudgetError(
                "A spectrum may be one-sided or two-sided, and that is never guessed.",
                "Give --sided one if its integral from 0 Hz up is the variance, or --sided two if that is half of it.",
            )
        if kind == LINES and amplitude is None:
            raise BudgetError(
                "A line's amplitude may be its RMS or its peak, and that is never guessed.",
                "Give --amplitude rms or --amplitude peak.",
            )
        return cls(
            None if sided is None else choose(sided, ("one", "two"), "--sided"),
            None if amplitude is None else choose(amplitude, ("rms", "peak"), "--amplitude"),
            coherent,
        )


def _require_values(file: Labelled, signed: bool, cure: str) -> None:
    assert file.extra is not None
    if not file.values.any():
        raise BudgetError("Every value is zero, so nothing moves.", "Check that it is the right file.")
    if not signed and file.values.min() < 0:
        raise BudgetError(f"A value at {file.extra[file.values.min(axis=0).argmin()]:g} Hz is negative.", cure)


def _flat_bins(frequencies: Array, densities: Array, is_one_sided: bool) -> Densities:
    """Each density from halfway to the point before to halfway to the next, as a table with two points to a bin."""
    outer = np.concatenate(
        [[2 * frequencies[0] - frequencies[1]], frequencies, [2 * frequencies[-1] - frequencies[-2]]]
    )
    edges = (outer[:-1] + outer[1:]) / 2
    kept = edges.clip(0)
    if is_one_sided:  # the first bin has all its power above 0 Hz
        densities = densities * (np.diff(edges) / np.diff(kept))[:, None]
    ends = np.column_stack([kept[:-1], kept[1:] - _GAP_BETWEEN_BINS * np.diff(kept)])
    return Densities(ends.ravel(), np.repeat(densities, 2, axis=0))


def _starts_at_its_peak(table: Densities) -> bool:
    """And is evenly spaced, as a periodogram is."""
    first, *others = table.values.sum(axis=1)
    return len(others) > 1 and first > max(others) and is_even(table.frequencies, EVEN_STEPS)


def as_spectrum(file: Labelled, power: int, conventions: Conventions, bins: bool) -> CovarianceFile:
    """`power` is 1 for a density of amplitude, and 2 for one of power."""
    assert file.extra is not None
    if len(file.extra) < 2:
        raise BudgetError("A spectrum needs at least two frequencies.", "For a single tone, use --kind lines.")
    units.not_vanishing(float(file.extra[file.extra > 0][0]), "frequency")
    _require_values(file, signed=False, cure="Give densities of 0 or more, and not in decibels.")
    densities = (file.values.T**2 if power == 1 else file.values.T) * (2 if conventions.sided == "two" else 1)
    table = Densities(file.extra, densities)
    if bins:
        table = _flat_bins(file.extra, densities, conventions.sided == "one")
        file.notes.append("Each point stands for a bin.")
    elif _starts_at_its_peak(table):
        file.warnings.append(
            f"The table starts at its peak, and nothing below {file.extra[0]:g} Hz counts. "
            "If it is a periodogram, that cuts its first bin in half: give --bins."
        )
    errors = Errors.centred(np.diag(table.variances))
    doubled = ", and was doubled" if conventions.sided == "two" else ""
    file.notes.append(
        f"It is a {conventions.sided}-sided density of {'amplitude' if power == 1 else 'power'}{doubled}."
    )
    layout = FromFrequencies(frequencies=len(file.extra), sided=conventions.sided)
    return CovarianceFile(errors, file, power, layout, motion=Motion(SPECTRUM, table.frequencies, table.values))


def as_lines(file: Labelled, conventions: Conventions) -> CovarianceFile:
    assert file.extra is not None
    if file.extra[0] == 0:
        raise BudgetError("A line at 0 Hz is no vibration.", "Import a fixed offset apart, as a mean.")
    _require_values(file, conventions.coherent, "Signs count only for rows that move in step; say so with --coherent.")
    rms = file.values.T / (math.sqrt(2) if conventions.amplitude == "peak" else 1)
    covariance = rms.T @ rms if conventions.coherent else np.diag((rms**2).sum(axis=0))
    layout = FromFrequencies(frequencies=len(file.extra), amplitude=conventions.amplitude)
    motion = Motion(LINES, file.extra, rms, conventions.coherent)
    return CovarianceFile(Errors.centred(covariance), file, 1, layout, motion=motion)


def require_pattern(pattern: Covariance) -> None:
    if pattern.motion and pattern.motion.is_rate:
        raise BudgetError(f"The --shape {pattern.ref} is a rate.", "Give an ordinary covariance as the pattern.")
    if pattern.unit == PM_AND_MAS:
        raise BudgetError(
            f"The --shape {pattern.ref} has rows in pm and in mas, so one column cannot give its size.",
            "Import pointing and the other rows apart.",
        )
    if not pattern.errors.sigmas.any():
        raise BudgetError(f"No row of the --shape {pattern.ref} has a spread.", "Give a covariance that has one.")


def label_like(file: Labelled, pattern: Covariance) -> None:
    """The one column of a pattern of pointing is an angle too."""
    if pattern.unit == MAS and pattern.labels and pattern.labels[0].is_pointing:
        file.labels = pattern.labels[:1]


def in_pattern(column: Covariance, pattern: Covariance) -> Covariance:
    """The pattern, scaled so that the mean variance of its moving rows is that of the one `column`."""
    column = in_own_unit(column, pattern.unit)
    if column.unit != pattern.unit:
        raise BudgetError(
            f"The table is in {column.unit}, but the --shape {pattern.ref} is in {pattern.unit}.",
            "Give both as lengths, as angles, or in the same --own-unit.",
        )
    variances = np.diag(pattern.errors.covariance)
    moving = variances > 1e-15 * variances.max()  # a projection leaves round-off in rows that hold still
    scale = column.errors.covariance[0, 0] / variances[moving].mean()
    return replace(pattern, errors=Errors.centred(pattern.errors.covariance * scale), motion=column.motion, ref="")
