"""Budgets to review, and reading a workbook's review sheets."""

import openpyxl
import pytest
import tomli_w

from tests.helpers import write

_HEADING_SIZE = 12
HOSTILE = """</script></title><img src=x onerror="alert(1)">'&amp; {{7*7}} =1+1 $x$ _x0041_ 望"""
RINGED = """
description = "Seven segments"
matrix = "m"
target = 1e-10
[terms.phasing]
share = 0.5
estimate = "noise"
group = "ring"
requirement = "R-10"
owner = "Controls"
[terms.structure]
share = 0.3
requirement = "R-9"
[terms."structure/thermal"]
share = 1
estimate = "thermal"
basis = "kl"
[terms.pointing]
share = 0.2
sensitivity = 1e-12
power = 2
per = "mas"
value = 3
muf = 1.5
requirement = "R-11"
"""


def tree_file(children, name="tree.toml"):
    """A root-sum-square in nm. `children` has how many each term has, by depth. The very last leaf is over."""
    levels = [[""]]
    for count in children:
        levels.append([f"{parent}/t{index}".lstrip("/") for parent in levels[-1] for index in range(count)])
    terms = {path: {"share": 1 / count} for count, level in zip(children, levels[1:], strict=True) for path in level}
    for index, path in enumerate(levels[-1], 1):
        terms[path]["estimate"] = (1.01 if path == levels[-1][-1] else 0.5 + index / 1e4) * 100 / len(levels[-1]) ** 0.5
    return write(name, tomli_w.dumps({"unit": "nm", "combine": "rss", "target": 100, "terms": terms}))


def saved(file):
    return openpyxl.load_workbook(file, data_only=True)


def shown_rows(sheet):
    """What each row shows, without blanks and hidden columns."""
    hidden = {letter for letter, column in sheet.column_dimensions.items() if column.hidden}
    hidden_from = min((openpyxl.utils.column_index_from_string(letter) for letter in hidden), default=None)
    rows = sheet.iter_rows(max_col=hidden_from and hidden_from - 1, values_only=True)
    return [filled for row in rows if (filled := [value for value in row if value not in (None, "")])]


def section(book, heading):
    """The rows of the Review sheet under the heading that starts so."""
    sheet = book["Review"]
    headings = [cell.value for cell in sheet["A"] if cell.font.size == _HEADING_SIZE]
    rows = shown_rows(sheet)
    starts = [index for index, row in enumerate(rows) if row[0] in headings]
    start = next(index for index in starts if rows[index][0].startswith(heading))
    return rows[start + 1 : next((index for index in starts if index > start), None)]


def verdict(book):
    return section(book, "Does it close?")[0][0]


def requirements(book):
    headings, *rows = book["Requirements"].values
    names = [heading.partition(" (")[0] for heading in headings]
    lines = (dict(zip(names, row, strict=True)) for row in rows)
    return [line for line in lines if line["Requirement"]]


def assert_rows_agree(rows, wanted):
    assert rows
    for row, other in zip(rows, wanted, strict=True):
        assert row == [pytest.approx(each, rel=1e-9, abs=0) if isinstance(each, float) else each for each in other]
