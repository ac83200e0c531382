"""A budget's next version: computed, then shown or stored together with its runs."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace

from sqlalchemy import Connection

from budget.errors import BudgetError
from budget.formats.budgets.reading import TableReading
from budget.model.records import Json, Sources
from budget.results.assessment import NOT_ASSESSED, Assessment
from budget.results.changes import Change, MarginChange, changes, margin_changes, name_changes
from budget.results.outcomes import Outcome
from budget.results.verdicts import Reason, Verdict
from budget.specs.budget import BudgetSpec
from budget.specs.requests import BudgetRequest
from budget.store.assessments import evidence_on, load_assessment, record_verdict
from budget.store.budget_history import save_term_ids
from budget.store.budgets import TableImport, budget_content, budget_draft, budget_settings, table_import_of
from budget.store.database import Database, exists, reading, writing
from budget.store.entries import Stamp
from budget.store.input_faults import input_faults
from budget.store.refs import resolve_version
from budget.store.runs import Run, outcome_lists, run_of_budget
from budget.store.saving import save_version
from budget.store.staleness import stale_inputs
from budget.store.versions import Version, find_version, newest_number, parents_of
from budget.workflows.budgets.balancing import balanced
from budget.workflows.budgets.computing import ComputedBudget, compute_cases, inputs_of_case, remade_for
from budget.workflows.integrity.superseding import corrections_of
from budget.workflows.runs.recording import run_draft, store_run


@dataclass(frozen=True)
class BudgetUpdate:
    """A budget after a change. `verdict` and `reasons` say how it now stands.

    `version` is the stored budget, and `outcome` has its figures.
    `changes` lists the settings and inputs that changed, as `key`, `old` and `new`.
    `margin_changes` lists the terms whose margins moved, as `name`, `old` and `new`; margins are fractions.
    `warnings` say what to know before relying on it.
    In a `dry_run`, `version` is the one that it was based on, or for a new budget one numbered 0 that holds nothing.
    `outcome` is then not stored, and `reading` says how a table was read.
    """

    version: Version
    outcome: Outcome
    changes: list[Change]
    margin_changes: list[MarginChange]
    warnings: list[str]
    dry_run: bool = False
    assessment: Assessment = field(default=NOT_ASSESSED, kw_only=True, repr=False, compare=False)
    reading: TableReading | None = field(default=None, kw_only=True, repr=False)

    @property
    def verdict(self) -> Verdict:
        """One of the strings "within", "incomplete", "not proven" and "over"."""
        return self.assessment.verdict

    @property
    def reasons(self) -> list[Reason]:
        """Worst first. Each has `text`, and its `term`, `case` and `zone` where it has them."""
        return self.assessment.reasons

    @property
    def run(self) -> int | None:
        """The number of the base case's run; None in a dry run."""
        return self.outcome.run if isinstance(self.outcome, Run) else None

    def as_json(self) -> Json:
        """What `--json` prints."""
        outcome = self.outcome
        if isinstance(outcome, Run):
            data = outcome.as_json()
        else:
            data = outcome.details | vars(outcome) | outcome_lists(outcome)
        return data | {
            **self.assessment.as_json(),
            "run": self.run,
            "changes": self.changes,
            "margin_changes": self.margin_changes,
            "warnings": self.warnings,
            "dry_run": self.dry_run,
            "ref": self.version.ref,
            "sha256": self.version.sha256,
            "created": self.version.created,
            **({"reading": asdict(self.reading)} if self.reading else {}),
        }


@dataclass(frozen=True, kw_only=True)
class UpdateRequest:
    """All that the user gave, but for the budget's settings."""

    name: str
    base: Version | None  # the version that it follows
    stamp: Stamp
    sources: Sources = field(default_factory=dict)
    refresh: bool = False
    dry_run: bool = False
    balance: bool = False
    renamed: Mapping[str, str] = field(default_factory=dict)  # the new names of the base's terms
    table: TableImport | None = None  # where this version is read from one
    warnings: list[str] = field(default_factory=list)  # from reading the input


def _require_newest(connection: Connection, name: str, based_on: str) -> None:
    newest = f"{name}@{newest_number(connection, name)}"
    if based_on != newest:
        raise BudgetError(
            f"This update is based on {based_on}, but the newest version is {newest}.",
            f"See what changed with `budget diff {based_on} {newest}`, then make your edit again from {newest}.",
        )


def next_version_of(db: Database, name: str, message: str) -> UpdateRequest:
    """Only the newest version can be updated."""
    stamp = Stamp(db.author, message)
    with reading(db) as connection:
        base = resolve_version(connection, name, "budget")
        _require_newest(connection, base.name, base.ref)
    return UpdateRequest(name=base.name, base=base, stamp=stamp)


def _edits(
    connection: Connection, request: UpdateRequest, content: Json, inputs: Mapping[str, Version]
) -> list[Change]:
    if request.base is None:
        return []
    before = budget_settings(request.base.content, parents_of(connection, request.base), request.renamed)
    return [*name_changes(request.renamed), *changes(before, budget_settings(content, inputs))]


def _warnings(connection: Connection, budget: ComputedBudget, inputs: Mapping[str, Version]) -> list[str]:
    sound = [version for version in inputs.values() if version.id not in budget.remade]
    remade = [
        f"{each.old_design.ref} and {each.old_matrix.ref} were made again with the corrected geometry. "
        "Masks that were designed for the old pupil may need designing again."
        for each in budget.remade.values()
    ]
    faults = map(str, input_faults(connection, sound))
    stale = (
        f"{each['ref']} is superseded by {each['newest']}. {each['cure']}" for each in stale_inputs(connection, inputs)
    )
    return [*budget.outcome.all_warnings, *faults, *stale, *remade]


