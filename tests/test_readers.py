"""Files as engineers save them: an ordinary one reads as the clean one does, and any other is refused by name."""

import csv
import gzip
import io
import pickle
from pathlib import Path

import h5py
import numpy as np
import openpyxl
import pandas as pd
import pytest
import scipy.io
import scipy.sparse
from astropy.io import fits
from astropy.table import Table
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from budget import BudgetError, limits
from budget.formats.readers import read_square
from budget.formats.series import read_series
from budget.formats.sources import Source
from budget.formats.stated_units import agreed_unit
from budget.formats.toml_files import read_toml
from budget.formats.vectors import read_vector
from budget.specs import units
from tests.helpers import BUDGET, close, random_psd, save, write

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


@seeded
@given(
    size=st.integers(2, 6),
    seed=st.integers(0, 99),
    layout=st.sampled_from(["matrix", "sigmas", "series"]),
    marks=st.sampled_from(
        [(",", "."), (";", ","), (";", "."), ("\t", "."), ("\t", ","), ("   ", "."), (" ", ","), (", ", ".")]
    ),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]),
    ending=st.sampled_from(["\n", "\r\n", "\r"]),
    quirks=st.sets(
        st.sampled_from(
            ["comment", "title", "blank", "trailing", "header", "index", "fortran", "minus", "quoted", "gzip"]
        )
    ),
)
def test_any_text_table_reads_back_equal(size, seed, layout, marks, encoding, ending, quirks):
    (separator, decimal), rng = marks, np.random.default_rng(seed)
    values = rng.normal(size={"matrix": (size, size), "sigmas": (size, 1), "series": (size + 5, size)}[layout]) * 1e-10

    def cell(value):
        text = f"{value:.17e}".replace(".", decimal).replace("e", "D" if "fortran" in quirks else "e")
        return text.replace("-", "−") if "minus" in quirks and encoding != "cp1252" else text

    rows = [[cell(value) for value in row] for row in values]
    header = (
        [" Sigma [µm] "]
        if layout == "sigmas"
        else [str(k) for k in range(size)]
        if layout == "matrix"
        else [f"Seg{k + 1}" for k in range(size)]
    )
    if "index" in quirks:
        rows, header = [[str(k), *row] for k, row in enumerate(rows)], ["time" if layout == "series" else "", *header]
    headed = "header" in quirks or (layout == "sigmas" and decimal == ",")  # a bare `1,5` is two columns
    rows = [header, *rows] if headed else rows
    quote = '"' if "quoted" in quirks else ""
    lines = [
        separator.join(f"{quote}{text}{quote}" for text in row) + separator * ("trailing" in quirks) for row in rows
    ]
    if "blank" in quirks:
        lines[2:2] = ["", separator]
    lines = (
        ["% made by: thermal, v2", "# 3 cases"] * ("comment" in quirks)
        + ["Drift study, révision B", ""] * ("title" in quirks)
        + lines
    )
    data = ending.join([*lines, ""]).encode(encoding)
    Path("table.txt").write_bytes(gzip.compress(data) if "gzip" in quirks else data)

    source = Source.of("table.txt")
    if layout == "sigmas":
        read = read_vector(source, None)
        assert np.array_equal(read.values, values[:, 0])
        assert not headed or agreed_unit(read.units, None, "--unit") == "um"
    else:
        found = square("table.txt") if layout == "matrix" else read_series(source, None, None, False).values.T
        assert np.array_equal(found, values)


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


@pytest.mark.parametrize("name", WRITERS)
def test_binary_formats(name):
    WRITERS[name](name)
    close(square(name), M, 1e-6 if name in ("float32.fits", "scaled.fits") else 1e-15)


@pytest.mark.parametrize("name", WRITERS)
def test_damaged_files_are_read_or_refused(name):
    WRITERS[name](name)
    whole, rng, refused = Path(name).read_bytes(), np.random.default_rng(0), 0
    for trial in range(12 if name in ("v5.mat", "sparse.mat") else 40):  # those each start a process
        damaged = np.frombuffer(whole, "u1").copy()
        damaged[rng.integers(len(whole), size=3)] = rng.integers(256, size=3)
        Path("damaged").write_bytes(damaged.tobytes() if trial % 2 else whole[: rng.integers(len(whole))])
        try:
            assert np.isfinite(square("damaged")).all()
        except BudgetError:
            refused += 1
    assert refused >= 5


