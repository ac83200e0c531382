"""A closed control loop: the residual that it leaves of a disturbance, at a given or at the best setting.

`Sensing` is what its sensor sees, and with how much noise. `Controller` is how it reacts. `ClosedLoop` puts the two
together, searches for any exposure or gain that is left open, and gives the `Residual`.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from scipy.optimize import minimize_scalar

from budget.errors import BudgetError, listing
from budget.model.contrast import NEGLIGIBLE, Errors, quadratic_forms
from budget.model.loops.controllers import INTEGRATOR, KALMAN, largest_stable_gain
from budget.model.loops.disturbances import Disturbance
from budget.model.loops.drifts import DisturbancePart, Filter, Ramp, Sampling, Walk, best_gains
from budget.model.motion import DRIFTS, WALK
from budget.model.types import Array

LONGEST_EXPOSURE = 1e6  # seconds
_LEAST_GAIN = 1e-7
_MOST_OF_STABLE_GAIN = 0.95
_SAME = 1e-9  # a relative difference in contrast that a search ignores
_SCAN_PER_DECADE = 8
_DIPS_SEARCHED = 3
_UNSEEN = 1e-10  # of the largest eigenvalue
_UNSEEN_PART = 1e-6  # of a disturbance's contrast
_ONE_ROW = np.ones((1, 1))


def _deepest_dips(function: Callable[[float], float], first: float, last: float) -> list[tuple[float, float]]:
    """The intervals around the few lowest minima that a scan of `function` finds from `first` to `last`."""
    scan = np.linspace(first, last, 2 + math.ceil(_SCAN_PER_DECADE * (last - first) / math.log(10)))
    values = np.array([math.inf, *map(function, scan), math.inf])
    dips = np.flatnonzero((values[1:-1] <= values[:-2]) & (values[1:-1] <= values[2:]))
    deepest = dips[np.argsort(values[dips + 1], kind="stable")][:_DIPS_SEARCHED]
    return [(scan[max(dip - 1, 0)], scan[min(dip + 1, len(scan) - 1)]) for dip in deepest]


def lowest(function: Callable[[float], float], least: float, most: float, has_one_dip: bool) -> float:
    """The argument from `least` to `most`, both positive, at which a positive `function` is lowest.

    Unless it `has_one_dip`, a scan comes first. An end is taken where it is as good, so that a flat stretch gives the
    same answer on any machine.
    """

    def of_logarithm(logarithm: float) -> float:
        return math.log(max(function(math.exp(logarithm)), 1e-300))

    bounds = (math.log(least), math.log(most))
    brackets = [bounds] if has_one_dip else _deepest_dips(of_logarithm, *bounds)
    searches = (
        minimize_scalar(of_logarithm, bounds=each, method="bounded", options={"xatol": 1e-8}) for each in brackets
    )
    found = min(searches, key=lambda search: search.fun)
    ends = (end for end in (most, least) if of_logarithm(math.log(end)) <= found.fun + _SAME)
    return min(ends, key=function, default=math.exp(found.x))


@dataclass(frozen=True)
class SensorModes:
    """The shapes that a sensor measures, scaled so that its noise in them is white and of unit variance.

    That is the noise of one second, or in `Sensing.per_photon` of one photon. Its covariance over the rows, in pm², is
    J⁺ = synthesis synthesisᵀ, where J is the sensor's Fisher information.
    """

    synthesis: Array  # from modes to rows in pm, with shape (rows, modes)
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
        """The modes of a sensor with this Fisher `information` per pm², of shape (rows, rows).

        `piston`, the unit vector of global piston, is left out of them if it is given.
        """
        return cls._of(information, piston, -0.5)

    @classmethod
    def of_noise(cls, covariance: Array, piston: Array | None) -> "SensorModes":
        """The modes of a sensor whose noise has this `covariance` in pm², of shape (rows, rows).

        A shape that has no noise at all is one that is not measured. `piston` is as in `of_information`.
        """
        return cls._of(covariance, piston, 0.5)

    def modal_matrix(self, matrix: Array) -> Array:
        """A PASTIS `matrix` per pm² over the rows, as one over these modes, with shape (modes, modes)."""
        return np.asarray(self.synthesis.T @ matrix @ self.synthesis)

    def noisier(self, factor: float) -> "SensorModes":
        """The modes of the same sensor with `factor` times the noise variance."""
        return SensorModes(self.synthesis * factor**0.5, self.analysis / factor**0.5)

    def turned(self, rotation: Array) -> "SensorModes":
        """The same sensor in modes that are mixed by an orthogonal `rotation`, of shape (modes, modes)."""
        return SensorModes(self.synthesis @ rotation, rotation.T @ self.analysis)


@dataclass(frozen=True)
class Detector:
    """The noise that a sensor's camera adds to the photon noise, counted in detected photons."""

    read_variance: float  # per pixel and frame
    dark_rate: float  # per pixel and second
    # The modes for one photon, given a pixel's variance as a share of a frame's photons.
    modes_with: Callable[[float], SensorModes]


