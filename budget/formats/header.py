"""Gives a table the names and units that its header, its row of units and its titles state."""

from collections.abc import Sequence

from budget.formats.heading_units import split_heading, taken_as_remark
from budget.formats.stated_units import StatedUnit
from budget.formats.table import Table
from budget.formats.title_units import axis_units_in, units_in_titles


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
    table.warnings += in_titles.warnings
    for scale in in_titles.possible_scales:
        if not any(scale in heading for heading in headings):  # a commented header is among the titles too
            table.warnings.append(f"'{scale}' in a title was not applied. If it is the unit, write '# unit: 1e-12 m'.")


def pass_over_quantities(table: Table) -> None:
    """For a header that is a comment, and so may be a mere title such as `Response to a poke (10 nm)`."""
    units = table.column_units or []
    for column, unit in enumerate(units):
        if unit and unit.ambiguous:
            table.warnings.append(taken_as_remark(unit))
            units[column] = None
