"""The tuned propagator, for coronagraphs with at most an opaque disc in the focal plane. It needs only NumPy.

Three facts make it quick. A local mode touches only its segment's box. Both Fourier transforms are separable, and
real when written with cosines and sines. And all that they ever take from the Lyot plane is band-limited, so that
plane can be replaced, to round-off, by a small grid of interpolation nodes with the stop folded into its weights.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.grids import centred, disc
from budget.optics.modes import Patch
from budget.optics.separable import Nodes, nodes_for, transformed, transformed_patch, waves


@dataclass(frozen=True)
class MaskPath:
    """The light that the focal disc takes out of the Lyot plane, by Babinet's principle."""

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


def _mask_path(radius: float, samples: int, pixels: int, lyot_nodes: Nodes, stop_on_nodes: Array) -> MaskPath:
    """`radius` is in cycles across the pupil's array."""
    nodes = nodes_for(centred(samples) * 2 * radius, 2 * radius)
    disc_on_nodes = nodes.interpolation.T @ disc(samples) @ nodes.interpolation
    # The disc is even in both axes, so half of each axis stands for the whole.
    half = slice(len(nodes.positions) // 2, None)
    frequencies = nodes.positions[half]
    step = np.where(frequencies == 0, 1, 2) * 2 * radius / (samples * pixels)
    return MaskPath(
        from_pupil=waves(frequencies, centred(pixels)),
        weights=np.tile(disc_on_nodes[half, half] * np.outer(step, step), (2, 2)),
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
        # Both in cycles across the pupil's array.
        mask_radius = design.mask_radius / wavelength_ratio * design.padding
        frequencies = design.image_axis[design.image_reach :] / wavelength_ratio * design.padding
        nodes = nodes_for(centred(design.pixels), frequencies[-1] + mask_radius)
        self.to_nodes = np.ascontiguousarray(nodes.interpolation.T)

        self.mask: MaskPath | None = None
        if focal_disc := design.coronagraph.focal_disc:
            stop_on_nodes = self.to_nodes @ self.stop @ nodes.interpolation
            self.mask = _mask_path(mask_radius, focal_disc.samples, design.pixels, nodes, stop_on_nodes)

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

    def _fields_of_real(self, patches: Sequence[Patch]) -> Array:
        lyot_plane = np.hstack(
            [transformed_patch(self.to_nodes, patch.box, patch.values * self.stop[patch.box]) for patch in patches]
        )
        if self.mask:
            lyot_plane -= self.mask.blocked_field(patches)
        images = transformed(self.to_image, lyot_plane, self.to_image)
        return self.hole.fields(images.swapaxes(0, 1).reshape(lyot_plane.shape[1], -1))
