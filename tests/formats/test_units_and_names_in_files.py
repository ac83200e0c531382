"""Nulls, units and names in users' files are read rightly, or else refused or warned about."""

import numpy as np
import pytest
from astropy.io import fits
from astropy.table import MaskedColumn, Table

from budget import BudgetError
from budget.formats.series import read_series
from budget.formats.sources import Source
from budget.formats.vectors import read_vector
from tests.helpers import write


@pytest.mark.parametrize("dtype", ["u1", "u2", "u4", "u8", "i2"])
@pytest.mark.parametrize("fill_value", [None, 99])
def test_a_masked_integer_is_null(dtype, fill_value):
    values = np.array([4, 5, 6], dtype)
    Table([MaskedColumn(values, name="sigma", mask=values == 5, fill_value=fill_value)]).write("v.fits")
    with pytest.raises(BudgetError, match="Row 2, column 1 is null"):
        read_vector(Source.of("v.fits"), None)


def unsigned_column(values, null, form="I"):
    column = fits.Column("sigma", form, bzero=32768, null=null, array=np.array(values, "u2"))
    fits.BinTableHDU.from_columns([column]).writeto("v.fits", overwrite=True)
    return Source.of("v.fits")


def test_the_standards_null_in_an_unsigned_column():
    assert read_vector(unsigned_column([0, 65534, 7], 32767), None).values.tolist() == [0, 65534, 7]
    with pytest.raises(BudgetError, match="Row 2, column 1 is null"):
        read_vector(unsigned_column([0, 65535, 7], 32767), None)


def test_a_doubtful_null_makes_no_hole_in_an_array():
    with pytest.raises(BudgetError, match="may be a null or a number"):
        unsigned_column([[1, 99], [3, 4]], 99, "2I").read()


def test_a_blank_that_only_fits_after_the_offset():
    image = fits.PrimaryHDU(np.array([4, 65535, 5], "u2"))
    image.header["BLANK"] = 65535
    image.writeto("v.fits")
    with pytest.raises(BudgetError, match="Row 2"):
        read_vector(Source.of("v.fits"), None)


def picked(headings, choice):
    """The headings of the columns that are read, each of which holds its own place."""
    row = ",".join(f"{place}.5" for place in range(len(headings)))
    file = write("s.csv", f"time,{','.join(headings)}\n0,{row}\n1,{row}")
    series = read_series(Source.of(file), None, None, False, [choice])
    return [headings[int(value)] for value in series.values[:, 0]]


@pytest.mark.parametrize(
    ("headings", "choice", "expected"),
    [
        ("A1,B1,C1,B2,C2,B3,C3", "B1-B3", "B1,B2,B3"),
        ("B3,B10,C1,B1,B2", "b1..b3", "B1,B2,B3"),
        ("S2,S4,S1,S3", "S1-S3", "S1,S2,S3"),
        ("2,4,1,3", "2-3", "2,3"),
        ("A1 tip,A1 tilt,A2 tip,A2 tilt", "A1 tip-A2 tip", "A1 tip,A2 tip"),
        ("A1,A2,B1,B2,C1", "A2-B2", "A2,B1,B2"),
        ("left,hub,right,top", "left-right", "left,hub,right"),
    ],
)
def test_a_range_of_columns_goes_by_name(headings, choice, expected):
    assert picked(headings.split(","), choice) == expected.split(",")


def test_a_range_across_rings_is_refused_where_name_and_position_differ():
    with pytest.raises(BudgetError, match="by name than by position"):
        picked(["A1", "B1", "C1", "B2"], "A1-B2")
