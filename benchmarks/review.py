"""The page and the workbook of a budget of 1320 rows, as whole processes."""

from collections.abc import Iterator
from pathlib import Path

import budget
from benchmarks.measure import Result, best, command, python

BUDGET = """
matrix = "zernikes"
target = 1e-10
terms.phasing = { share = 0.8, estimate = "noise" }
terms.jitter = { share = 0.2, estimate = 3e-12 }
"""
WITH_MATPLOTLIB = """
import budget
from budget.report.figures.canvas import encode
from budget.workflows.outputs.run_figures import run_figures

db = budget.Database("review.db")
budget.export(db, "b", "bare.xlsx", figures=False, force=True)
figures = run_figures(db, budget.show(db, "b").run)
for kind in ("margins", "map", "histogram", "mode-tolerances"):
    encode(figures[kind]())
"""


def run() -> Iterator[Result]:
    db = budget.Database("review.db")
    budget.add_design(db, "narrow", Path(budget.__file__).parent / "examples/design.toml")
    budget.build_matrix(db, "zernikes", design="narrow", modes="z1-z11")
    budget.model_covariance(db, "noise", matrix="zernikes", model="independent", sigma="2 pm")
    Path("review.toml").write_text(BUDGET)
    budget.create_budget(db, "b", "review.toml")
    exports = (command("review.db", "export", "b", "-o", f"review.{suffix}", "--force") for suffix in ("html", "xlsx"))
    page, workbook, drawn = best(*exports, lambda: python("-c", WITH_MATPLOTLIB), repeats=7)
    yield Result("Workbook of 1320 rows, against one with Matplotlib's figures", workbook, drawn, 0.5, faster=False)
    yield Result("Page of 1320 rows, against its workbook", page, workbook, 1, faster=False)
    yield Result("The same: size (MB)", Path("review.html").stat().st_size / 1e6, 3, 1, faster=False)
