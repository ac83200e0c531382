"""The user's own segment maps: a cube of images, or a finite-element table."""

from dataclasses import dataclass, field, replace

import numpy as np

from budget.errors import BudgetError
from budget.formats.index_columns import value_columns
from budget.formats.sources import Source
from budget.formats.stated_units import StatedUnit, agreed_unit, parse_unit
from budget.formats.table import Table
from budget.model.types import Array
from budget.specs.units import picometres_per


@dataclass(frozen=True)
class MapFile:
    """`values` is a cube, or one column per mode at `nodes`, which are in metres."""

    values: Array
    nodes: Array | None
    names: list[str] | None
    units: list[StatedUnit | None]
    per: list[str]  # the unit of amplitude that each header such as `soak (pm/mK)` states
    warnings: list[str] = field(default_factory=list)

    @property
    def count(self) -> int:
        return int(self.values.shape[0 if self.nodes is None else 1])

    def select(self, places: list[int]) -> "MapFile":
        if self.nodes is None:
            return replace(self, values=self.values[places])
        units = [self.units[place] for place in places]
        return replace(self, values=self.values[:, places], units=units, per=[self.per[place] for place in places])


def _map_file(values: Array, nodes: Array | None, names: list[str] | None, stated: list[StatedUnit | None]) -> MapFile:
    """A stated `pm/mK` is the length pm, per mK."""
    lengths = []
    amplitude_units = []
    for unit in stated:
        numerator, _, denominator = (unit.name if unit else "").replace(" per ", "/").partition("/")
        lengths.append(parse_unit(numerator) if denominator else unit)
        amplitude_units.append(denominator.strip())
    return MapFile(values, nodes, names, units=lengths, per=amplitude_units)


def _holds_images(table: Table) -> bool:
    shape = table.values.shape
    is_cube_or_square = len(shape) == 3 or (len(shape) > 1 and len(set(shape)) == 1)
    return table.header is None and is_cube_or_square and table.values.dtype.kind == "f"


def _from_images(table: Table) -> MapFile:
    without_holes = replace(table, values=np.where(np.isnan(table.values), 0, table.values))  # NaN may mean no data
    without_holes.numbers()  # refuses infinities and fill values
    cube = table.values.reshape(-1, *table.values.shape[-2:])
    return _map_file(cube, nodes=None, names=None, stated=[table.unit])


def _from_nodes(table: Table, xy_unit: str | None) -> MapFile:
    table.require_rows()
    x = table.column("x") if table.header else 0
    y = table.column("y") if table.header else 1
    if x is None or y is None or table.width < 3:
        raise BudgetError("A table of maps needs x, y and one column per mode.", "Head the columns x, y, NAME, ...")
    node_numbers = table.column("node", "nodeid", "grid", "id", "index", "")
    not_modes = [column for column in (x, y, node_numbers, table.column("z")) if column is not None]
    columns = value_columns(table, not_modes)
    stated_xy = [table.column_units[x], table.column_units[y]] if table.column_units else []
    nodes = table.numbers([x, y]) * (picometres_per(agreed_unit(stated_xy, xy_unit, "--xy-unit")) / 1e12)
    names = [table.header[column] for column in columns] if table.header else None
    return _map_file(table.numbers(columns), nodes, names, table.units_of(columns))


def read_maps(source: Source, xy_unit: str | None) -> MapFile:
    with source.blamed():
        table = source.read()
        maps = _from_images(table) if _holds_images(table) else _from_nodes(table, xy_unit)
    return replace(maps, warnings=list(dict.fromkeys(table.warnings)))
