"""How errors that move in time count in a metric: as they are in raw contrast, and by their change in stability."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

import numpy as np

from budget.errors import BudgetError
from budget.model.alignment import align, placing_of
from budget.model.contrast import Errors, quadratic_forms
from budget.model.covariances import EVEN_STEPS, is_even
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.motion import IN_WORDS, SERIES, Motion
from budget.model.observations import Observations, ObservedSeries
from budget.model.types import Array
from budget.specs.metrics import MetricSpec

if TYPE_CHECKING:
    from budget.analysis.loops.closing import WorkingLoop
    from budget.model.loops.changes import Observed

_NOTABLY_MORE = 1.02
_GIVE_OBSERVATIONS = "Give their length and how far apart they are: [observations], or --length and --apart."


def _of_series(own: Errors, motion: Motion, matrix: Array, observations: Observations) -> Errors:
    assert motion.axis is not None and motion.values is not None
    series = ObservedSeries(motion.axis, observations)
    return Errors.of_process(own, series.change(motion.values), series.flicker(motion.values, matrix))


def _of_tones(own: Errors, motion: Motion, matrix: Array, observations: Observations) -> Errors:
    from budget.model.loops.disturbances import disturbance_of  # few runs need all that these load
    from budget.model.loops.tones import Tones

    same_rows = np.eye(len(matrix))
    (tones,) = disturbance_of(motion, own, same_rows).parts(None, observations.edges)
    assert isinstance(tones, Tones)
    passed = observations.passed(tones.lines)
    contrasts = tones.contrasts(same_rows, matrix, np.ones((len(passed), 1)))
    change = tones.mean_square(None, np.sqrt(passed)[:, None])
    return Errors.of_process(own, change, observations.flicker(tones.lines, contrasts, contrasts * passed))


def _on_own_rows(covariance: Covariance, matrix: PastisMatrix) -> Array:
    """The PASTIS matrix in the covariance's rows and unit."""
    align(covariance, matrix)  # for its refusals
    placing = placing_of(covariance, matrix)
    return np.asarray(placing.T @ matrix.model.matrix @ placing)


def objections_to_times(covariance: Covariance, matrix: PastisMatrix) -> Iterator[str]:
    """A series' covariance counts each sample alike, however long it stands for."""
    motion = covariance.motion
    if motion is None or motion.kind != SERIES or motion.axis is None or is_even(motion.axis, EVEN_STEPS):
        return
    assert motion.values is not None
    contrasts = quadratic_forms(_on_own_rows(covariance, matrix), motion.values.T)
    over_time = np.average(contrasts, weights=np.gradient(motion.axis))
    if over_time > _NOTABLY_MORE * contrasts.mean():
        yield (
            f"{covariance.ref} has uneven times, and its light is {over_time / contrasts.mean():.3g} times as much on "
            "average over time as over its samples, which is what counts here. Resample it evenly."
        )


@dataclass(frozen=True)
class Observer:
    """Sees errors as a metric does. One that `compares_images` may know its two `observations`."""

    compares_images: bool = False
    observations: Observations | None = None
    _counted: dict[str, Covariance] = field(default_factory=dict, compare=False)  # by reference

    @classmethod
    def of(cls, spec: MetricSpec) -> "Observer":
        if not spec.quantity.takes("observations"):
            return cls()
        return cls(True, Observations(*spec.observations.seconds) if spec.observations else None)

    def _change(self, covariance: Covariance, motion: Motion, matrix: PastisMatrix) -> Errors:
        own = covariance.errors
        if self.observations is None:
            return Errors.of_process(own, 2 * own.covariance)
        if motion.is_rate:
            return own.scaled(self.observations.drift_factor(motion.kind))
        on_own_rows = _on_own_rows(covariance, matrix)
        try:
            return (_of_series if motion.kind == SERIES else _of_tones)(own, motion, on_own_rows, self.observations)
        except BudgetError as error:
            raise error.within(covariance.ref) from None

    def counted(self, covariance: Covariance, matrix: PastisMatrix) -> Covariance:
        """The covariance of errors that no loop acts on. Without observations a rate stays one, to be refused."""
        motion = covariance.motion
        if not self.compares_images or motion is None or (motion.is_rate and self.observations is None):
            return covariance
        if covariance.ref not in self._counted:
            change = self._change(covariance, motion, matrix)
            self._counted[covariance.ref] = replace(covariance, errors=change, motion=None)
        return self._counted[covariance.ref]

    def left_by(self, loop: "WorkingLoop") -> "Observed":
        """What a loop leaves, on all of the matrix's rows."""
        from budget.model.loops.changes import Observed, ObservedLoop, at_two_instants

        residual = loop.residual
        closed = loop.on_rows.closed
        if self.observations:
            left = ObservedLoop(
                residual, closed.matrix, self.observations, closed.controller.exposure is None
            ).changes()
        else:
            left = at_two_instants(residual) if self.compares_images else Observed(residual.uncorrected, residual.noise)
        return Observed(*map(loop.on_rows.placed, left))

    def objections_to_process(self, subject: str) -> Iterator[str]:
        """Of anything stationary that moves in time."""
        if self.compares_images and self.observations is None:
            yield (
                f"{subject} moves in time, and without observations it counts as at two instants far apart, which can "
                f"be too low. {_GIVE_OBSERVATIONS}"
            )

    def objections(self, covariance: Covariance, matrix: PastisMatrix) -> Iterator[str]:
        """Why the figures of an estimate that no loop acts on may be too low."""
        ref = covariance.ref
        motion = covariance.motion
        yield from objections_to_times(covariance, matrix)
        if covariance.is_lower_bound:
            yield f"{ref} has the residual of a series that is sampled more coarsely than its loop, so it is too low."
        if covariance.errors.stationary or (motion and not motion.is_rate):
            yield from self.objections_to_process(f"{ref}, {IN_WORDS[motion.kind]}," if motion else ref)
        if self.compares_images and covariance.lost_its_timing:
            yield (
                f"{ref} comes from errors that move in time, but does not say how. It is taken as the change itself, "
                "which can be far too low. Import a series with its times, and make each part of a sum its own term."
            )
        if self.observations and motion and motion.kind == SERIES and motion.axis is not None:
            step = float(np.diff(motion.axis).max())
            if step > self.observations.apart * (1 + 1e-6):
                yield f"{ref} has steps of up to {step:.4g} s, so it does not show what changes between observations."
