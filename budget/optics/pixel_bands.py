"""Every row's field at every pixel, cut into bands of pixels, which wait in a temporary file if they are large."""

import tempfile
import weakref
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from budget.errors import BudgetError
from budget.model.pixel_fields import PixelBlock
from budget.model.types import Array

MEMORY_BYTES = 256 * 2**20
_BAND_BYTES = 16 * 2**20
_COMPLEX_BYTES = np.dtype(complex).itemsize


@contextmanager
def _room_on_disk() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise BudgetError(
            f"The dark-hole fields do not fit in the temporary folder: {error.strerror}.",
            "Free space there, point TMPDIR elsewhere, or lower dark_hole.sampling.",
        ) from None


class _InMemory:
    def __init__(self, size: int) -> None:
        self._values = np.empty(size, dtype=complex)

    def write(self, start: int, values: Array) -> None:
        self._values[start : start + values.size].reshape(values.shape)[...] = values

    def read(self, start: int, count: int) -> Array:
        return self._values[start : start + count]


class _OnDisk:
    def __init__(self) -> None:
        with _room_on_disk():
            self._file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, self._file.close)

    def write(self, start: int, values: Array) -> None:
        with _room_on_disk():
            self._file.seek(start * _COMPLEX_BYTES)
            self._file.write(values.astype(complex).tobytes())
            self._file.flush()

    def read(self, start: int, count: int) -> Array:
        self._file.seek(start * _COMPLEX_BYTES)
        return np.frombuffer(self._file.read(count * _COMPLEX_BYTES), dtype=complex)


class PixelBands:
    """Fields come by wavelength and row. Once `finish` has turned each band round, they are read by pixel."""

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
