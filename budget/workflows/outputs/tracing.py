"""From a workbook back to its run."""

import json
import zlib
from dataclasses import dataclass

from budget.errors import BudgetError
from budget.formats.sources import FilePath, Source
from budget.model.results import Json
from budget.report.workbook.edits import ReadBack, changed_cells, read_back
from budget.store.blobs import load_array
from budget.store.database import Database, reading
from budget.store.exports import database_id, find_export
from budget.store.runs import load_run


@dataclass(frozen=True)
class Trace:
    """Each change has `cell`, `old`, `new`, and `setting` if it is an input. A trade's workbook has no `run`."""

    ref: str
    run: int | None
    modified: bool
    changes: list[Json]
    inputs: list[Json]
    exported: Json
    identical_file: bool


def trace_source(db: Database, source: Source) -> tuple[Trace, ReadBack]:
    with source.unpacked() as path:
        read = read_back(path)
    with reading(db) as connection, source.blamed():
        if read.database_id != (own := database_id(connection)):
            raise BudgetError(
                f"This workbook comes from another database ({read.database_id}); {db} is {own}.",
                "Point --db at the one on its Provenance sheet.",
            )
        record = find_export(connection, read.token)
        if record is None:
            raise BudgetError(
                "This database has no record of this export; it may be an older copy, or the export was cut short.",
                "Use the database that wrote it, or export the run again.",
            )
        snapshot = json.loads(zlib.decompress(load_array(connection, record.arrays["snapshot"]).tobytes()))
        used = load_run(connection, record.run).inputs if record.run else {}
    changes = [c | {"setting": snapshot["inputs"].get(c["cell"])} for c in changed_cells(snapshot["cells"], read.cells)]
    inputs = [{"role": role, "ref": version.ref, "sha256": version.sha256} for role, version in used.items()]
    exported = {key: getattr(record, key) for key in ("path", "time", "author", "message")}
    identical = source.provenance()["sha256"] == record.sha256
    return Trace(record.ref, record.run, bool(changes), changes, inputs, exported, identical), read


def trace(db: Database, file: FilePath) -> Trace:
    """Find the run behind a workbook, even after a rename or a re-save, and the cells changed since its export."""
    return trace_source(db, Source.of(file))[0]
