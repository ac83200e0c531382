"""The user's own local modes, from their file to maps on the pupil."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing
from budget.formats.design_files import MapFile, read_maps
from budget.formats.files.output import FilePath
from budget.formats.files.sources import Source
from budget.formats.tables.centres import read_angles
from budget.formats.tables.stated_units import agreed_unit
from budget.model.alignment import renumbered
from budget.model.labels import is_global_mode, mode_names, noll_index
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.user_maps import AreaShare, Placement, Resampled, from_cube, from_mesh
from budget.specs import units
from budget.specs.units import Unit
from budget.store.origins import MapPlacement, UsedMaps
from budget.text import check_text

_NEGLIGIBLE_OUTSIDE = 0.02
_NEGLIGIBLE_OUTSIDE_ON_ONE_SEGMENT = 0.04  # the pixels of a single edge make this share noisier


@dataclass(frozen=True)
class RenderedMaps:
    maps: dict[str, Array]  # pm of wavefront per unit of amplitude
    own_units: dict[str, str]
    origin: UsedMaps
    note: str
    warnings: list[str]


def _angles_by_segment(source: Source, design: Design) -> Array:
    """In radians, in the order of the design's segments."""
    table = read_angles(source)
    labels = table.labels
    with source.blamed():
        if labels and table.segment_names:
            by_name = renumbered(labels, table.segment_names, design.segment_names, table.numbered)
            by_number = labels if table.numbered else []
            labels = by_name or by_number
        segments = range(1, len(table.values) + 1) if labels is None else [label.segment for label in labels]
        if sorted(segments) != list(range(1, design.segment_count + 1)):
            raise BudgetError(
                f"The angles are not those of the design's {design.segment_count} segments.",
                "Give each segment once, by its number or its name.",
            )
        default_unit = None if any(table.units) else "deg"
        unit = agreed_unit(table.units, default_unit, "--map-angle")
        return np.asarray(table.values[np.argsort(segments)] * Unit.parse(unit).radians())


def _describe_outside(outside: AreaShare, of_what: str = "") -> str:
    """The worst segment is named where the mean would hide it."""
    text = f"{outside.overall:.1%} of the segments' area lies outside{of_what}"
    if outside.worst > outside.overall + 0.01:
        text += f" ({outside.worst:.1%} of segment {outside.worst_segment})"
    return text


def _zero_padding_warning(segments: list[int], design: Design, is_table: bool) -> str:
    where = "the segment" if len(segments) == design.segment_count else f"segment {listing(segments)}"
    if is_table:
        return (
            f"The table is zero around its other values on {where}, which is taken as no motion. If the zeros mean "
            "no data, delete those rows."
        )
    return (
        f"The maps are zero over much of {where}, which is taken as no motion. If the zeros mean no data, "
        "check --map-width, or that the maps are of this pupil."
    )


def _warnings(resampled: Resampled, design: Design, is_table: bool) -> list[str]:
    warnings = []
    if resampled.zero_padded_segments:
        warnings.append(_zero_padding_warning(resampled.zero_padded_segments, design, is_table))
    outside = resampled.outside
    if outside.overall > _NEGLIGIBLE_OUTSIDE:
        cure = "Turn it with --map-angle and size it with --map-scale until it fits."
    elif short := outside.segments_over(_NEGLIGIBLE_OUTSIDE_ON_ONE_SEGMENT):
        cure = f"Check the data on segment {listing(short)}."
    else:
        return warnings
    return [*warnings, f"{_describe_outside(outside, ' the mesh or map')}, and takes the nearest value. {cure}"]


