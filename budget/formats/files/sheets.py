"""The sheets of xlsx workbooks: as tables of numbers, or as grids of cells with what their formats say."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import IO, Any
from xml.etree.ElementTree import iterparse

from openpyxl.cell.text import Text
from openpyxl.reader.excel import ExcelReader
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from budget import limits
from budget.errors import BudgetError
from budget.formats.files.arrays import pick, require_small_zip
from budget.formats.files.cells import Cell, Cells, is_number
from budget.formats.files.grids import MOST_ROWS, Grid, GridCell, GridRow
from budget.formats.tables.layout import to_table
from budget.formats.tables.table import UNSAVED_FORMULA, Table
from budget.specs.units import Unit
from budget.text import escaped

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_NECESSARY_ESCAPE = re.compile("_x((?i:00[01][0-9A-F]|005F|D[89A-F][0-9A-F]{2}|FFF[EF]))_")
_STRICT = b"http://purl.oclc.org/ooxml/"
_STRICT_NAME = re.compile(rb"""((?:xmlns[:\w]*|Type)\s*=\s*["'])""" + re.escape(_STRICT) + rb"(\w+)/([\w/]+)")
_RESPELLED = {b"customProperties": b"custom-properties", b"extendedProperties": b"extended-properties"}
_EXPORT_MARK = "pastis_export"
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_AMOUNT = re.compile(r"[+-]?[.,]?\d[\d.,eE+-]* ?[^\d\s]{0,6}")


def _decoded(text: str, escape: re.Pattern[str]) -> str:
    if "_x" not in text:
        return text
    code_units = escape.sub(lambda code: chr(int(code[1], 16)), text)
    return code_units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _unescaped(text: str) -> str:
    """As the standard, and Excel, read it."""
    return _decoded(text, _ESCAPE)


def cell_text(value: str) -> str:
    """The text of a cell or a sheet's name, from `open_workbook`.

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


def _load(file: IO[bytes], saved_values: bool) -> Any:
    reader = _WorkbookReader(file, read_only=True, data_only=saved_values)
    reader.read()
    for sheet in reader.wb.worksheets:
        sheet.reset_dimensions()  # some writers declare a wrong size, which would cut a sheet short
    return reader.wb


@contextmanager
def open_workbook(path: Path) -> Iterator[tuple[Any, Any]]:
    """The workbook twice, read-only: with its formulas' saved values, and with the formulas as written."""
    require_small_zip(path, limits.SHEET_BYTES)
    with path.open("rb") as file, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, none of which is read
        package = _transitional(file)
        yield _load(package, saved_values=True), _load(package, saved_values=False)


@dataclass(frozen=True)
class TypedText:
    """`turned_into` says what the spreadsheet made of it, where the typing may have been quite different."""

    text: str
    turned_into: str | None = None


def _clock(seconds: int) -> str:
    minutes, second = divmod(seconds, 60)
    hour, minute = divmod(minutes, 60)
    return f"{hour}:{minute:02}:{second:02}".removesuffix(":00")


def _number(value: float, number_format: str) -> TypedText:
    """With the zeros that a plain format adds, and never with fewer digits than the number has."""
    digits = Decimal(f"{value:.15g}")  # all that spreadsheets keep
    plain = re.fullmatch(r"(0+)(?:\.(0+))?(%?)", number_format)
    if plain is None:
        is_as_shown = number_format.casefold() in ("general", "@") and abs(value) < 1e15
        return TypedText(f"{value:.15g}", None if is_as_shown else "a formatted number")
    leading_zeros, decimals, percent = plain.groups("")
    whole, _, fraction = f"{abs(digits.scaleb(2) if percent else digits).normalize():f}".partition(".")
    if not percent:  # typing 12.5% is enough to get the format 0.00%
        fraction = fraction.ljust(len(decimals), "0")
    sign = "-" if value < 0 else ""
    return TypedText(f"{sign}{whole.zfill(len(leading_zeros))}.{fraction}".removesuffix(".") + percent)


def typed_text(value: object, number_format: str) -> TypedText:
    if isinstance(value, bool):
        return TypedText(str(value).upper())
    if isinstance(value, int | float):
        return _number(value, number_format)
    if isinstance(value, datetime):
        return TypedText(value.isoformat(" ", "seconds").removesuffix(" 00:00:00"), "a date")
    if isinstance(value, date):
        return TypedText(value.isoformat(), "a date")
    if isinstance(value, time):
        return TypedText(_clock(3600 * value.hour + 60 * value.minute + value.second), "a time")
    if isinstance(value, timedelta):
        return TypedText(_clock(round(value.total_seconds())), "a time")
    return TypedText(str(value))


def _shown_unit(number_format: str) -> str | None:
    """`%` where the format multiplies by 100, or the unit of a format such as `0.0 "nm"`."""
    positive = number_format.partition(";")[0]
    if "%" in _LITERAL.sub("", positive):
        return "%"
    if _LITERAL.sub("", positive).rstrip().endswith(","):  # it shows thousands, so the unit is not the number's
        return None
    literal = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(positive)).strip()
    return literal if Unit.parse(literal).is_known and re.match(r"[^\W\d]|°", literal) else None


