"""Listing commands, as whole processes, on a short history and on a long one."""

from collections.abc import Iterator

import numpy as np
from sqlalchemy import Integer, insert, literal, select

import budget
from benchmarks.measure import Result, best, command, python
from budget.store import schema
from budget.store.database import transaction, writing
from tests.postgres import Server, find_binaries

FIRST_RUNS = 100
MANY_RUNS = 100_000
COMMANDS = {
    "`log`": ("log",),
    "`show` of a run": ("show", "50"),
    "`show` of a matrix": ("show", "m3"),
    "`query` with filters": (
        "query",
        "--matrix",
        "m3",
        "--target",
        "2e-10",
        "--where",
        "tightest_pm>1",
        "--limit",
        "5",
    ),
    "`report`": ("report", "-o", "site", "--force"),
}


def _fill(location: str, runs: int) -> None:
    """A hundred real runs of 19 tolerances; then copies of their rows under new numbers, which is much quicker."""
    db = budget.Database(location)
    generator = np.random.default_rng(0)
    for index in range(5):
        np.save("m.npy", np.diag(1 + generator.random(19)) * 1e-8)
        budget.import_matrix(db, f"m{index}", "m.npy", unit="nm", floor=4e-11)
    for index in range(FIRST_RUNS):
        budget.allocate(db, matrix=f"m{index % 5}", target=1e-10 * (1 + index % 4))
    shifted = {"entries": {"id"}, "runs": {"id", "entry_id"}, "run_inputs": {"run_id"}, "tolerances": {"run_id"}}
    held = FIRST_RUNS
    with writing(db) as connection:
        while held < runs:
            more = min(held, runs - held)
            for name, keys in shifted.items():
                table = schema.metadata.tables[name]
                columns = [c + literal(held, Integer) if c.name in keys else c for c in table.columns]
                number = table.c.id - 5 if name == "entries" else table.c.id if name == "runs" else table.c.run_id
                connection.execute(
                    insert(table).from_select(table.columns.keys(), select(*columns).where(number.between(1, more)))
                )
            held += more
    if location.startswith("postgresql"):  # as autovacuum would have done while the history grew
        with transaction(db, write=True) as connection:
            connection.exec_driver_sql("ANALYZE")


def _compare(engine: str, short: str, long: str) -> Iterator[Result]:
    _fill(short, FIRST_RUNS)
    _fill(long, MANY_RUNS)
    for case, words in COMMANDS.items():
        many, few = best(command(long, *words), command(short, *words), repeats=7)
        yield Result(f"{engine}: {case}, 100,000 runs against 100", many, few, 1.5, faster=False)
    log, imports = best(command(long, "log"), lambda: python("-c", "import typer, sqlalchemy.orm"), repeats=15)
    yield Result(f"{engine}: `log`, against importing Typer and SQLAlchemy's ORM", log, imports, 1.5, faster=False)


def run() -> Iterator[Result]:
    yield from _compare("SQLite", "short.db", "long.db")
    binaries = find_binaries()
    if binaries is None:
        raise SystemExit("PostgreSQL is not installed.")
    server = Server(binaries)
    try:
        yield from _compare("PostgreSQL", server.new_database(), server.new_database())
    finally:
        server.stop()
