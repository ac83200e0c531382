"""Tables of shapes as files."""

import io
from collections.abc import Sequence

import numpy as np

from budget.formats.fits_files import ascii_text, name_table
from budget.model.types import Array

SUFFIXES = (".csv", ".fits", ".npy")


def encode_fits(values: Array, row_names: Sequence[str], column_names: Sequence[str], unit: str, ref: str) -> bytes:
    """The values as an image, with the names of its rows and of its columns in two tables."""
    from astropy.io import fits

    primary = fits.PrimaryHDU(values)
    primary.header["BUNIT"] = unit
    primary.header["REF"] = ascii_text(ref)
    parts = [primary, name_table("ROWS", row_names), name_table("COLUMNS", column_names)]
    file = io.BytesIO()
    fits.HDUList(parts).writeto(file)
    return file.getvalue()


def encode_npy(values: Array) -> bytes:
    file = io.BytesIO()
    np.save(file, values, allow_pickle=False)
    return file.getvalue()
