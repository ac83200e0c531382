"""Loads all that the workbook or the page of a run or of a trade shows."""

import shlex
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from sqlalchemy import Connection

from budget.model.labels import stored_labels
from budget.model.records import Json
from budget.model.types import Array
from budget.report.content import CaseContent, RunContent, TradeResults
from budget.report.review.history import Baseline, BudgetReview, HistoryLine, Origin
from budget.report.review.outlines import Outlines
from budget.report.review.pupil_maps import MOST_MAPS, PupilMaps, SegmentMap, error_maps, tightest, tolerance_maps
from budget.report.workbook.sheets.case_titles import sheet_labels
from budget.results.arrays import RunArrays
from budget.results.assessment import Assessment
from budget.results.cases import Case
from budget.results.changes import changes, name_changes
from budget.specs import units
from budget.specs.budget import role_in_case
from budget.store.budget_history import VersionMargins, margins_of, renamed_between, tags_by_number, versions_up_to
from budget.store.budgets import budget_settings
from budget.store.contents import matrix_content, trade_content
from budget.store.database import Database, reading, sqlite_file
from budget.store.exports import database_id
from budget.store.lineage import ancestry
from budget.store.matrices import has_linear_term, load_centres, segment_names_of
from budget.store.run_arrays import load_run_arrays
from budget.store.run_details import findings_of
from budget.store.runs import Run, load_run, run_of_budget
from budget.store.versions import Version, find_version, newest_number, parents_of
from budget.workflows.integrity.superseding import Reviewed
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
    assessment = Assessment([Case(outcome=case, findings=findings_of(case)) for case in (run, *run.cases)])
    return Baseline(
        version=earlier,
        tags=tags.get(number, []),
        changes=[*name_changes(renamed), *changed],
        terms={renamed.get(name, name): assessment.worst(name) for name in assessment.names},
    )


def _review(connection: Connection, budget: Version) -> BudgetReview:
    tags = tags_by_number(connection, budget.name)
    return BudgetReview(
        version=budget,
        newest_version=newest_number(connection, budget.name),
        tags=tags.get(budget.version, []),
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


def _case_content(connection: Connection, run: Run, case: Case) -> CaseContent:
    matrix = run.inputs.get("matrix")
    return CaseContent(
        run=replace(run, target=case.outcome.target),
        case=case,
        arrays=load_run_arrays(connection, run),
        biased_terms=frozenset(term for term in run.estimated_terms if "mean" in run.inputs[f"estimate:{term}"].arrays),
        zone=case.findings.leading_zone,
        labels=_row_labels(connection, matrix) if matrix else [],
        centres=load_centres(connection, matrix) if matrix else None,
        has_linear_term=matrix is not None and has_linear_term(matrix),
    )


def _other_cases(connection: Connection, run: Run, assessment: Assessment) -> list[CaseContent]:
    labels = sheet_labels(case.name for case in assessment.cases[1:])
    return [
        replace(
            _case_content(connection, case_run, case),
            sheet_label=labels[case.name],
            unit_factor=units.converted(1.0, run.unit, case_run.unit),
        )
        for case_run, case in zip(run.cases, assessment.cases[1:], strict=True)
    ]


def load_run_content(
    db: Database, reviewed: Reviewed, token: str, *, with_maps: bool, most_versions: int | None = None
) -> RunContent:
    run, assessment, _ = reviewed
    with reading(db) as connection:
        base = _case_content(connection, run, assessment.cases[0])
        cases = _other_cases(connection, run, assessment)
        return RunContent(
            **vars(base),
            assessment=assessment,
            cases=cases,
            history=_history(connection, run, most_versions),
            review=_review(connection, run.inputs["budget"]) if run.kind == "budget" else None,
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
