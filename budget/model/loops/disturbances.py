"""A stored disturbance as the parts that a loop acts on."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import Errors
from budget.model.covariances import EVEN_STEPS, is_even
from budget.model.loops.drifts import DisturbancePart, Ramp, Walk, in_modes
from budget.model.loops.tones import CoherentTones, Densities, IndependentTones, Quadrature, SeriesTones
from budget.model.motion import LINES, RAMP, SERIES, WALK, Motion
from budget.model.types import Array

_MIXED = "mixed"
_LEAST_FRAMES = 4  # in a time series


class DensityOfShapes(NamedTuple):
    """A table of `densities`, and the `shapes` in pm that they move, of shape (rows, shapes)."""

    densities: Densities
    shapes: Array

    def tones(self, exposure: float | None, edges: Sequence[float] | Array) -> IndependentTones:
        """Tones that resolve a loop with frames of `exposure` seconds, and straddle none of the `edges` in Hz."""
        quadrature = Quadrature.over(self.densities.frequencies, exposure, edges)
        powers = self.densities.powers(quadrature)
        return IndependentTones(quadrature.frequencies, powers, self.shapes, quadrature=quadrature)


@dataclass(frozen=True)
class Disturbance:
    """How the rows of a loop would move without it, in pm. `kind` is one of the kinds of `model.motion`, or mixed.

    `longest_exposure` and `time_step` are in seconds.
    """

    kind: str
    fixed_parts: Sequence[DisturbancePart] = ()
    spectra: Sequence[DensityOfShapes] = ()  # whose tones follow the exposure
    longest_exposure: float = math.inf
    time_step: float = 0.0  # of a series
    rates: Errors | None = None  # of a walk or a ramp

    @classmethod
    def drifting(cls, kind: str, rates: Errors) -> "Disturbance":
        """A random walk with `rates` in pm/√s, or a steady ramp with `rates` in pm/s, as `kind` says."""
        return cls(kind, [Walk(rates) if kind == WALK else Ramp(rates)], rates=rates)

    @classmethod
    def together(cls, independent: Sequence["Disturbance"]) -> "Disturbance":
        """The sum of `independent` disturbances on the same rows."""
        kinds = {each.kind for each in independent}
        return cls(
            kinds.pop() if len(kinds) == 1 else _MIXED,
            [part for each in independent for part in each.fixed_parts],
            [spectrum for each in independent for spectrum in each.spectra],
            longest_exposure=min(each.longest_exposure for each in independent),
            time_step=max(each.time_step for each in independent),
        )

    @property
    def only_drifts(self) -> bool:
        """Whether it is made of walks and ramps alone."""
        return not self.spectra and all(isinstance(part, Walk | Ramp) for part in self.fixed_parts)

    def parts(self, exposure: float | None, edges: Sequence[float] | Array = ()) -> Sequence[DisturbancePart]:
        """Its independent parts, for a loop with frames of `exposure` seconds, or for none.

        A spectrum is divided into tones that resolve that loop's response, and that straddle none of the `edges` in Hz.
        """
        return [*self.fixed_parts, *(spectrum.tones(exposure, edges) for spectrum in self.spectra)]

    @property
    def size(self) -> Array:
        """The sum of its parts' sizes, of shape (rows, rows). It says which shapes move."""
        return np.asarray(sum(part.size for part in self.parts(None)))


def _require_even_steps(times: Array) -> None:
    steps = np.diff(times)
    if steps.min() <= 0 or not is_even(times, EVEN_STEPS):
        usual = float(np.median(steps))
        sample = int(np.abs(steps - usual).argmax()) + 1
        raise BudgetError(
            f"The time steps are uneven: from sample {sample} to {sample + 1} is {steps[sample - 1]:.4g} s, and most "
            f"are {usual:.4g} s.",
            "Resample the series evenly, or import a stretch without gaps.",
        )


def _of_series(times: Array, samples: Array) -> Disturbance:
    """A series as a ramp from its first sample to its last, and tones for the rest, which closes on itself."""
    _require_even_steps(times)
    duration = float(times[-1] - times[0])
    count = len(samples) - 1
    change = samples[-1] - samples[0]
    periodic = samples[:-1] - np.outer(np.arange(count) / count, change)
    amplitudes = np.fft.rfft(periodic, axis=0)[1:] * math.sqrt(2) / count
    if count % 2 == 0:  # the highest frequency has no twin
        amplitudes[-1] /= math.sqrt(2)
    tones = SeriesTones(np.arange(1, len(amplitudes) + 1) / duration, amplitudes)
    return Disturbance(
        SERIES,
        [tones, Ramp(Errors.fixed(change / duration))],
        longest_exposure=duration / _LEAST_FRAMES,
        time_step=duration / count,
    )


def disturbance_of(motion: Motion, errors: Errors, placing: Array) -> Disturbance:
    """The disturbance on a loop's rows, in pm, from a stored `motion` and the `errors` of the covariance beside it.

    `placing` takes the covariance's rows and unit to the loop's rows in pm, and has shape (the loop's, the
    covariance's).
    """
    if motion.kind in (WALK, RAMP):
        return Disturbance.drifting(motion.kind, in_modes(errors, placing))
    assert motion.axis is not None
    assert motion.values is not None
    if motion.kind == SERIES:
        return _of_series(motion.axis, motion.values @ placing.T)
    if motion.coherent:
        return Disturbance(LINES, [CoherentTones(motion.axis, motion.values @ placing.T)])
    densities = None if motion.kind == LINES else Densities(motion.axis, motion.values)
    shapes = placing
    if motion.values.shape[1] < len(errors.mean):
        total = np.sum(motion.values**2) if densities is None else densities.variances[0]
        shapes = placing @ errors.factor / math.sqrt(total)
    if densities is None:
        return Disturbance(LINES, [IndependentTones(motion.axis, motion.values**2, shapes)])
    return Disturbance(motion.kind, spectra=[DensityOfShapes(densities, shapes)])
