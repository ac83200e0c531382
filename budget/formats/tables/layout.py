"""Makes a table of a file's cells: its titles, its header, a row of units, and the numbers under them."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from budget.errors import BudgetError
from budget.formats.files.cells import Cells, counting_from, has_heading, is_failed_value
from budget.formats.tables.columns import as_units, heads_labels, is_surely_unit
from budget.formats.tables.heading_units import split_heading, taken_as_remark
from budget.formats.tables.stated_units import StatedUnit
from budget.formats.tables.table import Table
from budget.formats.tables.title_units import axis_units_in, declares_units, units_in_titles
from budget.model.labels import parse_label
from budget.model.types import Array

_MOST_TITLE_ROWS = 60
_SAMPLE_ROWS = 21


@dataclass(frozen=True)
class _RowShape:
    width: int
    text_columns: frozenset[int]


@dataclass(frozen=True)
class Body:
    first_row: int
    opens_with_text: bool  # its first column usually holds words
    has_numbered_header: bool  # the row above it numbers the columns


def _usual_shape(cells: Cells) -> _RowShape:
    """The commonest among the last rows, which are surely data."""
    last_rows = range(len(cells))[-_SAMPLE_ROWS:]
    shapes = Counter(_RowShape(len(cells.row(row)), frozenset(cells.texts_in(row))) for row in reversed(last_rows))
    return shapes.most_common(1)[0][0] if shapes else _RowShape(0, frozenset())


def _first_filled_column(cells: Cells, row: int) -> int:
    number_columns = np.flatnonzero(~np.isnan(cells.row(row)))
    return int(min([*cells.texts_in(row), *number_columns[:1]]))


def _opens_like_data(cells: Cells, row: int, usual: _RowShape) -> bool:
    """With a number or a label, or with nothing but failed values."""
    texts = cells.texts_in(row)
    first = _first_filled_column(cells, row)
    if first not in texts or (first in usual.text_columns and parse_label(texts[first])):
        return True
    if cells.has_number(row):
        return False
    if all(map(is_failed_value, texts.values())):
        return True
    return row > 0 and set(texts) <= usual.text_columns and is_failed_value(texts[first])


def _is_title_with_numbers(cells: Cells, row: int, usual: _RowShape) -> bool:
    """Shaped unlike the data, and with no more than three numbers to a word."""
    values = cells.row(row)
    texts = cells.texts_in(row)
    if len(values) == usual.width or set(texts) == usual.text_columns:
        return False
    if is_failed_value(texts[_first_filled_column(cells, row)]):
        return False
    return bool(3 * len(texts) >= np.isfinite(values).sum())


def _first_row_below_words(cells: Cells, usual: _RowShape) -> int:
    """Skip titles and headers, which open with words that are neither a label nor a failed number."""
    start = 0
    header_row = None
    for row in range(min(len(cells), _MOST_TITLE_ROWS)):
        if _opens_like_data(cells, row, usual):
            break
        if not cells.has_number(row):
            start = row + 1
            if len(cells.row(row)) >= usual.width and has_heading(cells.texts_in(row).values()):
                header_row = row
        elif row == start and _is_title_with_numbers(cells, row, usual):
            start += 1
    if header_row is None or header_row + 1 == len(cells):
        return start
    # Under an unmistakable header, only a row of units is not data.
    unit_row = as_units(cells.words(header_row + 1), cells.words(header_row))
    return header_row + 1 if unit_row is None else header_row + 2


def is_row_of_dashes(cells: Cells, row: int) -> bool:
    """A row of units that states none. It cannot be data, since it has no label under the labels' heading."""
    if not 0 < row < len(cells) - 1 or not heads_labels(cells.words(row - 1)[0]):
        return False
    words = cells.words(row)
    return len(words) > 1 and not "".join(words).strip("-–—()[] ")


def _has_header_above(cells: Cells, row: int, usual: _RowShape) -> bool:
    if row == 0:
        return False
    above = cells.words(row - 1)
    filled_count = sum(map(bool, above))
    if 0 in usual.text_columns and not above[0]:  # a header with a blank corner
        fits = filled_count == usual.width - 1
    else:
        fits = not cells.split_on_spaces and 1 < usual.width == filled_count
    if fits and cells.row(row)[0] == 0:  # pandas' header under a title, unless the row above is surely a header
        return has_heading(above) or (row > 1 and has_heading(cells.words(row - 2)))
    return fits


def _is_corner(text: str, over_text_column: bool) -> bool:
    """Whether a cell could head the index column, and is not its first entry, such as the segment A1."""
    if is_failed_value(text) or parse_label(text):
        return False
    return not (over_text_column and re.search(r"\d$", text))


