"""What a propagator is, and which one a design gets."""

from collections.abc import Callable, Iterator, Sequence
from typing import Protocol, TypeAlias

import numpy as np

from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.modes import WHOLE, Patch
from budget.optics.tuned import ProjectionPropagator, TunedPropagator

# Told how many more propagations are done.
Advance: TypeAlias = Callable[[int], None]

_BLOCK_PIXELS = 2**16  # a block of images stays in the processor's cache


class Propagator(Protocol):
    """The coronagraph as the linear operator of the paper's section 2.1, at one wavelength."""

    is_real: bool  # whether real maps give real fields

    def fields(self, patches: Sequence[Patch]) -> Array:
        """One row per map that multiplies the illumination. Products of rows are dark-hole means over the peak."""
        ...


def no_progress(_: int) -> None:
    pass


def propagator_for(design: Design, wavelength_ratio: float, plain: bool = False, per_pixel: bool = False) -> Propagator:
    """`plain` insists on one whole HCIPy propagation per map, which is the reference for the quick propagators.

    With `per_pixel`, each column of the fields is the complex field at one pixel, in the order of
    `np.nonzero(design.dark_hole)`. Without it, only the products of rows have a meaning.
    """
    if not plain and (quick := _quick_propagator(design, wavelength_ratio, per_pixel)):
        return quick
    from budget.optics.reference import ReferencePropagator  # HCIPy takes seconds to import

    return ReferencePropagator(design, wavelength_ratio)


def _quick_propagator(design: Design, wavelength_ratio: float, per_pixel: bool) -> Propagator | None:
    coronagraph = design.coronagraph
    if coronagraph.has_tuned_path:
        return TunedPropagator(design, wavelength_ratio, per_pixel)
    if coronagraph.is_convolution:
        from budget.optics.convolution import ConvolutionPropagator  # it imports HCIPy

        return ConvolutionPropagator(TunedPropagator(design, wavelength_ratio, per_pixel), design)
    removed = coronagraph.removed_modes(design.nominal_field)
    if removed is not None:
        return ProjectionPropagator(TunedPropagator(design, wavelength_ratio, per_pixel), removed)
    return None


def field_blocks(
    design: Design, propagator: Propagator, patches: Sequence[Patch], advance: Advance = no_progress
) -> Iterator[Array]:
    """The patches' fields, a few segments at a time."""
    modes_per_patch = len(patches[0].values)
    patches_per_block = max(1, _BLOCK_PIXELS // (design.dark_hole.size * modes_per_patch))
    for start in range(0, len(patches), patches_per_block):
        block = propagator.fields(patches[start : start + patches_per_block])
        advance(len(block))
        yield block


def added_field(propagator: Propagator, wavenumber: float, wavefront: Array) -> Array:
    """What a whole pupil's `wavefront` in pm adds to the dark-hole field, exactly. `wavenumber` is in rad per pm."""
    return np.asarray(propagator.fields([Patch(WHOLE, np.expm1(1j * wavenumber * wavefront[None]))])[0])


def field_of_masks(design: Design, propagator: Propagator) -> Array:
    """The dark-hole field without errors or wavefront control, as one row. Its squared norm is its mean contrast."""
    if isinstance(propagator, TunedPropagator):  # which spares a copy of the whole pupil
        return propagator.fields_of_light([Patch(WHOLE, propagator.illumination[None])])
    return propagator.fields([Patch.flat(design.pixels)])


def known_field(design: Design, propagator: Propagator) -> Array:
    """The known part of the design's unaberrated field, as one row: what the light of errors interferes with."""
    return design.unaberrated_field.known_part(field_of_masks(design, propagator))
