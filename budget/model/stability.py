"""Stability: the RMS, over pixels and realisations, of I(a + d) − I(a), for a change d ~ N(m, C) on static errors a.

With the x = e + B a of `pixel_fields`, S = B C Bᵀ, u = B m, p = tr S + uᵀu and K = ⟨x xᵀ⟩, one pixel has

    ⟨ΔI²⟩ = 4 tr[K (S + u uᵀ)] + 4 ⟨x⟩ᵀ(p u + 2 S u) + p² + 2 tr S² + 4 uᵀS u

The first term is the beat with the static speckles.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from budget.model.contrast import ContrastModel, Errors
from budget.model.pixel_fields import PixelFields, times
from budget.model.types import Array


class Powers(NamedTuple):
    """The parts of ⟨ΔI²⟩ that grow with the second, third and fourth power of the change's amplitude."""

    second: Array
    third: Array
    fourth: Array

    def averaged(self, weights: Array) -> "Powers":
        """`weights` has one row of pixels for each average."""
        return Powers(*(weights @ part for part in self))

    @property
    def stability(self) -> Array:
        return np.asarray(np.sqrt((self.second + self.third + self.fourth).clip(0)))


class StabilityForm(Protocol):
    def powers(self, change: Errors) -> Powers:
        """By pixel."""
        ...

    def of_coordinates(self, weights: Array, shapes: Array | None) -> Powers:
        """For each average over pixels and each coordinate: that coordinate alone, with a spread of 1 pm.

        The coordinates are the columns of `shapes`, or else the matrix's rows.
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
    """Of B a at each pixel."""

    means: Array
    spreads: Array

    @classmethod
    def of(cls, fields: PixelFields, errors: Errors | None) -> "FieldMoments":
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


def pixel_contrasts(fields: PixelFields, errors: Errors) -> Array:
    """The mean contrast at each pixel, floor included."""
    means, spreads = FieldMoments.of(fields, errors)
    coherent = ((fields.unaberrated + means) ** 2).sum(axis=1)
    return np.asarray(coherent + np.trace(spreads, axis1=1, axis2=2) + fields.speckle)


@dataclass(frozen=True)
class ExactStability:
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
        """K. Unknown speckle beats with the whole band as if it were one wavelength, which is its worst case."""
        speckle = self.fields.speckle / 2 * np.eye(self._mean_field.shape[1])
        return np.asarray(_outer(self._mean_field) + self._static_moments.spreads + speckle)

    def powers(self, change: Errors) -> Powers:
        means, spreads = FieldMoments.of(self.fields, change)
        added = np.trace(spreads, axis1=1, axis2=2) + (means**2).sum(axis=1)
        spread_means = np.einsum("pij,pj->pi", spreads, means)
        return Powers(
            second=4 * _trace_of_product(self._static_light, spreads + _outer(means)),
            third=4 * (self._mean_field * (added[:, None] * means + 2 * spread_means)).sum(axis=1),
            fourth=added**2 + 2 * _trace_of_product(spreads, spreads) + 4 * (means * spread_means).sum(axis=1),
        )

    def of_coordinates(self, weights: Array, shapes: Array | None) -> Powers:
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
    """2 (c0 + tr MA) tr MC + 2 (tr MC)², after Nemati et al. It takes the dark hole as one pixel."""

    model: ContrastModel
    static: Errors | None = None

    @cached_property
    def _static_contrast(self) -> float:
        return self.model.floor + (0.0 if self.static is None else self.model.excess(self.static))

    def _of_added(self, contrasts: Array) -> Powers:
        return Powers(2 * self._static_contrast * contrasts, np.zeros_like(contrasts), 2 * contrasts**2)

    def powers(self, change: Errors) -> Powers:
        added = self.model.excess(change) - self.model.linear @ change.mean
        return self._of_added(np.array([max(added, 0.0)]))

    def of_coordinates(self, weights: Array, shapes: Array | None) -> Powers:
        matrix = self.model.matrix
        contrasts = np.diag(matrix) if shapes is None else np.einsum("ij,ij->j", shapes, matrix @ shapes)
        return self._of_added(weights @ contrasts.clip(0)[None])


def first_scale_reaching(second: float, third: float, fourth: float, stability: float) -> float:
    """The smallest factor on the change's amplitude at which these `Powers` reach `stability`."""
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
    """Each coordinate's part of ⟨ΔI²⟩ per pm², by whichever term leads for it. `shares` add up to 1.

    That is the beat, unless the coordinate has next to none, as with a zero floor or a symmetric mode. It is then its
    part of 2 x², where x is the contrast that all coordinates add at this `stability`.
    """
    from budget.model.allocation import rising_root

    def added_contrast(assumed: float) -> float:
        return float(stability**2 * np.sum(shares * contrasts / np.maximum(beats, 2 * assumed * contrasts)))

    added = rising_root(lambda assumed: assumed / added_contrast(assumed) - 1 if assumed else -1.0, stability)
    return np.asarray(np.maximum(beats, 2 * added * contrasts))
