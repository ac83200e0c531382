"""Upgrading and copying a database."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from budget.errors import BudgetError
from budget.store.assessments import load_assessment, record_verdict
from budget.store.copying import copy_history
from budget.store.database import Database, exists, reading, revision_of, sqlite_file, transaction, writing
from budget.store.migrate import back_up, migrate
from budget.store.runs import run_of_budget
from budget.store.schema import REVISIONS
from budget.store.versions import ids_of_kind, version_by_id
from budget.workflows.integrity.superseding import corrections_of


@dataclass(frozen=True)
class Upgraded:
    """The result of upgrading a database.

    `before` and `after` are the schema's revisions; `before` is None for a database that was empty.
    `backup` is the copy of the SQLite file that was made first, if any.
    """

    before: str | None
    after: str
    backup: Path | None


def _assess_budgets(db: Database) -> None:
    """Write down the verdicts for the views. A budget that is damaged gets none, and `verify` says why."""
    with reading(db) as connection:
        numbers = ids_of_kind(connection, "budget")
    for number in numbers:
        try:
            with reading(db) as connection:
                budget = version_by_id(connection, number)
                run = run_of_budget(connection, budget)
        except BudgetError:
            continue
        corrections = corrections_of(db, run)
        with writing(db) as connection:
            record_verdict(connection, budget, load_assessment(connection, run, corrections))


def upgrade(db: Database) -> Upgraded:
    """Bring the schema of the database `db` up to date, or create it, and then judge its budgets by today's rules.

    The schema changes in one transaction, and a SQLite file is backed up before it does.

    Returns an `Upgraded`, with the revisions before and after, and the backup's path.
    """
    file = sqlite_file(db)
    backup = None
    with transaction(db, write=True, is_migration=True) as connection:
        before = revision_of(db, connection)
        if before != REVISIONS[-1]:
            if file and before:
                backup = back_up(file, before)
            migrate(connection)
    _assess_budgets(db)
    return Upgraded(before, REVISIONS[-1], backup)


def copy_database(db: Database, target: Database) -> dict[str, int]:
    """Copy the whole history of the database `db` into `target`, an empty one. Old workbooks trace to both.

    The copy is read back before it is committed, and nothing is kept unless it matches every hash.

    Returns the number of rows copied, by table.
    """
    occupied = BudgetError(f"The database {target} is not empty.", "Copy into a new file, or a newly created database.")
    if exists(target):
        raise occupied
    file = sqlite_file(target)
    new_file = file if file and not file.exists() else None
    try:
        with reading(db) as source, transaction(target, write=True) as destination:
            if revision_of(target, destination) is not None:
                raise occupied
            return copy_history(source, destination)
    finally:
        with suppress(OSError):
            if new_file and new_file.stat().st_size == 0:  # left by a failure, it would pass for a backup
                new_file.unlink()
