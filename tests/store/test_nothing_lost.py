"""Commits that fail or whose answer is lost, upgrades beside users' own tables, and rival creations."""

import shutil
import sqlite3
from pathlib import Path

import psycopg
import pytest

import budget
from budget.store import postgres, sqlite
from budget.workflows.budgets import versioning
from tests.helpers import ROOT, Cli, connect, write

PLAIN = 'unit = "nm"\ntarget = 9\nterms.a.estimate = {}'


def plain(estimate=1):
    return write(f"b{estimate}.toml", PLAIN.format(estimate))


def test_a_failed_commit_leaves_the_files_as_they_were(db, monkeypatch):
    budget.create_budget(db, "b", plain())
    write("old.xlsx", "as it was")

    def fail(_):
        raise sqlite3.OperationalError("disk I/O error")

    monkeypatch.setattr(sqlite._PatientConnection, "commit", fail)
    for name in ("old.xlsx", "new.xlsx"):
        with pytest.raises(budget.BudgetError):
            budget.export(db, "b", name, force=True)
    assert Path("old.xlsx").read_text() == "as it was"
    assert sorted(path.name for path in Path().iterdir()) == ["b1.toml", "old.xlsx", "test.db"]


@pytest.mark.parametrize(("lands", "answers", "status"), [(True, True, 0), (False, True, 2), (True, False, 3)])
def test_a_commit_whose_answer_is_lost_is_looked_up(server, monkeypatch, lands, answers, status):
    cli = Cli(server.new_database())
    cli("create", "b", plain())
    commit = psycopg.Connection.commit

    def cut_off(connection):
        if lands:
            commit(connection)
        connection.close()
        raise psycopg.OperationalError("server closed the connection unexpectedly")

    with monkeypatch.context() as patched:
        patched.setattr(psycopg.Connection, "commit", cut_off)
        patched.setattr(postgres, "_SECONDS_TO_ASK_AFTER_A_COMMIT", 10 * answers)
        cli("update", "b", plain(2), status=status)
    assert cli("status", "b")["ref"] == f"b@{1 + lands}"


def test_an_upgrade_keeps_users_tables_that_cascade_from_ours():
    shutil.copy(ROOT / "tests/frozen/0003.sqlite", "old.db")
    with connect("old.db") as connection:
        connection.execute("CREATE TABLE sign_offs (run INTEGER REFERENCES runs ON DELETE CASCADE)")
        count = connection.execute("INSERT INTO sign_offs SELECT id FROM runs").rowcount
    budget.upgrade(budget.Database("old.db"))
    with connect("old.db") as connection:
        assert connection.execute("SELECT count(*) FROM sign_offs").fetchone()[0] == count > 0
        assert connection.execute("PRAGMA foreign_key_check").fetchall() == []


@pytest.mark.both_databases
def test_of_two_creations_at_once_the_later_is_refused(db, monkeypatch):
    compute = versioning.compute_cases

    def overtaken(*arguments):
        monkeypatch.setattr(versioning, "compute_cases", compute)
        budget.create_budget(db, "b", plain(2))
        return compute(*arguments)

    monkeypatch.setattr(versioning, "compute_cases", overtaken)
    with pytest.raises(budget.BudgetError, match="created b@1 while"):
        budget.create_budget(db, "b", plain())
    assert [status.ref for status in budget.status(db)] == ["b@1"]
