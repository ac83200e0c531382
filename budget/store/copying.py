"""Copies a whole history, identity included, into an empty database, and checks what arrived."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from sqlalchemy import Connection, Row, Table, insert, select

from budget.errors import BudgetError
from budget.store.blobs import load_array
from budget.store.integrity import row_count, structural_problems
from budget.store.migrate import migrate
from budget.store.runs import load_run
from budget.store.schema import array_chunks, arrays, identity, metadata, runs, versions
from budget.store.versions import matches_hash, parents_of, version_by_id

_CHANGED_ON_THE_WAY = "Nothing was kept. Try again, and check the target for triggers or rules that alter rows."


def _batches(connection: Connection, table: Table) -> Iterator[Sequence[Row[Any]]]:
    """Keys only ever point backwards, so key order satisfies every foreign key."""
    query = select(table).order_by(*table.primary_key)
    with connection.execute(query.execution_options(yield_per=1 if table is array_chunks else 2000)) as result:
        yield from result.partitions()


def _checksum(rows: Sequence[Row[Any]]) -> int:
    """A sum, since two databases may sort text keys differently."""
    return sum(int.from_bytes(hashlib.sha256(repr(tuple(row)).encode()).digest()) for row in rows)


def _copy_table(source: Connection, target: Connection, table: Table) -> int:
    is_compared = table is not array_chunks  # whose own hashes cover every byte
    sent_rows = 0
    sent_checksum = 0
    for rows in _batches(source, table):
        target.execute(insert(table), [row._asdict() for row in rows])
        sent_rows += len(rows)
        sent_checksum += _checksum(rows) if is_compared else 0
    arrived = row_count(target, table)
    if arrived != sent_rows:
        raise BudgetError(f"Only {arrived} of {sent_rows} rows of '{table.name}' arrived.", _CHANGED_ON_THE_WAY)
    if is_compared and sum(map(_checksum, _batches(target, table))) != sent_checksum:
        raise BudgetError(f"Rows of '{table.name}' arrived with other values than were sent.", _CHANGED_ON_THE_WAY)
    return sent_rows


def _check_version(connection: Connection, version_id: int) -> None:
    version = version_by_id(connection, version_id)
    if not matches_hash(version, parents_of(connection, version)):
        raise BudgetError(f"The content of {version.ref} no longer matches its hash.", "Restore it from a backup.")


def _hash_checks(connection: Connection) -> list[Callable[[Connection], object]]:
    """One for each array, version and run. A check raises if its subject does not match its hash."""
    return [
        *(partial(load_array, sha256=sha256) for sha256 in connection.scalars(select(arrays.c.sha256))),
        *(partial(_check_version, version_id=number) for number in connection.scalars(select(versions.c.id))),
        *(partial(load_run, number=number) for number in connection.scalars(select(runs.c.id))),
    ]


def _failure(check: Callable[[Connection], object], connection: Connection) -> str | None:
    try:
        check(connection)
    except (ValueError, LookupError, TypeError) as error:  # an altered record can fail in any of these ways
        return error.cause if isinstance(error, BudgetError) else "A stored record is damaged."
    return None


def _damaged_source(problem: str) -> BudgetError:
    return BudgetError(
        f"The database to be copied is damaged: {problem}",
        "Nothing was kept. `budget verify` lists what is affected; restore the database from a backup.",
    )


def copy_history(source: Connection, target: Connection) -> dict[str, int]:
    """The rows copied, by table. It raises unless the copy, read back, matches every hash."""
    migrate(target, identity=source.execute(select(identity)).one()._asdict())
    tables = (table for table in metadata.sorted_tables if table is not identity)
    counts = {table.name: _copy_table(source, target, table) for table in tables}
    for check in _hash_checks(target):
        if failure := _failure(check, target):
            if _failure(check, source):
                raise _damaged_source(failure)
            raise BudgetError(f"The copy differs from its source: {failure}", _CHANGED_ON_THE_WAY)
    if problem := next(structural_problems(target), None):
        raise _damaged_source(problem)
    return counts
