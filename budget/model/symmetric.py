"""Checks that a matrix from outside is symmetric and positive semi-definite, to the precision of its file."""

from dataclasses import dataclass

import numpy as np

from budget import limits
from budget.errors import BudgetError
from budget.model.types import Array

# The worst relative error of six significant digits; float32 is finer.
_ROUNDING = 5e-6


@dataclass(frozen=True)
class Checked:
    """An accepted matrix, in the unit it came in, with notes on what was done to it.

    `clipped_eigenvalue` is the most negative eigenvalue that a repair set to zero, if there was one.
    """

    matrix: Array
    notes: list[str]
    clipped_eigenvalue: float | None = None


def require_square(values: Array, what: str) -> None:
    """Refuse `values` unless they are a square matrix of an allowed size. `what` names them in the message."""
    if values.ndim != 2 or values.shape[0] != values.shape[1] or not values.size:
        shape = " × ".join(map(str, values.shape))
        raise BudgetError(f"The {what} must be square, but it is {shape}.", "Check for missing or extra rows.")
    limits.require_modes(len(values))


def complete_triangle(values: Array) -> tuple[Array, list[str]]:
    """The whole matrix from square `values` of which one triangle may be zero, and a note if it was mirrored."""
    has_upper = np.triu(values, 1).any()
    has_lower = np.tril(values, -1).any()
    if has_upper == has_lower:
        return values, []
    full = values + values.T
    np.fill_diagonal(full, np.diag(values))
    return full, [f"Only the {'upper' if has_upper else 'lower'} triangle is stored; it was mirrored."]


def _printing_error(values: Array) -> float:
    """The rounding error of six decimals, where the values show that they were printed so."""
    has_six_decimals = np.abs(values).max() > 0.01 and np.allclose(values, values.round(6), rtol=1e-14, atol=0)
    return 5e-7 if has_six_decimals else 0.0


def _require_symmetric(values: Array, printing_error: float, what: str) -> None:
    """Refuse an element that differs from its mirror image by more than the rounding of both."""
    diagonal_roots = np.sqrt(np.abs(np.diag(values)))
    absolute_tolerance = 2 * printing_error + 1e-12 * np.abs(values).max()
    for row, (across, down) in enumerate(zip(values, values.T, strict=True)):
        magnitudes = np.maximum(diagonal_roots[row] * diagonal_roots, np.abs(across))
        asymmetry = np.abs(across - down) - 2 * _ROUNDING * magnitudes
        column = int(asymmetry.argmax())
        if asymmetry[column] > absolute_tolerance:
            raise BudgetError(
                f"The {what} is not symmetric: row {row + 1}, column {column + 1} is {across[column]:.6g}, "
                f"but its mirror image is {down[column]:.6g}.",
                "Check the file; it must hold the whole symmetric matrix or one triangle of it.",
            )


def _symmetrised(values: Array) -> Array:
    mean: Array = values + values.T
    mean *= 0.5
    return mean


def _repaired(matrix: Array, notes: list[str], smallest: float) -> Checked:
    """The matrix with its negative eigenvalues, of which `smallest` is the worst, clipped to zero."""
    eigenvalues, factor = np.linalg.eigh(matrix)
    factor *= np.sqrt(eigenvalues.clip(0))
    note = f"Repaired: {np.sum(eigenvalues < 0)} negative eigenvalue(s), down to {smallest:.2e}, were clipped to zero."
    return Checked(factor @ factor.T, [*notes, note], smallest)


def check_symmetric_psd(values: Array, what: str, repair: bool = False, source_norm: float = 0.0) -> Checked:
    """`values` as a symmetric, positive semi-definite matrix in the same unit. `what` names them in messages.

    Round-off is accepted. Anything worse is refused, except that `repair` clips negative eigenvalues to zero.
    `source_norm` is the norm of the numbers that were rounded, if the matrix is a difference of larger ones.
    """
    require_square(values, what)
    values, notes = complete_triangle(values)
    printing_error = _printing_error(values)
    _require_symmetric(values, printing_error, what)
    matrix = _symmetrised(values)
    eigenvalues = np.linalg.eigvalsh(matrix)
    smallest = float(eigenvalues[0])
    # Weyl's inequality: rounding moves no eigenvalue by more than the norm of the rounding errors.
    rounded_norm = max(float(np.linalg.norm(matrix)), source_norm)
    tolerance = _ROUNDING * rounded_norm + printing_error * len(matrix)
    if smallest >= -tolerance:
        return Checked(matrix, notes)
    if not repair:
        raise BudgetError(
            f"The {what} is not positive semi-definite: its smallest eigenvalue is {smallest:.2e} "
            f"(the largest is {eigenvalues[-1]:.2e}), more than rounding explains.",
            "Correct it at its source, or pass --repair to clip negative eigenvalues to zero.",
        )
    return _repaired(matrix, notes, smallest)
