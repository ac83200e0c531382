"""The cells of a CSV file, with their indentation and line breaks."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path

from budget import limits
from budget.errors import BudgetError
from budget.formats.delimiters import declared_delimiter
from budget.formats.grids import MOST_ROWS, Grid, GridCell, GridRow
from budget.formats.text_files import detect_encoding, require_known_code_page

_DELIMITERS = ",;\t|"
_SAMPLE_ROWS = 100
_END = "\0"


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


def read_text_grid(path: Path, count_headings: Callable[[GridRow], int]) -> Grid:
    """The delimiter is the one that reveals the most headings, since names and notes may hold any of them."""
    text = _text_of(path)

    def headings_found(delimiter: str) -> tuple[int, int]:
        return max((count_headings(row), len(row.cells)) for row in islice(_rows(text, delimiter), _SAMPLE_ROWS))

    delimiter = declared_delimiter(text.partition("\n")[0])
    if delimiter is None or delimiter not in _DELIMITERS:
        delimiter = max(_DELIMITERS, key=headings_found)
    rows = list(islice(_rows(text, delimiter), MOST_ROWS + 1))
    limits.require_at_most(len(rows), MOST_ROWS, "rows", "Is it a table of terms?")
    last = rows.pop()
    if last.texts() != [_END]:
        raise last.refusal("A quote is never closed.", "Close it, or remove it.")
    return Grid(rows, delimiter)
