"""The Eigenmodes sheet: what the run's errors put into each PASTIS mode."""

from budget.model.findings import Eigenmode
from budget.report.content import CaseContent
from budget.report.workbook.book import Book
from budget.report.workbook.case_titles import title_of
from budget.report.workbook.layout import Column, Layout
from budget.report.workbook.sheet import Row

_LAYOUT = Layout(
    {
        "mode": Column("PASTIS mode", 19, "integer"),
        "eigenvalue": Column("Eigenvalue (contrast per pm²)", 19, "contrast"),
        "sigma": Column("Coefficient at the run (pm)", 19, "pm"),
        "pupil": Column("Over the pupil (pm RMS)", 19, "pm"),
        "contrast": Column("Contrast at the run", 19, "contrast"),
        "cumulative": Column("Cumulative, with the floor", 19, "contrast"),
    }
)


def _cells(eigenmode: Eigenmode) -> Row:
    return {
        "mode": eigenmode.mode,
        "eigenvalue": eigenmode.eigenvalue,
        "sigma": eigenmode.sigma_pm,
        "pupil": eigenmode.pupil_rms_pm,
        "contrast": eigenmode.contrast,
        "cumulative": eigenmode.cumulative,
    }


def write_eigenmodes(book: Book, content: CaseContent) -> None:
    if content.findings.eigenmodes:
        book.table(title_of("Eigenmodes", content.sheet_label), _LAYOUT, map(_cells, content.findings.eigenmodes))
