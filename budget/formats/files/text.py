"""CSV, TSV and whitespace-separated text, in any common encoding, as a table of numbers."""

import codecs
import csv
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from budget import limits
from budget.errors import BudgetError
from budget.formats.files.cells import Cells, counting_from, has_heading, is_number
from budget.formats.tables.layout import to_table
from budget.formats.tables.table import Table

_WEB_PAGE = rb"(?:<\?xml[^>]*>\s*|<!--.*?-->\s*)*<(?:!doctype\s+html|html|head|body|title|meta|script|h1|div|error)\b"
SPACES = " "
_NUMBER_CELL = re.compile(r"(^|[\s,;|])\W?[\d.]+([eEdD]\W?\d+)?\s*([,;|\t]|$)")
# In order of precedence.
_DELIMITER_BY_PATTERN = {";": ";", r",\t": ",", "\t": "\t", r"\|": "|"}
# Quoted text, or a word with the bracket that follows it, such as `sigma (pm)`.
CELL_AMONG_SPACES = re.compile(r'"[^"]*"|\S+(?: [(\[][^)\]]*[)\]])?')
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16",
}  # fmt: skip
# A spreadsheet's error values start like comments, but they stand where numbers should.
_COMMENT = re.compile(r'"?(?:%|#(?!N/A|NV\b|DIV/0!|[A-Z]+[!?]|#{2,}[,;\t]))')
_CLOSING_COMMENT = re.compile(r'(?<=\d)\s+#\s[^"]*$')
_CONTROL_CHARACTER = re.compile("[\x00-\x08\x0e-\x1f]")
_SAMPLE_LINES = 100


def refuse_placeholder(path: Path) -> None:
    with path.open("rb") as file:
        head = file.read(4096)
    text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")  # in UTF-8 or UTF-16
    if re.match(rb"version https://(?:git-lfs|hawser)\.github\.com/spec/", text):
        raise BudgetError(
            "This is a Git LFS pointer, not the data that it stands for.",
            "Run `git lfs install` and `git lfs pull` in its repository, or download the file itself.",
        )
    if re.match(rb"(?:(?:\.\./)*\.git)?/annex/objects/", text):
        raise BudgetError("This is a git-annex pointer, not the data that it stands for.", "Run `git annex get` on it.")
    if re.match(_WEB_PAGE, text, re.IGNORECASE | re.DOTALL):
        raise BudgetError(
            "This is an HTML page, such as an error or sign-in page that was saved under the file's name.",
            "Download the raw file again.",
        )


def declared_delimiter(line: str) -> str | None:
    """From the `sep=;` that Excel accepts as a first line."""
    declaration = re.fullmatch(r'"?sep=(.)"?', line, re.IGNORECASE)
    return declaration[1] if declaration else None


def _is_common(pattern: str, lines: list[str]) -> bool:
    return 2 * sum(bool(re.search(pattern, line)) for line in lines) >= len(lines)


def _is_column_with_decimal_commas(lines: list[str]) -> bool:
    """`12,5` is one number under a lone heading, unless that may be a title over numbered rows."""
    numbers = [line for line in lines if is_number(line)]
    first_number = lines.index(numbers[0])
    if first_number == 0:
        return False
    heading = lines[first_number - 1]
    whole_parts = np.array([float(re.sub(r"\D", "", line.split(",")[0]) or 0) for line in numbers])
    return "," not in heading and (counting_from(whole_parts) is None or has_heading([heading]))


def detect_delimiter(sample: list[str]) -> str | None:
    """The separator of the lines that hold numbers."""
    unquoted = [re.sub(r'"[^"]*"', "0", line) for line in sample]
    body = [line for line in unquoted if _NUMBER_CELL.search(line)][-20:]
    if not body:
        return ","
    for pattern, delimiter in _DELIMITER_BY_PATTERN.items():
        if _is_common(pattern, body):
            return delimiter
    has_several_words = _is_common(r"\S\s+\S", body)
    if not _is_common(",", body):
        return SPACES if has_several_words else None
    commas_could_be_decimal = all(is_number(word) for line in body for word in line.split())
    if not commas_could_be_decimal:
        return ","
    if has_several_words:
        return SPACES
    return None if _is_column_with_decimal_commas(unquoted) else ","


def split_line(line: str, delimiter: str | None) -> list[str]:
    if delimiter is None:
        return [line.strip().strip('"')]
    if delimiter == SPACES:
        if not re.search(r'["(\[]', line):
            return line.split()
        return [cell.strip('"') for cell in CELL_AMONG_SPACES.findall(line)]
    if '"' not in line:
        return line.split(delimiter)
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))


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


class _TextLine(NamedTuple):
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


def _lines(path: Path, cells: Cells) -> Iterator[_TextLine]:
    """All but blanks and comments, which go to the remarks of `cells`."""
    in_numbers = False
    with path.open(encoding=detect_encoding(path), errors="replace") as file:
        raw_lines = enumerate(iter(lambda: file.readline(limits.LINE_CHARACTERS + 1), ""), 1)
        for number, raw in raw_lines:
            if _opens_a_quoted_cell(raw):
                raw = _joined_to_closing_quote(raw, raw_lines)
            text = _checked_text(raw)
            if _COMMENT.match(text.lstrip()):
                remarks = cells.later_remarks if in_numbers else cells.remarks
                if len(remarks) < _SAMPLE_LINES:
                    remarks.append(text.lstrip(' "#%'))
            elif text.strip(' \t\u00a0,;"'):
                in_numbers = in_numbers or bool(re.match(r"\W*\d", text))
                closing = _CLOSING_COMMENT.search(text) if "#" in text else None
                if closing and len(cells.later_remarks) < _SAMPLE_LINES:
                    cells.later_remarks.append(closing[0].strip("# \t"))
                yield _TextLine(number, text[: closing.start()] if closing else text)


def _has_bare_zero(sample: list[_TextLine]) -> bool:
    """Whether a lone column opens with `0` and goes on with decimals, as under the header that pandas writes."""
    numbers = [line.text.strip() for line in sample if is_number(line.text)]
    return len(numbers) > 1 and numbers[0] == "0" and not any(text.isdigit() for text in numbers[1:])


def read_text(path: Path, max_side: int | None) -> Table:
    cells = Cells(max_side)
    lines = _lines(path, cells)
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
