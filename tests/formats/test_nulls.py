"""The marks that FITS and HDF5 put where a value is missing."""

from pathlib import Path

import h5py
import numpy as np
import pytest
from astropy.io import fits

from budget import BudgetError
from budget.formats.files.sources import Source
from budget.formats.tables.vectors import read_vector
from tests.support.tables import image


def table(kind, *column, **keywords):
    extension = kind.from_columns(
        [
            fits.Column("segment", "I4" if kind is fits.TableHDU else "J", array=[1, 2, 3]),
            fits.Column("sigma", column[0], array=column[1]),
        ]
    )
    extension.header.update(keywords)
    extension.writeto("v.fits")


def blank_float_field():
    table(fits.TableHDU, "F6.2", [1.5, 77.25, 2.5])
    Path("v.fits").write_bytes(Path("v.fits").read_bytes().replace(b"77.25", b"     "))


def hdf5_fill():
    with h5py.File("v.fits", "w") as file:
        file.create_dataset("sigma", data=[1.0, -999, 2]).attrs["_FillValue"] = -999.0


NULLS = {
    "BLANK": lambda: image(np.array([4, -99, 5], "i2"), BLANK=-99),
    "BLANK of 0": lambda: image(np.array([4, 0, 5], "i4"), BLANK=0),
    "BLANK, unsigned": lambda: image(np.array([4, 65535, 5], "u2"), BLANK=32767),
    "TNULL, scaled": lambda: table(fits.BinTableHDU, "J", [4, 99, 5], TNULL2=99, TSCAL2=0.5),
    "TNULL in text": lambda: table(fits.TableHDU, "I4", [4, 999, 5], TNULL2="999"),
    "blank float": blank_float_field,
    "HDF5": hdf5_fill,
}


@pytest.mark.parametrize("kind", NULLS)
def test_a_null_is_never_a_number(kind):
    NULLS[kind]()
    with pytest.raises(BudgetError, match="Row 2, column"):
        read_vector(Source.of("v.fits"), None)
