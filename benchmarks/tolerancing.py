"""Allocation and export at the size of the ELT with piston, tip and tilt."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import openpyxl

import budget
from benchmarks.measure import Result, best

SIZE = 2394


def run() -> Iterator[Result]:
    db = budget.Database("tolerancing.db")
    factor = np.random.default_rng(0).normal(size=(SIZE, 2 * SIZE))
    matrix = factor @ factor.T * 1e-13
    np.save("matrix.npy", matrix)
    budget.import_matrix(db, "m", "matrix.npy", unit="nm", floor=4e-11, modes="1-3")
    for case, basis, confidence in (
        ("per segment", "segment", None),
        ("at 99 %", "segment", 0.99),
        ("per mode", "mode", None),
    ):
        allocate = partial(budget.allocate, db, matrix="m", target=1e-10, basis=basis, confidence=confidence)
        ours, eigh = best(allocate, lambda: np.linalg.eigh(matrix), repeats=3)
        yield Result(f"Allocation {case}, with quantiles, 2394 modes, against one `eigh`", ours, eigh, 3, faster=False)

    export = partial(budget.export, db, 1, "run.xlsx", figures=False, force=True)
    cells = {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(export().path)}

    def bare() -> None:
        book = openpyxl.Workbook()
        for title, rows in cells.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        book.save("bare.xlsx")

    ours, baseline = best(export, bare, repeats=9)
    yield Result("Export of 2394 rows, against bare openpyxl", ours, baseline, 3, faster=False)
