"""Loads all that the workbook or the page of a run or of a trade shows."""

import shlex
from collections.abc import Collection, Mapping
from dataclasses import replace

from sqlalchemy import Connection

from budget.model.findings import Findings
from budget.model.labels import stored_labels
from budget.model.verdicts import Doubt
from budget.report.content import CaseContent, Origin, RunContent, TradeResults
from budget.report.review.history import HistoryLine
from budget.report.workbook.case_titles import sheet_labels
from budget.specs.amounts import factor_between
from budget.specs.budget import BudgetSpec
from budget.specs.requests import confidence_of
from budget.store.budget_history import VersionMargins, margins_of, tags_by_number, versions_up_to
from budget.store.budgets import budget_spec
from budget.store.contents import matrix_content, trade_content
from budget.store.database import Database, reading, sqlite_file
from budget.store.exports import database_id
from budget.store.findings import findings_of
from budget.store.lineage import ancestry
from budget.store.matrices import has_linear_term, load_centres, segment_names_of
from budget.store.requests import request_of
from budget.store.run_arrays import load_run_arrays
from budget.store.runs import Run, load_run
from budget.store.versions import Version
from budget.workflows.budgets.status import disputing_validation, status_of_run
from budget.workflows.outputs.budget_review import load_review
from budget.workflows.outputs.case_inputs import inputs_of_all_cases
from budget.workflows.outputs.commands import repeating_command
from budget.workflows.outputs.pupil_maps import load_pupils
from budget.workflows.outputs.trade_columns import trade_table
from budget.workflows.trades.table import show_trade

_MOST_COMPARED = 100


def database_name(db: Database) -> str:
    file = sqlite_file(db)
    return file.name if file else str(db)


def _origin(db: Database, connection: Connection, inputs: Mapping[str, Version], token: str, command: str) -> Origin:
    roles = sorted(inputs, key=lambda role: role == "budget")  # the budget last
    return Origin(
        database=database_name(db),
        database_id=database_id(connection),
        token=token,
        exported_by=db.author,
        command=command,
        lineage=ancestry(connection, [(role, inputs[role]) for role in roles]),
    )


def _history(connection: Connection, run: Run, most: int | None) -> list[HistoryLine]:
    """The versions of the run's budget, or else of its matrix, up to the one that it used."""
    used = run.inputs.get("budget") or run.inputs["matrix"]
    tags = tags_by_number(connection, used.name)
    lines = []
    for version in versions_up_to(connection, used, most):
        margins = margins_of(connection, version) if used.kind == "budget" else VersionMargins()
        lines.append(HistoryLine(version, tags.get(version.version, []), margins))
    return lines


def _row_labels(connection: Connection, matrix: Version) -> list[str]:
    names = segment_names_of(connection, matrix)
    labels = stored_labels(matrix_content(matrix).labels)
    return [names.label(label) if names else str(label) for label in labels]


def _judged_run(connection: Connection, run: Run, findings: Findings) -> Run:
    """A validation of stability or zones shows the margins of the run that it checked."""
    if run.kind == "validation" and findings.judged and run.parent_run:
        return load_run(connection, run.parent_run)
    return run


def _with_root_of(checked: Run, findings: Findings) -> Findings:
    own = findings_of(checked)
    return replace(
        findings,
        estimate=checked.terms[0].estimate if checked.terms else own.estimate,
        reserve=own.reserve,
        confidence=own.confidence,
        confidence_factor=own.confidence_factor,
    )


def _case_content(
    connection: Connection, run: Run, spec: BudgetSpec | None, superseded: Collection[int], doubts: Mapping[int, Doubt]
) -> CaseContent:
    matrix = run.inputs.get("matrix")
    findings = findings_of(run)
    judged_run = _judged_run(connection, run, findings)
    if judged_run is not run:
        findings = _with_root_of(judged_run, findings)
        run = replace(run, target=judged_run.target)
    return CaseContent(
        run=run,
        findings=findings,
        arrays=load_run_arrays(connection, run),
        requested_confidence=confidence_of(request_of(judged_run)),
        term_specs=spec.case(run.case).terms if spec else {},
        judged_as=judged_run.kind,
        biased_terms=frozenset(term for term in run.estimated_terms if "mean" in run.inputs[f"estimate:{term}"].arrays),
        noise_factor=spec.case(run.case).flux_ratio_noise(1.0) if spec else None,
        zone=findings.leading_zone,
        labels=_row_labels(connection, matrix) if matrix else [],
        centres=load_centres(connection, matrix) if matrix else None,
        has_linear_term=matrix is not None and has_linear_term(matrix),
        superseded=run.run in superseded,
        doubt=doubts.get(run.run, Doubt()),
        disputed_by=disputing_validation(connection, run),
    )


def _other_cases(
    connection: Connection, run: Run, spec: BudgetSpec, superseded: Collection[int], doubts: Mapping[int, Doubt]
) -> list[CaseContent]:
    overrides = spec.cases or {}
    labels = sheet_labels(overrides)
    return [
        replace(
            _case_content(connection, case, spec, superseded, doubts),
            override=overrides[name],
            sheet_label=labels[name],
            unit_factor=float(factor_between(run.unit, case.unit) or 1),
        )
        for name, case in zip(overrides, run.cases, strict=True)
    ]


def load_run_content(
    db: Database,
    run: Run,
    token: str,
    superseded: Collection[int],
    *,
    with_maps: bool,
    most_versions: int | None = None,
) -> RunContent:
    """`superseded` has the numbers of the runs that are, among this one and its cases."""
    spec = budget_spec(run.inputs["budget"]) if run.kind == "budget" else None
    status = status_of_run(db, run) if spec else None
    review = load_review(db, status) if status else None
    doubts = {case.run.run: case.doubt for case in (status, *status.cases)} if status else {}
    with reading(db) as connection:
        base = _case_content(connection, run, spec, superseded, doubts)
        cases = _other_cases(connection, run, spec, superseded, doubts) if spec else []
        return RunContent(
            **vars(base),
            cases=cases,
            history=_history(connection, run, most_versions),
            review=review,
            pupils=load_pupils(connection, [base, *cases]) if with_maps else [],
            origin=_origin(db, connection, inputs_of_all_cases(run), token, repeating_command(run)),
        )


def load_trade_results(db: Database, version: Version, token: str) -> TradeResults:
    command = shlex.join(["budget", "verify", version.ref, "--rebuild"])
    with reading(db) as connection:
        origin = _origin(db, connection, {"trade": version}, token, command)
    trade = show_trade(db, version.ref)
    return TradeResults(
        version=version, rows=trade.rows, table=trade_table(trade), warnings=trade.warnings, origin=origin
    )


def load_compared_runs(db: Database, trade: Version) -> list[Run]:
    numbers = [point.run for point in trade_content(trade).points if point.run]
    with reading(db) as connection:
        return [load_run(connection, number) for number in numbers[:_MOST_COMPARED]]
