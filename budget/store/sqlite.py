"""Transactions on a SQLite file, which Ctrl-C can always stop."""

import os
import sqlite3
import time
from collections.abc import Callable
from functools import partial
from pathlib import PurePath
from typing import Any
from urllib.parse import quote

from sqlalchemy import Connection, Engine, NullPool, create_engine

from budget.store.waiting import QUIET_SECONDS, announce

_WAIT_SECONDS = 300
_WRITE_CACHE_KIB = 65_536  # so that a long run's indexes are not written out again and again
_LONGEST_PAUSE = 0.05
_STEPS_BETWEEN_SIGNALS = 1000


def file_uri(file: PurePath) -> str:
    """`Path.as_uri` makes a UNC path's server the URI's authority, which SQLite rejects. Here it stays in the path."""
    path = file.as_posix()
    return "file://" + quote(os.fsencode(path if path.startswith("/") else f"/{path}"), safe="/:")


def _error_name(error: BaseException | None) -> str:
    return getattr(error, "sqlite_errorname", "")


def pass_on_interrupt(error: BaseException | None) -> None:
    """The driver swallows the KeyboardInterrupt that stops a statement, and reports an error in its place."""
    if _error_name(error) == "SQLITE_INTERRUPT":
        raise KeyboardInterrupt from None


class _PatientConnection(sqlite3.Connection):
    """Waits for locks in Python, since SQLite's own waiting is deaf to signals."""

    shown = ""

    def when_unlocked(self, step: Callable[[], object], doing: str) -> None:
        start = time.monotonic()
        has_announced = False
        while True:
            try:
                step()
                return
            except sqlite3.OperationalError as error:
                waited = time.monotonic() - start
                if not _error_name(error).startswith("SQLITE_BUSY") or waited > _WAIT_SECONDS:
                    raise
            if waited >= QUIET_SECONDS and not has_announced:
                announce(f"the lock on {self.shown}, which another program is {doing} (for up to {_WAIT_SECONDS} s)")
                has_announced = True
            time.sleep(min(_LONGEST_PAUSE, 0.001 + waited / 4))

    def commit(self) -> None:
        self.when_unlocked(super().commit, "reading")


def engine(file: PurePath, shown: str, create: bool) -> Engine:
    def connect() -> sqlite3.Connection:
        # Readers open read-write too, where they may: only so can they roll back the journal of a killed writer.
        uri = f"{file_uri(file)}?mode={'rwc' if create else 'rw'}"
        driver = sqlite3.connect(uri, uri=True, timeout=0, isolation_level=None, factory=_PatientConnection)
        driver.shown = shown
        driver.set_progress_handler(lambda: 0, _STEPS_BETWEEN_SIGNALS)  # Python handles signals only while it runs
        return driver

    return create_engine("sqlite://", creator=connect, poolclass=NullPool)


def begin(connection: Connection, write: bool, is_migration: bool) -> None:
    """The lock is taken at once: the driver begins too late, and a read that turns into a write cannot wait.

    A migration may drop a table to make it again. With foreign keys on, that would cascade into users' own tables.
    """
    driver: Any = connection.connection.driver_connection
    if write:
        foreign_keys = "OFF" if is_migration else "ON"
        opening = [
            f"PRAGMA foreign_keys = {foreign_keys}",
            f"PRAGMA cache_size = -{_WRITE_CACHE_KIB}",
            "BEGIN IMMEDIATE",
        ]
    else:
        opening = ["PRAGMA query_only = ON", "BEGIN", "PRAGMA schema_version"]
    for statement in opening:
        driver.when_unlocked(partial(driver.execute, statement), "writing to")
