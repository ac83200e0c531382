"""The Contributions and Eigenmodes sheets: the contrast that the run's errors cost, by row and by PASTIS mode."""

from budget.report.content import CaseContent
from budget.report.workbook.sheets.case_titles import title_of
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import Column, Layout, Row
from budget.results.findings import Eigenmode

_CONTRIBUTIONS = Layout(
    {
        "label": Column("Label", 22),
        "sigma": Column("Estimated σ at the run (pm)", 19, "pm"),
        "mean": Column("Estimated mean at the run (pm)", 19, "number"),
        "contrast": Column("Contribution at the run (contrast)", 19, "contrast"),
    }
)
_EIGENMODES = Layout(
    {
        "mode": Column("PASTIS mode", 19, "integer"),
        "eigenvalue": Column("Eigenvalue (contrast per pm²)", 19, "contrast"),
        "sigma": Column("Coefficient at the run (pm)", 19, "pm"),
        "pupil": Column("Over the pupil (pm RMS)", 19, "pm"),
        "contrast": Column("Contrast at the run", 19, "contrast"),
        "cumulative": Column("Cumulative, with the floor", 19, "contrast"),
    }
)


def write_contributions(book: Book, content: CaseContent) -> None:
    errors = content.arrays.rows
    if errors is None or content.run.kind not in ("evaluation", "budget"):
        return
    columns = (content.labels, errors.sigmas_pm.tolist(), errors.means_pm.tolist(), errors.contrasts.tolist())
    rows: list[Row] = [
        {"label": label, "sigma": sigma, "mean": mean, "contrast": contrast}
        for label, sigma, mean, contrast in zip(*columns, strict=True)
    ]
    book.table(title_of("Contributions", content.sheet_label), _CONTRIBUTIONS, rows)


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
        book.table(title_of("Eigenmodes", content.sheet_label), _EIGENMODES, map(_cells, content.findings.eigenmodes))
