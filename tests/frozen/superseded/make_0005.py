"""Made `0005.sqlite` here, with the code of release 0005: one record of each kind that later rules correct.

Later code gives other results, so the file is never remade.
"""

import contextlib
import shutil
import sqlite3
import tempfile
from pathlib import Path

import numpy as np

import budget
from tests.helpers import budget_file, save, write
from tests.support import stability
from tests.support.loops import add_loop, import_rates

STABILITY = {"metric": "stability", "target": 5e-11}
BUDGETS = {
    "plain": ({"a": {"share": 1, "estimate": "jitter"}}, {}),
    "walk": ({"a": {"share": 1, "estimate": "rate", "loop": "tuned"}}, {}),
    "change": ({"a": {"share": 1, "estimate": "jitter"}}, STABILITY),
    "residual": ({"a": {"share": 1, "estimate": "rate", "loop": "tuned"}}, STABILITY),
    "series": ({"a": {"share": 1, "estimate": "soak"}}, STABILITY),
    "shared": ({name: {"share": 0.5, "estimate": "rate", "loop": "tuned"} for name in "ab"}, {}),
    "ramp": ({"a": {"share": 1, "estimate": "slope", "loop": "tuned"}}, {}),
    "two": ({name: {"share": 0.5, "estimate": "jitter"} for name in "ab"}, STABILITY),
    "rows": ({"a": {"share": 1, "estimate": "jitter", "segments": "1-2"}}, {}),
    "case": ({"a": {"share": 1, "estimate": 3e-12}}, {"cases": {"change": STABILITY}}),
    "noisy": ({"a": {"share": 1, "estimate": "jitter"}}, STABILITY | {"zones": [2, 4, 6], "post_processing": 2}),
    "stored": ({"a": {"share": 1, "estimate": "left"}}, {}),
}


def fill(db):
    stability.import_fields(db, "m", stability.random_fields(), sampling=1)
    stability.import_factor(db, "jitter", stability.JITTER)
    budget.import_covariance(db, "noise", save("n.npy", np.full(5, 0.5)), kind="sigmas", unit="pm")
    import_rates(db, "rate", np.full(5, 0.5))
    import_rates(db, "slope", np.full(5, 0.2), "pm/s")
    rows = "".join(f"{hour},{hour / 5},0,{-hour / 5},0,1\n" for hour in range(11))
    budget.import_covariance(db, "soak", write("s.csv", f"time (h),S1,S2,S3,S4,S5\n{rows}"), kind="series", unit="pm")
    add_loop(db, "tuned", type="integrator", gain="best", exposure="10 s")
    budget.residual_covariance(db, "left", of="slope", loop="tuned", matrix="m")
    for name, (terms, root) in BUDGETS.items():
        budget.create_budget(db, name, budget_file(terms, **root))


if __name__ == "__main__":
    target = Path(__file__).resolve().with_name("0005.sqlite")
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        fill(budget.Database("frozen.db", author="fixture"))
        with contextlib.closing(sqlite3.connect("frozen.db")) as connection:
            connection.executescript("PRAGMA page_size = 1024; VACUUM")
        shutil.copy("frozen.db", target)
