"""A design's PASTIS model: from every mode's field (`field_model`), or from poked pairs of modes (`pairwise_model`).

For many modes behind a focal mask, the field method takes the shorter way of `Condensed`.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from budget.model.contrast import ContrastModel
from budget.model.measurement import model_from_gram, model_from_pokes
from budget.model.types import Array
from budget.optics.gram import gram
from budget.optics.grids import Box
from budget.optics.holes import MaskPath, MirroredHole
from budget.optics.modes import LocalModes, Patch
from budget.optics.propagation import Advance, field_blocks, field_of_masks, no_progress, propagator_for
from budget.optics.separable import Factored, folded, transformed_patches
from budget.optics.tuned import TunedPropagator

_NEGLIGIBLE = 1e-12
_MOST_VALUES = 2**24
_ELEMENT_COST = 20  # of one value in an array that is only scaled or copied, in multiplications of a large product


def _coefficients(transform: Array, box: Box, fields: Array) -> Array:
    return transformed_patches(transform, [Patch(box, fields)]).reshape(len(fields), -1)


def _products(first: Array, second: Array) -> Array:
    """The product, point by point, of each column of one basis with each column of another."""
    return np.asarray(first[:, :, None] * second[:, None])


def _weighting(weights: Array, products_down: Array, products_across: Array) -> Array:
    """The matrix of a multiplication by `weights`, from one separable basis to another."""
    sums = np.tensordot(np.tensordot(products_down, weights, (0, 0)), products_across, 1)
    return np.asarray(sums.swapaxes(1, 2).reshape(sums.shape[0] * sums.shape[2], -1))


def _is_cheaper(propagator: TunedPropagator, hole: MirroredHole, modes: int, image_rank: int, mask_rank: int) -> bool:
    """By the multiplications per mode. The direct path's many small products run at about half the speed."""
    side = len(hole.copies)
    nodes = len(propagator.to_nodes)
    transforms = image_rank * (side * (side + image_rank) + nodes * (nodes + image_rank)) + 2 * mask_rank * nodes**2
    direct = transforms + _ELEMENT_COST * (side**2 + nodes**2) + modes * len(hole.pixels) / 2
    per_mode = image_rank**4 / 4 + (image_rank * mask_rank) ** 2 + mask_rank**4 + modes * image_rank**2 / 2
    set_up = image_rank**6 / 32 + nodes * (image_rank * mask_rank) ** 2
    fits_in_memory = max(modes * image_rank**2, (image_rank * mask_rank) ** 2) <= _MOST_VALUES
    return bool(per_mode + set_up / modes < direct and fits_in_memory)


