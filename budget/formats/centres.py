"""Segments' positions and names, and angles per segment."""

from dataclasses import dataclass, field

import numpy as np

from budget import limits
from budget.errors import BudgetError
from budget.formats.fits_files import HeaderCentres, centres_in_header
from budget.formats.index import Index
from budget.formats.index_columns import require_rows_beyond_doubt, row_index, value_columns, with_names_anywhere
from budget.formats.readers import Labelled, read_rows
from budget.formats.sources import Source
from budget.formats.stated_units import StatedUnit, agreed_unit
from budget.model.segment_names import SegmentNames, unusable_because
from budget.model.types import Array
from budget.specs.units import picometres_per


@dataclass(frozen=True)
class Centres:
    positions: Array  # x and y in metres, in the order of the segments' numbers
    names: SegmentNames | None = None
    warnings: list[str] = field(default_factory=list)


def _in_metres(positions: Array, stated: list[StatedUnit | None], unit: str | None, flag: str) -> Array:
    if len(np.unique(positions, axis=0)) < len(positions):
        raise BudgetError("Two segments have the same centre.", "Give each segment once.")
    return np.asarray(positions * (picometres_per(agreed_unit(stated, unit, flag)) / 1e12))


def header_centres(source: Source) -> HeaderCentres | None:
    with source.unpacked() as path:
        return centres_in_header(path, source.part)


def _named(positions: Array, index: Index) -> Centres:
    names = index.words or (list(index.names.names) if index.names else [])
    if not names:
        return Centres(positions)
    if reason := unusable_because(names):
        return Centres(positions, warnings=[f"The centres' names are not used, since {reason}."])
    return Centres(positions, SegmentNames(tuple(names)))


def read_centres(source: Source, unit: str | None, flag: str) -> Centres:
    """From a table, or from the keywords of a FITS header, which by their convention are in metres."""
    with source.blamed():
        if header := header_centres(source):
            return Centres(_in_metres(header.positions, header.units, unit or (None if header.units else "m"), flag))
        table = read_rows(source, limits.MODES)
        index = row_index(table, spare_column=table.width == 3)
        named = [table.column("x"), table.column("y")]
        columns = value_columns(table, index.columns) if None in named else [c for c in named if c is not None]
        if len(columns) != 2:
            raise BudgetError("A table of centres needs one x and one y column.", "Head them segment, x (m), y (m).")
        positions = index.arrange(table.numbers(columns))
        if index.labels and index.numbered:
            numbers = np.array([label.segment for label in index.labels])
            if sorted(numbers) != list(range(1, len(numbers) + 1)):
                raise BudgetError("The segments are not numbered from 1 without gaps or repeats.", "Renumber them.")
            positions = positions[np.argsort(numbers)]
        return _named(_in_metres(positions, table.units_of(columns), unit, flag), index)


def read_angles(source: Source) -> Labelled:
    """One angle per segment, in the table's `angle` column or else its only one."""
    with source.blamed():
        table = read_rows(source, limits.MODES)
        index = with_names_anywhere(row_index(table, spare_column=table.width == 2), table, ())
        require_rows_beyond_doubt(table, index)
        named = table.column("angle", "rotation", "clocking", "turn")
        columns = value_columns(table, index.columns) if named is None else [named]
        if len(columns) != 1:
            raise BudgetError("A table of angles needs one column of them.", "Head its columns segment, angle (deg).")
        return Labelled.of(table, index, index.arrange(table.numbers(columns)[:, 0]), None, table.units_of(columns))
