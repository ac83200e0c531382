"""A dark hole that wavefront control is taken to have dug."""

import numpy as np
import openpyxl
import pytest

from tests.helpers import LYOT, budget_file, close, every, save, small_design, stored_arrays, write
from tests.support.snapshots import prepared

HALF = "angles = [-90, 90]"  # which gives a linear term
VORTEX = 'type = "vortex"\ncharge = 6\nlyot_outer = 0.8'


@prepared
def dug(cli):
    for name, floor in (("raw", ""), ("dug", "assumed_floor = 2e-11")):
        cli("design", "add", name, small_design(dark_hole=f"{HALF}\n{floor}"))
        cli("matrix", "build", f"{name}-m", "--design", name)


def says_assumed(result):
    return any("2e-11 is assumed" in warning for warning in result["warnings"])


def test_the_matrix_is_that_of_the_first_order_fields_without_a_linear_term(cli, db, dug):
    raw, assumed = stored_arrays(db, "raw-m"), stored_arrays(db, "dug-m")
    close(assumed["matrix"], raw["matrix"], 1e-12)
    assert "linear" in raw
    assert "linear" not in assumed
    run = cli("allocate", "--matrix", "dug-m", "--target", "1e-10")
    close([row["sigma_pm"] for row in run["tolerances"]], np.sqrt(8e-11 / 19 / np.diag(raw["matrix"]) * 1e6))
    assert run["model_check"]["agrees"]
    cli.refused("allocate", "--matrix", "raw-m", "--target", "1e-10", saying="floor")


@pytest.mark.both_databases
def test_every_output_says_so(cli, dug):
    assert "assumed floor 2e-11" in cli.text("show", "dug-m").stdout
    assert "2e-11 (ASSUMED)" in cli.text("allocate", "--matrix", "dug-m", "--target", "1e-10").stdout
    cli("create", "b", budget_file({"a": {"share": 1, "basis": "segment", "estimate": 1e-11}}, "dug-m"))
    for result in (cli("show", "run@1"), cli("validate", "1", "--draws", 500), cli("status", "b", "--check")):
        result = result["budgets"][0] if "budgets" in result else result
        assert result["floor_assumed"]
        assert says_assumed(result)
    cli("allocate", "--matrix", "raw-m", "--target", "0.01")
    for view in ("run_summary", "tolerance_history", "margin_history"):
        rows = cli("query", f"SELECT DISTINCT run, floor_assumed FROM {view}")["rows"]
        assert rows
        assert every(row["floor_assumed"] == (row["run"] != 4) for row in rows)
    assert "floor_assumed" in cli.text("query").stdout
    assert "assumed floor 2e-11" in cli.text("show", "dug").stdout
    assert cli.entries()[1]["summary"].endswith("with an assumed floor")
    cli("export", "b", "-o", "b.xlsx", "--no-figures")
    assert any("ASSUMED" in str(cell.value) for row in openpyxl.load_workbook("b.xlsx")["Summary"] for cell in row)
    assert "assumed" in cli.text("diff", "run@4", "run@1").stdout
    cli("verify", "--rebuild")


def test_it_survives_a_file_and_comes_with_the_design(cli, dug):
    cli("matrix", "export", "dug-m", "m.fits")
    assert says_assumed(cli("matrix", "import", "copy", "m.fits"))
    assert cli("allocate", "--matrix", "copy", "--target", "1e-10")["floor_assumed"]
    cli("matrix", "export", "dug-m", "m.npy")
    assert says_assumed(cli("matrix", "import", "bare", "m.npy", "--unit", "nm", "--floor", 2e-11, "--design", "dug"))


@pytest.mark.parametrize(("coronagraph", "modes"), [(LYOT, "piston"), (LYOT, "piston,tip"), (VORTEX, "piston")])
def test_exact_optics_compare_the_added_light_alone(cli, coronagraph, modes):
    cli("design", "add", "d", small_design(coronagraph=coronagraph, dark_hole=f"{HALF}\nassumed_floor = 2e-11"))
    cli("matrix", "build", "m", "--design", "d", "--modes", modes)
    cli("allocate", "--matrix", "m", "--target", "1e-10")
    result = cli("validate", "1", "--draws", 2000, "--e2e", 3)
    assert result["agrees"]
    assert result["e2e"]["largest_departure"] < 1e-3
    assert len(result["warnings"]) == 1
    cli("allocate", "--matrix", "m", "--target", "3e-3")
    assert not cli("validate", "3", "--draws", 2000, status=1)["agrees"]


def test_a_trade_varies_it_and_marks_it(cli, dug):
    trade = write("t.toml", 'designs = ["raw"]\ntargets = [1e-10]\n[vary]\n"dark_hole.assumed_floor" = [0, 2e-11]')
    result = cli("trade", "run", "t", trade)
    assert [(row["floor"], row["floor_assumed"]) for row in result["rows"]] == [(0, True), (2e-11, True)]
    close(result["rows"][1]["tightest_pm"], result["rows"][0]["tightest_pm"] * 0.8**0.5)
    assert says_assumed(result)
    assert "2.00e-11†" in cli.text("trade", "show", "t").stdout


def test_a_piston_that_all_segments_share_is_warned_of(cli, dug):
    run = cli("evaluate", "--matrix", "dug-m", "--aberration", save("a.npy", np.full(19, 100.0)), "--unit", "pm")
    assert any("That piston changes no image" in warning for warning in run["warnings"])


def test_refusals(cli, dug):
    cli.refused("matrix", "build", "p", "--design", "dug", "--method", "pairwise", saying="never dug")
    cli.refused("design", "add", "d", small_design(dark_hole="assumed_floor = -1e-11"), saying="assumed_floor")


def test_pointing_on_a_pupil_that_the_masks_cannot_null_is_warned_of(cli):
    cli("design", "add", "d", small_design(dark_hole="assumed_floor = 2e-11"))
    cli("matrix", "build", "m", "--design", "d", "--global-modes", "tip")
    for modes, is_warned in (("piston", False), ("global:tip", True)):
        warnings = cli("allocate", "--matrix", "m", "--target", "1e-10", "--modes", modes)["warnings"]
        assert any("30,000 times too sensitive to pointing" in warning for warning in warnings) == is_warned