def _counts_columns_without_corner(cells: Cells, row: int, first_column: int) -> bool:
    numbers = cells.row(row)[first_column:]
    rows_below = len(cells) - row - 1
    if len(numbers) < 3:
        # Too short to be sure by itself: `0` above fractions, or `0,1` above a square.
        is_above_square = rows_below == len(numbers) == 2
        is_above_fractions = len(numbers) == 1 and cells.bare_zero
        return np.array_equal(numbers, np.arange(len(numbers))) and (is_above_square or is_above_fractions)
    if rows_below + 1 == len(numbers):  # then it is the first row of a matrix of whole numbers
        return False
    return counting_from(numbers) is not None and bool((np.diff(numbers) == 1).all())


def _is_numbered_header(cells: Cells, row: int, usual: _RowShape) -> bool:
    """Whether a row numbers the columns, as pandas' `0,1,2` and `time,1,2,3` do."""
    if row + 1 >= len(cells) or not cells.has_number(row):
        return False
    first_column = int(np.flatnonzero(~np.isnan(cells.row(row)))[0])
    corner = first_column - 1
    is_over_text = corner in usual.text_columns
    is_over_index = corner >= 0 and (is_over_text or np.isfinite(cells.row(row + 1)[corner:first_column]).any())
    if not is_over_index:
        return _counts_columns_without_corner(cells, row, first_column)
    numbers = cells.row(row)[first_column:]
    first_number = counting_from(numbers)
    is_count = first_number == 0 or (first_number == 1 and len(numbers) > 1)
    return _is_corner(cells.texts_in(row).get(corner, ""), is_over_text) and is_count


def find_body(cells: Cells) -> Body:
    usual = _usual_shape(cells)
    start = _first_row_below_words(cells, usual)
    if start == len(cells):
        raise BudgetError("The file holds no table of numbers.", "Check that it is the right file, and not empty.")
    if is_row_of_dashes(cells, start):
        start += 1
    has_numbered_header = not _has_header_above(cells, start, usual) and _is_numbered_header(cells, start, usual)
    if has_numbered_header:
        start += 1
    return Body(start, opens_with_text=0 in usual.text_columns, has_numbered_header=has_numbered_header)


def _prevailing_unit(table: Table, statements: Sequence[StatedUnit | None]) -> StatedUnit | None:
    """The first clear one of the units that are stated for one column."""
    units = [unit for unit in statements if unit]
    clear_units = [unit for unit in units if not unit.ambiguous] or units
    if not clear_units:
        return None
    for other in clear_units[1:]:
        if other.name != clear_units[0].name:
            table.warnings.append(f"A column is said to be in {clear_units[0]} and in {other}; the first was used.")
    return clear_units[0]


def apply_header(
    table: Table, headings: Sequence[str], unit_row: Sequence[StatedUnit | None], titles: Sequence[str]
) -> None:
    in_titles = units_in_titles(titles)
    if headings:
        table.header = []
        table.column_units = []
        for column, heading in enumerate(map(split_heading, headings)):
            below = unit_row[column] if column < len(unit_row) else None
            unit = _prevailing_unit(table, [heading.unit, below, in_titles.by_column.get(heading.name)])
            table.header.append(heading.name)
            table.column_units.append(unit)
            if below is None:
                table.warnings += heading.warnings
    table.unit = in_titles.unit_of_table(table.header or [])
    table.axis_units = axis_units_in(titles)
    own_names = {unit.name for unit in table.column_units or [] if unit and unit.known}
    if table.unit and table.unit.known and own_names and table.unit.name not in own_names:
        table.warnings.append(f"A title or comment states {table.unit}, but a column's own unit goes before that.")
    table.warnings += in_titles.warnings
    for scale in in_titles.possible_scales:
        if not any(scale in heading for heading in headings):  # a commented header is among the titles too
            table.warnings.append(f"'{scale}' in a title was not applied. If it is the unit, write '# unit: 1e-12 m'.")


def give_headings(table: Table, headings: Sequence[str]) -> None:
    """To a table that has none. Any further columns are numbered from 1."""
    table.require_rows()
    if any(heading and not heading.isdecimal() for heading in table.header or []):
        raise BudgetError("The file has headings of its own.", "Leave out --headings, or correct them in the file.")
    if len(headings) > table.width:
        raise BudgetError(f"There are {len(headings)} headings for {table.width} columns.", "Correct --headings.")
    numbers = map(str, range(1, table.width - len(headings) + 1))
    given = [split_heading(text) for text in (*headings, *numbers)]
    table.header = [heading.name for heading in given]
    table.column_units = [heading.unit or table.own_unit_of(column) for column, heading in enumerate(given)]


