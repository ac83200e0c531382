"""Runs, trades and query results as CSV or JSON."""

import json
from collections.abc import Iterator, Mapping, Sequence

from budget.model.metrics import CONTRAST
from budget.model.records import Json
from budget.model.tree import BASE_CASE
from budget.report.delimited import csv_bytes
from budget.results.findings import Findings, MetricFindings, ZoneFigures, validation_of
from budget.results.outcomes import Term, Tolerance
from budget.results.validations import PairCheck, validation_lines
from budget.store.records import to_json
from budget.store.run_details import findings_of
from budget.store.runs import Run, metric_json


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


def _tolerance_row(tolerance: Tolerance) -> Json:
    """A rate is `sigma`, in `unit`. What its loop leaves is kept out of the columns of tolerances in pm."""
    if not tolerance.drift:
        return {key: value for key, value in vars(tolerance).items() if key not in ("drift", "estimate")}
    residuals = {"residual_pm": tolerance.sigma_pm, "residual_pupil_rms_pm": tolerance.pupil_rms_pm}
    return vars(tolerance) | {"sigma_pm": None, "pupil_rms_pm": None} | residuals


def _main_table(run: Run, findings: Findings) -> tuple[str, list[Json]]:
    """What its rows are, and those rows."""
    if run.terms:
        tolerances = [{"row": "tolerance", **_tolerance_row(tolerance)} for tolerance in run.tolerances]
        return "term", [*(_term_row(term, run.unit) for term in run.terms), *tolerances]
    if run.tolerances:
        return "tolerance", list(map(_tolerance_row, run.tolerances))
    if findings.contributions:  # its columns are in alphabetical order, as in the run's JSON
        return "contribution", [dict(sorted(to_json(each).items())) for each in findings.contributions.segments]
    return "draws", [vars(line) for line in validation_lines(validation_of(findings))]


def _quantile_columns(quantiles: Mapping[str, float]) -> Json:
    return {f"p{100 * float(key):.6g}": quantiles[key] for key in sorted(quantiles, key=float)}


def _dark_hole_row(run: Run, judged: MetricFindings) -> Json:
    """With zones, each has its own target, margin and flux-ratio noise."""
    keys = ("floor", "mean", "std") if judged.zones else ("floor", "mean", "std", "target", "margin")
    figures = {key: getattr(run, key) for key in keys}
    stability = {"stability": judged.stability, "flux_ratio_noise": None if judged.zones else judged.flux_ratio_noise}
    return {"row": "dark hole", **stability, **figures, **_quantile_columns(run.quantiles)}


def _zone_row(zone: ZoneFigures) -> Json:
    figures = {key: value for key, value in vars(zone).items() if key not in ("name", "quantiles", "terms")}
    return {"row": "zone", "zone": zone.name, **figures, **_quantile_columns(zone.quantiles)}


def _pair_row(check: PairCheck) -> Json:
    comparisons = {"optics": check.optics, "e2e": check.e2e}
    differences = {key: each.relative_difference if each else None for key, each in comparisons.items()}
    figures = {key: value for key, value in vars(check).items() if key not in comparisons}
    return {"row": "pairs", **figures, **{f"{key}_difference": value for key, value in differences.items()}}


def _judged_rows(run: Run, findings: Findings, judged: MetricFindings) -> Iterator[Json]:
    yield _dark_hole_row(run, judged)
    yield from map(_zone_row, judged.zones)
    for zone in judged.zones:
        yield from (_term_row(term, run.unit) | {"row": "term in zone"} for term in zone.terms)
    if findings.validation:
        yield from map(_pair_row, findings.validation.pairs or ())


def _loop_rows(findings: Findings) -> Iterator[Json]:
    yield from ({"row": "loop", **vars(loop)} for loop in findings.loops)
    if findings.validation:
        yield from ({"row": "simulation", **vars(check)} for check in findings.validation.simulations or ())


def _case_rows(run: Run, names_metric: bool) -> list[Json]:
    findings = findings_of(run)
    judged = findings.judged
    kind, rows = _main_table(run, findings)
    if further := [*(_judged_rows(run, findings, judged) if judged else ()), *_loop_rows(findings)]:
        rows = [*({"row": kind, **row} for row in rows), *further]
    common: Json = {}
    if names_metric:
        common["metric"] = judged.metric if judged else CONTRAST
        common["approximate"] = judged is not None and judged.approximate
    if run.floor_assumed:
        common["floor_assumed"] = True
    return [row | common for row in rows]


def run_rows(run: Run) -> list[Json]:
    """A run's main table. A budget's has its terms, then its tolerances, told apart by `row`; so are any zones."""
    cases = (run, *run.cases)
    names_metric = any(map(metric_json, cases))
    if not run.cases:
        return [{"run": run.run, **row} for row in _case_rows(run, names_metric)]
    return [
        {"run": case.run, "case": case.case or BASE_CASE, **row}
        for case in cases
        for row in _case_rows(case, names_metric)
    ]
