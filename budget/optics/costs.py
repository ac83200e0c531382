"""What exact optics cost on the tuned path, from sizes alone. `make bench` holds the result to the clock.

These estimates choose a run's check, which `verify` replays. So they stay as they are when propagation gets quicker.
"""

from dataclasses import dataclass

from budget.optics.design import Design
from budget.optics.separable import node_count

# Seconds in a fresh process on the benchmark machine. Only their ratio to the rest of a command matters.
_LOAD_PIXEL = 2e-7
_RENDER_PIXEL = 1.5e-8
_PHASE_PIXEL = 8e-8
_HOLE_PIXEL = 6e-8
_MULTIPLY = 1e-10
_GRAM_MULTIPLY = 1.5e-11


@dataclass(frozen=True)
class Costs:
    set_up: float
    propagation: float  # of one aberration, over the band
    piston_form: float


def costs_of(design: Design, modes_per_segment: int) -> Costs:
    area = design.pixels**2
    wavelengths = len(design.wavelength_ratios)
    reach = design.image_axis[-1] + design.coronagraph.focal_reach
    nodes = min(design.pixels, node_count(reach * design.padding))
    side = 2 * design.image_reach + 2
    transform = _MULTIPLY * (side * nodes * (side + nodes) + 2 * nodes**3)
    parts = 2 if design.has_static_phase else 1  # a complex field is propagated as two real ones
    is_complex = design.has_static_phase or design.spec.dark_hole.angles is not None
    hole = int(design.dark_hole.sum())
    products = _GRAM_MULTIPLY * design.segment_count**2 * hole * (8 if is_complex else 1)
    return Costs(
        set_up=area * (_LOAD_PIXEL + _RENDER_PIXEL * (modes_per_segment + wavelengths)),
        propagation=wavelengths * parts * (area * _PHASE_PIXEL + hole * _HOLE_PIXEL + 2 * transform),
        piston_form=wavelengths * (parts * design.segment_count * transform + products),
    )
