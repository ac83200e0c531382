"""Finds the titles, the header and the body among a file's cells."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from budget.errors import BudgetError
from budget.formats.cells import Cells
from budget.formats.header import apply_header, pass_over_quantities
from budget.formats.heading_units import split_heading
from budget.formats.table import UNSAVED_FORMULA, Table
from budget.formats.title_units import declares_units
from budget.formats.unit_rows import as_units, heads_labels
from budget.model.labels import parse_label
from budget.model.types import Array

# Text that stands where a number should. It must be reported, never skipped as a title.
_FAILED_VALUE = re.compile(
    r"n/?a|[+-]?(nan|inf\w*)|null|none|tb[dc]|[-?*.]+|#.*|[+-]?[\d.,]+\S{0,8}( ?[a-zµμ]{1,2})?", re.I
)
_HEADINGS = {"segment", "name", "label", "sigma", "variance", "time", "x", "group", "weight"}
_MOST_TITLE_ROWS = 60


def counting_from(numbers: Array) -> int | None:
    """0 or 1, if the numbers are a count from there in any order."""
    ordered = np.sort(numbers)
    if len(ordered) and ordered[0] in (0, 1) and np.array_equal(ordered, ordered[0] + np.arange(len(ordered))):
        return int(ordered[0])
    return None


def is_failed_value(text: str) -> bool:
    return text == UNSAVED_FORMULA or bool(_FAILED_VALUE.fullmatch(text) and ":" not in text)


def has_heading(words: Iterable[str]) -> bool:
    return any(split_heading(word).name in _HEADINGS for word in words)


def _first_body_row(cells: Cells, width: int, text_columns: set[int]) -> int:
    """Skip titles and headers, which open with words that are neither a label nor a failed number."""
    start, sure = 0, None
    for index in range(min(len(cells), _MOST_TITLE_ROWS)):
        values, texts = cells.row(index), cells.texts.get(index, {})
        lead = min([*texts, *np.flatnonzero(~np.isnan(values))[:1]])
        if lead not in texts or (lead in text_columns and parse_label(texts[lead])):
            break
        if np.isnan(values).all():
            if all(map(is_failed_value, texts.values())) or (
                set(texts) <= text_columns and index > 0 and is_failed_value(texts[lead])
            ):
                break
            start = index + 1
            if len(values) >= width and has_heading(texts.values()):
                sure = start
        elif (
            index == start and len(values) != width and set(texts) != text_columns and not is_failed_value(texts[lead])
        ):
            start += int(3 * len(texts) >= np.isfinite(values).sum())  # a title with a number or two in it
    if sure is not None and sure < len(cells):  # under an unmistakable header, only a row of units is not data
        return sure + (as_units(cells.words(sure), cells.words(sure - 1)) is not None)
    return start


def _is_numbered_header(cells: Cells, index: int, text_columns: set[int]) -> bool:
    """Whether a row numbers the columns, as pandas' `0,1,2` and `time,1,2,3` do."""
    if index + 1 >= len(cells):
        return False
    values = cells.row(index)
    numeric = np.flatnonzero(~np.isnan(values))
    if not len(numeric):
        return False
    lead, numbers = int(numeric[0]), values[numeric[0] :]
    below = cells.row(index + 1)
    filled_below = lead > 0 and (lead - 1 in text_columns or bool(np.isfinite(below[lead - 1 : lead]).any()))
    if filled_below:
        corner = cells.texts.get(index, {}).get(lead - 1, "")
        is_corner = not is_failed_value(corner) and not parse_label(corner)
        is_corner &= lead - 1 not in text_columns or not re.search(r"\d$", corner)  # such as the segment A1
        first = counting_from(numbers)
        return is_corner and (first == 0 or (first == 1 and len(numbers) > 1))
    if len(numbers) < 3:
        # Too short to be sure by itself: `0` above fractions, or `0,1` above a square.
        square = len(cells) - index - 1 == len(numbers) == 2
        counted = np.array_equal(numbers, np.arange(len(numbers)))
        return counted and (square or (len(numbers) == 1 and cells.bare_zero))
    makes_a_square = len(cells) - index == len(numbers)  # then it is the first row of a matrix of whole numbers
    return not makes_a_square and counting_from(numbers) is not None and bool((np.diff(numbers) == 1).all())


