"""From a workbook back to its run."""

from dataclasses import dataclass
from typing import TypedDict

from sqlalchemy import Connection

from budget.errors import BudgetError
from budget.formats.exported_workbook import ReadBack, read_back
from budget.formats.ooxml import misreadings
from budget.formats.paths import FilePath
from budget.formats.sources import Source
from budget.report.workbook.edits import CellChange, changed_cells
from budget.report.workbook.provenance_sheet import DATABASE_NAME, EXPORT_NAME
from budget.store.database import Database, reading
from budget.store.exports import ExportRecord, database_id, find_export
from budget.store.runs import load_run
from budget.workflows.outputs.case_inputs import inputs_of_all_cases
from budget.workflows.outputs.snapshots import load_snapshot


class TracedInput(TypedDict):
    role: str
    ref: str
    sha256: str


class TracedExport(TypedDict):
    path: str
    time: str
    author: str
    message: str


@dataclass(frozen=True)
class Trace:
    """Each change has `cell`, `old`, `new`, and `setting` if it is an input. A trade's workbook has no `run`."""

    ref: str
    run: int | None
    modified: bool
    changes: list[CellChange]
    inputs: list[TracedInput]
    exported: TracedExport
    identical_file: bool


def _export_of(db: Database, connection: Connection, workbook: ReadBack) -> ExportRecord:
    own_id = database_id(connection)
    if workbook.database_id != own_id:
        raise BudgetError(
            f"This workbook comes from another database ({workbook.database_id}); {db} is {own_id}.",
            "Point --db at the one on its Provenance sheet.",
        )
    record = find_export(connection, workbook.token)
    if record is None:
        raise BudgetError(
            "This database has no record of this export; it may be an older copy, or the export was cut short.",
            "Use the database that wrote it, or export the run again.",
        )
    return record


def trace_source(db: Database, source: Source) -> tuple[Trace, ReadBack]:
    with source.unpacked() as path:
        workbook = read_back(path, DATABASE_NAME, EXPORT_NAME)
    with reading(db) as connection, source.blamed():
        record = _export_of(db, connection, workbook)
        snapshot = load_snapshot(connection, record)
        inputs = inputs_of_all_cases(load_run(connection, record.run)) if record.run else {}
    changes = list(changed_cells(snapshot.cells, workbook.cells, snapshot.settings, misreadings))
    traced = Trace(
        ref=record.ref,
        run=record.run,
        modified=bool(changes),
        changes=changes,
        inputs=[TracedInput(role=role, ref=version.ref, sha256=version.sha256) for role, version in inputs.items()],
        exported=TracedExport(path=record.path, time=record.time, author=record.author, message=record.message),
        identical_file=source.provenance().sha256 == record.sha256,
    )
    return traced, workbook


def trace(db: Database, file: FilePath) -> Trace:
    """Find the run behind a workbook, even after a rename or a re-save, and the cells changed since its export."""
    traced, _ = trace_source(db, Source.of(file))
    return traced