def _cell(saved: Any, written: Any) -> GridCell:
    value = saved.value
    if value is None:
        gave_empty_text = saved.data_type == "str"
        return GridCell() if written.value is None or gave_empty_text else GridCell(UNSAVED_FORMULA)
    indent = int(saved.alignment.indent)
    if isinstance(value, str):
        return GridCell(cell_text(value).replace("\r\n", "\n"), indent=indent, is_error=saved.data_type == "e")
    typed = typed_text(value, saved.number_format)
    if type(value) in (int, float):
        return GridCell(typed.text, float(value), _shown_unit(saved.number_format), indent)
    return GridCell(typed.text, indent=indent, turned_into=typed.turned_into)


def _rows(saved: Any, written: Any) -> Iterator[GridRow]:
    for line, (values, formulas) in enumerate(zip(saved.iter_rows(), written.iter_rows(), strict=True), 1):
        row = GridRow(line, tuple(map(_cell, values, formulas)))
        if row.texts():
            yield row


def _has_amounts(rows: Iterator[GridRow]) -> bool:
    texts = (text for row in islice(rows, 1000) for text in row.texts())
    return any(text == UNSAVED_FORMULA or _AMOUNT.fullmatch(text) for text in texts)


def _refuse_export(workbook: Any) -> None:
    if _EXPORT_MARK in (*workbook.custom_doc_props.names, *workbook.defined_names):
        raise BudgetError(
            "This workbook was written by `budget export`, so it is not read as a table of terms.",
            "Take its edits with `budget update NAME --from FILE`.",
        )


def read_sheet_grid(path: Path, wanted: str | None) -> Grid:
    with open_workbook(path) as (saved, written):
        _refuse_export(written)
        sheets = {cell_text(sheet.title): (sheet, written[sheet.title]) for sheet in saved.worksheets}
        candidates = [name for name in sheets if wanted or len(sheets) == 1 or _has_amounts(_rows(*sheets[name]))]
        name = pick(dict.fromkeys(candidates, ()), wanted, "sheet")
        rows = list(islice(_rows(*sheets[name]), MOST_ROWS + 1))
    limits.require_at_most(len(rows), MOST_ROWS, "rows", "Is it a table of terms?")
    return Grid(rows)


def _table_cell(value: Any, written: Any) -> Cell:
    if value is None:
        return None if written is None else UNSAVED_FORMULA
    if isinstance(value, bool | date | time | timedelta):
        return str(value)
    return cell_text(value) if isinstance(value, str) else float(value)


def _stands_for_a_number(cell: Cell) -> bool:
    return isinstance(cell, float) or cell == UNSAVED_FORMULA or (cell is not None and is_number(cell))


@dataclass(frozen=True)
class _Sheet:
    """The formulas are read beside the saved values, to tell a blank from a formula that was never computed."""

    saved: Any
    written: Any

    def rows(self) -> Iterator[list[Cell]]:
        saved_rows = self.saved.iter_rows(values_only=True)
        written_rows = self.written.iter_rows(values_only=True)
        for values, formulas in zip(saved_rows, written_rows, strict=True):
            yield [_table_cell(value, formula) for value, formula in zip(values, formulas, strict=True)]

    def has_numbers(self) -> bool:
        return any(_stands_for_a_number(cell) for row in islice(self.rows(), 1000) for cell in row)

    def cells(self, max_side: int | None) -> Cells:
        cells = Cells(max_side)
        for line, row in enumerate(self.rows(), 1):
            first = next((cell for cell in row if cell is not None), None)
            if isinstance(first, str) and first.startswith(("# ", "% ")):
                cells.remarks.append(first[2:])
            else:
                cells.add(line, row)
        return cells


def read_sheet(path: Path, wanted: str | None, max_side: int | None) -> Table:
    with open_workbook(path) as (saved, written):
        sheets = {cell_text(sheet.title): _Sheet(sheet, written[sheet.title]) for sheet in saved.worksheets}
        candidates = [name for name, sheet in sheets.items() if len(sheets) == 1 or sheet.has_numbers()]
        name = pick(dict.fromkeys(candidates, ()), wanted, "sheet")
        cells = sheets[name].cells(max_side)
    table = to_table(cells)
    if len(sheets) > 1:
        table.notes.append(f"Read the sheet '{name}'.")
    return table
