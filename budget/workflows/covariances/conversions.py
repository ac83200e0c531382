"""From the units of a covariance's file to those that are stored."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from budget.analysis.rigid_body import as_local_modes, local_columns
from budget.errors import BudgetError
from budget.formats.tables.readers import Labelled
from budget.formats.tables.stated_units import StatedUnit, agreed_unit
from budget.model.labelled import PM_AND_MAS, Covariance, NamedShapes
from budget.model.labels import MAS
from budget.model.motion import SPECTRUM, Motion
from budget.model.types import Array
from budget.optics.design import Design
from budget.specs.units import Unit
from budget.text import check_text
from budget.workflows.covariances.layouts import CovarianceFile


@dataclass(frozen=True)
class Converted:
    covariance: Covariance
    read_as: str  # what the file's values were taken for
    to_stored: Callable[[Array], Array]  # takes columns of amplitudes from the file's rows and units to the stored ones

    def stored_motion(self, motion: Motion) -> Motion:
        if motion.values is None:
            return motion
        if motion.kind == SPECTRUM:
            gains = self.to_stored(np.ones((motion.values.shape[1], 1)))[:, 0]
            return replace(motion, values=motion.values * gains**2)
        return replace(motion, values=np.ascontiguousarray(self.to_stored(motion.values.T).T))


def from_wavefront(read: CovarianceFile, unit: str | None, surface: bool, wavelength: float | None) -> Converted:
    file_unit = agreed_unit(read.file.units, unit, "--unit", read.power, surface)
    if Unit.parse(file_unit).is_only_angle:
        raise BudgetError(
            f"'{file_unit}' is not a length unit.",
            "For pointing, label the rows global:tip and global:tilt. For mirrors' rotations, use --rigid-body.",
        )
    pm_per_unit = Unit.parse(file_unit).picometres(wavelength) * (2 if surface else 1)
    shapes = read.shapes and NamedShapes(read.shapes.names, read.shapes.columns * pm_per_unit)
    heading = read.file.unknown_heading and check_text(read.file.unknown_heading, "heading")
    covariance = Covariance(read.errors.scaled(pm_per_unit), read.file.labels, shapes=shapes, unknown_heading=heading)
    return Converted(covariance, file_unit, partial(np.multiply, pm_per_unit))


def _is_pointing(file: Labelled) -> Array:
    return np.array([label.is_pointing for label in file.labels or []], dtype=bool)


def _units_of(file: Labelled, rows: Array) -> list[StatedUnit | None]:
    """What the file states for these rows, or else for all."""
    return [file.units[row] for row in np.flatnonzero(rows)] if len(file.units) == len(rows) else file.units


def gives_pointing_as_angle(file: Labelled, unit: str | None, angle_unit: str | None) -> bool:
    is_pointing = _is_pointing(file)
    if angle_unit and not is_pointing.any():
        raise BudgetError(
            "These unit options do not go together.",
            "--angle-unit needs --rigid-body, or rows labelled global:tip or global:tilt.",
        )
    if not is_pointing.any():
        return False
    names = [unit, *(stated.name for stated in _units_of(file, is_pointing) if stated)]
    return bool(angle_unit) or any(Unit.parse(name).is_angle_of_pointing() for name in names if name)


def from_pointing(
    read: CovarianceFile, unit: str | None, angle_unit: str | None, surface: bool, wavelength: float | None
) -> Converted:
    """Global tip and tilt are kept in mas, which gets its size only from a matrix; any other rows become pm."""
    file = read.file
    is_pointing = _is_pointing(file)
    if is_pointing.all() and (surface or (unit and angle_unit)):
        raise BudgetError("The file holds only pointing, as an angle on the sky.", "Give one unit, and no --surface.")
    given_angle = angle_unit or (unit if is_pointing.all() else None)
    angle_flag = "--unit" if given_angle and not angle_unit else "--angle-unit"
    read_as = agreed_unit(_units_of(file, is_pointing), given_angle, angle_flag, read.power)
    scales = np.full(len(is_pointing), Unit.parse(read_as).milliarcseconds())
    if not is_pointing.all():
        length = agreed_unit(_units_of(file, ~is_pointing), unit, "--unit", read.power, surface)
        if Unit.parse(length).is_only_angle:
            raise BudgetError(
                f"Only global:tip and global:tilt can be in {length}, and the file has other rows.",
                "Give those a length with --unit and pointing an --angle-unit, or import them apart.",
            )
        scales[~is_pointing] = Unit.parse(length).picometres(wavelength) * (2 if surface else 1)
        read_as = f"{length} and {read_as}"
    shapes = read.shapes and NamedShapes(read.shapes.names, read.shapes.columns * scales[:, None])
    stored_unit = MAS if is_pointing.all() else PM_AND_MAS
    covariance = Covariance(read.errors.scaled_rows(scales), file.labels, stored_unit, shapes=shapes)
    return Converted(covariance, read_as, partial(np.multiply, scales[:, None]))


def from_own_unit(read: CovarianceFile, own_unit: str) -> Converted:
    """A unit such as mK gets its size only from a matrix, so it is kept."""
    unit = check_text(agreed_unit(read.file.units, own_unit, "--own-unit", read.power), "unit")
    if unit in ("pm", PM_AND_MAS):
        raise BudgetError(f"{unit} is no unit of a mode's own.", "Use --unit pm.")
    return Converted(Covariance(read.errors, read.file.labels, unit, shapes=read.shapes), unit, np.asarray)


def _stated_for(file: Labelled, rows: Array, are_angles: bool) -> list[StatedUnit | None]:
    """Units that are stated row by row tell lengths from angles; otherwise only the kind of unit can."""
    stated = _units_of(file, rows)
    are_mixed = len(set(file.units)) > 1
    return [unit for unit in stated if unit and (are_mixed or Unit.parse(unit.name).is_angle == are_angles)]


def from_rigid_body(
    read: CovarianceFile, design: Design, unit: str | None, angle_unit: str | None, is_partial: bool
) -> Converted:
    labels = read.file.labels or []
    if any(label.is_global for label in labels):
        raise BudgetError("Global modes are no motions of a mirror.", "Import them apart, and add with `cov sum`.")
    in_file = {label.segment for label in labels}
    in_design = set(range(1, design.segment_count + 1))
    if in_file - in_design or (in_design - in_file and not is_partial):
        raise BudgetError(
            f"The file's {len(labels)} rows do not cover the design's {design.segment_count} segments.",
            "Check --rigid-body and --design. If the segments that it leaves out hold still, give --partial.",
        )
    is_length = np.array([label.mode == "z" for label in labels])
    scales = np.zeros(len(labels))
    if is_length.any():
        stated = _stated_for(read.file, is_length, are_angles=False)
        scales[is_length] = Unit.parse(agreed_unit(stated, unit, "--unit", read.power)).picometres()
    if not is_length.all():
        stated = _stated_for(read.file, ~is_length, are_angles=True)
        angle = Unit.parse(agreed_unit(stated, angle_unit, "--angle-unit", read.power))
        scales[~is_length] = angle.radians() * 1e12
    covariance = as_local_modes(read.errors, read.shapes, labels, scales, design)
    return Converted(covariance, "rigid-body motions", lambda columns: local_columns(columns, labels, scales, design))
