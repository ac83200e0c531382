"""Listing the history."""

from datetime import date

from budget.errors import choose
from budget.store.database import Database, reading
from budget.store.entries import KINDS, Entry, EntryFilter, list_entries
from budget.store.refs import resolve
from budget.store.versions import Version
from budget.text import check_text
from budget.workflows.history.filters import moment, require_limit


def log(
    db: Database,
    ref: str | int | None = None,
    *,
    kind: str | None = None,
    author: str | None = None,
    since: str | date | None = None,
    until: str | date | None = None,
    tag: str | None = None,
    limit: int = 20,
) -> list[Entry]:
    """Entries, newest first; `limit=0` gives all. A name selects its versions; `until` includes its day."""
    if kind:
        kind = choose("covariance" if kind == "cov" else kind, KINDS, "kind")
    if author:
        author = check_text(author, "author")
    with reading(db) as connection:
        thing = None if ref is None else resolve(connection, ref)
        name = thing.name if isinstance(thing, Version) and thing.name == ref else None
        start = moment(since)
        end = moment(until, end_of_day=True)
        require_limit(limit)
        wanted = EntryFilter(
            kind=kind,
            author=author,
            name=name,
            entry_id=thing.id if thing and name is None else None,
            since=start,
            before=end,
            tag=check_text(tag, "tag") if tag else None,
        )
        return list_entries(connection, wanted, limit)
