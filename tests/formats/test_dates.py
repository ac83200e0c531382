"""Dates in the time column of a series."""

import pandas as pd
import pytest

from budget import BudgetError
from budget.formats.files.sources import Source
from budget.formats.tables.series import read_series
from tests.helpers import write

DAYS = pd.to_datetime(["2030-01-30 06:00", "2030-01-31 18:30", "2030-02-02 06:00", "2030-03-01 06:00"])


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
def test_dates_are_read_as_people_write_them(form):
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


def test_a_column_of_dates_settles_what_each_leaves_in_doubt():
    assert times(["01.02.2030", "02.02.2030", "04.02.2030"]).tolist() == [0, 86400, 259200]
    assert times(["01/02/2030 01:00", "01/02/2030 02:00", "01/02/2030 04:00"]).tolist() == [0, 3600, 10800]
