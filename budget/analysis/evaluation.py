"""The contrast that a covariance gives."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import TypeVar

from budget.analysis.computed import Computed
from budget.analysis.description import describe
from budget.analysis.model_check import State
from budget.model.alignment import align, alignment_warnings
from budget.model.allocation import headroom
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.tree import margin_of
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.results.findings import ESTIMATES, Contributions, ModeContribution, SegmentContribution
from budget.specs.requests import EvaluationRequest

Key = TypeVar("Key", bound=Hashable)


def _totals(keys: Sequence[Key], contrasts: Array) -> dict[Key, float]:
    totals: dict[Key, float] = {}
    for key, contrast in zip(keys, contrasts.tolist(), strict=True):
        totals[key] = totals.get(key, 0.0) + contrast
    return totals


def contributions_of(matrix: PastisMatrix, by_row: Array) -> Contributions:
    by_segment = _totals([label.segment for label in matrix.labels if not label.is_global], by_row[~matrix.is_global])
    by_mode = _totals([label.mode for label in matrix.labels], by_row)
    return Contributions(
        [SegmentContribution(segment, total, matrix.segment_name(segment)) for segment, total in by_segment.items()],
        [ModeContribution(mode, total) for mode, total in by_mode.items()],
    )


def compute_evaluation(
    matrix: PastisMatrix, covariance: Covariance, request: EvaluationRequest, optics: Optics | None = None
) -> Computed:
    """The estimate is tr(M C) of Eq. 31, with what the errors' mean adds."""
    target = None if request.target is None else request.judged.by_zone(request.target)[0]
    available = None if target is None else headroom(matrix.model.floor, target)
    errors = align(covariance, matrix)
    described = describe(matrix, optics, [State(ESTIMATES, errors)], target, request.quantiles or ())
    assert described.arrays.rows is not None
    by_row = described.arrays.rows.contrasts
    estimate = float(by_row.sum())
    computed = replace(
        described,
        outcome=replace(described.outcome, margin=None if available is None else margin_of(estimate, available)),
        findings=replace(described.findings, estimate=estimate, contributions=contributions_of(matrix, by_row)),
    )
    return computed.with_warnings_first(alignment_warnings(covariance, matrix))
