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
    matrix: Array
    notes: list[str]
    clipped_eigenvalue: float | None = None


def require_square(values: Array, what: str) -> None:
    if values.ndim != 2 or values.shape[0] != values.shape[1] or not values.size:
        shape = " × ".join(map(str, values.shape))
        raise BudgetError(f"The {what} must be square, but it is {shape}.", "Check for missing or extra rows.")
    limits.require_modes(len(values))


def complete_triangle(values: Array) -> tuple[Array, list[str]]:
    """Mirror a matrix of which one triangle is stored and the other is zero."""
    upper, lower = np.triu(values, 1).any(), np.tril(values, -1).any()
    if upper == lower:
        return values, []
    full = values + values.T
    np.fill_diagonal(full, np.diag(values))
    return full, [f"Only the {'upper' if upper else 'lower'} triangle is stored; it was mirrored."]


def _printed_step(values: Array) -> float:
    """The rounding error of six decimals, where the values show that they were printed so."""
    printed = np.abs(values).max() > 0.01 and np.allclose(values, values.round(6), rtol=1e-14, atol=0)
    return 5e-7 if printed else 0.0


def _symmetrised(values: Array, step: float, what: str) -> Array:
    roots = np.sqrt(np.abs(np.diag(values)))
    least = 2 * step + 1e-12 * np.abs(values).max()
    for row, (across, down) in enumerate(zip(values, values.T, strict=True)):
        excess = np.abs(across - down) - 2 * _ROUNDING * np.maximum(roots[row] * roots, np.abs(across))
        column = int(excess.argmax())
        if excess[column] > least:
            raise BudgetError(
                f"The {what} is not symmetric: row {row + 1}, column {column + 1} is {across[column]:.6g}, "
                f"but its mirror image is {down[column]:.6g}.",
                "Check the file; it must hold the whole symmetric matrix or one triangle of it.",
            )
    mean: Array = values + values.T
    mean *= 0.5
    return mean


def check_symmetric_psd(values: Array, what: str, repair: bool = False, source_norm: float = 0.0) -> Checked:
    """Accept round-off; refuse anything worse, or with `repair` clip negative eigenvalues to zero.

    `source_norm` is the norm of the numbers that were rounded, if the matrix is a difference of larger ones.
    """
    require_square(values, what)
    values, notes = complete_triangle(values)
    step = _printed_step(values)
    matrix = _symmetrised(values, step, what)
    eigenvalues = np.linalg.eigvalsh(matrix)
    smallest = float(eigenvalues[0])
    # Weyl's inequality: rounding moves no eigenvalue by more than the norm of the rounding errors.
    if smallest >= -(_ROUNDING * max(float(np.linalg.norm(matrix)), source_norm) + step * len(matrix)):
        return Checked(matrix, notes)
    if not repair:
        raise BudgetError(
            f"The {what} is not positive semi-definite: its smallest eigenvalue is {smallest:.2e} "
            f"(the largest is {eigenvalues[-1]:.2e}), more than rounding explains.",
            "Correct it at its source, or pass --repair to clip negative eigenvalues to zero.",
        )
    eigenvalues, vectors = np.linalg.eigh(matrix)
    vectors *= np.sqrt(eigenvalues.clip(0))
    note = f"Repaired: {np.sum(eigenvalues < 0)} negative eigenvalue(s), down to {smallest:.2e}, were clipped to zero."
    return Checked(vectors @ vectors.T, [*notes, note], smallest)
