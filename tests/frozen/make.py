"""Freezes a database of the newest schema with every kind of record: `python -m tests.frozen.make`.

Run it once for each new schema revision. Files of earlier revisions stand for users' data, and are never remade.
"""

import contextlib
import re
import shutil
import sqlite3
import tempfile
from pathlib import Path

import numpy as np

import budget
from budget.store.schema import REVISIONS
from tests import postgres
from tests.helpers import BUDGET, save, small_design, write
from tests.support.loops import loop_file
from tests.support.plain_budgets import WAVEFRONT

STEADY = """
matrix = "piston"
metric = "stability"
zones = [4, 7, 10]
target = [1e-6, 5e-7]
static = "noise"
terms.drift = {share = 0.7, estimate = "thermal"}
terms.other = {share = 0.3, estimate = 1e-7}
"""


OBSERVED = """
matrix = "assumed"
metric = "stability"
target = 1e-10
observations = {length = "2 h", apart = "4 h"}
terms.wander = {share = 0.3, estimate = "walk", loop = "zwfs"}
terms.creep = {share = 0.3, loop = "zwfs", drift = "ramp"}
terms.cooling = {share = 0.4, drift = "ramp"}
"""


def fill(db):
    text = Path(small_design(dark_hole="angles = [-90, 90]")).read_text()
    for old, new in (("rings = 2", "rings = 1"), ("pixels = 96", "pixels = 32")):
        text = text.replace(old, new)
    budget.add_design(db, "small", write("small.toml", text), message="Seven segments")
    budget.build_matrix(db, "piston", design="small")
    budget.build_matrix(db, "pairs", design="small", modes="piston,tip", method="pairwise")
    budget.import_matrix(db, "given", save("m.npy", np.diag([1e-8, 0, 4e-8])), unit="nm", floor=4e-11)
    series = save("series.npy", np.random.default_rng(0).normal(5, 20, (12, 7)))
    budget.import_covariance(db, "noise", series, kind="series", unit="pm")
    budget.model_covariance(db, "thermal", matrix="piston", model="exponential", sigma="50pm", length="3m")
    budget.sum_covariances(db, "both", {"noise": 1, "thermal": 1.5})
    budget.evaluate(db, matrix="piston", cov="both", target=0.01)
    budget.evaluate_aberration(db, matrix="given", file=save("a.npy", [1.0, 2, 3]), unit="pm")
    run = budget.allocate(db, matrix="given", target=1e-10, confidence=0.99, minimum="1pm", save_as="allocated")
    budget.validate(db, run.run, draws=1000, seed=3)
    budget.create_budget(db, "stability", write("b.toml", BUDGET.replace('"m"', '"piston"').replace("1e-10", "0.01")))
    budget.tag(db, "stability", "PDR")
    budget.update_budget(db, "stability", settings={"cophasing.share": 0.5, "cophasing.pins.1": "1 nm"})
    budget.tag(db, "stability", "PDR", message="Moved")
    budget.run_trade(
        db,
        "outer",
        write("t.toml", 'designs = ["small"]\ntargets = [1e-10, 0.01]\n[vary]\n"dark_hole.outer" = [8, 10]'),
    )
    budget.add_design(db, "dug", write("dug.toml", text.replace("angles = [-90, 90]", "assumed_floor = 2e-11")))
    budget.build_matrix(db, "assumed", design="dug")
    budget.allocate(db, matrix="assumed", target=1e-10)
    budget.build_matrix(db, "pointing", design="small", global_modes="2-4")
    budget.model_covariance(db, "jitter", matrix="pointing", model="independent", sigma="0.01 mas", modes="global:tip")
    budget.evaluate(db, matrix="pointing", cov="jitter", metric="stability", zones=[4, 7, 10], static="noise")
    budget.create_budget(db, "steady", write("s.toml", STEADY))
    budget.validate(db, "steady", draws=1000)
    budget.export(db, "steady", "zones.xlsx", figures=False)
    budget.add_loop(db, "zwfs", loop_file({"type": "zernike"}, {"magnitude": 5, "band": "V", "throughput": 0.1}))
    budget.model_covariance(db, "walk", matrix="piston", model="independent", sigma="2 pm/sqrt(s)")
    budget.residual_covariance(db, "left", of="walk", loop="zwfs", matrix="piston")
    drifting = budget.allocate(db, matrix="assumed", target=1e-10, loop="zwfs", drift="ramp")
    budget.validate(db, drifting.run, draws=1000)
    budget.create_budget(db, "observed", write("o.toml", OBSERVED))
    budget.create_budget(db, "wavefront", write("w.toml", WAVEFRONT))
    budget.rename_term(db, "wavefront", "static", "fixed")
    budget.export(db, "wavefront", "cases.xlsx", figures=False)
    budget.export(db, "stability", "book.xlsx", figures=False)
    budget.export(db, "stability", "review.xlsx")
    budget.export(db, "stability", "page.html")


def freeze(stem):
    server = postgres.Server(postgres.find_binaries())
    try:
        db, url = budget.Database("frozen.db", author="fixture"), server.new_database()
        fill(db)
        budget.copy_database(db, budget.Database(url))
        dump = server.client("pg_dump", "--no-owner", "--no-privileges", url)
    finally:
        server.stop()
    with contextlib.closing(sqlite3.connect("frozen.db")) as connection:
        connection.executescript("PRAGMA page_size = 1024; VACUUM")
    stem.with_suffix(".sql").write_text(re.sub(r"(?m)^\\(un)?restrict .*\n", "", dump))  # which older clients lack
    shutil.copy("frozen.db", stem.with_suffix(".sqlite"))
    shutil.copy("book.xlsx", stem.with_suffix(".xlsx"))
    shutil.copy("page.html", stem.with_suffix(".html"))
    for name in ("cases", "zones", "review"):
        shutil.copy(f"{name}.xlsx", stem.with_name(f"{stem.name}-{name}.xlsx"))


if __name__ == "__main__":
    target = Path(__file__).resolve().parent / REVISIONS[-1]
    if target.with_suffix(".sqlite").exists():
        raise SystemExit(f"Revision {REVISIONS[-1]} is frozen already.")
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        freeze(target)
