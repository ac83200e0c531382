"""Creating and updating budgets. A version and its run are stored together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from sqlalchemy import Connection

from budget.analysis.changes import changes, margin_changes
from budget.analysis.description import Computed
from budget.analysis.rollup import compute_budget
from budget.errors import BudgetError
from budget.formats.budget_files import parse_budget
from budget.formats.budget_settings import apply_setting
from budget.formats.paths import FilePath
from budget.formats.sources import Source
from budget.formats.toml_files import read_toml
from budget.model.provenance import Sources
from budget.model.results import Change, Json, MarginChange, Outcome
from budget.specs.budget import BudgetSpec
from budget.specs.requests import BudgetRequest
from budget.store.budgets import (
    budget_content,
    budget_draft,
    budget_settings,
    budget_spec,
    editable_budget,
    editable_spec,
    stored_budget_settings,
)
from budget.store.database import Database, reading, writing
from budget.store.entries import Stamp
from budget.store.findings import details_json
from budget.store.refs import resolve_version
from budget.store.runs import Run, outcome_lists, run_of_budget
from budget.store.versions import Version, find_version, newest_number, parents_of, save_version
from budget.workflows.budgets.staleness import stale_warnings
from budget.workflows.designs.remaking import Remade, remake
from budget.workflows.integrity.input_faults import input_faults
from budget.workflows.integrity.superseding import corrected_rules
from budget.workflows.loading import load_inputs
from budget.workflows.runs.recording import run_draft, store_run
from budget.workflows.saving import prepare


@dataclass(frozen=True)
class BudgetUpdate:
    """A budget after a change. In a dry run, `version` is the one it was based on and `outcome` is not stored."""

    version: Version
    outcome: Outcome
    changes: list[Change]
    margin_changes: list[MarginChange]
    warnings: list[str]
    dry_run: bool = False

    @property
    def run(self) -> int | None:
        return self.outcome.run if isinstance(self.outcome, Run) else None

    def as_json(self) -> Json:
        """What `--json` prints."""
        outcome = self.outcome
        if isinstance(outcome, Run):
            data = outcome.as_json()
        else:
            data = outcome.details | vars(outcome) | outcome_lists(outcome)
        return data | {
            "run": self.run,
            "changes": self.changes,
            "margin_changes": self.margin_changes,
            "warnings": self.warnings,
            "dry_run": self.dry_run,
            "ref": self.version.ref,
            "sha256": self.version.sha256,
            "created": self.version.created,
        }


@dataclass(frozen=True, kw_only=True)
class _UpdateRequest:
    """All that the user gave, but for the budget's settings."""

    name: str
    base: Version | None  # the version that it follows
    stamp: Stamp
    sources: Sources = field(default_factory=dict)
    refresh: bool
    dry_run: bool


@dataclass(frozen=True, kw_only=True)
class _ComputedBudget:
    """A version that is not stored yet."""

    spec: BudgetSpec
    inputs: dict[str, Version]  # by role
    remade: Remade | None  # where it was computed on a corrected matrix, in place of that in `inputs`
    computed: Computed
    earlier: Run | None  # that of the version before

    @property
    def margin_changes(self) -> list[MarginChange]:
        return margin_changes(self.earlier.terms, self.computed.outcome.terms) if self.earlier else []


def _require_newest(connection: Connection, name: str, based_on: str) -> None:
    newest = f"{name}@{newest_number(connection, name)}"
    if based_on != newest:
        raise BudgetError(
            f"This update is based on {based_on}, but the newest version is {newest}.",
            f"See what changed with `budget diff {based_on} {newest}`, then make your edit again from {newest}.",
        )


def _inputs_by_ref(connection: Connection, budget: Version) -> dict[str, Version]:
    """The version that each of a stored budget's references meant then."""
    parents = parents_of(connection, budget)
    return {ref: parents[role] for role, ref in budget_spec(budget).references().items()}


