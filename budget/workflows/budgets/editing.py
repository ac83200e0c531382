"""Adding, removing, renaming and moving one term of a stored budget, and writing it as a file to edit."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from budget.errors import BudgetError
from budget.formats.budgets import edits
from budget.formats.files.output import require_suffix, write_whole
from budget.formats.spec_files import SPEC_SUFFIXES, spec_file_text
from budget.model.records import Json
from budget.model.tree import TOTAL, parent_of
from budget.specs.terms import TermSpec
from budget.store.budgets import budget_file_tables, editable_budget
from budget.store.database import Database, reading
from budget.store.refs import resolve_version
from budget.workflows.budgets.updating import spec_with_settings
from budget.workflows.budgets.versioning import BudgetUpdate, apply_update, next_version_of
from budget.workflows.outputs.recording import Written

Edit = Callable[[Json], Mapping[str, str] | None]  # gives the terms' new names, if any


def _path(parent: str, name: str) -> str:
    return name if parent == TOTAL else f"{parent}/{name}"


def _update(
    db: Database, name: str, edit: Edit, settings: Mapping[str, Any], dry_run: bool, message: str
) -> BudgetUpdate:
    request = next_version_of(db, name, message)
    assert request.base is not None
    data = editable_budget(request.base)
    request = replace(request, renamed=edit(data) or {}, dry_run=dry_run)
    return apply_update(db, request, spec_with_settings(db, data, settings))


def _for_term(settings: Mapping[str, Any] | None, term: str) -> Json:
    """A key with no term in front is one of `term`."""
    own = TermSpec.keys()
    return {f"{term}.{key}" if key.partition(".")[0] in own else key: value for key, value in (settings or {}).items()}


def add_term(
    db: Database,
    name: str,
    term: str,
    *,
    settings: Mapping[str, Any] | None = None,
    dry_run: bool = False,
    message: str = "",
) -> BudgetUpdate:
    """Add a term to a budget, and store the result as the next version.

    `name` is the budget in the database `db`.
    `term` is the new term's path, such as "structure/thermal".
    `settings` are its keys, such as {"share": 0.1}, and any others as for `update_budget`.
    `dry_run` shows the effect and stores nothing.
    `message` is a note for the history.

    Returns a `BudgetUpdate` with the verdict, what changed, and how the margins moved.
    """
    return _update(db, name, lambda data: edits.add(data, term), _for_term(settings, term), dry_run, message)


def remove_term(
    db: Database, name: str, term: str, *, with_children: bool = False, dry_run: bool = False, message: str = ""
) -> BudgetUpdate:
    """Remove a term from a budget and all its cases, and store the next version. What it had is left unallocated.

    `name` is the budget in the database `db`.
    `term` is the term's path, such as "structure/thermal".
    `with_children` removes the terms under it too.
    `dry_run` shows the effect and stores nothing.
    `message` is a note for the history.

    Returns a `BudgetUpdate` with the verdict, what changed, and how the margins moved.
    """
    return _update(db, name, lambda data: edits.remove(data, term, with_children), {}, dry_run, message)


def rename_term(
    db: Database, name: str, term: str, new_name: str, *, dry_run: bool = False, message: str = ""
) -> BudgetUpdate:
    """Rename a budget's term, and store the result as the next version. The term's history follows it.

    `name` is the budget in the database `db`.
    `term` is the term's path, such as "structure/thermal", and `new_name` its new name under the same parent.
    `dry_run` shows the effect and stores nothing.
    `message` is a note for the history.

    Returns a `BudgetUpdate` with the verdict, what changed, and how the margins moved.
    """
    parent = parent_of(term)
    path = _path(parent, new_name.removeprefix(f"{parent}/"))
    if parent_of(path) != parent:
        raise BudgetError(f"'{new_name}' is under another parent.", "Use `budget term move` for that.")
    return _update(db, name, lambda data: edits.move(data, term, path), {}, dry_run, message)


def move_term(
    db: Database,
    name: str,
    term: str,
    parent: str,
    *,
    settings: Mapping[str, Any] | None = None,
    dry_run: bool = False,
    message: str = "",
) -> BudgetUpdate:
    """Move a budget's term with its children, and store the result as the next version. Its history follows it.

    `name` is the budget in the database `db`.
    `term` is the term's path, such as "structure/thermal".
    `parent` is its new parent's path, or "total" for the top. Its share is then of that parent.
    `settings` change its keys, such as {"share": 0.1}, and any others as for `update_budget`.
    `dry_run` shows the effect and stores nothing.
    `message` is a note for the history.

    Returns a `BudgetUpdate` with the verdict, what changed, and how the margins moved.
    """
    path = _path(parent, term.rpartition("/")[2])
    return _update(db, name, lambda data: edits.move(data, term, path), _for_term(settings, path), dry_run, message)


def export_budget_file(db: Database, ref: str, file: str | PathLike[str], *, force: bool = False) -> Written:
    """Write a budget as a file to edit and give to `update_budget`.

    `ref` is the budget in the database `db`.
    `file` is the TOML or YAML file to write, and `force` replaces an existing one.

    Returns a `Written` with the file's path. The file records its version, so that an outdated edit is refused.
    """
    path = Path(file)
    suffix = require_suffix(path, SPEC_SUFFIXES)
    with reading(db) as connection:
        version = resolve_version(connection, ref, "budget")
    write_whole(path, spec_file_text(budget_file_tables(version), suffix).encode(), force)
    return Written(version.ref, path)
