"""The work of one trade variant, and running it in this process, in local processes or on a Dask cluster."""

import multiprocessing
import os
import sys
import threading
import warnings
from collections.abc import Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Executor, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any, NamedTuple, TypeVar

from threadpoolctl import threadpool_limits

from budget.analysis.computed import Computed
from budget.analysis.inputs import Inputs
from budget.analysis.matrices import compute_matrix
from budget.analysis.runs import Subject
from budget.errors import BudgetError
from budget.model.labelled import Covariance, MatrixData, PastisMatrix
from budget.optics.coronagraphs.base import Coronagraph
from budget.optics.design import Design
from budget.optics.exact import Optics
from budget.optics.render import Rendering, rendering_of
from budget.specs.design import DesignInputs
from budget.specs.loop import Loop
from budget.specs.requests import AllocationRequest
from budget.text import without_passwords
from budget.workflows.saving import Progress

_LOADING = threading.Lock()
Key = TypeVar("Key")
_RESUME = "What was finished is stored; repeat the command to compute the rest."
_MOST_WINDOWS_PROCESSES = 61  # Python's pool refuses more there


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
        given = {"covariance": point.covariance, "static": point.static}
        covariances = {role: covariance for role, covariance in given.items() if covariance}
        inputs = Inputs(matrix, covariances, optics, {"loop": point.loop} if point.loop else {}).in_matrix_units()
        subject = Subject.of(inputs)
        try:
            computed = subject.allocate(inputs.covariance, point.request)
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


@dataclass(frozen=True, kw_only=True)
class _Pool:
    executor: Executor
    workers: int
    threads_per_job: int | None  # None leaves them as the worker has them
    failures: tuple[type[BaseException], ...]  # what it raises when it loses a worker


def _die_with_parent() -> None:
    """Otherwise a killed command would leave its workers waiting for ever."""

    def watch() -> None:
        parent = multiprocessing.parent_process()
        if parent:
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _dask_client(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise BudgetError(
            "--scheduler needs the 'cluster' extra, which is not installed.",
            "In the project's folder, run: pip install '.[cluster]'",
        ) from None
    try:
        return Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError, TypeError):
        raise BudgetError(
            f"No Dask scheduler answers at {without_passwords(address)}.", "Start one, or check the address."
        ) from None


@contextmanager
def _local_pool(processes: int) -> Iterator[_Pool]:
    if sys.platform == "win32":
        processes = min(processes, _MOST_WINDOWS_PROCESSES)
    executor = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _die_with_parent)
    try:
        threads = max(1, _cores() // processes)
        yield _Pool(executor=executor, workers=processes, threads_per_job=threads, failures=(BrokenProcessPool,))
    finally:
        executor.shutdown(cancel_futures=True)


@contextmanager
def _dask_pool(scheduler: str) -> Iterator[_Pool]:
    with _dask_client(scheduler) as client:
        executor = client.get_executor(pure=False)
        workers = sum(client.nthreads().values())
        if not workers:
            raise BudgetError("The Dask cluster has no workers.", "Start some, with pastis-budget installed.")
        failures = (Exception, CancelledError)  # lost workers and schedulers come in many types
        yield _Pool(executor=executor, workers=workers, threads_per_job=None, failures=failures)


def _submit(pool: _Pool, job: Job) -> Future[JobResult]:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Sending large graph")  # the masks do have to travel
        return pool.executor.submit(run_job, replace(job, threads=pool.threads_per_job))


def _completed_in(pool: _Pool, waiting: Iterator[tuple[Key, Job]]) -> Iterator[tuple[Key, JobResult]]:
    """Only a few jobs are prepared ahead, so memory does not grow with the trade."""
    running: dict[Future[JobResult], Key] = {}
    while True:
        batch = list(islice(waiting, 2 * pool.workers - len(running)))
        try:
            running |= {_submit(pool, job): key for key, job in batch}
            if not running:
                return
            done = wait(running, return_when=FIRST_COMPLETED).done
            finished = [(running.pop(future), future.result()) for future in done]
        except pool.failures as error:
            raise BudgetError(f"A worker failed ({type(error).__name__}: {str(error)[:200]}).", _RESUME) from error
        yield from finished


def completed(
    jobs: Iterable[tuple[Key, Job]], processes: int, scheduler: str | None
) -> Iterator[tuple[Key, JobResult]]:
    """Results as they finish, each with the key that its job came with."""
    if scheduler is None and processes == 1:
        yield from ((key, run_job(job)) for key, job in jobs)
        return
    with _local_pool(processes) if scheduler is None else _dask_pool(scheduler) as pool:
        yield from _completed_in(pool, iter(jobs))
