"""Names work wherever numbers do, and names that cannot be matched are never quiet."""

from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest

import budget
from tests.helpers import (
    FLOOR,
    SIGMAS,
    budget_file,
    close,
    close_in_norm,
    random_psd,
    save,
    small_design,
    stored_arrays,
    write,
)
from tests.support.snapshots import prepared

NAMES = ["Hub", *(f"{sector}{k}" for sector in "NES" for k in range(1, 7))]
ORDER = np.random.default_rng(0).permutation(19)
SHUFFLED = [NAMES[k] for k in ORDER]
GOAL = ("allocate", "--matrix", "m", "--target", 1e-3)


def design_with(db, names):
    budget.add_design(db, "plain", small_design())
    arrays = stored_arrays(db, "plain")
    pd.DataFrame({"x_m": arrays["centres"][:, 0], "y_m": arrays["centres"][:, 1], "name": names}).to_csv(
        "c.csv", index=False
    )
    aperture = (
        f'[aperture]\ndiameter = "6m"\npupil = "{save("pupil.npy", arrays["pupil"])}"\ncentres = "c.csv"\n[coronagraph]'
    )
    return budget.add_design(
        db, "d", write("d.toml", aperture + Path("design.toml").read_text().partition("[coronagraph]")[2])
    )


@prepared
def matrix(db):
    """M per pm² of `m`, with piston and tip, on the named design `d`."""
    assert design_with(db, NAMES).warnings == []
    budget.build_matrix(db, "m", design="d", modes="piston,tip")
    return stored_arrays(db, "m")["matrix"] * 1e-6


def evaluated(cli, *words, matrix="m"):
    assert cli("cov", "import", "c", *words)["warnings"] == []
    run = cli("evaluate", "--matrix", matrix, "--cov", "c")
    assert run["warnings"] == []
    assert cli("verify")["ok"]
    return run["estimate"]


VALUES = np.arange(1.0, 20)


@pytest.fixture
def pistons(matrix):
    return matrix[::2, ::2]


@pytest.fixture
def shuffled_sigmas():
    pd.DataFrame({"sigma": VALUES[ORDER], "Name": [name.lower() for name in SHUFFLED]}).to_csv("s.csv", index=False)


@pytest.mark.parametrize("words", [(), ("--design", "d")], ids=["alone", "with its design"])
def test_sigmas_are_matched_by_name(cli, pistons, shuffled_sigmas, words):
    close(evaluated(cli, "s.csv", *SIGMAS, *words), np.diag(pistons) @ VALUES**2)


def test_an_aberration_is_matched_by_name(cli, pistons, shuffled_sigmas):
    run = cli("evaluate", "--matrix", "m", "--aberration", "s.csv", "--unit", "pm")
    close(run["estimate"], VALUES @ pistons @ VALUES)
    assert cli("verify")["ok"]


def test_a_column_for_each_mode_is_matched_by_name(cli, matrix):
    pd.DataFrame({"tip": VALUES, "piston": 0}, NAMES).iloc[ORDER].to_excel("wide.xlsx")
    close(evaluated(cli, "wide.xlsx", *SIGMAS), np.diag(matrix)[1::2] @ VALUES**2)


def test_a_square_covariance_is_matched_by_name(cli, pistons):
    covariance = random_psd(19, 30)
    pd.DataFrame(covariance, NAMES, NAMES).iloc[ORDER, ::-1].to_csv("square.csv")
    close(evaluated(cli, "square.csv", "--unit", "pm"), np.trace(pistons @ covariance))


def test_a_mode_shape_is_matched_by_name(cli, pistons):
    pd.DataFrame({"flap": VALUES}, NAMES).iloc[ORDER].to_csv("shape.csv")
    close(evaluated(cli, "shape.csv", "--kind", "modes", "--variances", 1, "--unit", "pm"), VALUES @ pistons @ VALUES)


