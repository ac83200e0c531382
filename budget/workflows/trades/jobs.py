"""The work of one trade variant, from plain data to plain data: a worker needs no database and no disk."""

import threading
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from threadpoolctl import threadpool_limits

from budget.analysis.computed import Computed
from budget.analysis.matrices import compute_matrix
from budget.analysis.runs import Subject
from budget.errors import BudgetError
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.matrix_data import MatrixData
from budget.optics.coronagraphs.base import Coronagraph
from budget.optics.design import Design
from budget.optics.exact import Optics
from budget.optics.render import Rendering, rendering_of
from budget.specs.design_inputs import DesignInputs
from budget.specs.loop_inputs import Loop
from budget.specs.requests import AllocationRequest
from budget.workflows.progress import Progress

_LOADING = threading.Lock()


class PointInputs(NamedTuple):
    request: AllocationRequest
    covariance: Covariance | None = None
    static: Covariance | None = None
    loop: Loop | None = None


@dataclass(frozen=True)
class Job:
    """`start` is as far as the database already got."""

    start: DesignInputs[Coronagraph] | Design | MatrixData
    modes: list[str]
    points: dict[int, PointInputs]  # by the index of the trade's request
    optics: Optics | None = None  # behind a stored matrix, with every array loaded
    threads: int | None = None
    progress: Progress | None = None  # of an apodizer's optimisation; only where the job stays in this process


@dataclass
class JobResult:
    """Each point's allocation, or the reason why it has none; and whatever was made on the way."""

    allocations: dict[int, Computed] = field(default_factory=dict)
    reasons: dict[int, str] = field(default_factory=dict)
    rendering: Rendering | None = None
    matrix: MatrixData | None = None


def _load_hcipy() -> None:
    """HCIPy shows its configuration to other threads before it has filled it, so one thread loads it for all."""
    with _LOADING:
        from budget.optics.reference import load_configuration

        load_configuration()


def _reason(error: BudgetError, request: AllocationRequest, subject: Subject) -> str:
    """The cure is added where the matrix can have no zones at all, since no change to the trade helps then."""
    kept = subject.matrix.kept_fields
    has_places = subject.optics is not None or (kept is not None and kept.places is not None)
    return f"{error.cause} {error.cure}" if request.judged.zones and not has_places else error.cause


def _allocate_points(job: Job, matrix: PastisMatrix, optics: Optics | None, result: JobResult) -> None:
    for index, point in job.points.items():
        subject = Subject(matrix, optics, point.static, point.loop)
        try:
            computed = subject.allocate(point.covariance, point.request)
        except BudgetError as error:
            result.reasons[index] = _reason(error, point.request, subject)
        else:  # only what is stored need travel
            result.allocations[index] = Computed(computed.outcome, computed.findings, computed.arrays)


def run_job(job: Job) -> JobResult:
    if threading.current_thread() is not threading.main_thread():  # as in a Dask worker
        _load_hcipy()
    result = JobResult()
    stage = job.start
    optics = job.optics
    # Even with no limit to set, threadpoolctl scans and resets the libraries that the other threads are using.
    with threadpool_limits(job.threads) if job.threads else nullcontext():
        try:
            if isinstance(stage, DesignInputs):
                rendering = rendering_of(stage, job.progress)
                stage = rendering.design
                result.rendering = replace(rendering, design=stage.loaded())
            if isinstance(stage, Design):
                optics = Optics(stage, job.modes)
                optics.modes.require_distinct()
                stage = compute_matrix(optics.modes)
                result.matrix = stage
        except BudgetError as error:
            return replace(result, reasons=dict.fromkeys(job.points, error.cause))
        _allocate_points(job, stage.pastis(), optics, result)
    return result
