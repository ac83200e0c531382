"""What a table's columns hold, going by their headings and their cells."""

import re
from collections.abc import Collection

import numpy as np

from budget.formats.cell_kinds import is_failed_value
from budget.formats.table import Table
from budget.model.labels import ZERNIKE_NAMES, parse_label

SEGMENT_HEADINGS = tuple(
    stem + end for stem in ("segment", "seg") for end in ("", "s", "id", "no", "no.", "number", "#", "index")
)
MODE_HEADINGS = ("mode", "localmode", "zernike", "noll", "dof")
LABEL_HEADINGS = ("label", "labels")
NAME_HEADINGS = ("name", "names", "segmentname", "segname")
_MOST_WORDS = 2  # in a name, such as `Seg A1`
_REMARK_HEADING = re.compile("note|remark|comment|descr|source|status|owner|unit|date|time|group|ref")


def has_segment_column(table: Table) -> bool:
    return any(table.column(*headings) is not None for headings in (SEGMENT_HEADINGS, LABEL_HEADINGS, NAME_HEADINGS))


def remark_columns(table: Table) -> set[int]:
    """Headed columns of words. One that holds a number, or anything like one, must be reported instead."""
    if not table.header:
        return set()
    with_text = {column for _, column in table.texts}
    worded = {column for column in with_text if not parse_label(table.header[column])}
    doubtful = {column for (_, column), text in table.texts.items() if is_failed_value(text) and text != "-"}
    return {column for column in worded - doubtful if np.isnan(table.values[:, column]).all()}


def _could_be_a_name(text: str) -> bool:
    if re.search(r"\d:\d", text):  # a time of day
        return False
    name = text.partition(":")[0]
    words = [word for word in name.casefold().split() if word not in ZERNIKE_NAMES]
    return not is_failed_value(text) and 0 < len(words) <= _MOST_WORDS and text.isprintable()


def name_like_columns(table: Table, taken: Collection[int]) -> list[int]:
    """Columns that mostly hold short words, under a heading that does not mark them as remarks."""
    columns = []
    for column in sorted({column for _, column in table.texts} - set(taken)):
        if table.header and _REMARK_HEADING.search(table.header[column]):
            continue
        cells = [table.texts.get((row, column), "") for row in range(len(table.values))]
        if 2 * sum(map(_could_be_a_name, cells)) > len(cells):
            columns.append(column)
    return columns
