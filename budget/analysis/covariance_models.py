"""Covariances from the segments' geometry."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from itertools import compress

import numpy as np

from budget.errors import BudgetError, listing
from budget.model import covariances
from budget.model.contrast import Errors
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.labels import MAS, Label, global_mode_name, is_global_mode, modes_of, segments_of, zernike_name
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.global_shapes import project_shapes
from budget.specs import units
from budget.specs.covariance_models import CovarianceModel, Exponential, GlobalShapes, GlobalZernikes, Independent
from budget.specs.units import Unit

_NEGLIGIBLE_LOSS = 5e-4


@dataclass(frozen=True)
class MovingRows:
    """The rows that a model is for, and its RMS in their unit."""

    labels: list[Label]
    rms: float
    unit: str


@dataclass(frozen=True)
class Modelled:
    covariance: Covariance
    lost: float | None = None  # the part of a global shape's RMS that the rows cannot hold

    @property
    def warnings(self) -> list[str]:
        warnings = []
        if self.lost and self.lost > _NEGLIGIBLE_LOSS:
            warnings.append(
                f"The rows ({listing(modes_of(self.covariance.labels or []))}) cannot hold {self.lost:.1%} of the "
                "shape's RMS. What they do hold has steps at the segments' edges, so its contrast can be several "
                "times that of the smooth shape. Unless the segments really move so, use a matrix built with more "
                "local modes, such as z1-z6, or for Zernikes with --global-modes, and give --modes global here."
            )
        if self.covariance.unit == "pm":
            warnings += covariances.plausibility_warnings(self.covariance.errors, self.covariance.motion)
        return warnings


def own_unit_for(unit: Unit, matrix: PastisMatrix) -> str | None:
    """The own unit of the matrix's modes that a sigma in `unit` is for: the same one, or else one it converts to."""
    if unit.text in matrix.own_units.values():
        return unit.text
    of_segments = (own for mode, own in matrix.own_units.items() if not is_global_mode(mode))
    fitting = sorted({own for own in of_segments if unit.factor_to_own_unit(own)})
    if len(fitting) > 1:
        raise BudgetError(
            f"A sigma in {unit.text} could be for the modes in {' or for those in '.join(fitting)}.",
            "Give it in the unit of the modes that are meant.",
        )
    return fitting[0] if fitting else None


def moving_rows(
    matrix: PastisMatrix, model: CovarianceModel, modes: Sequence[str] | None, sigma: str, surface: bool
) -> MovingRows:
    """A sigma in a mode's own unit, such as mK, or in one that converts to it, is for the rows that have that unit.

    A length is for the segments' rows, unless `modes` names global ones.
    """
    labels = matrix.labels if modes is None else list(compress(matrix.labels, matrix.rows_of_modes(modes)))
    amount, unit = units.split_quantity(sigma, "sigma")
    may_point = any(label.is_pointing for label in labels) and (modes is not None or unit.is_only_angle)
    if may_point and unit.is_angle_of_pointing():
        amount = Decimal(float(amount) * unit.milliarcseconds())
        unit = Unit.parse(MAS)
    own = own_unit_for(unit, matrix)
    if own is None:
        if unit.is_only_angle:
            raise BudgetError(
                f"A sigma in {unit.text} is for pointing, and none of these rows can be given as an angle.",
                "Use global:tip and global:tilt of a matrix built with --global-modes, or give a length.",
            )
        if modes is None:
            labels = [label for label in labels if not label.is_global]
        rms_pm = units.picometres(sigma, "sigma", matrix.wavelength) * (2 if surface else 1)
        return MovingRows(labels, units.positive(rms_pm, "sigma"), "pm")
    labels = [label for label in labels if matrix.own_units.get(label.mode) == own]
    if not labels or surface or isinstance(model, GlobalShapes):
        raise BudgetError(
            f"A sigma in {unit.text} does not fit these options.", "Use it on its own modes, or give a length."
        )
    in_own_unit = float(amount * (unit.factor_to_own_unit(own) or 1))
    return MovingRows(labels, units.positive(in_own_unit, "sigma"), own)


def _exponential(model: Exponential, rows: MovingRows, centres: Array) -> Modelled:
    """Each local mode is correlated with the same mode of other segments, and with no other mode."""
    segments = np.array([label.segment - 1 for label in rows.labels])
    between_segments = covariances.exponential(centres, rows.rms, model.length)[np.ix_(segments, segments)]
    _, modes = np.unique([label.mode for label in rows.labels], return_inverse=True)
    return Modelled(Covariance(Errors.centred(between_segments * (modes[:, None] == modes)), rows.labels, rows.unit))


def _shapes_at(model: GlobalShapes, x: Array, y: Array) -> Array:
    if isinstance(model, GlobalZernikes):
        shapes = covariances.global_zernikes(x, y, model.noll_indices)
    else:
        shapes = covariances.flapping(x, y, model.hinges)
    return shapes.sum(axis=0, keepdims=True) if model.together else shapes


def _global_shapes(model: GlobalShapes, rows: MovingRows, centres: Array, design: Design | None) -> Modelled:
    projected = project_shapes(partial(_shapes_at, model), rows.labels, design, centres)
    variances = np.full(projected.shapes.shape[1], rows.rms**2)
    errors = covariances.from_shapes(projected.shapes, variances)
    return Modelled(Covariance(errors, projected.labels, rows.unit), projected.lost)


def _on_global_rows(model: CovarianceModel, rows: MovingRows) -> Modelled:
    """Global Zernikes as the rows of those names, which hold them whole."""
    if not isinstance(model, GlobalZernikes) or segments_of(rows.labels):
        raise BudgetError(
            f"The {model.name} model cannot move these rows together with global modes.",
            "Model the global modes by themselves, as independent or zernike, and add the two with `cov sum`.",
        )
    label_of = {label.mode: label for label in rows.labels}
    names = [global_mode_name(zernike_name(index)) for index in model.noll_indices]
    missing = [name for name in names if name not in label_of]
    if missing:
        raise BudgetError(f"The chosen rows lack {listing(missing)}.", "Widen --modes, or build with --global-modes.")
    correlations = np.ones((len(names), len(names))) if model.together else np.eye(len(names))
    errors = Errors.centred(correlations * rows.rms**2)
    return Modelled(Covariance(errors, [label_of[name] for name in names], rows.unit), lost=0.0)


def compute_model(model: CovarianceModel, rows: MovingRows, centres: Array | None, design: Design | None) -> Modelled:
    if isinstance(model, Independent):
        return Modelled(Covariance(Errors.centred(np.eye(len(rows.labels)) * rows.rms**2), rows.labels, rows.unit))
    if any(label.is_global for label in rows.labels):
        return _on_global_rows(model, rows)
    segment_count = max(label.segment for label in rows.labels)
    if centres is None or len(centres) != segment_count:
        raise BudgetError(
            f"The {model.name} model needs the position of each of the {segment_count} segments.",
            "Give --centres, or use a matrix that has a design.",
        )
    if isinstance(model, Exponential):
        return _exponential(model, rows, centres)
    return _global_shapes(model, rows, centres, design)
