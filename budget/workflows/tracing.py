"""From a workbook back to its run, and from its edited cells back to a budget."""

import json
import zlib
from dataclasses import dataclass

from budget.errors import BudgetError, listing
from budget.formats.budget_spec import apply_setting
from budget.formats.sources import FilePath, Source
from budget.model.results import Json
from budget.report.edits import ReadBack, changed_cells, read_back
from budget.store.blobs import load_array
from budget.store.database import Database, reading
from budget.store.exports import database_id, find_export
from budget.store.runs import load_run
from budget.store.versions import Version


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


def _trace(db: Database, source: Source) -> tuple[Trace, ReadBack]:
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
    return _trace(db, Source.of(file))[0]


def take_edits(db: Database, source: Source, budget: Version, data: Json) -> str:
    """Apply a workbook's edited inputs to an editable budget, and return the version that the workbook shows."""
    traced, read = _trace(db, source)
    shown = next((each["ref"] for each in traced.inputs if each["role"] == "budget"), "")
    if shown.rpartition("@")[0] != budget.name:
        raise BudgetError(
            f"{source}: This is not a workbook of the budget '{budget.name}'.",
            "Export that budget, and edit its workbook.",
        )
    if shown != budget.ref:
        return shown
    refused, settings = [], Json()
    for change in traced.changes:
        sheet, _, place = change["cell"].rpartition("!")
        key, value, reason = change["setting"], change["new"], None
        if isinstance(read.cells.get(sheet, {}).get(place), list):
            value = read.values[sheet].get(place)
            reason = "a formula with no saved value" if value is None else None
            reason = "a changed formula" if str(change["old"]).startswith("=") else reason
        if key is None:
            reason = "not an input that a budget stores"
        elif ".pins." in key and not key.endswith((".note", ".owner", ".requirement")):
            term, _, label = key.partition(".pins.")
            if value is None and label not in data["terms"][term].get("pins", {}):
                reason = "a tolerance that was cleared, or a pin that covers other rows too"
            value = f"{value} pm" if isinstance(value, int | float) else value
        if reason is None and settings.setdefault(key, value) != value:
            reason = "at odds with another edit of the same tolerance"
        if reason:
            refused.append(f"{change['cell'].rstrip('!')} ({reason})")
    if refused:
        raise BudgetError(
            f"{source}: {len(refused)} edit(s) cannot be taken back: {listing(refused, 20)}.",
            "Undo them, or make them with `budget update --set`; `budget trace` shows their old values.",
        )
    for key, value in settings.items():
        apply_setting(data, key, value)
    return shown
