"""Creating and updating budgets. A version and its run are stored together."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from sqlalchemy import Connection

from budget.errors import BudgetError
from budget.formats.budget_spec import BudgetSpec, apply_setting, editable, parse_budget
from budget.formats.sources import FilePath, Source
from budget.formats.toml_files import read_toml
from budget.model.results import Json, Outcome
from budget.store.database import Database, reading, writing
from budget.store.entries import Stamp
from budget.store.refs import resolve_version
from budget.store.runs import Run, load_run, outcome_lists, run_of_budget, save_run
from budget.store.versions import Draft, Version, find_version, newest_number, parents_of, save_version
from budget.workflows.changes import budget_settings, changes, margin_changes
from budget.workflows.rollup import compute_budget
from budget.workflows.runs import run_draft
from budget.workflows.status import stale_inputs
from budget.workflows.stored import load_inputs, prepare


@dataclass(frozen=True)
class BudgetUpdate:
    """A budget after a change. In a dry run, `version` is the one it was based on and `outcome` is not stored."""

    version: Version
    outcome: Outcome
    changes: list[Json]
    margin_changes: list[Json]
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
        parents, before = parents_of(connection, kept_from), parse_budget(editable(kept_from.content), None)
        kept = {ref: parents[role] for role, ref in before.references().items()}
    kinds = {role: "matrix" if role == "matrix" else "covariance" for role in spec.references()}
    return {
        role: kept[ref]
        if ref in kept and kept[ref].kind == kinds[role]
        else resolve_version(connection, ref, kinds[role])
        for role, ref in spec.references().items()
    }


def _save(
    db: Database,
    stamp: Stamp,
    name: str,
    spec: BudgetSpec,
    base: Version | None,
    sources: Json,
    refresh: bool,
    dry_run: bool,
) -> BudgetUpdate:
    with reading(db) as connection:
        if spec.based_on is not None and spec.based_on.rpartition("@")[0] == name and base:
            _require_newest(connection, name, spec.based_on)
        inputs = _inputs(connection, spec, None if refresh else base)
        matrix, covariances = load_inputs(connection, inputs)
        earlier, stale = base and run_of_budget(connection, base), stale_inputs(connection, inputs)
    computed = compute_budget(spec, matrix, covariances)
    edits, moves = [], []
    if base and earlier:
        sides = ((base.content, earlier.inputs), (spec.content(), inputs))
        edits = changes(*(budget_settings(content, {r: v.ref for r, v in used.items()}) for content, used in sides))
        moves = margin_changes(earlier.terms, computed.outcome.terms)
    warnings = [*computed.outcome.warnings, *(f"{s['ref']} is superseded by {s['newest']}. {s['cure']}" for s in stale)]
    if dry_run and base:
        return BudgetUpdate(base, computed.outcome, edits, moves, warnings, dry_run=True)

    summary = f"{len(spec.terms)} terms, target {spec.target:.4g} on {inputs['matrix'].ref}"
    draft = Draft("budget", summary, spec.content(), {"sources": sources, "changes": edits}, parents=inputs)
    run = run_draft("budget", inputs, {"confidence": spec.confidence} if spec.confidence else {}, computed)
    with writing(db) as connection:
        if base:
            _require_newest(connection, name, base.ref)  # someone may have got in while this was computed
        version = save_version(connection, stamp, name, draft)
        if not version.created:
            return BudgetUpdate(version, run_of_budget(connection, version), [], [], warnings)
        number = save_run(connection, stamp, replace(run, inputs={"budget": version, **inputs}))
        return BudgetUpdate(version, load_run(connection, number), edits, moves, warnings)


def create_budget(db: Database, name: str, file: FilePath, *, message: str = "") -> BudgetUpdate:
    """Store the budget in a TOML file, computed from the newest versions of the inputs that it names."""
    stamp, source = prepare(db, name, "budget", message), Source.of(file)
    with source.blamed():
        spec = parse_budget(read_toml(source), source.path.parent)
    with reading(db) as connection:
        base = find_version(connection, name)
    return _save(db, stamp, name, spec, base, {"budget": source.provenance()}, refresh=True, dry_run=False)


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

    Inputs stay at the versions that they had, unless `refresh`. An update of a superseded version is refused.
    """
    if file is not None and workbook is not None:
        raise BudgetError("A file and a workbook cannot both be the new version.", "Give one of them.")
    if file is None and workbook is None and not settings and not refresh:
        raise BudgetError("There is nothing to update.", "Give a file, --set, --from or --refresh.")
    stamp, sources, folder = Stamp(db.author, message), {}, Path()
    with reading(db) as connection:
        base = resolve_version(connection, name, "budget")
        _require_newest(connection, base.name, base.ref)
    data = editable(base.content)
    if file is not None:
        source = Source.of(file)
        sources["budget"], folder = source.provenance(), source.path.parent
        with source.blamed():
            given = parse_budget(read_toml(source), folder)
        data = editable(given.content()) | {"based_on": given.based_on}
    if workbook is not None:
        from budget.workflows.tracing import take_edits

        source = Source.of(workbook)
        sources["workbook"] = source.provenance()
        data["based_on"] = take_edits(db, source, base, data)
    for key, value in (settings or {}).items():
        apply_setting(data, key, value)
    return _save(db, stamp, base.name, parse_budget(data, Path()), base, sources, refresh, dry_run)
