"""Runs a trade's jobs in this process, in local processes, or on a Dask cluster."""

import multiprocessing
import os
import sys
import threading
import warnings
from collections.abc import Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Executor, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import ExitStack
from dataclasses import replace
from itertools import islice
from typing import Any, TypeVar

from budget.errors import BudgetError
from budget.text import without_passwords
from budget.workflows.trades.jobs import Job, JobResult, run_job

Key = TypeVar("Key")

_RESUME = "What was finished is stored; repeat the command to compute the rest."
_MOST_WINDOWS_PROCESSES = 61  # Python's pool refuses more there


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


def completed(
    jobs: Iterable[tuple[Key, Job]], processes: int, scheduler: str | None
) -> Iterator[tuple[Key, JobResult]]:
    """Results as they finish. Only a few jobs are prepared ahead, so memory does not grow with the trade."""
    if scheduler is None and processes == 1:
        yield from ((key, run_job(job)) for key, job in jobs)
        return
    with ExitStack() as stack:
        failures: tuple[type[BaseException], ...] = (BrokenProcessPool,)
        executor: Executor
        if scheduler is None:
            if sys.platform == "win32":
                processes = min(processes, _MOST_WINDOWS_PROCESSES)
            executor = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _die_with_parent)
            stack.callback(executor.shutdown, cancel_futures=True)
            width, threads = processes, max(1, _cores() // processes)
        else:
            client = stack.enter_context(_dask_client(scheduler))
            executor, width, threads = client.get_executor(pure=False), sum(client.nthreads().values()), None
            if not width:
                raise BudgetError("The Dask cluster has no workers.", "Start some, with pastis-budget installed.")
            failures = (Exception, CancelledError)  # lost workers and schedulers come in many types
        waiting, running = iter(jobs), dict[Future[JobResult], Key]()
        while True:
            batch = list(islice(waiting, 2 * width - len(running)))
            try:
                with warnings.catch_warnings():
                    warnings.filterwarnings("ignore", "Sending large graph")  # the masks do have to travel
                    running |= {executor.submit(run_job, replace(job, threads=threads)): key for key, job in batch}
                if not running:
                    return
                finished = [(running.pop(done), done.result()) for done in wait(running, None, FIRST_COMPLETED).done]
            except failures as error:
                raise BudgetError(f"A worker failed ({type(error).__name__}: {str(error)[:200]}).", _RESUME) from error
            yield from finished
