"""The rows and columns of a time series."""

import numpy as np
import pandas as pd
import pytest

from budget import BudgetError
from budget.formats.files.sources import Source
from budget.formats.tables.series import read_series
from budget.formats.tables.stated_units import agreed_unit
from tests.helpers import close, save, stored_arrays, write
from tests.support.snapshots import prepared

WITH_REMARKS = 'time,S1,S2,remarks\n-,pm,pm,-\n0,1.5,2,"two\nlines"\n1,3,4,\n2,5,7,ok\n'
IMPORT = ("cov", "import", "c", "s.csv", "--kind", "series")


def test_remarks_are_passed_over():
    read = read_series(Source.of(write("s.csv", WITH_REMARKS)), None, None, False)
    assert (read.values.T.tolist(), agreed_unit(read.units, None, "--unit")) == ([[1.5, 2], [3, 4], [5, 7]], "pm")


def test_a_row_of_totals_is_refused():
    with pytest.raises(BudgetError, match="Row 7, column 1 holds 'Total'"):
        read_series(Source.of(write("s.csv", WITH_REMARKS + "Total,9.5,13,")), None, None, False)


@prepared
def values():
    values = np.random.default_rng(0).normal(size=(9, 5))
    frame = pd.DataFrame(values, columns=["S1 (pm)", "S2 (pm)", "S3 (pm)", "room (K)", "S1 tip (pm)"])
    frame.rename_axis("time").to_csv("s.csv")
    return values


@pytest.mark.parametrize(
    ("choice", "columns"),
    [(["S1,s2,S3"], [0, 1, 2]), (["S3", "S1"], [2, 0]), (["S1-S3"], [0, 1, 2]), (["s1*"], [0, 4])],
)
def test_columns_are_chosen_by_list_range_or_pattern(db, cli, values, choice, columns):
    made = cli(*IMPORT, *(word for each in choice for word in ("--column", each)))
    assert made["labels"] == [["1:piston", "2:piston", "3:piston", None, "1:tip"][column] for column in columns]
    close(stored_arrays(db, "c")["covariance"], np.cov(values[:, columns].T))


def test_an_absent_column_is_refused(cli, values):
    cli.refused(*IMPORT, "--column", "S1,S4", saying="There is no column 'S4'")


def test_a_column_chosen_twice_is_refused(cli, values):
    cli.refused(*IMPORT, "--column", "S1,S1-S2", saying="more than once")


def test_columns_without_headings_are_chosen_by_number(db, cli, values):
    cli("cov", "import", "c", save("s.npy", values), "--kind", "series", "--unit", "pm", "--column", "2-4")
    close(stored_arrays(db, "c")["covariance"], np.cov(values[:, 1:4].T))
