"""The Query sheet, and any other whose columns are known only from its rows."""

from collections.abc import Sequence
from typing import Any

from budget.model.records import Json
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import FIRST_ROW, CellValue, Column, Layout
from budget.report.workbook.writer.prose import colour_margins
from budget.report.workbook.writer.styles import NumberFormat

_CONTRASTS = {
    "target",
    "floor",
    "mean",
    "variance",
    "std",
    "p50",
    "p90",
    "p99",
    "allocation",
    "estimate",
    "contrast",
    "sensitivity",
    "stability",
    "stability_per_pm",
    "flux_ratio_noise",
}
_FRACTIONS = {"margin", "floor_margin", "probability", "confidence", "share", "throughput"}


def _number_format(name: str) -> NumberFormat:
    if name in _CONTRASTS:
        return "contrast"
    if name in _FRACTIONS:
        return "percent"
    return "pm" if name.endswith("_pm") else "general"


def _in_words(name: str) -> str:
    if "." in name:  # a design's key, which stays as the user wrote it
        return name
    return name.replace("_per_pm", " (per pm)").replace("_pm", " (pm)").replace("_", " ").capitalize()


def _column(name: str, values: Sequence[Any], titles_in_words: bool) -> Column:
    title = _in_words(name) if titles_in_words else name
    unbroken_parts = title.split() if titles_in_words else [title]
    title_width = max(map(len, unbroken_parts)) + 4
    known = [value for value in values if value is not None]
    if known and all(type(value) in (int, float) for value in known):
        are_short = all(type(value) is int and abs(value) < 1e5 for value in known)
        return Column(title, max(title_width, 8 if are_short else 13), _number_format(name))
    text_width = max((len(str(value)) + 3 for value in known), default=0)
    return Column(title, min(44, max(title_width, text_width)))


def _cell_value(value: object) -> CellValue:
    return value if isinstance(value, str | int | float | None) else str(value)


def write_rows(book: Book, title: str, names: Sequence[str], rows: Sequence[Json], titles_in_words: bool) -> None:
    name_by_key = {str(position): name for position, name in enumerate(names)}  # SQL can give a name twice
    columns = {key: _column(name, [row[name] for row in rows], titles_in_words) for key, name in name_by_key.items()}
    cells = ({key: _cell_value(row[name]) for key, name in name_by_key.items()} for row in rows)
    sheet = book.table(title, Layout(columns), cells)
    sheet.printing.across_pages()
    if "margin" in names and rows:
        colour_margins(sheet, str(names.index("margin")), FIRST_ROW, len(rows) + 1)


def write_query(book: Book, names: Sequence[str], rows: Sequence[Json]) -> None:
    write_rows(book, "Query", names, rows, titles_in_words=False)
