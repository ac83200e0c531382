"""The sets of independent coordinates among which a contrast is shared out."""

from dataclasses import dataclass, replace

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import NEGLIGIBLE, ContrastModel, Errors, Spectrum, descending_eigh, quadratic_forms
from budget.model.types import Array

_EIGH_ERROR = 1e-14  # relative to the largest eigenvalue


@dataclass(frozen=True)
class Basis:
    """Coordinates that move independently, so that mean − c0 = Σ sensitivity · variance (paper, eqs. 27, 33, 38)."""

    sensitivities: Array  # contrast per pm² of each coordinate
    shapes: Array | None = None  # one column per coordinate; None for the matrix's own rows
    rounding: float = 0.0  # how far another machine's eigensolver may move a tolerance, relatively
    diagonalises: bool = False  # M is diagonal in it, so the contrast's spectrum needs no eigensolver
    global_piston: int | None = None  # the coordinate that moves the whole pupil as one, and so costs nothing
    frees_piston: bool = False  # global piston was taken out, whether or not one coordinate is left holding it

    def errors(self, variances: Array) -> Errors:
        """The errors in pm on the matrix's rows when the coordinates have these `variances`, in pm²."""
        if self.shapes is None:
            return Errors.centred(np.diag(variances))
        factor = self.shapes * np.sqrt(variances)
        return Errors.centred(factor @ factor.T, factor)

    def spectrum(self, model: ContrastModel, variances: Array) -> Spectrum:
        """The contrast's distribution under `model`, for every multiple of the errors with these `variances` in pm²."""
        if not self.diagonalises or self.shapes is None:
            return model.spectrum(self.errors(variances))
        return Spectrum(
            floor=model.floor,
            weights=self.sensitivities.clip(0) * variances,
            linear_offset=0.0,
            quadratic_offset=0.0,
            linear_slopes=model.linear @ self.shapes * np.sqrt(variances),
            quadratic_slopes=np.zeros(len(variances)),
        )


def segment_basis(model: ContrastModel) -> Basis:
    """The `model`'s own rows as coordinates, with the sensitivities m_kk per pm² (paper, eq. 33)."""
    return Basis(np.diag(model.matrix).copy())


def _spans(shapes: Array, direction: Array) -> bool:
    """Whether a unit vector lies in the span of orthonormal columns."""
    return bool(np.linalg.norm(direction @ shapes) > 1 - 1e-12)


def _with_free_piston(basis: Basis, piston: Array | None) -> Basis:
    """The basis with no sensitivity to the coordinate that is global piston, if it has one."""
    if piston is None or basis.shapes is None:
        return basis
    is_piston = np.abs(piston @ basis.shapes) > 1 - 1e-9
    if not is_piston.any():
        return basis
    sensitivities = np.where(is_piston, 0.0, basis.sensitivities)
    return replace(basis, sensitivities=sensitivities, global_piston=int(is_piston.argmax()), frees_piston=True)


def mode_basis(model: ContrastModel, piston: Array | None = None) -> Basis:
    """The `model`'s PASTIS modes as coordinates, with their eigenvalues per pm² as sensitivities (paper, eq. 18).

    `piston` is the unit vector of global piston over the rows, where that costs nothing. To first order, global piston
    turns the floor's own field, so M charges for it; the second order refunds that.
    """
    if piston is not None:
        model = model.blind_to(piston)
    eigenvalues, modes = model.eigenmodes
    significant = eigenvalues[eigenvalues > NEGLIGIBLE * abs(eigenvalues[0])]
    rounding = _EIGH_ERROR * float(significant[0] / significant[-1]) if len(significant) else 0.0
    basis = Basis(eigenvalues, modes, rounding, diagonalises=True, frees_piston=piston is not None)
    return _with_free_piston(basis, piston)


def shape_basis(model: ContrastModel, shapes: Array, piston: Array | None = None) -> Basis:
    """The user's own `shapes` as coordinates that move independently. They need not be orthogonal.

    `shapes` has shape (rows, coordinates), with columns of unit length. `model` and `piston` are as in `mode_basis`.
    """
    sensitivities = quadratic_forms(model.matrix, shapes)
    return _with_free_piston(Basis(sensitivities, shapes), piston)


def _covariance_modes(errors: Errors) -> tuple[Array, Array]:
    """The variances that are more than rounding, largest first, and their modes as columns."""
    variances, shapes = descending_eigh(errors.covariance)
    if variances[0] <= 0:
        raise BudgetError("The covariance is zero, so it has no modes.", "Use one with some variance.")
    # Negative eigenvalues are the file's rounding, and positive ones of that size are no more real.
    significant = variances > max(NEGLIGIBLE * variances[0], -2 * variances[-1])
    return variances[significant], shapes[:, significant]


def _equal_variance_clusters(variances: Array) -> tuple[list[Array], float]:
    """The indices of each run of equal variances, and the smallest gap between runs or from the last down to zero."""
    gaps = -np.diff(variances)
    is_real_gap = gaps > 1e-9 * variances[1:] + 10 * _EIGH_ERROR * variances[0]
    clusters = np.split(np.arange(len(variances)), np.flatnonzero(is_real_gap) + 1)
    return clusters, gaps[is_real_gap].min(initial=variances[-1])


def karhunen_loeve_basis(model: ContrastModel, errors: Errors, piston: Array | None = None) -> Basis:
    """The eigenmodes V of the covariance of `errors` as coordinates, most sensitive first.

    Their sensitivities are m′_kk = diag(VᵀMV) per pm² (paper, eq. 38). `model` and `piston` are as in `mode_basis`.
    Modes of equal variance can be mixed freely, so among them the mix that diagonalises M is taken. Otherwise the
    tolerances would depend on the eigensolver and on the order of the rows.
    """
    variances, shapes = _covariance_modes(errors)
    clusters, smallest_gap = _equal_variance_clusters(variances)
    responses = model.matrix @ shapes
    sensitivities = np.empty(len(variances))
    frees_piston = False
    for cluster in clusters:
        cluster_shapes = shapes[:, cluster]
        cluster_model = ContrastModel(cluster_shapes.T @ responses[:, cluster], 0.0, np.zeros(len(cluster)))
        if piston is not None and _spans(cluster_shapes, piston):
            cluster_model = cluster_model.blind_to(piston @ cluster_shapes)
            frees_piston = True
        eigenvalues, mix = np.linalg.eigh(cluster_model.matrix)
        sensitivities[cluster] = eigenvalues
        shapes[:, cluster] = cluster_shapes @ mix
    order = np.argsort(-sensitivities, kind="stable")
    rounding = _EIGH_ERROR * float(variances[0] / smallest_gap)
    basis = Basis(sensitivities[order], shapes[:, order], rounding, frees_piston=frees_piston)
    return _with_free_piston(basis, piston)
