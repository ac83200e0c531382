"""Matrices from elsewhere: as such, from pair contrasts, or from electric fields."""

import os
from pathlib import Path

import numpy as np

from budget.errors import BudgetError
from budget.formats.matrix_files import Described, described_in, in_result_folder
from budget.formats.readers import Labelled, read_image, read_square
from budget.formats.sources import FilePath, Source
from budget.formats.stated_units import agreed_unit
from budget.model.measurement import matrix_from_pairs, model_from_fields, pair_excess
from budget.model.results import Json
from budget.model.symmetric import Checked, check_symmetric_psd
from budget.model.types import Array
from budget.specs import units
from budget.store.database import Database
from budget.store.versions import Version
from budget.workflows.matrices.building import poke_size
from budget.workflows.matrices.telescope import Modes, Telescope
from budget.workflows.stored import PM_PER_NM


def _required_floor(floor: float | str | None) -> float:
    if floor is None:
        raise BudgetError("The coronagraph's floor is not known.", "Give the unaberrated contrast with --floor.")
    return units.contrast(floor, "floor")


def import_matrix(
    db: Database,
    name: str,
    file: FilePath,
    *,
    unit: str | None = None,
    floor: float | str | None = None,
    surface: bool = False,
    repair: bool = False,
    modes: Modes = None,
    design: str | None = None,
    wavelength: str | None = None,
    centres: FilePath | None = None,
    centres_unit: str | None = None,
    message: str = "",
) -> Version:
    """Store a matrix that is per `unit` squared, from a file or from a result folder of the PASTIS package."""
    telescope = Telescope.of(db, modes, design, wavelength, centres, centres_unit)
    if os.path.isdir(file):
        source, described = in_result_folder(Path(file))
    else:
        source = Source.of(file)
        described = described_in(source)
    with source.blamed():
        read = read_square(source, None if described.labels else telescope.modes, "matrix")
        if described.labels and len(described.labels) != len(read.values):
            raise BudgetError("The labels do not fit the matrix.", "Export it again.")
        if surface and described.unit:
            raise BudgetError("This matrix is known to be per nm² of wavefront.", "Leave out --surface.")
        unit = agreed_unit([*read.units, described.unit], unit, "--unit", power=-2, surface=surface)
        per_unit = units.picometres_per(unit, telescope.wavelength) * (2 if surface else 1)
        known_floor = _required_floor(described.floor if floor is None else floor)
        checked = check_symmetric_psd(read.values, "matrix", repair)
    np.multiply(checked.matrix, (PM_PER_NM / per_unit) ** 2, out=checked.matrix)
    checked.notes[:0] = [f"Read {len(read.values)} × {len(read.values)} values per {unit}².", *read.notes]
    if described.floor not in (None, known_floor):
        checked.notes.append(f"The given floor replaces the file's, {described.floor:.6g}.")
    details = {"sources": {"matrix": source.provenance()}, "source_unit": unit, "surface": surface}
    return telescope.save(
        db,
        name,
        message,
        checked,
        known_floor,
        described.labels or telescope.labels_of(read),
        "imported",
        details,
        described,
    )


def _require_plain_contrasts(source: Source, read: Labelled) -> None:
    """A length may be that of the pokes, but any other unit would scale the contrasts."""
    for unit in filter(None, read.units):
        if not unit.known and unit.name.casefold() not in ("none", "unitless", "dimensionless", "normalized intensity"):
            raise BudgetError(
                f"{source}: The file states the unit '{unit.name}'.", "Give plain contrasts, with no unit."
            )


