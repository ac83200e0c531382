"""The dark hole's mean intensity as a quadratic form of the apodizer, made smaller by the design's mirror symmetries.

Only low spatial frequencies matter: those of the light behind the Lyot stop that the dark hole covers, and those of
the light before it that the focal discs cover. Both have small separable bases that serve every wavelength, so the
band is averaged in those bases, and more wavelengths do not make the problem larger.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import eigh

from budget import limits
from budget.model.types import Array
from budget.optics.coronagraphs.base import FocalDisc
from budget.optics.design import Design
from budget.optics.grids import centred, disc
from budget.optics.separable import waves

_DOWN = 0
_ACROSS = 1
_NAMES = {(): "none", (_DOWN,): "up-down", (_ACROSS,): "left-right", (_DOWN, _ACROSS): "left-right and up-down"}
_ROUND_OFF = 1e-12
# Rendering leaves a few edge pixels brighter than their mirror images. The apodizer dims those, which makes the light
# behind it exactly symmetric, provided that this costs no more than this part of the light.
_MOST_DIMMED = 1e-4
_MOST_COEFFICIENTS = 8000  # a square matrix of them takes 0.5 GB
_ROWS_AT_ONCE = 32


def _is_mirrored(design: Design, axis: int) -> bool:
    stop = design.lyot_stop
    # The image of a real field is the same when turned by 180°, so a dark hole stands for its opposite too.
    hole = design.dark_hole.astype(int) + design.dark_hole[::-1, ::-1]
    light = design.amplitude
    excess_light = (light - np.flip(light, axis)).clip(0).sum()
    return bool(
        np.array_equal(hole, np.flip(hole, axis))
        and np.abs(stop - np.flip(stop, axis)).max() <= _ROUND_OFF
        and excess_light <= _MOST_DIMMED * light.sum()
    )


@dataclass(frozen=True)
class Symmetry:
    """The mirror symmetries that the apodizer is given, so that only a half or a quarter of it is optimised."""

    axes: tuple[int, ...]  # of the array, along which it may be reversed

    @classmethod
    def of(cls, bare: Design) -> "Symmetry":
        """What pupil, Lyot stop and dark hole have in common. `bare` has no apodizer."""
        return cls(tuple(axis for axis in (_DOWN, _ACROSS) if _is_mirrored(bare, axis)))

    @property
    def name(self) -> str:
        return _NAMES[self.axes]

    def common_light(self, light: Array) -> Array:
        """The brightest symmetric field that an apodizer can make of `light`."""
        for axis in self.axes:
            light = np.minimum(light, np.flip(light, axis))
        return light.clip(0)

    def copies(self, pixels: int) -> Array:
        """How many pixels each stands for: 0 in the parts that are mirror images."""
        mirrored = 1 + np.sign(centred(pixels))
        down, across = (mirrored if axis in self.axes else np.ones(pixels) for axis in (_DOWN, _ACROSS))
        return np.outer(down, across)

    def unfolded(self, part: Array) -> Array:
        """The whole of a map that is given where `copies` is not 0, and is 0 elsewhere."""
        for axis in self.axes:
            part = np.maximum(part, np.flip(part, axis))
        return part


@dataclass(frozen=True)
class _Basis:
    """Functions along each axis, one per row. Their products are the basis of a plane."""

    down: Array
    across: Array

    @property
    def size(self) -> int:
        return len(self.down) * len(self.across)

    def transformed(self, frequencies: Array) -> "_Basis":
        """The same functions in the focal plane, at these cycles across the array."""
        transform = np.exp(-2j * math.pi * np.outer(centred(self.down.shape[1]), frequencies))
        return _Basis(self.down @ transform, self.across @ transform)

    def planes(self, coefficients: Array) -> Array:
        """One plane per row."""
        return np.asarray(self.down.T @ coefficients.reshape(-1, len(self.down), len(self.across)) @ self.across)


def _axis_basis(pixels: int, cycles: float, is_even: bool, precision: float) -> Array:
    """Orthonormal rows that span every wave of up to `cycles` across the array."""
    frequencies = np.linspace(0, cycles, 4 * math.ceil(cycles) + 32)
    cosines_and_sines = waves(frequencies, centred(pixels))
    spanned = cosines_and_sines[: len(frequencies)] if is_even else cosines_and_sines
    _, strengths, functions = np.linalg.svd(spanned, full_matrices=False)
    return np.asarray(functions[strengths > precision * strengths[0]])


def _products(left: _Basis, weights: Array, right: _Basis) -> Array:
    """Re Σ conj(l) · weights · r over the plane, for each function l of `left` and r of `right`."""
    down = (left.down.conj()[:, None] * right.down).reshape(-1, len(weights)) @ weights
    across = (left.across.conj()[:, None] * right.across).reshape(-1, len(weights))
    if np.iscomplexobj(down):
        down = np.hstack([down.real, -down.imag])
        across = np.hstack([across.real, across.imag])
    by_axis = (down @ across.T).reshape(len(left.down), len(right.down), len(left.across), len(right.across))
    return np.asarray(by_axis.swapaxes(1, 2).reshape(left.size, right.size))


class _Coronagraph:
    """From coefficients of the apodized light to the dark hole.

    The coefficients are those of the light behind the stop, in `_lyot`, and then those of the light before it, in
    `_focal`. A field stop leaves only the second kind, and a shaped pupil has only the first.
    """

    def __init__(self, bare: Design, symmetry: Symmetry, precision: float) -> None:
        def basis(radius: float) -> _Basis:
            cycles = radius * bare.padding / min(bare.wavelength_ratios)
            return _Basis(*(_axis_basis(bare.pixels, cycles, axis in symmetry.axes, precision) for axis in (0, 1)))

        self._design = bare
        self._stop = bare.lyot_stop
        self._mask = bare.coronagraph.focal_disc
        self._field_stop = bare.coronagraph.field_disc
        self._lyot = basis(bare.image_axis[-1])
        self._focal = basis(max(bare.mask_radius, self._field_stop.radius if self._field_stop else 0))
        self._direct_size = 0 if self._field_stop else self._lyot.size
        self.size = self._direct_size + (self._focal.size if self._mask else 0)
        limits.require_at_most(
            max(self.size, self._lyot.size),
            _MOST_COEFFICIENTS,
            "spatial frequencies to optimise the apodizer for",
            "Lower dark_hole.outer, or any field_stop. Each mirror symmetry of the masks halves the count.",
        )
        self._through_stop = _products(self._lyot, self._stop, self._focal)

    def _through_disc(self, focal_disc: FocalDisc, wavelength_ratio: float) -> Array:
        width = 2 * focal_disc.radius * self._design.padding / wavelength_ratio
        in_focus = self._focal.transformed(centred(focal_disc.samples) * width)
        step = width / (focal_disc.samples * self._design.pixels)
        return _products(in_focus, disc(focal_disc.samples) * step**2, in_focus)

    def add_intensity(self, total: Array, wavelength_ratio: float) -> None:
        """Add the quadratic form that gives the dark hole's mean intensity. Only its upper triangle is complete."""
        design = self._design
        in_image = self._lyot.transformed(design.image_axis * design.padding / wavelength_ratio)
        of_lyot_plane = _products(in_image, design.dark_hole / design.dark_hole.sum(), in_image)
        direct = slice(self._direct_size)
        by_discs = slice(self._direct_size, None)
        total[direct, direct] += of_lyot_plane[direct, direct]
        if self._mask is None:
            return
        passed = -self._through_disc(self._mask, wavelength_ratio)
        if self._field_stop:
            passed += self._through_disc(self._field_stop, wavelength_ratio)
        to_lyot_plane = self._through_stop @ passed
        mixed = of_lyot_plane @ to_lyot_plane
        total[direct, by_discs] += mixed[direct]
        total[by_discs, by_discs] += to_lyot_plane.T @ mixed

    def pupil_planes(self, coefficients: Array) -> Array:
        """For each row, the plane whose product with the apodized light is that sum of its coefficients."""
        planes = np.zeros((len(coefficients), *self._stop.shape))
        if self._direct_size:
            planes += self._stop * self._lyot.planes(coefficients[:, : self._direct_size])
        if self._mask:
            planes += self._focal.planes(coefficients[:, self._direct_size :])
        return planes


