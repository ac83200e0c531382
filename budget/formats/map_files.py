"""The user's own segment maps: a cube of images, or a finite-element table."""

from dataclasses import dataclass, replace

import numpy as np

from budget.errors import BudgetError
from budget.formats.index_columns import value_columns
from budget.formats.sources import Source
from budget.formats.stated_units import StatedUnit, agreed_unit, parse_unit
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

    @property
    def count(self) -> int:
        return int(self.values.shape[0 if self.nodes is None else 1])

    def select(self, places: list[int]) -> "MapFile":
        if self.nodes is None:
            return replace(self, values=self.values[places])
        units = [self.units[place] for place in places]
        return replace(self, values=self.values[:, places], units=units, per=[self.per[place] for place in places])


def _split_ratios(stated: list[StatedUnit | None]) -> tuple[list[StatedUnit | None], list[str]]:
    parts = [unit.name.replace(" per ", "/").partition("/") if unit else ("", "", "") for unit in stated]
    lengths = [parse_unit(top) if bottom else unit for unit, (top, _, bottom) in zip(stated, parts, strict=True)]
    return lengths, [bottom.strip() for _, _, bottom in parts]


def read_maps(source: Source, xy_unit: str | None) -> MapFile:
    with source.blamed():
        table = source.read()
        is_image = table.header is None and (table.values.ndim == 3 or len(set(table.values.shape)) == 1)
        if is_image and table.values.ndim > 1 and table.values.dtype.kind == "f":
            replace(table, values=np.where(np.isnan(table.values), 0, table.values)).numbers()  # NaN may mean no data
            cube = table.values.reshape(-1, *table.values.shape[-2:])
            return MapFile(cube, None, None, *_split_ratios([table.unit]))
        table.require_rows()
        x, y = (table.column("x"), table.column("y")) if table.header else (0, 1)
        if x is None or y is None or table.width < 3:
            raise BudgetError("A table of maps needs x, y and one column per mode.", "Head the columns x, y, NAME, ...")
        ignored = [table.column("node", "nodeid", "grid", "id", "index", ""), table.column("z")]
        columns = value_columns(table, [x, y, *(c for c in ignored if c is not None)])
        stated_xy = [table.column_units[c] for c in (x, y)] if table.column_units else []
        nodes = table.numbers([x, y]) * (picometres_per(agreed_unit(stated_xy, xy_unit, "--xy-unit")) / 1e12)
        names = [table.header[c] for c in columns] if table.header else None
        return MapFile(table.numbers(columns), nodes, names, *_split_ratios(table.units_of(columns)))
