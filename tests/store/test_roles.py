"""PostgreSQL's roles, and their passwords."""

import re
import shutil
from pathlib import Path
from types import SimpleNamespace

import psycopg
import pytest

from tests.helpers import KNOWN, ROOT, Cli, connect, every, random_psd, save, write
from tests.support.databases import FROZEN, execute, name_of, on_postgres

SECRET = "s3cr3t-w0rd"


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


@pytest.fixture
def team(cli, url, server):
    """A writer and a reader of a database that holds one run and its workbook."""
    name = name_of(url)
    cli("db", "upgrade")
    for role, rights in (("writer", "SELECT, INSERT"), ("reader", "SELECT")):
        execute(
            url,
            f"CREATE ROLE {role}_{name} LOGIN PASSWORD '{SECRET}'",
            f"GRANT {rights} ON ALL TABLES IN SCHEMA public TO {role}_{name}",
        )
    writer = Cli(server.url(name, f"writer_{name}:{SECRET}"))
    reader = Cli(f"{server.url(name, f'reader_{name}')}&password={SECRET}")
    results = [
        writer.text("matrix", "import", "m", save("a.npy", random_psd(2, 1e-8)), *KNOWN),
        writer.text("allocate", "--matrix", "m", "--target", 1e-10),
        writer.text("export", "1", "-o", "book.xlsx", "--no-figures"),
    ]
    return SimpleNamespace(writer=writer, reader=reader, results=results)


@on_postgres
def test_a_reader_may_not_write(team):
    assert "refuses this role" in team.reader.text("tag", "m", "PDR", status=2).stderr


@on_postgres
def test_no_output_shows_a_password(url, server, team):
    writer = team.writer
    reader = team.reader
    name = name_of(url)
    results = [
        *team.results,
        writer.text("db", "upgrade"),
        reader.text("verify"),
        reader.text("tag", "m", "PDR", status=2),
        reader.text("db", "copy", writer.url, "--json", status=2),
        reader.text("db", "copy", "copy.db"),
        Cli(server.url(name, f"writer_{name}:{SECRET}-wrong")).text("log", status=2),
        Cli(f"postgresql://me:{SECRET}@{SECRET}@/db").text("log", status=2),
        reader.text("show", writer.url, status=2),
        reader.text("tag", "m", "a", writer.url, status=2),
    ]
    assert [result.output for result in results if SECRET in result.output] == []


@on_postgres
def test_no_file_holds_a_password(team):
    team.reader.text("db", "copy", "copy.db")
    shutil.unpack_archive("book.xlsx", "unpacked", "zip")
    assert every(
        SECRET.encode() not in path.read_bytes() for path in (Path("copy.db"), *Path("unpacked").rglob("*.xml"))
    )
