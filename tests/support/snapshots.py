"""Costly set-up that runs once, while every test still gets a folder and a database of its own."""

import copy
import functools
import hashlib
import inspect
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

from tests.helpers import connect


def prepared(set_up):
    """Like `pytest.fixture`, but later tests get a copy of the files, database and value that the first one got.

    `set_up` may change nothing but the test's folder and database. It runs again for each state that it starts from,
    and for each value of an argument that is text or a number.
    """
    own_names = list(inspect.signature(set_up).parameters)

    @functools.wraps(set_up)
    def fixture(**given):
        arguments = {name: given[name] for name in own_names}
        return given["snapshots"].run_or_restore(set_up, arguments, given["url"], given["tmp_path"])

    names = dict.fromkeys([*own_names, "snapshots", "url", "tmp_path"])
    fixture.__signature__ = inspect.Signature(
        [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY) for name in names]
    )
    return pytest.fixture(fixture)


@dataclass
class Snapshot:
    folder: Path
    postgres_url: str | None
    value: object


class Snapshots:
    def __init__(self, tmp_path_factory, get_server):
        self._folders = tmp_path_factory
        self._get_server = get_server  # a function, so that tests on SQLite need no PostgreSQL
        self._taken = {}

    def run_or_restore(self, set_up, arguments, url, folder):
        parameters = tuple(
            value for name, value in arguments.items() if name != "url" and isinstance(value, str | int | float)
        )
        key = (set_up, parameters, _file_hashes(folder), _server_history(url))
        if key in self._taken:
            return self._restore(self._taken[key], url, folder)
        value = set_up(**arguments)
        self._taken[key] = self._take(value, url, folder)
        return value

    def _take(self, value, url, folder):
        kept = shutil.copytree(folder, self._folders.mktemp("snapshot"), dirs_exist_ok=True)
        postgres_url = self._get_server().new_database(copy_of=url) if url.startswith("postgresql") else None
        return Snapshot(kept, postgres_url, copy.deepcopy(value))

    def _restore(self, snapshot, url, folder):
        for path in folder.iterdir():
            (shutil.rmtree if path.is_dir() else Path.unlink)(path)
        shutil.copytree(snapshot.folder, folder, dirs_exist_ok=True)
        if snapshot.postgres_url:
            self._get_server().replace_database(url, copy_of=snapshot.postgres_url)
        return copy.deepcopy(snapshot.value)


def _file_hashes(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return frozenset((path.relative_to(folder), hashlib.sha256(path.read_bytes()).digest()) for path in files)


def _server_history(url):
    """History only grows, so its entries tell one state from another. A SQLite database is among the files."""
    if not url.startswith("postgresql"):
        return None
    with connect(url) as connection:
        if connection.execute("SELECT to_regclass('entries')").fetchone() == (None,):
            return ()
        return tuple(connection.execute("SELECT * FROM budget_identity LEFT JOIN entries ON true ORDER BY entries.id"))
