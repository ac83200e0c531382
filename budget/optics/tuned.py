"""The tuned propagator, for coronagraphs with at most an opaque disc and a field stop in the focal plane.

Three facts make it quick. A local mode touches only its segment's box. Both Fourier transforms are separable, and
real when written with cosines and sines. And all that they ever take from the Lyot plane is band-limited, so that
plane can be replaced, to round-off, by a small grid of interpolation nodes with the stop folded into its weights.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from budget.model.types import Array
from budget.optics.coronagraphs.base import FocalDisc
from budget.optics.design import Design
from budget.optics.grids import centred, disc
from budget.optics.modes import Patch
from budget.optics.separable import Nodes, chebyshev_nodes, node_count, nodes_for, transformed, transformed_patch, waves


@dataclass(frozen=True)
class MaskPath:
    """The light that the focal disc takes out of the Lyot plane, by Babinet's principle.

    With a field stop there is no direct light to take it from. What the stop passes then counts here, negatively.
    """

    from_pupil: Array  # a transform along one axis
    weights: Array  # the disc, on the nodes of the focal plane
    to_lyot_nodes: Array  # a transform along one axis
    stop_on_nodes: Array

    def blocked_field(self, patches: Sequence[Patch]) -> Array:
        """On the Lyot plane's nodes, behind the stop."""
        in_focus = np.hstack([transformed_patch(self.from_pupil, patch.box, patch.values) for patch in patches])
        blocked = transformed(self.to_lyot_nodes, in_focus * self.weights[:, None], self.to_lyot_nodes)
        blocked *= self.stop_on_nodes[:, None]
        return blocked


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


def _mask_path(positions: Array, weights: Array, pixels: int, lyot_nodes: Nodes, stop_on_nodes: Array) -> MaskPath:
    # The discs are even in both axes, so half of each axis stands for the whole.
    half = slice(len(positions) // 2, None)
    frequencies = positions[half]
    copies = np.where(frequencies == 0, 1, 2) / pixels
    return MaskPath(
        from_pupil=waves(frequencies, centred(pixels)),
        weights=np.tile(weights[half, half] * np.outer(copies, copies), (2, 2)),
        to_lyot_nodes=np.ascontiguousarray(waves(frequencies, lyot_nodes.positions).T),
        stop_on_nodes=stop_on_nodes,
    )


class _MirroredHole:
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
        return images.take(self.pixels, axis=1)


class _AnyHole:
    """Each pixel's complex field, put together from the four products of cosines and sines."""

    def __init__(self, hole: Array, reach: int) -> None:
        rows, columns = np.array(np.nonzero(hole)) - reach
        self._side = 2 * (reach + 1)
        self.copies = np.ones(self._side)
        self.pixels = np.abs(rows) * self._side + np.abs(columns)
        self._sign_y = np.sign(rows)
        self._sign_x = np.sign(columns)

    def fields(self, images: Array) -> Array:
        sines_across = self._side // 2
        sines_down = self._side * sines_across
        cos_cos = images.take(self.pixels, axis=1)
        cos_sin = images.take(self.pixels + sines_across, axis=1)
        sin_cos = images.take(self.pixels + sines_down, axis=1)
        sin_sin = images.take(self.pixels + sines_down + sines_across, axis=1)
        real = cos_cos - self._sign_x * self._sign_y * sin_sin
        return np.asarray(real - 1j * (self._sign_x * cos_sin + self._sign_y * sin_cos))


def _direct_peak(design: Design, illumination: Array, wavelength_ratio: float) -> float:
    """The brightest pixel without the focal disc, by which contrast is normalised."""
    if not np.iscomplexobj(illumination):
        return float(np.vdot(illumination, design.lyot_stop)) ** 2
    frequencies = design.image_axis / wavelength_ratio * design.padding
    transform = np.exp(-2j * math.pi * np.outer(frequencies, centred(design.pixels)))
    return float(np.abs(transform @ (illumination * design.lyot_stop) @ transform.T).max() ** 2)


class TunedPropagator:
    def __init__(self, design: Design, wavelength_ratio: float) -> None:
        self.illumination = design.illumination(wavelength_ratio)
        self.stop = design.lyot_stop
        coronagraph = design.coronagraph
        self.has_direct_light = coronagraph.field_disc is None
        cycles_per_angle = design.padding / wavelength_ratio  # across the pupil's array, per λ/D
        frequencies = design.image_axis[design.image_reach :] * cycles_per_angle
        nodes = nodes_for(centred(design.pixels), frequencies[-1] + coronagraph.focal_reach * cycles_per_angle)
        self.to_nodes = np.ascontiguousarray(nodes.interpolation.T)

        self.mask: MaskPath | None = None
        if focal_disc := coronagraph.focal_disc:
            stop_on_nodes = self.to_nodes @ self.stop @ nodes.interpolation
            positions, weights = _focal_weights(focal_disc, coronagraph.field_disc, cycles_per_angle)
            self.mask = _mask_path(positions, weights, design.pixels, nodes, stop_on_nodes)

        hole = design.dark_hole
        is_mirrored = np.array_equal(hole, hole[::-1]) and np.array_equal(hole, hole[:, ::-1])
        self.hole = _MirroredHole(hole, design.image_reach) if is_mirrored else _AnyHole(hole, design.image_reach)
        self.is_real = is_mirrored and not np.iscomplexobj(self.illumination)
        # The transform is applied along two axes, so each carries the root of the field's normalisation.
        normalisation = 1 / math.sqrt(_direct_peak(design, self.illumination, wavelength_ratio) * hole.sum())
        self.to_image = waves(frequencies, nodes.positions) * np.sqrt(self.hole.copies * normalisation)[:, None]

    def fields(self, patches: Sequence[Patch]) -> Array:
        """One row per map that multiplies the illumination. Products of rows are dark-hole means over the peak."""
        lit = [Patch(patch.box, patch.values * self.illumination[patch.box]) for patch in patches]
        if not any(np.iscomplexobj(patch.values) for patch in lit):
            return self._fields_of_real(lit)
        of_real_part = self._fields_of_real([Patch(patch.box, patch.values.real) for patch in lit])
        of_imaginary_part = self._fields_of_real([Patch(patch.box, patch.values.imag) for patch in lit])
        return of_real_part + 1j * of_imaginary_part

    def _in_lyot_plane(self, patches: Sequence[Patch]) -> Array:
        if self.mask and not self.has_direct_light:
            return -self.mask.blocked_field(patches)
        lyot_plane = np.hstack(
            [transformed_patch(self.to_nodes, patch.box, patch.values * self.stop[patch.box]) for patch in patches]
        )
        if self.mask:
            lyot_plane -= self.mask.blocked_field(patches)
        return lyot_plane

    def _fields_of_real(self, patches: Sequence[Patch]) -> Array:
        lyot_plane = self._in_lyot_plane(patches)
        images = transformed(self.to_image, lyot_plane, self.to_image)
        return self.hole.fields(images.swapaxes(0, 1).reshape(lyot_plane.shape[1], -1))
