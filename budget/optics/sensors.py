"""The information that a wavefront sensor has on each row, per photon and pm². It sees the pupil before the apodizer.

The Zernike sensor is a Lyot mask that shifts its disc by π/2 instead of blocking it. With A the pupil and b the part of
it that passes the disc, a pixel has I = (A − b)² + b², and a mode φ changes that by 2k (b Aφ − A [Aφ that passes]).
The first part lies on the mode's own segment. The second is smooth, and takes a few dozen shapes for all modes.
"""

from functools import cached_property

import numpy as np
from scipy import sparse

from budget.model.types import Array
from budget.optics.grids import Box, centred
from budget.optics.modes import WHOLE, LocalModes
from budget.optics.separable import waves

DOT_DIAMETER = 1.06  # λ/D; this and its samples are HCIPy's defaults
_DOT_SAMPLES = 128
_NEGLIGIBLE = 1e-9


def _unit_pupil(modes: LocalModes) -> Array:
    """Its squares are each pixel's share of the light."""
    return np.asarray(modes.design.pupil / np.linalg.norm(modes.design.pupil))


def _lit_modes(modes: LocalModes, pupil: Array) -> sparse.csr_array:
    """Aφ, by pixel and row."""
    numbers = np.arange(pupil.size).reshape(pupil.shape)
    pixels = []
    values = []
    for patch in modes.all_patches:
        for lit in patch.values * pupil[patch.box]:
            pixels.append(numbers[patch.box][lit != 0])
            values.append(lit[lit != 0])
    starts = np.cumsum([0, *map(len, pixels)])
    by_row = sparse.csc_array((np.concatenate(values), np.concatenate(pixels), starts), (pupil.size, len(pixels)))
    return by_row.tocsr()


def ideal_information(modes: LocalModes) -> Array:
    """The quantum bound: 4k² times the covariance of the modes over the light."""
    pupil = _unit_pupil(modes)
    lit = _lit_modes(modes, pupil)
    means = pupil.ravel() @ lit
    return np.asarray(4 * modes.design.wavenumber(1) ** 2 * ((lit.T @ lit).toarray() - np.outer(means, means)))


class _Dot:
    """Passing the disc, as Σ share · shape shapeᵀ. Each shape is a mix of products of a few functions of one axis."""

    def __init__(self, pixels: int, padding: float) -> None:
        places = centred(_DOT_SAMPLES)[_DOT_SAMPLES // 2 :]  # the disc is even in both axes
        cycles = DOT_DIAMETER * padding
        left, sizes, right = np.linalg.svd(waves(places * cycles, centred(pixels)), full_matrices=False)
        kept = sizes > _NEGLIGIBLE * sizes[0]
        self.functions = right[kept]
        mix = left[:, kept] * sizes[kept]
        inside = np.tile(np.hypot(places, places[:, None]) <= 0.5, (2, 2))
        weights = inside * (2 * cycles / (_DOT_SAMPLES * pixels)) ** 2
        operator = np.einsum("ya,yc,yx,xb,xd->abcd", mix, mix, weights, mix, mix, optimize=True)
        shares, mixes = np.linalg.eigh(operator.reshape(kept.sum() ** 2, -1))
        passed = shares > _NEGLIGIBLE * shares[-1]
        self.shares = shares[passed]
        self.mixes = mixes[:, passed]

    def passed(self, box: Box, fields: Array) -> Array:
        """The amount of each shape that passes, for each of a stack of fields that are zero outside `box`."""
        rows, columns = box
        transformed = self.functions[:, rows] @ fields @ self.functions[:, columns].T
        return np.asarray(transformed.reshape(len(fields), -1) @ self.mixes * self.shares)

    def shapes(self) -> Array:
        """By pixel and shape."""
        count, pixels = self.functions.shape
        across = np.einsum("bx,abs->axs", self.functions, self.mixes.reshape(count, count, -1))
        return np.asarray(self.functions.T @ across.reshape(count, -1)).reshape(pixels**2, -1)


def _binner(pixels: int, binning: int) -> sparse.csr_array:
    """It sums squares of pixels, from the array's first corner."""
    side = -(-pixels // binning)
    bins = np.arange(pixels) // binning
    numbers = np.add.outer(bins * side, bins).ravel()
    return sparse.csr_array((np.ones(pixels**2), (numbers, np.arange(pixels**2))))


class ZernikeSensor:
    def __init__(self, modes: LocalModes, binning: int = 1) -> None:
        design = modes.design
        pupil = _unit_pupil(modes)
        dot = _Dot(design.pixels, design.padding)
        shapes = dot.shapes()
        reference = shapes @ dot.passed(WHOLE, pupil[None])[0]
        shapes *= pupil.reshape(-1, 1)
        binner = _binner(design.pixels, binning)
        binner = binner[np.flatnonzero(binner @ pupil.ravel())]  # the others do not respond
        self._wavenumber = design.wavenumber(1)
        self._shares = binner @ ((pupil.ravel() - reference) ** 2 + reference**2)
        self._local = binner @ sparse.diags_array(reference) @ _lit_modes(modes, pupil)
        self._smooth = binner @ shapes
        self._amounts = np.vstack(
            [dot.passed(patch.box, patch.values * pupil[patch.box]) for patch in modes.all_patches]
        )

    @cached_property
    def _without_detector(self) -> Array:
        return self._weighted(1 / self._shares)

    def _weighted(self, weights: Array) -> Array:
        weighted = (sparse.diags_array(weights) @ self._local).T
        smooth = self._smooth * np.sqrt(weights)[:, None]
        mixed = weighted @ self._smooth @ self._amounts.T
        products = (weighted @ self._local).toarray() + self._amounts @ (smooth.T @ smooth) @ self._amounts.T
        return np.asarray(4 * self._wavenumber**2 * (products - mixed - mixed.T))

    def information(self, detector_share: float = 0.0) -> Array:
        """Σ ∇I ∇Iᵀ / (I + `detector_share`), which is a pixel's variance over all the photons of a frame."""
        return self._weighted(1 / (self._shares + detector_share)) if detector_share else self._without_detector
