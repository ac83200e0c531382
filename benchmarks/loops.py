"""Drift tolerances, against a plain HCIPy loop over the segments through the Zernike sensor."""

from collections.abc import Callable, Iterator

import hcipy
import numpy as np

import budget
from benchmarks.measure import Result, best
from benchmarks.optics import REFERENCE
from budget.analysis.loops.closing import LoopOnRows, photons_of
from budget.analysis.observing import Observer
from budget.analysis.rates import make_loop_plan
from budget.analysis.runs import Subject
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.exact import Optics
from budget.specs.loop import Control, Loop, LoopSpec, Sensor, Star
from budget.specs.requests import AllocationRequest
from budget.specs.rules import Rules
from budget.store.database import reading
from budget.store.matrices import load_matrix
from budget.workflows.loading import fetch_design

TARGET = 1e-10
RULES = Rules(basis="segment")


def _star(magnitude: float) -> Star:
    return Star(magnitude=magnitude, band="V", throughput=0.1)


def _plain_sensor_loop(design: Design) -> Callable[[], list[Array]]:
    """One field per segment, and nothing else. Set-up is not timed."""
    grid = hcipy.make_pupil_grid(design.pixels)
    sensor = hcipy.ZernikeWavefrontSensorOptics(grid)
    pupil = hcipy.Field(design.pupil.ravel(), grid)
    numbers = design.segments.ravel()
    segments = range(1, design.segment_count + 1)
    return lambda: [sensor(hcipy.Wavefront(pupil * (numbers == each))).electric_field.sum() for each in segments]


def run() -> Iterator[Result]:
    db = budget.Database("loops.db")
    budget.add_design(db, "narrow", REFERENCE / "luvoir-a-narrow/design.toml")
    version = budget.build_matrix(db, "piston", design="narrow")
    design = fetch_design(db, "narrow")[1].loaded()
    with reading(db) as connection:
        matrix = load_matrix(connection, version)
    control = Control(type="batch", exposure="best")
    loop = Loop("zwfs", LoopSpec(sensor=Sensor(type="zernike"), star=_star(5), control=control))

    def whole_allocation() -> None:
        subject = Subject(matrix, Optics(design.loaded(), ["piston"]), loop=loop)
        subject.allocate(None, AllocationRequest(rules=RULES, target=TARGET))

    def sweep(magnitudes: Array) -> Callable[[], None]:
        def rates() -> None:
            optics = Optics(design.loaded(), ["piston"])
            on_rows = LoopOnRows.of(loop, matrix, optics, np.arange(matrix.model.size))
            for magnitude in magnitudes:
                lit = on_rows.with_photons(photons_of(_star(magnitude), optics))
                make_loop_plan(lit, optics, Observer(), RULES, None, None).allocate(TARGET - matrix.model.floor)

        return rates

    ours, baseline = best(whole_allocation, _plain_sensor_loop(design), repeats=3)
    yield Result("Drift allocation, narrow, with its sensor, quantiles and check", ours, baseline, 3)
    many, one = best(sweep(np.linspace(0, 10, 20)), sweep(np.array([5.0])))
    yield Result("Drift tolerances at 20 magnitudes, against one", many, one, 1.5, faster=False)