def pass_over_quantities(table: Table) -> None:
    """For a header that is a comment, and so may be a mere title such as `Response to a poke (10 nm)`."""
    units = table.column_units or []
    for column, unit in enumerate(units):
        if unit and unit.ambiguous:
            table.warnings.append(taken_as_remark(unit))
            units[column] = None


@dataclass
class _Head:
    """The rows above the body. Each is a title until it is taken for something else."""

    titles: list[list[str]]
    headings: list[str] = field(default_factory=list)
    unit_row: list[StatedUnit | None] = field(default_factory=list)

    def take_unit_row(self, width: int) -> None:
        if len(self.titles) < 2 or len(self.titles[-2]) < width:
            return
        if units := as_units(self.titles[-1], headings=self.titles[-2]):
            self.unit_row = units
            self.titles.pop()

    def take_row_above(self) -> None:
        """Units over the headings, or the upper half of the headings, which may state some."""
        if not self.headings or not self.titles or self.unit_row:
            return
        above = self.titles[-1]
        if (len(above) > 1 or len(self.headings) == 1) and (units := as_units(above, self.headings)):
            self.unit_row = units
            self.titles.pop()
        elif not above[0] or sum(map(bool, above)) == len(self.headings) > 1:
            stated = (split_heading(text).unit for text in above)
            self.unit_row = [unit if unit and is_surely_unit(unit) else None for unit in stated]

    def take_headings(self, width: int, has_index: bool) -> None:
        """Above an index column, the header may lack its corner."""
        if not self.titles:
            return
        last = self.titles[-1]
        if len(last) >= width and (sum(map(bool, last)) > 1 or last[width - 1]):
            self.headings = self.titles.pop()
        elif len(last) == width - 1 and all(last) and has_index:
            self.headings = ["", *self.titles.pop()]


def _read_head(cells: Cells, body: Body, values: Array, commented_header: Sequence[str]) -> _Head:
    width = values.shape[1]
    head = _Head([cells.words(row) for row in range(body.first_row) if not is_row_of_dashes(cells, row)])
    head.take_unit_row(width)
    head.take_headings(width, has_index=body.opens_with_text or counting_from(values[:, 0]) is not None)
    if not head.headings and len(commented_header) == width and not declares_units(" ".join(commented_header)):
        head.headings = list(commented_header)
    if len(head.headings) > width and cells.split_on_spaces and not body.has_numbered_header:
        head.titles.append(head.headings)  # a title with more words than there are columns
        head.headings = []
    if not cells.split_on_spaces or (head.titles and len(head.titles[-1]) == len(head.headings)):
        head.take_row_above()
    return head


def _body_as_table(cells: Cells, body: Body, values: Array, headings: Sequence[str]) -> Table:
    """Without the blank columns on the left."""
    texts = {
        (row - body.first_row, column): text
        for row, texts_in_row in cells.texts.items()
        if row >= body.first_row
        for column, text in texts_in_row.items()
    }
    with_words = {column for _, column in texts} | {column for column, heading in enumerate(headings) if heading}
    margin = next(
        column for column in range(values.shape[1]) if column in with_words or np.isfinite(values[:, column]).any()
    )
    return Table(
        values[:, margin:],
        texts={(row, column - margin): text for (row, column), text in texts.items()},
        lines=cells.lines[body.first_row :],
        first_column=margin,
    )


def to_table(cells: Cells, commented_header: Sequence[str] = (), commas_expected: bool = False) -> Table:
    """`commented_header` is the last comment above the numbers, which serves if no row is a header."""
    decimal_notes = cells.check_decimal_marks(commas_expected)
    body = find_body(cells)
    values = cells.block(body.first_row)
    head = _read_head(cells, body, values, commented_header)
    if len(head.headings) > values.shape[1]:
        values = cells.block(body.first_row, least_width=len(head.headings))
    table = _body_as_table(cells, body, values, head.headings)

    titles = [*cells.remarks, *cells.later_remarks, *(" ".join(filter(None, words)) for words in head.titles)]
    apply_header(table, head.headings[table.first_column :], head.unit_row[table.first_column :], titles)
    if head.headings == list(commented_header):
        pass_over_quantities(table)

    table.notes += decimal_notes
    if head.titles:
        table.notes.append(f"Skipped {len(head.titles)} title row(s).")
    if body.has_numbered_header:
        table.notes.append(f"Row {cells.lines[body.first_row - 1]} numbers the columns; it was read as a header.")
    return table
