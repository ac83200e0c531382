"""The propagator of a focal mask that is the same at every wavelength, such as a vortex.

However many scales HCIPy samples the mask on, together they convolve the pupil with one kernel. That kernel is read
from HCIPy's own response to single pixels. A map then takes one pair of FFTs, as wide as its box and the Lyot stop.
"""

from collections.abc import Sequence
from itertools import product

import hcipy
import numpy as np
from scipy import fft

from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.grids import Box
from budget.optics.modes import Patch
from budget.optics.tuned import TunedPropagator


def _kernel(design: Design) -> Array:
    """By offset in pixels, with zero in the middle. The four corners' responses have a quadrant of it each."""
    pixels = design.pixels
    grid = hcipy.make_pupil_grid(pixels, design.padding)
    element = design.coronagraph.element(grid, design.nominal_field)
    last = pixels - 1
    kernel = np.empty((pixels + last, pixels + last), dtype=complex)
    for row, column in product((0, last), repeat=2):
        point = grid.zeros(dtype=complex)
        point[row * pixels + column] = 1
        response = element(hcipy.Wavefront(point)).electric_field
        kernel[last - row :, last - column :][:pixels, :pixels] = response.reshape(pixels, pixels)
    return kernel


def _open_span(stop: Array, axis: int) -> slice:
    places = np.flatnonzero(stop.any(axis=1 - axis))
    return slice(places[0], places[-1] + 1)


class ConvolutionPropagator:
    is_real = False

    def __init__(self, camera: TunedPropagator, design: Design) -> None:
        self._camera = camera
        self._pixels = design.pixels
        self._kernel = _kernel(design)
        self._open_box = (_open_span(camera.stop, 0), _open_span(camera.stop, 1))
        self._latest_filter: tuple[Box, Array] | None = None

    def _offsets(self, source: slice, target: slice) -> slice:
        """The part of the kernel that leads from one span of pixels to another."""
        start, stop, _ = source.indices(self._pixels)
        return slice(target.start - stop + self._pixels, target.stop - start + self._pixels - 1)

    def _filter(self, box: Box) -> Array:
        """The latest one is kept, since exact optics ask for the whole pupil's again and again."""
        if self._latest_filter is None or self._latest_filter[0] != box:
            window = self._kernel[tuple(map(self._offsets, box, self._open_box))]
            self._latest_filter = (box, fft.fft2(window, [fft.next_fast_len(side) for side in window.shape]))
        return self._latest_filter[1]

    def _at_stop(self, box: Box, light: Array) -> Patch:
        """One axis at a time, so that rows which are empty or unwanted are never transformed."""
        transfer = self._filter(box)
        height, width = light.shape
        rows, columns = self._open_box
        spectrum = fft.fft(fft.fft(light, transfer.shape[0], axis=0), transfer.shape[1], axis=1)
        spectrum *= transfer
        halfway = fft.ifft(spectrum, axis=1, overwrite_x=True)[:, width - 1 :][:, : columns.stop - columns.start]
        convolved = fft.ifft(halfway, axis=0, overwrite_x=True)[height - 1 :][: rows.stop - rows.start]
        return Patch(self._open_box, convolved[None])

    def fields(self, patches: Sequence[Patch]) -> Array:
        """One row per map that multiplies the illumination. Products of rows are dark-hole means over the peak."""
        at_stop = (self._at_stop(patch.box, light) for patch in self._camera.lit(patches) for light in patch.values)
        return np.concatenate([self._camera.fields_of_light([each]) for each in at_stop])
