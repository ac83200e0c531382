"""Rows as CSV."""

import csv
import io
from collections.abc import Sequence

from budget.model.results import Json
from budget.text import printable


def _field(value: object) -> object:
    """A spreadsheet would run text that opens like a formula; an apostrophe keeps it text."""
    if not isinstance(value, str):
        return value
    return printable(f"'{value}" if value.lstrip().startswith(("=", "+", "-", "@")) else value)


def to_csv(columns: Sequence[str], rows: Sequence[Json]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_field, columns))
    writer.writerows([_field(row.get(column)) for column in columns] for row in rows)
    return text.getvalue()
