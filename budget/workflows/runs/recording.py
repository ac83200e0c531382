"""Storing a run."""

from collections.abc import Mapping
from dataclasses import replace

from sqlalchemy import Connection

from budget.analysis.computed import Computed
from budget.errors import BudgetError
from budget.specs.requests import Request
from budget.store.contents import has_repeated_labels
from budget.store.database import Database, writing
from budget.store.entries import Stamp
from budget.store.input_faults import band_warnings, input_faults
from budget.store.run_arrays import packed
from budget.store.run_drafts import RunDraft, save_run
from budget.store.runs import Run
from budget.store.versions import Version


def run_draft(request: Request, inputs: Mapping[str, Version], computed: Computed) -> RunDraft:
    arrays = packed(computed.arrays, computed.outcome.terms)
    return RunDraft(request, inputs, computed.outcome, computed.findings, arrays)


def store_run(connection: Connection, stamp: Stamp, draft: RunDraft) -> Run:
    """A run on a design whose geometry has been corrected since, or whose band is sampled too coarsely, says so."""
    for version in filter(has_repeated_labels, draft.inputs.values()):
        raise BudgetError(f"{version.ref} has repeated row labels.", "Make it again; the rows are then kept once.")
    faults = input_faults(connection, draft.inputs.values())
    of_band = band_warnings(connection, draft.inputs)
    outcome = replace(draft.outcome, warnings=[*draft.outcome.warnings, *of_band, *map(str, faults)])
    return save_run(connection, stamp, replace(draft, outcome=outcome))


def record(db: Database, stamp: Stamp, draft: RunDraft) -> Run:
    with writing(db) as connection:
        return store_run(connection, stamp, draft)
