"""Every form of a database's address."""

import sqlite3
from contextlib import closing
from pathlib import Path, PureWindowsPath
from urllib.parse import quote

import pytest

import budget
from tests.helpers import Cli
from tests.support.databases import execute, import_matrix, name_of, on_postgres


@on_postgres
def test_every_form_of_address_connects_and_shows_no_password(cli, url, server, tmp_path, monkeypatch):
    name = name_of(url)
    role = f"reader_{name}"
    secret = "s3cr3t w0rd@&"
    import_matrix(cli)
    execute(url, f"CREATE ROLE {role} LOGIN PASSWORD '{secret}' IN ROLE pg_read_all_data")
    login = f"{role}:{quote(secret, safe='')}"
    up = quote(str(server.folder), safe="")
    down = quote(str(tmp_path), safe="")
    monkeypatch.setenv("PGHOST", str(server.folder))
    for address in (
        f"dbname={name} user=owner",
        f" host={tmp_path},{server.folder} port=5432 dbname = {name} user={role} password = '{secret}'",
        f"postgresql://{login}@{up}/{name}",
        f"postgres://{login}@{down}:5433,{up}:5432/{name}?target_session_attrs=read-write",
        f"postgresql+psycopg://{login}@{down},{up}/{name}",
        f"postgresql://{login}@/{name}?host={down},{up}&port=5432",
        f"postgresql://{login}@/{name}?host={down}:5433&host={up}:5432",
    ):
        assert Cli(address).entries() == cli.entries(), address
        outputs = [
            repr(budget.Database(address)),
            cli.text("db", "copy", address, "--json", status=2).output,
            cli.text("show", address, status=2).output,
            cli.text("tag", "m", "a", address, status=2).output,
        ]
        assert [output for output in outputs if "s3cr3t" in output or "w0rd" in output] == []
    assert [path.name for path in Path().iterdir()] == ["a.npy"]


@pytest.mark.parametrize(
    "address",
    [
        "dbnme=x user=y",
        "host={here} password=s3cr3t w0rd",
        "host={here} password='s3cr3t w0rd",
        "host={here} user= password=s3cr3t",
        "Server={here};Database=x;Pwd=s3cr3t",
        "postgresql://me:s3cr3t/w0rd@{quoted}:1,{quoted}:2/x",
        "postgresql://me:s3cr3t@w0rd@{quoted}:1,{quoted}:2/x",
        "jdbc:postgresql://{quoted}/x?password=s3cr3t",
    ],
)
def test_a_faulty_address_makes_no_file_and_shows_no_password(address, tmp_path):
    cli = Cli(address.format(here=tmp_path, quoted=quote(str(tmp_path), safe="")))
    output = cli.text("db", "upgrade", "--json", status=2).output
    assert "s3cr3t" not in output
    assert "w0rd" not in output
    assert list(Path().iterdir()) == []


def test_a_file_may_have_an_equals_sign_in_its_name():
    for name in ("rings=3", "user=me.db", "./dbname=x user=y"):
        Cli(name)("db", "upgrade")
        assert Path(name).is_file()


def test_an_address_that_is_also_a_files_name_is_refused():
    Cli("./dbname=x user=y")("db", "upgrade")
    Cli("dbname=x user=y").refused("log", saying="Put ./ in front")


def test_windows_paths_become_uris_that_sqlite_opens(tmp_path):
    from budget.store.sqlite import file_uri

    file = tmp_path / "λ 100%?#.db"
    unc = PureWindowsPath(f"/{file}")  # its server is the first folder, so on POSIX it still means that local file
    assert unc.drive.startswith("\\\\")
    with closing(sqlite3.connect(f"{file_uri(unc)}?mode=rwc", uri=True)) as connection:
        connection.execute("CREATE TABLE t (x)")
    assert file.stat().st_size > 0
    assert file_uri(PureWindowsPath(r"C:\My work\b.db")) == "file:///C:/My%20work/b.db"
