"""A dark hole's fields, from real images whose axes each hold cosine transforms and then sine transforms."""

import numpy as np

from budget.model.types import Array


class MirroredHole:
    """A dark hole that is even in both axes. Over four mirror-image pixels the cross terms of cosines and sines
    cancel, which leaves a sum of squares of real numbers.
    """

    def __init__(self, hole: Array, reach: int) -> None:
        cosine_copies = np.concatenate([[1], np.full(reach, 2)])
        sine_copies = np.concatenate([[0], np.full(reach, 2)])
        self.copies = np.concatenate([cosine_copies, sine_copies])
        quadrant = hole[reach:, reach:]
        self.pixels = np.flatnonzero(np.tile(quadrant, (2, 2)) * np.outer(self.copies, self.copies))

    def fields(self, images: Array) -> Array:
        return images.reshape(len(images), -1).take(self.pixels, axis=1)


class AnyHole:
    """Each pixel's complex field, in the order of `np.nonzero`.

    Of the four products of cosines and sines, it is cc − s·ss − i·(sign x)·(cs + s·sc), where s is the sign of x·y.
    """

    def __init__(self, hole: Array, reach: int) -> None:
        rows, columns = np.array(np.nonzero(hole)) - reach
        half = reach + 1
        self.copies = np.ones(2 * half)
        is_left = columns < 0
        signs_differ = (rows < 0) != is_left
        self._places = (signs_differ * half + np.abs(rows)) * half + np.abs(columns)
        self._signs = np.stack([np.ones(len(rows)), np.where(is_left, 1, -1)], axis=1).ravel()

    def fields(self, images: Array) -> Array:
        half = images.shape[1] // 2
        (cos_cos, cos_sin), (sin_cos, sin_sin) = images.reshape(-1, 2, half, 2, half).transpose(1, 3, 0, 2, 4)
        quadrants = np.empty((len(images), 2, half, half), dtype=complex)
        np.subtract(cos_cos, sin_sin, out=quadrants[:, 0].real)
        np.add(cos_sin, sin_cos, out=quadrants[:, 0].imag)
        np.add(cos_cos, sin_sin, out=quadrants[:, 1].real)
        np.subtract(cos_sin, sin_cos, out=quadrants[:, 1].imag)
        fields: Array = quadrants.reshape(len(images), -1).take(self._places, axis=1)
        parts = fields.view(float)
        parts *= self._signs
        return fields
