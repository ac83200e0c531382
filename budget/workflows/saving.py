"""Storing a new version."""

from budget.store.database import Database, exists, reading, writing
from budget.store.entries import Stamp
from budget.store.versions import Draft, Version, require_name_free, save_version
from budget.text import check_name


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
