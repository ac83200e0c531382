"""Separable transforms of square arrays, and the few interpolation nodes that a band-limited one needs.

Products that are made for every mode are written `np.matmul`, here and in the propagators, so that the benchmarks can
record them.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from budget.model.types import Array
from budget.optics.modes import Patch

_STRIP_VALUES = 2**17
_LEAST_STRIP = 32  # rows
_ROUND_OFF = 1e-14  # of the largest singular value; the waves themselves are no more accurate


@dataclass(frozen=True)
class Nodes:
    positions: Array
    interpolation: Array  # from values at the nodes to values at the original points


def node_count(cycles: float) -> int:
    """Beyond this many, the Chebyshev coefficients of a wave of up to `cycles` are round-off."""
    radians = math.pi * cycles
    return 2 * math.ceil((radians + 10 * math.cbrt(radians) + 3) / 2)


def nodes_for(points: Array, cycles: float) -> Nodes:
    """Chebyshev nodes for any wave of up to `cycles` over the points' span; or the points, if they are no more."""
    count = node_count(cycles)
    if count >= len(points):
        return Nodes(points, np.eye(len(points)))
    return chebyshev_nodes(count, points[-1], points)


def chebyshev_nodes(count: int, reach: float, points: Array) -> Nodes:
    """From -`reach` to `reach`, which must take in the points."""
    angles = (np.arange(count) + 0.5) * math.pi / count
    cosines = np.cos(angles)
    positions = (cosines[::-1] - cosines) / 2 * reach  # symmetric to the last bit
    offsets = points[:, None] - positions
    barycentric = (-1.0) ** np.arange(count) * np.sin(angles) / np.where(offsets == 0, 1e-200, offsets)
    return Nodes(positions, barycentric / barycentric.sum(axis=1, keepdims=True))


def waves(frequencies: Array, points: Array) -> Array:
    """A real Fourier transform along one axis: cosines, then sines, one per row."""
    phases = 2 * math.pi * np.outer(frequencies, points)
    return np.vstack([np.cos(phases), np.sin(phases)])


def _transformed_across(transform: Array, patch: Patch, mask: Array | None) -> Array:
    """A large map meets its mask in strips, which stay in the processor's cache."""
    across = transform[:, patch.box[1]].T
    count, height, width = patch.values.shape
    if mask is None or patch.values.size <= _STRIP_VALUES:
        values = patch.values if mask is None else patch.values * mask[patch.box]
        return np.asarray(np.matmul(values.reshape(-1, width), across)).reshape(count, height, -1)
    step = max(_LEAST_STRIP, _STRIP_VALUES // (count * width))
    halfway = np.empty((count, height, len(transform)))
    for start in range(0, height, step):
        strip = slice(start, start + step)
        masked = patch.values[:, strip] * mask[patch.box][strip]
        halfway[:, strip] = np.matmul(masked.reshape(-1, width), across).reshape(count, -1, len(transform))
    return halfway


def transformed_patches(transform: Array, patches: Sequence[Patch], mask: Array | None = None) -> Array:
    """The transform along both axes of each map, behind any `mask` of the whole pupil, as a stack of planes."""
    side = len(transform)
    planes = np.empty((sum(len(patch.values) for patch in patches), side, side))
    start = 0
    for patch in patches:
        count = len(patch.values)
        halfway = _transformed_across(transform, patch, mask)
        np.matmul(transform[:, patch.box[0]], halfway, out=planes[start : start + count])
        start += count
    return planes


def folded(values: Array) -> Array:
    """Rows at points that are symmetric about zero, as the sums of mirror images and then their differences."""
    count = len(values)
    upper = values[count // 2 :]
    lower = values[(count - 1) // 2 :: -1]
    sums = upper + lower
    if count % 2:
        sums[0] = upper[0]  # the middle point has no mirror image
    return np.concatenate([sums, upper - lower])


def transformed_by_parity(halves: Array, planes: Array) -> Array:
    """A transform along both axes of a stack of planes, where even parts stay even and odd parts odd.

    Each axis has its even part first. `halves` holds the matrix for each part, so the work is half that of a full one.
    """
    _, outputs, inputs = halves.shape
    halfway = np.matmul(halves, planes.reshape(-1, 2, inputs, 2 * inputs))
    results = np.empty((len(planes), 2 * outputs, 2 * outputs))
    np.matmul(_column_halves(halfway), halves.swapaxes(1, 2), out=_column_halves(results))
    return results


@dataclass(frozen=True)
class Factored:
    """Cosine and sine transforms on the folded nodes, each as mix @ basis, with few basis functions."""

    mix: Array  # (2, frequencies, rank)
    basis: Array  # (2, rank, half of the nodes)

    @classmethod
    def of(cls, transform: Array) -> "Factored":
        """From `waves` on all the nodes. It is exact to round-off."""
        upper_nodes = transform[:, transform.shape[1] // 2 :]
        halves = upper_nodes.reshape(2, -1, upper_nodes.shape[1])
        left, singular_values, right = np.linalg.svd(halves, full_matrices=False)
        return cls(left * singular_values[:, None], right).truncated(_ROUND_OFF)

    def truncated(self, negligible: float) -> "Factored":
        singular_values = np.linalg.norm(self.mix, axis=1)
        rank = (singular_values > negligible * singular_values.max()).sum(axis=1).max()
        return Factored(np.ascontiguousarray(self.mix[:, :, :rank]), np.ascontiguousarray(self.basis[:, :rank]))

    @property
    def rank(self) -> int:
        """Of cosines and sines together."""
        return 2 * int(self.basis.shape[1])

    def basis_after(self, to_folded_nodes: Array) -> Array:
        """The matrix to the coefficients, from wherever `to_folded_nodes` starts."""
        points = to_folded_nodes.shape[1]
        return np.asarray(self.basis @ to_folded_nodes.reshape(2, -1, points)).reshape(-1, points)


def _column_halves(planes: Array) -> Array:
    """A view of the planes as two tall matrices: their left halves and their right halves."""
    return planes.reshape(-1, 2, planes.shape[-1] // 2).swapaxes(0, 1)
