"""Reads an exported page or workbook back, as the user saved it."""

import hashlib
from dataclasses import dataclass
from html.parser import HTMLParser
from pathlib import Path
from typing import Any

from openpyxl.utils.cell import get_column_letter

from budget.errors import BudgetError
from budget.formats.files.workbooks import SheetCell, open_workbook
from budget.model.records import Json

_HEAD_BYTES = 8192


@dataclass(frozen=True)
class PageMarks:
    database_id: str
    token: str
    sha256: str  # of the page with the line endings that it was written with, which mail and Git may change


class _MetaTags(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.contents: dict[str | None, str | None] = {}  # by name

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "meta":
            attributes = dict(attrs)
            self.contents.setdefault(attributes.get("name"), attributes.get("content"))


def read_marks(path: Path, database_mark: str, export_mark: str) -> PageMarks | None:
    """None for any other file."""
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES).decode("utf-8-sig", "replace")
    if not head.lstrip().startswith("<"):
        return None
    tags = _MetaTags()
    tags.feed(head)
    database_id = tags.contents.get(database_mark)
    token = tags.contents.get(export_mark)
    if not database_id or not token:
        return None
    as_written = path.read_bytes().removeprefix(b"\xef\xbb\xbf").replace(b"\r\n", b"\n")
    return PageMarks(database_id, token, hashlib.sha256(as_written).hexdigest())


@dataclass(frozen=True, slots=True)
class SavedValue:
    """What a cell holds, or what its formula gave when it was saved."""

    value: object
    number_format: str
    is_error: bool


@dataclass(frozen=True)
class ReadBack:
    """`cells` is laid out like an export's snapshot; `saved` has each cell that is not empty, by `Sheet!A1`."""

    database_id: str
    token: str
    cells: dict[str, Json]
    saved: dict[str, SavedValue]

    def is_formula(self, cell: str) -> bool:
        sheet, _, place = cell.rpartition("!")
        return isinstance(self.cells.get(sheet, {}).get(place), list)


def _content(cell: SheetCell) -> Any:
    """A formula is a list of one item, so that it cannot be mistaken for text."""
    if cell.formula:
        return [cell.formula.removeprefix("=")]
    return cell.value if type(cell.value) in (str, int, float) else str(cell.value)


def _mark(workbook: Any, cells: dict[str, Json], name: str) -> object:
    """The document property of this name, or where that was dropped, the cell of this name."""
    properties = {each.name: each.value for each in workbook.custom_doc_props}
    if name in properties:
        return properties[name]
    destinations = list(workbook.defined_names[name].destinations) if name in workbook.defined_names else []
    if not destinations:
        return None
    title, place = destinations[-1]
    return cells.get(title, {}).get(place.replace("$", ""))


def read_back(path: Path, database_mark: str, export_mark: str) -> ReadBack:
    """The marks are the names under which a workbook keeps the identities of its database and of its export."""
    cells: dict[str, Json] = {}
    saved = {}
    with open_workbook(path) as book:
        for sheet in book.sheets:
            cells[sheet.title] = {}
            for line, cell in ((row.line, cell) for row in sheet.rows() for cell in row.cells):
                place = f"{get_column_letter(cell.column + 1)}{line}"
                cells[sheet.title][place] = _content(cell)
                if cell.value not in (None, ""):
                    saved[f"{sheet.title}!{place}"] = SavedValue(cell.value, cell.format.number_format, cell.is_error)
    database_id = _mark(book.parsed, cells, database_mark)
    token = _mark(book.parsed, cells, export_mark)
    if not database_id or not token:
        raise BudgetError("This workbook carries no trace of a run.", "Use one that `budget export` wrote.")
    return ReadBack(str(database_id), str(token), cells, saved)
