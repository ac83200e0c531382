"""Writing runs, budgets, trades and query results to files."""

from pathlib import Path

from budget.errors import BudgetError
from budget.formats.files.output import FilePath, require_free, require_suffix, write_whole
from budget.store.database import Database, reading
from budget.store.entries import Stamp
from budget.store.exports import database_id
from budget.store.refs import as_run, resolve
from budget.store.runs import Run
from budget.store.versions import Version
from budget.workflows.history.querying import QueryResult
from budget.workflows.integrity.superseding import Reviewed, review
from budget.workflows.outputs.recording import Export, Written, default_stem, write_and_record
from budget.workflows.outputs.tables import json_bytes, rows_as_csv, run_rows
from budget.workflows.trades.table import show_trade

_SUFFIXES = (".xlsx", ".html", ".csv", ".json")
_NOUNS = {".xlsx": "workbook", ".html": "page"}  # of those that hold all of a budget's cases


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


def _with_all_cases(db: Database, subject: Run | Version, noun: str) -> tuple[Run | Version, list[str]]:
    """A case's cells follow those of the base case, so it has no workbook of its own. A warning says so."""
    if not isinstance(subject, Run) or subject.kind != "budget" or subject.case is None:
        return subject, []
    budget = subject.inputs["budget"]
    with reading(db) as connection:
        base = as_run(connection, budget)
    return base, [f"{subject.ref} is the case '{subject.case}' of {budget.ref}. The {noun} holds all of its cases."]


def _as_csv(db: Database, subject: Reviewed | Version) -> Export:
    if isinstance(subject, Reviewed):
        return Export(subject.run, rows_as_csv(run_rows(subject.run)))
    return Export(subject, rows_as_csv(show_trade(db, subject.ref).rows))


def _as_json(db: Database, subject: Reviewed | Version) -> Export:
    with reading(db) as connection:
        identity = {"database": database_id(connection)}
    if isinstance(subject, Version):
        return Export(subject, json_bytes(show_trade(db, subject.ref).as_json() | identity))
    verdict = subject.assessment.as_json() if subject.run.kind == "budget" else {}
    return Export(subject.run, json_bytes(subject.run.as_json() | verdict | identity))


def _in_format(db: Database, subject: Reviewed | Version, suffix: str, with_figures: bool) -> Export:
    """Each format loads its own library, and only that."""
    if suffix == ".xlsx":
        from budget.workflows.outputs.workbook_export import as_workbook

        return as_workbook(db, subject, with_figures)
    if suffix == ".html":
        from budget.workflows.outputs.page_export import as_page

        return as_page(db, subject, with_figures)
    return _as_csv(db, subject) if suffix == ".csv" else _as_json(db, subject)


def export(
    db: Database,
    ref: str | int,
    file: FilePath | None = None,
    *,
    figures: bool = True,
    force: bool = False,
    message: str = "",
) -> Written:
    """Write a run, a budget or a trade to a file, and record that in the history.

    `ref` is what to write, from the database `db`.
    `file` is .xlsx, .html, .csv or .json; the default is a workbook under ./reports/.
    `figures` says whether a workbook or a page has figures.
    `force` replaces an existing file.
    `message` is a note for the history.

    Returns a `Written` with the file's path and hash.
    """
    stamp = Stamp(db.author, message)
    subject = _run_or_trade(db, ref)
    path = Path("reports", f"{default_stem(subject)}.xlsx") if file is None else Path(file)
    suffix = require_suffix(path, _SUFFIXES)
    require_free(path, force)
    subject, redirections = _with_all_cases(db, subject, _NOUNS[suffix]) if suffix in _NOUNS else (subject, [])
    reviewed = review(db, subject) if isinstance(subject, Run) else subject
    made = _in_format(db, reviewed, suffix, figures)
    write_and_record(db, stamp, {path: made}, force)
    run = subject.run if isinstance(subject, Run) else None
    return Written(
        subject.ref,
        path,
        [*redirections, *(reviewed.warnings if isinstance(reviewed, Reviewed) else ())],
        run,
        made.sha256,
    )


def export_query(result: QueryResult, file: FilePath, *, force: bool = False) -> Path:
    """Write the rows of a query to a file.

    `result` is what `query` gave.
    `file` is .xlsx, .csv or .json, and `force` replaces an existing one.

    Returns the file's path.
    """
    path = Path(file)
    suffix = require_suffix(path, (".xlsx", ".csv", ".json"))
    if suffix == ".xlsx":
        from budget.report.workbook.workbooks import query_workbook
        from budget.report.workbook.writer.xlsx import xlsx_bytes

        content = xlsx_bytes(query_workbook(result.columns, result.rows))
    elif suffix == ".csv":
        content = rows_as_csv(result.rows, result.columns)
    else:
        content = json_bytes(vars(result))
    write_whole(path, content, force)
    return path
