"""JWST's segments, whose numbers here are not the observatory's."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from tests.helpers import SIGMAS, sigmas, small_design, write
from tests.support.snapshots import prepared

GOAL = ("allocate", "--matrix", "m", "--target", 1e-3)
pytestmark = pytest.mark.usefixtures("jwst")


@prepared
def jwst(cli):
    text = (
        Path(small_design(coronagraph='type = "ideal"'))
        .read_text()
        .replace('"hexagonal"\nrings = 2\ndiameter = "6 m"\ngap = "2 cm"', '"jwst"')
    )
    cli("design", "add", "d", write("d.toml", text))
    cli("matrix", "build", "m", "--design", "d")


def test_a_pin_by_number_warns(cli):
    assert "not the observatory's own" in cli(*GOAL, "--pin", "8=1pm")["warnings"][0]


def test_a_pin_by_name_finds_its_segment_without_a_warning(cli):
    pinned = cli(*GOAL[:-1], 1e-10, "--pin", "C1-8=1pm")
    assert (pinned["warnings"], sigmas(pinned)[12]) == ([], 1)


@pytest.mark.parametrize(
    ("columns", "saying", "moving"),
    [(["segment", "sigma"], "goes by number", "B2"), (["segment", "name", "sigma"], "by name", "C1")],
)
def test_a_table_with_numbers_says_how_it_was_matched(cli, columns, saying, moving):
    observatory = [f"A{k}" for k in range(1, 7)] + [f"{ring}{k}" for k in range(1, 7) for ring in "BC"]
    table = pd.DataFrame({"segment": range(1, 19), "name": observatory, "sigma": np.eye(18)[7]})
    table[columns].to_csv("s.csv", index=False)
    cli("cov", "import", "c", "s.csv", *SIGMAS)
    run = cli("evaluate", "--matrix", "m", "--cov", "c")
    assert saying in run["warnings"][0]
    assert [each["name"] for each in run["contributions"]["segments"] if each["contrast"]] == [moving]