@dataclass(frozen=True)
class SegmentMaps:
    """Your own segment modes, such as thermal deformations, for `build_matrix`.

    `file` is a FITS cube, or a table of x, y and one column per mode.
    `unit` is that of the values, such as "pm", and `xy_unit` that of a table's x and y, where the file states none.
    `per` is the unit of amplitude that the values are for, such as "mK". Without one, only the shapes count.
    `names` has a name for each map; the default is the file's, or else map1, map2 and so on.
    `width` is the length that a cube of one segment spans, such as "1.2 m".
    `surface` says that the values are mirror surface, so they are doubled; otherwise they are wavefront.
    `angle` turns the maps anticlockwise. It is in degrees, or is a table with one angle per segment.
    `scale` multiplies the maps' size, not their values.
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

    def _names_in(self, file: MapFile) -> list[str]:
        numbered = [f"map{number}" for number in range(1, file.count + 1)]
        return mode_names(self.names or file.names or numbered)

    def _chosen_names(self, file: MapFile, modes: Sequence[str]) -> list[str]:
        """The maps that `modes` names, or else all."""
        names = self._names_in(file)
        chosen = [name for name in names if name in modes] or names
        is_taken = any(noll_index(name) or is_global_mode(name) or name[0].isdigit() for name in chosen)
        if len(names) != file.count or is_taken:
            raise BudgetError(
                f"The {file.count} maps need as many names, none a Zernike's or opening with a digit.",
                "Give them with --map-names.",
            )
        return chosen

    def _only(self, file: MapFile, chosen: list[str]) -> MapFile:
        names = self._names_in(file)
        return file.select([names.index(name) for name in chosen])

    def _amplitude_unit(self, file: MapFile) -> str | None:
        """What the maps are per, such as mK."""
        stated = {*file.per, (self.per or "").strip()} - {""}
        if len(stated) > 1:
            raise BudgetError(f"The maps are per {' and per '.join(sorted(stated))}.", "Use one unit of amplitude.")
        return stated.pop() if stated else None

    def _picometres_per_value(self, file: MapFile, wavelength: float) -> float:
        """Of wavefront, which is twice the surface."""
        unit = agreed_unit(file.units, self.unit, "--map-unit", surface=self.surface)
        return Unit.parse(unit).picometres(wavelength) * (2 if self.surface else 1)

    def _resample(self, file: MapFile, picometres: float, design: Design, placement: Placement) -> Resampled:
        if file.nodes is not None:
            return from_mesh(design, file.nodes, file.values * picometres, placement)
        width = None if self.width is None else units.positive(units.metres(self.width), "map width")
        return from_cube(design, file.values * picometres, width, placement)

    def _origin(self, source: Source, outside: AreaShare) -> UsedMaps:
        table = self._angle_table()
        files = {"maps": source, "map angles": table}
        return UsedMaps(
            sources={role: file.provenance() for role, file in files.items() if file},
            parameters=MapPlacement(map_angle=None if table else self.angle, map_scale=self.scale),
            outside=outside.overall,
        )

    def render(self, design: Design, modes: Sequence[str] = ()) -> RenderedMaps:
        """Read the maps, and lay them on the segments of `design`. If `modes` names some of them, only those are used.

        Returns the maps on the pupil's pixels, in pm of wavefront per unit of amplitude, with notes and warnings.
        """
        source = Source.of(self.file)
        placement = self._placement(design)
        with source.blamed():
            whole_file = read_maps(source, self.xy_unit)
            names = self._chosen_names(whole_file, modes)
            file = self._only(whole_file, names)
            size = file.count * design.pixels**2
            limits.require_at_most(size, limits.ARRAY_VALUES, "pixels over all maps", "Use fewer maps or pixels.")
            amplitude_unit = self._amplitude_unit(file)
            picometres = self._picometres_per_value(file, design.wavelength) if amplitude_unit else 1.0
            resampled = self._resample(file, picometres, design, placement)
        own_units = dict.fromkeys(names, check_text(amplitude_unit, "unit")) if amplitude_unit else {}
        return RenderedMaps(
            maps={check_text(name, "mode name"): shape for name, shape in zip(names, resampled.maps, strict=True)},
            own_units=own_units,
            origin=self._origin(source, resampled.outside),
            note=f"{resampled.note} {_describe_outside(resampled.outside)}.",
            warnings=[*file.warnings, *_warnings(resampled, design, is_table=file.nodes is not None)],
        )
