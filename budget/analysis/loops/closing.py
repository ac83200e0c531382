"""A loop closed on some of a matrix's rows."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from budget.analysis.constraints import chosen_rows
from budget.analysis.pupil import global_piston
from budget.errors import BudgetError, listing
from budget.model.alignment import align, placing_of
from budget.model.contrast import Errors
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.loops.closed import ClosedLoop, Controller, Detector, Residual, Sensing, SensorModes
from budget.model.loops.controllers import BATCH, INTEGRATOR
from budget.model.loops.disturbances import Disturbance, disturbance_of
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.optics.sensors import ideal_information
from budget.results.findings import LoopFigures, Objection
from budget.specs.loop import IDEAL, Control, Loop, Star
from budget.specs.rules import Rules

_SAME_STEP = 1e-6
_HARMLESS = 1e-2  # global piston's sensitivity, over that of a segment's


def _harmless_piston(matrix: PastisMatrix, optics: Optics | None, chosen: Array) -> Array | None:
    """Of a matrix that was not built here, only the matrix itself can say that global piston is harmless."""
    if optics is not None:
        return global_piston(matrix, optics, chosen)
    is_piston = np.array([matrix.labels[row].mode == "piston" for row in chosen])
    if is_piston.sum() < max(matrix.segment_count, 2):
        return None
    piston = is_piston / np.sqrt(is_piston.sum())
    own = matrix.model.part(chosen).matrix
    return np.asarray(piston) if piston @ own @ piston < _HARMLESS * np.diag(own)[is_piston].mean() else None


def photons_of(star: Star, optics: Optics) -> float:
    design = optics.design
    return star.photons_on(float(design.pupil.sum()) * (design.array_width / design.pixels) ** 2)


def _sensing(loop: Loop, matrix: PastisMatrix, optics: Optics | None, chosen: Array, piston: Array | None) -> Sensing:
    sensor = loop.spec.sensor
    if loop.noise is not None:
        try:
            noise = align(loop.noise, matrix)
        except BudgetError as error:
            raise error.within(f"The sensor of {loop.ref}") from None
        return Sensing(SensorModes.of_noise(noise.part(chosen).covariance, piston), 1.0)
    if optics is None:
        raise BudgetError(
            f"The {sensor.type} sensor of {loop.ref} needs the pupil, and this matrix was not built here.",
            'Use a sensor of the type "noise", with its covariance.',
        )
    assert loop.spec.star is not None
    photons = photons_of(loop.spec.star, optics)

    def modes_of(information: Array) -> SensorModes:
        return SensorModes.of_information(information[np.ix_(chosen, chosen)], piston)

    if sensor.type == IDEAL:
        return Sensing(modes_of(ideal_information(optics.modes)), photons)
    zernike = optics.zernike_sensor(sensor.binning or 1)
    detector = None
    if sensor.read_noise or sensor.dark_current:
        read_variance = (sensor.read_noise or 0.0) ** 2
        detector = Detector(
            read_variance, sensor.dark_current or 0.0, lambda share: modes_of(zernike.information(share))
        )
    return Sensing(modes_of(zernike.information()), photons, detector)


def _controller(control: Control) -> Controller:
    gain = control.gain if isinstance(control.gain, float) else None
    return Controller(
        kind=control.type,
        exposure=control.exposure_s,
        gain=1.0 if control.type == BATCH else gain,
        delay=control.delay,
        shortest_exposure=control.shortest_exposure_s,
    )


@dataclass(frozen=True)
class LoopOnRows:
    """It measures and corrects the chosen rows, and takes the others to hold still."""

    loop: Loop
    matrix: PastisMatrix
    chosen: Array
    closed: ClosedLoop

    @classmethod
    def of(cls, loop: Loop, matrix: PastisMatrix, optics: Optics | None, chosen: Array) -> "LoopOnRows":
        piston = _harmless_piston(matrix, optics, chosen)
        sensing = _sensing(loop, matrix, optics, chosen, piston)
        names = [matrix.row_name(matrix.labels[row]) for row in chosen]
        closed = ClosedLoop(matrix.model.part(chosen).matrix, piston, sensing, _controller(loop.spec.control), names)
        return cls(loop, matrix, chosen, closed)

    def with_photons(self, photons: float) -> "LoopOnRows":
        """The sensor's optics stay as they are."""
        return replace(self, closed=replace(self.closed, sensing=replace(self.closed.sensing, photons=photons)))

    def placed(self, errors: Errors) -> Errors:
        return errors.placed(self.chosen, self.matrix.model.size)

    def disturbance_of(self, covariance: Covariance, amplitudes: Array | None = None) -> Disturbance:
        """On the loop's rows, after `amplitudes`, a factor for each of the matrix's rows."""
        if covariance.motion is None:
            raise BudgetError(
                f"{covariance.ref} is an amplitude with no time in it, so a loop cannot act on it.",
                "Give a rate in pm/sqrt(s) or pm/s, a spectrum, lines, or a series that was imported with its times.",
            )
        align(replace(covariance, motion=None), self.matrix)  # for its refusals
        placing = placing_of(covariance, self.matrix)
        if amplitudes is not None:
            placing *= amplitudes[:, None]
        try:
            disturbance = disturbance_of(covariance.motion, covariance.errors, placing[self.chosen])
        except BudgetError as error:
            raise error.within(covariance.ref) from None
        self.closed.require_seen(disturbance)
        return disturbance

    def residual_of(self, covariance: Covariance) -> Residual:
        """With the loop tuned to it alone."""
        return self.closed.residual(self.disturbance_of(covariance))


