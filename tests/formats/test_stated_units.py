"""Units that a file states in a heading, a comment, a row or a keyword."""

import numpy as np
import pytest

from budget import BudgetError
from budget.formats.files.sources import Source
from budget.formats.tables.stated_units import agreed_unit
from budget.formats.tables.vectors import read_vector
from budget.specs.units import Unit
from tests.helpers import close, random_psd, stored_arrays, write
from tests.support.tables import image, vector


@pytest.mark.parametrize(
    "heading",
    [
        "sigma (nm)",
        "SIGMA [NM]",
        "sigma_nm",
        "sigma / nm",
        "RMS (nm rms)",
        "# unit: nm",
        "Drift in nm\nsigma",
        "sigma\nnm",
        "# sigma (nm)",
    ],
)
def test_a_stated_unit_is_used_and_may_not_be_contradicted(heading):
    read = vector(f"{heading}\n1.5\n2.5")
    assert (agreed_unit(read.units, None, "--unit"), agreed_unit(read.units, "NM", "--unit"), read.values.tolist()) == (
        "nm",
        "nm",
        [1.5, 2.5],
    )
    with pytest.raises(BudgetError, match="states the unit 'nm', but --unit says 'pm'"):
        agreed_unit(read.units, "pm", "--unit")


@pytest.mark.parametrize(
    ("unit", "picometres"),
    [("10**-12 m", 1), ("10**(-9) m", 1000), ("1e-11 m", 10), ("10-10m", 100), ("0.001 nm", 1), ("10^-3 um", 1000)],
)
def test_scaled_units_are_read_wherever_they_are_stated(unit, picometres):
    image(np.ones(3), BUNIT=unit)
    for file in (
        "v.fits",
        write("a.csv", f"sigma [{unit}]\n1\n2"),
        write("b.csv", f"# unit: {unit}\n1\n2"),
        write("c.csv", f"segment,sigma\n-,{unit}\n1,1\n2,2"),
    ):
        close(
            Unit.parse(agreed_unit(read_vector(Source.of(file), None).units, None, "--unit")).picometres(), picometres
        )


@pytest.mark.parametrize(
    "heading", ["sigma / 1e-11 m", "sigma (×10⁻¹¹ m)", "Drift in units of 1e-11 m\nsigma", "sigma in 0.01 nm"]
)
def test_a_scale_in_a_heading_is_never_dropped(heading):
    units = read_vector(Source.of(write("v.csv", f"{heading}\n1.5\n2")), None).units
    close(Unit.parse(agreed_unit(units, None, "--unit")).picometres(), 10)


def test_a_scaled_square_is_a_covariances_unit(db, cli):
    image(random_psd(3, 1), BUNIT="10**-18 m2")
    cli("cov", "import", "c", "v.fits")
    close(stored_arrays(db, "c")["covariance"], random_psd(3, 1e6))


@pytest.mark.parametrize("unit", ["10**-12 furlong", "1e-12", "nm**3", "nm x 3", "ADU"])
def test_a_stated_unit_that_cannot_be_read_is_not_ignored(cli, unit):
    image(np.ones(3), BUNIT=unit)
    for file in ("v.fits", write("b.csv", f"# unit: {unit}\n1\n2")):
        cli.refused("cov", "import", "c", file, "--kind", "sigmas", "--unit", "pm", saying=f"'{unit}'")


@pytest.mark.parametrize("dash", ["-", "–", "—", "[-]", "(-)", "--", ""])
@pytest.mark.parametrize(
    ("headings", "rows"),
    [
        ("segment,sigma", "1,5\n2,4"),
        ("segment,mode,sigma", "1,tip,5\n2,tip,4"),
        ("name,sigma", "A1,5\nA2,4"),
        ("id,wfe", "S1,5\nS2,4"),
        ("part,tip", "1:tip,5\n2:tip,4"),
    ],
)
def test_a_row_of_units_is_read_with_dashes_under_the_labels(dash, headings, rows):
    read = read_vector(Source.of(write("v.csv", f"{headings}\n{f'{dash},' * headings.count(',')}nm\n{rows}")), None)
    assert (read.values.tolist(), agreed_unit(read.units, None, "--unit")) == ([5, 4], "nm")


def test_a_row_of_nothing_but_dashes_states_no_unit():
    for label in ("", "A"):
        read = read_vector(Source.of(write("v.csv", f"segment,sigma (nm)\n-,-\n{label}1,5\n{label}2,4")), None)
        assert (read.values.tolist(), agreed_unit(read.units, None, "--unit")) == ([5, 4], "nm")
