"""Questions put to the documented views: by filters, or in the user's own read-only SQL."""

import json
import math
import operator
import sqlite3
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Connection, DateTime, TableClause, column, func, select, table

from budget.errors import BudgetError, suggest
from budget.model.records import Json
from budget.specs.terms import TEXT_COLUMNS
from budget.store.entries import iso
from budget.store.schema import VIEWS
from budget.store.sqlite import pass_on_interrupt
from budget.store.waiting import SLOW_SECONDS, announced

_COMPARISONS: dict[str, Callable[[Any, Any], ColumnElement[bool]]] = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_READS = {sqlite3.SQLITE_SELECT, sqlite3.SQLITE_READ, sqlite3.SQLITE_FUNCTION, sqlite3.SQLITE_RECURSIVE}
_DESCRIBING_PRAGMAS = {"table_list", "table_info", "table_xinfo", "index_list", "index_info", "foreign_key_list"}
_OF_TEXT = {
    "kind", "author", "message", "matrix", "design", "covariance", "budget", "basis", "term", "label", "mode",
    "held_by", "unit", "segment_name", "case_name", "term_id", "group_name", "combine",
    "per", "metric", "zone", "binding_zone", "loop", "drift", "verdict", *TEXT_COLUMNS,
}  # fmt: skip


@dataclass(frozen=True)
class FoundRows:
    """The answer to a query."""

    columns: list[str]
    rows: list[Json]


class Condition(NamedTuple):
    column: str
    comparison: str  # such as "=" or "<="
    value: str | float | datetime | None


def _plain(value: Any) -> Any:
    if isinstance(value, datetime):
        return iso(value) if value.tzinfo is None else value.isoformat()
    if isinstance(value, Decimal):
        value = float(value)
    if isinstance(value, bytes | memoryview):
        return f"<{len(value)} bytes>"
    if isinstance(value, dict | list):  # PostgreSQL's JSON and arrays
        return json.dumps(value, ensure_ascii=False, default=_plain)
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return value if isinstance(value, str | int | float | None) else str(value)


def _rows(names: Sequence[str], records: Iterable[Sequence[Any]]) -> FoundRows:
    """Repeated column names are numbered, so that none is lost in an object."""
    columns: list[str] = []
    for name in names:
        options = (f"{name}_{n}" if n > 1 else name for n in range(1, len(names) + 2))
        columns.append(next(option for option in options if option not in columns))
    return FoundRows(columns, [dict(zip(columns, map(_plain, record), strict=True)) for record in records])


def _authorize(action: int, subject: str | None, *_: str | None) -> int:
    # SQLite asks to update its catalogue when it sets up a function such as json_each, and lets no statement do so.
    sets_up_function = action == sqlite3.SQLITE_UPDATE and subject == "sqlite_master"
    describes = action == sqlite3.SQLITE_PRAGMA and subject in _DESCRIBING_PRAGMAS
    return sqlite3.SQLITE_OK if action in _READS or sets_up_function or describes else sqlite3.SQLITE_DENY


def run_sql(connection: Connection, sql: str) -> FoundRows:
    """One statement, passed to the driver untouched, in a transaction that the database keeps read-only."""
    driver: Any = connection.connection.driver_connection
    on_sqlite = isinstance(driver, sqlite3.Connection)
    try:
        if on_sqlite:
            driver.set_authorizer(_authorize)
        # A named cursor is declared FOR the statement, which the server allows only for a single query.
        cursor = driver.cursor() if on_sqlite else driver.cursor("budget_query")
        try:
            with announced("the query to finish" + ("" if on_sqlite else ", or for a lock on a table"), SLOW_SECONDS):
                records = cursor.execute(sql).fetchall()
            return _rows([each[0] for each in cursor.description or ()], records)
        finally:
            cursor.close()
    except (driver.Error, ValueError) as error:
        pass_on_interrupt(error)
        raise BudgetError(
            f"The database refused the query: {str(error).strip().splitlines()[0]}.",
            f"Only one read-only SELECT is allowed. The views are {', '.join(VIEWS)}.",
        ) from None
    finally:
        if on_sqlite:
            driver.set_authorizer(None)


def view_columns(connection: Connection, view: str) -> list[str]:
    if view not in VIEWS:
        raise BudgetError(f"There is no view '{view}'.", suggest(view, VIEWS))
    with connection.exec_driver_sql(f"SELECT * FROM {view} LIMIT 0") as result:
        return list(result.keys())


def is_text(name: str) -> bool:
    return name in _OF_TEXT


def _clause(source: TableClause, condition: Condition) -> ColumnElement[bool]:
    compare = _COMPARISONS[condition.comparison]
    if condition.column == "segment_name":  # which users type in either case
        return compare(func.lower(source.c.segment_name), func.lower(condition.value))
    return compare(source.c[condition.column], condition.value)


def _ordering(source: TableClause, key: str) -> ColumnElement[Any]:
    sorted_by = source.c[key.lstrip("-")]
    direction = sorted_by.desc() if key.startswith("-") else sorted_by.asc()
    # Run and position are never empty, and without NULLS LAST their indexes give the order.
    return direction if sorted_by.name in ("run", "position") else direction.nulls_last()


def filter_view(
    connection: Connection, view: str, conditions: Iterable[Condition], order: Sequence[str], limit: int | None
) -> FoundRows:
    """`order` names columns, with `-` for descending. Empty values sort last on both databases."""
    names = view_columns(connection, view)
    source = table(view, *(column(name, DateTime if name == "time" else None) for name in names))
    query = select(source)
    for condition in conditions:
        query = query.where(_clause(source, condition))
    for key in order:
        query = query.order_by(_ordering(source, key))
    return _rows(names, connection.execute(query.limit(limit)))
