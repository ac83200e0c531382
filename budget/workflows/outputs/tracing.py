"""From a workbook or a page back to its run, by the cells that were kept with its record."""

import json
import zlib
from dataclasses import dataclass
from typing import TypedDict

import numpy as np
from sqlalchemy import Connection

from budget.errors import BudgetError
from budget.formats.files.exports import PageMarks, ReadBack, read_back, read_marks
from budget.formats.files.output import FilePath
from budget.formats.files.sources import Source
from budget.formats.files.workbooks import misreadings
from budget.model.records import Json
from budget.report.review.history import DATABASE_NAME, EXPORT_NAME
from budget.report.workbook.edits import CellChange, changed_cells
from budget.report.workbook.writer.rows import SnapshotWriter
from budget.store.blobs import Blob, load_array
from budget.store.database import Database, reading
from budget.store.exports import ExportRecord, database_id, find_export
from budget.store.runs import load_run
from budget.workflows.outputs.report_content import inputs_of_all_cases

_ROLE = "snapshot"
WHOLE_PAGE = "(page)"


@dataclass(frozen=True)
class Snapshot:
    cells: dict[str, Json]  # by sheet, then by place
    settings: dict[str, str]  # the budget's key behind each input, by `Sheet!A1`


def snapshot_arrays(snapshot: SnapshotWriter) -> dict[str, Blob]:
    compressor = zlib.compressobj(1)
    compressed = bytearray()
    for piece in snapshot.pieces():
        compressed += compressor.compress(piece)
    compressed += compressor.flush()
    return {_ROLE: Blob.of(np.frombuffer(compressed, dtype=np.uint8))}


def load_snapshot(connection: Connection, record: ExportRecord) -> Snapshot:
    compressed = load_array(connection, record.arrays[_ROLE]).tobytes()
    stored = json.loads(zlib.decompress(compressed))
    return Snapshot(stored["cells"], stored["inputs"])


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
    """Where an exported file came from, and what has changed in it since.

    `ref` is what was exported, and `run` the number of its run. A trade's file has no run.
    `inputs` lists the versions that the run used, as `role`, `ref` and `sha256`.
    `exported` has the `path`, `time`, `author` and `message` of the export.
    `modified` says whether there are `changes`. Each has `cell`, `old`, `new`, and `setting` if it is an input.
    `identical_file` says whether the file is still the same byte for byte.
    A page that was altered has one change, of the "cell" `(page)`, from one SHA-256 to another.
    """

    ref: str
    run: int | None
    modified: bool
    changes: list[CellChange]
    inputs: list[TracedInput]
    exported: TracedExport
    identical_file: bool


def _export_of(db: Database, connection: Connection, marks: ReadBack | PageMarks) -> ExportRecord:
    own_id = database_id(connection)
    if marks.database_id != own_id:
        noun = "workbook" if isinstance(marks, ReadBack) else "page"
        raise BudgetError(
            f"This {noun} comes from another database ({marks.database_id}); {db} is {own_id}.",
            "Point --db at the one that its provenance names.",
        )
    record = find_export(connection, marks.token)
    if record is None:
        raise BudgetError(
            "This database has no record of this export; it may be an older copy, or the export was cut short.",
            "Use the database that wrote it, or export the run again.",
        )
    return record


def _traced(db: Database, source: Source, record: ExportRecord, changes: list[CellChange]) -> Trace:
    with reading(db) as connection, source.blamed():
        inputs = inputs_of_all_cases(load_run(connection, record.run)) if record.run else {}
    return Trace(
        ref=record.ref,
        run=record.run,
        modified=bool(changes),
        changes=changes,
        inputs=[TracedInput(role=role, ref=version.ref, sha256=version.sha256) for role, version in inputs.items()],
        exported=TracedExport(path=record.path, time=record.time, author=record.author, message=record.message),
        identical_file=source.provenance().sha256 == record.sha256,
    )


def page_marks(source: Source) -> PageMarks | None:
    with source.blamed():
        return read_marks(source.path, DATABASE_NAME, EXPORT_NAME)


def trace_source(db: Database, source: Source) -> tuple[Trace, ReadBack]:
    """Of a workbook."""
    if page_marks(source):
        raise BudgetError(f"{source}: This is a page, which takes no edits.", "Export a workbook, and edit that.")
    with source.unpacked() as path:
        workbook = read_back(path, DATABASE_NAME, EXPORT_NAME)
    with reading(db) as connection, source.blamed():
        record = _export_of(db, connection, workbook)
        snapshot = load_snapshot(connection, record)
    changes = list(changed_cells(snapshot.cells, workbook.cells, snapshot.settings, misreadings))
    return _traced(db, source, record, changes), workbook


def _trace_page(db: Database, source: Source, marks: PageMarks) -> Trace:
    with reading(db) as connection, source.blamed():
        record = _export_of(db, connection, marks)
    change = CellChange(cell=WHOLE_PAGE, old=record.sha256, new=marks.sha256, setting=None)
    return _traced(db, source, record, [] if marks.sha256 == record.sha256 else [change])


def trace(db: Database, file: FilePath) -> Trace:
    """Find the run behind an exported file, and what has changed in the file since.

    `file` is a workbook or a page that came from the database `db`. It may have been renamed.

    Returns a `Trace`.
    """
    source = Source.of(file)
    if source.path.suffix.lower() in (".csv", ".json"):
        raise BudgetError(
            f"{source}: Only workbooks and pages can be traced.",
            "`budget log --kind export` lists every exported file.",
        )
    if marks := page_marks(source):
        return _trace_page(db, source, marks)
    traced, _ = trace_source(db, source)
    return traced
