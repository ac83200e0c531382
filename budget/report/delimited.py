"""Rows as CSV."""

import csv
import io
from collections.abc import Iterable, Sequence

from budget.model.records import Json
from budget.text import printable


def _field(value: object) -> object:
    """A spreadsheet would run text that opens like a formula; an apostrophe keeps it text."""
    if not isinstance(value, str):
        return value
    return printable(f"'{value}" if value.lstrip().startswith(("=", "+", "-", "@")) else value)


def _text(columns: Sequence[str], rows: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_field, columns))
    writer.writerows(map(_field, row) for row in rows)
    return text.getvalue()


def to_csv(columns: Sequence[str], rows: Sequence[Json]) -> str:
    return _text(columns, (map(row.get, columns) for row in rows))


def csv_bytes(columns: Sequence[str], rows: Iterable[Iterable[object]]) -> bytes:
    text = _text(columns, rows)
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")  # Excel needs the mark to read UTF-8