@dataclass(frozen=True)
class Sensing:
    """A wavefront sensor with its light: the noise for one photon, the photons per second, and any detector noise."""

    per_photon: SensorModes  # without the detector's noise
    photons: float  # per second; 1 for a sensor that is given by its noise
    detector: Detector | None = None
    _by_share: dict[float, SensorModes] = field(default_factory=dict, compare=False)

    @property
    def follows_exposure(self) -> bool:
        """Whether the noise of one second depends on the length of its frames, as it does with read noise."""
        return self.detector is not None and self.detector.read_variance > 0

    def modes(self, exposure: float) -> SensorModes:
        """The sensor's modes for one second of light, taken in frames of `exposure` seconds."""
        if self.detector is None:
            return self.per_photon.noisier(1 / self.photons)
        share = (self.detector.read_variance / exposure + self.detector.dark_rate) / self.photons
        if share not in self._by_share:
            self._by_share.clear()
            self._by_share[share] = self.detector.modes_with(share)
        return self._by_share[share].noisier(1 / self.photons)


@dataclass(frozen=True, kw_only=True)
class Controller:
    """How a loop reacts: its kind, its frame time in seconds, its gain, and its delay in whole frames.

    None stands for the best `exposure` or `gain`: that with the lowest mean contrast over the dark hole. The best
    exposure is no shorter than `shortest_exposure`, in seconds.
    """

    kind: str
    exposure: float | None
    gain: float | None
    delay: int
    shortest_exposure: float


@dataclass(frozen=True)
class Residual:
    """What a loop leaves of a `disturbance` at one setting, as errors in pm over the rows.

    `uncorrected` is the part of the disturbance that remains, and `noise` what the sensor's noise adds. Where several
    disturbances share the loop, each counts its `noise_share` of that.
    """

    disturbance: Disturbance
    sampling: Sampling
    modes: SensorModes
    uncorrected: Errors
    noise: Errors
    noise_share: float = 1.0

    @property
    def errors(self) -> Errors:
        """The whole residual in pm: the uncorrected disturbance plus the sensor's noise."""
        return self.uncorrected + self.noise


def _left_of(parts: Sequence[DisturbancePart], sampling: Sampling) -> Errors:
    first, *others = (part.left(sampling) for part in parts)
    return sum(others, first)


@dataclass(frozen=True)
class Tuning:
    """A loop whose frame time and gains are settled. It acts alike on every disturbance, so their residuals add."""

    sampling: Sampling
    modes: SensorModes

    def in_rows(self, covariance: Array) -> Array:
        """A `covariance` over the sensor's modes as one in pm² over the rows."""
        over_rows = self.modes.synthesis @ covariance @ self.modes.synthesis.T
        return np.asarray((over_rows + over_rows.T) / 2)

    def residual(self, disturbance: Disturbance, noise_share: float = 1.0) -> Residual:
        """What is left of a `disturbance`, with `noise_share` of the variance that the sensor's noise adds."""
        sampling = self.sampling
        left = _left_of(disturbance.parts(sampling.exposure), sampling)
        uncorrected = Errors(self.in_rows(left.covariance), self.modes.synthesis @ left.mean)
        noise = self.modes.synthesis * np.sqrt(noise_share * sampling.filter.of_noise / sampling.exposure)
        return Residual(disturbance, sampling, self.modes, uncorrected, Errors.centred(noise @ noise.T), noise_share)


def _with_surplus_spent(parts: Sequence[DisturbancePart], sampling: Sampling, matrix: Array) -> Sampling:
    """The walks forgo as much of their surplus as the ramps' sawtooth adds, in contrast by `matrix` over the modes."""
    ramps = [part for part in parts if isinstance(part, Ramp)]
    if not ramps:
        return sampling
    surplus = sum(np.vdot(matrix, part.surplus(sampling)) for part in parts if isinstance(part, Walk))
    sawtooth = sum(np.vdot(matrix, part.sawtooth(sampling)) for part in ramps)
    return replace(sampling, forgone=float(min(sawtooth / surplus, 1.0))) if surplus > 0 else sampling


