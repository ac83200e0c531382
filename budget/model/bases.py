"""The sets of independent coordinates among which a contrast is shared out."""

from dataclasses import dataclass

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import NEGLIGIBLE, ContrastModel, Errors, Spectrum, descending_eigh
from budget.model.types import Array

BASES = ("segment", "mode", "kl", "uniform", "scale")
NEEDS_COVARIANCE = ("kl", "scale")
_EIGH_ERROR = 1e-14  # relative to the largest eigenvalue


@dataclass(frozen=True)
class Basis:
    sensitivities: Array  # contrast per pm² of each coordinate
    shapes: Array | None = None  # one column per coordinate; None for the matrix's own rows
    rounding: float = 0.0  # how far another machine's eigensolver may move a tolerance, relatively
    diagonalises: bool = False  # M is diagonal in it, so the contrast's spectrum needs no eigensolver

    def errors(self, variances: Array) -> Errors:
        if self.shapes is None:
            return Errors.centred(np.diag(variances))
        factor = self.shapes * np.sqrt(variances)
        return Errors.centred(factor @ factor.T, factor)

    def spectrum(self, model: ContrastModel, variances: Array) -> Spectrum:
        if not self.diagonalises or self.shapes is None:
            return model.spectrum(self.errors(variances))
        slopes = np.stack([model.linear @ self.shapes * np.sqrt(variances), np.zeros(len(variances))])
        return Spectrum(model.floor, (0.0, 0.0), self.sensitivities.clip(0) * variances, slopes)


def segment_basis(model: ContrastModel) -> Basis:
    return Basis(np.diag(model.matrix).copy())


def mode_basis(model: ContrastModel) -> Basis:
    eigenvalues, modes = model.eigenmodes
    seen = eigenvalues[eigenvalues > NEGLIGIBLE * abs(eigenvalues[0])]
    return Basis(eigenvalues, modes, _EIGH_ERROR * float(seen[0] / seen[-1]) if len(seen) else 0.0, True)


def karhunen_loeve_basis(model: ContrastModel, errors: Errors) -> Basis:
    """The covariance's own modes V, with sensitivities diag(VᵀMV), most sensitive first (paper, section 4.3).

    Modes of equal variance can be mixed freely, so among them the mix that diagonalises M is taken. Otherwise the
    tolerances would depend on the eigensolver and on the order of the rows.
    """
    variances, shapes = descending_eigh(errors.covariance)
    if variances[0] <= 0:
        raise BudgetError("The covariance is zero, so it has no modes.", "Use one with some variance.")
    # Negative eigenvalues are the file's rounding, and positive ones of that size are no more real.
    kept = variances > max(NEGLIGIBLE * variances[0], -2 * variances[-1])
    variances, shapes = variances[kept], shapes[:, kept]
    gaps = -np.diff(variances)
    distinct = gaps > 1e-9 * variances[1:] + 10 * _EIGH_ERROR * variances[0]
    projected = model.matrix @ shapes
    sensitivities = np.einsum("ij,ij->j", shapes, projected)
    for cluster in np.split(np.arange(len(variances)), np.flatnonzero(distinct) + 1):
        if len(cluster) > 1:
            sensitivities[cluster], mix = np.linalg.eigh(shapes[:, cluster].T @ projected[:, cluster])
            shapes[:, cluster] = shapes[:, cluster] @ mix
    order = np.argsort(-sensitivities, kind="stable")
    rounding = _EIGH_ERROR * float(variances[0] / gaps[distinct].min(initial=variances[-1]))
    return Basis(sensitivities[order], shapes[:, order], rounding)
