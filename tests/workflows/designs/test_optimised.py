"""Optimised apodizers in the database and in trades: each is optimised once, and never kept where it does not fit."""

import numpy as np
import pytest
import tomli_w

import budget
from budget.optics.apodizers import optimising
from tests.helpers import close, every, save, stored_arrays, write
from tests.support.apodizers import from_files, small_file, small_settings


@pytest.fixture
def solves(monkeypatch):
    """Grows by one with each optimisation in this process."""
    calls = []
    brightest = optimising.brightest

    def counted(*arguments):
        calls.append(None)
        return brightest(*arguments)

    monkeypatch.setattr(optimising, "brightest", counted)
    return calls


def trade_file(design, vary):
    return write("trade.toml", tomli_w.dumps({"designs": [design], "targets": [1e-8], "vary": vary}))


@pytest.mark.both_databases
def test_it_is_stored_described_and_not_optimised_again(cli, solves):
    added = cli.text("design", "add", "d", small_file(coronagraph={"apodizer": "Optimized"})).stdout
    shown = cli.text("show", "d").stdout
    for text in (added, shown):
        assert "on the design's 2 wavelengths" in text
        assert "grey mask for trades, not a flight design" in text
    again = cli("design", "add", "d", small_file())
    assert not again["created"]
    close(cli("matrix", "build", "m", "--design", "d")["floor"], again["optimisation"]["floor"], 1e-6)
    cli("design", "add", "red", small_file(light={"wavelength": "1 um"}))
    assert len(solves) == 1

    cli("design", "add", "d", small_file(coronagraph={"design_floor": 1e-8}))
    assert len(solves) == 2
    difference = cli.text("diff", "d@1", "d@2").stdout
    assert every(word in difference for word in ("design_floor", "throughput", "apodizer"))
    cli("verify", cli("allocate", "--matrix", "m", "--target", "1e-8")["run"], "--rebuild")


def test_progress_rises_to_the_end(db):
    heard = []
    budget.add_design(db, "d", small_file(), progress=lambda label, done, total: heard.append(done / total))
    assert heard == sorted(heard)
    assert len(set(heard)) > 5
    assert heard[-1] == 1


def test_a_trade_optimises_only_what_bears_on_the_apodizer(db, solves):
    budget.add_design(db, "d", small_file())
    file = trade_file("d", {"light.wavelength": ["500 nm", "1 um"], "coronagraph.mask_radius": [3, 2.8]})
    labels = set()
    rows = budget.run_trade(db, "t", file, progress=lambda label, done, total: labels.add(label.split()[0])).rows
    assert len(solves) == 2
    assert labels == {"Trading", "Optimising"}
    assert every(0.9e-9 < row["floor"] <= 1e-9 for row in rows)
    assert len({row["throughput"] for row in rows}) == 2
    assert budget.run_trade(db, "t", file).built == 0
    assert len(solves) == 2


@pytest.mark.parametrize(
    "vary",
    [
        {"aperture.rings": [2]},
        {"aperture.diameter": ["2 m"]},
        {"light.bandwidth": [0.05]},
        {"dark_hole.outer": [5]},
        {"coronagraph.design_floor": [1e-8]},
        {"coronagraph.field_stop": [7]},
        {"static.amplitude": ["amplitude.npy"]},
    ],
)
def test_a_varied_design_does_not_keep_its_apodizer(db, solves, vary):
    """Not even where the old one would reach the floor, since it would not be the brightest."""
    save("amplitude.npy", np.full((48, 48), 0.9))
    budget.add_design(db, "d", small_file())
    assert budget.run_trade(db, "t", trade_file("d", vary)).rows[0]["run"]
    assert len(solves) == 2


def test_a_given_mask_can_be_traded_against_an_optimised_one(db):
    budget.add_design(db, "d", small_file())
    save("mask.npy", stored_arrays(db, "d")["apodizer"])
    given, optimised = budget.run_trade(
        db, "t", trade_file("d", {"coronagraph.apodizer": ["mask.npy", "optimized"]})
    ).rows
    close(given["floor"], optimised["floor"])


def test_a_floor_out_of_reach_is_an_infeasible_point(db):
    file = trade_file(small_file(coronagraph={"mask_radius": 0.5}), {"dark_hole.inner": [0.5]})
    (row,) = budget.run_trade(db, "t", file).rows
    assert "was reached, at a throughput of" in row["reason"]