@dataclass(frozen=True)
class _Common:
    """A loop with one gain for all modes, reduced to contrasts: its `parts` have one row, and its noise is a number."""

    controller: Controller
    exposure: float
    parts: Sequence[DisturbancePart]
    noise: float  # the contrast of one second's

    def filter(self, gain: float) -> Filter:
        return Filter(np.array([gain]), self.controller.delay, integrates=self.controller.kind == INTEGRATOR)

    def uncorrected(self, gain: float) -> float:
        sampling = _with_surplus_spent(self.parts, Sampling(self.exposure, _ONE_ROW, self.filter(gain)), _ONE_ROW)
        return float(_left_of(self.parts, sampling).mean_square[0, 0])

    def from_noise(self, gain: float) -> float:
        return self.noise / self.exposure * float(self.filter(gain).of_noise[0])

    def excess(self, gain: float) -> float:
        return self.uncorrected(gain) + self.from_noise(gain)

    def gain(self, has_one_dip: bool) -> float:
        if self.controller.gain is not None:
            return self.controller.gain
        most = _MOST_OF_STABLE_GAIN * largest_stable_gain(self.controller.delay)
        return lowest(self.excess, _LEAST_GAIN, most, has_one_dip)


@dataclass(frozen=True)
class ClosedLoop:
    """A sensor and a controller at work on some rows of a PASTIS `matrix`, which is per pm²."""

    matrix: Array  # the PASTIS matrix of the rows that it controls
    piston: Array | None  # the unit vector of global piston, where that is harmless
    sensing: Sensing
    controller: Controller
    row_names: Sequence[str]

    @cached_property
    def _seen(self) -> Array:
        """The projection on what the sensor sees."""
        return np.asarray(self.sensing.per_photon.synthesis @ self.sensing.per_photon.analysis)

    @cached_property
    def _seen_matrix(self) -> Array:
        return np.asarray(self._seen @ self.matrix @ self._seen)

    def require_seen(self, disturbance: Disturbance) -> None:
        """Refuse a `disturbance` that adds contrast through a shape that the sensor cannot see."""
        unseen = np.eye(len(self.matrix)) - self._seen
        if self.piston is not None:
            unseen -= np.outer(self.piston, self.piston)
        size = disturbance.size
        by_row = np.einsum("ij,ij->i", unseen @ size @ unseen, self.matrix)
        round_off = NEGLIGIBLE * np.trace(size) * np.diag(self.matrix).max()
        if by_row.sum() > max(_UNSEEN_PART * np.vdot(self._seen_matrix, size), round_off):
            rows = (
                self.row_names[row] for row in np.argsort(-by_row, kind="stable") if by_row[row] > 0.1 * by_row.max()
            )
            raise BudgetError(
                f"The sensor cannot see a mode that moves and that adds contrast; it is mostly {listing(rows, 4)}.",
                "Use a sensor that measures it (less binning, or a noise covariance with some noise in it), or leave "
                "those rows out of the loop and budget them as amplitudes.",
            )

    def _common(self, disturbance: Disturbance, exposure: float) -> _Common:
        parts = [part.collapsed(self._seen_matrix) for part in disturbance.parts(exposure)]
        noise = self._noise_at(exposure) if self.sensing.follows_exposure else self._steady_noise
        return _Common(self.controller, exposure, parts, noise)

    def _noise_at(self, exposure: float) -> float:
        """The contrast tr(M J⁺) of one second's sensor noise, taken in frames of `exposure` seconds."""
        synthesis = self.sensing.modes(exposure).synthesis
        return float(np.vdot(synthesis, self.matrix @ synthesis))

    @cached_property
    def _steady_noise(self) -> float:
        return self._noise_at(1.0)

    def _kalman(self, disturbance: Disturbance, exposure: float) -> tuple[SensorModes, Filter]:
        """A Kalman filter and its modes, in which the noise and the disturbance's steps are both uncorrelated."""
        modes = self.sensing.modes(exposure)
        walks = np.zeros((len(modes.analysis),) * 2)
        ramps = np.zeros_like(walks)
        for part in disturbance.parts(exposure):
            steps = ramps if isinstance(part, Ramp) else walks
            steps += modes.analysis @ part.steps(exposure) @ modes.analysis.T * exposure
        variances, rotation = np.linalg.eigh(walks + ramps)
        variances[variances < 1e-14 * variances.max(initial=0.0)] = 0
        of_ramps = quadratic_forms(ramps, rotation).clip(0, variances)
        delay = self.controller.delay
        return modes.turned(rotation), Filter(best_gains(variances - of_ramps, of_ramps, delay), delay)

    def tuning_at(self, disturbance: Disturbance, exposure: float) -> Tuning:
        """The loop with frames of `exposure` seconds, at the given gain or else the best for a `disturbance`."""
        if self.controller.kind == KALMAN:
            modes, loop_filter = self._kalman(disturbance, exposure)
        else:
            common = self._common(disturbance, exposure)
            modes = self.sensing.modes(exposure)
            loop_filter = common.filter(common.gain(disturbance.only_drifts))
        sampling = Sampling(exposure, modes.analysis, loop_filter)
        if len(disturbance.fixed_parts) > 1:
            sampling = _with_surplus_spent(disturbance.fixed_parts, sampling, modes.modal_matrix(self.matrix))
        return Tuning(sampling, modes)

    def residual_at(self, disturbance: Disturbance, exposure: float) -> Residual:
        """What is left of a `disturbance` with frames of `exposure` seconds, at the given gain or else the best."""
        return self.tuning_at(disturbance, exposure).residual(disturbance)

    def contrast_of(self, errors: Errors) -> float:
        """The mean contrast tr(M ⟨a aᵀ⟩) that `errors` in pm on the loop's rows add, without any linear term."""
        return float(np.vdot(self.matrix, errors.mean_square))

    def excess_at(self, disturbance: Disturbance, exposure: float) -> float:
        """The mean contrast that the residual of a `disturbance` adds, with frames of `exposure` seconds."""
        if self.controller.kind == KALMAN:
            return self.contrast_of(self.residual_at(disturbance, exposure).errors)
        common = self._common(disturbance, exposure)
        return common.excess(common.gain(disturbance.only_drifts))

    def _closed_form_exposure(self, disturbance: Disturbance) -> float | None:
        """The best exposure t in seconds where the contrast is α/t + β tᵖ; None where it takes a search.

        A Kalman filter only gains from shorter frames, as long as they cost no read noise.
        """
        gain = self.controller.gain
        if self.sensing.follows_exposure or disturbance.kind not in DRIFTS:
            return None
        if self.controller.kind == KALMAN or gain is None:
            return 0.0 if disturbance.kind == WALK else None
        common = self._common(disturbance, 1.0)
        power = 1 if disturbance.kind == WALK else 2
        drift = power * common.uncorrected(gain)
        return float((common.from_noise(gain) / drift) ** (1 / (power + 1))) if drift > 0 else LONGEST_EXPOSURE

    def exposure_range(self, disturbance: Disturbance) -> tuple[float, float]:
        """The shortest and the longest frame time, in seconds, that a search may choose for this `disturbance`."""
        return self.controller.shortest_exposure, min(LONGEST_EXPOSURE, disturbance.longest_exposure)

    def best_exposure(self, disturbance: Disturbance) -> float:
        """The frame time in seconds, within `exposure_range`, that leaves the least contrast of a `disturbance`."""
        shortest, longest = self.exposure_range(disturbance)
        if shortest >= longest:
            return shortest
        if (exposure := self._closed_form_exposure(disturbance)) is not None:
            return min(max(exposure, shortest), longest)
        return lowest(lambda each: self.excess_at(disturbance, each), shortest, longest, disturbance.only_drifts)

    def exposure_for(self, disturbance: Disturbance) -> float:
        """The frame time in seconds: the controller's own, or else the best for this `disturbance`.

        One too long for a series is refused.
        """
        exposure = self.controller.exposure or self.best_exposure(disturbance)
        if exposure > disturbance.longest_exposure * (1 + 1e-9):
            raise BudgetError(
                f"The time series is too short for frames of {exposure:.4g} s.",
                f"Give a longer one, or an exposure of up to {disturbance.longest_exposure:.4g} s.",
            )
        return exposure

    def tuning(self, disturbance: Disturbance) -> Tuning:
        """The loop at the controller's exposure and gain, or where it has none, at the best for a `disturbance`."""
        return self.tuning_at(disturbance, self.exposure_for(disturbance))

    def residual(self, disturbance: Disturbance) -> Residual:
        """What is left of a `disturbance` by the loop that is tuned to it alone."""
        return self.tuning(disturbance).residual(disturbance)

    def excess(self, disturbance: Disturbance) -> float:
        """The mean contrast that `residual` adds for a `disturbance`, found without its covariance where possible."""
        return self.excess_at(disturbance, self.exposure_for(disturbance))
