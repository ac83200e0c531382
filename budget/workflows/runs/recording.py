"""Storing a run, and computing a stored one again."""

from collections.abc import Mapping
from dataclasses import replace

from sqlalchemy import Connection

from budget.analysis.assessing import compute_case
from budget.analysis.computed import Computed
from budget.analysis.runs import Subject
from budget.errors import BudgetError
from budget.specs.requests import AllocationRequest, BudgetRequest, Request, ValidationRequest
from budget.store.budgets import budget_spec
from budget.store.contents import has_repeated_labels
from budget.store.database import Database, reading, writing
from budget.store.entries import Stamp
from budget.store.input_faults import input_faults
from budget.store.matrices import band_warnings
from budget.store.records import DAMAGED
from budget.store.run_arrays import load_run_arrays, packed
from budget.store.run_details import request_of
from budget.store.run_drafts import RunDraft, save_run
from budget.store.runs import Run
from budget.store.versions import Version
from budget.workflows.budgets.computing import load_case
from budget.workflows.loading import load_inputs


def run_draft(request: Request, inputs: Mapping[str, Version], computed: Computed) -> RunDraft:
    arrays = packed(computed.arrays, computed.outcome.terms)
    return RunDraft(request, inputs, computed.outcome, computed.findings, arrays)


def store_run(connection: Connection, stamp: Stamp, draft: RunDraft) -> Run:
    """A run on a design whose geometry has been corrected since, or whose band is sampled too coarsely, says so."""
    for version in filter(has_repeated_labels, draft.inputs.values()):
        raise BudgetError(f"{version.ref} has repeated row labels.", "Make it again; the rows are then kept once.")
    faults = input_faults(connection, draft.inputs.values())
    of_band = band_warnings(connection, draft.inputs["matrix"]) if "matrix" in draft.inputs else []
    outcome = replace(draft.outcome, warnings=[*draft.outcome.warnings, *of_band, *map(str, faults)])
    return save_run(connection, stamp, replace(draft, outcome=outcome))


def record(db: Database, stamp: Stamp, draft: RunDraft) -> Run:
    with writing(db) as connection:
        return store_run(connection, stamp, draft)


def replay(db: Database, run: Run) -> Computed:
    """An evaluation, an allocation or a budget, by today's rules from its stored inputs."""
    request = request_of(run)
    if isinstance(request, ValidationRequest):
        raise BudgetError(f"{run.ref} is a validation.", f"Use the run that it checks, run@{run.parent_run}.")
    if isinstance(request, BudgetRequest):
        spec = budget_spec(run.inputs["budget"])
        return compute_case(spec, request.case, load_case(db, spec, request.case, run.inputs))
    with reading(db) as connection:
        loaded = load_inputs(db, connection, run.inputs, request.judged.needs_fields)
    if isinstance(request, AllocationRequest):
        return Subject.of(loaded).allocate(loaded.covariance, request)
    if loaded.covariance:
        return Subject.of(loaded).evaluate(loaded.covariance, request)
    with reading(db) as connection:
        aberration = load_run_arrays(connection, run).aberration
    if aberration is None:
        raise BudgetError(*DAMAGED)
    return Subject.of(loaded).evaluate_aberration(aberration, request)
