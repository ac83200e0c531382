"""Reads an exported workbook back, and finds the cells that differ from what was written."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from openpyxl.formula import Tokenizer
from openpyxl.formula.tokenizer import TokenizerError

from budget.errors import BudgetError
from budget.formats.ooxml import cell_text, misreadings, open_workbook
from budget.model.results import Json
from budget.report.workbook.provenance_sheet import DATABASE_NAME, EXPORT_NAME


@dataclass(frozen=True, slots=True)
class SavedValue:
    """What a cell holds, or what its formula gave when it was saved."""

    value: object
    number_format: str
    is_error: bool


@dataclass(frozen=True)
class ReadBack:
    """`cells` is laid out like `Book.snapshot`; `saved` has each cell that is not empty, by `Sheet!A1`."""

    database_id: str
    token: str
    cells: dict[str, Json]
    saved: dict[str, SavedValue]

    def is_formula(self, cell: str) -> bool:
        sheet, _, place = cell.rpartition("!")
        return isinstance(self.cells.get(sheet, {}).get(place), list)


def _value(cell: Any) -> Any:
    if isinstance(cell.value, str):
        return cell_text(cell.value).replace("\r\n", "\n")  # as pasted on Windows
    return cell.value


def _content(cell: Any) -> Any:
    if cell.data_type == "f":
        return [str(getattr(cell.value, "text", cell.value)).removeprefix("=")]
    return _value(cell) if type(cell.value) in (str, int, float) else str(cell.value)


def _filled(sheet: Any) -> Iterator[Any]:
    return (cell for row in sheet.iter_rows() for cell in row if cell.value not in (None, ""))


def read_back(path: Path) -> ReadBack:
    with open_workbook(path) as (computed, written):
        cells = {
            sheet.title: {cell.coordinate: _content(cell) for cell in _filled(sheet)} for sheet in written.worksheets
        }
        saved = {
            f"{sheet.title}!{cell.coordinate}": SavedValue(_value(cell), cell.number_format, cell.data_type == "e")
            for sheet in computed.worksheets
            for cell in _filled(sheet)
        }
    marks = {prop.name: prop.value for prop in written.custom_doc_props}
    for name in {DATABASE_NAME, EXPORT_NAME} - set(marks):
        for title, place in written.defined_names[name].destinations if name in written.defined_names else ():
            marks[name] = cells.get(title, {}).get(place.replace("$", ""))
    if not marks.get(DATABASE_NAME) or not marks.get(EXPORT_NAME):
        raise BudgetError("This workbook carries no trace of a run.", "Use one that `budget export` wrote.")
    return ReadBack(str(marks[DATABASE_NAME]), str(marks[EXPORT_NAME]), cells, saved)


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
    if isinstance(old, str) and isinstance(new, str):
        return new in misreadings(old)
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
