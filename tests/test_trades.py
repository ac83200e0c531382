"""Trades: in this process, in local processes, and on a real Dask cluster."""

import os
import signal
import time
from pathlib import Path
from types import SimpleNamespace

import openpyxl
import pytest

import budget
from tests.helpers import close, save, small_design, write

RINGS = 'designs = ["small.toml"]\ntargets = [1e-10, 1e-3]\n[vary]\n"aperture.rings" = {}\n'


def rings(values):
    small_design("small.toml")
    return write("trade.toml", RINGS.format(values))


def assert_same_results(first, second):
    assert [row["reason"] for row in first] == [row["reason"] for row in second]
    for key in ("floor", "tightest_pm", "std"):
        close([row[key] for row in first if row["run"]], [row[key] for row in second if row["run"]])


@pytest.mark.both_databases
def test_trade_over_rings_extends_and_records_infeasible_points(cli):
    first = cli("trade", "run", "t", rings([1, 2]))
    assert [(row["aperture.rings"], row["run"]) for row in first["rows"]] == [(1, None), (1, 1), (2, None), (2, 2)]
    assert "at or under" in first["rows"][0]["reason"]
    extended = cli("trade", "run", "t", rings([1, 2, 3]))
    assert (extended["ref"], extended["built"], extended["computed"]) == ("t@2", 1, 1)
    assert [len(cli("show", row["run"])["tolerances"]) for row in extended["rows"] if row["run"]] == [7, 19, 37]
    assert "Infeasible (1, 1e-10)" in cli.text("trade", "show", "t").stdout
    assert cli("verify", "t", "--rebuild")["checked"]["runs"] == 3

    book = cli("export", "t")["path"]
    assert openpyxl.load_workbook(book).sheetnames == ["Comparison", "Tolerances", "Figures", "Provenance"]
    assert cli("trace", book)["ref"] == "t@2"
    assert Path(cli("plot", "t")["path"]).is_file()


def test_an_interrupted_trade_computes_only_the_rest(db):
    def interrupt(label, done, total):
        if done == 4:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        budget.run_trade(db, "t", rings([1, 2, 3]), progress=interrupt)
    assert budget.run_trade(db, "t", "trade.toml").built == 1


def test_a_stored_design_can_be_varied_and_its_matrix_is_reused(cli):
    cli("design", "add", "d", small_design())
    cli("matrix", "build", "m", "--design", "d")
    trade = cli(
        "trade", "run", "t", write("t.toml", 'designs = "d"\ntargets = 1e-3\n[vary]\ndark_hole.outer = [10, 8, 3]')
    )
    assert trade["built"] == 1
    assert trade["rows"][0]["matrix"] == "m@1"
    assert "dark hole is empty" in trade["rows"][2]["reason"]
    assert "d@1" in [each["ref"] for each in cli("show", trade["rows"][1]["run"])["came_from"]]


def test_matrices_bases_covariances_and_the_pareto_front(db, cli, toy):
    for name, factor, floor in (("worse", 2, 5e-11), ("darker", 3, 1e-11)):
        budget.import_matrix(db, name, save("scaled.npy", factor * toy), unit="pm", floor=floor)
    text = 'matrices = ["m", "worse", "darker"]\ntargets = [1e-10]\n'
    text += 'bases = ["segment", "kl"]\ncovariances = ["noise", "thermal"]'
    frame = budget.run_trade(db, "t", write("t.toml", text)).frame()
    assert len(frame) == 12
    assert set(frame[frame.pareto].design) == {"m", "darker"}
    close(frame.margin[0], cli("evaluate", "--matrix", "m", "--cov", "noise", "--target", 1e-10)["margin"])


@pytest.mark.parametrize(
    ("old", "new", "saying"),
    [
        ("aperture.rings", "aperture.ring", "Did you mean 'rings'?"),
        ("targets", "target", "Did you mean 'targets'?"),
        ("small.toml", "smal.toml", "Did you mean 'small.toml'?"),
        ("[1, 2]", "[1, 1]", "more than once"),
        ("[1, 2]", str(list(range(6000))), "limit of 10,000"),
    ],
    ids=range(5),
)
def test_bad_trades_are_refused_before_any_work(cli, old, new, saying):
    cli.refused(
        "trade", "run", "t", write("bad.toml", Path(rings([1, 2])).read_text().replace(old, new)), saying=saying
    )


def test_processes_and_a_dask_cluster_that_loses_a_worker_agree(db):
    from distributed import Client, LocalCluster

    file = rings([1, 2, 3, 4, 5, 6])
    alone = budget.run_trade(db, "t", file).rows
    assert_same_results(budget.run_trade(budget.Database("jobs.db"), "t", file, jobs=2).rows, alone)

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


def slow_down_hcipys_first_use():
    """Widens the moment in which its configuration exists but is still empty."""
    import yaml

    parse = yaml.safe_load

    def slowly(text):
        if "use_new_style_fields" in str(text):
            time.sleep(0.5)
        return parse(text)

    yaml.safe_load = slowly


def test_a_dask_worker_with_four_threads(db):
    from distributed import Client, LocalCluster

    file = rings([1, 2, 3, 4])
    with (
        LocalCluster(n_workers=1, threads_per_worker=4, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster) as client,
    ):
        client.run(slow_down_hcipys_first_use)
        threaded = budget.run_trade(db, "t", file, scheduler=cluster.scheduler_address)
    assert_same_results(threaded.rows, budget.run_trade(budget.Database("alone.db"), "t", file).rows)


def test_more_jobs_than_windows_allows(db, toy, monkeypatch):
    windows = SimpleNamespace(platform="win32")
    for module in ("concurrent.futures.process", "budget.workflows.trades.executors"):
        monkeypatch.setattr(f"{module}.sys", windows, raising=False)
    trade = budget.run_trade(db, "t", write("t.toml", 'matrices = ["m"]\ntargets = [1e-10]'), jobs=64)
    assert trade.rows[0]["run"] == 1