def assert_workers_share_apodizers(db, monkeypatch, **workers):
    from budget.workflows.trades import jobs

    unknown = []
    submit = jobs._submit

    def watched(pool, job):
        unknown.append(job.start.known_apodizer is None)
        return submit(pool, job)

    monkeypatch.setattr(jobs, "_submit", watched)
    budget.add_design(db, "d", write("d.toml", tomli_w.dumps(from_files(small_settings()))))  # workers need no HCIPy
    file = trade_file("d", {"coronagraph.mask_radius": [2.8, 2.9], "light.wavelength": ["500 nm", "1 um"]})
    rows = budget.run_trade(db, "t", file, progress=lambda *_: None, **workers).rows
    assert unknown == [True, True, False, False]
    assert every(row["run"] and 0.9e-9 < row["floor"] <= 1e-9 for row in rows)


@pytest.mark.slow
def test_processes_optimise_each_apodizer_once(db, monkeypatch):
    assert_workers_share_apodizers(db, monkeypatch, jobs=2)


@pytest.mark.slow
def test_dask_workers_optimise_each_apodizer_once(db, monkeypatch):
    from distributed import LocalCluster

    with LocalCluster(
        n_workers=1, threads_per_worker=2, processes=False, protocol="tcp", host="127.0.0.1", dashboard_address=None
    ) as cluster:
        assert_workers_share_apodizers(db, monkeypatch, scheduler=cluster.scheduler_address)


@pytest.mark.slow
def test_the_starter_trade_is_feasible_everywhere(cli):
    """At a third of the starter's pixels, to save time."""
    cli("init")
    with open("hexagons.toml", encoding="utf-8") as file:
        write("hexagons.toml", file.read().replace("pixels = 192", "pixels = 64"))
    rows = cli("trade", "run", "rings", "rings-trade.toml")["rows"]
    assert len(rows) == 6
    assert every(row["run"] and row["floor"] <= 3e-11 and row["throughput"] > 0.3 for row in rows)


def test_an_exported_apodizer_takes_a_static_phase(cli):
    """The cure that the refusal names."""
    floor = cli("design", "add", "d", small_file())["optimisation"]["floor"]
    cli("design", "export", "d", "masks.fits")
    static = {"phase": save("phase.npy", np.full((48, 48), 5.0)), "phase_unit": "nm"}  # a piston changes nothing
    coronagraph = {"apodizer": "masks.fits[APODIZER]", "design_floor": None}
    cli("design", "add", "e", small_file(coronagraph=coronagraph, static=static))
    close(cli("matrix", "build", "m", "--design", "e")["floor"], floor, 1e-6)


def test_an_assumed_floor_leaves_the_apodizer_alone(cli, solves):
    plain = cli("design", "add", "d", small_file())
    assumed = cli("design", "add", "e", small_file(dark_hole={"assumed_floor": 1e-11}))
    assert assumed["optimisation"] == plain["optimisation"]
    assert len(solves) == 1


NO_MASK = {"mask_radius": None, "mask_pixels": None}


@pytest.mark.parametrize(
    ("changes", "saying"),
    [
        ({"coronagraph": {"design_floor": None}}, "needs 'design_floor'"),
        ({"coronagraph": {"apodizer": None}}, "applies only to an optimised apodizer"),
        ({"coronagraph": {"design_floor": 1e-20}}, "beyond the optimiser's precision"),
        ({"coronagraph": {"type": "vortex", "charge": 6, **NO_MASK}}, "optimised for the vortex"),
        ({"coronagraph": {"type": "ideal", **NO_MASK}}, "optimised for the ideal"),
        ({"static": {"phase": "phase.npy", "phase_unit": "nm"}}, "behind 'static.phase'"),
        ({"aperture": {"pixels": 200}, "dark_hole": {"outer": 90}}, "Lower dark_hole.outer"),
    ],
)
def test_what_cannot_be_optimised_is_refused(cli, changes, saying):
    cli.refused("design", "add", "d", write("d.toml", tomli_w.dumps(small_settings(**changes))), saying=saying)


def test_a_floor_that_few_wavelengths_understate_is_warned_of_down_to_the_run(cli):
    changes = {
        "aperture": {"builtin": "eac1", "rings": None, "diameter": None, "gap": None, "pixels": 64},
        "coronagraph": {"design_floor": 3e-11, "mask_radius": 3.5},
        "dark_hole": {"inner": 3.4, "sampling": 4},
    }
    design = cli("design", "add", "d", small_file(light={"samples": 3}, **changes))
    matrix = cli("matrix", "build", "m", "--design", "d")
    for result in (design, matrix, cli("allocate", "--matrix", "m", "--target", "1e-10")):
        assert any("light.samples = 9" in warning for warning in result["warnings"])
    assert cli("design", "add", "d", small_file(light={"samples": 9}, **changes))["warnings"] == []
    assert cli("matrix", "build", "m", "--design", "d")["floor"] > 1.5 * matrix["floor"]


def test_a_coarse_focal_mask_is_warned_of(cli):
    (warning,) = cli("design", "add", "d", small_file(coronagraph={"mask_pixels": 16}))["warnings"]
    assert "mask_pixels under 150" in warning
