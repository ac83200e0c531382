"""The Pairs sheet: a validation's checks of stability, or of each zone, by images before and after the change."""

from budget.model.validations import Comparison, PairCheck
from budget.report.content import RunContent
from budget.report.review.tones import RED
from budget.report.workbook.book import Book
from budget.report.workbook.highlights import highlight
from budget.report.workbook.layout import FIRST_ROW, Column, Layout
from budget.report.workbook.sheet import Row

_DISAGREES = "NO"


def _layout(checks: list[PairCheck], measure: str) -> Layout:
    has_optics = any(check.optics for check in checks)
    has_e2e = any(check.e2e for check in checks)
    return Layout(
        {
            "at": Column("At the", 12),
            "zone": Column("Zone (λ/D)", 11) if checks[0].zone else None,
            "closed form": Column(f"Closed form ({measure})", 15, "contrast"),
            "draws": Column("Draws", 9, "integer"),
            "sampled": Column(f"Sampled ({measure})", 15, "contrast"),
            "score": Column("Off by (standard errors)", 12, "number"),
            "optics": Column(f"Exact optics ({measure})", 15, "contrast") if has_optics else None,
            "optics off": Column("Exact optics off by", 11, "fine percent") if has_optics else None,
            "e2e": Column(f"HCIPy ({measure})", 15, "contrast") if has_e2e else None,
            "e2e off": Column("HCIPy off by", 11, "fine percent") if has_e2e else None,
            "agrees": Column("Agrees", 10),
        }
    )


def _compared(column: str, comparison: Comparison | None) -> Row:
    return {
        column: comparison.exact_excess if comparison else None,
        f"{column} off": comparison.relative_difference if comparison else None,
    }


def _cells(check: PairCheck) -> Row:
    return {
        "at": check.at,
        "zone": check.zone,
        "closed form": check.closed_form,
        "draws": check.draws,
        "sampled": check.sampled,
        "score": check.score,
        **_compared("optics", check.optics),
        **_compared("e2e", check.e2e),
        "agrees": "yes" if check.agrees else _DISAGREES,
    }


def write_pairs(book: Book, content: RunContent) -> None:
    validation = content.findings.validation
    if validation is None or not validation.pairs:
        return
    layout = _layout(validation.pairs, "stability" if content.is_stability else "contrast above the floor")
    sheet = book.table("Pairs", layout, map(_cells, validation.pairs))
    cells = layout.span("agrees", FIRST_ROW, sheet.last_row)
    highlight(sheet, cells, f'{layout.cell("agrees", FIRST_ROW)}="{_DISAGREES}"', RED)
