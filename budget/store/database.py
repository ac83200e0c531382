"""Connections and transactions, on SQLite and PostgreSQL alike."""

import getpass
import os
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import Connection, Engine
from sqlalchemy.exc import DBAPIError

from budget.errors import BudgetError
from budget.store import postgres, sqlite
from budget.store.failures import explain
from budget.store.location import Location
from budget.store.schema import REVISIONS, identity
from budget.text import check_text


def _login() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError):
        return "unknown"


class Database:
    """A history of designs, matrices, covariances, loops, budgets, trades and runs.

    `location` is a SQLite file, or a PostgreSQL URL or keyword string; it defaults to `BUDGET_DB`, then `./budget.db`.
    `author` is recorded with all that is stored; it defaults to `BUDGET_AUTHOR`, then the login name.

    Nothing is opened until it is used, nothing stays open between calls, and the first write creates the database.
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


def _engine(db: Database, write: bool) -> Engine:
    if write not in db._engines:
        db._engines[write] = sqlite.engine(db._file, str(db), write) if db._file else postgres.engine(db._location)
    return db._engines[write]


def _no_database(db: Database) -> BudgetError:
    return BudgetError(
        f"There is no budget database at {db} yet.",
        "Check --db or BUDGET_DB, or start one with `budget create`, `design add` or `matrix import`.",
    )


@contextmanager
def transaction(db: Database, write: bool, is_migration: bool = False) -> Iterator[Connection]:
    """A snapshot, or the one write lock, whatever the state of the schema.

    A snapshot is never committed, since a read-only transaction can still make large objects, or change settings.
    """
    if db._file is not None and not write and not os.path.exists(db._file):
        raise _no_database(db)
    try:
        with _engine(db, write).connect() as connection:
            connection.begin()
            if db._file is not None:
                sqlite.begin(connection, write, is_migration)
                yield connection
                if write:
                    connection.commit()
            else:
                with postgres.begun(connection, db._location, write):
                    yield connection
                    if write:
                        postgres.commit(connection, db._location)
    except (DBAPIError, sqlite3.Error) as error:
        cause = error.orig if isinstance(error, DBAPIError) else error
        sqlite.pass_on_interrupt(cause)
        raise explain(cause, db._location) from None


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
