"""A stored budget as a file to edit."""

from os import PathLike
from pathlib import Path

from budget.formats.output import require_suffix, write_whole
from budget.formats.spec_files import SPEC_SUFFIXES, spec_file_text
from budget.store.budgets import budget_file_tables
from budget.store.database import Database, reading
from budget.store.refs import resolve_version
from budget.workflows.outputs.files import Written


def export_budget_file(db: Database, ref: str, file: str | PathLike[str], *, force: bool = False) -> Written:
    """Write a budget as TOML or YAML to edit. It records its version, so that a stale edit is refused."""
    path = Path(file)
    suffix = require_suffix(path, SPEC_SUFFIXES)
    with reading(db) as connection:
        version = resolve_version(connection, ref, "budget")
    write_whole(path, spec_file_text(budget_file_tables(version), suffix).encode(), force)
    return Written(version.ref, path)
