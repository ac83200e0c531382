"""A residual's contrast by temporal frequency."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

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
    """The contrast of each tone."""

    frequencies: Array
    contrasts: Array
    before: Array | None = None  # in open loop


@dataclass(frozen=True)
class ResidualSpectrum:
    residual: Residual
    matrix: Array  # over the rows
    edges: Sequence[float] = ()

    @property
    def modal_matrix(self) -> Array:
        synthesis = self.residual.modes.synthesis
        return np.asarray(synthesis.T @ self.matrix @ synthesis)

    @property
    def up_to_nyquist(self) -> Quadrature:
        sampling = self.residual.sampling
        gains = sampling.filter.gains
        nyquist = 0.5 / sampling.exposure
        slowest = _UNDER_SLOWEST_CORNER * nyquist * float(gains[gains > 0].min(initial=1.0))
        return Quadrature.over(np.array([0, slowest, nyquist]), sampling.exposure, self.edges)

    def _as_tones(self, walk: Walk) -> IndependentTones:
        """Its steps are white."""
        exposure = self.residual.sampling.exposure
        quadrature = self.up_to_nyquist
        densities = 2 * exposure**2 / (2 * np.sin(math.pi * quadrature.frequencies * exposure)) ** 2
        shapes = walk.rates.factor if walk.size.any() else np.zeros((len(self.matrix), 1))
        return IndependentTones(quadrature.frequencies, (densities * quadrature.widths)[:, None], shapes, by_frame=True)

    def uncorrected(self) -> Iterator[ByFrequency]:
        """By part of the disturbance. A ramp's is at 0 Hz."""
        sampling = self.residual.sampling
        matrix = self.modal_matrix
        for part in self.residual.disturbance.parts(sampling.exposure, self.edges):
            if isinstance(part, Ramp):
                left = part.left(sampling)
                contrast = np.vdot(matrix, left.covariance) + left.mean @ matrix @ left.mean
                yield ByFrequency(np.zeros(1), np.array([contrast]))
                continue
            tones = self._as_tones(part) if isinstance(part, Walk) else part
            assert isinstance(tones, Tones)
            yield ByFrequency(
                tones.frequencies, tones.contrasts_after(sampling, matrix), tones.contrasts_before(sampling, matrix)
            )

    def noise(self) -> ByFrequency:
        sampling = self.residual.sampling
        quadrature = self.up_to_nyquist
        passed = np.abs(1 - sampling.filter.rejection(2 * math.pi * quadrature.frequencies * sampling.exposure)) ** 2
        densities = 2 * (passed * np.diag(self.modal_matrix)).sum(axis=1)
        return ByFrequency(quadrature.frequencies, densities * quadrature.widths)

    def bands(self) -> list[Band]:
        """Each holds its lower edge."""

        def summed(parts: Sequence[ByFrequency]) -> list[float]:
            places = np.concatenate([np.searchsorted(self.edges, each.frequencies, "right") for each in parts])
            contrasts = np.concatenate([each.contrasts for each in parts])
            return [float(total) for total in np.bincount(places, contrasts, len(self.edges) + 1)]

        columns = ([0.0, *self.edges], [*self.edges, None], summed(list(self.uncorrected())), summed([self.noise()]))
        return [Band(*band) for band in zip(*columns, strict=True)]


def default_edges(exposure: float) -> list[float]:
    """Powers of ten, up to the first one beyond half the frame rate."""
    last = math.floor(math.log10(0.5 / exposure)) + 1
    return [10.0**power for power in range(last - _DEFAULT_EDGES + 1, last + 1)]