def test_a_series_is_matched_by_name(cli, matrix):
    series = np.random.default_rng(0).normal(size=(9, 38))
    headings = [f"{name}{joint} (pm)" for name in NAMES for joint in (" piston", ":tip")]
    pd.DataFrame(series, columns=headings).iloc[:, ::-1].rename_axis("time").to_csv("series.csv")
    mean = series.mean(axis=0)
    close(evaluated(cli, "series.csv", "--kind", "series"), np.trace(matrix @ np.cov(series.T)) + mean @ matrix @ mean)


def test_rigid_body_motions_are_matched_by_name(db, cli, matrix):
    motions = np.random.default_rng(0).normal(size=(5, 19, 2))
    flags = ("--kind", "series", "--rigid-body", "z,rx", "--unit", "nm", "--angle-unit", "nrad", "--design", "d")
    cli("cov", "import", "plain-order", save("s.npy", motions.reshape(5, -1)), *flags)
    headings = [f"{name}_{motion}" for name in SHUFFLED for motion in ("z", "rx")]
    pd.DataFrame(motions[:, ORDER].reshape(5, -1), columns=headings).to_csv("s.csv", index=False)
    cli("cov", "import", "named", "s.csv", *flags)
    close_in_norm(*(stored_arrays(db, name)["covariance"] for name in ("named", "plain-order")))


@prepared
def by_name(cli, matrix):
    """An allocation whose rules give their segments by name."""
    rules = ("--pin", "hub=3pm", "--max", "S1:tip=2pm", "--weight", "E1-E6=2")
    return cli(*GOAL, *rules, "--group", write("g.csv", "name,group\nN1,a\nS2,a"))


def test_pins_bounds_weights_and_groups_take_names_as_numbers(cli, by_name):
    groups = write("h.csv", "segment,group\n2,a\n15,a")
    by_number = cli(*GOAL, "--pin", "1=3pm", "--max", "14:tip=2pm", "--weight", "8-13=2", "--group", groups)
    assert by_name["tolerances"] == by_number["tolerances"]


def test_tolerances_are_shown_with_their_names(cli, by_name):
    assert [row["segment_name"] for row in by_name["tolerances"][::2]] == NAMES
    assert "Hub" in cli.text("show", by_name["run"]).stdout


def test_a_query_takes_a_segments_name(cli, by_name):
    assert [row["label"] for row in cli("query", "--segment", "s1", "--limit", 2)["rows"]] == ["14:piston", "14:tip"]


def test_the_workbook_has_a_column_of_names(cli, by_name):
    sheet = openpyxl.load_workbook(cli("export", by_name["run"])["path"])["Tolerances"]
    assert next(column[1::2] for column in sheet.iter_cols(values_only=True) if column[0] == "Name") == tuple(NAMES)


def test_a_term_takes_its_segments_by_name(cli, matrix):
    made = cli("create", "b", budget_file({"a": {"share": 1, "segments": ["Hub", "N2"], "modes": "tip"}}, target=1e-3))
    assert [row["label"] for row in made["tolerances"]] == ["1:tip", "3:tip"]


def test_a_pin_on_an_unknown_name_is_refused(cli, matrix):
    cli.refused(*GOAL, "--pin", "W1=3pm", saying="a name (Hub)")


def test_names_survive_an_export_and_an_import(cli, matrix):
    cli("matrix", "import", "copy", cli("matrix", "export", "m", "m.fits")["path"])
    file = write("s.csv", "segment,sigma\nS3,2\nHub,5")
    expected = 4 * matrix[30, 30] + 25 * matrix[0, 0]
    close(evaluated(cli, file, *SIGMAS, "--partial", matrix="copy"), expected)


@prepared
def two_named_rows(cli, matrix):
    file = write("s.csv", "segment,sigma\nS3,2\nHub,5")
    cli("cov", "import", "c", file, *SIGMAS, "--partial")


