"""Cells as they are spelled in the file, and in the snapshot that `trace` compares against.

It holds only text that needs escapes. Inline, openpyxl and pandas would show those escapes; here they undo them.
"""

import json
import math
import textwrap
import unicodedata
import zlib
from collections.abc import Iterator, Sequence
from functools import lru_cache
from json.encoder import encode_basestring_ascii as json_string
from typing import TypeAlias
from xml.sax.saxutils import escape
from zipfile import ZipFile

from openpyxl.xml.constants import (
    ARC_CONTENT_TYPES,
    ARC_SHARED_STRINGS,
    ARC_WORKBOOK_RELS,
    REL_NS,
    SHARED_STRINGS,
    SHEET_MAIN_NS,
)

from budget import limits
from budget.report.workbook.writer.layout import CellValue, Column, Formula, Row
from budget.report.workbook.writer.styles import Style, Styles
from budget.text import escaped, printable

_PIECE_CHARACTERS = 250_000
_DECLARATIONS = {
    ARC_CONTENT_TYPES: f'<Override PartName="/{ARC_SHARED_STRINGS}" ContentType="{SHARED_STRINGS}"/>',
    ARC_WORKBOOK_RELS: f'<Relationship Id="rIdStrings" Type="{REL_NS}/sharedStrings" Target="sharedStrings.xml"/>',
}
# The XML that follows `<c r="A1" s="1"`, and the JSON, which is empty for a blank. Plain tuples are quicker to make.
Spelling: TypeAlias = tuple[str, str]
BLANK: Spelling = ("/>", "")
_CELL_CHARACTERS = 32_767
_TALLEST_ROW = 409  # points


class PackedText:
    def __init__(self) -> None:
        self.characters = 0
        self._packed: list[bytes] = []
        self._packed_characters = 0
        self._pending: list[str] = []

    def append(self, text: str) -> None:
        self._pending.append(text)
        self.characters += len(text)
        if self.characters - self._packed_characters > _PIECE_CHARACTERS:
            self._packed.append(zlib.compress(self._pending_bytes(), 1))
            self._packed_characters = self.characters
            self._pending.clear()

    def _pending_bytes(self) -> bytes:
        return "".join(self._pending).encode()

    def pieces(self) -> Iterator[bytes]:
        """The text as UTF-8."""
        yield from map(zlib.decompress, self._packed)
        yield self._pending_bytes()


class SharedStrings:
    def __init__(self) -> None:
        self._indexes: dict[str, int] = {}

    def index(self, text: str) -> int:
        return self._indexes.setdefault(text, len(self._indexes))

    def escaped_text(self, index: int) -> str:
        return escaped(list(self._indexes)[index])

    def declared_in(self, part: str, xml: bytes) -> bytes:
        """A part of the package, with the table added if the part has to list it."""
        if not self._indexes or part not in _DECLARATIONS:
            return xml
        closing_tag = xml.rindex(b"</")
        return xml[:closing_tag] + _DECLARATIONS[part].encode() + xml[closing_tag:]

    def write(self, package: ZipFile) -> None:
        if self._indexes:
            items = "".join(f'<si><t xml:space="preserve">{escape(escaped(text))}</t></si>' for text in self._indexes)
            package.writestr(ARC_SHARED_STRINGS, f'<sst xmlns="{SHEET_MAIN_NS}">{items}</sst>')


