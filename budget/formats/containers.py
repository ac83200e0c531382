"""What files with several arrays or sheets have in common."""

import zipfile
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing, suggest
from budget.formats.heading_units import split_heading
from budget.formats.stated_units import StatedUnit, parse_unit
from budget.formats.table import Table
from budget.model.types import Array


def _named(names: Collection[str], wanted: str, what: str) -> str:
    if wanted in names:
        return wanted
    for name in names:
        if name.casefold() == wanted.casefold():
            return name
    raise BudgetError(f"The file has no {what} '{wanted}' with numbers in it.", suggest(wanted, names))


def pick(shapes: Mapping[str, Sequence[int]], wanted: str | None, what: str) -> str:
    """The named array, or the only one that is more than a single number."""
    if wanted is not None:
        return _named(shapes, wanted, what)
    candidates = [name for name, shape in shapes.items() if any(side > 1 for side in shape)] or list(shapes)
    if not candidates:
        raise BudgetError(f"The file has no {what} with numbers in it.", "Check that it is the right file.")
    if len(candidates) > 1:
        described = (f"{name} ({'×'.join(map(str, shapes[name]))})" if shapes[name] else name for name in candidates)
        raise BudgetError(
            f"The file has several {what}s: {listing(described, 12)}.",
            f"Name one after the file name, as in 'FILE[{candidates[0]}]'.",
        )
    return candidates[0]


def require_small_zip(path: Path, limit: int) -> None:
    with zipfile.ZipFile(path) as archive:
        size = sum(member.file_size for member in archive.infolist())
    limits.require_at_most(size, limit, "bytes after decompression", "Use a smaller file.")


def _from_plain_array(data: Array) -> Table:
    if data.dtype.kind not in "biufc":
        raise BudgetError(f"The array holds {data.dtype} items, not numbers.", "Save it as a numeric array.")
    return Table(np.atleast_1d(np.ascontiguousarray(data, dtype=complex if data.dtype.kind == "c" else float)))


def _from_columns(columns: Sequence[Array]) -> Table:
    if any(cells.ndim != 1 for cells in columns):
        raise BudgetError("The table mixes columns of arrays with others.", "Save one number per cell.")
    table = Table(np.full((len(columns[0]), len(columns)), np.nan))
    for column, cells in enumerate(columns):
        if cells.dtype.kind in "biuf":
            table.values[:, column] = cells
        else:
            table.texts.update({(row, column): text.strip() for row, text in enumerate(cells.astype(str).tolist())})
    return table


def _declared_unit(units: Sequence[Any], column: int) -> StatedUnit | None:
    return parse_unit(units[column]) if units and units[column] else None


def _name_columns(table: Table, names: Sequence[str], units: Sequence[Any]) -> None:
    """A declared unit overrides one in the column's name."""
    table.header = []
    table.column_units = []
    for column, heading in enumerate(map(split_heading, names)):
        declared = _declared_unit(units, column)
        table.header.append(heading.name)
        table.column_units.append(declared or heading.unit)
        if declared is None:
            table.warnings += heading.warnings


def from_array(data: Array, units: Sequence[Any] = ()) -> Table:
    """A table of native float64 or complex128 values from a plain or a record array."""
    if data.dtype.names is None:
        return _from_plain_array(data)
    columns = [np.asarray(data[name]) for name in data.dtype.names]
    if len(columns) == 1 and columns[0].ndim > 1:  # its cells are the rows of an array, or one cell is all of it
        cells = columns[0]
        table = from_array(cells[0] if len(cells) == 1 else cells)
        table.unit = _declared_unit(units, 0)
        return table
    table = _from_columns(columns)
    _name_columns(table, data.dtype.names, units)
    return table
