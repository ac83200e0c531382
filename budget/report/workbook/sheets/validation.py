"""A validation's sheets: pairs of images, loops simulated in time, and the hockey stick."""

from budget.model.records import Comparison, HockeyPoint
from budget.report.content import RunContent
from budget.report.review.wording import AMBER, RED
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import FIRST_ROW, Column, Layout, Row
from budget.report.workbook.writer.prose import highlight
from budget.results.validations import LoopCheck, PairCheck

_DISAGREES = "NO"
_VERDICTS = {True: "yes", False: "NO", None: "NOT checked"}
_SIMULATIONS = Layout(
    {
        "term": Column("Loop or term", 22),
        "at": Column("At the", 12),
        "closed form": Column("Closed form (contrast above the floor)", 15, "contrast"),
        "frames": Column("Frames", 12, "integer"),
        "realisations": Column("Realisations", 13, "integer"),
        "simulated": Column("Simulated (contrast above the floor)", 15, "contrast"),
        "score": Column("Off by (standard errors)", 12, "number"),
        "agrees": Column("Agrees", 13),
    }
)
_HOCKEY_STICK = Layout(
    {
        "wavefront": Column("Wavefront error (pm RMS)", 19, "pm"),
        "quadratic": Column("Quadratic model (contrast)", 19, "contrast"),
        "exact": Column("Non-linear (contrast)", 19, "contrast"),
    }
)


def _pairs_layout(checks: list[PairCheck], measure: str) -> Layout:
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


def _pair_cells(check: PairCheck) -> Row:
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
    layout = _pairs_layout(validation.pairs, content.quantity.amount)
    sheet = book.table("Pairs", layout, map(_pair_cells, validation.pairs))
    cells = layout.span("agrees", FIRST_ROW, sheet.last_row)
    highlight(sheet, cells, f'{layout.cell("agrees", FIRST_ROW)}="{_DISAGREES}"', RED)


def _simulation_cells(check: LoopCheck) -> Row:
    return {
        "term": check.term,
        "at": check.at,
        "closed form": check.closed_form,
        "frames": check.frames,
        "realisations": check.realisations,
        "simulated": check.simulated,
        "score": check.score,
        "agrees": _VERDICTS[check.agrees],
    }


def write_simulations(book: Book, content: RunContent) -> None:
    validation = content.findings.validation
    if validation is None or not validation.simulations:
        return
    sheet = book.table("Simulations", _SIMULATIONS, map(_simulation_cells, validation.simulations))
    cells = _SIMULATIONS.span("agrees", FIRST_ROW, sheet.last_row)
    for verdict, colours in ((_VERDICTS[False], RED), (_VERDICTS[None], AMBER)):
        highlight(sheet, cells, f'{_SIMULATIONS.cell("agrees", FIRST_ROW)}="{verdict}"', colours)


def _hockey_stick_cells(point: HockeyPoint) -> Row:
    return {"wavefront": point.wavefront_pm, "quadratic": point.quadratic, "exact": point.exact}


def write_hockey_stick(book: Book, content: RunContent) -> None:
    validation = content.findings.validation
    if validation and validation.hockey_stick:
        book.table("Hockey stick", _HOCKEY_STICK, map(_hockey_stick_cells, validation.hockey_stick))
