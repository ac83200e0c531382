"""Creating and updating budgets, from a file, a workbook or settings."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from budget.errors import BudgetError
from budget.formats.budget_files import parse_budget
from budget.formats.budget_settings import apply_settings
from budget.formats.paths import FilePath
from budget.formats.sources import Source
from budget.formats.toml_files import read_toml
from budget.model.results import Json
from budget.specs.budget import BudgetSpec
from budget.store.budgets import editable_budget, editable_spec
from budget.store.database import Database, reading
from budget.store.versions import find_version, names_of
from budget.workflows.budgets.versioning import BudgetUpdate, UpdateRequest, apply_update, next_version_of
from budget.workflows.saving import prepare


def _parse(db: Database, data: Json, folder: Path) -> BudgetSpec:
    with reading(db) as connection:
        covariances = set(names_of(connection, "covariance"))
    return parse_budget(data, folder, covariances)


def spec_with_settings(db: Database, data: Json, settings: Mapping[str, Any]) -> BudgetSpec:
    """`data` is a budget that was parsed before."""
    apply_settings(data, settings)
    return _parse(db, data, Path())


def _apply_file(db: Database, request: UpdateRequest, source: Source, settings: Mapping[str, Any]) -> BudgetUpdate:
    with source.blamed():
        spec = _parse(db, read_toml(source), source.path.parent)
    if settings:
        spec = spec_with_settings(db, editable_spec(spec), settings)
    return apply_update(db, replace(request, sources={"budget": source.provenance()}), spec)


def _apply_workbook(db: Database, request: UpdateRequest, source: Source, settings: Mapping[str, Any]) -> BudgetUpdate:
    from budget.workflows.budgets.cell_edits import (  # openpyxl is slow to import
        CellEdit,
        naming_cells,
        read_edits,
        with_edits,
    )

    base = request.base
    assert base is not None
    request = replace(request, sources={"workbook": source.provenance()})
    workbook = read_edits(db, source, base)
    data = editable_budget(base) | {"based_on": workbook.based_on}

    def parse(edits: Sequence[CellEdit]) -> BudgetSpec:
        return spec_with_settings(db, with_edits(data, edits), settings)

    def compute(edits: Sequence[CellEdit]) -> BudgetUpdate:
        return apply_update(db, replace(request, dry_run=True), parse(edits))

    try:
        spec = parse(workbook.edits)
    except BudgetError as refusal:
        raise naming_cells(refusal, workbook, data, parse) from None
    try:
        update = apply_update(db, request, spec)
    except BudgetError as refusal:
        raise naming_cells(refusal, workbook, data, compute) from None
    return replace(update, warnings=[*workbook.warnings, *update.warnings])


def create_budget(db: Database, name: str, file: FilePath, *, message: str = "") -> BudgetUpdate:
    """Store the budget in a TOML file, computed from the newest versions of the inputs that it names."""
    stamp = prepare(db, name, "budget", message)
    with reading(db) as connection:
        base = find_version(connection, name)
    request = UpdateRequest(name=name, base=base, stamp=stamp, refresh=True)
    return _apply_file(db, request, Source.of(file), {})


def update_budget(
    db: Database,
    name: str,
    file: FilePath | None = None,
    *,
    settings: Mapping[str, Any] | None = None,
    workbook: FilePath | None = None,
    refresh: bool = False,
    balance: bool = False,
    dry_run: bool = False,
    message: str = "",
) -> BudgetUpdate:
    """Store the next version of a budget: from an edited `file` or `workbook`, then `settings` on top.

    Inputs stay at the versions that they had, unless `refresh`, which also makes a design with corrected built-in
    geometry, and its matrix, again. An update of a superseded version is refused. `balance` then gives the children of
    each branch equal margins.
    """
    if file is not None and workbook is not None:
        raise BudgetError("A file and a workbook cannot both be the new version.", "Give one of them.")
    if file is None and workbook is None and not settings and not refresh and not balance:
        raise BudgetError("There is nothing to update.", "Give a file, --set, --from, --balance or --refresh.")
    request = replace(next_version_of(db, name, message), refresh=refresh, balance=balance, dry_run=dry_run)
    assert request.base is not None
    if workbook is not None:
        return _apply_workbook(db, request, Source.of(workbook), settings or {})
    if file is not None:
        return _apply_file(db, request, Source.of(file), settings or {})
    return apply_update(db, request, spec_with_settings(db, editable_budget(request.base), settings or {}))
