"""Stability by zone, against the plain HCIPy loop that only makes the matrix."""

import shutil
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import budget
from benchmarks.measure import Result, best, python
from benchmarks.optics import PEAK_MEMORY, REFERENCE, plain_loop
from budget.analysis.handing_out import gauge_for
from budget.model.contrast import Errors
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.specs.metrics import parse_metric
from budget.store.database import reading
from budget.store.matrices import load_matrix
from budget.workflows.loading import fetch_design

ZONES = "3.4,4.5,6,9,12"


def _in_four_zones(db: budget.Database) -> Result:
    budget.add_design(db, "narrow", REFERENCE / "luvoir-a-narrow/design.toml")
    version = budget.build_matrix(db, "piston", design="narrow")
    design = fetch_design(db, "narrow")[1].loaded()
    with reading(db) as connection:
        matrix = load_matrix(connection, version)
    change = Errors.centred(np.eye(matrix.model.size))

    def stabilities() -> Array:
        optics = Optics(design.loaded(), ["piston"])
        return gauge_for(parse_metric("stability", ZONES), matrix, optics, None).read(change)

    loop = plain_loop(design, design.segment_count)
    return Result("Stability in four zones, narrow", best(stabilities, repeats=7)[0], best(loop, repeats=3)[0], 10)


def _peak_memory(db: budget.Database) -> Result:
    design = Path(shutil.copytree(REFERENCE / "luvoir-a-narrow", "banded"), "design.toml")
    banded = design.with_name("banded.toml")
    banded.write_text(design.read_text().replace("[light]", "[light]\nbandwidth = 0.1\nsamples = 5"))
    budget.add_design(db, "banded", banded)
    budget.build_matrix(db, "zernikes", design="banded", modes="1-11")
    allocate = ("allocate", "--matrix", "zernikes", "--target", "3e-12", "--metric", "stability", "--zones", ZONES)
    peak = float(python("-c", PEAK_MEMORY, "--db", "stability.db", *allocate))
    return Result("`allocate` to stability, 1320 modes, five wavelengths: peak memory (GB)", peak, 2, 1, faster=False)


def run() -> Iterator[Result]:
    db = budget.Database("stability.db")
    yield _in_four_zones(db)
    yield _peak_memory(db)
