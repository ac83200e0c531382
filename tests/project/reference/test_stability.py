"""The narrow LUVOIR-A design's stability."""

import shutil
from pathlib import Path

import numpy as np
import pytest

from tests.helpers import SIGMAS, close, save, sigmas

STABILITY = ("--matrix", "m", "--metric", "stability")
ZONES = ("--zones", "3.4,4.5,6,9,12")


@pytest.fixture
def answers(cli, expected):
    for sigma in (1, 8, 10):
        cli("cov", "import", f"c{sigma}", save("c.npy", np.full(120, float(sigma))), *SIGMAS)
    return expected["luvoir-a-narrow"]["stability"]


def build(cli, design):
    cli("design", "add", "d", design)
    cli("matrix", "build", "m", "--design", "d")


def test_changes_zones_and_uniform_tolerances(cli, reference, answers):
    build(cli, reference / "luvoir-a-narrow/design.toml")
    run = cli("evaluate", *STABILITY, "--cov", "c1", *ZONES)
    close(run["stability"], answers["change_1pm"], 1e-6)
    for zone, expected in zip(run["zones"], answers["zones_change_1pm"], strict=True):
        close([zone[key] for key in expected], list(expected.values()), 1e-6)
    close(cli("evaluate", *STABILITY, "--cov", "c10")["stability"], answers["change_10pm"], 1e-6)
    with_static = cli("evaluate", *STABILITY, "--cov", "c1", "--static", "c8")
    close(with_static["stability"], answers["change_1pm_static_8pm"], 1e-6)

    uniform = ("allocate", *STABILITY, "--target", "3e-12", "--basis", "uniform")
    close(sigmas(cli(*uniform)), answers["uniform_pm_for_3e-12"], 1e-6)
    zoned = cli(*uniform, *ZONES)
    close(sigmas(zoned), answers["uniform_pm_for_3e-12_in_every_zone"], 1e-6)
    assert zoned["binding_zone"] == "6-9"
    assert zoned["model_check"]["agrees"]


def test_a_band_of_ten_per_cent(cli, reference, answers):
    design = Path(shutil.copytree(reference / "luvoir-a-narrow", "narrow"), "design.toml")
    banded = design.with_name("banded.toml")
    banded.write_text(design.read_text().replace("[light]", "[light]\nbandwidth = 0.1\nsamples = 5"))
    build(cli, banded)
    run = cli("evaluate", *STABILITY, "--cov", "c1")
    close(run["stability"], answers["change_1pm_bandwidth_0.1_samples_5"], 1e-6)
