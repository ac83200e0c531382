"""The arrays that a design file names."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from budget.errors import BudgetError, choose
from budget.formats.centres import header_centres, read_centres
from budget.formats.readers import read_image
from budget.formats.sources import Source
from budget.formats.stated_units import agreed_unit
from budget.formats.toml_files import validate
from budget.model.results import Json
from budget.model.types import Array
from budget.specs import units
from budget.specs.design import FILE_KEYS, DesignSpec

STORED = "(stored)"  # stands for a file's name once its array is held
NAMES = "segment_names"  # among the settings, from the table of centres
EXAMPLES = Path(__file__).parent.parent / "examples"


@dataclass(frozen=True)
class DesignInputs:
    """Everything needed to render a design, with no reference left to any file."""

    settings: Json
    arrays: dict[str, Array]
    sources: dict[str, Json] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


def _source(name: str, folder: Path) -> Source:
    if not name.startswith("example:"):
        return Source.of(name, folder)
    shipped = {path.name.removesuffix(".fits.gz"): path for path in sorted(EXAMPLES.glob("*.fits.gz"))}
    return Source(shipped[choose(name.removeprefix("example:"), shipped, "example apodizer")])


def _read(role: str, source: Source, spec: DesignSpec) -> Array:
    """The static phase comes back in picometres of wavefront."""
    image = read_image(source)
    if role != "static_phase":
        return image.values
    assert spec.static is not None
    with source.blamed():
        unit = agreed_unit([image.unit], spec.static.phase_unit, "static.phase_unit", surface=bool(spec.static.surface))
    scale = units.picometres_per(unit, units.metres(spec.light.wavelength))
    return image.values * (2 * scale if spec.static.surface else scale)


def _take_centres(inputs: DesignInputs, source: Source, spec: DesignSpec) -> None:
    centres = read_centres(source, spec.aperture.centres_unit, "aperture.centres_unit")
    inputs.arrays["centres"] = centres.positions
    inputs.warnings.extend(centres.warnings)
    inputs.settings["aperture"]["centres"] = STORED
    inputs.settings.pop(NAMES, None)
    if centres.names:
        inputs.settings[NAMES] = list(centres.names.names)


def load_design(data: Json, folder: Path, held: Mapping[str, Array] | None = None) -> DesignInputs:
    """Validate a design and read its files. `held` has the arrays of a stored design that is being varied."""
    spec = validate(DesignSpec, {key: value for key, value in data.items() if held is None or key != NAMES})
    inputs = DesignInputs(spec.model_dump(mode="json", exclude_none=True), {})
    if NAMES in data:
        inputs.settings[NAMES] = data[NAMES]
    for (section, key), role in FILE_KEYS.items():
        name = inputs.settings.get(section, {}).get(key)
        if name is None:
            continue
        if name != STORED:
            source = _source(name, folder)
            if role == "centres":
                _take_centres(inputs, source, spec)
            else:
                inputs.arrays[role] = _read(role, source, spec)
            inputs.sources[role] = source.provenance() | ({"file": name} if name.startswith("example:") else {})
        elif held and role in held:
            inputs.arrays[role] = held[role]
        else:
            raise BudgetError(f"{section}.{key} names no file.", "Put the file's path there.")
        inputs.settings[section][key] = STORED
    # A grey map's centroids are only as good as its repair, so the centres in its header are preferred.
    if (
        spec.aperture.segments not in (None, STORED)
        and "centres" not in inputs.arrays
        and (inputs.arrays["segments"] % 1).any()
    ):
        source = Source.of(spec.aperture.segments or "", folder)
        if header_centres(source):
            _take_centres(inputs, source, spec)
    # These say how to read a file, and the arrays are now in standard units.
    for section, key in (("aperture", "centres_unit"), ("static", "phase_unit"), ("static", "surface")):
        inputs.settings.get(section, {}).pop(key, None)
    return inputs
