"""A sensor as the modes that it sees."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from budget.model.types import Array

_UNSEEN = 1e-10  # of the largest eigenvalue


@dataclass(frozen=True)
class SensorModes:
    """In these modes, the noise of one second is white and of unit variance: J⁺ = synthesis synthesisᵀ."""

    synthesis: Array  # rows by modes
    analysis: Array  # its pseudo-inverse

    @classmethod
    def _of(cls, matrix: Array, piston: Array | None, power: float) -> "SensorModes":
        if piston is not None:
            without_piston = np.eye(len(piston)) - np.outer(piston, piston)
            matrix = without_piston @ matrix @ without_piston
        values, shapes = np.linalg.eigh(matrix)
        seen = values > max(_UNSEEN * values[-1], 0)
        sizes = values[seen] ** power
        return cls(shapes[:, seen] * sizes, (shapes[:, seen] / sizes).T)

    @classmethod
    def of_information(cls, information: Array, piston: Array | None) -> "SensorModes":
        return cls._of(information, piston, -0.5)

    @classmethod
    def of_noise(cls, covariance: Array, piston: Array | None) -> "SensorModes":
        """A shape that has no noise at all is one that is not measured."""
        return cls._of(covariance, piston, 0.5)

    def noisier(self, factor: float) -> "SensorModes":
        """By a factor on the variance."""
        return SensorModes(self.synthesis * factor**0.5, self.analysis / factor**0.5)

    def turned(self, rotation: Array) -> "SensorModes":
        return SensorModes(self.synthesis @ rotation, rotation.T @ self.analysis)


@dataclass(frozen=True)
class Detector:
    read_variance: float  # per pixel and frame
    dark_rate: float  # per pixel and second
    # The modes for one photon, given a pixel's variance as a share of a frame's photons.
    modes_with: Callable[[float], SensorModes]


@dataclass(frozen=True)
class Sensing:
    per_photon: SensorModes  # without the detector's noise
    photons: float  # per second; 1 for a sensor that is given by its noise
    detector: Detector | None = None
    _by_share: dict[float, SensorModes] = field(default_factory=dict, compare=False)

    @property
    def follows_exposure(self) -> bool:
        return self.detector is not None and self.detector.read_variance > 0

    def modes(self, exposure: float) -> SensorModes:
        if self.detector is None:
            return self.per_photon.noisier(1 / self.photons)
        share = (self.detector.read_variance / exposure + self.detector.dark_rate) / self.photons
        if share not in self._by_share:
            self._by_share.clear()
            self._by_share[share] = self.detector.modes_with(share)
        return self._by_share[share].noisier(1 / self.photons)
