"""Trades of stability, and by zone."""

from pathlib import Path

import numpy as np
import pytest

import budget
from budget.analysis.pareto import Aim, Candidate, pareto_best
from budget.workflows.outputs.figures import catalogue
from tests.helpers import FLOOR, close, random_psd, save, sigmas, small_design, write
from tests.support.stability import EDGES, ROWS, STATIC

STABLE = """
matrices = ["m"]
metric = "stability"
zones = [2, 4, 6]
static = "static"
flux_ratio_factor = 3
targets = [3e-12, [9e-12, 1e-12]]
"""


def trade(db, text, **options):
    return budget.run_trade(db, "t", write("t.toml", text), **options)


def import_bare(db):
    budget.import_matrix(db, "bare", save("bare.npy", random_psd(ROWS, 2e-8)), unit="nm", floor=FLOOR)


def test_each_point_meets_its_zones_targets(cli, db, imaged):
    made = trade(db, STABLE)
    for row, targets in zip(made.rows, ([3e-12, 3e-12], [9e-12, 1e-12]), strict=True):
        factor = np.diag(sigmas(cli("show", row["run"])))
        used = imaged.stabilities(factor, static=STATIC) / targets
        close(used.max(), 1)
        assert row["binding_zone"] == ("2-4", "4-6")[used.argmax()]
        close(row["stability"], imaged.stability(factor, static=STATIC))
        close(row["flux_ratio_noise"], 3 * targets[used.argmax()])
        assert (row["metric"], row["floor_margin"], row["approximate"]) == ("stability", None, False)
    assert [row["target"] for row in cli("trade", "show", "t")["rows"]] == [3e-12, [9e-12, 1e-12]]
    text = cli.text("trade", "show", "t").stdout
    assert "9e-12,1e-12" in text
    assert "Targets are of stability in zones with edges at 2, 4, 6 λ/D, on top of static@1." in text
    assert "stability" in catalogue(db, made.version)["pareto"]().get_suptitle()
    for suffix in ("csv", "xlsx"):
        cli("export", "t", "-o", f"t.{suffix}", "--no-figures")
    cli("verify", "t")


def test_runs_are_reused_only_for_the_same_question(db, imaged):
    options = {"metric": "stability", "zones": EDGES, "static": "static", "flux_ratio_factor": 3}
    run = budget.allocate(db, matrix="m", target=3e-12, **options)
    first = trade(db, STABLE)
    assert (first.computed, first.rows[0]["run"]) == (1, run.run)
    assert trade(db, STABLE).computed == 0
    assert trade(db, STABLE.replace('"static"', '"jitter"')).computed == 2
    plain = trade(db, 'matrices = ["m"]\ntargets = 1e-10')
    assert set(plain.version.content) == {"description", "confidence", "points"}
    assert trade(db, 'matrices = ["m"]\ntargets = 1e-10\nmetric = "contrast"').version.ref == plain.version.ref


def test_the_floor_margin_of_zoned_contrast_is_the_worst_zones(db, imaged):
    met, unmet = trade(db, 'matrices = ["m"]\nzones = [2, 4, 6]\ntargets = [[2e-10, 5e-11], [2e-10, 1e-12]]').rows
    close(met["floor_margin"], min(1 - imaged.by_zone(imaged.image(np.zeros(ROWS))) / [2e-10, 5e-11]))
    assert (met["metric"], met["stability"]) == ("contrast", None)
    assert (unmet["run"], unmet["floor_margin"]) == (None, None)
    assert unmet["reason"].startswith("Zone 4-6 λ/D")


def test_a_bare_matrix_is_approximate_and_has_no_zones(cli, db, imaged):
    import_bare(db)
    text = 'matrices = ["m", "bare"]\nmetric = "stability"\ntargets = 3e-12\n'
    made = trade(db, text)
    assert [row["approximate"] for row in made.rows] == [False, True]
    assert any("APPROXIMATE" in warning for warning in made.warnings)
    assert "3.00e-12‡" in cli.text("trade", "show", "t").stdout
    assert "partly approximate" in catalogue(db, made.version)["pareto"]().get_suptitle()
    assert "Build it from a design" in trade(db, text + "zones = [2, 6]").rows[1]["reason"]


def test_an_approximate_point_beats_no_exact_one():
    same = {"requirement": Aim(3e-12, "segment", None), "floor_margin": None, "throughput": None}
    points = [(1.0, False), (2.0, False), (3.0, True), (1.5, True)]
    candidates = [
        Candidate(position=position, tightest_pm=tightest, approximate=approximate, **same)
        for position, (tightest, approximate) in enumerate(points)
    ]
    assert pareto_best(candidates) == {1, 2}


def on_processes(db, text):
    return trade(db, text, jobs=2)


def on_dask(db, text):
    from distributed import LocalCluster

    with LocalCluster(n_workers=1, threads_per_worker=2, host="127.0.0.1", dashboard_address=None) as cluster:
        return trade(db, text, scheduler=cluster.scheduler_address)


@pytest.mark.slow
@pytest.mark.parametrize("spread", [on_processes, on_dask])
def test_workers_judge_designs_and_imported_fields(cli, db, imaged, spread):
    for name, inner in (("wide", 4), ("short", 5)):
        write(f"{name}.toml", Path(small_design()).read_text().replace("inner = 4", f"inner = {inner}"))
    text = 'designs = ["wide.toml", "short.toml"]\nmatrices = ["m"]\nmetric = "stability"\nzones = [4, 5, 6]\n'
    wide, short, imported = spread(db, text + "targets = 1e-9").rows
    assert "The zone 4-5 λ/D reaches outside the dark hole" in short["reason"]
    for row in (wide, imported):
        alone = budget.allocate(db, matrix=row["matrix"], target=1e-9, metric="stability", zones="4,5,6")
        close(sigmas(cli("show", row["run"])), sigmas(alone))
    cli("verify", "t")


@pytest.mark.parametrize(
    ("old", "new", "saying"),
    [
        ("[9e-12, 1e-12]", "[1e-12, 2e-12, 3e-12]", "3 targets for 2 zones"),
        ("[9e-12, 1e-12]", "[]", "empty"),
        ("[9e-12, 1e-12]", "[[1e-12], 1e-12]", "targets"),
        ("zones = [2, 4, 6]", "", "2 targets for 0 zones"),
        ("[2, 4, 6]", "[2, 6, 4]", "out of order"),
        ("flux_ratio_factor = 3", "confidence = 0.9", "no confidence"),
        ('metric = "stability"', "", "need the metric stability"),
        ('"static"', '"statik"', "Did you mean 'static'?"),
    ],
    ids=range(8),
)
def test_bad_trades_are_refused_before_any_work(cli, imaged, old, new, saying):
    cli.refused("trade", "run", "t", write("t.toml", STABLE.replace(old, new)), saying=saying)
