"""Damaged, oversized and arbitrary files are read or refused, and never run."""

import gzip
import pickle
from pathlib import Path

import numpy as np
import pytest
from astropy.io import fits
from hypothesis import given
from hypothesis import strategies as st

from budget import BudgetError, limits
from budget.formats.files.sources import Source
from budget.formats.spec_files import read_toml
from budget.formats.tables.series import read_series
from budget.formats.tables.vectors import read_vector
from tests.helpers import save, write
from tests.support.tables import WRITERS, M, seeded, square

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


@pytest.mark.parametrize("name", WRITERS)
def test_damaged_files_are_read_or_refused(name):
    WRITERS[name](name)
    whole = Path(name).read_bytes()
    rng = np.random.default_rng(0)
    refused = 0
    for trial in range(12 if name in ("v5.mat", "sparse.mat") else 40):  # those each start a process
        damaged = np.frombuffer(whole, "u1").copy()
        damaged[rng.integers(len(whole), size=3)] = rng.integers(256, size=3)
        Path("damaged").write_bytes(damaged.tobytes() if trial % 2 else whole[: rng.integers(len(whole))])
        try:
            assert np.isfinite(square("damaged")).all()
        except BudgetError:
            refused += 1
    assert refused >= 5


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


def test_an_oversized_array_is_refused_before_it_is_read():
    with open("huge.npy", "wb") as file:  # a header and no data, so reading it would fail differently
        np.lib.format.write_array_header_1_0(file, {"descr": "<f8", "fortran_order": False, "shape": (20_000, 20_000)})
    header = fits.PrimaryHDU(M).header
    header["NAXIS1"] = header["NAXIS2"] = 20_000
    header.tofile("huge.fits")
    for name in ("huge.npy", "huge.fits", write("huge.csv", "1.5," * 20_000)):
        with pytest.raises(BudgetError, match="over the limit"):
            square(name)


def test_a_file_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 10**6)
    Path("bomb.gz").write_bytes(gzip.compress(b"0" * 10**7))
    np.savez_compressed("bomb.npz", m=np.zeros((1000, 1000)))
    for name in ("bomb.gz", "bomb.npz"):
        with pytest.raises(BudgetError, match="after decompression"):
            square(name)