def _inputs(connection: Connection, spec: BudgetSpec, kept_from: Version | None) -> dict[str, Version]:
    """A reference that `kept_from` already used stays at the version that it had then."""
    kept = _inputs_by_ref(connection, kept_from) if kept_from else {}
    inputs = {}
    for role, ref in spec.references().items():
        kind = "matrix" if role == "matrix" else "covariance"
        is_kept = ref in kept and kept[ref].kind == kind
        inputs[role] = kept[ref] if is_kept else resolve_version(connection, ref, kind)
    return inputs


def _edits(earlier: Run | None, spec: BudgetSpec, inputs: Mapping[str, Version]) -> list[Change]:
    if earlier is None:
        return []
    before = stored_budget_settings(earlier.inputs["budget"], earlier.inputs)
    return changes(before, budget_settings(budget_content(spec), inputs))


def _remade_note(remade: Remade) -> str:
    return (
        f"{remade.old_design.ref} and {remade.old_matrix.ref} were made again with the corrected geometry. "
        "Masks that were designed for the old pupil may need designing again."
    )


def _compute(db: Database, request: _UpdateRequest, spec: BudgetSpec) -> _ComputedBudget:
    base = request.base
    with reading(db) as connection:
        if base and spec.based_on is not None and spec.based_on.rpartition("@")[0] == request.name:
            _require_newest(connection, request.name, spec.based_on)
        inputs = _inputs(connection, spec, kept_from=None if request.refresh else base)
        loaded = load_inputs(db, connection, inputs)
        earlier = run_of_budget(connection, base) if base else None
    follows_newest_matrix = spec.matrix == inputs["matrix"].name
    remade = remake(db, inputs["matrix"]) if request.refresh and follows_newest_matrix and earlier else None
    if remade:
        loaded = replace(loaded, matrix=remade.matrix.pastis(), optics=remade.optics)
    computed = compute_budget(spec, loaded.matrix, loaded.covariances, loaded.optics)
    return _ComputedBudget(spec=spec, inputs=inputs, remade=remade, computed=computed, earlier=earlier)


def _preview(db: Database, base: Version, budget: _ComputedBudget) -> BudgetUpdate:
    computed = budget.computed
    with reading(db) as connection:
        warnings = [*computed.outcome.warnings, *stale_warnings(connection, budget.inputs)]
        faults = input_faults(connection, budget.inputs.values())
    warnings += [_remade_note(budget.remade)] if budget.remade else map(str, faults)
    return BudgetUpdate(
        version=base,
        outcome=replace(computed.outcome, details=details_json(computed.findings, "budget")),
        changes=_edits(budget.earlier, budget.spec, budget.inputs),
        margin_changes=budget.margin_changes,
        warnings=warnings,
        dry_run=True,
    )


def _stored_warnings(connection: Connection, budget: _ComputedBudget, inputs: Mapping[str, Version]) -> list[str]:
    faults = input_faults(connection, inputs.values())
    warnings = [*budget.computed.outcome.warnings, *map(str, faults), *stale_warnings(connection, inputs)]
    return [*warnings, _remade_note(budget.remade)] if budget.remade else warnings


def _record(db: Database, request: _UpdateRequest, budget: _ComputedBudget) -> BudgetUpdate:
    # The same settings get a new version too where today's rules make something else of them.
    is_superseded = bool(budget.earlier and corrected_rules(db, budget.earlier))
    inputs = dict(budget.inputs)
    with writing(db) as connection:
        if request.base:  # someone may have got in while this was computed
            _require_newest(connection, request.name, request.base.ref)
        if budget.remade:
            inputs["matrix"] = budget.remade.save(connection, request.stamp)
        edits = _edits(budget.earlier, budget.spec, inputs)
        draft = budget_draft(budget.spec, inputs, request.sources, edits)
        version = save_version(connection, request.stamp, request.name, draft, always=is_superseded)
        if version.created:
            run_request = BudgetRequest(confidence=budget.spec.confidence)
            store_run(connection, request.stamp, run_draft(run_request, {"budget": version, **inputs}, budget.computed))
        return BudgetUpdate(
            version=version,
            outcome=run_of_budget(connection, version),
            changes=edits if version.created else [],
            margin_changes=budget.margin_changes if version.created else [],
            warnings=_stored_warnings(connection, budget, inputs),
        )


