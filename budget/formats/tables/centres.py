"""Segments' positions and names, and angles per segment."""

from dataclasses import dataclass, field

import numpy as np

from budget import limits
from budget.errors import BudgetError
from budget.formats.files.cells import counting_from
from budget.formats.files.fits import HeaderCentres, centres_in_header
from budget.formats.files.sources import Source
from budget.formats.tables.columns import (
    LABEL_HEADINGS,
    NAME_HEADINGS,
    SEGMENT_HEADINGS,
    units_in_column,
    unread_warnings,
)
from budget.formats.tables.index import NO_MODE, Index
from budget.formats.tables.index_columns import require_rows_beyond_doubt, row_index, value_columns, with_names_anywhere
from budget.formats.tables.readers import Labelled, read_rows
from budget.formats.tables.stated_units import StatedUnit, agreed_unit
from budget.formats.tables.table import Table
from budget.model.labels import parse_label
from budget.model.telescopes import SegmentNames, unusable_because
from budget.model.types import Array
from budget.specs.units import Unit


@dataclass(frozen=True)
class Centres:
    positions: Array  # x and y in metres, in the order of the segments' numbers
    names: SegmentNames | None = None
    warnings: list[str] = field(default_factory=list)


def _in_metres(positions: Array, stated: list[StatedUnit | None], unit: str | None, flag: str) -> Array:
    if len(np.unique(positions, axis=0)) < len(positions):
        raise BudgetError("Two segments have the same centre.", "Give each segment once.")
    return np.asarray(positions * (Unit.parse(agreed_unit(stated, unit, flag)).picometres() / 1e12))


def header_centres(source: Source) -> HeaderCentres | None:
    with source.unpacked() as path:
        return centres_in_header(path, source.part)


def _from_header(header: HeaderCentres, unit: str | None, flag: str) -> Centres:
    """By the keywords' convention, they are in metres unless something says otherwise."""
    if not unit and not header.units:
        unit = "m"
    return Centres(_in_metres(header.positions, header.units, unit, flag))


def _names_are_stray_numbers(table: Table) -> bool:
    """Whether a `name` column, such as 101 or 1E1, reads as numbers that do not count the segments."""
    column = table.column(*NAME_HEADINGS)
    if column is None or table.column(*SEGMENT_HEADINGS) is not None or table.column(*LABEL_HEADINGS) is not None:
        return False
    names = table.words(column)
    numbers = [label.segment for label in map(parse_label, names) if label]
    if len(numbers) < len(names):
        return 2 * len(numbers) > len(names)
    first = counting_from(np.array(numbers))
    return first is None or (first == 0 and not all(name.isdecimal() for name in names))


def _is_height(table: Table, columns: list[int]) -> bool:
    """Whether the last of three columns varies as little as a mirror's sag does."""
    *across, height = np.ptp(table.numbers(columns), axis=0)
    return bool(height < min(across) / 2)


def _positions(table: Table, index_columns: list[int], unit: str | None, flag: str) -> Array:
    x = table.column("x")
    y = table.column("y")
    columns = value_columns(table, index_columns) if x is None or y is None else [x, y]
    if len(columns) == 3 and _is_height(table, columns):
        table.warnings.append(f"Column {table.heading(columns.pop())} was taken as z, which is not used.")
    elif len(columns) == 2:
        used = {*index_columns, *columns, *filter(None, [table.column("z")])}
        table.warnings += unread_warnings(table, used, "Only x and y are used.")
    if len(columns) != 2:
        raise BudgetError("A table of centres needs one x and one y column.", "Head them segment, x (m), y (m).")
    return _in_metres(table.numbers(columns), [*table.units_of(columns), *units_in_column(table)], unit, flag)


def _by_number(positions: Array, index: Index) -> Array:
    if not (index.labels and index.numbered):
        return index.arrange(positions)
    numbers = [label.segment for label in index.labels]
    if sorted(numbers) != list(range(1, len(numbers) + 1)):
        raise BudgetError("The segments are not numbered from 1 without gaps or repeats.", "Renumber them.")
    return np.asarray(positions[np.argsort(numbers)])


def _names_given(table: Table, index: Index) -> list[str]:
    """By segment. Names that only repeat the numbers, such as S1 for segment 1, are none."""
    if index.words:
        return index.words
    if index.names:
        return list(index.names.names)
    column = table.column(*NAME_HEADINGS)
    if column is None:
        return []
    names = table.words(column)
    labels = [parse_label(name, NO_MODE) for name in names]
    only_count = index.labels is None or labels == index.labels
    return [] if only_count or not any(names) else names


def _with_names(positions: Array, names: list[str], warnings: list[str]) -> Centres:
    if not names:
        return Centres(positions, warnings=warnings)
    if reason := unusable_because(names):
        return _without_names(positions, reason, warnings)
    return Centres(positions, SegmentNames(tuple(names)), warnings)


def _without_names(positions: Array, reason: str, warnings: list[str]) -> Centres:
    return Centres(positions, warnings=[*warnings, f"The centres' names are not used, since {reason}."])


def _from_table(table: Table, unit: str | None, flag: str) -> Centres:
    warnings = table.warnings
    if _names_are_stray_numbers(table):
        name_column = table.column(*NAME_HEADINGS) or 0
        positions = _positions(table, [name_column], unit, flag)
        return _without_names(positions, "they read as numbers; the segments count in the file's order", warnings)
    index = row_index(table, spare_column=table.width in (3, 4))
    positions = _by_number(_positions(table, index.columns, unit, flag), index)
    return _with_names(positions, _names_given(table, index), warnings)


def read_centres(source: Source, unit: str | None, flag: str) -> Centres:
    """From a table, or from the keywords of a FITS header."""
    with source.blamed():
        if header := header_centres(source):
            return _from_header(header, unit, flag)
        return _from_table(read_rows(source, limits.MODES), unit, flag)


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
