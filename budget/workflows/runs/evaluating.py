"""Evaluating a covariance."""

from collections.abc import Sequence

from budget.analysis.evaluation import compute_evaluation
from budget.specs.requests import EvaluationRequest, parse_quantiles, parse_target
from budget.store.database import Database, reading
from budget.store.entries import Stamp
from budget.store.refs import resolve_version
from budget.store.runs import Run
from budget.workflows.loading import load_inputs
from budget.workflows.runs.recording import record, run_draft


def evaluate(
    db: Database,
    *,
    matrix: str,
    cov: str,
    target: float | str | None = None,
    quantiles: Sequence[float | str] = (),
    message: str = "",
) -> Run:
    """The contrast's mean, variance and exact quantiles for a covariance, and what contributes to it."""
    stamp = Stamp(db.author, message)
    request = EvaluationRequest(target=parse_target(target), quantiles=parse_quantiles(quantiles))
    with reading(db) as connection:
        inputs = {
            "matrix": resolve_version(connection, matrix, "matrix"),
            "covariance": resolve_version(connection, cov, "covariance"),
        }
        loaded = load_inputs(db, connection, inputs)
    assert loaded.covariance is not None
    computed = compute_evaluation(loaded.matrix, loaded.covariance, request, loaded.optics)
    return record(db, stamp, run_draft(request, inputs, computed))
