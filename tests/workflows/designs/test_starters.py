"""The example designs that `budget init` writes."""

import pytest
from astropy.io import fits

import budget
from budget.workflows.loading import fetch_design
from tests.helpers import close
from tests.support.apodizers import hcipy_floor


@pytest.mark.parametrize(("name", "segments"), [("design", 120), ("medium", 120), ("wide", 120), ("off-axis", 19)])
def test_example_coronagraphs_are_dark_and_validate(cli, name, segments):
    cli("init")
    assert cli("design", "add", "d", f"{name}.toml")["throughput"] > 0.239
    built = cli("matrix", "build", "m", "--design", "d")
    assert built["size"] == segments
    assert built["floor"] < 5e-11
    assert not built["warnings"]
    run = cli("validate", cli("allocate", "--matrix", "m", "--target", "1e-10")["run"], "--e2e", 3, "--draws", 2000)
    assert run["e2e"]["largest_departure"] < 2e-3


@pytest.mark.parametrize(("name", "throughput"), [("narrow", 0.33), ("medium", 0.45), ("wide", 0.52)])
def test_broadband_examples_are_dark_and_have_the_real_stops(db, reference, name, throughput):
    budget.write_starters()
    assert not budget.add_design(db, "d", f"{name}-broadband.toml").warnings
    design = fetch_design(db, "d")[1]
    assert design.spec.light.bandwidth == 0.1
    assert design.throughput > throughput
    assert hcipy_floor(design, 3) <= 3e-11
    assert hcipy_floor(design, 16) <= 3e-11  # more than any of them was optimised for
    close(design.lyot_stop.mean(), fits.getdata(reference / f"luvoir-a-{name}/lyot_stop.fits.gz").mean(), 2e-3)
