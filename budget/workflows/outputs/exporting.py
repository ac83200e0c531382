"""Writing runs, budgets, trades and query results to files."""

import gc
import hashlib
import json
import shlex
import uuid
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
from sqlalchemy import Connection, select

from budget.errors import BudgetError
from budget.formats.output import require_free, require_suffix, staged, write_whole
from budget.formats.sources import FilePath
from budget.model.findings import validation_of
from budget.model.labels import stored_labels
from budget.model.results import Json
from budget.model.validations import validation_lines
from budget.report.delimited import csv_bytes
from budget.report.workbook.book import Book
from budget.report.workbook.content import Origin, RunContent
from budget.report.workbook.workbooks import rows_workbook, run_workbook, trade_workbook
from budget.store.blobs import Blob, load_array, load_arrays
from budget.store.database import Database, reading, sqlite_file, writing
from budget.store.entries import Stamp
from budget.store.exports import database_id, save_export
from budget.store.findings import findings_of
from budget.store.lineage import ancestry
from budget.store.matrices import segment_names_of
from budget.store.refs import as_run, resolve
from budget.store.runs import Run, load_run, outcome_lists
from budget.store.schema import run_inputs, runs
from budget.store.versions import Version, find_version
from budget.workflows.history.querying import QueryResult
from budget.workflows.integrity.superseding import supersession_warnings
from budget.workflows.outputs.commands import repeating_command
from budget.workflows.outputs.files import Written, default_stem
from budget.workflows.trades.table import show_trade

_SUFFIXES = (".xlsx", ".csv", ".json")
_WORKBOOK_FIGURES = ("margins", "map", "histogram", "mode-tolerances", "hockey-stick", "pareto")
_MOST_COMPARED = 100


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A large workbook is many objects and no garbage; scanning them takes a quarter of its time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _figures(db: Database, subject: Run | Version) -> list[bytes]:
    from budget.report.figures.canvas import encode  # Matplotlib is slow to import
    from budget.workflows.outputs.figures import run_figures, trade_figures

    found = run_figures(db, subject) if isinstance(subject, Run) else trade_figures(db, subject)
    kinds = [*_WORKBOOK_FIGURES] if "map" in found else ["tolerances", *_WORKBOOK_FIGURES]
    return [encode(found[kind]()) for kind in kinds if kind in found]


def _history(connection: Connection, run: Run) -> list[tuple[Version, Json]]:
    """The versions of the run's budget, or else of its matrix, up to the one that it used."""
    last, history = run.inputs.get("budget", run.inputs["matrix"]), []
    for version in filter(None, (find_version(connection, last.name, number) for number in range(1, last.version + 1))):
        query = (
            select(runs.c.id.label("run"), runs.c.margin).join(run_inputs).where(run_inputs.c.version_id == version.id)
        )
        row = connection.execute(query.order_by(runs.c.id).limit(1)).first() if version.kind == "budget" else None
        history.append((version, row._asdict() if row else {}))
    return history


def _workbook(db: Database, subject: Run | Version, token: str, images: list[bytes], superseded: bool) -> Book:
    file = sqlite_file(db)
    with reading(db) as connection:
        roots = subject.inputs if isinstance(subject, Run) else {"trade": subject}
        lineage = ancestry(connection, sorted(roots.items(), key=lambda item: item[0] == "budget"))
        command = (
            repeating_command(subject)
            if isinstance(subject, Run)
            else shlex.join(["budget", "verify", subject.ref, "--rebuild"])
        )
        origin = Origin(file.name if file else str(db), database_id(connection), token, db.author, command, lineage)
        if isinstance(subject, Run):
            matrix = subject.inputs["matrix"]
            centres = load_array(connection, matrix.arrays["centres"]) if "centres" in matrix.arrays else None
            names = segment_names_of(connection, matrix)
            labels = [names.label(label) if names else str(label) for label in stored_labels(matrix.content["labels"])]
            arrays, history = load_arrays(connection, subject.arrays), _history(connection, subject)
        else:
            numbers = [point["run"] for point in subject.content["points"] if point["run"]]
            compared = [load_run(connection, number) for number in numbers[:_MOST_COMPARED]]
    if isinstance(subject, Run):
        return run_workbook(RunContent(subject, labels, centres, arrays, history, images, superseded), origin)
    return trade_workbook(subject, show_trade(db, subject.ref).rows, compared, images, origin)


