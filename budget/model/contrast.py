"""The PASTIS model, c = c0 + vᵀa + aᵀMa, and the statistics of c for Gaussian a. Amplitudes are in picometres.

The model is the paper's eq. 11, whose c0′ is the floor c0 here. Without the linear term v it is eq. 9.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from budget.model.types import Array

if TYPE_CHECKING:
    from budget.model.distribution import ContrastDistribution

NEGLIGIBLE = 1e-12


def descending_eigh(matrix: Array) -> tuple[Array, Array]:
    """The eigenvalues of a symmetric matrix, largest first, and its eigenvectors as columns."""
    eigenvalues, eigenvectors = np.linalg.eigh(matrix)
    return eigenvalues[::-1].copy(), eigenvectors[:, ::-1].copy()


@dataclass(frozen=True)
class Errors:
    """Aberrations a ~ N(mean, covariance). The covariance is the C_a of the paper's eq. 31, where the mean is zero."""

    covariance: Array
    mean: Array
    known_factor: Array | None = None  # L with covariance = L Lᵀ, where it comes for free

    @classmethod
    def centred(cls, covariance: Array, known_factor: Array | None = None) -> "Errors":
        return cls(covariance, np.zeros(len(covariance)), known_factor)

    @classmethod
    def fixed(cls, aberration: Array) -> "Errors":
        return cls(np.zeros((len(aberration), len(aberration))), aberration)

    @property
    def sigmas(self) -> Array:
        return np.asarray(np.sqrt(np.diag(self.covariance).clip(0)))

    @property
    def moving(self) -> Array:
        """Which rows have a spread or a mean."""
        return np.asarray(np.hypot(self.sigmas, self.mean) > 0)

    @cached_property
    def independent(self) -> bool:
        """Whether the covariance is diagonal."""
        return bool(np.count_nonzero(self.covariance) == np.count_nonzero(np.diag(self.covariance)))

    @cached_property
    def factor(self) -> Array:
        """L with covariance = L Lᵀ. Unlike a Cholesky factor, it exists for singular covariances."""
        if self.known_factor is not None:
            return self.known_factor
        variances, shapes = descending_eigh(self.covariance)
        above_round_off = variances > 1e-15 * variances[0]
        factor: Array = shapes[:, above_round_off] * np.sqrt(variances[above_round_off])
        return factor

    @property
    def mean_square(self) -> Array:
        return np.asarray(self.covariance + np.outer(self.mean, self.mean))

    def scaled(self, amplitude: float) -> "Errors":
        factor = None if self.known_factor is None else self.known_factor * amplitude
        return Errors(self.covariance * amplitude**2, self.mean * amplitude, factor)

    def scaled_rows(self, amplitudes: Array) -> "Errors":
        return Errors(self.covariance * np.outer(amplitudes, amplitudes), self.mean * amplitudes)

    def placed(self, rows: Array, size: int) -> "Errors":
        """These errors at `rows` of a longer vector whose other rows hold still."""
        if len(rows) == size and np.array_equal(rows, np.arange(size)):
            return self
        covariance = np.zeros((size, size))
        covariance[np.ix_(rows, rows)] = self.covariance
        mean = np.zeros(size)
        mean[rows] = self.mean
        return Errors(covariance, mean)

    def part(self, rows: Array) -> "Errors":
        """The errors of `rows` alone, which are in rising order."""
        if len(rows) == len(self.mean):
            return self
        return Errors(self.covariance[np.ix_(rows, rows)], self.mean[rows])

    def __add__(self, other: "Errors") -> "Errors":
        return Errors(self.covariance + other.covariance, self.mean + other.mean)