def test_names_survive_a_trade(cli, two_named_rows):
    trade = write("t.toml", 'designs = "d"\ntargets = 1e-3\ncovariances = "c"\n[vary]\n"dark_hole.outer" = [9]')
    (row,) = cli("trade", "run", "t", trade)["rows"]
    assert cli("show", row["run"])["tolerances"][0]["segment_name"] == "Hub"


def test_names_survive_a_sum(cli, two_named_rows, matrix):
    expected = 4 * matrix[30, 30] + 25 * matrix[0, 0]
    cli("cov", "model", "white", "--matrix", "m", "--model", "independent", "--sigma", "1pm")
    cli("cov", "sum", "both", "c", "white")
    close(cli("evaluate", "--matrix", "m", "--cov", "both")["estimate"], expected + np.trace(matrix))


def test_a_sum_of_names_and_numbers_needs_a_design(cli, two_named_rows):
    cli("cov", "import", "numbers", write("n.csv", "segment,sigma\n1,2"), *SIGMAS, "--partial")
    cli.refused("cov", "sum", "both", "c", "numbers", saying="with a --design that has the names")


@pytest.mark.parametrize("words", [(), ("--design", "d"), ("--centres", "c.csv")], ids=["file", "design", "centres"])
def test_an_imported_matrix_takes_its_names_from_its_file_or_its_design(cli, pistons, words):
    pd.DataFrame(pistons, NAMES, NAMES).iloc[ORDER, ORDER].to_csv("m.csv")
    pd.DataFrame({"sigma": np.arange(19)}, NAMES).to_csv("s.csv")
    known = ("m.csv", "--unit", "pm", "--floor", FLOOR)
    assert cli("matrix", "import", "i", *known, *words)["warnings"] == []
    close(evaluated(cli, "s.csv", *SIGMAS, matrix="i"), np.diag(pistons) @ np.arange(19) ** 2)


def test_a_named_matrix_on_a_design_without_names_warns(cli, pistons):
    pd.DataFrame(pistons, NAMES, NAMES).iloc[ORDER, ORDER].to_csv("m.csv")
    known = ("m.csv", "--unit", "pm", "--floor", FLOOR)
    assert "file's order" in cli("matrix", "import", "i", *known, "--design", "plain")["warnings"][0]


def test_names_that_nothing_knows_warn_in_every_run(cli, toy):
    file = write("s.csv", "name,sigma\n" + "".join(f"{name},2\n" for name in NAMES[:7]))
    assert "No stored design or matrix names" in cli("cov", "import", "c", file, *SIGMAS)["warnings"][0]
    runs = [
        cli("evaluate", "--matrix", "m", "--cov", "c"),
        cli("evaluate", "--matrix", "m", "--aberration", file, "--unit", "pm"),
        cli("allocate", "--matrix", "m", "--cov", "c", "--target", 1e-10),
        cli("create", "b", budget_file({"a": {"share": 1, "estimate": "c"}})),
    ]
    assert ["taken in the file's order" in run["warnings"][0] for run in runs] == [True] * 4


def test_labels_that_are_no_names_warn(cli, toy):
    repeated = write("r.csv", "part,sigma\n" + "mirror,2\n" * 7)
    assert "cannot be matched to segments" in cli("cov", "import", "c", repeated, *SIGMAS)["warnings"][0]


def test_a_misspelt_name_is_refused(cli, matrix):
    cli("cov", "import", "c", write("s.csv", "name,sigma\nHub,1\nN7,1\nN2,1"), *SIGMAS, "--partial")
    cli.refused("evaluate", "--matrix", "m", "--cov", "c", saying="No segment is named N7")


@pytest.mark.parametrize(("last", "saying"), [("N1", "repeated"), ("tip", "choice of rows")])
def test_names_that_would_mislead_are_not_used(db, last, saying):
    design = design_with(db, [*NAMES[:-1], last])
    assert (saying in design.warnings[0], "segment_names" in design.content) == (True, False)
