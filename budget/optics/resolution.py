"""Whether a segment has enough pixels for its modes. `scripts/calibrate_sampling.py` measures the rule.

Whole pixels fall to one segment or another, so an error of about one over the pixels across it leaks from every mode
into piston, tip and tilt. That weighs most on a mode whose own light lands beyond the dark hole.
"""

import math
from collections.abc import Iterator

from budget.errors import listing
from budget.optics.design import Design
from budget.optics.modes import LocalModes, segment_width

_FOR_RIGID_MOTIONS = 18
_FOR_HIGHER_ORDERS = 35
_PER_ORDER = 7


def pixels_across_segment(design: Design) -> float:
    return segment_width(design) / design.array_width * design.pixels


def pixels_needed(design: Design, radial_order: float) -> float:
    """Across a segment, for every tolerance of that order to be within 10 % of its limit."""
    if radial_order <= 1:
        return _FOR_RIGID_MOTIONS
    cycles_seen = design.spec.dark_hole.outer * segment_width(design) / design.diameter
    beyond_dark_hole = max(1.0, radial_order / (2 * cycles_seen))
    return max(_FOR_HIGHER_ORDERS, _PER_ORDER * radial_order) * beyond_dark_hole**2


def sampling_warnings(modes: LocalModes) -> Iterator[str]:
    design = modes.design
    across = pixels_across_segment(design)
    needed = {name: pixels_needed(design, modes.radial_order(name)) for name in modes.names}
    coarse = [name for name, pixels in needed.items() if pixels > across]
    if coarse:
        pupil_pixels = math.ceil(max(needed.values()) / across * design.pixels)
        yield (
            f"A segment is only {across:.0f} px across, so single tolerances of {listing(coarse)} can be off by over "
            f"10 %. A pupil of about {pupil_pixels:,} px would resolve them."
        )
