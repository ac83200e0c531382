"""Workbooks as they are written, and as LibreOffice recalculates them."""

import numpy as np

import budget
from tests.helpers import save, write
from tests.support.snapshots import prepared
from tests.support.workbooks import CONSTRAINED, assert_formulas_agree, edit, export, status


@prepared
def recalculated(db, toy_budget, libreoffice):
    """A run of every kind, with its workbook and LibreOffice's recalculation of it."""
    budget.import_matrix(db, "blind", save("blind.npy", np.diag([1e-8, 0, 4e-8])), unit="nm", floor=1e-11)
    budget.import_covariance(db, "bias", write("bias.csv", "sigma,mean\n" + "1,5\n" * 7), kind="sigmas", unit="pm")
    goal = {"matrix": "m", "target": 1e-10}
    runs = [
        1,
        budget.create_budget(db, "c", write("c.toml", CONSTRAINED)).run,
        budget.update_budget(
            db, "b", settings={"confidence": 0.95, "cophasing.estimate": "bias", "jitter.estimate": "bias"}
        ).run,
        budget.evaluate(db, matrix="m", cov="thermal").run,
        budget.evaluate(db, cov="thermal", **goal).run,
        budget.validate(db, 1, draws=100).run,
        budget.allocate(db, matrix="blind", target=1e-10).run,
        budget.allocate(db, confidence=0.99, group="ring", maximum="15pm", **goal).run,
        budget.allocate(db, maximum="2pm", **goal).run,
        *(budget.allocate(db, basis=basis, cov="thermal", **goal).run for basis in ("mode", "kl", "uniform", "scale")),
    ]
    files = [export(db, run, f"{run}.xlsx") for run in runs]
    # Saved again without their values, so that LibreOffice cannot just hand the library's numbers back.
    return list(zip(runs, files, libreoffice(*(edit(f, f"bare-{f}") for f in files)), strict=True))


def test_every_kind_of_workbook_recalculates_to_the_library(recalculated):
    for _, file, resaved in recalculated:
        assert_formulas_agree(resaved, file)


def test_a_recalculated_workbook_says_that_it_matches_its_run(recalculated):
    for run, _, resaved in recalculated:
        assert status(resaved) == f"Matches run {run}."


def test_recalculating_is_no_edit(db, recalculated):
    for _, _, resaved in recalculated:
        assert budget.trace(db, resaved).changes == []
