"""An xlsx file's filled cells, each with its saved value, its formula and its format, in one pass over a sheet."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import IO, Any, NamedTuple
from xml.etree.ElementTree import fromstring, iterparse

from openpyxl.cell.text import Text
from openpyxl.comments.comment_sheet import CommentSheet
from openpyxl.packaging.relationship import get_dependents, get_rels_path
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.utils.cell import coordinate_to_tuple
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser
from openpyxl.xml.constants import COMMENTS_NS, SHARED_STRINGS, SHEET_MAIN_NS

from budget import limits
from budget.errors import BudgetError
from budget.formats.files.arrays import require_small_zip
from budget.text import escaped

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_NECESSARY_ESCAPE = re.compile("_x((?i:00[01][0-9A-F]|005F|D[89A-F][0-9A-F]{2}|FFF[EF]))_")
_STRICT = b"http://purl.oclc.org/ooxml/"
_STRICT_NAME = re.compile(rb"""((?:xmlns[:\w]*|Type)\s*=\s*["'])""" + re.escape(_STRICT) + rb"(\w+)/([\w/]+)")
_RESPELLED = {b"customProperties": b"custom-properties", b"extendedProperties": b"extended-properties"}
_SHEET_ROWS = 1_048_576
_CHUNK_BYTES = 2**20
# Cells and rows that have only a format. What follows them must state its own place, or it would move.
_BLANK_CELL = rb'<c r="[^>]*+(?:(?<=/)>|></c>)'
_BLANK_ROWS = re.compile(rb'(?:<row r="[^>]*+(?:(?<=/)>|>(?:%s)*+</row>)(?=<row r="|</sheetData))++' % _BLANK_CELL)
_BLANK_CELLS = re.compile(rb'(?:%s(?=<c r="|</row>))++' % _BLANK_CELL)


def _decoded(text: str, escape: re.Pattern[str]) -> str:
    if "_x" not in text:
        return text
    code_units = escape.sub(lambda code: chr(int(code[1], 16)), text)
    return code_units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _unescaped(text: str) -> str:
    """As the standard, and Excel, read it."""
    return _decoded(text, _ESCAPE)


def cell_text(value: str) -> str:
    """The text of a cell or a sheet's name, as the file has it.

    Scripts write inline text without escaping it, so there only what a writer had to escape is decoded.
    """
    return _decoded(value, _NECESSARY_ESCAPE)


def misreadings(text: str) -> set[str]:
    """What untouched text can turn into, by the fault of a program that wrote it.

    Earlier releases and scripts escape nothing, and LibreOffice misses the second escape in `_x1024_x1024_`.
    """
    half_escaped = _ESCAPE.sub(r"_x005F\g<0>", text)
    return {_unescaped(text), cell_text(text), _unescaped(half_escaped)}


class _WorkbookReader(ExcelReader):
    def read_strings(self) -> None:
        """openpyxl drops every `x005F_` from shared strings, after which escapes cannot be told from text."""
        part = self.package.find(SHARED_STRINGS)
        if part is None:
            return
        with self.archive.open(part.PartName[1:]) as xml:
            events: Iterator[Any] = iterparse(xml)
            for _, node in events:
                if node.tag == f"{{{SHEET_MAIN_NS}}}si":
                    item: Any = Text.from_tree(node)
                    self.shared_strings.append(escaped(_unescaped(item.content)))  # as `cell_text` expects it
                    node.clear()

    def read_worksheets(self) -> None:
        """Each is read when it is asked for."""


def _transitional_name(strict_name: re.Match[bytes]) -> bytes:
    attribute, family, path = strict_name.groups()
    parts = (_RESPELLED.get(part, part) for part in path.split(b"/"))
    return b"%shttp://schemas.openxmlformats.org/%s/2006/%s" % (attribute, family, b"/".join(parts))


def _transitional(file: IO[bytes]) -> IO[bytes]:
    """The workbook with the usual namespaces. For reading cells, openpyxl lacks nothing else of Strict."""
    with zipfile.ZipFile(file) as source:
        names = source.namelist()
        if not any(_STRICT in source.read(name) for name in names if name.endswith(".rels")):
            return file
        converted = io.BytesIO()
        with zipfile.ZipFile(converted, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
            for name in names:
                data = source.read(name)
                is_xml = name.endswith((".xml", ".rels"))
                target.writestr(name, _STRICT_NAME.sub(_transitional_name, data) if is_xml else data)
    return converted


class _WithoutBlanks:
    """A sheet's XML. A million formatted rows would take the parser a minute."""

    def __init__(self, xml: IO[bytes]) -> None:
        self._xml = xml

    def read(self, _size: int = -1) -> bytes:
        while chunk := self._xml.read(_CHUNK_BYTES):
            if kept := _BLANK_CELLS.sub(b"", _BLANK_ROWS.sub(b"", chunk)):
                return kept
        return b""


class _SheetParser(WorkSheetParser):
    def parse_cell(self, element: Any) -> Any:
        cell = super().parse_cell(element)
        if element.find(FORMULA_TAG) is not None:
            formula = self.parse_formula(element)  # type: ignore[no-untyped-call]
            cell["formula"] = str(getattr(formula, "text", formula))  # that of an array formula is an object
        return cell


class CellFormat(NamedTuple):
    number_format: str = "General"
    indent: int = 0
    is_struck_out: bool = False


class SheetCell(NamedTuple):
    column: int  # from 0
    value: Any  # None for a formula that no spreadsheet has worked out
    formula: str | None
    is_error: bool
    format: CellFormat


class SheetRow(NamedTuple):
    line: int
    cells: list[SheetCell]
    is_hidden: bool
    group_level: int  # in the sheet's outline


class SheetReader:
    """What the file says of the sheet as a whole is known once all `rows` have been read."""

    def __init__(self, book: "Workbook", title: str, part: str) -> None:
        self.title = title
        self.merged: list[Any] = []  # ranges of cells
        self.summaries_are_below = True  # their groups of rows
        self._book = book
        self._part = part

    def _cell(self, parsed: Any) -> SheetCell | None:
        value = parsed["value"]
        formula = parsed.get("formula")
        if formula and not self._book.trusts_formulas:
            value = None
        elif value is None and parsed["data_type"] == "str":
            value = ""  # which is what the formula gave
        if not formula and value in (None, ""):
            return None
        if isinstance(value, str):
            value = cell_text(value).replace("\r\n", "\n")  # as pasted on Windows
        cell_format = self._book.formats.get(parsed["style_id"] or 0, CellFormat())
        return SheetCell(parsed["column"] - 1, value, formula, parsed["data_type"] == "e", cell_format)

    def rows(self) -> Iterator[SheetRow]:
        """Those that hold anything."""
        book = self._book.parsed
        with self._book.archive.open(self._part) as xml:
            source: Any = _WithoutBlanks(xml)
            parser: Any = _SheetParser(
                source, self._book.shared_strings, True, book.epoch, book._date_formats, book._timedelta_formats
            )
            for line, parsed in parser.parse():
                if not 0 < line <= _SHEET_ROWS:
                    raise BudgetError(f"No sheet has a row {line}.", "The file is damaged; save it again.")
                attributes = parser.row_dimensions.pop(str(line), {})
                if cells := list(filter(None, map(self._cell, parsed))):
                    is_hidden = attributes.get("hidden") in ("1", "true")
                    yield SheetRow(line, cells, is_hidden, int(attributes.get("outlineLevel", 0)))
        self.merged = list(parser.merged_cells.mergeCell) if parser.merged_cells else []
        outline = getattr(getattr(parser, "sheet_properties", None), "outlinePr", None)
        self.summaries_are_below = outline is None or outline.summaryBelow is not False

    @cached_property
    def comments(self) -> dict[tuple[int, int], str]:
        """By row from 1, and column from 0."""
        archive = self._book.archive
        if get_rels_path(self._part) not in archive.namelist():
            return {}
        comments = {}
        for link in get_dependents(archive, get_rels_path(self._part)).find(COMMENTS_NS):
            xml: Any = fromstring(archive.read(link.target))
            sheet: Any = CommentSheet.from_tree(xml)
            for place, comment in sheet.comments:
                row, column = coordinate_to_tuple(place)
                comments[row, column - 1] = comment.text
        return comments


def _was_calculated(workbook_xml: bytes) -> bool:
    """A script saves any value with a formula, usually 0, and asks the program that opens the file to work it out."""
    return not re.search(rb'fullCalcOnLoad="(?:1|true)"|calcOnSave="(?:0|false)"', workbook_xml)


class Workbook:
    def __init__(self, file: IO[bytes]) -> None:
        reader: Any = _WorkbookReader(file, read_only=True, keep_links=False)
        reader.read()
        self.parsed = reader.wb
        self.archive: zipfile.ZipFile = reader.archive
        self.shared_strings = reader.shared_strings
        self.trusts_formulas = _was_calculated(self.archive.read(reader.parser.workbook_part_name))
        self.formats = dict(enumerate(map(self._format, self.parsed._cell_styles)))
        self.sheets = [
            SheetReader(self, sheet.name, link.target)
            for sheet, link in reader.parser.find_sheets()
            if link.target in reader.valid_files and "chartsheet" not in link.Type
        ]

    def _format(self, style: Any) -> CellFormat:
        book = self.parsed
        own_formats = dict(enumerate(book._number_formats, BUILTIN_FORMATS_MAX_SIZE))
        number_format = BUILTIN_FORMATS.get(style.numFmtId) or own_formats.get(style.numFmtId, "General")
        indent = int(book._alignments[style.alignmentId].indent)
        return CellFormat(number_format, indent, bool(book._fonts[style.fontId].strike))

    def has_name(self, name: str) -> bool:
        """Among its document properties or its named cells."""
        return name in (*self.parsed.custom_doc_props.names, *self.parsed.defined_names)


@contextmanager
def open_workbook(path: Path) -> Iterator[Workbook]:
    require_small_zip(path, limits.SHEET_BYTES)
    with path.open("rb") as file, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, none of which is read
        yield Workbook(_transitional(file))
