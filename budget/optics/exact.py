"""The optics behind a matrix, for what the matrix alone cannot tell."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from budget.model.contrast import ContrastModel, Errors
from budget.model.departures import Exact, mean_piston_excess, probes
from budget.model.labels import global_modes_in, local_modes_in, noll_index
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.global_modes import whole_pupil
from budget.optics.gram import complex_gram
from budget.optics.images import Images
from budget.optics.modes import WHOLE, LocalModes, Patch
from budget.optics.propagation import (
    Advance,
    Propagator,
    added_field,
    field_blocks,
    field_of_masks,
    known_field,
    no_progress,
    propagator_for,
)

if TYPE_CHECKING:
    from budget.optics.sensors import ZernikeSensor

_NEGLIGIBLE_AREA = 1e-4
_PISTON_ROUNDS = 8


class Propagation:
    """Whole aberrated pupils through a design, with no approximation. `plain` insists on HCIPy."""

    def __init__(self, modes: LocalModes, plain: bool = False) -> None:
        design = modes.design
        self._modes = modes
        self._wavenumbers = design.wavenumbers
        self._propagators = [propagator_for(design, ratio, plain) for ratio in design.wavelength_ratios]
        self._unaberrated = [known_field(design, each)[0] for each in self._propagators]
        known_contrast = float(np.mean([np.vdot(field, field).real for field in self._unaberrated]))
        self.floor = design.unaberrated_field.floor(known_contrast)

    @property
    def floor_of_masks(self) -> float:
        """The floor without any wavefront control that the design assumes."""
        fields = (field_of_masks(self._modes.design, each)[0] for each in self._propagators)
        return float(np.mean([np.vdot(field, field).real for field in fields]))

    def excess_in_both_senses(self, aberration: Array) -> tuple[float, float]:
        """The contrast above the floor for an aberration and for its opposite, which share their propagations."""
        wavefront = self._modes.wavefront(aberration)
        excesses = np.zeros(2)
        for wavenumber, propagator, unaberrated in zip(
            self._wavenumbers, self._propagators, self._unaberrated, strict=True
        ):
            even, odd = _even_and_odd_fields(propagator, wavenumber * wavefront)
            changes = np.array([even + 1j * odd, even - 1j * odd])
            excesses += (changes.conj() * (changes + 2 * unaberrated)).real.sum(axis=1)
        forward, backward = excesses / len(self._wavenumbers)
        return float(forward), float(backward)

    def excesses(self, aberrations: Array, advance: Advance = no_progress) -> Array:
        """The contrast above the floor for each row."""
        excesses = np.zeros(len(aberrations))
        for row, aberration in enumerate(aberrations):
            wavefront = self._modes.wavefront(aberration)
            for wavenumber, propagator, unaberrated in zip(
                self._wavenumbers, self._propagators, self._unaberrated, strict=True
            ):
                change = added_field(propagator, wavenumber, wavefront)
                excesses[row] += np.vdot(change, change + 2 * unaberrated).real
            advance(1)
        return excesses / len(self._wavenumbers)

    def contrasts(self, aberrations: Array) -> Array:
        return self.floor + self.excesses(aberrations)

    def exact(self, model: ContrastModel, errors: Errors, rounds: int) -> Exact:
        """The model's own mean, which is known exactly, plus its difference from propagation on a few draws."""
        drawn = probes(errors, rounds)
        aberrations = drawn.around(errors.mean)
        if errors.mean.any():
            propagated = np.array([[self.excess_in_both_senses(each)[0] for each in sense] for sense in aberrations])
        else:
            propagated = np.transpose([self.excess_in_both_senses(offset) for offset in drawn.offsets])
        modelled = np.array([model.excesses(sense) for sense in aberrations])
        excess = model.excess(errors) + drawn.average(propagated - modelled)
        return Exact(excess, drawn.average(np.abs(propagated - modelled)), drawn.average(np.abs(modelled)))


def _even_and_odd_fields(propagator: Propagator, phase: Array) -> Array:
    """The dark-hole fields of cos φ − 1 and of sin φ."""
    factors = np.empty((2, *phase.shape))
    tangent = np.tan(phase / 2)  # gives both, and keeps small phases accurate
    factors[1] = 2 * tangent / (1 + tangent**2)
    factors[0] = -tangent * factors[1]
    return propagator.fields([Patch(WHOLE, factors)])


