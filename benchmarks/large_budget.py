"""Storing and exporting large budgets, as whole processes."""

import shutil
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import tomli_w

import budget
from benchmarks.measure import Result, python

TERMS = 1000
COVARIANCES = 10
MEASURED = """
import resource, subprocess, sys, time
started = time.perf_counter()
subprocess.run([sys.executable, *sys.argv[1:]], check=True, capture_output=True)
print(time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024 / 1e9)
"""
ROWS = """
rows = [
    (f"t{term}", f"{segment}:piston", segment, segment // 20, "piston", *(term + segment / k for k in range(7, 15)))
    for term in range(1000)
    for segment in range(1, 121)
]
"""
BARE_SQLITE = f"""{ROWS}
import sqlite3
with sqlite3.connect("bare.db") as connection:
    connection.execute("CREATE TABLE rows (a, b, c, d, e, f, g, h, i, j, k, l, m, PRIMARY KEY (a, c))")
    connection.executemany("INSERT INTO rows VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", rows)
"""
BARE_OPENPYXL = f"""{ROWS}
import openpyxl
book = openpyxl.Workbook()
for row in rows:
    book.active.append(row)
book.save("bare.xlsx")
"""


class Cost(NamedTuple):
    seconds: float
    gigabytes: float


def _cost(*arguments: str) -> Cost:
    return Cost(*map(float, python("-c", MEASURED, *arguments).split()))


def _least(*tasks: Callable[[], Cost], repeats: int) -> list[Cost]:
    """They take turns, so that a busy spell on the machine hits them all."""
    rounds = [[task() for task in tasks] for _ in range(repeats)]
    return [min(costs) for costs in zip(*rounds, strict=True)]


def _set_up() -> None:
    db = budget.Database("inputs.db")
    budget.add_design(db, "narrow", Path(budget.__file__).parent / "examples/design.toml")
    budget.build_matrix(db, "piston", design="narrow")
    for index in range(COVARIANCES):
        sigma = f"{0.2 + 0.03 * index} pm"
        budget.model_covariance(db, f"drift{index}", matrix="piston", model="exponential", sigma=sigma, length="3 m")
    terms = (f'[terms.t{term}]\nshare = {1 / TERMS}\nestimate = "drift{term % COVARIANCES}"\n' for term in range(TERMS))
    Path("large.toml").write_text('matrix = "piston"\ntarget = 1e-10\n' + "".join(terms))


def _store() -> Cost:
    shutil.copy("inputs.db", "large.db")
    return _cost("-m", "budget", "--db", "large.db", "create", "large", "large.toml")


def _bare_store() -> Cost:
    Path("bare.db").unlink(missing_ok=True)
    return _cost("-c", BARE_SQLITE)


def _export() -> Cost:
    return _cost("-m", "budget", "--db", "large.db", "export", "large", "-o", "large.xlsx", "--force")


def _bare_export() -> Cost:
    return _cost("-c", BARE_OPENPYXL)


def _results(case: str, ours: Cost, baseline: Cost, time_goal: float, memory_goal: float) -> Iterator[Result]:
    yield Result(case, ours.seconds, baseline.seconds, time_goal, faster=False)
    yield Result(f"{case}: peak memory (GB)", ours.gigabytes, baseline.gigabytes, memory_goal, faster=False)


def _plain_tree(name: str, branches: int, leaves: int, cases: int) -> Callable[[], Cost]:
    """Each case has an estimate of its own for every leaf."""
    paths = [f"b{branch}/t{leaf}" for branch in range(branches) for leaf in range(leaves)]
    terms: dict[str, object] = {f"b{branch}": {"allocation": 15} for branch in range(branches)}
    terms |= {path: {"allocation": 2, "estimate": 1 + index / 1e4} for index, path in enumerate(paths)}
    overrides = {
        f"case {case}": {"terms": {path: {"estimate": 1 + case / 10 + index / 1e4} for index, path in enumerate(paths)}}
        for case in range(cases)
    }
    tables = {"unit": "nm", "combine": "rss", "target": 100, "terms": terms, "cases": overrides}
    Path(f"{name}.toml").write_text(tomli_w.dumps(tables))

    def store() -> Cost:
        shutil.copy("inputs.db", "plain.db")
        return _cost("-m", "budget", "--db", "plain.db", "create", name, f"{name}.toml")

    return store


def run() -> Iterator[Result]:
    _set_up()
    ours, baseline = _least(_plain_tree("tree", 40, 49, 5), _plain_tree("twig", 1, 2, 0), repeats=5)
    yield Result("`create` of 2,000 terms in 5 cases, against 3 terms", ours.seconds, baseline.seconds, 3, faster=False)
    ours, baseline = _least(_store, _bare_store, repeats=3)
    yield Result("`create` of 1,000 terms, against bare sqlite3", ours.seconds, baseline.seconds, 7.2, faster=False)
    ours, baseline = _least(_export, _bare_export, repeats=2)
    yield from _results("`export` of 1,000 terms, against bare openpyxl", ours, baseline, time_goal=1, memory_goal=1.07)
