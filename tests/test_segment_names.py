"""Names work wherever numbers do, and names that cannot be matched are never quiet."""

from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest

import budget
from tests.helpers import (
    FLOOR,
    budget_file,
    close,
    close_in_norm,
    random_psd,
    save,
    sigmas,
    small_design,
    stored_arrays,
    write,
)

NAMES = ["Hub", *(f"{sector}{k}" for sector in "NES" for k in range(1, 7))]
ORDER = np.random.default_rng(0).permutation(19)
SHUFFLED = [NAMES[k] for k in ORDER]
GOAL = ("allocate", "--matrix", "m", "--target", 1e-3)
SIGMAS = ("--kind", "sigmas", "--unit", "pm")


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


@pytest.fixture
def matrix(db):
    """M per pm² of `m`, with piston and tip, on the named design `d`."""
    assert design_with(db, NAMES).warnings == []
    budget.build_matrix(db, "m", design="d", modes="piston,tip")
    return stored_arrays(db, "m")["matrix"] * 1e-6


def evaluated(cli, *words, matrix="m"):
    assert cli("cov", "import", "c", *words)["warnings"] == []
    run = cli("evaluate", "--matrix", matrix, "--cov", "c")
    assert run["warnings"] == []
    return run["estimate"]


def test_rows_of_every_kind_of_file(cli, matrix):
    pistons, covariance, values = matrix[::2, ::2], random_psd(19, 30), np.arange(1.0, 20)
    pd.DataFrame({"sigma": values[ORDER], "Name": [name.lower() for name in SHUFFLED]}).to_csv("s.csv", index=False)
    close(evaluated(cli, "s.csv", *SIGMAS), np.diag(pistons) @ values**2)
    close(evaluated(cli, "s.csv", *SIGMAS, "--design", "d"), np.diag(pistons) @ values**2)
    close(
        cli("evaluate", "--matrix", "m", "--aberration", "s.csv", "--unit", "pm")["estimate"], values @ pistons @ values
    )
    pd.DataFrame({"tip": values, "piston": 0}, NAMES).iloc[ORDER].to_excel("wide.xlsx")
    close(evaluated(cli, "wide.xlsx", *SIGMAS), np.diag(matrix)[1::2] @ values**2)
    pd.DataFrame(covariance, NAMES, NAMES).iloc[ORDER, ::-1].to_csv("square.csv")
    close(evaluated(cli, "square.csv", "--unit", "pm"), np.trace(pistons @ covariance))
    pd.DataFrame({"flap": values}, NAMES).iloc[ORDER].to_csv("shape.csv")
    close(evaluated(cli, "shape.csv", "--kind", "modes", "--variances", 1, "--unit", "pm"), values @ pistons @ values)

    series = np.random.default_rng(0).normal(size=(9, 38))
    headings = [f"{name}{joint} (pm)" for name in NAMES for joint in (" piston", ":tip")]
    pd.DataFrame(series, columns=headings).iloc[:, ::-1].rename_axis("time").to_csv("series.csv")
    mean = series.mean(axis=0)
    close(evaluated(cli, "series.csv", "--kind", "series"), np.trace(matrix @ np.cov(series.T)) + mean @ matrix @ mean)
    assert cli("verify")["ok"]


def test_pins_groups_weights_and_outputs(db, cli, matrix):
    groups = write("g.csv", "name,group\nN1,a\nS2,a"), write("h.csv", "segment,group\n2,a\n15,a")
    by_name = cli(*GOAL, "--pin", "hub=3pm", "--max", "S1:tip=2pm", "--weight", "E1-E6=2", "--group", groups[0])
    by_number = cli(*GOAL, "--pin", "1=3pm", "--max", "14:tip=2pm", "--weight", "8-13=2", "--group", groups[1])
    assert by_name["tolerances"] == by_number["tolerances"]
    assert [row["segment_name"] for row in by_name["tolerances"][::2]] == NAMES
    assert "Hub" in cli.text("show", by_name["run"]).stdout
    assert [row["label"] for row in cli("query", "--segment", "s1", "--limit", 2)["rows"]] == ["14:piston", "14:tip"]
    sheet = openpyxl.load_workbook(cli("export", by_name["run"])["path"])["Tolerances"]
    assert next(column[1::2] for column in sheet.iter_cols(values_only=True) if column[0] == "Name") == tuple(NAMES)
    made = cli("create", "b", budget_file({"a": {"share": 1, "segments": ["Hub", "N2"], "modes": "tip"}}, target=1e-3))
    assert [row["label"] for row in made["tolerances"]] == ["1:tip", "3:tip"]
    cli.refused(*GOAL, "--pin", "W1=3pm", saying="a name (Hub)")


