"""New SQLite databases from the schema that the migrations left once, which is ten times quicker than running them."""

import uuid
from datetime import UTC, datetime
from functools import cache

from sqlalchemy import create_engine, insert, inspect

from budget.store import schema
from budget.store.migrate import migrate


@cache
def _statements():
    engine = create_engine("sqlite://")
    with engine.begin() as connection:
        migrate(connection)
        made = connection.exec_driver_sql(
            "SELECT sql FROM sqlite_master WHERE sql IS NOT NULL ORDER BY type != 'table'"
        )
        statements = list(made.scalars())
    engine.dispose()
    return statements


def migrate_by_copy(connection, *arguments, **options):
    if arguments or options or connection.dialect.name != "sqlite" or inspect(connection).get_table_names():
        migrate(connection, *arguments, **options)
        return
    for statement in _statements():
        connection.exec_driver_sql(statement)
    connection.exec_driver_sql("INSERT INTO alembic_version VALUES (?)", (schema.REVISIONS[-1],))
    identity = {"id": str(uuid.uuid4()), "created": datetime.now(UTC).replace(tzinfo=None)}
    connection.execute(insert(schema.identity), identity)