def _in_xml(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def spelled_formula(formula: Formula) -> Spelling:
    text, value = formula
    if value is None or isinstance(value, str):
        xml = f' t="str"><f>{_in_xml(text)}</f><v>{_in_xml(escaped(value or ""))}</v></c>'
    else:
        xml = f"><f>{_in_xml(text)}</f><v>{float(value)!r}</v></c>"
    return xml, f"[{json_string(text)}]"


def _spelled_text(typed: str, shared_strings: SharedStrings) -> Spelling:
    limits.require_at_most(len(typed), _CELL_CHARACTERS, "characters in a cell", "Export as CSV or JSON.")
    text = printable(typed)
    if escaped(text) != text:
        return f' t="s"><v>{shared_strings.index(text)}</v></c>', json_string(text)
    space = "" if text == text.strip() else ' xml:space="preserve"'
    return f' t="inlineStr"><is><t{space}>{_in_xml(text)}</t></is></c>', json_string(text)


def _spelled_number(number: float) -> Spelling:
    assert math.isfinite(number), "a spreadsheet has no such number"
    kind = ' t="b"' if isinstance(number, bool) else ""
    exact = repr(float(number)) if isinstance(number, float) else json.dumps(number)
    return f"{kind}><v>{number:.16g}</v></c>", exact


def spelled(value: CellValue, shared_strings: SharedStrings) -> Spelling:
    if value is None or value == "":
        return BLANK
    if isinstance(value, Formula):
        return spelled_formula(value)
    if isinstance(value, str):
        return _spelled_text(value, shared_strings)
    return _spelled_number(value)


def looks_like_formula(value: CellValue) -> bool:
    """Such text needs a quote prefix to stay text when its cell is edited."""
    return isinstance(value, str) and value.startswith(("=", "+", "-", "@"))


class JsonObject:
    def __init__(self) -> None:
        self._members = PackedText()

    def add(self, members: str) -> None:
        """`members` is one or more `"key":value`, with commas between them."""
        if members:
            self._members.append(f",{members}" if self._members.characters else members)

    def pieces(self) -> Iterator[bytes]:
        yield b"{"
        yield from self._members.pieces()
        yield b"}"


class SnapshotWriter:
    """`cells` is by sheet, then by place, with formulas as one-item lists. `inputs` has settings by `Sheet!A1`."""

    def __init__(self) -> None:
        self._cells: dict[str, JsonObject] = {}
        self._inputs = JsonObject()

    def cells_of(self, title: str) -> JsonObject:
        return self._cells.setdefault(title, JsonObject())

    def add_input(self, cell: str, setting: str) -> None:
        self._inputs.add(f"{json_string(cell)}:{json_string(setting)}")

    def pieces(self) -> Iterator[bytes]:
        """One JSON object. Where a cell was written twice, its last member counts."""
        yield b'{"cells":{'
        for position, (title, cells) in enumerate(self._cells.items()):
            yield f"{',' if position else ''}{json_string(title)}:".encode()
            yield from cells.pieces()
        yield b'},"inputs":'
        yield from self._inputs.pieces()
        yield b"}"


def _wrapped_lines(text: str, room: int) -> int:
    """East Asian characters take the room of two."""
    widened = "".join(each * 2 if unicodedata.east_asian_width(each) in "WF" else each for each in text)
    return sum(len(textwrap.wrap(line, room)) or 1 for line in widened.split("\n"))


def lines_needed(value: CellValue, width: float, style: Style) -> int:
    if not isinstance(value, str) or style in ("title", "heading") or style.startswith("box"):
        return 1
    room = int(width * (0.95 if style in ("bold", "header") else 1)) - 1  # for the indent
    if room > 0 and (len(value) > room or "\n" in value or not value.isascii()):
        return _wrapped_lines(value, room)
    return 1


def height_of(lines: int) -> float:
    return min(_TALLEST_ROW, 14.5 * lines + 2)


class StreamedColumn:
    """`constant` remembers its answers, since each term of a budget repeats the same labels and numbers."""

    def __init__(self, name: str, letter: str, column: Column, styles: Styles, shared_strings: SharedStrings) -> None:
        self.name = name
        self.letter = letter
        self.style_attribute = f' s="{styles.index(column.number_format, column.style)}"'
        self.constant = lru_cache(limits.MODES, typed=True)(self._constant)
        self.is_prose = column.number_format == "text" and column.width > 0
        self._column = column
        self._styles = styles
        self._shared_strings = shared_strings

    def lines_of(self, formula: Formula) -> int:
        return lines_needed(formula.value, self._column.width, self._column.style)

    def _constant(self, value: float | str | None) -> tuple[str, str, int]:
        """The XML that follows the cell's place, its JSON, and the lines that it takes."""
        column = self._column
        xml, json = spelled(value, self._shared_strings)
        style = self._styles.index(column.number_format, column.style, quoted=looks_like_formula(value))
        return f' s="{style}"{xml}', json, lines_needed(value, column.width, column.style)


class StreamedRows:
    """Consecutive rows."""

    def __init__(self, first_row: int, snapshot: JsonObject) -> None:
        self.first_row = first_row
        self.last_row = first_row - 1
        self.xml = PackedText()
        self._snapshot = snapshot

    def append(self, columns: Sequence[StreamedColumn], values: Row) -> None:
        self.last_row += 1
        row = str(self.last_row)
        cells = []
        members = []
        most_lines = 1
        for column in columns:
            value = values[column.name]
            if isinstance(value, Formula):
                xml, json = spelled_formula(value)
                cells.append(f'<c r="{column.letter}{row}"{column.style_attribute}{xml}')
                if column.is_prose:
                    most_lines = max(most_lines, column.lines_of(value))
            else:
                xml, json, lines = column.constant(value)
                cells.append(f'<c r="{column.letter}{row}"{xml}')
                if lines > most_lines:
                    most_lines = lines
            if json:
                members.append(f'"{column.letter}{row}":{json}')
        height = f' ht="{height_of(most_lines):g}" customHeight="1"' if most_lines > 1 else ""
        self.xml.append(f'<row r="{row}"{height}>{"".join(cells)}</row>')
        self._snapshot.add(",".join(members))
