"""A PASTIS matrix from what a simulator or a testbed measures: pair contrasts or electric fields."""

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import ContrastModel
from budget.model.symmetric import require_square
from budget.model.types import Array


def pair_excess(contrasts: Array, floors: Array | float) -> Array:
    """The contrast above the floor, c_ij − c0, with each pair of rows poked (paper, eq. 15), as a symmetric table.

    `contrasts` has shape (rows, rows), with single pokes on its diagonal and zero for a pair that was not measured.
    Either triangle will do, and two are averaged. `floors` is one contrast, or one for each measurement.
    """
    require_square(contrasts, "table of pair contrasts")
    if (contrasts < 0).any():
        raise BudgetError("Some pair contrasts are negative.", "Give raw contrasts, with the floor included.")
    measured = contrasts != 0
    floors = np.broadcast_to(floors, contrasts.shape)
    times_measured = measured.astype(int) + measured.T
    if not times_measured.all():
        row, column = np.argwhere(times_measured == 0)[0] + 1
        raise BudgetError(
            f"The pair contrast of rows {row} and {column} is missing or zero.",
            "Give every pair, in either triangle, and the single pokes on the diagonal.",
        )
    excess = np.where(measured, contrasts - floors, 0)
    mean: Array = (excess + excess.T) / times_measured
    return mean


def matrix_from_pairs(excess: Array, amplitude: float) -> Array:
    """The semi-analytical PASTIS matrix: the paper's eq. 17, and eq. 16 on the diagonal.

    `excess` is the table of `pair_excess`, for pokes of one `amplitude`. The result has the same shape, in contrast per
    squared unit of that amplitude.
    """
    single_excess = np.diag(excess)
    matrix: Array = (excess - single_excess[:, None] - single_excess) / (2 * amplitude**2)
    np.fill_diagonal(matrix, single_excess / amplitude**2)
    return matrix


def model_from_pokes(excess: Array, opposite_excess: Array, floor: float, amplitude_pm: float) -> ContrastModel:
    """The model, in pm, from pokes of `amplitude_pm`, with each single one also made negative to separate v from M.

    `excess` is the table of `pair_excess`, and `opposite_excess` the contrast above the `floor` with each row alone
    poked the other way. By the paper's eq. 11, a poke of ±a adds ±a v_k + a² m_kk to the floor.
    """
    single_excess = np.diag(excess)
    matrix = matrix_from_pairs(excess, amplitude_pm)
    np.fill_diagonal(matrix, (single_excess + opposite_excess) / (2 * amplitude_pm**2))
    difference = single_excess - opposite_excess
    above_round_off = np.abs(difference) > 1e-10 * np.abs(single_excess)
    linear = np.where(above_round_off, difference / (2 * amplitude_pm), 0.0)
    return ContrastModel((matrix + matrix.T) / 2, floor, linear)


def model_from_gram(gram: Array) -> ContrastModel:
    """The model, in pm, from the dark-hole mean of the product of any two fields, over the peak intensity.

    `gram` has shape (1 + rows, 1 + rows): the unaberrated field first, then each row's field per pm. The floor, v and M
    come from the three terms of the paper's eq. 4, averaged over the dark hole.
    """
    floor = float(gram[0, 0].real)
    linear = 2 * gram[0, 1:].real
    matrix = gram[1:, 1:].real
    # Cauchy-Schwarz bounds v by 2√(c0·M); far below that it is the round-off of a symmetric dark hole.
    if np.abs(linear).max() <= 1e-9 * np.sqrt(floor * np.diag(matrix).max()):
        linear = np.zeros(len(matrix))
    return ContrastModel(np.ascontiguousarray(matrix), floor, linear)


def model_from_fields(fields: Array, unaberrated: Array, peak: float) -> ContrastModel:
    """The model, in pm, from complex dark-hole fields: M = Re(G Gᴴ) / (pixels · peak) (paper, eq. 10).

    `fields` is G, each row's change of field per pm, of shape (rows, pixels). `unaberrated` has shape (pixels,), and
    `peak` is the star's peak intensity in the square of their unit.
    """
    all_fields = np.ascontiguousarray(np.vstack([unaberrated, fields]), dtype=complex)
    # With real and imaginary parts side by side, a real product gives Re(G Gᴴ) without the imaginary part's cost.
    components = all_fields.view(float)
    return model_from_gram(components @ components.T / (peak * len(unaberrated)))


def floor_interference(model: ContrastModel, wavenumber: float) -> float:
    """An estimate, from above, of a term that M leaves out, as a fraction of the trace of the `model`'s M.

    That term is the unaberrated field's product with −φ²/2. By Cauchy-Schwarz a piston's is at most k√(c0·M_kk), where
    the `wavenumber` k is in radians per pm.
    """
    sensitivities = np.diag(model.matrix).clip(0)
    trace = sensitivities.sum()
    if trace == 0:
        return 0.0
    return float(wavenumber * np.sqrt(model.floor * sensitivities).sum() / trace)
