"""Text tables as engineers save them: an ordinary one reads as the clean one does, and any other is refused."""

import csv
import gzip
import io
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from budget import BudgetError
from budget.formats.files.sources import Source
from budget.formats.tables.series import read_series
from budget.formats.tables.stated_units import agreed_unit
from budget.formats.tables.vectors import read_vector
from tests.helpers import close, write
from tests.support.tables import M, seeded, square, vector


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
    (separator, decimal) = marks
    rng = np.random.default_rng(seed)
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
        rows = [[str(k), *row] for k, row in enumerate(rows)]
        header = ["time" if layout == "series" else "", *header]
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


@pytest.mark.parametrize("header", [True, False])
@pytest.mark.parametrize("index", [True, False])
def test_what_pandas_writes_reads_back_equal(header, index):
    options = {"header": header, "index": index}
    close(vector(pd.Series(M[0]).to_csv(**options)).values, M[0], 1e-15)
    for name, save_as in (("m.csv", pd.DataFrame(M).to_csv), ("m.xlsx", pd.DataFrame(M).to_excel)):
        save_as(name, **options)
        close(square(name), M, 1e-15)


def test_a_blank_triangle_is_recognised():
    text = io.StringIO()
    csv.writer(text).writerows(row[: index + 1] for index, row in enumerate(M.tolist()))
    close(square(write("lower.csv", text.getvalue())), np.tril(M))


@pytest.mark.parametrize("heading", ["", ",sigma\n"])
def test_a_named_first_row_of_zero_is_no_header(heading):
    assert read_vector(Source.of(write("v.csv", f"{heading}A1,0\nA2,1\nA3,5")), None).values.tolist() == [0, 1, 5]


def test_a_row_of_totals_is_no_segment_name():
    with pytest.raises(BudgetError, match="'Total' is not a segment"):
        read_vector(Source.of(write("v.csv", "name,sigma\nA1,5\nA2,4\nTotal,9")), None)
