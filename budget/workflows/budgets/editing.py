"""Adding, removing, renaming and moving one term of a stored budget."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from budget.errors import BudgetError
from budget.formats import term_edits
from budget.model.results import TOTAL, Json, parent_of
from budget.specs.terms import TermSpec
from budget.store.budgets import editable_budget
from budget.store.database import Database
from budget.workflows.budgets.updating import spec_with_settings
from budget.workflows.budgets.versioning import BudgetUpdate, apply_update, next_version_of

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
    """Add a term by its path. `settings` are its keys, and any others as for `update_budget`."""
    return _update(db, name, lambda data: term_edits.add(data, term), _for_term(settings, term), dry_run, message)


def remove_term(
    db: Database, name: str, term: str, *, with_children: bool = False, dry_run: bool = False, message: str = ""
) -> BudgetUpdate:
    """Remove a term, from every case too. What it had is left unallocated."""
    return _update(db, name, lambda data: term_edits.remove(data, term, with_children), {}, dry_run, message)


def rename_term(
    db: Database, name: str, term: str, new_name: str, *, dry_run: bool = False, message: str = ""
) -> BudgetUpdate:
    """Give a term another name under the same parent. Its history follows it."""
    parent = parent_of(term)
    path = _path(parent, new_name.removeprefix(f"{parent}/"))
    if parent_of(path) != parent:
        raise BudgetError(f"'{new_name}' is under another parent.", "Use `budget term move` for that.")
    return _update(db, name, lambda data: term_edits.move(data, term, path), {}, dry_run, message)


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
    """Put a term, with its children, under another `parent`, or under "total". Its history follows it."""
    path = _path(parent, term.rpartition("/")[2])
    return _update(
        db, name, lambda data: term_edits.move(data, term, path), _for_term(settings, path), dry_run, message
    )
