"""A residual's contrast by temporal frequency."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from budget.model.loops.closed import Residual
from budget.model.loops.drifts import Ramp, Walk
from budget.model.loops.tones import IndependentTones, Quadrature, Tones
from budget.model.records import Band
from budget.model.types import Array

_DEFAULT_EDGES = 4
_UNDER_SLOWEST_CORNER = 1e-2


@dataclass(frozen=True)
class ByFrequency:
    """The mean contrast that the loop leaves at each of some `frequencies` in Hz, and any that there was `before`."""

    frequencies: Array
    contrasts: Array
    before: Array | None = None  # in open loop


@dataclass(frozen=True)
class ResidualSpectrum:
    """A loop's `residual` as contrast by frequency, under a PASTIS `matrix` per pm². Bands have `edges` in Hz."""

    residual: Residual
    matrix: Array  # over the rows
    edges: Sequence[float] | Array = ()

    @cached_property
    def modal_matrix(self) -> Array:
        """The PASTIS matrix over the sensor's modes."""
        return self.residual.modes.modal_matrix(self.matrix)

    @cached_property
    def up_to_nyquist(self) -> Quadrature:
        """A rule to integrate from 0 Hz to half the frame rate, which resolves the slowest mode's response."""
        sampling = self.residual.sampling
        gains = sampling.filter.gains
        nyquist = 0.5 / sampling.exposure
        slowest = _UNDER_SLOWEST_CORNER * nyquist * float(gains[gains > 0].min(initial=1.0))
        return Quadrature.over(np.array([0, slowest, nyquist]), sampling.exposure, self.edges)

    def as_tones(self, walk: Walk) -> IndependentTones:
        """A random `walk` as tones up to half the frame rate. Its steps are white."""
        exposure = self.residual.sampling.exposure
        quadrature = self.up_to_nyquist
        densities = 2 * exposure**2 / (2 * np.sin(math.pi * quadrature.frequencies * exposure)) ** 2
        shapes = walk.rates.factor if walk.size.any() else np.zeros((len(self.matrix), 1))
        powers = (densities * quadrature.widths)[:, None]
        return IndependentTones(quadrature.frequencies, powers, shapes, by_frame=True, quadrature=quadrature)

    def uncorrected(self) -> Iterator[ByFrequency]:
        """The contrast by frequency that is left of each part of the disturbance. A ramp's is at 0 Hz."""
        sampling = self.residual.sampling
        matrix = self.modal_matrix
        for part in self.residual.disturbance.parts(sampling.exposure, self.edges):
            if isinstance(part, Ramp):
                left = part.left(sampling)
                contrast = np.vdot(matrix, left.covariance) + left.mean @ matrix @ left.mean
                yield ByFrequency(np.zeros(1), np.array([contrast]))
                continue
            tones = self.as_tones(part) if isinstance(part, Walk) else part
            assert isinstance(tones, Tones)
            yield ByFrequency(
                tones.frequencies, tones.contrasts_after(sampling, matrix), tones.contrasts_before(sampling, matrix)
            )

    @cached_property
    def noise_variances(self) -> Array:
        """The variance that the sensor's noise leaves at each frequency of `up_to_nyquist`, by frequency and gain."""
        sampling = self.residual.sampling
        quadrature = self.up_to_nyquist
        passed = np.abs(1 - sampling.filter.rejection(2 * math.pi * quadrature.frequencies * sampling.exposure)) ** 2
        return np.asarray(2 * self.residual.noise_share * passed * quadrature.widths[:, None])

    def noise(self) -> ByFrequency:
        """The contrast by frequency that the sensor's noise adds, up to half the frame rate."""
        contrasts = (self.noise_variances * np.diag(self.modal_matrix)).sum(axis=1)
        return ByFrequency(self.up_to_nyquist.frequencies, contrasts)

    def bands(self) -> list[Band]:
        """The uncorrected and the noise contrast in each band, from 0 Hz up. A band includes its lower edge."""

        def summed(parts: Sequence[ByFrequency]) -> list[float]:
            places = np.concatenate([np.searchsorted(self.edges, each.frequencies, "right") for each in parts])
            contrasts = np.concatenate([each.contrasts for each in parts])
            return [float(total) for total in np.bincount(places, contrasts, len(self.edges) + 1)]

        columns = ([0.0, *self.edges], [*self.edges, None], summed(list(self.uncorrected())), summed([self.noise()]))
        return [Band(*band) for band in zip(*columns, strict=True)]


def default_edges(exposure: float) -> list[float]:
    """Band edges in Hz for frames of `exposure` seconds: four powers of ten, the last beyond half the frame rate."""
    last = math.floor(math.log10(0.5 / exposure)) + 1
    return [10.0**power for power in range(last - _DEFAULT_EDGES + 1, last + 1)]