@dataclass(frozen=True)
class ContrastModel:
    """The PASTIS matrix M per pm² (paper, eq. 10), the floor c0, and the linear term v per pm (eq. 11)."""

    matrix: Array
    floor: float
    linear: Array

    @property
    def size(self) -> int:
        return len(self.matrix)

    @cached_property
    def eigenmodes(self) -> tuple[Array, Array]:
        """Eigenvalues, most sensitive first, and the PASTIS modes as columns: M = U D Uᵀ (paper, eq. 18)."""
        return descending_eigh(self.matrix)

    def part(self, rows: Array) -> "ContrastModel":
        if len(rows) == self.size:
            return self
        return ContrastModel(self.matrix[np.ix_(rows, rows)], self.floor, self.linear[rows])

    def raised(self, contrast: float) -> "ContrastModel":
        """The same optics with a fixed contrast from elsewhere on top of the floor."""
        return replace(self, floor=self.floor + contrast) if contrast else self

    def blind_to(self, direction: Array) -> "ContrastModel":
        """The same optics with a unit vector projected out, so that it costs nothing."""
        # (I − ddᵀ) M (I − ddᵀ) as two rank-one updates, which avoids multiplying matrices.
        response = self.matrix @ direction
        response -= direction * (direction @ response) / 2
        matrix = self.matrix - np.outer(response, direction)
        matrix -= np.outer(direction, response)
        linear = self.linear - direction * (direction @ self.linear)
        return ContrastModel(matrix, self.floor, linear)

    def excesses(self, aberrations: Array) -> Array:
        """The contrast above the floor, vᵀa + aᵀMa, of each row of `aberrations`."""
        linear_term = aberrations @ self.linear
        quadratic_term = np.einsum("ij,ij->i", aberrations @ self.matrix, aberrations)
        return np.asarray(linear_term + quadratic_term)

    def contrast(self, aberrations: Array) -> Array:
        """The contrast of each row of `aberrations` (paper, eq. 11)."""
        return self.floor + self.excesses(aberrations)

    def excess_quantile(self, errors: Errors, probability: float) -> float:
        """The contrast above the floor that is not exceeded with this probability."""
        return replace(self, floor=0.0).distribution(errors).quantile(probability)

    def contributions(self, errors: Errors) -> Array:
        """Each row's part of mean − c0; for independent rows, the terms m_kk ⟨a_k²⟩ of the paper's eq. 33.

        Cross terms are split evenly, so the parts add up, and some may be negative.
        """
        from_spread = np.einsum("ij,ij->i", self.matrix, errors.covariance)
        from_mean = errors.mean * (self.linear + self.matrix @ errors.mean)
        return np.asarray(from_spread + from_mean)

    def excess(self, errors: Errors) -> float:
        """mean − c0 = vᵀm + mᵀMm + tr(MC), which is the paper's eq. 31 when the errors' mean m is zero."""
        return float(self.contributions(errors).sum())

    def modal_view(self, errors: Errors, eigenvalues: Array, modes: Array) -> "ModalView":
        """The errors' part in each PASTIS mode: the terms ⟨b_p²⟩ λ_p of the paper's eq. 27, plus the linear term's.

        The variances are the diagonal of C_b = UᵀCU (section 5.2).
        """
        if errors.independent:
            variances = np.diag(errors.covariance) @ modes**2
        else:
            variances = np.einsum("ij,ij->j", modes, errors.covariance @ modes)
        means = errors.mean @ modes
        contrasts = eigenvalues * (variances + means**2) + (self.linear @ modes) * means
        return ModalView(np.sqrt(variances.clip(0)), contrasts)

    def _whitened(self, errors: Errors, gradients: Array) -> tuple[Array, Array]:
        """LᵀML and `gradients` L: M and the gradients in terms of the standard normal z in a = mean + L z."""
        if not errors.independent:
            return errors.factor.T @ self.matrix @ errors.factor, gradients @ errors.factor
        moving = np.flatnonzero(errors.sigmas)
        sigmas = errors.sigmas[moving]
        matrix = self.part(moving).matrix * sigmas
        matrix *= sigmas[:, None]
        return matrix, gradients[:, moving] * sigmas

    def spectrum(self, errors: Errors) -> "Spectrum":
        """Diagonalise LᵀML, whose eigenvalues weigh the chi-squares that make up the contrast."""
        # The contrast's gradient at the mean is v + 2Mm. Its two terms stay apart because they scale differently.
        gradients = np.stack([self.linear, 2 * self.matrix @ errors.mean])
        whitened_matrix, gradients = self._whitened(errors, gradients)
        if gradients.any():
            weights, axes = np.linalg.eigh(whitened_matrix)
            gradients = gradients @ axes
        else:
            weights = np.linalg.eigvalsh(whitened_matrix)
        linear_slopes, quadratic_slopes = gradients
        return Spectrum(
            floor=self.floor,
            weights=weights.clip(0),
            linear_offset=float(self.linear @ errors.mean),
            quadratic_offset=float(errors.mean @ self.matrix @ errors.mean),
            linear_slopes=linear_slopes,
            quadratic_slopes=quadratic_slopes,
        )

    def distribution(self, errors: Errors) -> "ContrastDistribution":
        return self.spectrum(errors).at(1.0)


@dataclass(frozen=True)
class ModalView:
    """The standard deviation and the mean contrast of each PASTIS mode."""

    sigmas: Array  # √diag(UᵀCU)
    contrasts: Array


@dataclass(frozen=True)
class Spectrum:
    """The contrast's distribution for every multiple of one set of errors, from a single diagonalisation.

    The linear fields grow with the errors' amplitude. The quadratic ones, and the weights, grow with its square.
    """

    floor: float
    weights: Array  # the eigenvalues of LᵀML
    linear_offset: float  # vᵀm
    quadratic_offset: float  # mᵀMm
    linear_slopes: Array  # Lᵀv, along the eigenvectors of LᵀML
    quadratic_slopes: Array  # 2LᵀMm, likewise

    def at(self, amplitude: float) -> "ContrastDistribution":
        """The distribution for the errors multiplied by `amplitude`."""
        from budget.model.distribution import ContrastDistribution  # SciPy is slow to load; matrix builds skip it

        # Written out as sums, these dot products could round differently, and results are hashed bit for bit.
        powers = np.array([amplitude, amplitude**2])
        offset = self.floor + float(powers @ np.array([self.linear_offset, self.quadratic_offset]))
        slopes = powers @ np.array([self.linear_slopes, self.quadratic_slopes])
        return ContrastDistribution(offset, self.weights * amplitude**2, slopes)
