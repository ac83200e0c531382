"""Headings that name a mode, and modes with a unit of their own."""

import numpy as np
import pytest

import budget
from tests.helpers import SIGMAS, close, save, sigmas, small_design, stored_arrays, write
from tests.support.snapshots import prepared

GOAL = ("--target", 1e-10)


@prepared
def soak(db):
    """The matrix `m`, with piston, defocus, and `soak`: a slope whose pm per mK differs from segment to segment."""
    budget.add_design(db, "d", small_design(coronagraph='type = "ideal"'))
    cube = stored_arrays(db, "d")["segments"] * np.linspace(1, 2, 96)
    maps = budget.SegmentMaps(save("soak.npy", cube), unit="pm", per="mK", names="soak")
    budget.build_matrix(db, "m", design="d", modes="piston,defocus", maps=maps)
    return stored_arrays(db, "m")


def table(heading, *values):
    return write("s.csv", f"segment,{heading}\n" + "".join(f"{k},{','.join(map(str, values))}\n" for k in range(1, 20)))


@pytest.mark.parametrize(
    ("heading", "values", "words", "mode"),
    [
        ("piston,defocus", (1, 3), ("--column", "defocus"), 1),
        ("sigma_piston,Focus RMS", (1, 3), ("--column", "focus rms"), 1),
        ("defocus variance", (9,), (), 1),
        ("defocus-rms", (3,), (), 1),
        ("soak", (3,), (), 2),
        ("piston,soak", (0, 3), (), 2),
        ("WFE value", (3,), (), 0),
        ("thermal", (3,), ("--modes", "defocus"), 1),
    ],
)
def test_a_heading_that_names_a_mode_is_that_mode(cli, soak, heading, values, words, mode):
    assert cli("cov", "import", "c", table(heading, *values), *SIGMAS, *words)["warnings"] == []
    close(cli("evaluate", "--matrix", "m", "--cov", "c")["estimate"], 9e-6 * np.diag(soak["matrix"])[mode::3].sum())


def test_an_unknown_heading_warns(cli):
    assert "'soak' names no known mode" in cli("cov", "import", "early", table("soak", 3), *SIGMAS)["warnings"][0]


def test_an_unknown_heading_with_its_own_unit_names_its_mode(cli):
    table("soak", 3)
    assert cli("cov", "import", "heat", "s.csv", "--kind", "sigmas", "--own-unit", "mK")["labels"][0] == "1:soak"


def test_a_heading_that_later_names_a_mode_is_never_quietly_piston(cli, request):
    cli("cov", "import", "early", table("soak", 3), *SIGMAS)
    request.getfixturevalue("soak")
    cli.refused("evaluate", "--matrix", "m", "--cov", "early", saying="Import it again with --modes soak")


def test_an_aberrations_heading_names_its_mode(cli, soak):
    matrix = soak["matrix"]
    table("soak", 3)
    one = cli("evaluate", "--matrix", "m", "--aberration", "s.csv", "--unit", "pm")
    close(one["estimate"], 9e-6 * matrix[2::3, 2::3].sum())


def test_a_heading_may_not_be_contradicted(cli, soak):
    cli.refused("cov", "import", "c", table("tip", 3), *SIGMAS, "--modes", "piston", saying="is tip, not piston")


def test_a_mean_follows_its_mode(db, cli):
    assert cli("cov", "import", "c", table("mean_defocus,sigma_defocus", 7, 3), *SIGMAS)["labels"][0] == "1:defocus"
    close(stored_arrays(db, "c")["mean"], 7)


def test_a_mode_left_unread_is_named(cli):
    assert "defocus was not read" in cli("cov", "import", "c", table("sigma,defocus", 7, 3), *SIGMAS)["warnings"][0]


def test_surface_doubles_lengths_and_not_temperatures(cli, soak):
    pins = ("--pin", "1:soak=0.5mK", "--pin", "1:piston=2pm", "--surface")
    rows = cli("allocate", "--matrix", "m", *GOAL, *pins)["tolerances"]
    close([rows[0]["sigma_pm"], rows[2]["sigma"]], [4, 0.5])


@pytest.mark.parametrize("words", [("--basis", "uniform"), ("--group", "mode"), ("--group", "all=one")])
def test_a_shared_tolerance_is_shared_in_the_rows_own_unit(cli, soak, words):
    run = cli("allocate", "--matrix", "m", *GOAL, "--modes", "piston,soak", *words)
    per_mk2 = 1e-6 * np.diag(soak["matrix"])[2::3] @ soak["pm_per_unit"][2::3] ** 2
    close([row["sigma"] for row in run["tolerances"][1::2]], np.sqrt(0.5e-10 / per_mk2))
    close(sigmas(run)[::2], sigmas(run)[0])
    bounded = cli("allocate", "--matrix", "m", *GOAL, "--modes", "soak", "--max", "3=0.001mK", *words)
    close([row["sigma"] for row in bounded["tolerances"]], 0.001)


def test_the_mean_of_another_mode_is_not_read_and_is_named(cli, soak):
    (warning,) = cli("cov", "import", "c", table("mean_tip,sigma_defocus", 7, 3), *SIGMAS)["warnings"]
    assert "mean_tip was not read" in warning
    close(cli("evaluate", "--matrix", "m", "--cov", "c")["estimate"], 9e-6 * np.diag(soak["matrix"])[1::3].sum())
