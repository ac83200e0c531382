"""Copies between databases, which are checked at both ends."""

from pathlib import Path

import pytest

import budget
import budget.store.copying
from tests.helpers import Cli, tamper
from tests.support.databases import FROZEN, restore
from tests.support.snapshots import prepared


@prepared
def released(cli, url, request):
    restore(url, request)
    cli("db", "upgrade")


def test_a_copy_to_postgresql_and_back_is_whole_and_usable(cli, released, server):
    there = Cli(server.new_database())
    back = Cli("back.db")
    cli("db", "copy", there.url)
    there("db", "copy", back.url)
    for copy in (there, back):
        assert copy.entries() == cli.entries()
        assert copy("verify")["ok"]
        assert copy("trace", FROZEN / "0002.xlsx")["run"]
        assert copy("allocate", "--matrix", "piston", "--target", 0.01)["run"] == len(cli("query")["rows"]) + 1


def test_a_copy_onto_another_history_is_refused(cli, released, server):
    there = Cli(server.new_database())
    cli("db", "copy", there.url)
    cli.refused("db", "copy", there.url, saying="is not empty")


def test_a_copy_onto_itself_is_refused(cli, url, released):
    cli.refused("db", "copy", url, saying="is not empty")


@pytest.mark.parametrize(
    "damage",
    [
        "UPDATE array_chunks SET data = zeroblob(length(data))",
        "UPDATE versions SET content = replace(content, 'Controls', 'Optics')",
        "UPDATE tolerances SET sigma_pm = round(sigma_pm, 12)",
    ],
)
def test_a_damaged_history_is_not_copied(cli, url, toy_budget, damage):
    tamper(url, damage)
    cli.refused("db", "copy", "backup.db", saying="to be copied is damaged")
    assert not Path("backup.db").exists()


@pytest.mark.parametrize(
    ("table", "change"),
    [("runs", "mean := NEW.mean::real"), ("entries", "author := 'x'"), ("array_chunks", "data := NEW.data || 'x'")],
)
def test_a_copy_that_the_target_alters_is_not_kept(cli, toy_budget, server, monkeypatch, table, change):
    migrate = budget.store.copying.migrate

    def with_a_trigger(connection, **options):
        migrate(connection, **options)
        body = f"BEGIN NEW.{change}; RETURN NEW; END"
        connection.exec_driver_sql(f"CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS $${body}$$")
        connection.exec_driver_sql(f"CREATE TRIGGER t BEFORE INSERT ON {table} FOR EACH ROW EXECUTE FUNCTION f()")

    monkeypatch.setattr(budget.store.copying, "migrate", with_a_trigger)
    target = Cli(server.new_database())
    cli.refused("db", "copy", target.url, saying="check the target")
    target.refused("log", saying="no budget database")
