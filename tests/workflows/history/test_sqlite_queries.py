"""Queries that only SQLite has."""

import pytest

from tests.support.snapshots import prepared

pytestmark = pytest.mark.usefixtures("empty_history")


@prepared
def empty_history(cli):
    cli("db", "upgrade")


def test_table_valued_functions_work(cli):
    assert cli("query", "SELECT count(*) AS n FROM json_tree('[1, 2]')")["rows"] == [{"n": 3}]
    assert cli("query", "SELECT name FROM pragma_table_info('names')")["rows"][0] == {"name": "name"}


def test_the_schema_cannot_be_rewritten(cli):
    cli.refused("query", "UPDATE sqlite_master SET sql = ''", saying="refused the query")
