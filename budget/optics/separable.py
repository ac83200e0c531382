"""Separable transforms of square arrays, and the few interpolation nodes that a band-limited one needs."""

import math
from dataclasses import dataclass

import numpy as np

from budget.model.types import Array
from budget.optics.grids import Box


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
    positions = -np.cos(angles) * reach
    offsets = points[:, None] - positions
    barycentric = (-1.0) ** np.arange(count) * np.sin(angles) / np.where(offsets == 0, 1e-200, offsets)
    return Nodes(positions, barycentric / barycentric.sum(axis=1, keepdims=True))


def waves(frequencies: Array, points: Array) -> Array:
    """A real Fourier transform along one axis: cosines, then sines, one per row."""
    phases = 2 * math.pi * np.outer(frequencies, points)
    return np.vstack([np.cos(phases), np.sin(phases)])


def transformed(down: Array, stack: Array, across: Array) -> Array:
    """down · plane · acrossᵀ for each plane of a (rows, planes, columns) stack, which makes it two large products."""
    halfway = (stack.reshape(-1, stack.shape[2]) @ across.T).reshape(len(stack), -1)
    return np.asarray(down @ halfway).reshape(len(down), -1, len(across))


def transformed_patch(transform: Array, box: Box, maps: Array) -> Array:
    """The transform along both axes of maps that are zero outside `box`, as a (rows, maps, columns) stack."""
    rows, columns = box
    return transformed(transform[:, rows], maps.swapaxes(0, 1), transform[:, columns])
