"""Evaluating a covariance."""

from collections.abc import Sequence

from budget.specs.metrics import Numbers, parse_metric
from budget.specs.requests import EvaluationRequest, parse_quantiles, parse_target
from budget.store.database import Database, reading
from budget.store.entries import Stamp
from budget.store.runs import Run
from budget.workflows.loading import load_inputs, resolve_run_inputs
from budget.workflows.runs.recording import record, run_draft


def evaluate(
    db: Database,
    *,
    matrix: str,
    cov: str,
    target: Numbers | None = None,
    quantiles: Sequence[float | str] = (),
    metric: str | None = None,
    zones: Numbers | None = None,
    static: str | None = None,
    flux_ratio_factor: float | str | None = None,
    post_processing: float | str | None = None,
    message: str = "",
) -> Run:
    """The contrast's mean, variance and exact quantiles for a covariance, and what contributes to it.

    `zones` are the edges of annuli in λ/D, and `target` may then be one for each. With `metric="stability"` the
    covariance is a change between two observations, on top of the covariance `static`.
    """
    stamp = Stamp(db.author, message)
    judged = parse_metric(metric, zones, flux_ratio_factor, post_processing)
    request = EvaluationRequest(target=parse_target(target), judged=judged, quantiles=parse_quantiles(quantiles))
    with reading(db) as connection:
        inputs = resolve_run_inputs(connection, matrix, cov, static)
        loaded = load_inputs(db, connection, inputs, judged.needs_fields)
    assert loaded.covariance is not None
    computed = loaded.subject.evaluate(loaded.covariance, request)
    return record(db, stamp, run_draft(request, inputs, computed))
