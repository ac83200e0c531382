"""From the units of a covariance's file to those that are stored."""

from dataclasses import dataclass

import numpy as np

from budget.analysis.rigid_body import as_local_modes
from budget.errors import BudgetError
from budget.formats.readers import Labelled
from budget.formats.stated_units import StatedUnit, agreed_unit
from budget.model.labelled import Covariance, NamedShapes
from budget.model.types import Array
from budget.optics.design import Design
from budget.specs import units
from budget.text import check_text
from budget.workflows.covariances.layouts import CovarianceFile


@dataclass(frozen=True)
class Converted:
    covariance: Covariance
    read_as: str  # what the file's values were taken for


def from_wavefront(read: CovarianceFile, unit: str | None, surface: bool, wavelength: float | None) -> Converted:
    file_unit = agreed_unit(read.file.units, unit, "--unit", read.power, surface)
    pm_per_unit = units.picometres_per(file_unit, wavelength) * (2 if surface else 1)
    shapes = read.shapes and NamedShapes(read.shapes.names, read.shapes.columns * pm_per_unit)
    heading = read.file.unknown_heading and check_text(read.file.unknown_heading, "heading")
    covariance = Covariance(read.errors.scaled(pm_per_unit), read.file.labels, shapes=shapes, unknown_heading=heading)
    return Converted(covariance, file_unit)


def from_own_unit(read: CovarianceFile, own_unit: str) -> Converted:
    """A unit such as mK gets its size only from a matrix, so it is kept."""
    unit = check_text(agreed_unit(read.file.units, own_unit, "--own-unit", read.power), "unit")
    if unit == "pm":
        raise BudgetError("pm is no unit of a mode's own.", "Use --unit pm.")
    return Converted(Covariance(read.errors, read.file.labels, unit, shapes=read.shapes), unit)


def _stated_for(file: Labelled, rows: Array, are_angles: bool) -> list[StatedUnit | None]:
    """Units that are stated row by row tell lengths from angles; otherwise only the kind of unit can."""
    stated = [file.units[row] for row in np.flatnonzero(rows)] if len(file.units) == len(rows) else file.units
    are_mixed = len(set(file.units)) > 1
    return [unit for unit in stated if unit and (are_mixed or units.is_angle(unit.name) == are_angles)]


def from_rigid_body(read: CovarianceFile, design: Design, unit: str | None, angle_unit: str | None) -> Converted:
    labels = read.file.labels or []
    if {label.segment for label in labels} != set(range(1, design.segment_count + 1)):
        raise BudgetError(
            f"The file's {len(labels)} rows do not cover the design's {design.segment_count} segments.",
            "Check --rigid-body and --design.",
        )
    is_length = np.array([label.mode == "z" for label in labels])
    scales = np.zeros(len(labels))
    if is_length.any():
        stated = _stated_for(read.file, is_length, are_angles=False)
        scales[is_length] = units.picometres_per(agreed_unit(stated, unit, "--unit", read.power))
    if not is_length.all():
        stated = _stated_for(read.file, ~is_length, are_angles=True)
        scales[~is_length] = units.radians_per(agreed_unit(stated, angle_unit, "--angle-unit", read.power)) * 1e12
    return Converted(as_local_modes(read.errors, read.shapes, labels, scales, design), "rigid-body motions")
