"""A trade's sheets: its first page, its whole table, and the tolerances of its runs side by side.

A run under a loop has its rates instead, in one column for each unit.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from budget.model.floors import floor_source
from budget.model.motion import PER_TIME
from budget.model.records import Json
from budget.report.content import TradeColumn, TradeResults
from budget.report.workbook.sheets.figures import picture, put_exhibit
from budget.report.workbook.sheets.query import write_rows
from budget.report.workbook.sheets.review import TITLE
from budget.report.workbook.sheets.tolerances.live import UNCONSTRAINED, sigma_or_unconstrained
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import CellValue, Column, Layout, Row
from budget.report.workbook.writer.prose import Prose
from budget.store.contents import description_of
from budget.store.runs import Run
from budget.text import shortened

_MODEL_HOLDS = {None: None, 0: "NO: out of range", 1: "yes"}
_MOST_POINTS = 24
_MOST_NOTES = 8
_WIDEST_PORTRAIT = 130  # characters
_LONGEST_LINE = 300
_COLUMNS_PER_PAGE = 20


def _with_flags_in_words(row: Json) -> Json:
    return row | {
        "pareto": "best" if row["pareto"] else None,
        "model_holds": _MODEL_HOLDS[row["model_holds"]],
        "floor_assumed": floor_source(row["floor_assumed"]).mark or None,
        "approximate": "APPROXIMATE" if row["approximate"] else None,
    }


def _with_units_of_loops(row: Json) -> Json:
    """The rates of walks and of ramps get a column each."""
    named: Json = {}
    for name, value in row.items():
        if name == "tightest_rate":
            named |= {f"{name} (pm{per})": value if row["drift"] == kind else None for kind, per in PER_TIME.items()}
        else:
            named["exposure (s)" if name == "exposure_s" else name] = value
    return named


def write_comparison(book: Book, trade_rows: Sequence[Json]) -> None:
    rows = [_with_units_of_loops(_with_flags_in_words(row)) for row in trade_rows]
    names = [name for name in rows[0] if any(row[name] is not None for row in rows)]
    write_rows(book, "Comparison", names, rows, titles_in_words=True)


def _column(column: TradeColumn) -> Column:
    longest_word = max(map(len, column.heading.split()))
    longest_text = max((len(value) for value in column.values if isinstance(value, str)), default=0)
    least = 7 if column.kind in ("text", "integer") else 11
    return Column(column.heading, min(28, max(least, longest_word + 3, longest_text + 3)), column.kind)


def _put_table(prose: Prose, trade: TradeResults) -> None:
    """Of many points, the Pareto-best come first."""
    points = list(zip(trade.rows, trade.table.rows, strict=True))
    if len(points) > _MOST_POINTS:
        prose.heading(f"{_MOST_POINTS} of {len(points):,} points, the Pareto-best first; Comparison has all")
        points = sorted(points, key=lambda point: not point[0]["pareto"])[:_MOST_POINTS]
    else:
        prose.heading("Points")
    layout = prose.sheet.layout
    prose.headers({name: column.title for name, column in layout.columns.items()})
    for point, values in points:
        prose.row += 1
        for name, value in zip(layout.columns, values, strict=True):
            prose.sheet.put(prose.row, name, value, "bold" if point["pareto"] else "plain")


def write_trade_review(book: Book, trade: TradeResults, pareto_png: bytes | None) -> None:
    version = trade.version
    layout = Layout({str(index): _column(column) for index, column in enumerate(trade.table.columns)})
    sheet = book.sheet(TITLE, layout, landscape=layout.width > _WIDEST_PORTRAIT)
    sheet.cells.page_setup.fitToHeight = 1
    prose = Prose(sheet)
    prose.title(trade.title)
    stored = f"{version.summary}; stored by {version.author} on {version.time[:10]}"
    for line in filter(None, (description_of(version), stored, version.message)):
        prose.line(shortened(line, _LONGEST_LINE))
    _put_table(prose, trade)
    prose.row += 1
    notes = [*(f"Warning: {warning}" for warning in trade.warnings), *trade.table.notes]
    for note in notes[:_MOST_NOTES]:
        prose.line(shortened(note, _LONGEST_LINE))
    if len(notes) > _MOST_NOTES:
        prose.line(f"`budget trade show` lists {len(notes) - _MOST_NOTES} more.")
    if pareto_png:
        put_exhibit(sheet, picture("The Pareto front", pareto_png, round(6.8 * layout.width), 560), prose.row + 2)


class _Series(NamedTuple):
    column: Column
    by_label: Mapping[str, CellValue]


def _rates_of(run: Run) -> Iterator[_Series]:
    subject = f"Run {run.run}, coefficient" if run.tolerances[0].is_modal else f"Run {run.run}"
    for unit in dict.fromkeys(row.unit for row in run.tolerances):
        rates = {row.label: sigma_or_unconstrained(row) for row in run.tolerances if row.unit == unit}
        yield _Series(Column(f"{subject} ({unit})", 15, "amount"), rates)


def _series_of(run: Run) -> Iterator[_Series]:
    if run.tolerances[0].drift:
        yield from _rates_of(run)
        return
    sigmas = {row.label: sigma_or_unconstrained(row) for row in run.tolerances}
    is_modal = run.tolerances[0].is_modal
    title = f"Run {run.run}, coefficient (pm)" if is_modal else f"Run {run.run} (pm)"
    width = 15 if UNCONSTRAINED in sigmas.values() else 12
    yield _Series(Column(title, width, "pm"), sigmas)
    if run.pupil_rms_pm:
        over_pupil = {row.label: row.pupil_rms_pm for row in run.tolerances}
        yield _Series(Column(f"Run {run.run}, over the pupil (pm RMS)", 12, "pm"), over_pupil)


def _cells(label: str, series_by_title: Mapping[str, _Series]) -> Row:
    return {"label": label, **{title: series.by_label.get(label) for title, series in series_by_title.items()}}


def write_trade_tolerances(book: Book, runs: Sequence[Run]) -> None:
    if not runs:
        return
    series_by_title = {series.column.title: series for run in runs for series in _series_of(run)}
    columns = {title: series.column for title, series in series_by_title.items()}
    layout = Layout({"label": Column("Label", 16), **columns})
    labels = dict.fromkeys(label for series in series_by_title.values() for label in series.by_label)
    sheet = book.table("Tolerances", layout, (_cells(label, series_by_title) for label in labels))
    sheet.cells.page_setup.fitToWidth = 1 + len(columns) // _COLUMNS_PER_PAGE
    sheet.cells.print_title_cols = layout.whole_column("label")
