"""The tables, and what protects them."""

import sqlite3

import psycopg
import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import inspect

import budget
from budget.store import schema
from budget.store.database import reading
from budget.store.schema import MIGRATIONS
from tests.helpers import connect
from tests.support.databases import restore


@pytest.mark.both_databases
def test_migrations_produce_exactly_the_schema(db):
    budget.upgrade(db)
    with reading(db) as connection:
        context = MigrationContext.configure(connection, opts={"compare_server_default": True})
        found = inspect(connection)
        assert compare_metadata(context, schema.metadata) == []
        assert set(found.get_view_names()) == set(schema.VIEWS)
        for table in schema.metadata.sorted_tables:  # which Alembic does not compare
            assert found.get_pk_constraint(table.name)["constrained_columns"] == [
                column.name for column in table.primary_key
            ]


def test_every_migration_is_a_listed_revision():
    assert [script.revision for script in ScriptDirectory(str(MIGRATIONS)).walk_revisions()][::-1] == list(
        schema.REVISIONS
    )


@pytest.mark.both_databases
def test_no_table_can_be_changed(cli, url, request):
    restore(url, request)
    cli("db", "upgrade")
    cli("term", "rename", "stability", "jitter", "pointing")  # so that every table has a row
    with connect(url) as connection:
        for table in schema.metadata.sorted_tables:
            key = table.columns[0].name
            replace = (
                f"TRUNCATE {table} CASCADE"
                if url.startswith("postgresql")
                else f"REPLACE INTO {table} SELECT * FROM {table}"
            )
            for statement in (f"UPDATE {table} SET {key} = {key}", f"DELETE FROM {table}", replace):
                with pytest.raises((sqlite3.Error, psycopg.Error), match="append-only"):
                    connection.execute(statement)
