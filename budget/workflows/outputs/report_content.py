"""Loads all that the workbook or the page of a run or of a trade shows."""

import shlex
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from sqlalchemy import Connection

from budget.model.labels import stored_labels
from budget.model.records import Json
from budget.model.types import Array
from budget.report.content import CaseContent, RunContent, TradeResults
from budget.report.review.diagram import Diagram
from budget.report.review.history import Baseline, BudgetReview, HistoryLine, Origin
from budget.report.review.outlines import Outlines
from budget.report.review.pupil_maps import MOST_MAPS, PupilMaps, SegmentMap, error_maps, tightest, tolerance_maps
from budget.report.review.standings import JudgedCase, Standings
from budget.report.workbook.sheets.case_titles import sheet_labels
from budget.results.arrays import RunArrays
from budget.results.changes import changes, name_changes
from budget.results.findings import Findings
from budget.results.verdicts import Doubt
from budget.specs.budget import BudgetSpec, role_in_case
from budget.specs.requests import confidence_of
from budget.specs.units import factor_between
from budget.store.budget_history import VersionMargins, margins_of, renamed_between, tags_by_number, versions_up_to
from budget.store.budgets import budget_settings, budget_spec
from budget.store.contents import matrix_content, trade_content
from budget.store.database import Database, reading, sqlite_file
from budget.store.exports import database_id
from budget.store.lineage import ancestry
from budget.store.matrices import has_linear_term, load_centres, segment_names_of
from budget.store.run_arrays import load_run_arrays
from budget.store.run_details import findings_of, request_of
from budget.store.runs import Run, load_run, run_of_budget
from budget.store.versions import Version, find_version, newest_number, parents_of
from budget.workflows.budgets.status import (
    CLEAN,
    BudgetStatus,
    disputing_validation,
    reasons_of,
    status_of_run,
    verdict_of,
)
from budget.workflows.loading import design_of
from budget.workflows.trades.rows import trade_table
from budget.workflows.trades.table import show_trade

_LONGEST = 1500
_TABLE_FLAGS = {"weights": "--weight", "group": "--group", "pins": "--pin", "min": "--min", "max": "--max"}
_MOST_COMPARED = 100


def inputs_of_all_cases(run: Run) -> dict[str, Version]:
    """By role, with those in which a case differs as `matrix@wide`."""
    inputs = dict(run.inputs)
    for case in run.cases:
        for role, version in case.inputs.items():
            if role not in run.inputs or run.inputs[role].id != version.id:
                inputs[role_in_case(role, case.case)] = version
    return inputs


def _flags(key: str, value: Any) -> Iterator[str]:
    if isinstance(value, dict):
        for selector, item in value.items():
            yield from (_TABLE_FLAGS[key], f"{selector}={item}")
    elif key == "quantiles":
        for item in value:
            yield from ("--quantile", str(item))
    elif value is True:
        yield f"--{key}"
    elif value:
        yield f"--{key.replace('_', '-')}"
        yield ",".join(map(str, value)) if isinstance(value, list) else str(value)


def _subcommand(run: Run) -> list[str]:
    if run.kind == "validation":
        return ["validate", str(run.parent_run), "--seed", str(run.seed)]
    words = ["allocate" if run.kind == "allocation" else "evaluate", "--matrix", run.inputs["matrix"].ref]
    if "covariance" in run.inputs:
        words += ["--cov", run.inputs["covariance"].ref]
    for role in ("static", "loop"):
        if role in run.inputs:
            words += [f"--{role}", run.inputs[role].ref]
    return words


def repeating_command(run: Run) -> str:
    """Where the inputs do not fit on a line, `verify` recomputes the run from what is stored."""
    verify = f"budget verify {run.ref}"
    if run.kind == "budget" or "aberration" in run.parameters:
        return verify
    flags = [word for key, value in run.parameters.items() for word in _flags(key, value)]
    command = shlex.join(["budget", *_subcommand(run), *flags])
    return command if len(command) <= _LONGEST else verify


