"""Absent, older, newer and foreign databases."""

from pathlib import Path

import pytest

from budget.store import schema
from budget.store.database import transaction
from budget.store.migrate import migrate
from tests.helpers import KNOWN, Cli, connect, random_psd, save, write
from tests.support.databases import restore
from tests.support.snapshots import prepared


@pytest.mark.both_databases
def test_reading_an_absent_database_does_not_create_it(cli, url):
    cli.refused("log", saying="no budget database")
    assert not Path(url).exists()


@prepared
def oldest(db):
    with transaction(db, write=True) as connection:
        migrate(connection, "0001")


@pytest.mark.both_databases
def test_an_older_schema_is_refused_with_the_cure(cli, oldest):
    cli.refused("matrix", "import", "m", save("a.npy", random_psd(2, 1e-8)), *KNOWN, saying="budget db upgrade")


@pytest.mark.both_databases
def test_an_upgrade_reaches_the_newest_schema_and_backs_up_a_file(cli, url, oldest):
    done = cli("db", "upgrade")
    assert (done["before"], done["after"], cli("log")) == ("0001", schema.REVISIONS[-1], {"entries": []})
    if not url.startswith("postgresql"):
        Cli(done["backup"]).refused("log", saying="older schema 0001")


@pytest.mark.both_databases
@pytest.mark.parametrize(
    ("statement", "saying"),
    [
        ("UPDATE alembic_version SET version_num = '9999'", "newer pastis-budget"),
        ("DROP TABLE budget_identity", "not a pastis-budget database"),
    ],
    ids=["newer", "foreign"],
)
def test_a_newer_or_foreign_database_is_left_alone(cli, url, statement, saying):
    cli("db", "upgrade")
    save("a.npy", random_psd(2, 1e-8))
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
        queries = [f"SELECT * FROM {view}" for view in ("run_summary", "tolerance_history", "margin_history", "mine")]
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
