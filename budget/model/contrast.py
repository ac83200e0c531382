"""The PASTIS model, c = c0 + vᵀa + aᵀMa, and the statistics of c for Gaussian a. Amplitudes are in picometres.

The model is the paper's eq. 11, whose c0′ is the floor c0 here. Without the linear term v it is eq. 9.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from budget.model.types import Array

if TYPE_CHECKING:
    from budget.model.distribution import ContrastDistribution

NEGLIGIBLE = 1e-12


def descending_eigh(matrix: Array) -> tuple[Array, Array]:
    """The eigenvalues of a symmetric `matrix`, largest first, and its unit eigenvectors as columns in that order."""
    eigenvalues, eigenvectors = np.linalg.eigh(matrix)
    return eigenvalues[::-1].copy(), eigenvectors[:, ::-1].copy()


def quadratic_forms(matrix: Array, shapes: Array) -> Array:
    """The value sᵀ `matrix` s for each column s of `shapes`. With a PASTIS matrix, that is each shape's contrast."""
    return np.asarray(np.einsum("ij,ij->j", shapes, matrix @ shapes))


@dataclass(frozen=True)
class Errors:
    """Gaussian aberrations a ~ N(mean, covariance), in pm unless their holder states another unit.

    `covariance` has shape (rows, rows), in pm², and `mean` has shape (rows,), in pm. The covariance is the C_a of the
    paper's eq. 31, where the mean is zero.
    """

    covariance: Array
    mean: Array
    known_factor: Array | None = None  # L with covariance = L Lᵀ, where it comes for free
    stationary: "Stationary | None" = None  # of a change between two images, where it comes from such processes

    @classmethod
    def of_process(cls, own: "Errors", change: Array, flicker: float = 0.0) -> "Errors":
        """The `change` between two images, a covariance in pm², of a stationary process with its `own` errors in pm.

        `flicker` is the part of its own light's variance that a change of the images' mean errors does not show.
        """
        changing = cls.centred(change)
        flickering = cls.centred(own.covariance * max(flicker, 0.0) ** 0.5)
        return replace(changing, stationary=Stationary(own, changing, flickering))

    @classmethod
    def centred(cls, covariance: Array, known_factor: Array | None = None) -> "Errors":
        """Errors of zero mean, from a `covariance` in pm² and any `known_factor` of it in pm."""
        return cls(covariance, np.zeros(len(covariance)), known_factor)

    @classmethod
    def fixed(cls, aberration: Array) -> "Errors":
        """Errors without any spread: always this `aberration`, one amplitude in pm per row."""
        return cls(np.zeros((len(aberration), len(aberration))), aberration)

    @property
    def sigmas(self) -> Array:
        """Each row's standard deviation, in pm."""
        return np.asarray(np.sqrt(np.diag(self.covariance).clip(0)))

    @property
    def rms(self) -> Array:
        """Each row's root mean square, of spread and mean together, in pm."""
        return np.asarray(np.hypot(self.sigmas, self.mean))

    @property
    def moving(self) -> Array:
        """Whether each row has a spread or a mean, if only one that is the same in two images."""
        return np.asarray((self.rms > 0) | (self.steady.moving if self.steady else False))

    @cached_property
    def independent(self) -> bool:
        """Whether the rows are uncorrelated, so that the covariance is diagonal."""
        return bool(np.count_nonzero(self.covariance) == np.count_nonzero(np.diag(self.covariance)))

    @cached_property
    def factor(self) -> Array:
        """L in pm, of shape (rows, shapes), with covariance = L Lᵀ. It exists for singular covariances too."""
        if self.known_factor is not None:
            return self.known_factor
        variances, shapes = descending_eigh(self.covariance)
        above_round_off = variances > 1e-15 * variances[0]
        factor: Array = shapes[:, above_round_off] * np.sqrt(variances[above_round_off])
        return factor

    @property
    def mean_square(self) -> Array:
        """⟨a aᵀ⟩ in pm², of shape (rows, rows): the covariance plus the mean's outer product."""
        return np.asarray(self.covariance + np.outer(self.mean, self.mean))

    @property
    def steady(self) -> "Errors | None":
        """Of a change between two images: the errors in pm that its stationary processes keep in both."""
        return self.stationary.own if self.stationary else None

    @property
    def in_second_image(self) -> "Errors":
        """Of a change between two images: the errors in pm of the second, without the static ones."""
        if self.stationary is None:
            return self
        return Errors(self.covariance - self.stationary.change.covariance, self.mean) + self.stationary.own

    def _stationary_after(self, step: "Callable[[Errors], Errors]") -> "Stationary | None":
        return self.stationary and Stationary(*map(step, self.stationary))

    def scaled(self, amplitude: float) -> "Errors":
        """These errors with every amplitude, mean and spread alike, multiplied by `amplitude`."""
        factor = None if self.known_factor is None else self.known_factor * amplitude
        stationary = self._stationary_after(lambda each: each.scaled(amplitude))
        return Errors(self.covariance * amplitude**2, self.mean * amplitude, factor, stationary)

    def scaled_rows(self, amplitudes: Array) -> "Errors":
        """These errors with each row's mean and spread multiplied by its own factor in `amplitudes`."""
        stationary = self._stationary_after(lambda each: each.scaled_rows(amplitudes))
        return Errors(self.covariance * np.outer(amplitudes, amplitudes), self.mean * amplitudes, None, stationary)

    def placed(self, rows: Array, size: int) -> "Errors":
        """These errors at the indices `rows` of a vector of `size` rows, whose other rows hold still."""
        if len(rows) == size and np.array_equal(rows, np.arange(size)):
            return self
        covariance = np.zeros((size, size))
        covariance[np.ix_(rows, rows)] = self.covariance
        mean = np.zeros(size)
        mean[rows] = self.mean
        return Errors(covariance, mean, None, self._stationary_after(lambda each: each.placed(rows, size)))

    def part(self, rows: Array) -> "Errors":
        """The errors at the indices `rows` alone, which must be in rising order."""
        if len(rows) == len(self.mean):
            return self
        stationary = self._stationary_after(lambda each: each.part(rows))
        return Errors(self.covariance[np.ix_(rows, rows)], self.mean[rows], None, stationary)

    def __add__(self, other: "Errors | None") -> "Errors":
        """The sum of two independent sets of errors on the same rows. None stands for no errors."""
        if other is None:
            return self
        stationary = self.stationary or other.stationary
        if self.stationary and other.stationary:
            stationary = Stationary(*map(Errors.__add__, self.stationary, other.stationary))
        return Errors(self.covariance + other.covariance, self.mean + other.mean, None, stationary)


