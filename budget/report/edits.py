"""Reads an exported workbook back, and finds the cells that differ from what was written."""

import io
import math
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from openpyxl import load_workbook
from openpyxl.formula import Tokenizer
from openpyxl.formula.tokenizer import TokenizerError

from budget import limits
from budget.errors import BudgetError
from budget.formats.containers import require_small_zip
from budget.model.results import Json
from budget.report.provenance_sheet import DATABASE_NAME, EXPORT_NAME


@dataclass(frozen=True)
class ReadBack:
    """`cells` is laid out like `Book.snapshot`; `values` has the saved values of formulas."""

    database_id: str
    token: str
    cells: dict[str, Json]
    values: dict[str, Json]


def _content(cell: Any) -> Any:
    if cell.data_type == "f":
        return [str(getattr(cell.value, "text", cell.value)).removeprefix("=")]
    return cell.value if type(cell.value) in (str, int, float) else str(cell.value)


def _cells(workbook: Any) -> dict[str, Json]:
    found = {}
    for sheet in workbook.worksheets:
        sheet.reset_dimensions()
        found[sheet.title] = {
            c.coordinate: _content(c) for row in sheet.iter_rows() for c in row if c.value not in (None, "")
        }
    return found


def read_back(path: Path) -> ReadBack:
    require_small_zip(path, limits.SHEET_BYTES)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        books: list[Any] = [
            load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=saved) for saved in (False, True)
        ]
        cells, values = map(_cells, books)
    marks = {prop.name: prop.value for prop in books[0].custom_doc_props}
    for name in {DATABASE_NAME, EXPORT_NAME} - set(marks):
        for title, place in books[0].defined_names[name].destinations if name in books[0].defined_names else ():
            marks[name] = cells.get(title, {}).get(place.replace("$", ""))
    if not marks.get(DATABASE_NAME) or not marks.get(EXPORT_NAME):
        raise BudgetError("This workbook carries no trace of a run.", "Use one that `budget export` wrote.")
    return ReadBack(str(marks[DATABASE_NAME]), str(marks[EXPORT_NAME]), cells, values)


def _tokens(formula: str) -> list[Any]:
    """A formula without the differences of spelling that a spreadsheet makes when it saves."""
    try:
        items = [item for item in Tokenizer(f"={formula}").items if item.type != "WHITE-SPACE"]
    except (TokenizerError, IndexError):
        return [formula]
    return [
        float(item.value)
        if item.subtype == "NUMBER"
        else item.value
        if item.subtype == "TEXT"
        else item.value.replace("'", "").upper()
        for item in items
    ]


def _same(old: Any, new: Any) -> bool:
    if old == new:
        return True
    if isinstance(old, list) and isinstance(new, list):
        first, second = _tokens(old[0]), _tokens(new[0])
        return len(first) == len(second) and all(map(_same, first, second))
    # Spreadsheets keep 15 digits.
    return isinstance(old, int | float) and isinstance(new, int | float) and math.isclose(old, new, rel_tol=1e-13)


def changed_cells(snapshot: dict[str, Json], cells: dict[str, Json]) -> list[Json]:
    """Each as `cell`, `old` and `new`, with formulas spelled `=…`. A missing sheet counts as one change."""

    def shown(content: Any) -> Any:
        return f"={content[0]}" if isinstance(content, list) else content

    changes = []
    for title in snapshot | cells:
        if title not in cells or title not in snapshot:
            changes.append(
                {
                    "cell": f"{title}!",
                    "old": "(sheet)" if title in snapshot else None,
                    "new": "(sheet)" if title in cells else None,
                }
            )
            continue
        old, new = snapshot[title], cells[title]
        places = (place for place in old | new if not _same(old.get(place), new.get(place)))
        changes += [
            {"cell": f"{title}!{place}", "old": shown(old.get(place)), "new": shown(new.get(place))} for place in places
        ]
    return changes
