"""Spectra and vibration lines: from a table by frequency to a motion and its total covariance."""

import math
from dataclasses import dataclass, replace

import numpy as np

from budget.errors import BudgetError, choose
from budget.formats.readers import Labelled
from budget.model.contrast import Errors
from budget.model.labelled import PM_AND_MAS, Covariance
from budget.model.labels import MAS
from budget.model.loops.spectra import Densities
from budget.model.motion import LINES, SPECTRUM, Motion
from budget.store.origins.covariances import FromFrequencies
from budget.workflows.covariances.layouts import CovarianceFile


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


def as_spectrum(file: Labelled, power: int, conventions: Conventions) -> CovarianceFile:
    """`power` is 1 for a density of amplitude, and 2 for one of power."""
    assert file.extra is not None
    if len(file.extra) < 2:
        raise BudgetError("A spectrum needs at least two frequencies.", "For a single tone, use --kind lines.")
    _require_values(file, signed=False, cure="Give densities of 0 or more, and not in decibels.")
    densities = (file.values.T**2 if power == 1 else file.values.T) * (2 if conventions.sided == "two" else 1)
    errors = Errors.centred(np.diag(Densities(file.extra, densities).variances))
    doubled = ", and was doubled" if conventions.sided == "two" else ""
    file.notes.append(
        f"It is a {conventions.sided}-sided density of {'amplitude' if power == 1 else 'power'}{doubled}."
    )
    layout = FromFrequencies(frequencies=len(file.extra), sided=conventions.sided)
    return CovarianceFile(errors, file, power, layout, motion=Motion(SPECTRUM, file.extra, densities))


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
    if column.unit != pattern.unit:
        raise BudgetError(
            f"The table is in {column.unit}, but the --shape {pattern.ref} is in {pattern.unit}.",
            "Give both as lengths, as angles, or in the same --own-unit.",
        )
    variances = np.diag(pattern.errors.covariance)
    moving = variances > 1e-15 * variances.max()  # a projection leaves round-off in rows that hold still
    scale = column.errors.covariance[0, 0] / variances[moving].mean()
    return replace(pattern, errors=Errors.centred(pattern.errors.covariance * scale), motion=column.motion, ref="")
