"""The Contributions sheet: each row's estimated errors, and the contrast that they cause."""

from budget.report.content import CaseContent
from budget.report.workbook.book import Book
from budget.report.workbook.case_titles import title_of
from budget.report.workbook.layout import Column, Layout
from budget.report.workbook.sheet import Row

_LAYOUT = Layout(
    {
        "label": Column("Label", 22),
        "sigma": Column("Estimated σ at the run (pm)", 19, "pm"),
        "mean": Column("Estimated mean at the run (pm)", 19, "number"),
        "contrast": Column("Contribution at the run (contrast)", 19, "contrast"),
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
    book.table(title_of("Contributions", content.sheet_label), _LAYOUT, rows)
