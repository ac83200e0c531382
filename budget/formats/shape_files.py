"""Tables of shapes as files."""

import io
import json
from collections.abc import Sequence

import numpy as np

from budget.model.types import Array

SUFFIXES = (".csv", ".fits", ".npy")


def encode_fits(values: Array, row_names: Sequence[str], column_names: Sequence[str], unit: str, ref: str) -> bytes:
    """The values as an image, with the names of its rows and of its columns in two tables."""
    from astropy.io import fits

    primary = fits.PrimaryHDU(values)
    primary.header["BUNIT"] = unit
    primary.header["REF"] = _ascii(ref)
    parts = [primary]
    for title, names in (("ROWS", row_names), ("COLUMNS", column_names)):
        texts = [_ascii(name) for name in names]
        column = fits.Column("NAME", f"{max(map(len, texts))}A", array=texts)
        parts.append(fits.BinTableHDU.from_columns([column], name=title))
    file = io.BytesIO()
    fits.HDUList(parts).writeto(file)
    return file.getvalue()


def encode_npy(values: Array) -> bytes:
    file = io.BytesIO()
    np.save(file, values, allow_pickle=False)
    return file.getvalue()


def _ascii(text: str) -> str:
    return json.dumps(text)[1:-1]