def _is_row_of_dashes(cells: Cells, index: int) -> bool:
    """A row of units that states none. It cannot be data, since it has no label under the labels' heading."""
    if not 0 < index < len(cells) - 1 or not heads_labels(cells.words(index - 1)[0]):
        return False
    words = cells.words(index)
    return len(words) > 1 and not "".join(words).strip("-–—()[] ")


def to_table(cells: Cells, commented_header: Sequence[str] = (), commas_expected: bool = False) -> Table:
    notes = cells.check_decimal_marks(commas_expected)
    last_rows = range(max(len(cells) - 21, 0), len(cells))
    shapes = Counter((len(cells.row(i)), frozenset(cells.texts.get(i, ()))) for i in reversed(last_rows))
    width, text_columns = shapes.most_common(1)[0][0] if shapes else (0, frozenset())
    start = _first_body_row(cells, width, set(text_columns))
    if start == len(cells):
        raise BudgetError("The file holds no table of numbers.", "Check that it is the right file, and not empty.")
    start += _is_row_of_dashes(cells, start)
    headed = start > 0 and not cells.split_on_spaces and 1 < width == sum(map(bool, cells.words(start - 1)))
    if start > 0 and 0 in text_columns and not cells.words(start - 1)[0]:  # a header with a blank corner
        headed = sum(map(bool, cells.words(start - 1))) == width - 1
    if headed and cells.row(start)[0] == 0:  # pandas' header under a title, unless the row above is surely a header
        headed = has_heading(cells.words(start - 1))
    numbered = not headed and _is_numbered_header(cells, start, set(text_columns))
    start += numbered
    above = [cells.words(index) for index in range(start) if not _is_row_of_dashes(cells, index)]
    values = cells.block(start)
    width = values.shape[1]

    unit_row = as_units(above[-1], above[-2]) if len(above) > 1 and len(above[-2]) >= width else None
    if unit_row:
        above.pop()
    header: list[str] | None = None
    indexed = 0 in text_columns or counting_from(values[:, 0]) is not None  # so a header may lack its corner
    if above and len(above[-1]) >= width and (sum(map(bool, above[-1])) > 1 or bool(above[-1][width - 1])):
        header = above.pop()
    elif above and len(above[-1]) == width - 1 and all(above[-1]) and indexed:
        header = ["", *above.pop()]
    elif len(commented_header) == width and not declares_units(" ".join(commented_header)):
        header = list(commented_header)
    if header and len(header) > width:
        if cells.split_on_spaces and not numbered:  # a title with more words than there are columns
            above, header = [*above, header], None
        else:
            values = cells.block(start, len(header))

    texts = {(r - start, c): text for r, row in cells.texts.items() if r >= start for c, text in row.items()}
    used = {column for _, column in texts} | {column for column, name in enumerate(header or []) if name}
    margin = next(c for c in range(values.shape[1]) if c in used or np.isfinite(values[:, c]).any())
    table = Table(
        values[:, margin:],
        texts={(row, column - margin): text for (row, column), text in texts.items()},
        lines=cells.lines[start:],
        first_column=margin,
        notes=notes,
    )
    remarks = [*cells.remarks, *(" ".join(filter(None, words)) for words in above)]
    apply_header(table, (header or [])[margin:], (unit_row or [])[margin:], remarks)
    if header == list(commented_header):
        pass_over_quantities(table)
    if above:
        table.notes.append(f"Skipped {len(above)} title row(s).")
    if numbered:
        table.notes.append(f"Row {cells.lines[start - 1]} numbers the columns; it was read as a header.")
    return table
