"""Creating and updating budgets, from a file, a workbook or settings."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from budget.errors import BudgetError
from budget.formats.budgets.amounts import parse_budget
from budget.formats.budgets.edits import apply_settings
from budget.formats.budgets.reading import TableOptions
from budget.formats.files.output import FilePath
from budget.formats.files.sources import Source
from budget.formats.spec_files import read_spec_file
from budget.model.records import Json
from budget.specs.budget import BudgetSpec
from budget.store.budgets import editable_budget, editable_spec
from budget.store.database import Database, exists, reading
from budget.store.versions import Version, find_version, names_of
from budget.workflows.budgets.versioning import BudgetUpdate, UpdateRequest, apply_update, next_version_of
from budget.workflows.saving import prepare

if TYPE_CHECKING:
    from budget.workflows.budgets.tables import TableBudget


def _parse(db: Database, data: Json, folder: Path) -> BudgetSpec:
    if not exists(db):
        return parse_budget(data, folder)
    with reading(db) as connection:
        covariances = set(names_of(connection, "covariance"))
    return parse_budget(data, folder, covariances)


def _newest(db: Database, name: str) -> Version | None:
    """A budget without a matrix can be the first thing in a database."""
    if not exists(db):
        return None
    with reading(db) as connection:
        return find_version(connection, name)


def spec_with_settings(db: Database, data: Json, settings: Mapping[str, Any]) -> BudgetSpec:
    """`data` is a budget that was parsed before."""
    apply_settings(data, settings)
    return _parse(db, data, Path())


def _apply_data(
    db: Database, request: UpdateRequest, source: Source, data: Json, settings: Mapping[str, Any]
) -> BudgetUpdate:
    with source.blamed():
        spec = _parse(db, data, source.path.parent)
    if settings:
        spec = spec_with_settings(db, editable_spec(spec), settings)
    return apply_update(db, replace(request, sources={"budget": source.provenance()}), spec)


def _is_table(source: Source) -> bool:
    if source.path.suffix.lower() == ".toml":
        return False
    from budget.formats.budgets.tables import is_tree_table  # the readers are slow to import

    return is_tree_table(source)


def _refuse_table_options(options: TableOptions, root: Json, instead: str) -> None:
    flags = {"column": options.columns, "hidden": options.hidden, "merged": options.merged, "total": options.totals}
    for flag in (flag for flag, value in (flags | root).items() if value):
        raise BudgetError(f"'{flag}' is for a table, and {instead}.", "Leave it out. A budget file holds its own keys.")


def _read_spec(source: Source, options: TableOptions, root: Json) -> Json:
    _refuse_table_options(options, root, f"{source} is a budget file")
    return read_spec_file(source)


def _apply_table(
    db: Database, request: UpdateRequest, source: Source, table: "TableBudget", settings: Mapping[str, Any]
) -> BudgetUpdate:
    request = replace(request, table=table.imported, warnings=table.warnings, renamed=table.moves)
    update = _apply_data(db, request, source, table.data, settings)
    return replace(update, reading=table.reading) if request.dry_run else update


def _apply_file(
    db: Database, request: UpdateRequest, source: Source, options: TableOptions, settings: Mapping[str, Any]
) -> BudgetUpdate:
    if not _is_table(source):
        return _apply_data(db, request, source, _read_spec(source, options, {}), settings)
    from budget.workflows.budgets.tables import updated_from_table

    assert request.base is not None
    return _apply_table(db, request, source, updated_from_table(source, options, request.base), settings)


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


def create_budget(
    db: Database,
    name: str,
    file: FilePath,
    *,
    unit: str | None = None,
    combine: str | None = None,
    target: float | str | None = None,
    matrix: str | None = None,
    columns: Mapping[str, str] | None = None,
    hidden: str | None = None,
    merged: str | None = None,
    totals: Sequence[str] = (),
    dry_run: bool = False,
    message: str = "",
) -> BudgetUpdate:
    """Compute the budget in a file from the newest versions of the inputs that it names, and store it.

    `db` is the database, `name` the name to store it under, and `message` a note for the history.
    `file` is a TOML or YAML budget, or a team's own table: xlsx, text, or a tree in YAML.
    `dry_run` stores nothing. The result then has a `reading`, which says how a table was read.

    Only a table takes these:
    `unit` is that of its numbers, such as "nm"; the default is the one that it states.
    `combine` says how its terms add: "sum", the default, or "rss".
    `target` is the requirement, in that unit; the default is the allocation of its total.
    `matrix` is the stored PASTIS matrix, if its terms need one.
    `columns` gives its headings by key, such as {"estimate": "CBE", "miri.estimate": "MIRI CBE"}.
    `hidden` says whether to "keep" or "skip" rows that are hidden or struck out.
    `merged` says whether an amount in merged cells is for "each" of their rows, or is to be "split" between them.
    `totals` names the rows that total others, where only their numbers show it; ["none"] says that all are terms.

    Returns a `BudgetUpdate` with the version and its verdict. If the name has a budget, this is its next version.
    """
    stamp = prepare(db, name, "budget", message)
    source = Source.of(file)
    request = UpdateRequest(name=name, base=_newest(db, name), stamp=stamp, refresh=True, dry_run=dry_run)
    options = TableOptions(columns=columns or {}, hidden=hidden, merged=merged, totals=totals)
    given = {"unit": unit, "combine": combine, "target": target, "matrix": matrix}
    root = {key: value for key, value in given.items() if value is not None}
    if not _is_table(source):
        return _apply_data(db, request, source, _read_spec(source, options, root), {})
    from budget.workflows.budgets.tables import new_from_table, with_derived_target

    table = new_from_table(source, options, root)
    with source.blamed():
        table = with_derived_target(table)
    return _apply_table(db, request, source, table, {})


def update_budget(
    db: Database,
    name: str,
    file: FilePath | None = None,
    *,
    settings: Mapping[str, Any] | None = None,
    workbook: FilePath | None = None,
    columns: Mapping[str, str] | None = None,
    hidden: str | None = None,
    merged: str | None = None,
    totals: Sequence[str] = (),
    refresh: bool = False,
    balance: bool = False,
    dry_run: bool = False,
    message: str = "",
) -> BudgetUpdate:
    """Change a budget, compute it again, and store it as the next version.

    `name` is the budget in the database `db`. With a version, as in "stability@3", that must still be the newest.
    `file` is an edited TOML or YAML budget, or a table.
    `columns`, `hidden`, `merged` and `totals` are as for `create_budget`, and are remembered from the last table.
    `workbook`, in place of a file, is an exported workbook whose inputs were edited.
    `settings` change keys on top of either, such as {"target": 2e-10, "drift.share": 0.5}; "" or None removes one.
    `refresh` moves the inputs to their newest versions; otherwise they keep those that they had.
    `balance` then shares out each branch's allocation so that its children have equal margins.
    `dry_run` shows the effect and stores nothing.
    `message` is a note for the history.

    Returns a `BudgetUpdate` with the verdict, what changed, and how the margins moved.
    An edit of any version but the newest is refused. Where a release has corrected a built-in aperture, `refresh`
    also makes its design and matrix again.
    """
    if file is not None and workbook is not None:
        raise BudgetError("A file and a workbook cannot both be the new version.", "Give one of them.")
    if file is None and workbook is None and not settings and not refresh and not balance:
        raise BudgetError("There is nothing to update.", "Give a file, --set, --from, --balance or --refresh.")
    options = TableOptions(columns=columns or {}, hidden=hidden, merged=merged, totals=totals)
    if file is None:
        _refuse_table_options(options, {}, "none is given")
    request = replace(next_version_of(db, name, message), refresh=refresh, balance=balance, dry_run=dry_run)
    assert request.base is not None
    if workbook is not None:
        return _apply_workbook(db, request, Source.of(workbook), settings or {})
    if file is not None:
        return _apply_file(db, request, Source.of(file), options, settings or {})
    return apply_update(db, request, spec_with_settings(db, editable_budget(request.base), settings or {}))
