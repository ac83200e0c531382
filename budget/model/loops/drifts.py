"""What every part of a disturbance can do, and the two that grow without end: a random walk and a steady ramp.

`analysis` takes the rows to a sensor's modes, in which a frame's noise is white. A filter acts on those modes.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, Protocol, TypeAlias

import numpy as np

from budget.model.contrast import Errors
from budget.model.loops.filters import Filter
from budget.model.types import Array


class Frame(NamedTuple):
    """A disturbance during one frame, by realisation and mode."""

    averaged: Array  # as the sensor sees it
    instant: Array  # at the moment when the residual is taken


Frames: TypeAlias = Callable[[int], Frame]  # called with each frame's number in turn


@dataclass(frozen=True)
class Sampling:
    """A loop at work."""

    exposure: float  # seconds
    analysis: Array  # modes by rows
    filter: Filter


class Part(Protocol):
    @property
    def size(self) -> Array:
        """A covariance over the rows, which says where it moves them."""
        ...

    def steps(self, exposure: float) -> Array:
        """The mean square change from one frame to the next, over the rows."""
        ...

    def collapsed(self, matrix: Array) -> "Part":
        """A part of one row, of which a common filter leaves a mean square that is this one's contrast."""
        ...

    def left(self, sampling: Sampling) -> Errors:
        """What the loop leaves of it, over the modes."""
        ...

    def frames(self, sampling: Sampling, matrix: Array, count: int, random: np.random.Generator) -> Frames:
        """Realisations in time. `matrix` is the contrast's, over the modes."""
        ...


def in_modes(errors: Errors, analysis: Array) -> Errors:
    return Errors(analysis @ errors.covariance @ analysis.T, analysis @ errors.mean)


def _one_row(matrix: Array, mean_square: Array) -> Errors:
    return Errors.centred(np.array([[max(float(np.vdot(matrix, mean_square)), 0.0)]]))


def _factor(errors: Errors, analysis: Array) -> Array:
    return analysis @ errors.factor if errors.sigmas.any() else np.zeros((len(analysis), 0))


@dataclass(frozen=True)
class Walk:
    rates: Errors  # pm² per second

    @property
    def size(self) -> Array:
        return self.rates.covariance

    def steps(self, exposure: float) -> Array:
        return self.size * exposure

    def collapsed(self, matrix: Array) -> "Walk":
        return Walk(_one_row(matrix, self.size))

    def left(self, sampling: Sampling) -> Errors:
        """Gains that differ are a Kalman filter's, in whose modes the walk has no cross terms."""
        factors = np.sqrt(sampling.exposure * sampling.filter.of_steps)
        return in_modes(self.rates, sampling.analysis).scaled_rows(factors)

    def frames(self, sampling: Sampling, matrix: Array, count: int, random: np.random.Generator) -> Frames:
        factor = _factor(self.rates, sampling.analysis) * math.sqrt(sampling.exposure)
        place = np.zeros((count, len(factor)))

        def frame(_: int) -> Frame:
            nonlocal place
            place = place + random.standard_normal((count, factor.shape[1])) @ factor.T
            return Frame(place, place)

        return frame


@dataclass(frozen=True)
class Ramp:
    rates: Errors  # pm per second

    @property
    def size(self) -> Array:
        return self.rates.mean_square

    def steps(self, exposure: float) -> Array:
        return self.size * exposure**2

    def collapsed(self, matrix: Array) -> "Ramp":
        return Ramp(_one_row(matrix, self.size))

    def left(self, sampling: Sampling) -> Errors:
        return in_modes(self.rates, sampling.analysis).scaled_rows(sampling.exposure * sampling.filter.lags)

    def frames(self, sampling: Sampling, matrix: Array, count: int, random: np.random.Generator) -> Frames:
        factor = _factor(self.rates, sampling.analysis)
        rates = sampling.analysis @ self.rates.mean + random.standard_normal((count, factor.shape[1])) @ factor.T

        def frame(number: int) -> Frame:
            place = rates * (number * sampling.exposure)
            return Frame(place, place)

        return frame
