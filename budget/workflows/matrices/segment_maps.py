"""The user's own local modes, from their file to maps on the pupil."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from budget import limits
from budget.errors import BudgetError
from budget.formats.centres import read_angles
from budget.formats.map_files import MapFile, read_maps
from budget.formats.sources import FilePath, Source
from budget.formats.stated_units import agreed_unit
from budget.model.alignment import renumbered
from budget.model.labels import mode_names, noll_index
from budget.model.provenance import Provenance
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.user_maps import Placement, Resampled, from_cube, from_mesh
from budget.specs import units
from budget.store.origins import MapPlacement, UsedMaps
from budget.text import check_text

_NEGLIGIBLE_OUTSIDE = 0.02


@dataclass(frozen=True)
class RenderedMaps:
    maps: dict[str, Array]  # pm of wavefront per unit of amplitude
    own_units: dict[str, str]
    origin: UsedMaps
    note: str
    warnings: list[str]


def _angles_by_segment(source: Source, design: Design) -> Array:
    read = read_angles(source)
    labels = read.labels
    with source.blamed():
        if labels and read.segment_names:
            by_name = renumbered(labels, read.segment_names, design.segment_names, read.numbered)
            labels = by_name or (labels if read.numbered else [])
        segments = range(1, len(read.values) + 1) if labels is None else [label.segment for label in labels]
        if sorted(segments) != list(range(1, design.segment_count + 1)):
            raise BudgetError(
                f"The angles are not those of the design's {design.segment_count} segments.",
                "Give each segment once, by its number or its name.",
            )
        unit = agreed_unit(read.units, None if any(read.units) else "deg", "--map-angle")
        return np.asarray(read.values[np.argsort(segments)] * units.radians_per(unit))


def _warnings(resampled: Resampled) -> list[str]:
    if resampled.zeros_kept:
        return [
            "The maps are zero over much of the segment, which is taken as no motion. If the zeros mean no data, "
            "check --map-width."
        ]
    if resampled.outside <= _NEGLIGIBLE_OUTSIDE:
        return []
    return [
        f"{resampled.outside:.1%} of the segments' area lies outside the mesh or map, and takes the nearest value. "
        "Turn it with --map-angle and size it with --map-scale until it fits."
    ]


@dataclass(frozen=True)
class SegmentMaps:
    """A FITS cube, or a table of x, y and one column per mode, for `build_matrix`.

    The values are wavefront (or with `surface`, mirror surface) in `unit`, for an amplitude of one `per`, such as mK.
    Without `per` only the shapes count. `width` is the length that a cube of one segment spans. The maps are turned
    anticlockwise by `angle`, in degrees or from a table with one per segment, and their size is multiplied by `scale`.
    """

    file: FilePath
    unit: str | None = None
    per: str | None = None
    names: str | Sequence[str] | None = None
    width: str | None = None
    xy_unit: str | None = None
    surface: bool = False
    angle: float | FilePath | None = None
    scale: float | str | None = None

    def _angle_table(self) -> Source | None:
        if self.angle is None or isinstance(self.angle, int | float) or units.is_degrees(str(self.angle)):
            return None
        return Source.of(self.angle)

    def _placement(self, design: Design) -> Placement:
        scale = 1.0 if self.scale is None else units.positive(units.number(self.scale, "map scale"), "map scale")
        if table := self._angle_table():
            return Placement(_angles_by_segment(table, design), scale)
        return Placement(float(np.radians(units.degrees(str(self.angle or 0)))), scale)

    def _chosen(self, file: MapFile, modes: Sequence[str]) -> tuple[MapFile, list[str]]:
        """The maps that `modes` names, or else all."""
        names = mode_names(self.names or file.names or [f"map{i + 1}" for i in range(file.count)])
        chosen = [name for name in names if name in modes] or names
        if len(names) != file.count or any(noll_index(name) or name[0].isdigit() for name in chosen):
            raise BudgetError(
                f"The {file.count} maps need as many names, none a Zernike's or opening with a digit.",
                "Give them with --map-names.",
            )
        return file.select([names.index(name) for name in chosen]), chosen

    def render(self, design: Design, modes: Sequence[str] = ()) -> RenderedMaps:
        source = Source.of(self.file)
        placement = self._placement(design)
        with source.blamed():
            file, names = self._chosen(read_maps(source, self.xy_unit), modes)
            size = file.count * design.pixels**2
            limits.require_at_most(size, limits.ARRAY_VALUES, "pixels over all maps", "Use fewer maps or pixels.")
            per = {*file.per, (self.per or "").strip()} - {""}
            if len(per) > 1:
                raise BudgetError(f"The maps are per {' and per '.join(sorted(per))}.", "Use one unit of amplitude.")
            picometres = 1.0
            if per:
                unit = agreed_unit(file.units, self.unit, "--map-unit", surface=self.surface)
                picometres = units.picometres_per(unit, design.wavelength) * (2 if self.surface else 1)
            if file.nodes is None:
                width = None if self.width is None else units.positive(units.metres(self.width), "map width")
                resampled = from_cube(design, file.values * picometres, width, placement)
            else:
                resampled = from_mesh(design, file.nodes, file.values * picometres, placement)
        own_units = {name: check_text(unit, "unit") for name in names for unit in per}
        shapes = {check_text(name, "mode name"): shape for name, shape in zip(names, resampled.maps, strict=True)}
        table = self._angle_table()
        files = {"maps": source, "map angles": table}
        origin = UsedMaps(
            sources={role: Provenance(**file.provenance()) for role, file in files.items() if file},
            parameters=MapPlacement(map_angle=None if table else self.angle, map_scale=self.scale),
            outside=resampled.outside,
        )
        note = f"{resampled.note} {resampled.outside:.1%} of the segments' area lies outside."
        return RenderedMaps(shapes, own_units, origin, note, _warnings(resampled))
