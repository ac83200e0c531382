"""Nulls, units and names in users' files are read rightly, or else refused or warned about."""

import numpy as np
import pytest
from astropy.io import fits
from astropy.table import MaskedColumn, Table

from budget import BudgetError
from budget.formats.sources import Source
from budget.formats.vectors import read_vector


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
