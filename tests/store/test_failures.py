"""Full disks, read-only and damaged files, and servers that go away."""

import json
import os
import resource
import subprocess
import sys
from pathlib import Path

import pytest

import budget
import budget.store.blobs
from tests.helpers import KNOWN, Cli, command, connect, random_psd, run_process, save, write


def assert_plain(result, saying):
    assert (result.returncode, "Traceback" in result.stderr) == (2, False), result.stderr
    assert saying in result.stderr


def room(size):
    return {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))}


def unprivileged(url, *words):
    prefix = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []
    return subprocess.run([*prefix, *command(url, *words)], capture_output=True, text=True)


def test_an_import_onto_a_full_disk_stores_nothing(cli, url, toy_budget):
    before = cli.entries()
    big = save("big.npy", random_psd(300, 1e-8))
    assert_plain(
        run_process(url, "matrix", "import", "big", big, *KNOWN, **room(os.path.getsize(url))), "nothing was stored"
    )
    assert (cli.entries(), list(Path().glob("out/*")), cli("verify")["ok"]) == (before, [], True)


def test_an_export_onto_a_full_disk_leaves_no_file(cli, url, toy_budget):
    before = cli.entries()
    assert_plain(run_process(url, "export", "b", "-o", "out/book.xlsx", "--no-figures", **room(4096)), "free space")
    assert (cli.entries(), list(Path().glob("out/*")), cli("verify")["ok"]) == (before, [], True)


@pytest.mark.parametrize("url", ["postgres"], indirect=True)
def test_a_server_that_reports_a_full_disk_midway_keeps_nothing(cli, url, toy):
    allocate = ("allocate", "--matrix", "m", "--target", 1e-10)
    with connect(url) as connection:  # tolerances are written after their run, so there is something to undo
        connection.execute("CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'")
        connection.execute("CREATE TRIGGER no_room BEFORE INSERT ON tolerances EXECUTE FUNCTION no_room()")
        cli.refused(*allocate, saying="has no room left")
        assert connection.execute("SELECT count(*) FROM runs").fetchone() == (0,)
        connection.execute("DROP TRIGGER no_room ON tolerances")
    assert (cli(*allocate)["run"], cli("verify")["ok"]) == (1, True)


def test_an_export_into_a_read_only_folder_changes_nothing(cli, url, toy_budget):
    before = cli.entries()
    Path("locked").mkdir()
    write("locked/book.xlsx", "open elsewhere")
    os.chmod("locked", 0o555)
    assert_plain(
        unprivileged(url, "export", "b", "-o", "locked/book.xlsx", "--force", "--no-figures"), "Close it if it is open"
    )
    assert (cli.entries(), Path("locked/book.xlsx").read_text()) == (before, "open elsewhere")


@pytest.mark.parametrize(
    "words",
    [("log",), ("status",), ("query",), ("verify",), ("update", "b", "--set", "reserve=0", "--dry-run")],
    ids=lambda words: words[0],
)
def test_a_read_only_database_can_be_read(cli, url, toy_budget, words):
    when_writable = cli(*words)
    os.chmod(url, 0o444)
    result = unprivileged(url, *words, "--json")
    assert (result.returncode, json.loads(result.stdout)) == (0, when_writable)


def test_a_read_only_database_refuses_a_write(cli, url, toy_budget):
    before = cli.entries()
    os.chmod(url, 0o444)
    assert_plain(unprivileged(url, "tag", "m", "PDR"), "cannot be written to")
    assert cli.entries() == before


def test_a_truncated_database_is_called_damaged(cli, url, toy_budget):
    whole = Path(url).read_bytes()
    Path(url).write_bytes(whole[: len(whole) // 2])
    cli.refused("log", saying="is damaged")


def test_a_server_that_is_down_cannot_be_reached(tmp_path):
    Cli(f"postgresql://owner@/absent?host={tmp_path}").refused("log", saying="cannot be reached")


def test_a_dropped_connection_stores_nothing(server, monkeypatch):
    cli = Cli(server.new_database())
    attach = budget.store.blobs.attach

    def dropped(connection, *arguments):
        with connect(cli.url) as other:
            other.execute(
                "SELECT pg_terminate_backend(%s, 5000)", [connection.connection.driver_connection.info.backend_pid]
            )
        attach(connection, *arguments)

    cli("db", "upgrade")
    monkeypatch.setattr(budget.store.blobs, "attach", dropped)
    cli.refused("matrix", "import", "m", save("a.npy", random_psd(2, 1e-8)), *KNOWN, saying="cannot be reached")


def test_postgresql_without_its_extra_names_the_cure(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "psycopg", None)
    Cli(f"postgresql://owner@/absent?host={tmp_path}").refused("log", saying="pip install '.[postgres]'")
