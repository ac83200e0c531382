"""Real processes, killed at every step that writes."""

import shutil
from pathlib import Path

import pytest

from budget.store.database import transaction
from budget.store.migrate import migrate
from tests.helpers import KNOWN, Cli, random_psd, save
from tests.support.processes import kills

pytestmark = pytest.mark.slow


@pytest.mark.both_databases
def test_a_kill_during_the_first_import_leaves_no_database(cli, url):
    for _ in kills(url, "matrix", "import", "m", save("a.npy", random_psd(800, 1e-8)), *KNOWN):
        cli.refused("log", saying="no budget database")
    assert cli("verify")["checked"]["versions"] == 1


@pytest.mark.both_databases
def test_a_kill_during_an_update_stores_nothing(cli, url, toy_budget):
    before = cli.entries()
    for _ in kills(url, "update", "b", "--set", "target=2e-10"):
        assert cli.entries() == before
    assert cli("verify")["ok"]


@pytest.mark.both_databases
def test_a_kill_during_an_export_leaves_a_whole_workbook(cli, url, toy_budget):
    cli("update", "b", "--set", "target=2e-10")
    old = Path(cli("export", "b@1", "-o", "book.xlsx", "--no-figures")["path"]).read_bytes()
    for _ in kills(url, "export", "b", "-o", "book.xlsx", "--force", "--no-figures"):
        if Path("book.xlsx").read_bytes() != old:
            shutil.unpack_archive("book.xlsx", "whole", "zip")
        assert [path.name for path in Path().glob("*.xlsx")] == ["book.xlsx"]
        assert cli("verify")["ok"]
    assert cli("trace", "book.xlsx")["run"] == 2


@pytest.mark.both_databases
def test_a_kill_during_an_upgrade_leaves_the_older_schema(db, cli, url):
    with transaction(db, write=True) as connection:
        migrate(connection, "0001")
    for _ in kills(url, "db", "upgrade"):
        for each in (url, *map(str, Path().glob("*.bak"))):
            Cli(each).refused("log", saying="older schema 0001")
    assert cli("verify")["ok"]
