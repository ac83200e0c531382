"""Real processes that race, are killed, and run out of room."""

import os
import resource
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import budget
import budget.store.blobs
from budget.store.database import transaction
from budget.store.migrate import migrate
from tests.helpers import FLOOR, Cli, command, connect, random_psd, run_process, save, write

KNOWN = ("--unit", "nm", "--floor", FLOOR)
# Runs a command in a fork that kills itself at its Nth step, for N = 1, 2, … until the command gets through.
# A step is a statement that writes, a commit, or the opening, renaming or removal of a file in the working folder.
KILLER = """
import itertools, os, signal, sys
from sqlalchemy import Engine, event
import budget, budget.store.migrate
from budget.cli.app import app

for name in ("import_matrix", "update_budget", "export", "upgrade"):
    getattr(budget, name)
for fatal in itertools.count(1):
    if os.fork() == 0:
        steps = itertools.count(1)
        def step():
            if next(steps) == fatal:
                os.kill(os.getpid(), signal.SIGKILL)
        writes = ("INSERT", "CREATE TABLE", "CREATE VIEW", "UPDATE")
        event.listen(Engine, "after_cursor_execute", lambda c, u, sql, *_: sql.lstrip().startswith(writes) and step())
        event.listen(Engine, "commit", lambda c: step())
        on_files = ("open", "os.rename", "os.remove")
        sys.addaudithook(lambda name, a: name in on_files and str(a[0]).endswith(".part") and step())
        sys.stdout = sys.stderr
        os._exit(app(sys.argv[1:], standalone_mode=False) or 0)
    print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
    if not sys.stdin.readline():
        break
"""


def kills(url, *words):
    """Yields after each killed attempt, and ends when one completes."""
    arguments = [sys.executable, write("killer.py", KILLER), "--db", url, *map(str, words)]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as killer:
        count = 0
        while (status := int(killer.stdout.readline())) == -signal.SIGKILL:
            count += 1
            yield
            print(file=killer.stdin, flush=True)
        assert status == 0
        assert count >= 5


@pytest.mark.both_databases
def test_eight_writers_on_a_new_database(cli, url):
    files = [save(f"{seed}.npy", random_psd(30, 1e-8, seed)) for seed in range(8)]
    for words in (
        [("matrix", "import", "m", file, *KNOWN) for file in files],
        [("allocate", "--matrix", "m", "--target", 1e-10)] * 8,
    ):
        writers = [subprocess.Popen(command(url, *each), stdout=subprocess.DEVNULL) for each in words]
        assert [writer.wait(200) for writer in writers] == [0] * 8
    assert sorted(entry["ref"] for entry in cli.entries()) == [
        f"{name}@{n}" for name in ("m", "run") for n in range(1, 9)
    ]
    assert sorted(cli("show", f"m@{n}")["sources"]["matrix"]["file"] for n in range(1, 9)) == files
    assert cli("verify")["ok"]


@pytest.mark.both_databases
def test_a_long_computation_holds_no_lock(db, url, toy):
    others = []

    def simulator(aberration):
        if not others:
            others.append(run_process(url, "tag", "m", "meanwhile").returncode)
        return 1e-10 + 1e-8 * aberration @ aberration

    budget.simulate_matrix(db, "slow", simulator, unit="nm", segments=2)
    assert others == [0]


@pytest.mark.both_databases
def test_a_kill_during_the_first_import(cli, url):
    for _ in kills(url, "matrix", "import", "m", save("a.npy", random_psd(800, 1e-8)), *KNOWN):
        cli.refused("log", saying="no budget database")
    assert cli("verify")["checked"]["versions"] == 1


@pytest.mark.both_databases
def test_a_kill_during_an_update_or_an_export(cli, url, toy_budget):
    before = cli.entries()
    for _ in kills(url, "update", "b", "--set", "target=2e-10"):
        assert cli.entries() == before
    old = Path(cli("export", "b@1", "-o", "book.xlsx", "--no-figures")["path"]).read_bytes()
    for _ in kills(url, "export", "b", "-o", "book.xlsx", "--force", "--no-figures"):
        if Path("book.xlsx").read_bytes() != old:
            shutil.unpack_archive("book.xlsx", "whole", "zip")
        assert [path.name for path in Path().glob("*.xlsx")] == ["book.xlsx"]
        assert cli("verify")["ok"]
    assert cli("trace", "book.xlsx")["run"] == 2


