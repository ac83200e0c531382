"""Sets of whole-pupil modes, to export or to draw."""

from dataclasses import dataclass

import numpy as np

from budget.analysis.planning import Plan
from budget.errors import BudgetError
from budget.model.bases import karhunen_loeve_basis
from budget.model.contrast import NEGLIGIBLE, Errors, descending_eigh
from budget.model.labelled import PastisMatrix
from budget.model.types import Array


@dataclass(frozen=True)
class ShapeTable:
    """Named columns over named rows."""

    title: str
    row_names: list[str]
    column_names: list[str]
    values: Array
    unit: str = ""  # none for unit vectors


def _numbered(word: str, count: int) -> list[str]:
    return [f"{word} {number}" for number in range(1, count + 1)]


def _over_rows(title: str, row_names: list[str], column_names: list[str], shapes: Array) -> ShapeTable:
    """An eigensolver's signs are arbitrary, so each shape's largest element is made positive."""
    largest = shapes[np.abs(shapes).round(9).argmax(axis=0), np.arange(shapes.shape[1])]
    return ShapeTable(title, row_names, column_names, shapes * np.where(largest < 0, -1, 1) + 0.0)


def _row_names(matrix: PastisMatrix) -> list[str]:
    return [matrix.row_name(label) for label in matrix.labels]


def eigenmodes(matrix: PastisMatrix) -> ShapeTable:
    """U, most sensitive first (paper, eq. 18)."""
    names = _numbered("mode", matrix.model.size)
    return _over_rows("PASTIS modes", _row_names(matrix), names, matrix.model.eigenmodes[1])


def modal_covariance(matrix: PastisMatrix, errors: Errors) -> ShapeTable:
    """UᵀCU, with the signs of `eigenmodes` (paper, section 5.2)."""
    modes = eigenmodes(matrix)
    values = modes.values.T @ errors.covariance @ modes.values
    return ShapeTable("Covariance of the PASTIS modes", modes.column_names, modes.column_names, values, "pm2")


def karhunen_loeve_modes(matrix: PastisMatrix, errors: Errors) -> ShapeTable:
    """Most sensitive first, as in the kl basis."""
    shapes = karhunen_loeve_basis(matrix.model, errors).shapes
    assert shapes is not None
    return _over_rows("Karhunen-Loève modes", _row_names(matrix), _numbered("kl", shapes.shape[1]), shapes)


def principal_modes(errors: Errors, row_names: list[str]) -> ShapeTable:
    """The Karhunen-Loève modes of a covariance without a matrix, largest first."""
    variances, shapes = descending_eigh(errors.covariance)
    kept = variances > NEGLIGIBLE * variances[0]
    if not kept.any():
        raise BudgetError("The covariance is zero, so it has no modes.", "Use one with some variance.")
    return _over_rows("Karhunen-Loève modes", row_names, _numbered("kl", int(kept.sum())), shapes[:, kept])


def toleranced_modes(plan: Plan) -> ShapeTable:
    """The modes that an allocation's tolerances are the coefficients of."""
    assert plan.shapes is not None
    names = plan.coordinates.rows.names
    if plan.rules.basis == "shapes":  # whose signs are the user's
        return ShapeTable("Toleranced modes", _row_names(plan.matrix), names, plan.shapes)
    return _over_rows("Toleranced modes", _row_names(plan.matrix), names, plan.shapes)
