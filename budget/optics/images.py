"""A design's dark hole pixel by pixel: its first-order fields, and whole aberrated pupils to hold them against."""

import math
from functools import cached_property

import numpy as np

from budget.model.metrics import Zone
from budget.model.pixel_fields import ImagePlaces, PixelFields
from budget.model.types import Array
from budget.optics.modes import WHOLE, LocalModes, Patch
from budget.optics.pixel_bands import PixelBands
from budget.optics.propagation import field_blocks, propagator_for, unaberrated_field


def components(by_wavelength: Array) -> Array:
    """Complex fields of shape (wavelengths, pixels) as each pixel's real components."""
    return np.ascontiguousarray(by_wavelength.T, dtype=complex).view(float)


class Images:
    """`plain` insists on HCIPy."""

    def __init__(self, modes: LocalModes, plain: bool = False) -> None:
        design = modes.design
        self._modes = modes
        self._wavenumbers = [design.wavenumber(ratio) for ratio in design.wavelength_ratios]
        self._propagators = [propagator_for(design, ratio, plain, per_pixel=True) for ratio in design.wavelength_ratios]
        self._pixels = int(design.dark_hole.sum())
        # A propagator's products are means over the pixels; these are to be means over the band.
        self._scale = math.sqrt(self._pixels / len(self._wavenumbers))

    def _places(self) -> ImagePlaces:
        design = self._modes.design
        rows, columns = np.nonzero(design.dark_hole)
        hole = design.spec.dark_hole
        return ImagePlaces(design.image_axis[columns], design.image_axis[rows], Zone(hole.inner, hole.outer))

    @cached_property
    def first_order(self) -> PixelFields:
        modes = self._modes
        design = modes.design
        bands = PixelBands(len(self._wavenumbers), len(modes.labels), self._pixels)
        for wavenumber, propagator in zip(self._wavenumbers, self._propagators, strict=True):
            for block in field_blocks(design, propagator, modes.all_patches):
                bands.append(1j * wavenumber * self._scale * block)
        bands.finish()
        if design.assumed_floor is not None:
            unknown = np.zeros((self._pixels, 2 * len(self._wavenumbers)))
            return PixelFields(unknown, bands, self._places(), speckle=design.assumed_floor)
        unaberrated = np.concatenate([unaberrated_field(design, each) for each in self._propagators])
        return PixelFields(components(unaberrated * self._scale), bands, self._places())

    def _exact_change(self, aberration: Array) -> Array:
        wavefront = self._modes.wavefront(aberration)[None]
        changes = [
            propagator.fields([Patch(WHOLE, np.expm1(1j * wavenumber * wavefront))])[0]
            for wavenumber, propagator in zip(self._wavenumbers, self._propagators, strict=True)
        ]
        return components(np.array(changes) * self._scale)

    def exact_changes(self, aberrations: Array) -> Array:
        """What each row of `aberrations` adds to the field, in the shape that `PixelFields.of` gives."""
        changes = np.zeros((self._pixels, 2 * len(self._wavenumbers), len(aberrations)))
        for index in np.flatnonzero(aberrations.any(axis=1)):
            changes[:, :, index] = self._exact_change(aberrations[index])
        return changes