def _assessment(connection: Connection, budget: ComputedBudget, inputs: Mapping[str, Version]) -> Assessment:
    """A matrix that is about to be made again is no reason against it."""
    evidence = []
    for case in budget.cases:
        own = inputs_of_case(budget.spec, inputs, case)
        if remade_for(budget.spec.case(case), own, budget.remade):
            del own["matrix"]
        evidence.append(evidence_on(connection, own))
    return budget.assessment.with_evidence(evidence)


def _preview(db: Database, request: UpdateRequest, budget: ComputedBudget, earlier: Run | None) -> BudgetUpdate:
    outcome = budget.outcome
    version = request.base or Version("budget", request.name, 0, "", "", db.author, "", "", {}, {}, {}, 0)
    moved = margin_changes(earlier, outcome, request.renamed) if earlier else []
    warnings = [*request.warnings, *outcome.all_warnings]
    preview = BudgetUpdate(version, outcome, [], moved, warnings, dry_run=True, assessment=budget.assessment)
    if not exists(db):
        return preview
    with reading(db) as connection:
        return replace(
            preview,
            changes=_edits(connection, request, budget_content(budget.spec), budget.inputs),
            warnings=[*request.warnings, *_warnings(connection, budget, budget.inputs)],
            assessment=_assessment(connection, budget, budget.inputs),
        )


def _save_remade(connection: Connection, stamp: Stamp, budget: ComputedBudget) -> dict[str, Version]:
    """The budget's inputs, with the corrected matrices in their places."""
    saved = {key: remade.save(connection, stamp) for key, remade in budget.remade.items()}
    references = budget.spec.all_references()
    return {
        role: saved.get(version.id, version) if references[role] == version.name else version
        for role, version in budget.inputs.items()
    }


def _table_import(request: UpdateRequest) -> TableImport | None:
    """That of an earlier version is passed on, under the terms' new names."""
    earlier = request.base and table_import_of(request.base)
    if request.table or not earlier:
        return request.table
    return replace(earlier, terms=[request.renamed.get(name, name) for name in earlier.terms])


def _store_runs(
    connection: Connection, stamp: Stamp, version: Version, budget: ComputedBudget, inputs: Mapping[str, Version]
) -> Run:
    stored = []
    for case, computed in budget.cases.items():
        request = BudgetRequest(confidence=budget.spec.case(case).confidence, case=case)
        own_inputs = {"budget": version, **inputs_of_case(budget.spec, inputs, case)}
        stored.append(store_run(connection, stamp, run_draft(request, own_inputs, computed)))
    return replace(stored[0], cases=stored[1:] or ())


def _record(db: Database, request: UpdateRequest, budget: ComputedBudget, earlier: Run | None) -> BudgetUpdate:
    # The same settings get a new version too where today's rules make something else of them.
    is_superseded = bool(earlier and any(corrections_of(db, earlier).values()))
    spec = budget.spec
    content = budget_content(spec)
    with writing(db) as connection:
        if request.base:  # someone may have got in while this was computed
            _require_newest(connection, request.name, request.base.ref)
        elif rival := find_version(connection, request.name):
            raise BudgetError(
                f"{rival.author} created {rival.ref} while this budget was being computed.",
                f"Choose another name, or change that one with `budget update {request.name}`.",
            )
        inputs = _save_remade(connection, request.stamp, budget)
        edits = _edits(connection, request, content, inputs)
        draft = budget_draft(spec, content, inputs, request.sources, edits, _table_import(request))
        version = save_version(connection, request.stamp, request.name, draft, always=is_superseded)
        warnings = [*request.warnings, *_warnings(connection, budget, inputs)]
        if not version.created:
            run = run_of_budget(connection, version)
            return BudgetUpdate(version, run, [], [], warnings, assessment=load_assessment(connection, run, {}))
        if request.base:
            save_term_ids(connection, version, spec.terms, request.base, request.renamed)
        run = _store_runs(connection, request.stamp, version, budget, inputs)
        assessment = _assessment(connection, budget, inputs)
        record_verdict(connection, version, assessment)
    moved = margin_changes(earlier, run, request.renamed) if earlier else []
    return BudgetUpdate(version, run, edits, moved, warnings, assessment=assessment)


def _earlier_run(db: Database, request: UpdateRequest, spec: BudgetSpec) -> Run | None:
    if request.base is None:
        return None
    with reading(db) as connection:
        if spec.based_on is not None and spec.based_on.rpartition("@")[0] == request.name:
            _require_newest(connection, request.name, spec.based_on)
        return run_of_budget(connection, request.base)


def apply_update(db: Database, request: UpdateRequest, spec: BudgetSpec) -> BudgetUpdate:
    base = request.base
    earlier = _earlier_run(db, request, spec)

    def compute(spec: BudgetSpec) -> ComputedBudget:
        return compute_cases(db, spec, base, request.refresh)

    budget = compute(spec)
    if request.balance:
        budget, warnings = balanced(budget, compute)
        request = replace(request, warnings=[*request.warnings, *warnings])
    if request.dry_run:
        return _preview(db, request, budget, earlier)
    return _record(db, request, budget, earlier)
