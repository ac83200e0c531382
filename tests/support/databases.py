"""Databases that releases left behind, and statements sent straight to a server."""

import shutil

import pytest
from psycopg.conninfo import conninfo_to_dict

from tests.helpers import FLOOR, ROOT, connect, random_psd, save

FROZEN = ROOT / "tests" / "frozen"


on_postgres = pytest.mark.parametrize("url", ["postgres"], indirect=True)


def restore(url, request, revision="0002"):
    if url.startswith("postgresql"):
        request.getfixturevalue("server").client("psql", url, "-v", "ON_ERROR_STOP=1", "-f", FROZEN / f"{revision}.sql")
    else:
        shutil.copy(FROZEN / f"{revision}.sqlite", url)


def execute(url, *statements):
    with connect(url) as connection:
        for statement in statements:
            connection.execute(statement)


def one_value(url, query):
    with connect(url) as connection:
        return connection.execute(query).fetchone()[0]


def name_of(url):
    return conninfo_to_dict(url)["dbname"]


def import_matrix(cli, name="m"):
    return cli("matrix", "import", name, save("a.npy", random_psd(3, 1e-8)), "--unit", "nm", "--floor", FLOOR)["ref"]
