"""Re(G Gᴴ) for a G that arrives in blocks of rows and may not fit in memory."""

import math
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager

import numpy as np

from budget.errors import BudgetError
from budget.model.types import Array

MEMORY_BYTES = 640 * 2**20


@contextmanager
def room_on_disk() -> Iterator[None]:
    """Turns a failure to write fields to a temporary file into advice."""
    try:
        yield
    except OSError as error:
        raise BudgetError(
            f"The dark-hole fields do not fit in the temporary folder: {error.strerror}.",
            "Free space there, point TMPDIR elsewhere, or lower dark_hole.sampling.",
        ) from None


def gram(blocks: Iterable[Array], rows: int, memory_bytes: int = MEMORY_BYTES) -> Array:
    """Beyond `memory_bytes`, bands of columns wait in temporary files and are multiplied one at a time."""
    with room_on_disk():
        return _gram(blocks, rows, memory_bytes)


def complex_gram(blocks: Iterable[Array], rows: int, is_real: bool) -> Array:
    """conj(G) Gᵀ, with its imaginary part."""
    if is_real:
        return gram(blocks, rows)
    # Re(g · conj(i·h)) = Im(g · conj(h)), so a row i·g after each row g gives the imaginary part too.
    products = gram(map(_with_quadrature_rows, blocks), 2 * rows)
    in_phase = products[::2, ::2]
    in_quadrature = products[::2, 1::2]
    return np.asarray(in_phase - 1j * in_quadrature)


def _with_quadrature_rows(block: Array) -> Array:
    return np.stack([block, 1j * block], axis=1).reshape(2 * len(block), -1)


def _as_real(block: Array) -> Array:
    """With real and imaginary parts side by side, Re(G Gᴴ) is a product of real matrices."""
    return np.ascontiguousarray(block).view(float)


class _ColumnBands:
    """A real matrix, filled row by row and cut into bands of columns: the first in memory, the others in files."""

    def __init__(self, rows: int, columns: int, memory_bytes: int, open_files: ExitStack) -> None:
        band_count = math.ceil(rows * columns * np.dtype(float).itemsize / memory_bytes)
        self._rows = rows
        self._filled_rows = 0
        self._first_band = np.empty((rows, math.ceil(columns / band_count)))
        self._files = [open_files.enter_context(tempfile.TemporaryFile()) for _ in range(band_count - 1)]  # noqa: SIM115

    def append(self, block: Array) -> None:
        first_band, *other_bands = np.array_split(block, 1 + len(self._files), axis=1)
        self._first_band[self._filled_rows : self._filled_rows + len(block)] = first_band
        for file, band in zip(self._files, other_bands, strict=True):
            file.write(band.tobytes())
        self._filled_rows += len(block)

    def consume_into_gram(self) -> Array:
        """The sum of B Bᵀ over the bands. Each is let go before the next is read."""
        total: Array = np.matmul(self._first_band, self._first_band.T)
        del self._first_band
        for file in self._files:
            file.seek(0)
            band = np.fromfile(file).reshape(self._rows, -1)
            total += np.matmul(band, band.T)
            del band
        return total


def _gram(blocks: Iterable[Array], rows: int, memory_bytes: int) -> Array:
    with ExitStack() as open_files:
        bands = None
        for block in map(_as_real, blocks):
            if bands is None:  # the first block tells the number of columns
                bands = _ColumnBands(rows, block.shape[1], memory_bytes, open_files)
            bands.append(block)
        assert bands is not None
        return bands.consume_into_gram()
