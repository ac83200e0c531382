"""Made `0002.sqlite` here, with the code of release 0002: one record of each kind that later rules correct.

Later code gives other results, so the file is never remade.
"""

import contextlib
import shutil
import sqlite3
import tempfile
from pathlib import Path

import numpy as np

import budget
from tests.helpers import FLOOR, random_psd, save, write

DESIGN = """
aperture = {{{aperture}, pixels = 40, supersampling = 2}}
coronagraph = {{type = "ideal", order = 4}}
dark_hole = {{inner = 2, outer = 8, sampling = 2}}
light = {{wavelength = "500 nm"}}
"""
APERTURES = {
    "eac2": 'builtin = "eac2"',
    "keck": 'builtin = "keck"',
    "padded": 'builtin = "jwst", diameter = "8 m"',
    "jwst": 'builtin = "jwst"',
}


def create(db, name, matrix, terms):
    return budget.create_budget(db, name, write("b.toml", f'matrix = "{matrix}"\ntarget = 1e-10\n[terms]\n{terms}'))


def fill(db):
    budget.import_matrix(db, "m", save("m.npy", random_psd(6, 2e-8)), unit="nm", floor=FLOOR)
    shape = save("shape.npy", np.array([[20.0], [-20], [20], [-20], [20], [0]]))
    budget.import_covariance(db, "flap", shape, kind="modes", variances=[1], unit="pm")
    budget.import_covariance(db, "bias", write("bias.csv", "sigma,mean\n" + "1,5\n" * 6), kind="sigmas", unit="pm")
    create(db, "confident", "m", 'a = {share = 1, estimate = "flap", confidence = 0.99}')
    halves = (
        'a = {share = 0.5, estimate = "flap", segments = "1-3"}\nb = {share = 0.5, estimate = "flap", segments = "4-6"}'
    )
    create(db, "split", "m", halves)
    branch = 'a = {share = 1}\n"a/x" = {share = 0.5, estimate = "bias"}\n"a/y" = {share = 0.5, estimate = "bias"}'
    create(db, "branch", "m", branch)
    create(db, "plain", "m", 'a = {share = 1, estimate = "bias"}')
    budget.allocate(db, matrix="m", target=1e-10, cov="flap", confidence=0.99)  # run 5
    budget.allocate(db, matrix="m", target=1e-10, cov="flap", basis="scale")  # run 6
    budget.validate(db, "plain", draws=1000)  # run 7
    create(db, "unestimated", "m", "a = {share = 1}")
    budget.validate(db, "unestimated", draws=1000)  # run 9
    for name, aperture in APERTURES.items():
        budget.add_design(db, name, write("d.toml", DESIGN.format(aperture=aperture)))
        budget.build_matrix(db, f"{name}-matrix", design=name)
        create(db, f"{name}-budget", f"{name}-matrix", "a = {share = 1, estimate = 1e-12}")  # runs 10 to 13
    shallow = DESIGN.format(aperture=APERTURES["jwst"]).replace('"ideal", order = 4', '"lyot", mask_radius = 2')
    budget.add_design(db, "shallow", write("d.toml", shallow))
    budget.build_matrix(db, "shallow-matrix", design="shallow", modes="piston,tip,tilt")
    run = budget.allocate(db, matrix="shallow-matrix", target=0.02, basis="uniform")  # run 14
    budget.validate(db, run.run, draws=1000)  # run 15
    budget.build_matrix(db, "shallow-piston", design="shallow")
    budget.allocate(db, matrix="shallow-piston", target=0.02, basis="mode")  # run 16


if __name__ == "__main__":
    target = Path(__file__).resolve().parent / "0002.sqlite"
    if target.exists():
        raise SystemExit(f"{target.name} is frozen already.")
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        fill(budget.Database("frozen.db", author="fixture"))
        with contextlib.closing(sqlite3.connect("frozen.db")) as connection:
            connection.executescript("PRAGMA page_size = 1024; VACUUM")
        shutil.copy("frozen.db", target)
