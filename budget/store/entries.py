"""The log: one entry, with author, time and message, for everything that is stored."""

from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import Connection, Select, Table, func, insert, select, union

from budget.model.results import Json
from budget.store.schema import entries, entry_arrays, tags
from budget.text import check_text

KINDS = ("design", "matrix", "covariance", "budget", "trade", "run", "export", "tag")


@dataclass(frozen=True)
class Stamp:
    """Who is storing something, and why."""

    author: str
    message: str

    def __post_init__(self) -> None:
        check_text(self.message, "message")


@dataclass(frozen=True)
class Entry:
    """One line of the log."""

    ref: str
    kind: str
    time: str
    author: str
    message: str
    summary: str
    tags: list[str]


def iso(time: datetime) -> str:
    return time.isoformat(timespec="seconds") + "Z"


def stamped(row: Any) -> Json:
    return {"time": iso(row.time), "author": row.author, "message": row.message}


def next_id(connection: Connection, table: Table) -> int:
    return int(connection.scalar(select(func.max(table.c.id))) or 0) + 1


def add_entry(connection: Connection, stamp: Stamp, kind: str, ref: str, summary: str, name: str | None = None) -> int:
    entry_id, time = next_id(connection, entries), datetime.now(UTC).replace(tzinfo=None)
    described = {"kind": kind, "name": name, "ref": ref, "summary": summary}
    connection.execute(
        insert(entries), {"id": entry_id, "time": time, "author": stamp.author, "message": stamp.message, **described}
    )
    return entry_id


def array_hashes(connection: Connection, entry_id: int) -> dict[str, str]:
    query = select(entry_arrays.c.role, entry_arrays.c.sha256).where(entry_arrays.c.entry_id == entry_id)
    return {row.role: row.sha256 for row in connection.execute(query)}


def current_tags() -> Select[Any]:
    """Each tag where it stands now: a tag is moved by adding a newer row."""
    return select(tags).where(tags.c.id.in_(select(func.max(tags.c.id)).group_by(tags.c.label, tags.c.name)))


def tags_by_entry(connection: Connection) -> dict[int, list[str]]:
    found: dict[int, list[str]] = {}
    for row in connection.execute(current_tags().order_by(tags.c.id)):
        found.setdefault(row.entry_id, []).append(row.label)
    return found


def list_entries(
    connection: Connection,
    limit: int,
    equal: Json,
    since: datetime | None = None,
    before: datetime | None = None,
    tag: str | None = None,
) -> list[Entry]:
    """Newest first. A tag selects what it has marked, now or earlier, and each time that it was set."""
    query = select(entries).filter_by(**{key: value for key, value in equal.items() if value is not None})
    if since:
        query = query.where(entries.c.time >= since)
    if before:
        query = query.where(entries.c.time < before)
    if tag:
        marks = (select(column).where(tags.c.label == tag) for column in (tags.c.id, tags.c.entry_id))
        query = query.where(entries.c.id.in_(union(*marks)))
    labels, rows = (
        tags_by_entry(connection),
        connection.execute(query.order_by(entries.c.id.desc()).limit(limit or None)),
    )
    return [Entry(row.ref, row.kind, **stamped(row), summary=row.summary, tags=labels.get(row.id, [])) for row in rows]
