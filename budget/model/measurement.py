"""A PASTIS matrix from what a simulator or a testbed measures: pair contrasts or electric fields."""

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import ContrastModel
from budget.model.symmetric import require_square
from budget.model.types import Array


def pair_excess(contrasts: Array, floors: Array | float) -> Array:
    """c_ij − c0 for every pair, from either triangle or both. Zero marks a pair that was not measured."""
    require_square(contrasts, "table of pair contrasts")
    if (contrasts < 0).any():
        raise BudgetError("Some pair contrasts are negative.", "Give raw contrasts, with the floor included.")
    measured = contrasts != 0
    floors = np.broadcast_to(floors, contrasts.shape)
    counts = measured.astype(int) + measured.T
    if not counts.all():
        row, column = np.argwhere(counts == 0)[0] + 1
        raise BudgetError(
            f"The pair contrast of rows {row} and {column} is missing or zero.",
            "Give every pair, in either triangle, and the single pokes on the diagonal.",
        )
    excess = np.where(measured, contrasts - floors, 0)
    mean: Array = (excess + excess.T) / counts
    return mean


def matrix_from_pairs(excess: Array, amplitude: float) -> Array:
    """The paper's semi-analytical matrix (section 2.2), per squared unit of `amplitude`."""
    singles = np.diag(excess)
    matrix: Array = (excess - singles[:, None] - singles) / (2 * amplitude**2)
    np.fill_diagonal(matrix, singles / amplitude**2)
    return matrix


def model_from_pokes(excess: Array, opposite_excess: Array, floor: float, amplitude_pm: float) -> ContrastModel:
    """As `matrix_from_pairs`, with each single poke also made in the opposite sense, which separates v from M."""
    singles = np.diag(excess)
    matrix = matrix_from_pairs(excess, amplitude_pm)
    np.fill_diagonal(matrix, (singles + opposite_excess) / (2 * amplitude_pm**2))
    odd = singles - opposite_excess
    linear = np.where(np.abs(odd) > 1e-10 * np.abs(singles), odd / (2 * amplitude_pm), 0.0)
    return ContrastModel((matrix + matrix.T) / 2, floor, linear)


def model_from_gram(gram: Array) -> ContrastModel:
    """The model from the mean products of the unaberrated field (row 0) and each mode's field per pm."""
    matrix, floor, linear = gram[1:, 1:].real, float(gram[0, 0].real), 2 * gram[0, 1:].real
    # Cauchy-Schwarz bounds v by 2√(c0·M); far below that it is the round-off of a symmetric dark hole.
    if np.abs(linear).max() <= 1e-9 * np.sqrt(floor * np.diag(matrix).max()):
        linear = np.zeros(len(matrix))
    return ContrastModel(np.ascontiguousarray(matrix), floor, linear)


def model_from_fields(fields: Array, unaberrated: Array, peak: float) -> ContrastModel:
    """M = Re(G Gᴴ) / pixels, from dark-hole fields per pm with one row per mode."""
    parts = np.ascontiguousarray(np.vstack([unaberrated, fields]), dtype=complex).view(float)
    return model_from_gram(parts @ parts.T / (peak * len(unaberrated)))


def floor_interference(model: ContrastModel, wavenumber: float) -> float:
    """An estimate, from above, of the unaberrated field's product with −φ²/2, relative to the trace of M.

    By Cauchy-Schwarz a piston's is at most k√(c0·M_kk); `wavenumber` k is in radians per pm.
    """
    sensitivities = np.diag(model.matrix).clip(0)
    return float(wavenumber * np.sqrt(model.floor * sensitivities).sum() / (sensitivities.sum() or np.inf))
