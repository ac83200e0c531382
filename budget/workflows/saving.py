"""What workflows that store share: refusing early, reporting progress, and storing a new version."""

from collections.abc import Callable
from typing import TypeAlias

from budget.store.database import Database, exists, reading, writing
from budget.store.entries import Stamp
from budget.store.saving import save_version
from budget.store.versions import Draft, Version, require_name_free
from budget.text import check_name

# Called with what is being done, the steps done, and the steps in all.
Progress: TypeAlias = Callable[[str, int, int], None]


def counter(progress: Progress | None, label: str, total: int) -> Callable[[int], None]:
    """A function that counts steps and passes the running total on."""
    done = 0

    def advance(steps: int) -> None:
        nonlocal done
        done += steps
        if progress:
            progress(label, done, total)

    return advance


def prepare(db: Database, name: str, kind: str, message: str) -> Stamp:
    """Refuse a bad name, message or database before any long computation."""
    check_name(name)
    if exists(db):
        with reading(db) as connection:
            require_name_free(connection, name, kind)
    return Stamp(db.author, message)


def store(db: Database, stamp: Stamp, name: str, draft: Draft) -> Version:
    with writing(db) as connection:
        return save_version(connection, stamp, name, draft)
