"""Naming baselines."""

from dataclasses import dataclass

from budget.store.database import Database, reading, writing
from budget.store.entries import Stamp
from budget.store.refs import resolve, set_tag


@dataclass(frozen=True)
class Tagged:
    """`created` is False where the tag was already there; `moved_from` is what it marked before."""

    ref: str
    tag: str
    created: bool
    moved_from: str | None


def tag(db: Database, ref: str | int, label: str, *, message: str = "") -> Tagged:
    """Name a baseline. `NAME@LABEL`, or for a run `run@LABEL`, then works wherever its number does."""
    stamp = Stamp(db.author, message)
    with reading(db) as connection:
        target = resolve(connection, ref)
    with writing(db) as connection:
        change = set_tag(connection, stamp, target, label)
    return Tagged(target.ref, label, change.created, change.moved_from)