def _apply(db: Database, request: _UpdateRequest, spec: BudgetSpec) -> BudgetUpdate:
    budget = _compute(db, request, spec)
    if request.dry_run and request.base:
        return _preview(db, request.base, budget)
    return _record(db, request, budget)


def _read_budget(source: Source) -> BudgetSpec:
    with source.blamed():
        return parse_budget(read_toml(source), source.path.parent)


def _with_settings(data: Json, settings: Mapping[str, Any]) -> BudgetSpec:
    for key, value in settings.items():
        apply_setting(data, key, value)
    return parse_budget(data, Path())


def _apply_file(db: Database, request: _UpdateRequest, source: Source, settings: Mapping[str, Any]) -> BudgetUpdate:
    request = replace(request, sources={"budget": source.provenance()})
    data = editable_spec(_read_budget(source))
    return _apply(db, request, _with_settings(data, settings))


def _apply_workbook(db: Database, request: _UpdateRequest, source: Source, settings: Mapping[str, Any]) -> BudgetUpdate:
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
        return _with_settings(with_edits(data, edits), settings)

    def compute(edits: Sequence[CellEdit]) -> BudgetUpdate:
        return _apply(db, replace(request, dry_run=True), parse(edits))

    try:
        spec = parse(workbook.edits)
    except BudgetError as refusal:
        raise naming_cells(refusal, workbook, data, parse) from None
    try:
        update = _apply(db, request, spec)
    except BudgetError as refusal:
        raise naming_cells(refusal, workbook, data, compute) from None
    return replace(update, warnings=[*workbook.warnings, *update.warnings])


def create_budget(db: Database, name: str, file: FilePath, *, message: str = "") -> BudgetUpdate:
    """Store the budget in a TOML file, computed from the newest versions of the inputs that it names."""
    stamp = prepare(db, name, "budget", message)
    source = Source.of(file)
    spec = _read_budget(source)
    with reading(db) as connection:
        base = find_version(connection, name)
    sources = {"budget": source.provenance()}
    request = _UpdateRequest(name=name, base=base, stamp=stamp, sources=sources, refresh=True, dry_run=False)
    return _apply(db, request, spec)


def update_budget(
    db: Database,
    name: str,
    file: FilePath | None = None,
    *,
    settings: Mapping[str, Any] | None = None,
    workbook: FilePath | None = None,
    refresh: bool = False,
    dry_run: bool = False,
    message: str = "",
) -> BudgetUpdate:
    """Store the next version of a budget: from an edited `file` or `workbook`, then `settings` on top.

    Inputs stay at the versions that they had, unless `refresh`, which also makes a design with corrected built-in
    geometry, and its matrix, again. An update of a superseded version is refused.
    """
    if file is not None and workbook is not None:
        raise BudgetError("A file and a workbook cannot both be the new version.", "Give one of them.")
    if file is None and workbook is None and not settings and not refresh:
        raise BudgetError("There is nothing to update.", "Give a file, --set, --from or --refresh.")
    stamp = Stamp(db.author, message)
    with reading(db) as connection:
        base = resolve_version(connection, name, "budget")
        _require_newest(connection, base.name, base.ref)
    request = _UpdateRequest(name=base.name, base=base, stamp=stamp, refresh=refresh, dry_run=dry_run)
    if workbook is not None:
        return _apply_workbook(db, request, Source.of(workbook), settings or {})
    if file is not None:
        return _apply_file(db, request, Source.of(file), settings or {})
    return _apply(db, request, _with_settings(editable_budget(base), settings or {}))
