"""From the LUVOIR-A masks to the workbook."""

import numpy as np
import openpyxl
import pytest
from astropy.io import fits

from tests.helpers import close, close_in_norm, sigmas, write
from tests.support.published import check_allocation
from tests.support.snapshots import prepared

EACH_DESIGN = pytest.mark.parametrize("name", ["luvoir-a-narrow", "luvoir-a-medium", "luvoir-a-wide"])


@prepared
def design(cli, name, reference):
    """Stores the design `d` and its matrix `m`."""
    design = cli("design", "add", "d", reference / name / "design.toml")
    cli("matrix", "build", "m", "--design", "d")
    return design


@pytest.mark.both_databases
@EACH_DESIGN
def test_masks_give_the_reference_matrix_and_tolerances(cli, name, reference, expected, design):
    assert design["dark_hole_pixels"] == expected[name]["dark_hole_pixels"]
    matrix, _ = check_allocation(cli, "m", expected[name]["piston"])
    close_in_norm(matrix, fits.getdata(reference / name / "expected_piston_matrix.fits"))


@pytest.mark.both_databases
@EACH_DESIGN
def test_the_workbook_holds_the_tolerances_figures_and_design(cli, name, expected, design):
    run = cli("allocate", "--matrix", "m", "--target", expected[name]["piston"]["target"])
    book = openpyxl.load_workbook(cli("export", run["run"])["path"], data_only=True)
    columns = {column[0]: column[1:] for column in book["Tolerances"].iter_cols(values_only=True)}
    close(columns["Tolerance (pm RMS)"], sigmas(run))
    assert (len(book["Figures"]._images), len(book["Figures"]._charts)) == (1, 3)
    assert design["sha256"] in [cell.value for cell in book["Provenance"]["B"]]


@prepared
def folder(cli, reference):
    """Stores the narrow design as `d`."""
    folder = reference / "luvoir-a-narrow"
    cli("design", "add", "d", folder / "design.toml")
    return folder


def test_tip_and_tilt_match(cli, folder, expected):
    answers = expected["luvoir-a-narrow"]
    cli("matrix", "build", "ptt", "--design", "d", "--modes", "piston,tip,tilt")
    check_allocation(cli, "ptt", answers["piston_tip_tilt"])


def test_a_broad_band_matches(cli, expected, folder):
    answers = expected["luvoir-a-narrow"]
    text = (folder / "design.toml").read_text() + "bandwidth = 0.1\nsamples = 5\n"
    for mask in folder.glob("*.fits.gz"):
        text = text.replace(f'"{mask.name}"', f"'{mask}'")
    cli("design", "add", "band", write("band.toml", text))
    cli("matrix", "build", "broad", "--design", "band")
    check_allocation(cli, "broad", answers["piston_bandwidth_0.1_samples_5"])


def test_the_pairwise_method_matches(cli, folder):
    cli("matrix", "build", "pairs", "--design", "d", "--method", "pairwise")
    cli("matrix", "export", "pairs", "pairs.npy")
    close_in_norm(np.load("pairs.npy"), fits.getdata(folder / "expected_piston_matrix.fits"), 2e-3)
