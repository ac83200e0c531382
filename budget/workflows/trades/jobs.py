"""The work of one trade variant, from plain data to plain data: a worker needs no database and no disk."""

import threading
from contextlib import nullcontext
from dataclasses import dataclass, field, replace

from threadpoolctl import threadpool_limits

from budget.analysis.allocation import compute_allocation
from budget.analysis.description import Computed
from budget.analysis.matrices import compute_matrix
from budget.errors import BudgetError
from budget.model.labelled import Covariance
from budget.model.matrix_data import MatrixData
from budget.optics.coronagraphs.base import Coronagraph
from budget.optics.design import Design
from budget.optics.exact import Optics
from budget.optics.render import render
from budget.specs.design_inputs import DesignInputs
from budget.specs.requests import AllocationRequest

_LOADING = threading.Lock()


@dataclass(frozen=True)
class Job:
    """`start` is as far as the database already got."""

    start: DesignInputs[Coronagraph] | Design | MatrixData
    modes: list[str]
    requests: dict[int, tuple[AllocationRequest, Covariance | None]]
    optics: Optics | None = None  # behind a stored matrix, with every array loaded
    threads: int | None = None


@dataclass
class JobResult:
    """Each request's result, or the reason why it has none; and whatever was made on the way."""

    points: dict[int, Computed | str] = field(default_factory=dict)
    design: Design | None = None
    design_warnings: list[str] = field(default_factory=list)
    matrix: MatrixData | None = None


def _load_hcipy() -> None:
    """HCIPy shows its configuration to other threads before it has filled it, so one thread loads it for all."""
    with _LOADING:
        from budget.optics.reference import load_configuration

        load_configuration()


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
                stage, result.design_warnings = render(stage)
                result.design = stage.loaded()
            if isinstance(stage, Design):
                optics = Optics(stage, job.modes)
                stage = result.matrix = compute_matrix(optics.modes)
        except BudgetError as error:
            return replace(result, points=dict.fromkeys(job.requests, error.cause))
        matrix = stage.pastis()
        for key, (request, covariance) in job.requests.items():
            try:
                computed = compute_allocation(matrix, covariance, request, optics)
                result.points[key] = replace(computed, states=[], plans={})  # the rest need not travel
            except BudgetError as error:
                result.points[key] = error.cause
    return result
