"""Stability: the RMS, over pixels and realisations, of I(a + d) − I(a), for a change d ~ N(m, C) on static errors a.

With the x = e + B a of `pixel_fields`, S = B C Bᵀ, u = B m, p = tr S + uᵀu and K = ⟨x xᵀ⟩, one pixel has

    ⟨ΔI²⟩ = 4 tr[K (S + u uᵀ)] + 4 ⟨x⟩ᵀ(p u + 2 S u) + p² + 2 tr S² + 4 uᵀS u

The first term is the beat with the static speckles. The own errors of a stationary process count among the static ones.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from budget.model.contrast import ContrastModel, Errors, quadratic_forms
from budget.model.pixel_fields import PixelFields, times
from budget.model.types import Array


class Powers(NamedTuple):
    """The parts of ⟨ΔI²⟩ that grow with the second, third and fourth power of the change's amplitude.

    They are squared contrasts, in three arrays of one shape.
    """

    second: Array
    third: Array
    fourth: Array

    def averaged(self, weights: Array) -> "Powers":
        """The means of parts that are given by pixel, one for each region. `weights` has shape (regions, pixels)."""
        return Powers(*(weights @ part for part in self))

    @property
    def stability(self) -> Array:
        """√⟨ΔI²⟩, the RMS change of contrast, in the shape of each part."""
        return np.asarray(np.sqrt((self.second + self.third + self.fourth).clip(0)))


class StabilityForm(Protocol):
    """A way to find the stability, the RMS difference between images before and after a change of the errors."""

    def powers(self, change: Errors) -> Powers:
        """The parts of ⟨ΔI²⟩ at each pixel, for a `change` of the errors in pm."""
        ...

    def squares_by_scale(self, change: Errors, beside: Errors | None) -> Callable[[float], Array]:
        """The function that gives ⟨ΔI²⟩ at each pixel for a multiple of a `change` in pm, `beside` any other change."""
        ...

    def light_variances(self, errors: Errors) -> Array:
        """The variance at each pixel, as a squared contrast, of the light of `errors` in pm that have no mean."""
        ...

    def of_coordinates(self, weights: Array, shapes: Array | None) -> Powers:
        """The parts of ⟨ΔI²⟩ when one coordinate alone changes, with a spread of 1 pm; of shape (regions, coordinates).

        `weights`, of shape (regions, pixels), averages over each region. The coordinates are the columns of `shapes`,
        or else the matrix's rows.
        """
        ...


def _outer(vectors: Array) -> Array:
    return np.asarray(vectors[:, :, None] * vectors[:, None, :])


def _trace_of_product(first: Array, second: Array) -> Array:
    return np.asarray(np.einsum("pij,pij->p", first, second))


def _spreads(responses: Array, errors: Errors) -> Array:
    """B C Bᵀ at each pixel."""
    if errors.independent:
        weighted = responses * np.diag(errors.covariance)
    elif errors.known_factor is not None:
        responses = times(responses, errors.known_factor)
        weighted = responses
    else:
        weighted = times(responses, errors.covariance)
    return np.asarray(weighted @ responses.swapaxes(1, 2))


class FieldMoments(NamedTuple):
    """The mean and the covariance of the field B a that errors add at each pixel.

    `means` has shape (pixels, components). `spreads` has shape (pixels, components, components), and its trace is a
    contrast.
    """

    means: Array
    spreads: Array

    @classmethod
    def of(cls, fields: PixelFields, errors: Errors | None) -> "FieldMoments":
        """The moments of what `errors` in pm add to these `fields`; zeros if there are no errors."""
        pixels, components = fields.unaberrated.shape
        means = np.zeros((pixels, components))
        spreads = np.zeros((pixels, components, components))
        if errors is None:
            return cls(means, spreads)
        for block in fields.responses:
            spreads[block.pixels] = _spreads(block.responses, errors)
            if errors.mean.any():
                means[block.pixels] = times(block.responses, errors.mean)[:, :, 0]
        return cls(means, spreads)

    def scaled_on(self, scale: float, other: "FieldMoments") -> "FieldMoments":
        """The moments of these errors times `scale`, on top of independent `other` ones."""
        return FieldMoments(scale * self.means + other.means, scale**2 * self.spreads + other.spreads)


def pixel_contrasts(fields: PixelFields, errors: Errors) -> Array:
    """The mean contrast at each pixel of the `fields`, floor included, for `errors` in pm."""
    means, spreads = FieldMoments.of(fields, errors)
    coherent = ((fields.unaberrated + means) ** 2).sum(axis=1)
    return np.asarray(coherent + np.trace(spreads, axis1=1, axis2=2) + fields.speckle)


@dataclass(frozen=True)
class ExactStability:
    """Stability from the `fields` at each pixel, on top of any `static` errors in pm that both images share."""

    fields: PixelFields
    static: Errors | None = None

    @cached_property
    def _static_moments(self) -> FieldMoments:
        return FieldMoments.of(self.fields, self.static)

    @cached_property
    def _mean_field(self) -> Array:
        return np.asarray(self.fields.unaberrated + self._static_moments.means)

    @cached_property
    def _static_light(self) -> Array:
        """K by pixel. Unknown speckle beats with the whole band as if that were one wavelength: its worst case."""
        speckle = self.fields.speckle / 2 * np.eye(self._mean_field.shape[1])
        return np.asarray(_outer(self._mean_field) + self._static_moments.spreads + speckle)

    def powers(self, change: Errors) -> Powers:
        """The parts of ⟨ΔI²⟩ at each pixel for a `change` in pm, by the formula at the top of this module."""
        own = FieldMoments.of(self.fields, change.steady) if change.steady else None
        return self._powers(FieldMoments.of(self.fields, change), own)

    def squares_by_scale(self, change: Errors, beside: Errors | None) -> Callable[[float], Array]:
        """The same function as in `StabilityForm`, of a `change` and one `beside` it. It reads the fields only once."""
        growing, fixed = (FieldMoments.of(self.fields, each) for each in (change, beside))
        growing_steady, fixed_steady = (FieldMoments.of(self.fields, each and each.steady) for each in (change, beside))

        def squares(scale: float) -> Array:
            return np.asarray(
                sum(self._powers(growing.scaled_on(scale, fixed), growing_steady.scaled_on(scale, fixed_steady)))
            )

        return squares

    def _powers(self, change: FieldMoments, own: FieldMoments | None) -> Powers:
        means, spreads = change
        added = np.trace(spreads, axis1=1, axis2=2) + (means**2).sum(axis=1)
        spread_means = np.einsum("pij,pj->pi", spreads, means)
        mean_square = spreads + _outer(means)
        skew = added[:, None] * means + 2 * spread_means
        second = 4 * _trace_of_product(self._static_light, mean_square)
        third = 4 * (self._mean_field * skew).sum(axis=1)
        fourth = added**2 + 2 * _trace_of_product(spreads, spreads) + 4 * (means * spread_means).sum(axis=1)
        if own:  # the steady errors grow with the change's amplitude, and so raise each power that they enter
            third += 8 * np.einsum("pi,pij,pj->p", self._mean_field, mean_square, own.means)
            fourth += 4 * _trace_of_product(own.spreads + _outer(own.means), mean_square)
            fourth += 4 * (own.means * skew).sum(axis=1)
        return Powers(second, third, fourth)

    def light_variances(self, errors: Errors) -> Array:
        """The variance, at each pixel, of the light of `errors` in pm that have no mean: 2 tr S²."""
        spreads = FieldMoments.of(self.fields, errors).spreads
        return 2 * _trace_of_product(spreads, spreads)

    def of_coordinates(self, weights: Array, shapes: Array | None) -> Powers:
        """The parts of ⟨ΔI²⟩ for 1 pm of each coordinate alone, with `weights` and `shapes` as in `StabilityForm`."""
        second = np.zeros(())
        fourth = np.zeros(())
        for block in self.fields.responses:
            responses = block.responses if shapes is None else times(block.responses, shapes)
            beats = np.einsum("pik,pik->pk", self._static_light[block.pixels] @ responses, responses)
            contrasts = np.einsum("pik,pik->pk", responses, responses)
            second = second + 4 * weights[:, block.pixels] @ beats
            fourth = fourth + 3 * weights[:, block.pixels] @ contrasts**2
        return Powers(second.clip(0), np.zeros_like(second), fourth)


@dataclass(frozen=True)
class ApproximateStability:
    """Stability from the matrix alone, which takes the dark hole as one pixel, after Nemati et al.

    ⟨ΔI²⟩ = 2 c tr MC + 2 (tr MC)², where c is the mean contrast with the `static` errors, floor included, and C is the
    change's mean square in pm².
    """

    model: ContrastModel
    static: Errors | None = None

    @cached_property
    def _static_contrast(self) -> float:
        return self.model.floor + (0.0 if self.static is None else self.model.excess(self.static))

    def _of_added(self, contrasts: Array) -> Powers:
        return Powers(2 * self._static_contrast * contrasts, np.zeros_like(contrasts), 2 * contrasts**2)

    def powers(self, change: Errors) -> Powers:
        """The parts of ⟨ΔI²⟩ for a `change` in pm, each of shape (1,): the dark hole as one pixel."""
        added = np.array([self.model.own_light(change)])
        powers = self._of_added(added)
        steady = self.model.own_light(change.steady) if change.steady else 0.0
        return powers._replace(fourth=powers.fourth + 2 * steady * added)

    def squares_by_scale(self, change: Errors, beside: Errors | None) -> Callable[[float], Array]:
        """The function that gives ⟨ΔI²⟩, of shape (1,), for a multiple of a `change` in pm, `beside` any other."""
        return lambda scale: self.powers(change.scaled(scale) + beside).stability ** 2

    def light_variances(self, errors: Errors) -> Array:
        """The variance of the light of `errors` in pm, of shape (1,). That of speckle is the square of its mean."""
        return np.array([self.model.own_light(errors) ** 2])

    def of_coordinates(self, weights: Array, shapes: Array | None) -> Powers:
        """The parts of ⟨ΔI²⟩ for 1 pm of each coordinate alone.

        `weights` and `shapes` are as in `StabilityForm`, with the dark hole as one pixel.
        """
        matrix = self.model.matrix
        contrasts = np.diag(matrix) if shapes is None else quadratic_forms(matrix, shapes)
        return self._of_added(weights @ contrasts.clip(0)[None])


def first_scale_reaching(second: float, third: float, fourth: float, stability: float) -> float:
    """The smallest factor on a change's amplitude at which its RMS change of contrast reaches `stability`.

    `second`, `third` and `fourth` are the change's `Powers`, as squared contrasts. If nothing grows, it is infinite.
    """
    from budget.model.allocation import rising_root

    goal = stability**2
    root_of_even_part = second + math.sqrt(second**2 + 4 * fourth * goal)
    if root_of_even_part == 0:
        return math.inf
    guess = math.sqrt(2 * goal / root_of_even_part)
    if third == 0:
        return guess

    def miss(scale: float) -> float:
        return scale**2 * (second + third * scale + fourth * scale**2) / goal - 1

    # A mean change that undoes the static field gives a hump, a dip, and then the rise.
    discriminant = 9 * third**2 - 32 * second * fourth
    if third < 0 and discriminant > 0:
        hump = 4 * second / (math.sqrt(discriminant) - 3 * third)
        if miss(hump) >= 0:
            return rising_root(miss, hump)
    return rising_root(miss, guess)


def leading_sensitivities(beats: Array, contrasts: Array, shares: Array, stability: float) -> Array:
    """Each coordinate's part of ⟨ΔI²⟩, in squared contrast per pm², by whichever term leads for it.

    That is its beat with the static light, given in `beats` in the same unit, unless it has next to none, as with a
    zero floor or a symmetric mode. It is then its part of 2 x², where x is the contrast that all coordinates add at
    this `stability`. `contrasts` are their sensitivities per pm², and their `shares` of ⟨ΔI²⟩ add up to 1.
    """
    from budget.model.allocation import rising_root

    def added_contrast(assumed: float) -> float:
        return float(stability**2 * np.sum(shares * contrasts / np.maximum(beats, 2 * assumed * contrasts)))

    added = rising_root(lambda assumed: assumed / added_contrast(assumed) - 1 if assumed else -1.0, stability)
    return np.asarray(np.maximum(beats, 2 * added * contrasts))
