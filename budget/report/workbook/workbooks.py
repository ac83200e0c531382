"""The workbooks of a run, of a trade and of a query."""

from collections.abc import Sequence
from typing import Any

from openpyxl.utils import get_column_letter

from budget.model.results import Json
from budget.report.workbook.book import Book, Column
from budget.report.workbook.content import Origin, RunContent
from budget.report.workbook.provenance_sheet import write_provenance
from budget.report.workbook.summary_sheet import WIDTHS, write_summary
from budget.report.workbook.tree_sheet import TreeSheet, colour_margins
from budget.store.runs import Run
from budget.store.versions import Version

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
}
_FRACTIONS = {"margin", "floor_margin", "probability", "confidence", "share", "throughput"}


def _numbers(*titles: tuple[str, str]) -> list[Column]:
    return [Column(title, 19, kind) for title, kind in titles]


def _shown(value: Any) -> str:
    return "(none)" if value is None else f"{value:.6g}" if isinstance(value, float) else str(value)


def _write_history(book: Book, content: RunContent) -> None:
    columns = [
        Column("Version", 22), Column("Run", 8, "integer"), Column("Time (UTC)", 21), Column("Author", 16),
        Column("Message", 36), Column("What changed", 50), Column("Total margin", 12, "percent"),
    ]  # fmt: skip
    rows = []
    for version, run in content.history:
        edits = [
            f"{each['key']}: {_shown(each['old'])} → {_shown(each['new'])}"
            for each in version.details.get("changes", [])
        ]
        changed = "\n".join(
            [*(edit[:300] for edit in edits[:20]), *([f"and {len(edits) - 20} more"] if edits[20:] else [])]
        )
        rows.append(
            (
                version.ref,
                run.get("run"),
                version.time,
                version.author,
                version.message,
                changed or version.summary,
                run.get("margin"),
            )
        )
    colour_margins(book.table("History", columns, rows), f"G2:G{len(rows) + 1}")


def _write_analysis(book: Book, content: RunContent) -> None:
    """Tables that formulas do not recompute."""
    run, details = content.run, content.run.details
    if run.kind in ("evaluation", "budget"):
        titles = (
            ("Estimated σ at the run (pm)", "pm"),
            ("Estimated mean at the run (pm)", "number"),
            ("Contribution at the run (contrast)", "contrast"),
        )
        rows = ([label, *values] for label, values in zip(content.labels, content.arrays["rows"].tolist(), strict=True))
        book.table("Contributions", [Column("Label", 22), *_numbers(*titles)], rows)
    if "eigenmodes" in details:
        columns = _numbers(
            ("PASTIS mode", "integer"), ("Eigenvalue (contrast per pm²)", "contrast"),
            ("Coefficient at the run (pm)", "pm"), ("Over the pupil (pm RMS)", "pm"),
            ("Contrast at the run", "contrast"), ("Cumulative, with the floor", "contrast"),
        )  # fmt: skip
        keys = ("mode", "eigenvalue", "sigma_pm", "pupil_rms_pm", "contrast", "cumulative")
        book.table("Eigenmodes", columns, ([mode.get(key) for key in keys] for mode in details["eigenmodes"]))
    if points := details.get("hockey_stick"):
        columns = _numbers(
            ("Wavefront error (pm RMS)", "pm"),
            ("Quadratic model (contrast)", "contrast"),
            ("Non-linear (contrast)", "contrast"),
        )
        book.table(
            "Hockey stick", columns, ([p.get(key) for key in ("wavefront_pm", "quadratic", "exact")] for p in points)
        )


def run_workbook(content: RunContent, origin: Origin) -> Book:
    run = content.run
    book = Book(f"Run {run.run}, {run.time}, database {origin.database_id[:8]}")
    summary = book.sheet("Summary", WIDTHS)
    write_summary(summary, run, TreeSheet(book, content), content.superseded)
    _write_analysis(book, content)
    if content.figures:
        book.figures(content.figures)
    write_provenance(book, run, origin)
    _write_history(book, content)
    return book


def _column_for(name: str, values: Sequence[Any], pretty: bool) -> Column:
    known = [value for value in values if value is not None]
    title = name.replace("_pm", " (pm)").replace("_", " ").capitalize() if pretty and "." not in name else name
    least = len(title) + 4 if not pretty else max(map(len, title.split())) + 4
    if known and all(type(value) in (int, float) for value in known):
        kind = (
            "contrast"
            if name in _CONTRASTS
            else "percent"
            if name in _FRACTIONS
            else "pm"
            if name.endswith("_pm")
            else "general"
        )
        return Column(title, max(least, 8 if all(type(v) is int and abs(v) < 1e5 for v in known) else 13), kind)
    return Column(title, min(44, max(least, *(len(str(value)) + 2 for value in known), 0)))


def _write_rows(book: Book, title: str, names: Sequence[str], rows: Sequence[Json], pretty: bool = False) -> None:
    columns = [_column_for(name, [row[name] for row in rows], pretty) for name in names]
    plain = ([v if isinstance(v := row[name], str | int | float | None) else str(v) for name in names] for row in rows)
    sheet = book.table(title, columns, plain)
    if "margin" in names and rows:
        letter = get_column_letter(names.index("margin") + 1)
        colour_margins(sheet, f"{letter}2:{letter}{len(rows) + 1}")


def rows_workbook(names: Sequence[str], rows: Sequence[Json]) -> Book:
    book = Book("pastis-budget query")
    _write_rows(book, "Query", names, rows)
    return book


def _write_compared(book: Book, compared: Sequence[Run]) -> None:
    """Each run's tolerances as a column; those of modes both as coefficients and over the pupil."""
    series: dict[Column, dict[str, float | str | None]] = {}
    for run in compared:
        sigmas = {row.label: "unconstrained" if row.sigma_pm is None else row.sigma_pm for row in run.tolerances}
        width = 15 if "unconstrained" in sigmas.values() else 12
        is_modal = run.tolerances[0].segment is None
        series[Column(f"Run {run.run}{', coefficient' * is_modal} (pm)", width, "pm")] = dict(sigmas)
        if run.pupil_rms_pm:
            over_pupil = Column(f"Run {run.run}, over the pupil (pm RMS)", 12, "pm")
            series[over_pupil] = {row.label: row.pupil_rms_pm for row in run.tolerances}
    labels = dict.fromkeys(label for values in series.values() for label in values)
    rows = ([label, *(values.get(label) for values in series.values())] for label in labels)
    sheet = book.table("Tolerances", [Column("Label", 16), *series], rows)
    sheet.cells.page_setup.fitToWidth = 1 + len(series) // 20
    sheet.cells.print_title_cols = "A:A"


def trade_workbook(
    version: Version, rows: Sequence[Json], compared: Sequence[Run], figures: Sequence[bytes], origin: Origin
) -> Book:
    book = Book(f"Trade of {version.time}, database {origin.database_id[:8]}")
    holds = {None: None, 0: "NO: out of range", 1: "yes"}
    marked = [
        row | {"pareto": "best" if row["pareto"] else None, "model_holds": holds[row["model_holds"]]} for row in rows
    ]
    names = [name for name in rows[0] if any(row[name] is not None for row in marked)]
    _write_rows(book, "Comparison", names, marked, pretty=True)
    if compared:
        _write_compared(book, compared)
    if figures:
        book.figures(figures)
    write_provenance(book, version, origin)
    return book