class Stationary(NamedTuple):
    """What stationary processes, such as vibration or a loop's residual, do to two images. All three are in pm."""

    own: Errors  # their variance and mean, which join the static errors
    change: Errors  # their part of the change between the images' mean errors
    flicker: Errors  # errors whose light varies as much as theirs does from image to image, beyond that change


@dataclass(frozen=True)
class ContrastModel:
    """The dark hole's mean contrast as a quadratic function of the aberration (paper, eq. 11).

    `matrix` is the PASTIS matrix M (eq. 10), of shape (rows, rows), in contrast per pm². `floor` is the contrast c0
    without errors. `linear` is v, of shape (rows,), in contrast per pm.
    """

    matrix: Array
    floor: float
    linear: Array

    @property
    def size(self) -> int:
        """The number of rows."""
        return len(self.matrix)

    @cached_property
    def eigenmodes(self) -> tuple[Array, Array]:
        """Eigenvalues per pm², largest first, and the PASTIS modes as unit columns: M = U D Uᵀ (paper, eq. 18)."""
        return descending_eigh(self.matrix)

    def part(self, rows: Array) -> "ContrastModel":
        """The model of the indices `rows` alone, which must be in rising order, on the same floor."""
        if len(rows) == self.size:
            return self
        return ContrastModel(self.matrix[np.ix_(rows, rows)], self.floor, self.linear[rows])

    def raised(self, contrast: float) -> "ContrastModel":
        """The same model with a fixed `contrast` from elsewhere added to its floor."""
        return replace(self, floor=self.floor + contrast) if contrast else self

    def blind_to(self, direction: Array) -> "ContrastModel":
        """The same model with `direction`, a unit vector over the rows, projected out, so that it costs nothing."""
        # (I − ddᵀ) M (I − ddᵀ) as two rank-one updates, which avoids multiplying matrices.
        response = self.matrix @ direction
        response -= direction * (direction @ response) / 2
        matrix = self.matrix - np.outer(response, direction)
        matrix -= np.outer(direction, response)
        linear = self.linear - direction * (direction @ self.linear)
        return ContrastModel(matrix, self.floor, linear)

    def excesses(self, aberrations: Array) -> Array:
        """The contrast above the floor, vᵀa + aᵀMa, for each of `aberrations`, of shape (count, rows) in pm."""
        linear_term = aberrations @ self.linear
        quadratic_term = np.einsum("ij,ij->i", aberrations @ self.matrix, aberrations)
        return np.asarray(linear_term + quadratic_term)

    def contrast(self, aberrations: Array) -> Array:
        """The contrast, floor included, for each of `aberrations`, of shape (count, rows) in pm (paper, eq. 11)."""
        return self.floor + self.excesses(aberrations)

    def excess_quantile(self, errors: Errors, probability: float) -> float:
        """The contrast above the floor that `errors` in pm stay under with this `probability`."""
        return replace(self, floor=0.0).distribution(errors).quantile(probability)

    def contributions(self, errors: Errors) -> Array:
        """Each row's part of the mean contrast above the floor, for `errors` in pm.

        For independent rows of zero mean, these are the terms m_kk ⟨a_k²⟩ of the paper's eq. 33. Cross terms are split
        evenly, so the parts add up, and some may be negative.
        """
        from_spread = np.einsum("ij,ij->i", self.matrix, errors.covariance)
        from_mean = errors.mean * (self.linear + self.matrix @ errors.mean)
        return np.asarray(from_spread + from_mean)

    def excess(self, errors: Errors) -> float:
        """The mean contrast above the floor for `errors` in pm, of mean m and covariance C.

        It is vᵀm + mᵀMm + tr(MC), which is the paper's eq. 31 when m is zero.
        """
        return float(self.contributions(errors).sum())

    def own_light(self, errors: Errors) -> float:
        """The mean contrast of `errors` in pm by themselves, without their beat with the floor: tr(M ⟨a aᵀ⟩)."""
        return max(float(self.excess(errors) - self.linear @ errors.mean), 0.0)

    def modal_view(self, errors: Errors, eigenvalues: Array, modes: Array) -> "ModalView":
        """How `errors` in pm divide among the PASTIS `modes`, given with their `eigenvalues` as in `eigenmodes`.

        The variances are the diagonal of C_b = UᵀCU (paper, section 5.2). The contrasts are the terms ⟨b_p²⟩ λ_p of eq.
        27, plus each mode's part of the linear term.
        """
        if errors.independent:
            variances = np.diag(errors.covariance) @ modes**2
        else:
            variances = quadratic_forms(errors.covariance, modes)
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
        """The contrast's distribution for every multiple of `errors` in pm.

        It diagonalises LᵀML, with L the errors' factor. The eigenvalues weigh the chi-squares that make up the
        contrast.
        """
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
        """The probability distribution of the contrast, floor included, for `errors` in pm."""
        return self.spectrum(errors).at(1.0)


