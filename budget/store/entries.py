"""The log: one entry, with author, time and message, for everything that is stored."""

from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, Select, Table, func, insert, select, union

from budget.store.schema import entries, entry_arrays, tags
from budget.text import check_text

KINDS = ("design", "matrix", "covariance", "loop", "budget", "trade", "run", "export", "tag")


@dataclass(frozen=True)
class Stamp:
    """Who is storing something, and why."""

    author: str
    message: str

    def __post_init__(self) -> None:
        check_text(self.message, "message")


@dataclass(frozen=True)
class Entry:
    """One line of the log.

    `ref` names what was stored, `kind` says what it is, such as "matrix" or "run", and `summary` describes it.
    `time` (ISO 8601, in UTC), `author` and `message` say when it was stored, by whom and why.
    `tags` are the labels that mark it now.
    """

    ref: str
    kind: str
    time: str
    author: str
    message: str
    summary: str
    tags: list[str]


class EntryFilter(NamedTuple):
    """What an entry must match; None matches all. `tag` selects what it ever marked, and each time that it was set."""

    kind: str | None = None
    author: str | None = None
    name: str | None = None
    entry_id: int | None = None
    since: datetime | None = None
    before: datetime | None = None
    tag: str | None = None


def iso(time: datetime) -> str:
    return time.isoformat(timespec="seconds") + "Z"


def next_id(connection: Connection, table: Table) -> int:
    return int(connection.scalar(select(func.max(table.c.id))) or 0) + 1


def add_entry(connection: Connection, stamp: Stamp, kind: str, ref: str, summary: str, name: str | None = None) -> int:
    entry_id = next_id(connection, entries)
    row = {
        "id": entry_id,
        "time": datetime.now(UTC).replace(tzinfo=None),
        "author": stamp.author,
        "message": stamp.message,
        "kind": kind,
        "name": name,
        "ref": ref,
        "summary": summary,
    }
    connection.execute(insert(entries), row)
    return entry_id


def array_hashes(connection: Connection, entry_id: int) -> dict[str, str]:
    query = select(entry_arrays.c.role, entry_arrays.c.sha256).where(entry_arrays.c.entry_id == entry_id)
    return {row.role: row.sha256 for row in connection.execute(query)}


def current_tags() -> Select[Any]:
    """Each tag where it stands now: a tag is moved by adding a newer row."""
    return select(tags).where(tags.c.id.in_(select(func.max(tags.c.id)).group_by(tags.c.label, tags.c.name)))


def tags_by_entry(connection: Connection) -> dict[int, list[str]]:
    labels: dict[int, list[str]] = {}
    for row in connection.execute(current_tags().order_by(tags.c.id)):
        labels.setdefault(row.entry_id, []).append(row.label)
    return labels


def _matching(wanted: EntryFilter) -> Select[Any]:
    by_column = {"kind": wanted.kind, "author": wanted.author, "name": wanted.name, "id": wanted.entry_id}
    query = select(entries).filter_by(**{column: value for column, value in by_column.items() if value is not None})
    if wanted.since:
        query = query.where(entries.c.time >= wanted.since)
    if wanted.before:
        query = query.where(entries.c.time < wanted.before)
    if wanted.tag:
        taggings = select(tags.c.id).where(tags.c.label == wanted.tag)
        marked = select(tags.c.entry_id).where(tags.c.label == wanted.tag)
        query = query.where(entries.c.id.in_(union(taggings, marked)))
    return query


def _entries(connection: Connection, matching: Select[Any], limit: int) -> list[Entry]:
    labels = tags_by_entry(connection)
    query = matching.order_by(entries.c.id.desc()).limit(limit or None)
    return [
        Entry(
            ref=row.ref,
            kind=row.kind,
            time=iso(row.time),
            author=row.author,
            message=row.message,
            summary=row.summary,
            tags=labels.get(row.id, []),
        )
        for row in connection.execute(query)
    ]


def list_entries(connection: Connection, wanted: EntryFilter, limit: int) -> list[Entry]:
    """Newest first; a limit of 0 gives all."""
    return _entries(connection, _matching(wanted), limit)


def recent_work(connection: Connection, limit: int) -> list[Entry]:
    """Newest first, without exports. Each kind is one range of an index, however many entries there are."""
    ids: list[int] = []
    for kind in set(KINDS) - {"export"}:
        query = select(entries.c.id).where(entries.c.kind == kind)
        ids += connection.scalars(query.order_by(entries.c.id.desc()).limit(limit))
    return _entries(connection, select(entries).where(entries.c.id.in_(sorted(ids)[-limit:])), limit)
