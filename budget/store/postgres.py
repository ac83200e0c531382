"""Transactions on PostgreSQL that do not depend on how server, role or session are set up.

All is set for one transaction only. A pooler such as PgBouncer rejects start-up options, and hands the session to
other clients in between.
"""

import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from sqlalchemy import Connection, Engine, NullPool, create_engine, event, text
from sqlalchemy.exc import DBAPIError

from budget.errors import BudgetError, UnknownOutcomeError, listing
from budget.store.location import Location, missing_driver
from budget.store.schema import identity
from budget.store.waiting import QUIET_SECONDS, SLOW_SECONDS, Watch, announced

_WRITE_LOCK = 0x50415354  # any number that every writer agrees on
_SECONDS_TO_ASK_AFTER_A_COMMIT = 10
_SETTINGS = {
    "extra_float_digits": "3",  # at 0 or less, floats are sent rounded
    "client_encoding": "UTF8",
    "bytea_output": "hex",
    "DateStyle": "ISO",
    "IntervalStyle": "postgres",
    "TimeZone": "UTC",  # stored times are UTC, and queries compare them with now()
    "lc_numeric": "C",
    "standard_conforming_strings": "on",
    "transform_null_equals": "off",
    "array_nulls": "on",
}
_PATH = "SELECT pg_catalog.current_schemas(false)::pg_catalog.text[]"
_HISTORIES = f"""
    SELECT n.nspname, n.nspname IN (SELECT rolname FROM pg_catalog.pg_roles) AS is_personal
    FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
    WHERE c.relname = '{identity.name}' AND c.relkind = 'r' AND pg_catalog.has_schema_privilege(n.oid, 'USAGE')
"""
_PATH_IS_STOCK = "SELECT setting = boot_val FROM pg_catalog.pg_settings WHERE name = 'search_path'"
_LOCK_HOLDER = f"""
    SELECT l.pid, a.usename FROM pg_catalog.pg_locks l JOIN pg_catalog.pg_stat_activity a USING (pid)
    WHERE l.locktype = 'advisory' AND l.granted AND l.objid = {_WRITE_LOCK}
        AND a.datname = pg_catalog.current_database()
"""


def engine(location: Location) -> Engine:
    # A prepared statement would outlive its transaction, in a session that may be shared.
    fixed = {"client_encoding": "utf8", "prepare_threshold": None, "autocommit": False}
    arguments = {"connect_timeout": "10", **location.keywords, **fixed}
    try:
        return create_engine(
            "postgresql+psycopg://", poolclass=NullPool, connect_args=arguments, use_native_hstore=False
        )
    except ImportError:
        raise missing_driver() from None


def _take_write_lock(connection: Connection, location: Location) -> None:
    if connection.exec_driver_sql(f"SELECT pg_catalog.pg_try_advisory_xact_lock({_WRITE_LOCK})").scalar():
        return
    holder = connection.exec_driver_sql(_LOCK_HOLDER).first()
    held_by = f"the role {holder.usename} in server process {holder.pid}" if holder else "another writer"
    with announced(f"the write lock on {location}, held by {held_by}", QUIET_SECONDS):
        connection.exec_driver_sql(f"SELECT pg_catalog.pg_advisory_xact_lock({_WRITE_LOCK})")


def _current_path(connection: Connection) -> list[str]:
    return [name for name in connection.exec_driver_sql(_PATH).scalar_one() if not name.startswith("pg_")]


def _schema_with_history(connection: Connection, location: Location, paths: Sequence[Sequence[str]]) -> str | None:
    histories = connection.exec_driver_sql(_HISTORIES).all()
    schemas = {history.nspname for history in histories}
    firsts = (next((name for name in path if name in schemas), None) for path in paths)
    candidates = set(filter(None, firsts))
    if not candidates and connection.exec_driver_sql(_PATH_IS_STOCK).scalar():
        # Its owner made it in the schema of their own name, which is on no colleague's path.
        candidates = {history.nspname for history in histories if history.is_personal}
    if len(candidates) > 1:
        raise BudgetError(
            f"The database {location} has a history in each of the schemas {listing(sorted(candidates))}.",
            "Choose one with ALTER ROLE … SET search_path.",
        )
    return next(iter(candidates), None)


def _pin_search_path(connection: Connection, location: Location) -> None:
    """Put the history's schema first, so that reading, writing and migrating all mean the same tables."""
    inherited = _current_path(connection)  # from a pooler's set-up, or left behind by another of its clients
    connection.exec_driver_sql("SET LOCAL search_path TO DEFAULT")
    configured = _current_path(connection)
    home = _schema_with_history(connection, location, [configured, inherited])
    # A new history must not see other schemas' tables; an existing one keeps them for the user's queries.
    schemas = [home, *configured] if home else configured[:1]
    quoted = ['"' + name.replace('"', '""') + '"' for name in schemas]
    path = ", ".join([*quoted, "pg_temp"]) if quoted else ""  # unless it is named, pg_temp comes first
    connection.execute(text("SELECT pg_catalog.set_config('search_path', :path, true)"), {"path": path})


@contextmanager
def begun(connection: Connection, location: Location, write: bool) -> Iterator[None]:
    mode = "READ COMMITTED" if write else "REPEATABLE READ, READ ONLY"
    settings = (f"SET LOCAL {name} = '{value}'" for name, value in _SETTINGS.items())
    with announced(f"a free connection to {location}", SLOW_SECONDS):  # a pooler queues the first statement
        connection.exec_driver_sql("; ".join([f"SET TRANSACTION ISOLATION LEVEL {mode}", *settings]))
    if write:
        _take_write_lock(connection, location)
    with Watch(f"{location}, which is busy, or where another program holds a lock on a table", SLOW_SECONDS) as watch:
        event.listen(connection, "before_cursor_execute", watch.call_started)
        event.listen(connection, "after_cursor_execute", watch.call_returned)
        _pin_search_path(connection, location)  # under the lock, since another writer may be creating the history
        yield


def _took_effect(server: Engine, transaction_id: int) -> bool | None:
    """Asked on new connections, until the server knows or the time is up."""
    deadline = time.monotonic() + _SECONDS_TO_ASK_AFTER_A_COMMIT
    while time.monotonic() < deadline:
        with suppress(DBAPIError), server.connect() as connection:
            status = connection.exec_driver_sql(f"SELECT pg_catalog.txid_status({transaction_id})").scalar()
            if status in ("committed", "aborted"):
                return bool(status == "committed")
        time.sleep(0.2)
    return None


def commit(connection: Connection, location: Location) -> None:
    """An error in a commit does not show that it failed: it may be only the answer that was lost."""
    transaction_id = connection.exec_driver_sql("SELECT pg_catalog.txid_current()").scalar_one()
    try:
        connection.commit()
    except DBAPIError:
        took_effect = _took_effect(connection.engine, int(transaction_id))
        if took_effect is None:
            raise UnknownOutcomeError(
                f"The connection to {location} was lost during the commit, so it is not known whether that was stored.",
                "When the server answers again, look in `budget log` before you repeat the command.",
            ) from None
        if not took_effect:
            raise
