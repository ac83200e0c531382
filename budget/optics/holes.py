"""Two stages of the tuned propagator: the way through the focal plane, and the way onto the dark hole's pixels.

`MaskPath` gives the light that an opaque disc removes from the direct light. Behind a field stop there is no direct
light to take it from, so what that stop passes counts there too, negatively. `MirroredHole` and `AnyHole` turn real
images, made of cosines and sines, into the dark hole's fields.
"""

from collections.abc import Sequence

import numpy as np

from budget.model.types import Array
from budget.optics.coronagraphs.base import FocalDisc
from budget.optics.design import Design
from budget.optics.grids import centred, disc
from budget.optics.modes import Patch
from budget.optics.separable import (
    Factored,
    Nodes,
    chebyshev_nodes,
    folded,
    node_count,
    nodes_for,
    transformed_by_parity,
    transformed_patches,
    waves,
)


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


def _samples_of(focal_disc: FocalDisc, cycles_per_angle: float) -> Array:
    return np.asarray(centred(focal_disc.samples) * 2 * focal_disc.radius * cycles_per_angle)


def _disc_on_nodes(focal_disc: FocalDisc, cycles_per_angle: float, nodes: Nodes) -> Array:
    """The weights that integrate over the disc."""
    step = 2 * focal_disc.radius * cycles_per_angle / focal_disc.samples
    return np.asarray(step**2 * (nodes.interpolation.T @ disc(focal_disc.samples) @ nodes.interpolation))


def _focal_weights(mask: FocalDisc, field_stop: FocalDisc | None, cycles_per_angle: float) -> tuple[Array, Array]:
    """The focal plane's nodes in cycles across the pupil's array; and on them the mask, less any field stop."""
    mask_samples = _samples_of(mask, cycles_per_angle)
    if field_stop is None:
        nodes = nodes_for(mask_samples, 2 * mask.radius * cycles_per_angle)
        return nodes.positions, _disc_on_nodes(mask, cycles_per_angle, nodes)
    reach = field_stop.radius * cycles_per_angle
    count = node_count(2 * reach)
    for_mask = chebyshev_nodes(count, reach, mask_samples)
    for_stop = chebyshev_nodes(count, reach, _samples_of(field_stop, cycles_per_angle))
    weights = _disc_on_nodes(mask, cycles_per_angle, for_mask) - _disc_on_nodes(field_stop, cycles_per_angle, for_stop)
    return for_mask.positions, weights


def _senses(stop: Array, axis: int) -> list[int]:
    """The parities that a stop has along one axis: 0 for even and 1 for odd."""
    half = (slice(None),) * axis + (slice(stop.shape[axis] // 2),)
    return [0] if np.array_equal(stop[half], np.flip(stop, axis)[half]) else [0, 1]


class MaskPath:
    """From the pupil, by way of the focal `mask` and any field stop, to behind the Lyot stop, at one wavelength."""

    def __init__(self, design: Design, mask: FocalDisc, cycles_per_angle: float, lyot_nodes: Nodes) -> None:
        positions, weights = _focal_weights(mask, design.coronagraph.field_disc, cycles_per_angle)
        # The discs are even in both axes, so half of each axis stands for the whole.
        half = slice(len(positions) // 2, None)
        frequencies = positions[half]
        copies = np.where(frequencies == 0, 1, 2) / design.pixels
        self.weights = np.tile(weights[half, half] * np.outer(copies, copies), (2, 2))
        self.to_focus = Factored.of(waves(frequencies, lyot_nodes.positions))
        to_folded_nodes = folded(lyot_nodes.interpolation.T)
        self._from_pupil = self.to_focus.basis_after(to_folded_nodes)

        stop = design.lyot_stop
        to_half = to_folded_nodes.reshape(2, -1, design.pixels)
        self._stop_parts = {}
        for down in _senses(stop, 0):
            halfway = to_half[down] @ stop
            for across in _senses(halfway, 1):
                self._stop_parts[down, across] = np.tile((halfway @ to_half[across].T)[:, None], (2, 1, 2, 1))

    def blocked_field(self, patches: Sequence[Patch]) -> Array:
        """Behind the Lyot stop, on the folded nodes."""
        in_focus = transformed_by_parity(self.to_focus.mix, transformed_patches(self._from_pupil, patches))
        in_focus *= self.weights
        coefficients = transformed_by_parity(self.to_focus.mix.swapaxes(1, 2), in_focus)
        blocked = transformed_by_parity(self.to_focus.basis.swapaxes(1, 2), coefficients)
        return self._stopped(blocked.reshape(len(blocked), 2, -1, 2, blocked.shape[2] // 2)).reshape(blocked.shape)

    def _stopped(self, quarters: Array) -> Array:
        """An odd part of the stop exchanges the field's even and odd parts along that axis."""
        stopped: Array = quarters * self._stop_parts[0, 0]
        for (down, across), part in self._stop_parts.items():
            if down or across:
                stopped += quarters[:, :: 1 - 2 * down, :, :: 1 - 2 * across] * part
        return stopped