OPENINGS = [b"", b"SIMPLE  =", b"\x93NUMPY", b"PK\x03\x04", b"\x1f\x8b", b"MATLAB 5.0", b"MATLAB 7.3", b"\xff\xfe"]
WORDS = [
    "1",
    "2",
    "0",
    "1.5",
    "-",
    ",",
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\n",
    '"',
    "#",
    "(",
    "pm)",
    "e",
    "segment",
    "mode",
    "sigma",
    "tip",
    "nan",
    "²",
    "time",
]


@seeded
@given(
    st.one_of(
        st.tuples(st.sampled_from(OPENINGS), st.binary()).map(b"".join),
        st.lists(st.sampled_from(WORDS), max_size=40).map(lambda w: "".join(w).encode()),
    )
)
def test_arbitrary_bytes_never_give_a_traceback(data):
    Path("noise").write_bytes(data)
    source = Source.of("noise")
    for read in (
        lambda: square("noise"),
        lambda: read_vector(source, None).values,
        lambda: read_series(source, None, None, True).values,
    ):
        try:
            assert np.isfinite(read()).all()
        except BudgetError as error:
            assert error.cause.startswith("noise: ")
    try:
        assert isinstance(read_toml(source), dict)
    except BudgetError as error:
        assert error.cure


def test_matlab_73_axes_and_choosing_among_several(libreoffice):
    write_matlab_73("wide.mat", M[:2])
    close(Source.of("wide.mat").read().values, M[:2])
    np.savez("two.npz", hot=M, cold=2 * M)
    with pytest.raises(BudgetError, match=r"hot \(4×4\), cold \(4×4\)"):
        square("two.npz")
    close(square("two.npz[COLD]"), 2 * M)
    write_sheet("formulas.xlsx", "formula")
    with pytest.raises(BudgetError, match="Row 5, column 3 holds a formula with no saved value"):
        square("formulas.xlsx[Data]")
    close(square(libreoffice("formulas.xlsx")[0]), M, 1e-13)


@pytest.mark.parametrize(
    ("text", "saying"),
    [
        ("segment,sigma\n1,5\n2,\n3,4", "Row 3, column 2 is blank"),
        ("segment,sigma\nS1,\nS2,5\nS3,4", "Row 2, column 2 is blank"),
        ("# note\n5\nabc\n4", "Row 3, column 1 holds 'abc'"),
        ("sigma\n#N/A\n5\n4", "Row 2, column 1 holds '#N/A'"),
        ("sigma\nTBD\n5\n4", "Row 2, column 1 holds 'TBD'"),
        ("1O.5\n5\n4", "Row 1, column 1 holds '1O.5'"),
        ("5\nnan\n4", "Row 2, column 1 is NaN"),
        ("5\n1_0\n4", "holds '1_0'"),
        ("segment,sigma\n1,5\n2,4\nTotal,9", "'Total' is not a segment"),
        ("segment\tsigma\n1\t1,234\n2\t2,500", "decimals or thousands"),
        ("segment;sigma\n1;1,5\n2;2.5", "one decimal mark"),
        ("segment,hot,cold\n1,2,3\n2,3,4", "several: hot, cold"),
        ("12,5\n13,25\n14,5", "decimal commas needs a heading"),
        ("sigma\nabout 5\n4\n3", "Row 2, column 1 holds 'about 5'"),
        ('segment,sigma,note\n1,5,"open\n2,4,x', "never closed"),
        ("segment,sigma\n1,\n2,\n3,", "Row 2, column 2 is blank"),
        ("id,value\n1,\n2,\n3,", "Row 2, column 2 is blank"),
        ("", "no table of numbers"),
    ],
)
def test_doubtful_cells_are_reported(text, saying):
    with pytest.raises(BudgetError, match=saying):
        vector(text)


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


