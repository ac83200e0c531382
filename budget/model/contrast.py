"""The PASTIS model, c = c0 + vᵀa + aᵀMa, and the statistics of c for Gaussian a. Amplitudes are in picometres."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from budget.model.types import Array

if TYPE_CHECKING:
    from budget.model.distribution import ContrastDistribution

NEGLIGIBLE = 1e-12


def descending_eigh(matrix: Array) -> tuple[Array, Array]:
    values, vectors = np.linalg.eigh(matrix)
    return values[::-1].copy(), vectors[:, ::-1].copy()


@dataclass(frozen=True)
class Errors:
    """Aberrations a ~ N(mean, covariance)."""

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
        return bool(np.count_nonzero(self.covariance) == np.count_nonzero(np.diag(self.covariance)))

    @cached_property
    def factor(self) -> Array:
        """L with covariance = L Lᵀ. Unlike a Cholesky factor, it exists for singular covariances."""
        if self.known_factor is not None:
            return self.known_factor
        variances, shapes = descending_eigh(self.covariance)
        kept = variances > 1e-15 * variances[0]
        factor: Array = shapes[:, kept] * np.sqrt(variances[kept])
        return factor

    def scaled(self, amplitude: float) -> "Errors":
        factor = None if self.known_factor is None else self.known_factor * amplitude
        return Errors(self.covariance * amplitude**2, self.mean * amplitude, factor)

    def scaled_rows(self, amplitudes: Array) -> "Errors":
        return Errors(self.covariance * np.outer(amplitudes, amplitudes), self.mean * amplitudes)

    def placed(self, rows: Array, size: int) -> "Errors":
        """These errors at `rows` of a longer vector whose other rows hold still."""
        if len(rows) == size and np.array_equal(rows, np.arange(size)):
            return self
        covariance, mean = np.zeros((size, size)), np.zeros(size)
        covariance[np.ix_(rows, rows)] = self.covariance
        mean[rows] = self.mean
        return Errors(covariance, mean)

    def part(self, rows: Array) -> "Errors":
        """`rows` are in rising order."""
        if len(rows) == len(self.mean):
            return self
        return Errors(self.covariance[np.ix_(rows, rows)], self.mean[rows])

    def __add__(self, other: "Errors") -> "Errors":
        return Errors(self.covariance + other.covariance, self.mean + other.mean)


@dataclass(frozen=True)
class ContrastModel:
    """M per pm², the floor c0, and the linear term v per pm."""

    matrix: Array
    floor: float
    linear: Array

    @property
    def size(self) -> int:
        return len(self.matrix)

    @cached_property
    def eigenmodes(self) -> tuple[Array, Array]:
        """Eigenvalues, most sensitive first, and the PASTIS modes as columns (paper, section 3.1)."""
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
        response = self.matrix @ direction
        response -= direction * (direction @ response) / 2
        matrix = self.matrix - np.outer(response, direction)
        matrix -= np.outer(direction, response)
        return ContrastModel(matrix, self.floor, self.linear - direction * (direction @ self.linear))

    def excesses(self, aberrations: Array) -> Array:
        """The contrast above the floor of each row of `aberrations`."""
        return np.asarray(aberrations @ self.linear + np.einsum("ij,ij->i", aberrations @ self.matrix, aberrations))

    def contrast(self, aberrations: Array) -> Array:
        """The contrast of each row of `aberrations`."""
        return self.floor + self.excesses(aberrations)

    def excess_quantile(self, errors: Errors, probability: float) -> float:
        """The contrast above the floor that is not exceeded with this probability."""
        return replace(self, floor=0.0).distribution(errors).quantile(probability)

    def contributions(self, errors: Errors) -> Array:
        """Each row's part of mean − c0. Cross terms are split evenly, so the parts add up, and some may be negative."""
        spread = np.einsum("ij,ij->i", self.matrix, errors.covariance)
        parts: Array = spread + errors.mean * (self.linear + self.matrix @ errors.mean)
        return parts

    def excess(self, errors: Errors) -> float:
        """mean − c0 = vᵀm + mᵀMm + tr(MC)."""
        return float(self.contributions(errors).sum())

    def modal_view(self, errors: Errors, eigenvalues: Array, modes: Array) -> "ModalView":
        """The errors' part in each PASTIS mode (paper, section 5.2)."""
        if errors.independent:
            variances = np.diag(errors.covariance) @ modes**2
        else:
            variances = np.einsum("ij,ij->j", modes, errors.covariance @ modes)
        means = errors.mean @ modes
        contrasts = eigenvalues * (variances + means**2) + (self.linear @ modes) * means
        return ModalView(np.sqrt(variances.clip(0)), contrasts)

    def spectrum(self, errors: Errors) -> "Spectrum":
        """Diagonalise LᵀML, whose eigenvalues weigh the chi-squares that make up the contrast."""
        gradients = np.stack([self.linear, 2 * self.matrix @ errors.mean])
        if errors.independent:
            moving = np.flatnonzero(errors.sigmas)
            sigmas = errors.sigmas[moving]
            form = self.part(moving).matrix * sigmas
            form *= sigmas[:, None]
            gradients = gradients[:, moving] * sigmas
        else:
            form = errors.factor.T @ self.matrix @ errors.factor
            gradients = gradients @ errors.factor
        if gradients.any():
            weights, axes = np.linalg.eigh(form)
            gradients = gradients @ axes
        else:
            weights = np.linalg.eigvalsh(form)
        offsets = (float(self.linear @ errors.mean), float(errors.mean @ self.matrix @ errors.mean))
        return Spectrum(self.floor, offsets, weights.clip(0), gradients)

    def distribution(self, errors: Errors) -> "ContrastDistribution":
        return self.spectrum(errors).at(1.0)


@dataclass(frozen=True)
class ModalView:
    sigmas: Array  # √diag(UᵀCU)
    contrasts: Array


@dataclass(frozen=True)
class Spectrum:
    """The contrast's distribution for every multiple of one set of errors, from a single diagonalisation."""

    floor: float
    offsets: tuple[float, float]  # the parts that grow with the amplitude, and with its square
    weights: Array
    slopes: Array  # two rows, likewise

    def at(self, amplitude: float) -> "ContrastDistribution":
        from budget.model.distribution import ContrastDistribution  # SciPy is slow to load; matrix builds skip it

        powers = np.array([amplitude, amplitude**2])
        offset = self.floor + float(powers @ self.offsets)
        return ContrastDistribution(offset, self.weights * amplitude**2, powers @ self.slopes)
