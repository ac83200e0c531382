"""PASTIS matrices from a design."""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from typing import Protocol

import numpy as np

from budget.model.contrast import ContrastModel
from budget.model.measurement import model_from_gram, model_from_pokes
from budget.model.types import Array
from budget.optics.condensed import Condensed
from budget.optics.design import Design
from budget.optics.gram import gram
from budget.optics.lyot import LyotPropagator
from budget.optics.modes import LocalModes, Patch

Advance = Callable[[int], None]

_BLOCK_PIXELS = 2**17  # a block of images stays in the processor's cache


class Propagator(Protocol):
    is_real: bool

    def fields(self, patches: Sequence[Patch]) -> Array: ...


def has_tuned_path(design: Design) -> bool:
    return design.coronagraph["type"] in ("lyot", "shaped-pupil")


def propagator(design: Design, colour: float, plain: bool = False) -> Propagator:
    if has_tuned_path(design) and not plain:
        return LyotPropagator(design, colour)
    from budget.optics.reference import ReferencePropagator  # HCIPy takes seconds to import

    return ReferencePropagator(design, colour)


def field_blocks(
    design: Design, optics: Propagator, patches: Sequence[Patch], advance: Advance = lambda _: None
) -> Iterator[Array]:
    step = max(1, _BLOCK_PIXELS // (design.dark_hole.size * len(patches[0].values)))
    for start in range(0, len(patches), step):
        block = optics.fields(patches[start : start + step])
        advance(len(block))
        yield block


def unaberrated_field(design: Design, optics: Propagator) -> Array:
    return optics.fields([Patch.flat(design.pixels)])


def field_model(modes: LocalModes, advance: Advance = lambda _: None, plain: bool = False) -> ContrastModel:
    """M = Re(G Gᴴ) / pixels, where G is the dark-hole field per pm of each mode, averaged over the band."""
    design, size = modes.design, len(modes.labels) + 1
    total = np.zeros((size, size))
    for colour in design.band:
        optics = propagator(design, colour, plain)
        # A phase multiplies the field by i. Dividing the unaberrated field by i instead keeps real fields real.
        rest = unaberrated_field(design, optics) * (1 if optics.is_real else -1j)
        if isinstance(optics, LyotPropagator) and (short := Condensed.if_cheaper(optics, size - 1)):
            products = np.pad(short.gram(modes.patches, advance), (1, 0))
            products[0, 0] = np.vdot(rest, rest)
        else:
            products = gram(chain([rest], field_blocks(design, optics, modes.patches, advance)), size)
        if optics.is_real:
            products[0, 1:] = 0
        products[:, 1:] *= design.wavenumber(colour)
        products[1:] *= design.wavenumber(colour)
        total += products
    total /= len(design.band)
    return model_from_gram(total)


def pairwise_model(modes: LocalModes, amplitude_pm: float, advance: Advance = lambda _: None) -> ContrastModel:
    """The paper's method: the exact contrast with every pair of modes poked, and nothing but those contrasts.

    Pokes on different segments change disjoint parts of the pupil, so their fields add exactly, and each is
    propagated once. Pairs on one segment are propagated together.
    """
    design, size, each = modes.design, len(modes.labels), len(modes.names)
    excess, opposite, floor = np.zeros((size, size)), np.zeros(size), 0.0
    first, second = np.triu_indices(each, 1)
    for colour in design.band:
        optics, phase = propagator(design, colour), 1j * design.wavenumber(colour) * amplitude_pm
        rest = unaberrated_field(design, optics).astype(complex)
        pokes = [Patch(patch.box, np.expm1(phase * patch.values)) for patch in modes.patches]
        products = gram(chain([rest], field_blocks(design, optics, pokes)), size + 1)
        singles = 2 * products[0, 1:] + np.diag(products)[1:]
        pairs = singles[:, None] + singles + 2 * products[1:, 1:]
        np.fill_diagonal(pairs, singles)
        for start, patch in zip(range(0, size, each), modes.patches, strict=True):
            shapes = np.concatenate([-patch.values, patch.values[first] + patch.values[second]])
            changes = optics.fields([Patch(patch.box, np.expm1(phase * shapes))])
            rises = (changes.conj() * (changes + 2 * rest)).real.sum(axis=1)
            opposite[start : start + each] += rises[:each]
            pairs[start + first, start + second] = pairs[start + second, start + first] = rises[each:]
            advance(each)
        excess += pairs
        floor += float(products[0, 0])
    count = len(design.band)
    return model_from_pokes(excess / count, opposite / count, floor / count, amplitude_pm)
