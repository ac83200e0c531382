"""Holds the sampling warning against measurement: `python scripts/calibrate_sampling.py`.

Each case is one telescope, dark hole, pupil size and radial order. Its error is the largest change of any single
tolerance against the same design at 1024 px. Segments that the Lyot stop all but hides are left out.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from budget.model.labels import mode_names
from budget.model.types import Array
from budget.optics.build import field_model
from budget.optics.design import Design
from budget.optics.modes import LocalModes, pixels_across_segment, pixels_needed
from budget.optics.render import render
from budget.workflows.designs.adding import read_design

APERTURES: list[dict[str, object]] = [
    {"rings": 1, "diameter": "6 m", "gap": "6 mm"},
    {"rings": 3, "diameter": "8 m", "gap": "6 mm"},
    {"builtin": "eac1"},
    {"builtin": "jwst"},
    {"builtin": "luvoir-a"},
    {"builtin": "luvoir-b"},
]
PIXELS = (96, 128, 160, 192, 224, 256, 320, 384, 512)
FINE = 1024
OUTER_ANGLES = (8, 12, 24)
MODES = mode_names("1-21,ripple:1:0,ripple:2:30")


def designs(aperture: dict[str, object], pixels: int) -> Iterator[Design]:
    """One for each outer angle, with a smooth apodizer that is the same at any sampling."""
    settings = {
        "aperture": aperture | {"pixels": pixels},
        "coronagraph": {"type": "lyot", "mask_radius": 3.5, "lyot_outer": 0.85},
        "dark_hole": {"inner": 3.5, "outer": 8, "sampling": 2},
        "light": {"wavelength": "500 nm"},
    }
    design = render(read_design(settings, Path()))[0]
    squared_radius = np.add.outer(design.axis**2, design.axis**2) / (design.diameter / 2) ** 2
    arrays = {**design.arrays, "apodizer": np.exp(-1.5 * squared_radius)}
    for outer in OUTER_ANGLES:
        spec = replace(design.spec, dark_hole=replace(design.spec.dark_hole, outer=outer))
        yield replace(design, spec=spec, arrays=arrays)


def sensitivities(modes: LocalModes) -> Array:
    return np.diag(field_model(modes).matrix).reshape(-1, len(MODES))


def cases(aperture: dict[str, object]) -> Iterator[tuple[bool, float]]:
    """Whether each warns, and its error."""
    limits = [sensitivities(LocalModes(design, MODES)) for design in designs(aperture, FINE)]
    for pixels in PIXELS:
        for design, limit in zip(designs(aperture, pixels), limits, strict=True):
            modes = LocalModes(design, MODES)
            is_seen = limit > 1e-2 * np.median(limit, axis=0)
            errors = np.abs(np.sqrt(limit / sensitivities(modes)) - 1) * is_seen
            orders = np.array([modes.radial_order(name) for name in MODES])
            for order in np.unique(orders):
                warns = pixels_needed(design, order) > pixels_across_segment(design)
                yield warns, float(errors[:, orders == order].max())


if __name__ == "__main__":
    measured = [case for aperture in APERTURES for case in cases(aperture)]
    counts = Counter((warns, error > 0.1) for warns, error in measured)
    print(f"Over 10 %: {counts[True, True]} warn, {counts[False, True]} do not")
    print(f"Within 10 %: {counts[True, False]} warn, {counts[False, False]} do not")
    print(f"Largest error without a warning: {max(error for warns, error in measured if not warns):.1%}")
