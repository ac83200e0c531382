"""What public files hold: pointers, nulls, scaled units, dates, and rows of units."""

import gzip
from pathlib import Path

import h5py
import numpy as np
import pandas as pd
import pytest
from astropy.io import fits

from budget import BudgetError
from budget.formats.series import read_series
from budget.formats.sources import Source
from budget.formats.stated_units import agreed_unit
from budget.formats.toml_files import read_toml
from budget.formats.vectors import read_vector
from budget.specs.units import picometres_per
from tests.helpers import close, random_psd, save, small_design, stored_arrays, write

PLACEHOLDERS = {
    "Git LFS": "version https://git-lfs.github.com/spec/v1\noid sha256:ab12\nsize 14400\n",
    "HTML page": "\ufeff\n<!DOCTYPE html>\n<html><body><h1>\n404\n</h1></body></html>",
    "git-annex": "/annex/objects/SHA256E-s14400--ab12.fits\n",
}
DAYS = pd.to_datetime(["2030-01-30 06:00", "2030-01-31 18:30", "2030-02-02 06:00", "2030-03-01 06:00"])


@pytest.mark.parametrize("saying", PLACEHOLDERS)
def test_a_placeholder_is_named_wherever_a_file_is_read(cli, toy, saying):
    file = write("data.fits", PLACEHOLDERS[saying])
    Path("data.gz").write_bytes(gzip.compress(Path(file).read_bytes()))
    for words in (
        ("cov", "import", "c", file, "--unit", "pm"),
        ("cov", "import", "c", "data.gz", "--unit", "pm"),
        ("matrix", "import", "i", file),
        ("design", "add", "d", file),
        ("design", "add", "d", small_design(coronagraph='type = "ideal"\napodizer = "data.fits"')),
        ("allocate", "--matrix", "m", "--target", 1e-10, "--weights", file),
        ("trace", file),
    ):
        cli.refused(*words, saying=saying)


def image(values, **keywords):
    extension = fits.PrimaryHDU(values)
    extension.header.update(keywords)
    extension.writeto("v.fits")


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
        close(picometres_per(agreed_unit(read_vector(Source.of(file), None).units, None, "--unit")), picometres)


@pytest.mark.parametrize(
    "heading", ["sigma / 1e-11 m", "sigma (×10⁻¹¹ m)", "Drift in units of 1e-11 m\nsigma", "sigma in 0.01 nm"]
)
def test_a_scale_in_a_heading_is_never_dropped(heading):
    units = read_vector(Source.of(write("v.csv", f"{heading}\n1.5\n2")), None).units
    close(picometres_per(agreed_unit(units, None, "--unit")), 10)


@pytest.mark.parametrize("heading", ["", ",sigma\n"])
def test_a_named_first_row_of_zero_is_no_header(heading):
    assert read_vector(Source.of(write("v.csv", f"{heading}A1,0\nA2,1\nA3,5")), None).values.tolist() == [0, 1, 5]


def test_a_scaled_square_is_a_covariances_unit(db, cli):
    image(random_psd(3, 1), BUNIT="10**-18 m2")
    cli("cov", "import", "c", "v.fits")
    close(stored_arrays(db, "c")["covariance"], random_psd(3, 1e6))


@pytest.mark.parametrize("unit", ["10**-12 furlong", "1e-12", "nm**3", "nm x 3", "ADU"])
def test_a_stated_unit_that_cannot_be_read_is_not_ignored(cli, unit):
    image(np.ones(3), BUNIT=unit)
    for file in ("v.fits", write("b.csv", f"# unit: {unit}\n1\n2")):
        cli.refused("cov", "import", "c", file, "--kind", "sigmas", "--unit", "pm", saying=f"'{unit}'")


def times(stamps, heading="date"):
    file = write("s.csv", f"{heading};S1;S2\n" + "".join(f"{stamp};{k};{k % 2}\n" for k, stamp in enumerate(stamps)))
    return read_series(Source.of(file), None, None, True).extra


