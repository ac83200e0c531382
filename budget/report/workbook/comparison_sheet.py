"""The Comparison sheet: a trade's table, without the columns that no point fills."""

from collections.abc import Sequence

from budget.model.motion import PER_TIME
from budget.model.results import Json
from budget.report.workbook.book import Book
from budget.report.workbook.query_sheet import write_rows

_MODEL_HOLDS = {None: None, 0: "NO: out of range", 1: "yes"}


def _with_flags_in_words(row: Json) -> Json:
    return row | {
        "pareto": "best" if row["pareto"] else None,
        "model_holds": _MODEL_HOLDS[row["model_holds"]],
        "floor_assumed": "ASSUMED" if row["floor_assumed"] else None,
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
