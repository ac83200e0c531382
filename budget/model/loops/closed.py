"""A closed loop: the residual covariance just before a correction, at a given exposure and gain or at the best ones."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from budget.errors import BudgetError, listing
from budget.model.contrast import NEGLIGIBLE, Errors
from budget.model.loops.disturbances import Disturbance
from budget.model.loops.drifts import Part, Sampling, in_modes
from budget.model.loops.filters import Filter, kalman_gains, ramp_gains
from budget.model.loops.records import INTEGRATOR, KALMAN, largest_stable_gain
from budget.model.loops.search import lowest
from budget.model.loops.sensing import Sensing, SensorModes
from budget.model.motion import DRIFTS, RAMP, WALK
from budget.model.types import Array

LONGEST_EXPOSURE = 1e6  # seconds
_LEAST_GAIN = 1e-7
_MOST_OF_STABLE_GAIN = 0.95
_UNSEEN_PART = 1e-6  # of a disturbance's contrast
_ONE_ROW = np.ones((1, 1))


@dataclass(frozen=True, kw_only=True)
class Controller:
    """None stands for the best exposure or gain: that with the lowest mean contrast over the dark hole."""

    kind: str
    exposure: float | None
    gain: float | None
    delay: int
    shortest_exposure: float


@dataclass(frozen=True)
class Residual:
    disturbance: Disturbance
    sampling: Sampling
    modes: SensorModes
    uncorrected: Errors  # over the rows
    noise: Errors

    @property
    def errors(self) -> Errors:
        return self.uncorrected + self.noise


def _left_of(parts: Sequence[Part], sampling: Sampling) -> Errors:
    first, *others = (part.left(sampling) for part in parts)
    return sum(others, first)


@dataclass(frozen=True)
class _Common:
    """One filter for all modes, so that the contrast takes a disturbance of one row and the noise's one number."""

    controller: Controller
    exposure: float
    parts: Sequence[Part]
    noise: float  # the contrast of one second's

    def filter(self, gain: float) -> Filter:
        return Filter(np.array([gain]), self.controller.delay, integrates=self.controller.kind == INTEGRATOR)

    def uncorrected(self, gain: float) -> float:
        return float(_left_of(self.parts, Sampling(self.exposure, _ONE_ROW, self.filter(gain))).mean_square[0, 0])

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
        """tr(M J⁺)."""
        synthesis = self.sensing.modes(exposure).synthesis
        return float(np.vdot(synthesis, self.matrix @ synthesis))

    @cached_property
    def _steady_noise(self) -> float:
        return self._noise_at(1.0)

    def _kalman(self, disturbance: Disturbance, exposure: float) -> tuple[SensorModes, Filter]:
        """Its modes are those in which the noise and the disturbance's steps are both uncorrelated."""
        modes = self.sensing.modes(exposure)
        steps = np.asarray(sum(part.steps(exposure) for part in disturbance.parts(exposure)))
        variances, rotation = np.linalg.eigh(modes.analysis @ steps @ modes.analysis.T * exposure)
        variances[variances < 1e-14 * variances.max(initial=0.0)] = 0
        delay = self.controller.delay
        gains = ramp_gains(variances, delay) if disturbance.kind == RAMP else kalman_gains(variances)
        return modes.turned(rotation), Filter(gains, delay)

    def residual_at(self, disturbance: Disturbance, exposure: float) -> Residual:
        if self.controller.kind == KALMAN:
            modes, loop_filter = self._kalman(disturbance, exposure)
        else:
            common = self._common(disturbance, exposure)
            modes = self.sensing.modes(exposure)
            loop_filter = common.filter(common.gain(disturbance.kind in DRIFTS))
        sampling = Sampling(exposure, modes.analysis, loop_filter)
        uncorrected = in_modes(_left_of(disturbance.parts(exposure), sampling), modes.synthesis)
        noise = modes.synthesis * np.sqrt(loop_filter.of_noise / exposure)
        uncorrected = Errors((uncorrected.covariance + uncorrected.covariance.T) / 2, uncorrected.mean)
        return Residual(disturbance, sampling, modes, uncorrected, Errors.centred(noise @ noise.T))

    def contrast_of(self, errors: Errors) -> float:
        return float(np.vdot(self.matrix, errors.mean_square))

    def excess_at(self, disturbance: Disturbance, exposure: float) -> float:
        if self.controller.kind == KALMAN:
            return self.contrast_of(self.residual_at(disturbance, exposure).errors)
        common = self._common(disturbance, exposure)
        return common.excess(common.gain(disturbance.kind in DRIFTS))

    def _closed_form_exposure(self, disturbance: Disturbance) -> float | None:
        """For α/t + β tᵖ. A Kalman filter only gains from shorter frames, as long as they cost no read noise."""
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
        return self.controller.shortest_exposure, min(LONGEST_EXPOSURE, disturbance.longest_exposure)

    def best_exposure(self, disturbance: Disturbance) -> float:
        shortest, longest = self.exposure_range(disturbance)
        if shortest >= longest:
            return shortest
        if (exposure := self._closed_form_exposure(disturbance)) is not None:
            return min(max(exposure, shortest), longest)
        return lowest(lambda each: self.excess_at(disturbance, each), shortest, longest, disturbance.kind in DRIFTS)

    def exposure_for(self, disturbance: Disturbance) -> float:
        exposure = self.controller.exposure or self.best_exposure(disturbance)
        if exposure > disturbance.longest_exposure * (1 + 1e-9):
            raise BudgetError(
                f"The time series is too short for frames of {exposure:.4g} s.",
                f"Give a longer one, or an exposure of up to {disturbance.longest_exposure:.4g} s.",
            )
        return exposure

    def residual(self, disturbance: Disturbance) -> Residual:
        return self.residual_at(disturbance, self.exposure_for(disturbance))

    def excess(self, disturbance: Disturbance) -> float:
        """The residual's mean contrast, without making the residual."""
        return self.excess_at(disturbance, self.exposure_for(disturbance))
