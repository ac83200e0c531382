"""A trade's Tolerances sheet: one column per run, and for modes a second one with the RMS over the pupil.

A run under a loop has its rates instead, in one column for each unit.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from budget.report.workbook.book import Book
from budget.report.workbook.formulas import CellValue
from budget.report.workbook.layout import Column, Layout
from budget.report.workbook.sheet import Row
from budget.report.workbook.tolerance_sheet import UNCONSTRAINED, sigma_or_unconstrained
from budget.store.runs import Run

_COLUMNS_PER_PAGE = 20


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
