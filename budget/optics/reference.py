"""The plain HCIPy propagator: one full propagation per map, for any coronagraph."""

from collections.abc import Sequence
from typing import Any

import hcipy
import numpy as np

from budget.model.types import Array
from budget.optics.design import Design, disc
from budget.optics.modes import Patch


def load_configuration() -> None:
    """Have HCIPy read its configuration now, rather than on first use."""
    hcipy.Configuration()


def _coronagraph(design: Design, grid: Any) -> Any:
    """What stands between apodizer and Lyot stop. Lengths are in units of D, and angles in λ/D at band centre."""
    settings = design.coronagraph
    if settings["type"] == "lyot":
        plane = hcipy.make_pupil_grid(design.mask_pixels, 2 * settings["mask_radius"])
        return hcipy.LyotCoronagraph(grid, hcipy.Field(1 - disc(design.mask_pixels).ravel(), plane))
    if settings["type"] == "vortex":
        return hcipy.VortexCoronagraph(grid, settings["charge"])
    if settings["type"] == "ideal":
        nominal = design.arrays["pupil"] * design.arrays.get("apodizer", 1)
        return hcipy.PerfectCoronagraph(hcipy.Field(nominal.ravel(), grid), settings.get("order", 2))
    return lambda wavefront: wavefront


class ReferencePropagator:
    """Propagates at `colour` times the central wavelength."""

    is_real = False

    def __init__(self, design: Design, colour: float) -> None:
        self._grid, self._colour = hcipy.make_pupil_grid(design.pixels, design.padding), colour
        self._illumination, self._stop = design.illumination(colour), design.lyot_stop.ravel()
        self._coronagraph, self._hole = _coronagraph(design, self._grid), design.dark_hole.ravel()
        axis, step = design.image_axis, 1 / design.settings["dark_hole"]["sampling"]
        plane = hcipy.CartesianGrid(hcipy.RegularCoords([step, step], [len(axis)] * 2, [axis[0]] * 2))
        self._camera = hcipy.FraunhoferPropagator(self._grid, plane)
        self._peak = float(np.abs(self._image(self._illumination, masked=False)).max() ** 2)

    def _image(self, field: Array, masked: bool = True) -> Array:
        wavefront = hcipy.Wavefront(hcipy.Field(field.ravel().astype(complex), self._grid), self._colour)
        if masked:
            wavefront = self._coronagraph(wavefront)
        wavefront.electric_field *= self._stop
        return np.asarray(self._camera(wavefront).electric_field)

    def contrast_image(self) -> Array:
        """The unaberrated coronagraphic image over the peak."""
        image = np.abs(self._image(self._illumination)) ** 2 / self._peak
        return np.asarray(image.reshape(2 * [round(len(image) ** 0.5)]))

    def fields(self, patches: Sequence[Patch]) -> Array:
        """One row per map that multiplies the illumination. Products of rows are dark-hole means over the peak."""
        rows = []
        for patch in patches:
            for values in patch.values:
                field = np.zeros(self._illumination.shape, dtype=complex)
                field[patch.box] = values * self._illumination[patch.box]
                rows.append(self._image(field)[self._hole])
        return np.asarray(np.array(rows) / np.sqrt(self._peak * self._hole.sum()))
