"""The user's own local modes, from their file to maps on the pupil."""

from collections.abc import Sequence
from dataclasses import dataclass

from budget import limits
from budget.errors import BudgetError
from budget.formats import units
from budget.formats.map_files import read_maps
from budget.formats.sources import FilePath, Source
from budget.formats.stated_units import agreed_unit
from budget.model.labels import mode_names, noll_index
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.user_maps import from_cube, from_mesh
from budget.text import check_text


@dataclass(frozen=True)
class RenderedMaps:
    maps: dict[str, Array]  # pm of wavefront per unit of amplitude
    own_units: dict[str, str]
    source: dict[str, str]
    note: str


@dataclass(frozen=True)
class SegmentMaps:
    """A FITS cube, or a table of x, y and one column per mode, for `build_matrix`.

    The values are wavefront (or with `surface`, mirror surface) in `unit`, for an amplitude of one `per`, such as mK.
    Without `per` only the shapes count. `width` is the length that a cube of one segment spans.
    """

    file: FilePath
    unit: str | None = None
    per: str | None = None
    names: str | Sequence[str] | None = None
    width: str | None = None
    xy_unit: str | None = None
    surface: bool = False

    def render(self, design: Design) -> RenderedMaps:
        source = Source.of(self.file)
        with source.blamed():
            file = read_maps(source, self.xy_unit)
            names = mode_names(self.names or file.names or [f"map{i + 1}" for i in range(file.count)])
            if len(names) != file.count or any(noll_index(name) or name[0].isdigit() for name in names):
                raise BudgetError(
                    f"The {file.count} maps need as many names, none a Zernike's or opening with a digit.",
                    "Give them with --map-names.",
                )
            size = file.count * design.pixels**2
            limits.require_at_most(size, limits.ARRAY_VALUES, "pixels over all maps", "Use fewer maps or pixels.")
            per = file.per | ({self.per.strip()} if self.per else set())
            if len(per) > 1:
                raise BudgetError(f"The maps are per {' and per '.join(sorted(per))}.", "Use one unit of amplitude.")
            scale = 1.0
            if per:
                unit = agreed_unit(file.units, self.unit, "--map-unit", surface=self.surface)
                scale = units.picometres_per(unit, design.wavelength) * (2 if self.surface else 1)
            if file.nodes is None:
                width = None if self.width is None else units.positive(units.metres(self.width), "map width")
                maps, note = from_cube(design, file.values * scale, width)
            else:
                maps, note = from_mesh(design, file.nodes, file.values * scale)
        own_units = {name: check_text(unit, "unit") for name in names for unit in per}
        shapes = {check_text(name, "mode name"): shape for name, shape in zip(names, maps, strict=True)}
        return RenderedMaps(shapes, own_units, source.provenance(), note)
