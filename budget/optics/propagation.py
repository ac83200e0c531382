"""What a propagator is, and which one a design gets."""

from collections.abc import Callable, Iterator, Sequence
from typing import Protocol, TypeAlias

from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.modes import Patch
from budget.optics.tuned import TunedPropagator

# Told how many more propagations are done.
Advance: TypeAlias = Callable[[int], None]

_BLOCK_PIXELS = 2**17  # a block of images stays in the processor's cache


class Propagator(Protocol):
    """The coronagraph as the linear operator of the paper's section 2.1, at one wavelength."""

    is_real: bool  # whether real maps give real fields

    def fields(self, patches: Sequence[Patch]) -> Array:
        """One row per map that multiplies the illumination. Products of rows are dark-hole means over the peak."""
        ...


def no_progress(_: int) -> None:
    pass


def propagator_for(design: Design, wavelength_ratio: float, plain: bool = False) -> Propagator:
    """`plain` insists on HCIPy, which is the reference for the tuned path."""
    design.coronagraph.check_field_stop(design.pixels / design.padding, wavelength_ratio)
    if design.coronagraph.has_tuned_path and not plain:
        return TunedPropagator(design, wavelength_ratio)
    from budget.optics.reference import ReferencePropagator  # HCIPy takes seconds to import

    return ReferencePropagator(design, wavelength_ratio)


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


def unaberrated_field(design: Design, propagator: Propagator) -> Array:
    """As one row. Its squared norm is the contrast floor."""
    return propagator.fields([Patch.flat(design.pixels)])
