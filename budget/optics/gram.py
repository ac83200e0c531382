"""Re(G Gᴴ) for a G that arrives in blocks of rows and may not fit in memory."""

import math
import tempfile
from collections.abc import Iterable
from contextlib import ExitStack

import numpy as np

from budget.errors import BudgetError
from budget.model.types import Array

MEMORY_BYTES = 640 * 2**20


def gram(blocks: Iterable[Array], rows: int, memory_bytes: int = MEMORY_BYTES) -> Array:
    """Beyond `memory_bytes`, bands of columns wait in temporary files and are multiplied one at a time."""
    try:
        return _gram(blocks, rows, memory_bytes)
    except OSError as error:
        raise BudgetError(
            f"The dark-hole fields do not fit in the temporary folder: {error.strerror}.",
            "Free space there, point TMPDIR elsewhere, or lower dark_hole.sampling.",
        ) from None


def complex_gram(blocks: Iterable[Array], rows: int, is_real: bool) -> Array:
    """conj(G) Gᵀ, with its imaginary part."""
    if is_real:
        return gram(blocks, rows)
    with_quadrature = (np.stack([block, 1j * block], axis=1).reshape(2 * len(block), -1) for block in blocks)
    products = gram(with_quadrature, 2 * rows)
    return np.asarray(products[::2, ::2] - 1j * products[::2, 1::2])


def _gram(blocks: Iterable[Array], rows: int, memory_bytes: int) -> Array:
    with ExitStack() as stack:
        filled = 0
        for block in blocks:
            parts = np.ascontiguousarray(block).view(float)  # real and imaginary parts side by side
            if not filled:
                bands = math.ceil(rows * parts[0].nbytes / memory_bytes)
                held = np.empty((rows, math.ceil(parts.shape[1] / bands)))
                files = [stack.enter_context(tempfile.TemporaryFile()) for _ in range(bands - 1)]
            first, *others = np.array_split(parts, bands, axis=1)
            held[filled : filled + len(parts)] = first
            for file, band in zip(files, others, strict=True):
                file.write(band.tobytes())
            filled += len(parts)
        total: Array = held @ held.T
        del held
        for file in files:
            file.seek(0)
            band = np.fromfile(file).reshape(rows, -1)
            total += band @ band.T
            del band
        return total