def test_names_survive_export_trades_and_sums(db, cli, matrix):
    cli("matrix", "import", "copy", cli("matrix", "export", "m", "m.fits")["path"])
    file = write("s.csv", "segment,sigma\nS3,2\nHub,5")
    expected = 4 * matrix[30, 30] + 25 * matrix[0, 0]
    close(evaluated(cli, file, *SIGMAS, "--partial", matrix="copy"), expected)
    trade = write("t.toml", 'designs = "d"\ntargets = 1e-3\ncovariances = "c"\n[vary]\n"dark_hole.outer" = [9]')
    (row,) = cli("trade", "run", "t", trade)["rows"]
    assert cli("show", row["run"])["tolerances"][0]["segment_name"] == "Hub"

    cli("cov", "model", "white", "--matrix", "m", "--model", "independent", "--sigma", "1pm")
    cli("cov", "sum", "both", "c", "white")
    close(cli("evaluate", "--matrix", "m", "--cov", "both")["estimate"], expected + np.trace(matrix))
    cli("cov", "import", "numbers", write("n.csv", "segment,sigma\n1,2"), *SIGMAS, "--partial")
    cli.refused("cov", "sum", "both", "c", "numbers", saying="with a --design that has the names")


def test_an_imported_matrix_takes_its_names_from_its_file_or_its_design(db, cli, matrix):
    pistons = matrix[::2, ::2]
    pd.DataFrame(pistons, NAMES, NAMES).iloc[ORDER, ORDER].to_csv("m.csv")
    pd.DataFrame({"sigma": np.arange(19)}, NAMES).to_csv("s.csv")
    known = ("m.csv", "--unit", "pm", "--floor", FLOOR)
    for words in ((), ("--design", "d"), ("--centres", "c.csv")):
        assert cli("matrix", "import", "i", *known, *words)["warnings"] == []
        close(evaluated(cli, "s.csv", *SIGMAS, matrix="i"), np.diag(pistons) @ np.arange(19) ** 2)
    assert "file's order" in cli("matrix", "import", "i", *known, "--design", "plain")["warnings"][0]


def test_rigid_body_motions_by_name(db, cli, matrix):
    motions = np.random.default_rng(0).normal(size=(5, 19, 2))
    flags = ("--kind", "series", "--rigid-body", "z,rx", "--unit", "nm", "--angle-unit", "nrad", "--design", "d")
    cli("cov", "import", "plain-order", save("s.npy", motions.reshape(5, -1)), *flags)
    headings = [f"{name}_{motion}" for name in SHUFFLED for motion in ("z", "rx")]
    pd.DataFrame(motions[:, ORDER].reshape(5, -1), columns=headings).to_csv("s.csv", index=False)
    cli("cov", "import", "named", "s.csv", *flags)
    close_in_norm(*(stored_arrays(db, name)["covariance"] for name in ("named", "plain-order")))


def test_labels_that_cannot_be_matched_are_never_quiet(cli, toy):
    file = write("s.csv", "name,sigma\n" + "".join(f"{name},2\n" for name in NAMES[:7]))
    assert "No stored design or matrix names" in cli("cov", "import", "c", file, *SIGMAS)["warnings"][0]
    runs = [
        cli("evaluate", "--matrix", "m", "--cov", "c"),
        cli("evaluate", "--matrix", "m", "--aberration", file, "--unit", "pm"),
        cli("allocate", "--matrix", "m", "--cov", "c", "--target", 1e-10),
        cli("create", "b", budget_file({"a": {"share": 1, "estimate": "c"}})),
    ]
    assert ["taken in the file's order" in run["warnings"][0] for run in runs] == [True] * 4
    repeated = write("r.csv", "part,sigma\n" + "mirror,2\n" * 7)
    assert "cannot be matched to segments" in cli("cov", "import", "c", repeated, *SIGMAS)["warnings"][0]


def test_a_misspelt_name_is_refused(cli, matrix):
    cli("cov", "import", "c", write("s.csv", "name,sigma\nHub,1\nN7,1\nN2,1"), *SIGMAS, "--partial")
    cli.refused("evaluate", "--matrix", "m", "--cov", "c", saying="No segment is named N7")


@pytest.mark.parametrize(("last", "saying"), [("N1", "repeated"), ("tip", "choice of rows")])
def test_names_that_would_mislead_are_not_used(db, last, saying):
    design = design_with(db, [*NAMES[:-1], last])
    assert (saying in design.warnings[0], "segment_names" in design.content) == (True, False)


def test_jwst_warns_where_numbers_could_be_the_observatorys(cli):
    text = (
        Path(small_design(coronagraph='type = "ideal"'))
        .read_text()
        .replace('"hexagonal"\nrings = 2\ndiameter = "6 m"\ngap = "2 cm"', '"jwst"')
    )
    cli("design", "add", "d", write("d.toml", text))
    cli("matrix", "build", "m", "--design", "d")
    assert "not the observatory's own" in cli(*GOAL, "--pin", "8=1pm")["warnings"][0]
    pinned = cli(*GOAL[:-1], 1e-10, "--pin", "C1-8=1pm")
    assert (pinned["warnings"], sigmas(pinned)[12]) == ([], 1)

    observatory = [f"A{k}" for k in range(1, 7)] + [f"{ring}{k}" for k in range(1, 7) for ring in "BC"]
    table = pd.DataFrame({"segment": range(1, 19), "name": observatory, "sigma": np.eye(18)[7]})
    for columns, saying, moving in ((["segment", "sigma"], "goes by number", "B2"), (table.columns, "by name", "C1")):
        table[columns].to_csv("s.csv", index=False)
        cli("cov", "import", "c", "s.csv", *SIGMAS)
        run = cli("evaluate", "--matrix", "m", "--cov", "c")
        assert saying in run["warnings"][0]
        assert [each["name"] for each in run["contributions"]["segments"] if each["contrast"]] == [moving]