def _csv_rows(run: Run) -> list[Json]:
    """A run's main table. A budget's has its terms, then its tolerances, told apart by `row`."""
    lists = outcome_lists(run)
    if run.terms:
        rows = [{"row": "term", "term": term.name, **vars(term)} for term in run.terms]
        rows = [{k: v for k, v in row.items() if k != "name"} for row in rows]
        rows += [{"row": "tolerance", **row} for row in lists["tolerances"]]
    elif run.kind == "evaluation":
        rows = run.details["contributions"]["segments"]
    else:
        rows = lists["tolerances"] or [vars(line) for line in validation_lines(validation_of(findings_of(run)))]
    return [{"run": run.run, **row} for row in rows]


def _table_bytes(suffix: str, columns: Sequence[str], rows: list[Json], whole: Json) -> bytes:
    if suffix == ".json":
        return json.dumps(whole, indent=1).encode() + b"\n"
    return csv_bytes(columns, (map(row.get, columns) for row in rows))


def export(
    db: Database,
    ref: str | int,
    file: FilePath | None = None,
    *,
    figures: bool = True,
    force: bool = False,
    message: str = "",
) -> Written:
    """Write a run, a budget or a trade as .xlsx, .csv or .json, by default under ./reports/, and record that."""
    stamp, token, kept = Stamp(db.author, message), str(uuid.uuid4()), {}
    with reading(db) as connection:
        found = resolve(connection, ref)
        subject = found if isinstance(found, Version) and found.kind == "trade" else as_run(connection, found)
        identity = database_id(connection)
    path = Path("reports", f"{default_stem(subject)}.xlsx") if file is None else Path(file)
    suffix = require_suffix(path, _SUFFIXES)
    require_free(path, force)
    superseded = supersession_warnings(db, subject) if isinstance(subject, Run) else []
    if isinstance(subject, Run):
        subject = replace(subject, warnings=[*superseded, *subject.warnings])
    if suffix == ".xlsx":
        images = _figures(db, subject) if figures else []
        with _collector_paused():
            book = _workbook(db, subject, token, images, bool(superseded))
            snapshot = zlib.compress(json.dumps({"cells": book.snapshot, "inputs": book.inputs}).encode(), 1)
            content, kept = book.to_bytes(), {"snapshot": Blob.of(np.frombuffer(snapshot, dtype=np.uint8))}
    else:
        whole = subject.as_json() if isinstance(subject, Run) else show_trade(db, subject.ref).as_json()
        rows = _csv_rows(subject) if isinstance(subject, Run) else whole["rows"]
        content = _table_bytes(
            suffix, list(dict.fromkeys(key for row in rows for key in row)), rows, whole | {"database": identity}
        )
    sha256, is_new, published = hashlib.sha256(content).hexdigest(), not path.exists(), False
    try:
        with staged(path, content, force) as publish, writing(db) as connection:
            save_export(connection, stamp, subject, token, str(path), sha256, kept)
            publish()  # inside the transaction, so that a file that cannot be replaced leaves no record
            published = True
    except BudgetError:
        if published and is_new:  # the commit failed, so the file would not trace
            with suppress(OSError):
                path.unlink()
        raise
    return Written(subject.ref, path, superseded, subject.run if isinstance(subject, Run) else None, sha256)


def export_query(result: QueryResult, file: FilePath, *, force: bool = False) -> Path:
    """Write a query's rows as .xlsx, .csv or .json."""
    path = Path(file)
    suffix = require_suffix(path, _SUFFIXES)
    if suffix == ".xlsx":
        content = rows_workbook(result.columns, result.rows).to_bytes()
    else:
        content = _table_bytes(suffix, result.columns, result.rows, vars(result))
    write_whole(path, content, force)
    return path
