"""What openpyxl leaves out of Office Open XML: the Strict flavour, and `_xHHHH_` escapes in text."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any
from xml.etree.ElementTree import iterparse

from openpyxl.cell.text import Text
from openpyxl.reader.excel import ExcelReader
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from budget import limits
from budget.formats.containers import require_small_zip
from budget.text import escaped

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_NECESSARY_ESCAPE = re.compile("_x((?i:00[01][0-9A-F]|005F|D[89A-F][0-9A-F]{2}|FFF[EF]))_")
_STRICT = b"http://purl.oclc.org/ooxml/"
_STRICT_NAME = re.compile(rb"""((?:xmlns[:\w]*|Type)\s*=\s*["'])""" + re.escape(_STRICT) + rb"(\w+)/([\w/]+)")
_RESPELLED = {b"customProperties": b"custom-properties", b"extendedProperties": b"extended-properties"}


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


class _Reader(ExcelReader):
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
    reader = _Reader(file, read_only=True, data_only=saved_values)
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
