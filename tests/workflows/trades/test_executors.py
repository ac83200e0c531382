"""Trades in local processes and on a real Dask cluster give what one process gives."""

import os
import signal
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import pytest

import budget
from tests.helpers import close, write
from tests.support.snapshots import prepared
from tests.support.trades import rings


def assert_same_results(first, second):
    assert [row["reason"] for row in first] == [row["reason"] for row in second]
    for key in ("floor", "tightest_pm", "std"):
        close([row[key] for row in first if row["run"]], [row[key] for row in second if row["run"]])


def slow_down_hcipys_first_use():
    """Widens the moment in which its configuration exists but is still empty."""
    import yaml

    parse = yaml.safe_load

    def slowly(text):
        if "use_new_style_fields" in str(text):
            time.sleep(0.5)
        return parse(text)

    yaml.safe_load = slowly


@prepared
def alone(db):
    """The rows of `trade.toml`, computed in this process."""
    return budget.run_trade(db, "t", rings([1, 2, 3, 4, 5, 6])).rows


@pytest.mark.slow
def test_local_processes_agree(alone):
    assert_same_results(budget.run_trade(budget.Database("jobs.db"), "t", "trade.toml", jobs=2).rows, alone)


@pytest.mark.slow
def test_a_dask_cluster_that_loses_a_worker_agrees(alone):
    from distributed import Client, LocalCluster

    file = "trade.toml"
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster) as client,
    ):
        Path("elsewhere").mkdir()
        client.run(os.chdir, Path("elsewhere").absolute())  # where neither the design nor the database is
        victims = list(client.run(os.getpid).values())[:1]

        def kill_one(label, done, total):
            if done and victims:
                os.kill(victims.pop(), signal.SIGKILL)

        spread = budget.run_trade(
            budget.Database("dask.db"), "t", file, scheduler=cluster.scheduler_address, progress=kill_one
        )
    assert not victims
    assert_same_results(spread.rows, alone)


@pytest.mark.slow
def test_a_dask_worker_with_four_threads_agrees(db):
    from distributed import Client, LocalCluster

    file = rings([1, 2, 3, 4])
    with (
        LocalCluster(n_workers=1, threads_per_worker=4, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster) as client,
    ):
        client.run(slow_down_hcipys_first_use)
        threaded = budget.run_trade(db, "t", file, scheduler=cluster.scheduler_address)
    assert_same_results(threaded.rows, budget.run_trade(budget.Database("alone.db"), "t", file).rows)


def test_more_jobs_than_windows_allows_still_run(db, toy, monkeypatch):
    windows = SimpleNamespace(platform="win32")
    for module in ("concurrent.futures.process", "budget.workflows.trades.jobs"):
        monkeypatch.setattr(f"{module}.sys", windows, raising=False)
    trade = budget.run_trade(db, "t", write("t.toml", 'matrices = ["m"]\ntargets = [1e-10]'), jobs=64)
    assert trade.rows[0]["run"] == 1


def test_a_cluster_without_its_extra_names_the_cure(cli, toy, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    trade = write("t.toml", 'matrices = ["m"]\ntargets = [1e-10]')
    cli.refused("trade", "run", "t", trade, "--scheduler", "tcp://127.0.0.1:1", saying="pip install '.[cluster]'")
