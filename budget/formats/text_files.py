"""CSV, TSV and whitespace-separated text, in any common encoding."""

import codecs
import csv
import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from pathlib import Path

import numpy as np

from budget import limits
from budget.errors import BudgetError
from budget.formats.cells import Cells, is_number
from budget.formats.layout import counting_from, has_heading, to_table
from budget.formats.table import Table

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16",
}  # fmt: skip
# A spreadsheet's error values start like comments, but they stand where numbers should.
_COMMENT = re.compile(r'"?(?:%|#(?!N/A|NV\b|DIV/0!|[A-Z]+[!?]|#{2,}[,;\t]))')
_SPACES = " "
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


def _with_rest_of_cell(opening: str, lines: Iterator[tuple[int, str]]) -> str:
    """Join the lines of a quoted cell that has line breaks in it."""
    for _, line in islice(lines, _SAMPLE_LINES):
        opening = f"{opening.rstrip()} {line}"
        if opening.count('"') % 2 == 0:
            return opening
    raise BudgetError(f"The quote in {opening[:40]!r} is never closed.", "Close it, or remove it.")


def _lines(path: Path, remarks: list[str]) -> Iterator[tuple[int, str]]:
    """Numbered lines, less blanks and comments. Comments above the numbers go to `remarks`."""
    in_numbers = False
    with path.open(encoding=detect_encoding(path), errors="replace") as file:
        physical = enumerate(iter(lambda: file.readline(limits.LINE_CHARACTERS + 1), ""), 1)
        for number, raw in physical:
            if raw.count('"') % 2 and re.search(r'(^|[,;\t])"[^"]*$', raw) and not _COMMENT.match(raw):
                raw = _with_rest_of_cell(raw, physical)
            limits.require_at_most(len(raw), limits.LINE_CHARACTERS, "characters in a line", "Use a smaller table.")
            line = raw.rstrip("\n\x1a").lstrip("\ufeff")
            if re.search("[\x00-\x08\x0e-\x1f]", line):
                raise BudgetError(
                    "The file is not text, nor any other format that is read here.",
                    "Use CSV, xlsx, FITS, npy, npz or MATLAB; pickles are never loaded.",
                )
            if _COMMENT.match(line.lstrip()):
                if not in_numbers and len(remarks) < _SAMPLE_LINES:
                    remarks.append(line.lstrip(' "#%'))
            elif line.strip(' \t\u00a0,;"'):
                in_numbers = in_numbers or bool(re.match(r"\W*\d", line))
                yield number, re.sub(r'(?<=\d)\s+#\s[^"]*$', "", line) if "#" in line else line


def _delimiter(sample: list[str]) -> str | None:
    """The separator of the lines that hold numbers; None for a single column."""
    unquoted = [re.sub(r'"[^"]*"', "0", line) for line in sample]
    body = [line for line in unquoted if re.search(r"(^|[\s,;|])\W?[\d.]+([eEdD]\W?\d+)?\s*([,;|\t]|$)", line)][-20:]

    def common(pattern: str) -> bool:
        return 2 * sum(bool(re.search(pattern, line)) for line in body) > len(body) - 1

    if not body:
        return ","
    for delimiter, pattern in ((";", ";"), (",", r",\t"), ("\t", "\t"), ("|", r"\|")):
        if common(pattern):
            return delimiter
    several_words = common(r"\S\s+\S")
    if not common(","):
        return _SPACES if several_words else None
    if all(is_number(word) for line in body for word in line.split()):
        if several_words:
            return _SPACES
        # `12,5` is one number under a lone heading, unless that may be a title over numbered rows.
        numbers = [line for line in unquoted if is_number(line)]
        heading = unquoted[: unquoted.index(numbers[0])][-1:]
        wholes = np.array([float(re.sub(r"\D", "", line.split(",")[0]) or 0) for line in numbers])
        if heading and "," not in heading[0] and (counting_from(wholes) is None or has_heading(heading)):
            return None
    return ","


def _splitter(delimiter: str | None) -> Callable[[str], list[str]]:
    def split(line: str) -> list[str]:
        if delimiter is None:
            return [line.strip().strip('"')]
        if delimiter == _SPACES:
            if not re.search(r'["(\[]', line):
                return line.split()
            return [word.strip('"') for word in re.findall(r'"[^"]*"|\S+(?: [(\[][^)\]]*[)\]])?', line)]
        if '"' not in line:
            return line.split(delimiter)
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))

    return split


def read_text(path: Path, max_side: int | None) -> Table:
    cells = Cells(max_side)
    lines = _lines(path, cells.remarks)
    sample = list(islice(lines, _SAMPLE_LINES))
    if sample and (declared := re.fullmatch(r'"?sep=(.)"?', sample[0][1], re.IGNORECASE)):
        delimiter: str | None = declared[1]
        del sample[0]
    else:
        delimiter = _delimiter([line for _, line in sample])
    split = _splitter(delimiter)
    numbers = [line.strip() for _, line in sample if is_number(line)]
    cells.bare_zero = len(numbers) > 1 and numbers[0] == "0" and not any(text.isdigit() for text in numbers[1:])
    cells.split_on_spaces = delimiter == _SPACES
    for number, line in chain(sample, lines):
        cells.add(number, split(line))
    return to_table(cells, split(cells.remarks[-1]) if cells.remarks else (), commas_expected=delimiter == ";")
