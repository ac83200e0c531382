"""Small designs with optimised apodizers, and their floors by HCIPy alone."""

from pathlib import Path

import numpy as np
import tomli_w

from budget.optics.render import rendering_of
from budget.workflows.designs.adding import read_design
from tests.helpers import save, write

NOT_OPTIMISED = {"apodizer": None, "design_floor": None}
SMALL = {
    "aperture": {"builtin": "hexagonal", "rings": 1, "diameter": "6 m", "gap": "2 cm", "pixels": 48},
    "coronagraph": {
        "type": "lyot",
        "apodizer": "optimised",
        "design_floor": 1e-9,
        "mask_radius": 3,
        "lyot_outer": 0.8,
    },
    "dark_hole": {"inner": 3, "outer": 6, "sampling": 2},
    "light": {"wavelength": "500 nm", "bandwidth": 0.1, "samples": 2},
}


def small_settings(**changes):
    """Each keyword is a table of changed keys; None removes one."""
    tables = {name: SMALL.get(name, {}) | changes.get(name, {}) for name in SMALL | changes}
    return {name: {key: value for key, value in table.items() if value is not None} for name, table in tables.items()}


def small_file(name="small.toml", **changes):
    return write(name, tomli_w.dumps(small_settings(**changes)))


def rendered(settings):
    return rendering_of(read_design(settings, Path()))


def from_files(settings, change=lambda pupil: pupil, pad=0):
    """The same design, with its pupil changed and given as a file."""
    telescope = rendered(small_settings(aperture=settings["aperture"], coronagraph=NOT_OPTIMISED)).design
    aperture = {
        "diameter": "6 m",
        "array_width": f"{6 * (telescope.pixels + 2 * pad) / telescope.pixels} m",
        "pupil": save("pupil.npy", np.pad(change(telescope.pupil.copy()), pad)),
        "segments": save("segments.npy", np.pad(telescope.segments, pad)),
    }
    return settings | {"aperture": aperture}


def hcipy_floor(design, wavelengths):
    """The mean contrast at so many wavelengths across the band. Only masks and numbers come from the design."""
    import hcipy

    grid = hcipy.make_pupil_grid(design.pixels, design.padding)
    arrays = design.arrays
    lit = hcipy.Field((arrays["pupil"] * arrays["apodizer"] * arrays.get("static_amplitude", 1)).ravel(), grid)
    stop = hcipy.Field(design.lyot_stop.ravel(), grid)
    side = len(design.dark_hole)
    camera = hcipy.FraunhoferPropagator(grid, hcipy.make_pupil_grid(side, side / design.spec.dark_hole.sampling))

    def through(focal_disc):
        plane = hcipy.make_pupil_grid(focal_disc.samples, 2 * focal_disc.radius)
        opening = hcipy.evaluate_supersampled(hcipy.make_circular_aperture(2 * focal_disc.radius), plane, 8)
        return hcipy.OccultedLyotCoronagraph(grid, opening)

    mask, field_stop = (
        disc and through(disc) for disc in (design.coronagraph.focal_disc, design.coronagraph.field_disc)
    )
    floors = []
    for wavelength in 1 + (design.spec.light.bandwidth or 0) * np.linspace(-0.5, 0.5, wavelengths):
        star = hcipy.Wavefront(lit, wavelength)
        field = field_stop(star).electric_field if field_stop else lit
        if mask:
            field = field - mask(star).electric_field
        image = camera(hcipy.Wavefront(field * stop, wavelength)).intensity
        peak = camera(hcipy.Wavefront(lit * stop, wavelength)).intensity.max()
        floors.append(image[design.dark_hole.ravel()].mean() / peak)
    return float(np.mean(floors))
