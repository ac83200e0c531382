"""Connections and transactions, on SQLite and PostgreSQL alike."""

import getpass
import os
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import Connection, Engine, NullPool, create_engine
from sqlalchemy.exc import DBAPIError

from budget.errors import BudgetError
from budget.store.failures import explain
from budget.store.location import Location
from budget.store.schema import REVISIONS, identity
from budget.text import check_text

_WAIT_SECONDS = 300
_WRITE_LOCK = 0x50415354  # any number that every writer agrees on


def _login() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError):
        return "unknown"


class Database:
    """A history of designs, matrices, covariances, budgets and runs.

    `location` is a SQLite file or a PostgreSQL URL; it defaults to `BUDGET_DB`, then `./budget.db`. `author`
    defaults to `BUDGET_AUTHOR`, then the login name. Nothing is opened until it is used, nothing stays open between
    calls, and the database is created by its first write.
    """

    def __init__(self, location: str | os.PathLike[str] | None = None, *, author: str | None = None) -> None:
        given = (os.environ.get("BUDGET_DB") or "budget.db") if location is None else os.fspath(location)
        self._location = Location.parse(given)
        self._file = self._location.path and self._location.path.absolute()
        self._engines: dict[bool, Engine] = {}
        self.author = check_text(author or os.environ.get("BUDGET_AUTHOR") or _login(), "author")

    def __str__(self) -> str:
        return str(self._location)

    def __repr__(self) -> str:
        return f"Database({str(self)!r})"


def sqlite_file(db: Database) -> Path | None:
    return db._file


def _engine(db: Database, create: bool) -> Engine:
    url, file = db._location.url, db._file
    if file is not None:
        # Readers open read-write too, where they may: only so can they roll back the journal of a killed writer.
        def connect() -> sqlite3.Connection:
            uri = f"{file.as_uri()}?mode={'rwc' if create else 'rw'}"
            return sqlite3.connect(uri, uri=True, timeout=_WAIT_SECONDS, isolation_level=None)

        return create_engine("sqlite://", creator=connect, poolclass=NullPool)
    assert url is not None
    arguments = {"client_encoding": "utf8"} | ({} if "connect_timeout" in url.query else {"connect_timeout": "10"})
    try:
        return create_engine(url, poolclass=NullPool, connect_args=arguments, use_native_hstore=False)
    except ImportError:
        raise BudgetError(
            "PostgreSQL needs the 'postgres' extra, which is not installed.",
            "In the project's folder, run: pip install '.[postgres]'",
        ) from None


def _no_database(db: Database) -> BudgetError:
    return BudgetError(
        f"There is no budget database at {db} yet.",
        "Check --db or BUDGET_DB, or start one with `budget design add` or `budget matrix import`.",
    )


@contextmanager
def transaction(db: Database, write: bool) -> Iterator[Connection]:
    """A snapshot, or the one write lock, whatever the state of the schema."""
    if db._file is not None and not write and not os.path.exists(db._file):
        raise _no_database(db)
    if write not in db._engines:
        db._engines[write] = _engine(db, write)
    if db._file is not None:
        # SQLite's driver begins too late, and a read that turns into a write fails without waiting.
        opening = ["PRAGMA foreign_keys = ON", "BEGIN IMMEDIATE"] if write else ["PRAGMA query_only = ON", "BEGIN"]
    elif write:
        opening = ["SET TRANSACTION ISOLATION LEVEL READ COMMITTED", f"SELECT pg_advisory_xact_lock({_WRITE_LOCK})"]
    else:
        opening = ["SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY"]
    try:
        with db._engines[write].begin() as connection:
            for statement in opening:
                connection.exec_driver_sql(statement)
            yield connection
    except DBAPIError as error:
        raise explain(error, db._location) from None


def revision_of(db: Database, connection: Connection) -> str | None:
    """The schema's revision; None for an empty database. Anything that is not ours, or is newer, is refused."""
    if db._file is not None:
        listing = "SELECT name FROM sqlite_master"
    else:
        listing = "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()"
    tables = set(connection.exec_driver_sql(listing).scalars())
    if not tables and (db._file is None or _is_blank(db._file)):
        return None
    if not {identity.name, "alembic_version"} <= tables:
        raise BudgetError(f"{db} is not a pastis-budget database; it was left untouched.", "Point --db at another one.")
    revision = connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
    if revision not in REVISIONS:
        raise BudgetError(
            f"The database {db} has schema {revision}, from a newer pastis-budget; it was left untouched.",
            "Upgrade pastis-budget to open it.",
        )
    return str(revision)


def _is_blank(file: Path) -> bool:
    """SQLite takes a one-byte file for an empty database, and would overwrite it."""
    return file.stat().st_size != 1


def _require_current(db: Database, revision: str | None) -> None:
    if revision is None:
        raise _no_database(db)
    if revision != REVISIONS[-1]:
        raise BudgetError(
            f"The database {db} has the older schema {revision}; this version needs {REVISIONS[-1]}.",
            "Run `budget db upgrade`.",
        )


def exists(db: Database) -> bool:
    """Whether anything was ever stored. Like every read, this refuses a database that cannot be used."""
    if db._file is not None and not os.path.exists(db._file):
        return False
    with transaction(db, write=False) as connection:
        if (revision := revision_of(db, connection)) is not None:
            _require_current(db, revision)
        return revision is not None


@contextmanager
def reading(db: Database) -> Iterator[Connection]:
    with transaction(db, write=False) as connection:
        _require_current(db, revision_of(db, connection))
        yield connection


@contextmanager
def writing(db: Database) -> Iterator[Connection]:
    """All or nothing, the schema of a new database included. Compute first: this holds the write lock."""
    with transaction(db, write=True) as connection:
        revision = revision_of(db, connection)
        if revision is None:
            from budget.store.migrate import migrate  # Alembic is slow to import

            migrate(connection)
        else:
            _require_current(db, revision)
        yield connection
