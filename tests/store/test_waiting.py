"""Real processes that wait for a lock or a query say so, and Ctrl-C stops them."""

import os
import select
import signal
import subprocess
from contextlib import ExitStack, contextmanager

import pytest

from budget.store.database import writing
from tests.helpers import command, connect

ENDLESS = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) FROM n"
PATIENCE = 60  # only so that a fault fails the test instead of hanging it


@contextmanager
def started(url, *words):
    def hear_ctrl_c():  # a background job inherits it as ignored
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    options = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE, "env": os.environ | {"COLUMNS": "1000"}}
    with subprocess.Popen(command(url, *words), text=True, preexec_fn=hear_ctrl_c, **options) as process:
        try:
            yield process
        finally:
            process.kill()


def notice(process):
    assert select.select([process.stderr], [], [], PATIENCE)[0], "it waits in silence"
    return process.stderr.readline()


def interrupt(process):
    process.send_signal(signal.SIGINT)
    assert process.wait(PATIENCE) == 130
    assert process.stderr.read().strip() == ""


@pytest.mark.both_databases
def test_writers_wait_for_the_write_lock(db, cli, url, toy):
    with ExitStack() as processes:
        with writing(db):
            impatient, patient = (processes.enter_context(started(url, "tag", "m", tag)) for tag in ("a", "b"))
            holder = "held by the role owner" if url.startswith("postgresql") else "another program is writing"
            assert holder in notice(impatient)
            assert f"lock on {db}" in notice(patient)
            interrupt(impatient)
        assert patient.wait(PATIENCE) == 0
    assert cli("log", "--kind", "matrix")["entries"][0]["tags"] == ["b"]


@pytest.mark.parametrize("outcome", ["interrupted", "completed"])
def test_a_commit_waits_for_a_reader(cli, url, toy, outcome):
    with connect(url) as reader:
        reader.execute("BEGIN")
        reader.execute("SELECT count(*) FROM entries").fetchall()
        with started(url, "tag", "m", "a") as writer:
            assert "another program is reading" in notice(writer)
            if outcome == "interrupted":
                interrupt(writer)
            else:
                reader.execute("ROLLBACK")
                assert writer.wait(PATIENCE) == 0
    assert len(cli("log", "--kind", "tag")["entries"]) == (outcome == "completed")


@pytest.mark.both_databases
def test_a_long_query_and_a_reader_that_is_locked_out_say_so_and_can_be_stopped(cli, url, request):
    locked = request.getfixturevalue("server").new_database() if url.startswith("postgresql") else "locked.db"
    cli("db", "upgrade")
    cli("db", "copy", locked)
    with connect(locked) as other:
        other.execute("BEGIN; LOCK TABLE entries" if url.startswith("postgresql") else "BEGIN EXCLUSIVE")
        with started(url, "query", ENDLESS) as query, started(locked, "log") as reader:
            assert "Waiting for the query" in notice(query)
            interrupt(query)
            assert "another program" in notice(reader)
            interrupt(reader)
