"""What follows from the segments' centres."""

import numpy as np

from budget.model.types import Array


def distances(centres: Array) -> Array:
    points = centres[:, 0] + 1j * centres[:, 1]
    return np.abs(points[:, None] - points)


def _to_nearest(centres: Array) -> Array:
    """From each centre to its nearest neighbour, as x + iy."""
    points = centres[:, 0] + 1j * centres[:, 1]
    return np.array([points[np.abs(points - point).argpartition(1)[1]] - point for point in points])


def pitch(centres: Array) -> float:
    """The typical distance between neighbouring segments."""
    return float(np.median(np.abs(_to_nearest(centres))))


def ring_numbers(centres: Array) -> Array:
    """Hexagonal rings about the axis, with a central segment as ring 0. Other layouts are ringed by radius."""
    if len(centres) < 2:
        return np.zeros(len(centres), dtype=int)
    points, steps = centres[:, 0] + 1j * centres[:, 1], _to_nearest(centres)
    spacing = float(np.median(np.abs(steps)))
    orientation = np.angle(np.exp(6j * np.angle(steps)).sum()) / 6
    normals = np.exp(1j * (orientation + np.radians([30, 90, 150])))
    rings = np.abs((points[:, None] * normals.conj()).real).max(axis=1) / (spacing * np.sqrt(3) / 2)
    if np.abs(rings - rings.round()).max() < 0.35:
        return np.asarray(rings.round(), dtype=int)
    radii = np.abs(points)
    order = radii.argsort()
    numbers = np.empty(len(points), dtype=int)
    numbers[order] = np.cumsum(np.diff(radii[order], prepend=0) > 0.3 * spacing)
    return numbers


def nearest_centre(centres: Array, x: Array, y: Array) -> Array:
    """The number, from 1, of the segment whose centre is nearest to each point."""
    from scipy.spatial import KDTree

    return np.asarray(KDTree(centres).query(np.column_stack([x, y]))[1] + 1)