@pytest.mark.parametrize(
    "form",
    [
        "%d.%m.%Y %H:%M", "%d/%m/%Y %H:%M:%S", "%m/%d/%Y %I:%M %p", "%d-%m-%Y %H:%M", "%Y/%m/%d %H:%M",
        "%d.%m.%y %H:%M", "%d %b %Y %H:%M",
        "%B %d, %Y %H:%M", "%d-%b-%y %H:%M", "%a %b %d %H:%M:%S %Y", "%d.%m.%Y;%H:%M",
    ],
)  # fmt: skip
def test_dates_as_people_write_them(form):
    found = times(DAYS.strftime(form), "Date;Time" if ";" in form else "Zeit")
    assert found.tolist() == (DAYS - DAYS[0]).total_seconds().tolist()


@pytest.mark.parametrize(
    ("stamps", "saying"),
    [
        (["01/02/2030", "02/02/2030", "03/02/2030"], "could be day first or month first"),
        (["13/01/2030", "01/14/2030", "15/01/2030"], "Row 3, column 1 is not a time"),
        (["30.01.2030", "31.02.2030", "01.03.2030"], "Row 3, column 1 is not a time"),
        (["Jan 30", "Jan 31", "Feb 1"], "Row 2, column 1 is not a time"),
    ],
)
def test_dates_in_doubt_are_refused(stamps, saying):
    with pytest.raises(BudgetError, match=saying):
        times(stamps)


def test_dates_that_leave_no_doubt_although_each_would():
    assert times(["01.02.2030", "02.02.2030", "04.02.2030"]).tolist() == [0, 86400, 259200]
    assert times(["01/02/2030 01:00", "01/02/2030 02:00", "01/02/2030 04:00"]).tolist() == [0, 3600, 10800]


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
def test_a_row_of_units_with_dashes_under_the_labels(dash, headings, rows):
    read = read_vector(Source.of(write("v.csv", f"{headings}\n{f'{dash},' * headings.count(',')}nm\n{rows}")), None)
    assert (read.values.tolist(), agreed_unit(read.units, None, "--unit")) == ([5, 4], "nm")


def test_a_row_of_nothing_but_dashes_states_no_unit_and_a_row_of_totals_is_no_name():
    for label in ("", "A"):
        read = read_vector(Source.of(write("v.csv", f"segment,sigma (nm)\n-,-\n{label}1,5\n{label}2,4")), None)
        assert (read.values.tolist(), agreed_unit(read.units, None, "--unit")) == ([5, 4], "nm")
    with pytest.raises(BudgetError, match="'Total' is not a segment"):
        read_vector(Source.of(write("v.csv", "name,sigma\nA1,5\nA2,4\nTotal,9")), None)


def test_no_break_spaces_in_toml_are_spaces_except_in_text():
    text = "\u00a0target\u00a0=\u202f1 # it's\n[ a\u00a0]\nnote =\u00a0\"x\u00a0\\\"y\"\nother = '\u00a0'\u00a0"
    assert read_toml(Source.of(write("t.toml", text))) == {"target": 1, "a": {"note": 'x\u00a0"y', "other": "\u00a0"}}


def test_choosing_several_columns_of_a_series(db, cli):
    values = np.random.default_rng(0).normal(size=(9, 5))
    frame = pd.DataFrame(values, columns=["S1 (pm)", "S2 (pm)", "S3 (pm)", "room (K)", "S1 tip (pm)"])
    frame.rename_axis("time").to_csv("s.csv")
    words = ("cov", "import", "c", "s.csv", "--kind", "series")
    for choice, columns in (
        (["S1,s2,S3"], [0, 1, 2]),
        (["S3", "S1"], [2, 0]),
        (["S1-S3"], [0, 1, 2]),
        (["s1*"], [0, 4]),
    ):
        made = cli(*words, *(word for each in choice for word in ("--column", each)))
        assert made["labels"] == [["1:piston", "2:piston", "3:piston", None, "1:tip"][column] for column in columns]
        close(stored_arrays(db, "c")["covariance"], np.cov(values[:, columns].T))
    cli.refused(*words, "--column", "S1,S4", saying="There is no column 'S4'")
    cli.refused(*words, "--column", "S1,S1-S2", saying="more than once")
    cli("cov", "import", "c", save("s.npy", values), "--kind", "series", "--unit", "pm", "--column", "2-4")
    close(stored_arrays(db, "c")["covariance"], np.cov(values[:, 1:4].T))
