"""Writing runs, budgets, trades and query results to files."""

import gc
import hashlib
import uuid
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from budget.errors import BudgetError
from budget.formats.output import require_free, require_suffix, staged, write_whole
from budget.formats.paths import FilePath
from budget.report.workbook.workbooks import query_workbook, run_workbook, trade_workbook
from budget.report.workbook.xlsx import xlsx_bytes
from budget.store.blobs import Blob
from budget.store.database import Database, reading, writing
from budget.store.entries import Stamp
from budget.store.exports import database_id, save_export
from budget.store.refs import as_run, resolve
from budget.store.runs import Run
from budget.store.versions import Version
from budget.workflows.history.querying import QueryResult
from budget.workflows.integrity.superseding import supersession_warnings
from budget.workflows.outputs.files import Written, default_stem
from budget.workflows.outputs.snapshots import snapshot_arrays
from budget.workflows.outputs.tables import json_bytes, rows_as_csv, run_rows
from budget.workflows.outputs.workbook_content import load_run_content, load_trade_results, workbook_figures
from budget.workflows.trades.table import show_trade

_SUFFIXES = (".xlsx", ".csv", ".json")


def _new_token() -> str:
    return str(uuid.uuid4())


@dataclass(frozen=True)
class _Export:
    """A file's bytes, and what its record keeps so that it can be traced."""

    content: bytes
    token: str = field(default_factory=_new_token)
    arrays: dict[str, Blob] = field(default_factory=dict)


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


def _run_or_trade(db: Database, ref: str | int) -> Run | Version:
    with reading(db) as connection:
        thing = resolve(connection, ref)
        if isinstance(thing, Version) and thing.kind == "trade":
            return thing
        if isinstance(thing, Version) and thing.kind == "loop":
            raise BudgetError(
                f"{thing.ref} is a loop, which has no results to export.",
                f"Export a run or a budget that uses it. `budget show {thing.ref}` gives its settings.",
            )
        return as_run(connection, thing)


def _with_all_cases(db: Database, subject: Run | Version) -> tuple[Run | Version, list[str]]:
    """A case's cells follow those of the base case, so it has no workbook of its own. A warning says so."""
    if not isinstance(subject, Run) or subject.kind != "budget" or subject.case is None:
        return subject, []
    budget = subject.inputs["budget"]
    with reading(db) as connection:
        base = as_run(connection, budget)
    return base, [f"{subject.ref} is the case '{subject.case}' of {budget.ref}. The workbook holds all of its cases."]


def _supersessions(db: Database, run: Run) -> dict[int, list[str]]:
    """The warnings of each superseded run, among this one and its cases."""
    return {each.run: warnings for each in (run, *run.cases) if (warnings := supersession_warnings(db, each))}


def _as_workbook(db: Database, subject: Run | Version, with_figures: bool, superseded: Collection[int]) -> _Export:
    token = _new_token()
    figures = workbook_figures(db, subject) if with_figures else []
    with _collector_paused():
        if isinstance(subject, Run):
            book = run_workbook(load_run_content(db, subject, token, figures, superseded))
        else:
            book = trade_workbook(load_trade_results(db, subject, token, figures))
        arrays = snapshot_arrays(book.snapshot)
        return _Export(xlsx_bytes(book), token, arrays)


def _as_csv(db: Database, subject: Run | Version) -> _Export:
    rows = run_rows(subject) if isinstance(subject, Run) else show_trade(db, subject.ref).rows
    return _Export(rows_as_csv(rows))


def _as_json(db: Database, subject: Run | Version) -> _Export:
    data = subject.as_json() if isinstance(subject, Run) else show_trade(db, subject.ref).as_json()
    with reading(db) as connection:
        identity = database_id(connection)
    return _Export(json_bytes(data | {"database": identity}))


def _write_and_record(
    db: Database, stamp: Stamp, subject: Run | Version, made: _Export, path: Path, force: bool
) -> str:
    """Returns the file's hash."""
    sha256 = hashlib.sha256(made.content).hexdigest()
    is_new = not path.exists()
    published = False
    try:
        with staged(path, made.content, force) as publish, writing(db) as connection:
            save_export(connection, stamp, subject, made.token, str(path), sha256, made.arrays)
            publish()  # inside the transaction, so that a file that cannot be replaced leaves no record
            published = True
    except BudgetError:
        if published and is_new:  # the commit failed, so the file would not trace
            with suppress(OSError):
                path.unlink()
        raise
    return sha256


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
    stamp = Stamp(db.author, message)
    subject = _run_or_trade(db, ref)
    path = Path("reports", f"{default_stem(subject)}.xlsx") if file is None else Path(file)
    suffix = require_suffix(path, _SUFFIXES)
    require_free(path, force)
    subject, redirections = _with_all_cases(db, subject) if suffix == ".xlsx" else (subject, [])
    superseded = _supersessions(db, subject) if isinstance(subject, Run) else {}
    supersessions = [warning for warnings in superseded.values() for warning in warnings]
    if isinstance(subject, Run):
        subject = replace(subject, warnings=[*supersessions, *subject.warnings])
    if suffix == ".xlsx":
        made = _as_workbook(db, subject, with_figures=figures, superseded=superseded)
    elif suffix == ".csv":
        made = _as_csv(db, subject)
    else:
        made = _as_json(db, subject)
    sha256 = _write_and_record(db, stamp, subject, made, path, force)
    run = subject.run if isinstance(subject, Run) else None
    return Written(subject.ref, path, [*redirections, *supersessions], run, sha256)


def export_query(result: QueryResult, file: FilePath, *, force: bool = False) -> Path:
    """Write a query's rows as .xlsx, .csv or .json."""
    path = Path(file)
    suffix = require_suffix(path, _SUFFIXES)
    if suffix == ".xlsx":
        content = xlsx_bytes(query_workbook(result.columns, result.rows))
    elif suffix == ".csv":
        content = rows_as_csv(result.rows, result.columns)
    else:
        content = json_bytes(vars(result))
    write_whole(path, content, force)
    return path
