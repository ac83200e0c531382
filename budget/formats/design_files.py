"""A design's arrays as files: those that it names, the user's own segment maps, and its masks as one FITS file."""

import io
import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Generic

import numpy as np

from budget.errors import BudgetError, choose
from budget.formats.files.sources import Source
from budget.formats.tables.centres import header_centres, read_centres
from budget.formats.tables.index_columns import value_columns
from budget.formats.tables.readers import read_image
from budget.formats.tables.stated_units import StatedUnit, agreed_unit, parse_unit
from budget.formats.tables.table import Table
from budget.model.records import Provenance
from budget.model.telescopes import SegmentNames
from budget.model.types import Array
from budget.specs.design import OPTIMISED, CoronagraphType, DesignInputs, DesignSpec, Static
from budget.specs.units import Unit

STORED = "(stored)"  # stands for a file's name once its array is held
EXAMPLE = "example:"
EXAMPLES = Path(__file__).parent.parent / "examples"


@dataclass(frozen=True)
class FileKey:
    """A key of the design file that names a file, and the role of the array that it becomes."""

    section: str
    key: str
    role: str

    def __str__(self) -> str:
        return f"{self.section}.{self.key}"

    def value_in(self, spec: DesignSpec[CoronagraphType]) -> str | None:
        return getattr(getattr(spec, self.section), self.key, None)

    def marked_as_stored(self, spec: DesignSpec[CoronagraphType]) -> DesignSpec[CoronagraphType]:
        section = replace(getattr(spec, self.section), **{self.key: STORED})
        return replace(spec, **{self.section: section})


APODIZER = FileKey("coronagraph", "apodizer", "apodizer")
_CENTRES = FileKey("aperture", "centres", "centres")
_STATIC_PHASE = FileKey("static", "phase", "static_phase")
FILE_KEYS = (
    FileKey("aperture", "pupil", "pupil"),
    FileKey("aperture", "segments", "segments"),
    _CENTRES,
    APODIZER,
    FileKey("coronagraph", "lyot_stop", "lyot_stop"),
    _STATIC_PHASE,
    FileKey("static", "amplitude", "static_amplitude"),
)


def _source(name: str, folder: Path) -> Source:
    if not name.startswith(EXAMPLE):
        return Source.of(name, folder)
    shipped = {path.name.removesuffix(".fits.gz"): path for path in sorted(EXAMPLES.glob("*.fits.gz"))}
    return Source(shipped[choose(name.removeprefix(EXAMPLE), shipped, "example apodizer")])


def _static_phase_pm(source: Source, static: Static, wavelength: float) -> Array:
    image = read_image(source)
    with source.blamed():
        unit = agreed_unit([image.unit], static.phase_unit, "static.phase_unit", surface=bool(static.surface))
    pm_per_unit = Unit.parse(unit).picometres(float(wavelength))
    return image.values * (2 * pm_per_unit if static.surface else pm_per_unit)


def _without_reading_hints(spec: DesignSpec[CoronagraphType]) -> DesignSpec[CoronagraphType]:
    """These keys say how to read a file, and the arrays are now in standard units."""
    aperture = replace(spec.aperture, centres_unit=None)
    static = spec.static and replace(spec.static, phase_unit=None, surface=None)
    return replace(spec, aperture=aperture, static=static)


@dataclass
class _Reading(Generic[CoronagraphType]):
    spec: DesignSpec[CoronagraphType]
    segment_names: SegmentNames | None
    arrays: dict[str, Array] = field(default_factory=dict)
    sources: dict[str, Provenance] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    def read(self, key: FileKey, source: Source) -> None:
        if key is _CENTRES:
            centres = read_centres(source, self.spec.aperture.centres_unit, "aperture.centres_unit")
            self.arrays[key.role] = centres.positions
            self.segment_names = centres.names
            self.warnings += centres.warnings
        elif key is _STATIC_PHASE and self.spec.static:
            self.arrays[key.role] = _static_phase_pm(source, self.spec.static, self.spec.light.wavelength)
        else:
            self.arrays[key.role] = read_image(source).values
        self.spec = key.marked_as_stored(self.spec)

    def prefer_header_centres(self, segment_map: Source) -> None:
        """A grey map's centroids are only as good as its repair, so the centres in its header are better."""
        is_grey = (self.arrays["segments"] % 1).any()
        if is_grey and "centres" not in self.arrays and header_centres(segment_map):
            self.read(_CENTRES, segment_map)


def read_design_files(
    spec: DesignSpec[CoronagraphType],
    folder: Path,
    held: Mapping[str, Array] | None = None,
    held_names: SegmentNames | None = None,
) -> DesignInputs[CoronagraphType]:
    """`held` and `held_names` are the arrays and segment names of a stored design that is being varied."""
    reading = _Reading(spec, held_names)
    for key in FILE_KEYS:
        name = key.value_in(spec)
        if name is None or (key is APODIZER and name == OPTIMISED):
            continue
        if name != STORED:
            source = _source(name, folder)
            reading.read(key, source)
            provenance = source.provenance()
            reading.sources[key.role] = replace(provenance, file=name) if name.startswith(EXAMPLE) else provenance
        elif held and key.role in held:
            reading.arrays[key.role] = held[key.role]
        else:
            raise BudgetError(f"{key} names no file.", "Put the file's path there.")
    if spec.aperture.segments and spec.aperture.segments != STORED:
        reading.prefer_header_centres(_source(spec.aperture.segments, folder))
    return DesignInputs(
        _without_reading_hints(reading.spec), reading.arrays, reading.segment_names, reading.sources, reading.warnings
    )


@dataclass(frozen=True)
class Card:
    keyword: str
    value: float | str
    comment: str = ""


@dataclass(frozen=True)
class Image:
    values: Array
    unit: str | None = None


def encode_masks(images: Mapping[str, Image], cards: list[Card], centres: Array, names: list[str] | None) -> bytes:
    """One extension per image, each with the same cards, and a table of the segments' centres in metres."""
    from astropy.io import fits

    header = fits.Header()
    for card in cards:
        is_text = isinstance(card.value, str)
        header[card.keyword] = (json.dumps(card.value)[1:-1] if is_text else card.value, card.comment)  # FITS is ASCII
    parts = [fits.PrimaryHDU(header=header)]
    for name, image in images.items():
        parts.append(fits.ImageHDU(image.values, header, name))
        if image.unit:
            parts[-1].header["BUNIT"] = image.unit
    columns = [fits.Column(axis, "D", "m", array=values) for axis, values in zip("XY", centres.T, strict=True)]
    if names:
        escaped = [json.dumps(name)[1:-1] for name in names]
        columns.insert(0, fits.Column("NAME", f"{max(map(len, escaped))}A", array=escaped))
    parts.append(fits.BinTableHDU.from_columns(columns, name="CENTRES"))
    file = io.BytesIO()
    fits.HDUList(parts).writeto(file)
    return file.getvalue()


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
    nodes = table.numbers([x, y]) * (Unit.parse(agreed_unit(stated_xy, xy_unit, "--xy-unit")).picometres() / 1e12)
    names = [table.header[column] for column in columns] if table.header else None
    return _map_file(table.numbers(columns), nodes, names, table.units_of(columns))


def read_maps(source: Source, xy_unit: str | None) -> MapFile:
    with source.blamed():
        table = source.read()
        maps = _from_images(table) if _holds_images(table) else _from_nodes(table, xy_unit)
    return replace(maps, warnings=list(dict.fromkeys(table.warnings)))