def segment_maps_of(run: Run, arrays: RunArrays) -> list[SegmentMap]:
    """Tolerances by segment, or else the RMS per segment that the run's modes or covariance come to."""
    if maps := tolerance_maps(run.tolerances):
        return maps
    if arrays.rows is None:
        return []
    labels = stored_labels(matrix_content(run.inputs["matrix"]).labels)
    return error_maps(labels, arrays.rows, is_after_loop=bool(findings_of(run).loops))


def _outlines(connection: Connection, matrix: Version, centres: Array) -> Outlines:
    design = design_of(connection, matrix)
    if design is None or design.segment_count != len(centres):
        return Outlines.of_centres(centres)
    return Outlines.of_segment_map(design.segments, design.array_width, design.centres)


def load_pupils(connection: Connection, cases: Sequence[CaseContent]) -> list[PupilMaps]:
    """For as long as there is room. A case has only the maps that differ from those before it."""
    pupils: list[PupilMaps] = []
    seen: list[SegmentMap] = []
    for case in cases:
        room = MOST_MAPS - sum(len(pupil.maps) for pupil in pupils)
        if case.centres is None or not room:
            continue
        maps = [each for each in segment_maps_of(case.run, case.arrays) if each not in seen]
        if not maps:
            continue
        seen += maps
        matrix = case.run.inputs["matrix"]
        names = segment_names_of(connection, matrix)
        pupil = PupilMaps(
            case=case.run.case,
            outlines=_outlines(connection, matrix, case.centres),
            names=names.names if names else None,
            maps=tightest(maps, room),
            count=len(maps),
        )
        pupils.append(pupil)
    return pupils


def flow_down_of(db: Database, run: Run) -> Diagram:
    """With `status`'s verdict in its caption, unless that is clean."""
    status = status_of_run(db, run)
    cases = []
    for case in (status, *status.cases):
        findings = findings_of(case.run)
        with reading(db) as connection:
            is_disputed = disputing_validation(connection, case.run) is not None
        is_in_doubt = is_disputed or bool(case.superseded) or findings.model_check.model_holds is False
        cases.append(JudgedCase(case.run, findings, case.doubt, is_in_doubt))
    verdict = verdict_of(status)
    cautions = [] if verdict == CLEAN else [f"Status: {verdict}."]
    return Diagram(Standings(cases), cases[0].findings.quantity.measure(run.unit), cautions)


def _settings(connection: Connection, budget: Version, renamed: Mapping[str, str]) -> Json:
    return budget_settings(budget.content, parents_of(connection, budget), renamed)


def _baseline(connection: Connection, budget: Version, tags: Mapping[int, list[str]]) -> Baseline | None:
    number = max((number for number in tags if number < budget.version), default=budget.version - 1)
    earlier = find_version(connection, budget.name, number)
    if earlier is None:
        return None
    renamed = renamed_between(connection, earlier, budget)
    changed = changes(_settings(connection, earlier, renamed), _settings(connection, budget, {}))
    run = run_of_budget(connection, earlier)
    standings = Standings([JudgedCase(case, findings_of(case), Doubt(), False) for case in (run, *run.cases)])
    return Baseline(
        version=earlier,
        tags=tags.get(number, []),
        changes=[*name_changes(renamed), *changed],
        terms={renamed.get(name, name): standings.worst(name) for name in standings.names},
    )


def load_review(db: Database, status: BudgetStatus) -> BudgetReview:
    budget = status.run.inputs["budget"]
    verdict = verdict_of(status)
    with reading(db) as connection:
        tags = tags_by_number(connection, budget.name)
        return BudgetReview(
            version=budget,
            newest_version=newest_number(connection, budget.name),
            tags=tags.get(budget.version, []),
            verdict=verdict,
            tone="red" if status.over else "green" if verdict == CLEAN else "amber",
            reasons=list(reasons_of(status)),
            stale=[f"{each['newest']} replaces {each['ref']}" for each in status.stale],
            is_over=bool(status.over),
            baseline=_baseline(connection, budget, tags),
        )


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
