"""What there is to verify, and damage that no hash would show: broken pages, broken links, records that are gone."""

from collections.abc import Iterator
from dataclasses import dataclass

from sqlalchemy import Connection, Table, func, select

from budget.store.schema import arrays, entries, entry_arrays, exports, runs, tags, versions

_MOST_HOLDERS = 5


@dataclass(frozen=True)
class Inventory:
    """Stored things by their keys alone, since a damaged one may not load."""

    array_hashes: list[str]
    version_refs: dict[int, str]  # by id
    run_numbers: list[int]


def whole_inventory(connection: Connection) -> Inventory:
    named = select(entries.c.id, entries.c.ref).join(versions, versions.c.id == entries.c.id).order_by(entries.c.id)
    return Inventory(
        array_hashes=list(connection.scalars(select(arrays.c.sha256))),
        version_refs={row.id: row.ref for row in connection.execute(named)},
        run_numbers=list(connection.scalars(select(runs.c.id).order_by(runs.c.id))),
    )


def holders_of_array(connection: Connection, sha256: str) -> list[str]:
    """A few of the things that hold it, each with the array's role there."""
    query = select(entries.c.ref, entry_arrays.c.role).join(entry_arrays).where(entry_arrays.c.sha256 == sha256)
    return [f"{row.ref} ({row.role})" for row in connection.execute(query.limit(_MOST_HOLDERS))]


def _sqlite_problems(connection: Connection) -> Iterator[str]:
    yield from (line for line in connection.exec_driver_sql("PRAGMA integrity_check(5)").scalars() if line != "ok")
    broken_links = {(row.table, row.parent) for row in connection.exec_driver_sql("PRAGMA foreign_key_check")}
    for table, parent in broken_links:
        yield f"Rows of '{table}' point to missing rows of '{parent}'."


def row_count(connection: Connection, table: Table) -> int:
    return connection.execute(select(func.count()).select_from(table)).scalar_one()


def structural_problems(connection: Connection) -> Iterator[str]:
    if connection.dialect.name == "sqlite":
        yield from _sqlite_problems(connection)
    entry_count = row_count(connection, entries)
    last_id = connection.scalar(select(func.max(entries.c.id)))
    record_count = sum(row_count(connection, table) for table in (versions, runs, exports, tags))
    if not entry_count == record_count == (last_id or 0):
        yield (
            f"The log numbers {last_id} entries and holds {entry_count}, for {record_count} records: some were deleted."
        )
