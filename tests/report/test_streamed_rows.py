"""Rows read back as they were given, whether they were put or streamed."""

import io
import json

import numpy as np
import openpyxl
import pytest

from budget.errors import BudgetError
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import Column, Formula, Layout
from budget.report.workbook.writer.xlsx import xlsx_bytes

LAYOUT = Layout({"text": Column("Text", 10), "number": Column("Number", 10, "pm", "input")})
TEXTS = ["=1+1", "#N/A", " padded ", '<a> & "b"', "a_x1024_b", "望遠鏡", "one\ntwo\nthree", "", None]
NUMBERS = [1, True, 1.0, 0, False, np.float64(2.5e-13), -7, Formula('IF(1<2,"a&b")', "a&b"), Formula("1/3", 1 / 3)]
ROWS = [{"text": text, "number": number} for text, number in zip(TEXTS, NUMBERS, strict=True)]


def snapshot_of(book):
    return json.loads(b"".join(book.snapshot.pieces()))


def formats(sheet):
    return [(cell.style, cell.number_format, cell.quotePrefix) for row in sheet for cell in row]


@pytest.mark.parametrize("method", ["put_rows", "stream_rows"])
def test_values_come_back(method):
    book = Book("", "")
    assert getattr(book.table("T", LAYOUT), method)(2, ROWS) == 10
    file = io.BytesIO(xlsx_bytes(book))
    saved = openpyxl.load_workbook(file, data_only=True)["T"]
    assert [cell.value for cell in saved["A"][1:]] == [text or None for text in TEXTS]
    assert [cell.value for cell in saved["B"][1:]] == [1, True, 1, 0, False, 2.5e-13, -7, "a&b", 1 / 3]
    assert "".join(cell.data_type for cell in saved["B"][1:]) == "nbnnbnnsn"
    assert [cell.quotePrefix for cell in saved["A"][1:3]] == [True, False]
    assert saved.row_dimensions[8].height == 3 * 14.5 + 2
    assert openpyxl.load_workbook(file)["T"]["B9"].value == '=IF(1<2,"a&b")'
    cells = snapshot_of(book)["cells"]["T"]
    assert [cells.get(f"A{row}") for row in range(2, 11)] == [text or None for text in TEXTS]
    assert [cells[f"B{row}"] for row in range(7, 11)] == [2.5e-13, -7, ['IF(1<2,"a&b")'], ["1/3"]]


def test_streamed_rows_are_formatted_like_others():
    book = Book("", "")
    book.table("Put", LAYOUT).put_rows(2, ROWS)
    book.table("Streamed", LAYOUT).stream_rows(2, ROWS)
    put, streamed = openpyxl.load_workbook(io.BytesIO(xlsx_bytes(book)))
    assert formats(streamed) == formats(put)


def test_long_tables_keep_their_place_among_other_rows():
    book = Book("", "")
    sheet = book.table("T", LAYOUT)
    sheet.put(6003, "text", "between", setting="a.note")
    sheet.stream_rows(6004, [{"text": "last", "number": None}], {"text": "bold"})
    sheet.stream_rows(2, ({"text": f"λ{row}", "number": row / 8} for row in range(6000)))
    read = openpyxl.load_workbook(io.BytesIO(xlsx_bytes(book)), read_only=True)["T"]
    values = list(read.values)
    assert read.calculate_dimension() == "A1:B6004"
    assert values[1:6001] == [(f"λ{row}", row / 8) for row in range(6000)]
    assert values[6001:] == [(None, None), ("between", None), ("last", None)]
    snapshot = snapshot_of(book)
    assert len(snapshot["cells"]["T"]) == 2 + 12_000 + 2
    assert snapshot["inputs"] == {"T!A6003": "a.note"}


def test_a_streamed_row_cannot_be_changed():
    book = Book("", "")
    book.table("T", LAYOUT, ROWS).put(3, "number", 5)
    with pytest.raises(AssertionError, match="row 3 of T was streamed"):
        xlsx_bytes(book)


def test_a_sheets_limits_hold_for_streamed_rows():
    sheet = Book("", "").table("T", LAYOUT)
    with pytest.raises(BudgetError, match="rows in a sheet"):
        sheet.stream_rows(1_048_576, ROWS)
    with pytest.raises(BudgetError, match="characters in a cell"):
        sheet.stream_rows(2, [{"text": "a" * 32_768, "number": 1}])
