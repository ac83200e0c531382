"""The arrays that a design file names."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Generic

from budget.errors import BudgetError, choose
from budget.formats.centres import header_centres, read_centres
from budget.formats.readers import read_image
from budget.formats.sources import Source
from budget.formats.stated_units import agreed_unit
from budget.model.provenance import Provenance
from budget.model.segment_names import SegmentNames
from budget.model.types import Array
from budget.specs import units
from budget.specs.design import CoronagraphType, DesignSpec, Static
from budget.specs.design_inputs import OPTIMISED, DesignInputs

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
    pm_per_unit = units.picometres_per(unit, float(wavelength))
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
