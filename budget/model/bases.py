"""The sets of independent coordinates among which a contrast is shared out."""

from dataclasses import dataclass, replace

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import NEGLIGIBLE, ContrastModel, Errors, Spectrum, descending_eigh
from budget.model.types import Array

BASES = ("segment", "mode", "kl", "uniform", "scale", "shapes")
NEEDS_COVARIANCE = ("kl", "scale", "shapes")
_EIGH_ERROR = 1e-14  # relative to the largest eigenvalue


@dataclass(frozen=True)
class Basis:
    sensitivities: Array  # contrast per pm² of each coordinate
    shapes: Array | None = None  # one column per coordinate; None for the matrix's own rows
    rounding: float = 0.0  # how far another machine's eigensolver may move a tolerance, relatively
    diagonalises: bool = False  # M is diagonal in it, so the contrast's spectrum needs no eigensolver
    global_piston: int | None = None  # the coordinate that moves the whole pupil as one, and so costs nothing
    frees_piston: bool = False  # global piston was taken out, whether or not one coordinate is left holding it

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


def _spans(shapes: Array, direction: Array | None) -> bool:
    """Whether a unit vector lies in the span of orthonormal columns."""
    return direction is not None and bool(np.linalg.norm(direction @ shapes) > 1 - 1e-12)


def _with_free_piston(basis: Basis, piston: Array | None) -> Basis:
    if piston is None or basis.shapes is None:
        return basis
    is_piston = np.abs(piston @ basis.shapes) > 1 - 1e-9
    if not is_piston.any():
        return basis
    sensitivities = np.where(is_piston, 0.0, basis.sensitivities)
    return replace(basis, sensitivities=sensitivities, global_piston=int(is_piston.argmax()), frees_piston=True)


def mode_basis(model: ContrastModel, piston: Array | None = None) -> Basis:
    """The PASTIS modes (paper, eq. 18). `piston` is the unit vector of global piston, where that costs nothing.

    To first order, global piston turns the floor's own field, so M charges for it; the second order refunds that.
    """
    eigenvalues, modes = (model if piston is None else model.blind_to(piston)).eigenmodes
    seen = eigenvalues[eigenvalues > NEGLIGIBLE * abs(eigenvalues[0])]
    rounding = _EIGH_ERROR * float(seen[0] / seen[-1]) if len(seen) else 0.0
    basis = Basis(eigenvalues, modes, rounding, diagonalises=True, frees_piston=piston is not None)
    return _with_free_piston(basis, piston)


def shape_basis(model: ContrastModel, shapes: Array, piston: Array | None = None) -> Basis:
    """The user's own shapes as unit columns, each moving independently. They need not be orthogonal."""
    return _with_free_piston(Basis(np.einsum("ij,ij->j", shapes, model.matrix @ shapes), shapes), piston)


def karhunen_loeve_basis(model: ContrastModel, errors: Errors, piston: Array | None = None) -> Basis:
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
    sensitivities = np.empty(len(variances))
    frees_piston = False
    for cluster in np.split(np.arange(len(variances)), np.flatnonzero(distinct) + 1):
        members = shapes[:, cluster]
        within = ContrastModel(members.T @ projected[:, cluster], 0.0, np.zeros(len(cluster)))
        if piston is not None and _spans(members, piston):
            within = within.blind_to(piston @ members)
            frees_piston = True
        sensitivities[cluster], mix = np.linalg.eigh(within.matrix)
        shapes[:, cluster] = members @ mix
    order = np.argsort(-sensitivities, kind="stable")
    rounding = _EIGH_ERROR * float(variances[0] / gaps[distinct].min(initial=variances[-1]))
    return _with_free_piston(Basis(sensitivities[order], shapes[:, order], rounding, frees_piston=frees_piston), piston)
