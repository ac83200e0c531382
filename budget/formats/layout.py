"""Makes a table of a file's cells: the titles, the header, a row of units, and the body."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from budget.formats.body import Body, find_body, is_row_of_dashes
from budget.formats.cell_kinds import counting_from
from budget.formats.cells import Cells
from budget.formats.header import apply_header, pass_over_quantities
from budget.formats.stated_units import StatedUnit
from budget.formats.table import Table
from budget.formats.title_units import declares_units
from budget.formats.unit_rows import as_units
from budget.model.types import Array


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

    titles = [*cells.remarks, *(" ".join(filter(None, words)) for words in head.titles)]
    apply_header(table, head.headings[table.first_column :], head.unit_row[table.first_column :], titles)
    if head.headings == list(commented_header):
        pass_over_quantities(table)

    table.notes += decimal_notes
    if head.titles:
        table.notes.append(f"Skipped {len(head.titles)} title row(s).")
    if body.has_numbered_header:
        table.notes.append(f"Row {cells.lines[body.first_row - 1]} numbers the columns; it was read as a header.")
    return table
