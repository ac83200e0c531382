"""Matrices and covariances with labelled rows, and how their rows are matched."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from budget.errors import BudgetError, listing
from budget.model.contrast import ContrastModel, Errors
from budget.model.geometry import ring_numbers
from budget.model.labels import Label, modes_of
from budget.model.types import Array

_USUAL_WAVELENGTH = 500e-9


@dataclass(frozen=True)
class PastisMatrix:
    """A contrast model, and what its rows stand for."""

    model: ContrastModel
    labels: list[Label]
    labels_assumed: bool = False  # nothing said what the rows are, so they are taken as one piston per segment
    wavelength: float | None = None  # metres
    centres: Array | None = None  # x and y of each segment, in metres
    own_units: dict[str, str] = field(default_factory=dict)  # by mode, such as mK
    pm_per_unit: Array | None = None  # each row's RMS wavefront per own unit

    @property
    def wavelength_pm(self) -> float:
        """For judging what counts as a small aberration; the usual wavelength stands in for an unknown one."""
        return (self.wavelength or _USUAL_WAVELENGTH) * 1e12

    def require_modes(self, modes: Sequence[str]) -> None:
        present = modes_of(self.labels)
        if missing := [mode for mode in modes if mode not in present]:
            raise BudgetError(f"The matrix has no mode {listing(missing)}.", f"It has {listing(present)}.")

    @property
    def segment_count(self) -> int:
        return len({label.segment for label in self.labels})

    @cached_property
    def rings(self) -> list[int] | None:
        """The ring of each row's segment."""
        if self.centres is None:
            return None
        rings = ring_numbers(self.centres)
        return [int(rings[label.segment - 1]) for label in self.labels]


@dataclass(frozen=True)
class NamedShapes:
    """The user's own modes as they were given, one per column."""

    names: list[str]
    columns: Array


@dataclass(frozen=True)
class Covariance:
    """Errors in `unit`, which is pm or a mode's own unit, and what their rows stand for, if that is known."""

    errors: Errors
    labels: list[Label] | None = None
    unit: str = "pm"
    partial: bool = False  # segments that it leaves out are meant to hold still
    shapes: NamedShapes | None = None  # where it was made from some
    ref: str = ""  # tells one stored covariance from another
    unknown_heading: str | None = None  # of the column that it was read from, where that named no known mode


def positions(labels: Sequence[Label], within: Sequence[Label]) -> Array:
    index = {label: row for row, label in enumerate(within)}
    return np.array([index[label] for label in labels], dtype=int)


def _matching_rows(covariance: Covariance, matrix: PastisMatrix) -> Array:
    size, matrix_size = len(covariance.errors.mean), matrix.model.size
    if size != matrix_size and (covariance.labels is None or (matrix.labels_assumed and not covariance.partial)):
        unlabelled = "covariance" if covariance.labels is None else "matrix"
        raise BudgetError(
            f"The covariance has {size} rows and the matrix has {matrix_size}; the {unlabelled} has no row labels.",
            f"Use ones of the same size, or import the {unlabelled} again with --modes to say what its rows are.",
        )
    if covariance.labels is None:
        segments = [label.segment for label in matrix.labels]
        if segments != sorted(segments):
            raise BudgetError(
                "The covariance has no row labels and the matrix's are not by segment, so the order is in doubt.",
                "Label the rows, or if they run by segment import the covariance with --modes.",
            )
        return np.arange(size)
    known, given = set(matrix.labels), set(covariance.labels)
    if unknown := [label for label in covariance.labels if label not in known]:
        raise BudgetError(
            f"The covariance has rows that the matrix lacks: {listing(unknown, 4)}.",
            "Build or import the matrix with those segments and --modes; leaving them out would understate the "
            "contrast.",
        )
    modes = set(modes_of(covariance.labels))
    missing = [label for label in matrix.labels if label.mode in modes and label not in given]
    if missing and not covariance.partial:
        raise BudgetError(
            f"The covariance has {size} rows and leaves out segments of the matrix: {listing(missing, 4)}.",
            "Check that both describe one telescope. If those segments hold still, import it with --partial.",
        )
    return positions(covariance.labels, matrix.labels)


def _pm_per_unit(covariance: Covariance, matrix: PastisMatrix, rows: Array) -> Array:
    if covariance.unit == "pm":
        return np.ones(len(rows))
    modes = modes_of(matrix.labels[row] for row in rows)
    others = [mode for mode in modes if matrix.own_units.get(mode) != covariance.unit]
    if others or matrix.pm_per_unit is None:
        raise BudgetError(
            f"The covariance is in '{covariance.unit}', which is not the unit of {listing(others)} in the matrix.",
            "Import it in a length unit, or label its rows with the modes that have that unit.",
        )
    return np.asarray(matrix.pm_per_unit[rows])


def align(covariance: Covariance, matrix: PastisMatrix) -> Errors:
    """The covariance in picometres, on the matrix's rows. Modes that it does not mention hold still."""
    heading = covariance.unknown_heading
    if heading and covariance.labels and heading in modes_of(matrix.labels):
        raise BudgetError(
            f"The covariance's column '{heading}' was stored as piston, but the matrix has a mode of that name.",
            f"Import it again with --modes {heading}, or with --modes piston if that is meant.",
        )
    rows = _matching_rows(covariance, matrix)
    errors = covariance.errors
    if covariance.unit != "pm":
        errors = errors.scaled_rows(_pm_per_unit(covariance, matrix, rows))
    return errors.placed(rows, matrix.model.size)


def aligned_shapes(covariance: Covariance, matrix: PastisMatrix) -> NamedShapes:
    """The covariance's own shapes in picometres, on the matrix's rows."""
    if covariance.shapes is None:
        raise BudgetError(
            "The shapes basis needs a covariance that keeps named shapes, and this one has none.",
            "Import one with --kind modes, or use the kl basis.",
        )
    rows = _matching_rows(covariance, matrix)
    columns = np.zeros((matrix.model.size, len(covariance.shapes.names)))
    columns[rows] = covariance.shapes.columns * _pm_per_unit(covariance, matrix, rows)[:, None]
    return NamedShapes(covariance.shapes.names, columns)