@dataclass(frozen=True)
class WorkingLoop:
    """A loop, and what it leaves of one disturbance: a term's estimate, or its tolerances."""

    on_rows: LoopOnRows
    residual: Residual
    term: str | None = None
    at: str | None = None

    @property
    def errors(self) -> Errors:
        """On all of the matrix's rows."""
        return self.on_rows.placed(self.residual.errors)

    @property
    def figures(self) -> LoopFigures:
        closed = self.on_rows.closed
        sampling = self.residual.sampling
        return LoopFigures(
            loop=self.on_rows.loop.ref,
            disturbance=self.residual.disturbance.kind,
            exposure_s=float(sampling.exposure),
            gain=float(sampling.filter.gains[0]) if closed.controller.kind == INTEGRATOR else None,
            photons=None if self.on_rows.loop.noise else closed.sensing.photons,
            uncorrected=closed.contrast_of(self.residual.uncorrected),
            noise=closed.contrast_of(self.residual.noise),
            term=self.term,
            at=self.at,
        )

    def _own_warnings(self) -> Iterator[str]:
        closed = self.on_rows.closed
        disturbance = self.residual.disturbance
        exposure = self.residual.sampling.exposure
        shortest, longest = closed.exposure_range(disturbance)
        if closed.controller.exposure is None and exposure <= shortest:
            yield f"The best exposure is the shortest allowed, {exposure:.4g} s. See 'shortest_exposure'."
        elif closed.controller.exposure is None and exposure >= longest:
            yield f"The best exposure is the longest allowed, {exposure:.4g} s, so the loop does little or no good."

    def _own_objections(self) -> Iterator[str]:
        exposure = self.residual.sampling.exposure
        step = self.residual.disturbance.time_step
        if exposure < step * (1 - _SAME_STEP):
            yield (
                f"Frames of {exposure:.4g} s are shorter than the series' steps of {step:.4g} s. It shows no motion "
                "between its samples, so the residual is a lower bound. Sample it as often as the loop does, or "
                "lengthen the loop's exposure or 'shortest_exposure'."
            )

    def objections(self) -> Iterator[Objection]:
        return (Objection(text, self.term) for text in self._own_objections())

    def warnings(self) -> Iterator[str]:
        subject = f"{self.term or self.on_rows.loop.ref}, at the {self.at}: " if self.at else ""
        return (subject + warning for warning in self._own_warnings())


def working_on(
    disturbance: Covariance, loop: Loop, matrix: PastisMatrix, optics: Optics | None, modes: list[str] | None
) -> WorkingLoop:
    """A loop on all rows, or on those of some `modes`, that is tuned to one disturbance and takes in all of it."""
    chosen = chosen_rows(matrix, Rules(modes=modes))
    on_rows = LoopOnRows.of(loop, matrix, optics, chosen)
    working = WorkingLoop(on_rows, on_rows.residual_of(disturbance))
    moving = np.flatnonzero(placing_of(disturbance, matrix) @ disturbance.errors.moving)
    if len(outside := np.setdiff1d(moving, chosen)):
        raise BudgetError(
            f"{disturbance.ref} moves rows that the loop does not control: "
            f"{listing((matrix.row_name(matrix.labels[row]) for row in outside), 4)}.",
            "Add their modes; leaving them out would understate the contrast.",
        )
    return working