@pytest.mark.both_databases
def test_a_kill_during_an_upgrade(db, cli, url):
    with transaction(db, write=True) as connection:
        migrate(connection, "0001")
    for _ in kills(url, "db", "upgrade"):
        for each in (url, *map(str, Path().glob("*.bak"))):
            Cli(each).refused("log", saying="older schema 0001")
    assert cli("verify")["ok"]


def assert_plain(result, saying):
    assert (result.returncode, "Traceback" in result.stderr) == (2, False), result.stderr
    assert saying in result.stderr


def test_a_full_disk(cli, url, toy_budget):
    def room(size):
        return {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))}

    before, big = cli.entries(), save("big.npy", random_psd(300, 1e-8))
    assert_plain(
        run_process(url, "matrix", "import", "big", big, *KNOWN, **room(os.path.getsize(url))), "nothing was stored"
    )
    assert_plain(run_process(url, "export", "b", "-o", "out/book.xlsx", "--no-figures", **room(4096)), "free space")
    assert (cli.entries(), list(Path().glob("out/*")), cli("verify")["ok"]) == (before, [], True)


@pytest.mark.parametrize("url", ["postgres"], indirect=True)
def test_a_server_that_reports_a_full_disk_midway(cli, url, toy):
    allocate = ("allocate", "--matrix", "m", "--target", 1e-10)
    with connect(url) as connection:  # tolerances are written after their run, so there is something to undo
        connection.execute("CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'")
        connection.execute("CREATE TRIGGER no_room BEFORE INSERT ON tolerances EXECUTE FUNCTION no_room()")
        cli.refused(*allocate, saying="has no room left")
        assert connection.execute("SELECT count(*) FROM runs").fetchone() == (0,)
        connection.execute("DROP TRIGGER no_room ON tolerances")
    assert (cli(*allocate)["run"], cli("verify")["ok"]) == (1, True)


def test_read_only_files(cli, url, toy_budget):
    def unprivileged(*words):
        prefix = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []
        return subprocess.run([*prefix, *command(url, *words)], capture_output=True, text=True)

    before = cli.entries()
    Path("locked").mkdir()
    write("locked/book.xlsx", "open elsewhere")
    os.chmod("locked", 0o555)
    assert_plain(
        unprivileged("export", "b", "-o", "locked/book.xlsx", "--force", "--no-figures"), "Close it if it is open"
    )
    os.chmod(url, 0o444)
    for words in (("log",), ("status",), ("query",), ("verify",), ("update", "b", "--set", "reserve=0", "--dry-run")):
        assert unprivileged(*words).returncode == 0
    assert_plain(unprivileged("tag", "m", "PDR"), "cannot be written to")
    assert (cli.entries(), Path("locked/book.xlsx").read_text()) == (before, "open elsewhere")


def test_a_corrupt_database(cli, url, toy_budget):
    whole = Path(url).read_bytes()
    Path(url).write_bytes(whole[: len(whole) // 2])
    cli.refused("log", saying="is damaged")


def test_a_server_that_is_down_or_drops_the_connection(server, tmp_path, monkeypatch):
    Cli(f"postgresql://owner@/absent?host={tmp_path}").refused("log", saying="cannot be reached")
    cli, attach = Cli(server.new_database()), budget.store.blobs.attach

    def dropped(connection, *arguments):
        with connect(cli.url) as other:
            other.execute(
                "SELECT pg_terminate_backend(%s, 5000)", [connection.connection.driver_connection.info.backend_pid]
            )
        attach(connection, *arguments)

    cli("db", "upgrade")
    monkeypatch.setattr(budget.store.blobs, "attach", dropped)
    cli.refused("matrix", "import", "m", save("a.npy", random_psd(2, 1e-8)), *KNOWN, saying="cannot be reached")


def test_missing_extras(cli, toy, tmp_path, monkeypatch):
    for module in ("psycopg", "distributed"):
        monkeypatch.setitem(sys.modules, module, None)
    Cli(f"postgresql://owner@/absent?host={tmp_path}").refused("log", saying="pip install '.[postgres]'")
    trade = write("t.toml", 'matrices = ["m"]\ntargets = [1e-10]')
    cli.refused("trade", "run", "t", trade, "--scheduler", "tcp://127.0.0.1:1", saying="pip install '.[cluster]'")
