"""Creating and updating budgets. A version and its run are stored together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from sqlalchemy import Connection

from budget.analysis.changes import changes, margin_changes
from budget.analysis.rollup import compute_budget
from budget.errors import BudgetError
from budget.formats.budget_files import apply_setting, parse_budget
from budget.formats.sources import FilePath, Source
from budget.formats.toml_files import read_toml
from budget.model.provenance import Provenance
from budget.model.results import Change, Json, MarginChange, Outcome
from budget.specs.budget import BudgetSpec
from budget.specs.requests import BudgetRequest
from budget.store.budgets import budget_content, budget_draft, budget_settings, budget_spec, editable
from budget.store.database import Database, reading, writing
from budget.store.entries import Stamp
from budget.store.findings import details_json
from budget.store.origins import Sources
from budget.store.refs import resolve_version
from budget.store.runs import Run, outcome_lists, run_of_budget
from budget.store.versions import Version, find_version, newest_number, parents_of, save_version
from budget.workflows.budgets.status import stale_inputs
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
        data = (
            outcome.as_json() if isinstance(outcome, Run) else outcome.details | vars(outcome) | outcome_lists(outcome)
        )
        own = {key: getattr(self, key) for key in ("run", "changes", "margin_changes", "warnings", "dry_run")}
        return data | own | {"ref": self.version.ref, "sha256": self.version.sha256, "created": self.version.created}


def _require_newest(connection: Connection, name: str, based_on: str) -> None:
    newest = f"{name}@{newest_number(connection, name)}"
    if based_on != newest:
        raise BudgetError(
            f"This update is based on {based_on}, but the newest version is {newest}.",
            f"See what changed with `budget diff {based_on} {newest}`, then make your edit again from {newest}.",
        )


def _inputs(connection: Connection, spec: BudgetSpec, kept_from: Version | None) -> dict[str, Version]:
    """A reference that `kept_from` already used stays at the version that it had then."""
    kept = {}
    if kept_from:
        parents = parents_of(connection, kept_from)
        before = budget_spec(kept_from)
        kept = {ref: parents[role] for role, ref in before.references().items()}
    kinds = {role: "matrix" if role == "matrix" else "covariance" for role in spec.references()}
    return {
        role: kept[ref]
        if ref in kept and kept[ref].kind == kinds[role]
        else resolve_version(connection, ref, kinds[role])
        for role, ref in spec.references().items()
    }


def _edits(earlier: Run | None, spec: BudgetSpec, inputs: Mapping[str, Version]) -> list[Change]:
    if earlier is None:
        return []
    before = budget_settings(earlier.inputs["budget"].content, earlier.inputs)
    return changes(before, budget_settings(budget_content(spec), inputs))


def _stale_warnings(connection: Connection, inputs: Mapping[str, Version]) -> list[str]:
    stale = stale_inputs(connection, inputs)
    return [f"{each['ref']} is superseded by {each['newest']}. {each['cure']}" for each in stale]


def _remade_note(remade: Remade) -> str:
    return (
        f"{remade.old_design.ref} and {remade.old_matrix.ref} were made again with the corrected geometry. "
        "Masks that were designed for the old pupil may need designing again."
    )


def _save(
    db: Database,
    stamp: Stamp,
    name: str,
    spec: BudgetSpec,
    base: Version | None,
    sources: Sources,
    refresh: bool,
    dry_run: bool,
) -> BudgetUpdate:
    with reading(db) as connection:
        if spec.based_on is not None and spec.based_on.rpartition("@")[0] == name and base:
            _require_newest(connection, name, spec.based_on)
        inputs = _inputs(connection, spec, None if refresh else base)
        loaded = load_inputs(db, connection, inputs)
        earlier = run_of_budget(connection, base) if base else None
    floating = spec.matrix == inputs["matrix"].name
    remade = remake(db, inputs["matrix"]) if refresh and floating and earlier else None
    if remade:
        loaded = replace(loaded, matrix=remade.matrix.pastis(), optics=remade.optics)
    computed = compute_budget(spec, loaded.matrix, loaded.covariances, loaded.optics)
    moves = margin_changes(earlier.terms, computed.outcome.terms) if earlier else []
    if dry_run and base:
        with reading(db) as connection:
            warnings = [*computed.outcome.warnings, *_stale_warnings(connection, inputs)]
            faults = input_faults(connection, inputs.values())
        warnings += [_remade_note(remade)] if remade else map(str, faults)
        outcome = replace(computed.outcome, details=details_json(computed.findings, "budget"))
        return BudgetUpdate(base, outcome, _edits(earlier, spec, inputs), moves, warnings, dry_run=True)

    # The same settings get a new version too where today's rules make something else of them.
    superseded = bool(earlier and corrected_rules(db, earlier))
    with writing(db) as connection:
        if base:
            _require_newest(connection, name, base.ref)  # someone may have got in while this was computed
        if remade:
            inputs["matrix"] = remade.save(connection, stamp)
        edits = _edits(earlier, spec, inputs)
        draft = budget_draft(spec, inputs, sources, edits)
        version = save_version(connection, stamp, name, draft, always=superseded)
        if version.created:
            request = BudgetRequest(confidence=spec.confidence)
            store_run(connection, stamp, run_draft(request, {"budget": version, **inputs}, computed))
        run = run_of_budget(connection, version)
        faults = input_faults(connection, inputs.values())
        warnings = [*computed.outcome.warnings, *map(str, faults), *_stale_warnings(connection, inputs)]
    warnings += [_remade_note(remade)] if remade else []
    return BudgetUpdate(version, run, edits if version.created else [], moves if version.created else [], warnings)


def _with_settings(data: Json, settings: Mapping[str, Any]) -> BudgetSpec:
    for key, value in settings.items():
        apply_setting(data, key, value)
    return parse_budget(data, Path())


def _save_workbook(
    db: Database, stamp: Stamp, base: Version, source: Source, settings: Mapping[str, Any], refresh: bool, dry_run: bool
) -> BudgetUpdate:
    from budget.workflows.budgets.cell_edits import (  # openpyxl is slow to import
        CellEdit,
        naming_cells,
        read_edits,
        with_edits,
    )

    sources = {"workbook": Provenance(**source.provenance())}
    data = editable(base.content)
    workbook = read_edits(db, source, base, data)
    data["based_on"] = workbook.based_on

    def parse(edits: Sequence[CellEdit]) -> BudgetSpec:
        return _with_settings(with_edits(data, edits), settings)

    def compute(edits: Sequence[CellEdit]) -> BudgetUpdate:
        return _save(db, stamp, base.name, parse(edits), base, sources, refresh, dry_run=True)

    try:
        spec = parse(workbook.edits)
    except BudgetError as refusal:
        raise naming_cells(refusal, workbook, data, parse) from None
    try:
        update = _save(db, stamp, base.name, spec, base, sources, refresh, dry_run)
    except BudgetError as refusal:
        raise naming_cells(refusal, workbook, data, compute) from None
    return replace(update, warnings=[*workbook.warnings, *update.warnings])


def create_budget(db: Database, name: str, file: FilePath, *, message: str = "") -> BudgetUpdate:
    """Store the budget in a TOML file, computed from the newest versions of the inputs that it names."""
    stamp, source = prepare(db, name, "budget", message), Source.of(file)
    with source.blamed():
        spec = parse_budget(read_toml(source), source.path.parent)
    with reading(db) as connection:
        base = find_version(connection, name)
    return _save(
        db, stamp, name, spec, base, {"budget": Provenance(**source.provenance())}, refresh=True, dry_run=False
    )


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
    stamp, sources, folder = Stamp(db.author, message), {}, Path()
    with reading(db) as connection:
        base = resolve_version(connection, name, "budget")
        _require_newest(connection, base.name, base.ref)
    if workbook is not None:
        return _save_workbook(db, stamp, base, Source.of(workbook), settings or {}, refresh, dry_run)
    data = editable(base.content)
    if file is not None:
        source = Source.of(file)
        sources["budget"], folder = Provenance(**source.provenance()), source.path.parent
        with source.blamed():
            given = parse_budget(read_toml(source), folder)
        data = editable(budget_content(given)) | {"based_on": given.based_on}
    return _save(db, stamp, base.name, _with_settings(data, settings or {}), base, sources, refresh, dry_run)
