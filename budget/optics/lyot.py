"""The tuned propagator for Lyot coronagraphs and shaped pupils. It needs only NumPy.

Three facts make it quick. A local mode touches only its segment's box. Both Fourier transforms are separable, and
real when written with cosines and sines. And all that they ever take from the Lyot plane is band-limited, so that
plane can be replaced, to round-off, by a small grid of interpolation nodes with the stop folded into its weights.
"""

import math
from collections.abc import Sequence

import numpy as np

from budget.model.types import Array
from budget.optics.design import Box, Design, centred, disc
from budget.optics.modes import Patch


def node_count(cycles: float) -> int:
    """Beyond this many, the Chebyshev coefficients of a wave of up to `cycles` are round-off."""
    turn = math.pi * cycles
    return 2 * math.ceil((turn + 10 * math.cbrt(turn) + 3) / 2)


def _nodes(points: Array, cycles: float) -> tuple[Array, Array]:
    """Nodes, and the matrix that interpolates from them to `points`, for any wave of up to `cycles` over their span.

    The points themselves are returned where Chebyshev nodes would not be fewer.
    """
    count = node_count(cycles)
    if count >= len(points):
        return points, np.eye(len(points))
    angles = (np.arange(count) + 0.5) * math.pi / count
    nodes = -np.cos(angles) * points[-1]
    offsets = points[:, None] - nodes
    terms = (-1.0) ** np.arange(count) * np.sin(angles) / np.where(offsets == 0, 1e-200, offsets)
    return nodes, terms / terms.sum(axis=1, keepdims=True)


def _waves(frequencies: Array, points: Array) -> Array:
    """Cosines, then sines, one per row."""
    phases = 2 * math.pi * np.outer(frequencies, points)
    return np.vstack([np.cos(phases), np.sin(phases)])


def _sandwich(left: Array, stack: Array, right: Array) -> Array:
    """left · plane · rightᵀ for each plane of a (rows, planes, columns) stack, which makes it two large products."""
    halfway = (stack.reshape(-1, stack.shape[2]) @ right.T).reshape(len(stack), -1)
    return np.asarray(left @ halfway).reshape(len(left), -1, len(right))


def moments(transform: Array, box: Box, values: Array) -> Array:
    """A separable transform of maps that are zero outside `box`, as a (rows, maps, columns) stack."""
    return _sandwich(transform[:, box[0]], values.swapaxes(0, 1), transform[:, box[1]])


class LyotPropagator:
    """Propagates at `colour` times the central wavelength."""

    def __init__(self, design: Design, colour: float) -> None:
        x, hole, reach = centred(design.pixels), design.dark_hole, design.image_reach
        # In cycles across the array.
        radius = design.coronagraph.get("mask_radius", 0) / colour * design.padding
        frequencies = design.image_axis[reach:] / colour * design.padding
        self.illumination, self.stop = design.illumination(colour), design.lyot_stop
        nodes, interpolation = _nodes(x, frequencies[-1] + radius)
        self.to_nodes = np.ascontiguousarray(interpolation.T)
        self.to_image = _waves(frequencies, nodes)
        self.mask = None
        if radius:
            samples = design.mask_pixels
            u, spread = _nodes(centred(samples) * 2 * radius, 2 * radius)
            # The mask is even in both axes, so half of each axis stands for the whole.
            half = slice(len(u) // 2, None)
            twice = np.where(u[half] == 0, 1, 2) * 2 * radius / (samples * design.pixels)
            self.mask = np.tile((spread.T @ disc(samples) @ spread)[half, half] * np.outer(twice, twice), (2, 2))
            self._to_mask, self.from_mask = _waves(u[half], x), np.ascontiguousarray(_waves(u[half], nodes).T)
            self.stop_on_nodes = self.to_nodes @ self.stop @ interpolation

        scale = 1 / math.sqrt(self._peak(design, colour) * hole.sum())
        self._mirrored = np.array_equal(hole, hole[::-1]) and np.array_equal(hole, hole[:, ::-1])
        self.is_real = self._mirrored and not np.iscomplexobj(self.illumination)
        if self._mirrored:
            # Over four mirror-image pixels the cross terms of cosines and sines cancel, leaving a sum of squares.
            copies = np.concatenate([[1], np.full(reach, 2), [0], np.full(reach, 2)])
            self.pixels = np.flatnonzero(np.tile(hole[reach:, reach:], (2, 2)) * np.outer(copies, copies))
            self.to_image *= np.sqrt(copies * scale)[:, None]
        else:
            rows, columns = (axis - reach for axis in np.nonzero(hole))
            self.pixels = np.abs(rows) * 2 * (reach + 1) + np.abs(columns)
            self._signs = np.sign(rows), np.sign(columns)
            self.to_image *= math.sqrt(scale)

    def _peak(self, design: Design, colour: float) -> float:
        if not np.iscomplexobj(self.illumination):
            return float(np.vdot(self.illumination, self.stop)) ** 2
        transform = np.exp(
            -2j * math.pi * np.outer(design.image_axis / colour * design.padding, centred(design.pixels))
        )
        return float(np.abs(transform @ (self.illumination * self.stop) @ transform.T).max() ** 2)

    def fields(self, patches: Sequence[Patch]) -> Array:
        """One row per map that multiplies the illumination. Products of rows are dark-hole means over the peak."""
        inputs = [Patch(patch.box, patch.values * self.illumination[patch.box]) for patch in patches]
        if not any(np.iscomplexobj(patch.values) for patch in inputs):
            return self._real_fields(inputs)
        real, imaginary = (
            self._real_fields([Patch(p.box, part(p.values)) for p in inputs]) for part in (np.real, np.imag)
        )
        return real + 1j * imaginary

    def _real_fields(self, patches: Sequence[Patch]) -> Array:
        lyot = np.hstack([moments(self.to_nodes, p.box, p.values * self.stop[p.box]) for p in patches])
        if self.mask is not None:
            blocked = np.hstack([moments(self._to_mask, p.box, p.values) for p in patches]) * self.mask[:, None]
            returned = _sandwich(self.from_mask, blocked, self.from_mask)
            returned *= self.stop_on_nodes[:, None]
            lyot -= returned
        image = _sandwich(self.to_image, lyot, self.to_image).swapaxes(0, 1).reshape(lyot.shape[1], -1)
        if self._mirrored:
            return image.take(self.pixels, axis=1)
        side, (sign_y, sign_x) = len(self.to_image), self._signs
        cos_cos, cos_sin, sin_cos, sin_sin = (
            image.take(self.pixels + (down * side + across) * (side // 2), axis=1)
            for down in (0, 1)
            for across in (0, 1)
        )
        return np.asarray(cos_cos - sign_x * sign_y * sin_sin - 1j * (sign_x * cos_sin + sign_y * sin_cos))
