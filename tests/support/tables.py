"""Users' tables of numbers, written in each format and read back."""

import h5py
import numpy as np
import openpyxl
import scipy.io
import scipy.sparse
from astropy.io import fits
from astropy.table import Table
from hypothesis import HealthCheck, settings

from budget.formats.files.sources import Source
from budget.formats.tables.readers import read_square
from budget.formats.tables.vectors import read_vector
from tests.helpers import random_psd, write

M = random_psd(4, 1.0)


seeded = settings(
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=300,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)


def square(name):
    return read_square(Source.of(name), None, "matrix").values


def vector(text):
    return read_vector(Source.of(write("v.csv", text)), None)


def write_fits(name, form):
    image = fits.ImageHDU(M.astype("f4") if form == "float32" else M.copy())
    if form == "scaled":
        image.scale("int32", bscale=1e-8, bzero=0.5)
    part = {"table": fits.table_to_hdu(Table(M)), "vector column": fits.table_to_hdu(Table({"m": M}))}.get(form, image)
    fits.HDUList([fits.PrimaryHDU(), part]).writeto(name)


def write_sheet(name, form):
    book = openpyxl.Workbook()
    book.active["A1"] = "Read me first"
    sheet = book.create_sheet("Data")
    sheet["B2"] = "Covariance of case 7"
    for (row, column), value in np.ndenumerate(M):
        sheet.cell(row + 5, column + 3, {"text": f" {value}", "formula": f"=2*{value / 2}"}.get(form, value))
    book.save(name)


def write_matlab_73(name, values):
    with h5py.File(name, "w", userblock_size=512) as file:
        file.create_dataset("C", data=values.T).attrs["MATLAB_class"] = np.bytes_("double")
        file.create_dataset("title", data=np.arange(9, dtype="u2")).attrs["MATLAB_class"] = np.bytes_("char")
    with open(name, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file")


WRITERS = {
    **{
        f"{form}.fits": lambda name, form=form: write_fits(name, form)
        for form in ("image", "float32", "scaled", "table", "vector column")
    },
    "packed.fits.gz": lambda name: fits.writeto(name, M),
    "plain.npy": lambda name: np.save(name, M),
    "several.npz": lambda name: np.savez_compressed(name, m=M, floor=1.0, note="text"),
    "v5.mat": lambda name: scipy.io.savemat(name, {"C": M, "title": "text", "n": 4}, do_compression=True),
    "sparse.mat": lambda name: scipy.io.savemat(name, {"C": scipy.sparse.csc_matrix(M)}),
    "v73.mat": lambda name: write_matlab_73(name, M),
    "numbers.xlsx": lambda name: write_sheet(name, "numbers"),
    "text.xlsx": lambda name: write_sheet(name, "text"),
}


def image(values, **keywords):
    extension = fits.PrimaryHDU(values)
    extension.header.update(keywords)
    extension.writeto("v.fits")
