"""The table of sensitivities, against quadrature over whole images."""

import csv
import json
from pathlib import Path

import numpy as np
import openpyxl
import pytest

import budget
from tests.helpers import FLOOR, close, small_design, write
from tests.support import stability
from tests.support.stability import EDGES, ROWS, STATIC, ZONES


def column(rows, key):
    return np.array([row[key] for row in rows])


def predicted(rows, sigma, per="pm"):
    return np.hypot(column(rows, f"stability_per_{per}") * sigma, column(rows, f"stability_per_{per}2") * sigma**2)


def test_two_coefficients_give_a_modes_stability_at_any_spread(cli, imaged):
    rows = cli("sensitivities", "--matrix", "m", *ZONES, "--static", "static")["rows"]
    assert [(row["label"], row["zone"], row["rows"]) for row in rows] == [("piston", "2-4", 5), ("piston", "4-6", 5)]
    for sigma in (0.1, 300):  # the beat rules the first, and the quadratic part the second
        close(predicted(rows, sigma), imaged.stabilities(sigma * np.eye(ROWS), static=STATIC))
    floors = imaged.by_zone(imaged.image(np.zeros(ROWS)))
    close(column(rows, "floor"), floors)
    close(column(rows, "contrast_per_pm2"), imaged.means(np.eye(ROWS)) - floors)
    close(column(rows, "static_contrast"), imaged.means(STATIC) - floors)


def test_each_row_alone(db, imaged):
    frame = budget.sensitivities(db, matrix="m", zones=EDGES, by="row").frame()
    for index in range(ROWS):
        rows = frame[frame.segment == index + 1].to_dict("records")
        factor = 40 * np.eye(ROWS)[:, [index]]
        close(predicted(rows, 40), imaged.stabilities(factor))
        close(column(rows, "floor") + column(rows, "contrast_per_pm2") * 40**2, imaged.means(factor))


def test_without_a_floor_only_the_quadratic_part_is_left(db):
    fields = stability.random_fields(floor=0)
    stability.import_fields(db, "m", fields)
    (row,) = budget.sensitivities(db, matrix="m").rows
    assert (row["zone"], row["stability_per_pm"]) == (None, 0)
    close(row["stability_per_pm2"], fields.stability(np.eye(ROWS)))


def test_own_units_follow_each_segments_own_size(cli, db):
    """The map grows across the pupil, so a millikelvin is another amplitude on each segment."""
    cli("design", "add", "d", small_design(dark_hole="assumed_floor = 1e-10"))
    axis = np.linspace(-3.2, 3.2, 60)
    lines = "\n".join(f"{x},{y},{5 + x}" for x in axis for y in axis)
    maps = write("maps.csv", f"x (m),y (m),soak (pm/mK)\n{lines}")
    cli("matrix", "build", "m", "--design", "d", "--modes", "piston", "--maps", maps)
    cli("cov", "import", "warm", write("c.csv", "2\n" * 19), "--kind", "sigmas", "--own-unit", "mK", "--modes", "soak")
    run = cli("evaluate", "--matrix", "m", "--cov", "warm", "--zones", "4,7,10", "--metric", "stability")
    table = cli("sensitivities", "--matrix", "m", "--zones", "4,7,10")
    soak = table["rows"][2:]
    assert column(table["rows"], "unit").tolist() == [None, None, "mK", "mK"]
    close(predicted(soak, 2, "unit"), column(run["zones"], "stability"))
    close(1e-10 + column(soak, "contrast_per_unit2") * 4, column(run["zones"], "mean"))
    assert table["floor_assumed"]
    text = cli.text("sensitivities", "--matrix", "m").stdout
    assert "ASSUMED" in text
    assert "mK" in text
    cli("sensitivities", "--matrix", "m", "-o", "s.xlsx")
    assert "Floor (ASSUMED)" in next(openpyxl.load_workbook("s.xlsx")["Sensitivities"].values)


def test_every_file_names_its_matrix_and_says_that_a_bare_one_is_approximate(cli, db, toy):
    sha256 = budget.show(db, "m").thing.sha256
    before = cli.entries()
    for suffix in ("csv", "json", "xlsx"):
        assert "APPROXIMATE" in cli.text("sensitivities", "--matrix", "m", "-o", f"s.{suffix}").stderr
    assert cli.entries() == before
    (row,) = csv.DictReader(Path("s.csv").read_text().splitlines())
    assert (row["matrix"], row["matrix_sha256"], row["approximate"]) == ("m@1", sha256, "True")
    close(float(row["stability_per_pm"]), np.sqrt(2 * FLOOR * np.trace(toy)))
    close(float(row["stability_per_pm2"]), np.sqrt(2) * np.trace(toy))
    stored = json.loads(Path("s.json").read_text())
    assert (stored["matrix_sha256"], stored["approximate"]) == (sha256, True)
    book = openpyxl.load_workbook("s.xlsx")
    cells = dict(zip(*book["Sensitivities"].values, strict=True))
    close(cells["APPROXIMATE stability, a (per pm)"], float(row["stability_per_pm"]))
    assert dict(book["About"].values)["Matrix"] == f"m@1\n{sha256}"


@pytest.mark.parametrize(
    ("flags", "saying"),
    [
        (ZONES, "Build it from a design"),
        (("--by", "zone"), "mode"),
        (("-o", "s.txt"), ".csv"),
        (("--static", "m"), "covariance"),
    ],
    ids=range(4),
)
def test_refusals(cli, toy, flags, saying):
    cli.refused("sensitivities", "--matrix", "m", *flags, saying=saying)