@dataclass(frozen=True)
class Condensed:
    """The products of many modes' fields, from a few compressed operators.

    Each mode is reduced at once to its coefficients in two small separable bases. Mask, stop and dark hole then act on
    all modes as a few large matrix products. Those operators grow as the fourth power of the ranks, so this order of
    contraction is taken only where it costs less. It is exact to about 1e-12 of M, which is too coarse for the floor.
    """

    propagator: TunedPropagator
    mask: MaskPath
    hole: MirroredHole
    to_image: Factored
    to_mask: Factored

    @classmethod
    def if_cheaper(cls, propagator: TunedPropagator, modes: int) -> "Condensed | None":
        hole = propagator.hole
        if not propagator.is_real or propagator.mask is None or not isinstance(hole, MirroredHole):
            return None
        to_image = propagator.to_image.truncated(_NEGLIGIBLE)
        to_mask = propagator.mask.to_focus.truncated(_NEGLIGIBLE)
        if not _is_cheaper(propagator, hole, modes, to_image.rank, to_mask.rank):
            return None
        return cls(propagator, propagator.mask, hole, to_image, to_mask)

    def gram(self, patches: Sequence[Patch], advance: Advance) -> Array:
        """The dark-hole mean of the product of any two modes' fields."""
        fields = self._in_dark_hole(self._in_lyot_plane(patches, advance))
        return np.asarray(np.matmul(fields, fields.T))

    def _in_lyot_plane(self, patches: Sequence[Patch], advance: Advance) -> Array:
        """Each mode's field behind the stop, as one row of coefficients in the image's basis."""
        propagator = self.propagator
        to_nodes = propagator.to_nodes
        folding = folded(np.eye(len(to_nodes)))
        nodes_to_image = self.to_image.basis_after(folding)
        nodes_to_mask = self.to_mask.basis_after(folding)
        pupil_to_image = nodes_to_image @ to_nodes
        pupil_to_mask = nodes_to_mask @ to_nodes
        direct = []
        on_mask = []
        for patch in patches:
            lit = patch.values * propagator.illumination[patch.box]
            if propagator.has_direct_light:
                direct.append(_coefficients(pupil_to_image, patch.box, lit * propagator.stop[patch.box]))
            on_mask.append(_coefficients(pupil_to_mask, patch.box, lit))
            advance(len(lit))
        cosines, sines = self.to_mask.mix
        to_focus = np.block([[cosines, np.zeros_like(sines)], [np.zeros_like(cosines), sines]])
        in_focus = _products(to_focus, to_focus)
        at_stop = _products(nodes_to_mask.T, nodes_to_image.T)
        through_mask = _weighting(self.mask.weights, in_focus, in_focus)
        through_stop = _weighting(to_nodes @ propagator.stop @ to_nodes.T, at_stop, at_stop)
        blocked = np.matmul(np.matmul(np.concatenate(on_mask), through_mask), through_stop)
        return np.asarray(np.concatenate(direct) - blocked if direct else -blocked)

    def _in_dark_hole(self, lyot_plane: Array) -> Array:
        """Rows whose plain products are dark-hole means. Cosines and sines along each axis make four quarters."""
        modes = len(lyot_plane)
        rank = self.to_image.rank // 2
        side = len(self.hole.copies)
        inside = np.zeros(side**2)
        inside[self.hole.pixels] = 1
        holes = inside.reshape(2, -1, 2, side // 2)
        quarters = lyot_plane.reshape(-1, 2, rank, 2, rank)
        products = [_products(mix, mix) for mix in self.to_image.mix]
        fields = np.empty((modes, 2, 2, rank**2))
        for down, across in np.ndindex(2, 2):
            energy = _weighting(holes[down, :, across], products[down], products[across])
            energy[np.diag_indices_from(energy)] += 1e-13 * energy.max()  # it is singular to round-off
            quarter = quarters[:, down, :, across].reshape(modes, -1)
            fields[:, down, across] = np.matmul(quarter, np.linalg.cholesky(energy))
        return fields.reshape(modes, -1)


def _field_products(modes: LocalModes, wavelength_ratio: float, advance: Advance, plain: bool) -> Array:
    """The dark-hole means of the products of any two fields: the unaberrated one first, then one per pm of a mode."""
    design = modes.design
    rows = len(modes.labels)
    propagator = propagator_for(design, wavelength_ratio, plain)
    # A phase multiplies the field by i. Dividing the unaberrated field by i instead keeps real fields real.
    unaberrated = field_of_masks(design, propagator) * (1 if propagator.is_real else -1j)
    condensed = Condensed.if_cheaper(propagator, rows) if isinstance(propagator, TunedPropagator) else None
    if condensed:
        products = np.pad(condensed.gram(modes.all_patches, advance), (1, 0))
        products[0, 0] = np.vdot(unaberrated, unaberrated)
    else:
        products = gram(chain([unaberrated], field_blocks(design, propagator, modes.all_patches, advance)), rows + 1)
    if propagator.is_real:  # the modes' fields are then in quadrature with the unaberrated one
        products[0, 1:] = 0
    wavenumber = design.wavenumber(wavelength_ratio)
    products[:, 1:] *= wavenumber
    products[1:] *= wavenumber
    return products


def field_model(modes: LocalModes, advance: Advance = no_progress, plain: bool = False) -> ContrastModel:
    """Eq. 10: M = Re(G Gᴴ) / pixels, where G is the dark-hole field per pm of each mode; averaged over the band."""
    wavelength_ratios = modes.design.wavelength_ratios
    size = len(modes.labels) + 1
    products = np.zeros((size, size))
    for wavelength_ratio in wavelength_ratios:
        products += _field_products(modes, wavelength_ratio, advance, plain)
    products /= len(wavelength_ratios)
    return model_from_gram(products)


@dataclass(frozen=True)
class _Pokes:
    """Contrasts above the floor, at one wavelength."""

    floor: float
    pairs: Array  # with two modes poked; on the diagonal, with one
    reversed_singles: Array  # with one mode poked the other way


def _poked_contrasts(modes: LocalModes, wavelength_ratio: float, amplitude_pm: float, advance: Advance) -> _Pokes:
    """Pokes on different segments change disjoint parts of the pupil, so their fields add exactly."""
    design = modes.design
    rows = len(modes.labels)
    propagator = propagator_for(design, wavelength_ratio)
    phase = 1j * design.wavenumber(wavelength_ratio) * amplitude_pm
    unaberrated = field_of_masks(design, propagator).astype(complex)
    pokes = [Patch(patch.box, np.expm1(phase * patch.values)) for patch in modes.patches]
    products = gram(chain([unaberrated], field_blocks(design, propagator, pokes)), rows + 1)
    singles = 2 * products[0, 1:] + np.diag(products)[1:]
    pairs = singles[:, None] + singles + 2 * products[1:, 1:]
    np.fill_diagonal(pairs, singles)

    # Two pokes on one segment do not add, so they are propagated together, along with each reversed poke.
    reversed_singles = np.zeros(rows)
    per_segment = len(modes.names)
    first, second = np.triu_indices(per_segment, 1)
    for start, patch in zip(range(0, rows, per_segment), modes.patches, strict=True):
        shapes = np.concatenate([-patch.values, patch.values[first] + patch.values[second]])
        changes = propagator.fields([Patch(patch.box, np.expm1(phase * shapes))])
        excesses = (changes.conj() * (changes + 2 * unaberrated)).real.sum(axis=1)
        reversed_singles[start : start + per_segment] = excesses[:per_segment]
        pairs[start + first, start + second] = excesses[per_segment:]
        pairs[start + second, start + first] = excesses[per_segment:]
        advance(per_segment)
    return _Pokes(float(products[0, 0]), pairs, reversed_singles)


def pairwise_model(modes: LocalModes, amplitude_pm: float, advance: Advance = no_progress) -> ContrastModel:
    """Eqs. 16 and 17: M from the exact contrast with every pair of modes poked, and nothing but those contrasts."""
    wavelength_ratios = modes.design.wavelength_ratios
    rows = len(modes.labels)
    pairs = np.zeros((rows, rows))
    reversed_singles = np.zeros(rows)
    floor = 0.0
    for wavelength_ratio in wavelength_ratios:
        pokes = _poked_contrasts(modes, wavelength_ratio, amplitude_pm, advance)
        pairs += pokes.pairs
        reversed_singles += pokes.reversed_singles
        floor += pokes.floor
    count = len(wavelength_ratios)
    return model_from_pokes(pairs / count, reversed_singles / count, floor / count, amplitude_pm)