class PistonForm:
    """The exact contrast for any pistons: a Hermitian form in exp(iφ) − 1 over the per-segment fields."""

    def __init__(self, modes: LocalModes) -> None:
        design = modes.design
        self._wavenumbers = design.wavenumbers
        self._products = []
        for ratio in design.wavelength_ratios:
            propagator = propagator_for(design, ratio)
            fields = chain([known_field(design, propagator)], field_blocks(design, propagator, modes.patches))
            self._products.append(complex_gram(fields, len(modes.patches) + 1, propagator.is_real))
        known_contrast = float(np.mean([products[0, 0].real for products in self._products]))
        self.floor = design.unaberrated_field.floor(known_contrast)

    def excesses(self, aberrations: Array) -> Array:
        """The contrast above the floor for each row."""
        excesses = np.zeros(len(aberrations))
        for wavenumber, products in zip(self._wavenumbers, self._products, strict=True):
            phases = wavenumber * aberrations
            even = -2 * np.sin(phases / 2) ** 2
            odd = np.sin(phases)
            real = np.ascontiguousarray(products.real)
            excesses += np.einsum("ij,ij->i", even @ real[1:, 1:] + 2 * real[0, 1:], even)
            excesses += np.einsum("ij,ij->i", odd @ real[1:, 1:], odd)
            if np.iscomplexobj(products):
                imaginary = np.ascontiguousarray(products.imag)
                excesses -= 2 * np.einsum("ij,ij->i", even @ imaginary[1:, 1:] + imaginary[0, 1:], odd)
        return excesses / len(self._wavenumbers)

    def contrasts(self, aberrations: Array) -> Array:
        return self.floor + self.excesses(aberrations)

    def mean_excess(self, errors: Errors) -> float:
        pairs = zip(self._products, self._wavenumbers, strict=True)
        return float(np.mean([mean_piston_excess(products, errors, wavenumber) for products, wavenumber in pairs]))

    def exact(self, model: ContrastModel, errors: Errors) -> Exact:
        drawn = probes(errors, _PISTON_ROUNDS)
        aberrations = drawn.around(errors.mean)
        modelled = np.array([model.excesses(sense) for sense in aberrations])
        differences = np.array([self.excesses(sense) for sense in aberrations]) - modelled
        return Exact(self.mean_excess(errors), drawn.average(np.abs(differences)), drawn.average(np.abs(modelled)))


class Optics:
    """A design and the modes of a matrix. Nothing is rendered or propagated until it is asked for."""

    def __init__(self, design: Design, mode_names: Sequence[str], maps: Mapping[str, Array] | None = None) -> None:
        self.design = design
        self.mode_names = list(mode_names)
        self._maps = {} if maps is None else maps
        self._sensors: dict[int, ZernikeSensor] = {}

    def loaded(self) -> "Optics":
        """The same optics with every array in memory, to send to another process."""
        return Optics(self.design.loaded(), self.mode_names, dict(self._maps))

    @property
    def pistons_only(self) -> bool:
        return self.mode_names == ["piston"]

    @cached_property
    def modes(self) -> LocalModes:
        return LocalModes(self.design, self.mode_names, self._maps)

    @cached_property
    def propagation(self) -> Propagation:
        return Propagation(self.modes)

    def zernike_sensor(self, binning: int) -> "ZernikeSensor":
        from budget.optics.sensors import ZernikeSensor  # SciPy is slow to import

        if binning not in self._sensors:
            self._sensors[binning] = ZernikeSensor(self.modes, binning)
        return self._sensors[binning]

    @cached_property
    def images(self) -> Images:
        return Images(self.modes)

    @cached_property
    def piston_form(self) -> PistonForm:
        return PistonForm(self.modes)

    @cached_property
    def whole_pupil_moves(self) -> bool:
        """Whether all light falls on segments, so that moving them as one changes nothing."""
        return self.design.unsegmented_fraction <= _NEGLIGIBLE_AREA

    @cached_property
    def overlaps(self) -> Array:
        """The pupil-wide mean of the product of any two modes of a segment, with shape (segments, modes, modes)."""
        areas = np.bincount(self.design.segments.ravel())[1:]
        local_modes = local_modes_in(self.mode_names)
        if all(noll_index(name) for name in local_modes):  # orthonormal, so no map is needed
            sums = areas[:, None, None] * np.eye(len(local_modes))
        else:
            sums = np.array(
                [np.tensordot(patch.values, patch.values, ((1, 2), (1, 2))) for patch in self.modes.patches]
            )
        return np.asarray(sums / self._moving_area)

    @cached_property
    def global_overlaps(self) -> Array:
        """The pupil-wide mean of the product of any row's mode with a global one, with shape (rows, global modes)."""
        maps = self.modes.global_maps
        sums = [np.tensordot(patch.values, maps[:, *patch.box], ((1, 2), (1, 2))) for patch in self.modes.all_patches]
        return np.asarray(np.concatenate(sums) / self._moving_area)

    @cached_property
    def _moving_area(self) -> int:
        """In pixels. Only global modes move light that falls on no segment."""
        has_global_modes = bool(global_modes_in(self.mode_names))
        return int(np.count_nonzero(whole_pupil(self.design) if has_global_modes else self.design.segments))
