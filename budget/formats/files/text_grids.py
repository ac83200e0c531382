"""A table of terms in a text file, whose cells are parted by a delimiter or aligned by spaces."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path

from budget import limits
from budget.errors import BudgetError
from budget.formats.files.grids import MOST_ROWS, Grid, GridCell, GridRow
from budget.formats.files.text import CELL_AMONG_SPACES, declared_delimiter, detect_encoding, require_known_code_page

_DELIMITERS = ",;\t|"
_SAMPLE_ROWS = 100
_END = "\0"
_CELL_AMONG_GAPS = re.compile(r"\S+(?: \S+)*")  # which two spaces end

CountHeadings = Callable[[GridRow], int]


def _text_of(path: Path) -> str:
    limits.require_at_most(path.stat().st_size, 4 * limits.SPEC_BYTES, "bytes", "Is it a table of terms?")
    encoding = detect_encoding(path)
    text = path.read_text(encoding, errors="replace").lstrip("\ufeff").rstrip("\x1a")
    if re.search("[\x00-\x08\x0e-\x1f]", text):
        raise BudgetError("The file is neither text nor an xlsx workbook.", "Save it as CSV or xlsx.")
    require_known_code_page(text.replace("\u00a0", " "), encoding)
    return text


def _rows(text: str, delimiter: str) -> Iterator[GridRow]:
    """The last row is `_END`, unless an open quote swallowed it."""
    # Spaces before an opening quote move inside it, where they count as indentation.
    text = re.sub(rf'(^|[{delimiter}])( +)"(?!["{delimiter}]|$)', r'\1"\2', text, flags=re.MULTILINE)
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=delimiter)
    line = 1
    for texts in reader:
        row = GridRow(line, tuple(map(GridCell, texts)))
        if row.texts():
            yield row
        line = reader.line_num + 1


def _split(line: int, text: str, pattern: re.Pattern[str]) -> GridRow:
    return GridRow(line, tuple(GridCell(word.strip('"')) for word in pattern.findall(text)))


def _under_headings(line: int, text: str, pattern: re.Pattern[str], headings: list[re.Match[str]]) -> GridRow:
    """Where a row has blanks, each cell goes to the heading that it stands under, or nearest to."""
    found = list(pattern.finditer(text))

    def nearest(cell: re.Match[str]) -> int:
        overlaps = [min(cell.end(), each.end()) - max(cell.start(), each.start()) for each in headings]
        return overlaps.index(max(overlaps))

    row = _split(line, text, pattern)
    if not found or row.is_comment():
        return GridRow(line, (GridCell(text),))
    columns = range(len(found)) if len(found) == len(headings) else list(map(nearest, found))
    if len(set(columns)) < len(found):
        raise row.refusal("Its cells do not line up with the headings.", "Align them, with two spaces between cells.")
    by_column = dict(zip(columns, row.texts(), strict=False))
    if 0 in by_column:
        by_column[0] = " " * found[0].start() + by_column[0]
    return GridRow(line, tuple(GridCell(by_column.get(column, "")) for column in range(len(headings))))


def _aligned_rows(lines: list[str], pattern: re.Pattern[str], count_headings: CountHeadings) -> Iterator[GridRow]:
    header = max(lines[:_SAMPLE_ROWS], key=lambda text: count_headings(_split(0, text, pattern)))
    headings = list(pattern.finditer(header))
    for line, text in enumerate(lines, 1):
        is_title = line <= lines.index(header) and not text.startswith(" ")
        yield GridRow(line, (GridCell(text),)) if is_title else _under_headings(line, text, pattern, headings)


def _listed(rows: Iterable[GridRow]) -> list[GridRow]:
    listed = list(islice((row for row in rows if row.texts()), MOST_ROWS + 1))
    limits.require_at_most(len(listed), MOST_ROWS, "rows", "Is it a table of terms?")
    return listed


def read_text_grid(path: Path, count_headings: CountHeadings) -> Grid:
    """The delimiter is the one that reveals the most headings, since names and notes may hold any of them."""
    text = _text_of(path)
    lines = text.expandtabs().splitlines() or [""]

    def headings_by_delimiter(delimiter: str) -> tuple[int, int]:
        return max((count_headings(row), len(row.cells)) for row in islice(_rows(text, delimiter), _SAMPLE_ROWS))

    def headings_by_spaces(pattern: re.Pattern[str]) -> int:
        return max(count_headings(_split(0, line, pattern)) for line in lines[:_SAMPLE_ROWS])

    delimiter = declared_delimiter(lines[0])
    if delimiter is None or delimiter not in _DELIMITERS:
        delimiter = max(_DELIMITERS, key=headings_by_delimiter)
    if headings_by_delimiter(delimiter)[0] < 2 and not all(delimiter in line for line in lines[-2:]):
        pattern = next((each for each in (_CELL_AMONG_GAPS, CELL_AMONG_SPACES) if headings_by_spaces(each) > 1), None)
        if pattern:
            return Grid(_listed(_aligned_rows(lines, pattern, count_headings)))
    rows = _listed(_rows(text, delimiter))
    last = rows.pop()
    if last.texts() != [_END]:
        raise last.refusal("A quote is never closed.", "Close it, or remove it.")
    return Grid(rows, delimiter)
