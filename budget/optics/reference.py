"""The plain HCIPy propagator: one full propagation per map, for any coronagraph."""

from collections.abc import Sequence
from typing import Any

import hcipy
import numpy as np

from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.modes import Patch


def load_configuration() -> None:
    """Have HCIPy read its configuration now, rather than on first use."""
    hcipy.Configuration()


def _image_grid(design: Design) -> Any:
    axis = design.image_axis
    step = 1 / design.spec.dark_hole.sampling
    return hcipy.CartesianGrid(hcipy.RegularCoords([step, step], [len(axis)] * 2, [axis[0]] * 2))


class ReferencePropagator:
    """Lengths are in units of D and wavelengths in units of the central one, so angles are in λ/D at band centre."""

    is_real = False

    def __init__(self, design: Design, wavelength_ratio: float) -> None:
        self._wavelength = wavelength_ratio
        self._grid = hcipy.make_pupil_grid(design.pixels, design.padding)
        self._illumination = design.illumination(wavelength_ratio)
        self._coronagraph = design.coronagraph.element(self._grid, design.nominal_field)
        self._stop = design.lyot_stop.ravel()
        self._camera = hcipy.FraunhoferPropagator(self._grid, _image_grid(design))
        self._dark_hole = design.dark_hole
        self._peak = float(np.abs(self._image_field(self._illumination, masked=False)).max() ** 2)

    def _image_field(self, pupil_field: Array, masked: bool = True) -> Array:
        wavefront = hcipy.Wavefront(hcipy.Field(pupil_field.ravel().astype(complex), self._grid), self._wavelength)
        if masked:
            wavefront = self._coronagraph(wavefront)
        wavefront.electric_field *= self._stop
        return np.asarray(self._camera(wavefront).electric_field).reshape(self._dark_hole.shape)

    def contrast_image(self) -> Array:
        """The unaberrated coronagraphic image over the peak."""
        return np.asarray(np.abs(self._image_field(self._illumination)) ** 2 / self._peak)

    def fields(self, patches: Sequence[Patch]) -> Array:
        """One row per map that multiplies the illumination. Products of rows are dark-hole means over the peak."""
        rows = []
        for patch in patches:
            for values in patch.values:
                pupil_field = np.zeros(self._illumination.shape, dtype=complex)
                pupil_field[patch.box] = values * self._illumination[patch.box]
                rows.append(self._image_field(pupil_field)[self._dark_hole])
        # HCIPy's camera divides by i, which the other propagators leave out.
        return np.asarray(1j * np.array(rows) / np.sqrt(self._peak * self._dark_hole.sum()))
