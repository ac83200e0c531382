"""Runs a trade's jobs in this process, in local processes, or on a Dask cluster."""

import multiprocessing
import os
import sys
import threading
import warnings
from collections.abc import Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Executor, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any, TypeVar

from budget.errors import BudgetError
from budget.text import without_passwords
from budget.workflows.trades.jobs import Job, JobResult, run_job

Key = TypeVar("Key")

_RESUME = "What was finished is stored; repeat the command to compute the rest."
_MOST_WINDOWS_PROCESSES = 61  # Python's pool refuses more there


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