@dataclass(frozen=True)
class ModalView:
    """Errors by PASTIS mode: each mode's standard deviation in pm, and its part of the mean contrast."""

    sigmas: Array  # √diag(UᵀCU)
    contrasts: Array


@dataclass(frozen=True)
class Spectrum:
    """The contrast's distribution for every multiple of one set of errors, from a single diagonalisation.

    Every field is a contrast, or one per independent shape. The linear ones grow with the errors' amplitude. The
    quadratic ones, and the weights, grow with its square. The errors have the mean m and the factor L.
    """

    floor: float
    weights: Array  # the eigenvalues of LᵀML
    linear_offset: float  # vᵀm
    quadratic_offset: float  # mᵀMm
    linear_slopes: Array  # Lᵀv, along the eigenvectors of LᵀML
    quadratic_slopes: Array  # 2LᵀMm, likewise

    def at(self, amplitude: float) -> "ContrastDistribution":
        """The contrast's distribution, floor included, for the errors multiplied by `amplitude`."""
        from budget.model.distribution import ContrastDistribution  # SciPy is slow to load; matrix builds skip it

        # Written out as sums, these dot products could round differently, and results are hashed bit for bit.
        powers = np.array([amplitude, amplitude**2])
        offset = self.floor + float(powers @ np.array([self.linear_offset, self.quadratic_offset]))
        slopes = powers @ np.array([self.linear_slopes, self.quadratic_slopes])
        return ContrastDistribution(offset, self.weights * amplitude**2, slopes)
