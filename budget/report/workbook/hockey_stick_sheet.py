"""The Hockey stick sheet: a validation's mean contrast against the size of the errors."""

from budget.model.validations import HockeyPoint
from budget.report.content import RunContent
from budget.report.workbook.book import Book
from budget.report.workbook.layout import Column, Layout
from budget.report.workbook.sheet import Row

_LAYOUT = Layout(
    {
        "wavefront": Column("Wavefront error (pm RMS)", 19, "pm"),
        "quadratic": Column("Quadratic model (contrast)", 19, "contrast"),
        "exact": Column("Non-linear (contrast)", 19, "contrast"),
    }
)


def _cells(point: HockeyPoint) -> Row:
    return {"wavefront": point.wavefront_pm, "quadratic": point.quadratic, "exact": point.exact}


def write_hockey_stick(book: Book, content: RunContent) -> None:
    validation = content.findings.validation
    if validation and validation.hockey_stick:
        book.table("Hockey stick", _LAYOUT, map(_cells, validation.hockey_stick))
