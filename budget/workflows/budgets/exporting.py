"""A stored budget as a file to edit."""

from os import PathLike
from pathlib import Path

import tomli_w

from budget.formats.output import require_suffix, write_whole
from budget.store.budgets import budget_file_tables
from budget.store.database import Database, reading
from budget.store.refs import resolve_version
from budget.workflows.outputs.files import Written


def export_budget_file(db: Database, ref: str, file: str | PathLike[str], *, force: bool = False) -> Written:
    """Write a budget as TOML to edit. It records the version that it is based on, so that a stale edit is refused."""
    path = Path(file)
    require_suffix(path, (".toml",))
    with reading(db) as connection:
        version = resolve_version(connection, ref, "budget")
    write_whole(path, tomli_w.dumps(budget_file_tables(version)).encode(), force)
    return Written(version.ref, path)