def _band_mean(coronagraph: _Coronagraph, wavelength_ratios: Sequence[float]) -> Array:
    total = np.zeros((coronagraph.size, coronagraph.size))
    for wavelength_ratio in wavelength_ratios:
        coronagraph.add_intensity(total, wavelength_ratio)
    total = np.triu(total)
    total += np.triu(total, 1).T
    total /= len(wavelength_ratios)
    return total


class Leakage:
    """For transmissions a of the free pixels, `rows @ a` is the peak's field p and then a vector y.

    The floor over the k-th set of wavelengths is yᵀ forms[k] y / p². Without an apodizer, p is 1.
    """

    def __init__(self, bare: Design, wavelength_sets: Sequence[Sequence[float]], negligible: float) -> None:
        """Light that adds less than the contrast `negligible` is left out."""
        self._symmetry = Symmetry.of(bare)
        self._light = bare.amplitude
        self._common_light = self._symmetry.common_light(self._light)
        weights = self._common_light * self._symmetry.copies(bare.pixels)
        self._is_free = weights > 0
        peak = np.vdot(self._light, bare.lyot_stop)
        free_weights = weights[self._is_free] / peak

        coronagraph = _Coronagraph(bare, self._symmetry, max(0.1 * math.sqrt(negligible), 1e-13))
        intensities = [_band_mean(coronagraph, ratios) for ratios in wavelength_sets]
        strengths, directions = eigh(sum(intensities), overwrite_a=True, driver="evd")
        least_strength = max(negligible * peak**2 / np.vdot(self._light, self._light), 1e-15 * strengths[-1])
        is_kept = strengths > least_strength
        scales = np.sqrt(strengths[is_kept])
        directions = directions[:, is_kept]
        self.forms = [directions.T @ intensity @ directions / np.outer(scales, scales) for intensity in intensities]
        del intensities

        limits.require_at_most(
            len(scales) * len(free_weights),
            limits.ARRAY_VALUES,
            "values in the apodizer's equations",
            "Use a pupil of fewer pixels, or lower dark_hole.outer.",
        )
        self.rows = np.empty((1 + len(scales), len(free_weights)))
        self.rows[0] = bare.lyot_stop[self._is_free] * free_weights
        patterns = (directions * scales).T
        for start in range(0, len(patterns), _ROWS_AT_ONCE):
            planes = coronagraph.pupil_planes(patterns[start : start + _ROWS_AT_ONCE])
            self.rows[1 + start : 1 + start + _ROWS_AT_ONCE] = planes[:, self._is_free] * free_weights

    def apodizer(self, transmissions: Array) -> Array:
        """The whole mask, from the transmissions of the free pixels."""
        part = np.zeros(self._light.shape)
        part[self._is_free] = transmissions
        passed_light = self._symmetry.unfolded(part) * self._common_light
        return np.asarray(passed_light / np.where(self._light > 0, self._light, 1))
