"""Runs, trades and query results as CSV or JSON."""

import json
from collections.abc import Sequence

from budget.model.findings import validation_of
from budget.model.results import BASE_CASE, Json, Term
from budget.model.validations import validation_lines
from budget.report.delimited import csv_bytes
from budget.store.findings import findings_of
from budget.store.records import to_json
from budget.store.runs import Run


def json_bytes(data: Json) -> bytes:
    return json.dumps(data, indent=1).encode() + b"\n"


def rows_as_csv(rows: Sequence[Json], columns: Sequence[str] | None = None) -> bytes:
    """By default with every column that any row has."""
    if columns is None:
        columns = list(dict.fromkeys(key for row in rows for key in row))
    return csv_bytes(columns, (map(row.get, columns) for row in rows))


def _term_row(term: Term, unit: str) -> Json:
    figures = {key: value for key, value in vars(term).items() if key != "name"}
    return {"row": "term", "term": term.name, **figures, "unit": unit}


def _main_table(run: Run) -> list[Json]:
    if run.terms:
        tolerances = [{"row": "tolerance", **vars(tolerance)} for tolerance in run.tolerances]
        return [*(_term_row(term, run.unit) for term in run.terms), *tolerances]
    if run.tolerances:
        return [vars(tolerance) for tolerance in run.tolerances]
    findings = findings_of(run)
    if findings.contributions:  # its columns are in alphabetical order, as in the run's JSON
        return [dict(sorted(to_json(segment).items())) for segment in findings.contributions.segments]
    return [vars(line) for line in validation_lines(validation_of(findings))]


def run_rows(run: Run) -> list[Json]:
    """A run's main table. A budget's has its terms, then its tolerances, told apart by `row`."""
    if not run.cases:
        return [{"run": run.run, **row} for row in _main_table(run)]
    cases = (run, *run.cases)
    return [{"run": case.run, "case": case.case or BASE_CASE, **row} for case in cases for row in _main_table(case)]
