"""The quick propagators for coronagraphs that have at most two discs in the focal plane, or that remove a few modes.

`TunedPropagator` takes an opaque disc and a field stop. Four facts make it quick. A local mode touches only its
segment's box. Both Fourier transforms are separable, and real when written with cosines and sines. All that they ever
take from the Lyot plane is band-limited, so that plane can be replaced, to round-off, by a small grid of interpolation
nodes with the stop in its weights. And on those nodes cosines see only a field's even part and sines its odd part, so
the plane is kept folded into those, and each transform passes through the few basis functions that it can tell apart.

`ProjectionPropagator` builds on it, for a coronagraph that only takes some modes out of the pupil's field.
"""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.grids import centred
from budget.optics.holes import AnyHole, MaskPath, MirroredHole
from budget.optics.modes import WHOLE, Patch
from budget.optics.separable import Factored, folded, nodes_for, transformed_by_parity, transformed_patches, waves


def _direct_peak(design: Design, illumination: Array, wavelength_ratio: float) -> float:
    """The brightest pixel without the focal disc, by which contrast is normalised."""
    if not np.iscomplexobj(illumination):
        return float(np.vdot(illumination, design.lyot_stop)) ** 2
    frequencies = design.image_axis / wavelength_ratio * design.padding
    transform = np.exp(-2j * math.pi * np.outer(frequencies, centred(design.pixels)))
    return float(np.abs(transform @ (illumination * design.lyot_stop) @ transform.T).max() ** 2)


class TunedPropagator:
    """Without a focal disc it is just Lyot stop and camera, and serves other propagators as that."""

    def __init__(self, design: Design, wavelength_ratio: float, per_pixel: bool = False) -> None:
        self.illumination = design.illumination(wavelength_ratio)
        self.stop = design.lyot_stop
        coronagraph = design.coronagraph
        self.has_direct_light = coronagraph.field_disc is None
        cycles_per_angle = design.padding / wavelength_ratio  # across the pupil's array, per λ/D
        frequencies = design.image_axis[design.image_reach :] * cycles_per_angle
        nodes = nodes_for(centred(design.pixels), frequencies[-1] + coronagraph.focal_reach * cycles_per_angle)
        self.to_nodes = nodes.interpolation.T
        focal_disc = coronagraph.focal_disc
        self.mask = MaskPath(design, focal_disc, cycles_per_angle, nodes) if focal_disc else None

        hole = design.dark_hole
        is_packed = not per_pixel and np.array_equal(hole, hole[::-1]) and np.array_equal(hole, hole[:, ::-1])
        self.hole = MirroredHole(hole, design.image_reach) if is_packed else AnyHole(hole, design.image_reach)
        self.is_real = is_packed and not np.iscomplexobj(self.illumination)
        # The transform is applied along two axes, so each carries the root of the field's normalisation.
        normalisation = 1 / math.sqrt(_direct_peak(design, self.illumination, wavelength_ratio) * hole.sum())
        self._scales = np.sqrt(self.hole.copies * normalisation)[:, None]
        self._frequencies = frequencies
        self.to_image = Factored.of(waves(frequencies, nodes.positions) * self._scales)
        self._from_pupil = self.to_image.basis_after(folded(self.to_nodes))

    def fields(self, patches: Sequence[Patch]) -> Array:
        """One row per map that multiplies the illumination. Products of rows are dark-hole means over the peak."""
        return self.fields_of_light(self.lit(patches))

    def lit(self, patches: Sequence[Patch]) -> list[Patch]:
        return [Patch(patch.box, patch.values * self.illumination[patch.box]) for patch in patches]

    def fields_of_light(self, lit: Sequence[Patch]) -> Array:
        """As `fields`, for maps that are the pupil's field itself."""
        if not any(np.iscomplexobj(patch.values) for patch in lit):
            return self._fields_of_real(lit)
        fields = 1j * self._fields_of_real([Patch(patch.box, patch.values.imag) for patch in lit])
        fields += self._fields_of_real([Patch(patch.box, patch.values.real) for patch in lit])
        return fields

    def _in_lyot_plane(self, patches: Sequence[Patch]) -> Array:
        """Behind the stop, as coefficients in the image's basis."""
        if self.mask is None:
            return transformed_patches(self._from_pupil, patches, self.stop)
        blocked = transformed_by_parity(self.to_image.basis, self.mask.blocked_field(patches))
        if not self.has_direct_light:
            return -blocked
        return np.asarray(transformed_patches(self._from_pupil, patches, self.stop) - blocked)

    @cached_property
    def _pupil_to_image(self) -> Array:
        return np.asarray(waves(self._frequencies, centred(len(self.stop))) * self._scales)

    def _skips_basis(self, patch: Patch) -> bool:
        """With no mask in the way, a small box takes fewer multiplications straight to the image."""
        side = len(self._scales)
        rank = self.to_image.rank
        _, height, width = patch.values.shape
        straight = side * height * (width + side)
        by_basis = rank * height * (width + rank) + side * rank * (side + rank) / 2
        return self.mask is None and bool(straight < by_basis)

    def _fields_of_real(self, patches: Sequence[Patch]) -> Array:
        if self._skips_basis(patches[0]):
            return self.hole.fields(transformed_patches(self._pupil_to_image, patches, self.stop))
        return self.hole.fields(transformed_by_parity(self.to_image.mix, self._in_lyot_plane(patches)))


class ProjectionPropagator:
    """A coronagraph that takes `removed`, a stack of real, orthonormal pupil fields, out of the light.

    Propagation is linear, so those fields go to the dark hole once, and each map's share of them is subtracted there.
    """

    def __init__(self, camera: TunedPropagator, removed: Array) -> None:
        self.is_real = camera.is_real
        self._camera = camera
        self._removed = removed
        self._removed_fields = camera.fields_of_light([Patch(WHOLE, removed)])

    def _shares(self, lit: Patch) -> Array:
        rows, columns = lit.box
        removed = self._removed[:, rows, columns].reshape(len(self._removed), -1)
        return np.asarray(np.matmul(lit.values.reshape(len(lit.values), -1), removed.T))

    def fields(self, patches: Sequence[Patch]) -> Array:
        """One row per map that multiplies the illumination. Products of rows are dark-hole means over the peak."""
        lit = self._camera.lit(patches)
        shares = np.concatenate([self._shares(patch) for patch in lit])
        fields = self._camera.fields_of_light(lit)
        fields -= np.dot(shares, self._removed_fields)  # `matmul` is slow where there is just one mode to remove
        return fields
