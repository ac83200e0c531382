"""Loads all that the workbook of a run or of a trade shows."""

import shlex
from collections.abc import Collection, Mapping
from dataclasses import replace

from sqlalchemy import Connection, select

from budget.model.findings import Findings
from budget.model.labels import stored_labels
from budget.model.metrics import ZoneFigures
from budget.report.workbook.case_titles import sheet_labels
from budget.report.workbook.content import CaseContent, HistoryLine, Origin, RunContent, TradeResults
from budget.specs.amounts import factor_between
from budget.specs.budget import BudgetSpec
from budget.specs.requests import confidence_of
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
from budget.store.schema import run_inputs, runs
from budget.store.versions import Version, find_version
from budget.workflows.outputs.case_inputs import inputs_of_all_cases
from budget.workflows.outputs.commands import repeating_command
from budget.workflows.trades.table import show_trade

_FIGURE_KINDS = ("margins", "map", "separation", "pixels", "histogram", "mode-tolerances", "hockey-stick", "pareto")
_MOST_COMPARED = 100


def workbook_figures(db: Database, subject: Run | Version) -> list[bytes]:
    from budget.report.figures.canvas import encode  # Matplotlib is slow to import
    from budget.workflows.outputs.run_figures import run_figures
    from budget.workflows.outputs.trade_figures import trade_figures

    figures = run_figures(db, subject) if isinstance(subject, Run) else trade_figures(db, subject)
    kinds = _FIGURE_KINDS if "map" in figures else ("tolerances", *_FIGURE_KINDS)
    return [encode(figures[kind]()) for kind in kinds if kind in figures]


def _origin(db: Database, connection: Connection, inputs: Mapping[str, Version], token: str, command: str) -> Origin:
    file = sqlite_file(db)
    roles = sorted(inputs, key=lambda role: role == "budget")  # the budget last
    return Origin(
        database=file.name if file else str(db),
        database_id=database_id(connection),
        token=token,
        exported_by=db.author,
        command=command,
        lineage=ancestry(connection, [(role, inputs[role]) for role in roles]),
    )


def _history_line(connection: Connection, version: Version) -> HistoryLine:
    if version.kind != "budget":
        return HistoryLine(version)
    query = select(runs.c.id, runs.c.margin).join(run_inputs).where(run_inputs.c.version_id == version.id)
    first_run = connection.execute(query.order_by(runs.c.id).limit(1)).first()
    return HistoryLine(version, first_run.id, first_run.margin) if first_run else HistoryLine(version)


def _history(connection: Connection, run: Run) -> list[HistoryLine]:
    """The versions of the run's budget, or else of its matrix, up to the one that it used."""
    used = run.inputs.get("budget") or run.inputs["matrix"]
    versions = (find_version(connection, used.name, number) for number in range(1, used.version + 1))
    return [_history_line(connection, version) for version in versions if version]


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


def _leading_zone(findings: Findings) -> ZoneFigures | None:
    """The one that binds; without a target, that of the largest estimate."""
    return max(findings.zones, key=lambda zone: (zone.binds, zone.estimate or 0.0), default=None)


def _case_content(
    connection: Connection, run: Run, spec: BudgetSpec | None, superseded: Collection[int]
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
        zone=_leading_zone(findings),
        labels=_row_labels(connection, matrix) if matrix else [],
        centres=load_centres(connection, matrix) if matrix else None,
        has_linear_term=matrix is not None and has_linear_term(matrix),
        superseded=run.run in superseded,
    )


def _other_cases(connection: Connection, run: Run, spec: BudgetSpec, superseded: Collection[int]) -> list[CaseContent]:
    overrides = spec.cases or {}
    labels = sheet_labels(overrides)
    return [
        replace(
            _case_content(connection, case, spec, superseded),
            override=overrides[name],
            sheet_label=labels[name],
            unit_factor=float(factor_between(run.unit, case.unit) or 1),
        )
        for name, case in zip(overrides, run.cases, strict=True)
    ]


def load_run_content(
    db: Database, run: Run, token: str, figures: list[bytes], superseded: Collection[int]
) -> RunContent:
    """`superseded` has the numbers of the runs that are, among this one and its cases."""
    spec = budget_spec(run.inputs["budget"]) if run.kind == "budget" else None
    with reading(db) as connection:
        return RunContent(
            **vars(_case_content(connection, run, spec, superseded)),
            cases=_other_cases(connection, run, spec, superseded) if spec else [],
            history=_history(connection, run),
            figures=figures,
            origin=_origin(db, connection, inputs_of_all_cases(run), token, repeating_command(run)),
        )


def load_trade_results(db: Database, trade: Version, token: str, figures: list[bytes]) -> TradeResults:
    command = shlex.join(["budget", "verify", trade.ref, "--rebuild"])
    numbers = [point.run for point in trade_content(trade).points if point.run]
    with reading(db) as connection:
        origin = _origin(db, connection, {"trade": trade}, token, command)
        compared = [load_run(connection, number) for number in numbers[:_MOST_COMPARED]]
    rows = show_trade(db, trade.ref).rows
    return TradeResults(version=trade, rows=rows, compared=compared, figures=figures, origin=origin)
