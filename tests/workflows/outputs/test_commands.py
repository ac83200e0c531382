"""The command that a workbook records."""

import shlex

import openpyxl

from tests.support.workbooks import export


def test_the_recorded_command_repeats_the_run(db, cli, toy):
    first = cli(
        "allocate",
        "--matrix",
        "m",
        "--target",
        1e-10,
        "--confidence",
        0.9,
        "--pin",
        "ring 0=3pm",
        "--max",
        "30pm",
        "--weight",
        "2=3",
    )
    rows = dict(openpyxl.load_workbook(export(db, 1))["Provenance"].iter_rows(max_row=12, values_only=True))
    assert cli(*shlex.split(rows["Command that repeats it"])[1:])["tolerances"] == first["tolerances"]
