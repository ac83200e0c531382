"""A design's dark hole pixel by pixel: every row's first-order field, and the exact fields of whole aberrations.

The first-order fields can outgrow memory, so `PixelBands` keeps them in bands of pixels, on disk if need be.
"""

import math
import tempfile
import weakref
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from budget.model.metrics import Zone
from budget.model.pixel_fields import ImagePlaces, PixelBlock, PixelFields
from budget.model.types import Array
from budget.optics.gram import room_on_disk
from budget.optics.modes import LocalModes
from budget.optics.propagation import added_field, field_blocks, known_field, propagator_for

MEMORY_BYTES = 256 * 2**20
_BAND_BYTES = 16 * 2**20
_COMPLEX_BYTES = np.dtype(complex).itemsize


class _InMemory:
    def __init__(self, size: int) -> None:
        self._values = np.empty(size, dtype=complex)

    def write(self, start: int, values: Array) -> None:
        self._values[start : start + values.size].reshape(values.shape)[...] = values

    def read(self, start: int, count: int) -> Array:
        return self._values[start : start + count]


class _OnDisk:
    def __init__(self) -> None:
        with room_on_disk():
            self._file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, self._file.close)

    def write(self, start: int, values: Array) -> None:
        with room_on_disk():
            self._file.seek(start * _COMPLEX_BYTES)
            self._file.write(values.astype(complex).tobytes())
            self._file.flush()

    def read(self, start: int, count: int) -> Array:
        self._file.seek(start * _COMPLEX_BYTES)
        return np.frombuffer(self._file.read(count * _COMPLEX_BYTES), dtype=complex)


class PixelBands:
    """Complex fields that are appended by wavelength and row, and after `finish` are read by pixel."""

    def __init__(self, wavelengths: int, rows: int, pixels: int) -> None:
        self._wavelengths = wavelengths
        self._rows = rows
        self._per_pixel = wavelengths * rows
        step = max(1, _BAND_BYTES // (self._per_pixel * _COMPLEX_BYTES))
        self._bands = [slice(start, min(start + step, pixels)) for start in range(0, pixels, step)]
        size = self._per_pixel * pixels
        self._store = _InMemory(size) if size * _COMPLEX_BYTES <= MEMORY_BYTES else _OnDisk()
        self._added_rows = 0  # over all wavelengths

    def append(self, fields: Array) -> None:
        """The next rows, at every pixel."""
        for band in self._bands:
            start = band.start * self._per_pixel + self._added_rows * (band.stop - band.start)
            self._store.write(start, fields[:, band])
        self._added_rows += len(fields)

    def _read(self, band: slice) -> Array:
        return self._store.read(band.start * self._per_pixel, (band.stop - band.start) * self._per_pixel)

    def finish(self) -> None:
        assert self._added_rows == self._per_pixel
        for band in self._bands:
            parts = self._read(band).view(float).reshape(self._wavelengths, self._rows, -1, 2)
            by_pixel = parts.transpose(2, 0, 3, 1).copy()
            self._store.write(band.start * self._per_pixel, by_pixel.reshape(-1).view(complex))

    def __iter__(self) -> Iterator[PixelBlock]:
        for band in self._bands:
            yield PixelBlock(band, self._read(band).view(float).reshape(-1, 2 * self._wavelengths, self._rows))


def components(by_wavelength: Array) -> Array:
    """Complex fields of shape (wavelengths, pixels) as each pixel's real components."""
    return np.ascontiguousarray(by_wavelength.T, dtype=complex).view(float)


class Images:
    """The fields of these `modes` at each pixel of their design's dark hole. `plain` insists on HCIPy."""

    def __init__(self, modes: LocalModes, plain: bool = False) -> None:
        design = modes.design
        self._modes = modes
        self._wavenumbers = design.wavenumbers
        self._propagators = [propagator_for(design, ratio, plain, per_pixel=True) for ratio in design.wavelength_ratios]
        self._pixels = design.dark_hole_pixels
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
        known = np.concatenate([known_field(design, each) for each in self._propagators])
        return PixelFields(components(known * self._scale), bands, self._places(), design.unaberrated_field)

    def _exact_change(self, aberration: Array) -> Array:
        wavefront = self._modes.wavefront(aberration)
        changes = [
            added_field(propagator, wavenumber, wavefront)
            for wavenumber, propagator in zip(self._wavenumbers, self._propagators, strict=True)
        ]
        return components(np.array(changes) * self._scale)

    def exact_changes(self, aberrations: Array) -> Array:
        """What each row of `aberrations` adds to the field, in the shape that `PixelFields.of` gives."""
        changes = np.zeros((self._pixels, 2 * len(self._wavenumbers), len(aberrations)))
        for index in np.flatnonzero(aberrations.any(axis=1)):
            changes[:, :, index] = self._exact_change(aberrations[index])
        return changes
