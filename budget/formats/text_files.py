"""CSV, TSV and whitespace-separated text, in any common encoding."""

import codecs
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from budget import limits
from budget.errors import BudgetError
from budget.formats.cells import Cells, is_number
from budget.formats.delimiters import SPACES, declared_delimiter, detect_delimiter, split_line
from budget.formats.layout import to_table
from budget.formats.table import Table

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16",
}  # fmt: skip
# A spreadsheet's error values start like comments, but they stand where numbers should.
_COMMENT = re.compile(r'"?(?:%|#(?!N/A|NV\b|DIV/0!|[A-Z]+[!?]|#{2,}[,;\t]))')
_CLOSING_COMMENT = re.compile(r'(?<=\d)\s+#\s[^"]*$')
_CONTROL_CHARACTER = re.compile("[\x00-\x08\x0e-\x1f]")
_SAMPLE_LINES = 100


def detect_encoding(path: Path) -> str:
    with path.open("rb") as file:
        head = file.read(4096)
        for mark, encoding in _MARKS.items():
            if head.startswith(mark):
                return encoding
        if head.count(0) > len(head) / 4:
            return "utf-16-be" if head[::2].count(0) > head[1::2].count(0) else "utf-16-le"
        try:
            for _ in codecs.iterdecode(chain([head], iter(lambda: file.read(2**20), b"")), "utf-8"):
                pass
        except UnicodeDecodeError:
            return "cp1252"
    return "utf-8"


def require_known_code_page(text: str, encoding: str) -> None:
    """Other code pages, and UTF-8 with a stray byte, come out of the Western one as runs of accented letters."""
    if encoding == "cp1252" and (garbled := re.search("[^\0-\x7f]{3,}|[ÂÃ][^\0-\x7f]|\ufffd", text)):
        raise BudgetError(f"The text {garbled[0][:20]!r} is in an unknown code page.", "Save the file as UTF-8.")


class _Line(NamedTuple):
    number: int
    text: str


def _opens_a_quoted_cell(text: str) -> bool:
    return text.count('"') % 2 == 1 and bool(re.search(r'(^|[,;\t])"[^"]*$', text)) and not _COMMENT.match(text)


def _joined_to_closing_quote(opening: str, following: Iterator[tuple[int, str]]) -> str:
    """Join the lines of a quoted cell that has line breaks in it."""
    for _, text in islice(following, _SAMPLE_LINES):
        opening = f"{opening.rstrip()} {text}"
        if opening.count('"') % 2 == 0:
            return opening
    raise BudgetError(f"The quote in {opening[:40]!r} is never closed.", "Close it, or remove it.")


def _checked_text(raw: str) -> str:
    limits.require_at_most(len(raw), limits.LINE_CHARACTERS, "characters in a line", "Use a smaller table.")
    text = raw.rstrip("\n\x1a").lstrip("\ufeff")
    if _CONTROL_CHARACTER.search(text):
        raise BudgetError(
            "The file is not text, nor any other format that is read here.",
            "Use CSV, xlsx, FITS, npy, npz or MATLAB; pickles are never loaded.",
        )
    return text


def _lines(path: Path, remarks: list[str]) -> Iterator[_Line]:
    """All but blanks and comments. Comments above the numbers go to `remarks`."""
    in_numbers = False
    with path.open(encoding=detect_encoding(path), errors="replace") as file:
        raw_lines = enumerate(iter(lambda: file.readline(limits.LINE_CHARACTERS + 1), ""), 1)
        for number, raw in raw_lines:
            if _opens_a_quoted_cell(raw):
                raw = _joined_to_closing_quote(raw, raw_lines)
            text = _checked_text(raw)
            if _COMMENT.match(text.lstrip()):
                if not in_numbers and len(remarks) < _SAMPLE_LINES:
                    remarks.append(text.lstrip(' "#%'))
            elif text.strip(' \t\u00a0,;"'):
                in_numbers = in_numbers or bool(re.match(r"\W*\d", text))
                yield _Line(number, _CLOSING_COMMENT.sub("", text) if "#" in text else text)


def _has_bare_zero(sample: list[_Line]) -> bool:
    """Whether a lone column opens with `0` and goes on with decimals, as under the header that pandas writes."""
    numbers = [line.text.strip() for line in sample if is_number(line.text)]
    return len(numbers) > 1 and numbers[0] == "0" and not any(text.isdigit() for text in numbers[1:])


def read_text(path: Path, max_side: int | None) -> Table:
    cells = Cells(max_side)
    lines = _lines(path, cells.remarks)
    sample = list(islice(lines, _SAMPLE_LINES))
    delimiter = declared_delimiter(sample[0].text) if sample else None
    if delimiter:
        del sample[0]
    else:
        delimiter = detect_delimiter([line.text for line in sample])
    cells.bare_zero = _has_bare_zero(sample)
    cells.split_on_spaces = delimiter == SPACES
    for line in chain(sample, lines):
        cells.add(line.number, split_line(line.text, delimiter))
    commented_header = split_line(cells.remarks[-1], delimiter) if cells.remarks else []
    return to_table(cells, commented_header, commas_expected=delimiter == ";")
