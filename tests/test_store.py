"""The schema, versioning, upgrades and copies."""

import re
import shutil
import sqlite3
from pathlib import Path

import numpy as np
import psycopg
import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import inspect

import budget
from budget.store import blobs, schema
from budget.store.database import reading, transaction
from budget.store.migrate import MIGRATIONS, migrate
from tests.helpers import FLOOR, ROOT, Cli, connect, random_psd, save, stored_arrays, write

FROZEN = ROOT / "tests" / "frozen"
KNOWN = ("--unit", "nm", "--floor", FLOOR)


def restore(url, request, revision="0002"):
    if url.startswith("postgresql"):
        request.getfixturevalue("server").client("psql", url, "-v", "ON_ERROR_STOP=1", "-f", FROZEN / f"{revision}.sql")
    else:
        shutil.copy(FROZEN / f"{revision}.sqlite", url)


@pytest.mark.both_databases
def test_migrations_produce_exactly_the_schema(db):
    budget.upgrade(db)
    with reading(db) as connection:
        context, found = (
            MigrationContext.configure(connection, opts={"compare_server_default": True}),
            inspect(connection),
        )
        assert compare_metadata(context, schema.metadata) == []
        assert set(found.get_view_names()) == set(schema.VIEWS)
        for table in schema.metadata.sorted_tables:  # which Alembic does not compare
            assert found.get_pk_constraint(table.name)["constrained_columns"] == [
                column.name for column in table.primary_key
            ]
    assert [script.revision for script in ScriptDirectory(str(MIGRATIONS)).walk_revisions()][::-1] == list(
        schema.REVISIONS
    )


@pytest.mark.both_databases
def test_no_table_can_be_changed(cli, url, request):
    restore(url, request)
    cli("db", "upgrade")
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


@pytest.mark.both_databases
def test_versions_and_arrays(db, cli, monkeypatch):
    monkeypatch.setattr(blobs, "CHUNK_BYTES", 64)
    matrix = random_psd(5, 1e-8)
    first = cli("matrix", "import", "m", save("a.npy", matrix), *KNOWN)
    same = cli.text("matrix", "import", "m", save("b.npy", np.asfortranarray(matrix.astype(">f8"))), *KNOWN)
    assert "no new version" in same.stdout
    assert cli("matrix", "import", "m", save("c.npy", 2 * matrix), *KNOWN)["ref"] == "m@2"
    third = cli("matrix", "import", "m", "a.npy", *KNOWN)
    assert (third["ref"], third["sha256"], third["size"]) == ("m@3", first["sha256"], 5)
    assert np.array_equal(stored_arrays(db, "m@1")["matrix"], matrix)
    assert cli("query", "SELECT count(*) AS n FROM array_chunks")["rows"] == [{"n": 2 * 4}]
    cli.refused("cov", "import", "m", "a.npy", "--unit", "pm", saying="belongs to a matrix")


@pytest.mark.both_databases
def test_older_newer_and_foreign_databases(db, cli, url):
    cli.refused("log", saying="no budget database")
    assert not Path(url).exists()
    with transaction(db, write=True) as connection:
        migrate(connection, "0001")
    cli.refused("matrix", "import", "m", save("a.npy", random_psd(2, 1e-8)), *KNOWN, saying="budget db upgrade")
    done = cli("db", "upgrade")
    assert (done["before"], done["after"], cli("log")) == ("0001", schema.REVISIONS[-1], {"entries": []})
    if not url.startswith("postgresql"):
        Cli(done["backup"]).refused("log", saying="older schema 0001")

    for statement, saying in (
        ("UPDATE alembic_version SET version_num = '9999'", "newer pastis-budget"),
        ("DROP TABLE budget_identity", "not a pastis-budget database"),
    ):
        with connect(url) as connection:
            connection.execute(statement)
        before = Path(url).read_bytes() if Path(url).exists() else None
        for words in (("log",), ("db", "upgrade"), ("matrix", "import", "m", "a.npy", *KNOWN)):
            cli.refused(*words, saying=saying)
        assert before is None or Path(url).read_bytes() == before


@pytest.mark.both_databases
def test_an_upgrade_keeps_the_rows_of_the_views_and_the_users_own_views(cli, url, request):
    restore(url, request)
    with connect(url) as connection:
        connection.execute("CREATE VIEW mine AS SELECT run, margin FROM run_summary")
        queries = [f"SELECT * FROM {view}" for view in (*schema.VIEWS, "mine")]
        before = [connection.execute(query).fetchall() for query in queries]
    assert cli("db", "upgrade")["before"] == "0002"
    with connect(url) as connection:
        for query, rows in zip(queries, before, strict=True):
            assert {row[: len(rows[0])] for row in connection.execute(query)} == set(rows)