@pytest.mark.parametrize("header", [True, False])
@pytest.mark.parametrize("index", [True, False])
def test_what_pandas_writes(header, index):
    options = {"header": header, "index": index}
    close(vector(pd.Series(M[0]).to_csv(**options)).values, M[0], 1e-15)
    for name, save_as in (("m.csv", pd.DataFrame(M).to_csv), ("m.xlsx", pd.DataFrame(M).to_excel)):
        save_as(name, **options)
        close(square(name), M, 1e-15)


def test_remarks_are_passed_over_but_a_row_of_totals_is_refused():
    text = 'time,S1,S2,remarks\n-,pm,pm,-\n0,1.5,2,"two\nlines"\n1,3,4,\n2,5,7,ok\n'
    read = read_series(Source.of(write("s.csv", text)), None, None, False)
    assert (read.values.T.tolist(), agreed_unit(read.units, None, "--unit")) == ([[1.5, 2], [3, 4], [5, 7]], "pm")
    with pytest.raises(BudgetError, match="Row 7, column 1 holds 'Total'"):
        read_series(Source.of(write("s.csv", text + "Total,9.5,13,")), None, None, False)


def test_toml_in_another_code_page_is_refused_unless_only_in_comments():
    Path("comment.toml").write_bytes("# Зеркало\ntarget = 1".encode("cp1251"))
    assert read_toml(Source.of("comment.toml")) == {"target": 1}
    Path("value.toml").write_bytes('note = "Зеркало"'.encode("cp1251"))
    with pytest.raises(BudgetError, match="Save the file as UTF-8"):
        read_toml(Source.of("value.toml"))


def test_a_blank_triangle_is_recognised():
    text = io.StringIO()
    csv.writer(text).writerows(row[: index + 1] for index, row in enumerate(M.tolist()))
    close(square(write("lower.csv", text.getvalue())), np.tril(M))


def test_no_pickle_is_loaded():
    class Trap:
        def __reduce__(self):
            return Path.touch, (Path("sprung"),)

    Path("raw.npy").write_bytes(pickle.dumps(Trap()))
    np.savez("inner.npz", m=np.array([Trap(), Trap()]))
    for name in ("raw.npy", save("objects.npy", np.array([Trap()])), "inner.npz"):
        with pytest.raises(BudgetError):
            square(name)
    assert not Path("sprung").exists()


def test_limits_are_applied_before_reading(monkeypatch):
    with open("huge.npy", "wb") as file:  # a header and no data, so reading it would fail differently
        np.lib.format.write_array_header_1_0(file, {"descr": "<f8", "fortran_order": False, "shape": (20_000, 20_000)})
    header = fits.PrimaryHDU(M).header
    header["NAXIS1"] = header["NAXIS2"] = 20_000
    header.tofile("huge.fits")
    for name in ("huge.npy", "huge.fits", write("huge.csv", "1.5," * 20_000)):
        with pytest.raises(BudgetError, match="over the limit"):
            square(name)
    monkeypatch.setattr(limits, "FILE_BYTES", 10**6)
    Path("bomb.gz").write_bytes(gzip.compress(b"0" * 10**7))
    np.savez_compressed("bomb.npz", m=np.zeros((1000, 1000)))
    for name in ("bomb.gz", "bomb.npz"):
        with pytest.raises(BudgetError, match="after decompression"):
            square(name)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_toml_as_windows_saves_it(encoding):
    text = BUDGET.replace("Controls", "Contrôle")
    Path("saved.toml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert read_toml(Source.of("saved.toml")) == read_toml(Source.of(write("clean.toml", text)))


def test_numbers_and_units_as_people_type_them():
    assert [units.number(text) for text in ("1E-10", "1.0D-10", " 1e−10 ", "10%", "10 %")] == [
        1e-10,
        1e-10,
        1e-10,
        0.1,
        0.1,
    ]
    assert {
        units.picometres(text, "x", 5e-7)
        for text in ("500 PM", "0.5nm", "5e-4 µm", "5e-4μm", "5 Å", "0.5 nanometres", "1e-3 waves")
    } == {500}
    for text in ("12", "1,5 pm", "pm", "12 parsecs", "nan pm"):
        with pytest.raises(BudgetError):
            units.picometres(text, "x")