def import_pair_contrasts(
    db: Database,
    name: str,
    file: FilePath,
    *,
    amplitude: str,
    floor: float | str | None = None,
    floors: FilePath | None = None,
    surface: bool = False,
    repair: bool = False,
    modes: Modes = None,
    design: str | None = None,
    wavelength: str | None = None,
    centres: FilePath | None = None,
    centres_unit: str | None = None,
    message: str = "",
) -> Version:
    """Store the matrix behind contrasts that were measured with pairs of modes poked by `amplitude`.

    `floors` is a table of the same shape with the floor at each measurement; the stored floor is then their mean,
    unless `floor` is given too.
    """
    telescope, source = Telescope.of(db, modes, design, wavelength, centres, centres_unit), Source.of(file)
    amplitude_pm = poke_size(amplitude, telescope.wavelength, surface)
    read, sources = (
        read_square(source, telescope.modes, "table of pair contrasts"),
        {"pair contrasts": source.provenance()},
    )
    _require_plain_contrasts(source, read)
    if floors is None:
        subtracted: Array | float = _required_floor(floor)
    else:
        floor_source = Source.of(floors)
        drift, sources["floors"] = (
            read_square(floor_source, telescope.modes, "table of floors"),
            floor_source.provenance(),
        )
        _require_plain_contrasts(floor_source, drift)
        subtracted = np.where(drift.values == 0, drift.values.T, drift.values)
        same_rows = (
            subtracted.shape == read.values.shape
            and drift.labels in (None, read.labels)
            and drift.segment_names in (None, read.segment_names)
        )
        if not same_rows or (subtracted[read.values != 0] <= 0).any():
            raise BudgetError(
                f"{floor_source}: Not every measurement has a floor.", "Lay it out like the pair contrasts."
            )
        floor = float(subtracted[read.values != 0].mean()) if floor is None else floor
    with source.blamed():
        nanometres = amplitude_pm / PM_PER_NM
        matrix = matrix_from_pairs(pair_excess(read.values, subtracted), nanometres)
        checked = check_symmetric_psd(matrix, "matrix", repair, 3 * float(np.linalg.norm(read.values)) / nanometres**2)
    stored = "Both triangles were averaged." if read.values.all() else "One triangle is stored; it was mirrored."
    checked.notes[:0] = [
        f"Read pair contrasts of {len(matrix)} modes poked by {amplitude_pm:g} pm.",
        stored,
        *read.notes,
    ]
    details = {"sources": sources, "amplitude_pm": amplitude_pm, "surface": surface}
    return telescope.save(
        db, name, message, checked, _required_floor(floor), telescope.labels_of(read), "pair contrasts", details
    )


def _complex_image(role: str, real: FilePath, imaginary: FilePath | None, axes: int, sources: Json) -> Array:
    parts = []
    for key, file in ((role, real), (f"{role} (imaginary)", imaginary)):
        if file is not None:
            source = Source.of(file)
            parts.append(read_image(source, (axes,), real=imaginary is not None, max_side=None).values)
            sources[key] = source.provenance()
    if len(parts) == 1 and np.iscomplexobj(parts[0]):
        return parts[0]
    if len(parts) == 1 or parts[0].shape != parts[1].shape:
        raise BudgetError(
            f"{real}: The {role} must be complex, or have an imaginary part of the same shape.",
            "Give that part with --imag, or for the unaberrated field with --unaberrated-imag.",
        )
    return parts[0] + 1j * parts[1]


def import_fields(
    db: Database,
    name: str,
    file: FilePath,
    *,
    unaberrated: FilePath,
    dark_hole: FilePath,
    peak: float | str,
    unit: str | None = None,
    amplitude: str | None = None,
    imag: FilePath | None = None,
    unaberrated_imag: FilePath | None = None,
    surface: bool = False,
    modes: Modes = None,
    design: str | None = None,
    wavelength: str | None = None,
    centres: FilePath | None = None,
    centres_unit: str | None = None,
    message: str = "",
) -> Version:
    """Store the matrix behind another simulator's image-plane fields, one plane per mode.

    With `amplitude` the planes are whole fields with one mode poked by that much; with `unit` they are the change of
    the field per unit. `peak` is the intensity that contrast is relative to.
    """
    if (unit is None) == (amplitude is None):
        raise BudgetError(
            "It is not clear what the fields are.",
            "Give either --amplitude, for whole fields with one poke each, or --unit, for changes per unit.",
        )
    telescope, sources = Telescope.of(db, modes, design, wavelength, centres, centres_unit), Json()
    step_pm = poke_size(amplitude or f"1 {unit}", telescope.wavelength, surface)
    fields = _complex_image("fields", file, imag, 3, sources)
    rest = _complex_image("unaberrated field", unaberrated, unaberrated_imag, 2, sources)
    mask_source = Source.of(dark_hole)
    mask, sources["dark hole"] = read_image(mask_source).values, mask_source.provenance()
    if not fields.shape[1:] == rest.shape == mask.shape:
        raise BudgetError(
            f"The fields are {fields.shape[1:]}, the unaberrated field {rest.shape} and the dark hole {mask.shape}.",
            "Give all three on one grid, with the modes along the cube's first axis.",
        )
    if not mask.any() or not np.isin(mask, (0, 1)).all():
        raise BudgetError(f"{mask_source}: The dark hole is empty, or not a mask.", "Use 1 inside it and 0 outside.")
    labels, inside = telescope.checked_labels(len(fields), None), mask == 1
    changes = (fields[:, inside] - (rest[inside] if amplitude else 0)) / step_pm
    model = model_from_fields(changes, rest[inside], units.positive(units.number(peak, "peak"), "peak"))
    checked = Checked(model.matrix * PM_PER_NM**2, [f"Read {len(fields)} fields over {inside.sum()} dark-hole pixels."])
    described = Described(arrays={"linear": model.linear * PM_PER_NM})
    details = {"sources": sources, "amplitude_pm": step_pm, "surface": surface}
    return telescope.save(
        db, name, message, checked, units.contrast(model.floor, "floor"), labels, "fields", details, described
    )
