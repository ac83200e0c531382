"""Copies a whole history, identity included, into an empty database."""

from sqlalchemy import Connection, func, insert, select

from budget.errors import BudgetError
from budget.store.migrate import migrate
from budget.store.schema import array_chunks, identity, metadata


def copy_history(source: Connection, target: Connection) -> dict[str, int]:
    """The rows copied, by table. Keys only ever point backwards, so key order satisfies every foreign key."""
    migrate(target, identity=source.execute(select(identity)).one()._asdict())
    counts = {}
    for table in (table for table in metadata.sorted_tables if table is not identity):
        query = (
            select(table).order_by(*table.primary_key).execution_options(yield_per=1 if table is array_chunks else 2000)
        )
        for rows in source.execute(query).mappings().partitions():
            target.execute(insert(table), [dict(row) for row in rows])
        there, here = (side.execute(select(func.count()).select_from(table)).scalar_one() for side in (target, source))
        if there != here:
            raise BudgetError(f"Only {there} of {here} rows of '{table.name}' arrived.", "Nothing was kept; try again.")
        counts[table.name] = here
    return counts
