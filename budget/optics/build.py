"""PASTIS matrices from a design."""

from dataclasses import dataclass
from itertools import chain

import numpy as np

from budget.model.contrast import ContrastModel
from budget.model.measurement import model_from_gram, model_from_pokes
from budget.model.types import Array
from budget.optics.condensed import Condensed
from budget.optics.gram import gram
from budget.optics.modes import LocalModes, Patch
from budget.optics.propagation import Advance, field_blocks, no_progress, propagator_for, unaberrated_field
from budget.optics.tuned import TunedPropagator


def _field_products(modes: LocalModes, wavelength_ratio: float, advance: Advance, plain: bool) -> Array:
    """The dark-hole means of the products of any two fields: the unaberrated one first, then one per pm of a mode."""
    design = modes.design
    rows = len(modes.labels)
    propagator = propagator_for(design, wavelength_ratio, plain)
    # A phase multiplies the field by i. Dividing the unaberrated field by i instead keeps real fields real.
    unaberrated = unaberrated_field(design, propagator) * (1 if propagator.is_real else -1j)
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
    unaberrated = unaberrated_field(design, propagator).astype(complex)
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