@pytest.mark.parametrize("content", ["x", "notes\n", "a spreadsheet's worth of text\n" * 300])
def test_a_file_that_is_no_database_is_left_alone(content):
    save("a.npy", random_psd(2, 1e-8))
    for words in (("db", "upgrade"), ("matrix", "import", "m", "a.npy", *KNOWN)):
        Cli(write("notes.txt", content)).refused(*words, saying="not a pastis-budget database")
        assert Path("notes.txt").read_text() == content


@pytest.mark.both_databases
@pytest.mark.parametrize("revision", sorted(path.stem for path in FROZEN.glob("*.sqlite")))
def test_frozen_databases_open_whole(cli, url, request, revision):
    restore(url, request, revision)
    cli("db", "upgrade")
    assert {entry["kind"] for entry in cli.entries()} == {
        "design",
        "matrix",
        "covariance",
        "budget",
        "trade",
        "run",
        "export",
        "tag",
    }
    assert {row["kind"] for row in cli("query")["rows"]} == {"evaluation", "allocation", "validation", "budget"}
    verified = cli("verify", "--rebuild")
    assert (verified["problems"], verified["superseded"]) == ([], [])
    for entry in cli.entries():
        cli.text("show", entry["ref"])
    assert cli("trace", FROZEN / f"{revision}.xlsx")["modified"] is False
    assert cli("update", "stability", "--from", FROZEN / f"{revision}.xlsx", "--set", "reserve=0.3")["created"]


def test_copy_to_postgresql_and_back(cli, url, request, server):
    restore(url, request)
    cli("db", "upgrade")
    there, back = Cli(server.new_database()), Cli("back.db")
    cli("db", "copy", there.url)
    there("db", "copy", back.url)
    for copy in (there, back):
        assert copy.entries() == cli.entries()
        assert copy("verify")["ok"]
        assert copy("trace", FROZEN / "0002.xlsx")["run"]
        assert copy("allocate", "--matrix", "piston", "--target", 0.01)["run"] == len(cli("query")["rows"]) + 1
    cli.refused("db", "copy", there.url, saying="is not empty")
    cli.refused("db", "copy", url, saying="is not empty")


def test_the_manuals_roles_can_do_what_it_says(server):
    (setup,) = re.findall(r"```sql\n(.*?)```", (ROOT / "docs/team.md").read_text(encoding="utf-8"), re.DOTALL)
    server.client("psql", server.url("postgres"), "-v", "ON_ERROR_STOP=1", "-f", write("setup.sql", setup))
    owner, engineer = (server.url("telescope", f"{role}:...") for role in ("budget_owner", "engineer"))
    old = Cli(str(shutil.copy(FROZEN / "0002.sqlite", "old.db")))
    old("db", "upgrade")
    old("db", "copy", owner)
    assert Cli(engineer)("update", "stability", "--set", "reserve=0.2")["created"]
    with connect(engineer) as connection, pytest.raises(psycopg.errors.InsufficientPrivilege):
        connection.execute("DROP TRIGGER runs_append_only ON runs")


def test_roles_and_passwords(server):
    owner, secret = server.new_database(), "s3cr3t-w0rd"
    name = owner.split("/")[3].partition("?")[0]
    Cli(owner)("db", "upgrade")
    with connect(owner) as connection:
        for role, rights in (("writer", "SELECT, INSERT"), ("reader", "SELECT")):
            connection.execute(f"CREATE ROLE {role}_{name} LOGIN PASSWORD '{secret}'")
            connection.execute(f"GRANT {rights} ON ALL TABLES IN SCHEMA public TO {role}_{name}")
    writer, reader = (
        Cli(server.url(name, f"writer_{name}:{secret}")),
        Cli(f"{server.url(name, f'reader_{name}')}&password={secret}"),
    )
    results = [
        writer.text("matrix", "import", "m", save("a.npy", random_psd(2, 1e-8)), *KNOWN),
        writer.text("allocate", "--matrix", "m", "--target", 1e-10),
        writer.text("export", "1", "-o", "book.xlsx", "--no-figures"),
        writer.text("db", "upgrade"),
        reader.text("verify"),
        reader.text("tag", "m", "PDR", status=2),
        reader.text("db", "copy", writer.url, "--json", status=2),
        reader.text("db", "copy", "copy.db"),
        Cli(server.url(name, f"writer_{name}:{secret}-wrong")).text("log", status=2),
        Cli(f"postgresql://me:{secret}@{secret}@/db").text("log", status=2),
        reader.text("show", writer.url, status=2),
        reader.text("tag", "m", "a", writer.url, status=2),
    ]
    assert "refuses this role" in results[5].stderr
    assert [result.output for result in results if secret in result.output] == []
    shutil.unpack_archive("book.xlsx", "unpacked", "zip")
    assert all(secret.encode() not in path.read_bytes() for path in (Path("copy.db"), *Path("unpacked").rglob("*.xml")))
