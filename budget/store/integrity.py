"""Damage that no hash would show: broken pages, broken links, and records that are gone."""

from collections.abc import Iterator

from sqlalchemy import Connection, func, select

from budget.store.schema import entries, exports, runs, tags, versions


def structural_problems(connection: Connection) -> Iterator[str]:
    if connection.dialect.name == "sqlite":
        yield from (line for line in connection.exec_driver_sql("PRAGMA integrity_check(5)").scalars() if line != "ok")
        for table, parent in {(row[0], row[2]) for row in connection.exec_driver_sql("PRAGMA foreign_key_check")}:
            yield f"Rows of '{table}' point to missing rows of '{parent}'."
    count, last = connection.execute(select(func.count(), func.max(entries.c.id))).one()
    recorded = sum(
        connection.execute(select(func.count()).select_from(t)).scalar_one() for t in (versions, runs, exports, tags)
    )
    if not count == recorded == (last or 0):
        yield f"The log numbers {last} entries and holds {count}, for {recorded} records: some were deleted."
